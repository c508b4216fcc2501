// Bytes per call: the heap's growth over a short batch, less a blank's. It is measured after the timing.
import { hostNow } from '../../../common/host/globals.ts';
import { allocateGarbage, allocationProbeMs, type Gauge } from '../../../common/host/heap.ts';
import { median } from '../../../common/math.ts';
import type { Steps } from '../../session/driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import { blankOn } from '../schedule/blanks.ts';

/** A reading aims to allocate this much, which fits between two garbage collections. */
const AIMED_BYTES = 200_000;
const SIZING_CALLS = 20;
const MAX_CALLS = 5_000;
const MAX_BATCH_MS = 15;
const MAX_PASS_MS = 100;
const AGREEING = 3;
const MIN_TRIES = 6;
const MAX_TRIES = 40;
const TOLERANCE = 0.02;
/**
 * A garbage collection makes a reading too low, sometimes by the same amount each time. So every other reading first
 * allocates this many words of garbage. A collection frees those too, so readings that it spoilt can't agree with each
 * other.
 */
const GARBAGE_SLOTS = 33_000;

/** Returns null if the readings don't agree. */
export function* bytesPerCall(runner: BatchRunner, gauge: Gauge): Steps<number | null> {
  const { path, sizer, callsPerPass, lastCallMs } = runner.series;
  const blank = blankOn(path.awaited, runner.shared.session.settings.callback);
  const deadline = hostNow() + allocationProbeMs();
  const affordable = Math.max(
    1,
    Math.min(MAX_CALLS, runner.feed.mostMade, Math.floor(MAX_BATCH_MS / sizer.callMs)),
  );
  // Inputs may allocate differently, so a reading takes in all of them.
  if (callsPerPass > 1 && lastCallMs * callsPerPass > MAX_PASS_MS) return null;
  let failed = false;
  function* read(count: number, withGarbage: boolean): Steps<number> {
    let bytes = Number.NaN;
    const finished = yield* runner.probe({
      count: Math.ceil(count / callsPerPass) * callsPerPass,
      *through(calls, time) {
        if (withGarbage) allocateGarbage(GARBAGE_SLOTS);
        const closeBlank = gauge.open();
        yield* time(calls, blank);
        const overhead = closeBlank();
        const close = gauge.open();
        const timed = yield* time(calls);
        const growth = close();
        if (overhead >= 0 && calls.count % callsPerPass === 0) bytes = (growth - overhead) / calls.count;
        return timed;
      },
    });
    yield;
    failed ||= !finished;
    return finished ? bytes : Number.NaN;
  }
  const rough = yield* read(Math.min(SIZING_CALLS, Math.ceil(affordable / SIZING_CALLS)), false);
  const count = Math.max(
    1,
    Math.min(affordable, Math.floor(AIMED_BYTES / Math.max(1, Math.abs(rough) || 0))),
  );
  const readings: { bytes: number; withGarbage: boolean }[] = [];
  for (let turn = 1; !failed && turn <= MAX_TRIES && (turn <= MIN_TRIES || hostNow() < deadline); turn++) {
    const withGarbage = turn % 2 === 0;
    const bytes = yield* read(count, withGarbage);
    const slack = Math.max(1, Math.min(TOLERANCE * bytes, GARBAGE_SLOTS / count));
    readings.push({ bytes, withGarbage });
    const alike = readings.filter((other) => Math.abs(other.bytes - bytes) <= slack);
    if (bytes > -1 && alike.length >= AGREEING && alike.some((other) => other.withGarbage !== withGarbage))
      return Math.round(Math.max(0, median(alike.map((other) => other.bytes))));
  }
  return null;
}
