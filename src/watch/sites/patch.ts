// Puts a wrapper in the place of a method or a getter, and takes it out again without undoing what others did meanwhile.
import { type Callable, type Keyed, propertyOf } from '../../common/values/kind.ts';

/** Where a property holds its function. */
export type Field = 'value' | 'get';

const patches: WeakMap<object, Patch> = /* @__PURE__ */ new WeakMap();

export class Patch {
  /** The object's own method that the wrapper replaced. There is none if it was inherited. */
  private replaced?: Callable;
  private wanted = false;
  private ended = false;

  constructor(
    private readonly object: Keyed,
    private readonly key: PropertyKey,
    private readonly field: Field,
    private readonly wrapper: Callable,
  ) {
    patches.set(wrapper, this);
  }

  private get own(): PropertyDescriptor | undefined {
    return Object.getOwnPropertyDescriptor(this.object, this.key);
  }

  /** What the object would have called. An inherited method may be replaced, or watched, on the prototype. */
  get method(): unknown {
    if (this.replaced) return this.replaced;
    const parent = Object.getPrototypeOf(this.object) ?? {};
    return this.field === 'get'
      ? propertyOf(parent, this.key)?.get
      : Reflect.get(parent, this.key, this.object);
  }

  /** The object's own method, whoever put it there. */
  private get current(): unknown {
    return this.own?.[this.field];
  }

  get inPlace(): boolean {
    return this.current === this.wrapper;
  }

  /** Returns whether the object allowed it. */
  apply(): boolean {
    const { object, key, own, field, wrapper } = this;
    this.replaced = own?.[field];
    this.wanted = true;
    // A wrapper for an inherited method must not show among the object's keys.
    const hiding = field === 'get' ? { set: propertyOf(object, key)?.set } : { writable: true };
    const property = { [field]: wrapper, ...(!own && { ...hiding, configurable: true }) };
    return Reflect.defineProperty(object, key, property) && this.inPlace;
  }

  /** Takes the wrapper out for a while. The function returned puts it back, unless the method has changed meanwhile. */
  suspend(): () => void {
    if (!this.inPlace || this.ended) return () => {};
    this.remove();
    const { current } = this;
    return () => void (!this.ended && this.current === current && current !== this.wrapper && this.apply());
  }

  end(): void {
    const { object, key } = this;
    if (this.field === 'value' && this.wanted && !this.replaced && this.own && !patches.has(this.own.value))
      // The app assigned a method over our hidden wrapper. Without the watch, that would have been enumerable.
      Reflect.defineProperty(object, key, { enumerable: true });
    this.ended = true;
    this.remove();
  }

  /** If a later watch has wrapped this wrapper, it stays for now, and is removed together with that one. */
  private remove(): void {
    const { object, key } = this;
    this.wanted = false;
    for (;;) {
      const top = patches.get(this.current as object);
      if (!top || top.wanted || top.object !== object || top.key !== key) return;
      const value = top.replaced;
      if (
        !(value
          ? Reflect.defineProperty(object, key, { [this.field]: value })
          : Reflect.deleteProperty(object, key)) ||
        top.inPlace
      )
        return;
    }
  }
}
