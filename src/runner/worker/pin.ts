// Processes that take turns would settle on different cores, and on a shared machine those differ in speed. So each
// pins its main thread to its group's core, if Linux's `taskset` is installed. The compiler's threads are not pinned.
import { spawnSync } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { readFileSync } from 'node:fs';
import { orElse } from '../../common/values/kind.ts';

/** Places in /proc/self/stat, after the program's name. */
const [CHILDRENS_FAULTS, THREADS] = [8, 17];

const about = (file: string): string => orElse(() => readFileSync(`/proc/self/${file}`, 'utf8'), '');

function allowedCores(): number[] {
  const [, list = ''] = /^Cpus_allowed_list:\s*(\S+)/m.exec(about('status')) ?? [];
  return (list.match(/\d+(-\d+)?/g) ?? []).flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

/** Changes when a child process has ended or an addon has started threads, neither of which Node announces. */
function offspring(): string {
  const fields = about('stat').split(') ').at(-1)?.split(' ') ?? [];
  return `${fields[CHILDRENS_FAULTS]} ${fields[THREADS]}`;
}

/**
 * Returns what to call before each turn. Threads and processes inherit the pinning, which would hide what
 * they gain by running side by side, so a bench that starts any is unpinned.
 */
export function pinning(group: number): (stage: number) => void {
  const cores = allowedCores();
  if (cores.length < 2) return () => {};
  const allow = (flags: string, list: unknown): unknown =>
    spawnSync('taskset', [flags, String(list), String(process.pid)], { stdio: 'ignore' });
  let present: number | undefined;
  let heldAt: string | undefined;
  const release = (): void => {
    if (heldAt === undefined) return;
    heldAt = undefined;
    allow('-apc', cores);
  };
  for (const channel of ['worker_threads', 'child_process']) subscribe(channel, release);
  return (stage) => {
    if (heldAt !== undefined && heldAt !== offspring()) release();
    if (stage !== present && heldAt === undefined) {
      allow('-pc', cores[group % cores.length]);
      heldAt = offspring();
    }
    present = stage;
  };
}
