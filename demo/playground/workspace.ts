// What is on the page now, and where edits to it are kept: the draft, or the address of a shared link.
import { Address, addressHasEdits } from './address.ts';
import { type Result, sameComparison, type Work } from './comparison.ts';
import { byId } from './dom.ts';
import { Draft } from './draft.ts';
import { Form } from './form.ts';
import { fromFragment } from './link.ts';
import { lossOf, mayLose } from './losses.ts';
import { clearStale, orTell, tell } from './notice.ts';
import { showResult } from './result.ts';

/** It sends `replace` before it shows another comparison, and `saved` once it has added to the saved ones. */
export class Workspace extends EventTarget {
  readonly form = new Form((affectsResult) => this.edited(affectsResult));
  result?: Result;
  /** Set while the page shows a shared link, which must never overwrite the draft. */
  private visit?: { edited: boolean };

  private readonly draft = new Draft();
  private readonly address = new Address(() => this.visit && this.form.read());

  get work(): Work {
    return { comparison: this.form.read(), result: this.result };
  }

  async start(): Promise<void> {
    this.refreshDraft();
    this.show(this.draft.work);
    addEventListener('hashchange', () => this.followAddress());
    // A page that comes back from the browser's cache has missed the events of its time away.
    for (const type of ['storage', 'pageshow']) addEventListener(type, () => this.followOtherTabs());
    addEventListener('beforeunload', (event) => {
      if (this.visitLoss() || (!this.draft.isStored && this.draftLoss())) event.preventDefault();
    });
    await this.followAddress();
  }

  /** Asks first, if that would lose anything. */
  replaceDraft(work: Work): void {
    this.refreshDraft();
    if (!mayLose(this.visitLoss(work), this.draftLoss(work))) return;
    this.showDraft(work);
    this.keep();
  }

  /** Asks first, if that would lose anything. */
  returnToDraft(): boolean {
    if (!mayLose(this.visitLoss())) return false;
    this.refreshDraft();
    this.showDraft(this.draft.work);
    return true;
  }

  setResult(result: Result): void {
    this.result = result;
    showResult(result);
    if (!this.visit) this.keep();
  }

  /** `next` is what is about to be shown. */
  private visitLoss(next = this.draft.work): string | false {
    return !!this.visit?.edited && lossOf(this.work, 'your edits to the shared comparison', next);
  }

  private draftLoss(...next: Work[]): string | false {
    return lossOf(this.draft.work, 'your draft', ...next);
  }

  private refreshDraft(): void {
    orTell("Your draft can't be read, and is left as it was", () => this.draft.refresh());
  }

  private followOtherTabs(): void {
    const before = this.draft.work;
    this.refreshDraft();
    const { work } = this.draft;
    if (this.visit || work === before) return;
    if (sameComparison(work.comparison, before.comparison)) {
      this.result = work.result;
      showResult(work.result);
    } else {
      clearStale();
      this.show(work);
    }
  }

  private async followAddress(): Promise<void> {
    if (location.hash.length <= 1) {
      if (this.visit && !this.returnToDraft()) this.stay();
      return;
    }
    const edited = addressHasEdits();
    await orTell("Your draft is untouched, but this link can't be opened", async () => {
      const comparison = await fromFragment(location.hash);
      if (!mayLose(this.visitLoss({ comparison }))) return this.stay();
      clearStale();
      this.show({ comparison }, { edited });
    });
  }

  /** The address has moved already, so the edits get a new entry in the history. */
  private stay(): void {
    history.pushState(null, '');
    this.keep();
  }

  private showDraft(work: Work): void {
    history.replaceState(null, '', location.pathname + location.search);
    clearStale();
    this.show(work);
  }

  private show({ comparison, result }: Work, visit?: Workspace['visit']): void {
    this.dispatchEvent(new Event('replace'));
    this.visit = visit;
    this.result = result;
    byId('visiting').hidden = !visit;
    this.form.show(comparison);
    showResult(result);
  }

  private edited(affectsResult: boolean): void {
    clearStale();
    if (this.visit) this.visit.edited = true;
    if (affectsResult && this.result && !this.result.outdated) {
      this.result = { ...this.result, outdated: true };
      showResult(this.result);
    }
    this.keep();
  }

  private keep(): void {
    const onSetAside = (name: string): void => {
      tell(`Another tab had changed the draft too. Its version is saved as "${name}".`, 'lasting');
      this.dispatchEvent(new Event('saved'));
    };
    orTell('Your edits are still on this page, but will not survive a reload', () =>
      this.visit ? this.address.update() : this.draft.write(this.work, onSetAside),
    );
  }
}
