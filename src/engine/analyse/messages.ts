// Every note in one place. Each says what was seen and the likely cause, and ends with what to do.
import { inQuotes } from '../../common/text/labels.ts';
import { timeText } from '../../common/text/numbers.ts';
import { sentences, withCommas } from '../../common/text/wording.ts';
import type { Note } from '../../types/api.ts';
import { type Advice, coldCommand } from '../advice.ts';
import type { Disagreement, Findings, Mutation, OutsideState } from '../findings.ts';
import type { Intervention, QueueKind, Track } from '../recording.ts';

const RACE = "To time a rewrite on the app's own calls, use .race({ mine }).";
const COPIED = 'Changes its arguments, so each call got an untimed fresh copy';

/** A duration to try, or nothing where a longer run would not help or is not safe. */
export type Longer = number | undefined;

const durationText = (ms: Longer, { duration }: Advice): string | undefined =>
  ms ? duration?.(Math.ceil(Number(ms.toPrecision(2)))) : undefined;

function orTry(ms: Longer, advice: Advice): string {
  const longer = durationText(ms, advice);
  return longer ? `, or try ${longer}` : '';
}

const tryText = (typed?: string): string => (typed ? `Try ${typed}.` : '');

const MUTATIONS: Record<Mutation | 'cold', [seen: string, fix?: 'sameInput' | 'freshInput']> = {
  copied: [`${COPIED}.`, 'sameInput'],
  cold: [`${COPIED}. The copies slowed it, as new data is not in the processor's cache.`, 'sameInput'],
  'proxy-copied': [`${COPIED}. A Proxy's copy is plain, so its traps were not timed.`, 'sameInput'],
  'not-copied': [
    'Changes its arguments, and copyArgs is off, so later calls saw changed data. That is fair if it only overwrites them.',
  ],
  uncopyable: [
    "Changes an argument that can't be copied, so it could not be protected and later calls saw changed data.",
    'freshInput',
  ],
  unprotected: [
    "Changed an argument in a way that can't be undone, so it could not be protected.",
    'freshInput',
  ],
  'used-up': ['An argument is an iterator, so it was used up and later calls found it empty.', 'freshInput'],
  unattributed: [
    'The arguments changed during the run: a function may alter them on rare calls, or other code did.',
    'freshInput',
  ],
};

