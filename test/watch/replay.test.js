import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { format } from '../../src/index.ts';
import { range } from '../support/range.js';
import { codesOf } from '../support/simulation.js';
import { useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, work, quick } = session;

/** Each gives the function, a correct rewrite, and the app's use of it. */
const UNLIKE = {
  'an event whose target has moved on': () => {
    const target = { value: '' };
    class InputEvent extends Event {
      get target() {
        return target;
      }
    }
    const handle = (event) => work(event.target.value ? 1.45 : 1e-4);
    const use = (fn) => {
      for (const value of ['a', 'ab', 'abc']) fn(new InputEvent(Object.assign(target, { value }).value));
      target.value = '';
    };
    return [handle, () => {}, use];
  },
  'an event that is over': () => {
    const handle = (event) => work(1) ?? event.currentTarget.id;
    const use = (fn) => {
      const target = new EventTarget();
      target.addEventListener('click', fn);
      target.dispatchEvent(new Event('click'));
    };
    return [handle, () => {}, use];
  },
  'a memoised selector': () => {
    const cache = new Map();
    const compute = (key) => work(25) ?? key * 2;
    const select = (key) => cache.get(key) ?? cache.set(key, compute(key)).get(key);
    return [select, (key) => work(0.7) ?? key * 2, (fn) => range(300, (i) => fn(Math.floor(i / 100)))];
  },
  'an Immer reducer': () => {
    const add = (draft) => work(1) ?? void draft.list.push(1);
    return [add, (draft) => void draft.list.push(1), (fn) => produce({ list: [] }, fn)];
  },
  'a row that has changed since': () => {
    const rows = range(5, (id) => ({ id }));
    const use = (fn) => rows.map((row) => Object.assign(row, { place: fn(row) }));
    return [(row) => work(0.1) ?? rows.indexOf(row), (row) => work(0.01) ?? row.id, use];
  },
  'a private queue that was drained': () => {
    class Queue {
      #items = [1, 2, 3];
      drain() {
        return this.#items.splice(0);
      }
    }
    const count = (queue) => queue.drain().length;
    return [(queue) => work(0.1) ?? count(queue), (queue) => count(queue), (fn) => fn(new Queue())];
  },
};

it.each(Object.keys(UNLIKE))('names no winner, and blames no rewrite, for %s', (name) => {
  const [original, mine, use] = UNLIKE[name]();
  const watching = watch(original);
  use(watching.fn);
  const rows = watching.compare({ mine }, quick({ duration: 200, quiet: false }));
  for (const row of rows) {
    expect(row.verdict).toMatch(/^(unsure|failed)$/);
    expect(codesOf(row).filter((code) => /live|different/.test(code))).toEqual(['unlike-live']);
  }
  expect(session.printed).toMatch(/ in the app, but .*use \.race/);
});

describe('gives its verdict', () => {
  let count = 0;
  const FAITHFUL = {
    'a pure function': (n) => work(0.1) ?? { n },
    'a new id each time': (n) => work(0.1) ?? { n, id: count++ },
    'the time of day': () => work(0.1) ?? Math.floor(session.sim.now() / 10),
    'a dear first call': (n) => work(count++ ? 0.1 : 30) ?? n,
    'calls from before it was optimised': (n) => work(count++ < 10 ? 3 : 0.1) ?? n,
  };

  it.each(Object.keys(FAITHFUL))('for %s', (name) => {
    count = 0;
    const watching = watch(FAITHFUL[name]);
    range(10, (i) => work(20) ?? watching.fn(i));
    const rows = watching.compare({ mine: () => work(0.01) }, quick({ duration: 100, checkResults: false }));
    expect([rows.map(({ verdict }) => verdict), rows.flatMap(codesOf)]).toEqual([['slower', 'fastest'], []]);
  });

  it('for an object of the app that has changed since it was returned', () => {
    const row = { clicks: 0 };
    const watching = watch(() => work(0.1) ?? row);
    watching.fn().clicks++;
    expect(codesOf(watching.compare(undefined, quick())[0])).toEqual([]);
  });
});

describe('replays as called', () => {
  it('a method that uses this and changes its argument', () => {
    const app = {
      order: -1,
      sort(list) {
        return work(0.1) ?? list.sort((a, b) => this.order * (a - b));
      },
      mark(row) {
        row.order = work(0.1) ?? this.order;
        return row;
      },
    };
    for (const [key, input, shown] of [
      ['sort', () => [1, 3, 2], '[3, 2, 1]'],
      ['mark', () => ({ order: 0 }), '{order: -1}'],
    ]) {
      const watching = watch(app, key);
      range(3, () => app[key](input()));
      const [row] = watching.compare(undefined, quick({ quiet: false }));
      expect([session.printed, codesOf(row)]).toEqual([expect.stringContaining(shown), ['mutates-input']]);
    }
  });

  it('a bound class', () => {
    class Point {
      constructor(x, y) {
        Object.assign(this, { x, y: work(0.1) ?? y });
      }
    }
    const scope = { Bound: Point.bind(null, 1) };
    const watching = watch(scope, 'Bound');
    new scope.Bound(2);
    watching.compare(undefined, quick({ quiet: false }));
    expect(session.printed).toContain('It returned Point {x: 1, y: 2}');
  });
});

it('puts a doubt about the results in the headline, and is ready for a pull request', () => {
  const headline = (original, mine) => {
    const watching = watch(original);
    range(3, (i) => watching.fn(i));
    return format(watching.compare({ mine }, quick()), 'markdown');
  };
  const draw = () => work(0.2);
  const half = (n) => work(0.2) ?? n / 2;
  expect(headline(draw, () => work(0.1))).toMatch(
    /slower\. Nothing checked that they do the same work\.\n\n- Timed/,
  );
  expect(headline(half, (n) => work(0.1) ?? n)).toMatch(/slower\. Their results differ/);
  expect(headline(half, (n) => work(0.1) ?? n / 2)).toMatch(
    /^### half, replayed.*slower\.\n.*Timed in Node [\d.]+ on 3 inputs/s,
  );
});
