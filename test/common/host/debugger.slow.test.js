// What the engine shows of a debugger, and of how it stores an array.
import { execFileSync } from 'node:child_process';
import { Session } from 'node:inspector';
import { setFlagsFromString } from 'node:v8';
import { expect, it, vi } from 'vitest';
import { pack } from '../../../src/api/move/pack.ts';
import { unpack } from '../../../src/api/move/unpack.ts';
import { debuggerIsAttached } from '../../../src/common/host/debugger.ts';

vi.unmock('../../../src/common/host/debugger.ts');

const SPREAD =
  'timer.timeFunction([(a) => [...a], (a) => a.map((x) => x)], [new Array(999).fill(1)], { duration: 50 })';
const outputOf = (before) =>
  execFileSync(process.execPath, ['-e', `const timer = require('./dist/index.cjs'); ${before}; ${SPREAD}`], {
    encoding: 'utf8',
  });

it('sees a debugger while it is attached, and only then', () => {
  const session = new Session();
  session.connect();
  const seen = [debuggerIsAttached()];
  session.post('Debugger.enable');
  seen.push(debuggerIsAttached());
  session.disconnect();
  expect([...seen, debuggerIsAttached()]).toEqual([false, true, false]);
});

it('withholds the verdict in Node, and lets the process end', () => {
  const attach = "const s = new (require('inspector').Session)(); s.connect(); s.post('Debugger.enable')";
  expect(outputOf(attach)).toMatch(/No verdict\..*Run it without one/);
});

it('does not take a patched iterator for a debugger', () => {
  const patch = 'Array.prototype[Symbol.iterator] = function () { return this.values() }';
  const output = outputOf(patch);
  expect(output).toContain('Both returned');
  expect(output).not.toContain('debugger');
});

it('moves arrays and records as the engine stores them', () => {
  setFlagsFromString('--allow-natives-syntax');
  const sameMap = new Function('a', 'b', 'return %HaveSameMap(a, b)');
  const integers = Array.from({ length: 50 }, (_, i) => i);
  const doubles = [0.5, ...integers];
  doubles[0] = 0;
  const values = [
    [...integers.keys()],
    doubles,
    [0, ...integers].slice(),
    [1, 2],
    ['a'],
    { id: 1, name: 'a' },
  ];
  const copies = unpack(structuredClone(pack(values)), false);
  expect(sameMap(values[0], values[2]) || sameMap(values[1], values[2])).toBe(false);
  expect(copies.map((copy, i) => sameMap(copy, values[i]))).toEqual(values.map(() => true));
});

it('moves a hash table as one, and a wide record as none', () => {
  setFlagsFromString('--allow-natives-syntax');
  const isFast = new Function('record', 'return %HasFastProperties(record)');
  const keys = (count, start) => Array.from({ length: count }, (_, i) => [start + i, i]);
  const table = {};
  for (const [key, value] of keys(60, 'table')) table[key] = value;
  const values = [table, Object.fromEntries(keys(200, 'wide'))];
  const copies = unpack(structuredClone(pack(values)), false);
  expect([...values, ...copies].map((record) => isFast(record))).toEqual([false, true, false, true]);
  expect(copies).toEqual(values);
});
