// The view of a sweep: a line per combination, a column per function, and what changes along the way.
import { unitForAll } from '../common/text/numbers.ts';
import { sentences } from '../common/text/wording.ts';
import type { Row, SweepRow } from '../types/api.ts';
import {
  type Combination,
  combinationsOf,
  namesIn,
  numericKeys,
  paramsText,
  pointsOf,
  seriesAlong,
} from './combinations.ts';
import { causeOfDoubt, causeText, resultCaveat } from './doubt.ts';
import { timeCell } from './figures.ts';
import { Footnotes } from './footnotes.ts';
import { growthExponent } from './growth.ts';
import { named, quoted } from './quoting.ts';
import { bytesColumn, isTimed, isUnsure, listed, lookAlikeLines, setupLines, type View } from './view.ts';

/** An exponent smaller than this is cache effects and noise. */
const FLAT_EXPONENT = 0.15;
const MAX_FINDINGS_OF_A_KIND = 12;

/** `own` replaces the usual sentences about winners and growth. */
export function sweepView(rows: readonly SweepRow[], unrelated = false, own?: string[]): View {
  const combinations = combinationsOf(rows);
  const names = namesIn(rows);
  const ranked = names.length > 1 && !unrelated;
  const columnsIn = (unitName: string): string[] => names.map((name) => `${name} (${unitName})`);
  // One unit throughout, so that the columns can be compared at a glance.
  const unit = unitForAll(rows.filter(isTimed).map(({ nsPerCall }) => nsPerCall));
  const nameOf = ({ name }: Row): string => named(name);
  const cause = unrelated ? undefined : causeOfDoubt(rows);
  const footnotes = new Footnotes(nameOf, true, cause);
  const bytes = bytesColumn(rows);
  const lines = combinations.map((combination) => {
    const own = names.map((name) => combination.rows.find((candidate) => candidate.name === name));
    const cells = [
      ...own.map((row) => (row && isTimed(row) ? timeCell(row, unit) : undefined)),
      ...(bytes ? own.map(bytes.cellOf) : []),
    ];
    const winner =
      winnerOf(combination) ??
      (combination.rows.some(isUnsure) ? 'unsure' : combination.rows.some(isTimed) ? 'tied' : 'none');
    return {
      label: paramsText(combination.params),
      marks: footnotes.marksFor(combination.rows),
      cells: ranked ? [...cells, winner] : cells,
    };
  });
  const doubtful = combinations.filter((combination) => causeOfDoubt(combination.rows));
  const isAllInDoubt = doubtful.length === combinations.length;
  const where = isAllInDoubt ? '' : ` at ${listed(doubtful.map(({ params }) => quoted(paramsText(params))))}`;
  const doubts = cause ? [`No verdict${where}. ${causeText(cause, rows, nameOf)}`] : [];
  const winners = ranked ? winnerFindings(combinations) : [];
  const found = own ? capped(own) : [...winners, ...growthFindings(combinations, names)];
  const findings = found.map((line, i) => (i === 0 && ranked ? sentences(line, resultCaveat(rows)) : line));
  return {
    headers: [
      'parameters',
      ...columnsIn(unit.name),
      ...(bytes ? columnsIn(bytes.unit) : []),
      ...(ranked ? ['fastest'] : []),
    ],
    lines,
    findings: cause && isAllInDoubt ? doubts : [...findings, ...doubts],
    details: lookAlikeLines(rows),
    footnotes: [...footnotes.lines, ...setupLines(rows)],
  };
}

function winnerOf({ rows }: Combination): string | undefined {
  return rows.find(({ verdict }) => verdict === 'fastest')?.name;
}

const winnerName = (combination: Combination): string => named(winnerOf(combination) ?? '');

function winnerFindings(combinations: Combination[]): string[] {
  const decided = combinations.filter((combination) => winnerOf(combination) !== undefined);
  const winners = [...new Set(decided.map(winnerName))];
  if (winners.length === 0) return ['No combination has a clear winner.'];
  if (winners.length === 1) {
    const where = decided.length === combinations.length ? 'throughout' : 'wherever there is a clear winner';
    return [`${winners[0]} is fastest ${where}.`];
  }
  const numeric = numericKeys(combinations);
  const keys = new Set([...numeric, ...Object.keys(decided[0]?.params ?? {})]);
  const changes = [...keys].flatMap((key) =>
    [...seriesAlong(key, decided)].flatMap(([others, series]) => {
      if (numeric.includes(key)) series.sort((a, b) => (a.params[key] as number) - (b.params[key] as number));
      return series.slice(1).flatMap((after, i) => {
        const before = series[i] as Combination;
        if (winnerOf(before) === winnerOf(after)) return [];
        const at = ({ params }: Combination): string => quoted(paramsText({ [key]: params[key] }));
        return `The winner changes from ${winnerName(before)} at ${at(before)} to ${winnerName(after)} at ${at(after)}${others && ` (${quoted(others)})`}.`;
      });
    }),
  );
  return changes.length > 0 ? capped(changes) : [`${listed(winners)} each win somewhere.`];
}

function growthFindings(combinations: Combination[], names: string[]): string[] {
  return capped(
    numericKeys(combinations).flatMap((key) =>
      [...seriesAlong(key, combinations)].flatMap(([others, series]) => {
        const trends = names.flatMap((name) => {
          const isBiased = (row: Row): boolean => row.name === name && row.notes.some(({ bias }) => bias);
          if (series.some(({ rows }) => rows.some(isBiased))) return [];
          const exponent = growthExponent(pointsOf(name, key, series));
          if (exponent === undefined) return [];
          return `${named(name)} ${Math.abs(exponent) < FLAT_EXPONENT ? 'flat (~n^0)' : `~n^${exponent.toFixed(1)}`}`;
        });
        return trends.length > 0
          ? `Growth with ${quoted(key)}${others && ` (${quoted(others)})`}: ${trends.join(', ')}.`
          : [];
      }),
    ),
  );
}

function capped(findings: string[]): string[] {
  const extra = findings.length - MAX_FINDINGS_OF_A_KIND;
  return extra > 0
    ? [...findings.slice(0, MAX_FINDINGS_OF_A_KIND), `And ${extra} more: see the table.`]
    : findings;
}
