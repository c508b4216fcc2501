// Which rivals need a worker each.
import { runInThisContext } from 'node:vm';
import { expect, it } from 'vitest';
import { pack } from '../../../src/api/move/pack.ts';
import { rivalsShare } from '../../../src/api/move/sharing.ts';

runInThisContext(`const size = 9, list = [1], other = [2], both = { list }, key = Symbol();
  const first = (a) => a[0], last = (a) => a.at(-1), viaFirst = (a) => first(a);
  class Point { x = 1; twice() { return 2 * this.x } }
  const [p, q] = [new Point(), new Point()]`);

const share = (rivals, args = '', hooks = '') =>
  rivalsShare(pack(runInThisContext(`[[${rivals}], [${args}], undefined, { ${hooks} }]`)));

it.each([
  ['a helper', '() => first(list), () => first(other)'],
  ["a helper's helper", '() => first(list), () => viaFirst(other)'],
  ['a helper that is a rival itself', 'first, viaFirst', 'list'],
  ['an outside object', '() => list[0], () => list.at(0)'],
  ['an object under two names', '() => list[0], () => both.list[0]'],
  ['the methods of a class', '() => p.twice(), () => q.twice()'],
  ['a helper among the arguments', '(f) => f(list), (f) => f(other)', 'first'],
  ['the class of an argument', '(a) => a.twice(), (a) => a.twice() + 0', 'p'],
  ['the class of made inputs', '(a) => a.twice(), (a) => a.twice() + 0', '', 'inputs: () => [new Point()]'],
])('finds %s', (_, ...parts) => expect(share(...parts)).toBe(true));

it.each([
  ['plain arguments', 'first, last', 'list'],
  ['primitives and built-ins', '() => Math.sqrt(size) + list[key], () => Math.abs(size) + other[key]'],
  ['a helper and data each', '() => first(list), () => last(other)'],
  ['a hook', 'first, last', '', 'inputs: () => [[...list]], reset() {}'],
])('takes %s for nothing shared', (_, ...parts) => expect(share(...parts)).toBe(false));
