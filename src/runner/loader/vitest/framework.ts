// Loads vitest's files as the project's own vitest would.
import { resolve } from 'node:path';
import { failure, located } from '../../errors.ts';
import type { Host } from '../../hosts/host.ts';
import { atStart, quoted } from '../../protocol/generated.ts';
import type { BenchFile, Failure } from '../../protocol/messages.ts';
import { isOurs, memoized, ownFile, urlOf } from '../../protocol/paths.ts';
import { type Project, STATE } from '../../protocol/vitest.ts';
import { readText } from '../../text-file.ts';
import { EsbuildToolchain } from '../esbuild-toolchain.ts';
import type { Framework, Toolchain, Way } from '../toolchain.ts';
import { BLANK, readConfig } from './read-config.ts';
import { configIn, invocationsFor, projectOf, type Server, serverFor } from './servers.ts';

/** What a benchmark gets from the real package, which is slow to load. */
const REAL = ['*', 'expect', 'assert', 'vi', 'vitest', 'assertType', 'expectTypeOf', 'chai', 'should'];
const IN_A_DOM = ['jsdom', 'happy-dom'];
const IN_SOURCE = failure(
  'timer-js does not support benchmark.includeSource. Move the benches to a file of their own, or leave this one out with --exclude',
);
const IN_BROWSER = failure(
  'Its vitest project runs in a browser. Add --browser chromium, or leave this file out with --exclude',
);

/** Adds what vitest's module runner would. */
function asVitest(inner: Omit<Toolchain, 'dialectOf'>, { real, config }: Project): Toolchain {
  const env = `import.meta.env ??= globalThis.${STATE}?.metaEnv ?? { MODE: 'benchmark' };`;
  return {
    dialectOf: () => ({ borrows: true, unwraps: Object(config).deps?.interopDefault !== false }),
    resolve: async (requests, by) =>
      (await inner.resolve(requests, by)).map((id, i) => {
        const { specifier, names = [] } = requests[i] ?? {};
        return real && specifier === 'vitest' && names.some((name) => REAL.includes(name))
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

function wayOf(name: string, toolchain: Omit<Toolchain, 'dialectOf'>, project: Project): Way {
  const { define, env, setupFiles, nodeFlags, ...rest } = project;
  // As in vitest they are globals, so packages see them too.
  const globals = Object.entries(project.real ? define : {}).map(([name, code]) => {
    const [last, ...owners] = name.split('.').reverse();
    return `${owners.reduceRight((owner, key) => `(${owner}.${key} ??= {})`, 'globalThis')}[${quoted(last)}] = ${code};`;
  });
  const prelude = `import { setUp } from ${quoted(urlOf(ownFile('adapters/vitest-setup.js')))};
    await setUp(${quoted(rest)}); ${globals.join('')}`;
  const provided = [project.provided, project.environmentOptions];
  return {
    name,
    toolchain: asVitest(toolchain, project),
    prelude,
    define,
    env,
    setupFiles,
    nodeFlags,
    provided,
  };
}

/** The files that the vitest of a folder takes for benchmarks, if it has a config or a script. */
export async function vitestFilesIn(
  folder: string,
  conditions: string[],
  print: Host['print'],
): Promise<string[]> {
  const all = invocationsFor(resolve(folder, 'a.js'));
  const invocations = all.length > 1 ? all.slice(0, -1) : all.filter((one) => configIn(one.folder));
  const servers = await Promise.all(
    invocations.map((one) => serverFor(one, conditions, print).catch(() => undefined)),
  );
  return servers.flatMap((server) => server?.files.map(([path]) => path) ?? []);
}

/** `host` reads a config where there is no vitest to do it. */
export function vitestFramework(host: Host, root: string): Framework {
  const entered = new Map<string, Promise<Project>>();

  async function underServer(path: string, server: Server): Promise<Way> {
    const index = projectOf(path, server);
    const key = JSON.stringify([server.folder, server.command, index]);
    const text = readText(path);
    const project = environmentOf(text, await memoized(entered, key, () => server.call('enter', index)));
    const ssr = !IN_A_DOM.includes(project.environment);
    const toolchain: Omit<Toolchain, 'dialectOf'> = {
      resolve: (requests) =>
        server.call('resolve', index, ssr, requests).then((ids) => ids.map((id) => id ?? undefined)),
      compile: (files) => server.call('compile', index, ssr, files),
    };
    const unlisted = !server.files.some(([file]) => file === path);
    const error = !unlisted && text.includes('import.meta.vitest') ? IN_SOURCE : undefined;
    return {
      ...wayOf(key + ssr, toolchain, project),
      unlisted,
      error,
      onlyInPage: server.roots[index]?.[1] ? IN_BROWSER : undefined,
    };
  }

  async function wayFor(file: BenchFile, conditions: string[]): Promise<Way> {
    let server: Server | undefined;
    for (const invocation of invocationsFor(file.path)) {
      server = (await serverFor(invocation, conditions, host.print)) ?? server;
      if (server?.files.some(([path]) => path === file.path)) break;
    }
    if (server) return underServer(file.path, server);
    const { unsupported, ...config } = await readConfig(file, host);
    if (unsupported) throw failure(`it sets "${unsupported}", which takes vitest itself. Install it`);
    const settings = { ...config, conditions: [...conditions, ...config.conditions] };
    return wayOf(
      quoted(settings),
      new EsbuildToolchain(root, 'bundler', settings),
      environmentOf(readText(file.path), config),
    );
  }

  return {
    name: 'vitest',
    globals: ['describe', 'test', 'it', 'import.meta.vitest'],
    async settingsFor(file) {
      const { aliases, define } = await readConfig(file, host).catch(() => BLANK);
      // What would work without the config works as it is.
      return {
        aliases,
        define: Object.fromEntries(Object.entries(define).filter(([name]) => !name.startsWith('process.'))),
      };
    },
    wayFor: (file, conditions) =>
      wayFor(file, conditions).catch((thrown: Failure) => {
        const { name, message } = located(thrown);
        const error = failure(`In vitest's config or global set-up: ${message}`, '', name);
        return { name: 'failed', toolchain: new EsbuildToolchain(root, 'bundler', BLANK), error };
      }),
  };
}
