# The JSON Schema of the catalogue's files. The build checks each file against one of these definitions.
$schema: http://json-schema.org/draft-07/schema#
definitions:
  releases:
    description: Spans with spaces between, such as "com-2012..2206 org-9..". A fact without any holds for all releases.
    type: string
    pattern: '^(?:(?:com|org)(?:-(?:\d+|\d+\.\.\d*|\.\.\d+))?(?: (?!$)|$))+$'
  names: { type: array, items: { type: string } }
  flag: { type: boolean }
  text: { type: string }
  valueType: { enum: [scalar, vector, sphericalTensor, symmTensor, tensor] }
  matrix: { enum: [symmetric, asymmetric] }
  coeffs:
    description: The sub-dictionary of coefficients. If inline, they may stand in the entry itself.
    type: [object, 'null']
    additionalProperties: false
    properties: { names: { $ref: '#/definitions/names' }, inline: { $ref: '#/definitions/flag' } }

  key:
    description: A key. In a curated file, a string is its kind alone, and null removes a key or a fact.
    type: [object, string, 'null']
    additionalProperties: false
    properties:
      key: { type: string, description: 'In an extracted row, its name.' }
      releases: { $ref: '#/definitions/releases' }
      type: { type: string, description: 'Its kind, such as scalar, list<word>, dictOf<scalar> or a family.' }
      required: { enum: [true, false, conditional, null] }
      when:
        description: The values of other keys under which it is required. <owner> is true on the first of two coupled patches.
        type: [object, 'null']
        additionalProperties: { type: array }
      unless:
        description: It is required only while other keys have none of these values.
        type: [object, 'null']
        additionalProperties: { type: array }
      given:
        {
          type: [array, 'null'],
          items: { type: string },
          description: It is required only with all of these.,
        }
      without:
        {
          type: [array, 'null'],
          items: { type: string },
          description: It is required only with none of these.,
        }
      orIn: { type: string, description: 'A dictionary beside its own, which may have it instead.' }
      heededWith:
        {
          type: [array, 'null'],
          items: { type: string },
          description: It is passed over without one of these.,
        }
      refused: { type: [boolean, 'null'], description: The type stops the run if it finds this key. }
      default: {}
      defaultFrom: { type: string, description: The key whose value is the default. }
      options: { type: [array, 'null'], items: { type: string } }
      aliases: { type: [array, 'null'], items: { type: string } }
      in: { enum: [coeffs, either, null] }
      open: { type: [boolean, 'null'], description: Its dictionary may have other keys too. }
      role:
        description: What it does or names; see KeyRole in src/catalogue/model.ts.
        enum:
          [
            format,
            stepLimit,
            fieldNames,
            setNames,
            residuals,
            patchName,
            patchNames,
            cellZone,
            point,
            probe,
            dataFile,
            positions,
          ]
      range:
        description: OpenFOAM stops at any other value.
        enum: [positive, nonNegative, nonZero, fraction]
      dimensions: { type: string, description: A quantity of quantities.yaml. }
      readWhen:
        description: Its value is read only under these values of other keys.
        type: object
        additionalProperties: { type: array }
      requiredIn:
        { $ref: '#/definitions/releases', description: 'In a kind of file, the releases that require it.' }
      ignoredIn:
        { $ref: '#/definitions/releases', description: 'In a kind of file, those that pass over it.' }
      instead: { type: string, description: What to tell a user of such a release. }
      partial: { type: boolean, description: Its types get some required keys from their parent. }
      supplied:
        description: A writer fills it in, with the value or else by one of the type's spellings.
        type: object
        additionalProperties: false
        properties: { value: {}, always: { type: boolean, description: Even where it is conditional. } }
      keys: { $ref: '#/definitions/keys' }
  keys: { type: [object, 'null'], additionalProperties: { $ref: '#/definitions/key' } }

  type:
    description: What a type is, apart from its keys.
    type: object
    additionalProperties: false
    properties:
      releases: { $ref: '#/definitions/releases' }
      abstract: { type: boolean, description: A base class that cannot be selected. }
      extends: { $ref: '#/definitions/names' }
      drops: { $ref: '#/definitions/names', description: The inherited keys that it does not read. }
      aliases: { $ref: '#/definitions/names' }
      lib: { type: string, description: 'Its library, without lib and .so.' }
      otherLibs: { $ref: '#/definitions/names', description: More libraries that hold a type of this name. }
      links:
        { $ref: '#/definitions/names', description: The libraries that a solver or a library is linked with. }
      builtFor:
        {
          $ref: '#/definitions/names',
          description: 'Each type of thermo, with a mixture, that has this physics.',
        }
      apps: { $ref: '#/definitions/names', description: The programs that it is compiled into. }
      valueTypes:
        $ref: '#/definitions/names'
        description: 'The types of field that it works on, if not all.'
      open: { type: [boolean, 'null'] }
      oneOf: { type: [array, 'null'], items: { $ref: '#/definitions/names' } }
      coeffs: { $ref: '#/definitions/coeffs' }
      lookups:
        description: What it asks for while it runs, at least under some settings.
        type: array
        items:
          type: object
          additionalProperties: false
          properties:
            name: { type: string, description: 'The name of the object, unless the key gives another.' }
            key: { $ref: '#/definitions/text' }
            class: { $ref: '#/definitions/text' }
            patch: { type: string, description: The class that its patch must be of. }
      args:
        description: The arguments of a scheme, in order.
        type: array
        items:
          type: object
          additionalProperties: false
          required: [type]
          properties:
            type: { $ref: '#/definitions/text' }
            name: { $ref: '#/definitions/text' }
            optional: { $ref: '#/definitions/flag' }
            follows: { type: boolean, description: It is optional only if the one before it is left out. }
            min: { type: number }
            max: { type: number }
      limited: { type: boolean, description: The scheme can serve as a limiter. }
      needsFlux: { type: boolean, description: The scheme works only in a convection term. }
      matrices: { $ref: '#/definitions/names' }
      counterpart: { type: string, description: What to use for the other kind of matrix. }
      constraint: { type: boolean, description: The patch type dictates the condition of every field. }
      kind: { enum: [solver, utility] }
      selects: { type: string, description: The type that a template sets up. }
      path: { type: string, description: 'Where a template is, under etc.' }
      ignores:
        description: Keys that cases often give it, and that it does not read, each with what to do instead.
        type: object
        additionalProperties: { type: string }
      implies:
        description: Keys of other releases that a writer leaves out here, if they have one of these values or any.
        type: object
        additionalProperties: { anyOf: [{ const: any }, { type: array }] }
      stream: { type: string, description: 'The key whose value follows the name in "table (...)".' }
      readsValue: { type: boolean, description: The condition reads value if it is there. }
      controlListsLibrary: { type: boolean, description: controlDict must name its library in libs. }
      listsLibrary: { type: boolean, description: Its entry must name its library in libs. }
      solves:
        $ref: '#/definitions/names'
        description: The fields that a turbulence model, or a form of energy, has equations for.
      makes: { $ref: '#/definitions/names', description: The fields that a function object may add unasked. }
      fixes: { type: string, description: The key of the value that a condition holds its field at. }
      needs: { type: string, description: The list of needs that a case has through it. }
      wallDist: { type: boolean, description: It needs the distance to walls. }
      nonlinear: { type: boolean, description: Its stress is not just an eddy viscosity times the strain. }

  releaseList:
    description: extracted/releases.json
    type: array
    items: { type: string, pattern: '^(com|org)-\d+$' }

  familyRows:
    description: extracted/FAMILY.json. For each type, a row for each form that it or one of its keys has had.
    type: object
    additionalProperties:
      type: array
      items:
        required: [releases]
        if: { required: [key] }
        then: { $ref: '#/definitions/key' }
        else: { $ref: '#/definitions/type' }

  families:
    description: curated/families.yaml
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        noun: { type: string, description: 'What messages call it. Default: its name, in words.' }
        selector: { type: string, description: 'The key that names the type in typed code. Default: type.' }
        keywords: { $ref: '#/definitions/names', description: The keywords that may name it in a file. }
        kin: { type: string, description: Families of one kin hold the same things in different releases. }
        base: { type: string, description: "What a user's own type extends. Default: the family's name." }
        beside: { type: boolean, description: 'A key names the type, whose keys stand beside that key.' }
        state:
          description: The keys that a solver changes as it goes, with the types in which they are settings all the same.
          type: object
          additionalProperties: { $ref: '#/definitions/names' }
        coeffsAsWritten:
          { type: boolean, description: Coefficients are named after the alias that selects a type. }
        nameOnly: { $ref: '#/definitions/flag' }
        streamed:
          { type: boolean, description: What follows the name of a type is its own to read or to leave. }
        single: { type: boolean, description: 'It has one type, of its own name, which no key selects.' }
        coeffsApart: { type: boolean, description: Coefficients go to their sub-dictionary by custom. }
        scheme: { $ref: '#/definitions/flag' }
        union: { $ref: '#/definitions/text' }
        source:
          description: Guidance for the extractor; see scripts/catalogue/extract/guidance.ts.
          type: array
          items:
            type: object
            additionalProperties: false
            properties:
              releases: { $ref: '#/definitions/releases' }
              tables: { $ref: '#/definitions/names' }
              folders: { $ref: '#/definitions/names' }
              table: { $ref: '#/definitions/text' }
              arity: { type: integer }
              isDictionary: { $ref: '#/definitions/flag' }
              dictionaryNames: { $ref: '#/definitions/names' }
              givenCoeffs: { $ref: '#/definitions/coeffs' }
              namesOnly: { $ref: '#/definitions/flag' }
              noAliases: { $ref: '#/definitions/flag' }
              inlined: { $ref: '#/definitions/flag' }

  patches:
    description: curated/types/*.yaml. The rows are laid over the extracted facts in order, file by file.
    type: array
    items:
      type: object
      additionalProperties: false
      properties:
        releases: { $ref: '#/definitions/releases' }
        families: { $ref: '#/definitions/names', description: 'Default: all.' }
        types: { $ref: '#/definitions/names', description: 'Default, without extending: all.' }
        extending: { $ref: '#/definitions/names', description: These types and all that derive from them. }
        libs: { $ref: '#/definitions/names', description: Only the types of these libraries. }
        having: { type: string, description: Only the types that have this key. }
        adds: { type: boolean, description: The types are added where they were not extracted. }
        set: { $ref: '#/definitions/type' }
        spellings:
          description: The steps in src/writers/spellings that fit a typed value to these types.
          type: array
          items:
            enum:
              [
                selection,
                sources,
                forceAxes,
                nestedAxes,
                onVelocity,
                singleField,
                codedSource,
                heatTransfer,
                dampedRegion,
                averagedFields,
                faces,
                plane,
                weights,
                diffusivity,
                fieldPairs,
                pressureMode,
                heatMode,
                oscillation,
                polynomial,
              ]
        roles:
          description: What rules of the checker need to know of these types; see Role in src/catalogue/model.ts.
          type: array
          items:
            enum:
              [
                fixesLevel,
                stopsOffWall,
                newtonian,
                countsParts,
                addsNoField,
                addsOneField,
                makesBlendingFactor,
                keepsFields,
                runsAtStart,
                stitched,
                splitsCoeffs,
                notOnPatches,
                noWeights,
                failsInLaplacian,
                failsAlways,
                findsOwnValue,
                selectsMotion,
                selectsMotions,
                standsStill,
                readsWaves,
                needsChemistry,
                needsMappedPatch,
                pairs,
                readsBoundaryData,
                logLaw,
                closed,
                needsThermo,
                needsDensity,
                averages,
                solid,
                needsNutWall,
                needsDictionary,
                feeds,
                densityFromPressure,
                readsSurface,
                takenAsClosed,
              ]
        common:
          $ref: '#/definitions/keys'
          description: Keys that are read for a type. What was extracted wins.
        shared: { type: string, description: The type in sharedKeys whose keys solvers read here too. }
        keys: { $ref: '#/definitions/keys', description: Keys to add or to change. }
        refine: { $ref: '#/definitions/keys', description: Keys to change where they are. }
        vague: { $ref: '#/definitions/keys', description: Keys to change where their kind is any or word. }
        usual: { $ref: '#/definitions/keys', description: Keys to change where their kind is any. }
        needs: { $ref: '#/definitions/names', description: Keys to require where they are conditional. }
        deep: { type: boolean, description: 'refine, vague and usual reach nested keys too.' }
        reshape:
          description: A function in scripts/catalogue/data/reshapes.ts.
          enum: [porosity, trimModels, plainLists, fieldFunctions, inCoeffs]

  fileKind:
    description: curated/files/KIND.yaml
    type: object
    additionalProperties: false
    required: [paths]
    properties:
      releases: { $ref: '#/definitions/releases' }
      paths: { $ref: '#/definitions/names', description: Where it is looked for. Later names are renames. }
      keys: { $ref: '#/definitions/keys' }
      fallsBackOn: { type: string, description: The kind of file that is read for it while it is absent. }
      items: { type: string, description: The family of the dictionaries that the user names in it. }
      selects: { type: string, description: The file as a whole is a type of this family. }
      settings:
        type: string
        description: 'A family whose types are dictionaries in it, or by name the file itself.'
      classes:
        description: The class that a solver insists on in the header of each file. A * stands for any letters.
        type: object
        additionalProperties: { type: string }
      typed: { type: boolean, description: 'Its view is derived from its keys, items and selects.' }
      onDemand: { type: boolean, description: Only the applications that list it read it. }
      enabledBy:
        { type: string, description: 'The path of a switch. While that is off, nothing else in it is read.' }
      hintsOnly:
        type: boolean
        description: 'Its keys serve the editor; check has rules of its own, or none.'

  needs:
    description: >-
      A name may have {pressure}, {energy}, {alpha}, {phase}, a motion's {component}, a scalar's {name} and the {field} of its
      schemes in it, and what src/check/members.ts gives a list that holds for each of several.
    type: array
    items:
      type: object
      additionalProperties: false
      oneOf:
        - required: [field]
        - required: [term, section]
        - required: [equation]
        - required: [solver]
        - required: [controls]
        - required: [file]
        - required: [uses]
        - required: [turbulence]
        - required: [more]
        - required: [entries, of]
        - required: [model]
        - required: [makes]
        - required: [thermo]
      properties:
        releases: { $ref: '#/definitions/releases' }
        when:
          {
            $ref: '#/definitions/names',
            description: 'Those under conditions, or of src/catalogue/conditions.ts. ! negates one.',
          }
        field: { type: string, description: A field that is read at the start. }
        or: { type: string, description: The field that is read in its place if it is not there. }
        dimensions: { type: string, description: 'A quantity of quantities.yaml, or any.' }
        type: { $ref: '#/definitions/valueType' }
        geometry: { const: point, description: It is a field of the points. }
        solved: { type: boolean, description: An equation is built with the field's conditions. }
        term: { $ref: '#/definitions/text' }
        section:
          enum:
            [
              ddtSchemes,
              d2dt2Schemes,
              gradSchemes,
              divSchemes,
              laplacianSchemes,
              interpolationSchemes,
              snGradSchemes,
            ]
        refuses: { $ref: '#/definitions/names', description: The schemes for that term at which it stops. }
        equation: { type: string, description: 'It needs a linear solver, and under PIMPLE a Final one.' }
        corrected: { type: boolean, description: The equation is solved in the corrector loop. }
        solver: { type: string, description: Exactly this entry under solvers. }
        matrix: { $ref: '#/definitions/matrix' }
        diagonal: { type: boolean, description: 'The matrix is a diagonal, so any name of a solver will do.' }
        orFinal: { type: boolean, description: The Final form of that entry will do as well. }
        controls: { type: string, description: An entry under solvers that need not be a linear solver. }
        counts: { $ref: '#/definitions/names', description: The whole numbers that it must have. }
        file: { type: string, description: A kind of file. }
        path: { type: string, description: 'Where it is, if not in its usual place.' }
        optional: { type: boolean, description: The file or field is read if it is there. }
        entries:
          {
            $ref: '#/definitions/names',
            description: 'Keys that the kind of file under of must have. One may end in .{phase}.',
          }
        of: { $ref: '#/definitions/text' }
        under:
          { type: string, description: The path of the dictionary in the file that must have those keys. }
        model: { enum: [motion, radiation, species], description: What the case's own choice of this needs. }
        makes:
          { $ref: '#/definitions/names', description: The fluxes and densities that conditions can look up. }
        thermo:
          {
            $ref: '#/definitions/names',
            description: 'The types of thermo that it takes. Default: those of any fluid.',
          }
        each:
          description: The list under uses holds for each.
          enum: [phase, firstPhase, otherPhase, carrier, primalSolver, adjointSolver]
        uses: { type: string, description: A list under needs. }
        turbulence:
          $ref: '#/definitions/names'
          description: 'What the model needs, and these fields unless laminar.'
        frozen: { type: boolean, description: That model is built and never solved. }
        flux: { type: string, description: 'What carries the fields of that model, if not phi.' }
        more:
          description: The case needs more than is listed. A text says what, to tell the user that it was not checked.
          type: [boolean, string]

  applicationGroup:
    description: curated/applications/*.yaml
    type: object
    additionalProperties: false
    properties:
      needs: { type: object, additionalProperties: { $ref: '#/definitions/needs' } }
      conditions:
        description: Questions that one entry of the case answers.
        type: object
        additionalProperties:
          type: object
          additionalProperties: false
          required: [of, at]
          properties:
            of: { type: string, description: A kind of file. }
            path: { type: string, description: 'Where it is, if not in its usual place.' }
            ofPhase: { type: boolean, description: It is the file of the phase at hand. }
            at: { $ref: '#/definitions/names', description: Paths in it. The first that is there counts. }
            is:
              description: The words, or types of a dictionary, that meet it. Without them the entry is a switch.
              $ref: '#/definitions/names'
            default: { type: boolean, description: 'Whether it is met without the entry. Default: no.' }
      utilities:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [changes]
          properties:
            programs: { $ref: '#/definitions/names' }
            dictionaries:
              { $ref: '#/definitions/names', description: The files that show that they are to run. }
            changes:
              description: >-
                mesh is a whole new one. zones and files are those that its dictionary or its command line names, and anyZone and anyFile
                may be of any name. points move, surfaces are files of geometry, features their sharp edges, and values those of fields. fields are new ones, and entries those of a file that it is given.
              type: array
              items:
                {
                  enum:
                    [
                      mesh,
                      patches,
                      cells,
                      patchTypes,
                      points,
                      surfaces,
                      features,
                      values,
                      zones,
                      anyZone,
                      conditions,
                      fields,
                      files,
                      anyFile,
                      entries,
                      anything,
                    ],
                }
      applications:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [names, needs]
          properties:
            names: { $ref: '#/definitions/names', description: Solvers or solver modules. }
            releases: { $ref: '#/definitions/releases' }
            algorithm:
              enum: [SIMPLE, PISO, PIMPLE]
              description: The dictionary in fvSolution that steers it.
            alsoSteady:
              type: boolean
              description: 'It takes SIMPLE where there is no PIMPLE, as modules do.'
            alsoTransient:
              { type: boolean, description: 'SIMPLE steers it, but it steps in time if the schemes do.' }
            ofRegions: { type: boolean, description: It solves nothing outside the regions. }
            region: { enum: [fluid, solid], description: The row is for its regions of this kind. }
            pressure: { type: string, description: The field of its pressure equation. }
            optionalBuoyancy:
              type: boolean
              description: It solves for p_rgh where the case has that field.
            needsNoReference: { type: boolean, description: The density ties its pressure down. }
            physics:
              description: Which properties it reads. laminar is a bare viscosity, mixture is two phases, miscible the same without surface tension, fluids any number of them, thermoMixture phases with a thermo each, and thermoPhases those with their own flow too.
              enum:
                [
                  laminar,
                  incompressible,
                  mixture,
                  miscible,
                  thermo,
                  isothermal,
                  solid,
                  thermoMixture,
                  thermoPhases,
                  fluids,
                ]
            needs: { $ref: '#/definitions/needs' }

  quantities:
    description: curated/quantities.yaml
    type: object
    additionalProperties: false
    required: [dimensions, fields, solved, convected, ofTurbulence, leftOver, ofMeshers, derived]
    properties:
      dimensions:
        type: object
        additionalProperties: { type: array, maxItems: 7, items: { type: number } }
      fields:
        type: object
        additionalProperties:
          type: object
          additionalProperties: false
          required: [dimensions]
          properties:
            dimensions: { $ref: '#/definitions/text' }
            type: { $ref: '#/definitions/valueType' }
            wall: { type: string, description: 'Its condition at walls. Default: zeroGradient.' }
            wallWithoutDissipation:
              type: string
              description: The same under a model with neither epsilon nor omega.
            divides: { type: boolean, description: The models that solve for it divide by it. }
            zeroAtWall: { $ref: '#/definitions/flag' }
      solved: { $ref: '#/definitions/names', description: Fields that usually have a linear solver. }
      convected: { $ref: '#/definitions/names', description: Fields that usually have a convection scheme. }
      ofTurbulence: { $ref: '#/definitions/names', description: What only a turbulence model reads. }
      leftOver:
        {
          $ref: '#/definitions/names',
          description: 'Fields that cases carry along, and that a known solver reads only if it needs them.',
        }
      ofMeshers:
        {
          $ref: '#/definitions/names',
          description: 'What utilities write into a time folder, and no solver reads.',
        }
      derived:
        type: object
        additionalProperties: false
        required: [names, phased, endings]
        properties:
          names: { $ref: '#/definitions/names' }
          phased: { $ref: '#/definitions/names', description: These with a dot and a phase after them. }
          endings: { $ref: '#/definitions/names' }

  renames:
    description: curated/renames.yaml
    type: array
    items:
      type: object
      additionalProperties: false
      required: [kind, from, to, releases, old]
      if: { properties: { kind: { enum: [type, key] } } }
      then: { required: [families] }
      properties:
        kind: { enum: [type, key, file, term] }
        families: { $ref: '#/definitions/names' }
        types:
          $ref: '#/definitions/names'
          description: 'Whose key it is. Default: any type of the families.'
        from: { $ref: '#/definitions/text' }
        to: { $ref: '#/definitions/text' }
        releases: { $ref: '#/definitions/releases', description: Those that have the new name. }
        old: { enum: [read, ignored, stops], description: What they do with the old one. }
        readIn: { $ref: '#/definitions/releases', description: Those of them that read it all the same. }
        adds:
          description: The keys that say, under the new name, what the old one implied.
          type: object
          additionalProperties: { type: string }
        reshaped: { type: string, description: What else changes. No writer follows such a row. }

  meanings:
    description: curated/meanings/*.yaml
    type: object
    additionalProperties: { type: string, pattern: '\.$' }

  defaults:
    description: curated/defaults.yaml
    type: object
    additionalProperties: false
    required: [entries, needs, terms, solvers, starters]
    properties:
      entries: &rows
        type: array
        items:
          type: object
          additionalProperties: false
          required: [value]
          properties:
            releases: { $ref: '#/definitions/releases' }
            when: { $ref: '#/definitions/names', description: As for a need. }
            file: { type: string, description: A kind of file. }
            path:
              {
                type: string,
                description: 'It may have the names in braces that a need may, and {algorithm}.',
              }
            for: { $ref: '#/definitions/names' }
            matrix: { $ref: '#/definitions/matrix' }
            value: { type: [string, object] }
      needs: { $ref: '#/definitions/needs' }
      terms: *rows
      solvers: *rows
      starters:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [names]
          properties:
            names: { $ref: '#/definitions/names' }
            module: { $ref: '#/definitions/text' }
            steady: { $ref: '#/definitions/flag' }
            turbulent: { $ref: '#/definitions/flag' }
            buoyant: { $ref: '#/definitions/flag' }
            species: { $ref: '#/definitions/flag' }
            acoustic: { type: boolean, description: Its steps must resolve sound. }
