// A place where the app's calls can be intercepted: a wrapper, a method, a getter, or a module's function.
import { type Callable, orElse } from '../../common/values/kind.ts';

/** Takes one of the app's calls, and returns what the app gets. `fn` is what the app meant to call. */
export type Handler = (fn: Callable, receiver: unknown, args: unknown[], newTarget?: object) => unknown;

export interface Site {
  /** The function's own name, and its name in a ranking, such as `src/a.ts#find`. */
  readonly name: string;
  readonly fullName: string;
  /** What the app calls. */
  readonly entry: Callable | undefined;
  /** The function, without any watch. One that is made anew for each instance is known from its first call. */
  readonly original: Callable | undefined;
  /** Whether an async function's promise is awaited before it reaches the app, and so is always handled. */
  readonly awaits: boolean;
  /** Whether the app calls it with no change to its code. */
  readonly automatic: boolean;
  /** How often its code has been replaced, as by a hot reload. */
  readonly reloads: number;
  /** Starts to hand calls to the handler. Returns whether that was allowed. */
  attach(handler: Handler): boolean;
  /** Passes a call that the handler was given on to the function. */
  run: Handler;
  /** Lets calls bypass the handler, until the function returned is called. */
  suspend(): () => void;
  /** Only counts calls, at next to no cost, until the function returned is called. That returns the count. */
  countOnly?(): (() => number) | undefined;
  /** Returns false if the wrapper had to stay. */
  detach(): boolean;
}

const { apply, construct } = Reflect;

export const invoke: Handler = (fn, receiver, args, newTarget) =>
  newTarget ? construct(fn, args, newTarget as Callable) : apply(fn, receiver, args);

/** A Proxy can be constructed only if its target can. The trap keeps the function itself from running. */
export const isConstructor = (fn: Callable): boolean =>
  orElse(() => !!construct(new Proxy(fn, { construct: () => ({}) }), []), false);

/** Unless a function is frozen, only a class has a prototype that can't be assigned. */
export const isClass = (fn: Callable): boolean =>
  Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false && !Object.isFrozen(fn);
