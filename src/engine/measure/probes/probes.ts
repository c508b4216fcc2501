// What is measured after the timing, in calls of its own: second looks and allocation.
import { openGauge } from '../../../common/host/heap.ts';
import type { Track } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import type { SharedState } from '../loop/shared.ts';
import { weigh } from './allocation.ts';
import { experimentsFor, secondLook } from './second-look.ts';

/** Of each function's duration. */
const LOOKING_SHARE = 0.04;

type Probed = Pick<Track, 'bytes' | 'secondLooks'>;

export class Probes {
  /** The arguments that a second look may make anew. */
  private readonly renewable: unknown[];

  constructor(
    private readonly runners: BatchRunner[],
    private readonly shared: SharedState,
    moreToCome?: boolean,
  ) {
    this.renewable = shared.supply.varies || moreToCome ? [] : shared.supply.typical;
  }

  /** What each function must keep of its duration for second looks. */
  get lookingMs(): number {
    const { settings, observer } = this.shared.session;
    const wanted = this.runners.some((runner) => experimentsFor(runner, this.renewable).length > 0);
    return wanted && !settings.calls && !observer?.profiles ? LOOKING_SHARE * settings.duration : 0;
  }

  *run(): Steps<Probed[]> {
    const { runners, renewable, lookingMs } = this;
    const { session, guard } = this.shared;
    const { memory } = session.settings;
    const gauge = memory ? openGauge() : undefined;
    const all = new Map(runners.map((runner): [BatchRunner, Probed] => [runner, { secondLooks: [] }]));
    for (const [runner, probed] of all) {
      if (memory && guard.hooked.reset) probed.bytes = 'reset';
      else if (memory && runner.queues.backlog) probed.bytes = 'queued';
      else if (memory && !runner.failure)
        probed.bytes = gauge ? ((yield* weigh(runner, gauge)) ?? 'unsteady') : 'unsupported';
    }
    // These come last, as they can change compiled code that the functions share.
    for (const [runner, probed] of all) {
      const end = lookingMs && session.budgetNow() + lookingMs;
      for (const experiment of lookingMs ? experimentsFor(runner, renewable) : [])
        probed.secondLooks?.push(yield* secondLook(runner, experiment, renewable, end));
    }
    return [...all.values()];
  }
}
