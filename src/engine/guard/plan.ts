import type { Copier } from '../../common/copies/copier.ts';
import type { Mutation } from '../findings.ts';

/**
 * How one function's calls are kept from changing the arguments. `list => list.length` gets the list itself.
 * `list => list.sort()` gets a copy each time. `point => point.x++` gets the instance, which is restored after each call.
 */
export interface CallPlan {
  readonly mutation?: Mutation;
  /** The objects that each call gets a copy of, along with all that hold them. */
  readonly copied: ReadonlySet<object>;
  /** The objects that are restored after each call. */
  readonly restored: ReadonlySet<object>;
}

export const AS_GIVEN: CallPlan = { copied: new Set(), restored: new Set() };

/** Whether the function is known to change its arguments, so that they are copied or restored. */
export const protectsArguments = ({ copied, restored }: CallPlan): boolean => copied.size + restored.size > 0;

/** The argument lists for the next calls. `copierFor` is set if each call must get a copy of its list. */
export interface Provision {
  lists: unknown[][];
  copierFor?: (list: unknown[]) => Copier;
}
