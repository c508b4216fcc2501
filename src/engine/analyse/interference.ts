// Detects a function that got slower once its rivals had run, as when they share a helper that the engine then
// deoptimises.
import type { Note } from '../../types/api.ts';
import type { Advice } from '../advice.ts';
import type { Batch } from '../batches.ts';
import type { Recording } from '../recording.ts';
import { notes } from './messages.ts';
import type { Estimate } from './stats/costs.ts';
import { steadyMs } from './stats/steady.ts';

/** The slowdown must exceed this, since a shared machine's own speed can swing nearly as much. */
const SLOWED = 1.7;
/** If the blank slowed too, so did the machine. That excuses this factor at most, since a rival can also slow the blank. */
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
  // Add the clock's rounding to the earlier cost, so that rounding alone can't raise the note.
  const roundingMs = stepMs / Math.max(...solo.batches.map(({ calls }) => calls));
  const beforeMs = Math.max(costOf(solo.batches), costOf(solo.batches.slice(-FEWEST_BATCHES))) + roundingMs;
  const slowdown = costOf(blank) / costOf(solo.blank);
  // The cost must be high right after the rivals ran, too. A gradual rise has another cause.
  const afterMs = Math.min(costOf(batches.slice(0, 2 * solo.batches.length)), costOf(settled));
  const shown = afterMs > SLOWED * beforeMs * Math.min(MOST_EXCUSED, Math.max(1, slowdown || 1));
  return shown ? Math.max(beforeMs - overhead.ms, overhead.floorMs) : undefined;
}

export function interferenceNote(estimate: Estimate, recording: Recording, advice: Advice): Note | undefined {
  const beforeMs = costBefore(estimate, recording);
  return beforeMs ? notes.interference(beforeMs, estimate.callMs, advice) : undefined;
}
