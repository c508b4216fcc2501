// Real runs, replayed through the present analysis. A change to a rule must not make these worse.
import { expect, it } from 'vitest';
import { replay } from '../../../accuracy/recorder.js';
import { baseline, judgedBy, loadTrials, score } from '../../../accuracy/replays.js';

it('names fewer wrong winners than the baseline, and misses no more gaps', () => {
  const trials = loadTrials();
  const [ours, plain] = [judgedBy(replay), baseline].map((judge) => score(trials, judge));
  // In this one, Firefox compiled two copies of a library so that they really ran apart.
  expect(ours.wrong.map(({ engine, kind }) => `${kind} in ${engine}`)).toEqual(['copies in firefox']);
  expect(ours.missed.length).toBeLessThanOrEqual(plain.missed.length);
  expect(ours.off.length).toBeLessThan(plain.off.length);
}, 60_000);

it('gives a copy its verdict when the heap is enlarged, unless its list grows too', () => {
  const trials = loadTrials().filter(({ group }) => group === 'allocating');
  expect(trials.map(({ name, recording }) => [name, replay(recording)[0].verdict])).toEqual([
    ['a copy', 'fastest'],
    ['a copy of a growing list', 'unsure'],
  ]);
});
