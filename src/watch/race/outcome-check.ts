// Compares a rival's outcome with the original's, within one of the app's calls.
import { contrastOf, MAX_VALUE_TEXT } from '../../common/values/contrast.ts';
import { type Difference, firstDifference } from '../../common/values/equal.ts';
import { hidesContent } from '../../common/values/host-content.ts';
import { isIterator, isObject } from '../../common/values/kind.ts';
import { describeLiveError, liveText } from '../../common/values/live-text.ts';
import { preview } from '../../common/values/preview.ts';
import { hasTraps } from '../../common/values/proxy.ts';
import type { Racer } from '../../types/live.ts';
import { inputText } from './competitor.ts';

export interface CallOutcome {
  failed: boolean;
  /** The result, or what was thrown. */
  value: unknown;
}

/** Any two functions or iterators compare as equal, so they prove nothing. */
const isComparable = (value: unknown): boolean =>
  isObject(value)
    ? hasTraps(value) || !isIterator(value)
    : value !== undefined && typeof value !== 'function';

const resultText = (value: unknown, limit?: number): string => liveText(value, preview(value, limit, true));

export class OutcomeCheck {
  private sawResult = false;
  private sawHiddenContent = false;

  /** Whether the results that agreed are evidence that the rivals do the same work. */
  get isConclusive(): boolean {
    return this.sawResult && !this.sawHiddenContent;
  }

  /** Stores the first disagreement in `racer`. */
  compare(original: Racer, expected: CallOutcome, racer: Racer, got: CallOutcome, args: unknown[]): void {
    this.sawResult ||= expected.failed || isComparable(expected.value) || isComparable(got.value);
    if (got.failed) return;
    racer.preview ||= resultText(got.value);
    if (racer === original || racer.disagreement) return;
    if (expected.failed) {
      const examples = [
        { name: original.name, text: `nothing, as it threw ${describeLiveError(expected.value).name}` },
        { name: racer.name, text: resultText(got.value, MAX_VALUE_TEXT) },
      ];
      racer.disagreement = { path: '', examples, input: inputText(args) };
      return;
    }
    const difference = firstDifference(expected.value, got.value, this.skips);
    if (difference)
      racer.disagreement = {
        ...contrastOf([original.name, racer.name], difference, true),
        input: inputText(args),
      };
  }

  /** A Proxy is skipped, since reading it could subscribe a render to reactive state. */
  private readonly skips = ({ values }: Difference): boolean => {
    const hasProxy = values.some((value) => hasTraps(value as object));
    this.sawHiddenContent ||= hasProxy || hidesContent(values[0] as object);
    return hasProxy;
  };
}
