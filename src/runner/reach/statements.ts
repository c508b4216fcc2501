// Which top-level statements only give something a name, and so matter only to the code that uses it.
import type { AnyNode, Identifier, Literal } from 'acorn';

export interface Declaration {
  name: string;
  /** What the name stands for, as syntax. */
  value: unknown;
  /** It is neither a function, a class nor an import, so it can matter without running. */
  isData?: boolean;
}

export const isFunction = ({ type }: AnyNode): boolean =>
  type === 'FunctionDeclaration' || type === 'FunctionExpression' || type === 'ArrowFunctionExpression';

/** Whether working it out calls nothing and changes nothing. A getter that it meets is seen to run. */
function isInert(node?: AnyNode | null): boolean {
  if (!node || isFunction(node)) return true;
  switch (node.type) {
    case 'Literal':
    case 'Identifier':
    case 'PrivateIdentifier':
      return true;
    case 'TemplateLiteral':
      return node.expressions.every(isInert);
    case 'ArrayExpression':
      return node.elements.every(isInert);
    case 'ObjectExpression':
      return node.properties.every(isInert);
    case 'Property':
    case 'MethodDefinition':
      return isInert(node.key) && isInert(node.value);
    case 'PropertyDefinition':
      return isInert(node.key) && (!node.static || isInert(node.value));
    case 'ClassDeclaration':
    case 'ClassExpression':
      return isInert(node.superClass) && node.body.body.every(isInert);
    case 'UnaryExpression':
      return node.operator !== 'delete' && isInert(node.argument);
    case 'BinaryExpression':
    case 'LogicalExpression':
      return isInert(node.left) && isInert(node.right);
    case 'MemberExpression':
      return isInert(node.object) && isInert(node.property);
    default:
      return false;
  }
}

const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Literal' ? `${node.value}` : node.name;

const naming = (name: string, value?: AnyNode | null): Declaration => ({
  name,
  value,
  isData: !value || !(isFunction(value) || value.type.startsWith('Class')),
});

/** Nothing if the statement may do more than declare. */
export function declaredBy(node: AnyNode, inModule: boolean): Declaration[] | undefined {
  if (node.type === 'FunctionDeclaration') return [naming(node.id?.name ?? 'default', node)];
  if (!inModule) return undefined;
  switch (node.type) {
    case 'ImportDeclaration':
      return node.specifiers.length === 0
        ? undefined
        : node.specifiers.map((one) => ({
            name: one.local.name,
            value: [node.source, one.type === 'ImportSpecifier' ? nameOf(one.imported) : one.type],
          }));
    case 'ExportAllDeclaration':
      return [];
    case 'ExportNamedDeclaration':
      return node.declaration ? declaredBy(node.declaration, true) : [];
    case 'ExportDefaultDeclaration':
      return isInert(node.declaration)
        ? [naming(defaultName(node.declaration), node.declaration)]
        : undefined;
    case 'ClassDeclaration':
      return isInert(node) ? [naming(defaultName(node), node)] : undefined;
    case 'VariableDeclaration':
      return node.declarations.every(({ id, init }) => id.type === 'Identifier' && isInert(init))
        ? node.declarations.map(({ id, init }) => naming(nameOf(id as Identifier), init))
        : undefined;
    default:
      return undefined;
  }
}

const defaultName = (node: AnyNode): string =>
  (node.type.endsWith('Declaration') && Object(node).id?.name) || 'default';

/** Each name that it exports, with the local name or, for what it passes on, the syntax of where that is from. */
export function exportsOf(node: AnyNode): [name: string, local: string | object][] {
  switch (node.type) {
    case 'ExportAllDeclaration':
      return [[node.exported ? nameOf(node.exported) : '*', [node.source]]];
    case 'ExportDefaultDeclaration':
      return [['default', defaultName(node.declaration)]];
    case 'ExportNamedDeclaration':
      return node.declaration
        ? (declaredBy(node.declaration, true) ?? []).map(({ name }) => [name, name])
        : node.specifiers.map(({ exported, local }) => [
            nameOf(exported),
            node.source ? [node.source, nameOf(local)] : nameOf(local),
          ]);
    default:
      return [];
  }
}

/** For a statement that declares variables, whatever else it does. */
export function firstNameIn(node: AnyNode): string {
  const inner = node.type === 'ExportNamedDeclaration' ? node.declaration : node;
  const id = inner?.type === 'VariableDeclaration' ? inner.declarations[0]?.id : undefined;
  return id?.type === 'Identifier' ? id.name : '';
}
