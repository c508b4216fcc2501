// In a page, says what a watch has found when the app's calls pause, so that the user need not keep asking.
import { inPage } from '../common/host/engine.ts';
import { after } from '../common/host/globals.ts';

const POLL_MS = 1_000;
/** An app with a clock or an animation never stops calling, so a pause is a fall to this share of the recent peak. */
const PAUSE_SHARE = 0.25;

/** `countCalls` gives the number of calls so far, or nothing once the watch has stopped. */
export function onPauses(countCalls: () => number | undefined, tell: () => void): void {
  // Elsewhere a timer would keep the process alive.
  if (!inPage()) return;
  let [before, peak] = [0, 0];
  const poll = (): void => {
    const count = countCalls();
    if (count === undefined) return;
    after(POLL_MS, poll);
    const recent = count - before;
    const hasPaused = recent < PAUSE_SHARE * peak;
    [before, peak] = [count, hasPaused ? 0 : Math.max(peak, recent)];
    if (hasPaused) tell();
  };
  after(POLL_MS, poll);
}
