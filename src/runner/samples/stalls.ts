// While the engine compiles, its stalls can pass for a function's own spikes. A real spike is there in every process.
import { median } from '../../common/math.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import type { TimedRow } from '../../types/api.ts';

const RECURRING_SHARE = 0.75;
const COMMON_SHARE = 0.5;

/** The benches' rows without their spikes, unless those recur in one of them. */
export function withoutStalls(benches: Sample<TimedRow>[][]): TimedRow[][] {
  const spiky = (samples: Sample<TimedRow>[]): Sample<TimedRow>[] =>
    samples.filter(({ spikeNs }) => spikeNs > 0);
  const shares = benches.map((samples) => spiky(samples).length / samples.length);
  const recur = shares.some((share) => share > RECURRING_SHARE);
  // A process counts its spikes whole or not at all. Where all the benches mostly have them, one without missed them.
  const missed = recur && shares.every((share) => share >= COMMON_SHARE);
  return benches.map((samples) => {
    const usual = missed
      ? median(spiky(samples).map(({ row, spikeNs }) => spikeNs / (row.nsPerCall - spikeNs)))
      : 0;
    return samples.map(({ row, spikeNs }) => {
      const addedNs = (recur ? spikeNs || usual * row.nsPerCall : 0) - spikeNs;
      const notes = row.notes.filter(({ code }) => addedNs >= 0 || code !== 'uneven');
      return { ...row, nsPerCall: row.nsPerCall + addedNs, gapNs: (row.gapNs ?? 0) + addedNs, notes };
    });
  });
}
