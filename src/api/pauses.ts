// In a page, says what a watch has found when the app's calls pause, so that the user need not keep asking.
import { detectEngine, RUNTIME_NAMES } from '../common/host/engine.ts';
import { after } from '../common/host/globals.ts';

const PAUSE_MS = 1_000;

/** Elsewhere a timer would keep the process alive. */
export const tellsOnPauses = (): boolean =>
  typeof document === 'object' && !RUNTIME_NAMES.includes(detectEngine().engine);

/** `calls` gives their count, or nothing once the watch has stopped. */
export function onPauses(calls: () => number | undefined, tell: () => void): void {
  if (!tellsOnPauses()) return;
  let [seen, told] = [0, 0];
  const look = (): void => {
    const count = calls();
    if (count === undefined) return;
    after(PAUSE_MS, look);
    if (count === seen && count !== told) {
      told = count;
      tell();
    }
    seen = count;
  };
  after(PAUSE_MS, look);
}
