// Fresh pages. Each of those that take turns is in a browser of its own, since browsers slow all tabs but one.

import type { BrowserName } from '../flags.ts';
import { type Bundle, bundleForPage } from '../loader/bundle.ts';
import type { LoadMode } from '../loader/loading.ts';
import type { BenchFile, Job } from '../protocol/messages.ts';
import { Browser } from './browser.ts';
import type { Host, Worker, WorkerListener } from './host.ts';
import { ProcessHost } from './process-host.ts';

export class BrowserHost implements Host {
  readonly turnMs = 40;
  readonly shortestMs = 300;
  readonly capacity = 4;
  private readonly browsers: Browser[] = [];
  private readonly idle: Browser[] = [];
  private cached?: { path: string; bundle: Promise<Bundle> };
  /** It reads the project's config. */
  private readonly node: ProcessHost;

  /** `programs` are tried in their order. */
  constructor(
    private readonly command: { name: BrowserName; programs: string[]; flags: string[] },
    readonly print: (text: string | Buffer) => void,
    private readonly cwd = process.cwd(),
    conditions: string[] = [],
  ) {
    this.node = new ProcessHost(print, cwd, conditions);
  }

  groupOf = (file: BenchFile): Promise<string> => this.node.groupOf(file);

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
      this.cached = { path: file.path, bundle: this.bundle(file, 'lenient') };
    return this.cached.bundle;
  }

  private async bundle(file: BenchFile, mode: LoadMode): Promise<Bundle> {
    const plan = await this.node.loading.planFor(file, mode);
    const bundle = await bundleForPage(file, this.cwd, plan);
    const next = this.node.loading.nextAfter(plan, bundle.inputs);
    return next ? this.bundle(file, next) : bundle;
  }
}
