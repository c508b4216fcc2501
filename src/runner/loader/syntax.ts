// A module's imports and exports.
import { type Export, init, parse } from 'es-module-lexer';
import { orElse } from '../../common/values/kind.ts';

await init();

const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*/g;
const NAME = `(?:"[^"]*"|'[^']*'|[^\\s,{}*"']+)`;
const NAMED = new RegExp(`(${NAME})(?:\\s*as\\s*(${NAME}))?\\s*(?:,|(?=}))`, 'g');
const WHOLE = new RegExp(`\\*\\s*as\\s*(${NAME})`);
const DEFAULT = new RegExp(`^import\\s+(${NAME})\\s*(?:,|from\\s*$)`);

/** One name that a statement takes from another module, and its place in the code. `*` is the whole. */
export interface Binding {
  name: string;
  local: string;
  start: number;
  end: number;
}

export interface Statement {
  specifier: string;
  /** Where the specifier is, with its quotes. */
  start: number;
  end: number;
  /** `import()`. */
  isDynamic: boolean;
  /** It has attributes, such as `with {type: 'json'}`. */
  typed: boolean;
  /** `export … from`, which declares nothing here. */
  passesOn: boolean;
  /** `export * from`. */
  takesAll: boolean;
  bindings: Binding[];
}

export interface Syntax {
  statements: Statement[];
  exports: readonly Export[];
  /** Where each `import.meta` starts. */
  metas: number[];
  /** Where each `import()` starts, whatever it is given. */
  dynamics: number[];
  isModule: boolean;
}

export const NO_SYNTAX: Syntax = { statements: [], exports: [], metas: [], dynamics: [], isModule: false };

function bindingsIn(clause: string, offset: number): Binding[] {
  const text = clause.replace(COMMENT, (comment) => ' '.repeat(comment.length));
  const binding = (match: RegExpMatchArray, name: string, local = name): Binding => {
    const start = offset + (match.index as number);
    return { name: name.replace(/^["']|["']$/g, ''), local, start, end: start + match[0].length };
  };
  const [first, whole, brace] = [DEFAULT.exec(text), WHOLE.exec(text), text.indexOf('{')];
  const named = brace < 0 ? [] : [...text.slice(brace).padStart(text.length).matchAll(NAMED)];
  return [
    ...(first ? [binding(first, 'default', first[1])] : []),
    ...(whole ? [binding(whole, '*', whole[1])] : []),
    ...named.map((match) => binding(match, match[1] as string, match[2])),
  ];
}

export function syntaxOf(code: string): Syntax {
  return orElse(() => {
    const [imports, exports, , isModule] = parse(code);
    const statements = imports.flatMap((found): Statement[] => {
      const { specifier, importStart, type } = found;
      if (!specifier || (type === 'dynamic' && found.glob)) return [];
      const isDynamic = type === 'dynamic';
      const [start, end] = isDynamic ? [found.start, found.end] : [found.start - 1, found.end + 1];
      const clause = isDynamic ? '' : code.slice(importStart, start);
      const [passesOn, takesAll] = [clause.startsWith('export'), type === 'reexport-star'];
      const typed = found.attributesStart >= 0;
      return [
        {
          specifier,
          start,
          end,
          isDynamic,
          typed,
          passesOn,
          takesAll,
          bindings: bindingsIn(clause, importStart),
        },
      ];
    });
    const metas = imports.filter(({ type }) => type === 'import-meta').map(({ start }) => start);
    const dynamics = imports.filter(({ type }) => type === 'dynamic').map(({ importStart }) => importStart);
    return { statements, exports, metas, dynamics, isModule };
  }, NO_SYNTAX);
}
