// Makes any number of argument lists that look like one. The same index always gives the same contents.
import { withCommas } from '../check/wording.ts';
import { type Random, randomFrom } from '../measure/random.ts';
import { sameResult } from '../values/equal.ts';
import { isList, isObject, orElse } from '../values/kind.ts';
import { previewArguments } from '../values/preview.ts';
import { fillersFor } from './column.ts';
import { type Relation, relationsOf } from './relations.ts';
import { Stock } from './stock.ts';
import { isRecord, Template } from './template.ts';

/** More take seconds to read. */
const MAX_VALUES = 1e6;
const EXAMPLES_TRIED = 8;
/** Keeps the seeds of one call's arguments apart from the next call's. */
const SEEDS_PER_CALL = 64;

/** Whether a value is of a kind that can be varied. */
export const canVary = (value: unknown): boolean =>
  typeof value === 'string' ||
  typeof value === 'number' ||
  (isObject(value) && orElse(() => isList(value) || isRecord(value), false));

/** A string that is repeated within an argument, or that names fields, is a word of the program and not data. */
function wordsOf({ values }: Template, names: Set<PropertyKey>): (text: string) => boolean {
  const counts = new Map<unknown, number>();
  for (const value of values) if (typeof value === 'string') counts.set(value, (counts.get(value) ?? 0) + 1);
  return (text) => (counts.get(text) as number) > 1 || text.split('.').every((word) => names.has(word));
}

export class LookAlikes {
  /** One of them, as it is shown. It is null if they would all be the same as the arguments. */
  readonly example: string | null = null;
  /** Roughly what one weighs. */
  readonly bytes: number;
  /** Whether they hold objects of the user's own. */
  readonly keepsObjects: boolean;
  private readonly stocks: (Stock | undefined)[];
  private readonly relations: (Relation | undefined)[];
  /** For each argument, the first that is equal to it. Equal ones stay equal. */
  private readonly twins: number[];

  constructor(
    caller: string,
    private readonly args: unknown[],
  ) {
    const all = args.map((value) => relationsOf(value, args));
    const isTable = (place: number): boolean =>
      all.flat().some(({ holder, isTable }) => isTable && holder === place);
    let values = 0;
    const count = (more: number): void => {
      values += more;
      if (values > MAX_VALUES)
        throw new RangeError(
          `${caller}: the arguments hold over ${withCommas(MAX_VALUES)} values and characters, too many for "vary". Pass less, or make your own: {inputs: () => [makeOne()]}.`,
        );
    };
    const templates = args.map((value, place) => (isTable(place) ? undefined : new Template(value, count)));
    const names = new Set(
      templates.flatMap((one) => one?.roles.flatMap(({ fields }) => [...(fields?.keys() ?? [])]) ?? []),
    );
    this.stocks = templates.map((template) => {
      if (!template) return undefined;
      const stays = wordsOf(template, names);
      const fillers = template.roles.flatMap(({ slots, bare }) =>
        fillersFor(template.values, slots, bare, stays),
      );
      return new Stock(template, fillers);
    });
    this.relations = all.map(
      (own) => own.find(({ isTable }) => isTable) ?? own.find(({ holder }) => !all[holder]?.length),
    );
    this.twins = args.map((value, place) =>
      args.findIndex((other, i) => i === place || sameResult(other, value)),
    );
    this.bytes = this.stocks.reduce((bytes, stock) => bytes + (stock?.bytes ?? 0), 0);
    this.keepsObjects = templates.some((template) => template?.keepsObjects ?? true);
    for (let index = 1; index <= EXAMPLES_TRIED && !this.example; index++) {
      const made = this.make(index);
      if (!sameResult(made, args)) this.example = previewArguments(made);
    }
  }

  /** For a function that changes its arguments, `copies` replace the user's objects, and nothing is used twice. */
  make(index: number, copies?: unknown[]): unknown[] {
    const { args, twins } = this;
    const made: unknown[] = [];
    for (const [place, stock] of this.stocks.entries()) {
      const twin = twins[place] as number;
      const seedOf = (turn: number): Random => randomFrom(turn * SEEDS_PER_CALL + twin);
      if (twin < place && args[twin] === args[place]) made.push(made[twin]);
      else made.push(stock ? stock.take(index, seedOf, copies, place) : (copies ?? args)[place]);
    }
    let random: Random | undefined;
    for (const [place, relation] of this.relations.entries()) {
      if (!relation) continue;
      random ??= randomFrom(-index);
      made[place] = relation.pick(made[relation.holder], made[place], random);
    }
    return made;
  }
}
