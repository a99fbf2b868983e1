// What else lies in postProcessing.

/** How a file starts, and what it then is. */
const FORMATS: readonly (readonly [start: RegExp, what: string])[] = [
  [/^# vtk DataFile|^\s*(?:<\?xml[^]*)?<VTKFile/, 'a VTK file'],
  [/^.PNG|^.{4,8}(?:JFIF|Exif)|^GIF8/s, 'a picture'],
  [/^%PDF|^%!PS/, 'a PDF or PostScript file'],
  // eslint-disable-next-line no-control-regex
  [/[\0-\x08\x0e-\x19]/, 'a binary file'],
  [/^version https:\/\/git-lfs/, 'a pointer to a file in Git LFS'],
  [/^\s*</, 'an XML file'],
  [/^\s*(?:\{|\[\s*[[{"\d-])/, 'a JSON file'],
  [/^\s*\/\*-+\*|^\s*FoamFile\b/m, 'a dictionary, a field or a log of OpenFOAM'],
  [/^(?:\s*\/\/.*\n)*\s*(?:\d+\s*)?\(\s*\n|^\s*\d+(?:\(\(|\{)/, 'a list, which readList reads'],
  [/^set term|^\$data << /, 'a gnuplot script'],
  [/^@/, 'a Grace plot'],
  [/^#!/, 'a script'],
]

const LOOKED_AT = 400

/** What a text is, if its start shows that it is no table. */
export function otherFormat(text: string): string | undefined {
  // A run that was cut off may leave zeros at the end of its table.
  const start = text.slice(0, LOOKED_AT).replace(/(?<=\n[^\n\0]*)\0+$/, '')
  return FORMATS.find(([pattern]) => pattern.test(start))?.[1]
}
