// Counts the items that replayed calls add to the app's state, as a method that pushes to `this.log` does. Nothing
// undoes those.
import { alwaysAppends } from '../../../common/source/effects.ts';
import type { Outline } from '../../../common/source/outline.ts';
import { contentsOf } from '../../../common/values/contents.ts';
import { isObject, itemAt, kindOf, orElse } from '../../../common/values/kind.ts';

const MAX_OBJECTS = 1_000;
const MAX_PROPERTIES = 64;
/** What a collection holds is followed only for its first few items. */
const MAX_ITEMS = 4;
const CHARACTERS_PER_ITEM = 100;

/** How many items the objects hold, as far as a short walk reaches. */
function itemsIn(roots: unknown[]): number {
  const found = new Set(roots.filter(isObject));
  let count = 0;
  for (const source of found) {
    const contents = orElse(
      () => (kindOf(source) === 'node' ? undefined : contentsOf(source, MAX_PROPERTIES)),
      undefined,
    );
    if (!contents) continue;
    const { size, items, properties } = contents;
    const first = Array.from({ length: Math.min(items.length, MAX_ITEMS) }, (_, i) => itemAt(items, i));
    count += size;
    for (const value of [...first, ...properties.map(([, property]) => property.value)]) {
      if (typeof value === 'string') count += value.length / CHARACTERS_PER_ITEM;
      else if (isObject(value) && found.size < MAX_OBJECTS) found.add(value);
    }
  }
  return count;
}

/** Starts counting. The function returned is given the calls that were made, and returns the count. */
export function countGrowth(receivers: unknown[], text: Outline): (calls: number) => number {
  const before = itemsIn(receivers);
  // A variable or a private field can't be read, so there the function's text must tell.
  return (calls) => Math.max(itemsIn(receivers) - before, alwaysAppends(text) ? calls : 0);
}
