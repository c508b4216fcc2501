// One command line, from its arguments to its exit code.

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

async function carryOut(
  flags: Flags,
  progress: Progress,
  complain: (problem: string) => void,
  interrupted: Promise<number>,
): Promise<number> {
  if (flags.help || flags.version) {
    writeOut(flags.help ? HELP : `${version}\n`);
    return 0;
  }
  removeAbandonedFolders();
  const output = await Output.open(flags);
  const report = emptyReport(flags);
  const stop = new AbortController();
  const watchers = { progress, complain, onSuite: () => output.showText(report), signal: stop.signal };
  const signalCode = await Promise.race([run(flags, report, watchers), interrupted]).catch(async (error) => {
    // A workflow posts the report whatever happened. Once the base is being made, the file is known to be no input.
    const mayReplace = !!report.stopped;
    report.stopped = (error as Error).message;
    if (report.against) await output.finish(report, mayReplace).catch(({ message }) => complain(message));
    throw error;
  });
  progress.end();
  if (signalCode) {
    stop.abort();
    report.interrupted = true;
  }
  if (!flags.dry) await output.finish(report, !signalCode);
  // With another reporter on standard output, this is the only place where a person would see them.
  if (flags.dry || (flags.reporter && flags.reporter !== 'text' && !flags.output))
    progress.print(failureLines(report));
  if (signalCode) progress.print('timer-js: interrupted. The report has the runs that had finished.\n');
  return signalCode ?? exitCodeOf(report, flags.bisect);
}

/** `interrupted` resolves with an exit code if a signal comes. */
export async function runCommandLine(args: string[], interrupted: Promise<number>): Promise<number> {
  const progress = new Progress();
  let flags: Flags | undefined;
  let writeFailed = false;
  const complain = (problem: string): void => {
    writeFailed = true;
    progress.say(`timer-js: ${problem}`);
  };
  watchStreams((problem) => {
    if (problem) complain(problem);
    // Without a file to write, nobody is left to run for.
    if (!flags?.output) process.exit(1);
  });
  let code: number;
  try {
    flags = readFlags(args);
    code = await carryOut(flags, progress, complain, interrupted);
  } catch (error) {
    progress.print(`timer-js: ${error instanceof Stop ? error.message : (error as Error).stack}\n`);
    code = error instanceof Stop ? error.exitCode : 1;
    if (flags?.bisect && code === 1) code = UNTESTABLE;
  }
  progress.end();
  await finishChores();
  await drainStreams();
  return code || Number(writeFailed);
}
