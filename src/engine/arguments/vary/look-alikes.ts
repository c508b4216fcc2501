// Makes any number of argument lists that look like one. The same index always gives the same contents.
import { withCommas } from '../../../common/text/wording.ts';
import { sameResult } from '../../../common/values/equal.ts';
import { isList, isObject, orElse } from '../../../common/values/kind.ts';
import { previewArguments } from '../../../common/values/preview.ts';
import { fillersFor } from './column.ts';
import { Dice } from './dice.ts';
import { mirrorsTable, type Relation, relationsOf } from './relations.ts';
import { Stock } from './stock.ts';
import { isRecord, Template } from './template.ts';

/** More take seconds to read. */
const MAX_VALUES = 1e6;
const EXAMPLES_TRIED = 8;
/** What making one leaves behind, about. */
const GARBAGE_BYTES = 300;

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
  /** For each argument, the first place where it was passed. */
  private readonly firsts: number[];
  private readonly dice = new Dice();

  constructor(
    caller: string,
    private readonly args: unknown[],
  ) {
    const all = args.map((value) => relationsOf(value, args));
    const staysWhole = (place: number): boolean =>
      mirrorsTable(args[place], args) ||
      all.flat().some(({ holder, isTable }) => isTable && holder === place);
    let values = 0;
    const count = (more: number): void => {
      values += more;
      if (values > MAX_VALUES)
        throw new RangeError(
          `${caller}: the arguments hold over ${withCommas(MAX_VALUES)} values and characters, too many for "vary". Pass less, or make your own: {inputs: () => [makeOne()]}.`,
        );
    };
    const templates = args.map((value, place) =>
      staysWhole(place) ? undefined : new Template(value, count),
    );
    const names = new Set(
      templates.flatMap((one) => one?.roles.flatMap(({ fields }) => [...(fields?.keys() ?? [])]) ?? []),
    );
    this.stocks = templates.map((template, place) => {
      if (!template) return undefined;
      const stays = wordsOf(template, names);
      const fillers = template.roles.flatMap(({ slots, bare }) =>
        fillersFor(template.values, slots, bare, stays),
      );
      return new Stock(
        template,
        fillers,
        args.findIndex((other) => sameResult(other, args[place])),
      );
    });
    this.relations = all.map(
      (own) => own.find(({ isTable }) => isTable) ?? own.find(({ holder }) => !all[holder]?.length),
    );
    this.firsts = args.map((value, place) => (isObject(value) ? args.indexOf(value) : place));
    this.bytes = this.stocks.reduce((bytes, stock) => bytes + (stock?.bytes ?? 0), GARBAGE_BYTES);
    this.keepsObjects = templates.some((template) => template?.keepsObjects ?? true);
    for (let index = 1; index <= EXAMPLES_TRIED && !this.example; index++) {
      const made = this.make(index);
      if (!sameResult(made, args)) this.example = previewArguments(made);
    }
  }

  /** For a function that changes its arguments, `copies` replace the user's objects, and nothing is used twice. */
  make(index: number, copies?: unknown[]): unknown[] {
    const { stocks, relations, firsts, dice } = this;
    const made = (copies?.length ? copies : this.args).slice();
    for (let place = 0; place < made.length; place++) {
      const stock = stocks[place];
      const first = firsts[place] as number;
      if (first < place) made[place] = made[first];
      else if (stock) made[place] = stock.take(index, !!copies, copies?.[place]);
    }
    for (let place = 0; place < made.length; place++) {
      const relation = relations[place];
      if (!relation) continue;
      dice.seed(-index - place * MAX_VALUES);
      made[place] = relation.pick(made[relation.holder], made[place], dice);
    }
    return made;
  }
}
