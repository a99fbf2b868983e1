// What the extractor makes of the ways in which C++ reads a dictionary.
import { expect, test } from 'vitest'
import { extract } from '../../scripts/catalogue/extract/extract'
import { releaseOf } from '../../src/releases/release'
import { copyOf, SOURCE_TREE } from './support'

const FAMILIES = { functionObject: { source: [{ tables: ['functionObject'] }] } }

/** The facts of a type whose constructor has this body. `around` is code beside it. */
function typeWith(body, around = '') {
  const code = `#include "selection.H"
    namespace Foam {
      ${around}
      class sample : public functionObject
      {
        scalar gain_;
        TypeName("sample");
        sample(const word& name, const dictionary& dict) : functionObject(name, dict), gain_(2.5) { ${body} }
      };
      offer(functionObject, sample);
    }`
  const tree = copyOf(SOURCE_TREE, { 'src/gauges/depthGauge.C': code })
  return extract(tree, releaseOf('com'), FAMILIES).get('functionObject').get('sample')
}

const needed = (type, more) => ({ type, required: true, ...more })
const sometimes = (type, more) => ({ type, required: 'conditional', ...more })

test.each([
  ['a typed look-up', 'dict.get<label>("n");', { n: needed('label') }],
  ['the type of a variable', 'const wordList names(dict.lookup("names"));', { names: needed('list<word>') }],
  ['a stream', 'vector axis; dict.lookup("axis") >> axis;', { axis: needed('vector') }],
  ['a default', 'dict.lookupOrDefault<word>("U", "U");', { U: { type: 'word', default: 'U' } }],
  [
    'a computed default',
    'dict.getOrDefault<scalar>("c", 2*sqr(0.5) - 1.0/4);',
    { c: { type: 'scalar', default: 0.25 } },
  ],
  [
    "a member's first value",
    'dict.readIfPresent("gain", gain_);',
    { gain: { type: 'scalar', default: 2.5 } },
  ],
  ['a test before the look-up', 'if (dict.found("n")) dict.get<label>("n");', { n: { type: 'label' } }],
  [
    'an older name',
    'dict.getCompat<word>("phase", {{"phaseName", 1606}});',
    { phase: needed('word', { aliases: ['phaseName'] }) },
  ],
  [
    'a name that is chosen',
    'dict.get<label>(dict.found("old") ? "old" : "new");',
    { new: needed('label', { aliases: ['old'] }) },
  ],
  [
    'a name that is put together',
    'word side("upper"); dict.get<scalar>(side + "Limit");',
    { upperLimit: needed('scalar') },
  ],
  ['a function of time', 'Function1<vector>::New("drift", dict);', { drift: needed('Function1<vector>') }],
  [
    'a sub-dictionary',
    'dict.subDict("bed").get<scalar>("z");',
    { bed: needed('dict', { keys: { z: needed('scalar') } }) },
  ],
  [
    'a key that a switch calls for',
    'if (dict.get<bool>("clip")) dict.get<scalar>("top");',
    { clip: needed('bool'), top: sometimes('scalar', { when: { clip: [true] } }) },
  ],
  [
    'a key that both branches need',
    'if (mesh.moving()) { dict.get<scalar>("a"); dict.get<scalar>("b"); } else { dict.get<scalar>("a"); }',
    { a: needed('scalar'), b: sometimes('scalar') },
  ],
  [
    'a key after an early return',
    'if (mesh.empty()) return; dict.get<scalar>("a");',
    { a: sometimes('scalar') },
  ],
  [
    'a fatal error',
    'if (!dict.found("a")) { FatalErrorInFunction << exit(FatalError); }',
    { a: needed('any') },
  ],
  [
    'a part of a variable',
    'List<word> names(1); dict.readEntry("zone", names.first()); boundBox box; dict.lookup("min") >> box.min();',
    { zone: needed('word'), min: needed('vector') },
  ],
  [
    'an entry that is found first',
    'const entry* found = dict.findEntry("top"); if (found) { const scalar top(found->stream()); }',
    { top: { type: 'scalar' } },
  ],
  [
    'a named default',
    'dict.getOrDefault<scalar>("tol", 2*SMALL); dict.getOrDefault<vector>("at", Zero); dict.getOrDefault<scalar>("top", GREAT);',
    {
      tol: { type: 'scalar', default: 2e-15 },
      at: { type: 'vector', default: [0, 0, 0] },
      top: { type: 'scalar' },
    },
  ],
  [
    'a default that another key gives',
    'word field(dict.get<word>("field")); dict.getOrDefault<word>("schemes", field);',
    { field: needed('word'), schemes: { type: 'word', defaultFrom: 'field' } },
  ],
  [
    "a default that is a phase's field",
    'word phase(dict.getOrDefault<word>("phase", word::null)); dict.getOrDefault<word>("U", IOobject::groupName("U", phase));',
    { phase: { type: 'word' }, U: { type: 'word', default: 'U' } },
  ],
  [
    'a key that another calls for, or stands in for',
    'if (dict.found("depth")) dict.get<scalar>("bed"); else dict.get<scalar>("level");',
    {
      depth: { type: 'any' },
      bed: sometimes('scalar', { given: ['depth'] }),
      level: sometimes('scalar', { without: ['depth'] }),
    },
  ],
  [
    'a key that all words but one call for',
    'word psi(dict.getOrDefault<word>("psi", "none")); if (psi != "none") dict.get<scalar>("gamma");',
    { psi: { type: 'word', default: 'none' }, gamma: sometimes('scalar', { unless: { psi: ['none'] } }) },
  ],
  [
    'a key that stops the run',
    'if (dict.found("degrees")) { FatalErrorInFunction << exit(FatalError); }',
    { degrees: { type: 'any', refused: true } },
  ],
  [
    'a name that a counter makes',
    'for (label i = 0; i < 3; ++i) { dict.getOrDefault<scalar>("e" + Foam::name(i), 1); }',
    undefined,
  ],
  [
    'dictionaries that the user names',
    'for (const entry& one : dict.subDict("weirs")) { one.dict().get<scalar>("height"); }',
    { weirs: needed('dictOf', { open: true, keys: { height: sometimes('scalar') } }) },
  ],
])('%s', (_, body, keys) => {
  expect(typeWith(body).keys).toEqual(keys)
})

