import { describe, expect, it } from 'vitest';
import { replay } from '../../../accuracy/recorder.js';
import { format, sweep, timeFunction } from '../../../src/index.ts';
import { row } from '../../support/rows.js';
import { codesOf, errorFrom, simulate } from '../../support/simulation.js';

/** A function that gets cheaper in steps, `[until ms of its own time, factor]`, as a library does. */
function warming(sim, steps, costOf = () => 0.01) {
  let usedMs = 0;
  return (...args) => {
    const ms = costOf(...args) * (steps.find(([until]) => usedMs < until)?.[1] ?? 1);
    usedMs += ms;
    sim.work(ms);
  };
}

describe('warm-up', () => {
  it.each([
    [
      1000,
      [
        [100, 8],
        [250, 3],
        [400, 1.3],
      ],
    ],
    [1000, [[600, 20]]],
    [
      250,
      [
        [30, 15],
        [60, 5],
        [90, 6],
        [130, 1.5],
      ],
    ],
  ])('is left out of a run of %i ms', (duration, steps) => {
    const sim = simulate({ noise: 0.1, stepMs: 0.1, jitter: true });
    const [cold] = timeFunction(warming(sim, steps), [], { ...sim.options, duration });
    expect(errorFrom(cold, 0.01)).toBeLessThan(0.03);
    expect(codesOf(cold)).toEqual([]);
  });

  it('is noted when it lasts to the end', () => {
    const sim = simulate();
    const steps = [50, 100, 150, 200, 230].map((until, i) => [until, 8 - i * 1.5]);
    expect(codesOf(timeFunction(warming(sim, steps), [], { ...sim.options, duration: 250 })[0])).toEqual([
      'warming-up',
    ]);
  });

  it.each([[[1, 2, 4]], [[4, 1, 2]]])('is paid by no cell of a sweep over %j', (lines) => {
    const sim = simulate();
    const parse = warming(
      sim,
      [
        [200, 6],
        [400, 2],
      ],
      (count) => count * 0.01,
    );
    expect(format(sweep({ parse }, { lines }, (params) => params.lines, sim.options))).toContain('~n^1.0');
  });
});

describe('a cost that has not settled', () => {
  const race = (stepsOfA, stepsOfB) => {
    const sim = simulate();
    const falling = (factors) =>
      warming(
        sim,
        factors.map((factor, i) => [(i + 1) * 190, factor]),
      );
    return timeFunction([falling(stepsOfA), falling(stepsOfB)], [], sim.options);
  };

  it('gets more time where it could yet win', () => {
    const rows = race([9, 7, 5, 3, 1.5], new Array(12).fill(1.2));
    expect(rows.map((row) => [row.verdict, ...codesOf(row)])).toEqual([['fastest'], ['slower']]);
    expect([rows[1].relative, rows[0].elapsedMs]).toEqual([
      expect.closeTo(1.2, 1),
      expect.closeTo(2000, -2.5),
    ]);
  });

  it('gets no verdict if it is still falling after that', () => {
    const rows = race(
      Array.from({ length: 12 }, (_, i) => 12 * 0.82 ** i),
      new Array(12).fill(1.2),
    );
    expect(rows.map((row) => [row.verdict, ...codesOf(row)])).toEqual([['unsure', 'warming-up'], ['unsure']]);
  });

  it('wins if it led throughout, and needs no note at so wide a gap', () => {
    const rows = race([9, 7, 5, 3, 1.5], new Array(6).fill(20));
    expect(rows.map((row) => [row.verdict, ...codesOf(row)])).toEqual([['fastest'], ['slower']]);
  });
});

it("does not take the first wait after a rival's turn for a frame's length", async () => {
  const sim = simulate();
  const frame = (done) => done(sim.work(16 - (sim.now() % 16)));
  const [row] = await timeFunction([frame, (done) => done(sim.work(4))], [], {
    ...sim.options,
    callback: true,
  });
  expect(errorFrom(row, 16)).toBeLessThan(0.01);
});

it('ties a lead that one run cannot confirm, and gives it', () => {
  const sim = simulate();
  const rows = timeFunction({ a: sim.costing(0.1), b: sim.costing(0.103) }, [], sim.options);
  expect(rows.map(({ verdict }) => verdict)).toEqual(['tied', 'tied']);
  expect(format(rows)).toContain('b was 3% behind');
});

describe('tiny functions, replayed from a recording', () => {
  const batches = (nsAt) =>
    Array.from({ length: 600 }, (_, round) => ({ round, calls: 2e5, ms: nsAt(round) * 0.2, reads: 1 }));
  const rowsOf = (grossNs, blanksNs = [3.4, 3.4, 3.4]) =>
    replay(
      JSON.parse(
        JSON.stringify({
          measurements: grossNs.map((ns, i) => ({
            name: 'abc'[i],
            path: 0,
            batches: batches(() => ns),
            spentMs: 1000,
            findings: { preview: '1', remarks: [] },
          })),
          blanks: [{ path: 0, batches: batches((round) => blanksNs[round % 3]) }],
          stepMs: 0.005,
          duration: 1000,
        }),
      ),
    );

  it('are ranked by their difference, in ns', () => {
    const rows = rowsOf([4.8, 5.9]);
    expect(rows.map(codesOf)).toEqual([[], []]);
    expect(format(rows)).toContain('a is fastest: b is 1.1 ns slower.');
  });

  it('are at the floor only where a blank could read the same', () => {
    const rows = rowsOf([4, 5.5, 4.2]);
    expect(rows.map(codesOf)).toEqual([['floor'], [], ['floor']]);
    expect(rows.map(({ verdict }) => verdict)).toEqual(['tied', 'slower', 'tied']);
    expect(rows[1].gapNs).toBeCloseTo(1.5);
  });

  it('are told apart by a gap that is twice any one doubt, though less than their sum', () => {
    expect(rowsOf([9.3, 10.5], [5.2, 5.2, 5.8]).map(({ verdict }) => verdict)).toEqual(['fastest', 'slower']);
  });

  it('tie where the blanks themselves differ as much', () => {
    expect(rowsOf([7, 8.7], [5.3, 5.3, 3.4]).map(({ verdict }) => verdict)).toEqual(['tied', 'tied']);
  });
});

it('keeps the table, the verdicts and the sentence in step, and gives no ratio for a 100% margin', () => {
  const floor = { margin: 1, verdict: 'tied', notes: [{ code: 'floor', message: '' }] };
  const text = format([
    row('pop', 90, { ...floor, relative: 90, relativeMargin: 1 }),
    row('at', 1, { ...floor, relativeMargin: 0 }),
    row('slice', 17, { relative: 17, relativeMargin: 1, verdict: 'slower' }),
  ]);
  expect(
    text
      .split('\n')
      .slice(1, 4)
      .map((line) => /at|pop|slice/.exec(line)[0]),
  ).toEqual(['at', 'pop', 'slice']);
  expect(text).toContain('at is ahead: slice is at least 10× slower. pop may be slower than at');
});
