// Signs that a function makes a change to its arguments that can't be undone, and that grows worse with every call.
import { type ObjectState, stateOf } from '../../common/copies/object-state.ts';
import type { Snapshot } from '../../common/copies/snapshot.ts';
import { sum } from '../../common/math.ts';
import { isChangingMethod, isPrivate } from '../../common/source/effects.ts';
import { type Effect, type Outline, outlineOf } from '../../common/source/outline.ts';
import { isObject, kindOf, markupOf, orElse, propertyOf } from '../../common/values/kind.ts';

/** Markup with something between its first two tags. */
const HAS_CONTENT = /^<[^>]*>(?!<\/|$)/;

/** Whether a DOM node has lost all its children, so that later calls have nothing to remove. */
export const wasEmptied = ({ source, items }: ObjectState): boolean =>
  HAS_CONTENT.test(items[0] as string) && !HAS_CONTENT.test(markupOf(source));

/** The length of the markup of the DOM nodes among the arguments. Overwriting a node leaves it the same from call to call. */
export function markupLengthIn({ states }: Snapshot): number {
  return sum([...states.values()].map(({ kind, source }) => (kind === 'node' ? markupOf(source).length : 0)));
}

/** Whether calling `owner[key]` seems to change state that no snapshot shows: a private field's, a closure's or a WeakMap's. */
function changesHiddenState(owner: object, key: string): boolean {
  const method = propertyOf(owner, key)?.value;
  const isOpaque = kindOf(owner) === 'opaque';
  if (typeof method !== 'function' || (isOpaque && stateOf(owner).hostCopy)) return false;
  const text = outlineOf(method);
  const isChange = (effect: Effect): boolean => effect.action !== 'call' || isChangingMethod(effect.key);
  if (text.native) return isChangingMethod(key) && isOpaque;
  if (text.effects.some((effect) => isPrivate(text, effect) && isChange(effect))) return true;
  // Only its name tells of a method that leaves the work to a private one, or that keeps its state in a closure.
  const usesPrivate = text.tokens.some((token) => token.text[0] === '#');
  return isChangingMethod(key) && (usesPrivate || Object.hasOwn(owner, key));
}

/** The objects among `args` and `receiver` on which the function calls such a method, as in `stack.push(1)` or `app.log.add(x)`. */
export function hiddenStateChangedBy(text: Outline, args: unknown[], receiver?: unknown): unknown[] {
  return text.effects.flatMap(({ action, root = '', key, start, at }) => {
    const path = text.between(start, at).split('.').slice(1, -1);
    const follow = (owner: unknown, name: string): unknown =>
      isObject(owner) && propertyOf(owner, name)?.value;
    const owner = orElse(
      () => path.reduce(follow, root === 'this' ? receiver : args[text.parameters.indexOf(root)]),
      undefined,
    );
    return action === 'call' && key && isObject(owner) && orElse(() => changesHiddenState(owner, key), false)
      ? owner
      : [];
  });
}
