// Finds loops that an optimiser may empty. Only the text can tell: such a loop still takes time to count.
import { isRandom } from './effects.ts';
import type { Effect, Outline } from './outline.ts';
import { isOneOf, words } from './tokens.ts';

/** Built-ins that optimisers know to have no effect, and drop. `parseInt`, `JSON.parse` and the like always run. */
const DROPPABLE = words(
  'at charAt charCodeAt codePointAt endsWith forEach has includes indexOf isArray isFinite isInteger isNaN slice startsWith substring toLowerCase toUpperCase',
);

const isMath = (effect: Effect): boolean =>
  effect.root === 'Math' && effect.action === 'call' && !isRandom(effect);

/** Whether it has a loop whose work nothing uses. A call that we don't know may do anything, so it rules that out. */
export function discardsLoopWork(text: Outline): boolean {
  const { tokens, effects } = text;
  const bodies = text.placesOf('for', 'while').map((at) => text.after(at + 1));
  const works = (at: number): boolean => !isOneOf(tokens[at], ';') && !isOneOf(tokens[at + 1], '}');
  const callsBack = ({ key, at }: Effect): boolean =>
    key === 'forEach' && text.startsFunction(at + 1) && !isOneOf(tokens[text.after(at) - 3], '{');
  if (!text.whole || !(bodies.some(works) || text.has('do') || effects.some(callsBack))) return false;
  const standsAlone = ({ start, at }: Effect): boolean =>
    (bodies.includes(start) || isOneOf(tokens[start - 1], '{', ';')) &&
    isOneOf(tokens[text.after(at)], ';', '}');
  const inLoop = ({ start }: Effect): boolean => bodies.some((at) => start >= at && start < text.after(at));
  if (effects.some((effect) => isMath(effect) && inLoop(effect) && standsAlone(effect))) return true;
  const droppable = (effect: Effect): boolean =>
    isMath(effect) ||
    (effect.action === 'call' &&
      DROPPABLE.includes(effect.key ?? effect.root) &&
      (effect.key !== 'forEach' || callsBack(effect)));
  // Only a last statement that names none of its variables returns nothing that the loop decided.
  const returnsWork = (at: number): boolean =>
    !isOneOf(tokens[at - 1], ';', '}') ||
    !text.isTopLevel(at) ||
    tokens.slice(at).some(({ kind, text: name }) => kind === 'name' && text.locals.has(name));
  return (
    effects.every(droppable) &&
    !text.has('new', '...', 'throw', 'await', 'yield') &&
    !text.placesOf('return').some(returnsWork)
  );
}
