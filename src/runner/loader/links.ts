// Fits a compiled module to what it imports, which takes knowing both sides.
import { isBuiltin } from 'node:module';
import { failure } from '../errors.ts';
import { dataUrl, exporting, interop, quoted } from '../protocol/generated.ts';
import type { CommonJsImport } from '../protocol/loading.ts';
import type { Failure } from '../protocol/messages.ts';
import { isOurs, NEEDS_COMPILING, urlOf } from '../protocol/paths.ts';
import { asCommonJs } from './as-commonjs.ts';
import type { Source } from './sources.ts';
import { type Statement, syntaxOf } from './syntax.ts';

export type Lookup = (id: string | undefined) => Source | undefined;
type Replacement = [place: { start: number; end: number }, text: string];

/** Whether the module may export the name at run time. It does not if the name is a type, or a re-export of one. */
export function provides(
  source: Source | undefined,
  name: string,
  lookup: Lookup,
  seen = new Set<string>(),
): boolean {
  if (source?.kind !== 'module' || source.error) return true;
  if (seen.size === seen.add(`${source.id} ${name}`).size) return false;
  const from = (specifier: string): Source | undefined => lookup(source.targets.get(specifier));
  const { exports } = source.syntax;
  const own = exports.find((entry) => entry.type !== 'reexport-all' && entry.name === name);
  if (own)
    return (
      own.type !== 'reexport' ||
      own.importName === null ||
      provides(from(own.from), own.importName, lookup, seen)
    );
  const stars =
    name === 'default'
      ? []
      : exports.flatMap((entry) => (entry.type === 'reexport-all' ? [from(entry.from)] : []));
  const open = stars.filter((star) => star?.kind === 'commonjs');
  if (stars.some((star) => !open.includes(star) && provides(star, name, lookup, seen))) return true;
  // With several CommonJS sources we can't tell which has the name, so that is left to Node.
  if (open.length === 1) source.demanded.add(name);
  return open.length > 0;
}

/** What a file that is written as a module exports, as far as that can be seen. */
function namesOf(first: Source, lookup: Lookup): string[] {
  const sources = new Set<Source | undefined>([first]);
  const names: string[] = [];
  for (const source of sources)
    for (const entry of source?.syntax.exports ?? [])
      if (entry.type === 'reexport-all') sources.add(lookup(source?.targets.get(entry.from)));
      else if (entry.name !== 'default') names.push(entry.name);
  return names;
}

/** The names that a module imports just to export them, which may be types. */
export const passedOn = ({ syntax }: Source): Set<string> =>
  new Set(syntax.exports.flatMap((entry) => (entry.type === 'reexport' && entry.importName) || []));

/** An error at a place in the module's code. */
export function failureAt({ path, code }: Source, at: number, message: string, name?: string): Failure {
  const lines = code.slice(0, at).split('\n');
  return failure(message, `    at ${path}:${lines.length}:${(lines.at(-1) as string).length + 1}`, name);
}

/** The code of an ES module that requires a CommonJS file, and re-exports these names from it. */
const facade = (names: string[], taken: CommonJsImport): string =>
  exporting(names, interop('exportsOf', taken));

/** What an `import` of the file's own URL gets, where it runs as CommonJS. */
export const asModule = (source: Source, lookup: Lookup): string =>
  facade(['default', 'then', ...namesOf(source, lookup)], {
    path: source.path,
    unwraps: source.kind === 'module',
  });

function urlFor(source: Source, statement: Statement, target: Source, lookup: Lookup): string | undefined {
  const { bindings, takesAll, isDynamic, typed } = statement;
  const url = isBuiltin(target.id) ? undefined : urlOf(target.id);
  if (target.kind !== 'commonjs' || typed) return url;
  const optional = passedOn(source);
  const names = bindings.map(({ name }) => name);
  if (!url && !names.some((name) => optional.has(name))) return undefined;
  const required = statement.passesOn ? [] : names.filter((name) => !optional.has(name));
  const taken = { path: target.path, required, unwraps: source.dialect?.unwraps };
  if (!takesAll) return dataUrl(facade(isDynamic ? ['then'] : names, taken));
  const rest = target.dialect ? '' : `export * from ${quoted(url ?? target.id)};`;
  return dataUrl(rest + facade([...source.demanded, ...namesOf(target, lookup)], taken));
}

/** Edits keep to their lines, so the source map still holds. */
const edited = (code: string, edits: Replacement[]): string =>
  edits
    .sort(([a], [b]) => a.start - b.start)
    .reduceRight(
      (text, [{ start, end }, put]) => text.slice(0, start) + put.padEnd(end - start) + text.slice(end),
      code,
    );

const lacking = ({ path }: Source, specifier: string, name: string): string =>
  isOurs(path)
    ? `timer-js does not support "${name}" from "${specifier}". Do without it, or leave this file out with --exclude.`
    : `"${specifier}" has no export named "${name}"`;

/** The code as a module, with each specifier that is known replaced by its URL. */
export function linked(source: Source, lookup: Lookup): string | Failure {
  const { path, syntax, targets, borrowed } = source;
  const optional = NEEDS_COMPILING.test(path) ? passedOn(source) : new Set();
  const edits: Replacement[] = [];
  // Imports are hoisted, so at the end one moves no line.
  let ending =
    borrowed.length > 0
      ? `\n;import {${borrowed}} from "${dataUrl(exporting(borrowed, interop('scopeOf', path)))}";`
      : '';
  for (const statement of syntax.statements) {
    const target = lookup(targets.get(statement.specifier));
    const url = target && urlFor(source, statement, target, lookup);
    if (!target || !url) continue;
    edits.push([statement, quoted(url)]);
    for (const binding of statement.bindings) {
      const { name, local } = binding;
      if (name === '*') {
        // A CommonJS module's names are known only once it has run, so the facade exports the whole object as "*".
        if (url.startsWith('data:')) edits.push([binding, `{"*" as ${local}}`]);
      } else if (!provides(target, name, lookup)) {
        if (!optional.has(name))
          return failureAt(source, binding.start, lacking(target, statement.specifier, name), 'SyntaxError');
        // A type that is passed on, which no compiler can tell from one file.
        edits.push([binding, '']);
        if (!statement.passesOn) ending += `\nvar ${local};`;
      }
    }
  }
  return edited(source.code, edits) + ending;
}

/** The code as CommonJS. Packages are left to `require`, which may find another build of them. */
export function linkedForRequire(source: Source, lookup: Lookup): string {
  const edits = source.syntax.statements.flatMap((statement): Replacement[] => {
    const target = lookup(source.targets.get(statement.specifier));
    return target?.dialect ? [[statement, quoted(statement.isDynamic ? urlOf(target.id) : target.path)]] : [];
  });
  const code = edited(source.code, edits);
  return asCommonJs({ ...source, code, syntax: syntaxOf(code) });
}
