// Checks that a replayed function returns what it returned in the app. Inputs on which its first calls differed are
// tried again, before and after the timing, to rule out results that are new each time, such as a date.
import { MAX_VALUE_TEXT } from '../../common/values/contrast.ts';
import { liveDigestOf } from '../../common/values/digest.ts';
import { liveText } from '../../common/values/live-text.ts';
import { preview } from '../../common/values/preview.ts';
import type { LiveResult } from '../../types/live.ts';
import type { Measurement } from '../recording.ts';
import type { Steps } from '../session/driver.ts';
import type { BatchRunner } from './loop/batch-runner.ts';

const MAX_SUSPECTS = 6;
/** Calls per input, before the timing and again after it. */
const REPEATS = 4;
/** The share of a function's duration that each of the two checks may take. */
const MAX_SHARE = 0.1;

type Replayed = Omit<LiveResult, 'object'>;

/** Whether a result for an input is what the app got. What could not be read counts as the same. */
export function isAsLive({ shared: { supply } }: BatchRunner, index: number, result: unknown): boolean {
  const live = supply.live?.results[index];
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
      const live = supply.live?.results[index];
      if (replayed && live)
        return { input: supply.describe?.(index) ?? '', live: live.preview, replayed: replayed.preview };
    }
    return undefined;
  }

  /**
   * Calls the watched function again on each input that is in doubt. The check after the timing skips inputs that the
   * first did not reach.
   */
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
          // If the result now matches, the first call differed only because it got copies.
          if (!isAsLive(original, index, result))
            replayed = {
              digest: liveDigestOf(result),
              preview: liveText(result, preview(result, MAX_VALUE_TEXT)),
            };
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
