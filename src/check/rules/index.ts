import type { Rule } from '../rule'
import { badBlock } from './block-mesh/bad-block'
import { badEdge } from './block-mesh/bad-edge'
import { badFace } from './block-mesh/bad-face'
import { badGrading } from './block-mesh/bad-grading'
import { badVertex } from './block-mesh/bad-vertex'
import { insideOutBlock } from './block-mesh/inside-out-block'
import { invalidBlockMesh } from './block-mesh/invalid-block-mesh'
import { missingNeighbour } from './block-mesh/missing-entry'
import { unfitPatch } from './block-mesh/unfit-patch'
import { unknownNeighbour } from './block-mesh/unknown-patch'
import { badWriteInterval } from './control/bad-value'
import { invalidControl } from './control/invalid-control'
import { invalidDecomposition } from './control/invalid-decomposition'
import { missingStartTime } from './control/missing-file'
import { neverWritten } from './control/never-written'
import { notChecked } from './control/not-checked'
import { unknownApplication } from './control/unknown-application'
import { wrongCount } from './control/wrong-count'
import { calculatedOnSolved } from './fields/calculated-on-solved'
import { constraintMismatch } from './fields/constraint-mismatch'
import { invalidCondition } from './fields/invalid-condition'
import { invalidField } from './fields/invalid-field'
import { missingCondition } from './fields/missing-condition'
import { missingOnRanks } from './fields/missing-file'
import { conditionLookup } from './fields/missing-lookup'
import { missingPressureReference } from './fields/missing-pressure-reference'
import { notAWall } from './fields/not-a-wall'
import { staleField } from './fields/stale-field'
import { conditionWithoutPatch } from './fields/unknown-patch'
import { badBoundary } from './files/bad-boundary'
import { badEncoding } from './files/bad-encoding'
import { badHeader } from './files/bad-header'
import { duplicateKeyword } from './files/duplicate-keyword'
import { headerMismatch } from './files/header-mismatch'
import { ignoredFile } from './files/ignored-file'
import { invalidFile } from './files/invalid-file'
import { invalidText } from './files/invalid-text'
import { missingFile } from './files/missing-file'
import { missingHeader } from './files/missing-header'
import { invalidInclude } from './files/invalid-include'
import { badStartingValue } from './flow/bad-value'
import { forceAxes } from './flow/force-axes'
import { inletTurbulence } from './flow/inlet-turbulence'
import { largeTimeStep } from './flow/large-time-step'
import { wallFunctionLookup } from './flow/missing-lookup'
import { noWayOut } from './flow/no-way-out'
import { pressureStep } from './flow/pressure-step'
import { unsetPhase } from './flow/unset-phase'
import { wallResolution } from './flow/wall-resolution'
import { idleRefinement } from './meshing/ignored-entry'
import { invalidFieldValue } from './meshing/invalid-field-value'
import { invalidItem } from './meshing/invalid-item'
import { missingSurface } from './meshing/missing-file'
import { openSurface } from './meshing/open-surface'
import { shapeOutside } from './meshing/outside-domain'
import { unknownSet } from './meshing/unknown-set'
import { invalidObject } from './objects/invalid-object'
import { densityLookup } from './objects/missing-lookup'
import { sourceWithoutEquation } from './objects/no-equation'
import { unknownField } from './objects/unknown-field'
import { unknownPatch } from './objects/unknown-patch'
import { unknownZone } from './objects/unknown-zone'
import { invalidGravity } from './physics/invalid-gravity'
import { invalidMotion } from './physics/invalid-motion'
import { invalidReaction } from './physics/invalid-reaction'
import { invalidThermo } from './physics/invalid-thermo'
import { invalidTransport } from './physics/invalid-transport'
import { invalidTurbulence } from './physics/invalid-turbulence'
import { invalidWaves } from './physics/invalid-waves'
import { unbuiltThermo } from './physics/unbuilt-thermo'
import { unpairedCondition } from './fields/unpaired-condition'
import { unpairedModel } from './physics/unpaired-model'
import { unknownPhase } from './physics/unknown-phase'
import { unknownSpecie } from './physics/unknown-specie'
import { unknownThermoPart } from './physics/unknown-type'
import { wrongDimensions } from './physics/wrong-dimensions'
import { invalidMethod } from './schemes/invalid-method'
import { invalidScheme } from './schemes/invalid-scheme'
import { missingBlendingFactor } from './schemes/missing-blending-factor'
import { missingSection } from './schemes/missing-entry'
import { missingScheme } from './schemes/missing-scheme'
import { unfitTimeScheme } from './schemes/unfit-time-scheme'
import { badRelaxationFactor } from './solution/bad-value'
import { invalidAlgorithm } from './solution/invalid-algorithm'
import { invalidModuleSetting } from './solution/invalid-module-setting'
import { invalidPhaseControls } from './solution/invalid-phase-controls'
import { invalidRelaxation } from './solution/invalid-relaxation'
import { invalidResidualControl } from './solution/invalid-residual-control'
import { invalidSolver } from './solution/invalid-solver'
import { missingControls } from './solution/missing-entry'
import { missingSolver } from './solution/missing-solver'
import { settingWithoutEquation } from './solution/no-equation'
import { unfitRelaxation } from './solution/unfit-relaxation'
import { unknownRelaxationKind } from './solution/unknown-keyword'
import { wrongMatrix } from './solution/wrong-matrix'
import { outOfRange } from './values/bad-value'
import { missingDataFile } from './values/missing-file'
import { missingLibrary } from './values/missing-library'
import { pointOutside } from './values/outside-domain'
import { unknownPatchOfKey } from './values/unknown-patch'
import { unknownZoneOfKey } from './values/unknown-zone'

