// What a fresh Node process runs.
import Module, { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { describeError } from '../../values/error.ts';
import { extendRequire } from '../loader/commonjs.ts';
import { readJob, send } from './channel.ts';
import { pinning } from './pin.ts';
import { work } from './work.ts';

const job = readJob();
const exit = process.exit.bind(process);
const { cache } = createRequire(import.meta.url);

process.setSourceMapsEnabled(true);
// Before Node 20.6 the runner passes the hooks as a flag.
Module.register?.(new URL('hooks.js', import.meta.url));
extendRequire();

process.exit = (code) => {
  throw new Error(
    `process.exit(${code ?? ''}) was called, which would end the run. Return or throw instead.`,
  );
};
process.on('uncaughtException', (thrown) => {
  try {
    send({ type: 'failed', stage: 'crash', error: describeError(thrown) });
  } finally {
    exit(1);
  }
});

const pin = job.kind === 'measure' && job.turnMs ? pinning(job.pair ?? 0) : undefined;

await work(job, {
  send(message) {
    send(message);
    if (message.type === 'turn') pin?.(message.stage);
  },
  load: ({ path }) => import(pathToFileURL(path).href),
  imported: () => Object.keys(cache),
});
// Whatever the benchmarks left open must not keep the process alive.
exit(0);
