// Bundles a benchmark file for a page, as code for browsers ships.
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { adaptedBy, adaptedSource, quoted, replacementFor } from '../protocol/generated.ts';
import type { BenchFile, Failure } from '../protocol/messages.ts';
import { NEEDS_COMPILING, ownFile, pathOf, readText } from '../protocol/paths.ts';
import { buildFailure, esbuild } from './compile.ts';
import type { LoadPlan } from './loading.ts';
import { type Placer, placerFor, sourcePath } from './places.ts';
import type { Source } from './sources.ts';

const NOT_IN_A_PAGE = ". A page has only what can be bundled, and none of Node's modules.";
const ADAPTED = 'adapted';

export interface Bundle {
  code: string;
  inputs: string[];
  placeOf: Placer;
}

/** The project's own files are found and compiled as for a process. Packages get their builds for browsers. */
function asInNode(root: string, { graph }: LoadPlan): Plugin {
  return {
    name: 'as-in-node',
    setup(build) {
      build.onResolve(
        { filter: /^/ },
        async ({ path, importer, kind, resolveDir, namespace, pluginData }) => {
          if (namespace === ADAPTED || pluginData === ADAPTED) return undefined;
          // Code for many engines tries these, and does without.
          if (kind === 'dynamic-import' && /^(node|bun):/.test(path)) return { external: true };
          const library = adaptedBy(path, importer);
          if (library) {
            const find = (resolveDir: string) =>
              build.resolve(library, { kind, resolveDir, pluginData: ADAPTED });
            const real = (await find(resolveDir)).path || (await find(ownFile('.'))).path;
            return {
              path: real,
              suffix: `?${kind === 'require-call'}`,
              namespace: ADAPTED,
              pluginData: library,
            };
          }
          const own = graph.lookup((pluginData as Source | undefined)?.targets.get(path) ?? path);
          const file = replacementFor(path, importer, kind === 'require-call' ? '.cjs' : '.js');
          return file
            ? { path: file }
            : own?.dialect && { path: own.path, suffix: own.id.slice(own.path.length) };
        },
      );
      build.onLoad({ filter: /^/, namespace: ADAPTED }, ({ path, suffix, pluginData: library }) => {
        const [real, adapter] = [path, ownFile(`adapters/${library}.js`)];
        const required = `const real = require(${quoted(real)}), own = require(${quoted(adapter)}).adapt(real);
          module.exports = own.Benchmark ?? { ...real, ...own };`;
        const contents = suffix === '?true' ? required : adaptedSource(library, real, adapter);
        return { contents, resolveDir: dirname(real) };
      });
      // Benchmark.js asks for lodash in a way that no bundler follows, and then looks for the global.
      build.onLoad({ filter: /node_modules.benchmark.benchmark\.js$/ }, ({ path }) => ({
        contents: `globalThis._ ??= require('lodash');${readText(path)}`,
      }));
      build.onLoad({ filter: /^/ }, async ({ path, suffix }) => {
        const [source] = /\.css$/.test(path) ? [] : await graph.prepare([{ path: path + suffix }]);
        if (source?.error) throw source.error;
        if (!source?.dialect) return undefined;
        const map = source.map && JSON.parse(source.map);
        if (map) map.sources = map.sources.map((name: string) => sourcePath(name, root));
        const link = map
          ? `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(quoted(map)).toString('base64')}`
          : '';
        // As TypeScript, a type that is passed on is no error.
        return {
          contents: source.code + link,
          loader: NEEDS_COMPILING.test(path) ? 'ts' : 'js',
          pluginData: source,
        };
      });
    },
  };
}

const throwing = (reason: Failure): Bundle => ({
  code: `throw ${quoted(reason)}`,
  inputs: [],
  placeOf: () => undefined,
});

/** A file that can't be bundled becomes one that throws the reason, in its turn. */
export async function bundleForPage(file: BenchFile, root: string, plan: LoadPlan): Promise<Bundle> {
  if (plan.error) return throwing(plan.error);
  try {
    await plan.graph.prepare([file]);
    const contents = [...(plan.setupFiles ?? []), file.path].map((id) => `import ${quoted(id)};`).join('');
    const { outputFiles, metafile } = await esbuild().build({
      stdin: { contents, resolveDir: root },
      absWorkingDir: root,
      outfile: 'bundle.js',
      bundle: true,
      format: 'esm',
      // Work whose result is unused may be just what is being timed.
      treeShaking: false,
      ignoreAnnotations: true,
      supported: { decorators: false, using: false },
      define: { 'process.env.NODE_ENV': quoted(process.env.NODE_ENV) ?? 'undefined', ...plan.define },
      conditions: ['module', ...plan.conditions],
      plugins: [asInNode(root, plan)],
      sourcemap: 'external',
      sourcesContent: false,
      metafile: true,
      write: false,
      logLevel: 'silent',
    });
    const textOf = (extension: string): string =>
      outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
    const inputs = Object.keys(metafile.inputs).filter((input) => !/^(<stdin>|adapted:)/.test(input));
    return {
      code: textOf('.js'),
      inputs: inputs.map((input) => resolve(root, pathOf(input))),
      placeOf: placerFor(textOf('.js.map'), root),
    };
  } catch (thrown) {
    const reason: Failure = Object(thrown).errors?.[0]?.detail ?? buildFailure(thrown, root);
    return throwing(
      reason.name === 'Error' ? { ...reason, message: reason.message + NOT_IN_A_PAGE } : reason,
    );
  }
}
