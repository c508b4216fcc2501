// Makes a parcel of a value. Functions travel as text, with the global variables that they name. That may be a
// closure's variable of the same name, which only a trial can show.
import { elementKindOf, hashTableTest, probingFirst } from '../../common/copies/storage.ts';
import { BuiltIns } from '../../common/host/built-ins.ts';
import { type Outline, outlineOf } from '../../common/source/outline.ts';
import { isOneOf } from '../../common/source/tokens.ts';
import { outsideVariables } from '../../common/source/variables.ts';
import { contentsOf } from '../../common/values/contents.ts';
import {
  bytesOf,
  isClass,
  type Keyed,
  mayHideState,
  sliceOf,
  sourceOf,
  tagOf,
} from '../../common/values/kind.ts';
import { hasTraps } from '../../common/values/proxy.ts';
import { attempt } from '../../engine/session/outcome.ts';
import { demos } from '../demos/index.ts';
import { DEMOS_PATH, type Origin, type Packed, type Parcel, type ParcelEntry } from './parcel.ts';

/** More than this would take a good part of a second to copy. Eight bytes count as a value. */
const [MAX_OBJECTS, MAX_VALUES] = [30_000, 1_500_000];
/** The test is slow. A Proxy further in is left to the trial, as its plain copy costs less. */
const MAX_TESTED_FOR_PROXY = 500;
/** A shorter array is taken for a literal. */
const MIN_PROBED_LENGTH = 8;
const ERRATIC = /^(random|now|Date|crypto)$/;

function stay(): never {
  throw new RangeError('This value exists only in the page.');
}

/** A top-level `const` is no property of the global object, but evaluated code sees it. */
const readGlobal = (name: string): unknown => (name === 'this' ? stay() : new Function(`return ${name}`)());

const isDeclared = (name: string): boolean => attempt(() => readGlobal(name)).ok;

const isNoNumber = (item: unknown): boolean => typeof item !== 'number';

/** The arguments that make a host object again, for those that hold nothing else. */
function constructorArgs(value: Keyed): unknown[] {
  const tag = tagOf(value);
  if (tag === 'URL' || tag === 'URLSearchParams' || tag === 'TextEncoder') return [String(value)];
  if (tag === 'TextDecoder') return [value.encoding, { fatal: value.fatal, ignoreBOM: value.ignoreBOM }];
  const options = tag.startsWith('Intl.') ? (value as unknown as Intl.Collator).resolvedOptions() : stay();
  return [options.locale, options];
}

class Packer {
  readonly parcel: Parcel = {
    root: 0,
    entries: [],
    codes: [],
    variables: [],
    undeclared: [],
    erratic: false,
    hasText: false,
  };
  private readonly builtIns = new BuiltIns();
  private readonly indices = new Map<unknown, number>();
  private readonly names = new Set<string>();
  /** Their contents are read in a loop, as a long linked list would overflow the stack. */
  private readonly unread: (() => void)[] = [];
  private values = 0;
  private readonly elementKindOf = probingFirst(elementKindOf);
  private readonly isHashTable = hashTableTest();

  constructor(root: unknown) {
    for (const [name, { rivals }] of Object.entries(demos))
      for (const [key, fn] of Object.entries(rivals))
        this.builtIns.paths.set(fn, [DEMOS_PATH, name, 'rivals', key]);
    this.parcel.root = this.pack(root);
    for (const read of this.unread) read();
  }

  private pack(value: unknown): Packed {
    if (Object(value) !== value && typeof value !== 'symbol') return value as Packed;
    if (!this.indices.has(value)) {
      const { entries } = this.parcel;
      const index = entries.push({ kind: 'object' }) - 1;
      if (index > MAX_OBJECTS) stay();
      this.indices.set(value, index);
      const path = this.builtIns.paths.get(value);
      if (path) entries[index] = { kind: 'built-in', path };
      else if (typeof value === 'symbol') entries[index] = { kind: 'symbol', description: value.description };
      else if (typeof value === 'function') entries[index] = this.packFunction(value);
      else
        this.unread.push(() => {
          if (index < MAX_TESTED_FOR_PROXY && hasTraps(value as object)) stay();
          entries[index] = this.packObject(value as Keyed);
        });
    }
    return [this.indices.get(value) as number];
  }

  private readonly packData = (value: unknown): Packed => {
    this.parcel.hasText ||= typeof value === 'string';
    return this.pack(value);
  };

