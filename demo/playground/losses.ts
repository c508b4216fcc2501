// Whether leaving a comparison would lose it, and the question that is asked then.
import { BLANK, type Comparison, STARTER, sameComparison } from './comparison.ts';
import { findSaved } from './storage.ts';

/** Whether it is built in, saved, or one of `others`. */
export function isKept(comparison: Comparison, ...others: Comparison[]): boolean {
  const saved = findSaved(comparison.name.trim())?.comparison;
  return [BLANK, STARTER, ...EXAMPLES, ...others, ...(saved ? [saved] : [])].some((one) =>
    sameComparison(one, comparison),
  );
}

/** `losses` name what would go, with `false` for what is safe. */
export function mayLose(...losses: (string | false)[]): boolean {
  const named = losses.filter(Boolean);
  return named.length === 0 || confirm(`Discard ${named.join(', and ')}? That work is not saved.`);
}
