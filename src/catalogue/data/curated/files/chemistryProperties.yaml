paths: [constant/chemistryProperties]
typed: true
onDemand: true
keys:
  chemistryType:
    type: dict
    requiredIn: com org-..13
    open: true
    keys:
      solver:
        {
          type: word,
          requiredIn: com org-..13,
          aliases: [chemistrySolver],
          options: [ode, EulerImplicit, none, noChemistrySolver],
        }
      method: word
  chemistry: { type: bool, requiredIn: com org-..13 }
  initialChemicalTimeStep: { type: scalar, range: positive, requiredIn: com org-..13 }
  reactions: { type: dict, releases: org-8.., open: true }
  maxChemicalTimeStep: scalar
  odeCoeffs:
    {
      type: dict,
      open: true,
      keys: { solver: word, absTol: { type: scalar, range: positive }, relTol: scalar },
    }
  EulerImplicitCoeffs: { type: dict, open: true, keys: { cTauChem: scalar } }
