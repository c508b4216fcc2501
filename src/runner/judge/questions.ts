// What a comparison asks of its contenders, and what their readings answer so far.

import { groupBy, meanOf, median } from '../../common/math.ts';
import { type Contender, isWorking, mostly } from '../samples/contender.ts';
import { logRatios, ownCosts, unevenRatios } from '../samples/pairs.ts';
import type { Sampler } from '../samples/sampler.ts';
import { type Evidence, type Judgement, TIE_SHARE } from './rule.ts';
import { withOutliersCapped } from './sequence.ts';

/** How the subject compares with the fastest rival, the base or the first runtime, or else what it costs. */
export interface Question extends Evidence {
  kind: 'rival' | 'base' | 'runtime' | 'cost';
  subject: Contender;
  reference?: Contender;
  /** Set if `logs` are of total time, since the change lies in slow calls. Only a stretch then gives a sample. */
  isUneven?: boolean;
}

export type Answered = Question & Judgement;

function ask(kind: Question['kind'], subject: Contender, reference?: Contender): Question {
  const both = reference ? [subject, reference] : [subject];
  const byTotal = kind === 'base' ? unevenRatios(subject, reference as Contender) : undefined;
  return {
    kind,
    subject,
    reference,
    logs: byTotal ?? (reference ? logRatios(subject, reference) : ownCosts(subject).map(Math.log)),
    isUneven: !!byTotal,
    lacksStretch: kind === 'base' && !subject.calls && !subject.readings.some(({ isStretch }) => isStretch),
    resolution: TIE_SHARE * median(subject.readings.map(({ overheadNs, steadyNs }) => overheadNs / steadyNs)),
    ownMargin: Math.hypot(...both.map((one) => Math.max(0, ...one.readings.map(({ margin }) => margin)))),
    atFloor: !byTotal && both.every((one) => mostly(one, 'floor')),
    falling: both.some((one) => mostly(one, 'warming-up')),
  };
}

/** Settled rivals drop out of later runs, so each is held against the leader so far over the runs that they shared. */
function leaderOf(rivals: Contender[]): Contender {
  return rivals.reduce((best, one) => (meanOf(withOutliersCapped(logRatios(one, best))) < 0 ? one : best));
}

export function questionsOf(sampler: Sampler): Question[] {
  const { planned, hasBase } = sampler;
  const heads = sampler.contenders.filter((one) => !one.side.base && isWorking(one) && !sampler.untouched);
  const versus = heads.flatMap((subject) => {
    const reference = sampler.referenceOf(subject);
    return reference !== subject && isWorking(reference)
      ? ask(hasBase ? 'base' : 'runtime', subject, reference)
      : [];
  });
  const fields = groupBy(
    planned.rivals && !hasBase ? heads : [],
    ({ cell, calls, side }) => `${cell} ${calls} ${side.runtime}`,
  );
  const rivals = [...fields.values()].flatMap((field) => {
    const leader = leaderOf(field);
    return field.filter((one) => one !== leader).map((one) => ask('rival', one, leader));
  });
  const asked = new Set([...rivals, ...versus].flatMap(({ subject, reference }) => [subject, reference]));
  return [...versus, ...rivals, ...heads.filter((one) => !asked.has(one)).map((one) => ask('cost', one))];
}
