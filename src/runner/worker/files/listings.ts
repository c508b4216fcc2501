// What a script sees in a real folder, some of whose entries it has changed.
import fs from 'node:fs';
import { join } from 'node:path';
import type { Overlay } from './overlay.ts';

/** A real folder's entries, with those that the script has changed taken from its copies. */
export function mergedListing(
  overlay: Overlay,
  folder: string,
  real: (string | fs.Dirent)[],
  options: unknown,
): unknown[] {
  if (!overlay.isPartlyCopied(folder)) return real;
  const pathOf = (entry: string | fs.Dirent): string =>
    entry instanceof fs.Dirent
      ? join(entry.parentPath ?? entry.path, String(entry.name))
      : join(folder, String(entry));
  const isCopied = (entry: string | fs.Dirent): boolean =>
    overlay.isCopied(overlay.nameOf(pathOf(entry), false));
  const copies = fs.readdirSync(
    overlay.copyOf(folder),
    typeof options === 'function' ? undefined : (options as never),
  );
  return [...real.filter((entry) => !isCopied(entry)), ...copies.filter(isCopied)];
}

/** The same for an open folder, which then hands out those entries in place of its own. */
export function mergedDir(overlay: Overlay, folder: string, dir: fs.Dir, given: unknown): fs.Dir {
  if (!overlay.isPartlyCopied(folder)) return dir;
  const options = { withFileTypes: true, recursive: !!Object(given).recursive } as const;
  const left = mergedListing(overlay, folder, fs.readdirSync(dir.path, options), options);
  const readSync = (): unknown => left.shift() ?? null;
  const read = (done?: () => void): unknown =>
    done ? process.nextTick(done, null, readSync()) : Promise.resolve(readSync());
  async function* entries(): AsyncGenerator {
    try {
      yield* left.splice(0);
    } finally {
      await dir.close();
    }
  }
  return Object.assign(dir, { readSync, read, entries, [Symbol.asyncIterator]: entries });
}
