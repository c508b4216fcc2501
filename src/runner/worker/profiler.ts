// V8's sampling profiler, on this process.
import type { Profiler as V8 } from 'node:inspector';
import { hostNow } from '../../common/host/globals.ts';
import { connectToEngine } from './inspector.ts';
import type { Profiler } from './port.ts';
import { type Span, withinSpans } from './stacks.ts';

const INTERVAL_US = 100;
const { bigint: systemNs } = process.hrtime;

/** What turns our clock into the system's, in µs. A stall between the two reads can only raise it. */
function systemOffset(): number {
  const offsets = Array.from({ length: 100 }, () => -hostNow() * 1e3 + Number(systemNs()) / 1e3);
  return Math.min(...offsets);
}

/** The earlier half is the warm-up. */
function laterHalf(spans: Span[]): Span[] {
  const middle = ((spans[0]?.[0] ?? 0) + (spans.at(-1)?.[1] ?? 0)) / 2;
  return spans.filter(([from], i) => from > middle || i === spans.length - 1);
}

export function startProfiler(): Profiler {
  const post = connectToEngine();
  post('Profiler.enable');
  post('Profiler.setSamplingInterval', { interval: INTERVAL_US });
  const system = systemOffset();
  const before = hostNow() * 1e3;
  post('Profiler.start');
  const after = hostNow() * 1e3;
  const times: number[] = [];
  return {
    count: (fromMs, toMs) => void times.push(fromMs, toMs),
    stop() {
      const { profile } = post('Profiler.stop') as V8.StopReturnType;
      // V8 may count from another origin than the system's. Then its start, which it notes first of all, must do.
      const start = profile.startTime - system;
      const offset = start >= before && start <= after ? system : profile.startTime - before;
      const at = (i: number): number => (times[i] as number) * 1e3 + offset;
      const spans = Array.from({ length: times.length / 2 }, (_, i): Span => [at(2 * i), at(2 * i + 1)]);
      return withinSpans(profile, laterHalf(spans));
    },
  };
}
