// The table of a comparison on several runtimes: each bench's cost on each, and its ratio to the first.

import { groupBy } from '../../common/math.ts';
import { timeText } from '../../common/text/numbers.ts';
import { combinationsOf, paramsText } from '../../report/combinations.ts';
import { verdictText } from '../../report/conclusion.ts';
import { Footnotes } from '../../report/footnotes.ts';
import { named, quoted } from '../../report/quoting.ts';
import { atFloor, bytesColumn, isTimed, setupLines, type View } from '../../report/view.ts';
import type { Row, SweepRow } from '../../types/api.ts';
import type { SuiteReport } from '../report.ts';
import { boundsOf, noteOf, SHOWN_MARGIN } from './changes-view.ts';

const times = (ratio: number): string => `${ratio < 100 ? ratio.toPrecision(3) : Math.round(ratio)}×`;

function benchOf({ name, params = {} }: SuiteReport['rows'][number]): string {
  const grid = paramsText(params, 'runtime');
  return grid ? `${name} (${grid})` : name;
}

/** `own` findings replace those about each runtime's winner. */
export function runtimesView({ rows, rivals }: SuiteReport, own?: string[]): View {
  const nameOf = ({ name }: Row): string => named(name);
  const footnotes = new Footnotes(nameOf, true);
  const bytes = bytesColumn(rows);
  const lines = [...groupBy(rows, benchOf).values()].flat().map((row) => {
    const { runtimeChange: shift, nsPerCall, params } = row;
    const cells = [
      String(params?.runtime),
      nsPerCall ? `${atFloor(row) ? 'under ' : ''}${timeText(nsPerCall, SHOWN_MARGIN)}` : undefined,
      shift?.ratio ? times(shift.ratio) : undefined,
      shift && boundsOf(shift)?.map(times).join(' to '),
      isTimed(row) ? shift?.verdict : 'failed',
      ...(bytes ? [bytes.cellOf(row)] : []),
    ];
    const note = shift && noteOf(shift, [`on ${rows[0]?.params?.runtime}`, `on ${params?.runtime}`]);
    return { label: benchOf(row), marks: footnotes.marksFor([row], note), cells };
  });
  const findings =
    own ??
    combinationsOf(rows as SweepRow[])
      .filter((combination) => rivals && combination.rows.length > 1)
      .map(({ params, rows: own }) => {
        const where = [params.runtime, paramsText(params, 'runtime')].filter(Boolean).join(', ');
        return `On ${quoted(where)}: ${verdictText(own, { nameOf, oneRun: false })}`;
      });
  return {
    headers: [
      'name',
      'runtime',
      'per call',
      '× first',
      'interval',
      'verdict',
      ...(bytes ? [`${bytes.unit}/call`] : []),
    ],
    lines,
    findings,
    details: [],
    footnotes: [...footnotes.lines, ...setupLines(rows)],
  };
}
