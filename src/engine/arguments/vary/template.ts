// One argument, read into a flat list of slots, from which objects of the same kinds and layouts are built.
import { finishCopy, isOrdinary, layoutJson, startCopy } from '../../../common/copies/object-copy.ts';
import { hasAccessor } from '../../../common/copies/snapshot.ts';
import { type Part, readPart } from '../../../common/values/contents.ts';
import { isList, isObject, itemAt, type Keyed, kindOf, orElse } from '../../../common/values/kind.ts';

/** Arguments go on the stack. */
const CHUNK = 8_192;

/** The slots that share a role, and the roles of the fields of the records among them. */
interface Role {
  slots: number[];
  bare: boolean;
  fields?: Map<PropertyKey, Role>;
}

/** An object's items take the slots from `start` to `end`, and its properties those that follow. */
interface Shape {
  part: Part;
  start: number;
  end: number;
  ordinary: boolean;
  layout?: string;
}

/** A slot that holds an object: under `key` of shape `owner`. It is built as `shape`, or else is passed as it is. */
interface Link {
  slot: number;
  owner: number;
  key: PropertyKey;
  shape?: number;
}

export function isRecord(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return (!prototype || !Object.getPrototypeOf(prototype)) && kindOf(value) === 'object';
}

/** Only lists without holes and plain records can be varied. Other objects have rules that we don't know. */
function readVariable(source: object): Part | undefined {
  const part = isList(source) || isRecord(source) ? readPart(source, kindOf(source)) : undefined;
  if (!part || hasAccessor(part) || !['array', 'bytes', 'object'].includes(part.kind)) return undefined;
  let items = 0;
  if (part.kind === 'array') Array.prototype.forEach.call(part.items, () => items++);
  return part.kind !== 'array' || items === part.items.length ? part : undefined;
}

export class Template {
  /** What the slots hold. The first is the argument. It starts out with the element kind that suits any value. */
  readonly values: unknown[] = [null];
  readonly roles: Role[] = [];
  readonly shapes: Shape[] = [];
  /** Whether it holds objects that are passed as they are. */
  readonly keepsObjects: boolean;
  /** Whether something inside points to the argument itself. */
  readonly linksBack: boolean;
  private readonly links: Link[] = [];
  private readonly layouts: string;

  /** `count` is told of the slots before they are read, and may throw. */
  constructor(argument: unknown, count: (slots: number) => void) {
    const { values, shapes, links } = this;
    const found = new Map<object, number | undefined>();
    const pending = [{ part: readPart([argument], 'array'), role: this.role(false) }];
    values.pop();
    for (const [owner, { part, role }] of pending.entries()) {
      const add = (value: unknown, key: PropertyKey, own: Role): void => {
        const slot = values.push(value) - 1;
        if (!isObject(value)) {
          if (typeof value === 'string') count(value.length);
          if (value != null && !/^(symbol|function)/.test(typeof value)) own.slots.push(slot);
          return;
        }
        if (!found.has(value)) {
          count(orElse(() => (isList(value) ? value.length : 1), 1));
          const child = orElse(() => readVariable(value), undefined);
          found.set(value, child && pending.push({ part: child, role: own }) - 1);
        }
        links.push({ slot, owner, key, shape: found.get(value) });
      };
      const start = values.length;
      const items = part.kind === 'bytes' ? (part.source as unknown[]) : part.items;
      const itemRole = items.length > 0 ? this.role(true) : role;
      for (let i = 0; i < items.length; i++) add(itemAt(items, i), i, itemRole);
      const end = values.length;
      for (const [key, { value }] of part.properties) {
        role.fields ??= new Map();
        if (!role.fields.has(key)) role.fields.set(key, this.role(false));
        add(value, key, role.fields.get(key) as Role);
      }
      const ordinary = isOrdinary(part);
      shapes.push({ part, start, end, ordinary, layout: ordinary ? layoutJson(part) : undefined });
    }
    this.layouts = `[${shapes.map(({ layout }) => layout ?? 0)}]`;
    this.linksBack = links.some(({ owner, shape }) => owner > 0 && shape === 1);
    this.keepsObjects = links.some(({ shape }) => shape === undefined);
  }

  /** Builds the argument from `values`. What is passed as it is comes from `twin`, which is a copy of it, if given. */
  build(twin?: unknown): unknown {
    const { values, shapes } = this;
    if (shapes.length === 1) return twin ?? values[0];
    const built: unknown[] = JSON.parse(this.layouts);
    for (let i = 1; i < shapes.length; i++) built[i] ||= emptyLike((shapes[i] as Shape).part);
    const twins: unknown[] = [[twin]];
    const kept: [number, unknown][] = [];
    for (const { slot, owner, key, shape } of this.links) {
      const other = twin && (twins[owner] as Keyed | undefined)?.[key];
      if (shape !== undefined) {
        values[slot] = built[shape];
        if (other) twins[shape] = other;
      } else if (other) {
        kept.push([slot, values[slot]]);
        values[slot] = other;
      }
    }
    let next = 0;
    const take = (): unknown => values[next++];
    for (let i = 1; i < shapes.length; i++) {
      const { part, start, end, ordinary } = shapes[i] as Shape;
      const target = built[i] as object;
      if (part.kind === 'bytes') (target as Uint8Array).set(values.slice(start, end) as number[]);
      else
        for (let at = start; at < end; at += CHUNK)
          Array.prototype.push.apply(target, values.slice(at, Math.min(end, at + CHUNK)));
      next = end;
      finishCopy(target, part, ordinary, take);
    }
    for (const [slot, value] of kept) values[slot] = value;
    return values[0];
  }

  private role(bare: boolean): Role {
    return this.roles[this.roles.push({ slots: [], bare }) - 1] as Role;
  }
}

/** An empty slice has its original's element kind, which the built-in `push` keeps. Our own stores would not. */
function emptyLike(part: Part): object {
  return startCopy(part.kind === 'array' ? { ...part, items: part.items.slice(0, 0) } : part);
}
