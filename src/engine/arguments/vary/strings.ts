// Makes strings that look like the given ones: "user-42" may become "kqpd-17". Letters and digits change, and
// punctuation stays.
import type { Random } from '../../../common/random.ts';
import { sharedLength } from '../../../common/text/labels.ts';
import type { Draw } from './numbers.ts';

/** Matches a number or a letter. A lone letter beside a digit, like the T of a date, is a unit or a separator and stays. */
const PIECE = /\d+|(?<=\p{L})\p{L}|\p{L}(?=\p{L})|(?<!\d)\p{L}(?!\d)/gu;
/** A number this short may be part of a date or an address, so it keeps its zeros in front and never grows. */
const SHORT_DIGITS = 4;
const HEXADECIMAL = /^(?=.*\d)(?:0x)?[\da-f\W]*$/i;
/** `String.fromCharCode` takes its codes as arguments, and too many overflow the stack. */
const CHUNK = 8_192;
const [ZERO, UPPER, LOWER] = [48, 65, 97];

/**
 * One place in a string that gets a random value between `low` and `low + count`. The value is a character code, a
 * number with `digits`, or an index into `letters`.
 */
interface Edit {
  at: number;
  low: number;
  count: number;
  digits?: number;
  letters?: number[];
}

const codesOf = (text: string): number[] => Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));

/** A flat string that no cache has seen, as one read from outside would be. */
function textOf(codes: number[]): string {
  if (codes.length <= CHUNK) return String.fromCharCode.apply(null, codes);
  const chunks: string[] = [];
  for (let at = 0; at < codes.length; at += CHUNK) chunks.push(textOf(codes.slice(at, at + CHUNK)));
  return chunks.join('');
}

/** An equal string that no cache has seen. */
export const madeAnew = (text: string): string => [text.slice(0, 1), text.slice(1)].join('');

function numberEdits(number: string, start: number): Edit[] {
  if (number.length > SHORT_DIGITS)
    return Array.from(number, (_, i) => ({ at: start + i, low: ZERO + Number(!i), count: i ? 10 : 9 }));
  const value = Number(number);
  const digits = String(value).length;
  const low = 10 ** (digits - 1);
  return value
    ? [{ at: start + number.length - digits, low, count: Math.max(9, value) - low + 1, digits }]
    : [];
}

function editsOf(text: string): Edit[] {
  const count = HEXADECIMAL.test(text) ? 6 : 26;
  // Letters outside ASCII are drawn from those that the text itself has.
  const letters: number[] = [];
  return [...text.matchAll(PIECE)].flatMap(({ 0: piece, index: at }): Edit[] => {
    const code = piece.charCodeAt(0);
    if (code < UPPER) return numberEdits(piece, at);
    if (code < 128) return [{ at, low: code < LOWER ? UPPER : LOWER, count }];
    return piece.length === 1 ? [{ at, low: 0, count: letters.push(code), letters }] : [];
  });
}

function scrambler(text: string, from: number, to: number): (random: Random) => string {
  const edits =
    from < to ? editsOf(text).filter(({ at, digits = 1 }) => at >= from && at + digits <= to) : [];
  if (edits.length === 0) return () => text;
  const codes = codesOf(text);
  return (random) => {
    for (const { at, low, count, digits, letters } of edits) {
      let value = letters ? (letters[random.below(letters.length)] as number) : low + random.below(count);
      if (!digits) codes[at] = value | 0;
      for (let place = digits ?? 0; place-- > 0; value /= 10) codes[at + place] = ZERO + ((value | 0) % 10);
    }
    return textOf(codes);
  };
}

function sharedEnding(values: string[]): number {
  if (values.length < 2) return 0;
  const [first = ''] = values;
  let length = 0;
  while (length < first.length && values.every((text) => text.at(-1 - length) === first.at(-1 - length)))
    length++;
  return length;
}

/**
 * Each string keeps the prefix that sets it apart from its sorted neighbours, and any suffix that all share. That
 * preserves their order, their duplicates and fixed parts such as a host name.
 */
export function stringsLike(values: string[], inOrder: boolean, stays: (text: string) => boolean): Draw {
  const ordered = inOrder ? values : [...values].sort();
  const folded = ordered.map((text) => text.toLowerCase());
  const ending = sharedEnding(values);
  const scramblers = new Map(
    ordered.map((text, i) => {
      const telling = (other?: string): number =>
        other === undefined ? 0 : sharedLength(folded[i] as string, other) + 1;
      const from = stays(text) ? text.length : Math.max(telling(folded[i - 1]), telling(folded[i + 1]));
      return [text, scrambler(text, from, text.length - ending)];
    }),
  );
  const own = values.map((text) => scramblers.get(text) as (random: Random) => string);
  return (index, random) => own[index]?.(random);
}
