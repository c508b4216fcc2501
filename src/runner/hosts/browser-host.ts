// Runs each job in a fresh page. Pages that take turns each get their own browser, since background tabs are throttled.

import type { BrowserName } from '../flags.ts';
import { type Bundle, bundleForPage } from '../loader/bundle.ts';
import { Loading } from '../loader/loading.ts';
import type { BenchFile, Job } from '../protocol/messages.ts';
import { Browser } from './browser.ts';
import type { Host, Worker, WorkerListener } from './host.ts';

export class BrowserHost implements Host {
  readonly turnMs = 40;
  readonly shortestMs = 300;
  readonly capacity = 4;
  private readonly browsers: Browser[] = [];
  private readonly idle: Browser[] = [];
  private cached?: { path: string; bundle: Promise<Bundle> };
  readonly loading: Loading;

  /** `programs` are tried in their order. */
  constructor(
    private readonly command: { name: BrowserName; programs: string[]; flags: string[] },
    readonly print: (text: string | Buffer) => void,
    private readonly cwd = process.cwd(),
    conditions: string[] = [],
  ) {
    this.loading = new Loading(cwd, conditions, print);
  }

  async start(job: Job, listener: WorkerListener): Promise<Worker> {
    const { name, programs, flags } = this.command;
    const bundles = await Promise.all(job.files.map((file) => this.bundleOf(file)));
    const browser = this.idle.shift() ?? new Browser(name, [...programs], flags);
    if (!this.browsers.includes(browser)) this.browsers.push(browser);
    const { resume, stop } = await browser.start(job, bundles, listener);
    return {
      resume,
      stop: (finished) => {
        stop(finished);
        this.idle.push(browser);
      },
    };
  }

  close(): void {
    for (const browser of this.browsers) browser.close();
  }

  private bundleOf(file: BenchFile): Promise<Bundle> {
    if (this.cached?.path !== file.path)
      this.cached = {
        path: file.path,
        bundle: this.loading.planFor(file).then((plan) => bundleForPage(file, this.cwd, plan)),
      };
    return this.cached.bundle;
  }
}
