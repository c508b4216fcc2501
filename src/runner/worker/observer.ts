import { hostNow } from '../../common/host/globals.ts';
import type { Observer } from '../../engine/session/session.ts';
import { type MeasureJob, STALL_SHARE, type Stage } from '../protocol/messages.ts';
import type { Port } from './port.ts';
import { overtimeFor } from './settling.ts';

const HEARTBEAT_MS = 500;
/** First calls may take any time, so they all come before the first turn that counts. */
const FIRST_CALLS = -1;
/** Stalls make a stage at most this many times as long. */
const MOST_STRETCH = 4;

/** Tells the runner that the worker is alive and, given `turnMs`, takes turns with the others of its group. */
export function observerFor(
  { send, stalledMs = () => 0 }: Pick<Port, 'send' | 'stalledMs'>,
  patienceMs: number,
  stage: number,
  { turnMs, profile, stages }: MeasureJob,
  waits: boolean,
): Observer & { stalledShare(): number } {
  let spokeAt = Number.NEGATIVE_INFINITY;
  let turn: number | undefined;
  let [ownMs, since, stallMs, stalledAtTurn] = [0, 0, 0, 0];
  const takeTurn = (length: number, isFirstCall: boolean): void => {
    if (!isFirstCall && turn !== FIRST_CALLS) ownMs += hostNow() - since;
    const at = isFirstCall ? FIRST_CALLS : Math.floor(ownMs / length) * length;
    if (at !== turn) {
      if (ownMs > 0) stallMs += stalledMs() - stalledAtTurn;
      send({ type: 'turn', stage, at });
      stalledAtTurn = stalledMs();
    }
    turn = at;
    since = hostNow();
  };
  const stalledShare = (): number =>
    ownMs > 0 ? Math.min(1, (stallMs + stalledMs() - stalledAtTurn) / (ownMs + hostNow() - since)) : 0;
  const { duration } = stages[stage] as Stage;
  const toSettle = overtimeFor(stages[stage] as Stage);
  return {
    stalledShare,
    get turn() {
      return turn;
    },
    profiles: profile,
    waits,
    overtimeMs(series, spentMs, stepMs) {
      const share = stalledShare();
      const owedMs = share > STALL_SHARE ? duration * Math.min(MOST_STRETCH, 1 / (1 - share)) - spentMs : 0;
      return Math.max(owedMs > 1 ? owedMs : 0, toSettle(series, spentMs, stepMs));
    },
    beforeBatch(firstCallOf) {
      if (turnMs) takeTurn(turnMs, firstCallOf !== undefined);
      if (firstCallOf === undefined && hostNow() - spokeAt < HEARTBEAT_MS) return;
      send({ type: 'alive', patienceMs, bench: firstCallOf });
      // After a first call the name must be withdrawn at once.
      spokeAt = firstCallOf === undefined ? hostNow() : Number.NEGATIVE_INFINITY;
    },
  };
}
