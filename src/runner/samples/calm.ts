// While the engine compiles, its stalls can pass for a function's own spikes. A real spike is there in every process.
import type { Sample } from '../../analyse/rows.ts';
import type { TimedRow } from '../../types.ts';

const RECURRING_SHARE = 0.75;

/** The benches' rows without their spikes, unless those recur in one of them. */
export function withoutStalls(benches: Sample<TimedRow>[][]): TimedRow[][] {
  const recur = benches.some(
    (samples) => samples.filter(({ spikeNs }) => spikeNs > 0).length > RECURRING_SHARE * samples.length,
  );
  return benches.map((samples) =>
    samples.map(({ row, spikeNs }) => {
      if (recur || spikeNs === 0) return row;
      const notes = row.notes.filter(({ code }) => code !== 'uneven');
      return { ...row, nsPerCall: row.nsPerCall - spikeNs, gapNs: (row.gapNs ?? 0) - spikeNs, notes };
    }),
  );
}
