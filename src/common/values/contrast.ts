// Describes the place where two results differ, for a note.
import { sharedLength } from '../text/labels.ts';
import { ABSENT, type Difference } from './equal.ts';
import { isObject, tagOf } from './kind.ts';
import { liveText, twoVersions } from './live-text.ts';
import { preview, shorten } from './preview.ts';
import { hasTraps } from './proxy.ts';

export const MAX_VALUE_TEXT = 50;
const MAX_PATH = 80;
/** How much of a long string is shown before the place where it differs. */
const LEAD_IN = 12;

/** Returns the path to the difference, and a preview of what each function has there. `isLive` is set for an app's values. */
export function contrastOf(
  names: [string, string],
  { path, values }: Difference,
  isLive = false,
): { path: string; examples: { name: string; text: string }[] } {
  const [a, b] = values;
  const from = typeof a === 'string' && typeof b === 'string' ? sharedLength(a, b) - LEAD_IN : 0;
  const cut = from > MAX_VALUE_TEXT - 2 * LEAD_IN;
  const textOf = (value: unknown): string => {
    if (value === ABSENT) return 'no such key';
    // A date and its text would look alike.
    const isDate = isObject(value) && !hasTraps(value) && tagOf(value) === 'Date';
    const text = `${isDate ? 'the Date ' : ''}${preview(cut ? (value as string).slice(from) : value, MAX_VALUE_TEXT, isLive)}`;
    return isLive ? liveText(value, text) : text;
  };
  const place = shorten(cut ? `${path}.slice(${from})` : path, MAX_PATH);
  // A key may be the app's data too, such as an address.
  const hasKeys = !/^(\[\d+])*(\.length|\.size)?$/.test(path);
  return {
    path: isLive && place ? twoVersions(place, hasKeys || !path ? '[…]' : path) : place,
    examples: names.map((name, i) => ({ name, text: textOf(values[i]) })),
  };
}
