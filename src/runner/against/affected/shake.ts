// Bundles files with tree shaking, which leaves the code that each could run. The bundles are compared, and never run.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { OnResolveArgs, OnResolveResult, PluginBuild } from 'esbuild';
import { orElse } from '../../../common/values/kind.ts';
import { buildFailure, esbuild } from '../../loader/compile.ts';
import type { LoadPlan } from '../../loader/loading.ts';
import type { Source } from '../../loader/sources.ts';
import { isModuleByName } from '../../loader/tsconfig.ts';
import { adaptedBy, quoted, replacementFor } from '../../protocol/generated.ts';
import { isInstalled, isOurs, memoized, NEEDS_COMPILING, pathOf, readText } from '../../protocol/paths.ts';
import { withDeclarationsTagged } from './declarations.ts';
import { escapeIn, KNOWN, MARKS } from './escapes.ts';

/** Marks our own request to esbuild's resolver, so that the plugin lets it pass. */
const AS_NODE = 'as Node';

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
  private readonly manners = new Map<string, unknown>();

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
      build.onLoad({ filter: /^/ }, async ({ path, suffix }) => {
        const compiles = NEEDS_COMPILING.test(path) || plan.graph.lookup(path + suffix)?.dialect || suffix;
        const [source] = compiles ? await plan.graph.prepare([{ path: path + suffix }]) : [];
        if (source?.error) throw new Error(source.error.message);
        if (!source?.dialect && !/\.[cm]?js$/.test(path)) return undefined;
        const code = source?.code ?? readText(path);
        this.manners.set(path, [
          source?.dialect,
          isModuleByName(path),
          code.match(/use strict|import\s*\*/g),
        ]);
        // As TypeScript, a type that is passed on is no error.
        const loader = NEEDS_COMPILING.test(path) ? 'ts' : 'js';
        return {
          // Even without tree shaking, esbuild drops an unused module that has no side effect.
          contents: withDeclarationsTagged(code) + (this.isWhole ? '\n;loaded()' : ''),
          loader,
          resolveDir: dirname(path),
          pluginData: source,
        };
      });
    };
    const { outputFiles, metafile } = await esbuild().build({
      entryPoints: entries.map((_, i) => ({ in: `entry:${i}`, out: `${i}` })),
      ...{
        absWorkingDir: root,
        outdir: root,
        bundle: true,
        format: 'esm',
        platform: 'node',
        mainFields: ['main'],
      },
      conditions: [...plan.conditions, 'module-sync', 'node-addons'],
      resolveExtensions: ['.js', '.json', '.node', '.ts', '.tsx', '.jsx'],
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
      // Node runs a module that claims to have no side effects. Minified names would shift with any change.
      ...{ ignoreAnnotations: true, minifyWhitespace: true, legalComments: 'none', define: MARKS },
      treeShaking: !this.isWhole,
      // The tree's path must be recognisable in the text.
      charset: 'utf8',
      plugins: [{ name: 'shake', setup }],
      ...{ metafile: true, write: false, logLevel: 'silent' },
    });
    const texts = new Map(outputFiles.map(({ path, text }) => [path, text]));
    const fileOf = (name: string): string[] =>
      name.startsWith('entry:') ? [] : [resolve(root, pathOf(name))];
    return entries.map((_, i) => {
      const { inputs, imports } = metafile.outputs[`${i}.js`] as (typeof metafile.outputs)[string];
      const code = (texts.get(resolve(root, `${i}.js`)) as string).replace(
        /var __require=.*?supported'\)\}\);/,
        '',
      );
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
        text: code + quoted([left.map(([, size]) => size), kept.map((path) => this.manners.get(path))]),
        escape: escapeIn(code, specifiers) ?? packages.find((one) => one.escape)?.escape,
        inputs: [...[...reached].flatMap(fileOf), ...inPackages],
        kept: [...kept, ...inPackages],
      };
    });
  }

  /** The project's own files are found as for a process. A package is taken whole, and is read once for all the files. */
  private async locate(
    { path, importer, kind, resolveDir, pluginData }: OnResolveArgs,
    build: PluginBuild,
  ): Promise<OnResolveResult | undefined> {
    if (pluginData === AS_NODE) return undefined;
    if (isBuiltin(path)) return { external: true, sideEffects: false };
    const { graph } = this.plan;
    const target = (pluginData as Source | undefined)?.targets.get(path) ?? graph.lookup(path)?.id;
    if (adaptedBy(path, importer) || replacementFor(path, importer, '.js') || isOurs(target ?? ''))
      return { path: KNOWN + (target ?? path), external: true };
    const found = target ? undefined : await build.resolve(path, { kind, resolveDir, pluginData: AS_NODE });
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
