// Bundles a benchmark file for a page, and leads errors back to the user's own lines.
import { SourceMap } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { BuildFailure, BuildOptions } from 'esbuild';
import { failure } from '../errors.ts';
import type { BenchFile, Failure } from '../protocol.ts';
import { esbuild, ownEntry } from './source.ts';

export interface Bundle {
  code: string;
  inputs: string[];
  /** `file:line:column` for a position in the bundle. */
  placeOf(line: number, column: number): string | undefined;
}

function optionsFor({ path, code }: BenchFile): BuildOptions & { write: false } {
  const input =
    code === undefined
      ? { entryPoints: [path] }
      : { stdin: { contents: code, sourcefile: path, resolveDir: dirname(path), loader: 'ts' as const } };
  return { ...input, bundle: true, format: 'esm', write: false, logLevel: 'silent', outfile: 'bundle.js' };
}

export function buildFailure(thrown: unknown, advice = ''): Failure {
  const [first] = (thrown as BuildFailure).errors ?? [];
  if (!first) return failure(String(thrown));
  const { text, location } = first;
  const stack = location ? `    at ${resolve(location.file)}:${location.line}:${location.column + 1}` : '';
  const unresolved = text.startsWith('Could not resolve');
  return failure(unresolved ? text + advice : text, stack, unresolved ? 'Error' : 'SyntaxError');
}

export async function bundleForPage(file: BenchFile): Promise<Bundle> {
  const { outputFiles, metafile } = await esbuild().build({
    ...optionsFor(file),
    sourcemap: 'external',
    sourcesContent: false,
    metafile: true,
    // Work whose result is unused may be just what is being timed.
    treeShaking: false,
    alias: { 'timer-js/bench': ownEntry('timer-js/bench', '.js') as string },
  });
  const textOf = (extension: string): string =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  const map = new SourceMap(JSON.parse(textOf('.js.map')));
  return {
    code: textOf('.js'),
    inputs: Object.keys(metafile.inputs).map((path) => resolve(path)),
    placeOf(line, column) {
      const entry = map.findEntry(line - 1, column - 1);
      if (!('originalSource' in entry)) return undefined;
      return `${resolve(decodeURI(entry.originalSource))}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    },
  };
}

/** Node doesn't say where an imported module's syntax error or bad import is. A bundler does. */
export async function locateLoadError(file: BenchFile, error: Failure): Promise<Failure> {
  if (error.name !== 'SyntaxError' && !/Cannot find|^Build failed/.test(error.message)) return error;
  try {
    await esbuild().build({ ...optionsFor(file), platform: 'node', packages: 'external' });
    return error;
  } catch (thrown) {
    return buildFailure(thrown);
  }
}
