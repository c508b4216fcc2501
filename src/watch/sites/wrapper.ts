// The sites that put a wrapper around a function. It is a Proxy, so that the function's name, length, prototype and
// properties stay its own.
import { outlineOf } from '../../common/source/outline.ts';
import { type Callable, isObject, type Keyed, orElse, propertyOf } from '../../common/values/kind.ts';
import { type Field, Patch } from './patch.ts';
import { type Handler, invoke, isClass, type Site } from './site.ts';

const wrapped: WeakMap<object, Callable> = /* @__PURE__ */ new WeakMap();

export const unwrapped = (fn: Callable): Callable => wrapped.get(fn) ?? fn;

/** Gives a class's static methods the class itself as `this`, since its `#private` members can't be read through a Proxy. */
function staticTraps(Class: Callable, wrapper: () => Callable): ProxyHandler<Callable> {
  const real = (receiver: unknown): unknown => (receiver === wrapper() ? Class : receiver);
  const methods = new WeakMap<object, Callable>();
  return {
    get(_, key, receiver) {
      const value: unknown = Reflect.get(Class, key, real(receiver));
      const isMethod = typeof value === 'function' && !value.prototype && !(key in Function.prototype);
      // A Proxy must return the real value of a property that can't be reconfigured.
      if (!isMethod || Object.getOwnPropertyDescriptor(Class, key)?.configurable === false) return value;
      if (!methods.has(value))
        methods.set(
          value,
          new Proxy(value as Callable, { apply: (fn, self, args) => invoke(fn, real(self), args) }),
        );
      return methods.get(value);
    },
    set: (_, key, value, receiver) => Reflect.set(Class, key, value, real(receiver)),
  };
}

function wrap(fn: Callable, resolve: () => Callable, handler: Handler): Callable {
  const wrapper: Callable = new Proxy(fn, {
    ...(isClass(fn) && staticTraps(fn, () => wrapper)),
    apply: (_, receiver, args) => handler(resolve(), receiver, args),
    construct: (_, args, newTarget) =>
      handler(resolve(), undefined, args, newTarget === wrapper ? resolve() : newTarget) as object,
  });
  wrapped.set(wrapper, unwrapped(fn));
  return wrapper;
}

/** A lone function. It can't be patched, so the user must have the app call its wrapper. */
export class FunctionSite implements Site {
  readonly name: string;
  readonly fullName: string;
  readonly original: Callable;
  readonly awaits = false;
  readonly automatic: boolean = false;
  readonly reloads = 0;
  readonly run = invoke;
  entry: Callable | undefined;

  constructor(
    protected readonly fn: Callable,
    name?: string,
  ) {
    this.original = unwrapped(fn);
    this.fullName = this.name = name ?? (outlineOf(this.original).name || 'anonymous');
  }

  attach(handler: Handler): boolean {
    this.entry ??= wrap(this.fn, () => this.fn, handler);
    return true;
  }

  suspend(): () => void {
    return () => {};
  }

  detach(): boolean {
    return true;
  }
}

/** A method or a getter, whose place the wrapper takes. */
export class PropertySite extends FunctionSite {
  override readonly automatic = true;
  private patch?: Patch;

  constructor(
    private readonly object: Keyed,
    private readonly key: PropertyKey,
    private readonly field: Field,
    fn: Callable,
  ) {
    super(fn, String(key));
  }

  /** Makes a new wrapper each time, since an earlier one may still be held by another watch. */
  override attach(handler: Handler): boolean {
    this.entry = wrap(this.fn, () => patch.method as Callable, handler);
    const patch: Patch = new Patch(this.object, this.key, this.field, this.entry);
    this.patch = patch;
    return orElse(() => patch.apply(), false);
  }

  override suspend(): () => void {
    return this.patch?.suspend() ?? super.suspend();
  }

  override detach(): boolean {
    this.patch?.end();
    return !this.patch?.inPlace;
  }
}

/** Has `handler` take the calls of one of the host's methods. The list is empty if this host lacks the method. */
export function hookMethod(owner: unknown, key: string, handler: Handler): Site[] {
  const method: unknown = isObject(owner) && propertyOf(owner, key)?.value;
  if (typeof method !== 'function') return [];
  const site = new PropertySite(owner as Keyed, key, 'value', method as Callable);
  return site.attach(handler) ? [site] : [];
}
