// The values that have one role: the items of a list, or one field of its records. They are varied together.
import type { Dice } from './dice.ts';
import { type Draw, numbersLike } from './numbers.ts';
import { stringsLike } from './strings.ts';

/** Writes new values into the column's slots. */
export type Filler = (values: unknown[], dice: Dice) => void;

function isInOrder(values: unknown[]): boolean {
  const follows = (compare: (a: never, b: never) => number): boolean =>
    [1, -1].some((way) =>
      values.every((value, i) => !i || way * compare(values[i - 1] as never, value as never) <= 0),
    );
  return (
    follows((a, b) => Number(a > b) - Number(a < b)) ||
    (typeof values[0] === 'string' && follows((a: string, b: string) => a.localeCompare(b)))
  );
}

function groupsOf<T>(items: T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

function drawFor(own: unknown[], inOrder: boolean, bare: boolean, stays: (text: string) => boolean): Draw {
  if (typeof own[0] === 'string') return stringsLike(own as string[], inOrder, stays);
  return Number.isFinite(own[0]) ? numbersLike(own as number[], inOrder && bare) : (index) => own[index];
}

/** `slots` are places in `values`, and `bare` says that they are a list's own items. */
export function fillersFor(
  values: unknown[],
  slots: number[],
  bare: boolean,
  stays: (text: string) => boolean,
): Filler[] {
  const typeAt = (slot: number): unknown => Number.isFinite(values[slot]) || typeof values[slot];
  return groupsOf(slots, typeAt).flatMap((typed) => {
    const own = typed.map((slot) => values[slot]);
    const inOrder = isInOrder(own);
    const draw = drawFor(own, inOrder, bare, stays);
    // Values trade places too, but only with those of their length.
    return groupsOf([...own.keys()], (index) => !inOrder && (own[index] as string).length).map(
      (indices): Filler => {
        const places = indices.map((index) => typed[index] as number);
        return (made, dice) => {
          for (let i = 0; i < places.length; i++) {
            const other = places[inOrder ? i : dice.below(i + 1)] as number;
            made[places[i] as number] = made[other];
            made[other] = draw(indices[i] as number, dice);
          }
        };
      },
    );
  });
}
