// Stands in for the package `vitest`: the `bench` of versions up to 4, and the fixture of version 5.
import { type Callable, isObject, sourceOf } from '../../../../common/values/kind.ts';
import { currentProject } from '../../../protocol/vitest.ts';
import { bridge, type HookName, here, type Mark, nameOf, refusing } from '../bridge.ts';
import { benchFor, type RunOptions, resultOf, type TaskHooks, type TaskLike } from '../tinybench-task.ts';
import { titleFor } from './titles.ts';

// The way to load a file is chosen from its imports, and one by a computed name is not seen.
if (globalThis.process?.versions && !currentProject())
  throw new Error("vitest was imported out of sight. Add import 'vitest' to the benchmark file.");

/** `values` are those of `each` or `for`, to go before the body's other arguments. */
type Declare = (name: string, mark: Mark, body: Callable, options: object, values: unknown[]) => void;

const MARKS = { only: 'only', skip: 'skip', todo: 'skip' } as const;

/** Gives it `.skip`, `.each` and the rest. The options go before the body or after it. */
function chain(declare: Declare, mark?: Mark): Callable {
  const call = (name: unknown, rest: unknown[], values: unknown[] = []): void => {
    const body = rest.find((part) => typeof part === 'function') as Callable | undefined;
    const options = rest.find(isObject) ?? {};
    const own = Object.entries(MARKS).find(([key]) => options[key] === true)?.[1];
    if (body) declare(nameOf(name), own ?? mark, body, options, values);
  };
  const table =
    (spread: boolean) =>
    (cases: unknown[]) =>
    (name: unknown, ...rest: unknown[]) => {
      if ('raw' in cases) refusing('a table in a template', 'Pass an array of objects.')();
      for (const [i, item] of cases.entries())
        call(titleFor(nameOf(name), item, i), rest, spread && Array.isArray(item) ? item : [item]);
    };
  const members: Record<string, () => unknown> = {
    only: () => chain(declare, mark ?? 'only'),
    skip: () => chain(declare, 'skip'),
    todo: () => chain(declare, 'skip'),
    skipIf: () => (skips: unknown) => chain(declare, skips ? 'skip' : mark),
    runIf: () => (runs: unknown) => chain(declare, runs ? mark : 'skip'),
    each: () => table(true),
    for: () => table(false),
    extend: () => refusing('test.extend', 'Make the fixtures in the test, or in beforeAll.'),
    ...Object.fromEntries(
      ['concurrent', 'sequential', 'shuffle', 'fails'].map((key) => [key, () => chain(declare, mark)]),
    ),
  };
  return Object.defineProperties(
    (name: unknown, ...rest: unknown[]) => call(name, rest),
    Object.fromEntries(Object.entries(members).map(([key, get]) => [key, { get }])),
  );
}

/** The `bench` that a test gets. One made by `from` stands for a stored result, and has nothing to time. */
function fixture(): Callable {
  type Registration = Partial<TaskLike> & { name: string };
  const run = async (all: Registration[], options: RunOptions = {}): Promise<void> => {
    const tasks = all.filter((task): task is TaskLike => !!task.fn);
    await bridge().run(
      [],
      tasks.map((task) => benchFor(task, options)),
    );
  };
  const register = (task: Registration): object => ({
    ...task,
    run: (options?: RunOptions) => run([task], options).then(() => resultOf(task.name)),
  });
  const bench: Callable = (name, ...rest) => {
    const fn = rest.find((part) => typeof part === 'function') as Callable;
    return register({
      name: nameOf(name),
      fn,
      opts: (rest.find(isObject) ?? {}) as TaskHooks,
      stack: here(),
    });
  };
  return Object.assign(bench, {
    from: (name: unknown) => register({ name: nameOf(name) }),
    async compare(...parts: object[]): Promise<object> {
      await run(
        parts.filter((part) => 'run' in part) as never[],
        parts.find((part) => !('run' in part)),
      );
      return { get: resultOf };
    },
  });
}

/** A hook that comes first may return its own clean-up. */
function opening(name: HookName, closing: HookName): (hook: Callable) => void {
  return (hook) => {
    let cleanUp: unknown;
    bridge().hook(name, async () => {
      cleanUp = await hook({});
    });
    bridge().hook(closing, () => typeof cleanUp === 'function' && cleanUp(), true);
  };
}

export const describe: Callable = chain((name, mark, body, _, values) =>
  bridge().suite(name, mark, () => body(...values)),
);

export const bench: Callable = chain((name, mark, fn, options) =>
  bridge().bench(benchFor({ name, fn, opts: {}, stack: here(), bench: options } as TaskLike, options), mark),
);

/** What a test's context holds besides `bench`. */
export const context: Record<string, unknown> = {};

export const test: Callable = chain((name, mark, body, _, values) => {
  // Any other is an ordinary test, which `vitest bench` up to version 4 leaves out too.
  const mayBench = body.length > values.length && /^[^{]*\(\s*[\w$]|\bbench\b/.test(sourceOf(body));
  if (!mayBench) return;
  bridge().test(name, mark, async () => {
    const finishers: Callable[] = [];
    const skipped = {};
    const skip = (condition: unknown = true): void => {
      if (condition) throw skipped;
    };
    const own = {
      bench: fixture(),
      task: { name },
      skip,
      onTestFinished: (hook: Callable) => finishers.unshift(hook),
    };
    try {
      await body(...values, { ...context, ...own, onTestFailed() {}, async annotate() {} });
    } catch (thrown) {
      if (thrown !== skipped) throw thrown;
    } finally {
      for (const finish of finishers) await finish();
    }
  });
});

export const beforeAll: (hook: Callable) => void = opening('before', 'after');
export const beforeEach: (hook: Callable) => void = opening('beforeEach', 'afterEach');
export const afterAll = (hook: Callable): void => bridge().hook('after', () => hook({}));
export const afterEach = (hook: Callable): void => bridge().hook('afterEach', () => hook({}));
export { describe as suite, test as it };

const HOOK_INSTEAD = 'Use beforeAll and afterAll.';
const BY_NAME = 'It works in a process, where vitest is installed.';
export const aroundAll: Callable = refusing('aroundAll', HOOK_INSTEAD);
export const aroundEach: Callable = refusing('aroundEach', HOOK_INSTEAD);
export const onTestFinished: Callable = refusing(
  'importing onTestFinished',
  "Take it from the test's context.",
);
export const inject = (key: string): unknown =>
  Reflect.get(currentProject()?.provided ?? refusing('inject here', BY_NAME)(), key);
export const expect: Callable = refusing('expect here', BY_NAME);
export const assert: Callable = refusing('assert here', BY_NAME);
export const vi: object = new Proxy({}, { get: refusing('vi here', BY_NAME) });
context.expect = expect;

// For `globals: true`, in a page too. Our own `beforeEach` and `afterEach` are there already.
for (const [name, value] of Object.entries({ describe, test, it: test, beforeAll, afterAll }))
  if (!(name in globalThis)) Reflect.set(globalThis, name, value);
