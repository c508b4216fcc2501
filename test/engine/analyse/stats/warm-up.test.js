import { describe, expect, it } from 'vitest';
import { warmUpOf } from '../../../../src/engine/analyse/stats/warm-up.ts';

const ROUNDS = 320;
/** A batch of 100 calls in each round. `msAt` takes the share of the run that is over. */
const series = (msAt) =>
  Array.from({ length: ROUNDS }, (_, round) => ({ round, calls: 100, ms: msAt(round / ROUNDS), reads: 1 }));
const BLANK = series(() => 0.2);
const of = (msAt, blank = BLANK) => warmUpOf(series(msAt), blank, 0.001);
const settlesAt = ({ settled }) => settled[0].round / ROUNDS;

describe('what is dropped', () => {
  it.each([
    ['only the first calls of a level run', () => 1, 0.03],
    ['a slow quarter', (at) => (at < 0.25 ? 3 : 1), 0.25],
    ['every step of a long fall', (at) => [8, 4, 2, 1, 1][Math.floor(at * 5)], 0.62],
    ['no start that is as slow as a later spell', (at) => (at < 0.2 || at > 0.5 ? 2 : 1), 0.03],
    ['no start that is only a little slower', (at) => (at < 0.5 ? 1.03 : 1), 0.03],
  ])('is %s', (_, msAt, share) => expect(settlesAt(of(msAt))).toBeCloseTo(share, 1));

  it('is not a slow start that the blank had too', () => {
    const machine = (at) => (at < 0.4 ? 2 : 1);
    expect(settlesAt(of(machine, series(machine)))).toBeLessThan(0.05);
  });
});

it('gives the size of a fall and of a rise, and neither for a level run', () => {
  expect(of((at) => (at < 0.6 ? 4 : 1)).fall).toBeCloseTo(4 ** 2);
  expect(of((at) => 1 + 3 * at).rise).toBeGreaterThan(2);
  expect(of(() => 1)).toMatchObject({ fall: undefined, rise: undefined });
});

it('takes one step up for no rise, wherever it comes', () => {
  // The machine drifts a little too, so that the parts on one side of the step are not quite level.
  const rises = [0.3, 0.45, 0.55, 0.7].map(
    (step) => of((at) => (at < step ? 1 : 2.5) * (1 + 0.17 * at)).rise,
  );
  expect(rises).toEqual(Array(4).fill(undefined));
});
