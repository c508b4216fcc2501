import type { Batch } from '../../stats/batches.ts';
import { steadyMs } from '../../stats/steady.ts';

/** A call's cost in each turn of the later half. The warm-up found from the samples would differ between the sides. */
export function nsByTurn(batches: Batch[], stepMs: number): Record<number, number> {
  const later = batches.slice(batches.length / 2);
  const costs: Record<number, number> = {};
  for (const turn of new Set(later.map((batch) => batch.turn as number))) {
    const ms = steadyMs(
      later.filter((batch) => batch.turn === turn),
      stepMs,
    );
    if (ms > 0) costs[turn] = ms * 1e6;
  }
  return costs;
}
