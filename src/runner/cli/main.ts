import { realpathSync } from 'node:fs';
import { constants } from 'node:os';
import { runCommandLine } from './command.ts';

const interrupted = new Promise<number>((resolve) => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)
    process.on(signal, () => resolve(128 + constants.signals[signal]));
});

// Windows may give a folder by its short name, such as RUNNER~1, while git gives the long one.
if (process.platform === 'win32') process.chdir(realpathSync.native('.'));

process.exit(await runCommandLine(process.argv.slice(2), interrupted));
