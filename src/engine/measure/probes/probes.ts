// Runs the probes, which make calls of their own after the timing: bytes per call, and the variations.
import { openGauge } from '../../../common/host/heap.ts';
import type { Measurement } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import type { SharedState } from '../loop/shared.ts';
import { bytesPerCall } from './allocation.ts';
import { experimentsFor, probeVariation } from './variations.ts';

/** The share of each function's duration that its variation probes get. */
const PROBING_SHARE = 0.04;

type Probed = Pick<Measurement, 'bytes' | 'variations'>;

export class Probes {
  /**
   * The arguments whose strings a probe may replace. That can deoptimise the function, so there are none if more
   * comparisons follow.
   */
  private readonly renewable: unknown[];

  constructor(
    private readonly runners: BatchRunner[],
    private readonly shared: SharedState,
    moreToCome?: boolean,
  ) {
    this.renewable = shared.supply.varies || moreToCome ? [] : shared.supply.typical;
  }

  /** The time that each function must set aside for its variation probes. */
  get probingMs(): number {
    const { settings, observer } = this.shared.session;
    const wanted = this.runners.some((runner) => experimentsFor(runner, this.renewable).length > 0);
    return wanted && !settings.calls && !observer?.profiles ? PROBING_SHARE * settings.duration : 0;
  }

  *run(): Steps<Probed[]> {
    const { runners, renewable, probingMs } = this;
    const { session, guard } = this.shared;
    const { memory } = session.settings;
    const gauge = memory ? openGauge() : undefined;
    const all = new Map(runners.map((runner): [BatchRunner, Probed] => [runner, { variations: [] }]));
    for (const [runner, probed] of all) {
      if (memory && guard.hooked.reset) probed.bytes = 'reset';
      else if (memory && runner.queues.backlog) probed.bytes = 'queued';
      else if (memory && !runner.failure)
        probed.bytes = gauge ? ((yield* bytesPerCall(runner, gauge)) ?? 'unsteady') : 'unsupported';
    }
    // Variations come last, since they can change compiled code that the functions share.
    for (const [runner, probed] of all) {
      const end = probingMs && session.budgetNow() + probingMs;
      for (const experiment of probingMs ? experimentsFor(runner, renewable) : [])
        probed.variations?.push(yield* probeVariation(runner, experiment, renewable, end));
    }
    return [...all.values()];
  }
}
