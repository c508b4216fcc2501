// The one draft that all tabs share. A write never replaces a version that this tab has not seen.
import { STARTER, type Work } from './comparison.ts';
import { parseWork, readDraft, setAside, writeDraft } from './storage.ts';

export class Draft {
  /** Kept here too, so that it outlives a visit even where storage is blocked. */
  work: Work = { comparison: STARTER };
  /** False while `work` has edits that storage refused. */
  isStored = true;
  /** The stored text that `work` was read from, or written as. */
  private seen: string | null = null;

  /** Takes up what another tab has stored. Throws if that can't be read. */
  refresh(): void {
    const text = this.isStored ? readDraft() : null;
    if (text === null || text === this.seen) return;
    this.work = parseWork(text);
    this.seen = text;
  }

  /** `onSetAside` is told the name under which an unseen version was saved. */
  write(work: Work, onSetAside: (name: string) => void): void {
    [this.work, this.isStored] = [work, false];
    const text = readDraft();
    if (text !== null && text !== this.seen) {
      const name = setAside(text);
      this.seen = text;
      if (name) onSetAside(name);
    }
    this.seen = writeDraft(work);
    this.isStored = true;
  }
}
