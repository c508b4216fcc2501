// The host's count of bytes in use, where it has one that can be trusted.
import { orElse } from '../values/kind.ts';
import { hostNow } from './globals.ts';

/** Chromium refreshes its figure at most every 50 ms. */
const REFRESH_MS = 51;
const CALIBRATION_SPINS = 2_000_000;
const SURVIVORS = 1_000_000;
const KNOWN_SLOTS = 20_000;
const KNOWN_TRIES = 3;

interface HeapUse {
  heapStatistics: { usedHeapSize: number };
}

interface GcProfiler {
  start(): void;
  stop(): { statistics: { beforeGC: HeapUse; afterGC: HeapUse }[] };
}

interface HeapHost {
  process?: {
    memoryUsage?: () => { heapUsed: number; arrayBuffers: number; external: number };
    getBuiltinModule?: (name: string) => { GCProfiler?: new () => GcProfiler } | undefined;
  };
  performance?: { memory?: { usedJSHeapSize: number } };
}

export interface Gauge {
  /** Starts a reading. The function returned gives the growth since. */
  open(): () => number;
}

const host = globalThis as HeapHost;
/** Values are stored here so that the engine can't optimise away the work that makes them. */
const sink: { held?: unknown } = {};

/** Allocates about `slots` words that are garbage at once. */
export function allocateGarbage(slots: number): void {
  sink.held = new Array(slots);
  sink.held = undefined;
}

/** A rough figure, with garbage, or 0 where the host has none. */
export function heapInUse(): number {
  return (
    orElse(() => host.process?.memoryUsage?.().heapUsed ?? host.performance?.memory?.usedJSHeapSize, 0) ?? 0
  );
}

/** How long measuring one function's allocation takes here. */
export function allocationProbeMs(): number {
  return host.process?.memoryUsage ? 200 : host.performance?.memory ? 1_000 : 0;
}

function nodeGauge({ memoryUsage, getBuiltinModule }: NonNullable<HeapHost['process']>): Gauge | undefined {
  if (!memoryUsage) return undefined;
  const Profiler = getBuiltinModule?.('v8')?.GCProfiler;
  const used = (): number => {
    const { heapUsed, arrayBuffers, external } = memoryUsage();
    // Deno counts buffers only among all that is outside the heap.
    return heapUsed + (arrayBuffers || external);
  };
  return {
    open() {
      const profiler = Profiler && new Profiler();
      profiler?.start();
      const start = used();
      return () => {
        let growth = used() - start;
        for (const { beforeGC, afterGC } of profiler?.stop().statistics ?? [])
          growth += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
        return growth;
      };
    },
  };
}

function spin(count: number): void {
  let x = 1;
  for (let i = 0; i < count; i++) x = (x * 3 + i) & 0xffff;
  sink.held = x;
}

function pageGauge(): Gauge | undefined {
  if (!host.performance?.memory) return undefined;
  // Objects that survive make the engine widen its young generation, so that larger calls fit between collections.
  sink.held = Array.from({ length: SURVIVORS }, (_, i) => ({ i }));
  spin(CALIBRATION_SPINS);
  const before = hostNow();
  spin(CALIBRATION_SPINS);
  let spins = Math.round((CALIBRATION_SPINS * REFRESH_MS) / Math.max(1, hostNow() - before));
  // Reading the clock allocates, so the wait is one counted loop, lengthened until it is enough.
  const used = (): number => {
    for (;;) {
      const start = hostNow();
      spin(spins);
      const ms = hostNow() - start;
      const again = ms < REFRESH_MS && ms > 0;
      spins = Math.min(2 ** 29, Math.round((spins * REFRESH_MS * 1.15) / (ms || REFRESH_MS)));
      if (!again) return host.performance?.memory?.usedJSHeapSize ?? 0;
    }
  };
  return {
    open() {
      const start = used();
      return () => used() - start;
    },
  };
}

/**
 * Returns a gauge only if it reads a known allocation correctly. On a page that is not site-isolated, Chromium's figure
 * is rounded and stale.
 */
export function openGauge(): Gauge | undefined {
  const gauge = (host.process && nodeGauge(host.process)) ?? pageGauge();
  for (let i = 0; gauge && i < KNOWN_TRIES; i++) {
    const close = gauge.open();
    allocateGarbage(KNOWN_SLOTS);
    const bytesPerSlot = close() / KNOWN_SLOTS;
    if ([4, 8].some((size) => Math.abs(bytesPerSlot / size - 1) < 0.1)) return gauge;
  }
  return undefined;
}
