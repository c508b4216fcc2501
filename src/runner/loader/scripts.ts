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

/** Splits at spaces outside quotes. */
export function wordsOf(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
