// Bundles what the engines load: the recorder, and two copies of each library.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { ALL_LIBRARIES, BUNDLES } from './libraries.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

export async function writeBundles() {
  mkdirSync(new URL(BUNDLES), { recursive: true });
  writeFileSync(new URL('recorder.mjs', BUNDLES), await bundle("export * from './recorder.js'"));
  for (const name of Object.keys(ALL_LIBRARIES)) {
    const text = await bundle(
      `import * as all from '${name}'; export const lib = Reflect.get(all, 'default') ?? all;`,
    );
    // The comment keeps an engine's code cache from serving one copy as the other.
    for (const copy of [0, 1]) writeFileSync(new URL(`${name}-${copy}.mjs`, BUNDLES), `${text}// ${copy}\n`);
  }
}
