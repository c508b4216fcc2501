// Reads files, has those compiled that need it, and tells ES modules from CommonJS.
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import type { Failure } from '../protocol/messages.ts';
import { parsesAsCommonJs, readText } from '../protocol/paths.ts';
import { copyAll, free, markFree } from './compile.ts';
import { NO_SYNTAX, type Syntax, syntaxOf } from './syntax.ts';
import type { Compiled, Dialect, Toolchain, Wanted } from './toolchain.ts';
import { isModuleByName } from './tsconfig.ts';

const COMMONJS_NAMES = ['require', 'module', '__dirname', '__filename'];
const EXPORTS = ['module.exports', 'exports'];
const MENTIONS_COMMONJS = RegExp(`\\b(${[...COMMONJS_NAMES, 'exports'].join('|')})\\b`);

export interface Source extends Wanted {
  code: string;
  /** `commonjs` is whatever `require` loads, JSON too. `other` is the engine's business alone. */
  kind: 'module' | 'commonjs' | 'other';
  syntax: Syntax;
  /** Only a file that we compile has one. Any other is read just to see what it exports. */
  dialect?: Dialect;
  map?: string;
  error?: Failure;
  /** The names of CommonJS's that a module uses and is given. */
  borrowed: string[];
  /** The id that each specifier leads to. */
  targets: Map<string, string | undefined>;
  /** Names that are imported from a module, and can only come from CommonJS whose exports it passes on. */
  demanded: Set<string>;
}

const sourceOf = (file: Wanted, kind: Source['kind'], code = '', syntax = NO_SYNTAX): Source => ({
  ...{ ...file, kind, code, syntax },
  ...{ borrowed: [], targets: new Map(), demanded: new Set() },
});

async function asNodeReads(file: Wanted): Promise<Source> {
  const { path } = file;
  if (isBuiltin(path) || /\.(json|node)$/.test(path)) return sourceOf(file, 'commonjs');
  if (!/\.[cm]?js$/.test(path)) return sourceOf(file, 'other');
  const code: string | undefined = existsSync(path)
    ? readText(path)
    : Object((await copyAll([file]))[0]).code;
  if (code === undefined) return sourceOf(file, 'other');
  const syntax = syntaxOf(code);
  const isModule = isModuleByName(path) || (syntax.isModule && !path.endsWith('.cjs'));
  return isModule ? sourceOf(file, 'module', code, syntax) : sourceOf(file, 'commonjs', code);
}

export async function compiledSource(file: Wanted, compiled: Compiled, dialect: Dialect): Promise<Source> {
  if (compiled.error) return { ...sourceOf(file, 'module'), dialect, error: compiled.error };
  const { code, map } = compiled;
  const source = { ...sourceOf(file, 'commonjs', code, syntaxOf(code)), map, dialect };
  if (dialect.commonJs || /\.cjs$/i.test(file.path)) return source;
  const marked =
    (MENTIONS_COMMONJS.test(code) && (await markFree(code, [...COMMONJS_NAMES, ...EXPORTS]))) || '';
  const { isModule, exports } = source.syntax;
  // TypeScript lets a CommonJS file use `import`.
  if (exports.length === 0 && EXPORTS.some((name) => marked.includes(free(name)))) return source;
  if (!isModule && code.trim() && !isModuleByName(file.path) && parsesAsCommonJs(code)) return source;
  const borrowed = COMMONJS_NAMES.filter((name) => dialect.borrows && marked.includes(free(name)));
  return { ...source, kind: 'module', borrowed };
}

export async function readSources(files: Wanted[], toolchain: Toolchain): Promise<Source[]> {
  const onDisk = files.filter(({ id }) => !isBuiltin(id));
  const compiled = new Map((await toolchain.compile(onDisk)).map((result, i) => [onDisk[i], result]));
  return Promise.all(
    files.map((file) => {
      const result = compiled.get(file);
      return result ? compiledSource(file, result, toolchain.dialectOf(file)) : asNodeReads(file);
    }),
  );
}
