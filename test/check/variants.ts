// The example case turned into a sound case of another kind.
import { channelFiles } from '../support/foamdict'
import { add, all, block, header, swap } from './support'

/** A variant with further changes, which apply to the variant's own text. */
const variant =
  (base) =>
  (changes = {}) => {
    const both = Object.entries(changes).map(([name, change]) => {
      const own = base[name]
      if (own === undefined || typeof change !== 'function') return [name, change]
      return [name, typeof own === 'function' ? all(own, change) : change(own)]
    })
    return { ...base, ...Object.fromEntries(both) }
  }

const scalarField = (name, dimensions, value) => `${header(name, 'volScalarField')}
dimensions ${dimensions};
internalField uniform ${value};
boundaryField
{
    "(inlet|walls)" { type zeroGradient; }
    outlet { type fixedValue; value $internalField; }
}`

const LAMINAR = {
  '0/k': null,
  '0/nut': null,
  '0/omega': null,
  'constant/turbulenceProperties': `${header('turbulenceProperties')}simulationType laminar;`,
}
const ANY_TERM = block('divSchemes', 'default Gauss linear;')

/** For icoFoam. */
export const laminar = variant({
  ...LAMINAR,
  application: 'icoFoam',
  'constant/transportProperties': `${header('transportProperties')}nu 1e-4;`,
  'system/fvSolution': all(swap('SIMPLE', 'PISO'), swap('    p\n', '    "p.*"\n')),
})

/** For rhoSimpleFoam. */
export const compressible = variant({
  ...LAMINAR,
  application: 'rhoSimpleFoam',
  '0/p': scalarField('p', '[1 -1 -2 0 0 0 0]', 1e5),
  '0/T': scalarField('T', '[0 0 0 1 0 0 0]', 300),
  'constant/thermophysicalProperties': `${header('thermophysicalProperties')}
thermoType
{
    type hePsiThermo;
    mixture pureMixture;
    transport const;
    thermo hConst;
    equationOfState perfectGas;
    specie specie;
    energy sensibleEnthalpy;
}
mixture
{
    specie { molWeight 29; }
    thermodynamics { Cp 1000; Hf 0; }
    transport { mu 2e-5; Pr 0.7; }
}`,
  'system/fvSchemes': ANY_TERM,
  'system/fvSolution': swap('k|omega', 'h'),
})

/** For interFoam. */
export const twoPhase = variant({
  ...LAMINAR,
  application: 'interFoam',
  '0/p': null,
  '0/p_rgh': scalarField('p_rgh', '[1 -1 -2 0 0 0 0]', 0),
  '0/alpha.oil': scalarField('alpha.oil', '[0 0 0 0 0 0 0]', 0),
  'constant/g': `${header('g', 'uniformDimensionedVectorField')}dimensions [0 1 -2 0 0 0 0]; value (0 -9.81 0);`,
  'constant/transportProperties': `${header('transportProperties')}
phases (oil air);
oil { transportModel Newtonian; nu 1e-4; rho 900; }
air { transportModel Newtonian; nu 2e-5; rho 1.2; }
sigma 0.03;`,
  'system/controlDict': add('maxAlphaCo 1;'),
  'system/fvSchemes': ANY_TERM,
  'system/fvSolution': `${header('fvSolution')}
solvers
{
    alpha.oil { nAlphaCorr 1; nAlphaSubCycles 2; cAlpha 1; }
    "(p_rgh|pcorr).*" { solver PCG; preconditioner DIC; }
    "U.*" { solver PBiCGStab; preconditioner DILU; }
}
PIMPLE { nCorrectors 2; }`,
})

/** Before blockMesh has run, and with no fields yet: blockMeshDict is all that there is to judge. */
export const unmeshed = (change) => ({
  '0/': null,
  'constant/polyMesh': null,
  Allrun: 'blockMesh',
  'system/blockMeshDict': change,
})

/** The same, with a second block downstream of the first, which has some numbers of cells. */
export const twoBlocks = (cells, change = (text) => text) =>
  unmeshed(
    all(
      swap('0.1)\n);', '0.1)\n    (9 $bottom 0) (9 $top 0) (9 $bottom 0.1) (9 $top 0.1)\n);'),
      swap('(1 1 1)', `(1 1 1)\n    hex (1 8 9 2 5 10 11 6) ${cells} simpleGrading (1 1 1)`),
      swap('(1 2 6 5)', '(8 9 11 10)'),
      change,
    ),
  )

/** The first fields again, as the results of a later time. */
export const resultsAt = (time) =>
  Object.fromEntries(
    Object.entries(channelFiles())
      .filter(([name]) => name.startsWith('0/'))
      .map(([name, text]) => [name.replace('0', time), text]),
  )
