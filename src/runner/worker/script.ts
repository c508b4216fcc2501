// How another tool's script ends, and what it may not do with the figures that it was given.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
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
 * A script may save its results, which here are not numbers, over the real ones. So a write that holds them is dropped.
 * It must be in place before the script takes hold of `fs`.
 */
export function keepResultsUnsaved(): Port['withhold'] {
  let runsSoFar = (): string[][] => [];
  const holdsResults = (path: unknown, data: unknown): boolean => {
    const runs = runsSoFar();
    const text = runs.length > 0 ? `${path} ${data}` : '';
    const named = (name: string): boolean => text.includes(name) || text.includes(JSON.stringify(name));
    // JSON has null for NaN, and is common enough to need more to go by.
    return runs.some((names) =>
      text.includes('NaN') ? names.some(named) : /:\s*null\b/.test(text) && names.every(named),
    );
  };
  const guard = (owner: object, name: string, instead: (...args: never[]) => unknown): void => {
    const apply = (write: () => unknown, self: unknown, args: never[]): unknown =>
      holdsResults(args[0], args[1]) ? instead(...args) : Reflect.apply(write, self, args);
    Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply }));
  };
  for (const name of ['writeFile', 'appendFile']) {
    guard(fs, `${name}Sync`, () => {});
    guard(fs, name, (...args) => setImmediate(args.at(-1) as never, null));
    guard(fs.promises, name, async () => {});
  }
  syncBuiltinESMExports();
  return (runs) => {
    runsSoFar = runs;
  };
}