  private packFunction(fn: object): ParcelEntry {
    const text = outlineOf(fn);
    const { tokens } = text;
    if (!text.whole || tokens.some(({ kind, text }) => kind === 'key' && this.builtIns.patched.has(text)))
      stay();
    this.parcel.erratic ||= tokens.some((token) => ERRATIC.test(token.text));
    const uses = this.packVariables(text);
    const isMethod =
      !text.isArrow && !isClass(fn) && !tokens.slice(0, 2).some((one) => isOneOf(one, 'function'));
    const code = this.parcel.codes.push(isMethod ? `{${sourceOf(fn)}}` : sourceOf(fn)) - 1;
    // The text of a class makes its prototype. That of a plain function does not.
    const hasOwnPrototype = tagOf(fn) === 'Function' && !isClass(fn);
    const properties = Object.entries(Object.getOwnPropertyDescriptors(fn)).filter(
      ([key, { enumerable }]) => enumerable || (key === 'prototype' && hasOwnPrototype),
    );
    return { kind: 'function', code, isMethod, uses, ...this.packFields(properties) };
  }

  /** Returns their names. */
  private packVariables(text: Outline): string[] {
    const assigned = new Set<string>();
    const places = outsideVariables(text);
    for (const at of places) {
      const name = text.tokens[at]?.text as string;
      if (this.names.has(name) || assigned.has(name)) continue;
      // As in `for (i = 0; …)`. It needs no value, and a variable of our own would be quicker than that global.
      if (isOneOf(text.tokens[at + 1], '=') && (name in globalThis || !isDeclared(name))) {
        if (!(name in globalThis)) this.parcel.undeclared.push(name);
        assigned.add(name);
        continue;
      }
      this.names.add(name);
      const value = readGlobal(name);
      if (String(this.builtIns.paths.get(value)) !== name)
        this.parcel.variables.push([name, this.packData(value)]);
    }
    return places.map((at) => text.tokens[at]?.text as string);
  }

  private packObject(value: Keyed): ParcelEntry {
    const { kind, items, properties } = contentsOf(value);
    const prototype = Object.getPrototypeOf(value);
    const maker = Object.getOwnPropertyDescriptor(value, 'constructor')?.value;
    if (isClass(maker) && maker.prototype === value) {
      const added = properties.filter(([, { enumerable }]) => enumerable);
      return { kind: 'prototype', ofClass: this.pack(maker), ...this.packFields(added) };
    }
    if (kind === 'object' && mayHideState(value)) stay();
    let origin: Origin;
    if (kind === 'object') origin = { kind, isHashTable: this.isHashTable(value, properties.length) };
    else if (kind === 'array' || kind === 'set' || kind === 'map') {
      this.count(items.length);
      const list = sliceOf(items as unknown[]);
      const isNumbers =
        kind === 'array' && list.length >= MIN_PROBED_LENGTH && list.findIndex(isNoNumber) < 0;
      origin = isNumbers
        ? {
            kind: 'numbers',
            numbers: new Float64Array(list as number[]),
            elementKind: this.elementKindOf(list),
          }
        : { kind, items: list.map(this.packData) };
    } else if (kind === 'bytes' || kind === 'date' || kind === 'regexp') {
      const buffer = kind === 'bytes' ? bytesOf(value).buffer : undefined;
      this.count((buffer?.byteLength ?? 0) / 8);
      if (tagOf(buffer) === 'SharedArrayBuffer') stay();
      origin = { kind: 'cloned', value };
    } else {
      const path = this.builtIns.paths.get(prototype)?.slice(0, -1) ?? stay();
      return { kind: 'constructed', path, args: constructorArgs(value) };
    }
    return {
      ...origin,
      prototype: this.pack(prototype),
      frozen: Object.isFrozen(value),
      ...this.packFields(properties),
    };
  }

  private count(values: number): void {
    this.values += values;
    if (this.values > MAX_VALUES) stay();
  }

  private packFields(
    properties: [PropertyKey, PropertyDescriptor][],
  ): Pick<ParcelEntry, 'fields' | 'attributes'> {
    this.count(properties.length);
    const fields: Packed[] = [];
    let attributes: ParcelEntry['attributes'];
    for (const [key, { value, get, set, writable, enumerable, configurable }] of properties) {
      if (get || set) stay();
      if (!(writable && enumerable && configurable)) {
        attributes ??= {};
        attributes[fields.length] = { writable, enumerable, configurable };
      }
      fields.push(this.pack(key), this.packData(value));
    }
    return { fields, ...(attributes && { attributes }) };
  }
}

/** Throws if the value reaches anything that can't travel. It is a snapshot: later changes to the value don't show. */
export function pack(value: unknown): Parcel {
  const { parcel } = new Packer(value);
  // Together, so that views of one buffer still share it.
  const cloned = parcel.entries.flatMap((entry) => (entry.kind === 'cloned' ? entry : []));
  const copies = structuredClone(cloned.map((entry) => entry.value));
  for (const [i, entry] of cloned.entries()) entry.value = copies[i] as object;
  return parcel;
}
