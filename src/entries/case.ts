/**
 * The typed case model, its writers, and the checker.
 * @module foamdict/case
 */
export { blend, type BlendOptions, type BlendScheme, type BlendSummary } from '../case/blend'
export type { BlendFactor } from '../case/blend-factor'
export {
  openCase,
  type Case,
  type CaseOptions,
  type Decomposition,
  type ValueOf,
  type ZoneNames,
} from '../case/case'
export type { CasePatch } from '../case/context'
export type { Control, ControlSettings, Relaxation, Solution } from '../case/control'
export type { CaseField } from '../case/field'
export type { FunctionArguments, Functions } from '../case/functions'
export type { FieldDefinition } from '../case/new-field'
export type { Options } from '../case/options'
export type { SchemeMethods, Schemes } from '../case/schemes'
export type { Shape } from '../case/shapes'
export type { Turbulence, TurbulenceModel } from '../case/turbulence'
export { boxMesh, type BlockMeshSettings, type BoxSettings } from '../case/views/block-mesh'
export type { FileTypes, FileView } from '../case/views/view'
export type { ArgumentDefinition, CustomTypes, KeyDefinition, TypeDefinition } from '../catalogue/model'
export type {
  AlgorithmTypes,
  BoundaryCondition,
  BoundaryConditionTypes,
  D2dt2Scheme,
  DdtScheme,
  DdtSchemeTypes,
  DivScheme,
  DivSchemeTypes,
  Function1,
  Function1Types,
  FunctionObject,
  FunctionObjectTypes,
  GeometryScheme,
  GradScheme,
  GradSchemeTypes,
  InterpolationScheme,
  InterpolationSchemeTypes,
  LaminarModel,
  LaminarModelTypes,
  LaplacianScheme,
  LESDelta,
  LESModel,
  LESModelTypes,
  LinearSolver,
  LinearSolverTypes,
  Option,
  OptionTypes,
  OversetInterpolation,
  PackagedFunction,
  PorosityModel,
  RASModel,
  RASModelTypes,
  SampledSet,
  SampledSurface,
  SnGradScheme,
  WallDist,
} from '../catalogue/generated/types'
export type {
  Exponents,
  FieldOf,
  Given,
  Quantity,
  SymmTensor,
  Tensor,
  Unchecked,
  WithDimensions,
} from '../catalogue/value-types'
export { parseScheme, printScheme, type ParsedScheme, type SchemeSections } from '../writers/schemes'
export { addDefaults } from '../start/defaults'
export { initCase } from '../start/init'
export { checkCase, type CheckOptions } from '../check/check'
