// Finds the functions of a module that a watch can reach.
import type { AnyNode, Class, Function as FunctionNode, Program } from 'acorn';
import { nodesIn } from './nodes.ts';

/** How a function is defined, which decides how its hook gets hold of it. */
export type Definition =
  /** Among these statements, whose start it is hoisted to. */
  | { kind: 'declaration'; scope: AnyNode[] }
  /** `inferredName` is the name that the language gives it from its place, as in `const f = () => {}`. */
  | { kind: 'expression'; inferredName?: string }
  /** An arrow function in a class's field, or a private method. Only an instance can give it. */
  | { kind: 'field' | 'private'; key: string }
  | { kind: 'method'; owner: Class; key: string; isStatic: boolean; isGetter: boolean };

export interface Reachable {
  /** What a watch calls it. Several may share a name, as a Svelte component's effects do. */
  name: string;
  node: FunctionNode;
  form: Definition;
  /** Set if a statement ends with it, and has no semicolon. */
  isLast?: boolean;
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

/** Its methods, its getters and the functions in its fields. A constructor can't be called a second time, so it is left out. */
function inClass(className: string, owner: Class): Reachable[] {
  return owner.body.body.flatMap((member): Reachable[] => {
    if (
      member.type === 'StaticBlock' ||
      member.computed ||
      !('name' in member.key) ||
      !isFunction(member.value)
    )
      return [];
    const key = (member.key.type === 'PrivateIdentifier' ? '#' : '') + member.key.name;
    const found = {
      name: `${className}.${key}`,
      node: member.value,
    };
    if (member.type === 'PropertyDefinition')
      return member.value.type === 'ArrowFunctionExpression'
        ? [{ ...found, form: { kind: 'field', key } }]
        : [];
    if (key[0] === '#') return member.kind === 'method' ? [{ ...found, form: { kind: 'private', key } }] : [];
    const form: Definition = {
      kind: 'method',
      owner,
      key,
      isStatic: member.static,
      isGetter: member.kind === 'get',
    };
    return member.kind === 'method' || member.kind === 'get' ? [{ ...found, form }] : [];
  });
}

function inValue(name: string, value: AnyNode): Reachable[] {
  // esbuild compiles some classes to `const _Grid = class _Grid {}`.
  if (value.type === 'ClassExpression')
    return inClass(value.id?.name === name ? name.replace(/^_/, '') : name, value);
  if (isFunction(value)) return [{ name, node: value, form: { kind: 'expression', inferredName: name } }];
  return callbacksIn(value).map((node, i, all) => ({
    name: `${name}.callback${all.length > 1 ? i + 1 : ''}`,
    node,
    form: { kind: 'expression' },
  }));
}

function inStatement(node: AnyNode | null | undefined, scope: AnyNode[]): Reachable[] {
  switch (node?.type) {
    case 'FunctionDeclaration':
      return [{ name: node.id?.name ?? 'default', node, form: { kind: 'declaration', scope } }];
    case 'ClassDeclaration':
      return inClass(node.id?.name ?? 'default', node);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id, init }) =>
        id.type === 'Identifier' && init ? inValue(id.name, init) : [],
      );
    case 'ExportNamedDeclaration':
      return inStatement(node.declaration, scope);
    case 'ExportDefaultDeclaration':
      return node.declaration.type.endsWith('Declaration')
        ? inStatement(node.declaration, scope)
        : inValue('default', node.declaration);
    default:
      return [];
  }
}

/** Vue compiles the top level of `<script setup>` into the body of the component's `setup`. */
function setupsIn(node: AnyNode | null | undefined): AnyNode[] {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ init }) => setupsIn(init));
    case 'ExportDefaultDeclaration':
      return setupsIn(node.declaration);
    case 'CallExpression':
      return node.arguments.flatMap(setupsIn);
    case 'ObjectExpression':
      return node.properties.flatMap((one) =>
        one.type === 'Property' && one.key.type === 'Identifier' && one.key.name === 'setup' ? one.value : [],
      );
    default:
      return [];
  }
}

/** Svelte compiles the top level of a component's script into the body of a function whose first parameter starts with `$$`. */
function svelteComponentsIn(statement: AnyNode): AnyNode[] {
  const node = statement.type === 'ExportDefaultDeclaration' ? statement.declaration : statement;
  const first = isFunction(node) ? node.params[0] : undefined;
  return first?.type === 'Identifier' && first.name.startsWith('$$') ? [node] : [];
}

/** A Svelte component runs once. Its updates run in arrow functions with no parameters, which count as one. */
function effectsIn(components: AnyNode[], named: Reachable[]): Reachable[] {
  const taken = new Set(named.map(({ node }) => node));
  return [...nodesIn(components)].flatMap((call) =>
    passedToSvelte(call).flatMap((node): Reachable[] =>
      node?.type === 'ArrowFunctionExpression' && node.params.length === 0 && !taken.has(node)
        ? [{ name: 'effects', node, form: { kind: 'expression' } }]
        : [],
    ),
  );
}

/** What a node hands to Svelte's runtime: the arguments of `$.effect(…)` and the like, or before version 5 `$$self.$$.update`. */
function passedToSvelte(node: AnyNode): (AnyNode | null)[] {
  const ownerOf = (target: AnyNode): AnyNode | undefined =>
    target.type === 'MemberExpression' ? target.object : undefined;
  const isNamed = (one: AnyNode | undefined, name: string): boolean =>
    one?.type === 'Identifier' && one.name === name;
  if (node.type === 'CallExpression' && isNamed(ownerOf(node.callee), '$'))
    return node.arguments.flatMap((one) => (one.type === 'ArrayExpression' ? one.elements : one));
  if (node.type !== 'AssignmentExpression') return [];
  const owner = ownerOf(node.left);
  return owner?.type === 'MemberExpression' && isNamed(owner.property, '$$') ? [node.right] : [];
}

/** A generator is left out, as it runs none of its code when it is called. Of functions with one name, the last is kept. */
export function functionsOf({ body }: Program, file: string): Reachable[] {
  const isSvelte = file.endsWith('.svelte');
  const components = isSvelte
    ? body.flatMap(svelteComponentsIn)
    : file.endsWith('.vue')
      ? body.flatMap(setupsIn)
      : [];
  const scripts = components.flatMap((node) =>
    isFunction(node) && node.body.type === 'BlockStatement' ? [node.body.body] : [],
  );
  const all = [body, ...scripts].flatMap((scope) =>
    scope.flatMap((statement) =>
      inStatement(statement, scope)
        .map((one) => ({ isLast: one.node.end === statement.end, ...one }))
        // A component's class is defined anew for each instance.
        .filter(({ form }) => scope === body || form.kind !== 'method'),
    ),
  );
  const named = [
    ...new Map(all.filter(({ node }) => !node.generator).map((one) => [one.name, one])).values(),
  ];
  return isSvelte ? [...named, ...effectsIn(components, named)] : named;
}
