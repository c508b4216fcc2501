import { element, escapeHtml, UNSURE_TAG } from './markup.ts';
import { asText, quoted } from './quoting.ts';
import { gridOf } from './text-table.ts';
import type { View } from './view.ts';

/** It sets its own background with its text colour, so it is legible whatever page it lands on. */
const STYLE = [
  '{font:14px/1.5 system-ui,sans-serif;color:#1c2430;background:#fff;padding:16px;border-radius:8px;max-width:720px;overflow-wrap:anywhere}',
  ' p{margin:0 0 8px}',
  ' small{font-size:13px;color:inherit;opacity:.8}',
  ' mark{font-size:12px;font-weight:600;color:#3d2b00;background:#f5c542;padding:1px 7px;border-radius:9px;white-space:nowrap}',
  ' figure{margin:12px 0;max-width:640px}',
  ' figcaption span{margin-right:16px;display:inline-block}',
  ' table{border-collapse:collapse;width:100%;margin-bottom:12px;font-variant-numeric:tabular-nums}',
  ' tr>*{padding:6px 8px;text-align:right;white-space:nowrap;border-bottom:1px solid #8885}',
  ' tr>:first-child{text-align:left;padding-left:0;white-space:normal;min-width:min(9em,25vw)}',
];
const DARK = '@media(prefers-color-scheme:dark){.timer-report{color:#e6eaf0;background:#171c24}}';

export function toHtml(view: View, chart: string): string {
  const [header = [], ...body] = gridOf(view).map((line) => line.map(escapeHtml));
  for (const [i, line] of body.entries()) if (view.lines[i]?.isUnsure) line[0] += UNSURE_TAG;
  const paragraphs = (tag: string, lines: string[]): string[] =>
    lines.map((line) => element('p', {}, element(tag, {}, escapeHtml(asText(line)))));
  const table = element(
    'table',
    {},
    element('thead', {}, element('tr', {}, ...header.map((text) => element('th', { scope: 'col' }, text)))),
    element(
      'tbody',
      {},
      ...body.map((line) => element('tr', {}, ...line.map((text) => element('td', {}, text)))),
    ),
  );
  return `${element(
    'div',
    { class: 'timer-report' },
    element('style', {}, ...STYLE.map((rule) => `.timer-report${rule}`), DARK),
    ...paragraphs('span', view.title ? [quoted(view.title)] : []),
    ...paragraphs('strong', view.findings),
    chart,
    body.length > 0 ? element('div', { style: 'overflow-x:auto', tabindex: 0 }, table) : '',
    ...paragraphs('small', [...view.details, ...view.footnotes]),
  )}\n`;
}
