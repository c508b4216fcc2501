import type { Copier } from '../../common/copies/copier.ts';
import type { ObjectState } from '../../common/copies/object-state.ts';
import type { Snapshot } from '../../common/copies/snapshot.ts';
import type { Mutation } from '../findings.ts';

/** How one function is to be called. The guard makes it, and the measuring only hands it back. */
export interface CallPlan {
  /** Whether each call gets a copy of its arguments. */
  readonly copies: boolean;
  /** Set if only some objects are copied. The rest are lent, so every batch must be checked. */
  readonly partial?: { copier: Copier; of: Snapshot };
  readonly mutation?: Mutation;
}

export const AS_GIVEN: CallPlan = { copies: false };

/** What a plan comes to for the next calls. */
export interface Provision {
  /** The user's argument lists, or what stands in for them. */
  lists: unknown[][];
  /** Set if each call must get a copy. It gives the copier for one of the lists. */
  copierFor?: (list: unknown[]) => Copier;
}

/** How some calls ended. */
export interface CallsEnd {
  failure?: object;
  /** Whether other code may have run during them. */
  interleaved?: boolean;
}

/** What calls did to their arguments. */
export interface Damage {
  /** The objects that the function changes, and that can be copied or put back. */
  changed: ObjectState[];
  /** Set if a change to the caller's data remains. */
  left?: Extract<Mutation, 'uncopyable' | 'not-copied' | 'unprotected' | 'unattributed'>;
}
