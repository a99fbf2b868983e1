import type { Rule } from '../rule'
import { badBlock } from './block-mesh/bad-block'
import { badFace } from './block-mesh/bad-face'
import { badVertex } from './block-mesh/bad-vertex'
import { insideOutBlock } from './block-mesh/inside-out-block'
import { invalidBlockMesh } from './block-mesh/invalid-block-mesh'
import { missingNeighbour } from './block-mesh/missing-entry'
import { unknownNeighbour } from './block-mesh/unknown-patch'
import { badWriteInterval } from './control/bad-value'
import { invalidControl } from './control/invalid-control'
import { invalidDecomposition } from './control/invalid-decomposition'
import { missingStartTime } from './control/missing-file'
import { unknownApplication } from './control/unknown-application'
import { wrongCount } from './control/wrong-count'
import { calculatedOnSolved } from './fields/calculated-on-solved'
import { constraintMismatch } from './fields/constraint-mismatch'
import { invalidCondition } from './fields/invalid-condition'
import { invalidField } from './fields/invalid-field'
import { missingCondition } from './fields/missing-condition'
import { missingOnRanks } from './fields/missing-file'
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
import { invalidObject } from './objects/invalid-object'
import { unknownField } from './objects/unknown-field'
import { unknownPatch } from './objects/unknown-patch'
import { unknownZone } from './objects/unknown-zone'
import { invalidGravity } from './physics/invalid-gravity'
import { invalidThermo } from './physics/invalid-thermo'
import { invalidTransport } from './physics/invalid-transport'
import { invalidTurbulence } from './physics/invalid-turbulence'
import { unknownThermoPart } from './physics/unknown-type'
import { wrongDimensions } from './physics/wrong-dimensions'
import { invalidMethod } from './schemes/invalid-method'
import { invalidScheme } from './schemes/invalid-scheme'
import { missingBlendingFactor } from './schemes/missing-blending-factor'
import { missingSection } from './schemes/missing-entry'
import { missingScheme } from './schemes/missing-scheme'
import { badRelaxationFactor } from './solution/bad-value'
import { invalidAlgorithm } from './solution/invalid-algorithm'
import { invalidModuleSetting } from './solution/invalid-module-setting'
import { invalidPhaseControls } from './solution/invalid-phase-controls'
import { invalidRelaxation } from './solution/invalid-relaxation'
import { invalidSolver } from './solution/invalid-solver'
import { missingControls } from './solution/missing-entry'
import { missingSolver } from './solution/missing-solver'
import { unknownRelaxationKind } from './solution/unknown-keyword'
import { wrongMatrix } from './solution/wrong-matrix'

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
  // schemes
  missingScheme,
  missingSection,
  invalidScheme,
  invalidMethod,
  missingBlendingFactor,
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
  // physics
  invalidTurbulence,
  invalidTransport,
  invalidThermo,
  unknownThermoPart,
  invalidGravity,
  wrongDimensions,
  // objects
  invalidObject,
  unknownPatch,
  unknownZone,
  unknownField,
  // block-mesh
  invalidBlockMesh,
  badBlock,
  badVertex,
  insideOutBlock,
  badFace,
  missingNeighbour,
  unknownNeighbour,
]
