// Fits a module to what it imports, which takes knowing both sides.
import { failure, isOurs } from '../errors.ts';
import type { Failure } from '../protocol.ts';
import { isInstalled, NEEDS_COMPILING } from './kinds.ts';
import type { Link, Prepared } from './prepared.ts';
import type { Source } from './sources.ts';
import type { Binding, Statement } from './syntax.ts';

type Lookup = (id: string | undefined) => Source | undefined;

/** Whether a name may be a value of the module's. A type is none, and neither is what only passes one on. */
function provides(
  source: Source | undefined,
  name: string,
  lookup: Lookup,
  seen = new Set<string>(),
): boolean {
  if (source?.kind !== 'module' || source.error) return true;
  if (seen.size === seen.add(`${source.id} ${name}`).size) return false;
  const through = (from: string, wanted: string): boolean =>
    provides(lookup(source.targets.get(from)), wanted, lookup, seen);
  const { exports } = source.syntax;
  const own = exports.find((entry) => entry.type !== 'reexport-all' && entry.name === name);
  if (own) return own.type !== 'reexport' || own.importName === null || through(own.from, own.importName);
  return (
    name !== 'default' && exports.some((entry) => entry.type === 'reexport-all' && through(entry.from, name))
  );
}

export const unresolved = (specifier: string): string =>
  `Could not resolve "${specifier}". Is it installed, or built?`;

const lacking = ({ path }: Source, specifier: string, name: string): string =>
  isOurs(path)
    ? `timer-js does not support "${name}" from "${specifier}". Do without it, or leave this file out with --exclude.`
    : `"${specifier}" has no export named "${name}"`;

/** An error at a place in the module's code. */
function failureAt({ path, code }: Source, at: number, message: string, name?: string): Failure {
  const lines = code.slice(0, at).split('\n');
  return failure(message, `    at ${path}:${lines.length}:${(lines.at(-1) as string).length + 1}`, name);
}

/** Whether its default imports mean what they do in TypeScript. One that reads `.default` counts on Node's way. */
function unwraps({ path, code }: Source, bindings: Binding[], underVitest: boolean): boolean {
  const mayBe = !isInstalled(path) && (underVitest || NEEDS_COMPILING.test(path));
  return (
    mayBe && !bindings.some(({ name, local }) => name === 'default' && code.includes(`${local}.default`))
  );
}

function linkTo(
  source: Source,
  id: string,
  statements: Statement[],
  exported: Set<string>,
  underVitest: boolean,
): Link {
  const bindings = statements.flatMap((statement) => statement.bindings);
  const used = statements.flatMap(({ passesOn, bindings }) => (passesOn ? [] : bindings));
  return {
    id,
    names: bindings.map(({ name }) => name),
    namesSuffice: !statements.some(({ takesAll }) => takesAll),
    required: isInstalled(source.path)
      ? []
      : used.map(({ name }) => name).filter((name) => !exported.has(name)),
    unwraps: unwraps(source, bindings, underVitest),
  };
}

/** Edits keep to their lines, so the source map still holds. */
export function linked(source: Source, lookup: Lookup, underVitest: boolean): Prepared | Failure {
  const { id, path, kind, syntax, targets } = source;
  const typed = NEEDS_COMPILING.test(path);
  const exported = new Set(
    syntax.exports.flatMap((entry) => (entry.type === 'reexport' && entry.importName) || []),
  );
  const links: Record<string, Link> = {};
  const edits: [Binding, string][] = [];
  let ending = '';
  for (const { specifier, start, passesOn, bindings } of syntax.statements) {
    const target = lookup(targets.get(specifier));
    if (!target) return failureAt(source, start - 1, unresolved(specifier));
    const alike = (): Statement[] => syntax.statements.filter((other) => other.specifier === specifier);
    links[specifier] ??=
      target.kind === 'module'
        ? { id: target.id }
        : linkTo(source, target.id, alike(), exported, underVitest);
    for (const binding of bindings) {
      const { name, local } = binding;
      if (name === '*') {
        // Its names are not known before it has run, and it must not run ahead of its turn.
        if (target.kind === 'commonjs') edits.push([binding, `{"*" as ${local}}`]);
      } else if (!isInstalled(path) && !provides(target, name, lookup)) {
        if (!typed || !exported.has(name) || name === 'default')
          return failureAt(source, binding.start, lacking(target, specifier, name), 'SyntaxError');
        // A type that is passed on, which no compiler can tell from one file.
        edits.push([binding, '']);
        if (!passesOn) ending += `\nvar ${local};`;
      }
    }
  }
  const code = edits.reduceRight(
    (text, [{ start, end }, put]) => text.slice(0, start) + put.padEnd(end - start) + text.slice(end),
    source.code,
  );
  return { id, path, kind, code: code + ending, links };
}
