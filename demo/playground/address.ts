import type { Comparison } from './comparison.ts';
import { toFragment } from './link.ts';

/** Browsers drop or refuse changes of address that come too fast: Chromium and Firefox past 200 in 10 s. */
const INTERVAL_MS = 100;

/** The mark is in the history's entry, so it outlasts a reload and is no part of a copied address. */
export const addressHasEdits = (): boolean => history.state?.edited === true;

/** Keeps the address bar up with the edits to a shared link. */
export class Address {
  private stale = false;
  private writing = false;

  /** `current` gives nothing once the link has been left. */
  constructor(private readonly current: () => Comparison | undefined) {}

  async update(): Promise<void> {
    this.stale = true;
    if (this.writing) return;
    this.writing = true;
    try {
      while (this.stale) await this.write();
    } finally {
      this.writing = false;
    }
  }

  private async write(): Promise<void> {
    this.stale = false;
    const comparison = this.current();
    const fragment = comparison && (await toFragment(comparison));
    if (!fragment || !this.current()) return;
    try {
      history.replaceState({ edited: true }, '', fragment);
    } catch {
      // Refused for now, and tried again below.
    }
    this.stale ||= location.hash !== fragment;
    await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS));
  }
}
