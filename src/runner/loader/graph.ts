// A tree's modules. Each is compiled once for the whole invocation, and handed to every worker that needs it.
import { createRequire, isBuiltin } from 'node:module';
import { orElse } from '../../common/values/kind.ts';
import { failure } from '../errors.ts';
import { adaptedBy, replacementFor } from '../protocol/generated.ts';
import type { Answer, Need, Prepared } from '../protocol/loading.ts';
import type { BenchFile, Failure } from '../protocol/messages.ts';
import {
  isInstalled,
  isOurs,
  isUsers,
  memoized,
  NEEDS_COMPILING,
  pathOf,
  writtenAt,
} from '../protocol/paths.ts';
import { buildFailure } from './compile.ts';
import { asModule, failureAt, type Lookup, linked, linkedForRequire, passedOn, provides } from './links.ts';
import { inUsersLines, type Placer, placerFor, placerOfBuilt } from './places.ts';
import { compiledSource, readSources, type Source } from './sources.ts';
import type { Request, Toolchain, Wanted } from './toolchain.ts';

/** Specifiers with these schemes are left to the runtime. */
const SCHEME = /^(data|https?|bun|npm|jsr):/i;

const unresolved = (specifier: string): string =>
  `Could not resolve "${specifier}". Is it installed, or built?${/^[./]/.test(specifier) ? '' : ' If it needs an export condition, add --conditions'}`;

/** The modules that one worker has been sent, and whether each was for `import` or `require`. */
export type Served = Map<string, Need['by']>;

export class Graph {
  private readonly sources = new Map<string, Source>();
  private readonly stamps = new Map<string, number>();
  private readonly codes = new Map<string, string | Failure>();
  private readonly targets = new Map<string, string>();
  private readonly placers = new Map<string, Placer | undefined>();
  private readonly lexedExports = new Map<string, string[]>();
  readonly lookup: Lookup = (id = '') => this.sources.get(id);
  /** Workers ask at the same time, so changes to the graph are queued. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly root: string,
    private readonly toolchain: Toolchain,
  ) {}

  /** Gets files ready, with all that they import. Together that takes less time than one by one. */
  prepare(files: BenchFile[]): Promise<Source[]> {
    const wanted = files.map(({ path, code }) => ({ id: path, path: pathOf(path), code }));
    const done = this.queue.then(() => this.add(wanted));
    this.queue = done.catch(() => {});
    return done.then(() => wanted.map(({ id }) => this.sources.get(id) as Source));
  }

  async answer({ by, specifier, importer }: Need, served: Served): Promise<Answer> {
    try {
      if (importer !== undefined) return await this.locate({ specifier, importer }, by);
      // A benchmark may write the module that it then imports.
      if (this.stamps.get(specifier) !== writtenAt(pathOf(specifier))) this.sources.delete(specifier);
      const [source] = await this.prepare([{ path: specifier }]);
      return this.closureOf(source as Source, by, served);
    } catch (thrown) {
      return { error: buildFailure(thrown, this.root) };
    }
  }

  /** The ids of a file and of all that it imports, as far as they have been read. */
  reachedFrom(id: string): string[] {
    const ids = new Set([id]);
    for (const one of ids)
      for (const target of this.lookup(one)?.targets.values() ?? []) ids.add(target ?? id);
    return [...ids];
  }

  readonly placerOf = (path: string): Placer | undefined => {
    if (!isUsers(path)) return undefined;
    const map = this.sources.get(path)?.map;
    if (!this.placers.has(path))
      this.placers.set(path, map ? placerFor(map, this.root) : placerOfBuilt(path));
    return this.placers.get(path);
  };

  private placed(error: Failure): Failure {
    return { ...error, stack: inUsersLines(error.stack, this.placerOf) };
  }

  private async locate(request: Request, by: Need['by']): Promise<Answer> {
    const key = JSON.stringify([request, by]);
    const id = this.targets.get(key) ?? (await this.toolchain.resolve([request], by))[0];
    if (id) return { id: this.targets.set(key, id).get(key) };
    const source = this.sources.get(request.importer);
    const at = source?.syntax.statements.find(({ specifier }) => specifier === request.specifier)?.start;
    const message = unresolved(request.specifier);
    return { error: source && at ? this.placed(failureAt(source, at, message)) : failure(message) };
  }

  private async add(files: Wanted[]): Promise<void> {
    const added = await this.crawl(
      await readSources(
        files.filter(({ id }) => !this.sources.has(id)),
        this.toolchain,
      ),
    );
    const doubtful = added
      .filter((source) => this.importsTypes(source))
      .map(({ id, path }) => ({ id, path }));
    for (const [i, compiled] of ((await this.toolchain.compileWhole?.(doubtful)) ?? []).entries()) {
      const file = doubtful[i] as Wanted;
      if (compiled) await this.crawl([await compiledSource(file, compiled, this.toolchain.dialectOf(file))]);
    }
  }

