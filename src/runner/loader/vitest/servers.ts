// Finds the vitest that a file belongs to, and talks to it.

import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { atEnd, startGroup } from '../../cleanup.ts';
import { failure } from '../../errors.ts';
import { memoized, ownFile } from '../../protocol/paths.ts';
import type { Print } from '../../terminal.ts';
import { pnpFor } from '../pnp.ts';
import { foldersAbove, scriptsIn } from '../scripts.ts';
import type { methods } from './server.ts';

type Methods = typeof methods;
export type ServerCall = <Name extends keyof Methods>(
  method: Name,
  ...args: Parameters<Methods[Name]>
) => Promise<Awaited<ReturnType<Methods[Name]>>>;

/** A way to run `vitest bench`. */
export interface Invocation {
  folder: string;
  command: string;
}

export interface Server extends Invocation {
  call: ServerCall;
  /** Each benchmark file, and the number of its project. */
  files: [path: string, project: number][];
  roots: [root: string, inBrowser: boolean][];
}

const CONFIGS = ['vitest.config', 'vite.config'].flatMap((name) =>
  ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `${name}.${extension}`),
);
const servers = new Map<string, Promise<Server | undefined>>();

export const configIn = (folder: string): string | undefined =>
  CONFIGS.map((name) => join(folder, name)).find(existsSync);

/** The `vitest bench` commands of the package.json files above a file, then a bare one in the nearest folder with a config. */
export function invocationsFor(path: string): Invocation[] {
  const folders = foldersAbove(path);
  const scripted = folders.flatMap((folder) =>
    scriptsIn(folder).flatMap(
      ([, script]) =>
        /\bvitest bench\b[^&|;>]*/.exec(script)?.map((command) => ({ folder, command: command.trim() })) ??
        [],
    ),
  );
  const folder =
    folders.find(configIn) ??
    folders.find((one) => existsSync(join(one, 'package.json'))) ??
    (folders[0] as string);
  return [...scripted, { folder, command: 'vitest bench' }];
}

function connect(cwd: string, print: Print): ServerCall {
  const pnp = pnpFor(cwd);
  const { child } = startGroup(process.execPath, [...pnp.args, ownFile('vitest-server.js')], {
    cwd,
    env: { ...process.env, ...pnp.env },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', print);
  const replies: ((reply: { value?: never; error?: object }) => void)[] = [];
  child.on('message', (reply: { id: number }) => replies[reply.id]?.(reply as never));
  const gone = new Promise<never>((_, reject) =>
    child.on('error', () => {}).on('close', () => reject(failure('its process ended'))),
  );
  const call: ServerCall = (method, ...args) =>
    Promise.race([
      gone,
      new Promise<never>((resolve, reject) => {
        const id = replies.push(({ value, error }) => (error ? reject(error) : resolve(value as never))) - 1;
        child.send({ id, method, args });
      }),
    ]);
  // Its `globalSetup` may have something to tear down.
  atEnd(() => call('close'));
  return call;
}

/** Starts the project's vitest once for each command. Returns undefined where vitest is not installed. */
export function serverFor(
  invocation: Invocation,
  conditions: string[],
  print: Print,
): Promise<Server | undefined> {
  const { folder, command } = invocation;
  return memoized(servers, JSON.stringify([folder, command, conditions]), async () => {
    // What a config prints as it loads is vitest's own chatter, and its error is reported.
    let isOpen = false;
    const call = connect(folder, (text) => isOpen && print(text));
    const files = await call('open', command, conditions);
    isOpen = true;
    return files && { ...invocation, call, files, roots: await call('roots') };
  });
}

/** Chooses a file's vitest project: the first that lists it, preferring Node to a browser, or else the one whose folder holds it. */
export function projectOf(path: string, { files, roots }: Server): number {
  const listing = files
    .filter(([file]) => file === path)
    .map(([, project]) => project)
    .sort((a, b) => a - b);
  const depth = (project: number): number =>
    path.startsWith(roots[project]?.[0] + sep) ? (roots[project]?.[0].length as number) : 0;
  const ranked = listing.length > 0 ? listing : [...roots.keys()].sort((a, b) => depth(b) - depth(a));
  return ranked.find((project) => !roots[project]?.[1]) ?? ranked[0] ?? 0;
}
