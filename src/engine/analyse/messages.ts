// Every note is declared here, with its text and the way in which its cause can bend the figure. The text says what
// was seen, and ends with one step to take. A report may put the function's name in place of a leading "It".
import { inQuotes } from '../../common/text/labels.ts';
import { roughTime } from '../../common/text/numbers.ts';
import { sentences, withCommas } from '../../common/text/wording.ts';
import type { Note, NoteCode } from '../../types/api.ts';
import { type Advice, COLD_COMMAND, RACE } from '../advice.ts';
import { BLOW_UP } from '../batches.ts';
import type { Disagreement, Findings, Mutation, OutsideState } from '../findings.ts';
import type { CallOutput, Measurement, Queued, QueueKind, Variation } from '../recording.ts';

/** A `minor` note is left out where the run has a verdict that its cause can't change. */
export type DeclaredNote = Note & { minor?: true };
type Traits = Omit<DeclaredNote, 'code' | 'message'>;

const READS_LOW: Traits = { bias: 'low' };
const READS_HIGH: Traits = { bias: 'high' };
const READS_EITHER: Traits = { bias: 'either' };
const HARMLESS: Traits = { harmless: true };
const MINOR: Traits = { minor: true };

const note = (code: NoteCode, traits: Traits, ...text: (string | undefined)[]): DeclaredNote => ({
  code,
  message: sentences(...text),
  ...traits,
});

const COPIED = 'It changes its arguments, so each call got an untimed fresh copy';

const roughCount = (count: number): string => withCommas(Number(count.toPrecision(1)));
const cutShort = (stopped: boolean): string => (stopped ? ', and its run was cut short' : '');

/** What to type for a run of `ms`. There is no `ms` where a longer run would not help, or is not safe. */
const longerRun = (ms: number | undefined, { duration }: Advice): string | undefined =>
  ms ? duration?.(Math.ceil(Number(ms.toPrecision(2)))) : undefined;
const tryText = (typed?: string): string | undefined => typed && `Try ${typed}.`;

const MUTATIONS: Record<Mutation | 'cold', [Traits, seen: string, step?: 'sameInput' | 'freshInput']> = {
  copied: [HARMLESS, `${COPIED}.`, 'sameInput'],
  cold: [
    READS_HIGH,
    `${COPIED}. New data is not in the processor's cache, so the copies slowed it.`,
    'sameInput',
  ],
  restored: [
    HARMLESS,
    'It changes its arguments, so they were restored after each call. Its calls were timed one by one, which blurs costs under 200 ns.',
  ],
  'restored-this': [
    HARMLESS,
    'It changes this, which was restored after each call. Its calls were timed one by one, which blurs costs under 200 ns.',
  ],
  'rival-restored-this': [
    READS_HIGH,
    'It changes this, which was restored after each call, so it could keep no cache there.',
    'freshInput',
  ],
  overwrites: [
    HARMLESS,
    'It overwrites a DOM node that it was passed, and the node stays as the last call left it.',
  ],
  'not-copied': [
    HARMLESS,
    'It changes its arguments, and copyArgs is off, so later calls saw changed data. That is fair if it only overwrites them.',
  ],
  irreversible: [
    READS_EITHER,
    "It changes an argument in a way that can't be undone, so each call would meet what the last one left.",
    'freshInput',
  ],
  'used-up': [
    READS_EITHER,
    'It was passed an iterator, which was used up, so later calls found it empty.',
    'freshInput',
  ],
  unattributed: [
    READS_EITHER,
    'The arguments changed during the run: a function may alter them on rare calls, or other code did.',
    'freshInput',
  ],
};

const QUEUES: Record<QueueKind, [leftBehind: string, step: string]> = {
  promises: ['promises', 'Return or await them, as in Promise.all(list.map(work)).'],
  microtasks: [
    'microtasks',
    'Return a promise for the work: new Promise((done) => queueMicrotask(() => done(work()))).',
  ],
  timers: ['timers', 'Return a promise for the work: new Promise((done) => setTimeout(() => done(work()))).'],
  writes: [
    'writes to a stream',
    'Return a promise for the write, as in new Promise((done) => stream.write(data, done)).',
  ],
  requests: ['requests or messages', 'Return a promise for the answer.'],
};