  /** Reads the graph breadth first, so that each level is resolved and compiled in one call. */
  private async crawl(wave: Source[]): Promise<Source[]> {
    if (wave.length === 0) return [];
    this.codes.clear();
    for (const source of wave) {
      this.sources.set(source.id, source);
      this.stamps.set(source.id, writtenAt(source.path));
    }
    await this.findTargets(wave);
    const ids = new Set(wave.flatMap(({ targets }) => [...targets.values()]));
    const next = [...ids].flatMap((id) => (id && !this.sources.has(id) ? { id, path: pathOf(id) } : []));
    return [...wave, ...(await this.crawl(await readSources(next, this.toolchain)))];
  }

  /** Resolves each source's imports. For a module that we don't compile, only `export * from` matters. */
  private async findTargets(sources: Source[]): Promise<void> {
    const requests = sources.flatMap((source) =>
      source.syntax.statements
        .filter(
          ({ specifier, takesAll }) =>
            (source.dialect || takesAll) && !SCHEME.test(specifier) && !adaptedBy(specifier, source.path),
        )
        .map(({ specifier }, _, all) => {
          const alike = all.filter((other) => other.specifier === specifier);
          const names = alike.flatMap(({ bindings, takesAll, isDynamic }) =>
            takesAll || isDynamic ? '*' : bindings.map(({ name }) => name),
          );
          return { source, request: { specifier, importer: source.id, names } };
        }),
    );
    try {
      const ids = await this.toolchain.resolve(requests.map(({ request }) => request));
      for (const [
        i,
        {
          source,
          request: { specifier },
        },
      ] of requests.entries()) {
        const fixed = isBuiltin(specifier) ? specifier : replacementFor(specifier, source.path, '.js');
        source.targets.set(specifier, isOurs(ids[i] ?? '') ? ids[i] : (fixed ?? ids[i]));
      }
    } catch (thrown) {
      // A broken package.json, say, fails only the files that need it.
      if (sources.length === 1) (sources[0] as Source).error = buildFailure(thrown, this.root);
      else for (const source of sources) await this.findTargets([source]);
    }
  }

  /** Whether it imports a name that the target does not export at run time, such as a `declare const enum`. */
  private importsTypes(source: Source): boolean {
    const optional = passedOn(source);
    const missing = source.syntax.statements.flatMap(({ specifier, bindings }) => {
      const target = this.lookup(source.targets.get(specifier));
      const names = bindings
        .map(({ name }) => name)
        .filter((name) => name !== '*' && source.targets.has(specifier));
      const isPackage = target?.kind === 'commonjs' && isInstalled(target.path);
      const has = (name: string): boolean =>
        isPackage
          ? name === 'default' || memoized(this.lexedExports, target.id, () => lexed(target)).includes(name)
          : !!target && provides(target, name, this.lookup);
      return names.filter((name) => !has(name) && !optional.has(name));
    });
    return missing.length > 0 && NEEDS_COMPILING.test(source.path);
  }

  private closureOf(first: Source, by: Need['by'], served: Served): Answer {
    const modules: Prepared[] = [];
    const sources = new Set([first]);
    for (const source of sources) {
      const { id, kind, error, dialect, targets, syntax } = source;
      if (error) return { error };
      if (!dialect || (served.has(id) && source !== first)) continue;
      const runsAs = kind === 'commonjs' ? 'require' : (served.get(id) ?? by);
      const key = `${by} ${runsAs} ${id}`;
      const make = runsAs === 'import' ? linked : by === 'import' ? asModule : linkedForRequire;
      const code = this.codes.get(key) ?? make(source, this.lookup);
      this.codes.set(key, code);
      if (typeof code !== 'string') return { error: this.placed(code) };
      modules.push({ id, code, format: make === linkedForRequire ? 'commonjs' : 'module' });
      for (const { specifier, isDynamic } of runsAs === by ? syntax.statements : []) {
        const target = this.lookup(targets.get(specifier));
        if (target && !isDynamic && (by === 'require' || target.kind === 'module')) sources.add(target);
      }
    }
    for (const { id } of modules) if (!served.has(id)) served.set(id, by);
    return { modules };
  }
}

/** The exports of a CommonJS file, as far as Node can see them. */
const lexed = ({ code }: Source): string[] =>
  orElse(() => createRequire(import.meta.url)('cjs-module-lexer').parse(code).exports, []);
