import { leastBy, meanOf, sum } from '../common/math.ts';

const MIN_POINTS = 3;
/**
 * If the blanks of two cells differ by more than this, they were called in different ways, and say nothing of the
 * machine's speed.
 */
const MAX_SWING = 3;

export interface Point {
  size: number;
  cost: number;
  /** What a blank call cost meanwhile, if that is known. */
  blank?: number;
}

/**
 * The exponent k in cost ~ size^k, by least squares on logs. Fixed costs flatten the small end,
 * so only the larger half of the sizes is used (three at least).
 */
export function growthExponent(all: Point[]): number | undefined {
  const usable = all.filter(({ size }) => size > 0).sort((a, b) => a.size - b.size);
  const points = usable.slice(-Math.max(MIN_POINTS, Math.ceil(usable.length / 2)));
  if (new Set(points.map(({ size }) => size)).size < MIN_POINTS) return undefined;
  const sizes = centredLogs(points.map(({ size }) => size));
  const blanks = points.map(({ blank = 0 }) => blank);
  const lines = [lineThrough(sizes, centredLogs(points.map(({ cost }) => cost)))];
  // The machine's speed may have changed between cells. So also fit the costs as multiples of the blank's, and take the
  // straighter line.
  if (Math.max(...blanks) < MAX_SWING * Math.min(...blanks))
    lines.push(lineThrough(sizes, centredLogs(points.map(({ cost, blank = 1 }) => cost / blank))));
  return leastBy(lines, ({ misfit }) => misfit)?.slope;
}

function centredLogs(values: number[]): number[] {
  const mean = meanOf(values.map(Math.log));
  return values.map((value) => Math.log(value) - mean);
}

function lineThrough(xs: number[], ys: number[]): { slope: number; misfit: number } {
  const dot = (a: number[], b: number[]): number => sum(a.map((value, i) => value * (b[i] as number)));
  const slope = dot(xs, ys) / dot(xs, xs);
  return { slope, misfit: dot(ys, ys) - slope * dot(xs, ys) };
}
