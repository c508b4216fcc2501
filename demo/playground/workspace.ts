// What is on the page now, and where edits to it are kept: the draft, or the address of a shared link.
import { format } from 'timer-js';
import { Address } from './address.ts';
import { type Comparison, type Result, STARTER, type Work } from './comparison.ts';
import { byId } from './dom.ts';
import { Form } from './form.ts';
import { fromFragment } from './link.ts';
import { orTell, tell } from './notice.ts';
import { loadDraft, saveDraft } from './storage.ts';

export class Workspace extends EventTarget {
  readonly form = new Form((affectsResult) => this.edited(affectsResult));
  result?: Result;
  /** Whether the page shows a shared link, which must never overwrite the draft. */
  visiting = false;
  /** Kept here too, so that it outlives a visit even where storage is blocked. */
  draft: Work = { comparison: STARTER };

  private readonly address = new Address(() => (this.visiting ? this.form.read() : undefined));

  get work(): Work {
    return { comparison: this.form.read(), result: this.result };
  }

  async start(): Promise<void> {
    await orTell("Your draft can't be read, and is left as it was", () => {
      this.draft = loadDraft() ?? this.draft;
    });
    this.show(this.draft, false);
    addEventListener('hashchange', () => this.followAddress());
    await this.followAddress();
  }

  replaceDraft(work: Work): void {
    this.draft = work;
    this.returnToDraft();
    this.keep();
  }

  returnToDraft(): void {
    history.replaceState(null, '', location.pathname + location.search);
    tell('');
    this.show(this.draft, false);
  }

  setResult(result: Result): void {
    this.result = result;
    this.showResult();
    this.keep();
  }

  private async followAddress(): Promise<void> {
    if (location.hash.length > 1) {
      await orTell("Your draft is untouched, but this link can't be opened", async () => {
        const comparison: Comparison = await fromFragment(location.hash);
        tell('');
        this.show({ comparison }, true);
      });
    } else if (this.visiting) this.returnToDraft();
  }

  private show({ comparison, result }: Work, visiting: boolean): void {
    this.dispatchEvent(new Event('replace'));
    this.visiting = visiting;
    this.result = result;
    byId('visiting').hidden = !visiting;
    this.form.show(comparison);
    this.showResult();
  }

  private showResult(): void {
    byId('empty').hidden = !!this.result;
    byId('result').hidden = true;
    orTell("The result can't be shown", () => {
      if (!this.result) return;
      const { report, outdated } = this.result;
      // The report escapes all that it is given.
      byId('report').innerHTML = format(report.rows, 'html');
      byId('engine').textContent = `Timed in ${report.environment.engine} ${report.environment.version}`;
      byId('outdated').hidden = !outdated;
      byId('result').hidden = false;
    });
  }

  private edited(affectsResult: boolean): void {
    if (affectsResult && this.result && !this.result.outdated)
      this.setResult({ ...this.result, outdated: true });
    else this.keep();
  }

  private keep(): void {
    const { work } = this;
    if (!this.visiting) this.draft = work;
    orTell('Your edits are still on this page, but will not survive a reload', async () => {
      if (!this.visiting) return saveDraft(work);
      await this.address.update();
    });
  }
}
