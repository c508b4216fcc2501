// Bundles a benchmark file for a page, as code for browsers ships.
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import type { BenchFile, Failure } from '../protocol.ts';
import { readText } from '../text-file.ts';
import { buildFailure, compileAll, esbuild, JSX_IN_SCRIPTS } from './compile.ts';
import { isInstalled, standInFor } from './kinds.ts';
import { type Placer, placerFor } from './places.ts';
import { aliased, type ProjectSettings } from './settings.ts';

const NOT_IN_A_PAGE = ". A page has only what can be bundled, and none of Node's modules.";

export interface Bundle {
  code: string;
  inputs: string[];
  placeOf: Placer;
}

function asInNode(root: string, settings: ProjectSettings): Plugin {
  return {
    name: 'as-in-node',
    setup(build) {
      build.onResolve({ filter: /^/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
        const standIn = standInFor(path, importer, kind === 'require-call' ? '.cjs' : '.js');
        if (standIn) return { path: standIn };
        const other = !pluginData && !isInstalled(importer) && aliased(path, settings);
        if (!other) return undefined;
        const find = (name: string) => build.resolve(name, { kind, resolveDir, pluginData: 'aliased' });
        const plain = settings.underVitest ? undefined : await find(path);
        return plain?.path ? plain : find(other);
      });
      // Which runtime JSX needs is decided file by file.
      build.onLoad({ filter: /\.([jt]sx|m?js)$/ }, async ({ path }) => {
        if (isInstalled(path) || !/<\/|\/>/.test(readText(path))) return undefined;
        const options = { loader: JSX_IN_SCRIPTS, sourcemap: 'inline', outdir: dirname(path) } as const;
        const [compiled] = await compileAll([{ path }], root, options);
        return compiled?.error ? undefined : { contents: compiled?.code };
      });
    },
  };
}

const throwing = (reason: Failure): Bundle => ({
  code: `throw ${JSON.stringify(reason)}`,
  inputs: [],
  placeOf: () => undefined,
});

/** A file that can't be bundled becomes one that throws the reason, in its turn. */
export async function bundleForPage(
  { path, code }: BenchFile,
  root: string,
  settings: ProjectSettings,
): Promise<Bundle> {
  if (settings.error) return throwing(settings.error);
  try {
    const { outputFiles, metafile } = await esbuild().build({
      ...(code === undefined
        ? { entryPoints: [path] }
        : { stdin: { contents: code, sourcefile: path, resolveDir: dirname(path), loader: 'ts' } }),
      absWorkingDir: root,
      outfile: 'bundle.js',
      bundle: true,
      format: 'esm',
      // Work whose result is unused may be just what is being timed.
      treeShaking: false,
      supported: { decorators: false, using: false },
      define: {
        'process.env.NODE_ENV': JSON.stringify(process.env.NODE_ENV) ?? 'undefined',
        ...settings.define,
      },
      conditions: ['module', ...settings.conditions],
      plugins: [asInNode(root, settings)],
      sourcemap: 'external',
      sourcesContent: false,
      metafile: true,
      write: false,
      logLevel: 'silent',
    });
    const textOf = (extension: string): string =>
      outputFiles.find((file) => file.path.endsWith(extension))?.text ?? '';
    return {
      code: textOf('.js'),
      inputs: Object.keys(metafile.inputs).map((input) => resolve(root, input)),
      placeOf: placerFor(textOf('.js.map'), root),
    };
  } catch (thrown) {
    const reason = buildFailure(thrown, root);
    return throwing(
      reason.name === 'Error' ? { ...reason, message: reason.message + NOT_IN_A_PAGE } : reason,
    );
  }
}
