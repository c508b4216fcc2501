// The machine's speed can change twofold within a run, so costs are compared only between batches of the same rounds.
// Neighbouring batches are correlated, so the error comes from the scatter between blocks of them (batch means).
import { chunks, sum } from '../../../common/math.ts';
import { type Batch, inRounds, meanCallMs, total } from '../../batches.ts';
import { resolvableSpans } from './steady.ts';

const BLOCKS = 20;

export interface Ratio {
  value: number;
  /** The square of its standard error, as a share of the value, and the degrees of freedom of that. */
  variance: number;
  degrees: number;
}

/** The ratio of two totals, given block by block. */
export function ratioOfSums(blocks: [above: number, below: number][]): Ratio {
  const top = sum(blocks.map(([above]) => above));
  const value = top / sum(blocks.map(([, below]) => below));
  const squares = sum(blocks.map(([above, below]) => ((above - value * below) / top || 0) ** 2));
  const degrees = blocks.length - 1;
  return { value, variance: degrees > 0 ? (squares * blocks.length) / degrees : 0, degrees };
}

/** Batches that are too short for the clock to be cut into blocks are still many samples. Their rounding gives the error. */
const withEnoughDegrees = (ratio: Ratio, batches: Batch[]): Ratio =>
  ratio.degrees > 0 ? ratio : { ...ratio, degrees: Math.min(BLOCKS, batches.length) - 1 };

/** Ms per call. */
export function costOf(batches: Batch[], stepMs: number): Ratio {
  const blocks = chunks(batches, resolvableSpans(batches, stepMs, BLOCKS));
  return withEnoughDegrees(
    ratioOfSums(blocks.map((block) => [total(block, 'ms'), total(block, 'calls')])),
    batches,
  );
}

/** How many times as long `batches` took as the `reference` would have for as many calls, at the same moments. */
export function pairedRatio(batches: Batch[], reference: Batch[], stepMs: number): Ratio {
  const sparser = batches.length < reference.length ? batches : reference;
  const count = Math.min(...[batches, reference].map((own) => resolvableSpans(own, stepMs, BLOCKS)));
  const starts = chunks(sparser, count).map(([first]) => first?.round ?? 0);
  const blocks = starts.flatMap((start, i): [number, number][] => {
    const [own, other] = [inRounds(batches, start, starts[i + 1]), inRounds(reference, start, starts[i + 1])];
    return own.length > 0 && other.length > 0
      ? [[total(own, 'ms'), total(own, 'calls') * meanCallMs(other)]]
      : [];
  });
  // The two may share no round, or only rounds in which a coarse clock never ticked for the reference.
  const canPair = blocks.some(([, below]) => below > 0);
  return withEnoughDegrees(
    ratioOfSums(canPair ? blocks : [[meanCallMs(batches), meanCallMs(reference)]]),
    sparser,
  );
}
