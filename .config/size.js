// Prints what the script tag costs, and what an app that imports only timeFunction gets.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const { outputFiles } = await build({
  stdin: { contents: "export { timeFunction } from './dist/index.js'", resolveDir: '.' },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});

for (const [name, bytes] of [
  ['dist/timer.min.js', readFileSync('dist/timer.min.js')],
  ['timeFunction alone', outputFiles[0].contents],
]) {
  console.log(`${name}: ${(gzipSync(bytes, { level: 9 }).length / 1000).toFixed(1)} kB gzipped`);
}
