// Holds a rival's outcomes against the original's, within the app's calls.
import { contrastOf, MAX_VALUE_TEXT } from '../../common/values/contrast.ts';
import { type Difference, firstDifference } from '../../common/values/equal.ts';
import { describeError } from '../../common/values/error.ts';
import { hidesContent } from '../../common/values/host-content.ts';
import { isIterator, isObject } from '../../common/values/kind.ts';
import { preview } from '../../common/values/preview.ts';
import { hasTraps } from '../../common/values/proxy.ts';
import type { Racer } from '../../types/live.ts';
import { unnoticed } from '../own-work.ts';

const MAX_POSTPONED = 10_000;

export interface CallOutcome {
  failed: boolean;
  /** The result, or what was thrown. */
  value: unknown;
}

/** Any two functions or iterators pass for the same. */
const tellsAnything = (value: unknown): boolean =>
  isObject(value)
    ? hasTraps(value) || !isIterator(value)
    : value !== undefined && typeof value !== 'function';

export class OutcomeCheck {
  /** Whether a call gave anything to compare. */
  sawResult = false;
  /** Whether two results had a part that can't be compared. */
  sawHiddenContent = false;
  /** Reading a Proxy within the call could subscribe a render to it, so that waits until the app's code has returned. */
  private readonly postponed: (() => void)[] = [];

  compare(original: Racer, expected: CallOutcome, racer: Racer, got: CallOutcome, input: () => string): void {
    this.sawResult ||= expected.failed || tellsAnything(expected.value) || tellsAnything(got.value);
    if (!got.failed) racer.preview ||= preview(got.value, undefined, true);
    if (racer === original || racer.disagreement || got.failed) return;
    let inputText: string | undefined;
    const report = (difference: Difference | undefined, skipProxies: boolean): void => {
      if (difference)
        racer.disagreement ??= {
          ...contrastOf([original.name, racer.name], difference, skipProxies),
          input: inputText ?? input(),
        };
    };
    const skips = ({ path, values }: Difference): boolean => {
      if (!values.some((value) => isObject(value) && hasTraps(value))) {
        this.sawHiddenContent ||= hidesContent(values[0] as object);
        return false;
      }
      inputText ??= input();
      this.postpone(() => {
        const inner = firstDifference(...values);
        report(inner && { ...inner, path: path + inner.path }, false);
      });
      return true;
    };
    if (!expected.failed) report(firstDifference(expected.value, got.value, skips), true);
    else {
      const examples = [
        { name: original.name, text: `nothing, as it threw ${describeError(expected.value).name}` },
        { name: racer.name, text: preview(got.value, MAX_VALUE_TEXT, true) },
      ];
      racer.disagreement = { path: '', examples, input: input() };
    }
  }

  /** Makes the comparisons that had to wait. */
  finish(): void {
    for (const compare of this.postponed.splice(0)) compare();
  }

  private postpone(compare: () => void): void {
    const { postponed } = this;
    if (postponed.length === 0) Promise.resolve().then(() => unnoticed(() => this.finish()));
    if (postponed.length < MAX_POSTPONED) postponed.push(compare);
  }
}
