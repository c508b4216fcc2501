import type { Sample } from '../engine/analyse/rows.ts';
import type { Row } from '../types/api.ts';

/** `format` reports the step of the clock that timed the rows, which is no field of theirs. */
export const clockSteps: WeakMap<Row, number> = /* @__PURE__ */ new WeakMap();

export function rowsOf<R extends Row>(samples: Sample<R>[], stepMs: number): R[] {
  for (const { row } of samples) clockSteps.set(row, stepMs);
  return samples.map(({ row }) => row);
}
