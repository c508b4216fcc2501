// For an ES module that is required. It comes out as it would from `tsc`, with live exports that are no getters.
import { createRequire } from 'node:module';
import { interop } from '../protocol/generated.ts';
import type { Source } from './sources.ts';
import type { Syntax } from './syntax.ts';

/** As long as `import.meta`, so that no position moves. */
const META = 'module.meta';
const STRICT = '"use strict";';

/** Sucrase exports only the first name of `export const a = 1, b = 2`, so each gets a statement of its own. */
function splitDeclarations(code: string, { exports }: Syntax): string {
  const names = exports.filter((entry) => entry.type === 'direct');
  // A name that comes after anything else is in a pattern, whose commas must stay.
  const inPatterns = names.filter(
    ({ start }) => !/(\w\s+|,\s*)$/.test(code.slice(Math.max(0, start - 20), start)),
  );
  const whole = new Set(inPatterns.map(({ exportStart }) => exportStart));
  return names.reduceRight((text, { start, exportStart }, i) => {
    const [keywords] = /^export\s+(const|let|var)\b/.exec(code.slice(exportStart, start)) ?? [];
    if (!keywords || whole.has(exportStart) || names[i - 1]?.exportStart !== exportStart) return text;
    const comma = text.lastIndexOf(',', start);
    return `${text.slice(0, comma)};${keywords} ${text.slice(comma + 1)}`;
  }, code);
}

/**
 * As `tsc` does, so that a cycle finds every name. A function is assigned only there, which lets the engine inline it.
 * Any other is assigned twice, or it would be folded as a constant.
 */
function withExportsFirst(compiled: string, code: string, { exports }: Syntax, first: string): string {
  let [head, rest] = [STRICT + first, compiled];
  for (const entry of exports) {
    if (entry.type !== 'direct' || entry.name === 'default') continue;
    const { name, exportStart, start } = entry;
    const isFunction = /\bfunction\b/.test(code.slice(exportStart, start));
    if (isFunction) rest = rest.replace(`} exports.${name} = ${name};`, '}');
    head += `exports[${JSON.stringify(name)}] = ${isFunction ? name : 'void 0'};`;
  }
  return rest.replace(STRICT, () => head);
}

/** Every line stays where it was. */
export function asCommonJs({ code, syntax, path, dialect }: Source): string {
  if (!syntax.isModule) return code;
  const { transform }: typeof import('sucrase') = createRequire(import.meta.url)('sucrase');
  const text = syntax.metas.reduce(
    (text, at) => text.slice(0, at) + META + text.slice(at + META.length),
    code,
  );
  const compiled = transform(splitDeclarations(text, syntax), {
    transforms: ['imports'],
    disableESTransforms: true,
    preserveDynamicImport: true,
    enableLegacyTypeScriptModuleInterop: dialect?.commonJs === 'legacy',
    filePath: path,
  }).code;
  const meta = syntax.metas.length > 0 ? `${META} = ${interop('metaOf', path)};` : '';
  return withExportsFirst(compiled, code, syntax, meta);
}
