// Notices when a replayed call reaches out of the program: to the page, a file, storage, the network or another process.
// Where it can, it refuses the operation, so that an order is not sent even one more time.
import { nodeModule } from '../common/host/globals.ts';
import { type Callable, type Keyed, orElse } from '../common/values/kind.ts';
import { type Handler, invoke } from './sites/site.ts';
import { hookMethod } from './sites/wrapper.ts';

/** `O_WRONLY | O_RDWR`. */
const WRITE_FLAGS = 3;
const SETS_TIMER = 'leaves work for later';
const TIMERS = 'setTimeout setInterval setImmediate queueMicrotask requestAnimationFrame requestIdleCallback';
/** Node's own layer below `fs`. It sees the functions that a module took earlier, as in `const {appendFile} = require(…)`. */
const FILE_BINDING = 'binding:fs';
/** An error from these would leave a connection half written, or a timer's work lost. So the call goes through, once. */
const NEVER_REFUSED = /^(node:net|node:http\.Out)|^globalThis (set|queue|request)/;
const FILE_METHODS =
  'open write writev writeFile appendFile truncate ftruncate rename rm rmdir unlink mkdir mkdtemp copyFile cp link symlink';

/** For each effect: the objects that have it, as paths from the global object or from a Node module, and their methods. */
const EFFECTS: Record<string, Record<string, string>> = {
  'uses the network': {
    globalThis: 'fetch',
    'XMLHttpRequest.prototype': 'send',
    'WebSocket.prototype': 'send',
    'RTCDataChannel.prototype': 'send',
    'Navigator.prototype': 'sendBeacon',
    'HTMLFormElement.prototype': 'submit requestSubmit',
    'node:net.Socket.prototype': 'connect write',
    'node:http': 'request get',
    'node:https': 'request get',
    'node:dgram.Socket.prototype': 'send',
    'node:http.OutgoingMessage.prototype': 'write end',
  },
  'writes to storage': {
    'Storage.prototype': 'setItem removeItem clear',
    'IDBObjectStore.prototype': 'add put delete clear',
    'Cache.prototype': 'add addAll put delete',
    'CookieStore.prototype': 'set delete',
    'History.prototype': 'pushState replaceState',
  },
  'writes to a file': {
    'FileSystemFileHandle.prototype': 'createWritable',
    'node:fs': `${FILE_METHODS} ${FILE_METHODS.replace(/\w+/g, '$&Sync')} createWriteStream`,
    'node:fs.promises': FILE_METHODS,
    'node:fs.WriteStream.prototype': 'write',
    [FILE_BINDING]: `${FILE_METHODS} openFileHandle writeBuffer writeBuffers writeString writeFileUtf8 rmSync`,
  },
  'starts a process or messages one': {
    'Worker.prototype': 'postMessage',
    'BroadcastChannel.prototype': 'postMessage',
    'node:child_process': 'spawnSync execSync execFileSync',
    'node:child_process.ChildProcess.prototype': 'spawn',
  },
  [SETS_TIMER]: {
    globalThis: TIMERS,
  },
};

function objectAt(path: string): unknown {
  const { process } = globalThis as { process?: { binding?: (name: string) => unknown } };
  if (path === FILE_BINDING) return orElse(() => process?.binding?.('fs'), undefined);
  const [root = '', ...keys] = path.split('.');
  const start = root.startsWith('node:') ? nodeModule(root) : (globalThis as Keyed)[root];
  return keys.reduce<unknown>((owner, key) => (owner as Keyed | undefined)?.[key], start);
}

/** Opening a file to read it is no effect. Nor is logging, which the engine limits by itself. */
function isHarmless(key: string, receiver: unknown, [file, flags]: unknown[]): boolean {
  if (key.startsWith('open'))
    return typeof flags === 'number'
      ? (flags & WRITE_FLAGS) === 0
      : typeof flags !== 'string' || /^rs?$/.test(flags);
  const descriptor = (receiver as Keyed | undefined)?.fd ?? file;
  return key.startsWith('write') && (descriptor === 1 || descriptor === 2);
}

/** Gives Node's named imports, as in `import {rmSync} from 'node:fs'`, what the modules now hold. */
const syncImports = (): unknown => (nodeModule('module')?.syncBuiltinESMExports as Callable | undefined)?.();

/** Runs `work`, and returns whether it left anything to a timer. */
export function setsTimer(work: () => void): boolean {
  let found = false;
  const hooks = TIMERS.split(' ').flatMap((key) =>
    hookMethod(globalThis, key, (...call) => {
      found = true;
      return invoke(...call);
    }),
  );
  try {
    work();
  } finally {
    for (const hook of hooks) hook.detach();
  }
  return found;
}

export class HostEffects {
  private readonly seen = new Set<string>();
  private pageObserver?: MutationObserver;
  /** Set until the calls first wait. From then on the app runs too, and what it does must not be refused. */
  private refuses = false;
  private waitIsPending = false;

  /** Puts hooks on the host. The function returned takes them off. */
  install(): () => void {
    const sites = Object.entries(EFFECTS).flatMap(([effect, owners]) =>
      Object.entries(owners).flatMap(([path, keys]) =>
        keys.split(' ').flatMap((key) => hookMethod(objectAt(path), key, this.handlerFor(path, key, effect))),
      ),
    );
    syncImports();
    if (typeof MutationObserver === 'function' && typeof document === 'object') {
      this.pageObserver = new MutationObserver(() => this.seen.add('changes the page'));
      this.pageObserver.observe(document, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
    }
    return () => {
      for (const site of sites) site.detach();
      syncImports();
      this.pageObserver?.disconnect();
    };
  }

  /** To be called just before a batch of calls. */
  start(): void {
    this.seen.clear();
    this.pageObserver?.takeRecords();
    this.refuses = true;
    if (this.waitIsPending) return;
    this.waitIsPending = true;
    Promise.resolve().then(() => {
      this.refuses = this.waitIsPending = false;
    });
  }

  /** What the calls since `start` did, as in "writes to a file". An `awaited` function may well wait for a timer. */
  stop(awaited?: boolean): string | undefined {
    this.refuses = false;
    if (this.pageObserver?.takeRecords().length) this.seen.add('changes the page');
    if (awaited) this.seen.delete(SETS_TIMER);
    return [...this.seen][0];
  }

  private handlerFor(path: string, key: string, effect: string): Handler {
    const mayRefuse = !NEVER_REFUSED.test(`${path} ${key}`);
    return (method, receiver, args) => {
      if (!isHarmless(key, receiver, args)) {
        this.seen.add(effect);
        if (this.refuses && mayRefuse) throw new Error(`timer-js: a replay may not call ${key}.`);
      }
      return invoke(method, receiver, args);
    };
  }
}
