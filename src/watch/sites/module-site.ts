// The site of a module's function. The Vite plugin makes the function test a hook before it runs, so it is never replaced.
// Calls from code that already holds it, such as a listener or a React element, are therefore seen too.
import type { Callable, Keyed } from '../../common/values/kind.ts';
import { type LoadedModule, type ModuleHook, WATCHING_FLAG } from '../../types/live.ts';
import { type Handler, invoke, type Site } from './site.ts';

type SetHook = LoadedModule[1][number][1];

let watchedCount = 0;

/** One function of one file, through all its hot reloads. */
export class ModuleFunction implements ModuleHook {
  /** The sites that are taking its calls, the outermost last. */
  sites: ModuleSite[] = [];
  /** The number of calls since `countOnly`, or -1 while calls are handed over. */
  counted = -1;
  /** One for each hot reload, since code from before a reload may still be in use. */
  private readonly setters: SetHook[] = [];
  private lastCalled?: Callable;
  /** Set while we call the function ourselves, so that its hook lets that one call through. */
  private isReentering = false;

  constructor(
    readonly file: string,
    readonly name: string,
  ) {}

  get fullName(): string {
    return `${this.file}#${this.name}`;
  }

  get reloads(): number {
    return this.setters.length - 1;
  }

  get fn(): Callable | undefined {
    return this.lastCalled ?? this.setters.at(-1)?.(this.hook);
  }

  private get hook(): ModuleHook | undefined {
    return this.sites.length > 0 ? this : undefined;
  }

  loaded(setHook: SetHook): void {
    this.lastCalled = undefined;
    this.setters.push(setHook);
    setHook(this.hook);
  }

  setSites(sites: ModuleSite[]): void {
    watchedCount += Math.sign(sites.length) - Math.sign(this.sites.length);
    this.sites = sites;
    if (WATCHING_FLAG in globalThis) (globalThis as Keyed)[WATCHING_FLAG] = watchedCount > 0;
    for (const setHook of this.setters) setHook(this.hook);
  }

  takes(): boolean {
    const { isReentering } = this;
    this.isReentering = false;
    if (isReentering || this.counted < 0) return !isReentering;
    this.counted++;
    return false;
  }

  call(fn: Callable, receiver: unknown, args: unknown[], newTarget?: object): unknown {
    this.lastCalled = fn;
    return this.callBelow(this.sites.length, fn, receiver, args, newTarget);
  }

  /** Hands the call to the next site, or has the function run its own code. */
  callBelow(place: number, fn: Callable, receiver: unknown, args: unknown[], newTarget?: object): unknown {
    if (place > 0) return (this.sites[place - 1] as ModuleSite).handler(fn, receiver, args, newTarget);
    this.isReentering = this.sites.length > 0;
    return invoke(fn, receiver, args, newTarget);
  }
}

export class ModuleSite implements Site {
  readonly awaits = true;
  readonly automatic = true;
  handler: Handler = invoke;
  private attached = false;

  constructor(readonly target: ModuleFunction) {}

  get name(): string {
    return this.target.name;
  }

  get fullName(): string {
    return this.target.fullName;
  }

  get original(): Callable | undefined {
    return this.target.fn;
  }

  get entry(): Callable | undefined {
    return this.target.fn;
  }

  get reloads(): number {
    return this.target.reloads;
  }

  attach(handler: Handler): boolean {
    this.handler = handler;
    this.attached = true;
    this.join();
    return true;
  }

  run(fn: Callable, receiver: unknown, args: unknown[], newTarget?: object): unknown {
    const { target } = this;
    return target.callBelow(target.sites.indexOf(this), fn, receiver, args, newTarget);
  }

  suspend(): () => void {
    this.leave();
    return () => void (this.attached && this.join());
  }

  countOnly(): (() => number) | undefined {
    const { target } = this;
    if (target.sites.length > 1) return undefined;
    target.counted = 0;
    return () => {
      const { counted } = target;
      target.counted = -1;
      return counted;
    };
  }

  detach(): boolean {
    this.attached = false;
    this.leave();
    return true;
  }

  private join(): void {
    const { target } = this;
    if (!target.sites.includes(this)) target.setSites([...target.sites, this]);
  }

  private leave(): void {
    this.target.setSites(this.target.sites.filter((site) => site !== this));
  }
}

/** The site of a function that does nothing, written as the plugin writes one, for measuring the overhead. */
export function blankModuleSite(): Site {
  let hook: ModuleHook | undefined;
  const blank: Callable = (value) => (hook?.takes() ? hook.call(blank, undefined, [value]) : undefined);
  const target = new ModuleFunction('', '');
  target.loaded((given) => {
    hook = given;
    return blank;
  });
  return new ModuleSite(target);
}
