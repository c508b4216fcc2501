// The flags that the project's bench script gives to Node, since they can change a figure many times over.

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { detectEngine } from '../../common/host/engine.ts';
import { orElse } from '../../common/values/kind.ts';
import { NEEDS_COMPILING } from '../protocol/paths.ts';
import { foldersAbove, scriptsIn, wordsOf } from './scripts.ts';

const SHORT_NAMES: Record<string, string> = {
  '-r': '--require',
  '-C': '--conditions',
  '--expose_gc': '--expose-gc',
};
const RUNTIME = /^(node|tsx|bun)$/;
export const PRELOAD_FLAG = /^(--(?:require|import|(?:experimental-)?loader))=(.*)/;
/** These would run something else, wait for a debugger, write logs into the project or lock the worker out. The last two are tsx's own. */
const NOT_FOR_TIMING =
  /^(-\w$|--(eval|print|run|test|watch|inspect|prof|cpu-prof|heap-prof|log|perf|trace|(experimental-)?permission|allow-(?!natives)|tsconfig|no-cache)\b)/;
/** The runner compiles TypeScript itself, on any Node. */
const TYPESCRIPT_LOADER =
  /^--\S+-types$|=(tsx|ts-node|tsm|jiti|sucrase|esbuild-register|@swc-node|@oxc-node)(\/|$)/;

/** Every runtime knows these, and they are all that a file gets which the script does not run with Node. */
export const isPortable = (flag: string): boolean => /^--(expose-gc$|conditions=)/.test(flag);

/** Flags that name a tree's own files or conditions. Under `--against`, each side keeps its own. */
export const isForLoading = (flag: string): boolean =>
  PRELOAD_FLAG.test(flag) || /^--(conditions|env-file)/.test(flag);

let flagsWithValues: Set<string> | undefined;

/** Whether the next word is the flag's value, and not the script. Node's help lists such flags as `--a, --b=...`. */
function takesValue(flag: string): boolean {
  if (!flagsWithValues) {
    const node = detectEngine().engine === 'Node' ? process.execPath : 'node';
    const help = String(spawnSync(node, ['--help']).stdout);
    flagsWithValues = new Set(help.match(/--[\w-]+(?=(, --[\w-]+)*=)/g)).add('--tsconfig');
  }
  return flagsWithValues.has(flag);
}

/** As the shell fills in `$A`, `${A}` and `${A:-default}`. Workers inherit the present NODE_OPTIONS anyway. */
const withVariables = (command: string): string =>
  command.replace(
    /\$(\w+)|\$\{(\w+)(?::?-([^}]*))?\}/g,
    (_, bare, name = bare, fallback = '') => (name !== 'NODE_OPTIONS' && process.env[name]) || fallback,
  );

/** The flags up to the first word that is none, each as one word. */
export function leadingFlags([word = '', ...rest]: string[]): string[] {
  if (!/^-(?!-$)/.test(word)) return [];
  const flag = SHORT_NAMES[word] ?? word;
  return takesValue(flag)
    ? [`${flag}=${rest[0]}`, ...leadingFlags(rest.slice(1))]
    : [flag, ...leadingFlags(rest)];
}

function flagsOf(words: string[]): string[] {
  const options = words.flatMap((word) => wordsOf(/^NODE_OPTIONS=(.*)/.exec(word)?.[1] ?? ''));
  const at = words.findIndex((word) => RUNTIME.test(word));
  const own = at < 0 ? [] : leadingFlags(words.slice(at + 1));
  return [...leadingFlags(options), ...(words[at] === 'bun' ? own.filter(isPortable) : own)];
}

/** The script runs in its package's folder, and a worker may not. */
function fromAnywhere(flag: string, folder: string): string {
  const [, name, specifier = ''] = PRELOAD_FLAG.exec(flag) ?? [];
  const path = name && orElse(() => createRequire(join(folder, 'package.json')).resolve(specifier), '');
  if (path) return `${name}=${name === '--require' ? path : pathToFileURL(path)}`;
  return flag.replace(/(?<=^--env-file[\w-]*=).*/, (file) => resolve(folder, file));
}

/** From the command that names the file, in any script with "bench" in its name. Or else from the last one of `bench` that has flags. */
export function scriptFlagsFor(path: string): string[] {
  const commands = foldersAbove(path).flatMap((folder) =>
    scriptsIn(folder)
      .filter(([name]) => /bench/i.test(name))
      .flatMap(([name, script]) =>
        script
          .split(/&&|\|\||[;|]/)
          .reverse()
          .map((text) => ({
            folder,
            isMain: /^bench(marks?)?$/.test(name),
            words: wordsOf(withVariables(text)),
          })),
      ),
  );
  const main = commands.filter(({ isMain }) => isMain);
  const command =
    [...main, ...commands].find(
      ({ folder, words }) =>
        words.some((word) => resolve(folder, word) === path) && words.some((word) => RUNTIME.test(word)),
    ) ?? main.find(({ folder, words }) => folder === main[0]?.folder && flagsOf(words).length > 0);
  const exposesGc = commands.some(({ words }) => /--expose[-_]gc/.test(words.join()));
  const flags = flagsOf(command?.words ?? []).filter(
    (flag) => !NOT_FOR_TIMING.test(flag) && !(NEEDS_COMPILING.test(path) && TYPESCRIPT_LOADER.test(flag)),
  );
  return [
    ...new Set([
      ...flags.map((flag) => fromAnywhere(flag, command?.folder ?? '.')),
      ...(exposesGc ? ['--expose-gc'] : []),
    ]),
  ];
}
