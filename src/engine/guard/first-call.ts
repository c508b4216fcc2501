// Finds out whether a function changes its arguments, without harm to the data or to the function's speed.
// A copy of an object may have another hidden class, and one call on such copies slows all later calls.
// So ordinary objects are lent as they are, and a change to them is undone. A function that is async, or whose text
// shows a change that can't be undone, gets a whole copy at once.

import { Copier, leastCopy } from '../../common/copies/copier.ts';
import { anyChange, type Changes, type Snapshot, UNCHANGED } from '../../common/copies/snapshot.ts';
import { usesPromises } from '../../common/source/calling.ts';
import { mayReshape } from '../../common/source/effects.ts';
import type { Outline } from '../../common/source/outline.ts';
import { hasChanged, type Part, readPart } from '../../common/values/contents.ts';
import { kindOf, orElse } from '../../common/values/kind.ts';
import type { Originals } from './originals.ts';
import type { Ending } from './types.ts';

export interface Verdict {
  /** What the function changes that can be copied. */
  changed: Omit<Changes, 'shared'>;
  /** Set if a change to the caller's data remains. */
  left?: 'uncopyable' | 'not-copied' | 'unprotected' | 'unattributed';
  /** Whether the last call got copies. */
  onCopies: boolean;
}

/** Yields the arguments of each call that it needs, which is nearly always one. */
type Trial = Generator<unknown[], Verdict, Ending>;

export function* firstCall(originals: Originals, text: Outline): Trial {
  const { snapshot, settings } = originals;
  if (!settings.copyArgs) return yield* onOriginals(originals, 'not-copied');
  const cautious = settings.callback || usesPromises(text) || mayReshape(text, keysIn(snapshot));
  const copier = cautious ? new Copier(snapshot) : leastCopy(snapshot);
  const copy = copier.copy();
  const first = yield copy.values;
  const inCopy = copier.changesIn(copy);
  const changes = snapshot.changes();
  const lent = { copyable: changes.copyable.filter((part) => !copier.copies(part)), bulk: changes.bulk };
  const verdict: Verdict = {
    changed: { copyable: inCopy, bulk: false },
    // A change to an original that was copied came by another way, such as a closure.
    left: changes.shared || lent.copyable.length < changes.copyable.length ? 'uncopyable' : undefined,
    onCopies: copier.copiesAnything,
  };
  if (lent.copyable.length > 0 || lent.bulk) return yield* takeBack(originals, lent, first, verdict);
  const copyMayBeAtFault =
    first.failed && !first.awaited && verdict.onCopies && !inCopy.length && !verdict.left;
  // It is not in the caller's WeakMap, say.
  return copyMayBeAtFault ? yield* onOriginals(originals, 'uncopyable') : verdict;
}

function* onOriginals({ snapshot, args }: Originals, ifChanged: Verdict['left']): Trial {
  yield args;
  const changes = snapshot.changes();
  const left = changes.shared ? 'uncopyable' : anyChange(changes) ? ifChanged : undefined;
  return { changed: UNCHANGED, left, onCopies: false };
}

/** Undoes changes to the lent objects, once a call on copies has shown that they are the function's own. */
function* takeBack(originals: Originals, lent: Verdict['changed'], first: Ending, earlier: Verdict): Trial {
  const { snapshot } = originals;
  let { left } = earlier;
  let own = lent;
  if (first.awaited || !(first.failed || snapshot.bulk)) {
    const asLeft = lent.copyable.flatMap(({ source }) =>
      orElse(() => [readPart(source, kindOf(source))], []),
    );
    const copier = first.awaited ? new Copier(snapshot) : leastCopy(snapshot, lent.copyable);
    const copy = copier.copy();
    const second = yield copy.values;
    // The object has state or ties that its copy lacks, and undoing a part of a change would break it.
    if (second.failed && !first.failed)
      return { ...(yield* onOriginals(originals, undefined)), left: 'uncopyable' };
    if (!first.awaited && asLeft.some(hasChanged))
      return { ...earlier, changed: UNCHANGED, left: 'uncopyable' };
    if (first.awaited) {
      // While a call is awaited other code runs too, and its changes must not be undone.
      const repeated = new Set<Part>(copier.changesIn(copy));
      own = {
        copyable: lent.copyable.filter((part) => repeated.has(part)),
        bulk: lent.bulk && repeated.size > 0,
      };
      if (own.copyable.length < lent.copyable.length || own.bulk !== lent.bulk) left ??= 'unattributed';
    } else if (!left) own = snapshot.changes();
  }
  if (!originals.undo(own)) left = 'unprotected';
  return {
    changed: { copyable: [...own.copyable, ...earlier.changed.copyable], bulk: own.bulk },
    left,
    onCopies: true,
  };
}

function keysIn(snapshot: Snapshot): Set<PropertyKey> {
  const keys = new Set<PropertyKey>(['length']);
  for (const { properties } of snapshot.copyable.values()) for (const [key] of properties) keys.add(key);
  return keys;
}
