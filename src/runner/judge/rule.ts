// The one rule that turns paired samples into a verdict, for rivals, revisions and runtimes.
import { ALPHA } from '../../engine/analyse/stats/ranking.ts';
import { type CriticalValue, type Interval, intervalOf, STATE_GAP, straysIn } from './sequence.ts';

/** Copies of a tiny function differ by up to this share of the overhead. */
export const TIE_SHARE = 0.08;
/** Two copies of the same code can differ by this much in every process, so a change must be surely larger. */
export const BIAS = 0.005;
/** The chance of any false claim of a change, among all that are judged together. */
const CLAIM_ALPHA = 0.035;
/** A pass rules out a slowdown of this many points over the threshold. */
const LEEWAY = 10;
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
  /** The gate's, in percent. */
  threshold?: number;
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
  /** Set until a long process on each side has had the time to meet a rare slow call. */
  lacksStretch?: boolean;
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
  /** Given a threshold. `over` is surely past it. `clear` measures under it, and is surely within the leeway. */
  gate?: 'over' | 'reads-over' | 'reads-under' | 'clear';
  /** Whether the gate's answer hangs on more samples of it. */
  blocks: boolean;
  /** Whether more samples are of no use. */
  settled: boolean;
}

function gateFor(
  { mean, halfWidth }: Interval,
  threshold: number,
  { resolution = 0, lacksStretch }: Evidence,
): { gate: Judgement['gate']; isOpen: boolean } {
  const logOf = (points: number): number => Math.log1p((threshold + points) / 100);
  const rulesOut = (points: number): boolean =>
    !lacksStretch && mean + halfWidth <= logOf(points) + resolution;
  if (mean - halfWidth > logOf(0)) return { gate: 'over', isOpen: false };
  if (mean > Math.max(logOf(0), BIAS + resolution)) return { gate: 'reads-over', isOpen: true };
  // To stop at the first look that passes would favour a slowdown that has read low by luck. So the aim is half the leeway.
  return { gate: rulesOut(LEEWAY) ? 'clear' : 'reads-under', isOpen: !rulesOut(LEEWAY / 2) };
}

export function judge(evidence: Evidence, standard: Standard): Judgement {
  const { logs, resolution = 0, ownMargin = 0, atFloor, falling, lacksStretch } = evidence;
  const { claims, band, threshold, criticalValue, usualVariance } = standard;
  const intervalAt = (alpha: number): Interval => intervalOf(logs, alpha, criticalValue, usualVariance);
  const { mean, halfWidth: plain } = intervalAt(ALPHA);
  const bias = BIAS + resolution;
  const strict = intervalAt(CLAIM_ALPHA / claims).halfWidth + bias;
  const size = Math.abs(mean);
  // Only a claim of a change gains from many tries. So the interval is the plain one, but reaches as far as zero
  // unless the strict one leaves zero out.
  const halfWidth =
    falling && size <= strict ? Number.POSITIVE_INFINITY : Math.max(plain, Math.min(strict, size));
  const few = standard.trustsFew && (logs.length < FEWEST_SAMPLES || !Number.isFinite(strict));
  const luck = Math.hypot(STATE_GAP, Math.log1p(ownMargin), resolution);
  const changed = size > halfWidth || (few && size > 0 && logs.every((log) => log * Math.sign(mean) > luck));
  const same = !changed && !lacksStretch && size + halfWidth < band + 2 * resolution;
  const verdict = changed ? (mean > 0 ? 'slower' : 'faster') : same ? 'same' : 'unsure';
  const { gate, isOpen = false } =
    threshold === undefined ? {} : gateFor({ mean, halfWidth }, threshold, evidence);
  // No number of samples moves a bench off the threshold once the bias is most of its doubt.
  const blocks = isOpen && (plain > bias / 2 || logs.length < SAMPLES_FOR_SAME);
  const sized =
    (standard.showsPlain ? plain : halfWidth) <
    Math.max(LEAST_VAGUE, Math.min(MOST_VAGUE, size / 4)) + resolution;
  // A stray may be a fluke or a second state, and only more samples tell which.
  const strays = standard.expectsStrays ? 0 : straysIn(logs).length;
  const mayHideState = same && logs.length < SAMPLES_FOR_SAME * (1 + strays);
  const sure = size > halfWidth || same;
  const settled =
    !blocks && ((sure && sized && !mayHideState) || (!!atFloor && logs.length >= FEWEST_SAMPLES));
  return { mean, halfWidth, plain, verdict, gate, blocks, settled };
}
