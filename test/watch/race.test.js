import { describe, expect, it } from 'vitest';
import { format } from '../../src/index.ts';
import { randomFrom } from '../support/luck.js';
import { range } from '../support/range.js';
import { codesOf } from '../support/simulation.js';
import { near, useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, work } = session;
const verdictsOf = ({ rows }) => rows.map(({ verdict }) => verdict);
const costing = (factor) => (ms) => work(factor * ms) ?? ms;

function racing(original, rivals, options) {
  const app = { run: original };
  return [app, watch(app, 'run').race(rivals, options)];
}

it('runs one function for each call, with its this, and gives the app that result', () => {
  const ran = [];
  function original() {
    return ran.push([this, 'original']) && 'original';
  }
  function mine() {
    return ran.push([this, 'mine']) && 'mine';
  }
  const [app, watching] = racing(original, { mine });
  const got = range(20, () => app.run());
  expect(ran).toEqual(got.map((name) => [app, name]));
  expect(got.filter((name) => name === 'mine').length).toBe(10);
  expect(watching.stop()).toMatchObject({ calls: 20, rows: [{ name: 'run', calls: 10 }, { name: 'mine' }] });
  expect(app.run).toBe(original);
});

it('says how many more calls it needs, and then finds the gap, with an interval that holds it', () => {
  session.restart({ stepMs: 0.1, jitter: true });
  const random = randomFrom(1);
  const [app, watching] = racing(costing(2), { mine: costing(1) });
  const use = (calls) => range(calls, () => app.run(0.5 + random()));
  expect(watching.report().rows).toEqual([]);
  use(6);
  expect(verdictsOf(watching.report())).toEqual(['unsure', 'unsure']);
  expect(session.printed).toMatch(/No verdict. Not settled yet: the race needs about \d+ more calls/);
  expect(format(watching.report(), 'markdown')).not.toMatch(/tied|\.report\(\)|\.stop\(\)/);
  use(54);
  const report = watching.stop();
  const [{ relative, relativeMargin, notes }] = report.rows;
  expect([verdictsOf(report), notes, relative]).toEqual([['slower', 'fastest'], [], near(2, relativeMargin)]);
  expect(format(report, 'markdown')).toMatch(
    /^### .*run, raced.*mine is fastest.*Nothing checked.*on 60 inputs/s,
  );
});

it('does not call 90 ms against 150 a tie', () => {
  const [app, watching] = racing(costing(150), { mine: costing(90) });
  range(8, () => app.run(1));
  expect([verdictsOf(watching.stop()), session.printed]).toEqual([
    ['unsure', 'unsure'],
    expect.not.stringContaining('tied'),
  ]);
});

it('prints nothing with quiet', () => {
  const [app, watching] = racing(costing(2), { mine: costing(1) }, { quiet: true });
  session.printed = '';
  range(60, () => app.run(1));
  expect([verdictsOf(watching.stop()), session.printed, console.table.mock.calls]).toEqual([
    ['slower', 'fastest'],
    '',
    [],
  ]);
});

it('settles a tie, in bounded memory', () => {
  const [app, watching] = racing(costing(1), { copy: costing(1) });
  range(20_000, (i) => app.run(1 + (i % 7)));
  const { rows } = watching.stop();
  expect(rows.map((row) => [row.verdict, row.nsPerCall, row.notes])).toEqual(
    range(2, () => ['tied', near(4e6), []]),
  );
});

it('goes by the total time, where a rival wins only the cheap calls', () => {
  const random = randomFrom(2);
  const [app, watching] = racing((dear) => work(dear ? 5 : 0.2), { mine: (dear) => work(dear ? 50 : 0.1) });
  range(1000, () => app.run(random() < 0.2));
  expect(verdictsOf(watching.stop())).toEqual(['fastest', 'slower']);
});

it("is not misled by a rival's cold start", () => {
  let calls = 0;
  const [app, watching] = racing(costing(1), { copy: (ms) => work(calls++ < 15 ? 5 * ms : ms) });
  range(120, () => app.run(1));
  expect(verdictsOf(watching.report())).toEqual(['unsure', 'unsure']);
  range(400, () => app.run(1));
  expect(verdictsOf(watching.stop())).toEqual(['tied', 'tied']);
});

it('gives an upper bound for calls that the clock cannot see', () => {
  session.restart({ stepMs: 1 });
  const [app, watching] = racing(costing(1), { mine: costing(2) });
  range(40, () => app.run(1e-4));
  const { rows } = watching.stop();
  expect(rows.map((row) => [row.verdict, codesOf(row)[0]])).toEqual(range(2, () => ['unsure', 'floor']));
});

