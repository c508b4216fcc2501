// Compiles files one by one, so that each stays a module of its own. In a bundle a `const` becomes a `var`, an imported
// enum a literal and a namespace an object of getters, all of which move timings.
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import type { BuildFailure, BuildOptions, Loader, Message } from 'esbuild';
import { describeError } from '../../common/values/error.ts';
import { failure } from '../errors.ts';
import type { BenchFile, Failure } from '../protocol/messages.ts';
import type { Compiled } from './toolchain.ts';

const FREE = '$free$';

/** Loaded on first use, as many runs never need it. */
export function esbuild(): typeof import('esbuild') {
  return createRequire(import.meta.url)('esbuild');
}

function failureOf({ text, location }: Message, root: string): Failure {
  const stack = location
    ? `    at ${resolve(root, location.file)}:${location.line}:${location.column + 1}`
    : '';
  return failure(text, stack, text.startsWith('Could not resolve') ? 'Error' : 'SyntaxError');
}

export function buildFailure(thrown: unknown, root: string): Failure {
  const [first] = (thrown as BuildFailure).errors ?? [];
  return first ? failureOf(first, root) : describeError(thrown);
}

async function buildEach(files: BenchFile[], root: string, options: BuildOptions): Promise<Compiled[]> {
  const [first] = files;
  if (!first) return [];
  const loader = first.path.endsWith('x') ? 'tsx' : 'ts';
  const input: BuildOptions =
    first.code === undefined
      ? { entryPoints: files.map(({ path }, i) => ({ in: path, out: String(i) })), outdir: root }
      : { stdin: { contents: first.code, sourcefile: first.path, loader }, outfile: '0.js' };
  try {
    const { outputFiles } = await esbuild().build({
      ...input,
      absWorkingDir: root,
      // For a browser, esbuild would fill in NODE_ENV.
      platform: 'node',
      target: `node${process.versions.node}`,
      sourcemap: 'external',
      sourcesContent: false,
      logLevel: 'silent',
      ...options,
      write: false,
    });
    const texts = new Map(
      outputFiles.map(({ path, text }) => [basename(path).replace(/\.[^.]+/, ''), text] as const),
    );
    return files.map((_, i) => ({ code: texts.get(`${i}`) ?? '', map: texts.get(`${i}.map`) }));
  } catch (thrown) {
    const { errors } = thrown as BuildFailure;
    if (!errors?.[0]) throw thrown;
    const own = files.map(({ path }) =>
      errors.find(({ location }) => location && resolve(root, location.file) === path),
    );
    // An error that is in none of them, such as one in tsconfig.json, fails them all.
    const common = own.some(Boolean) ? undefined : errors[0];
    const others = await buildEach(common ? [] : files.filter((_, i) => !own[i]), root, options);
    return own.map((error = common) =>
      error ? { error: failureOf(error, root) } : (others.shift() as Compiled),
    );
  }
}

/** With no `React` at hand, the project leaves JSX to a framework, and those use the automatic runtime. */
const lacksReact = (code: string): boolean =>
  /@__PURE__ \*\/ React\.createElement\(/.test(code) && !/\bReact\b(?!\.)/.test(code);

/** Strips types and compiles JSX. Nothing that the engine knows is lowered. A file with `code` must come alone. */
export async function compileAll(
  files: BenchFile[],
  root: string,
  options: BuildOptions,
): Promise<Compiled[]> {
  const all = await buildEach(files, root, options);
  const again = all.map((compiled) => !compiled.error && lacksReact(compiled.code));
  const automatic = await buildEach(
    files.filter((_, i) => again[i]),
    root,
    { ...options, jsx: 'automatic' },
  );
  return all.map((compiled, i) => (again[i] ? (automatic.shift() as Compiled) : compiled));
}

/** The code with a mark on each use of one of `names` that it does not declare. Nothing if it can't be parsed. */
export async function markFree(
  code: string,
  names: string[],
  loader: Loader = 'js',
): Promise<string | undefined> {
  const define = Object.fromEntries(names.map((name) => [name, free(name)]));
  // Without this setting, a decorator on a parameter is a syntax error.
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  const result = await esbuild()
    .transform(code, { define, loader, tsconfigRaw, logLevel: 'silent' })
    .catch(() => undefined);
  return result?.code;
}

export const free = (name: string): string => `${FREE}${name.replaceAll('.', '_')}$`;

/** Reads files that only esbuild can see: those in Yarn's archives. */
export function copyAll(files: BenchFile[]): Promise<Compiled[]> {
  return buildEach(files, process.cwd(), {
    loader: { '.js': 'copy', '.mjs': 'copy', '.cjs': 'copy' },
    sourcemap: false,
  });
}
