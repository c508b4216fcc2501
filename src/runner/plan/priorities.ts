// Which questions are worth another run, and which come first, whatever the time.
import type { Answered } from '../judge/questions.ts';
import { SAMPLES_FOR_SAME } from '../judge/rule.ts';

/** Three processes in a row can fall into the same odd state, so a trip is final only after this many. */
const RUNS_TO_TRIP = 5;
/** A bench that reads over the gate's threshold has the machine to itself for this many. */
const URGENT_RUNS = 12;
/** A bench that has passed gets no more than this many for its verdict, however much time there is. */
const RUNS_ONCE_CLEAR = 30;

/** Once the gate has tripped, only these are worth waiting for. A lone pair can be off by a fifth. */
const mayBeCulprit = ({ logs, gate, verdict }: Answered): boolean =>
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
  private get tripped(): boolean {
    return (this.culprit?.logs.length ?? 0) >= RUNS_TO_TRIP;
  }

  /** Whether the gate's answer hangs on it. */
  readonly isSuspect = (answer: Answered): boolean =>
    !this.tripped && (this.culprit ? answer === this.culprit : answer.blocks);

  /** The likeliest to fail the gate, and so to end the run. */
  readonly isUrgent = (answer: Answered): boolean =>
    this.isSuspect(answer) && !!answer.gate?.endsWith('over') && answer.logs.length < URGENT_RUNS;

  /** Every bench needs enough runs to show a slow state. After those, the time goes to the suspects first. */
  readonly isNeeded = (answer: Answered): boolean =>
    this.isSuspect(answer) || (this.isOpen(answer) && answer.logs.length < SAMPLES_FOR_SAME);

  readonly isOpen = (answer: Answered): boolean => {
    const { settled, logs, gate } = answer;
    if (this.tripped) return !settled && mayBeCulprit(answer) && logs.length < URGENT_RUNS;
    return this.isSuspect(answer) || (!settled && (gate !== 'clear' || logs.length < RUNS_ONCE_CLEAR));
  };
}
