// Each side of a pair gives its cost at its own typical speed of the machine, and the two can differ by a tenth.
// Turns that came one after the other met the same speed, so they show by how much.
import { isTimed } from '../../report/view.ts';
import { median } from '../../stats/basics.ts';
import type { TimedRow } from '../../types.ts';
import type { Sample } from '../protocol.ts';

const MIN_SHARED_TURNS = 8;

/** A call's whole cost in the batches that nothing disturbed, which is what a turn reads. */
function calmNs({ nsPerCall, overheadNs, provenance }: TimedRow & Sample): number {
  return nsPerCall + overheadNs - (provenance?.spikeNs ?? 0);
}

/** The base's sample, at the speed that the head's was taken at. */
export function atPaceOf(head: Sample | undefined, base: Sample): Sample {
  if (!head || !isTimed(head) || !isTimed(base)) return base;
  const ratios = Object.entries(base.provenance?.nsByTurn ?? {}).flatMap(([turn, ns]) => {
    const headNs = head.provenance?.nsByTurn?.[Number(turn)];
    return headNs ? ns / headNs : [];
  });
  if (ratios.length < MIN_SHARED_TURNS) return base;
  // From both ends, so that an even count favours neither side.
  const middle = Math.sqrt(median(ratios) / median(ratios.map((ratio) => 1 / ratio)));
  const factor = (middle * calmNs(head)) / calmNs(base);
  const { provenance } = base;
  return {
    ...base,
    nsPerCall: base.nsPerCall * factor,
    overheadNs: base.overheadNs * factor,
    provenance: provenance && { ...provenance, spikeNs: (provenance.spikeNs ?? 0) * factor },
  };
}
