// What a fresh page runs. It talks over plain HTTP, since a debugging protocol would slow promises.

import { heapInUse } from '../../common/host/heap.ts';
import { describeError } from '../../common/values/error.ts';
import { preview } from '../../common/values/preview.ts';
import type { Job, Message, PagePost } from '../protocol/messages.ts';
import { work } from './work.ts';

/** A bench that logs on every call would print millions of lines. */
const MAX_PRINTED = 20_000;
const SCRIPT_QUIET_MS = 500;

const { XMLHttpRequest: Request, fetch: request } = globalThis;
const base = location.href;
let printed = '';

for (const method of ['log', 'info', 'warn', 'error', 'debug'] as const) {
  console[method] = (...values: unknown[]) => {
    if (printed.length < MAX_PRINTED)
      printed += `${values.map((value) => (typeof value === 'string' ? value : preview(value))).join(' ')}\n`;
  };
}

/** Synchronous, so that it gets out even if the next call never returns. */
function send(message: Message): void {
  const post = new Request();
  post.open('POST', new URL('message', base), false);
  post.send(JSON.stringify({ message, printed } satisfies PagePost));
  printed = '';
}

const crashed = (thrown: unknown): void =>
  send({ type: 'failed', stage: 'crash', error: describeError(thrown) });
addEventListener('error', (event) => crashed(event.error ?? event.message));
addEventListener('unhandledrejection', (event) => crashed(event.reason));

const job: Job = await (await request(new URL('job', base))).json();
await work(job, {
  send,
  load: (file) => import(new URL(`file-${job.files.indexOf(file)}.js`, base).href),
  imported: () => [],
  peakBytes: heapInUse,
  isMain: false,
  asScript() {},
  wait: (ms) => new Promise((resolve) => setTimeout(resolve, Math.min(ms, SCRIPT_QUIET_MS))),
});
location.replace(await (await request(new URL('next', base))).text());
