// Which parts of a script an edit changes.
import { expect, it } from 'vitest';
import { outlineScript } from '../../../src/runner/reach/outline.ts';

/** `load` if loading it is not the same, and the top-level names whose functions are not. */
function changesBetween(...codes) {
  const [before, after] = codes.map((code) => outlineScript(code, String));
  const relinked = [...after.links].some(
    ([name, meaning]) => (before.links.get(name) ?? meaning) !== meaning,
  );
  const functions = [...after.functions.values()].flat().filter(({ digest }) => !before.digests.has(digest));
  return [
    ...(before.topLevel !== after.topLevel || relinked ? ['load'] : []),
    ...functions.map(({ owner }) => owner),
  ];
}

it.each([
  [
    'layout and comments',
    "export function f() { return 'a' }",
    '/* New. */ export function f()\n{ return "a"; }',
    [],
  ],
  [
    'a line break that ends a statement',
    'function f() { return g() }',
    'function f() { return\ng() }',
    ['f'],
  ],
  ['the order of declarations', 'function f() {} function g() {}', 'function g() {} function f() {}', []],
  [
    'a function in a wrapper',
    '(function () { function f() { a } })()',
    '(function () { function f() { b } })()',
    [undefined],
  ],
  ['a method that is added', 'export class A { f() {} }', 'export class A { g() {} f() {} }', ['A']],
  [
    'a constant that a field above it uses',
    'export class A { size = N } const N = 1',
    'export class A { size = N } const N = 2',
    ['load'],
  ],
  ['a field', 'export class A { size = 1 }', 'export class A { size = 2 }', ['load']],
  [
    'bodies that are swapped',
    'export const o = { a: () => 1, b: () => 2 }',
    'export const o = { a: () => 2, b: () => 1 }',
    ['o', 'o'],
  ],
  [
    'what an import stands for',
    "import { x } from 'a'; export const f = () => x, g = () => 1",
    "import { y as x } from 'a'; export const f = () => x, g = () => 1",
    ['f'],
  ],
  [
    'an import that hides a global',
    'export const f = () => isNaN(1)',
    "import { isNaN } from 'a'; export const f = () => isNaN(1)",
    ['f'],
  ],
  [
    'a constant, by way of another',
    'const A = 1, B = [A]; export const f = () => B',
    'const A = 2, B = [A]; export const f = () => B',
    ['f'],
  ],
  [
    'a constant that loading uses',
    'const A = 1; export const t = make(A)',
    'const A = 2; export const t = make(A)',
    ['load'],
  ],
  ['an exported constant', 'export const A = /a/', 'export const A = /a/g', ['load']],
  [
    'a constant that is exported by a list',
    'const A = 1n; export { A }',
    'const A = 2n; export { A }',
    ['load'],
  ],
  ['a variable of a script, which may be global', 'var A = 1', 'var A = 2', ['load']],
  ['where an export is from', "export { A } from 'a'", "export { A } from 'b'", ['load']],
  ['an export that is added', "export { A } from 'a'", "export { A, B } from 'a'", []],
  ['an import for its effects', 'export {}', "import 'a'; export {}", ['load']],
  ['code that cannot be parsed', '@a class A { f() { 1 } }', '@a class A { f() { 2 } }', ['load']],
])('a change to %s', (_, before, after, changed) => expect(changesBetween(before, after)).toEqual(changed));
