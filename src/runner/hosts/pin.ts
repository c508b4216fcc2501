// Two processes that take turns would settle on two cores, and on a shared machine those differ in speed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { orElse } from '../../values/kind.ts';

function allowedCores(): number[] {
  const [, list = ''] =
    /^Cpus_allowed_list:\s*(\S+)/m.exec(orElse(() => readFileSync('/proc/self/status', 'utf8'), '')) ?? [];
  return (list.match(/\d+(-\d+)?/g) ?? []).flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

/** Holds a process's main thread on the core of its pair, where Linux's `taskset` is at hand. Its compilers stay free. */
export function pinToCore(pid: number, pair: number): void {
  const cores = allowedCores();
  if (cores.length > 1)
    spawnSync('taskset', ['-pc', String(cores[pair % cores.length]), String(pid)], { stdio: 'ignore' });
}
