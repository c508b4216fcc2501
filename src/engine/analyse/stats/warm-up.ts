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
/** A cost has risen if it ends this many times over its start. Fewer batches than this can't show it. */
const [STEEP_RISE, MIN_BATCHES_FOR_RISE] = [2, 30];
/** It keeps rising if this share of the spans is slower than the one before. By chance, half are. */
const RISING_SHARE = 0.8;
/** A function that ends behind a rival must also have slowed this many times as much as the rival did. */
const OUTGROWN = 1.5;

export interface WarmUp {
  /** The batches after the warm-up. */
  settled: Batch[];
  /** The share of the time that they took. */
  settledShare: number;
  /** Set if the cost was still falling at the end: the factor that it may yet fall by, taken as twice its fall so far. */
  fall?: number;
  /** Set if the cost rose all the way: the factor by which it did. */
  rise?: number;
  /** The cost in the last quarter of the settled batches, and how many times that of the first quarter it is. */
  endMs: number;
  growth: number;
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
  const quarter = Math.ceil((count - cut) / 4);
  const endOver = (firstSpans: number): number =>
    settled.length < MIN_BATCHES_FOR_RISE
      ? 1
      : change((level) => level(count - quarter, count, 0.5) / level(cut, cut + firstSpans, 0.5));
  const rise = Math.max(blowUpOf(all, stepMs), keepsRising(own.slice(cut)) ? endOver(1) : 1);
  return {
    settled,
    settledShare,
    fall: count > SPANS / 2 && fall > STEEP_FALL && settledShare < MIN_SETTLED_SHARE ? fall ** 2 : undefined,
    rise: rise > STEEP_RISE ? rise : undefined,
    endMs: quantile(own.slice(-quarter), 0.5),
    growth: Math.max(1, endOver(quarter)),
  };
}

/** One step that makes up half of the whole is no rise. Code that allocates takes one when the engine enlarges its heap. */
function keepsRising(costs: number[]): boolean {
  const steps = costs.slice(1).map((cost, i) => cost / (costs[i] as number));
  const whole = (costs.at(-1) as number) / (costs[0] as number);
  return (
    steps.filter((step) => step > 1).length >= RISING_SHARE * steps.length && Math.max(...steps) ** 2 < whole
  );
}

/** Whether a function began the run ahead of a rival, and then slowed so much that it ended behind. */
export const fellBehind = (own: WarmUp, rival: WarmUp): boolean =>
  own.growth > OUTGROWN * rival.growth &&
  own.endMs / own.growth < rival.endMs / rival.growth &&
  own.endMs > rival.endMs;

function afterRampUp(batches: Batch[]): Batch[] {
  let callsLeft = RAMP_UP_SHARE * total(batches, 'calls');
  let start = 0;
  while (callsLeft > 0 && batches.length - start > MIN_KEPT_BATCHES)
    callsLeft -= (batches[start++] as Batch).calls;
  return batches.slice(start);
}
