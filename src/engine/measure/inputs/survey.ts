// A function's first calls, one at a time, each on another input. It keeps a digest of each result.

import { hostNow } from '../../../common/host/globals.ts';
import { DIGEST_ROOM, digestOf } from '../../../common/values/digest.ts';
import type { Supply } from '../../arguments/supply.ts';
import type { Steps } from '../../session/driver.ts';
import type { Session } from '../../session/session.ts';
import type { Timed } from '../loop/time-calls.ts';

/** All the results share this much reading, so that looking at them can't take over the run. */
const TOTAL_ROOM = 2 * DIGEST_ROOM;
const MIN_ROOM = 200;
/** Results are compared on this many look-alikes, as far as that takes this share of the duration. */
const LOOK_ALIKES = 16;
const LOOK_ALIKES_SHARE = 0.03;
/** An async run lets the page work after this long. */
const MAX_BLOCKING_MS = 20;

export class Survey {
  /** By the index of the input. Its length is the number of calls made. */
  readonly digests: number[] = [];
  /** Whether it let the page work between two calls. */
  interrupted = false;
  /** What going through a list took, beyond the calls. */
  ownMs = 0;
  private ms = 0;
  private timed?: Timed;

  constructor(
    private readonly session: Session,
    private readonly supply: Supply,
    private readonly call: (index: number) => Steps<Timed>,
  ) {}

  /** Goes through the user's own inputs, and returns the calls as one batch. */
  *own(): Steps<Timed> {
    const { session, supply } = this;
    const start = supply.listed && session.budgetNow();
    const timed = yield* this.upTo(supply.lists.length, Number.POSITIVE_INFINITY);
    if (start !== undefined) this.ownMs = session.budgetNow() - start - this.ms;
    return timed;
  }

  /** Goes on to the first look-alikes. */
  *lookAlikes(): Steps<Timed> {
    const { session } = this;
    return yield* this.upTo(LOOK_ALIKES, session.budgetNow() + LOOK_ALIKES_SHARE * session.settings.duration);
  }

  private *upTo(count: number, deadline: number): Steps<Timed> {
    const { session, supply, digests } = this;
    const { calls = count, checkResults } = session.settings;
    const wanted = supply.surveyed && (checkResults || session.observer?.wantsDigests);
    const room = Math.max(MIN_ROOM, TOTAL_ROOM / (supply.listed?.length ?? LOOK_ALIKES));
    for (let since = hostNow(); digests.length < Math.min(count, calls); ) {
      const { outcome, awaited } = yield* this.call(digests.length);
      this.timed = { outcome, awaited: awaited || !!this.timed?.awaited };
      if (!outcome.ok) break;
      const { ms, result, reads = 1 } = outcome.value;
      this.ms += ms;
      digests.push(wanted ? digestOf(result, room) : 0);
      outcome.value = { ms: this.ms, calls: digests.length, reads: reads * digests.length, result };
      if (Number.isFinite(deadline) && session.budgetNow() > deadline) break;
      if (count > 1 && session.wentAsync && hostNow() - since > MAX_BLOCKING_MS) {
        this.interrupted = true;
        yield;
        since = hostNow();
      }
    }
    return this.timed as Timed;
  }
}
