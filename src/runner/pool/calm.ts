// While the engine compiles, its stalls can pass for a function's own spikes. A real spike is there in every process.
import { isTimed } from '../../report/view.ts';
import type { Sample } from '../protocol.ts';

const RECURRING_SHARE = 0.75;

const spikeOf = ({ provenance }: Sample): number => provenance?.spikeNs ?? 0;

/** The benches' samples without their spikes, unless those recur in one of them. */
export function calmed(benches: Sample[][]): Sample[][] {
  const recur = (samples: Sample[]): boolean =>
    samples.filter((sample) => spikeOf(sample) > 0).length > RECURRING_SHARE * samples.length;
  if (benches.some(recur)) return benches;
  return benches.map((samples) =>
    samples.map((sample) => {
      const spikeNs = spikeOf(sample);
      if (!isTimed(sample) || spikeNs === 0) return sample;
      const notes = sample.notes.filter(({ code }) => code !== 'uneven');
      return {
        ...sample,
        nsPerCall: sample.nsPerCall - spikeNs,
        gapNs: (sample.gapNs ?? 0) - spikeNs,
        notes,
      };
    }),
  );
}
