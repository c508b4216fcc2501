// What a note or an error tells the reader to do. That depends on where they typed the code: the runner and the
// playground have tables of their own. Each entry is whole sentences, or empty where nothing can be done there.
import { inPage } from '../common/host/engine.ts';

export interface Advice {
  /** Give the functions an argument. */
  passData: string;
  /** A clause for the same, where constant data may have been optimised away. */
  unfoldData: string;
  /** The argument is a function. */
  callArgument: string;
  placeOptions: string;
  /** Let a function that takes a callback finish. */
  awaitCallback: string;
  /** Have outside data copied for each call. */
  guardState: string;
  /** Restore outside state between calls. */
  resetState: string;
  /** Give each call new arguments. */
  freshInput: string;
  /** Give each call the same arguments, though it changes them. */
  sameInput: string;
  vary: string;
  /** Use real inputs in place of look-alikes. */
  listInputs: string;
  /** Time the work that only a first call does. */
  timeFirstCall: string;
  /** Bound what the calls log, or add to the page. */
  limitOutput: string;
  /** Time each rival in several processes of its own. */
  isolate: string;
  /** Say that a debugger was attached, and how to get an answer. */
  leaveDebugger: string;
  finerClock: string;
  raiseTimeout: string;
  /** What to type for a longer run. */
  duration?: (ms: number) => string;
}

export const COLD_COMMAND = 'npx --no -- timer-js --cold -e "yourCode()"';

const APART_COMMAND = `npx --no -- timer-js --setup "import { a, b } from './rivals.js'" -e "a()" -e "b()"`;

export const RACE = "To time a rewrite on the app's own calls, use .race({ mine }).";

/** What differs for a replay, whose arguments are the app's. */
export const REPLAY_ADVICE: Partial<Advice> = {
  guardState: RACE,
  resetState: RACE,
  freshInput: RACE,
  vary: RACE,
};

/** `step` is what to do about it. */
export const devToolsAdvice = (step: string): string =>
  `These figures hold only with DevTools open, as it slows some code. ${step}`;

export const CONSOLE_ADVICE: Advice = {
  passData: 'Pass the data second: timeFunction(fns, [data]).',
  unfoldData: 'pass inputs as arguments',
  callArgument:
    'If it is a rival, list it: timeFunction([f, g]). If it makes the data, call it: timeFunction(fns, [make()]).',
  placeOptions: 'Options go third: timeFunction(fns, [], options).',
  awaitCallback: 'Pass {callback: true} as the third argument.',
  guardState: 'Pass the data as an argument, so that each call gets a copy.',
  resetState: 'Restore it before each call with the option {reset}.',
  freshInput: 'Make new arguments for each call with the option {inputs: () => [makeOne()]}.',
  sameInput: 'To time it on the same objects, pass {copyArgs: false}.',
  vary: 'If your strings vary, pass {vary: true}.',
  listInputs: 'List some inputs in place of vary: {inputs: [first, second]}.',
  timeFirstCall: `Undo that work before each call with the option {reset}. For an import, use fresh processes: ${COLD_COMMAND}`,
  limitOutput: 'Or choose how many calls to make, as in {calls: 100}.',
  isolate: `Time each in fresh processes: ${APART_COMMAND}`,
  leaveDebugger:
    'These figures hold only with a debugger attached, which slows some code. Run it without one.',
  finerClock: 'A cross-origin isolated page has a finer one.',
  raiseTimeout: 'If it is just slow, raise the option {timeout}.',
  duration: (ms) => `{duration: ${ms}}`,
};

/** The console's advice, with the `step` that gets an answer while a page has DevTools open. */
export const adviceWith = (step: string): Advice =>
  inPage() ? { ...CONSOLE_ADVICE, leaveDebugger: devToolsAdvice(step) } : CONSOLE_ADVICE;
