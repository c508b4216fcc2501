// Whom to blame when a process dies.
import type { Outcome } from '../hosts/supervise.ts';
import type { Failure } from '../protocol/messages.ts';
import type { WorkerPlan } from './group.ts';

/** The same process with one of its benches. */
export const narrowedTo = ({ side, stages }: WorkerPlan, name: string): WorkerPlan => ({
  side,
  stages: stages.flatMap((stage) => (stage.benches.includes(name) ? { ...stage, benches: [name] } : [])),
});

/** The benches that made a process fail, each with its error. If none can be singled out, that is all of them. */
export async function culpritsOf(
  worker: WorkerPlan,
  { stage, error, bench }: NonNullable<Outcome['failed']>,
  start: (workers: WorkerPlan[]) => Promise<Outcome[]>,
): Promise<[string, Failure][]> {
  if (bench !== undefined) return [[bench, error]];
  const names = [...new Set(worker.stages.flatMap(({ benches }) => benches))];
  const culprits: [string, Failure][] = [];
  // Each is tried alone, since the one that was running need not be the one that leaked or set a timer.
  for (const name of stage === 'crash' && names.length > 1 ? names : []) {
    const [alone] = await start([narrowedTo(worker, name)]);
    if (alone?.failed) culprits.push([name, alone.failed.error]);
  }
  return culprits.length > 0 ? culprits : names.map((name) => [name, error]);
}
