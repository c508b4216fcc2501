// Reservoir sampling of calls, in bounded memory. Each call draws a random priority, and those with the lowest are kept.
import { sum } from '../../common/math.ts';
import type { Random } from '../../common/random.ts';
import type { KeptCall } from './kept-call.ts';

const MAX_CALLS = 100;
/** The largest call does not count toward this, so that at least one call with a huge argument is kept. */
const MAX_BYTES = 32e6;

interface SampleEntry {
  call: KeptCall;
  priority: number;
  /** Counts the calls in the order in which they ended. */
  order: number;
}

export class Reservoir {
  /** The lowest priority comes first. */
  private entries: SampleEntry[] = [];
  private added = 0;
  /** The lowest priority that was turned away. */
  private threshold = 1;
  /** Set once a call is so large that a full sample could exceed `MAX_BYTES`. Until then nothing need be added up. */
  private mayBeHeavy = false;

  constructor(private readonly random: Random) {}

  /** In the order in which they ended. */
  get calls(): KeptCall[] {
    return [...this.entries].sort((a, b) => a.order - b.order).map(({ call }) => call);
  }

  /** The next call's priority, or 0 if it would not be kept, and so need not be copied. */
  draw(): number {
    const priority = this.random.fraction();
    return priority < this.threshold ? priority : 0;
  }

  add(call: KeptCall, priority: number): void {
    const { entries } = this;
    let place = entries.length;
    while (place > 0 && (entries[place - 1] as SampleEntry).priority > priority) place--;
    entries.splice(place, 0, { call, priority, order: this.added++ });
    this.mayBeHeavy ||= call.wholeBytes > MAX_BYTES / MAX_CALLS;
    while (entries.length > MAX_CALLS || (this.mayBeHeavy && this.bytes() > MAX_BYTES))
      this.threshold = (entries.pop() as SampleEntry).priority;
  }

  /** What is held besides the heaviest call. */
  private bytes(): number {
    const calls = this.entries.map(({ call }) => call);
    const shared = new Map(calls.flatMap(({ large }) => [...large]));
    const all = sum(calls.map(({ bytes }) => bytes)) + sum([...shared.values()]);
    return calls.length > 1 ? all - Math.max(...calls.map(({ wholeBytes }) => wholeBytes)) : 0;
  }
}
