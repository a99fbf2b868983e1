// How the typed value of a file becomes its entries, and back.
import type { Catalogue } from '../../catalogue/catalogue'
import type { Validator } from '../../catalogue/validate'
import type { Dictionary } from '../../values/dictionary'
import type { InputObject } from '../../values/input'
import type { Decoder } from '../../writers/decode'
import type { Loose } from '../../writers/names'

/** One file, in one release. */
export interface Target {
  readonly catalogue: Catalogue
  readonly kind: string
  /** Its path within the case. */
  readonly name: string
  /** What it says now. */
  readonly old: Dictionary
}

/** A file that is being read, with the means to read others. */
export interface Origin extends Pick<Target, 'kind' | 'name'> {
  /** By a path within the case, or as an entry would name it. */
  open(name: string): Dictionary | undefined
}

/** The entries to write for a value. */
export interface Written {
  readonly entries: InputObject
  /** The paths of the dictionaries that keep their other entries. Every other entry is replaced whole. */
  readonly merged?: readonly string[]
  /** The keywords to take out, as they would contradict these. */
  readonly removed?: readonly string[]
  /** Entries for other files, by their paths within the case. */
  readonly elsewhere?: Readonly<Record<string, InputObject>>
}

/** The typed form of a kind of file. Each method throws a `Fault` for what the release cannot say. */
export interface Form {
  write(value: Loose, target: Target): Written
  read(file: Dictionary, decoder: Decoder, origin: Origin): unknown
  /** Judges the file once it has the new entries. */
  judge?(validator: Validator, file: Dictionary, origin: Origin, written: InputObject): void
}
