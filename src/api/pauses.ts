// In a page, says what a watch has found when the app's calls pause, so that the user need not keep asking.
import { inPage } from '../common/host/engine.ts';
import { after } from '../common/host/globals.ts';

const PAUSE_MS = 1_000;

/** `calls` gives their count, or nothing once the watch has stopped. */
export function onPauses(calls: () => number | undefined, tell: () => void): void {
  // Elsewhere a timer would keep the process alive.
  if (!inPage()) return;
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
