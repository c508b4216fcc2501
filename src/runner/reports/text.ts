import { asText } from '../../report/quoting.ts';
import { toText } from '../../report/text-table.ts';
import { gateOutcome } from '../judge/gate.ts';
import { benchPath } from '../listing.ts';
import type { Report } from '../report.ts';
import type { Paint, Wrap } from '../terminal.ts';
import { verdictLines } from './verdict.ts';
import { failureLine, machineLine, sectionsOf } from './views.ts';

/** In pieces, each written on demand, so that a growing report can be shown as it goes. */
export function textPieces(report: Report, paint: Paint, wrap?: Wrap): (() => string)[] {
  const sentence = (line: string): string => wrap?.(asText(line)) ?? asText(line);
  const [verdict, ...caveats] = verdictLines(report).map(sentence);
  const lead = verdict
    ? [paint('bold', paint(gateOutcome(report) === 'fail' ? 'red' : 'bold', verdict)), ...caveats]
    : [];
  return [
    () => `${[...lead, paint('dim', sentence(machineLine(report)))].join('\n')}\n`,
    ...report.failures.map((failure) => () => `\n${paint('red', sentence(failureLine(failure)))}\n`),
    ...sectionsOf(report).map(
      ({ heading, view }) =>
        () =>
          `\n${paint('bold', sentence(heading))}\n${toText(view(), (text) => paint('green', text), wrap)}`,
    ),
  ];
}

/** All that bears on the exit code, a line each. */
export function failureLines(report: Report): string {
  const benches = report.suites.flatMap(({ path, rows, changes = [] }) => [
    ...rows.flatMap(({ name, error }) =>
      error ? `${benchPath(path, name)} failed: ${error.name}: ${error.message}` : [],
    ),
    ...changes.flatMap(({ name, verdict, note }) =>
      verdict === 'failed' && note ? `${benchPath(path, name)}: ${note}` : [],
    ),
  ]);
  return [...new Set([...report.failures.map(failureLine), ...benches, ...verdictLines(report)])]
    .map((line) => `${asText(line)}\n`)
    .join('');
}
