import type { Grid, Options } from './index.cjs';

type AnyFunction = (...args: any[]) => unknown;

type Shared =
  | 'duration'
  | 'calls'
  | 'inputs'
  | 'vary'
  | 'copyArgs'
  | 'checkResults'
  | 'setup'
  | 'teardown'
  | 'reset'
  | 'callback'
  | 'timeout'
  | 'memory'
  | 'clock';

/** Nested suites inherit these. */
export interface SuiteOptions<G extends Grid = Grid> extends Pick<Options, Shared> {
  /** Goes to every bench. An array is the argument list. */
  args?: unknown;
  /** Parameter name to the values to try. */
  grid?: G;
  /** Turns one combination from `grid` into arguments. */
  makeArgs?: (params: { -readonly [K in keyof G]: G[K][number] }) => unknown;
  /** False for unrelated benches, which are neither ranked nor expected to agree. */
  rivals?: boolean;
  /** Time the benches in one process, where each would otherwise get its own. */
  together?: boolean;
  /** Time the first calls, each time in a fresh process or page. `calls` is then the most that one makes. */
  cold?: boolean;
}

export type BenchOptions = Pick<Options, 'setup' | 'teardown' | 'reset'>;

interface DeclareSuite {
  (name: string | number, body: () => unknown): void;
  <G extends Grid>(name: string | number, options: SuiteOptions<G>, body: () => unknown): void;
}

interface DeclareBench {
  (name: string | number, fn: AnyFunction): void;
  (name: string | number, options: BenchOptions, fn: AnyFunction): void;
}

type DeclareHook = (hook: () => unknown) => void;

interface BenchApi {
  /** The benches directly in a suite are one comparison. */
  suite: DeclareSuite & { only: DeclareSuite; skip: DeclareSuite };
  bench: DeclareBench & { only: DeclareBench; skip: DeclareBench };
  /** Runs before the suite, in each process. */
  before: DeclareHook;
  /** Runs after the suite, in each process. */
  after: DeclareHook;
  /** Runs before each batch of the suite's benches. For each call, use the option `reset`. */
  beforeEach: DeclareHook;
  /** Runs after each batch of the suite's benches. */
  afterEach: DeclareHook;
}

export declare const after: BenchApi['after'];
export declare const afterEach: BenchApi['afterEach'];
export declare const before: BenchApi['before'];
export declare const beforeEach: BenchApi['beforeEach'];
export declare const bench: BenchApi['bench'];
export declare const suite: BenchApi['suite'];
export {};
