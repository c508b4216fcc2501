// Sets a process up as vitest does a worker, ahead of the set-up files.

import { type Project, STATE } from '../../../protocol/vitest.ts';
import { refusing } from '../bridge.ts';

const FLAGS = ['DEV', 'PROD', 'SSR'];
const MORE_GLOBALS = 'suite beforeEach afterEach expect assert vi vitest chai assertType expectTypeOf'.split(
  ' ',
);
const beside = (name: string): Promise<Record<string, unknown>> =>
  import(new URL(name, import.meta.url).href);

async function enter({ environment, environmentOptions = {}, real }: Project): Promise<void> {
  const builtIn = real && (await import(real.environments)).builtinEnvironments[environment];
  if (builtIn) return builtIn.setup(globalThis, environmentOptions);
  refusing(
    `vitest's environment "${environment}"`,
    'Use --browser, or leave this file out with --exclude.',
  )();
}

export async function setUp(project: Project): Promise<void> {
  const { environment, config, provided, globals } = project;
  const production = process.env.NODE_ENV === 'production';
  const defaults: Record<string, unknown> = {
    MODE: 'benchmark',
    DEV: !production,
    PROD: production,
    SSR: true,
  };
  const metaEnv = new Proxy(process.env, {
    get(env, key: string) {
      const value = env[key] ?? defaults[key];
      return FLAGS.includes(key) ? !!value && value !== 'false' : value;
    },
  });
  const state = {
    project,
    config,
    metaEnv,
    providedContext: provided,
    environment: { name: environment },
    ctx: {},
    onCleanup() {},
  };
  Reflect.set(globalThis, STATE, state);
  if (environment !== 'node') await enter(project);
  const api = await beside(globals ? 'vitest-checks.js' : 'vitest.js');
  for (const name of globals ? MORE_GLOBALS : []) Reflect.set(globalThis, name, api[name]);
}
