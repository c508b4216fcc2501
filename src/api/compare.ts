// One comparison, from the arguments of a public call to its view.
import { withoutHeads } from '../common/text/labels.ts';
import { counted } from '../common/text/wording.ts';
import { isArray } from '../common/values/kind.ts';
import { checkArgs } from '../engine/check/args.ts';
import { checkOptions, type Settings } from '../engine/check/options.ts';
import type { Subject } from '../engine/measure/loop/timing.ts';
import { comparisonView } from '../report/comparison.ts';
import { sentenceView } from '../report/view.ts';
import type { Note, Row } from '../types/api.ts';
import { answer, type Presenter } from './answer.ts';
import type { TimingJob } from './job.ts';
import { refuseSpreadList } from './slips.ts';
import { argumentsText } from './sweep-cell.ts';

/** One pass over more than these may well take longer than the time announced. */
const FEW_INPUTS = 100;

type Mode = Pick<Presenter, 'alwaysAsync' | 'prepare'> &
  Pick<TimingJob, 'keepOverhead' | 'live'> & {
    /** Gives the reason if the run was stopped, which is then all that is printed. */
    stoppedBy?: () => Note | undefined;
  };

function givenText(list: unknown[], { inputs, vary }: Settings): string {
  if (isArray(inputs))
    return ` on ${counted(inputs.length, 'input')}${inputs.length > FEW_INPUTS ? ', each at least once' : ''}`;
  return list.length > 0 && !inputs ? ` on ${vary ? 'look-alikes of ' : ''}${argumentsText(list)}` : '';
}

export function compare(
  caller: string,
  subjects: Subject[],
  args: unknown,
  options: unknown,
  { keepOverhead, live, stoppedBy, ...how }: Mode = {},
): Row[] | Promise<Row[]> {
  const settings = checkOptions(caller, options);
  const list = checkArgs(caller, args, settings);
  refuseSpreadList(caller, subjects, list, settings);
  if (settings.vary && list.length === 0)
    throw new TypeError(
      `${caller}: the option "vary" has no arguments to vary. Pass the data second: timeFunction(fns, [data], {vary: true}).`,
    );
  const viewOf: Presenter['viewOf'] = (rows, samples) => {
    const stop = stoppedBy?.();
    if (stop) return sentenceView(`No verdict. ${stop.message}`);
    const labels = withoutHeads(rows.map(({ name }) => name));
    const ownInputs = samples.some(({ ownInput }) => ownInput);
    const view = comparisonView(rows, { labels, ownInputs, firstInput: isArray(settings.inputs) });
    // What a blank function returns, and on what, is beside the point.
    return keepOverhead ? { ...view, details: [] } : view;
  };
  const what = (): string => counted(subjects.length, 'function') + givenText(list, settings);
  return answer(caller, settings, { subjects, args: list, keepOverhead, live }, { ...how, what, viewOf });
}
