// One of the app's calls, kept for a replay. The app waits while its arguments are read, so only small ones are copied.
import { asTheyWere, copyOf } from '../../common/copies/copier.ts';
import { Snapshot } from '../../common/copies/snapshot.ts';
import { sum } from '../../common/math.ts';
import { ownBytes } from '../../common/values/contents.ts';
import { MAX_VALUE_TEXT } from '../../common/values/contrast.ts';
import { liveDigestOf } from '../../common/values/digest.ts';
import { isObject, itemAt, kindOf, mayHideState, sliceOf, tagOf } from '../../common/values/kind.ts';
import { liveText } from '../../common/values/live-text.ts';
import { preview, previewArguments } from '../../common/values/preview.ts';
import { hasTraps } from '../../common/values/proxy.ts';
import { sampleContents, Weight } from '../../common/values/weight.ts';
import type { LiveResult } from '../../types/live.ts';

/** How much is read for one call, counted in properties, and what other things cost in those. */
const READ_BUDGET = 1_200;
/** Larger arguments can't be read in whole anyway, so they get a quarter of the budget. */
const HUGE_BYTES = 4e6;
const OBJECT_COST = 4;
const ITEM_COST = 0.1;
const BYTE_COST = 0.001;
const BYTES_PER_PROPERTY = 100;
const WARM_UP_ITEMS = 20;
const WARM_UP_CALLS = 5;
/** Even a preview of anything heavier can be slow. */
const MAX_SHOWN_BYTES = 1e6;

/** A preview of an argument list. Within one of the app's calls it must `skipProxies`, so as to run no trap. */
export function argumentsShown(args: unknown[], skipProxies = true): string {
  const { each } = new Weight(args);
  const summary = (value: unknown, bytes: number): string =>
    `a large ${tagOf(value)} (about ${Number((bytes / 1e6).toPrecision(1))} MB)`;
  return previewArguments(
    args,
    undefined,
    (i) => ((each[i] as number) > MAX_SHOWN_BYTES ? summary(args[i], each[i] as number) : undefined),
    skipProxies,
  );
}

/** Runs this file's code once, so that compiling it does not hold up the app's first call. */
export function warmUpKeeping(): void {
  const list = Array.from({ length: WARM_UP_ITEMS }, (_, id) => ({ id, tags: ['a'] }));
  for (let i = 0; i < WARM_UP_CALLS; i++) {
    const call = new KeptCall(undefined, [list, 'a', new Uint8Array(1)]);
    call.recordResult(list);
    argumentsShown(call.asTheyWere());
  }
}

export class KeptCall {
  /** Roughly the memory that keeping it takes, apart from the `large` values. */
  bytes: number;
  /** The bytes of each large value. Other calls may hold the same one, which then counts once. */
  readonly large: Map<unknown, number>;
  /** Whether something was too large to read, and so is held as it is. */
  partial = false;
  private readonly snapshot?: Snapshot;
  private outcome?: Omit<LiveResult, 'object'>;
  private resultObject?: WeakRef<object>;

  constructor(
    readonly receiver: unknown,
    private readonly args: unknown[],
  ) {
    const weight = new Weight(args);
    this.bytes = weight.rest;
    this.large = weight.large;
    const room = this.wholeBytes > HUGE_BYTES ? READ_BUDGET / 4 : READ_BUDGET;
    if (args.some(isObject))
      this.snapshot = new Snapshot(args, { limit: room, admits: this.admitsWithin(room) });
  }

  get wholeBytes(): number {
    return sum([this.bytes, ...this.large.values()]);
  }

  get result(): LiveResult | undefined {
    return this.outcome && { ...this.outcome, object: this.resultObject?.deref() };
  }

  /** Notes enough of the call's result to tell whether a replay gives the same. */
  recordResult(result: unknown): void {
    const heavy = (new Weight([result]).each[0] as number) > MAX_SHOWN_BYTES;
    const text = heavy ? `a large ${tagOf(result)}` : preview(result, MAX_VALUE_TEXT, true);
    this.outcome = { digest: liveDigestOf(result), preview: liveText(result, text) };
    if (isObject(result)) this.resultObject = new WeakRef(result);
  }

  copy(): unknown[] {
    return this.snapshot ? copyOf(this.args, this.snapshot) : [...this.args];
  }

  asTheyWere(): unknown[] {
    return this.snapshot ? asTheyWere(this.args, this.snapshot) : this.args;
  }

  /** Returns a test of whether to read an object, which says no once the objects read have cost `allowed`. */
  private admitsWithin(allowed: number): (source: object) => boolean {
    let room = allowed;
    const passedOver = new Set<unknown>();
    return (source) => {
      if (passedOver.has(source) || hasTraps(source)) return false;
      const kind = kindOf(source);
      if (kind === 'node' || kind === 'opaque' || (kind === 'object' && mayHideState(source))) return false;
      const contents = sampleContents(source);
      const { size, items } = contents;
      const bytes = ownBytes(source, contents);
      const cost =
        OBJECT_COST + (kind === 'bytes' ? bytes * BYTE_COST : kind === 'array' ? size * ITEM_COST : size);
      const fits = cost <= room;
      // Of a long list of objects only the order is kept, so that its items leave some budget for other arguments.
      const crowded =
        fits && kind === 'array' && isObject(itemAt(items, 0)) && size * (OBJECT_COST + 1) > room;
      if (crowded) for (const item of sliceOf(source as [])) passedOver.add(item);
      this.partial ||= crowded || !fits;
      if (fits) {
        room -= cost;
        this.bytes += bytes + (OBJECT_COST + contents.properties.length) * BYTES_PER_PROPERTY;
      }
      return fits;
    };
  }
}
