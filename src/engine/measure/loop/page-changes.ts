// Chromium tells an open DevTools of each change to the page. That slows the call, and DevTools then takes some 50 µs
// over each, so a second of changes would keep the answer off the screen for a minute. This counts them, to stop early.
import { sum } from '../../../common/math.ts';
import type { Steps } from '../../session/driver.ts';
import type { Timing } from './timing.ts';

/** For each ms of the function's duration. DevTools gets through these in half of it. */
const CHANGES_PER_MS = 10;
const MIN_CALLS = 5;

export class PageChanges {
  count = 0;
  private calls = 0;

  constructor(private readonly durationMs: number) {}

  get callLimit(): number {
    if (this.count === 0) return Number.POSITIVE_INFINITY;
    return Math.max(MIN_CALLS, Math.ceil((CHANGES_PER_MS * this.durationMs * this.calls) / this.count));
  }

  *watch(batch: Steps<Timing | undefined>): Steps<Timing | undefined> {
    const add = (records: MutationRecord[]): void => {
      this.count += sum(records.map((record) => record.addedNodes.length + record.removedNodes.length || 1));
    };
    const observer = new MutationObserver(add);
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    try {
      const timing = yield* batch;
      this.calls += timing?.calls ?? 0;
      return timing;
    } finally {
      add(observer.takeRecords());
      observer.disconnect();
    }
  }
}
