// Finds out whether a function changes its arguments, without harm to the data or to the function's speed.
// A copy of an object may have another hidden class, and one call on such copies slows all later calls.
// So ordinary objects are lent as they are, and a change to them is undone. A function that is async, or whose text
// shows a change that can't be undone, gets a whole copy at once.
import { Copier, leastCopier } from '../../common/copies/copier.ts';
import { hasChanged, type ObjectState, stateOf } from '../../common/copies/object-state.ts';
import { startsAsyncWork } from '../../common/source/calling.ts';
import { mayReshape } from '../../common/source/effects.ts';
import type { Outline } from '../../common/source/outline.ts';
import { orElse } from '../../common/values/kind.ts';
import type { Steps } from '../session/driver.ts';
import type { Originals } from './originals.ts';
import type { CallsEnd, Damage } from './plan.ts';

/** Calls the function on these arguments. Nearly always it is needed only once. */
type Call = (args: unknown[]) => Steps<CallsEnd>;

export function* firstCall(originals: Originals, text: Outline, call: Call): Steps<Damage> {
  const { snapshot, args } = originals;
  const { settings } = originals.session;
  if (!settings.copyArgs) return yield* onOriginals(originals, call, 'not-copied');
  const keys = [...snapshot.copyable.values()].flatMap(({ properties }) => properties.map(([key]) => key));
  const cautious =
    settings.callback ||
    text.tokens[0]?.text === 'async' ||
    startsAsyncWork(text) ||
    mayReshape(text, new Set(keys).add('length'));
  const copier = cautious ? Copier.of(snapshot.copyable) : leastCopier(snapshot);
  const copy = copier.copy();
  const first = yield* call(copier.size > 0 ? args.map(copy) : args);
  const changed = copier.changesIn(copy);
  const inOriginals = snapshot.changes();
  const lent = inOriginals.filter((state) => !state.shared && !copier.copies(state));
  // A change to an original that was copied came by another way, such as a closure.
  const left = lent.length < inOriginals.length ? 'uncopyable' : undefined;
  if (lent.length > 0) return yield* takeBack(originals, call, lent, first, { changed, left });
  // The copy may be at fault: it is not in the caller's WeakMap, say.
  const retry = first.failure && !first.interleaved && copier.size > 0 && changed.length === 0 && !left;
  return retry ? yield* onOriginals(originals, call, 'uncopyable') : { changed, left };
}

function* onOriginals({ snapshot, args }: Originals, call: Call, ifChanged: Damage['left']): Steps<Damage> {
  yield* call(args);
  const changes = snapshot.changes();
  return { changed: [], left: changes.some(({ shared }) => shared) ? 'uncopyable' : changes[0] && ifChanged };
}

/** Undoes changes to the lent objects, once a call on copies has shown that they are the function's own. */
function* takeBack(
  originals: Originals,
  call: Call,
  lent: ObjectState[],
  first: CallsEnd,
  { changed, left }: Damage,
): Steps<Damage> {
  const { snapshot, args } = originals;
  const beyondUndoing: Damage = { changed: [], left: 'uncopyable' };
  let own = lent;
  if (first.interleaved || !(first.failure || snapshot.bulk)) {
    const asLeft = first.interleaved ? [] : lent.flatMap(({ source }) => orElse(() => [stateOf(source)], []));
    const copier = first.interleaved ? Copier.of(snapshot.copyable) : leastCopier(snapshot, lent);
    const copy = copier.copy();
    const second = yield* call(args.map(copy));
    // The object has state or ties that its copy lacks, and undoing a part of a change would break it.
    if (second.failure && !first.failure) {
      yield* call(args);
      return beyondUndoing;
    }
    if (asLeft.some((state) => hasChanged(state))) return beyondUndoing;
    if (first.interleaved) {
      // Changes that the second call did not repeat are other code's, and must not be undone.
      const repeated = new Set(copier.changesIn(copy));
      own = lent.filter((state) => (copier.copies(state) ? repeated.has(state) : repeated.size > 0));
      if (own.length < lent.length) left ??= 'unattributed';
    } else if (!left) own = snapshot.changes().filter(({ shared }) => !shared);
  }
  return { changed: [...own, ...changed], left: originals.undo(own) ? left : 'unprotected' };
}
