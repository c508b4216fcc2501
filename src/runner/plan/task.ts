import type { Judgement } from '../judge/rule.ts';
import type { Planned } from '../listing.ts';
import type { SuiteReport } from '../reports/types.ts';

/** What the samples so far say of some benches that are timed together. */
export interface Standing {
  benches: string[];
  /** Whether more runs are of no use. */
  settled: boolean;
  judgements: Judgement[];
}

/** One comparison's runs, as the planner sees them. A run is one process, or one pair. */
export interface Task {
  readonly planned: Planned;
  readonly runs: number;
  /** Benches that have failed have none. */
  standings(): Standing[];
  run(benches: string[]): Promise<void>;
  result(): Pick<SuiteReport, 'rows' | 'open' | 'changes'>;
}
