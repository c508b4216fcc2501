// Bundles files with tree shaking, which leaves the code that each could run. The bundles are compared, and never run.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import type {
  BuildOptions,
  OnLoadArgs,
  OnLoadResult,
  OnResolveArgs,
  OnResolveResult,
  PluginBuild,
} from 'esbuild';
import { orElse } from '../../../common/values/kind.ts';
import { buildFailure, esbuild } from '../../loader/compile.ts';
import type { LoadPlan } from '../../loader/loading.ts';
import { ownConditions } from '../../loader/resolve.ts';
import type { Source } from '../../loader/sources.ts';
import { isModuleByName } from '../../loader/tsconfig.ts';
import { adaptedBy, quoted, replacementFor } from '../../protocol/generated.ts';
import { isInstalled, isOurs, memoized, NEEDS_COMPILING, pathOf, readText } from '../../protocol/paths.ts';
import { withDeclarationsTagged } from './declarations.ts';
import { escapeIn, KNOWN, MARKS } from './escapes.ts';

/** Marks our own request to esbuild's resolver, so that the plugin lets it pass. */
const AS_NODE = 'as Node';

/** What esbuild adds where code mentions `require`. The uses that remain are the code's own. */
const REQUIRE_HELPER = /var __require=.*?supported'\)\}\);/;

const OPTIONS = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  metafile: true,
  write: false,
  logLevel: 'silent',
  mainFields: ['main'],
  resolveExtensions: ['.js', '.json', '.node', '.ts', '.tsx', '.jsx'],
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  // Node runs a module even if it claims to have no side effects.
  ignoreAnnotations: true,
  // Minified names would shift with any change. In UTF-8, the tree's path can be found in the text.
  minifyWhitespace: true,
  legalComments: 'none',
  charset: 'utf8',
  define: MARKS,
} satisfies BuildOptions;

export interface Shaken {
  /** Equal for two bundles that run the same code. It may hold the path of the tree. */
  text: string;
  /** Why the text does not show all that the code could run or read. */
  escape?: string;
  /** Every file that it imports, and those of which something is left. */
  inputs: string[];
  kept: string[];
}

export const digestOf = (content: string | Buffer): string =>
  createHash('sha1').update(content).digest('hex');

/** A file in one of Yarn's archives can't be read, but the archive's name has a checksum. */
const contentDigest = (path: string): string =>
  digestOf(orElse<Buffer | string>(() => readFileSync(path), path.replace(/^.*[\\/](?=[^\\/]+\.zip)/, '')));

/** For the files of one tree that are loaded the same way. */
export class Shaker {
  private readonly packages = new Map<string, Promise<Shaken>>();
  /** By the specifier that stands for a package in the project's own bundles. */
  private readonly standIns = new Map<string, Shaken>();
  /** By path, what decides how a module runs, and is lost in a bundle. */
  private readonly semantics = new Map<string, unknown>();

  constructor(
    private readonly root: string,
    private readonly plan: LoadPlan,
    /** Keeps all of every module that is loaded. */
    private readonly isWhole: boolean,
  ) {}

  /** One bundle for each list of modules. A bundle that can't be made must not take the others with it. */
  async shake(entries: string[][], isPackage = false): Promise<Shaken[]> {
    try {
      return await this.bundle(entries, isPackage);
    } catch (thrown) {
      const reason = buildFailure(thrown, this.root).message.split('\n')[0];
      if (entries.length === 1)
        return [{ text: '', escape: `can't be bundled (${reason})`, inputs: [], kept: [] }];
      const halves = [entries.slice(0, entries.length >> 1), entries.slice(entries.length >> 1)];
      return (await Promise.all(halves.map((half) => this.shake(half)))).flat();
    }
  }

