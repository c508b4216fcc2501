// The line that says what is about to be timed, and for how long.
import { allocationProbeMs } from '../common/host/heap.ts';
import { waitText } from '../common/text/numbers.ts';
import { counted, oneLine } from '../common/text/wording.ts';
import type { Settings } from '../engine/check/options.ts';
import { cellsIn, repeatsFirstCell, type TimingJob, warmUpMsOf } from './job.ts';

export function waitMsOf(job: TimingJob, settings: Settings): Record<'warmUp' | 'memory' | 'all', number> {
  const repeatMs = repeatsFirstCell(job, settings) ? settings.duration : 0;
  const warmUp = (warmUpMsOf(job, settings) + repeatMs) * job.subjects.length;
  const memory = settings.memory ? allocationProbeMs() * cellsIn(job) : 0;
  return { warmUp, memory, all: settings.duration * cellsIn(job) + warmUp + memory };
}

export function announcement(what: string, job: TimingJob, settings: Settings): string[] {
  const { title, calls } = settings;
  const { warmUp, memory, all } = waitMsOf(job, settings);
  const parts = [
    what,
    calls ? `${counted(calls, 'call')} each` : `about ${waitText(all)}`,
    warmUp && `${waitText(warmUp)} of it to warm up`,
    memory && `${waitText(memory)} ${calls ? 'more' : 'of it'} for memory`,
  ];
  return [...(title ? [oneLine(title)] : []), `Timing ${parts.filter(Boolean).join(', ')}…`];
}
