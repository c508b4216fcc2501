// A comparison's contenders. With first calls, each number of them is a contender of its own.

import type { Planned } from '../listing.ts';
import { type Contender, isWorking, type Side } from './contender.ts';
import type { Method } from './method.ts';

export class Roster {
  /** By combination, then number of first calls, then side, then bench. */
  contenders: Contender[];
  private readonly byKey: Map<string, Contender>;

  constructor(
    { cells, benches }: Planned,
    private readonly sides: Side[],
    private readonly marks: Method['marks'],
  ) {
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

  /** Drops each number of first calls that one of the compared benches did not reach in its time. */
  trim(amongRivals: boolean, isTimed: boolean): void {
    const firstOf = ({ name, cell, side }: Contender): Contender => this.find(name, cell, side);
    const lineOf = ({ name, cell, calls }: Contender): string =>
      `${cell} ${calls} ${amongRivals ? '' : name}`;
    const unreached = (one: Contender): boolean =>
      one.readings.length === 0 && firstOf(one).readings.length > 0 && isWorking(one);
    const short = new Set(this.contenders.filter(unreached).map(lineOf));
    const goesOn = (one: Contender): boolean =>
      !short.has(lineOf(one)) &&
      isTimed &&
      !firstOf({ ...one, side: one.side.base?.head ?? one.side }).failure;
    this.contenders = this.contenders.filter((one) => (one.calls ?? 1) === 1 || goesOn(one));
  }

  private keyOf({ name, cell, side, calls }: Omit<Contender, 'readings'>): string {
    return `${cell} ${calls} ${this.sides.indexOf(side)} ${name}`;
  }
}
