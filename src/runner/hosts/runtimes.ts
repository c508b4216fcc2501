// From what `--runtime` says to hosts that are known to start.

import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Stop } from '../errors.ts';
import type { Flags } from '../flags.ts';
import { BROWSER_NAMES } from '../flags.ts';
import { wordsOf } from '../loader/scripts.ts';
import { type Description, describeHost } from '../protocol/messages.ts';
import { memoized } from '../protocol/paths.ts';
import { BrowserHost } from './browser-host.ts';
import { findBrowsers } from './browsers.ts';
import type { Host } from './host.ts';
import { type Command, PRELOAD, ProcessHost } from './process-host.ts';
import { BROWSERS, findPrograms } from './programs.ts';
import { supervise } from './supervise.ts';

export interface Runtime {
  /** The value of `--runtime`. It is missing for the runtime that the runner itself is on. */
  text?: string;
  isBrowser: boolean;
  /** Returns the host for a working folder, and the same one each time. */
  hostIn(cwd?: string): Host;
  /** Gives the folder a new host from now on, as its files have changed. */
  forget(cwd: string): void;
  close(): void;
}

function locate(text: string, program: string, folder: string): string {
  const isPath = /[\\/]/.test(program);
  const [found] = isPath
    ? [resolve(folder, program)].filter(existsSync)
    : findPrograms({ commands: [program.replace(/\.exe$/i, '')] });
  if (found) return resolve(found);
  const fix = isPath
    ? 'does not exist. Check its path'
    : 'was not found on PATH. Install it, or give its path';
  throw new Stop(`--runtime ${text}: ${program} ${fix}.`, 1);
}

function openerFor(
  text: string,
  print: Host['print'],
  folder: string,
  conditions?: string[],
): [(cwd?: string) => Host, boolean] {
  // A path that has spaces needs no quotes.
  const isPath = /[\\/]/.test(text) && existsSync(resolve(folder, text));
  const [typed = '', ...flags] = isPath ? [text] : wordsOf(text);
  const command = basename(typed)
    .replace(/\.exe$/i, '')
    .toLowerCase()
    .replaceAll(' ', '-');
  const name = BROWSER_NAMES.find((one) => BROWSERS[one].commands.includes(command));
  if (name) {
    const programs = typed === name ? findBrowsers(name) : [locate(text, typed, folder)];
    return [(cwd) => new BrowserHost({ name, programs, flags }, print, cwd, conditions), true];
  }
  const program = locate(text, typed, folder);
  // Deno takes none of Node's flags, needs permissions to run a script, and must be told of the runner's channel.
  const inDeno: Command = {
    program,
    env: { DENO_EXTRA_STDIO_FDS: '3' },
    argsFor: (nodeFlags) => [
      ...['run', '--allow-all'],
      // Its own file functions can't be intercepted, so a script may not write in the project at all.
      ...(nodeFlags.includes(PRELOAD) ? [`--deny-write=${process.cwd()}`] : []),
      ...(nodeFlags.includes('--expose-gc') ? ['--v8-flags=--expose-gc'] : []),
      ...nodeFlags.filter((flag) => flag.startsWith('--conditions')),
      ...flags.filter((flag) => flag !== 'run'),
    ],
  };
  const asNode: Command = {
    program,
    isNode: !command.startsWith('bun'),
    argsFor: (nodeFlags) => [...nodeFlags, ...flags],
  };
  return [
    (cwd) => new ProcessHost(print, cwd, conditions, command.startsWith('deno') ? inDeno : asNode),
    false,
  ];
}

/** A path in `text` starts from `runtimeFrom`. */
export function runtimeFor(
  text: string | undefined,
  print: Host['print'],
  { runtimeFrom = '.', conditions }: Flags,
): Runtime {
  const [open, isBrowser] =
    text === undefined
      ? [(cwd?: string) => new ProcessHost(print, cwd, conditions), false]
      : openerFor(text, print, runtimeFrom, conditions);
  const hosts = new Map<string, Host>();
  return {
    text,
    isBrowser,
    hostIn: (cwd = process.cwd()) => memoized(hosts, cwd, () => open(cwd)),
    forget(cwd) {
      hosts.get(cwd)?.close();
      hosts.delete(cwd);
    },
    close() {
      for (const host of hosts.values()) host.close();
    },
  };
}

function refuseProfile(where: string): never {
  throw new Stop(
    `--profile uses Node's profiler, so it can't be used ${where}. Leave it out, or run the benches with Node.`,
  );
}

/** Checks that each runtime starts, and returns its engine and version. */
export async function checkRuntimes(runtimes: Runtime[], { profile }: Flags): Promise<Description[]> {
  if (profile && runtimes.some(({ isBrowser }) => isBrowser))
    refuseProfile('with --browser, or a browser as --runtime');
  const described: Description[] = [];
  for (const { text, hostIn } of runtimes) {
    const { description, failed } =
      text === undefined
        ? { description: describeHost(), failed: undefined }
        : await supervise(hostIn(), { kind: 'describe', files: [] });
    if (!description)
      throw new Stop(
        `--runtime ${text} did not start: ${failed?.error.message} It must be Node 20 or later, Bun, Deno or a browser, with flags that it knows.`,
        1,
      );
    if (profile && description.engine !== 'Node') refuseProfile(`in ${description.engine}`);
    described.push(description);
  }
  return described;
}
