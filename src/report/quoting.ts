// Users' text inside our sentences. Two control characters fence it, which `oneLine` keeps out of the text itself.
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

/** Writes a sentence, with one way for our words and another for the user's. */
export function render(sentence: string, ours: (text: string) => string, theirs = ours): string {
  return sentence
    .split(new RegExp(`[${OPEN}${CLOSE}]`))
    .map((piece, i) => (i % 2 ? theirs(piece) : ours(piece)))
    .join('');
}

export const asText = (sentence: string): string => render(sentence, oneLine);
