// Work that this thread hands to others, where neither its coverage nor its reads can follow.
import childProcess from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import { isCalledByLoader } from './caller.ts';
import { wrapClass, wrapMethod } from './files/intercept.ts';
import { sqliteModule } from './files/sqlite.ts';

const METHODS: [owner: object, names: string[], doing: string][] = [
  [childProcess, ['spawnSync', 'execSync', 'execFileSync'], 'starts a process'],
  [Object(childProcess).ChildProcess.prototype, ['spawn'], 'starts a process'],
  [net.Socket.prototype, ['connect'], 'opens a connection'],
  [process, ['dlopen'], 'loads an addon'],
  [fs, ['cp', 'cpSync', 'glob', 'globSync'], 'has Node walk a folder'],
  [fs.promises, ['cp', 'glob'], 'has Node walk a folder'],
];

/** Returns a function that says what such work there has been since its last call. */
export function watchUnseen(): () => string | undefined {
  const seen: string[] = [];
  for (const [owner, names, doing] of METHODS)
    for (const name of names)
      wrapMethod(owner, name, (call, args) => {
        seen[0] ??= doing;
        return call(args);
      });
  syncBuiltinESMExports();
  // Node runs a loader's hooks in a thread.
  subscribe('worker_threads', () => isCalledByLoader() || seen.push('starts a thread'));
  // These two read files without `fs`, at any time once they are in use.
  let builtIn: string | undefined;
  const sqlite = sqliteModule();
  if (sqlite)
    wrapClass(sqlite, 'DatabaseSync', (args) => {
      builtIn = 'sqlite';
      return args;
    });
  return () => {
    if (Object(process).moduleLoadList?.includes('NativeModule wasi')) builtIn = 'wasi';
    return seen.splice(0)[0] ?? (builtIn && `uses node:${builtIn}`);
  };
}
