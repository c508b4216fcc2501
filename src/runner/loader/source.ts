// Finds and prepares users' modules, file by file: bundling would break import.meta.url, __dirname and addons.
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import type { BuildOptions } from 'esbuild';
import { readText } from '../text-file.ts';

export const TYPESCRIPT = /\.([cm]?ts|[jt]sx)$/;
const GUESSED = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.json'];

/** Where `timer-js/bench` leads, so that the package need not be installed beside the file. */
export function ownEntry(specifier: string, extension: '.js' | '.cjs'): string | undefined {
  return specifier === 'timer-js/bench'
    ? fileURLToPath(new URL(`../bench${extension}`, import.meta.url))
    : undefined;
}

export const isUsers = (path: string): boolean => !/[\\/]node_modules[\\/]/.test(path);

/** What TypeScript would take a path for, when there is no such file. */
export function guessFile(path: string): string | undefined {
  const candidates = [
    path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    path.replace(/\.js$/, '.tsx'),
    ...GUESSED.map((extension) => path + extension),
    ...GUESSED.map((extension) => join(path, `index${extension}`)),
  ];
  return candidates.find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
}

/** Loaded on first use, as plain JavaScript never needs it. */
export function esbuild(): typeof import('esbuild') {
  return createRequire(import.meta.url)('esbuild');
}

/** Only strips types. No names are kept and no syntax that this Node knows is lowered, so the code runs as written. */
export function transformOptions(path: string, inlineCode?: string): BuildOptions & { write: false } {
  // Only an entry point gets its tsconfig.json read.
  const input =
    inlineCode === undefined
      ? { entryPoints: [path] }
      : { stdin: { contents: inlineCode, sourcefile: path, loader: 'ts' as const } };
  return {
    ...input,
    outdir: dirname(path),
    target: `node${process.versions.node}`,
    sourcemap: 'inline',
    sourcesContent: false,
    write: false,
    logLevel: 'silent',
  };
}

function packageType(folder: string): unknown {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return JSON.parse(readText(manifest)).type;
  return dirname(folder) === folder ? undefined : packageType(dirname(folder));
}

/** Where neither the extension nor the package says, the code does. */
export function isModule(path: string, code: string): boolean {
  const extension = extname(path);
  if (extension === '.cjs') return false;
  if (extension.startsWith('.m') || (extension !== '.cts' && packageType(dirname(path)) === 'module'))
    return true;
  // TypeScript for CommonJS mixes import with its globals.
  if (
    TYPESCRIPT.test(path) &&
    /\b(__dirname|__filename|require\(|module\.exports)/.test(code) &&
    !/\bimport\.meta\b/.test(code)
  )
    return false;
  try {
    compileFunction(code);
    return false;
  } catch {
    return true;
  }
}