it('takes out a rival that keeps throwing, and names its input', () => {
  const [app, watching] = racing(costing(1), { broken: () => JSON.parse('{') });
  const errors = range(50, () => {
    try {
      app.run(3);
    } catch (error) {
      return error;
    }
  }).filter(Boolean);
  const { rows } = watching.stop();
  expect([errors.length, rows[1].error]).toMatchObject([
    2,
    { name: 'SyntaxError', message: expect.stringContaining('on (a number)') },
  ]);
  expect(session.printed).toMatch(/in JSON.*It failed on \(3\)/);
});

it('times promises, constructors, and a watch that had stopped', async () => {
  const later = (ms) => async () => (await null) ?? work(ms);
  class Slow {
    ms = work(2);
  }
  class Quick {
    ms = work(1);
  }
  const app = { load: later(2), Slow };
  const both = [watch(app, 'load'), watch(app, 'Slow')];
  for (const { stop } of both) stop();
  both[0].race({ mine: later(1) });
  both[1].race({ Quick });
  const made = new Set();
  for (let i = 0; i < 40; i++) made.add((await app.load()) ?? new app.Slow().constructor);
  expect(both.map(({ stop }) => verdictsOf(stop()))).toEqual(range(2, () => ['slower', 'fastest']));
  expect([made, app.Slow]).toEqual([new Set([Slow, Quick]), Slow]);
});

it.each([
  [[], /race: the first argument is undefined/],
  [[() => {}, { shaddow: true }], /no option "shaddow". The options are shadow/],
  [[range(21, () => () => {})], /the limit is 20/],
])('refuses bad input (%#)', (args, message) => {
  expect(() => watch(() => {}).race(...args)).toThrow(message);
});

describe('with shadow', () => {
  it('reports a wrong result or an error with its input, and the app gets neither', () => {
    const rivals = {
      right: costing(0.5),
      wrong: (ms) => work(0.1) ?? (ms === 3 ? 'no' : ms),
      throws: (ms) => (ms === 4 ? null.x : ms),
    };
    const [app, watching] = racing(costing(1), rivals, { shadow: true });
    const inputs = range(40, (i) => 1 + (i % 5));
    expect(inputs.map((ms) => app.run(ms))).toEqual(inputs);
    const { calls, rows } = watching.stop();
    expect([calls, rows[0].relative / rows[1].relative, rows[1].notes]).toEqual([40, near(2), []]);
    expect(session.printed).toContain('Results differ on (3): run returned 3; wrong returned "no"');
    expect(session.printed).toContain('It failed on (4)');
    expect(session.printed).toMatch(/wrong is fastest.*Their results differ/);
  });

  it('says so where the results agree', () => {
    const [app, watching] = racing(costing(1), { mine: costing(0.5) }, { shadow: true });
    range(20, () => app.run(1));
    expect(format(watching.stop())).toContain('slower.\nTheir results were the same on every input.');
  });

  it.each([undefined, () => 1, [].values()])(
    'claims no agreement between results that tell nothing (%#)',
    (result) => {
      const [app, watching] = racing(
        () => work(1) ?? result,
        { mine: () => work(0.5) ?? result },
        { shadow: true },
      );
      range(20, () => app.run());
      expect(format(watching.stop())).toMatch(/Nothing checked that they do the same work.\nTimed/);
    },
  );

  it("gives the app the original's error, and notes a rival that has none", () => {
    const parse = (text) => work(1) ?? JSON.parse(text);
    const [app, watching] = racing(parse, { copy: (text) => parse(text), lax: () => 1 }, { shadow: true });
    expect(app.run('1')).toBe(1);
    expect(() => app.run('{')).toThrow(SyntaxError);
    const differs = watching.stop().rows.map((row) => codesOf(row).includes('different-result'));
    expect(differs).toEqual([false, false, true]);
  });

  it("keeps a rival's rejection from the app, and doubts times that overlap", async () => {
    const later = async (ms) => (await null) ?? work(ms) ?? ms;
    const rivals = { copy: (ms) => later(ms), rejects: async () => null.x };
    const [app, watching] = racing(later, rivals, { shadow: true });
    for (let i = 0; i < 5; i++) expect(await app.run(1)).toBe(1);
    await new Promise(setImmediate);
    const { rows } = watching.stop();
    expect([codesOf(rows[1])[0], rows[2].verdict]).toEqual(['interference', 'failed']);
  });
});
