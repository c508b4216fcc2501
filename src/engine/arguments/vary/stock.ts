// Gives out the look-alikes of one argument. Making thousands of values for each call would leave no time for the
// calls, so the contents of such an argument come round again, in a new list or record each time.
import { BYTES_PER_OBJECT, BYTES_PER_SLOT } from '../../../common/copies/copier.ts';
import { isArray, type Keyed, sliceOf } from '../../../common/values/kind.ts';
import type { Filler } from './column.ts';
import { Dice } from './dice.ts';
import type { Template } from './template.ts';

/** An argument with more objects and strings than this, or more values, is kept in stock. */
const MAX_MADE_ANEW = 64;
const MAX_VALUES_ANEW = 2_000;
/** Several times the branches that a processor can learn. */
const STOCKED_VALUES = 250_000;
const MIN_STOCK = 4;
const STREAMS = 64;
const MAX_RENEWED_FIELDS = 64;

export class Stock {
  /** Roughly what each call's own part weighs. */
  readonly bytes: number;
  private readonly size: number;
  private readonly dice = new Dice();
  private readonly kept: unknown[] = [];

  constructor(
    private readonly template: Template,
    private readonly fillers: Filler[],
    /** Equal arguments stay equal if they have the same. */
    private readonly stream: number,
  ) {
    const { values, shapes } = template;
    const texts = values.filter((value) => typeof value === 'string');
    const pieces = shapes.length + texts.length;
    const characters = texts.reduce((count, { length }) => count + length, 0);
    const stocked = pieces > MAX_MADE_ANEW || values.length > MAX_VALUES_ANEW;
    this.size = stocked
      ? Math.max(MIN_STOCK, Math.ceil(STOCKED_VALUES / (values.length + characters / BYTES_PER_SLOT)))
      : 0;
    this.bytes = stocked
      ? BYTES_PER_OBJECT + BYTES_PER_SLOT * (shapes[1]?.part.items.length ?? 0)
      : BYTES_PER_OBJECT * pieces + BYTES_PER_SLOT * values.length + characters;
  }

  /** If `changes`, the function may change what it gets, and `twin` is its copy of the argument. */
  take(index: number, changes: boolean, twin?: unknown): unknown {
    const turn = this.size ? index % this.size : index;
    if (!this.size || changes) return this.make(turn, this.template.keepsObjects ? twin : undefined);
    this.kept[turn] ??= this.make(turn);
    return this.renewed(this.kept[turn] as Keyed);
  }

  private make(turn: number, twin?: unknown): unknown {
    this.dice.seed(turn * STREAMS + this.stream);
    for (const fill of this.fillers) fill(this.template.values, this.dice);
    return this.template.build(twin);
  }

  /** So that a cache that goes by identity never knows it. */
  private renewed(value: Keyed): unknown {
    const { part, layout } = this.template.shapes[1] as Template['shapes'][number];
    const plain = part.extensible && !this.template.linksBack;
    if (ArrayBuffer.isView(value)) return Object.getPrototypeOf(Int8Array.prototype).slice.call(value);
    if (plain && isArray(value) && value.constructor === Array && part.properties.length === 0)
      return sliceOf(value);
    const small = plain && layout && part.properties.length <= MAX_RENEWED_FIELDS;
    return small ? Object.assign(JSON.parse(layout), value) : value;
  }
}
