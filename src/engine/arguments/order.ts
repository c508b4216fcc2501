import { Random } from '../../common/random.ts';

/** Every process gets the same order, so that they can be compared. */
const SEED = 1;
/** A longer list outgrows the caches. A plain shuffle would then add a miss to every call, which a loop over it doesn't pay. */
const MAX_SHUFFLED = 500;
const PILES = 4;

/** The order in which a list's items are given. The first stays first, as the rows show its result. */
export function orderOf(count: number): number[] {
  const random = new Random(SEED);
  const rest = Array.from({ length: count - 1 }, (_, i) => i + 1);
  if (count <= MAX_SHUFFLED) return [0, ...random.shuffled(rest)];
  // Interleave a few ascending runs at random, so that the processor can still prefetch along each.
  const size = Math.ceil(rest.length / PILES);
  const next = Array.from({ length: PILES }, (_, pile) => 1 + pile * size);
  const piles = random.shuffled(rest.map((index) => Math.floor((index - 1) / size)));
  return [0, ...piles.map((pile) => (next[pile] as number)++)];
}
