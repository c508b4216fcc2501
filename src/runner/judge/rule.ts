// The one rule that turns paired samples into a verdict, for rivals, revisions and runtimes.
import { meanOf, median } from '../../common/math.ts';
import { ALPHA } from '../../engine/analyse/stats/margins.ts';
import {
  type CriticalValue,
  confidenceSequence,
  type Interval,
  intervalOf,
  STATE_GAP,
  straying,
  straysIn,
} from './sequence.ts';

/** Copies of a tiny function differ by up to this share of the overhead. */
export const TIE_SHARE = 0.08;
/** Two copies of the same code can differ by this much in every process, so a change must be surely larger. */
export const BIAS = 0.005;
/** The chance of any false claim of a change, among all that are judged together. */
const CLAIM_ALPHA = 0.035;
/** Pairs that stall scatter so widely that any false claim of a slowdown fails the gate. This holds that under 1 in 200. */
const STALLED_ALPHA = 0.01;
/** A sure change is settled once its margin is under a quarter of its size. That limit is kept between these two. */
export const [LEAST_VAGUE, MOST_VAGUE] = [0.1, 0.35];
/** So many samples see a state that one process in five falls into, nine times in ten. */
export const SAMPLES_FOR_SAME = 10;
/** The fewest that give an interval. */
export const FEWEST_SAMPLES = 3;

export interface Standard {
  criticalValue: CriticalValue;
  /** How many claims of a change could be made, for the Bonferroni correction. */
  claims: number;
  /** `same` means surely within this log ratio. */
  band: number;
  /** The gate's threshold, as a log ratio. */
  limit?: number;
  /** The variance of a sample in the invocation's other benches, once that is known. */
  usualVariance?: number;
  /** Whether samples too few for an interval may show a change, each by more than luck and its own margin. */
  trustsFew?: boolean;
  /** Set where the report shows the plain interval, which is then the one that must be narrow. */
  showsPlain?: boolean;
  /** Set for first calls, of which one in five lies far from the rest. More samples would never explain those. */
  expectsStrays?: boolean;
}

export interface Evidence {
  /** One log ratio a run. */
  logs: number[];
  /** For each, whether the machine was overloaded. */
  stalls?: boolean[];
  /** The part of a tiny cost that can't be resolved. */
  resolution?: number;
  /** The widest that the processes gave themselves. */
  ownMargin?: number;
  /** Whether the costs are too small to see. */
  atFloor?: boolean;
  /** Whether a cost was still falling when its processes ended, so that where it ends is unknown. */
  falling?: boolean;
}

/** The verdict and the gate follow from the interval, so what is shown is what decides. */
export interface Judgement extends Interval {
  /** The half-width of the 95% interval, before it is stretched for a claim. */
  plain: number;
  verdict: 'faster' | 'slower' | 'same' | 'unsure';
  /** Where it lies beside the threshold. `reads-over` and `reads-under` are undecided. */
  gate: 'over' | 'reads-over' | 'reads-under' | 'under';
  /** It reads over the threshold, but a stall may be why. That is no verdict. */
  stalled: boolean;
  /** Whether more samples are of no use. */
  settled: boolean;
}

/** Whether a reading over `limit` rests on pairs that stalled, or on one wild pair, which may have stalled unseen. */
function restsOnStalls(logs: number[], stalls: boolean[], limit: number): boolean {
  const highest = logs.indexOf(Math.max(...logs));
  const isWild = logs.length >= FEWEST_SAMPLES && straying(logs)[highest] === 1;
  const sound = logs.filter((_, i) => !stalls[i] && !(isWild && i === highest));
  return sound.length < logs.length && (2 * sound.length <= logs.length || meanOf(sound) <= limit);
}

export function judge(
  { logs, stalls = [], resolution = 0, ownMargin = 0, atFloor, falling }: Evidence,
  standard: Standard,
): Judgement {
  const { claims, band, limit = Number.POSITIVE_INFINITY, usualVariance } = standard;
  const isShaken = Number.isFinite(limit) && restsOnStalls(logs, stalls, limit);
  // Such a bench may get more pairs than were asked for.
  const criticalValue = isShaken ? confidenceSequence : standard.criticalValue;
  const intervalAt = (alpha: number): Interval => intervalOf(logs, alpha, criticalValue, usualVariance);
  const { mean, halfWidth: plain } = intervalAt(ALPHA);
  const bias = BIAS + resolution;
  const strict =
    intervalAt((stalls.includes(true) && isShaken ? STALLED_ALPHA : CLAIM_ALPHA) / claims).halfWidth + bias;
  const size = Math.abs(mean);
  // Only a claim of a change gains from many tries. So the interval is the plain one, but reaches as far as zero
  // unless the strict one leaves zero out.
  const halfWidth =
    falling && size <= strict ? Number.POSITIVE_INFINITY : Math.max(plain, Math.min(strict, size));
  const few = standard.trustsFew && (logs.length < FEWEST_SAMPLES || !Number.isFinite(strict));
  const luck = Math.hypot(STATE_GAP, Math.log1p(ownMargin), resolution);
  const changed = size > halfWidth || (few && size > 0 && logs.every((log) => log * Math.sign(mean) > luck));
  const same = !changed && size + halfWidth < band + 2 * resolution;
  const verdict = changed ? (mean > 0 ? 'slower' : 'faster') : same ? 'same' : 'unsure';
  // A stall can hide a slowdown too.
  const reading = isShaken ? Math.max(mean, median(logs)) : mean;
  const undecided = reading > Math.max(limit, bias) ? 'reads-over' : 'reads-under';
  const gate = mean - halfWidth > limit ? 'over' : mean + halfWidth <= limit ? 'under' : undecided;
  const sized =
    (standard.showsPlain ? plain : halfWidth) <
    Math.max(LEAST_VAGUE, Math.min(MOST_VAGUE, size / 4)) + resolution;
  // No number of samples moves a bench off the threshold once the bias is most of its doubt.
  const gateIsOpen = gate === undecided && plain > bias / 2;
  // A stray may be a fluke or a second state, and only more samples tell which.
  const strays = standard.expectsStrays ? 0 : straysIn(logs).length;
  const mayHideState = same && logs.length < SAMPLES_FOR_SAME * (1 + strays);
  const sure = size > halfWidth || same;
  const settled =
    (sure && sized && !gateIsOpen && !mayHideState) || (!!atFloor && logs.length >= FEWEST_SAMPLES);
  const stalled = isShaken && gate === 'reads-over' && verdict !== 'slower';
  return { mean, halfWidth, plain, verdict, gate, stalled, settled };
}
