/** What was done about a function that changes its arguments. */
export type Mutation =
  'copied' | 'proxy-copied' | 'not-copied' | 'uncopyable' | 'unprotected' | 'used-up' | 'unattributed';

/** How a result differs from its rivals': where, and what each has there. */
export interface Dissent {
  path: string;
  examples: { name: string; text: string }[];
}

/** The sign that state from outside the arguments changes what later calls do. */
export type OutsideState =
  { sign: 'sorts' | 'drains' | 'flickers' | 'pattern' } | { sign: 'settles'; later: string };

/** How the calls under a check ended. */
export interface Ending {
  failed: boolean;
  /** If so, other code may have run during them. */
  awaited: boolean;
}

/** The guard, as one function's calls meet it. */
export interface FunctionGuard {
  /** Whether each call needs an argument list of its own. */
  readonly fresh: boolean;
  /** Roughly what such a list weighs. */
  readonly argumentBytes: number;
  /** Whether the next batch must be checked, whatever that costs. */
  readonly needsCheck: boolean;
  /** Why the function must not be called with so many arguments, if it mustn't. */
  refusal(argumentCount: number): Error | undefined;
  /** What the next call gets. */
  nextArguments(): unknown[];
  /** Checks take time, so the caller chooses which calls to put between these two. The first call must be. */
  beginCheck(): void;
  /** Returns whether the first call has to be made again. */
  endCheck(ending: Ending): boolean;
  /** With the `inputs` option, the arguments of the first call. */
  sawInput(args: unknown[]): void;
  /** Goes before `endCheck`, which may undo what a result points to. Without `look`, only what is quick to see is seen. */
  sawResult(result: unknown, look: boolean): void;
}

/** What was seen of one function, as plain data. */
export interface Findings {
  preview: string;
  /** Of a steady result, if one was asked for. */
  digest?: string;
  lazy: boolean;
  mutation?: Mutation;
  /** How many arguments an array was spread into, if that looks like a slip. */
  spreadCount?: number;
  partlyChecked: boolean;
  misplacedOptions: boolean;
  missingCallback: boolean;
  /** Set if its result is not that of most rivals. */
  dissent?: Dissent;
  outsideState?: OutsideState;
  /** Whether something may grow with every call. */
  mayAccumulate: boolean;
}
