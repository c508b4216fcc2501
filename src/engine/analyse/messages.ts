// Every note in one place. Each says what was seen, the likely cause, and what to type next.
import { inQuotes } from '../../common/text/labels.ts';
import { timeText } from '../../common/text/numbers.ts';
import { withCommas } from '../../common/text/wording.ts';
import type { Note } from '../../types/api.ts';
import type { Disagreement, Findings, Mutation, OutsideState } from '../findings.ts';
import type { Intervention, QueueKind, Track } from '../recording.ts';

const INPUTS = '{inputs: () => [makeOne()]}';
const OWN_STATE = 'restore it before each call with {reset}, or make it anew with {inputs}';
const PASS_IT = `Pass the data as an argument, so that each call gets a copy. Or ${OWN_STATE}.`;
const TIME_ALONE =
  'Reload before each, and time it alone: timeFunction(one). The command-line runner does that for you.';
const coldCommand = (code = 'yourCode()'): string => `npx --no -- timer-js --cold -e "${code}"`;
const RACE = "To time a rewrite on the app's own calls, use .race({ mine }).";
const COPIED = 'Changes its arguments, so each call got an untimed fresh copy';

/** A duration to try, or nothing where a longer run would not help or is not safe. */
export type Longer = number | undefined;

const duration = (ms: number): string => `{duration: ${Math.ceil(Number(ms.toPrecision(2)))}}`;
const orTry = (ms: Longer): string => (ms ? `, or try ${duration(ms)}` : '');

const MUTATIONS: Record<Mutation | 'cold', string> = {
  copied: `${COPIED}. To time it on the same objects, pass {copyArgs: false}.`,
  cold: `${COPIED}. The copies slowed it, as the figure is for cold data. If it only overwrites them, pass {copyArgs: false}.`,
  'proxy-copied': `${COPIED}. A Proxy's copy is plain, so its traps were not timed. Pass {copyArgs: false}, or ${INPUTS}.`,
  'not-copied':
    'Changes its arguments, and copyArgs is off, so later calls saw changed data. That is fair if it only overwrites them.',
  uncopyable: `Changes an argument that can't be copied, so it could not be protected and later calls saw changed data. Restore it with {reset}, or make one for each call: ${INPUTS}.`,
  unprotected: `Changed an argument in a way that can't be undone, so it could not be protected. Make one for each call: ${INPUTS}.`,
  'used-up': `An argument is an iterator, so it was used up and later calls found it empty. Make one for each call: ${INPUTS}.`,
  unattributed: `The arguments changed during the run: a function may alter them on rare calls, or other code did. Make new ones for each call: ${INPUTS}.`,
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
  requests: [
    'requests or messages',
    'Return a promise for the answer, or take a callback and pass {callback: true}.',
  ],
};

const NO_BYTES = {
  queued: 'Weighing it would leave more work in the queue. Wait for that work first.',
  unsupported:
    "This host doesn't tell how much memory is in use. Try Node, or Chromium on a page served over HTTP.",
  unsteady:
    'Readings of its allocation did not agree: it varies, or a collection hit each one. Try a smaller input.',
  reset: `What a step before each call allocates can't be told from what the call does. Use ${INPUTS} in its place.`,
};

const LAST_INDEX = 'a shared /g pattern keeps its lastIndex. Drop the g';

