// Whatever the runner starts or creates is listed here, so that no way out leaves it behind.

import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readlinkSync, realpathSync, rmSync } from 'node:fs';
import type { Socket } from 'node:net';
import { hostname, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { orElse } from '../common/values/kind.ts';
import { Stop } from './errors.ts';

const WINDOWS = process.platform === 'win32';
const CHORE_LIMIT_MS = 10_000;
const slowChores: (() => Promise<unknown>)[] = [];
const pending = new Set<() => void>();

/** Returns a function that does the chore now. Otherwise it is done at exit, the latest first. */
export function atExit(chore: () => void): () => void {
  if (!process.listeners('exit').includes(cleanUp)) process.on('exit', cleanUp);
  const once = (): void => {
    if (pending.delete(once)) chore();
  };
  pending.add(once);
  return once;
}

/** For a chore that takes time, and is given a little if the run ends in good order. */
export function atEnd(chore: () => Promise<unknown>): void {
  slowChores.push(chore);
}

export function finishChores(): Promise<unknown> {
  return Promise.race([
    Promise.allSettled(slowChores.splice(0).map((chore) => chore())),
    sleep(CHORE_LIMIT_MS),
  ]);
}

export function cleanUp(): void {
  for (const chore of [...pending].reverse()) chore();
}

/** Stands for the machine and, in a container, its list of processes. A process id means nothing outside them. */
const MACHINE = createHash('sha1')
  .update(hostname() + orElse(() => readlinkSync('/proc/self/ns/pid'), ''))
  .digest('hex')
  .slice(0, 6);
const FOLDER_NAME = RegExp(`^timer-js-${MACHINE}-(\\d+)-\\w+$`);

const removeFolder = (path: string): void =>
  rmSync(path, { recursive: true, force: true, maxRetries: 10, retryDelay: 30 });

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** A runner that was killed outright leaves its folders behind. Another user's can't be removed, and stay. */
export function removeAbandonedFolders(home = tmpdir()): void {
  for (const name of orElse(() => readdirSync(home), [])) {
    const [, pid] = FOLDER_NAME.exec(name) ?? [];
    if (pid && hasEnded(Number(pid))) orElse(() => removeFolder(join(home, name)), undefined);
  }
}

export interface TemporaryFolder {
  path: string;
  remove(): void;
}

/** For a folder that may never be needed, so it is not made yet. */
export function temporaryName(home = tmpdir()): TemporaryFolder {
  const name = `timer-js-${MACHINE}-${process.pid}-${randomBytes(4).toString('hex')}`;
  const path = join(
    orElse(() => realpathSync.native(home), resolve(home)),
    name,
  );
  return { path, remove: atExit(() => removeFolder(path)) };
}

export function temporaryFolder(home = tmpdir()): TemporaryFolder {
  const folder = temporaryName(home);
  try {
    mkdirSync(folder.path, { mode: 0o700 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Stop(
      `no temporary folder can be made in ${home} (${code}). Set TMPDIR to a folder that exists and has room.`,
      1,
    );
  }
  return folder;
}

/** Reads the groups that are running, a line at a time, and ends those of the last line once the runner has gone. */
const REAPER =
  'while read -r line; do groups=$line; done; for group in $groups; do kill -s KILL -- -$group; done';
const groups = new Set<number>();
let reaper: ChildProcess | undefined;

/** SIGKILL gives the runner no chance to clean up. On Windows the system ends its children for it. */
function tellReaper(): void {
  if (WINDOWS) return;
  if (!reaper) {
    reaper = spawn('/bin/sh', ['-c', REAPER], {
      cwd: '/',
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    reaper.on('error', () => {}).unref();
    (reaper.stdin as Socket).on('error', () => {}).unref();
  }
  reaper.stdin?.write(`${[...groups].join(' ')}\n`);
}

/** Starts a process in a group of its own. `stop` ends it and all that it has started. */
export function startGroup(
  program: string,
  args: string[],
  options: SpawnOptions,
): { child: ChildProcess; stop: () => void } {
  const child = spawn(program, args, { ...options, detached: !WINDOWS });
  if (child.pid !== undefined) groups.add(child.pid);
  tellReaper();
  const stop = atExit(() => {
    if (child.pid === undefined) return;
    groups.delete(child.pid);
    tellReaper();
    try {
      if (WINDOWS) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
      else process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  });
  return { child, stop };
}
