// Bundles what the engines load: the recorder, and two copies of each library.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { ALL_LIBRARIES, BUNDLES } from './libraries.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    ...options,
  });
  return outputFiles[0].text;
}

const SUMMARISER = ['./recorder.js', '../test/support/luck.js', '../test/support/made-up-pairs.js'];

/** Gives the source's constants other values, to see what they earn. */
function overriding(constants) {
  const unused = new Set(Object.keys(constants));
  const override = (whole, name) => {
    unused.delete(name);
    return name in constants ? `const ${name} = ${constants[name]};` : whole;
  };
  return {
    name: 'override',
    setup(plugin) {
      plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace(/const ([A-Z_]+) = [^;]+;/g, override),
        loader: 'ts',
      }));
      plugin.onEnd(() => ({
        errors: [...unused].map((name) => ({ text: `The source has no constant ${name}.` })),
      }));
    },
  };
}

/** `constants` change the analysis that summarises, and not the recorder. */
export async function writeBundles(constants) {
  mkdirSync(new URL(BUNDLES), { recursive: true });
  writeFileSync(new URL('recorder.mjs', BUNDLES), await bundle("export * from './recorder.js'"));
  const summariser = SUMMARISER.map((file) => `export * from '${file}';`).join('');
  writeFileSync(
    new URL('summariser.mjs', BUNDLES),
    await bundle(summariser, { platform: 'node', plugins: [overriding(constants)] }),
  );
  for (const name of Object.keys(ALL_LIBRARIES)) {
    const text = await bundle(
      `import * as all from '${name}'; export const lib = Reflect.get(all, 'default') ?? all;`,
    );
    // The comment keeps an engine's code cache from serving one copy as the other.
    for (const copy of [0, 1]) writeFileSync(new URL(`${name}-${copy}.mjs`, BUNDLES), `${text}// ${copy}\n`);
  }
}
