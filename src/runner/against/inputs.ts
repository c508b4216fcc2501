// Each side reads its own fixtures, so a change to one passes for a change in speed.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { shownPath } from '../errors.ts';
import type { BenchFile } from '../protocol.ts';
import { readText } from '../text-file.ts';
import type { BaseTree } from './base-tree.ts';
import { SCRIPT } from './paths.ts';

const FIXTURE = /(?<![a-z])fixtures?(?![a-z])/i;

/** A warning for each changed file of data that a benchmark names. */
export function changedInputs(tree: BaseTree, files: BenchFile[]): string[] {
  const inputs = tree
    .changedFiles()
    .filter((own) => (!SCRIPT.test(own) || FIXTURE.test(own)) && existsSync(join(tree.root, own)));
  const texts = inputs.length > 0 ? files.map(({ path, code }) => code ?? readText(path)) : [];
  return inputs.flatMap((own) => {
    const name = basename(own).replace(SCRIPT, '').replace(/\W/g, '\\$&');
    const mention = new RegExp(`['"\`/]${name}(\\.\\w+|\\?raw)?['"\`]`);
    const reader = files.find((_, i) => mention.test(texts[i] as string));
    return reader
      ? `${own} has changed, and ${shownPath(reader.path)} names it. Each side has its own, so they may be timed on different inputs.`
      : [];
  });
}
