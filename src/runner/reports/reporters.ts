import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { didYouMean } from '../../common/text/suggest.ts';
import { barChart } from '../../report/bar-chart.ts';
import { isSweep, paramsText } from '../../report/combinations.ts';
import { toCsv } from '../../report/csv.ts';
import { toHtml } from '../../report/html.ts';
import { sweepCharts } from '../../report/line-chart.ts';
import { markdownSentence, toMarkdown } from '../../report/markdown.ts';
import { element, escapeHtml } from '../../report/markup.ts';
import { asText } from '../../report/quoting.ts';
import { atFloor, isTimed } from '../../report/view.ts';
import type { Row, SweepRow, TimedRow } from '../../types/api.ts';
import { Stop } from '../errors.ts';
import { changesIn } from '../judge/gate.ts';
import type { FileFailure } from '../listing.ts';
import { benchPath, withoutLine } from '../listing.ts';
import type { Report, SuiteReport } from '../report.ts';
import { noPaint } from '../terminal.ts';
import { abridged, withoutValues } from './posted.ts';
import { textPieces } from './text.ts';
import { verdictLines } from './verdict.ts';
import { failureLine, machineLine, sectionsOf } from './views.ts';

export type Reporter = (report: Report) => string | Promise<string>;

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** GitHub refuses a comment of over 65,536 characters. This leaves a workflow room for a few lines of its own. */
const MOST_POSTED_BYTES = 64_000;

/** Against a base, the tables lose the benches that matter least until it fits. */
function markdown(report: Report): string {
  const [verdict, ...caveats] = verdictLines(report).map(markdownSentence);
  const textOf = (suites: SuiteReport[], failures: FileFailure[], ...ending: string[]): string => {
    const blocks = [
      ...(verdict ? [`**${verdict}**`, ...caveats] : []),
      ...failures.map(failureLine).map(markdownSentence),
      ...sectionsOf({ ...report, suites }).map(
        ({ heading, view }) => `### ${markdownSentence(heading)}\n\n${toMarkdown(view()).trimEnd()}`,
      ),
      ...[...ending, machineLine(report)].map(markdownSentence),
    ];
    return `${blocks.join('\n\n')}\n`;
  };
  let text = textOf(report.suites, report.failures);
  let count = changesIn(report).length + report.failures.length;
  while (report.against && count > 0 && Buffer.byteLength(text) > MOST_POSTED_BYTES) {
    count = Math.floor(0.8 * count);
    const ending = `To fit in a comment, this shows only the ${count} benches that matter most. The terminal has them all.`;
    text = textOf(abridged(report.suites, count), report.failures.slice(0, count), ending);
  }
  return text;
}

function html(report: Report): string {
  const block = (tag: string, sentence: string): string => element(tag, {}, escapeHtml(asText(sentence)));
  const chartOf = (rows?: Row[], along?: string): string =>
    !rows ? '' : isSweep(rows) ? sweepCharts(rows, along) : barChart(rows);
  return [
    '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">',
    '<title>timer-js report</title><body style="font:15px/1.5 system-ui,sans-serif;max-width:760px;margin:24px auto;padding:0 12px">',
    ...verdictLines(report).map((line, i) => block(i === 0 ? 'h2' : 'p', line)),
    ...[machineLine(report), ...report.failures.map(failureLine)].map((line) => block('p', line)),
    ...sectionsOf(report).map(
      ({ heading, view, charted, along }) => block('h3', heading) + toHtml(view(), chartOf(charted, along)),
    ),
  ].join('\n');
}

function csv({ suites, against, runtimes }: Report): string {
  const added = suites.flatMap(({ file, path, runs, rows, changes }) =>
    rows.map(({ runtimeChange: shift }, i) => {
      const { baseNs, ratio, margin, verdict } = changes?.[i] ?? {};
      return {
        file,
        suite: path.join(':'),
        runs,
        ...(against && { baseNs, changeRatio: ratio, changeMargin: margin, changeVerdict: verdict }),
        ...(runtimes &&
          !against && {
            runtimeRatio: shift?.ratio,
            runtimeMargin: shift?.margin,
            runtimeVerdict: shift?.verdict,
          }),
      };
    }),
  );
  return toCsv(
    suites.flatMap(({ rows }) => rows),
    added,
  );
}

/**
 * Each measured row under a name that is the same from run to run. Its file is added only to tell namesakes apart.
 * A row at the floor has only an upper bound, which moves with the machine and would raise false alerts.
 */
function byFullName({ suites }: Report): [string, TimedRow][] {
  const nameOf = (path: string[], row: Row): string =>
    benchPath(path.map(withoutLine), row.name) +
    ('params' in row ? ` (${paramsText((row as SweepRow).params)})` : '');
  const all = suites.flatMap(({ file, path, rows }) =>
    rows.map((row) => ({ file, name: nameOf(path, row), row })),
  );
  const taken = new Set<string>();
  return all.flatMap(({ file, name, row }) => {
    let unique = all.some((other) => other.name === name && other.file !== file) ? `${file}:${name}` : name;
    while (taken.has(unique)) unique += "'";
    taken.add(unique);
    return isTimed(row) && !atFloor(row) ? [[unique, row]] : [];
  });
}

const REPORTERS: Record<string, Reporter> = {
  text: (report) =>
    textPieces(report, noPaint)
      .map((piece) => piece())
      .join(''),
  markdown: (report) => markdown(withoutValues(report)),
  csv,
  json,
  html: (report) => html(withoutValues(report)),
  'github-benchmark': (report) =>
    json(
      byFullName(report).map(([name, { nsPerCall: value, margin }]) => ({
        name,
        unit: 'ns/op',
        value,
        range: `± ${Number((value * margin).toPrecision(2))}`,
      })),
    ),
  bencher: (report) =>
    json(
      Object.fromEntries(
        byFullName(report).map(([name, { nsPerCall: value, margin }]) => [
          name,
          {
            latency: {
              value,
              lower_value: Math.max(0, value * (1 - margin)),
              upper_value: value * (1 + margin),
            },
          },
        ]),
      ),
    ),
  none: () => '',
};

export async function loadReporter(name: string): Promise<Reporter> {
  if (Object.hasOwn(REPORTERS, name)) return REPORTERS[name] as Reporter;
  const known = Object.keys(REPORTERS);
  if (!existsSync(name))
    throw new Stop(
      `there is no reporter "${name}", and no such file. ${didYouMean(name, known) || `The reporters are ${known.join(', ')}.`}`,
    );
  const { default: write } = await import(pathToFileURL(resolve(name)).href).catch((error) => {
    throw new Stop(`the reporter ${name} can't be loaded as JavaScript: ${error}`);
  });
  if (typeof write !== 'function')
    throw new Stop(`the reporter ${name} must have a function as its default export.`);
  return async (report) => {
    try {
      const text = await write(JSON.parse(json(report)));
      if (typeof text !== 'string') throw new TypeError('it must return a string');
      return text;
    } catch (error) {
      throw new Stop(`the reporter ${name} failed: ${error}`, 1);
    }
  };
}
