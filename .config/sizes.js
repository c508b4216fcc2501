// What each script costs, and what an app that imports only timeFunction gets.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** In gzipped kB, by the names that the README uses. */
export async function measureSizes() {
  const { outputFiles } = await build({
    stdin: { contents: "export { timeFunction } from './dist/index.js'", resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const kB = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000;
  return {
    'timer.min.js': kB(readFileSync('dist/timer.min.js')),
    'timer.js': kB(readFileSync('dist/timer.js')),
    timeFunction: kB(outputFiles[0].contents),
  };
}
