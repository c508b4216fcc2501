import { oneLine } from '../common/text/wording.ts';

/** Safe as text and in a quoted attribute. The result is ASCII, so it suits a page in any encoding. */
export function escapeHtml(text: string): string {
  return oneLine(text).replace(/[&<>"']|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
}

/** Follows the name of a row that could win, and has no verdict. */
export const UNSURE_TAG = ' <mark>unsure</mark>';

export function element(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: string[]
): string {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${escapeHtml(String(value))}"`,
  );
  return `<${tag}${written.join('')}>${children.join('')}</${tag}>`;
}
