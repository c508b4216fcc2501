// Sets a process up as the project's vitest config says.
import { refusing } from '../adapters/bridge.ts';
import type { Settings } from '../loader/settings.ts';

export type Surroundings = Pick<Settings, 'underVitest' | 'setupFiles' | 'env' | 'environment'>;

/** Returns `import.meta.env`. */
export function surround({ underVitest, env, environment }: Surroundings): object | undefined {
  Object.assign(process.env, env);
  // Code that never looks for a page runs the same without one.
  const get = refusing(
    `vitest's environment "${environment}"`,
    'Use --browser, or leave this file out with --exclude.',
  );
  if (environment !== 'node')
    for (const name of ['window', 'document'])
      Object.defineProperty(globalThis, name, { get, configurable: true });
  const production = process.env.NODE_ENV === 'production';
  return underVitest
    ? { MODE: 'benchmark', DEV: !production, PROD: production, SSR: true, ...process.env }
    : undefined;
}
