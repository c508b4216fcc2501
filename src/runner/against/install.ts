// Where the two versions depend on different packages, and how a tree gets its own.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { manifestIn } from '../protocol/paths.ts';
import type { Print } from '../terminal.ts';
import { runQuietly } from './command.ts';
import { dependenciesOf, hasPackages, isInstallRoot, LOCK_FILES, managerOf } from './packages.ts';
import { foldersUp, ownPath, within } from './paths.ts';
import type { Tree } from './tree.ts';

/** Each follows the lock file, and does not fail where that lags behind the manifest. */
const COMMANDS: Record<string, string> = {
  npm: 'npm install --no-audit --no-fund',
  pnpm: 'pnpm install --no-frozen-lockfile',
};

const holds = (folder: string, own: string): boolean => within(folder, own) !== undefined;

/** The sources of the packages of the tree's own that are installed for `folder` as copies, and not as links. */
function copiedInto(folder: string, packages: string[], root: string): string[] {
  return dependenciesOf(join(root, folder)).flatMap(([name, spec]) => {
    const path = /^(?:file:|(?=\.\.?\/))(.*)/.exec(String(spec))?.[1];
    if (path === undefined && !String(spec).startsWith('workspace:')) return [];
    const installed = foldersUp(folder)
      .map((above) => join(root, above, 'node_modules', name))
      .find(existsSync);
    if (installed ? ownPath(root, realpathSync.native(installed)) !== undefined : path === undefined)
      return [];
    return (
      (path === undefined
        ? packages.find((other) => manifestIn(join(root, other)).name === name)
        : ownPath(root, resolve(root, folder, path))) ?? []
    );
  });
}

/** The folders that need an install, each with a file that shows it. All paths are from the root. */
export function installsFor(
  base: Tree,
  packages: string[],
  changed: string[],
  used: string[],
): Map<string, string> {
  const { root, headRoot } = base;
  const installs = new Map<string, string>();
  const needed = new Set(used.flatMap((own) => foldersUp(dirname(own))));
  for (const folder of packages.filter((one) => needed.has(one))) {
    const [now, before] = [headRoot, root].map((tree) => JSON.stringify(dependenciesOf(join(tree, folder))));
    const manifest = join(folder, 'package.json');
    const locks = Object.keys(LOCK_FILES).map((name) => join(folder, name));
    // patch-package changes what is installed, with no trace in a lock file.
    const sources = [join(folder, 'patches'), ...copiedInto(folder, packages, headRoot)];
    const cause =
      locks.find((own) => base.has(own) && changed.includes(own)) ??
      (base.has(manifest) && now !== before
        ? manifest
        : changed.find((own) => sources.some((source) => holds(source, own))));
    const home = installRootOf(base, folder);
    // Packages that are committed are the base's own already.
    if (cause && !installs.has(home) && !hasPackages(join(root, home))) installs.set(home, cause);
  }
  return installs;
}

export const installRootOf = ({ root, headRoot }: Tree, folder: string): string =>
  foldersUp(folder).find((one) => [root, headRoot].some((tree) => isInstallRoot(join(tree, one)))) ?? '.';

/** For an installed file. A package may ship a lock file of its own. */
export const installRootHolding = (tree: Tree, own: string): string =>
  installRootOf(tree, dirname(`${own.split('node_modules')[0]}node_modules`));

/** Returns how it failed, if it did. */
export async function install(tree: Tree, folder: string, print: Print): Promise<string | undefined> {
  const [here, there] = [join(tree.root, folder), join(tree.headRoot, folder)];
  if (!tree.has(join(folder, 'package.json'))) return 'it has no package.json';
  // It may hold the address of a registry, and is then ignored.
  if (existsSync(join(there, '.npmrc')) && !existsSync(join(here, '.npmrc')))
    tree.adopt({ path: join(there, '.npmrc') });
  const manager = managerOf(here, there);
  return runQuietly(COMMANDS[manager] ?? `${manager} install`, here, print);
}
