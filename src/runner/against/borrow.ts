// Lends the base tree the present node_modules.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';

const LOCK_FILES = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'yarn.lock',
  'pnpm-lock.yaml',
  'bun.lock',
  'bun.lockb',
];

/** The path from `root` to a file of the tree's own, or nothing for one outside it or installed in it. */
export function ownPath(root: string, path: string): string | undefined {
  const inside = relative(root, path);
  return isAbsolute(inside) || /^\.\.([\\/]|$)|(^|[\\/])node_modules([\\/]|$)/.test(inside)
    ? undefined
    : inside;
}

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

/** The tree's package folders, from its root. */
function packagesIn(root: string): string[] {
  return [
    ...new Set([
      '.',
      ...globSync('**/package.json', { cwd: root, ignore: ['**/node_modules/**'] }).map((path) =>
        dirname(path),
      ),
    ]),
  ];
}

/** Gives each package what it has in the working tree. Returns the lock files that differ. */
export function borrowAll(headRoot: string, baseRoot: string): string[] {
  const contentOf = (path: string): string =>
    existsSync(path) ? readFileSync(path, 'latin1').replaceAll('\r', '') : '';
  return packagesIn(baseRoot).flatMap((folder) => {
    const installed = join(baseRoot, folder, 'node_modules');
    if (existsSync(installed)) return [];
    linkPackages(join(headRoot, folder, 'node_modules'), installed, headRoot, baseRoot);
    return LOCK_FILES.map((name) => join(folder, name)).filter(
      (file) => contentOf(join(headRoot, file)) !== contentOf(join(baseRoot, file)),
    );
  });
}
