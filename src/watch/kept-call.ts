// One call's arguments as they were, as far as they can be read without holding the call up.
import { BYTES_PER_SLOT, Copier, leastCopy } from '../common/copies/copier.ts';
import { Snapshot } from '../common/copies/snapshot.ts';
import { sum } from '../common/math.ts';
import { isObject, itemAt, type Kind, sliceOf, tagOf } from '../common/values/kind.ts';
import { previewArguments } from '../common/values/preview.ts';
import { countOf, Weight } from './weight.ts';

/** How much is read for one call, counted in properties, and what other things cost in those. */
const ROOM = 1_200;
/** Heavier arguments can't be read in whole, so little is spent on them. */
const HOPELESS_BYTES = 4e6;
const OBJECT_COST = 4;
const ITEM_COST = 0.1;
const BYTE_COST = 0.001;
const BYTES_PER_PROPERTY = 100;
const REHEARSED = 20;
const REHEARSALS = 5;
/** Even a preview of anything heavier can be slow. */
const MAX_SHOWN_BYTES = 1e6;

export function argumentsShown(args: unknown[]): string {
  const { each } = new Weight(args);
  const summary = (value: unknown, bytes: number): string =>
    `a large ${tagOf(value)} (about ${Number((bytes / 1e6).toPrecision(1))} MB)`;
  return previewArguments(args, undefined, (i) =>
    (each[i] as number) > MAX_SHOWN_BYTES ? summary(args[i], each[i] as number) : undefined,
  );
}

/** Has the engine compile what keeps a call, which would otherwise hold up the app's first one. */
export function rehearse(): void {
  const list = Array.from({ length: REHEARSED }, (_, id) => ({ id, tags: ['a'] }));
  for (let i = 0; i < REHEARSALS; i++)
    argumentsShown(new KeptCall(undefined, [list, 'a', new Uint8Array(1)]).asTheyWere());
}

export class KeptCall {
  /** Roughly the memory that keeping it takes, and the large things, which other calls may hold too. */
  bytes: number;
  readonly large: Map<unknown, number>;
  /** Whether something was too large to read, and so is held as it is. */
  partial = false;
  private readonly snapshot?: Snapshot;

  constructor(
    readonly receiver: unknown,
    private readonly args: unknown[],
  ) {
    const weight = new Weight(args);
    this.bytes = weight.rest;
    this.large = weight.large;
    const room = this.wholeBytes > HOPELESS_BYTES ? ROOM / 4 : ROOM;
    if (args.some(isObject)) this.snapshot = new Snapshot(args, room, false, this.doorman(room));
  }

  get wholeBytes(): number {
    return sum([this.bytes, ...this.large.values()]);
  }

  copy(): unknown[] {
    return this.snapshot ? new Copier(this.snapshot).copy().values : [...this.args];
  }

  /** The app's own objects where they have not changed, since code may know them by identity. */
  asTheyWere(): unknown[] {
    const { snapshot } = this;
    const changed = snapshot?.changes().copyable ?? [];
    return snapshot && changed.length > 0 ? leastCopy(snapshot, changed).copy().values : this.args;
  }

  /** Decides which objects are read. */
  private doorman(whole: number): (source: object, kind: Kind) => boolean {
    let room = whole;
    const passedOver = new Set<unknown>();
    return (source, kind) => {
      if (source === this.args) return true;
      if (kind === 'node' || kind === 'opaque' || passedOver.has(source)) return false;
      const count = kind === 'bytes' ? (source as ArrayBuffer).byteLength : countOf(source, kind);
      const [cost, bytes] =
        kind === 'bytes'
          ? [BYTE_COST, 1]
          : kind === 'array'
            ? [ITEM_COST, BYTES_PER_SLOT]
            : [1, BYTES_PER_PROPERTY];
      const fits = OBJECT_COST + count * cost <= room;
      // A long list keeps its order, and leaves the room that its items would use up to other arguments.
      const crowded =
        fits && kind === 'array' && isObject(itemAt(source as [], 0)) && count * (OBJECT_COST + 1) > room;
      if (crowded) for (const item of sliceOf(source as [])) passedOver.add(item);
      this.partial ||= crowded || !fits;
      if (fits) {
        room -= OBJECT_COST + count * cost;
        this.bytes += OBJECT_COST * BYTES_PER_PROPERTY + count * bytes;
      }
      return fits;
    };
  }
}