/** Every rule. Where only the first to report on a subject is heard, this is their order. */
export const RULES: readonly Rule[] = [
  // files
  missingFile,
  badEncoding,
  invalidText,
  invalidInclude,
  missingHeader,
  badHeader,
  headerMismatch,
  badBoundary,
  duplicateKeyword,
  ignoredFile,
  invalidFile,
  // control
  invalidControl,
  unknownApplication,
  badWriteInterval,
  missingStartTime,
  invalidDecomposition,
  wrongCount,
  neverWritten,
  notChecked,
  // schemes
  missingScheme,
  missingSection,
  invalidScheme,
  invalidMethod,
  missingBlendingFactor,
  unfitTimeScheme,
  // solution
  missingSolver,
  invalidSolver,
  wrongMatrix,
  unknownRelaxationKind,
  invalidRelaxation,
  badRelaxationFactor,
  invalidPhaseControls,
  invalidModuleSetting,
  invalidAlgorithm,
  missingControls,
  invalidResidualControl,
  settingWithoutEquation,
  unfitRelaxation,
  // fields
  missingOnRanks,
  invalidField,
  missingCondition,
  conditionWithoutPatch,
  constraintMismatch,
  notAWall,
  calculatedOnSolved,
  invalidCondition,
  missingPressureReference,
  staleField,
  conditionLookup,
  unpairedCondition,
  // physics
  invalidTurbulence,
  invalidTransport,
  invalidThermo,
  unknownThermoPart,
  invalidGravity,
  wrongDimensions,
  invalidMotion,
  invalidReaction,
  invalidWaves,
  unbuiltThermo,
  unknownPhase,
  unpairedModel,
  unknownSpecie,
  // objects
  invalidObject,
  unknownPatch,
  unknownZone,
  unknownField,
  densityLookup,
  sourceWithoutEquation,
  // block-mesh
  invalidBlockMesh,
  badBlock,
  badVertex,
  insideOutBlock,
  badFace,
  missingNeighbour,
  unknownNeighbour,
  badEdge,
  badGrading,
  unfitPatch,
  // flow
  badStartingValue,
  forceAxes,
  inletTurbulence,
  largeTimeStep,
  noWayOut,
  pressureStep,
  unsetPhase,
  wallResolution,
  wallFunctionLookup,
  // meshing
  idleRefinement,
  invalidFieldValue,
  invalidItem,
  missingSurface,
  openSurface,
  shapeOutside,
  unknownSet,
  // values
  outOfRange,
  missingDataFile,
  missingLibrary,
  pointOutside,
  unknownPatchOfKey,
  unknownZoneOfKey,
]
