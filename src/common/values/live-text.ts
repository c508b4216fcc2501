// A value from a live app may be a password, so only the console shows it. Rows and reports get its type and size. Until
// the two part ways, a text carries both versions, between control characters that `oneLine` keeps out of either.
import type { Row } from '../../types/api.ts';
import { counted, isIdentifier, oneLine } from '../text/wording.ts';
import { describeError } from './error.ts';
import { isList, isObject, kindOf, orElse, tagOf } from './kind.ts';
import { preview } from './preview.ts';
import { hasTraps } from './proxy.ts';
import { sampleContents } from './weight.ts';

const [START, MIDDLE, END] = ['\x03', '\x04', '\x05'];
const BOTH = /* @__PURE__ */ RegExp(`${START}(.*?)${MIDDLE}(.*?)${END}`, 'g');

export const twoVersions = (forConsole: string, forReports: string): string =>
  START + oneLine(forConsole) + MIDDLE + oneLine(forReports) + END;

/** As in "a string of 19 characters". It runs no getter and no Proxy trap. */
function typeAndSize(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value === 'string') return `a string of ${counted(value.length, 'character')}`;
  if (!isObject(value)) return `a ${typeof value}`;
  if (hasTraps(value)) return 'a Proxy';
  const [kind, tag] = [kindOf(value), tagOf(value)];
  const size = orElse(() => sampleContents(value).size, 0);
  if (kind === 'object') return `an object with ${counted(size, 'key')}`;
  const type = `${/^[AEIO]|^HT/.test(tag) ? 'an' : 'a'} ${kind === 'array' ? 'array' : tag}`;
  return isList(value) || kind === 'map' || kind === 'set' ? `${type} of ${counted(size, 'item')}` : type;
}

/** `text` is what the console shows of the value. */
export const liveText = (value: unknown, text: string = preview(value)): string =>
  twoVersions(text, typeAndSize(value));

export const liveArgumentsText = (args: unknown[], text: string): string =>
  twoVersions(text, `(${args.slice(0, 8).map(typeAndSize).join(', ')}${args.length > 8 ? ', …' : ''})`);

/** An error's message may quote the input, as that of `JSON.parse` does, and its stack repeats the message. */
export function describeLiveError(thrown: unknown): NonNullable<Row['error']> {
  const { name, message } = describeError(thrown);
  return {
    name: twoVersions(name, isIdentifier(name) ? name : 'Error'),
    message: twoVersions(message.replace(/\.$/, ''), `A message of ${counted(message.length, 'character')}`),
    stack: '',
  };
}

export const consoleVersion = (text: string): string => text.replace(BOTH, '$1');
const reportVersion = (text: string): string => text.replace(BOTH, '$2');

function inVersion<R extends Row>(row: R, pick: (text: string) => string): R {
  const { preview, notes, error } = row;
  return {
    ...row,
    preview: pick(preview),
    notes: notes.map((note) => ({ ...note, message: pick(note.message) })),
    ...(error && { error: { ...error, name: pick(error.name), message: pick(error.message) } }),
  };
}

export const withValues = <R extends Row>(row: R): R => inVersion(row, consoleVersion);
export const withoutValues = <R extends Row>(row: R): R => inVersion(row, reportVersion);
