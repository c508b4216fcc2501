// A fair sample of calls in bounded memory. Each call draws a lot, and those with the lowest stay.
import type { Random } from '../measure/random.ts';
import { sum } from '../stats/basics.ts';
import type { KeptCall } from './kept-call.ts';

export const MAX_KEPT_CALLS = 100;
/** Beyond what the heaviest call holds, so that a huge argument leaves at least one. */
export const MAX_KEPT_BYTES = 32e6;

export class Sample {
  /** In the order of the calls. */
  private readonly lots = new Map<KeptCall, number>();
  /** The lowest lot that was turned away. */
  private bar = 1;

  constructor(private readonly random: Random) {}

  get calls(): KeptCall[] {
    return [...this.lots.keys()];
  }

  /** The next call's lot, or 0 if that is too high to be worth the copying. */
  draw(): number {
    const lot = this.random();
    return lot < this.bar ? lot : 0;
  }

  add(call: KeptCall, lot: number): void {
    const { lots } = this;
    lots.set(call, lot);
    while (lots.size > MAX_KEPT_CALLS || this.isTooHeavy()) {
      this.bar = Math.max(...lots.values());
      for (const [kept, own] of lots) if (own === this.bar) lots.delete(kept);
    }
  }

  remove(call: KeptCall): void {
    this.lots.delete(call);
  }

  private isTooHeavy(): boolean {
    const shared = new Map<unknown, number>();
    let [total, heaviest] = [0, 0];
    for (const { bytes, large } of this.lots.keys()) {
      for (const [value, weight] of large) shared.set(value, weight);
      total += bytes;
      heaviest = Math.max(heaviest, large.size > 0 ? sum([bytes, ...large.values()]) : bytes);
    }
    return this.lots.size > 1 && total + sum([...shared.values()]) - heaviest > MAX_KEPT_BYTES;
  }
}
