// Loads vitest's files as the project's own vitest would.

import { resolve } from 'node:path';
import { failure, located } from '../../errors.ts';
import { atStart, quoted } from '../../protocol/generated.ts';
import type { Failure } from '../../protocol/messages.ts';
import { isOurs, memoized, ownFile, readText, urlOf } from '../../protocol/paths.ts';
import { type Project, STATE } from '../../protocol/vitest.ts';
import type { Print } from '../../terminal.ts';
import type { Toolchain, Way } from '../toolchain.ts';
import { configIn, invocationsFor, projectOf, type Server, serverFor } from './servers.ts';

/** The real vitest is slow to load, so it is loaded only for a file that imports one of these names. */
const REAL = ['*', 'expect', 'assert', 'vi', 'vitest', 'assertType', 'expectTypeOf', 'chai', 'should'];
const IN_A_DOM = ['jsdom', 'happy-dom'];
const IN_SOURCE = failure(
  'timer-js does not support benchmark.includeSource. Move the benches to a file of their own, or leave this one out with --exclude',
);
const NOT_INSTALLED = failure(
  'Only vitest can read its config and environments, and it is not installed. Install vitest',
);
const NO_PROJECT: Project = { define: {}, setupFiles: [], env: {}, environment: 'node' };
const IN_BROWSER = failure(
  'Its vitest project runs in a browser. Add --browser chromium, or leave this file out with --exclude',
);

/** Adds what vitest's module runner would. */
function asVitest(inner: Omit<Toolchain, 'dialectOf'>, { config }: Project): Toolchain {
  const env = `import.meta.env ??= globalThis.${STATE}?.metaEnv ?? { MODE: 'benchmark' };`;
  return {
    dialectOf: () => ({ borrows: true, unwraps: Object(config).deps?.interopDefault !== false }),
    resolve: async (requests, by) =>
      (await inner.resolve(requests, by)).map((id, i) => {
        const { specifier, names = [] } = requests[i] ?? {};
        return specifier === 'vitest' && names.some((name) => REAL.includes(name))
          ? ownFile('adapters/vitest-checks.js')
          : id;
      }),
    compile: async (files) =>
      (await inner.compile(files)).map((compiled, i) => {
        if (isOurs(files[i]?.path ?? '') || !compiled) return undefined;
        if (compiled.error) return compiled;
        // Up to version 3, vitest has written the name that its runner would declare.
        const code = compiled.code.replaceAll('__vite_ssr_import_meta__.env', 'import.meta.env');
        return { ...compiled, code: code.includes('import.meta.env') ? atStart(code, env) : code };
      }),
  };
}

/** A comment in the file overrides the config. */
function environmentOf(text: string, project: Project): Project {
  const [, environment = project.environment] = /@(?:vitest|jest)-environment\s+([\w-]+)\b/.exec(text) ?? [];
  const [, json] = /@(?:vitest|jest)-environment-options\s+(.+?)\s*(?:\*\/)?$/m.exec(text) ?? [];
  const own = json && { [environment === 'happy-dom' ? 'happyDOM' : environment]: JSON.parse(json) };
  return { ...project, environment, environmentOptions: own || project.environmentOptions };
}

function wayOf(name: string, toolchain: Toolchain, project: Project): Way {
  const { define, env, setupFiles, execArgv, ...rest } = project;
  // As in vitest they are globals, so packages see them too.
  const globals = Object.entries(define).map(([name, code]) => {
    const [last, ...owners] = name.split('.').reverse();
    return `${owners.reduceRight((owner, key) => `(${owner}.${key} ??= {})`, 'globalThis')}[${quoted(last)}] = ${code};`;
  });
  const prelude = `import { setUp } from ${quoted(urlOf(ownFile('adapters/vitest-setup.js')))};
    await setUp(${quoted(rest)}); ${globals.join('')}`;
  const provided = [project.provided, project.environmentOptions];
  return {
    name,
    toolchain,
    prelude,
    define,
    env,
    setupFiles,
    execArgv,
    provided,
    environment: project.environment,
  };
}

/** The files that the vitest of a folder takes for benchmarks, if it has a config or a script. */
export async function vitestFilesIn(folder: string, conditions: string[], print: Print): Promise<string[]> {
  const all = invocationsFor(resolve(folder, 'a.js'));
  const invocations = all.length > 1 ? all.slice(0, -1) : all.filter((one) => configIn(one.folder));
  const servers = await Promise.all(
    invocations.map((one) => serverFor(one, conditions, print).catch(() => undefined)),
  );
  return servers.flatMap((server) => server?.files.map(([path]) => path) ?? []);
}

/** The first of the project's vitest commands that lists the file, or else the last. Nothing if vitest is not installed. */
async function serverOf(path: string, conditions: string[], print: Print): Promise<Server | undefined> {
  let server: Server | undefined;
  for (const invocation of invocationsFor(path)) {
    server = (await serverFor(invocation, conditions, print)) ?? server;
    if (server && lists(server, path)) break;
  }
  return server;
}

const lists = ({ files }: Server, path: string): boolean => files.some(([file]) => file === path);

/** Whether a config or a script above the file says how vitest is to run it. */
function isConfigured(path: string): boolean {
  const invocations = invocationsFor(path);
  return invocations.length > 1 || invocations.some(({ folder }) => configIn(folder));
}

/** Whether vitest takes the file for a benchmark. Nothing where the project has no vitest to ask. */
export async function isListedByVitest(
  path: string,
  conditions: string[],
  print: Print,
): Promise<boolean | undefined> {
  const server = isConfigured(path)
    ? await serverOf(path, conditions, print).catch(() => undefined)
    : undefined;
  return server && lists(server, path);
}

export class VitestLoading {
  private readonly projects = new Map<string, Promise<Project>>();

  constructor(private readonly print: Print) {}

  /** A file that has no config needs no vitest. Without one it is loaded the `plain` way, with our `bench` and `describe`. */
  async wayFor(path: string, conditions: string[], plain: Way): Promise<Way> {
    try {
      const server = await serverOf(path, conditions, this.print);
      if (server) return await this.wayUnder(server, path);
      const needsVitest =
        isConfigured(path) || environmentOf(readText(path), NO_PROJECT).environment !== 'node';
      return needsVitest
        ? { ...plain, error: NOT_INSTALLED }
        : wayOf(plain.name, plain.toolchain, NO_PROJECT);
    } catch (thrown) {
      const { name, message } = located(thrown as Failure);
      return { ...plain, error: failure(`In vitest's config or global set-up: ${message}`, '', name) };
    }
  }

  private async wayUnder(server: Server, path: string): Promise<Way> {
    const index = projectOf(path, server);
    const key = JSON.stringify([server.folder, server.command, index]);
    const text = readText(path);
    const project = environmentOf(
      text,
      await memoized(this.projects, key, () => server.call('enter', index)),
    );
    const ssr = !IN_A_DOM.includes(project.environment);
    const vite: Omit<Toolchain, 'dialectOf'> = {
      resolve: (requests) =>
        server.call('resolve', index, ssr, requests).then((ids) => ids.map((id) => id ?? undefined)),
      compile: (files) => server.call('compile', index, ssr, files),
    };
    return {
      ...wayOf(key + ssr, asVitest(vite, project), project),
      compilesPlain: true,
      error: lists(server, path) && text.includes('import.meta.vitest') ? IN_SOURCE : undefined,
      onlyInPage: server.roots[index]?.[1] ? IN_BROWSER : undefined,
    };
  }
}
