// Makes any number of argument lists that look like one. The same index always gives the same contents.

import type { Translate } from '../../../common/copies/object-state.ts';
import { groupBy } from '../../../common/math.ts';
import { Random } from '../../../common/random.ts';
import { withCommas } from '../../../common/text/wording.ts';
import { sameResult } from '../../../common/values/equal.ts';
import { isObject } from '../../../common/values/kind.ts';
import { previewArguments } from '../../../common/values/preview.ts';
import { type Advice, CONSOLE_ADVICE } from '../../advice.ts';
import { fillersFor } from './column.ts';
import { Pool } from './pool.ts';
import { mirrorsTable, type Relation, relationsOf } from './relations.ts';
import { Template } from './template.ts';

/** Reading more values than this takes seconds. */
const MAX_VALUES = 1e6;
const EXAMPLES_TRIED = 8;
/** The rough garbage that making one look-alike leaves. */
const GARBAGE_BYTES = 300;

/**
 * Returns a test for strings that must not be varied. One that is repeated, or that names a field, is probably a
 * keyword such as "admin".
 */
function wordsOf({ texts }: Template, names: Set<PropertyKey>): (text: string) => boolean {
  const alike = groupBy(texts, (text) => text);
  return (text) => !!alike.get(text)?.[1] || text.split('.').every((word) => names.has(word));
}

export class LookAlikes {
  /** A preview of one look-alike. It is null if they would all equal the arguments. */
  readonly example: string | null = null;
  /** The rough size of one look-alike. */
  readonly bytes: number;
  /** Whether they hold objects of the user's own. */
  readonly keepsObjects: boolean;
  private readonly pools: (Pool | undefined)[];
  private readonly relations: (Relation | undefined)[];
  /** For each argument, the index at which the same object was first passed. */
  private readonly firsts: number[];
  private readonly random = new Random();

  constructor(
    caller: string,
    private readonly args: unknown[],
    { listInputs }: Advice = CONSOLE_ADVICE,
  ) {
    const all = args.map((value) => relationsOf(value, args));
    const staysWhole = (place: number): boolean =>
      mirrorsTable(args[place], args) ||
      all.flat().some(({ holder, isTable }) => isTable && holder === place);
    let values = 0;
    const fits = (more: number): boolean => {
      values += more;
      return values <= MAX_VALUES;
    };
    const templates = args.map((value, place) => (staysWhole(place) ? undefined : new Template(value, fits)));
    if (!fits(0))
      throw new RangeError(
        `${caller}: the arguments hold over ${withCommas(MAX_VALUES)} values and characters, too many for "vary". ${listInputs}`,
      );
    const names = new Set(
      templates.flatMap((one) => one?.roles.flatMap(({ fields }) => [...(fields?.keys() ?? [])]) ?? []),
    );
    this.pools = templates.map((template, place) => {
      if (!template) return undefined;
      const stays = wordsOf(template, names);
      const fillers = template.roles.flatMap((column) => fillersFor(column, stays));
      const firstEqual = args.findIndex((other) => sameResult(other, args[place]));
      return new Pool(template, fillers, firstEqual);
    });
    this.relations = all.map(
      (own) => own.find(({ isTable }) => isTable) ?? own.find(({ holder }) => !all[holder]?.length),
    );
    this.firsts = args.map((value, place) => (isObject(value) ? args.indexOf(value) : place));
    this.bytes = this.pools.reduce((bytes, pool) => bytes + (pool?.bytes ?? 0), GARBAGE_BYTES);
    this.keepsObjects = templates.some((template) => template?.keepsObjects ?? true);
    for (let index = 1; index <= EXAMPLES_TRIED && !this.example; index++) {
      const made = this.make(index);
      if (!sameResult(made, args)) this.example = previewArguments(made);
    }
  }

  /** For a function that changes its arguments, `copy` replaces the user's objects, and nothing is used twice. */
  make(index: number, copy?: Translate): unknown[] {
    const { pools, relations, firsts, random } = this;
    const made = copy ? this.args.map(copy) : this.args.slice();
    for (let place = 0; place < made.length; place++) {
      const pool = pools[place];
      const first = firsts[place] as number;
      if (first < place) made[place] = made[first];
      else if (pool) made[place] = pool.take(index, copy);
    }
    for (let place = 0; place < made.length; place++) {
      const relation = relations[place];
      if (!relation) continue;
      random.seed(-index - place * MAX_VALUES);
      made[place] = relation.pick(made[relation.holder], made[place], random);
    }
    return made;
  }
}
