import type { LiveCalls } from '../../../types/live.ts';
import { supplyFor } from '../../arguments/supplies.ts';
import type { Supply } from '../../arguments/supply.ts';
import type { Hooked } from '../../check/options.ts';
import { Guard } from '../../guard/guard.ts';
import type { Session } from '../../session/session.ts';
import type { Subject } from './timing.ts';

/** What the functions of one comparison share. */
export interface SharedState {
  session: Session;
  supply: Supply;
  guard: Guard;
  /** The reset that ran last, if no call or other hook has run since. */
  freshReset?: () => unknown;
}

export function sharedBy(
  subjects: Subject[],
  session: Session,
  args: unknown[],
  live?: LiveCalls,
): SharedState {
  const has = (hook: keyof Hooked): boolean => [session.settings, ...subjects].some((owner) => owner[hook]);
  const reset = has('reset') || subjects.some(({ afterCall }) => afterCall);
  const hooked = { setup: has('setup'), teardown: has('teardown'), reset };
  const supply = supplyFor(session, args, live);
  return { session, supply, guard: new Guard(supply.lists, session, hooked, supply.receivers) };
}
