/**
 * Seeded whole numbers: a counter, hashed. It allocates nothing, unlike a closure that returns fractions. Garbage
 * between the look-alikes would spread them over memory, and slow the calls that read them.
 */
export class Dice {
  private readonly counter = new Int32Array(1);

  seed(seed: number): void {
    this.counter[0] = hashed(seed);
  }

  /** From 0 up to, and without, `count`. */
  below(count: number): number {
    return Math.floor((hashed((this.counter[0] as number)++) / 2 ** 32) * count);
  }
}

function hashed(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return (bits ^ (bits >>> 13)) >>> 0;
}
