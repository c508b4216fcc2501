// Whether a replay stands for the app's calls. The original is the first measurement.
import type { Note, Row } from '../../types/api.ts';
import type { LiveTimes } from '../../types/live.ts';
import type { Recording } from '../recording.ts';
import { notes } from './messages.ts';

/** A loop and an app differ by less than this for the same work, with a busy machine at either end. */
const FACTOR = 4;
/** A live call may start from cold memory, and wait for the watch. */
const COLD_MS = 0.02;
/** The app's calls may have run before the engine optimised them: so many times slower, for so long in all. */
const [UNOPTIMISED_FACTOR, UNOPTIMISED_MS] = [100, 50];
/** One call may have compiled the function or loaded its data, or met a collection. */
const [ONE_OFF_FACTOR, ONE_OFF_MS] = [1_000, 1];

function timesDisagree(
  { calls, totalMs, longestMs, overlapped }: LiveTimes,
  callMs: number,
  stepMs: number,
): boolean {
  const replayedMs = calls * callMs;
  const slackMs = calls * COLD_MS + 1.5 * stepMs * Math.sqrt(calls);
  if (replayedMs > FACTOR * (totalMs + slackMs)) return true;
  const oneOffMs = Math.min(longestMs, ONE_OFF_FACTOR * callMs + ONE_OFF_MS);
  const unoptimisedMs = Math.min(UNOPTIMISED_MS, UNOPTIMISED_FACTOR * replayedMs);
  return !overlapped && totalMs - oneOffMs > FACTOR * replayedMs + unoptimisedMs + slackMs;
}

function unlikeNote(
  { live, measurements: [measurement], stepMs }: Recording,
  original?: Row,
): Note | undefined {
  if (!live || !original) return undefined;
  const { name, nsPerCall } = original;
  if (nsPerCall === null) return notes.unlikeLive(name, { failed: true });
  if (measurement?.unlikeLive) return notes.unlikeLive(name, measurement.unlikeLive);
  const replayedMs = nsPerCall / 1e6;
  return timesDisagree(live, replayedMs, stepMs)
    ? notes.unlikeLive(name, { liveMs: live.totalMs / live.calls, replayedMs })
    : undefined;
}

/** If the replay is unlike the app's calls, every row gets that note, and none is blamed for its result. */
export function heldAgainstLive(rows: Row[], recording: Recording): Row[] {
  const note = unlikeNote(recording, rows[0]);
  if (!note) return recording.unchecked ? rows.map((row) => ({ ...row, unchecked: true })) : rows;
  return rows.map((row) => ({
    ...row,
    notes: [note, ...row.notes.filter(({ code }) => code !== 'different-result')],
  }));
}
