// Every note in one place. Each says what was seen, the likely cause, and what to type next.
import type { Mutation } from '../measure/lane.ts';
import type { Note } from '../types.ts';

const longer = (durationMs: number): string => `{duration: ${Math.ceil(Number(durationMs.toPrecision(2)))}}`;

const MUTATIONS: Record<Mutation, string> = {
  copied:
    'Changes its arguments, so each call got an untimed fresh copy. To time it on the same objects, pass {copyArgs: false}.',
  'not-copied':
    'Changes its arguments, and copyArgs is off, so later calls saw changed data. Drop {copyArgs: false} to give each call a copy.',
  uncopyable:
    "Changes an argument that can't be copied, so later calls saw changed data. Make a new one for each call: {inputs: () => [makeOne()]}.",
  unattributed:
    'The arguments changed during the run: a function may alter them on rare calls, or other code did. Make new ones for each call: {inputs: () => [makeOne()]}.',
};

export const notes = {
  floor: (): Note => ({
    code: 'floor',
    message:
      'Too quick to tell from a blank function, so its time is an upper bound. The work is tiny or was optimised away: pass inputs as arguments, return the result, or do more per call.',
  }),
  differentResult: (examples: string[]): Note => ({
    code: 'different-result',
    message: `Results differ: ${examples.join('; ')}. They may not do the same job: check each before trusting the ranking.`,
  }),
  mutatesInput: (mutation: Mutation): Note => ({ code: 'mutates-input', message: MUTATIONS[mutation] }),
  spreadArray: (count: number): Note => ({
    code: 'spread-array',
    message: `The array was spread into ${count} arguments, more than the functions take. To pass it as one argument, wrap it: [[...]].`,
  }),
  lazyResult: (): Note => ({
    code: 'lazy-result',
    message:
      'Returned a generator that nothing ran, so only making it was timed. Consume it: (...args) => [...f(...args)].',
  }),
  spikes: (share: number, durationMs: number): Note => ({
    code: 'uneven',
    message: `About ${Math.round(share * 100)}% of the cost comes from occasional expensive calls, such as GC or a rehash. They are included; ${longer(durationMs * 5)} averages more of them.`,
  }),
  drift: (factor: number): Note => ({
    code: 'uneven',
    message: `Calls got ${factor > 1 ? 'dearer' : 'cheaper'} as the run went on. State may be building up, or the engine was still optimising: reset state with {setup}, or raise {duration}.`,
  }),
  noisy: (durationMs: number): Note => ({
    code: 'noisy',
    message: `Timings varied widely: the machine may be busy, or the cost itself varies. Close other work, or try ${longer(durationMs * 4)}.`,
  }),
  fewSamples: (advice: { durationMs: number } | { calls: number }): Note => ({
    code: 'few-samples',
    message: `Too few batches fitted in the run, so the margin is rough. Try ${'calls' in advice ? `{calls: ${advice.calls}}` : longer(advice.durationMs)}.`,
  }),
  coarseClock: (stepMs: number, durationMs: number): Note => ({
    code: 'coarse-clock',
    message: `The clock moves in steps of ${Number(stepMs.toPrecision(3))} ms, which widens the margin. Browsers round it for privacy: try ${longer(durationMs * 4)}, or a cross-origin isolated page.`,
  }),
  hiddenTab: (): Note => ({
    code: 'hidden-tab',
    message:
      'The tab was hidden during the run, and browsers slow hidden tabs down. Run it again with the tab in view.',
  }),
};

export const BIND_HINT = 'It uses `this`: pass obj.method.bind(obj), or () => obj.method().';
