import type { Sample } from '../../engine/analyse/rows.ts';
import type { Judgement } from '../judge/rule.ts';
import type { Planned } from '../listing.ts';
import type { Stage } from '../protocol.ts';
import type { SuiteReport } from '../reports/types.ts';
import type { Sampler } from '../samples/sampler.ts';

/** What the samples so far say of rivals that are timed together, or of one bench. */
export interface Standing {
  benches: string[];
  /** A list for each bench, side and combination of the grid. */
  series: Sample[][];
  runs: number;
  /** Whether more runs are of no use. */
  settled: boolean;
  /** With a base, one for each combination. */
  judgements: Judgement[];
}

/** One comparison, as the planner sees it. A run is one process, or one for each side. */
export interface ComparisonTask {
  readonly planned: Planned;
  readonly sides: 1 | 2;
  readonly head: Sampler;
  readonly base?: Sampler;
  readonly runs: number;
  /** Benches that have failed have none. */
  standings(): Standing[];
  run(stages: Stage[]): Promise<void>;
  result(): Pick<SuiteReport, 'rows' | 'open' | 'changes'>;
}
