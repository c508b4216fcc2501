import { constants } from 'node:os';
import { version } from '../../api/version.ts';
import { finishChores } from '../cleanup.ts';
import { Stop } from '../errors.ts';
import { gateFailure } from '../judge/gate.ts';
import { failureLines } from '../reports/text.ts';
import type { Report } from '../reports/types.ts';
import { readFlags } from './flags.ts';
import { HELP } from './help.ts';
import { Output } from './output.ts';
import { emptyReport, run } from './run.ts';
import { Progress } from './terminal.ts';

const progress = new Progress();

function hasFailure(report: Report): boolean {
  const failed = report.suites
    .flatMap(({ rows, changes = [] }) => [...rows, ...changes])
    .some(({ verdict }) => verdict === 'failed');
  return failed || report.failures.length > 0 || !!gateFailure(report);
}

/** Waits until the output is out, which `process.exit` does not do for a pipe. */
async function exit(code: number): Promise<never> {
  progress.end();
  await finishChores();
  for (const stream of [process.stdout, process.stderr])
    await new Promise((resolve) => stream.write('', resolve));
  process.exit(code);
}

async function main(): Promise<number> {
  const flags = readFlags(process.argv.slice(2));
  if (flags.help || flags.version) {
    process.stdout.write(flags.help ? HELP : `${version}\n`);
    return 0;
  }
  const output = await Output.open(flags);
  const report = emptyReport();
  const interrupted = new Promise<number>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)
      process.on(signal, () => resolve(128 + constants.signals[signal]));
  });
  const stop = new AbortController();
  const signalCode = await Promise.race([
    run(flags, report, { progress, onSuite: () => output.showText(report), signal: stop.signal }),
    interrupted,
  ]);
  progress.end();
  if (signalCode) {
    stop.abort();
    report.interrupted = true;
  }
  if (!flags.dry) await output.finish(report, !!signalCode);
  // With another reporter on standard output, this is the only place where a person would see them.
  if (flags.dry || (flags.reporter && flags.reporter !== 'text' && !flags.output))
    progress.print(failureLines(report));
  if (signalCode) progress.print('timer-js: interrupted. The report has the runs that had finished.\n');
  return signalCode ?? Number(hasFailure(report));
}

// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => process.exit(1));

await exit(
  await main().catch((error) => {
    progress.print(`timer-js: ${error instanceof Stop ? error.message : error.stack}\n`);
    return error instanceof Stop ? error.exitCode : 1;
  }),
);
