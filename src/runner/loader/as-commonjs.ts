// For an ES module that is required. It comes out as it would from `tsc`, with live exports that are no getters.
import { createRequire } from 'node:module';
import type { Source } from './sources.ts';

/** As long as `import.meta`, so that no position moves. */
const META = 'module.meta';

/** Every line stays where it was. */
export function asCommonJs({ code, syntax, path }: Source): string {
  if (!syntax.isModule) return code;
  const { transform }: typeof import('sucrase') = createRequire(import.meta.url)('sucrase');
  const text = syntax.metas.reduce(
    (text, at) => text.slice(0, at) + META + text.slice(at + META.length),
    code,
  );
  return transform(text, {
    transforms: ['imports'],
    disableESTransforms: true,
    preserveDynamicImport: true,
    filePath: path,
  }).code;
}
