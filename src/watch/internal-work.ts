// Marks the time in which our own code runs. No watch records then, since a built-in that we call may be watched, and a
// replay's calls are not the app's.
import { orElse } from '../common/values/kind.ts';

export const internalWork = { depth: 0 };

export function asInternalWork<T>(work: () => T): T {
  internalWork.depth++;
  try {
    return work();
  } finally {
    internalWork.depth--;
  }
}

/** Runs our code within one of the app's calls. Errors are dropped, as even a stack overflow in it must not reach the app. */
export function isolated<T>(work: () => T): T | undefined {
  return orElse(() => asInternalWork(work), undefined);
}

/** Has a watch record the calls that `work` makes, as it must while its overhead is measured. */
export function asAppCalls<T>(work: () => T): T {
  const { depth } = internalWork;
  internalWork.depth = 0;
  try {
    return work();
  } finally {
    internalWork.depth = depth;
  }
}
