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
  const value = (name, own) => {
    unused.delete(name.trim());
    return constants[name.trim()] ?? own;
  };
  const override = (whole, names, values) => {
    if (!names.startsWith('[')) return `const ${names} = ${value(names, values)};`;
    if (!values.startsWith('[')) return whole;
    const own = values.slice(1, -1).split(',');
    const each = names.slice(1, -1).split(',');
    return `const ${names} = [${each.map((name, i) => value(name, own[i]))}];`;
  };
  return {
    name: 'override',
    setup(plugin) {
      plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace(/const ([A-Z_]+|\[[A-Z_, ]+]) = ([^;]+);/g, override),
        loader: 'ts',
      }));
      plugin.onEnd(() => ({
        errors: [...unused].map((name) => ({ text: `The source has no constant ${name}.` })),
      }));
    },
  };
}

/** The analysis, with other values for some constants. */
export async function importAnalysis(constants) {
  const text = await bundle("export { replay } from './recorder.js'", { plugins: [overriding(constants)] });
  return import(`data:text/javascript;base64,${Buffer.from(text).toString('base64')}`);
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
