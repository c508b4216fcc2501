// Watches a function's first call, to find out whether it changes its arguments.
import { Copier } from '../../common/copies/copier.ts';
import {
  hasChanged,
  type ObjectState,
  stateOf,
  type Translate,
  untranslated,
} from '../../common/copies/object-state.ts';
import { bytesOf, orElse } from '../../common/values/kind.ts';
import type { Steps } from '../session/driver.ts';
import { type Guard, undo } from './guard.ts';
import { AS_GIVEN, type CallPlan } from './plan.ts';

/** Has the function called once on each of the lists. */
type CallOnce = (lists: unknown[][]) => Steps<{ failure?: object; awaited?: boolean }>;

const statesNow = (states: ObjectState[]): ObjectState[] =>
  states.flatMap(({ source }) => orElse(() => [stateOf(source)], []));

/** Returns the plan for the function's later calls. Nearly always it is called only once. */
export function* inspectFirstCall(guard: Guard, call: CallOnce, reset: () => Steps<void>): Steps<CallPlan> {
  const { lists } = guard;
  if (!guard.isActive) {
    yield* call(lists);
    return AS_GIVEN;
  }
  guard.catchUp(false);
  if (guard.hooked.reset) return yield* inspectBesideReset(guard, call, reset);
  // Freezing, deleting a key and transferring a buffer can't be undone, so this call gets copies wherever it can.
  const { snapshot } = guard;
  const buffers = [...snapshot.copyable.values()].filter(
    ({ kind, hostCopy }) => kind === 'bytes' || hostCopy,
  );
  const wanted = new Set([...guard.plainData(), ...snapshot.withHolders(buffers)]);
  let copier = Copier.of(guard.session.settings.copyArgs ? wanted : []);
  const callOn = (copy: Translate): ReturnType<CallOnce> =>
    call(copier.size > 0 ? lists.map((list) => list.map(copy)) : lists);
  const copy = copier.copy();
  let end = yield* callOn(copy);
  const inCopies = copier.changesIn(copy);
  // The copies may be at fault: they are not in the caller's WeakMap, say.
  const needsOriginals =
    !!end.failure && copier.size > 0 && inCopies.length + snapshot.changes().length === 0;
  if (needsOriginals) {
    copier = Copier.of([]);
    end = yield* callOn(untranslated);
  }
  const seen = snapshot.changes();
  // Other code runs while a call is awaited. A change to an object that the function got a copy of is then not its own.
  const othersRan =
    guard.session.settings.copyArgs && (end.awaited || (guard.session.wentAsync && lists.length > 1));
  const lent = seen.filter(({ source }) => needsOriginals || copy(source) === source);
  const inOriginals = othersRan ? yield* repeated(lent, () => callOn(copier.copy())) : seen;
  const copied = new Set(
    inCopies.filter((state) => isBeyondUndoing(state, copy)).map(({ source }) => source),
  );
  const others = inCopies.filter(({ source }) => !copied.has(source));
  const start: CallPlan = copied.size > 0 ? { ...AS_GIVEN, copied, mutation: 'copied' } : AS_GIVEN;
  const plan = guard.revise(start, [...others, ...inOriginals], !needsOriginals);
  return inOriginals.length < seen.length ? guard.leave(plan, 'unattributed') : plan;
}

/** Whether a call did to a copy what could not be undone in the original, as when it transferred a buffer. */
function isBeyondUndoing({ source, kind, items, hostCopy }: ObjectState, copy: Translate): boolean {
  const hasItsSize = (): boolean => bytesOf(copy(source) as object).length === items.length;
  return !!hostCopy || (kind === 'bytes' && !orElse(hasItsSize, false));
}

/**
 * A change is an async function's own if a second call makes it again once it has been undone.
 * The rest are put back as they were found. Beside a changed stream, nothing is safe to touch.
 */
function* repeated(changes: ObjectState[], callAgain: () => Steps<unknown>): Steps<ObjectState[]> {
  if (changes.length === 0 || changes.some(({ ofHost }) => ofHost))
    return changes.filter(({ ofHost }) => ofHost);
  const asFound = statesNow(changes);
  changes.forEach(undo);
  yield* callAgain();
  const own = changes.filter((state) => hasChanged(state));
  const sources = new Set(own.map(({ source }) => source));
  asFound.filter(({ source }) => !sources.has(source)).forEach(undo);
  return own;
}

/** `reset` knows only the real arguments, so the call gets those. They are guarded only if it leaves them alone. */
function* inspectBesideReset(guard: Guard, call: CallOnce, reset: () => Steps<void>): Steps<CallPlan> {
  const { snapshot } = guard;
  yield* reset();
  let resetChanges = snapshot.changes().length > 0;
  yield* call(guard.lists);
  const changes = resetChanges ? [] : snapshot.changes();
  if (changes.length > 0) {
    const asLeft = statesNow(changes);
    yield* reset();
    resetChanges = asLeft.some((state) => hasChanged(state)) || snapshot.changes().length !== changes.length;
  }
  if (!resetChanges) return guard.revise(AS_GIVEN, changes);
  guard.isActive = false;
  guard.acceptChanges();
  return AS_GIVEN;
}
