// All that an adapter knows of the runner, and all that the runner knows of other tools.
import { type Callable, sourceOf, tagOf } from '../../../common/values/kind.ts';
import type { Sequence } from '../in-order.ts';

export const BRIDGE: symbol = Symbol.for('timer-js/adapters');

export type Mark = 'only' | 'skip' | undefined;
export type HookName = 'before' | 'after' | 'beforeEach' | 'afterEach';
export type Hook = () => unknown;

export interface Timed {
  fn: Callable;
  /** Around each batch. */
  setup?: Hook;
  teardown?: Hook;
}

/** What only a bench that is timed alone can have. */
export interface TimedAlone extends Timed {
  /** Around each call, untimed. */
  reset?: Hook;
  afterCall?: Hook;
  /** Makes each call's arguments, untimed. */
  inputs?: () => unknown;
}

export interface ToolBench extends Timed {
  name: string;
  /** Of its declaration. */
  stack: string;
  /** Its own set-up and clean-up, around one call of `time`. Benches that have any are timed one after another. If `skipsWarmUp`, it must not call the bench. */
  around?: (time: (timed: TimedAlone) => unknown, skipsWarmUp: boolean) => Sequence;
  /** Throws if a preview of its result shows that it meant something else to be measured. */
  vet?: (preview: string) => void;
}

export interface RunManner {
  rivals?: boolean;
  /** Set if the script goes on without waiting, so that the timing should end before the call does. */
  synchronous?: boolean;
}

export interface Bridge {
  suite(name: string, mark: Mark, body: Hook): void;
  bench(bench: ToolBench, mark: Mark): void;
  /** A body that calls `run`. The suites' `beforeEach` and `afterEach` run around it. */
  test(name: string, mark: Mark, body: Hook): void;
  /** Closing hooks run from the last to the first. `outermost` puts one at the start. */
  hook(name: HookName, hook: Hook, outermost?: boolean): void;
  /** Says that the file is a script, which calls `run` as it goes. */
  script(): void;
  /** One comparison. It is timed here and now if this process is for it, and is otherwise passed over. */
  run(path: string[], benches: ToolBench[], how?: RunManner): unknown;
  /** Says that the script is about to see a result, which it may save. */
  reporting(): void;
}

export const bridge = (): Bridge => (globalThis as Record<symbol, Bridge>)[BRIDGE] as Bridge;

/** A copy in which every number is NaN. One process's own figures would be no answer, and most are never measured in it. */
export function unmeasured<T>(result: T): T {
  bridge().reporting();
  if (typeof result === 'number') return Number.NaN as T;
  if (Array.isArray(result)) return result.map(unmeasured) as T;
  if (tagOf(result) !== 'Object') return result;
  return Object.fromEntries(
    Object.entries(result as object).map(([key, value]) => [key, unmeasured(value)]),
  ) as T;
}

export const zeros = (names: string): Record<string, number> =>
  Object.fromEntries(names.split(' ').map((name) => [name, 0]));

/** Whether no adapter has seen this part of a real package before, though one may be imported and one required. */
export function isFirst(part: object): boolean {
  return !Object.hasOwn(part, BRIDGE) && !!Object.defineProperty(part, BRIDGE, {});
}

export const here = (): string => new Error().stack ?? '';

// biome-ignore lint/suspicious/noControlCharactersInRegex: the escape character is what starts them
const COLOURS = /\x1b\[[\d;]*m/g;

export const nameOf = (name: unknown): string =>
  (typeof name === 'function' ? name.name || 'anonymous' : String(name)).replace(COLOURS, '').trim();

/** A function that throws. `fix` is a whole sentence. */
export const refusing = (what: string, fix: string) => (): never => {
  throw new Error(`timer-js does not support ${what}. ${fix}`);
};

/** Only where it matters, as a bound function costs a little more. */
export const boundTo = (self: object, fn: Callable): Callable =>
  /\bthis\b/.test(sourceOf(fn)) ? fn.bind(self) : fn;
