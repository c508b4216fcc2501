// Runs the project's own vitest, in a process of its own. It reads the config, and resolves and transforms files.
import { spawnSync } from 'node:child_process';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describeError } from '../../../common/values/error.ts';
import { orElse } from '../../../common/values/kind.ts';
import { failure } from '../../errors.ts';
import { manifestIn, pathOf, urlOf } from '../../protocol/paths.ts';
import type { Project } from '../../protocol/vitest.ts';
import type { Compiled, Request, Wanted } from '../toolchain.ts';

// biome-ignore lint/suspicious/noExplicitAny: vitest's objects, whose shapes differ from version to version
type Theirs = any;

/** A Vite plugin's virtual module has no path. It gets a made-up one, so that it can be imported by URL. */
const VIRTUAL = `${resolve('[virtual].js')}?`;
const ownId = (id: string): string =>
  isAbsolute(id)
    ? resolve(pathOf(id)) + id.slice(pathOf(id).length)
    : VIRTUAL + Buffer.from(id).toString('hex');
const viteId = (id: string): string =>
  id.startsWith(VIRTUAL) ? Buffer.from(id.slice(VIRTUAL.length), 'hex').toString() : id.replaceAll('\\', '/');

const folder = orElse(() => dirname(createRequire(resolve('a.js')).resolve('vitest/package.json')), '');

function entryOf(...names: string[]): string {
  const exports = manifestIn(folder).exports as Theirs;
  let entry = names.map((name) => exports[name]).find(Boolean);
  while (typeof entry !== 'string') entry = entry.import ?? entry.default;
  return urlOf(join(folder, entry));
}

/** Vite takes a string for code, and anything else for a value. */
const codeFor = (values: object = {}, isCode = false): Project['define'] =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      isCode && typeof value === 'string' ? value : `${JSON.stringify(value)}`,
    ]),
  );

let vitest: Theirs;
const projects: Theirs[] = [];
const specifications: Theirs[] = [];
/** Up to version 2, a file's specification is a pair. */
const projectOf = (one: Theirs): number => projects.indexOf(one[0] ?? one.project);
const serverOf = (index: number): Theirs => projects[index].vite ?? projects[index].server;

/** By id, the files that are being transformed for us, and what has become of each. */
const wanted = new Map<string, { code?: string; map?: Theirs }>();

/** Vite's last step turns specifiers into URLs, and then imports into getters. We take the code from just before. */
function interceptLastStep({ config, environments = {} }: Theirs): void {
  const all = [config, ...Object.values(environments)].flatMap(({ plugins }) => plugins);
  for (const plugin of new Set(all.filter(({ name }) => name === 'vite:import-analysis'))) {
    const analyse = plugin.transform.handler ?? plugin.transform;
    plugin.transform = function (code: string, id: string, options: Theirs) {
      const result = wanted.get(`${!!options?.ssr} ${id}`);
      if (!result) return analyse.call(this, code, id, options);
      Object.assign(result, { code, map: this.getCombinedSourcemap() });
      throw new Error('Taken');
    };
  }
}

async function transform(index: number, ssr: boolean, file: Wanted): Promise<Compiled | undefined> {
  const [id, { _resolver, vitenode }] = [viteId(file.id), projects[index]];
  if (await (_resolver ?? vitenode).shouldExternalize(id)) return undefined;
  const result: { code?: string; map?: Theirs } = {};
  wanted.set(`${ssr} ${id}`, result);
  const thrown = await serverOf(index)
    .transformRequest(id, { ssr })
    .catch((error: unknown) => error);
  wanted.delete(`${ssr} ${id}`);
  const { code, map } = result;
  const sources = map?.sources?.map((name?: string) => urlOf(resolve(dirname(file.path), name ?? file.path)));
  if (code !== undefined)
    return { code, map: sources && JSON.stringify({ ...map, sources, sourcesContent: [] }) };
  const { message = 'Vite could not load it', loc = { line: 1, column: 0 } } = thrown ?? {};
  return {
    error: failure(
      stripVTControlCharacters(message),
      `    at ${file.path}:${loc.line}:${loc.column + 1}`,
      'SyntaxError',
    ),
  };
}

