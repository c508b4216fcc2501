// A bundler turns every top-level variable into a `var`. The engine can fold a `const` that is not exported, and no other.
import { parse } from 'acorn';
import MagicString from 'magic-string';
import { memoized } from '../../protocol/paths.ts';

/** Both trees have most files in common. */
const tagged = new Map<string, string>();

/** Writes how each variable was declared into its value, where a bundle keeps it: `let a = 1` gives `let a = ["let", 1]`. */
export const withDeclarationsTagged = (code: string): string =>
  memoized(tagged, code, () => {
    const { body } = parse(code, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      allowReturnOutsideFunction: true,
    });
    const text = new MagicString(code);
    const listed = body.flatMap((node) =>
      node.type === 'ExportNamedDeclaration' && !node.source ? node.specifiers : [],
    );
    const exported = new Set(listed.map(({ local }) => Object(local).name));
    for (const statement of body) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type !== 'VariableDeclaration') continue;
      for (const { id, init, end } of node.declarations) {
        const tag = `"${node !== statement || exported.has(Object(id).name) ? 'export ' : ''}${node.kind}"`;
        if (init) text.appendLeft(init.start, `[${tag},`).appendLeft(init.end, ']');
        else text.appendLeft(end, `=${tag}`);
      }
    }
    return text.toString();
  });
