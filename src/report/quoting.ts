// Users' text inside our sentences. Two control characters fence it, which `oneLine` keeps out of the text itself.
import { inQuotes } from '../common/text/labels.ts';

const [OPEN, CLOSE] = ['\x01', '\x02'];

/** Keeps users' text on one line, and unable to steer a terminal or reorder what follows it. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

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
