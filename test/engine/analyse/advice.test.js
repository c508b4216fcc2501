// What a note tells the user to do, and what happens then.
import { describe, expect, it } from 'vitest';
import { format, timeFunction } from '../../../src/index.ts';
import { codesOf, simulate } from '../../support/simulation.js';

const messagesOf = (row) => row.notes.map(({ message }) => message).join('\n');

describe('advice to run longer', () => {
  const advisedMs = (row) => Number(/\{duration: (\d+)}/.exec(messagesOf(row))?.[1]);

  it.each([
    ['noise', { noise: 0.99 }, 100],
    ['a coarse clock', { stepMs: 100, jitter: true }, 1],
    ['slow calls', {}, 700],
  ])('on %s ends when it is followed', (_, machine, ms) => {
    const durations = [];
    for (let duration = 1000; duration && durations.length < 9; ) {
      const sim = simulate(machine);
      durations.push(duration);
      duration = advisedMs(timeFunction(sim.costing(ms), [], { ...sim.options, duration })[0]);
    }
    expect(durations.length).toBeGreaterThan(1);
    expect(durations.length).toBeLessThan(4);
  });

  it('names no longer run while state may be building up', () => {
    const sim = simulate({ stepMs: 100, jitter: true });
    const options = { ...sim.options, copyArgs: false };
    const rows = timeFunction([(list) => sim.work(1, list.push(1)), sim.costing(1)], [[]], options);
    expect(rows.flatMap(codesOf)).toContain('coarse-clock');
    expect(rows.map(advisedMs)).toEqual([Number.NaN, Number.NaN]);
  });
});

it.each([
  [() => {}, [], /pass inputs as arguments and return the result/],
  [() => 1, [], /: pass inputs as arguments, or/],
  [(_) => {}, [1], /: return the result, or/],
  [(x) => Promise.resolve(x), [1], /bound\. To see its cost, do more per call\.$/],
])('at the floor, asks %s on %j only for what was not done', async (fn, args, advice) => {
  const [
    {
      notes: [note],
    },
  ] = await timeFunction(fn, args, { ...simulate().options, duration: 20 });
  expect(note).toEqual({ code: 'floor', message: expect.stringMatching(advice) });
});

it('says that copies slowed a function, and does not turn round when they are switched off', () => {
  const sim = simulate();
  const add = (out, a) => {
    sim.work(1e-6);
    out.x = a + 1;
  };
  const pure = (_, a) => sim.work(5e-7) ?? { x: a + 1 };
  const options = { ...sim.options, duration: 5, checkResults: false };
  const run = (copyArgs) => timeFunction([add, pure], [{ x: 0 }, 1], { ...options, copyArgs });
  expect(format(run(true))).toMatch(/No verdict\. add changes .*copies slowed it.*\{copyArgs: false}/);
  expect(format(run(false))).not.toMatch(/No verdict|\{copyArgs/);
});
