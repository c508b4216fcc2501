// Collects what a benchmark file declares.
import { whatIs } from '../../common/text/wording.ts';
import { type Callable, isObject } from '../../common/values/kind.ts';
import { checkFunctions } from '../../engine/check/functions.ts';
import { checkOptions } from '../../engine/check/options.ts';
import type { BenchApi, BenchOptions, SuiteOptions } from '../../types/bench.ts';
import type { Bridge, HookName, Mark, ToolBench } from './adapters/bridge.ts';

const BENCH_OPTIONS = ['setup', 'teardown', 'reset'];
const OWN_SUITE_OPTIONS = ['args', 'grid', 'makeArgs', 'rivals', 'together', 'cold'];
const SUITE_OPTIONS = [
  ...OWN_SUITE_OPTIONS,
  'duration',
  'calls',
  'inputs',
  'vary',
  'copyArgs',
  'checkResults',
  'callback',
  'timeout',
  'memory',
  'clock',
  ...BENCH_OPTIONS,
];
const HOOKS: HookName[] = ['before', 'after', 'beforeEach', 'afterEach'];

export interface Declared<Options> {
  name: string;
  options: Options;
  fn: Callable;
  mark: Mark;
  stack: string;
  /** There if it is another tool's. */
  adapted?: ToolBench;
}

export interface Suite extends Declared<SuiteOptions> {
  benches: Declared<BenchOptions>[];
  suites: Suite[];
  tests: Suite[];
  hooks: Record<HookName, (() => unknown)[]>;
}

export function declaredFrom(adapted: ToolBench, mark?: Mark): Declared<BenchOptions> {
  const { name, fn, stack, setup, teardown } = adapted;
  return { name, fn, stack, mark, adapted, options: { setup, teardown } };
}

export function suiteFrom(declared: Partial<Declared<SuiteOptions>>): Suite {
  return {
    ...{ name: '', options: {}, fn: () => {}, mark: undefined, stack: '' },
    ...declared,
    benches: [],
    suites: [],
    tests: [],
    hooks: { before: [], after: [], beforeEach: [], afterEach: [] },
  };
}

function check(
  caller: string,
  accepted: string[],
  mark: Mark,
  [name, ...rest]: unknown[],
): Declared<SuiteOptions> {
  if (typeof name !== 'string' && typeof name !== 'number') {
    throw new TypeError(
      `${caller}: the name is ${whatIs(name)}, but must be a string or a number, as in ${caller}('name', () => {}).`,
    );
  }
  const label = `${caller} "${name}"`;
  if (typeof rest[0] === 'function' && rest.length > 1)
    throw new TypeError(`${label}: the options go before the function, as in ${caller}(name, options, fn).`);
  const [options = {}, fn = mark === 'skip' ? () => {} : undefined] = rest.length > 1 ? rest : [{}, rest[0]];
  if (!isObject(options) || Array.isArray(options))
    throw new TypeError(
      `${label}: the options are ${whatIs(options)}, not an object. Arguments go in a suite's {args}.`,
    );
  const unknown = Object.keys(options).find((key) => !accepted.includes(key));
  if (unknown) {
    const fix = SUITE_OPTIONS.includes(unknown)
      ? 'Give it to the suite.'
      : `The options are ${accepted.join(', ')}.`;
    throw new TypeError(`${label}: there is no option "${unknown}". ${fix}`);
  }
  checkOptions(
    label,
    Object.fromEntries(Object.entries(options).filter(([key]) => !OWN_SUITE_OPTIONS.includes(key))),
  );
  checkFunctions(label, { function: fn });
  return { name: String(name), options, fn: fn as Callable, mark, stack: new Error().stack ?? '' };
}

/** Puts `suite`, `bench` and the hooks in place, as globals and for `timer-js/bench`. */
export class Registry {
  private open?: Suite;
  readonly forAdapters: Omit<Bridge, 'script' | 'run' | 'reporting'> = {
    suite: (name, mark, fn) => this.current('describe').suites.push(suiteFrom({ name, mark, fn })),
    test: (name, mark, fn) => this.current('test').tests.push(suiteFrom({ name, mark, fn })),
    bench: (bench, mark) => this.current('bench').benches.push(declaredFrom(bench, mark)),
    hook: (name, hook, outermost) => this.current(name).hooks[name][outermost ? 'unshift' : 'push'](hook),
  };

  constructor() {
    const marked = (declare: (mark: Mark, args: unknown[]) => void) => {
      const variant =
        (mark: Mark) =>
        (...args: unknown[]) =>
          declare(mark, args);
      return Object.assign(variant(undefined), { only: variant('only'), skip: variant('skip') });
    };
    const hook = (name: HookName) => (fn: unknown) => {
      if (typeof fn !== 'function') throw new TypeError(`${name}: got ${whatIs(fn)}, not a function.`);
      this.current(name).hooks[name].push(fn as () => unknown);
    };
    const api = {
      suite: marked((mark, args) =>
        this.current('suite').suites.push(suiteFrom(check('suite', SUITE_OPTIONS, mark, args))),
      ),
      bench: marked((mark, args) =>
        this.current('bench').benches.push(check('bench', BENCH_OPTIONS, mark, args)),
      ),
      ...Object.fromEntries(HOOKS.map((name) => [name, hook(name)])),
    } as BenchApi;
    Object.assign(globalThis, api, { [Symbol.for('timer-js/bench')]: api });
  }

  /** The file itself is the outermost suite. */
  async collect(load: () => Promise<unknown>): Promise<Suite> {
    const root = suiteFrom({ fn: load });
    await this.fill(root);
    return root;
  }

  private async fill(suite: Suite): Promise<void> {
    this.open = suite;
    try {
      await suite.fn();
    } finally {
      this.open = undefined;
    }
    for (const child of suite.suites) if (child.mark !== 'skip') await this.fill(child);
  }

  private current(caller: string): Suite {
    if (this.open) return this.open;
    throw new Error(
      `${caller}: called after the file was loaded. Call it at the top level or in a suite's body.`,
    );
  }
}
