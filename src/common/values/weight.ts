// Estimates the memory that a value holds from a sample of its parts, so that a huge value takes no longer than a small
// one.
import { sum } from '../math.ts';
import { BYTES_PER_OBJECT, type Contents, contentsOf, ownBytes } from './contents.ts';
import { isObject, itemAt, kindOf, orElse } from './kind.ts';
import { hasTraps } from './proxy.ts';

/** Larger values are listed separately, so that one which many calls share is counted once. */
const LARGE_BYTES = 100_000;
/** Longer strings would take too long to tell apart. */
const MAX_COMPARED_LENGTH = 4e6;
const SAMPLED = 32;
const MAX_PATHS = 6;
const MAX_DEPTH = 30;

/** Listing the keys of a wide record is slow, so the result is cached. */
const wide = /* @__PURE__ */ new WeakMap<object, Contents>();

/** An object's size and a few of its values. A wide record's may be out of date. */
export function sampleContents(source: object): Contents {
  const contents = wide.get(source) ?? contentsOf(source, SAMPLED);
  if (contents.kind === 'object' && contents.size * BYTES_PER_OBJECT > LARGE_BYTES)
    wide.set(source, contents);
  return contents;
}

export class Weight {
  /** The bytes of each large value, not counting other large values inside it. */
  readonly large = new Map<unknown, number>();
  /** `each` has the total bytes of each value, and `rest` the bytes of all that is not in `large`. */
  readonly each: number[];
  readonly rest: number;
  private apart = 0;

  constructor(values: unknown[]) {
    this.each = values.map((value) => this.of(value, MAX_PATHS, []));
    this.rest = sum(this.each) - this.apart;
  }

  private of(value: unknown, paths: number, parents: object[]): number {
    if (!(typeof value === 'string' || isObject(value))) return 0;
    const before = this.apart;
    const bytes =
      typeof value === 'string' ? value.length : orElse(() => this.ofObject(value, paths, parents), 0);
    const own = bytes - (this.apart - before);
    if (own > LARGE_BYTES) {
      this.large.set(typeof value === 'string' && bytes > MAX_COMPARED_LENGTH ? {} : value, own);
      this.apart += own;
    }
    return bytes;
  }

  private ofObject(source: object, paths: number, parents: object[]): number {
    if (parents.length > MAX_DEPTH || parents.includes(source)) return 0;
    if (hasTraps(source) || kindOf(source) === 'node') return BYTES_PER_OBJECT;
    const contents = sampleContents(source);
    const { kind, size, items, properties } = contents;
    if (kind === 'bytes') return ownBytes(source, contents);
    const length = Math.min(items.length, kind === 'map' ? 2 * SAMPLED : SAMPLED);
    const sample = [
      ...Array.from({ length }, (_, i) => itemAt(items, Math.floor((i * items.length) / length))),
      ...properties.map(([, { value }]) => value),
    ];
    const objects = sample.filter(isObject);
    const followed = objects.slice(0, Math.max(1, paths));
    const inside = [...parents, source];
    const total = (values: unknown[]): number =>
      values.reduce<number>((bytes, value) => bytes + this.of(value, paths / followed.length, inside), 0);
    const sampled =
      total(sample.filter((value) => !isObject(value))) +
      (total(followed) * objects.length) / (followed.length || 1);
    return ownBytes(source, contents) + sampled * Math.max(1, size / SAMPLED);
  }
}
