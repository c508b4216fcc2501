// Which questions are worth another run, and which come first, whatever the time.
import type { Answered } from '../judge/questions.ts';
import { FEWEST_SAMPLES, SAMPLES_FOR_SAME } from '../judge/rule.ts';

/** Three processes in a row can fall into the same odd state, so a trip is final only after this many. */
const RUNS_TO_TRIP = 5;
/** A bench that reads over the gate's threshold has the machine to itself for this many. */
const URGENT_RUNS = 12;

/** Once the gate has tripped, only these are worth waiting for. A lone pair can be off by a fifth. */
export const mayBeCulprit = ({ logs, gate, verdict }: Answered): boolean =>
  logs.length < 2 || (gate === 'reads-over' && verdict === 'unsure');

export class Priorities {
  /** Of the benches that have tripped the gate, the one with most runs. */
  private readonly culprit?: Answered;

  constructor(answers: Answered[]) {
    [this.culprit] = answers
      .filter(({ gate }) => gate === 'over')
      .sort((a, b) => b.logs.length - a.logs.length);
  }

  /** Whether the gate has tripped for good. */
  get tripped(): boolean {
    return (this.culprit?.logs.length ?? 0) >= RUNS_TO_TRIP;
  }

  /** Whether the gate's answer hangs on it. */
  readonly isSuspect = (answer: Answered): boolean =>
    !this.tripped &&
    (this.culprit ? answer === this.culprit : !answer.settled && answer.gate === 'reads-over');

  readonly isUrgent = (answer: Answered): boolean =>
    this.isSuspect(answer) && answer.logs.length < URGENT_RUNS;

  /** An open question that matters to the gate. A bench that is surely under the threshold can wait for its verdict. */
  readonly isNeeded = (answer: Answered): boolean =>
    this.isOpen(answer) && (answer.logs.length < SAMPLES_FOR_SAME || answer.gate !== 'under');

  readonly isOpen = (answer: Answered): boolean => {
    if (!this.tripped) return !answer.settled || this.isSuspect(answer);
    return !answer.settled && answer.logs.length < (mayBeCulprit(answer) ? URGENT_RUNS : FEWEST_SAMPLES);
  };
}
