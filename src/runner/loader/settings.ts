// What a project says about loading a benchmark file: its vitest config, and the flags in its scripts.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import { located, shownPath } from '../errors.ts';
import type { Host } from '../hosts/host.ts';
import { supervise } from '../hosts/supervise.ts';
import type { BenchFile, Failure } from '../protocol.ts';
import { manifestIn, readText } from '../text-file.ts';
import { ownFile } from './kinds.ts';

export interface Alias {
  pattern: string;
  flags: string;
  to: string;
}

export interface ProjectSettings {
  /** Whether the file is vitest's. For any other, an alias counts only where nothing else is found. */
  underVitest: boolean;
  aliases: Alias[];
  /** Names, and the code that replaces each. */
  define: Record<string, string>;
  conditions: string[];
  setupFiles: string[];
  env: Record<string, string>;
  environment: string;
  exposesGc: boolean;
  /** Why the config could not be read. */
  error?: Failure;
}

export const PLAIN: ProjectSettings = {
  underVitest: false,
  aliases: [],
  define: {},
  conditions: [],
  setupFiles: [],
  env: {},
  environment: 'node',
  exposesGc: false,
};

const CONFIGS = ['vitest', 'vite'].flatMap((tool) =>
  ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `${tool}.config.${extension}`),
);
/** A config is run only if it may say something that we use, or takes parts from another file. */
const [FOR_ALL, FOR_VITEST] = [
  /alias|\bdefine\b|from ['"]\.(?!.*\.json)/,
  /conditions|setupFiles|\benv(ironment)?\s*:/,
];

const textOf = (path = ''): string => orElse(() => readText(path), '');

const scriptsIn = (folder: string): string[] => Object.values(manifestIn(folder).scripts ?? {}).map(String);

/** From the file's folder up to its repository's. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === dirname(folder) || existsSync(join(folder, '.git'))
    ? [folder]
    : [folder, ...foldersAbove(folder)];
}

function configsIn(folder: string): { config: string; folder: string }[] {
  const named = scriptsIn(folder).flatMap(
    (script) => /vitest bench\b.* (?:--config|-c)[= ](\S+)/.exec(script)?.[1] ?? [],
  );
  return [...named, ...CONFIGS]
    .map((name) => ({ config: resolve(folder, name), folder }))
    .filter(({ config }) => existsSync(config));
}

/** Files with equal ones get the same settings, and so can share a worker. */
export function originOf({ path, code }: BenchFile): string {
  const folders = foldersAbove(path);
  const { config, folder } = folders.flatMap(configsIn)[0] ?? {};
  const [text, configText] = [code ?? textOf(path), textOf(config)];
  const underVitest =
    /['"]vitest['"]/.test(text) ||
    (/\bglobals:\s*true/.test(configText) && /\b(describe|test|it)[.(]/.test(text));
  const commands = [
    ...folders.flatMap(scriptsIn).filter((script) => /bench/i.test(script)),
    underVitest && configText,
  ];
  return JSON.stringify({ config, folder, underVitest, exposesGc: /--expose[-_]gc/.test(commands.join()) });
}

/** `host` runs the config, in a process of its own. */
export async function settingsOf(origin: string, host: Host): Promise<ProjectSettings> {
  const { config, folder, underVitest, exposesGc } = JSON.parse(origin);
  const plain: ProjectSettings = { ...PLAIN, underVitest, exposesGc };
  if (!FOR_ALL.test(textOf(config)) && !(underVitest && FOR_VITEST.test(textOf(config)))) return plain;
  const [from, adapter, root] = [config, ownFile('adapters/vitest-config.js'), folder].map((path) =>
    JSON.stringify(path),
  );
  const code = `import config from ${from}; import { settingsFrom } from ${adapter};
    export default await settingsFrom(config, ${root});`;
  const { value, failed } = await supervise(host, {
    kind: 'read',
    files: [{ path: `${config}.reader.mts`, code }],
  });
  if (failed) {
    const { message, ...rest } = located(failed.error);
    return underVitest
      ? { ...plain, error: { ...rest, stack: '', message: `In ${shownPath(config)}: ${message}` } }
      : plain;
  }
  const settings = { ...plain, ...(value as Partial<ProjectSettings>) };
  // What would work without the config works as it is.
  const define = Object.fromEntries(
    Object.entries(settings.define).filter(([name]) => !name.startsWith('process.')),
  );
  return underVitest ? settings : { ...plain, aliases: settings.aliases, define };
}

export function aliased(specifier: string, { aliases }: ProjectSettings): string | undefined {
  const alias = aliases.find(({ pattern, flags }) => new RegExp(pattern, flags).test(specifier));
  return alias && specifier.replace(new RegExp(alias.pattern, alias.flags), alias.to);
}
