// A group is the processes that are alive together, and take turns.
import { totalmem } from 'node:os';
import { Turns } from '../../common/turns.ts';
import { type Outcome, supervise } from '../hosts/supervise.ts';
import type { Planned } from '../listing.ts';
import type { BenchFile, MeasureJob, Stage } from '../protocol/messages.ts';
import type { Side } from './contender.ts';

/** The most memory for a group. Two processes may still go over it, if the machine has room for four. */
const GROUP_BYTES = 1e9;
/** Asked once, since the system reads files to answer, and the planner splits groups at every step. */
const MACHINE_BYTES = Math.min(totalmem(), process.constrainedMemory?.() || totalmem());

/** What one process is to run, and where. */
export interface WorkerPlan {
  side: Side;
  stages: Stage[];
}

export type JobSettings = Pick<
  MeasureJob,
  'overrides' | 'memory' | 'vary' | 'group' | 'seed' | 'profile' | 'unInlined' | 'traced'
>;

export function runGroup(planned: Planned, workers: WorkerPlan[], settings: JobSettings): Promise<Outcome[]> {
  const turns = workers.length > 1 ? new Turns(workers.length) : undefined;
  const turnMs = turns && Math.max(...workers.map(({ side }) => side.host.turnMs));
  const muted = planned.adapted || !!settings.profile || !!settings.traced;
  const job = {
    kind: 'measure' as const,
    adapted: planned.adapted,
    nodeFlags: planned.nodeFlags,
    muted,
    turnMs,
    ...settings,
  };
  return Promise.all(
    workers.map(({ side: { host, file, key = planned.key, base }, stages }) =>
      supervise(
        host,
        { ...job, key, files: [file] as [BenchFile], stages, cells: base && planned.cells },
        turns,
      ),
    ),
  );
}

/**
 * Splits benches evenly into groups, given that each needs a process of `bytes` on every side. Where there is room, the
 * first is in them all, to show how the machine's speed changed from one to the next.
 */
export function inGroups(benches: string[], sides: Side[], bytes: number): string[][] {
  const least = 4 * bytes < MACHINE_BYTES ? 2 : 1;
  const fitting = Math.max(least, GROUP_BYTES / bytes) / sides.length;
  const timely = Math.max(2, Math.min(...sides.map(({ host }) => host.capacity)) / sides.length);
  const places = Math.floor(Math.min(fitting, timely)) - 1;
  if (places < 1 || benches.length < 2) return benches.map((name) => [name]);
  const [first = '', ...rest] = benches;
  const count = Math.ceil(rest.length / places);
  const startOf = (group: number): number => Math.ceil((group * rest.length) / count);
  return Array.from({ length: count }, (_, group) => [
    first,
    ...rest.slice(startOf(group), startOf(group + 1)),
  ]);
}
