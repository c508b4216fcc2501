// Lends the base tree the present node_modules.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import { lendManifest } from '../loader/pnp.ts';
import { LOCK_FILES, packagesIn } from './packages.ts';
import { ownPath } from './paths.ts';

/** A link for each package. A workspace's links lead into the working tree, and are turned to the base's. */
export function linkPackages(from: string, to: string, headRoot: string, baseRoot: string): void {
  if (!existsSync(from) || existsSync(to)) return;
  mkdirSync(to);
  for (const name of readdirSync(from)) {
    const source = join(from, name);
    if (name.startsWith('@')) linkPackages(source, join(to, name), headRoot, baseRoot);
    else if (existsSync(source) && !/^\.(?!bin$)/.test(name)) {
      const own = ownPath(headRoot, realpathSync(source));
      symlinkSync(own === undefined ? source : join(baseRoot, own), join(to, name), 'junction');
    }
  }
}

const contentOf = (path: string): string =>
  orElse(() => readFileSync(path, 'latin1').replaceAll('\r', ''), '');

export const differs = (file: string, headRoot: string, baseRoot: string): boolean =>
  contentOf(join(headRoot, file)) !== contentOf(join(baseRoot, file));

/** Gives each package what it has in the working tree. Returns the lock files that differ. */
export function borrowAll(headRoot: string, baseRoot: string): string[] {
  return packagesIn(baseRoot).flatMap((folder) => {
    lendManifest(join(headRoot, folder), join(baseRoot, folder));
    const installed = join(baseRoot, folder, 'node_modules');
    if (existsSync(installed)) return [];
    linkPackages(join(headRoot, folder, 'node_modules'), installed, headRoot, baseRoot);
    return Object.keys(LOCK_FILES)
      .map((name) => join(folder, name))
      .filter((file) => differs(file, headRoot, baseRoot));
  });
}
