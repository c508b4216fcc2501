import { hostNow } from '../../common/host/globals.ts';
import type { Observer } from '../../engine/session/session.ts';
import type { MeasureJob, Message, Stage } from '../protocol.ts';
import { overtimeFor } from './settling.ts';

const HEARTBEAT_MS = 500;
/** First calls may take any time, so they all come before the first turn that counts. */
const FIRST_CALLS = -1;

/** Tells the runner that the worker is alive and, given `turnMs`, takes turns with the others of its heat. */
export function observerFor(
  send: (message: Message) => void,
  patienceMs: number,
  stage: number,
  { turnMs, profile, stages }: MeasureJob,
): Observer {
  if (turnMs) send({ type: 'turn', stage, at: FIRST_CALLS });
  let spokeAt = Number.NEGATIVE_INFINITY;
  let [turn, ownMs, since] = [FIRST_CALLS, 0, 0];
  const takeTurn = (length: number): void => {
    if (turn !== FIRST_CALLS) ownMs += hostNow() - since;
    const at = ownMs - (ownMs % length);
    if (at > turn + length / 2 || turn === FIRST_CALLS) {
      turn = at;
      send({ type: 'turn', stage, at });
    }
    since = hostNow();
  };
  return {
    get turn() {
      return turnMs && turn;
    },
    profiles: profile,
    overtimeMs: overtimeFor(stages[stage] as Stage),
    beforeBatch(firstCallOf) {
      if (turnMs && firstCallOf === undefined) takeTurn(turnMs);
      if (firstCallOf === undefined && hostNow() - spokeAt < HEARTBEAT_MS) return;
      send({ type: 'alive', patienceMs, bench: firstCallOf });
      // After a first call the name must be withdrawn at once.
      spokeAt = firstCallOf === undefined ? hostNow() : Number.NEGATIVE_INFINITY;
    },
  };
}
