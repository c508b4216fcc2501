// A column is a set of like values that are varied together: the items of a list, or one field of its records.
import { groupBy, isSorted } from '../../../common/math.ts';
import type { Random } from '../../../common/random.ts';
import { type Draw, numbersLike } from './numbers.ts';
import { stringsLike } from './strings.ts';

/** A value of the user's, and the place in a snapshot where another can be put. */
interface Slot {
  value: unknown;
  holder: object;
  key: PropertyKey;
}

export interface Column {
  slots: Slot[];
  /** Whether they are a list's own items. */
  bare: boolean;
}

/** Writes new values into a column's slots. */
export type Filler = (random: Random) => void;

function drawFor(own: unknown[], inOrder: boolean, bare: boolean, stays: (text: string) => boolean): Draw {
  if (typeof own[0] === 'string') return stringsLike(own as string[], inOrder, stays);
  return Number.isFinite(own[0]) ? numbersLike(own as number[], inOrder && bare) : (index) => own[index];
}

export function fillersFor({ slots, bare }: Column, stays: (text: string) => boolean): Filler[] {
  return [...groupBy(slots, ({ value }) => Number.isFinite(value) || typeof value).values()].flatMap(
    (typed) => {
      const own = typed.map(({ value }) => value as string);
      const inOrder =
        isSorted(own) || (typeof own[0] === 'string' && isSorted(own, (a, b) => a.localeCompare(b)));
      const draw = drawFor(own, inOrder, bare, stays);
      // Unsorted values are shuffled too. A string swaps only with one of the same length.
      return [...groupBy(own.keys(), (index) => !inOrder && own[index]?.length).values()].map(
        (indices): Filler => {
          const order = Int32Array.from(indices);
          return (random) => {
            for (let i = 0; !inOrder && i < order.length; i++) {
              const other = random.below(i + 1);
              order[i] = order[other] as number;
              order[other] = indices[i] as number;
            }
            for (let i = 0; i < order.length; i++) {
              const { holder, key } = typed[indices[i] as number] as Slot;
              // Our own store, once optimised, would change the element kind of an array. The built-in keeps it.
              Reflect.set(holder, key, draw(order[i] as number, random));
            }
          };
        },
      );
    },
  );
}
