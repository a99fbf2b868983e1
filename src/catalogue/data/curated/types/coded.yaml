# Types that compile C++. Any other key of theirs may be a variable of that code.

- families: [functionObject, fvModel, patchField, pointPatchField, Function1, PatchFunction1, fieldFunction]
  types: &coded [coded, codedFixedValue, codedMixed]
  set: { open: true }
  keys: &compiled { codeInclude: code, codeOptions: code, codeLibs: code, localCode: code }
- families: [patchField, pointPatchField, Function1, PatchFunction1]
  types: *coded
  keys: { code: code }
- families: [functionObject]
  types: [coded]
  keys: { codeData: code, codeRead: code, codeExecute: code, codeWrite: code, codeEnd: code }
- { families: [functionObject], types: [coded], releases: com, keys: { code: code } }
- { families: [functionObject], types: [coded], releases: org-10.., keys: { codeFields: code } }
- { families: [fieldFunction], types: [coded], keys: { evaluate: code, update: code } }

- families: [fvModel]
  types: [coded]
  keys:
    codeAddSup: code
    codeAddRhoSup: code
    codeAddAlphaRhoSup: code
    field: word
    cellZone: zone
- { families: [fvModel], types: [coded], releases: org-..10, keys: { selectionMode: word } }

- families: [fvOption]
  types:
    &sources [
      scalarCodedSource,
      vectorCodedSource,
      sphericalTensorCodedSource,
      symmTensorCodedSource,
      tensorCodedSource,
    ]
  set: { open: true }
  spellings: [codedSource]
  keys: *compiled
- families: [fvOption]
  types: *sources
  keys:
    code: code
    codeCorrect: { type: code, supplied: { value: '' } }
    codeAddSup: { type: code, supplied: { value: '' } }
  refine: { name: { supplied: {} }, fields: { supplied: {} } }
- families: [fvOption]
  types: *sources
  releases: com
  keys: { codeConstrain: { type: code, aliases: [codeSetValue], supplied: { value: '' } } }
- { families: [fvOption], types: *sources, releases: com-2112.., keys: { codeAddSupRho: code } }
- { families: [fvOption], types: *sources, releases: org, keys: { codeSetValue: code } }

# The older name of name stands in for it.
- families: [functionObject]
  types: [coded]
  releases: org-7
  refine: { name: { without: [redirectType] } }
