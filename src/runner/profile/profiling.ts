// `--profile`: once all is timed, goes through the benches and adds to the report where their time goes.

import { waitText } from '../../common/text/numbers.ts';
import { counted } from '../../common/text/wording.ts';
import { atFloor, isTimed } from '../../report/view.ts';
import type { ComparisonTask } from '../plan/task.ts';
import { type Change, type Report, type SuiteReport, titleOf } from '../report.ts';
import { labelOf } from '../reports/changes-view.ts';
import { shownOf } from '../rows/suite.ts';
import type { Contender } from '../samples/contender.ts';
import { STEADY } from '../samples/method.ts';
import type { Sampler } from '../samples/sampler.ts';
import type { Watchers } from '../terminal.ts';
import { ProfileFolder, toCpuProfile } from './cpuprofile.ts';
import { changed, sideOf, slowest } from './findings.ts';
import { BUDGET_MS, record } from './recording.ts';

export interface ProfileSettings {
  /** Where to write the profiles, in full and as it was typed. */
  folder?: string;
  shownFolder?: string;
  /** The working tree's match for a file of the base. */
  inHead(path: string): string;
}

interface ProfileTarget {
  title: string;
  row: SuiteReport['rows'][number];
  change?: Change;
  /** The head's first. */
  contenders: Contender[];
  sampler: Sampler;
}

/** One that fails the gate is owed an explanation, sure or not. */
const hasChanged = ({ verdict, readsOverGate }: Change): boolean =>
  verdict === 'slower' || verdict === 'faster' || !!readsOverGate;

function wantedIn(suite: SuiteReport, task: ComparisonTask): ProfileTarget[] {
  const { rows, changes } = suite;
  return shownOf(task.sampler).flatMap((head, i) => {
    const [row, change] = [rows[i] as ProfileTarget['row'], changes?.[i]];
    if ((head.calls ?? 1) > 1) return [];
    if (change ? !hasChanged(change) : !isTimed(row)) return [];
    const contenders = change ? [head, task.sampler.referenceOf(head)] : [head];
    return { title: `${titleOf(suite)} › ${labelOf(row)}`, row, change, contenders, sampler: task.sampler };
  });
}

async function explain(
  { title, row, change, contenders, sampler }: ProfileTarget,
  inHead: ProfileSettings['inHead'],
  folder?: ProfileFolder,
): Promise<void> {
  if (sampler.method !== STEADY)
    return void Object.assign(change ?? row, { profile: [], profileNote: 'First calls are not profiled.' });
  if (atFloor(row) && !change)
    return void Object.assign(row, { profile: [], profileNote: 'It costs too little to be profiled.' });
  // The profiler may charge an inlined function to its caller, which has not changed.
  const takes = await record(sampler, contenders, !!change);
  Object.assign(row, slowest(takes, row.nsPerCall as number));
  if (change) Object.assign(change, changed(takes, change as { baseNs: number; headNs: number }, inHead));
  const endings = change ? ['.head', '.base'] : [''];
  folder?.write(
    title,
    Object.fromEntries(endings.map((ending, side) => [ending, toCpuProfile(sideOf(takes, side), inHead)])),
  );
}

/** `tasks` are in the order of the report's suites. */
export async function profileAll(
  tasks: ComparisonTask[],
  report: Report,
  { folder, shownFolder, inHead }: ProfileSettings,
  { progress, complain, onSuite, signal }: Watchers,
): Promise<void> {
  const wanted = report.suites.flatMap((suite, i) => wantedIn(suite, tasks[i] as ComparisonTask));
  const files = folder === undefined ? undefined : new ProfileFolder(folder);
  onSuite();
  if (wanted.length === 0)
    return progress.say(`No bench ${report.against ? 'changed' : 'was timed'}, so none is profiled.`);
  progress.say(
    `Profiling ${counted(wanted.length, 'bench', 'benches')}: up to about ${waitText(wanted.length * BUDGET_MS)}.`,
  );
  for (const [i, bench] of wanted.entries()) {
    if (signal.aborted) return;
    progress.begin(`[${i + 1}/${wanted.length}] ${bench.title}`);
    // The timing is whole by now, and must not be lost to this.
    await explain(bench, inHead, files).catch(({ message }: Error) => {
      (bench.change ?? bench.row).profileNote = `Profiling failed: ${message}`;
    });
    progress.end();
    onSuite();
  }
  if (files?.problem) complain(files.problem);
  else if (files)
    progress.say(
      files.written > 0 ? `The profiles are in ${shownFolder}.` : 'There was no profile to write.',
    );
}
