// Each side of a pair gives its cost at its own typical speed of the machine, and the two can differ by a tenth.
// Turns that came one after the other met the same speed, so they show by how much.
import { median } from '../../common/math.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import { steadyMs } from '../../engine/analyse/stats/steady.ts';
import type { Batch } from '../../engine/batches.ts';
import { isTimed } from '../../report/view.ts';
import type { TimedRow } from '../../types/api.ts';

const MIN_SHARED_TURNS = 3;

/** A call's cost in each turn of the later half. The warm-up found from the samples would differ between the sides. */
function costByTurn(batches: Batch[], stepMs: number): Map<number, number> {
  const later = batches.slice(batches.length / 2);
  const turns = [...new Set(later.map((batch) => batch.turn as number))];
  return new Map(
    turns.map((turn) => [
      turn,
      steadyMs(
        later.filter((batch) => batch.turn === turn),
        stepMs,
      ),
    ]),
  );
}

/** A call's whole cost in the batches that nothing disturbed, which is what a turn reads. */
const steadyNs = ({ nsPerCall, overheadNs }: TimedRow, spikeNs: number): number =>
  nsPerCall + overheadNs - spikeNs;

/** The base's sample, at the speed that the head's was taken at. */
export function atPaceOf(head: Sample | undefined, base: Sample, stepMs: number): Sample {
  const { row, spikeNs } = base;
  if (!head || !isTimed(head.row) || !isTimed(row)) return base;
  const headCosts = costByTurn(head.inTurns ?? [], stepMs);
  const ratios = [...costByTurn(base.inTurns ?? [], stepMs)].flatMap(([turn, ms]) => {
    const headMs = headCosts.get(turn);
    return ms && headMs ? ms / headMs : [];
  });
  if (ratios.length < MIN_SHARED_TURNS) return base;
  // From both ends, so that an even count favours neither side.
  const middle = Math.sqrt(median(ratios) / median(ratios.map((ratio) => 1 / ratio)));
  const factor = (middle * steadyNs(head.row, head.spikeNs)) / steadyNs(row, spikeNs);
  return {
    ...base,
    row: { ...row, nsPerCall: row.nsPerCall * factor, overheadNs: row.overheadNs * factor },
    spikeNs: spikeNs * factor,
  };
}
