import type { LiveCalls } from '../../types/live.ts';
import type { Provision } from '../guard/plan.ts';
import type { Steps } from '../session/driver.ts';

/** Where one comparison's arguments come from. Every function gets the same input for the same index. */
export interface Supply {
  /** The user's own argument lists, which the guard protects. A pass goes through each of them once. */
  readonly lists: unknown[][];
  /** The `this` for each of them, if they have one. */
  readonly receivers?: unknown[];
  /** For a replay: what the original gave for each of them in the app. */
  readonly live?: Pick<LiveCalls, 'results'>;
  /** An argument list like those that calls get. */
  readonly typical: unknown[];
  /** Whether calls get different arguments. */
  readonly varies: boolean;
  /** Set if new arguments are made for each call: their rough size, and how many bytes of them may be held at once. */
  readonly made?: { bytes: number; maxHeldBytes?: number };
  /** On how many inputs, from the first, results are compared. */
  readonly compared: number;
  /**
   * Set if `inputs` gave each function another first input, as a random one does. Returns the first function's, if it
   * can be restored.
   */
  readonly firstAgain?: () => unknown[] | undefined;
  /** For the rows: an example of a look-alike, or null if there are none. */
  readonly lookAlike?: string | null;
  input(index: number, provision: Provision): unknown[] | Steps<unknown[]>;
  /** Describes an input for a message. Inputs that can't be made again have no description. */
  describe?(index: number): string | undefined;
  /** What to add to the error of a function that fails on a named input. */
  readonly advice?: string;
}

/** One of the user's own lists, or a copy of it. */
export function ownInput(index: number, { lists, copierFor }: Provision): unknown[] {
  const list = lists[index % lists.length] as unknown[];
  return copierFor ? list.map(copierFor(list).copy()) : list;
}
