import { constants } from 'node:os';
import { runCommandLine } from './command.ts';

const interrupted = new Promise<number>((resolve) => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)
    process.on(signal, () => resolve(128 + constants.signals[signal]));
});

process.exit(await runCommandLine(process.argv.slice(2), interrupted));
