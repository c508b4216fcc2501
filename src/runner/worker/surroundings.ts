// Sets a process up as the project's vitest config says.
import { refusing } from '../adapters/bridge.ts';
import type { ProjectSettings } from '../loader/settings.ts';

export type Surroundings = Pick<ProjectSettings, 'underVitest' | 'setupFiles' | 'env' | 'environment'>;

/** Returns `import.meta.env`. */
export function surround({ underVitest, env, environment }: Surroundings): object | undefined {
  Object.assign(process.env, env);
  const refuse = refusing(
    `vitest's environment "${environment}"`,
    'Use --browser, or leave this file out with --exclude.',
  );
  // Code that never looks for a page runs the same without one. Our own looks too.
  const get = (): undefined =>
    new Error().stack?.split('\n')[2]?.includes(import.meta.url) ? undefined : refuse();
  if (environment !== 'node')
    for (const name of ['window', 'document'])
      Object.defineProperty(globalThis, name, { get, configurable: true });
  const production = process.env.NODE_ENV === 'production';
  return underVitest
    ? { MODE: 'benchmark', DEV: !production, PROD: production, SSR: true, ...process.env }
    : undefined;
}
