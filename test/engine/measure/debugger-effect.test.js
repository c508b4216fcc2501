import { expect, it } from 'vitest';
import { outlineOf } from '../../../src/common/source/outline.ts';
import { isUnaffectedByDebugger } from '../../../src/engine/measure/debugger-effect.ts';

const passes = (code, ...args) => isUnaffectedByDebugger(outlineOf(new Function(`return ${code}`)()), args);

it.each([
  "() => document.querySelector('#a .b')",
  "() => document.getElementsByClassName('a').length",
  '() => box.querySelectorAll(selector).length',
  "() => { const p = document.createElement('p'); p.append('x'); return p }",
  '(list) => { let sum = 0; for (const x of list) sum += Math.sqrt(x); return sum }',
  '(list) => list.filter((x) => x > 1).map(String).join()',
  '(list) => new Set(list).size',
  '(o) => ({ ...o, a: JSON.stringify(o) })',
  'JSON.stringify',
])('knows that a debugger does not slow %s', (code) => expect(passes(code, [1, 2])).toBe(true));

it.each([
  '(list) => [...list]',
  '(list) => Array.from(list)',
  "(list) => Array['from'](list)",
  '(list) => { const { from } = Array; return from(list) }',
  'Array.from',
  'async () => 1',
  '() => Promise.resolve(1)',
  '() => new Error()',
  '(text) => { try { return JSON.parse(text) } catch {} }',
  '() => setTimeout(() => {})',
  '(list) => helper(list)',
  '(list) => { const { size = helper(list) } = list; return size }',
  '(list) => _.map(list, String)',
  '(list) => list.map(helper)',
  '() => store.total',
  'function () { return this.items.length }',
  '(list) => list.chunk(2)',
  '(() => 1).bind()',
])('does not know that of %s', (code) => expect(passes(code, [1, 2])).toBe(false));

it.each([
  ['a function', () => {}],
  ['a method of its own', { map() {} }],
  [
    'a class',
    new (class {
      map() {}
    })(),
  ],
  [
    'a getter',
    {
      get length() {
        return 1;
      },
    },
  ],
  ['a Proxy', new Proxy([], {})],
  ['a generator', (function* () {})()],
])('does not know that of an argument with %s', (_, value) => {
  expect(passes('(all) => all[0].map(String)', [[1]])).toBe(true);
  expect(passes('(all) => all[0].map(String)', [value])).toBe(false);
});
