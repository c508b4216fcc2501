// The small modules that we write ourselves. Each is its own URL, so the engine loads it unaided.
import { isUsers, ownFile } from './paths.ts';

/** The global through which they reach a worker's `Interop`. */
export const INTEROP = 'timer-js/interop';

export const quoted = (value: unknown): string => JSON.stringify(value);

export const DATA_URL = 'data:text/javascript;base64,';

export const dataUrl = (code: string): string => DATA_URL + Buffer.from(code).toString('base64');

/** Puts a statement first, with no line moved. */
export const atStart = (code: string, statement: string): string =>
  code.replace(/^(#!.*\n)?/, `$&${statement}`);

/** Exports members of an object as constants, so that no read goes through a getter. */
export function exporting(names: string[], object: string): string {
  const each = (write: (name: string, local: string) => string): string =>
    [...new Set(names)].map((name, i) => write(quoted(name), `_${i}`)).join();
  return `const {${each((name, local) => `${name}: ${local}`)}} = ${object};
    export {${each((name, local) => `${local} as ${name}`)}};`;
}

export const interop = (method: string, argument: unknown): string =>
  `globalThis[Symbol.for('${INTEROP}')].${method}(${quoted(argument)})`;

/** Libraries whose timing an adapter replaces, and the exports that it supplies. The rest are the real package's. */
export const ADAPTED: Record<string, string[]> = {
  tinybench: ['Task', 'default'],
  mitata: 'B bench baseline group summary boxplot barplot lineplot run measure do_not_optimize'.split(' '),
  benchmark: ['default', 'Benchmark', 'Suite', 'options', 'formatNumber', 'platform'],
};

/** Packages that a file of ours replaces, and which so need not be installed. */
export const REPLACED: Record<string, string> = {
  'timer-js/bench': '../bench',
  vitest: 'adapters/vitest',
};

export function adaptedBy(specifier: string, importer: string): string | undefined {
  // Packages such as benny are Benchmark.js underneath.
  if (/^benchmark(\/benchmark(\.js)?)?$/.test(specifier)) return 'benchmark';
  return Object.hasOwn(ADAPTED, specifier) && isUsers(importer) ? specifier : undefined;
}

export function replacementFor(specifier: string, importer: string, extension: string): string | undefined {
  const applies = Object.hasOwn(REPLACED, specifier) && (isUsers(importer) || specifier === 'timer-js/bench');
  return applies ? ownFile(REPLACED[specifier] + extension) : undefined;
}

/** A package may import vitest too. We don't read its imports, so it gets the module that has `expect` and `vi` as well. */
export const replacementInPackage = (specifier: string, importer: string): string | undefined =>
  specifier === 'vitest' && !/node_modules.@?vitest[\\/]/.test(importer)
    ? ownFile('adapters/vitest-checks.js')
    : undefined;

/** `real` and `adapter` are specifiers. */
export const adaptedSource = (library: string, real: string, adapter: string): string =>
  `import * as real from ${quoted(real)}; import { adapt } from ${quoted(adapter)};
  export * from ${quoted(real)}; ${exporting(ADAPTED[library] ?? [], 'adapt(real)')}`;
