// Splits one argument into columns of like values. A look-alike is made by writing new values into a snapshot of the
// argument, and copying that.
import { Copier } from '../../../common/copies/copier.ts';
import { viewLike } from '../../../common/copies/object-copy.ts';
import type { ObjectState, Translate } from '../../../common/copies/object-state.ts';
import { Snapshot } from '../../../common/copies/snapshot.ts';
import { isList, isObject, isRecord, itemAt, kindOf } from '../../../common/values/kind.ts';
import { hasTraps } from '../../../common/values/proxy.ts';
import type { Column } from './column.ts';

/** A column, such as all the `id` fields of a list. If it holds records, `fields` has a column for each of their keys. */
interface Role extends Column {
  fields?: Map<PropertyKey, Role>;
  /** For a field: its key, and the role of the records that have it. */
  key?: PropertyKey;
  owner?: Role;
}

/** Only lists without holes and plain records can be varied. Other objects have rules that we don't know. */
function isVariable(source: object): boolean {
  if (kindOf(source) !== 'array') return isList(source) ? kindOf(source) === 'bytes' : isRecord(source);
  let items = 0;
  Array.prototype.forEach.call(source, () => items++);
  return items === (source as unknown[]).length;
}

export class Template {
  readonly roles: Role[] = [];
  readonly texts: string[] = [];
  readonly copier: Copier;
  /** The state of the argument itself, unless it is no object or is passed as it is. */
  readonly outer?: ObjectState;
  /** How many values it holds. */
  size = 0;
  /** Whether it holds objects that are passed as they are. */
  keepsObjects = false;
  /** Whether something inside points to the argument itself. */
  linksBack = false;
  private readonly root: { value: unknown };

  /** `fits` gets the count of each lot of values or characters that is read, and returns false when there are too many. */
  constructor(argument: unknown, fits: (count: number) => boolean) {
    // A Proxy's copy would be plain, and quicker to read.
    const admits = (source: object): boolean =>
      !hasTraps(source) &&
      fits(isList(source) ? source.length : isRecord(source) ? Object.keys(source).length : 1) &&
      isVariable(source);
    const { copyable } = new Snapshot([argument], { admits });
    const roleOf = new Map<unknown, Role>();
    const add = (value: unknown, holder: object, key: PropertyKey, role: Role): void => {
      this.size++;
      if (isObject(value)) {
        this.keepsObjects ||= !copyable.has(value);
        this.linksBack ||= value === argument && holder !== this.root;
        if (!roleOf.has(value)) roleOf.set(value, role);
      } else if (value != null && typeof value !== 'symbol' && typeof value !== 'function') {
        if (typeof value === 'string' && fits(value.length)) this.texts.push(value);
        role.slots.push({ value, holder, key });
      }
    };
    this.root = { value: argument };
    add(argument, this.root, 'value', this.newRole(false));
    for (const { source, kind, items, properties } of fits(0) ? copyable.values() : []) {
      const role = roleOf.get(source) as Role;
      const list = kind === 'bytes' ? viewLike(source, (items as Uint8Array).buffer) : items;
      const itemRole = list.length > 0 ? this.newRole(true) : role;
      for (let i = 0; i < list.length; i++) add(itemAt(list, i), list, i, itemRole);
      for (const [key, descriptor] of properties)
        add(descriptor.value, descriptor, 'value', this.fieldOf(role, key));
    }
    this.outer = copyable.get(argument);
    this.copier = Copier.of(fits(0) ? copyable.values() : []);
  }

  /** Builds the argument from what the slots now hold. `others` may have copies of what is passed as it is. */
  build(others?: Translate): unknown {
    const { value } = this.root;
    return this.outer ? this.copier.copy(others)(value) : (others?.(value) ?? value);
  }

  /** A field nested in one of the same name shares its column, so all the nodes of a linked list or a tree vary together. */
  private fieldOf(owner: Role, key: PropertyKey): Role {
    owner.fields ??= new Map();
    let role = owner.fields.get(key);
    for (let outer: Role | undefined = owner; outer && !role; outer = outer.owner)
      if (outer.key === key) role = outer;
    role ??= this.newRole(false, key, owner);
    owner.fields.set(key, role);
    return role;
  }

  private newRole(bare: boolean, key?: PropertyKey, owner?: Role): Role {
    return this.roles[this.roles.push({ slots: [], bare, key, owner }) - 1] as Role;
  }
}
