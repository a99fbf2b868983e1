import { FoamError } from '../../src/diagnostics/error'

/** Text and raw bytes, joined. */
export function bytes(...parts: (string | Uint8Array)[]) {
  return Buffer.concat(parts.map((part) => Buffer.from(part)))
}

/** A header on one line. */
export function header(className: string, format = 'ascii', arch?: string) {
  const widths = arch ? ` arch "${arch}";` : ''
  return `FoamFile { version 2.0; format ${format};${widths} class ${className}; object x; }\n`
}

/** Numbers as a binary file holds them. */
export function raw(
  kind: 'Float64' | 'Float32' | 'Int32' | 'BigInt64',
  values: number[],
  littleEndian = true,
) {
  const size = kind.endsWith('64') ? 8 : 4
  const view = new DataView(new ArrayBuffer(size * values.length))
  values.forEach((value, i) => {
    if (kind === 'BigInt64') view.setBigInt64(i * size, BigInt(value), littleEndian)
    else view[`set${kind}`](i * size, value, littleEndian)
  })
  return new Uint8Array(view.buffer)
}

/** The place and the message of the error that an action must throw. */
export function errorOf(action: () => unknown) {
  try {
    action()
  } catch (error) {
    if (!(error instanceof FoamError)) throw error
    const { file, line, column, message } = error.diagnostics.find(({ severity }) => severity === 'error')!
    return `${file}:${line}:${column} ${message}`
  }
  throw new Error('Expected a FoamError')
}

export const field = (className, internal, boundary = '') =>
  `${header(className)}dimensions [0 1 -1 0 0 0 0];\ninternalField ${internal};\nboundaryField { ${boundary} }\n`
