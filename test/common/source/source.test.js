// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are code
// Each fact of a function's text, on code that has it and code that doesn't.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tokenizer } from 'acorn';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { callbackUse, needsThis } from '../../../src/common/source/calling.ts';
import { onlyRemoves, outsideSort } from '../../../src/common/source/effects.ts';
import { outlineOf } from '../../../src/common/source/outline.ts';
import { tokenise } from '../../../src/common/source/tokens.ts';
import { discardsLoopWork } from '../../../src/common/source/unused-work.ts';

const read = (code) => outlineOf(new Function(`return ${code}`)());

it('finds the strings and patterns of a real library where a full parser does', () => {
  const code = readFileSync(createRequire(import.meta.url).resolve('benchmark'), 'utf8');
  const expected = [...tokenizer(code, { ecmaVersion: 2022 })].filter(({ type }) =>
    /string|regexp|num/.test(type.label),
  );
  const literals = tokenise(code).filter(({ kind }) => kind === 'literal');
  expect(literals.map(({ text }) => text)).toEqual(expected.map(({ start, end }) => code.slice(start, end)));
});

it('ends on any text, and drops nothing but spaces and comments', () => {
  const text = fc.string({ unit: fc.constantFrom(...'`${}()[]\'"\\a1.=>😀'), maxLength: 30 });
  const kept = (code) =>
    tokenise(code)
      .map((token) => token.text)
      .join('')
      .replaceAll('}', '');
  fc.assert(
    fc.property(text, (code) => kept(code) === code.replaceAll('}', '')),
    { seed: 1, numRuns: 500 },
  );
});

it.each([
  ['x => x', ['x']],
  ['async (a, { b, c } = {}, ...d) => a', ['a', '{', '...']],
  ['function named(a /* , b */, c = f(1, 2)) {}', ['a', 'c']],
  ['({ async *method(a,) {} }).method', ['a']],
])('reads the parameters of %s', (code, parameters) => expect(read(code).parameters).toEqual(parameters));

// biome-ignore format: code to a line
const FACTS = [
  ['discardsLoopWork', discardsLoopWork, [
    'n => { for (let i = 0; i < n; i++) Math.pow(i, 2.5) }',
    'a => { let sum = 0; for (const x of a) sum += x }',
    'function (s) { var i = s.length, c; while (i--) { c = s[i] * 2; } return true; }',
  ], [
    'n => { for (let i = 0; i < n; i++) send(i) }',
    'n => { for (let i = 0; i < n; i++) total += i }',
    'n => { for (let i = 0; i < n; i++) { count++\n n += 0 } }',
    'n => { const out = []; for (let i = 0; i < n; i++) out[i] = i }',
    'a => { let sum = 0; for (const x of a) sum += x; return `${sum}` }',
    'n => { while (n > 1) n /= 2; return n }',
    'a => { for (const x of a) if (x) return 1; return 0 }',
    'a => { for (const x of a) if (!x) throw x }',
    'a => { for (const x of a) tag`${x}` }',
    'a => { for (const x of a) JSON.parse(x) }',
    'a => { for (const x of a) {} }',
    'n => { for (let i = 0; i < n; i++) cache.has(i) }',
    'a => lib.forEach(a, (x) => x * 2)',
    'x => { x * 2 /* for (;;) x */ }',
  ]],
  ['onlyRemoves', onlyRemoves, [
    '() => { while (a.length) a.pop() }', '() => { box.innerHTML = "" }', '() => delete o[key]', '() => { state.list.length = 0 }',
  ], [
    '() => { box.innerHTML = "<b>hi</b>" }', '() => { box.innerHTML = "" + x }', '() => { enqueue(q.shift()) }', '() => a.splice(1, 1, 2)', 'a => a.pop()', '() => { _.remove(a, f) }', '() => { const q = [...a]; q.pop() }', '() => "a.pop()"',
  ]],
  ['outsideSort', outsideSort, [
    '() => a.sort()', '() => state.shuffled.sort(byKey)[0]', '() => sum(a.sort(function (x, y) { return f(x, y) }))', '() => a.sort((0, lib.byKey))',
  ], [
    '() => semver.sort([...list])[0]', '() => a.slice().sort()', '() => { mix(a); a.sort() }', '() => { a[0] = 9; a.sort() }', 'list => lib.sort(list)', '() => lib.sort(byKey, a)', '() => quickSort(a)',
  ]],
  ['needsThis', needsThis, ['function () { return this.x }', 'function (n) { if (n) { this.x++ } }'], ['function () { return this?.x }', 'function () { return this ? this.x : 0 }', 'o => o.this.x', 'function () { return { size() { return this.n } } }']],
];

describe.each(FACTS)('%s', (_, fact, yes, no) => {
  it.each(yes)('holds for %s', (code) => expect(fact(read(code))).toBeTruthy());
  it.each(no)('does not for %s', (code) => expect(fact(read(code))).toBeFalsy());
});

it.each([
  ['z => setTimeout(z, 1)', 'later'],
  ['(path, z) => read(path, (error) => { if (error) return z(error); z() })', 'later'],
  ['(a, z) => a.forEach((x) => { if (x < 0) z(x) })', 'called'],
  ['(path, z) => read(path, z)', 'forwarded'],
  ['z => parse(z)', undefined],
])('sees how %s uses a callback, whatever its name', (code, use) =>
  expect(callbackUse(read(code), 'z')).toBe(use),
);
