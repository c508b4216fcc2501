// Whether a function's cost depends on its rivals having run.
import type { Note } from '../../types/api.ts';
import type { Advice } from '../advice.ts';
import type { Batch } from '../batches.ts';
import type { Recording } from '../recording.ts';
import { notes } from './messages.ts';
import type { Estimate } from './stats/costs.ts';
import { steadyMs } from './stats/steady.ts';

/** A shared machine's own speed swings by up to this, and moves some code more than it does the blank. */
const SLOWED = 1.7;
/** A slower blank means a slower machine, up to a point: a hook on promises slows the blank too. */
const MOST_EXCUSED = 1.3;
const FEWEST_BATCHES = 4;

/** Its net cost before later rivals ran, if it has been much slower ever since they did. */
function costBefore(
  { measurement, overhead, floor, settled, rise }: Estimate,
  { blanks, stepMs }: Recording,
): number | undefined {
  const { solo, batches, path } = measurement;
  if (!solo || solo.batches.length < FEWEST_BATCHES || floor || rise) return undefined;
  const blank = blanks.find((one) => one.path === path)?.batches ?? [];
  const costOf = (some: Batch[]): number => steadyMs(some, stepMs);
  // What the clock may have rounded off counts against the claim.
  const roundingMs = stepMs / Math.max(...solo.batches.map(({ calls }) => calls));
  const beforeMs = Math.max(costOf(solo.batches), costOf(solo.batches.slice(-FEWEST_BATCHES))) + roundingMs;
  const slowdown = costOf(blank) / costOf(solo.blank);
  // A cost that grew by itself would not have jumped at once.
  const afterMs = Math.min(costOf(batches.slice(0, 2 * solo.batches.length)), costOf(settled));
  const shown = afterMs > SLOWED * beforeMs * Math.min(MOST_EXCUSED, Math.max(1, slowdown || 1));
  return shown ? Math.max(beforeMs - overhead.ms, overhead.floorMs) : undefined;
}

export function interferenceNote(estimate: Estimate, recording: Recording, advice: Advice): Note | undefined {
  const beforeMs = costBefore(estimate, recording);
  return beforeMs ? notes.interference(beforeMs, estimate.callMs, advice) : undefined;
}
