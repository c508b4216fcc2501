// Turns what was passed to `watch` into sites.
import { isIdentifier, keyText, whatIs } from '../../common/text/wording.ts';
import {
  type Callable,
  isArray,
  isObject,
  type Keyed,
  orElse,
  propertyOf,
  tagOf,
} from '../../common/values/kind.ts';
import { ModuleSite } from './module-site.ts';
import { functionAt } from './modules.ts';
import { isClass, type Site } from './site.ts';
import { FunctionSite, PropertySite } from './wrapper.ts';

const FORMS = "as in timer.watch(app, 'search'), timer.watch(app) or timer.watch(search)";

export function unpatchable(key: PropertyKey): TypeError {
  const method = typeof key === 'string' && isIdentifier(key) ? `object.${key}` : 'fn';
  return new TypeError(
    `watch: ${keyText(key)} can't be replaced, as the object is frozen or read-only, or is a module. Wrap the function instead, const watch = timer.watch(${method}), and have the app call watch.fn in its place.`,
  );
}

/** A bundler turns a module's exports into getters. Watching one would time the reading, and not the function. */
const isModule = (object: object): boolean =>
  tagOf(object) === 'Module' || !!propertyOf(object, '__esModule')?.value;

/** Whether the target stands for several functions, which are then ranked. */
export const isGroup = (target: unknown, key: unknown): boolean =>
  key === undefined &&
  (typeof target === 'string' ? !target.includes('#') : isObject(target) && !isArray(target));

export function siteOf(target: unknown, key: unknown): Site {
  if (key === undefined) {
    if (typeof target === 'function') return new FunctionSite(target as Callable);
    if (typeof target === 'string') return new ModuleSite(functionAt(target));
    throw new TypeError(
      `watch: got ${whatIs(target)}, but needs a function, an object or a module's path, ${FORMS}.`,
    );
  }
  if (!isObject(target) && typeof target !== 'function')
    throw new TypeError(`watch: got ${whatIs(target)}, but needs the object that has the method, ${FORMS}.`);
  if (typeof key !== 'string' && typeof key !== 'symbol' && typeof key !== 'number')
    throw new TypeError(`watch: the method's name is ${whatIs(key)}, but must be a string, ${FORMS}.`);
  const getter = orElse(() => propertyOf(target, key)?.get, undefined);
  if (getter && isModule(target)) throw unpatchable(key);
  if (getter) return new PropertySite(target as Keyed, key, 'get', getter);
  const method = orElse(() => (target as Keyed)[key], undefined);
  if (typeof method !== 'function')
    throw new TypeError(
      `watch: the object's ${keyText(key)} is ${whatIs(method)}, not a function. Is the name misspelt?`,
    );
  return new PropertySite(target as Keyed, key, 'value', method as Callable);
}

/** A site for each method and getter, inherited ones too, except those of `Object.prototype`. It runs none of them. */
export function sitesOn(object: Keyed): Site[] {
  if (isModule(object))
    throw new TypeError(
      "watch: a module's exports can't be replaced. With the plugin timer-js/vite, give its path, as in timer.watch('src/**').",
    );
  const keys = new Set<PropertyKey>();
  const isRoot = (link: object): boolean =>
    !Object.getPrototypeOf(link) && Object.hasOwn(link, 'isPrototypeOf');
  for (let link: object | null = object; link && !isRoot(link); link = Object.getPrototypeOf(link))
    for (const key of Reflect.ownKeys(link)) keys.add(key);
  keys.delete('constructor');
  const sites = [...keys].flatMap((key) => {
    const { get, value } = propertyOf(object, key) ?? {};
    if (get) return new PropertySite(object, key, 'get', get);
    return typeof value === 'function' && !isClass(value)
      ? new PropertySite(object, key, 'value', value)
      : [];
  });
  if (sites.length === 0)
    throw new TypeError(
      `watch: got ${whatIs(object)}, which has no methods or getters. Pass one that has, ${FORMS}.`,
    );
  return sites;
}
