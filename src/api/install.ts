// Defines the one global, without taking a name that the page uses.
import { orElse } from '../common/values/kind.ts';
import { say } from '../report/print.ts';

declare const timer: unknown;

const DEFAULT_NAME = 'timer';
/** Marks our global, so that a second copy of the script knows the first. */
const BRAND = /* @__PURE__ */ Symbol.for('timer-js');

const scope = globalThis as Record<string, unknown>;
const page = typeof document === 'object' ? document : undefined;

/** What the bare name means to the page's code, if anything. A top-level `let` is no property. */
function lookUp(name: string): { value: unknown } | undefined {
  if (name !== DEFAULT_NAME)
    return name in scope ? { value: orElse(() => scope[name], undefined) } : undefined;
  try {
    return { value: timer };
  } catch {
    // Only a `let` that is declared and not yet reached makes `typeof` throw.
    return orElse(() => (typeof timer === 'undefined' ? undefined : { value: undefined }), {
      value: undefined,
    });
  }
}

function isOurs(name: string): boolean {
  return orElse(() => BRAND in Object(lookUp(name)?.value), false);
}

/** The name of a global whose value passes the test. It runs no getter of the page's. */
export function globalName(test: (value: unknown) => boolean): string | undefined {
  return Object.keys(scope).find((name) =>
    orElse(() => test(Object.getOwnPropertyDescriptor(scope, name)?.value), false),
  );
}

/** The global's name, once the script has installed it. */
export const installedName = (): string | undefined => globalName((value) => BRAND in Object(value));

function define(name: string, value: object): void {
  Object.defineProperty(scope, name, { value, configurable: true, writable: true, enumerable: true });
}

function stepAside(name: string, library: object): void {
  let other = `__${name}`;
  while (lookUp(other) && !isOurs(other)) other = `_${other}`;
  if (isOurs(other)) return;
  define(other, library);
  say([`timer-js: this page has its own "${name}", so use ${other}, as in ${other}.help().`]);
}

/** Our property would hide an element with that id further down, so watch until the page is parsed. */
function yieldWhileLoading(loading: Document, name: string, library: object): void {
  const check = (): void => {
    if (loading.getElementById(name) && scope[name] === library) delete scope[name];
    if (isOurs(name) && loading.readyState === 'loading') return;
    observer.disconnect();
    loading.removeEventListener('readystatechange', check);
    if (!isOurs(name)) stepAside(name, library);
  };
  const observer = new MutationObserver(check);
  observer.observe(loading, { childList: true, subtree: true });
  loading.addEventListener('readystatechange', check);
}

export function install(library: object): void {
  const name = page?.currentScript?.dataset.global || DEFAULT_NAME;
  Object.defineProperty(library, BRAND, { value: true });
  if (isOurs(name)) return;
  if (lookUp(name) || page?.getElementById(name)) {
    stepAside(name, library);
    return;
  }
  define(name, library);
  if (page?.readyState === 'loading') yieldWhileLoading(page, name, library);
}
