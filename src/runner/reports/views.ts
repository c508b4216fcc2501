// What the reports for people show, whatever they are written in. Sentences fence users' text with `quoted`.
import type { Engine } from '../../common/host/engine.ts';
import { counted } from '../../common/text/wording.ts';
import { isSweep, paramsText } from '../../report/combinations.ts';
import { comparisonView } from '../../report/comparison.ts';
import { named, quoted } from '../../report/quoting.ts';
import { sweepView } from '../../report/sweep.ts';
import { listed, lookAlikeLines, type View } from '../../report/view.ts';
import type { Row, SweepRow } from '../../types/api.ts';
import type { FileFailure } from '../listing.ts';
import { INLINE_FILE } from '../protocol/messages.ts';
import { nameIn, type Report, type SuiteReport, titleOf } from '../report.ts';
import { changesView, labelOf, signed } from './changes-view.ts';
import { firstCallFindings, MEAN_OF_FIRST_CALLS } from './first-calls.ts';
import { costsView, functionChangesView } from './profile-view.ts';
import { runtimesView } from './runtimes-view.ts';

/** A heading and its table, made on demand. */
export interface Section {
  heading: string;
  view(): View;
  /** The rows that a chart may be drawn of. */
  charted?: Row[];
  /** The parameter that a chart must follow. */
  along?: string;
}

export function machineLine({ environment, runtimes }: Report): string {
  const { cpu, cores, os, timerVersion } = environment;
  const nameOf = ({ engine, version }: Engine): string => `${engine} ${version}`.trim();
  const engines = runtimes
    ?.map((one) => `${quoted(one.runtime)} is ${nameOf(one)}`)
    .join(', ')
    .concat(',');
  return `${engines ?? nameOf(environment)} on ${cpu}, ${counted(cores, 'core')}, ${os}; timer-js ${timerVersion}`;
}

export function failureLine({ file, error }: FileFailure): string {
  return `${file === INLINE_FILE ? '--setup failed' : `${quoted(file)} failed to load`}: ${quoted(`${error.name}: ${error.message}`)}`;
}

function openLine({ open, runs, settleWith }: SuiteReport): string[] {
  const questions = open.map(({ name, rival, runtime, params }) => {
    const other = rival ?? runtime;
    const what =
      other === undefined ? `the cost of ${named(name)}` : `${named(name)} against ${named(other)}`;
    return params ? `${what} at ${quoted(paramsText(params))}` : what;
  });
  return questions.length > 0
    ? [
        `Not settled after ${counted(runs, 'run')}: ${listed(questions)}.${settleWith ? ` To settle it, try ${settleWith}.` : ''}`,
      ]
    : [];
}

function suiteView(suite: SuiteReport, byRuntime: boolean): View {
  const { rows, rivals, runs, changes, cold } = suite;
  const meaning = cold ? [MEAN_OF_FIRST_CALLS] : [];
  const curves = cold && firstCallFindings(rows as SweepRow[], rivals);
  if (changes) {
    const view = changesView(changes, rows);
    return { ...view, details: [...meaning, ...view.details, ...lookAlikeLines(rows)] };
  }
  const view = byRuntime
    ? runtimesView(suite, curves)
    : isSweep(rows)
      ? sweepView(rows, !rivals, curves)
      : comparisonView(rows, { repeated: runs > 1, unrelated: !rivals });
  // Returning nothing is the custom in most benchmark files.
  const returned = rows.some(({ preview }) => preview && preview !== 'undefined')
    ? view.details
    : lookAlikeLines(rows);
  return { ...view, details: [...openLine(suite), ...meaning, ...returned] };
}

function profileSections(suite: SuiteReport): Section[] {
  return suite.rows.flatMap((row, i) => {
    const change = suite.changes?.[i];
    const { profile, profileNote } = change ?? row;
    if (!profile && !profileNote) return [];
    const bench = quoted(nameIn(suite, labelOf(row)));
    return change
      ? {
          heading: `Where ${bench} changed (${signed(change.ratio as number)})`,
          view: () => functionChangesView(change),
        }
      : { heading: `Where ${bench} spends its time`, view: () => costsView(row) };
  });
}

/** Profiles come last, as they are made last. */
export function sectionsOf({ suites, runtimes, environment }: Report): Section[] {
  const inNode = (runtimes ?? [environment]).some(({ engine }) => engine === 'Node');
  const flagsOf = ({ nodeFlags }: SuiteReport): string =>
    inNode && nodeFlags ? `, ${quoted(`node ${nodeFlags.join(' ')}`)}` : '';
  const timed = suites.filter(
    ({ changes }) => !changes?.length || !changes.every(({ untouched }) => untouched),
  );
  const timings = timed.map((suite) => ({
    heading: `${quoted(titleOf(suite))} (${counted(suite.runs, 'run')}${flagsOf(suite)})`,
    view: () => suiteView(suite, !!runtimes),
    charted: suite.changes ? undefined : suite.rows,
    along: suite.cold && 'calls',
  }));
  return [...timings, ...suites.flatMap(profileSections)];
}