/** What was left, and how to wait for it. */
const QUEUES: Record<QueueKind, [left: string, fix: string]> = {
  promises: ['promises', 'Return or await them, as in Promise.all(list.map(work)).'],
  microtasks: [
    'microtasks',
    'Return a promise for the work: new Promise((done) => queueMicrotask(() => done(work()))).',
  ],
  timers: [
    'timers',
    'Clear them, or return a promise for the work: new Promise((done) => setTimeout(() => done(work()))).',
  ],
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

function stateText(state: OutsideState, { guardState, resetState }: Advice): string {
  switch (state.sign) {
    case 'sorts':
      return `Sorts a list that it was not passed, so later calls got sorted data. ${guardState}`;
    case 'drains':
      return `Takes things out of a collection that it was not passed, so later calls may find it empty. ${guardState}`;
    case 'in-place':
      return `Works in place on a list that it was not passed, so later calls found the work done. ${guardState}`;
    case 'settles':
      return `Later calls returned ${state.later}, unlike the first, so it changes state that it was not passed. ${guardState}`;
    default:
      return `Its results vary from call to call${state.sign === 'flickers' ? ", while a rival's don't" : ''}. If it shares a /g pattern, which keeps its lastIndex, drop the g. Otherwise it keeps state of its own. ${resetState}`;
  }
}

/** How a replayed original parted from its live calls. */
type Unlikeness =
  { failed: true } | NonNullable<Track['unlikeLive']> | { liveMs: number; replayedMs: number };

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

const roughTime = (ms: number): string => timeText(ms * 1e6, 0.09);
const wrongArguments = (message: string): Note => ({ code: 'wrong-arguments', message });

export const notes = {
  floor({ gotArguments, returned }: Findings, { unfoldData }: Advice): Note {
    const fixes = [!gotArguments && unfoldData, !returned && 'return the result']
      .filter(Boolean)
      .join(' and ');
    const cause = fixes
      ? `The work is tiny or was optimised away: ${fixes}, or do more per call.`
      : 'To see its cost, do more per call.';
    return {
      code: 'floor',
      message: `Too quick to tell from a blank function, so its time is an upper bound. ${cause}`,
    };
  },
  tooFewToSee: (): Note => ({
    code: 'floor',
    message: 'It made too few calls for the clock to see, so its time is an upper bound.',
  }),
  differentResult: ({ input, path, examples }: Disagreement): Note => ({
    code: 'different-result',
    message: `Results differ${input ? ` on ${input}` : ''}${path && ` at ${path}`}: ${examples.map(({ name, text }) => `${inQuotes(name)} ${path ? 'has' : 'returned'} ${text}`).join('; ')}. Check that they do the same job.`,
  }),
  mutatesInput(mutation: Mutation | 'cold', advice: Advice): Note {
    const [seen, fix] = MUTATIONS[mutation];
    return {
      code: 'mutates-input',
      message: sentences(seen, fix && advice[fix]),
      ...((mutation === 'copied' || mutation === 'not-copied') && { harmless: true }),
    };
  },
  partlyChecked: ({ freshInput }: Advice): Note => ({
    code: 'unchecked-input',
    message: `The arguments are too large to check in whole, so a change to them may have been missed and not undone. That matters only if a function changes them. ${freshInput}`,
  }),
  outsideState: (state: OutsideState, advice: Advice): Note => ({
    code: 'shared-state',
    message: stateText(state, advice),
  }),
  sharedSetup: (calls: number, { resetState }: Advice): Note => ({
    code: 'shared-state',
    message: `About ${withCommas(calls)} calls shared each setup, and the first did far more work than the rest, as it used up the state. ${resetState}`,
  }),
  spreadArray: (count: number): Note => ({
    code: 'spread-array',
    message: `The array was spread into ${count} arguments, more than the functions take. To pass it as one argument, wrap it: [[...]].`,
  }),
  misplacedOptions: ({ placeOptions }: Advice): Note => ({
    code: 'misplaced-options',
    message: sentences('An argument looks like options, but went to the functions.', placeOptions),
  }),
  missingCallback: ({ awaitCallback }: Advice): Note => ({
    code: 'missing-callback',
    message: `Seems to take a callback, and got none, so at most its start was timed. ${awaitCallback}`,
  }),
  lazyResult: (): Note => ({
    code: 'lazy-result',
    message:
      'Returned an iterator that nothing ran, so only making it was timed. Run it to its end, as in return [...iterator].',
  }),
  missingArguments: ({ passData }: Advice): Note =>
    wrongArguments(`Takes an argument and got none, so it was timed on undefined. ${passData}`),
  functionArgument: ({ callArgument }: Advice): Note =>
    wrongArguments(`The argument is a function that nothing called. ${callArgument}`),
  wholeParams: (key: string): Note =>
    wrongArguments(
      `makeArgs gets one object that holds all the parameters, and it was used as one of them. Take it apart: ({${key}}) => [${key}].`,
    ),
  unusedResult: (): Note => ({
    code: 'unused-result',
    message:
      'Nothing uses what its loop computes, so the engine may have emptied the loop. Add the results up and return the sum.',
  }),
  secondLook(change: Intervention, callMs: number, extraMs: number, { vary }: Advice): Note {
    if (change === 'new-strings')
      return {
        code: 'repeated-input',
        message: `Takes ${roughTime(callMs)} on the very same string, but about ${roughTime(callMs + extraMs)} on an equal one made anew: the repeat is cached. ${vary}`,
      };
    const [work, line] =
      change === 'layout'
        ? ['layout', 'end each function with: document.body.offsetHeight']
        : ['joining the string that it returns', 'read each string before returning it: /^/.test(text)'];
    return {
      code: 'deferred-work',
      message: `Leaves ${work} for later: about ${roughTime(extraMs)} a call, on top of the ${roughTime(callMs)} timed. To count it, ${line}`,
    };
  },
  firstCall: (firstMs: number, laterMs: number, advice: Advice, code?: string): Note => ({
    code: 'first-call',
    message: `The first call took ${roughTime(firstMs)} and later ones ${roughTime(laterMs)}, so it did the work and the loop timed a cache. ${advice.timeFirstCall(code)}`,
  }),
  fewFirstCalls: (): Note => ({
    code: 'few-samples',
    message: `This is mostly one first call, which varies widely. For the settled cost, leave out {calls}. To time first calls, use fresh processes: ${coldCommand()}`,
  }),
  queued: ({ kind, stopped }: NonNullable<Track['queued']>): Note => ({
    code: 'deferred-work',
    message: `Leaves ${QUEUES[kind][0]} behind, so only the start of its work was timed${stopped ? ', and its run was cut short' : ''}. ${QUEUES[kind][1]}`,
  }),
  drained: (): Note => ({
    code: 'deferred-work',
    message:
      "Leaves promises or microtasks behind. Their work is in the figure, but the function's callers don't wait for it. To have them wait, return or await it.",
    harmless: true,
  }),
  growingApp: ({ count, stopped }: NonNullable<Track['output']>): Note => ({
    code: 'shared-state',
    message: `Its calls keep adding to the app's state, about ${withCommas(Number(count.toPrecision(1)))} items in all${stopped ? ', so its run was cut short' : ''}. Reload the app to be rid of them. ${RACE}`,
  }),
  unlikeLive: (name: string, how: Unlikeness): Note => ({
    code: 'unlike-live',
    message: `${inQuotes(name)} ${unlikeText(how)}. It may depend on an event, a cache, or state that has changed since. ${RACE}`,
  }),
  moreCalls: (calls: number): Note => ({
    code: 'few-samples',
    message: `It needs about ${withCommas(Number(calls.toPrecision(calls < 20 ? 2 : 1)))} more calls to tell. Go on using the app, and then call .report().`,
  }),
  tooQuickLive: (): Note => ({
    code: 'floor',
    message: 'Its calls are too quick for the clock to see one by one, so its time is an upper bound.',
  }),
  sideBySide: (): Note => ({
    code: 'interference',
    message:
      "With shadow, async calls are under way together, so each was timed with some of the others' work. For their times, race without shadow.",
  }),
  output: ({ kind, count, stopped }: NonNullable<Track['output']>, { limitOutput }: Advice): Note => ({
    code: 'side-effects',
    message: sentences(
      `Every call ${kind === 'lines' ? 'logs' : 'adds to the page'}, about ${withCommas(Number(count.toPrecision(1)))} ${kind} in all${stopped ? ', so its run was cut short' : ''}. ${kind === 'lines' ? 'Take the logging out' : 'Have it remove what it adds'}.`,
      limitOutput,
    ),
  }),
  growingState: (stopped: boolean, { guardState }: Advice): Note => ({
    code: 'shared-state',
    message: `Shared state kept growing, so later calls met far more data than the first${stopped ? ', and the run was cut short' : ''}. ${guardState}`,
  }),
  interference: (beforeMs: number, afterMs: number, { isolate }: Advice): Note => ({
    code: 'interference',
    message: `Took ${roughTime(beforeMs)} before its rivals had run, and ${roughTime(afterMs)} after. They share code or data, so they slow each other. ${isolate}`,
  }),
  sharedHelper: (name: string, { isolate }: Advice): Note => ({
    code: 'interference',
    message: `The tie may be false: a rival calls ${inQuotes(name)} too, with other data, which can slow it for both. ${isolate}`,
    harmless: true,
  }),
  spikes: (share: number): Note => ({
    code: 'uneven',
    message: `About ${Math.round(share * 100)}% of the cost comes from occasional expensive calls, such as garbage collection or a table that grows. They are included.`,
  }),
  warmingUp: (longer: Longer, advice: Advice): Note => ({
    code: 'warming-up',
    message: `The cost was still falling when time ran out, so it may settle lower. Run it again${orTry(longer, advice)}.`,
  }),
  rising: ({ resetState }: Advice): Note => ({
    code: 'uneven',
    message: `Calls got slower as the run went on, so state may carry over between them. ${resetState}`,
  }),
  noisy: (longer: Longer, advice: Advice): Note => ({
    code: 'noisy',
    message: `Timings varied widely: the machine may be busy, or the cost itself varies. Close other work${orTry(longer, advice)}.`,
  }),
  fewSamples: (longer: Longer, advice: Advice, calls?: number): Note => ({
    code: 'few-samples',
    message: sentences(
      'The run held too few samples, so the margin is rough.',
      tryText(longer && calls ? `{calls: ${calls}}` : durationText(longer, advice)),
    ),
  }),
  coarseClock: (stepMs: number, longer: Longer, advice: Advice): Note => ({
    code: 'coarse-clock',
    message: sentences(
      `The clock moves in steps of ${Number(stepMs.toPrecision(3))} ms, which widens the margin. Browsers round it for privacy.`,
      advice.finerClock,
      tryText(durationText(longer, advice)),
    ),
  }),
  debugger: ({ leaveDebugger }: Advice): Note => ({ code: 'debugger', message: leaveDebugger }),
  slowedWinner: (): Note => ({
    code: 'debugger',
    message: 'An attached debugger may have slowed it, so its lead may be larger.',
    harmless: true,
  }),
  unknownBytes: (why: keyof typeof NO_BYTES): Note => ({ code: 'unknown-bytes', message: NO_BYTES[why] }),
  hiddenTab: (): Note => ({
    code: 'hidden-tab',
    message:
      'The tab was hidden during the run, and browsers slow hidden tabs down. Run it again with the tab in view.',
  }),
};
