import { oneLine } from '../common/text/wording.ts';
import { render } from './quoting.ts';
import { aligned, cellText } from './text-table.ts';
import type { View } from './view.ts';

/** Text that GitHub or GitLab would turn into a mention, a link, an emoji or maths. Backslashes don't prevent that. */
const LINKED = /\S*(?:[@#$]|:[\w+/-]|www\.|\bGH-\d|\b(?=\d*[a-f])[\da-f]{7,40}\b)\S*/i;
const MARKUP = /[\\`*_[\]<>|~&]/g;

function codeSpan(text: string): string {
  const fence = '`'.repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)));
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return fence + padding + text + padding + fence;
}

/** Notes contain users' text without marking it, so all of their text is escaped. */
function prose(text: string): string {
  return oneLine(text)
    .split(new RegExp(`(${LINKED.source})`, 'i'))
    .map((piece, i) => (i % 2 ? codeSpan(piece) : piece.replace(MARKUP, '\\$&')))
    .join('');
}

function theirs(text: string): string {
  return /^[\p{L}\p{N} =,.%+›-]*$/u.test(text) && !LINKED.test(text) ? text : codeSpan(text);
}

export function markdownSentence(sentence: string): string {
  // A code span needs no quotation marks.
  return render(sentence, prose, theirs)
    .replace(/“(`[^`]+`)”/g, '$1')
    .replace(/^\s*(\d*)([-+=]|(?<=\d)[.)](?!\d))/, '$1\\$2');
}

export function toMarkdown({ title, headers, lines, findings, details, footnotes }: View): string {
  const cell = (text: string): string =>
    (/^[±×]|\/call$|^< [\d.,]+$/.test(text) ? prose(text) : theirs(oneLine(text))).replaceAll('|', '\\|');
  const [header = [], ...body] = aligned([
    headers.map(cell),
    ...lines.map(({ label, marks, cells }) => [
      prose(marks) + cell(label),
      ...headers.slice(1).map((_, i) => cell(cellText(cells[i]))),
    ]),
  ]);
  const rule = header.map(
    ({ length }, column) => '-'.repeat(Math.max(2, length - 1)) + (column === 0 ? '-' : ':'),
  );
  const table = [header, rule, ...body].map((line) => `| ${line.join(' | ')} |`).join('\n');
  const below = [...details, ...footnotes].map((line) => `- ${markdownSentence(line)}`).join('\n');
  const heading = title ? [`### ${theirs(oneLine(title))}`] : [];
  return `${[...heading, ...(lines.length > 0 ? [table] : []), ...findings.map(markdownSentence), below].join('\n\n').trimEnd()}\n`;
}
