// Tells whether a debugger is attached, as it is whenever DevTools is open. No API says so, but each engine then makes
// one quick operation many times slower.
import { detectEngine } from './engine.ts';
import { isFarQuicker } from './fast-path.ts';

/** How often to check, while waiting for DevTools to be closed or opened. */
export const POLL_MS = 500;

let everAttached = false;

/** DevTools can change the user agent, so this goes by globals where it can. */
export const isFirefox = (): boolean => 'InternalError' in globalThis;
const isV8 = (): boolean => 'chrome' in globalThis || /Chromium|Node|Deno/.test(detectEngine().engine);

function showsDebugger(): boolean {
  const list = Array.from({ length: 1_000 }, (_, i) => i);
  if (isFirefox()) {
    // Firefox records a stack for each promise. Without that, one costs no more than parsing an empty object.
    const few = list.slice(0, 50);
    return isFarQuicker(
      () => few.map(() => JSON.parse('{}')),
      () => few.map(() => Promise.resolve(0)),
    );
  }
  // V8 spreads item by item, in place of copying. It also does that to arrays once their iterator has been patched, so
  // a set must show it too.
  const set = new Set(list);
  return (
    isV8() &&
    isFarQuicker(
      () => list.slice(),
      () => [...list],
    ) &&
    !isFarQuicker(
      () => [...set],
      () => Array.from(set, (item) => item),
    )
  );
}

export function debuggerIsAttached(): boolean {
  // On an overloaded machine one check in a thousand misses the debugger. So once it has been seen, two checks must
  // agree that it is gone.
  const attached = showsDebugger() || (everAttached && showsDebugger());
  everAttached ||= attached;
  return attached;
}

/** Whether DevTools has been open and is now closed. It costs nothing on a page that has never seen it. */
export const debuggerHasLeft = (): boolean => everAttached && !debuggerIsAttached();
