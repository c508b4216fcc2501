// Whether the rivals return the same, and where they part.

import { sharedLength } from '../../common/text/labels.ts';
import { ABSENT, firstDifference, sameResult } from '../../common/values/equal.ts';
import { isObject, tagOf } from '../../common/values/kind.ts';
import { preview, shorten } from '../../common/values/preview.ts';
import type { Results } from './results.ts';
import type { Dissent } from './types.ts';

const MAX_EXAMPLES = 4;
const MAX_VALUE_TEXT = 50;
const MAX_PATH = 80;
/** How much of a long string is shown before the place where it differs. */
const LEAD_IN = 12;

export const isSteady = ({ varies, lazy }: Results): boolean => !varies && !lazy;

export function differ(all: (Results | undefined)[]): boolean {
  const steady = all.filter((results) => results && isSteady(results)) as Results[];
  return steady.some(({ values }) => !sameResult(values[0], steady[0]?.values[0]));
}

/** Groups the comparable results by agreement: those that are steady and came from the same input. */
export function groupByAgreement(all: Results[]): Results[][] {
  const steady = all.filter(isSteady);
  const groups: Results[][] = [];
  for (const results of steady) {
    if (!sameResult(results.input, steady[0]?.input)) continue;
    const group = groups.find(([first]) => sameResult(first?.values[0], results.values[0]));
    if (group) group.push(results);
    else groups.push([results]);
  }
  return groups;
}

/** How each result that is not the majority's differs from the others. */
export function dissents(groups: Results[][], nameOf: (results: Results) => string): Map<Results, Dissent> {
  const leaders = [...groups].sort((a, b) => b.length - a.length).map(([first]) => first as Results);
  const [base, runnerUp] = leaders;
  if (!base || !runnerUp) return new Map();
  const contrasts = new Map(leaders.slice(1).map((other) => [other, contrast(base, other, nameOf)]));
  // Where the results differ as wholes, one note shows them all.
  const whole = [...contrasts.values()].every(({ path }) => path === '') && {
    path: '',
    examples: [...contrasts.values()]
      .flatMap(({ examples }, i) => examples.slice(i && 1))
      .slice(0, MAX_EXAMPLES),
  };
  const compared = groups.flat().length;
  return new Map(
    groups
      .filter((group) => group.length <= compared / 2)
      .flatMap((group) => {
        const dissent = whole || ((contrasts.get(group[0] as Results) ?? contrasts.get(runnerUp)) as Dissent);
        return group.map((results) => [results, dissent]);
      }),
  );
}

function contrast(base: Results, other: Results, nameOf: (results: Results) => string): Dissent {
  const sides = [base, other];
  const roots = sides.map(({ values }) => values[0]);
  let { path, values } = firstDifference(roots[0], roots[1]) ?? { path: '', values: roots };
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
    examples: sides.map((side, i) => ({ name: nameOf(side), text: texts[i] as string })),
  };
}
