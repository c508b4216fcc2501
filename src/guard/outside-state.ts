// Signs that later calls do other work than the first, because of state that was not passed as an argument.
import { sameResult } from '../values/equal.ts';
import { isSteady } from './agreement.ts';
import type { Results } from './results.ts';
import type { Source } from './source.ts';
import type { OutsideState } from './types.ts';

/** Code that may put things back before it starts. */
const RESETS = /(shuffle|finishCopy|reset|random|reverse|restore)\w*\(|\.set\(|]\s*=(?!=)/i;
/** As in `return quickSort(list)`. It captures all that follows the bracket, and the list's name. */
const RETURNED_SORTER = /(?:^\s*(?:=>)?|\breturn)\s*[\w$.]*sort[\w$]*\((\s*([a-z_$][\w$]*)\s*[,)].*)/is;

interface Context {
  rivals: Results[];
  returnsArgument: boolean;
  /** Whether there is a `setup`. */
  refilled: boolean;
}

export function outsideState(
  source: Source,
  results: Results,
  { rivals, returnsArgument, refilled }: Context,
): OutsideState | undefined {
  if (refilled && source.emptiesOutside) return { sign: 'drains' };
  if (/random\w*\(/i.test(source.body)) return undefined;
  if (sortsAgain(source, results, returnsArgument)) return { sign: 'sorts' };
  const { settledOn } = results;
  if (settledOn) return { sign: 'settles', later: settledOn };
  const takes = source.outsideCalls('shift|pop').some(({ mentions }) => mentions === 1);
  if (takes && results.saysNothing && !/push|unshift/.test(source.body)) return { sign: 'drains' };
  // Any other call may finishCopy it again, and an immutable collection's methods return a new one.
  if (source.emptiesOutside && source.calls < 2 && (results.saysNothing || results.last === true))
    return { sign: 'drains' };
  if (!results.alternates) return undefined;
  const steadyTwin = rivals.some(
    (rival) => isSteady(rival) && results.values.some((value) => sameResult(value, rival.values[0])),
  );
  const sharedPattern = source
    .outsideCalls('test|exec')
    .some(({ rest }) => /^\s*([\w$]+|"")\s*\)\s*;?\s*}?$/.test(rest) && !/\+\+|\+=/.test(source.body));
  return steadyTwin || sharedPattern ? { sign: steadyTwin ? 'flickers' : 'pattern' } : undefined;
}

function sortsAgain(source: Source, results: Results, returnsArgument: boolean): boolean {
  const { body } = source;
  const helperAt = body.search(/sort(?!ed)[\w$]*\(/i);
  if (helperAt < 0 || RESETS.test(body.slice(0, helperAt))) return false;
  if (results.reusedList && !returnsArgument) return !/memo|cache/i.test(body);
  // A sorter that returns nothing can only work in place.
  const [, rest = '', list] = RETURNED_SORTER.exec(body) ?? [];
  if (list && results.last === undefined && endsWithCall(rest) && !source.declares(list)) return true;
  // `lib.sort(list)` looks like `list.sort(compare)`, but returns a new list.
  const ownArgument = (rest: string): boolean =>
    source.parameters.includes(/^\s*([\w$]*)/.exec(rest)?.[1] as string);
  const returned = ({ at, rest }: { at: number; rest: string }): boolean =>
    /(^|=>|return)\s*$/.test(body.slice(0, at)) && endsWithCall(rest);
  return source.outsideCalls('sort').some((call) => !returned(call) && !ownArgument(call.rest));
}

/** Whether nothing follows the call whose arguments `rest` starts with. */
function endsWithCall(rest: string): boolean {
  let depth = 1;
  let at = 0;
  for (; depth > 0 && at < rest.length; at++) depth += Number(rest[at] === '(') - Number(rest[at] === ')');
  return /^[\s;}]*$/.test(rest.slice(at));
}

/** Whether something outside the function may grow with every call. */
export function mayAccumulate(source: Source): boolean {
  return source.outsideCalls('push|unshift|add|set|append\\w*|prepend|insert\\w*|on').length > 0;
}
