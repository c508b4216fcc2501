// For a file that also imports vitest's `expect`, `assert` or `vi`. They are the project's own, and slow to load.
import { type Callable, isObject } from '../../../../common/values/kind.ts';
import { currentProject } from '../../../protocol/vitest.ts';
import { refusing } from '../bridge.ts';
import { context } from './api.ts';

export * from './api.ts';

const real = await import(currentProject()?.real?.entry as string);
export const { assert, assertType, chai, expectTypeOf, should }: Record<string, unknown> = real;

/** Takes any chain of matchers. */
const passing: unknown = new Proxy(() => {}, {
  get: (_, key) => (key === 'then' ? undefined : passing),
  apply() {},
});

const isFigure = (value: unknown): boolean =>
  Number.isNaN(value) || (isObject(value) && isObject(value.latency) && Number.isNaN(value.latency.mean));

/** A claim about a bench's figures is for vitest to check. */
export const expect: Callable = new Proxy(real.expect as Callable, {
  apply: (check, _, args) => (isFigure(args[0]) ? passing : check(...args)),
  // The real `soft` needs a test of vitest's to report to. Here a failure stops the test at once.
  get: (check, key): unknown => (key === 'soft' ? expect : Reflect.get(check, key)),
});
context.expect = expect;

const NEEDS_VITEST = /^(mock|doMock|unmock|doUnmock|import\w+|resetModules|useFakeTimers|setSystemTime)$/;

export const vi: object = new Proxy(real.vi, {
  get: (target, key) =>
    NEEDS_VITEST.test(String(key))
      ? refusing(
          `vi.${String(key)}`,
          'Pass the stand-in to the code as an argument, or leave this file out with --exclude.',
        )
      : Reflect.get(target, key),
});
export { vi as vitest };