const NO_BYTES = {
  queued: 'Measuring its memory would leave more work in the queue. Wait for that work first.',
  unsupported:
    "This host doesn't tell how much memory is in use. Try Node, or Chromium on a page served over HTTP.",
  unsteady:
    'It allocates different amounts from call to call, or garbage collection spoilt each reading. Try a smaller input.',
  reset:
    "What {reset} allocates can't be told from what the call does. Use {inputs: () => [makeOne()]} in its place.",
};

function stateText(state: OutsideState, { guardState }: Advice): string {
  switch (state.sign) {
    case 'sorts':
      return `It sorts a list that it was not passed, so later calls got sorted data. ${guardState}`;
    case 'drains':
      return `It takes things out of a collection that it was not passed, so later calls may find it empty. ${guardState}`;
    case 'in-place':
      return `It works in place on a list that it was not passed, so later calls found the work done. ${guardState}`;
    case 'runs-dry':
      return `Its later calls returned ${state.later}, unlike the first, so it changes state that it was not passed. ${guardState}`;
    case 'alternates':
      return 'Its results vary from call to call on the same input, so it keeps state. If it shares a /g pattern, which keeps its lastIndex, drop the g.';
  }
}

/** How a replayed function differs from its calls in the app. */
type Unlikeness =
  { failed: true } | NonNullable<Measurement['unlikeLive']> | { liveMs: number; replayedMs: number };

function unlikeText(how: Unlikeness): string {
  if ('failed' in how) return 'worked in the app, but fails when replayed';
  if ('liveMs' in how)
    return `took ${roughTime(how.liveMs)} a call in the app, but ${roughTime(how.replayedMs)} when replayed`;
  const results =
    how.live === how.replayed
      ? 'one thing in the app, but another'
      : `${how.live} in the app, but ${how.replayed}`;
  return `returned ${results} when replayed on ${how.input}`;
}

