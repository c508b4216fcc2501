// Whether the rivals return the same, and where they part.
import { groupBy } from '../../common/math.ts';
import { sharedLength } from '../../common/text/labels.ts';
import { ABSENT, firstDifference, sameResult } from '../../common/values/equal.ts';
import { isObject, tagOf } from '../../common/values/kind.ts';
import { preview, shorten } from '../../common/values/preview.ts';
import type { Disagreement } from '../findings.ts';

const MAX_EXAMPLES = 4;
const MAX_VALUE_TEXT = 50;
const MAX_PATH = 80;
/** How much of a long string is shown before the place where it differs. */
const LEAD_IN = 12;

/** A function's first result for the input that is being compared. */
export interface NamedResult {
  name: string;
  value: unknown;
}

/** How each answer that is not the majority's differs from the others, by its name. */
export function disagreements(answers: NamedResult[]): Map<string, Disagreement> {
  const groups = groupBy(
    answers,
    ({ value }) => answers.find((other) => sameResult(other.value, value)) as NamedResult,
  );
  const [base, ...others] = [...groups].sort((a, b) => b[1].length - a[1].length).map(([first]) => first);
  if (!base || others.length === 0) return new Map();
  const contrasts = others.map((other) => contrast(base, other));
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

function contrast(base: NamedResult, other: NamedResult): Disagreement {
  let { path, values } = firstDifference(base.value, other.value) ?? {
    path: '',
    values: [base.value, other.value],
  };
  const [a, b] = values;
  if (typeof a === 'string' && typeof b === 'string') {
    const at = sharedLength(a, b);
    if (at > MAX_VALUE_TEXT - LEAD_IN) {
      path += `.slice(${at - LEAD_IN})`;
      values = [a.slice(at - LEAD_IN), b.slice(at - LEAD_IN)];
    }
  }
  const texts = values.map((value) => {
    if (value === ABSENT) return 'no such key';
    // A date and its text would look alike.
    return `${isObject(value) && tagOf(value) === 'Date' ? 'the Date ' : ''}${preview(value, MAX_VALUE_TEXT)}`;
  });
  return {
    path: shorten(path, MAX_PATH),
    examples: [base, other].map(({ name }, i) => ({ name, text: texts[i] as string })),
  };
}
