// Decides how much of the time in slow batches is a function's own. A busy machine stalls every function, and the blank,
// in step with the time that each one runs. So slow time is set aside only as far as those others have as much of it.
import { chunks, leastBy, sum } from '../../../common/math.ts';
import { total } from '../../batches.ts';
import { ratioOfSums } from './pairing.ts';
import type { SplitBatch } from './steady.ts';

/** Slow time is more than the others' if it is this many of their standard errors above it. Stalls have long tails. */
const STALL_ERRORS = 5;
/** A batch is far slower than others if its slow time is this many times their longest. */
const FAR_SLOWER = 4;
/** If both rivals have long garbage collections, those look like stalls. So in long turns this factor is enough, too. */
const FAR_APART = 1.25;
/** A blank that ran for less than this share of a function's time says nothing about the machine. */
const MIN_BLANK_SHARE = 0.02;
const BLOCKS = 6;

/** The slow time in some batches. */
interface SlowTime {
  /** The time that the steady cost accounts for, and the rest as a share of that. */
  steadyMs: number;
  share: number;
  longestMs: number;
  /** Stalls that come at random add this much variance to each ms. */
  squaresPerMs: number;
  variance: number;
}

export interface OwnSlowTime {
  /** What to multiply the steady cost by, and the relative variance of that. */
  factor: number;
  variance: number;
  /** Set if its rivals have far less, so that the factor bears on who wins. */
  standsOut: boolean;
}

function slowTimeIn(batches: SplitBatch[]): SlowTime {
  const extras = batches.map(({ extraMs }) => extraMs);
  const steadyMs = total(batches, 'ms');
  return {
    steadyMs,
    share: sum(extras) / steadyMs || 0,
    longestMs: extras.reduce((longest, ms) => Math.max(longest, ms), 0),
    squaresPerMs: sum(extras.map((ms) => ms * ms)) / steadyMs || 0,
    variance: varianceOf(batches),
  };
}

/** The relative variance of the whole time, from how its slow part differs between blocks. */
function varianceOf(batches: SplitBatch[]): number {
  const blocks = chunks(batches, Math.min(BLOCKS, batches.length));
  const withExtras = (block: SplitBatch[]): number => sum(block.map(({ ms, extraMs }) => ms + extraMs));
  return ratioOfSums(blocks.map((block) => [withExtras(block), total(block, 'ms')])).variance;
}

/** Whether the difference is more than random stalls would make. */
function exceeds(own: SlowTime, control: SlowTime, blank: SlowTime): boolean {
  const stallVariance =
    Math.max(control.squaresPerMs, blank.squaresPerMs) * (1 / control.steadyMs + 1 / own.steadyMs);
  return own.share - control.share > STALL_ERRORS * Math.sqrt(stallVariance);
}

/** Gives a test for a batch that is far slower than any of `others`. */
export function farSlowerThan(others: SplitBatch[]): (batch: SplitBatch) => boolean {
  const limitMs = FAR_SLOWER * slowTimeIn(others).longestMs;
  return ({ extraMs }) => extraMs > limitMs;
}

/** `series` holds each function's batches. */
export function ownSlowTimes(
  series: SplitBatch[][],
  blank: SplitBatch[],
  inLongTurns: boolean,
): OwnSlowTime[] {
  const all = series.map(slowTimeIn);
  const calmest = leastBy(all, ({ share }) => share) as SlowTime;
  const control = slowTimeIn(blank);
  const isFarApart = ({ share }: SlowTime): boolean =>
    inLongTurns && 1 + share > FAR_APART * (1 + calmest.share);
  const standsOut = all.map((own) => own !== calmest && (exceeds(own, calmest, control) || isFarApart(own)));
  // The rest are charged alike, or chance would part them. What they share is theirs if the blank is spared it.
  const rest = series.filter((_, i) => !standsOut[i]);
  const shared = slowTimeIn(rest.flat());
  const hasControl = control.steadyMs > (MIN_BLANK_SHARE * shared.steadyMs) / rest.length;
  const machineShare = hasControl ? (exceeds(shared, control, control) ? control : shared).share : 0;
  return all.map((own, i) => {
    const factor = (1 + (standsOut[i] ? own : shared).share) / (1 + machineShare);
    const variance = standsOut[i] ? own.variance + calmest.variance : factor === 1 ? 0 : own.variance;
    return { factor, variance, standsOut: !!standsOut[i] };
  });
}
