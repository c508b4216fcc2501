// A watch calls a function a second time with the same arguments, so its parameters must hold them as they came, and must
// have no effects. Patterns and computed defaults therefore move into its body: `({a}) => …` becomes `(x) => { var {a} = x; … }`.
import type { AnyNode, Function as FunctionNode, Pattern } from 'acorn';
import { namesIn, nodesIn } from './nodes.ts';

export interface Parameters {
  /** Code for the list of arguments. */
  list: string;
  /** The parameters that are replaced, and the statements that then do their work. */
  replacements: [node: Pattern, code: string][];
  statements: string;
}

const isPlain = (node: Pattern): boolean =>
  node.type === 'Identifier' ||
  (node.type === 'RestElement' && node.argument.type === 'Identifier') ||
  (node.type === 'AssignmentPattern' && node.left.type === 'Identifier' && node.right.type === 'Literal');

/** Whether moving the parameters would change what a name means, as in `(a = n) => { const n = 2 }`. */
function wouldCapture(moved: Pattern[], body: AnyNode): boolean {
  const read = [...nodesIn(moved)].flatMap((node) =>
    node.type === 'AssignmentPattern'
      ? namesIn(node.right)
      : node.type === 'Property' && node.computed
        ? namesIn(node.key)
        : [],
  );
  const top = body.type === 'BlockStatement' ? body.body : [];
  const variables = [...nodesIn(body)].flatMap((node) =>
    node.type === 'VariableDeclaration' && (node.kind === 'var' || top.includes(node))
      ? node.declarations.flatMap(({ id }) => namesIn(id))
      : [],
  );
  const hoisted = top.flatMap((node) =>
    node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration' ? node.id.name : [],
  );
  return (
    variables.some((name) => read.includes(name)) || namesIn(moved).some((name) => hoisted.includes(name))
  );
}

/** Returns nothing if they can't be moved safely. `prefix` starts the names of new variables. */
export function parametersOf(fn: FunctionNode, code: string, prefix: string): Parameters | undefined {
  const { params, body } = fn;
  if (
    wouldCapture(
      params.filter((node) => !isPlain(node)),
      body,
    )
  )
    return undefined;
  const text = ({ start, end }: AnyNode): string => code.slice(start, end);
  const found: Parameters = { list: '', replacements: [], statements: '' };
  const items = params.map((node, i) => {
    if (isPlain(node)) return text(node.type === 'AssignmentPattern' ? node.left : node);
    const name = `${prefix}${i}`;
    const dots = node.type === 'RestElement' ? '...' : '';
    // A default stays, as it sets the function's `length`.
    found.replacements.push([node, node.type === 'AssignmentPattern' ? `${name} = void 0` : dots + name]);
    found.statements +=
      node.type === 'AssignmentPattern'
        ? `var ${text(node.left)} = ${name} === void 0 ? (${text(node.right)}) : ${name};`
        : `var ${text(node.type === 'RestElement' ? node.argument : node)} = ${name};`;
    return dots + name;
  });
  // `arguments` is used only where the function has it anyway, as unoptimised code pays for it on every call.
  const usesArguments =
    fn.type !== 'ArrowFunctionExpression' && namesIn([params, body]).includes('arguments');
  return { ...found, list: usesArguments ? '[...arguments]' : `[${items.join(', ')}]` };
}
