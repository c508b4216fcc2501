import { hostNow } from '../../common/host/globals.ts';
import type { Observer } from '../../engine/session/session.ts';
import type { MeasureJob, Message } from '../protocol.ts';

const HEARTBEAT_MS = 500;

/** Tells the runner that the worker is alive and, given `turnMs`, takes turns with the other side of a pair. */
export function observerFor(
  send: (message: Message) => void,
  patienceMs: number,
  stage: number,
  { turnMs, profile }: MeasureJob,
): Observer {
  // The two sides start a stage together, so that turns with the same number are neighbours in time.
  if (turnMs) send({ type: 'turn', stage });
  let spokeAt = Number.NEGATIVE_INFINITY;
  let turnFrom = hostNow();
  let turn = 0;
  return {
    get turn() {
      return turnMs && turn;
    },
    wantsDigests: !!turnMs,
    profiles: !!profile,
    beforeBatch(firstCallOf) {
      if (turnMs && hostNow() - turnFrom > turnMs) {
        send({ type: 'turn', stage });
        turn++;
        turnFrom = hostNow();
      }
      if (firstCallOf === undefined && hostNow() - spokeAt < HEARTBEAT_MS) return;
      send({ type: 'alive', patienceMs, bench: firstCallOf });
      // After a first call the name must be withdrawn at once.
      spokeAt = firstCallOf === undefined ? hostNow() : Number.NEGATIVE_INFINITY;
    },
  };
}
