import { constants } from 'node:os';
import { version } from '../../api/version.ts';
import { finishChores, removeAbandonedFolders } from '../cleanup.ts';
import { Stop } from '../errors.ts';
import type { Flags } from '../flags.ts';
import { failureLines } from '../reports/text.ts';
import { Progress } from '../terminal.ts';
import { exitCodeOf, UNTESTABLE } from './exit-code.ts';
import { HELP } from './help.ts';
import { Output } from './output.ts';
import { readFlags } from './read-flags.ts';
import { emptyReport, run } from './run.ts';
import { drainStreams, watchStreams, writeOut } from './streams.ts';

const progress = new Progress();

/** What could not be written, once the run is past stopping for it. */
let writeFailed = false;

function complain(problem: string): void {
  writeFailed = true;
  progress.say(`timer-js: ${problem}`);
}

async function main(flags: Flags): Promise<number> {
  if (flags.help || flags.version) {
    writeOut(flags.help ? HELP : `${version}\n`);
    return 0;
  }
  removeAbandonedFolders();
  const output = await Output.open(flags);
  const report = emptyReport();
  const interrupted = new Promise<number>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)
      process.on(signal, () => resolve(128 + constants.signals[signal]));
  });
  const stop = new AbortController();
  const signalCode = await Promise.race([
    run(flags, report, { progress, complain, onSuite: () => output.showText(report), signal: stop.signal }),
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
  return signalCode ?? exitCodeOf(report, flags.bisect);
}

function failedWith(error: Error): number {
  progress.print(`timer-js: ${error instanceof Stop ? error.message : error.stack}\n`);
  return error instanceof Stop ? error.exitCode : 1;
}

async function start(): Promise<number> {
  const flags = readFlags(process.argv.slice(2));
  watchStreams((problem) => {
    if (problem) complain(problem);
    // Without a file to write, nobody is left to run for.
    if (!flags.output) process.exit(1);
  });
  return main(flags).catch((error) => {
    const code = failedWith(error);
    return flags.bisect && code === 1 ? UNTESTABLE : code;
  });
}

const code = await start().catch(failedWith);
progress.end();
await finishChores();
await drainStreams();
process.exit(code || Number(writeFailed));
