export type NoteCode =
  | 'floor'
  | 'different-result'
  | 'mutates-input'
  | 'unchecked-input'
  | 'shared-state'
  | 'spread-array'
  | 'misplaced-options'
  | 'missing-callback'
  | 'wrong-arguments'
  | 'lazy-result'
  | 'unused-result'
  | 'deferred-work'
  | 'first-call'
  | 'loader'
  | 'repeated-input'
  | 'side-effects'
  | 'interference'
  | 'unlike-live'
  | 'warming-up'
  | 'uneven'
  | 'noisy'
  | 'few-samples'
  | 'coarse-clock'
  | 'debugger'
  | 'unknown-bytes'
  | 'hidden-tab';

export interface Note {
  code: NoteCode;
  message: string;
  /** Which way the cause may have bent the row's figure: it reads too `low`, too `high`, or `either`. */
  bias?: 'low' | 'high' | 'either';
  /** With `bias`: the largest factor that the figure can be off by, where that is known. */
  maxBias?: number;
  /** Set on a warning whose cause can't have changed the winner. */
  harmless?: boolean;
}

interface RowBase {
  /** Unique within a run. */
  name: string;
  /** Timed calls. */
  calls: number;
  /** Test length. */
  elapsedMs: number;
  /** Gross ns per call of each batch. Neighbours are merged to keep at most 200. */
  samples: number[];
  /** What the function returned, in at most 200 characters. */
  preview: string;
  notes: Note[];
  /** The step of the clock that timed it. Older stored rows, and the runner's, lack it. */
  clockStepMs?: number;
  /** Only with the `setup` option: how many calls shared each run of it, on average. */
  callsPerSetup?: number;
  /** Only with the `memory` option: bytes allocated by one call, kept or not. Null where that can't be told. */
  bytesPerCall?: number | null;
  /** Only with the `vary` option: an example of the arguments that calls got. Null if nothing could be varied. */
  lookAlike?: string | null;
  /** The option `title`, or what a watch's rows are of. */
  title?: string;
  /** The engine that timed it, with its version. Older stored rows, and the runner's, lack it. */
  engine?: string;
  /** Only in a browser: where it was timed. An open DevTools moves a comparison to a worker if it can. */
  timedIn?: 'page' | 'worker';
  /** Only with a list of inputs, or from a watch: how many inputs there were. */
  inputCount?: number;
  /** True if nothing showed that the rivals do the same work, and false if a race's `shadow` compared them. */
  unchecked?: boolean;
}

interface Figures<T> {
  /** Cost with the overhead subtracted. With a `floor` note, the least cost that could have been seen. */
  nsPerCall: T;
  opsPerSec: T;
  /** What was subtracted. */
  overheadNs: T;
  /** Half-width of the 95% interval of `nsPerCall`, as a fraction. */
  margin: T;
  /** Cost divided by the fastest row's cost. */
  relative: T;
  /** Half-width of the 95% interval of `relative`, as a fraction. */
  relativeMargin: T;
  /** Ns behind the fastest row. For tiny functions it is surer than `relative`. Older stored rows lack it. */
  gapNs?: T;
}

export interface TimedRow extends RowBase, Figures<number> {
  /** `unsure`: something that could change the winner is in doubt, and a note says what. No row is then `fastest`. */
  verdict: 'fastest' | 'tied' | 'slower' | 'unsure';
  error?: undefined;
}

export interface FailedRow extends RowBase, Figures<null> {
  verdict: 'failed';
  error: { name: string; message: string; stack: string };
}

export type Row = TimedRow | FailedRow;

export type SweepRow = Row & {
  params: Record<string, unknown>;
  /** What a blank call cost in this cell, which shows the machine's speed at the time. */
  blankNs?: number;
};

type AnyArgs = any[];

/** A function, an array of functions, or an object of name to function. */
export type Functions<A extends AnyArgs = AnyArgs, R = unknown> =
  ((...args: A) => R) | readonly ((...args: A) => R)[] | { readonly [name: string]: (...args: A) => R };

/** An array is the argument list. Anything else is the one argument. */
export type Args<A extends AnyArgs = AnyArgs> =
  Readonly<A> | ([A[0]] extends A ? Exclude<A[0], readonly unknown[]> : never);

