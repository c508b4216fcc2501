// Keeps the caller's objects from functions that change them. It inspects a function and returns a plan for its calls.
import { type Copier, leastCopier } from '../../common/copies/copier.ts';
import { hasChanged, type ObjectState, stateOf } from '../../common/copies/object-state.ts';
import type { Outline } from '../../common/source/outline.ts';
import { orElse } from '../../common/values/kind.ts';
import { hasTraps } from '../../common/values/proxy.ts';
import type { Steps } from '../session/driver.ts';
import { firstCall } from './first-call.ts';
import type { Originals } from './originals.ts';
import { AS_GIVEN, type CallPlan, type CallsEnd, type Damage, type Provision } from './plan.ts';

/** More would take long. The outermost objects come first, and all that a Proxy holds is read through it. */
const MAX_TESTED_FOR_PROXY = 500;

/** Has a function called once on each of the lists. */
type TryOn = (lists: unknown[][]) => Steps<CallsEnd>;

export function* inspect(
  originals: Originals,
  text: Outline,
  tryOn: TryOn,
  reset: () => Steps<void>,
): Steps<CallPlan> {
  if (!originals.guarded) {
    yield* tryOn(originals.lists);
    return AS_GIVEN;
  }
  originals.catchUp(false);
  if (originals.hooked.reset) return yield* besideReset(originals, tryOn, reset);
  let interleaved = false;
  const damage = yield* firstCall(originals, text, function* (args) {
    const end = yield* tryOn(originals.listsOf(args));
    interleaved = !!end.interleaved;
    return end;
  });
  return planFor(originals, damage, !interleaved);
}

/** `reset` knows only the real arguments, so the call gets those. They are copied only if it leaves them alone. */
function* besideReset(originals: Originals, tryOn: TryOn, reset: () => Steps<void>): Steps<CallPlan> {
  const { snapshot } = originals;
  yield* reset();
  let resetChanges = snapshot.changes().length > 0;
  yield* tryOn(originals.lists);
  const changes = resetChanges ? [] : snapshot.changes();
  if (changes.length > 0) {
    const asLeft = changes.flatMap(({ source }) => orElse(() => [stateOf(source)], []));
    yield* reset();
    resetChanges = asLeft.some((state) => hasChanged(state)) || snapshot.changes().length !== changes.length;
    if (!resetChanges) return planAfter(originals, changes, false);
  }
  if (resetChanges) {
    originals.guarded = false;
    originals.acceptChanges();
  }
  return AS_GIVEN;
}

/** Makes later calls under a check, as a function may start to change its arguments at any time. */
export function* recheck<End extends CallsEnd>(
  originals: Originals,
  plan: CallPlan,
  calls: Steps<End>,
): Steps<[CallPlan, End]> {
  if (!originals.guarded || (plan.mutation && !partialCopier(originals, plan))) return [plan, yield* calls];
  originals.catchUp(true);
  const { snapshot } = originals;
  const end = yield* calls;
  const changes = snapshot.changes();
  if (changes.length === 0) return [plan, end];
  const next = planAfter(originals, changes, !!end.interleaved);
  return [{ ...next, copies: next.copies || plan.copies }, end];
}

/** Undoes what calls did to the real arguments. */
function planAfter(originals: Originals, changes: ObjectState[], interleaved: boolean): CallPlan {
  const { copyArgs } = originals.session.settings;
  const changed = copyArgs ? changes.filter(({ shared }) => !shared) : [];
  let left: Damage['left'] = changes.some(({ shared }) => shared) ? 'uncopyable' : undefined;
  if (!copyArgs) left ??= 'not-copied';
  // While a call is awaited other code runs too, and its changes must not be undone.
  else if (interleaved) left ??= 'unattributed';
  else if (!originals.undo(changed)) left = 'unprotected';
  return planFor(originals, { changed, left }, false);
}

export function provide(originals: Originals, plan: CallPlan): Provision {
  const { lists } = originals;
  if (!plan.copies) return { lists };
  const copier = partialCopier(originals, plan) ?? originals.copier;
  return { lists, copierFor: (list) => (lists.length > 1 ? copier.narrowedTo(list) : copier) };
}

/** It is out of date once the arguments have been taken anew, as after a setup. */
export function partialCopier(originals: Originals, { partial }: CallPlan): Copier | undefined {
  return partial && partial.of === originals.snapshot ? partial.copier : undefined;
}

function planFor(originals: Originals, { changed, left }: Damage, mayLend: boolean): CallPlan {
  originals.spoilt ||= left === 'uncopyable' || left === 'not-copied';
  if (left && left !== 'unprotected') originals.acceptChanges();
  if (changed.length === 0) return { copies: false, mutation: left };
  // This function accounts for earlier changes too.
  originals.strayChange = false;
  const { snapshot } = originals;
  // Some are in the bulk, or are of an older snapshot if the run has moved on to a copy.
  const current = changed.every((state) => snapshot.copyable.get(state.source) === state);
  const least = mayLend && current && !left && !snapshot.bulk?.linksBack && leastCopier(snapshot, changed);
  const lends = least && (least.size < snapshot.copyable.size || snapshot.bulk);
  const proxy = !left && dropsProxy(originals, lends ? least : originals.copier, changed);
  return {
    copies: true,
    partial: lends ? { copier: least, of: snapshot } : undefined,
    mutation: left ?? (proxy ? 'proxy-copied' : 'copied'),
  };
}

function dropsProxy({ snapshot }: Originals, copier: Copier, changed: ObjectState[]): boolean {
  return [changed, [...snapshot.copyable.values()].filter((state) => copier.copies(state))].some((states) =>
    states.slice(0, MAX_TESTED_FOR_PROXY).some(({ source }) => hasTraps(source)),
  );
}
