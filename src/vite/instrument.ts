// Gives each function of a module a hook: a variable that is unset until a watch starts, and that the function tests first.
// The function is never wrapped or replaced, so it keeps its identity, and costs one test while it is not watched.
//
//   function f(a) { if (globalThis.watching && typeof hook === "object" && hook.takes()) return hook.call(self, this, [a]); … }
//
// `self` is the function itself, which the watch calls again with `takes()` answering no.
import type { AnyNode } from 'acorn';
import MagicString from 'magic-string';
import { MODULE_LIST, WATCHING_FLAG } from '../types/live.ts';
import type { Reachable } from './functions.ts';
import { type Parameters, parametersOf } from './parameters.ts';

const PREFIX = '__timer';
/** Keeps the statement that follows out of a test run's coverage. */
const NOT_COVERED = '/* istanbul ignore next */';

/** Where code can go before the statements: after any directives, which must come first. */
function startOf(statements: AnyNode[], otherwise: number): number {
  const directives = statements.filter(
    (node) => node.type === 'ExpressionStatement' && typeof node.directive === 'string',
  );
  return directives.at(-1)?.end ?? otherwise;
}

/** The index after the next `token` from `from` on. The syntax tree has no node for it. Only brackets and comments may come between. */
function endOf(token: '=>' | '(', code: string, from: number): number {
  const next = /\/\*[\s\S]*?\*\/|\/\/.*|=>|\(/g;
  next.lastIndex = from;
  for (let found = next.exec(code); found && found[0] !== token; ) found = next.exec(code);
  return next.lastIndex;
}

/** Code for the function that is running, and a test of whether that code can be trusted, if it needs one. */
function selfOf({ name, form }: Reachable, file: string, variable: string): { self: string; test?: string } {
  if (form.kind === 'method') return { self: variable };
  if (form.kind === 'declaration' || form.kind === 'expression') return { self: `own${variable}` };
  const self = `this.${form.key}`;
  // A private method may be called without an instance. A field may have been given another function, whose text then lacks this mark.
  const mark = JSON.stringify(encodeURI(`${file}#${name}`));
  return {
    self,
    test:
      form.kind === 'private'
        ? `${form.key} in globalThis.Object(this)`
        : `globalThis.String(${self}).includes(${mark})`,
  };
}

function addPrologue(
  edits: MagicString,
  found: Reachable,
  hook: string,
  { self, test }: ReturnType<typeof selfOf>,
  parameters: Parameters,
): void {
  const { node, form } = found;
  const { body } = node;
  const isArrow = node.type === 'ArrowFunctionExpression';
  const receiver = isArrow && form.kind !== 'field' ? 'void 0' : 'this';
  const call = `${hook}.call(${self}, ${receiver}, ${parameters.list}${isArrow || 'key' in form ? '' : ', new.target'})`;
  // `typeof`, so that the text still runs where it is sent, as to a worker. `await` takes fewer ticks than a bare return.
  const isTaken = `globalThis.${WATCHING_FLAG} && typeof ${hook} === "object" && ${test ? `${test} && ` : ''}${hook}.takes()`;
  const prologue = `${NOT_COVERED}if (${isTaken}) return ${node.async ? 'await ' : ''}${call};${parameters.statements}`;
  for (const [{ start, end }, code] of parameters.replacements) edits.update(start, end, code);
  if (body.type === 'BlockStatement') edits.appendLeft(startOf(body.body, body.start + 1), `;${prologue}`);
  else
    edits
      .appendLeft(
        endOf('=>', edits.original, node.params.at(-1)?.end ?? node.start),
        ` {${prologue} return (`,
      )
      .prependLeft(node.end, ')}');
}

/** Has the function stored in the variable `self`, under its own name. Returns any code that must start its scope. */
function captureSelf(edits: MagicString, { node, form, isLast }: Reachable, self: string): string {
  if (form.kind === 'expression') {
    // A property gives it the name that it had. As an argument, it is not named after our variable in a profile.
    const key = form.inferredName && JSON.stringify(form.inferredName);
    const [before, after] = key ? [`{${key}: `, `}[${key}]`] : ['', ''];
    // The arrow gives each closure a `self` of its own, as there is one for each instance of a component.
    edits.prependRight(node.start, `((own${self}) => ${self} = own${self} = globalThis.Object(${before}`);
    edits.appendLeft(node.end, `${after}))()${isLast ? ';' : ''}`);
  } else if (form.kind === 'method') {
    const holder = form.isStatic ? 'this' : 'this.prototype';
    const value = `globalThis.Object.getOwnPropertyDescriptor(${holder}, "${form.key}").${form.isGetter ? 'get' : 'value'}`;
    edits.appendLeft(
      form.owner.body.start + 1,
      `static {${NOT_COVERED}if (typeof ${PREFIX}Loaded === "boolean") ${self} = ${value};}`,
    );
  } else if (form.kind !== 'declaration') return '';
  else if (node.id) return `var own${self} = ${self} = ${node.id.name};`;
  else {
    edits.appendLeft(endOf('(', edits.original, node.start) - 1, ' default$');
    return `var own${self} = ${self} = globalThis.Object.defineProperty(default$, "name", {value: "default"});`;
  }
  return '';
}

/** `file` is the module's path from the project's root, and `program` its statements. */
export function instrument(
  code: string,
  file: string,
  program: AnyNode[],
  functions: Reachable[],
): MagicString {
  const edits = new MagicString(code);
  const names: string[] = [];
  const openings = new Map<AnyNode[], string>([[program, '']]);
  for (const found of functions) {
    const { name, node, form } = found;
    const parameters = parametersOf(node, code, `${PREFIX}Argument`);
    if (!parameters) continue;
    if (!names.includes(name)) names.push(name);
    const [hook, self] = ['Hook', 'Self'].map((role) => PREFIX + role + names.indexOf(name)) as [
      string,
      string,
    ];
    addPrologue(edits, found, hook, selfOf(found, file, self), parameters);
    const opening = captureSelf(edits, found, self);
    if (form.kind === 'declaration') openings.set(form.scope, (openings.get(form.scope) ?? '') + opening);
  }
  const variables = names.map((_, i) => `, ${PREFIX}Hook${i}, ${PREFIX}Self${i}`).join('');
  const setters = names.map(
    (name, i) => `[${JSON.stringify(name)}, (hook) => (${PREFIX}Hook${i} = hook, ${PREFIX}Self${i})]`,
  );
  const list = `globalThis[globalThis.Symbol.for(${JSON.stringify(MODULE_LIST)})]`;
  const flag = `Object.defineProperty(globalThis, "${WATCHING_FLAG}", {value: false, writable: true, configurable: true})`;
  const listing = `${NOT_COVERED}{globalThis.${WATCHING_FLAG} ?? globalThis.${flag};(${list} ??= []).push([${JSON.stringify(file)}, [${setters.join(', ')}]]);}`;
  for (const [scope, opening] of openings) {
    const own = scope === program ? `var ${PREFIX}Loaded = true${variables};${opening}${listing}` : opening;
    edits.appendLeft(
      startOf(scope, scope[0]?.start ?? code.length),
      `${scope.length > 0 ? '' : '\n'};${own}`,
    );
  }
  return edits;
}
