// One browser, which gets each job as a fresh page. A page gets a site of its own, and so a process of its own.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { failure, Stop } from '../errors.ts';
import type { BrowserName } from '../flags.ts';
import type { Bundle } from '../loader/bundle.ts';
import { placeText } from '../loader/places.ts';
import type { Job, PagePost } from '../protocol/messages.ts';
import { launch } from './browsers.ts';
import type { Worker, WorkerListener } from './host.ts';
import { BROWSERS } from './programs.ts';

/** Cross-origin isolation gives the page a finer clock. */
const HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'cache-control': 'no-store',
};
const PAGE =
  '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body><script type="module" src="page.js"></script>';
/** A browser is busy with its own start-up for a while. */
const SETTLE_MS = 1_500;
const START_PATIENCE_MS = 60_000;

interface Page {
  id: string;
  job: Job;
  bundles: Bundle[];
  listener: WorkerListener;
  arrived: () => void;
  turn?: ServerResponse;
}

export class Browser {
  private readonly server = createServer(
    (request, response) => void this.answer(request, response).catch(() => response.destroy()),
  );
  private page?: Page;
  private lastId?: string;
  private pages = 0;
  private quit?: () => void;
  private launchedAt = 0;
  private readonly refusals: string[] = [];
  /** A finished page asks for its next URL. This resolves with the response, which the next job completes. */
  private idle?: Promise<ServerResponse>;
  private onIdle?: (response: ServerResponse) => void;

  /** `programs` are those that are installed and have not failed to start. */
  constructor(
    private readonly name: BrowserName,
    private readonly programs: string[],
    private readonly flags: string[],
  ) {}

  async start(job: Job, bundles: Bundle[], listener: WorkerListener): Promise<Worker> {
    if (!this.server.listening) await once(this.server.listen(0, '127.0.0.1'), 'listening');
    const id = randomUUID();
    const url = `http://run-${++this.pages}.localhost:${(this.server.address() as AddressInfo).port}/${id}/`;
    const waiting = await Promise.race([this.idle, sleep(SETTLE_MS, undefined, { ref: false })]);
    this.idle = new Promise((resolve) => {
      this.onIdle = resolve;
    });
    await new Promise<void>((arrived, reject) => {
      const refuse = (why: string): void =>
        reject(
          new Stop(
            `${this.name} did not start: ${why}\nTo use another, set ${BROWSERS[this.name].setting} to its path.`,
            1,
          ),
        );
      setTimeout(refuse, START_PATIENCE_MS, 'it never asked for the page.').unref();
      this.page = { id, job, bundles, listener, arrived };
      if (waiting) waiting.end(url);
      else this.openBrowser(url, refuse);
    });
    const page = this.page as Page;
    listener.onMessage({ type: 'imported', paths: bundles.flatMap(({ inputs }) => inputs) });
    return {
      resume: () => page.turn?.end(),
      stop: (finished) => {
        this.page = undefined;
        // A page that is stuck can't be sent on, so the next job gets a new browser.
        if (!finished) this.closeBrowser();
      },
    };
  }

  close(): void {
    this.closeBrowser();
    this.server.close();
    this.server.closeAllConnections();
  }

  /** If a browser exits before it asks for a page, as Chromium does with no sandbox, the next installed one is tried. */
  private openBrowser(url: string, refuse: (why: string) => void): void {
    const program = this.programs[0] as string;
    this.quit?.();
    this.launchedAt = performance.now();
    this.quit = launch(this.name, program, [...this.flags, url], (reason) => {
      this.refusals.push(`${program}: ${reason}`);
      if (this.lastId === undefined && this.programs.length > 1) {
        this.programs.shift();
        return this.openBrowser(url, refuse);
      }
      refuse(this.refusals.join('\n'));
      this.page?.listener.onDeath(failure('The browser ended.'));
    });
  }

  private closeBrowser(): void {
    this.quit?.();
    this.quit = this.idle = undefined;
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, id, name = ''] = request.url?.split('/') ?? [];
    const { page } = this;
    const reply = (type: string, body: string | Buffer): void =>
      void response.writeHead(200, { ...HEADERS, 'content-type': `${type}; charset=utf-8` }).end(body);
    if (name === 'next' && id === this.lastId) return this.onIdle?.(response);
    if (!page || id !== page.id) return void response.writeHead(404).end();
    this.lastId = id;
    const bundle = page.bundles[Number(/^file-(\d+)\.js$/.exec(name)?.[1])];
    if (bundle) reply('text/javascript', bundle.code);
    else if (name === 'page.js') reply('text/javascript', readFileSync(new URL('page.js', import.meta.url)));
    else if (name === 'job') {
      if (page.job.kind === 'measure')
        await sleep(Math.max(0, this.launchedAt + SETTLE_MS - performance.now()));
      page.arrived();
      reply('application/json', JSON.stringify(page.job));
    } else if (name === 'message') {
      const { message, printed }: PagePost = JSON.parse(await text(request), (key, value) =>
        key === 'stack' && typeof value === 'string' ? inUsersLines(value, page.bundles) : value,
      );
      if (printed) page.listener.onOutput(printed);
      if (message.type === 'turn') page.turn = response;
      else response.end();
      page.listener.onMessage(message);
    } else if (name === '') reply('text/html', PAGE);
    else response.writeHead(404).end();
  }
}

function inUsersLines(stack: string, bundles: Bundle[]): string {
  return stack.replace(
    /http:\/\/\S+?\/file-(\d+)\.js:(\d+):(\d+)/g,
    (frame, file, line, column) => placeText(bundles[file]?.placeOf(Number(line), Number(column))) ?? frame,
  );
}
