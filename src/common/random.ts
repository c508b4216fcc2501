/**
 * A seeded generator, so that we never advance the page's `Math.random`. It hashes an integer counter and allocates
 * nothing. Garbage between look-alikes would spread them over memory, and slow the calls that read them.
 */
export class Random {
  private readonly counter = new Int32Array(1);

  constructor(seed = 0) {
    this.seed(seed);
  }

  seed(seed: number): void {
    this.counter[0] = hashed(seed);
  }

  /** From 0 up to, and without, 1. */
  fraction(): number {
    return hashed((this.counter[0] as number)++) / 2 ** 32;
  }

  /** From 0 up to, and without, `count`. */
  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  shuffled<T>(items: T[]): T[] {
    const mixed = [...items];
    for (const [i, item] of items.entries()) {
      const other = this.below(i + 1);
      [mixed[i], mixed[other]] = [mixed[other] as T, item];
    }
    return mixed;
  }
}

function hashed(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return (bits ^ (bits >>> 13)) >>> 0;
}
