// Checks that replaying a watched function's calls gives about the time and the results that they had in the app. The
// watched function is the first measurement.
import type { Note, Row } from '../../types/api.ts';
import type { LiveTimes } from '../../types/live.ts';
import type { Recording } from '../recording.ts';
import { notes } from './messages.ts';

/** The same work can differ by up to this factor between an app and a timing loop, if the machine is busy during either. */
const FACTOR = 4;
/** A call in the app may take this much longer through cache misses and the watch's overhead. */
const COLD_MS = 0.02;
/** The app's calls may have run before the engine optimised them. That excuses this factor, up to this many ms in all. */
const [UNOPTIMISED_FACTOR, UNOPTIMISED_MS] = [100, 50];
/**
 * One call may have compiled the function, loaded its data or met a garbage collection. That excuses this factor, plus
 * this many ms.
 */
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
  const wasStopped = measurement?.notes?.some(({ code }) => code === 'side-effects');
  if (!live || !original || wasStopped) return undefined;
  const { name, nsPerCall } = original;
  if (nsPerCall === null) return notes.unlikeLive(name, { failed: true });
  if (measurement?.unlikeLive) return notes.unlikeLive(name, measurement.unlikeLive);
  const replayedMs = nsPerCall / 1e6;
  return timesDisagree(live, replayedMs, stepMs)
    ? notes.unlikeLive(name, { liveMs: live.totalMs / live.calls, replayedMs })
    : undefined;
}

/** If the replay is unlike the app's calls, every row gets that note, and none is blamed for its result. */
export function checkedAgainstLive(rows: Row[], recording: Recording): Row[] {
  const note = unlikeNote(recording, rows[0]);
  if (!note) return recording.unchecked ? rows.map((row) => ({ ...row, unchecked: true })) : rows;
  return rows.map((row) => ({
    ...row,
    notes: [note, ...row.notes.filter(({ code }) => code !== 'different-result')],
  }));
}
