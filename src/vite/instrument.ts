// Gives each function of a module a gate: a variable that is unset until a watch starts, and that the function looks at
// first. It is never wrapped or replaced, so it keeps its identity, and costs one test while it is not watched.
//
//   function f(a) { if (globalThis.watching && typeof gate === "object" && gate.takes()) return gate.call(self, this, [a]); … }
import type { AnyNode, Function as FunctionNode } from 'acorn';
import MagicString from 'magic-string';
import { MODULE_LIST, WATCHING_FLAG } from '../types/live.ts';
import type { Reachable } from './functions.ts';
import { type Parameters, parametersOf } from './parameters.ts';

const PREFIX = '__timer';

/** Where code can go before the statements: after any directives, which must come first. */
function startOf(statements: AnyNode[], otherwise: number): number {
  const directives = statements.filter(
    (node) => node.type === 'ExpressionStatement' && typeof node.directive === 'string',
  );
  return directives.at(-1)?.end ?? otherwise;
}

/** The index after `token`, which is the next such from `from` on. Only brackets and comments may come between. */
function endOf(token: string, code: string, from: number): number {
  const next = /\/\*[\s\S]*?\*\/|\/\/.*|=>|\(/g;
  next.lastIndex = from;
  for (let found = next.exec(code); found && found[0] !== token; ) found = next.exec(code);
  return next.lastIndex;
}

function addPrologue(
  edits: MagicString,
  fn: FunctionNode,
  gate: string,
  self: string,
  parameters: Parameters,
): void {
  const { body } = fn;
  const isArrow = fn.type === 'ArrowFunctionExpression';
  const call = `${gate}.call(${self}, ${isArrow ? 'void 0' : 'this'}, ${parameters.list}${isArrow ? '' : ', new.target'})`;
  // `typeof`, so that its text still runs where it is sent, as to a worker. `await` takes fewer ticks than a bare return.
  const prologue = `if (globalThis.${WATCHING_FLAG} && typeof ${gate} === "object" && ${gate}.takes()) return ${fn.async ? 'await ' : ''}${call};${parameters.statements}`;
  for (const [{ start, end }, code] of parameters.replacements) edits.update(start, end, code);
  if (body.type === 'BlockStatement') edits.appendLeft(startOf(body.body, body.start + 1), `;${prologue}`);
  else
    edits
      .appendLeft(endOf('=>', edits.original, fn.params.at(-1)?.end ?? fn.start), ` {${prologue} return (`)
      .appendLeft(fn.end, ')}');
}

/** `file` is the module's path from the project's root, and `program` its statements. */
export function instrument(
  code: string,
  file: string,
  program: AnyNode[],
  functions: Reachable[],
): MagicString {
  const edits = new MagicString(code);
  const variables: string[] = [];
  const setters: string[] = [];
  const openings = new Map<AnyNode[], string>([[program, '']]);
  for (const [i, { name, node, inferredName, scope }] of functions.entries()) {
    const parameters = parametersOf(node, code, `${PREFIX}Argument`);
    if (!parameters) continue;
    const [gate, self] = [`${PREFIX}Gate${i}`, `${PREFIX}Self${i}`];
    let opening = `var ${self};`;
    addPrologue(edits, node, gate, self, parameters);
    if (inferredName !== undefined) {
      // As a property it gets the name that it had, and not that of our variable.
      const key = JSON.stringify(inferredName);
      edits.prependRight(node.start, `(${self} = {[${key}]: `).appendLeft(node.end, `}[${key}])`);
    } else if (node.id) opening += `${self} = ${node.id.name};`;
    else {
      edits.appendLeft(endOf('(', code, node.start) - 1, ` ${PREFIX}Default`);
      opening += `${self} = globalThis.Object.defineProperty(${PREFIX}Default, "name", {value: "default"});`;
    }
    openings.set(scope, (openings.get(scope) ?? '') + opening);
    variables.push(`var ${gate}, ${self};`);
    setters.push(`[${JSON.stringify(name)}, (gate) => (${gate} = gate, ${self})]`);
  }
  const list = `globalThis[globalThis.Symbol.for(${JSON.stringify(MODULE_LIST)})]`;
  const flag = `Object.defineProperty(globalThis, "${WATCHING_FLAG}", {value: false, writable: true, configurable: true})`;
  const listing = `globalThis.${WATCHING_FLAG} ?? globalThis.${flag};(${list} ??= []).push([${JSON.stringify(file)}, [${setters.join(', ')}]]);`;
  for (const [scope, opening] of openings) {
    // What follows an arrow function's brace starts a new statement, but would carry on what now stands there.
    for (const { type, end } of scope)
      if (/Variable|Export/.test(type) && code[end - 1] === '}') edits.appendLeft(end, ';');
    const first = scope[0]?.start ?? code.length;
    const own = scope === program ? variables.join('') + opening + listing : opening;
    edits.appendLeft(startOf(scope, first), `${scope.length > 0 ? '' : '\n'};${own}`);
  }
  return edits;
}
