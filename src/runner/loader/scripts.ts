// How the project runs its benchmarks, by the scripts in its package.json.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { manifestIn } from '../protocol/paths.ts';

/** From the file's folder up to its repository's. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === dirname(folder) || existsSync(join(folder, '.git'))
    ? [folder]
    : [folder, ...foldersAbove(folder)];
}

export const scriptsIn = (folder: string): [name: string, command: string][] =>
  Object.entries(manifestIn(folder).scripts ?? {}).map(([name, command]) => [name, String(command)]);

const conditionsIn = (command: string): string[] =>
  [...command.matchAll(/(?:--conditions[= ]|(?<=\b(?:node|tsx) (?:\S+ )*|^)-C )["']?([^\s"']+)/g)].map(
    ([, name]) => name as string,
  );

/** Any bench script may expose `gc`. Conditions choose between builds, so only the main one's count. */
export function flagsAbove(path: string): { exposesGc: boolean; conditions: string[] } {
  const scripts = foldersAbove(path).flatMap(scriptsIn);
  return {
    exposesGc: scripts.some((script) => /bench/i.test(String(script)) && /--expose[-_]gc/.test(script[1])),
    conditions: conditionsIn(scripts.find(([name]) => /^bench(marks?)?$/.test(name))?.[1] ?? ''),
  };
}
