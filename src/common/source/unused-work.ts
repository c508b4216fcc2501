// Finds loops that an optimiser may empty. Only the text can tell, because an emptied loop still takes time to count.
import { isRandom } from './effects.ts';
import type { Effect, Outline } from './outline.ts';
import { isOneOf } from './tokens.ts';

const isMath = (effect: Effect): boolean =>
  effect.root === 'Math' && effect.action === 'call' && !isRandom(effect);

/** Whether it loops over arithmetic that nothing uses. Any call outside `Math` may have an effect, and rules that out. */
export function discardsLoopWork(text: Outline): boolean {
  const { tokens, effects } = text;
  const isEmptyBody = (at: number): boolean => isOneOf(tokens[at], ';') || isOneOf(tokens[at + 1], '}');
  const hasLoop = text.placesOf('for', 'while').some((at) => !isEmptyBody(text.after(at + 1)));
  // A `return` may depend on the loop, unless it is a top-level statement that names no local variable.
  const returnsWork = (at: number): boolean =>
    !isOneOf(tokens[at - 1], ';', '}') ||
    !text.isTopLevel(at) ||
    tokens.slice(at).some(({ kind, text: name }) => kind === 'name' && text.locals.has(name));
  return (
    text.whole &&
    hasLoop &&
    effects.every(isMath) &&
    !text.has('new', '...', 'throw', 'await', 'yield') &&
    !text.placesOf('return').some(returnsWork)
  );
}
