// Runs one file under the tool that it was written for, and under the runner.
import { execFile } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { QUICK } from './projects.js';

/** `log(mark)` notes a mark at each of the process's steps. */
export const LOG = `const marks = []; const log = (mark) => { if (marks.length < 1e6) marks.push(mark); };
  const save = () => fs.writeSync(globalThis.logFile, marks.splice(0).join(' ').replace(/( (?:\\S+ ){0,2}?\\S+)(?:\\1(?= |$))+/g, '$1') + '\\n');`;

/** Opens the log ahead of the runner, which would keep a script's writes from it. */
const OPENER = { 'log.cjs': "globalThis.logFile = require('node:fs').openSync('log', 'a');" };
const loggingIn = (made) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(join(made.write(OPENER).folder, 'log.cjs'))}`,
});

/** What each process saved, with the repeats of up to three marks left out. */
function takeLog(made) {
  const path = join(made.folder, 'log');
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  rmSync(path);
  return lines;
}

export async function underItsTool(made, args) {
  const env = { PATH: process.env.PATH, NO_COLOR: '1', ...loggingIn(made) };
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: made.folder, env });
  return { stdout, log: takeLog(made) };
}

export async function underOurs(made, args = []) {
  const report = await made.report([...QUICK, ...args], { env: loggingIn(made) });
  return { ...report, log: takeLog(made) };
}
