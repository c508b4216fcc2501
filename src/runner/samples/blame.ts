// Whom to blame when a process dies.
import type { Outcome } from '../hosts/supervise.ts';
import type { Failure } from '../protocol/messages.ts';
import type { Entrant } from './heat.ts';

/** The same process with one of its benches. */
export const narrowedTo = ({ side, stages }: Entrant, name: string): Entrant => ({
  side,
  stages: stages.flatMap((stage) => (stage.benches.includes(name) ? { ...stage, benches: [name] } : [])),
});

/** At least one of the process's benches, each with its failure. */
export async function culpritsOf(
  entrant: Entrant,
  { stage, error, bench }: NonNullable<Outcome['failed']>,
  start: (entrants: Entrant[]) => Promise<Outcome[]>,
): Promise<[string, Failure][]> {
  if (bench !== undefined) return [[bench, error]];
  const names = [...new Set(entrant.stages.flatMap(({ benches }) => benches))];
  const culprits: [string, Failure][] = [];
  // Each is tried alone, since the one that was running need not be the one that leaked or set a timer.
  for (const name of stage === 'crash' && names.length > 1 ? names : []) {
    const [alone] = await start([narrowedTo(entrant, name)]);
    if (alone?.failed) culprits.push([name, alone.failed.error]);
  }
  return culprits.length > 0 ? culprits : names.map((name) => [name, error]);
}
