import { isThenable } from '../../common/values/kind.ts';

/** Code that yields what it would await. */
export type Sequence<T = void> = Generator<unknown, T, unknown>;

/** Runs it without leaving the present call, until it yields a promise. A script's `suite.run()` may not wait. */
export function inOrder<T>(sequence: Sequence<T>, step = sequence.next()): T | Promise<T> {
  while (!step.done && !isThenable(step.value)) step = sequence.next(step.value);
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(
    (value) => inOrder(sequence, sequence.next(value)),
    (error) => inOrder(sequence, sequence.throw(error)),
  );
}
