/**
 * Parsing, evaluation, editing, fields and meshes.
 * @module foamdict
 */
export type { Diagnostic, Fix, Range, Severity } from '../diagnostics/diagnostic'
export { FoamError } from '../diagnostics/error'
export type { Limits } from '../diagnostics/limits'
export { formatDiagnostic, type FormatDiagnosticOptions } from '../diagnostics/render'
export type { Location } from '../diagnostics/source'
export type { ReleaseName } from '../releases/release'
export type { Environment, FileInfo, FileWrite, GlobOptions, Host } from '../host/host'
export { memoryHost, type MemoryHostOptions } from '../host/memory'

export { evaluate, evaluateFile } from '../evaluate/evaluate'
export type { EvaluateOptions } from '../evaluate/options'
export type { Dictionary, Dimensioned, Vector } from '../values/dictionary'
export { diff, type Difference } from '../values/diff'
export type { Dimensions } from '../values/dimensions'
export { Foam } from '../values/foam'
export { foam, type Input, type InputObject } from '../values/input'
export { fromJSON } from '../values/json'
export type { Origin, OriginStep } from '../values/origin'
export type { Path } from '../values/path'
export type { Json, Value } from '../values/plain'
export { stringify, type Header, type StringifyOptions } from '../values/stringify'

export { format, parse, type Document, type ParseOptions } from '../edit/document'
export { editFile, writeDictionary, type WriteDictionaryOptions } from '../edit/files'
