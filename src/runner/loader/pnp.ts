// Yarn's Plug'n'Play, where a manifest stands in for node_modules.
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readText } from '../protocol/paths.ts';
import { foldersAbove } from './scripts.ts';

const MANIFEST = '.pnp.cjs';
const LOADER = '.pnp.loader.mjs';
const YARNS_OPTIONS = /--(require|experimental-loader) ("[^"]*|\S*)\.pnp\.(cjs"?|loader\.mjs"?)/g;
/** A package with peers, at a path that says how far to go up from the folder that holds `__virtual__`. */
const VIRTUAL = /^(.*)\/__virtual__\/([^/]+)\/(\d+)\/(.*)$/;

export const optionsWithoutPnp = (): string | undefined =>
  process.env.NODE_OPTIONS?.replace(YARNS_OPTIONS, '');

/** Each tree gets its own manifest, whether or not Yarn started us. */
export function pnpFor(cwd: string): { args: string[]; env: Record<string, string | undefined> } {
  const manifest = foldersAbove(join(cwd, MANIFEST))
    .map((folder) => join(folder, MANIFEST))
    .find(existsSync);
  if (!manifest) return { args: [], env: {} };
  const loader = join(dirname(manifest), LOADER);
  const forModules = ['--experimental-loader', pathToFileURL(loader).href, '--no-warnings'];
  return {
    args: ['--require', manifest, ...(existsSync(loader) ? forModules : [])],
    env: { NODE_OPTIONS: optionsWithoutPnp() },
  };
}

/** Gives the base a manifest that leads to the same packages, and to its own workspaces. */
export function lendManifest(headRoot: string, baseRoot: string): void {
  const moved = (location: string, from: string): string => {
    const isWorkspace =
      !/(^|\/)node_modules\//.test(location) &&
      !relative(headRoot, resolve(headRoot, from, location)).startsWith('..');
    if (isWorkspace) return location;
    return `${relative(join(baseRoot, from), resolve(headRoot, from, location)).replaceAll(sep, '/')}/`;
  };
  const relocate = (location: string): string => {
    const [, holder, hash, depth, rest] = VIRTUAL.exec(location) ?? [];
    if (!holder) return moved(location, '.');
    const target = moved('../'.repeat(Number(depth)) + rest, holder);
    const inner = target.replace(/^(\.\.\/)*/, '');
    return `${holder}/__virtual__/${hash}/${(target.length - inner.length) / 3}/${inner}`;
  };
  for (const name of [MANIFEST, LOADER, '.pnp.data.json']) {
    if (!existsSync(join(headRoot, name)) || existsSync(join(baseRoot, name))) continue;
    const text = readText(join(headRoot, name)).replace(/(?<="packageLocation": ?")[^"]+/g, relocate);
    writeFileSync(join(baseRoot, name), text);
  }
}