/** Flags that this Node can't start with would fail every file. */
function usable(flags: string[] = []): string[] {
  if (
    flags.length === 0 ||
    spawnSync(process.execPath, [...process.execArgv, ...flags, '-e', '']).status === 0
  )
    return flags;
  console.error(
    `Node ${process.versions.node} does not start with vitest's execArgv, which is left out: ${flags.join(' ')}`,
  );
  return [];
}

export const methods = {
  /** `command` is a `vitest bench` with its flags. Gives each benchmark file, and the number of its project. */
  async open(command: string, conditions: string[]): Promise<[path: string, project: number][] | undefined> {
    if (!folder) return undefined;
    const { createVitest, parseCLI } = await import(entryOf('./node'));
    const { options } = parseCLI?.(command, { allowUnknownOptions: true }) ?? {};
    Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' });
    const quiet = {
      watch: false,
      run: true,
      api: false,
      ui: false,
      coverage: { enabled: false },
      benchmarkOnly: true,
    };
    vitest = await createVitest('benchmark', { ...options, ...quiet });
    projects.push(...vitest.projects);
    for (const i of projects.keys()) {
      interceptLastStep(serverOf(i));
      addConditions(serverOf(i).config, conditions);
    }
    specifications.push(...(await (vitest.globTestSpecifications ?? vitest.globTestFiles).call(vitest)));
    return specifications.map((one) => [resolve(one.moduleId ?? one[1]), projectOf(one)]);
  },

  roots: (): [root: string, inBrowser: boolean][] =>
    projects.map(({ config }) => [resolve(config.root), !!config.browser?.enabled]),

  /** Runs its `globalSetup`, which may add to the environment. */
  async enter(index: number): Promise<Project> {
    const project = projects[index];
    await vitest.initializeGlobalSetup(specifications.filter((one) => projectOf(one) === index));
    serverOf(index).moduleGraph.invalidateAll();
    const { config } = project;
    const asCode = Object.entries({ ...serverOf(index).config.define, ...config._scriptDefines }).filter(
      ([name]) => !/^(import\.meta|process)\./.test(name),
    );
    const serialized = project.serializedConfig ?? project.getSerializableConfig();
    return {
      define: { ...codeFor(Object.fromEntries(asCode), true), ...codeFor(config.defines) },
      setupFiles: config.setupFiles.map(ownId),
      env: { ...process.env, ...serialized.env },
      globals: config.globals,
      environment: config.environment,
      environmentOptions: config.environmentOptions,
      execArgv: usable(config.execArgv ?? config.poolOptions?.[config.pool]?.execArgv),
      real: { entry: entryOf('.'), environments: entryOf('./runtime', './environments') },
      config: serialized,
      provided: project.getProvidedContext(),
    };
  },

  resolve: (index: number, ssr: boolean, requests: Request[]): Promise<(string | undefined)[]> =>
    Promise.all(
      requests.map(async ({ specifier, importer }) => {
        const found =
          !isBuiltin(specifier) &&
          (await serverOf(index).pluginContainer.resolveId(specifier, viteId(importer), { ssr }));
        return !found || (found.external && !isAbsolute(found.id)) ? undefined : ownId(found.id);
      }),
    ),

  compile: (index: number, ssr: boolean, files: Wanted[]): Promise<(Compiled | undefined)[]> =>
    Promise.all(files.map((file) => transform(index, ssr, file))),

  close: (): Promise<void> => vitest?.close(),
};

function addConditions(config: Theirs, conditions: string[]): void {
  for (const { resolve } of [config, config.ssr, ...Object.values(config.environments ?? {})])
    resolve?.conditions?.push(...conditions);
}

process.on('message', async ({ id, method, args }: Theirs) => {
  try {
    process.send?.({ id, value: await (methods as Theirs)[method](...args) });
  } catch (thrown) {
    process.send?.({ id, error: describeError(thrown) });
  }
});
process.on('disconnect', () => process.exit());
