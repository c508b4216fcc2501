// Guesses the memory that a value holds from a few of its parts, so that a huge one takes no longer than a small one.
import { BYTES_PER_OBJECT, BYTES_PER_SLOT } from '../common/copies/copier.ts';
import { sum } from '../common/math.ts';
import { isObject, itemAt, type Kind, kindOf, orElse } from '../common/values/kind.ts';

/** Anything heavier is counted apart, and so only once however many calls hold it. */
const LARGE_BYTES = 100_000;
/** Longer strings would take too long to tell apart. */
const MAX_COMPARED_LENGTH = 4e6;
const SAMPLED = 32;
const MAX_PATHS = 6;
const MAX_DEPTH = 30;

/** Listing a record's keys takes as long as it is wide, so it is done once. */
const wide: WeakMap<object, [count: number, keys: string[]]> = /* @__PURE__ */ new WeakMap();

function keysOf(record: object): [count: number, keys: string[]] {
  const known = wide.get(record);
  if (known) return known;
  const keys = Object.keys(record);
  const found: [number, string[]] = [keys.length, keys.slice(0, SAMPLED)];
  if (keys.length * BYTES_PER_OBJECT > LARGE_BYTES) wide.set(record, found);
  return found;
}

/** How many items, entries or properties an object has. */
export function countOf(source: object, kind: Kind): number {
  if (kind === 'array') return (source as unknown[]).length;
  return kind === 'map' || kind === 'set' ? (source as Set<unknown>).size : keysOf(source)[0];
}

function someOf(source: object, kind: Kind, count: number): unknown[] {
  const length = Math.min(count, SAMPLED);
  if (kind === 'array')
    return Array.from({ length }, (_, i) => itemAt(source as unknown[], Math.floor((i * count) / length)));
  if (kind !== 'map' && kind !== 'set')
    return keysOf(source)[1].map((key) => Object.getOwnPropertyDescriptor(source, key)?.value);
  const entries = (source as Map<unknown, unknown>)[Symbol.iterator]();
  return Array.from({ length }, () => entries.next().value);
}

export class Weight {
  /** The large things, each without the large things in it. */
  readonly large = new Map<unknown, number>();
  /** Each value's whole weight, and that of all that is not large. */
  readonly each: number[];
  readonly rest: number;
  private apart = 0;
  private readonly verdicts = new Map<object | null, boolean>();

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
    const kind = kindOf(source, this.verdicts);
    if (kind === 'bytes') return BYTES_PER_OBJECT + (source as ArrayBuffer).byteLength;
    if (kind === 'node') return BYTES_PER_OBJECT;
    const count = countOf(source, kind);
    const sample = someOf(source, kind, count);
    const objects = sample.filter(isObject);
    const followed = objects.slice(0, Math.max(1, paths));
    const inside = [...parents, source];
    const total = (values: unknown[]): number =>
      values.reduce<number>((bytes, value) => bytes + this.of(value, paths / followed.length, inside), 0);
    const sampled =
      total(sample.filter((value) => !isObject(value))) +
      (total(followed) * objects.length) / (followed.length || 1);
    // A table's entry has its key, and room to spare.
    const perEntry = kind === 'array' || count <= SAMPLED ? BYTES_PER_SLOT : BYTES_PER_OBJECT;
    return BYTES_PER_OBJECT + count * (perEntry + sampled / (sample.length || 1));
  }
}
