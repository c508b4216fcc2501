// Hooks on the host's queues, for the length of one untimed batch. They count the work that calls leave there.
import { nodeModule } from '../../../common/host/globals.ts';
import { type Callable, type Keyed, orElse } from '../../../common/values/kind.ts';
import type { QueueKind } from '../../recording.ts';
import type { Observer } from '../../session/session.ts';

/** Work of one kind that is still to be done. */
export interface Backlog {
  kind: QueueKind;
  count: number;
  /** When the last of it is due. Infinite if it never ends, or if its end can't be seen. */
  dueMs: number;
  /** Whether the work is still under way. It is set for I/O, which has no due time. */
  isBusy?(): boolean;
}

export interface WatchedQueues {
  /**
   * Whether to count work whose end can't be seen, such as a `fetch`. For an async function it is not, as it may have
   * awaited that work.
   */
  starts: boolean;
  microtasks: boolean;
  hookPromises?: Observer['hookPromises'];
}

type Undo = () => unknown;
type Trap = (real: Callable, self: unknown, args: unknown[]) => unknown;

interface NodeProcess {
  getActiveResourcesInfo?(): string[];
}

const NEVER = Number.POSITIVE_INFINITY;
const FRAME_MS = 17;
const TIMERS: [start: string, cancel: string[], dueMs: (delay: unknown) => number][] = [
  ['setTimeout', ['clearTimeout', 'clearInterval'], (delay) => Number(delay) || 0],
  ['setInterval', ['clearTimeout', 'clearInterval'], () => NEVER],
  ['setImmediate', ['clearImmediate'], () => 0],
  ['requestAnimationFrame', ['cancelAnimationFrame'], () => FRAME_MS],
  ['requestIdleCallback', ['cancelIdleCallback'], () => NEVER],
];

const host = globalThis as unknown as Keyed & { process?: NodeProcess };
const prototypeOf = (maker: unknown): unknown => (maker as Keyed | undefined)?.prototype;
/** The prototype of a global class, unless Node has not yet loaded `maker`. Reading such a global would load it. */
const loaded = (name: string, maker = name): unknown =>
  Object.getOwnPropertyDescriptor(host, maker)?.value && prototypeOf(host[name]);
/** The number of requests that Node has under way, which includes file reads and the timers of `node:timers`. */
const requests = (): number => orElse(() => host.process?.getActiveResourcesInfo?.().length, 0) ?? 0;

export class HostHooks {
  private readonly undoings: Undo[] = [];
  private readonly started: Partial<Record<QueueKind, number>> = {};
  private readonly timers: Map<unknown, number>[] = [];
  private readonly writes = new Map<Keyed, number>();
  private readonly requestsBefore = requests();
  private isOpen = true;

  constructor({ starts, microtasks, hookPromises }: WatchedQueues) {
    for (const timer of TIMERS) this.hookTimer(...timer);
    for (const name of ['Writable', 'Duplex'])
      this.hook(prototypeOf(nodeModule('stream')?.[name]), 'write', (write, stream, args) => {
        this.writes.set(stream as Keyed, (this.writes.get(stream as Keyed) ?? 0) + 1);
        return Reflect.apply(write, stream, args);
      });
    if (microtasks) {
      this.count('microtasks', host, 'queueMicrotask');
      this.count('microtasks', host.process, 'nextTick');
    }
    if (starts) {
      this.count('writes', loaded('WritableStreamDefaultWriter', 'WritableStream'), 'write');
      this.count('timers', loaded('Scheduler'), 'postTask');
      this.count('requests', host, 'fetch');
      this.count('requests', loaded('MessagePort', 'MessageChannel'), 'postMessage');
      this.count('requests', loaded('Worker'), 'postMessage');
    }
    const unhook = hookPromises?.(() => this.add('promises'));
    if (unhook) this.undoings.push(unhook);
  }

  /** Removes the hooks, and returns the largest backlog. */
  close(): Backlog | undefined {
    for (const undo of this.undoings.splice(0).reverse()) undo();
    this.isOpen = false;
    const due = this.timers.flatMap((pending) => [...pending.values()]);
    const isFull = ({ writableLength }: Keyed): boolean => (writableLength as number) > 0;
    const streams = [...this.writes.keys()].filter(isFull);
    const all: Backlog[] = [
      { kind: 'timers', count: due.length, dueMs: due.reduce((last, ms) => Math.max(last, ms), 0) },
      {
        kind: 'writes',
        count: streams.reduce((count, stream) => count + (this.writes.get(stream) as number), 0),
        dueMs: 0,
        isBusy: () => streams.some(isFull),
      },
      {
        kind: 'requests',
        count: requests() - this.requestsBefore,
        dueMs: 0,
        isBusy: () => requests() > this.requestsBefore,
      },
      ...Object.entries(this.started).map(([kind, count]) => ({
        kind: kind as QueueKind,
        count,
        dueMs: NEVER,
      })),
    ];
    return all.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0];
  }

  /** Wraps a host function. Users' code may keep a reference to the wrapper, so after `close` it only forwards calls. */
  private hook(owner: unknown, name: string, trap: Trap): void {
    const real = owner && Object.getOwnPropertyDescriptor(owner, name)?.value;
    if (typeof real !== 'function') return;
    const hook = new Proxy(real, {
      apply: (...call) => (this.isOpen ? trap : (Reflect.apply as Trap))(...call),
    });
    Reflect.set(owner as object, name, hook);
    this.undoings.push(() => (owner as Keyed)[name] === hook && Reflect.set(owner as object, name, real));
  }

  private add(kind: QueueKind): void {
    this.started[kind] = (this.started[kind] ?? 0) + 1;
  }

  private count(kind: QueueKind, owner: unknown, name: string): void {
    this.hook(owner, name, (real, self, args) => {
      this.add(kind);
      return Reflect.apply(real, self, args);
    });
  }

  private hookTimer(start: string, cancels: string[], dueMs: (delay: unknown) => number): void {
    const pending = new Map<unknown, number>();
    this.timers.push(pending);
    this.hook(host, start, (real, self, [task, ...rest]) => {
      function run(this: unknown, ...args: unknown[]): unknown {
        if (start !== 'setInterval') pending.delete(handle);
        return Reflect.apply(task as Callable, this, args);
      }
      const handle = Reflect.apply(real, self, [typeof task === 'function' ? run : task, ...rest]);
      pending.set(handle, dueMs(rest[0]));
      return handle;
    });
    for (const cancel of cancels)
      this.hook(host, cancel, (real, self, args) => {
        pending.delete(args[0]);
        return Reflect.apply(real, self, args);
      });
  }
}
