// One comparison's part of the report.
import { groupBy } from '../../common/math.ts';
import { withDoubts } from '../../engine/analyse/doubts.ts';
import type { Answered, Question } from '../judge/questions.ts';
import type { Open, SuiteReport } from '../report.ts';
import type { Contender } from '../samples/contender.ts';
import type { Sampler } from '../samples/sampler.ts';
import { changeOf, shiftOf } from './changes.ts';
import { rowOf } from './row.ts';

/** Those that have a row, in the order of the rows. */
export const shownOf = (sampler: Sampler): Contender[] =>
  sampler.contenders.filter(
    ({ side, failure, readings }) => !side.base && (failure || readings.length > 0 || sampler.untouched),
  );

export function resultOf(
  sampler: Sampler,
  all: Answered[],
  thresholds?: Map<string, number | null>,
): Pick<SuiteReport, 'rows' | 'open' | 'changes'> {
  const answers = all.filter(({ logs }) => logs.length > 0);
  const answerOf = (one: Contender, wanted: Question['kind']): Answered | undefined =>
    answers.find(({ subject, kind }) => subject === one && kind === wanted);
  const paramsOf = ({ cell, calls, side: { runtime } }: Contender): Pick<Open, 'params'> => {
    const params = {
      ...sampler.planned.cells[cell],
      ...(calls && { calls }),
      ...(runtime !== undefined && { runtime }),
    };
    return Object.keys(params).length > 0 ? { params } : {};
  };
  const shown = shownOf(sampler).map((one) => {
    const answer = answerOf(one, 'runtime');
    return {
      one,
      row: {
        ...rowOf(one, answers, sampler),
        ...paramsOf(one),
        ...(answer && { runtimeChange: shiftOf(answer) }),
      },
    };
  });
  const raceOf = ({ one }: (typeof shown)[number]): unknown =>
    answers.some(({ kind }) => kind === 'rival') ? `${one.cell} ${one.calls} ${one.side.runtime}` : one;
  for (const group of groupBy(shown, raceOf).values())
    for (const [i, row] of withDoubts(group.map(({ row }) => row)).entries())
      Object.assign(group[i]?.row ?? {}, row);
  const rows = shown.map(({ row }) => row);
  if (sampler.hasBase)
    return {
      rows,
      open: [],
      changes: shown.map(({ one, row }) =>
        changeOf(row, sampler.referenceOf(one), answerOf(one, 'base'), thresholds?.get(one.name)),
      ),
    };
  const open = answers
    .filter(({ settled }) => !settled)
    .map(({ kind, subject, reference }) => ({
      name: subject.name,
      ...(kind === 'rival' && { rival: reference?.name }),
      ...(kind === 'runtime' && { runtime: reference?.side.runtime }),
      ...paramsOf(subject),
    }));
  return { rows, open };
}
