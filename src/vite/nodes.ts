import type { AnyNode } from 'acorn';

/** Every node of a syntax tree, or of a list of them. */
export function* nodesIn(value: unknown): Generator<AnyNode> {
  if (typeof value !== 'object' || value === null) return;
  if ('type' in value) yield value as AnyNode;
  for (const child of Object.values(value)) yield* nodesIn(child);
}

export const namesIn = (value: unknown): string[] =>
  [...nodesIn(value)].flatMap((node) => (node.type === 'Identifier' ? node.name : []));

/** Whether a variable or a parameter has that name. */
export const declares = (tree: AnyNode, name: string): boolean =>
  [...nodesIn(tree)].some((node) =>
    namesIn(
      node.type === 'VariableDeclarator'
        ? node.id
        : 'params' in node && node.params.filter(({ type }) => type === 'Identifier'),
    ).includes(name),
  );
