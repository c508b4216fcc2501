// Whether the rivals return the same, and where they part.
import { groupBy } from '../../common/math.ts';
import { contrastOf } from '../../common/values/contrast.ts';
import { type Difference, firstDifference, sameResult } from '../../common/values/equal.ts';
import type { Disagreement } from '../findings.ts';

const MAX_EXAMPLES = 4;

/** A function's first result for the input that is being compared. */
export interface NamedResult {
  name: string;
  value: unknown;
}

/** How each answer that is not the majority's differs from the others, by its name. */
export function disagreements(answers: NamedResult[], isLive: boolean): Map<string, Disagreement> {
  const groups = groupBy(
    answers,
    ({ value }) => answers.find((other) => sameResult(other.value, value)) as NamedResult,
  );
  const [base, ...others] = [...groups].sort((a, b) => b[1].length - a[1].length).map(([first]) => first);
  if (!base || others.length === 0) return new Map();
  const contrasts = others.map((other) => contrast(base, other, isLive));
  // Where the results differ as wholes, one note shows them all.
  const whole = contrasts.every(({ path }) => path === '') && {
    path: '',
    examples: contrasts.flatMap(({ examples }, i) => examples.slice(i && 1)).slice(0, MAX_EXAMPLES),
  };
  return new Map(
    [...groups].flatMap(([first, group]) => {
      const own = whole || (contrasts[Math.max(0, others.indexOf(first))] as Disagreement);
      return group.length > answers.length / 2 ? [] : group.map(({ name }) => [name, own]);
    }),
  );
}

function contrast(base: NamedResult, other: NamedResult, isLive: boolean): Disagreement {
  const whole: Difference = { path: '', values: [base.value, other.value] };
  return contrastOf([base.name, other.name], firstDifference(...whole.values) ?? whole, isLive);
}
