paths: [constant/chemistryProperties]
onDemand: true
keys:
  chemistryType:
    type: dict
    requiredIn: com org-..13
    open: true
    keys:
      solver: { type: word, aliases: [chemistrySolver], options: [ode, EulerImplicit, none, noChemistrySolver] }
      method: word
  chemistry: { type: bool, requiredIn: com org-..13 }
  initialChemicalTimeStep: { type: scalar, requiredIn: com org-..13 }
  maxChemicalTimeStep: scalar
  odeCoeffs: { type: dict, open: true, keys: { solver: word, absTol: scalar, relTol: scalar } }
  EulerImplicitCoeffs: { type: dict, open: true, keys: { cTauChem: scalar } }
