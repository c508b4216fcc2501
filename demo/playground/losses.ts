// Whether leaving a comparison would lose it or its result, and the question that is asked then.
import { BLANK, STARTER, sameComparison, sameReport, type Work } from './comparison.ts';
import { findSaved } from './storage.ts';

/** What would go with `work`, which is called `what`, if only the saved comparisons and `others` were kept. */
export function lossOf({ comparison, result }: Work, what: string, ...others: Work[]): string | false {
  const saved = findSaved(comparison.name.trim());
  const twins = [saved, ...others].filter((one) => one && sameComparison(one.comparison, comparison));
  // A built-in example can be opened and run again, unless the user has made it theirs by saving it.
  const isBuiltIn = [BLANK, STARTER, ...EXAMPLES].some((one) => sameComparison(one, comparison));
  if (isBuiltIn && !twins.includes(saved)) return false;
  if (twins.length === 0) return what;
  return !!result && !twins.some((twin) => sameReport(twin?.result, result)) && 'the result of your last run';
}

/** `losses` name what would go, with `false` for what is safe. */
export function mayLose(...losses: (string | false)[]): boolean {
  const named = [...new Set(losses)].filter(Boolean);
  return named.length === 0 || confirm(`Discard ${named.join(', and ')}? That work is not saved.`);
}
