// What the runner's notes advise, in our own benchmark files, in other tools' files, and for --eval.
import { type Advice, CONSOLE_ADVICE } from '../../engine/advice.ts';
import { type BenchFile, INLINE_FILE } from './messages.ts';

export interface RunnerAdvice extends Advice {
  /** Where work goes that must be done before any bench. */
  setUpPlace: string;
  /** Time a bench that works only once. */
  firstCallOnly: string;
}

const SUITE: RunnerAdvice = {
  ...CONSOLE_ADVICE,
  passData: 'Give the suite {args: [data]}.',
  unfoldData: 'give the suite {args: [data]}',
  callArgument: 'If it makes the data, call it: {args: [make()]}.',
  placeOptions: 'Options go beside args, not in it.',
  awaitCallback: 'Give the suite {callback: true}.',
  guardState: 'Give the suite {args: [data]}, so that each call gets a copy.',
  sameInput: 'To time it on the same objects, give the suite {copyArgs: false}.',
  vary: 'If your strings vary, pass --vary.',
  timeFirstCall: 'To time first calls, pass --cold. Or clear the cache before each call with {reset}.',
  isolate: 'Run it without --together, so that each bench has its own process.',
  finerClock: '',
  raiseTimeout: "If it is just slow, raise the suite's {timeout}.",
  duration: (ms) => `--duration ${ms}`,
  setUpPlace: 'before(), or the top of the file',
  firstCallOnly: 'To time only that, give the suite {calls: 1}.',
};

/** There are flags here, but no options. */
const OTHER_TOOL: RunnerAdvice = {
  ...SUITE,
  passData: 'Have the bench read its data from a variable.',
  unfoldData: '',
  callArgument: 'If it makes the data, call it.',
  placeOptions: '',
  awaitCallback: 'Return a promise for the work.',
  guardState: 'Have each bench work on its own copy of the data, which is then timed too.',
  resetState: 'Have each call put it back as it was.',
  freshInput: 'Make the data inside the bench, where that is timed too.',
  sameInput: '',
  vary: 'If your strings vary, have the bench go through a list of them.',
  listInputs: 'Leave out --vary.',
  timeFirstCall: 'To time first calls, pass --cold.',
  limitOutput: '',
  raiseTimeout: 'If it is just slow, do less in each call.',
  setUpPlace: 'the top of the file',
  firstCallOnly: '',
};

const EXPRESSIONS: RunnerAdvice = {
  ...OTHER_TOOL,
  passData: 'Declare the data in --setup.',
  unfoldData: 'declare the data in --setup',
  guardState:
    'Declare the data with const in --setup, and name it in the expression, so that each call gets a copy.',
  freshInput: 'Make the data inside the expression, where that is timed too.',
  sameInput: 'To time it on the same objects, set them up as globalThis.data = ….',
  vary: SUITE.vary,
  setUpPlace: '--setup',
};

export function adviceFor({ file, adapted }: { file?: BenchFile; adapted?: boolean }): RunnerAdvice {
  return adapted ? OTHER_TOOL : file?.path.endsWith(INLINE_FILE) ? EXPRESSIONS : SUITE;
}
