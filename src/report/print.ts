import { debuggerHasLeft } from '../common/host/debugger.ts';
import { inPage } from '../common/host/engine.ts';
import { apartEarly } from '../common/text/labels.ts';
import { oneLine } from '../common/text/wording.ts';
import { shorten } from '../common/values/preview.ts';
import { asText } from './quoting.ts';
import { cellText, textTable, widthOf } from './text-table.ts';
import type { View } from './view.ts';

const TERMINAL_COLUMNS = 100;
/** Node draws a border and two spaces for each column. */
const COLUMN_FRAME = 3;
const MIN_LABEL = 16;
const MAX_LABEL = 40;
const MAX_HEADER = 24;
/** Firefox drops the rest of a longer list of columns, but shows them all when given none. */
const MAX_LISTED_COLUMNS = 10;
/** Chrome shows no more than this. */
const MAX_TABLE_COLUMNS = 19;
const MAX_TABLE_LINES = 1_000;
const STAND_OUT = 'font-weight:bold;font-size:1.2em';

interface Terminal {
  stdout?: { hasColors?: () => boolean };
  env?: Record<string, string | undefined>;
}

const { process } = globalThis as { process?: Terminal };

function write(text: string, standOut = false): void {
  if (typeof console !== 'object') {
    // A bare engine such as `jsc` has only `print`. In a page, `print` opens the printer dialog.
    if (typeof document === 'undefined') (globalThis as { print?: (text: string) => void }).print?.(text);
  } else if (process?.stdout) {
    const colour = process.stdout.hasColors?.() ?? /^[1-3t]/.test(process.env?.FORCE_COLOR ?? '');
    console.log(standOut && colour ? `\x1b[1m${text}\x1b[22m` : text);
  }
  // Chromium expands format specifiers such as %c even in a lone string, and in the text that %s inserts.
  else if (/%\S/.test(text)) console.log(`%c${text.replaceAll('%', '%%')}`, standOut ? STAND_OUT : '');
  else if (standOut) console.log('%c%s', STAND_OUT, text);
  else console.log(text);
}

export function say(lines: string[], standOut = false): void {
  if (lines.length > 0) write(lines.map(asText).join('\n'), standOut);
}

export function printView(view: View): void {
  printTable(view);
  say(view.findings, true);
  say([...view.details, ...view.footnotes]);
}

interface TableColumn {
  header: string;
  cells: (string | number)[];
}

/** Figures stay numbers, so that Chrome sorts them as such. No cell is left out, as Chrome would move its column to the end. */
function columnsOf({ headers, lines }: View): TableColumn[] {
  return headers.slice(1).flatMap((header, i) => {
    const cells = lines.map((line) => line.cells[i]);
    const shown = cells.map((cell) => (typeof cell === 'number' ? cell : cellText(cell)));
    return cells.some((cell) => cell !== undefined) ? { header, cells: shown } : [];
  });
}

function printTable(whole: View): void {
  // A failed row has no figures, and its note names it.
  const view = { ...whole, lines: whole.lines.filter(({ cells }) => cells.length > 0) };
  const { lines } = view;
  const columns = columnsOf(view);
  if (lines.length === 0) return;
  const fits = columns.length <= MAX_TABLE_COLUMNS && lines.length <= MAX_TABLE_LINES;
  // Chromium draws no table that was logged while DevTools was closed.
  if (!fits || (inPage() && debuggerHasLeft()) || typeof globalThis.console?.table !== 'function') {
    write(textTable(view));
    return;
  }
  const headers = asKeys(
    apartEarly(columns.map(({ header }) => header)).map((header) => cutTo(oneLine(header), MAX_HEADER)),
  );
  const used = columns.reduce(
    (width, { cells }, i) =>
      width + COLUMN_FRAME + Math.max(widthOf(headers[i] as string), ...cells.map(printedWidth)),
    COLUMN_FRAME + 1,
  );
  const room = Math.min(MAX_LABEL, Math.max(MIN_LABEL, TERMINAL_COLUMNS - used));
  const names = apartEarly(lines.map(({ label }) => label));
  const labels = asKeys(
    lines.map(({ marks }, i) => marks + cutTo(oneLine(names[i] as string), room - marks.length)),
  );
  const recordOf = (line: number): object =>
    Object.fromEntries(columns.map(({ cells }, i) => [headers[i], cells[line]]));
  console.table(
    Object.fromEntries(labels.map((label, line) => [label, recordOf(line)])),
    headers.length > MAX_LISTED_COLUMNS ? undefined : headers,
  );
}

function printedWidth(cell: TableColumn['cells'][number]): number {
  return typeof cell === 'string' ? widthOf(cell) + 2 : String(cell).length;
}

/** Cuts the middle out, since look-alike names tend to differ at their ends. */
function cutTo(text: string, room: number): string {
  const characters = [...text];
  let fitted = text;
  for (let kept = Math.min(characters.length, room); widthOf(fitted) > room && kept > 4; kept--) {
    const tail = Math.floor(kept / 3);
    fitted = `${characters.slice(0, kept - tail - 1).join('')}…${characters.slice(-tail).join('')}`;
  }
  return fitted;
}

/** Keys must differ, and one that looks like an index would jump to the top. */
function asKeys(labels: string[]): string[] {
  const taken = new Set<string>();
  return labels.map((label, i) => {
    let key = /^\d+$/.test(label) ? `${label} ` : label;
    if (taken.has(key)) key = `${shorten(key, key.length - `#${i + 1}`.length)}#${i + 1}`;
    while (taken.has(key)) key += ' ';
    taken.add(key);
    return key;
  });
}
