// What a tree's manifests and lock files say.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { globSync } from 'tinyglobby';
import { orElse } from '../../common/values/kind.ts';
import { manifestIn } from '../protocol/paths.ts';

/** With the package manager that writes each. A stray one of npm's is the most common, so it comes last. */
export const LOCK_FILES: Record<string, string> = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
};
/** What each leaves in the folder that it was run in, and in no workspace below. */
const INSTALL_RECORDS: Record<string, string> = {
  'node_modules/.modules.yaml': 'pnpm',
  'node_modules/.yarn-state.yml': 'yarn',
  'node_modules/.yarn-integrity': 'yarn',
  '.pnp.cjs': 'yarn',
  'node_modules/.package-lock.json': 'npm',
};

const managerBy = (folder: string): string | undefined =>
  Object.entries({ ...LOCK_FILES, ...INSTALL_RECORDS }).find(([name]) => existsSync(join(folder, name)))?.[1];

/** Whether packages are installed for it alone, and not by a workspace above. */
export const isInstallRoot = (folder: string): boolean => !!managerBy(folder);

/** The tree's package folders, from its root. */
export function packagesIn(root: string): string[] {
  const manifests = globSync('**/package.json', { cwd: root, ignore: ['**/node_modules/**'] });
  return [...new Set(['.', ...manifests.map((path) => normalize(dirname(path)))])];
}

/** As a manifest names it, for Corepack or in `devEngines`, which may have a list. */
function managerNamedIn(folder: string): string | undefined {
  const { packageManager, devEngines } = manifestIn(folder);
  const [engine] = [Object(devEngines).packageManager].flat();
  return /^(npm|pnpm|yarn|bun)(?=@|$)/.exec(String(packageManager ?? engine?.name))?.[0];
}

/** That of the first of the folders that says, or else of those above the last. */
export function managerOf(...folders: string[]): string {
  const [known] = folders.flatMap((folder) => managerNamedIn(folder) ?? managerBy(folder) ?? []);
  const last = folders.at(-1) as string;
  return known ?? (dirname(last) === last ? 'npm' : managerOf(dirname(last)));
}

/** A build may leave a node_modules that holds only its cache. */
export const hasPackages = (folder: string): boolean =>
  existsSync(join(folder, '.pnp.cjs')) ||
  orElse(() => readdirSync(join(folder, 'node_modules')), []).some((name) => !name.startsWith('.'));

/** Each name, with the version or place that is asked for. */
export function dependenciesOf(folder: string): [name: string, spec: unknown][] {
  const manifest = manifestIn(folder);
  const fields = ['dependencies', 'devDependencies', 'optionalDependencies', 'resolutions', 'overrides'];
  return [...fields.map((field) => manifest[field]), manifest.pnpm?.overrides].flatMap((field) =>
    Object.entries(field ?? {}),
  );
}

/** The flags to advise, in the words of the package manager that `folder` uses. */
export function prepareFlags(folder: string): { install: string; build: string } {
  const manager = managerOf(folder);
  const install = manager === 'npm' ? 'npm ci' : `${manager} install`;
  return { install: `--prepare "${install}"`, build: `--prepare "${install} && ${manager} run build"` };
}
