// While we work, no watch records: a built-in that we use may be watched, and a replay repeats the app's calls.
import { orElse } from '../common/values/kind.ts';

export const ownWork = { depth: 0 };

export function asOwnWork<T>(work: () => T): T {
  ownWork.depth++;
  try {
    return work();
  } finally {
    ownWork.depth--;
  }
}

/** For work within one of the app's calls, which must never see an error of ours, even at the end of the stack. */
export function unnoticed<T>(work: () => T): T | undefined {
  return orElse(() => asOwnWork(work), undefined);
}

/** For calls of ours that a watch must take as the app's. */
export function asAppWork<T>(work: () => T): T {
  const { depth } = ownWork;
  ownWork.depth = 0;
  try {
    return work();
  } finally {
    ownWork.depth = depth;
  }
}
