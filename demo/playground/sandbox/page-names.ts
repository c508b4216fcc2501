// Explains an error that may come from using the page's globals in a worker.
import { isOneOf, tokenise } from '../../../src/common/source/tokens.ts';

/** In the page: the globals of its own that the code uses, and does not declare. */
export function pageNamesIn(code: string): string[] {
  const tokens = tokenise(code);
  const declared = tokens.filter((_, i) => isOneOf(tokens[i - 1], 'const', 'let', 'var', 'function'));
  const used = tokens.filter(({ kind, text }) => kind === 'name' && Object.hasOwn(globalThis, text));
  return [...new Set(used.map(({ text }) => text))].filter(
    (name) => !declared.some(({ text }) => text === name),
  );
}

/** In the sandbox: what to add to an error of this name. */
export function pageHint(errorName: unknown, pageNames: string[]): string {
  const lacking = pageNames.filter((name) => !(name in globalThis));
  return errorName === 'ReferenceError' && lacking.length > 0
    ? ` (a worker has no ${lacking.join(' or ')}: tick "Cases need the DOM")`
    : '';
}
