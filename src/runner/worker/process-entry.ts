// What a fresh Node process runs.
import vm from 'node:vm';
import { describeError } from '../../values/error.ts';
import { readJob, send } from './channel.ts';
import { Loader } from './modules/require.ts';
import { pinning } from './pin.ts';
import { work } from './work.ts';

const job = readJob();
const exit = process.exit.bind(process);
const loader = new Loader();

// Node warns that the API is experimental at its first use, which is this one.
const { emitWarning } = process;
process.emitWarning = () => {};
new vm.SyntheticModule([], () => {});
process.emitWarning = emitWarning;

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
  load: ({ path }) => loader.run(path),
  imported: () => loader.paths,
});
// Whatever the benchmarks left open must not keep the process alive.
exit(0);
