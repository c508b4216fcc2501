// How another tool's script ends, and what becomes of the files that it saves the figures in.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import { asPath } from '../protocol/paths.ts';
import type { Port } from './port.ts';

/** Stands in for the end of the process, once the file has turned out to be a script. */
export class ScriptEnd {
  readonly reached: Promise<void>;
  isExpected = false;
  private settle = (_well: boolean, _thrown?: unknown): void => {};

  constructor() {
    this.reached = new Promise((resolve, reject) => {
      this.settle = (well, thrown) => (well ? resolve() : reject(thrown));
    });
  }

  expect(): void {
    this.isExpected = true;
    process.once('beforeExit', () => this.settle(true));
  }

  /** By `process.exit` or an uncaught error. Only the first counts. */
  now(well: boolean, thrown: unknown): void {
    if (this.isExpected) this.settle(well, thrown);
  }
}

/**
 * A script may save its results, which here are not numbers, over the real ones. Every write goes through, but the
 * runner is first given what such a one replaces. It must be in place before the script takes hold of `fs`.
 */
export function watchWrites(send: Port['send']): Port['watchWrites'] {
  let holdsFigures = (): boolean => false;
  const apply = (write: () => unknown, self: unknown, args: unknown[]): unknown => {
    // JSON has null for NaN.
    if (holdsFigures() && /NaN|null/.test(String(args[1]))) {
      const path = resolve(asPath(String(args[0])));
      const content = orElse(() => fs.statSync(path).isFile() && fs.readFileSync(path, 'base64'), false);
      if (content !== false) send({ type: 'overwrites', path, content });
    }
    return Reflect.apply(write, self, args);
  };
  for (const name of ['writeFile', 'appendFile'])
    for (const [owner, key] of [
      [fs, name],
      [fs, `${name}Sync`],
      [fs.promises, name],
    ] as const)
      Reflect.set(owner, key, new Proxy(Reflect.get(owner, key), { apply }));
  syncBuiltinESMExports();
  return (test) => {
    holdsFigures = test;
  };
}
