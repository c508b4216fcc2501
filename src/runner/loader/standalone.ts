// A compiled file that imports nothing which needs compiling can run with no hooks, as its own URL. What its benches
// import is then loaded by Node alone, and takes as long as it does there.
import { basename } from 'node:path';
import { dataUrl, exporting, interop } from '../protocol/generated.ts';
import { isInstalled, urlOf } from '../protocol/paths.ts';
import { type Lookup, linked } from './links.ts';
import type { Source } from './sources.ts';
import { type Statement, syntaxOf } from './syntax.ts';

/** Stand-ins for `import` and `import.meta`. They have the same lengths, so the source map still holds. */
const [IMPORT, META] = ['$mport', '$importMeta'];
const PLAIN_META = /^import\.meta\.(url|filename|dirname)\b/;

/** The compiled file as a data URL, or undefined if it imports something that needs the hooks. */
export function standaloneUrl(source: Source, lookup: Lookup): string | undefined {
  const { kind, error, syntax, targets, path } = source;
  const targetOf = ({ specifier }: Statement): Source | undefined => lookup(targets.get(specifier));
  const needsHooks = (one: Statement): boolean => (targetOf(one) ? !!targetOf(one)?.dialect : !one.isDynamic);
  if (kind !== 'module' || error || syntax.statements.some(needsHooks)) return undefined;
  // Finding a module is a part of importing it, so that is left to Node where it can do it.
  const isNodes = (one: Statement): boolean => {
    const found = targetOf(one)?.path ?? one.specifier;
    return one.isDynamic && (isInstalled(found) || basename(found) === basename(one.specifier));
  };
  const statements = syntax.statements.filter((one) => !isNodes(one));
  let code = linked({ ...source, syntax: { ...syntax, statements } }, lookup);
  if (typeof code !== 'string') return undefined;
  const { metas, dynamics } = syntaxOf(code);
  for (const at of [...metas, ...dynamics]) {
    const name = metas.includes(at) ? META : IMPORT;
    if (name === META && !PLAIN_META.test(code.slice(at))) return undefined;
    code = code.slice(0, at) + name + code.slice(at + name.length);
  }
  const scope = dataUrl(exporting([IMPORT, META], interop('importsOf', path)));
  return dataUrl(`${code}\n;import {${IMPORT}, ${META}} from "${scope}";\n//# sourceURL=${urlOf(path)}`);
}
