// One comparison: its contenders' readings, the questions that they answer, and its part of the report.

import { groupBy, sum } from '../../common/math.ts';
import type { Flags } from '../flags.ts';
import { thresholdFor } from '../judge/gate.ts';
import { type Answered, type Question, questionsOf } from '../judge/questions.ts';
import { FEWEST_SAMPLES, judge, LEAST_VAGUE, type Standard } from '../judge/rule.ts';
import { confidenceSequence, studentT } from '../judge/sequence.ts';
import { VariancePool } from '../judge/variance-pool.ts';
import { benchPath } from '../listing.ts';
import type { Stage } from '../protocol/messages.ts';
import { resultOf } from '../rows/suite.ts';
import type { Contender } from '../samples/contender.ts';
import { STEADY } from '../samples/method.ts';
import type { Sampler } from '../samples/sampler.ts';

/** `same` means surely within 4%, which is under the 5% that must be found, or within a lower threshold of the gate. */
export const sameWithin = (failSlower = Number.POSITIVE_INFINITY): number =>
  Math.max(STEADY.tieBand, Math.min(0.04, failSlower / 100));

/** Benches that run for the same time, with the contenders that they stand for. */
export type Match = Pick<Stage, 'benches' | 'cell'> & { contenders: Contender[] };

export class ComparisonTask {
  private questions: Question[];
  /** The last answers, and the pool's variance that they were for. */
  private known?: { answers: Answered[]; usualVariance?: number };

  constructor(
    readonly sampler: Sampler,
    private readonly standard: Standard,
    private readonly variances: VariancePool,
    /** Under a gate, by each bench's name. */
    private readonly thresholds?: Map<string, number | null>,
  ) {
    this.questions = questionsOf(sampler);
  }

  get runs(): number {
    return Math.max(0, ...this.questions.map(({ logs }) => logs.length));
  }

  answers(): Answered[] {
    const { usualVariance } = this.variances;
    if (!this.known || this.known.usualVariance !== usualVariance)
      this.known = { answers: this.judged(), usualVariance };
    return this.known.answers;
  }

  private judged(): Answered[] {
    const { sampler, variances } = this;
    const { isNoisy, tieBand, mostRuns } = sampler.method;
    const standard = { ...this.standard, expectsStrays: isNoisy };
    const { length } = sampler.benches;
    const marks = new Set(sampler.contenders.map(({ calls }) => calls)).size;
    // Every pair counts, since the leader was itself picked by luck.
    const amongRivals = {
      ...standard,
      claims: (marks * length * (length - 1)) / 2,
      band: tieBand,
      showsPlain: true,
    };
    const shared = { ...standard, usualVariance: isNoisy ? undefined : variances.usualVariance };
    const answered = this.questions.map((question): Answered => {
      const { kind, logs, atFloor } = question;
      const threshold = this.thresholds?.get(question.subject.name) ?? undefined;
      if (kind !== 'cost')
        return { ...question, ...judge(question, kind === 'rival' ? amongRivals : { ...shared, threshold }) };
      const judgement = judge(question, standard);
      // Against a base, a cost that can't be compared is not worth more time.
      const enough = sampler.hasBase ? 1 : atFloor ? FEWEST_SAMPLES : Number.POSITIVE_INFINITY;
      return { ...question, ...judgement, settled: judgement.plain <= LEAST_VAGUE || logs.length >= enough };
    });
    if (sampler.hasBase) return answered;
    return answered.map((answer) =>
      answer.logs.length >= mostRuns(answer.subject) ? { ...answer, settled: true } : answer,
    );
  }

  /** What must run to answer these. */
  matchesFor(questions: Question[]): Match[] {
    const { together, hasBase, planned, contenders } = this.sampler;
    const keyOf = ({ cell, name }: Contender): string =>
      together || (planned.rivals && !hasBase) ? `${cell}` : `${cell} ${name}`;
    const asked = new Set(questions.flatMap(({ subject, reference = subject }) => [subject, reference]));
    const keys = new Set([...asked].map(keyOf));
    const chosen = contenders.filter((one) =>
      together ? keys.has(keyOf(one)) && !one.failure : asked.has(one),
    );
    return [...groupBy(chosen, keyOf).values()].flatMap((own) => {
      const names = planned.benches
        .map(({ name }) => name)
        .filter((name) => own.some((one) => one.name === name));
      const { cell } = own[0] as Contender;
      return this.sampler.stagesOf(names).map((benches) => ({ benches, cell, contenders: own }));
    });
  }

  /** With no stages, it makes the dry run. */
  async run(stages: Stage[]): Promise<void> {
    await (stages.length > 0 ? this.sampler.run(stages) : this.sampler.makeDryRun());
    this.questions = questionsOf(this.sampler);
    this.known = undefined;
    if (this.sampler.method.isNoisy) return;
    const shared = this.questions.filter(({ kind }) => kind === 'base' || kind === 'runtime');
    this.variances.update(
      this,
      shared.map(({ logs }) => logs),
    );
  }

  result(): ReturnType<typeof resultOf> {
    return resultOf(this.sampler, this.answers(), this.thresholds);
  }
}

/** All the invocation's questions about a base or a runtime are held to one standard. */
export function tasksFor(
  samplers: Sampler[],
  flags: Pick<Flags, 'runs' | 'failSlower' | 'allowSlower'>,
): ComparisonTask[] {
  const hasBase = samplers.some((sampler) => sampler.hasBase);
  const failSlower = hasBase ? flags.failSlower : undefined;
  const standard = {
    criticalValue: flags.runs ? studentT : confidenceSequence,
    claims: sum(samplers.map(({ rowCount }) => rowCount)),
    band: Math.log1p(sameWithin(failSlower)),
    trustsFew: !hasBase,
  };
  const variances = new VariancePool();
  return samplers.map((sampler) => {
    const { path, benches } = sampler.planned;
    const thresholds = new Map(benches.map(({ name }) => [name, thresholdFor(benchPath(path, name), flags)]));
    return new ComparisonTask(
      sampler,
      standard,
      variances,
      failSlower === undefined ? undefined : thresholds,
    );
  });
}
