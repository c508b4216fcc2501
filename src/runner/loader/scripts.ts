// How the project runs its benchmarks, by the scripts in its package.json.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { oneLine } from '../../common/text/wording.ts';
import { Stop, shownPath } from '../errors.ts';
import { readText } from '../protocol/paths.ts';

/** From the file's folder up to its repository's. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === dirname(folder) || existsSync(join(folder, '.git'))
    ? [folder]
    : [folder, ...foldersAbove(folder)];
}

/** A broken package.json is refused, since the flags in its scripts would be lost without a word. */
export function scriptsIn(folder: string): [name: string, command: string][] {
  const path = join(folder, 'package.json');
  try {
    const { scripts } = existsSync(path) ? JSON.parse(readText(path)) : { scripts: {} };
    return Object.entries(scripts ?? {}).map(([name, command]) => [name, String(command)]);
  } catch (error) {
    throw new Stop(`${shownPath(path)} can't be read: ${oneLine((error as Error).message)}. Mend it.`, 1);
  }
}

/** Splits at spaces outside quotes. */
export function wordsOf(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
