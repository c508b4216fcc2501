// Finds where a function's cost has settled. Early slowness that never comes back is warm-up.
import { chunks, quantile } from '../../../common/math.ts';
import { type Batch, blowUpOf, inRounds, total } from '../../batches.ts';
import { MIN_BATCHES_TO_TRIM, resolvableSpans, steadyMs } from './steady.ts';

const SPANS = 16;
/** The share of the calls that is dropped in any case. They were made in batches that were still growing. */
const RAMP_UP_SHARE = 0.03;
const MIN_KEPT_BATCHES = 3;
/** Warm-up is at least this much slower than most of what follows. */
const SLOWER = 1.05;
/** A cost has not settled if it fell by this factor, and was level for less than this share of the time. */
const [STEEP_FALL, MIN_SETTLED_SHARE] = [1.3, 0.3];
/** A cost is rising if each part of this many batches is slower than the one before, and the last by this factor over the start. */
const [RISE_PARTS, MIN_BATCHES_FOR_RISE, STEEP_RISE] = [4, 30, 2];

export interface WarmUp {
  /** The batches after the warm-up. */
  settled: Batch[];
  /** The share of the time that they took. */
  settledShare: number;
  /** Set if the cost was still falling at the end: the factor that it may yet fall by, taken as twice its fall so far. */
  fall?: number;
  /** Set if the cost rose all the way: the factor by which it did. */
  rise?: number;
}

/** Gives a quantile of the cost over some of the spans. */
type Level = (from: number, to: number, share: number) => number;

/** `blank` holds the blank function's batches from the same rounds. */
export function warmUpOf(all: Batch[], blank: Batch[], stepMs: number): WarmUp {
  const batches = afterRampUp(all);
  const spans = chunks(batches, resolvableSpans(batches, stepMs, SPANS));
  const count = spans.length;
  const own = spans.map((span) => steadyMs(span, stepMs));
  const overBlank = spans.map(
    (span, i) =>
      (own[i] as number) / steadyMs(inRounds(blank, span[0]?.round, (span.at(-1)?.round ?? 0) + 1), stepMs),
  );
  // A change must show in the cost itself, and against the blank's. If only one shows it, the machine changed its speed.
  const views = overBlank.every(Number.isFinite) ? [own, overBlank] : [own];
  const change = (factorIn: (level: Level) => number): number =>
    Math.min(
      ...views.map((costs) => factorIn((from, to, share) => quantile(costs.slice(from, to), share))),
    ) || 1;
  const fewestKept = Math.max(MIN_KEPT_BATCHES, Math.min(MIN_BATCHES_TO_TRIM, batches.length / 2));
  let cut = 0;
  for (let i = 1; i < count && spans.slice(i).flat().length >= fewestKept; i++)
    if (change((level) => level(0, i, 0) / level(i, count, 0.7)) > SLOWER) cut = i;
  const settled = spans.slice(cut).flat();
  const settledShare = total(settled, 'ms') / total(all, 'ms');
  const half = Math.floor(count / 2);
  const fall = change((level) => level(0, half, 0.5) / level(Math.max(cut, half), count, 0.25));
  const steadyRise =
    settled.length >= MIN_BATCHES_FOR_RISE ? change((level) => riseOf(level, cut, count)) : 1;
  const rise = Math.max(blowUpOf(all, stepMs), steadyRise);
  return {
    settled,
    settledShare,
    fall: count > SPANS / 2 && fall > STEEP_FALL && settledShare < MIN_SETTLED_SHARE ? fall ** 2 : undefined,
    rise: rise > STEEP_RISE ? rise : undefined,
  };
}

/** One step up is no rise. Code that allocates takes such a step when the engine enlarges its heap. */
function riseOf(level: Level, from: number, to: number): number {
  const [start, ...later] = Array.from({ length: RISE_PARTS }, (_, i) => {
    const at = (part: number): number => from + Math.floor((part * (to - from)) / RISE_PARTS);
    return level(at(i), at(i + 1), 0.5);
  });
  const keepsRising = later.every((cost, i) => cost > SLOWER * (later[i - 1] ?? (start as number)));
  return keepsRising ? (later.at(-1) as number) / level(from, from + 1, 0.5) : 1;
}

function afterRampUp(batches: Batch[]): Batch[] {
  let callsLeft = RAMP_UP_SHARE * total(batches, 'calls');
  let start = 0;
  while (callsLeft > 0 && batches.length - start > MIN_KEPT_BATCHES)
    callsLeft -= (batches[start++] as Batch).calls;
  return batches.slice(start);
}
