export function sum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function quantile(values: readonly number[], share: number): number {
  const sorted = new Float64Array(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? 0;
}

export function meanOf(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function varianceOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1);
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export function leastBy<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.reduce((best, value, i) => (value < (scores[best] as number) ? i : best), 0)];
}

/** The t for which Student's distribution leaves `alpha` in its two tails together, to within about 2%. */
export function criticalT(alpha: number, degrees: number): number {
  if (degrees <= 1) return 1 / Math.tan((Math.PI * alpha) / 2);
  if (degrees <= 2) return Math.sqrt(2 / (alpha * (2 - alpha)) - 2);
  // The normal quantile by a rational approximation, then Wallace's transformation, inverted.
  const root = Math.sqrt(-2 * Math.log(alpha / 2));
  const z = root - (2.30753 + 0.27061 * root) / (1 + root * (0.99229 + 0.04481 * root));
  const stretched = (z * (8 * degrees + 3)) / (8 * degrees + 1);
  return Math.sqrt(degrees * Math.expm1(stretched ** 2 / degrees));
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The items in `count` runs of neighbours, all about as long. */
export function chunks<T>(items: readonly T[], count: number): T[][] {
  const startOf = (chunk: number): number => Math.floor((chunk * items.length) / count);
  return Array.from({ length: count }, (_, i) => items.slice(startOf(i), startOf(i + 1)));
}

/** `start`, and all that `next` leads to from there. */
export function closure<T>(start: T[], next: (item: T) => T[]): Set<T> {
  const reached = new Set(start);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}

/** Whether the values never fall, or never rise. */
export function isSorted<T>(values: T[], compare = (a: T, b: T) => Number(a > b) - Number(a < b)): boolean {
  return [1, -1].some((way) =>
    values.every((value, i) => !i || way * compare(values[i - 1] as T, value) <= 0),
  );
}
