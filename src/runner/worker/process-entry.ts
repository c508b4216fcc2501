// What a fresh Node process runs.

import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { detectEngine } from '../../common/host/engine.ts';
import { describeError } from '../../common/values/error.ts';
import { orElse } from '../../common/values/kind.ts';
import { UNSETTLED_CODE } from '../protocol/messages.ts';
import { readOrder, send } from './channel.ts';
import { startCoverage } from './coverage.ts';
import { watchReads } from './files/intercept.ts';
import { enterPhase } from './files/overlay.ts';
import { protectFiles } from './files/protect.ts';
import { loadedPaths, loaderFor } from './modules/loader.ts';
import { aidedLoads } from './modules/supply.ts';
import { pinning } from './pin.ts';
import { startProfiler } from './profiler.ts';
import { ScriptEnd } from './script-end.ts';
import { work } from './work.ts';

const { job, setup } = readOrder();
const exit = process.exit.bind(process);
const ending = new ScriptEnd();

// Once this thread has drawn from the run's seed, the threads and processes that a bench starts must not repeat it.
const seed = job.kind === 'measure' && job.seed;
if (seed && detectEngine().engine === 'Node') {
  Math.random();
  setFlagsFromString('--random-seed=0');
  process.execArgv = process.execArgv.filter((flag) => flag !== `--random-seed=${seed}`);
}

if (job.kind === 'measure' && job.unInlined)
  for (const compiler of ['turbo', 'maglev']) setFlagsFromString(`--no-${compiler}-inlining`);

process.exit = (code) => {
  const error = new Error(
    `process.exit(${code ?? ''}) was called, which would end the run. Return or throw instead.`,
  );
  ending.now(!code, error);
  throw error;
};
process.on('uncaughtException', (thrown) => {
  if (ending.isExpected) return ending.now(false, thrown);
  try {
    send({ type: 'failed', stage: 'crash', error: describeError(thrown) });
  } finally {
    exit(1);
  }
});

if (process.versions.bun)
  process.on('unhandledRejection', (thrown) => process.emit('uncaughtException', thrown as Error));

const pin = job.kind === 'measure' && job.turnMs ? pinning(job.group ?? 0) : undefined;

// Code that is compiled before the count starts would be missed.
const codeRun = job.kind === 'measure' && job.traced ? startCoverage() : undefined;

const filesRead = job.kind === 'list' ? watchReads() : undefined;
// Deno has no preload.
if (setup.isScript) protectFiles(setup.overlay);

// The process exits with this code if its event loop empties mid-job. Bun would miss that during a top-level await.
process.exitCode = UNSETTLED_CODE;
const working = work(job, {
  send(message) {
    if (message.type === 'turn') pin?.(message.stage);
    send(message);
  },
  load: loaderFor(setup),
  imported: loadedPaths,
  filesRead,
  isMain: setup.main,
  asScript: () => ending.expect(),
  scriptEnd: ending.reached,
  protectFiles: (phase) => enterPhase(protectFiles(setup.overlay), phase),
  wait: (ms) => sleep(ms, undefined, { ref: false }),
  startProfiler,
  codeRun,
  loaderMeter: () => Atomics.load(aidedLoads, 0),
  peakBytes: () =>
    Math.max(process.memoryUsage().rss, 1024 * orElse(() => process.resourceUsage().maxRSS, 0)),
});
// Whatever the benchmarks left open must not keep the process alive.
void working.then(() => exit(0));
