// What notes advise in the playground, which has a set-up and two switches, but no options.
import { type Advice, COLD_COMMAND, devToolsAdvice } from '../../../src/engine/advice.ts';

export const PLAYGROUND_ADVICE: Advice = {
  passData: 'Declare input in the set-up.',
  unfoldData: 'declare the data as input in the set-up',
  callArgument: 'If it makes the data, call it: const input = make().',
  placeOptions: '',
  awaitCallback: 'Declare input in the set-up.',
  guardState: 'Declare the data as input in the set-up, so that each call gets a copy.',
  resetState: 'Keep that state in input, so that each call gets a copy.',
  freshInput: 'Make the data inside the case, where that is timed too.',
  sameInput: 'To time it on the same objects, give them another name than input.',
  vary: 'If your strings vary, tick "Vary the input".',
  listInputs: 'Untick "Vary the input".',
  timeFirstCall: `Clear the cache at the start of the case, or time first calls from a terminal: ${COLD_COMMAND}`,
  limitOutput: '',
  isolate: 'To time each in several fresh processes, choose "Download benchmark file", and run that.',
  leaveDebugger: devToolsAdvice('Close it, and run again.'),
  finerClock: 'Run it again to confirm a small gap.',
  raiseTimeout: 'If it is just slow, do less in each call.',
};
