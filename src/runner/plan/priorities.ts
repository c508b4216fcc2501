// Which benches are worth another run, and which come first, whatever the time.
import { type Judgement, SAMPLES_FOR_SAME } from '../judge/rule.ts';
import type { Standing } from './task.ts';

/** The fewest that give an interval. */
const FEWEST_RUNS = 3;
/** Three processes in a row can fall into the same odd state, so a trip is final only after this many. */
const RUNS_TO_TRIP = 5;
/** A bench that reads over the gate's threshold has the machine to itself for this many. */
const URGENT_RUNS = 12;

const lies = ({ judgements }: Standing, where: Judgement['gate']): boolean =>
  judgements.some(({ gate }) => gate === where);

/** Once the gate has tripped, only these are worth waiting for. A lone pair can be off by a fifth. */
export const mayBeCulprit = ({ runs, judgements }: Standing): boolean =>
  runs < 2 || judgements.some(({ gate, verdict }) => gate === 'reads-over' && verdict === 'unsure');

export class Priorities {
  /** Of the benches that have tripped the gate, the one with most runs. */
  private readonly culprit?: Standing;

  constructor(standings: Standing[]) {
    [this.culprit] = standings.filter((standing) => lies(standing, 'over')).sort((a, b) => b.runs - a.runs);
  }

  /** Whether the gate has tripped for good. */
  get tripped(): boolean {
    return (this.culprit?.runs ?? 0) >= RUNS_TO_TRIP;
  }

  /** Whether the gate's answer hangs on it. */
  readonly isSuspect = (standing: Standing): boolean =>
    !this.tripped &&
    (this.culprit ? standing === this.culprit : !standing.settled && lies(standing, 'reads-over'));

  readonly isUrgent = (standing: Standing): boolean =>
    this.isSuspect(standing) && standing.runs < URGENT_RUNS;

  /** Not one that is under the threshold already, and lacks only a verdict. */
  readonly isNeeded = (standing: Standing): boolean =>
    this.isOpen(standing) &&
    (standing.runs < SAMPLES_FOR_SAME || standing.judgements.some(({ gate }) => gate !== 'under'));

  readonly isOpen = (standing: Standing): boolean => {
    if (!this.tripped) return !standing.settled || this.isSuspect(standing);
    return !standing.settled && standing.runs < (mayBeCulprit(standing) ? URGENT_RUNS : FEWEST_RUNS);
  };
}
