// The variables that a function takes from outside itself.
import type { Outline } from './outline.ts';
import { isOneOf, type Token } from './tokens.ts';

/** The tokeniser takes these for variables. */
const RESERVED = ['undefined', 'NaN', 'Infinity', 'arguments', 'super', 'extends', 'debugger'];

/** Whether the bracket at `at` holds the parameters of a method or a function. */
const opensParameters = (text: Outline, at: number): boolean =>
  isOneOf(text.tokens[at], '(') &&
  isOneOf(text.tokens[text.after(at)], '{') &&
  !isOneOf(text.tokens[at - 1], 'if', 'for', 'while', 'switch', 'await');

/** Whether the name at `at` is that of a method, a field or a label, or a word such as `static`. */
function isNoVariable(text: Outline, at: number): boolean {
  const { tokens } = text;
  const [before, token, next] = [tokens[at - 1], tokens[at] as Token, tokens[at + 1]];
  const inClass = tokens
    .slice(Math.max(0, token.parent - 4), token.parent)
    .some((one) => isOneOf(one, 'class'));
  return (
    token.text[0] === '#' ||
    opensParameters(text, at + 1) ||
    (isOneOf(token, 'get', 'set') && opensParameters(text, at + 2)) ||
    (inClass && (token.text === 'static' || isOneOf(next, '=', ';'))) ||
    (isOneOf(next, ':') && isOneOf(tokens[at + 2], 'for', 'while', 'do')) ||
    isOneOf(before, 'break', 'continue')
  );
}

/**
 * The indices of the tokens that name such a variable, or an outer `this`. Scopes are not told apart, so a name that is
 * declared anywhere in the text counts as its own throughout.
 */
export function outsideVariables(text: Outline): number[] {
  const { tokens } = text;
  const declared = tokens.flatMap((token, at) => {
    const isNamed = isOneOf(token, 'function', 'class');
    const name = tokens[at + (isOneOf(tokens[at + 1], '*') ? 2 : 1)];
    if (isNamed && name?.kind === 'name') return name.text;
    return at >= text.bodyAt && opensParameters(text, at) ? text.namesIn(at) : [];
  });
  const hasOwnThis = !text.isArrow || tokens.some((_, at) => opensParameters(text, at));
  const own = new Set([...RESERVED, ...declared, ...text.parameters, ...(hasOwnThis ? ['this'] : [])]);
  return tokens.flatMap(({ kind, text: name }, at) => {
    const isDefault = at < text.bodyAt && isOneOf(tokens[at - 1], '=');
    const isOutside = kind === 'name' && !own.has(name) && (text.isOutside(name) || isDefault);
    return isOutside && !isNoVariable(text, at) ? at : [];
  });
}
