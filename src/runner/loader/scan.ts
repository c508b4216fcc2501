// Finds out what a file is without running it, from its text and that of the project's modules which it imports.

import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { orElse } from '../../common/values/kind.ts';
import { ADAPTED } from '../protocol/generated.ts';
import {
  isInstalled,
  manifestIn,
  memoized,
  NEEDS_COMPILING,
  pathOf,
  readText,
  SCRIPT,
  writtenAt,
} from '../protocol/paths.ts';
import { free, markFree } from './compile.ts';
import { resolveAll } from './resolve.ts';
import { syntaxOf } from './syntax.ts';

const OUR_ENTRY = 'timer-js/bench';
const OUR_GLOBALS = ['suite', 'bench', 'globalThis.suite', 'globalThis.bench'];
const VITEST_GLOBALS = ['describe', 'test', 'it', 'import.meta.vitest'];
/** A call of `require` as esbuild prints it, with its argument if that is a plain string. */
const REQUIRE = /\brequire\d*\((?:"([^"]+)"\))?/g;
const NAMES_A_TOOL = /["'](vitest|timer-js)\b/;
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

type Target = [specifier: string, path: string];

interface ModuleText {
  path: string;
  specifiers: string[];
  /** Whether it uses our own `suite` or `bench`. */
  isOwn: boolean;
  usesVitestGlobals: boolean;
  hasComputedImport: boolean;
  isNotText: boolean;
  isUnparsable: boolean;
  /** By the export conditions, the file that each specifier leads to. It is empty for one that is not found. */
  targets: Map<string, Promise<Target[]>>;
}

export interface FileScan extends Pick<ModuleText, 'isOwn' | 'isNotText' | 'isUnparsable'> {
  /** What it declares benches with. A `script` is for Benchmark.js, tinybench or mitata. */
  tool?: 'own' | 'vitest' | 'script';
  /** Some import could not be followed, so it may declare benches though no tool was found. */
  hasUnknownImport: boolean;
  /** It imports TypeScript, or our entry where the package is not installed. */
  needsHooks: boolean;
  /** The file and what it imports. */
  paths: Set<string>;
}

/** By path and time of writing, since a base's files are replaced during a run. */
const texts = new Map<string, Promise<ModuleText>>();

async function readModule(path: string): Promise<ModuleText> {
  const loader = /ts$/i.test(path) ? 'ts' : /tsx$/i.test(path) ? 'tsx' : 'jsx';
  const text = orElse(() => new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path)), undefined);
  const marked = await markFree(text ?? '', [...OUR_GLOBALS, ...VITEST_GLOBALS], loader);
  const code = marked ?? '';
  const { statements, dynamics } = syntaxOf(code);
  const required = [...code.matchAll(REQUIRE)].map(([, specifier]) => specifier);
  const specifiers = [
    ...statements.map(({ specifier }) => specifier),
    ...required.flatMap((one) => one ?? []),
  ];
  // An old script may assign to such a name without declaring it.
  const uses = (names: string[]): boolean =>
    names.some((name) => code.includes(free(name)) && !code.includes(`${free(name)} = `));
  return {
    path,
    specifiers: specifiers.filter((specifier) => !isBuiltin(specifier)),
    isOwn: specifiers.includes(OUR_ENTRY) || uses(OUR_GLOBALS),
    usesVitestGlobals: uses(VITEST_GLOBALS) && code.includes('bench'),
    hasComputedImport:
      required.includes(undefined) || dynamics.length > statements.filter((one) => one.isDynamic).length,
    targets: new Map(),
    isNotText: text === undefined,
    isUnparsable: text === undefined || marked === undefined,
  };
}

const textOf = (path: string): Promise<ModuleText> =>
  memoized(texts, `${writtenAt(path)} ${path}`, () => readModule(path));

function toolImportedBy({ specifiers }: ModuleText): FileScan['tool'] {
  if (specifiers.includes('vitest')) return 'vitest';
  return specifiers.some((name) => Object.hasOwn(ADAPTED, name.split('/')[0] as string))
    ? 'script'
    : undefined;
}

/** Many files reach the same modules, so each is resolved once. Together that takes less time than one by one. */
async function targetsOf(modules: ModuleText[], root: string, conditions: string[]): Promise<Target[]> {
  const key = String(conditions);
  const fresh = modules.filter(({ targets }) => !targets.has(key));
  const requests = fresh.flatMap(({ path, specifiers }) =>
    specifiers.map((specifier) => ({ specifier, importer: path })),
  );
  // A broken package.json or tsconfig.json is reported when the file is loaded.
  const resolving = resolveAll(requests, root, conditions).catch((): undefined[] => []);
  let start = 0;
  for (const { specifiers, targets } of fresh) {
    const from = start;
    targets.set(
      key,
      resolving.then((ids) => specifiers.map((specifier, i) => [specifier, pathOf(ids[from + i] ?? '')])),
    );
    start += specifiers.length;
  }
  return (await Promise.all(modules.map(({ targets }) => targets.get(key) ?? []))).flat();
}

/** A package's imports are not followed. Some, such as benny, are Benchmark.js underneath, and others declare benches themselves. */
function notePackage(path: string, found: FileScan): void {
  const { dependencies, peerDependencies } = manifestIn(PACKAGE_FOLDER.exec(path)?.[0] ?? path);
  const needed = { ...Object(dependencies), ...Object(peerDependencies) };
  if ('benchmark' in needed && found.tool !== 'vitest') found.tool = 'script';
  const mayDeclare = (): boolean => NAMES_A_TOOL.test(JSON.stringify(needed) + readText(path));
  found.hasUnknownImport ||= orElse(mayDeclare, true);
}

/** Follows imports a level at a time. Unless `toTheEnd` is set, it stops once another tool shows. */
export async function scanFile(
  path: string,
  root: string,
  conditions: string[],
  toTheEnd = false,
): Promise<FileScan> {
  const first = await textOf(path);
  const found: FileScan = {
    tool: toolImportedBy(first) ?? (first.usesVitestGlobals ? 'vitest' : undefined),
    isOwn: first.isOwn,
    isNotText: first.isNotText,
    isUnparsable: first.isUnparsable,
    hasUnknownImport: false,
    needsHooks: false,
    paths: new Set([path]),
  };
  for (let level = [path]; level.length > 0; ) {
    const modules = await Promise.all(level.map(textOf));
    if (!found.tool || found.tool === 'own')
      found.tool =
        modules.map(toolImportedBy).find(Boolean) ??
        (modules.some(({ isOwn }) => isOwn) ? 'own' : found.tool);
    if (found.tool && found.tool !== 'own' && !toTheEnd) break;
    found.hasUnknownImport ||= modules.some((one) => one.hasComputedImport || one.isUnparsable);
    const targets = await targetsOf(modules, root, conditions);
    level = [];
    for (const [specifier, target] of targets) {
      found.needsHooks ||= target ? NEEDS_COMPILING.test(target) : specifier === OUR_ENTRY;
      if (!target) found.hasUnknownImport = true;
      else if (isInstalled(target)) notePackage(target, found);
      else if (!found.paths.has(target) && SCRIPT.test(target) && specifier !== OUR_ENTRY) level.push(target);
      if (target) found.paths.add(target);
    }
  }
  return found;
}
