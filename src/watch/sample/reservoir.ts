// A fair sample of calls in bounded memory. Each call draws a lot, and those with the lowest stay.
import { sum } from '../../common/math.ts';
import type { Random } from '../../common/random.ts';
import type { KeptCall } from './kept-call.ts';

const MAX_CALLS = 100;
/** Beyond what the heaviest call holds, so that a huge argument leaves at least one. */
const MAX_BYTES = 32e6;

interface Ticket {
  call: KeptCall;
  lot: number;
  turn: number;
}

export class Reservoir {
  /** The lowest lot comes first. */
  private entries: Ticket[] = [];
  private turns = 0;
  /** The lowest lot that was turned away. */
  private bar = 1;
  /** Until a call has come that is heavy, a full sample can't be. */
  private mayBeHeavy = false;

  constructor(private readonly random: Random) {}

  /** In the order in which they ended. */
  get calls(): KeptCall[] {
    return [...this.entries].sort((a, b) => a.turn - b.turn).map(({ call }) => call);
  }

  /** The next call's lot, or 0 if that is too high to be worth the copying. */
  draw(): number {
    const lot = this.random.fraction();
    return lot < this.bar ? lot : 0;
  }

  add(call: KeptCall, lot: number): void {
    const { entries } = this;
    let place = entries.length;
    while (place > 0 && (entries[place - 1] as Ticket).lot > lot) place--;
    entries.splice(place, 0, { call, lot, turn: this.turns++ });
    this.mayBeHeavy ||= call.wholeBytes > MAX_BYTES / MAX_CALLS;
    while (entries.length > MAX_CALLS || (this.mayBeHeavy && this.bytes() > MAX_BYTES))
      this.bar = (entries.pop() as Ticket).lot;
  }

  /** What is held besides the heaviest call. */
  private bytes(): number {
    const calls = this.entries.map(({ call }) => call);
    const shared = new Map(calls.flatMap(({ large }) => [...large]));
    const all = sum(calls.map(({ bytes }) => bytes)) + sum([...shared.values()]);
    return calls.length > 1 ? all - Math.max(...calls.map(({ wholeBytes }) => wholeBytes)) : 0;
  }
}
