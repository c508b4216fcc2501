// Times other tools' benches. Those with hooks of their own can't take turns with their rivals.
import { failedRow, type Sample } from '../../analyse/rows.ts';
import type { Subject } from '../../check/functions.ts';
import { hostNow } from '../../measure/host.ts';
import { tryHook } from '../../measure/settle.ts';
import { isTimed } from '../../report/view.ts';
import { describeError } from '../../values/error.ts';
import type { TimedAlone, ToolBench } from '../adapters/bridge.ts';
import { inOrder, type Sequence } from '../in-order.ts';
import type { Comparison } from './comparisons.ts';

/** Hooks may take far longer than the calls, which alone set a batch's size. */
const MAX_BATCH_MS = 5;
/** How far the machine may drift between two benches that are timed one after the other. */
const DRIFT = 0.25;

export interface Part {
  samples: Sample[];
  /** The clock's, if anything was timed. */
  stepMs?: number;
}

/** Times benches together. `alone` replaces the only one. */
export type Time = (names: string[], alone?: TimedAlone) => Sequence<Part>;

/** Times each call of a batch on its own, between the hooks. */
export function callByCall({ beforeCall, afterCall }: TimedAlone, timeoutMs: number): Subject['through'] {
  if (!beforeCall && !afterCall) return undefined;
  const [before = () => {}, after = () => {}] = [beforeCall, afterCall];
  return function* (calls, time) {
    const deadline = hostNow() + MAX_BATCH_MS;
    for (let count = 1, ms = 0; ; count++) {
      const opened = yield* tryHook(before, timeoutMs);
      if (!opened.ok) return { awaited: false, outcome: opened };
      const { awaited, outcome } = yield* time({ ...calls, count: 1, leadInMs: 0 });
      const closed = yield* tryHook(after, timeoutMs);
      if (!outcome.ok) return { awaited, outcome };
      if (!closed.ok) return { awaited, outcome: closed };
      ms += outcome.value.ms;
      if (count >= calls.count || hostNow() > deadline)
        return {
          awaited,
          outcome: { ok: true, value: { ...outcome.value, ms, calls: count, reads: count } },
        };
    }
  };
}

/** Gives rivals the places that one session would have given them. */
function rankedAfterwards(samples: Sample[]): Sample[] {
  const timed = samples.map(({ row }) => row).filter(isTimed);
  const [best] = timed.sort((a, b) => a.nsPerCall - b.nsPerCall);
  return samples.map((sample) => {
    const { row } = sample;
    if (!best || !isTimed(row) || row === best) return sample;
    const relative = row.nsPerCall / best.nsPerCall;
    const relativeMargin = Math.hypot(row.margin, best.margin, DRIFT);
    const verdict = relative > 1 + relativeMargin ? 'slower' : 'tied';
    return {
      ...sample,
      row: { ...row, relative, relativeMargin, verdict, gapNs: row.nsPerCall - best.nsPerCall },
    };
  });
}

const failed = (name: string, thrown: unknown): Sample => ({
  row: failedRow(name, describeError(thrown)),
  spikeNs: 0,
});

/** A hook that fails takes only its own bench with it. */
function* timeAlone(name: string, { around }: Partial<ToolBench>, time: Time): Sequence<Part> {
  if (!around) return yield* time([name]);
  const parts: Part[] = [];
  function* keep(alone: TimedAlone): Sequence {
    parts.push(yield* time([name], alone));
  }
  try {
    yield* around((alone) => inOrder(keep(alone)));
    return parts[0] as Part;
  } catch (thrown) {
    return { samples: [failed(name, thrown)] };
  }
}

/** In these tools a group often holds unrelated benches, so their results need not agree. */
function vetted(sample: Sample, { vet }: Partial<ToolBench>): Sample {
  const { row } = sample;
  try {
    vet?.(row.preview);
    return { ...sample, row: { ...row, notes: row.notes.filter(({ code }) => code !== 'different-result') } };
  } catch (thrown) {
    return failed(row.name, thrown);
  }
}

export function* timeAdapted(
  { benches }: Comparison,
  names: string[],
  time: Time,
  alive: () => void,
): Sequence<Part> {
  const own = (name: string): Partial<ToolBench> => benches.get(name)?.adapted ?? {};
  const apart = names.some((name) => own(name).around);
  const parts = apart ? [] : [yield* time(names)];
  for (const name of apart ? names : []) {
    alive();
    parts.push(yield* timeAlone(name, own(name), time));
  }
  const samples = parts.flatMap((part) => part.samples).map((sample) => vetted(sample, own(sample.row.name)));
  return {
    samples: apart ? rankedAfterwards(samples) : samples,
    stepMs: parts.find(({ stepMs }) => stepMs)?.stepMs,
  };
}
