// Marks users' text inside our sentences, so that each format can escape it. Two control characters enclose it, and
// `oneLine` keeps them out of the text itself.
import { inQuotes } from '../common/text/labels.ts';
import { oneLine } from '../common/text/wording.ts';

const [OPEN, CLOSE] = ['\x01', '\x02'];

/** A value or an error's text. */
export function quoted(text: string): string {
  return OPEN + oneLine(text) + CLOSE;
}

export function named(name: string): string {
  return inQuotes(name, quoted(name));
}

/** Formats a sentence, with one function for our own words and another for the user's. */
export function render(sentence: string, ours: (text: string) => string, theirs = ours): string {
  return sentence
    .split(new RegExp(`[${OPEN}${CLOSE}]`))
    .map((piece, i) => (i % 2 ? theirs(piece) : ours(piece)))
    .join('');
}

export const asText = (sentence: string): string => render(sentence, oneLine);
