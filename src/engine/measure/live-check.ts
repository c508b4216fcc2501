// Whether a replayed function gives the results that it gave in the app. Its first calls show on which inputs it may
// not. More calls on those, before the timing and after it, tell that from results that are new each time.
import { MAX_VALUE_TEXT } from '../../common/values/contrast.ts';
import { liveDigestOf } from '../../common/values/digest.ts';
import { preview } from '../../common/values/preview.ts';
import type { LiveResult } from '../../types/live.ts';
import type { Measurement } from '../recording.ts';
import type { Steps } from '../session/driver.ts';
import type { BatchRunner } from './loop/batch-runner.ts';

const MAX_SUSPECTS = 6;
/** Calls on each of those, each time. The first is made however late. */
const REPEATS = 4;
/** Of a function's duration. */
const MAX_SHARE = 0.1;

type Replayed = Omit<LiveResult, 'object'>;

/** Whether a result for an input is what the app got. What could not be read counts as the same. */
export function isAsLive({ shared: { supply } }: BatchRunner, index: number, result: unknown): boolean {
  const live = supply.liveResults?.[index];
  return !live?.digest || (!!live.object && live.object === result) || live.digest === liveDigestOf(result);
}

export class LiveCheck {
  /** By the index of the input: what the replay gives in place of the live result. */
  private readonly suspects: Map<number, Replayed | undefined>;

  constructor(
    private readonly original: BatchRunner,
    suspects: number[],
  ) {
    this.suspects = new Map(suspects.slice(0, MAX_SUSPECTS).map((index) => [index, undefined]));
  }

  get finding(): Measurement['unlikeLive'] {
    const { supply } = this.original.shared;
    for (const [index, replayed] of this.suspects) {
      const live = supply.liveResults?.[index];
      if (replayed && live)
        return { input: supply.describe?.(index) ?? '', live: live.preview, replayed: replayed.preview };
    }
    return undefined;
  }

  /** Calls the original on each input that is in doubt. The last time, it keeps to those that it has called before. */
  *callAgain(isLast = false): Steps<void> {
    const { original, suspects } = this;
    const { session } = original.shared;
    const deadline = session.budgetNow() + MAX_SHARE * session.settings.duration;
    let calls = 0;
    for (const [index, before] of suspects) {
      for (let i = 0; i < REPEATS && (before || !isLast); i++) {
        if (calls++ > 0 && session.budgetNow() > deadline) return;
        const earlier = suspects.get(index);
        let replayed: Replayed | undefined;
        const onResult = (result: unknown): void => {
          // A replay that now gives the live result was misled by the copies that its first call got.
          if (!isAsLive(original, index, result))
            replayed = { digest: liveDigestOf(result), preview: preview(result, MAX_VALUE_TEXT) };
        };
        const timing = yield* original.probe({ from: index, onResult });
        // A random or dated result is unlike every other, and tells nothing.
        if (timing && earlier && earlier.digest !== replayed?.digest) return suspects.clear();
        if (!replayed) break;
        suspects.set(index, replayed);
      }
    }
  }
}
