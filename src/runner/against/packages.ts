// What a tree's manifests and lock files say.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { manifestIn } from '../text-file.ts';
import { ownPath } from './paths.ts';

/** With the package manager that writes each. A stray one of npm's is the most common, so it comes last. */
export const LOCK_FILES: Record<string, string> = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
};
const DEPENDENCY_FIELDS = [
  'dependencies',
  'devDependencies',
  'optionalDependencies',
  'resolutions',
  'overrides',
];

/** The tree's package folders, from its root. */
export function packagesIn(root: string): string[] {
  const manifests = globSync('**/package.json', { cwd: root, ignore: ['**/node_modules/**'] });
  return [...new Set(['.', ...manifests.map((path) => dirname(path))])];
}

function managerOf(folder: string): string {
  const declared = /^(npm|pnpm|yarn|bun)@/.exec(String(manifestIn(folder).packageManager))?.[1];
  const locked = Object.entries(LOCK_FILES).find(([name]) => existsSync(join(folder, name)))?.[1];
  return declared ?? locked ?? (dirname(folder) === folder ? 'npm' : managerOf(dirname(folder)));
}

/** The flags to advise, in the words of the package manager that `folder` uses. */
export function prepareFlags(folder: string): { install: string; build: string } {
  const manager = managerOf(folder);
  const install = manager === 'npm' ? 'npm ci' : `${manager} install`;
  return { install: `--prepare "${install}"`, build: `--prepare "${install} && ${manager} run build"` };
}

/** The dependencies that come from a folder or an archive of the tree itself: each one's name, and that path. */
export function localDependencies(root: string): [name: string, source: string][] {
  const packages = packagesIn(root).map((folder) => ({ folder, manifest: manifestIn(join(root, folder)) }));
  return packages.flatMap(({ folder, manifest }) =>
    [...DEPENDENCY_FIELDS.map((field) => manifest[field]), manifest.pnpm?.overrides]
      .flatMap((field) => Object.entries(field ?? {}))
      .flatMap(([name, spec]): [string, string][] => {
        const path = /^(?:file:|link:|portal:|(?=\.\.?\/))(.*)/.exec(String(spec))?.[1];
        const member = String(spec).startsWith('workspace:')
          ? packages.find((other) => other.manifest.name === name)
          : undefined;
        const source = path === undefined ? member?.folder : ownPath(root, resolve(root, folder, path));
        if (source === undefined) return [];
        // pnpm stores a copy under the package's own name, whatever its dependant calls it.
        return [name, String(manifestIn(join(root, source)).name)].map((known) => [known, source]);
      }),
  );
}