  private async bundle(entries: string[][], isPackage: boolean): Promise<Shaken[]> {
    const { root, plan, standIns } = this;
    const setup = (build: PluginBuild): void => {
      build.onResolve({ filter: /^entry:\d+$/ }, ({ path }) => ({ path: path.slice(6), namespace: 'entry' }));
      build.onLoad({ filter: /^/, namespace: 'entry' }, ({ path }) => ({
        contents: entries[Number(path)]
          ?.map((id) => (isPackage ? `import(${quoted(id)});` : `import ${quoted(id)};`))
          .join(''),
        resolveDir: root,
      }));
      if (isPackage) return;
      build.onResolve({ filter: /^/ }, (request) => this.locate(request, build));
      build.onLoad({ filter: /^/ }, (file) => this.load(file));
    };
    const { outputFiles, metafile } = await esbuild().build({
      ...OPTIONS,
      entryPoints: entries.map((_, i) => ({ in: `entry:${i}`, out: `${i}` })),
      absWorkingDir: root,
      outdir: root,
      conditions: [...plan.conditions, ...ownConditions()],
      treeShaking: !this.isWhole,
      plugins: [{ name: 'shake', setup }],
    });
    const texts = new Map(outputFiles.map(({ path, text }) => [path, text]));
    const fileOf = (name: string): string[] =>
      name.startsWith('entry:') ? [] : [resolve(root, pathOf(name))];
    return entries.map((_, i) => {
      const { inputs, imports } = metafile.outputs[`${i}.js`] as (typeof metafile.outputs)[string];
      const code = (texts.get(resolve(root, `${i}.js`)) as string).replace(REQUIRE_HELPER, '');
      const left = Object.entries(inputs).filter(([, { bytesInOutput }]) => bytesInOutput > 0);
      const kept = left.flatMap(([name]) => fileOf(name));
      const reached = new Set([`entry:${i}`]);
      for (const name of reached)
        for (const { path, external } of metafile.inputs[name]?.imports ?? [])
          if (!external) reached.add(path);
      const specifiers = imports.map(({ path }) => path);
      const packages = specifiers.flatMap((specifier) => standIns.get(specifier) ?? []);
      const inPackages = packages.flatMap((one) => one.inputs);
      return {
        // The sizes show code that has moved to another module.
        text: code + quoted([left.map(([, size]) => size), kept.map((path) => this.semantics.get(path))]),
        escape: escapeIn(code, specifiers) ?? packages.find((one) => one.escape)?.escape,
        inputs: [...[...reached].flatMap(fileOf), ...inPackages],
        kept: [...kept, ...inPackages],
      };
    });
  }

  private async load({ path, suffix }: OnLoadArgs): Promise<OnLoadResult | undefined> {
    const { graph } = this.plan;
    const compiles = NEEDS_COMPILING.test(path) || suffix || graph.lookup(path)?.dialect;
    const [source] = compiles ? await graph.prepare([{ path: path + suffix }]) : [];
    if (source?.error) throw new Error(source.error.message);
    if (!source?.dialect && !/\.[cm]?js$/.test(path)) return undefined;
    const code = source?.code ?? readText(path);
    this.semantics.set(path, [source?.dialect, isModuleByName(path), code.match(/use strict|import\s*\*/g)]);
    return {
      // Even without tree shaking, esbuild drops an unused module that has no side effect.
      contents: withDeclarationsTagged(code) + (this.isWhole ? '\n;loaded()' : ''),
      // As TypeScript, a type that is passed on is no error.
      loader: NEEDS_COMPILING.test(path) ? 'ts' : 'js',
      resolveDir: dirname(path),
      pluginData: source,
    };
  }

  /** The project's own files are found as for a process. A package is taken whole, and is read once for all the files. */
  private async locate(
    { path, importer, kind, resolveDir, pluginData }: OnResolveArgs,
    build: PluginBuild,
  ): Promise<OnResolveResult | undefined> {
    if (pluginData === AS_NODE) return undefined;
    if (isBuiltin(path)) return { external: true, sideEffects: false };
    const { graph } = this.plan;
    const source = pluginData as Source | undefined;
    const linked = source?.targets.get(path) ?? graph.lookup(path)?.id;
    // TypeScript that runs as CommonJS leaves packages to `require`, which may find another build of them.
    const isRequired = source?.kind === 'commonjs' && kind === 'import-statement';
    const target = isRequired && !graph.lookup(linked)?.dialect ? undefined : linked;
    if (adaptedBy(path, importer) || replacementFor(path, importer, '.js') || isOurs(target ?? ''))
      return { path: KNOWN + (target ?? path), external: true };
    const how = { kind: isRequired ? 'require-call' : kind, resolveDir, pluginData: AS_NODE };
    const found = target ? undefined : await build.resolve(path, how);
    const id = target ?? (found?.path && found.path + found.suffix);
    if (!id || found?.external) return { external: true };
    if (!isInstalled(id) || graph.lookup(id)?.dialect)
      return { path: pathOf(id), suffix: id.slice(pathOf(id).length) };
    const whole = await memoized(this.packages, id, async () => {
      const [shaken] = (await this.shake([[id]], true)) as [Shaken];
      return { ...shaken, text: digestOf(shaken.inputs.map(contentDigest).join()) };
    });
    this.standIns.set(KNOWN + whole.text, whole);
    return { path: KNOWN + whole.text, external: true };
  }
}
