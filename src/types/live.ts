// The plain data that watching hands to the engine, and that the Vite plugin's code hands to watching.
import type { FailedRow } from './rows.ts';

/** What the calls of a watched function took in the app. */
export interface LiveTimes {
  calls: number;
  totalMs: number;
  longestMs: number;
  /** Whether calls were under way at once, so that each was timed with some of the others' work. */
  overlapped: boolean;
}

/** What a call gave in the app. */
export interface LiveResult {
  digest: number;
  preview: string;
  /** The result itself, if it is an object that something still holds. */
  object?: object;
}

/** The calls that a replay repeats, each at the index of its input. */
export interface LiveCalls {
  times?: LiveTimes;
  receivers?: unknown[];
  results: (LiveResult | undefined)[];
}

/** One of the functions of a race. */
export interface Racer {
  name: string;
  /** Those that ended, well or not. */
  calls: number;
  elapsedMs: number;
  /** With `shadow`: its result for the first input. */
  preview: string;
  /** Set if it was taken out of the race. */
  error?: FailedRow['error'];
  /** With `shadow`: the first input on which its result was not the original's. */
  disagreement?: { input: string; path: string; examples: { name: string; text: string }[] };
}

export interface RaceRecord {
  /** The original comes first. */
  racers: Racer[];
  /** For each block, the ms of a call of each racer. It is NaN for one that sat out. */
  blocks: number[][];
  /** Neighbouring blocks are merged in a long race, and this is how many each stands for. */
  blockSize: number;
  /** Blocks that were timed with a debugger attached. They are no part of the others. */
  debugged?: Pick<RaceRecord, 'blocks' | 'blockSize'>;
  /** The app's calls. */
  calls: number;
  shadow: boolean;
  /** Whether racers were waited for side by side, so that each was timed with some of the others' work. */
  sideBySide: boolean;
  /** Set if the results were wanted and told nothing. */
  unchecked: boolean;
  /** With `shadow`: the calls that only the original got, and what was in the way of protecting the first. */
  unprotected?: { calls: number; obstacle: string };
  stepMs: number;
  readMs: number;
}

/** What a module's function consults before it runs its own code. */
export interface ModuleHook {
  /** Whether to hand the call over. */
  takes(): boolean;
  call(fn: (...args: unknown[]) => unknown, receiver: unknown, args: unknown[], newTarget?: object): unknown;
}

/** What a module tells of itself as it loads: its path, and for each function a setter of its hook, which returns it. */
export type LoadedModule = [
  file: string,
  functions: [name: string, setHook: (hook?: ModuleHook) => ((...args: unknown[]) => unknown) | undefined][],
];

/** The name of the global symbol under which loaded modules list themselves. */
export const MODULE_LIST = 'timer-js.modules';

/** The name of a hidden global that is true while any module is watched. Engines fold a global that has never changed. */
export const WATCHING_FLAG = '__timerWatching';