function stateText(state: OutsideState): string {
  const changes = 'it changes state that it was not passed';
  switch (state.sign) {
    case 'sorts':
      return `Sorts in place, so ${changes}, and later calls got sorted data. ${PASS_IT}`;
    case 'drains':
      return `Takes things out of a collection, so ${changes}, and later calls may find it empty. ${PASS_IT}`;
    case 'in-place':
      return `Works in place on an outside list, so ${changes}, and later calls found the work done. ${PASS_IT}`;
    case 'settles':
      return `Later calls returned ${state.later}, unlike the first, so ${changes}. ${PASS_IT}`;
    default:
      return `Its results vary from call to call${state.sign === 'flickers' ? ", while a rival's don't" : ''}. It keeps state, as ${LAST_INDEX}, or ${OWN_STATE}.`;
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
  floor({ gotArguments, returned }: Findings): Note {
    const fixes = [!gotArguments && 'pass inputs as arguments', !returned && 'return the result']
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
  mutatesInput: (mutation: Mutation | 'cold'): Note => ({
    code: 'mutates-input',
    message: MUTATIONS[mutation],
    ...((mutation === 'copied' || mutation === 'not-copied') && { harmless: true }),
  }),
  partlyChecked: (): Note => ({
    code: 'unchecked-input',
    message: `The arguments are too large to check in whole, so a change to them may have been missed and not undone. If a function changes them, use ${INPUTS}.`,
  }),
  outsideState: (state: OutsideState): Note => ({ code: 'shared-state', message: stateText(state) }),
  sharedSetup: (calls: number): Note => ({
    code: 'shared-state',
    message: `About ${withCommas(calls)} calls shared each setup, and the first did far more work than the rest. To run it before every call, pass it as {reset}. Or make each call its own state: ${INPUTS}.`,
  }),
  spreadArray: (count: number): Note => ({
    code: 'spread-array',
    message: `The array was spread into ${count} arguments, more than the functions take. To pass it as one argument, wrap it: [[...]].`,
  }),
  misplacedOptions: (): Note => ({
    code: 'misplaced-options',
    message:
      'An argument looks like options, but went to the functions. Options go third: timeFunction(fns, [], options).',
  }),
  missingCallback: (): Note => ({
    code: 'missing-callback',
    message:
      'Seems to take a callback, and got none, so at most its start was timed. Pass {callback: true} as the third argument.',
  }),
  lazyResult: (): Note => ({
    code: 'lazy-result',
    message:
      'Returned an iterator that nothing ran, so only making it was timed. Consume it: (...args) => [...f(...args)].',
  }),
  missingArguments: (): Note =>
    wrongArguments(
      'Takes an argument and got none, so it was timed on undefined. Pass the data second: timeFunction(fns, [data]).',
    ),
  functionArgument: (): Note =>
    wrongArguments(
      'The argument is a function that nothing called. If it is a rival, list it: timeFunction([f, g]). If it makes the data, call it: timeFunction(fns, [make()]).',
    ),
  wholeParams: (key: string): Note =>
    wrongArguments(
      `makeArgs gets one object that holds all the parameters, and it was used as one of them. Take it apart: ({${key}}) => [${key}].`,
    ),
  unusedResult: (): Note => ({
    code: 'unused-result',
    message:
      'Nothing uses what its loop computes, so the engine may have emptied the loop. Add the results up and return the sum.',
  }),
  secondLook(change: Intervention, callMs: number, extraMs: number): Note {
    if (change === 'new-strings')
      return {
        code: 'repeated-input',
        message: `Takes ${roughTime(callMs)} on the very same string, but about ${roughTime(callMs + extraMs)} on an equal one made anew: the repeat is cached. If your strings vary, pass {vary: true}.`,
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
  firstCall: (firstMs: number, laterMs: number, code?: string): Note => ({
    code: 'first-call',
    message: `The first call took ${roughTime(firstMs)} and later ones ${roughTime(laterMs)}, so it did the work and the loop timed a cache. Clear the cache before each call with {reset}, or time first calls in fresh processes: ${coldCommand(code)}`,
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
  output: ({ kind, count, stopped }: NonNullable<Track['output']>): Note => ({
    code: 'side-effects',
    message: `Every call ${kind === 'lines' ? 'logs' : 'adds to the page'}, about ${withCommas(Number(count.toPrecision(1)))} ${kind} in all${stopped ? ', so its run was cut short' : ''}. Choose how many calls to make, as in {calls: 100}, or ${kind === 'lines' ? 'take the logging out' : 'clear up in {teardown}'}.`,
  }),
  growingState: (stopped: boolean): Note => ({
    code: 'shared-state',
    message: `Shared state kept growing, so later calls met far more data than the first${stopped ? ', and the run was cut short' : ''}. ${PASS_IT}`,
  }),
  interference: (beforeMs: number, afterMs: number): Note => ({
    code: 'interference',
    message: `Took ${roughTime(beforeMs)} before its rivals had run, and ${roughTime(afterMs)} after: they share code or data, which the engine tunes once for all. ${TIME_ALONE}`,
  }),
  sharedHelper: (name: string): Note => ({
    code: 'interference',
    message: `The tie may be false: a rival calls ${inQuotes(name)} too, and the engine compiles that once for all that it is given. ${TIME_ALONE}`,
    harmless: true,
  }),
  spikes: (share: number): Note => ({
    code: 'uneven',
    message: `About ${Math.round(share * 100)}% of the cost comes from occasional expensive calls, such as GC or a rehash. They are included.`,
  }),
  warmingUp: (longer: Longer): Note => ({
    code: 'warming-up',
    message: `The cost was still falling when time ran out, so it may settle lower. Run it again${orTry(longer)}.`,
  }),
  rising: (): Note => ({
    code: 'uneven',
    message: `Calls got dearer as the run went on. If state carries over between calls, ${OWN_STATE}.`,
  }),
  noisy: (longer: Longer): Note => ({
    code: 'noisy',
    message: `Timings varied widely: the machine may be busy, or the cost itself varies. Close other work${orTry(longer)}.`,
  }),
  fewSamples: (longer: Longer, calls?: number): Note => ({
    code: 'few-samples',
    message: `Too few batches fitted in the run, so the margin is rough.${longer ? ` Try ${calls ? `{calls: ${calls}}` : duration(longer)}.` : ''}`,
  }),
  coarseClock: (stepMs: number, longer: Longer): Note => ({
    code: 'coarse-clock',
    message: `The clock moves in steps of ${Number(stepMs.toPrecision(3))} ms, which widens the margin. Browsers round it for privacy: use a cross-origin isolated page${orTry(longer)}.`,
  }),
  debugger: (retyped?: string): Note => ({
    code: 'debugger',
    message: `An open debugger makes promises up to 50× dearer, which inflates this row. ${
      retyped
        ? `Paste this, close DevTools, and reopen it after the run: setTimeout(async () => ${retyped}, 5000)`
        : 'Run it again with this in front, close DevTools, and reopen it after the run: await new Promise((go) => setTimeout(go, 5000));'
    }`,
  }),
  unknownBytes: (why: keyof typeof NO_BYTES): Note => ({ code: 'unknown-bytes', message: NO_BYTES[why] }),
  hiddenTab: (): Note => ({
    code: 'hidden-tab',
    message:
      'The tab was hidden during the run, and browsers slow hidden tabs down. Run it again with the tab in view.',
  }),
};