test('one of two keys', () => {
  const body =
    'if (!dict.found("mass")) { if (!dict.found("volume")) { FatalErrorInFunction << exit(FatalError); } }'
  expect(typeWith(body).oneOf).toEqual([['mass', 'volume']])
})

test('coefficients', () => {
  expect(typeWith('dict.optionalSubDict(type() + "Coeffs").get<scalar>("C");')).toMatchObject({
    coeffs: { names: ['sampleCoeffs'], inline: true },
    keys: { C: needed('scalar', { in: 'coeffs' }) },
  })
})

test('an enumeration, and what each of its words calls for', () => {
  const names = 'const Enum<shape> shapeNames({{shape::ROUND, "round"}, {shape::SQUARE, "square"}});'
  const body = `switch (shapeNames.get("shape", dict))
    { case shape::ROUND: dict.get<scalar>("radius"); break; default: break; }`
  expect(typeWith(body, names).keys).toEqual({
    shape: needed('enum', { options: ['round', 'square'] }),
    radius: sometimes('scalar', { when: { shape: ['round'] } }),
  })
})

test('an enumeration whose class has the words', () => {
  const names = `template<> const char* NamedEnum<shape, 2>::names[] = {"round", "square"};
    const NamedEnum<shape, 2> shapeNames;`
  const body = 'if (shapeNames.read(dict.lookup("shape")) == shRound) dict.get<scalar>("radius");'
  expect(typeWith(body, names).keys).toEqual({
    shape: needed('enum', { options: ['round', 'square'] }),
    radius: sometimes('scalar', { when: { shape: ['round'] } }),
  })
})

test('a helper that is handed the dictionary', () => {
  const helper = `template<class T, template<class> class Store>
    class sluice { public: sluice(const dictionary& d) { d.get<scalar>("width"); } };`
  expect(typeWith('sluice<scalar, List> gate(dict);', helper).keys).toEqual({ width: needed('scalar') })
})

test('a name with the size of a template in it', () => {
  const helper = `template<int Size = 8> class curve
    { public: curve(const dictionary& d) { d.get<scalarField>("coeffs<" + Foam::name(Size) + '>'); } };`
  expect(typeWith('curve<> rating(dict);', helper).keys).toEqual({ 'coeffs<8>': needed('field<scalar>') })
})

test('a static member as a default, and a function that takes a look-up', () => {
  const around = `word basin::mainName("main");
    class basin { static word mainName; void fill(const fileName& from) {} };`
  const body = 'dict.getOrDefault("basin", basin::mainName); pond.fill(dict.lookup("source"));'
  expect(typeWith(body, around).keys).toEqual({
    basin: { type: 'word', default: 'main' },
    source: needed('fileName'),
  })
})

test('the items of a list', () => {
  const item = `class buoy {};
    Istream& operator>>(Istream& is, buoy& one)
    { const dictionaryEntry own(dictionary::null, is); own.dict().get<bool>("lit"); return is; }`
  expect(typeWith('List<buoy> all(dict.lookup("buoys"));', item).keys).toEqual({
    buoys: needed('namedList', { keys: { lit: needed('bool') } }),
  })
})

test('a sub-model that a word selects', () => {
  const models = `class bank { public: static autoPtr<bank> New(const dictionary& d)
      { const word bankType(d.get<word>("bank")); return ctorPtr(d); } };
    class sand : public bank { TypeName("sand"); sand(const dictionary& d) { d.get<scalar>("grain"); } };
    class rock : public bank { TypeName("rock"); rock(const dictionary& d) {} };
    offer(bank, sand); offer(bank, rock);`
  expect(typeWith('bank::New(dict);', models).keys).toEqual({
    bank: needed('word', { options: ['rock', 'sand'] }),
    grain: sometimes('scalar', { when: { bank: ['sand'] } }),
  })
})

test('the patch that a type needs', () => {
  const { lookups } = typeWith(
    'refCast<const mappedPatchBase>(patch()); db().lookupObject<volScalarField>("T");',
  )
  expect(lookups).toEqual([{ name: 'T' }, { patch: 'mappedPatchBase' }])
})

test('of two classes with one name, the one that is included, however indirectly', () => {
  const level = (key) => `class level { public: level(const dictionary& d) { d.get<scalar>("${key}"); } };`
  const tree = copyOf(SOURCE_TREE, {
    'src/level.H': `namespace Foam { ${level('height')} }`,
    'src/gauges/tools.H': '#include "level.H"',
    'src/gauges/levelGauge.H': `namespace Foam { namespace gauges { ${level('other')} } }`,
    'src/gauges/depthGauge.C': `#include "selection.H"
      #include "tools.H"
      namespace Foam { namespace gauges {
        class sample : public functionObject
        {
          const level level_;
          TypeName("sample");
          sample(const word& name, const dictionary& dict) : functionObject(name, dict), level_(dict) {}
        };
        offer(functionObject, sample);
      } }`,
  })
  const { keys } = extract(tree, releaseOf('com'), FAMILIES).get('functionObject').get('sample')
  expect(keys).toEqual({ height: needed('scalar') })
})