// biome-ignore format: each note's code and traits stand on one line, with its text below
export const notes = {
  // Work that was not timed.
  floor({ gotArguments, returned }: Findings, { unfoldData }: Advice): Note {
    const steps = [!gotArguments && unfoldData, !returned && 'return the result'].filter(Boolean).join(' and ');
    return note('floor', {},
      'Too quick to tell from a blank function, so its time is an upper bound.',
      steps ? `The work is tiny or was optimised away: ${steps}, or do more per call.` : 'To see its cost, do more per call.');
  },
  tooFewToSee: (): Note => note('floor', {},
    'It made too few calls for the clock to see, so its time is an upper bound.'),
  tooQuickLive: (): Note => note('floor', {},
    'Its calls are too quick for the clock to see one by one, so its time is an upper bound.'),
  unusedResult: (): Note => note('unused-result', READS_LOW,
    'It never uses what its loop computes, so the engine may have emptied the loop. Add the results up and return the sum.'),
  lazyResult: (): Note => note('lazy-result', READS_LOW,
    'It returns an iterator that nothing runs, so only making it was timed. Run it to its end, as in return [...iterator].'),
  queued: ({ kind, stopped }: Queued): Note => note('deferred-work', READS_LOW,
    `It leaves ${QUEUES[kind][0]} behind, so only the start of its work was timed${cutShort(stopped)}.`, QUEUES[kind][1]),
  leftover: (ms: number): Note => note('deferred-work', READS_LOW,
    `A function left promises behind, which ran for ${roughTime(ms)} after the timing. To count their work, use await timer.timeAsync(…).`),
  drained: (): Note => note('deferred-work', HARMLESS,
    "It leaves promises or microtasks behind. Their work is in the figure, but the function's callers don't wait for it. To have them wait, return or await it."),
  variation(variation: Variation, callMs: number, extraMs: number, { vary }: Advice): Note {
    const traits = { ...READS_LOW, maxBias: 1 + extraMs / callMs };
    if (variation === 'new-strings')
      return note('repeated-input', traits,
        `It takes ${roughTime(callMs)} on the very same string, but about ${roughTime(callMs + extraMs)} on an equal one made anew: the repeat is cached.`, vary);
    const [work, step] = variation === 'layout'
      ? ['layout', 'end each function with: document.body.offsetHeight']
      : ['joining the string that it returns', 'read each string before returning it: /^/.test(text)'];
    return note('deferred-work', traits,
      `It leaves ${work} for later: about ${roughTime(extraMs)} a call, on top of the ${roughTime(callMs)} timed. To count it, ${step}`);
  },
  firstCall: (firstMs: number, laterMs: number, { timeFirstCall }: Advice): Note => note('first-call', READS_LOW,
    `Its first call took ${roughTime(firstMs)} and later ones ${roughTime(laterMs)}, so the first did work that was not timed again.`, timeFirstCall),

  // State.
  mutatesInput(mutation: Mutation | 'cold', advice: Advice): Note {
    const [traits, seen, step] = MUTATIONS[mutation];
    return note('mutates-input', traits, seen, step && advice[step]);
  },
  partlyChecked: ({ freshInput }: Advice): Note => note('unchecked-input', {},
    'The arguments are too large to check in whole, so a change to them may have been missed and not undone. That matters only if a function changes them.', freshInput),
  outsideState: (state: OutsideState, advice: Advice): Note => note('shared-state', READS_EITHER,
    stateText(state, advice)),
  sharedSetup: (calls: number, { resetState }: Advice): Note => note('shared-state', READS_LOW,
    `It uses up the state that setup makes: about ${withCommas(calls)} calls shared each setup, and the first did far more work than the rest.`, resetState),
  growingState: ({ guardState }: Advice): Note => note('shared-state', READS_EITHER,
    'Shared state kept growing, so later calls met far more data than the first, and the run was cut short.', guardState),
  output({ kind, count, stopped }: CallOutput, { limitOutput }: Advice): Note {
    const [does, step] = kind === 'lines' ? ['logs', 'Take the logging out.'] : ['adds to the page', 'Have it remove what it adds.'];
    return note('side-effects', READS_EITHER,
      `It ${does} in every call, about ${roughCount(count)} ${kind} in all${cutShort(stopped)}.`, step, limitOutput);
  },
  interference: (beforeMs: number, afterMs: number, { isolate }: Advice): Note => note('interference', READS_EITHER,
    `It took ${roughTime(beforeMs)} before its rivals had run, and ${roughTime(afterMs)} after. They share code or data, so they slow each other.`, isolate),

  // Mistakes in the call.
  differentResult({ input, path, examples }: Disagreement): Note {
    const each = examples.map(({ name, text }) => `${inQuotes(name)} ${path ? 'has' : 'returned'} ${text}`);
    return note('different-result', {},
      `Results differ${input ? ` on ${input}` : ''}${path && ` at ${path}`}: ${each.join('; ')}. Check that they do the same job.`);
  },
  spreadArray: (count: number): Note => note('spread-array', READS_EITHER,
    `The array was spread into ${count} arguments, more than the functions take. To pass it as one argument, wrap it: [[...]].`),
  misplacedOptions: ({ placeOptions }: Advice): Note => note('misplaced-options', {},
    'An argument looks like options, but went to the functions.', placeOptions),
  missingCallback: ({ awaitCallback }: Advice): Note => note('missing-callback', READS_LOW,
    'It seems to take a callback, and got none, so at most its start was timed.', awaitCallback),
  missingArguments: ({ passData }: Advice): Note => note('wrong-arguments', READS_EITHER,
    'It takes an argument and got none, so it was timed on undefined.', passData),
  functionArgument: ({ callArgument }: Advice): Note => note('wrong-arguments', READS_EITHER,
    'The argument is a function that nothing called.', callArgument),
  wholeParams: (key: string): Note => note('wrong-arguments', READS_EITHER,
    `makeArgs gets one object that holds all the parameters, and it was used as one of them. Take it apart: ({${key}}) => [${key}].`),

  // Watching.
  unlikeLive: (name: string, how: Unlikeness): Note => note('unlike-live', READS_EITHER,
    `${inQuotes(name)} ${unlikeText(how)}. It may depend on an event, a cache, or state that has changed since.`, RACE),
  hasEffect: (effect: string): Note => note('side-effects', READS_EITHER,
    `${effect}, so the replay was stopped.`, RACE),
  throughWatch: (): Note => note('interference', READS_HIGH,
    'It calls itself through the watch, which slows it. Put the function itself back first.'),
  callsOriginal: (name: string): Note => note('interference', READS_EITHER,
    `It calls ${inQuotes(name)} on the object, which is the original. To recurse, it must call itself.`),
  sideBySide: (): Note => note('interference', READS_HIGH,
    "With shadow, async calls are under way together, so each was timed with some of the others' work. For their times, race without shadow."),
  moreCalls: (calls: number, margin: number): Note => note('few-samples', { ...READS_EITHER, maxBias: 1 + margin },
    `Not settled yet: the race needs about ${withCommas(Number(calls.toPrecision(calls < 20 ? 2 : 1)))} more calls.`),

  // Timing.
  warmingUp: (fall: number, longerMs: number | undefined, advice: Advice): Note => note('warming-up', { ...READS_HIGH, ...MINOR, maxBias: fall },
    'Its cost was still falling when time ran out, so it may settle lower.', tryText(longerRun(longerMs, advice)) ?? 'Run it again.'),
  // The rivals within one cell ran side by side, so this bears only on the growth from cell to cell.
  drifted: (factor: number): Note => note('warming-up', { ...READS_EITHER, ...HARMLESS, maxBias: factor },
    `Its first cell read ${factor.toFixed(1)}× apart at the start and at the end of the sweep, so it was still warming up or the machine changed its speed, and its growth is not known. Run it again.`),
  // State that carries over only adds to a figure. It may be too low as well if the function went on to pass a rival.
  rising(rise: number, fellBehind: boolean, longerMs: number | undefined, advice: Advice): Note {
    const [blewUp, longer] = [rise >= BLOW_UP, longerRun(longerMs, advice)];
    return note('uneven', { ...(blewUp || fellBehind ? READS_EITHER : READS_HIGH), ...(!blewUp && MINOR), maxBias: rise },
      'Its calls got slower as the run went on, so state may carry over between them.', advice.resetState, longer && `If it keeps none, try ${longer}.`);
  },
  spikes: (share: number): Note => note('uneven', {},
    `About ${Math.round(share * 100)}% of the cost comes from occasional expensive calls, such as garbage collection or a table that grows. They are included.`),
  rareSpikes: (share: number, maxBias: number, longerMs: number | undefined, advice: Advice): Note => note('uneven', { ...READS_EITHER, ...MINOR, maxBias },
    `It had rare slow batches, which make up about ${Math.round(share * 100)}% of its figure, and too few to tell how often they come.`, tryText(longerRun(longerMs, advice)) ?? 'Run it again.'),
  noisy: (longerMs: number | undefined, advice: Advice): Note => note('noisy', MINOR,
    'Timings varied widely: the machine may be busy, or the cost itself varies.', tryText(longerRun(longerMs, advice)) ?? 'Close other work.'),
  fewSamples: (longerMs: number | undefined, advice: Advice, calls?: number): Note => note('few-samples', MINOR,
    'The run held too few samples, so the margin is rough.', tryText(longerMs && calls ? `{calls: ${calls}}` : longerRun(longerMs, advice))),
  oneWorker: (luckyGap: number, { isolate }: Advice): Note => note('few-samples', MINOR,
    `Each function had one worker, and luck can put workers ${Math.round(100 * luckyGap)}% apart.`, isolate),
  fewFirstCalls: (): Note => note('few-samples', {},
    `This is mostly one first call, which varies widely. For the settled cost, leave out {calls}. To time first calls, use fresh processes: ${COLD_COMMAND}`),
  coarseClock: (stepMs: number, longerMs: number | undefined, advice: Advice): Note => note('coarse-clock', MINOR,
    `The clock moves in steps of ${Number(stepMs.toPrecision(3))} ms, which widens the margin. Browsers round it for privacy.`, advice.finerClock, tryText(longerRun(longerMs, advice))),
  debugger: ({ leaveDebugger }: Advice): Note => note('debugger', READS_HIGH,
    leaveDebugger),
  // A browser holds back a hidden tab's timers and frames. Its other work is slowed for all the rivals alike.
  hiddenTab: (awaited?: boolean): Note => note('hidden-tab', awaited ? READS_HIGH : HARMLESS,
    'The tab was hidden during the run, and browsers slow hidden tabs down. Run it again with the tab in view.'),
  unknownBytes: (why: keyof typeof NO_BYTES): Note => note('unknown-bytes', {},
    NO_BYTES[why]),
};
