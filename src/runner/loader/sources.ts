// Reads files, compiles those that need it, and tells ES modules from CommonJS.
import { existsSync } from 'node:fs';
import { dirname, extname, isAbsolute, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { orElse } from '../../common/values/kind.ts';
import type { BenchFile, Failure } from '../protocol.ts';
import { manifestIn, readText } from '../text-file.ts';
import { type Compiled, compileAll, copyAll, JSX_IN_SCRIPTS } from './compile.ts';
import { isInstalled, isUsers, NEEDS_COMPILING } from './kinds.ts';
import type { Prepared } from './prepared.ts';
import { NO_SYNTAX, type Syntax, syntaxOf } from './syntax.ts';

const ASSIGNS_EXPORTS = /^\s*(module\.exports|exports\.[\w$]+)\b.*=/m;

export interface Source extends Omit<Prepared, 'links'> {
  syntax: Syntax;
  /** There if the code is not the file's own text. */
  map?: string;
  error?: Failure;
  /** The id that each specifier leads to. */
  targets: Map<string, string | undefined>;
}

export interface Wanted extends BenchFile {
  id: string;
}

function sourceFrom({ id, path }: Wanted, kind: Source['kind'], code = ''): Source {
  return { id, path, kind, code, syntax: code ? syntaxOf(code) : NO_SYNTAX, targets: new Map() };
}

export function packageType(folder: string): unknown {
  if (existsSync(join(folder, 'package.json'))) return manifestIn(folder).type;
  return dirname(folder) === folder ? undefined : packageType(dirname(folder));
}

/** A file that imports or exports is a module, whatever its package says. */
function isModule({ path, code, syntax, map }: Source): boolean {
  if (path.endsWith('.cjs')) return false;
  // TypeScript lets a CommonJS file use `import`.
  if (syntax.isModule) return !(map && syntax.exports.length === 0 && ASSIGNS_EXPORTS.test(code));
  const declared = !path.endsWith('.cts') && packageType(dirname(path)) === 'module';
  if (declared || extname(path).startsWith('.m') || (map && !code.trim())) return true;
  // What is left is a top-level await.
  return !isInstalled(path) && /\bawait\b/.test(code) && orElse(() => !compileFunction(code), true);
}

function scriptFrom(file: Wanted, compiled: Compiled): Source {
  if (compiled.error) return { ...sourceFrom(file, 'module'), error: compiled.error };
  const source = { ...sourceFrom(file, 'module', compiled.code), map: compiled.map };
  return isModule(source) ? source : { ...source, kind: 'commonjs' };
}

/** Plain JavaScript runs as written, unless it holds JSX or a name that the project defines. */
async function readScripts(files: Wanted[], root: string, define: Record<string, string>): Promise<Source[]> {
  const each = async (some: Wanted[], make: (some: Wanted[]) => Promise<Compiled[]>) =>
    new Map((await make(some)).map((compiled, i) => [some[i], compiled]));
  const plain = files.filter(({ path }) => !NEEDS_COMPILING.test(path));
  const written = await each(
    plain.filter(({ path }) => !existsSync(path)),
    (some) => copyAll(some, root),
  );
  for (const file of plain) if (!written.has(file)) written.set(file, { code: readText(file.path) });
  // The user's own plain files are parsed too, as esbuild says where a syntax error is and the engine doesn't.
  const own = files.filter((file) => !written.has(file) || isUsers(file.path));
  const compiled = await each(own, (some) => compileAll(some, root, { define, loader: { '': 'js' } }));
  const withJsx = await each(
    plain.filter((file) => compiled.get(file)?.error),
    (some) => compileAll(some, root, { define, loader: JSX_IN_SCRIPTS }),
  );
  return files.map((file) => {
    const text = written.get(file);
    const defines = text && !text.error && Object.keys(define).some((name) => text.code.includes(name));
    const best =
      withJsx.get(file) ?? (defines ? compiled.get(file) : undefined) ?? text ?? compiled.get(file);
    return scriptFrom(file, best as Compiled);
  });
}

const SCRIPT = /^(\.[cm]?[jt]sx?)?$/i;

/** What is no script needs no compiler. */
function asset(file: Wanted): Source | undefined {
  const { id, path } = file;
  if (!isAbsolute(path)) return sourceFrom(file, 'native');
  if (id === `${path}?raw`)
    return sourceFrom(file, 'module', `export default ${JSON.stringify(readText(path))}`);
  if (/\.(json|node)$/.test(path)) return sourceFrom(file, 'commonjs');
  if (/(?<!\.module)\.(css|scss|less)$/.test(path)) return sourceFrom(file, 'module');
  return SCRIPT.test(extname(path)) ? undefined : sourceFrom(file, 'native');
}

export async function readSources(
  files: Wanted[],
  root: string,
  define: Record<string, string>,
): Promise<Source[]> {
  const assets = files.map(asset);
  const scripts = await readScripts(
    files.filter((_, i) => !assets[i]),
    root,
    define,
  );
  return [...scripts, ...assets.filter((source) => !!source)];
}
