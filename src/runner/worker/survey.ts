// Calls a comparison's benches as the timing would, and reports the footprint of each.

import type { BenchFile, Footprint, ListJob, Measured, MeasureJob } from '../protocol/messages.ts';
import type { DeclaredComparison } from './comparisons.ts';
import type { Sequence } from './in-order.ts';
import { measure } from './measure.ts';
import type { Port } from './port.ts';

const IN_A_PAGE: Footprint = { scripts: [], ran: {}, reads: [], unseen: 'runs in a page' };

/** Nothing if the job does not ask for it. */
export function surveyOf(
  comparison: DeclaredComparison,
  file: BenchFile,
  key: string,
  { survey, overrides = {} }: ListJob,
  port: Port,
): Sequence<Measured> | undefined {
  const stop = survey?.stops.findIndex((one) => one.path === file.path && one.key === key) ?? -1;
  const order = survey?.stops[stop];
  if (!order) return undefined;
  const job: MeasureJob = {
    ...order,
    kind: 'measure',
    files: [file],
    overrides,
    vary: survey.vary,
    muted: true,
  };
  return measure(comparison, job, port, (reading) => {
    const bench = reading && { name: reading.name, calls: reading.calls, error: reading.error };
    port.send({ type: 'leg', stop, bench, footprint: port.footprint?.() ?? IN_A_PAGE });
  });
}
