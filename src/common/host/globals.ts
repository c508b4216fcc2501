// Captured at load, so that fake timers installed later can't stop a run.
const { setTimeout: schedule, clearTimeout: cancel, MessageChannel: Channel } = globalThis;
const { setImmediate: immediately } = globalThis as { setImmediate?: (task: () => void) => void };

const { nextTick } = (globalThis as { process?: { nextTick?: (task: () => void) => void } }).process ?? {};
/** How many links of a promise chain `afterMicrotasks` waits for. Work further down the chain is missed. */
const [MICROTASK_TURNS, NODE_TICKS] = [50, 3];

export const dateNow: () => number = Date.now;
export const hostNow: () => number = globalThis.performance?.now.bind(performance) ?? dateNow;

/** One of Node's own modules, or nothing in another host. */
export function nodeModule(name: string): Record<string, unknown> | undefined {
  const { process } = globalThis as {
    process?: { getBuiltinModule?(name: string): Record<string, unknown> };
  };
  return process?.getBuiltinModule?.(name);
}

/** Returns a function that cancels the task. Bare engines may lack either timer function. */
export function after(ms: number, task: () => void): () => void {
  const handle = schedule?.(task, ms);
  return () => cancel?.(handle);
}

/** Lets the event loop turn. Not by timeout where possible: those are clamped, most in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (immediately) immediately(resolve);
    else if (Channel) {
      const { port1, port2 } = new Channel();
      port1.onmessage = () => {
        port1.close();
        resolve();
      };
      port2.postMessage(0);
    } else if (schedule) schedule(resolve);
    else resolve();
  });
}

/** Lets microtasks run, and nothing else. Node runs all of them before a tick. Elsewhere they get some turns. */
export async function afterMicrotasks(): Promise<void> {
  for (let i = 0; i < (nextTick ? NODE_TICKS : MICROTASK_TURNS); i++)
    await (nextTick && new Promise<void>((resolve) => nextTick(resolve)));
}

export function tabIsHidden(): boolean {
  return typeof document === 'object' && (document.hidden || document.visibilityState === 'hidden');
}
