import { sum } from './basics.ts';

const MIN_POINTS = 3;

/**
 * The exponent k in cost ~ size^k, by least squares on logs. Fixed costs flatten the small end,
 * so only the larger half of the sizes is used (three at least).
 */
export function growthExponent(points: { size: number; cost: number }[]): number | undefined {
  const usable = points.filter(({ size }) => size > 0).sort((a, b) => a.size - b.size);
  const logs = usable
    .slice(-Math.max(MIN_POINTS, Math.ceil(usable.length / 2)))
    .map(({ size, cost }) => ({ x: Math.log(size), y: Math.log(cost) }));
  if (new Set(logs.map(({ x }) => x)).size < MIN_POINTS) return undefined;
  const meanX = sum(logs.map(({ x }) => x)) / logs.length;
  return sum(logs.map(({ x, y }) => (x - meanX) * y)) / sum(logs.map(({ x }) => (x - meanX) ** 2));
}