/** `AbortSignal` where the project's types have one, so that these compile without DOM or Node types too. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : { readonly aborted: boolean };

export interface Options<A extends AnyArgs = AnyArgs> {
  /** Wall-clock ms per function, including warm-up, calibration and making inputs. Default 1000. */
  duration?: number;
  /** Time exactly this many calls instead. */
  calls?: number;
  /** Replaces the arguments: a list of them to go through, or a function that makes each call's, untimed. */
  inputs?: readonly Args<A>[] | ((index: number) => Args<A> | PromiseLike<Args<A>>);
  /** Give each call a look-alike of the arguments: the same shapes and range, with other contents. */
  vary?: boolean;
  /** When a function changes its arguments, give every call an untimed copy. Default true. */
  copyArgs?: boolean;
  /** False for rivals that are meant to return different things. Default true. */
  checkResults?: boolean;
  /** Runs untimed before each batch of calls. For a step before each call, use `reset`. */
  setup?: () => unknown;
  /** Runs untimed after each batch, after a failure or an abort too. */
  teardown?: () => unknown;
  /** Runs untimed before every call. It may be async. */
  reset?: () => unknown;
  /** Functions get a last argument `done(error?, value?)`. */
  callback?: boolean;
  /** Ms that one async call may stay unsettled. Default 10000. */
  timeout?: number;
  /** Also measure the bytes that a call allocates, apart from the timing. */
  memory?: boolean;
  /** False keeps the comparison in the page when DevTools is open. Default true. */
  worker?: boolean;
  /** A heading for the output. */
  title?: string;
  /** Print nothing. */
  quiet?: boolean;
  /** Returns the time in ms. Default `performance.now`. */
  clock?: () => number;
  /** Aborts an async run, which rejects with the signal's reason. */
  signal?: Signal;
  /** Is told the share done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** Parameter name to the values that a sweep tries. */
export type Grid = { readonly [parameter: string]: readonly unknown[] };

export type FormatKind = 'text' | 'markdown' | 'csv' | 'json' | 'html';

type AnyCallable = (...args: AnyArgs) => unknown;
type Members<F> = F extends AnyCallable ? F : F extends readonly (infer M)[] ? M : F[keyof F];
type Returned<M> = M extends (...args: AnyArgs) => infer R ? (0 extends 1 & R ? unknown : R) : never;
type Hooks<O> = O[keyof O & ('setup' | 'teardown' | 'reset' | 'inputs')];
type ParametersOf<M> = [M] extends [(...args: infer A) => unknown] ? A : AnyArgs;
type WithoutDone<A> = A extends [...infer Rest, unknown] ? Rest : AnyArgs;

/** The arguments that suit all the functions. Where none declares any, or they clash, anything goes. */
type ArgsOf<F, O> = O extends { callback: true }
  ? WithoutDone<ParametersOf<Members<F>>>
  : [ParametersOf<Members<F>>] extends [[]]
    ? AnyArgs
    : ParametersOf<Members<F>>;

/** A promise when anything in the run is asynchronous, else the plain value. */
type PromisedIfAsync<T, Called, O> = O extends { callback: true }
  ? Promise<T>
  : [Extract<Returned<Called | Hooks<O>>, PromiseLike<unknown>>] extends [never]
    ? T
    : Promise<T>;

type Checked<F, O> = O & Options<ArgsOf<F, O>> & Record<Exclude<keyof O, keyof Options>, never>;
type Params<G extends Grid> = { -readonly [K in keyof G]: G[K][number] };
type Demo<Input> = (input?: Input, options?: Options) => Row[];

/** What a watched function's calls took. A figure that the clock can't give is null. */
export interface WatchReport {
  name: string;
  /** Calls that have ended, without those that the function made to itself. */
  calls: number;
  /** Those of them that threw or rejected. */
  errors: number;
  totalMs: number | null;
  meanMs: number | null;
  medianMs: number | null;
  p95Ms: number | null;
  maxMs: number | null;
  /** Only after `race`: the original and then its rivals. It is empty until each has been timed. */
  rows?: Row[];
  /** With `shadow`: the calls that no rival got, as their arguments or `this` could not be protected. */
  unshadowed?: number;
}

export interface RankedReport extends WatchReport {
  /** The time in the function itself: without waiting, and without the watched functions that it called. */
  selfMs: number;
  /** `selfMs` as a fraction of all the time that the page or process was busy. Null where that can't be known. */
  busyShare: number | null;
}

/** A watch on several functions. Its reports come slowest first, by `selfMs`. */
export interface RankingWatch {
  /** Prints the ranking so far. */
  report(): RankedReport[];
  /** Puts the functions back, and reports. */
  stop(): RankedReport[];
}

