// Serves a copy of one of the apps in test/vite/apps, with the built plugin.
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { createServer } from 'vite';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const FRAMEWORKS = { react, vue, svelte };

export const APPS = Object.keys(FRAMEWORKS);

/** What a user would type for the planted function. */
export const REWRITE = `(people, query) => people.filter((p) => p.name.toLowerCase().includes(query.trim().toLowerCase())).sort((a, b) => a.age - b.age || a.id - b.id)`;

/** The rewrite is about seven times as fast, which a race finds in a third of these rounds. */
export const RACE_ROUNDS = 45;

/** Each round is two calls of the slow function. */
export async function useSearchBox(page, rounds) {
  await page.focus('input');
  for (let i = 0; i < rounds; i++) for (const key of ['a', 'Backspace']) await page.keyboard.press(key);
}

/** `prepare` may change the copy first, and `settings` replace those given to Vite. */
export async function serveApp(name, prepare, settings) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'timer-vite-')));
  for (const part of ['both', name]) cpSync(here(`../vite/apps/${part}`), root, { recursive: true });
  symlinkSync(here('../../node_modules'), join(root, 'node_modules'), 'junction');
  prepare?.(root);
  const { default: timer } = await import('../../dist/vite.js');
  const config = () => ({
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(root, '.cache'),
    plugins: [FRAMEWORKS[name](), timer()],
    server: { host: '127.0.0.1', port: 0 },
    ...settings,
  });
  const server = await (await createServer(config())).listen();
  return {
    root,
    config,
    server,
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      rmSync(root, { recursive: true, force: true });
    },
  };
}
