// Which functions may run by themselves for a while, before the next is first called.
import type { Outline } from '../../../common/source/outline.ts';
import { isOneOf } from '../../../common/source/tokens.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';

/** Of its duration. Small functions are compiled by then. */
export const SOLO_SHARE = 0.06;
/** It makes at least this many batches, on any clock, and the last of them stand for its cost. */
export const SOLO_BATCHES = 12;

const mayReturn = (text: Outline): boolean =>
  !text.whole || text.has('return') || (text.isArrow && !isOneOf(text.tokens[text.bodyAt + 1], '{'));

/**
 * Whether its rivals' first calls will meet the state that its own did. One that returns nothing may be growing what a
 * rival returns, which shows only against that rival's early calls.
 */
export function keepsState(runner: BatchRunner, all: BatchRunner[]): boolean {
  const { results, output } = runner;
  const unseen = results.last === undefined && all.some((rival) => rival !== runner && mayReturn(rival.text));
  return !unseen && !results.varies && !output?.seen && !all.some(({ mayGrow }) => mayGrow);
}
