import { hostNow, nodeModule } from '../../common/host/globals.ts';
import type { Observer } from '../../engine/session/session.ts';
import type { MeasureJob, Stage } from '../protocol/messages.ts';
import type { Port } from './port.ts';
import { overtimeFor } from './settling.ts';

const HEARTBEAT_MS = 500;
/** First calls may take any time, so they all come before the first turn that counts. */
const FIRST_CALLS = -1;

interface PromiseHooks {
  onInit(hook: (promise: unknown, parent: unknown) => void): () => void;
}

/** A page has none. */
const promiseHooks = (): PromiseHooks | undefined =>
  nodeModule('v8')?.promiseHooks as PromiseHooks | undefined;

/** Tells the runner that the worker is alive and, given `turnMs`, takes turns with the others of its group. */
export function observerFor(
  send: Port['send'],
  patienceMs: number,
  stage: number,
  { turnMs, profile, stages }: MeasureJob,
  waits: boolean,
): Observer {
  let spokeAt = Number.NEGATIVE_INFINITY;
  let turn: number | undefined;
  let [ownMs, since] = [0, 0];
  const takeTurn = (length: number, isFirstCall: boolean): void => {
    if (!isFirstCall && turn !== FIRST_CALLS) ownMs += hostNow() - since;
    const at = isFirstCall ? FIRST_CALLS : Math.floor(ownMs / length) * length;
    if (at !== turn) send({ type: 'turn', stage, at });
    turn = at;
    since = hostNow();
  };
  return {
    get turn() {
      return turn;
    },
    profiles: profile,
    waits,
    hookPromises: (onPromise) => promiseHooks()?.onInit((_, parent) => parent && onPromise()),
    overtimeMs: overtimeFor(stages[stage] as Stage),
    beforeBatch(firstCallOf) {
      if (turnMs) takeTurn(turnMs, firstCallOf !== undefined);
      if (firstCallOf === undefined && hostNow() - spokeAt < HEARTBEAT_MS) return;
      send({ type: 'alive', patienceMs, bench: firstCallOf });
      // After a first call the name must be withdrawn at once.
      spokeAt = firstCallOf === undefined ? hostNow() : Number.NEGATIVE_INFINITY;
    },
  };
}
