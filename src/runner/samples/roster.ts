// A comparison's contenders. With first calls, each number of them is a contender of its own.
import type { Planned } from '../listing.ts';
import { marksUpTo } from '../protocol/messages.ts';
import { type Contender, isWorking, type Side } from './contender.ts';

/** By then any code has settled. */
const MOST_FIRST_CALLS = 1e6;

export class Roster {
  /** By combination, then number of first calls, then side, then bench. */
  contenders: Contender[];
  /** What each bench is timed over. It is one `undefined` unless that is first calls. */
  readonly marks: (number | undefined)[];
  private readonly byKey: Map<string, Contender>;

  constructor(
    { cold, calls: mostCalls = MOST_FIRST_CALLS, cells, benches }: Planned,
    private readonly sides: Side[],
  ) {
    this.marks = cold ? marksUpTo(mostCalls) : [undefined];
    this.contenders = cells.flatMap((_, cell) =>
      this.marks.flatMap((calls) =>
        sides.flatMap((side) => benches.map(({ name }) => ({ name, cell, calls, side, readings: [] }))),
      ),
    );
    this.byKey = new Map(this.contenders.map((one) => [this.keyOf(one), one]));
  }

  find(name: string, cell: number, side: Side, calls = this.marks[0]): Contender {
    return this.byKey.get(this.keyOf({ name, cell, side, calls })) as Contender;
  }

  /** The same bench in the same processes, over every number of calls. */
  curveOf({ name, cell, side }: Contender): Contender[] {
    return this.marks.map((calls) => this.find(name, cell, side, calls));
  }

  /** Keeps only the numbers of first calls that all who are compared had time for. */
  trim(amongRivals: boolean, isTimed: (bench: string) => boolean): void {
    const firstOf = ({ name, cell, side }: Contender): Contender => this.find(name, cell, side);
    const lineOf = ({ name, cell, calls }: Contender): string =>
      `${cell} ${calls} ${amongRivals ? '' : name}`;
    const unreached = (one: Contender): boolean =>
      one.readings.length === 0 && firstOf(one).readings.length > 0 && isWorking(one);
    const short = new Set(this.contenders.filter(unreached).map(lineOf));
    const goesOn = (one: Contender): boolean =>
      !short.has(lineOf(one)) &&
      isTimed(one.name) &&
      !firstOf({ ...one, side: one.side.base?.head ?? one.side }).failure;
    this.contenders = this.contenders.filter((one) => (one.calls ?? 1) === 1 || goesOn(one));
  }

  private keyOf({ name, cell, side, calls }: Omit<Contender, 'readings'>): string {
    return `${cell} ${calls} ${this.sides.indexOf(side)} ${name}`;
  }
}
