// Builds the playground: a folder of static files that any web server can host.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { builtInExamples } from './examples.js';

const source = (file) => fileURLToPath(new URL(`playground/${file}`, import.meta.url));
/** They keep their paths, so that they also work when opened from a clone. */
const CONSOLE_PAGES = ['demo/index.html', 'demo/filter.html', 'dist/timer.js'];
const COMMON = { bundle: true, minify: true, target: 'es2022' };

async function asText(file, define) {
  const { outputFiles } = await build({ ...COMMON, entryPoints: [source(file)], define, write: false });
  return JSON.stringify(outputFiles[0].text);
}

/** `durationMs` replaces the library's time for each case. */
export async function buildPlayground(outdir, durationMs) {
  await build({
    ...COMMON,
    entryPoints: [source('main.ts'), source('style.css')],
    outdir,
    // The sandbox has no origin, so it is handed its code and loads nothing.
    define: {
      RUNNER_SOURCE: await asText('sandbox/runner.ts', { DURATION_MS: String(durationMs) }),
      FRAME_SOURCE: await asText('sandbox/frame.ts'),
      EXAMPLES: JSON.stringify(await builtInExamples()),
    },
  });
  cpSync(source('index.html'), join(outdir, 'index.html'));
  for (const file of CONSOLE_PAGES)
    cpSync(fileURLToPath(new URL(`../${file}`, import.meta.url)), join(outdir, file));
}
