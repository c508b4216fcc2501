// Finds the functions of a module that a watch can reach.
import type { AnyNode, Function as FunctionNode, Program } from 'acorn';

export interface Reachable {
  name: string;
  node: FunctionNode;
  /** The name that the language gives it from its place, if it is an expression. */
  inferredName?: string;
  /** The statements that it stands among. */
  scope: AnyNode[];
}

const isFunction = (node?: AnyNode | null): node is AnyNode & FunctionNode =>
  !!node && /Function(Declaration|Expression)$/.test(node.type);

/** The functions that are written as arguments, as in `memo(() => …)`. */
function callbacksIn(node: AnyNode): FunctionNode[] {
  if (isFunction(node)) return [node];
  // React Refresh assigns them to variables of its own.
  if (node.type === 'AssignmentExpression') return callbacksIn(node.right);
  return node.type === 'CallExpression' ? node.arguments.flatMap(callbacksIn) : [];
}

function inValue(name: string, value: AnyNode, scope: AnyNode[]): Reachable[] {
  if (isFunction(value)) return [{ name, node: value, inferredName: name, scope }];
  return callbacksIn(value).map((node, i, all) => ({
    name: `${name}.callback${all.length > 1 ? i + 1 : ''}`,
    node,
    inferredName: '',
    scope,
  }));
}

function inStatement(node: AnyNode | null | undefined, scope: AnyNode[]): Reachable[] {
  switch (node?.type) {
    case 'FunctionDeclaration':
      return [{ name: node.id?.name ?? 'default', node, scope }];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id, init }) =>
        id.type === 'Identifier' && init ? inValue(id.name, init, scope) : [],
      );
    case 'ExportNamedDeclaration':
      return inStatement(node.declaration, scope);
    case 'ExportDefaultDeclaration':
      return node.declaration.type === 'FunctionDeclaration'
        ? inStatement(node.declaration, scope)
        : inValue('default', node.declaration, scope);
    default:
      return [];
  }
}

/** Vue compiles the top level of `<script setup>` into the body of the component's `setup`. */
function setupBodiesIn(node: AnyNode | null | undefined): AnyNode[][] {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ init }) => setupBodiesIn(init));
    case 'ExportDefaultDeclaration':
      return setupBodiesIn(node.declaration);
    case 'CallExpression':
      return node.arguments.flatMap(setupBodiesIn);
    case 'ObjectExpression':
      return node.properties.flatMap((property) => {
        const isSetup =
          property.type === 'Property' && property.key.type === 'Identifier' && property.key.name === 'setup';
        return isSetup && isFunction(property.value) && property.value.body.type === 'BlockStatement'
          ? [property.value.body.body]
          : [];
      });
    default:
      return [];
  }
}

/** A generator runs none of its code when it is called. Of namesakes, the last is kept. */
export function functionsOf({ body }: Program, isVue: boolean): Reachable[] {
  const scopes = [body, ...(isVue ? body.flatMap(setupBodiesIn) : [])];
  const all = scopes.flatMap((scope) => scope.flatMap((statement) => inStatement(statement, scope)));
  return [...new Map(all.filter(({ node }) => !node.generator).map((one) => [one.name, one])).values()];
}