export interface RaceOptions {
  /** For functions with no effects: each call runs them all, and the app gets the original's outcome. */
  shadow?: boolean;
  /** With `shadow`: false for rivals that are meant to return different things. Default true. */
  checkResults?: boolean;
  /** A heading for the rows. */
  title?: string;
  /** Print nothing. The reports are still returned. */
  quiet?: boolean;
}

/** A getter is watched as a function that takes nothing. */
type AsFunction<M> = [Extract<M, AnyCallable | (new (...args: AnyArgs) => unknown)>] extends [never]
  ? 0 extends 1 & M
    ? M
    : () => M
  : M;

export interface Watch<W = AnyCallable> {
  /** The timed wrapper. */
  readonly fn: W;
  /** A fair sample of the argument lists, as they were at the call. Calls that threw are left out. */
  readonly inputs: ParametersOf<W>[];
  /** Prints the figures so far. */
  report(): WatchReport;
  /** Puts the method back, and reports. */
  stop(): WatchReport;
  /** Times the original and its rivals on the sample, each call with its `this`. Side effects repeat. */
  compare<const F extends Functions<ParametersOf<W>>, const O extends Options = Record<never, never>>(
    rivals?: F,
    options?: O & Omit<Options, 'inputs' | 'vary'>,
  ): PromisedIfAsync<Row[], W | Members<F>, O>;
  /** From now on each of the app's calls runs the original or a rival, picked at random. It returns the watch. */
  race(rivals: Functions<ParametersOf<W>>, options?: RaceOptions): Watch<W>;
}

export interface Timer {
  /** Times each function for about a second, prints a table, and returns a row per function. */
  timeFunction<const F extends Functions, const O extends Options = Record<never, never>>(
    fns: F,
    args?: NoInfer<Args<ArgsOf<F, O>>>,
    options?: Checked<F, O>,
  ): PromisedIfAsync<Row[], Members<F>, O>;
  /** The same, always a promise, yielding between batches so that the page stays alive. */
  timeAsync<const F extends Functions, const O extends Options = Record<never, never>>(
    fns: F,
    args?: NoInfer<Args<ArgsOf<F, O>>>,
    options?: Checked<F, O>,
  ): Promise<Row[]>;
  /** Times every combination in `grid`. `duration` defaults to 250 a cell. */
  sweep<const F extends Functions, G extends Grid, Made, const O extends Options = Record<never, never>>(
    fns: F,
    grid: G,
    makeArgs: (params: Params<G>) => Made,
    options?: Checked<F, O>,
  ): PromisedIfAsync<SweepRow[], Members<F> | (() => Made), O>;
  /** Times a method or a getter inside the running app, and keeps a sample of its calls. */
  watch<T extends object, K extends keyof T>(object: T, method: K): Watch<AsFunction<T[K]>>;
  /** The same for a function. The app must call the watch's `fn` in its place. */
  watch<W extends AnyCallable | (new (...args: AnyArgs) => unknown)>(fn: W): Watch<W>;
  /** The same for a module's function, as in `src/select.ts#filterSort`. It needs the Vite plugin. */
  watch(fileAndName: `${string}#${string}`): Watch;
  /** Ranks an object's methods and getters, or with the Vite plugin the functions of modules such as `src/**`. */
  watch(objectOrGlob: object | string): RankingWatch;
  /** Writes rows, or a watch's report, as text. */
  format(rows: readonly Row[] | WatchReport | readonly WatchReport[], kind?: FormatKind): string;
  /** Times a blank function given a short string directly. Nothing is subtracted. */
  overhead(options?: Options): Row[];
  /** Times a blank function given a short string in an argument array. Nothing is subtracted. */
  overheadArgArray(options?: Options): Row[];
  /** Built-in comparisons. */
  tests: {
    stringConcat: Demo<string>;
    stringRepeat: Demo<string>;
    sortComparators: Demo<number[]>;
    forMethods: Demo<number[]>;
    arrayScan: Demo<number[]>;
    stringCharParsing: Demo<string>;
    badCodeExamples: Demo<number[]>;
  };
  /** Prints one screen of usage. */
  help(): void;
  version: string;
}

declare const timer: Timer;
export default timer;
export declare const timeFunction: Timer['timeFunction'];
export declare const timeAsync: Timer['timeAsync'];
export declare const sweep: Timer['sweep'];
export declare const watch: Timer['watch'];
export declare const format: Timer['format'];
export declare const overhead: Timer['overhead'];
export declare const overheadArgArray: Timer['overheadArgArray'];
export declare const tests: Timer['tests'];
export declare const help: Timer['help'];
export declare const version: Timer['version'];
export {};
