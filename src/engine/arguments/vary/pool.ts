// Hands out the look-alikes of one argument. Making a large one for every call would leave no time for timing, so a
// pool of them is reused, each time in a new outer list or record.
import { isOrdinary, layoutJson } from '../../../common/copies/object-copy.ts';
import type { Translate } from '../../../common/copies/object-state.ts';
import { sum } from '../../../common/math.ts';
import { Random } from '../../../common/random.ts';
import { BYTES_PER_OBJECT, BYTES_PER_SLOT, ownBytes } from '../../../common/values/contents.ts';
import { isArray, type Keyed, sliceOf } from '../../../common/values/kind.ts';
import type { Filler } from './column.ts';
import type { Template } from './template.ts';

/** An argument with more objects and strings than this, or more values, is pooled. */
const MAX_MADE_ANEW = 64;
const MAX_VALUES_ANEW = 2_000;
/** The pool holds several times more values than a branch predictor can learn. */
const POOLED_VALUES = 250_000;
const MIN_POOL = 4;
const STREAMS = 64;
const MAX_RENEWED_FIELDS = 64;

export class Pool {
  /** The rough size of what is allocated for each call. */
  readonly bytes: number;
  private readonly size: number;
  private readonly layout?: string;
  private readonly random = new Random();
  private readonly kept: unknown[] = [];

  constructor(
    private readonly template: Template,
    private readonly fillers: Filler[],
    /** Picks the random sequence. Equal arguments get the same one, and so stay equal. */
    private readonly stream: number,
  ) {
    const { size, copier, outer, texts } = template;
    const characters = sum(texts.map(({ length }) => length));
    const pooled = copier.size + texts.length >= MAX_MADE_ANEW || size > MAX_VALUES_ANEW;
    this.size = pooled
      ? Math.max(MIN_POOL, Math.ceil(POOLED_VALUES / (size + characters / BYTES_PER_SLOT)))
      : 0;
    this.bytes =
      pooled && outer
        ? ownBytes(outer.source, outer)
        : copier.bytes + BYTES_PER_OBJECT * (texts.length + 1) + characters;
    this.layout =
      outer && outer.size <= MAX_RENEWED_FIELDS && isOrdinary(outer) ? layoutJson(outer) : undefined;
  }

  /** For a function that changes what it gets, `copy` gives its own copies of the user's objects. */
  take(index: number, copy?: Translate): unknown {
    const turn = this.size ? index % this.size : index;
    if (!this.size || copy) return this.make(turn, this.template.keepsObjects ? copy : undefined);
    this.kept[turn] ??= this.make(turn);
    return this.renewed(this.kept[turn] as Keyed);
  }

  private make(turn: number, copy?: Translate): unknown {
    this.random.seed(turn * STREAMS + this.stream);
    for (const fill of this.fillers) fill(this.random);
    return this.template.build(copy);
  }

  /** Makes a shallow copy, so that a cache keyed by identity never hits. */
  private renewed(value: Keyed): unknown {
    const { outer, linksBack } = this.template;
    if (ArrayBuffer.isView(value)) return Object.getPrototypeOf(Int8Array.prototype).slice.call(value);
    if (!outer?.extensible || linksBack) return value;
    if (isArray(value) && value.constructor === Array && outer.properties.length === 0) return sliceOf(value);
    return this.layout ? Object.assign(JSON.parse(this.layout), value) : value;
  }
}
