// Splits a function's text into tokens, and pairs up its brackets.

export interface Token {
  text: string;
  /** A `key` is a property's name, after a dot or before a colon. A `name` is a variable. */
  kind: 'name' | 'key' | 'keyword' | 'literal' | 'mark';
  /** The index of the bracket that holds it, or -1. */
  parent: number;
  /** For a bracket, the index of its match. For any other token, its own index. */
  partner: number;
}

export const words = (text: string): (string | undefined)[] => text.split(' ');

const KEYWORDS = words(
  'async await break case catch class const continue default delete do else false finally for function if in instanceof let new null of return switch throw true try typeof var void while yield',
);
const SPACE = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const WORD = /[#\p{IDS}_$][\p{IDC}$]*/uy;
const NUMBER_OR_STRING = /\.?\d[\w.]*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/sy;
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\]\\])*]|[^/[\\\n])+\/\w*/y;
/** From the start of a template, or the end of an expression in it, up to the next expression or the end. */
const TEMPLATE_TEXT = /[`}](?:\\.|\$(?!{)|[^`\\$])*(?:`|\$(?={))/sy;
const MARK = /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|./sy;

export const isOneOf = (token: Token | undefined, ...texts: string[]): boolean =>
  !!token && token.kind !== 'key' && texts.includes(token.text);

/** Whether the token ends an expression. After one, `(` is a call and `/` a division. */
export const endsValue = (token: Token | undefined): boolean =>
  !!token && token.kind !== 'keyword' && (token.kind !== 'mark' || isOneOf(token, ')', ']'));

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  let parent = -1;
  const take = (pattern: RegExp, kind?: Token['kind']): Token | undefined => {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    if (!found) return undefined;
    at += found.length;
    const token = { text: found, kind: kind ?? 'mark', parent, partner: tokens.length };
    if (kind) tokens.push(token);
    return token;
  };
  const classify = (word: Token, before?: Token): void => {
    const isKey = isOneOf(before, '{', ',') && isOneOf(tokens[parent], '{') && text[at] === ':';
    if (isKey || isOneOf(before, '.', '?.')) word.kind = 'key';
    else if (KEYWORDS.includes(word.text)) word.kind = 'keyword';
  };
  const close = (mark: Token, opener: Token): void => {
    [mark.partner, opener.partner] = [opener.partner, mark.partner];
    mark.parent = parent = opener.parent;
    const inTemplate = tokens[mark.partner - 1];
    if (inTemplate?.kind !== 'literal' || !inTemplate.text.endsWith('$')) return;
    at--;
    if (!take(TEMPLATE_TEXT, 'literal')) at++;
  };
  while (at < text.length) {
    const before = tokens.at(-1);
    if (take(SPACE) || take(NUMBER_OR_STRING, 'literal')) continue;
    if (text[at] === '`' ? take(TEMPLATE_TEXT, 'literal') : !endsValue(before) && take(PATTERN, 'literal'))
      continue;
    const token = take(WORD, 'name') ?? (take(MARK, 'mark') as Token);
    const opener = tokens[parent];
    if (token.kind === 'name') classify(token, before);
    else if (isOneOf(token, '(', '[', '{')) parent = token.partner;
    else if (opener && isOneOf(token, ')', ']', '}')) close(token, opener);
  }
  return tokens;
}
