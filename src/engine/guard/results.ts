// Follows what one function returns from call to call, to notice results that vary, alternate or run dry.
import { copyOf } from '../../common/copies/copier.ts';
import { Snapshot } from '../../common/copies/snapshot.ts';
import { MAX_ENTRIES } from '../../common/values/comparable.ts';
import { contentsOf } from '../../common/values/contents.ts';
import { sameResult } from '../../common/values/equal.ts';
import { hidesContent } from '../../common/values/host-content.ts';
import { isIterator, isList, isObject, orElse } from '../../common/values/kind.ts';
import { liveText } from '../../common/values/live-text.ts';
import { preview } from '../../common/values/preview.ts';

const MAX_COPIED_OBJECTS = 2_000;
/** An empty result must come this many times in a row to count as lasting. Fewer could be chance. */
const SETTLED_RUN = 12;
const SETTLED_RUN_OF_NOTHING = 4;
const EMPTY: unknown[] = [undefined, null, false, 0, -1, '', Number.NaN];
const EMPTY_OBJECT = Symbol('empty');

/** A copy that later calls can't change. */
function keep(value: unknown): unknown {
  if (!isObject(value)) return value;
  return orElse(
    () =>
      !isList(value) && contentsOf(value, 0).size > MAX_ENTRIES
        ? value
        : copyOf([value], new Snapshot([value], { limit: MAX_COPIED_OBJECTS }), false)[0],
    value,
  );
}

/** Maps every empty list and finished iteration to one value, so that they compare as equal. */
function simplified(result: unknown): unknown {
  const empty = (): boolean =>
    isList(result) ? result.length === 0 : Object.getOwnPropertyDescriptor(result, 'done')?.value === true;
  return isObject(result) && orElse(empty, false) ? EMPTY_OBJECT : result;
}

const isEmpty = (simple: unknown): boolean => simple === EMPTY_OBJECT || EMPTY.includes(simple);

/** What one function returns for one input, and how that goes on from call to call. */
export class Results {
  preview = '';
  lazy = false;
  /** The first result, and then the first that differs from it. */
  values: unknown[] = [];
  /** Whether the first result came back after another. */
  alternates = false;
  /** A list that two calls both returned, the very same. */
  reusedList?: ArrayLike<unknown>;
  /** The latest result, unless that was an empty object. */
  last: unknown;
  /** Whether there were later results, and each was the first itself. */
  repeats?: boolean;
  private first: unknown;
  private awaitsFirst = true;
  private run = 0;
  private changes = 0;
  /** Empty results that were followed by something else, and so are no sign of running dry. */
  private readonly passed = new Set<unknown>();

  /** `isLive` is set for a replay of an app's calls. */
  constructor(private readonly isLive = false) {}

  get varies(): boolean {
    return this.values.length > 1;
  }

  /** The object that every call has returned, if there is one. */
  get sameObject(): unknown {
    return this.repeats && Object(this.first) === this.first ? this.first : undefined;
  }

  /** Whether every call gives the same result, so that the first can be compared with a rival's. */
  get steady(): boolean {
    return !this.varies && !this.lazy;
  }

  /** Whether some part of its first result can't be compared with a rival's. */
  get hidesContent(): boolean {
    const { states } = new Snapshot([this.values[0]], { limit: MAX_COPIED_OBJECTS });
    return orElse(() => [...states.values()].some(({ source }) => hidesContent(source)), true);
  }

  get keepsChanging(): boolean {
    return this.varies && this.changes > 1 && !this.ranDryWith;
  }

  /** Whether every result seen was empty. */
  get saysNothing(): boolean {
    return !this.varies && isEmpty(this.last);
  }

  /** The preview of an empty result that took over for good, as `undefined` does when a queue has been drained. */
  get ranDryWith(): string | undefined {
    const { last, run } = this;
    const isLasting = run >= (last == null ? SETTLED_RUN_OF_NOTHING : SETTLED_RUN) && !this.passed.has(last);
    if (!this.varies || !isEmpty(last) || !isLasting) return undefined;
    return last === EMPTY_OBJECT ? 'nothing more' : this.textOf(last);
  }

  /** Forgets what was seen, except the preview, which serves if no other call is made. */
  expectFirst(): void {
    this.awaitsFirst = true;
  }

  /**
   * Records a result. Comparing an object or a string is slow, so it is done only if `closely` is set, and stops once
   * results are known to keep changing.
   */
  observe(result: unknown, closely: boolean): void {
    const simple = simplified(result);
    if (this.awaitsFirst) {
      this.awaitsFirst = false;
      this.preview = this.textOf(result);
      this.lazy = isIterator(result);
      this.values = [keep(result)];
      this.run = this.changes = 0;
      [this.first, this.repeats] = [result, undefined];
    } else {
      this.repeats = this.repeats !== false && Object.is(result, this.first);
      if (!this.repeats) this.first = undefined;
      const slow = isObject(simple) || typeof simple === 'string';
      if (!slow || (closely && !(this.varies && this.changes > SETTLED_RUN))) this.compare(result);
      if (result === this.last && isList(result)) this.reusedList = result;
      if (!Object.is(simple, this.last)) {
        if (isEmpty(this.last)) this.passed.add(this.last);
        this.changes++;
        this.run = 0;
      }
    }
    this.last = simple;
    this.run++;
  }

  private textOf(result: unknown): string {
    return this.isLive ? liveText(result) : preview(result);
  }

  private compare(result: unknown): void {
    if (sameResult(this.values[0], result)) this.alternates ||= this.varies;
    else if (!this.varies) this.values.push(keep(result));
  }
}
