// A tree's modules. Each is read and compiled once for the whole invocation, and handed to every worker that needs it.
import { isAbsolute } from 'node:path';
import { failure } from '../errors.ts';
import type { BenchFile, Failure } from '../protocol.ts';
import { writtenAt } from '../text-file.ts';
import { asCommonJs } from './as-commonjs.ts';
import { buildFailure } from './compile.ts';
import { isInstalled, isUsers, NEEDS_COMPILING } from './kinds.ts';
import { linked, unresolved } from './links.ts';
import { inUsersLines, type Placer, placerFor, placerOfBuilt } from './places.ts';
import type { Answer, Need, Prepared } from './prepared.ts';
import { aliased, type ProjectSettings } from './settings.ts';
import { shipsAsCommonJs } from './shipping.ts';
import { readSources, type Source, type Wanted } from './sources.ts';
import { pathOf, targetsOf } from './targets.ts';

export class Graph {
  private readonly sources = new Map<string, Source>();
  private readonly prepared = new Map<string, Prepared | Failure>();
  private readonly targets = new Map<string, string>();
  private readonly placers = new Map<string, Placer | undefined>();
  /** When each file that a worker asked for by name was last written. */
  private readonly stamps = new Map<string, number>();
  private readonly forRequire = new Map<string, boolean>();
  private readonly lookup = (id = ''): Source | undefined => this.sources.get(id);

  constructor(
    private readonly root: string,
    readonly settings: ProjectSettings,
  ) {}

  /** Gets benchmark files ready, with all that they import. Together that takes less time than one by one. */
  async prepare(files: BenchFile[]): Promise<void> {
    await this.add(files.map((file) => ({ ...file, id: file.path })));
  }

  /** `given` is what the worker has already, and grows. */
  async answer({ how, specifier, importer }: Need, given: Set<string>): Promise<Answer> {
    if (this.settings.error) return { error: this.settings.error };
    try {
      const id = await this.targetOf(specifier, importer, how === 'resolve-require');
      if (!id) return { error: failure(unresolved(specifier)) };
      const link = { id, unwraps: NEEDS_COMPILING.test(importer) && !isInstalled(importer) };
      if (how.startsWith('resolve')) return { link, modules: [] };
      this.forgetIfRewritten(id);
      await this.add([{ id, path: pathOf(id) }]);
      const asRequired = how === 'import' && id === importer && (await this.isForRequire(id));
      // Its imports are checked all the same.
      const modules = this.closureOf(id, how === 'compile', asRequired ? new Set() : given);
      if ('message' in modules) return { error: modules };
      return {
        link,
        modules: asRequired ? [{ id, path: id, kind: 'commonjs', code: '', links: {} }] : modules,
      };
    } catch (thrown) {
      return { error: buildFailure(thrown, this.root) };
    }
  }

  readonly placerOf = (path: string): Placer | undefined => {
    if (!isUsers(path)) return undefined;
    const map = this.sources.get(path)?.map;
    if (!this.placers.has(path))
      this.placers.set(path, map ? placerFor(map, this.root) : placerOfBuilt(path));
    return this.placers.get(path);
  };

  private async targetOf(
    specifier: string,
    importer: string,
    required: boolean,
  ): Promise<string | undefined> {
    if (this.sources.has(specifier)) return specifier;
    const key = JSON.stringify([specifier, importer, required]);
    const id =
      this.targets.get(key) ??
      (await targetsOf([{ specifier, importer }], this.root, this.settings, required))[0];
    if (id) this.targets.set(key, id);
    return id;
  }

  private async isForRequire(id: string): Promise<boolean> {
    const { root, settings, sources, forRequire } = this;
    // Set-up files have imported their modules by now.
    if (!forRequire.has(id) && settings.setupFiles.length === 0)
      forRequire.set(
        id,
        await shipsAsCommonJs(sources.get(id) as Source, this.lookup, (all) =>
          targetsOf(all, root, settings, true),
        ),
      );
    return !!forRequire.get(id);
  }

  /** A benchmark may write the module that it then imports. */
  private forgetIfRewritten(id: string): void {
    const stamp = writtenAt(pathOf(id));
    if ((this.stamps.get(id) ?? stamp) !== stamp) {
      this.sources.delete(id);
      this.prepared.clear();
    }
    this.stamps.set(id, stamp);
  }

  /** In waves, each of all that the last one imports. */
  private async add(files: Wanted[]): Promise<void> {
    for (let wave = files.filter(({ id }) => !this.sources.has(id)); wave.length > 0; ) {
      const added = await readSources(wave, this.root, this.settings.define);
      for (const source of added) this.sources.set(source.id, source);
      await this.findTargets(added);
      const ids = new Set(added.flatMap(({ targets }) => [...targets.values()]));
      wave = [...ids].flatMap((id) => (id && !this.sources.has(id) ? { id, path: pathOf(id) } : []));
    }
  }

  private async findTargets(sources: Source[]): Promise<void> {
    const requests = sources.flatMap((source) =>
      source.syntax.statements.map(({ specifier, bindings }) => ({
        source,
        specifier,
        importer: source.id,
        names: bindings.map(({ name }) => name),
      })),
    );
    try {
      const ids = await targetsOf(requests, this.root, this.settings);
      // Of two statements for one package, the longer id is the stand-in that has more.
      for (const [i, { source, specifier }] of requests.entries())
        if ((ids[i]?.length ?? 0) >= (source.targets.get(specifier)?.length ?? 0))
          source.targets.set(specifier, ids[i]);
    } catch (thrown) {
      // A broken package.json, say, fails only the files that need it.
      if (sources.length === 1) (sources[0] as Source).error = buildFailure(thrown, this.root);
      else for (const source of sources) await this.findTargets([source]);
    }
  }

  private closureOf(first: string, required: boolean, given: Set<string>): Prepared[] | Failure {
    const modules = new Map<string, Prepared>();
    const ids = new Set([first]);
    for (const id of ids) {
      const key = `${required} ${id}`;
      if (given.has(key) && id !== first) continue;
      const source = this.sources.get(id) as Source;
      const module = source.error ?? this.prepared.get(key) ?? this.finish(source, required);
      this.prepared.set(key, module);
      if ('message' in module)
        return source.error ?? { ...module, stack: inUsersLines(module.stack, this.placerOf) };
      modules.set(key, module);
      for (const link of Object.values(module.links)) ids.add(link.id);
    }
    for (const key of modules.keys()) given.add(key);
    return [...modules.values()];
  }

  private finish(source: Source, required: boolean): Prepared | Failure {
    const { id, path, kind, targets } = source;
    if (!required)
      return kind === 'module'
        ? linked(source, this.lookup, this.settings.underVitest)
        : { id, path, kind, code: '', links: {} };
    // Packages are left to `require`, which may find another build of them.
    const own = [...targets].filter(
      ([specifier, id = '']) =>
        (isAbsolute(id) && isUsers(id)) ||
        (id && this.settings.underVitest && aliased(specifier, this.settings)),
    );
    const links = Object.fromEntries(own.map(([specifier, target]) => [specifier, { id: target as string }]));
    return { id, path, kind: 'commonjs', code: asCommonJs(source), links };
  }
}
