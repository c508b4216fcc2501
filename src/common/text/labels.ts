// Names for a narrow console, where only the first dozen characters show.

/** What fits a column in a docked pane, beside a mark. */
const VISIBLE = 12;
const FUNCTION_HEAD =
  /^(?:async\s*)?(?:function\s*\*?\s*\([^()]*\)|(?:\([^()]*\)|[\w$]+)\s*=>)\s*(?:\{\s*(?:return\s+)?(.*?);?\s*}?|(.*?))( #\d+'*)?$/;

function distinctOr(labels: string[], fallback: string[]): string[] {
  return new Set(labels).size === new Set(fallback).size && !labels.includes('') ? labels : fallback;
}

/**
 * Anonymous functions are named by their source. This drops the parameters, so `(list) => list.at(-1)` becomes
 * `list.at(-1)`.
 */
export function withoutHeads(names: string[]): string[] {
  const long = names.some((name) => name.length > VISIBLE && FUNCTION_HEAD.test(name));
  const several = names.filter((name) => FUNCTION_HEAD.test(name)).length > 1;
  return long && (several || names.length === 1)
    ? distinctOr(
        names.map((name) => name.replace(FUNCTION_HEAD, '$1$2$3')),
        names,
      )
    : names;
}

/** Drops a long prefix that labels share, so that they still differ when the console cuts them short. */
export function apartEarly(labels: string[]): string[] {
  const parted = labels.map((label) => {
    const shared = Math.max(
      0,
      ...labels.filter((other) => other !== label).map((other) => sharedLength(label, other)),
    );
    return shared < VISIBLE - 2 || label.length <= VISIBLE
      ? label
      : `…${label.slice(wordStart(label, shared))}`;
  });
  return distinctOr(parted, labels);
}

export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The start of the word that holds `index`, or of the one before, if that is close by. */
export function wordStart(text: string, index: number): number {
  const from = Math.max(0, Math.min(index, text.length - 1) - VISIBLE / 2);
  const starts = [
    ...text.slice(0, index + 1).matchAll(/(?<![\p{L}\p{N}])[\p{L}\p{N}]|(?<=\p{Ll})\p{Lu}/gu),
  ].map((word) => word.index as number);
  const start = starts.filter((at) => at >= from).at(-1) ?? from;
  return /[\udc00-\udfff]/.test(text[start] ?? '') ? start - 1 : start;
}

/** Unless a name is one word that our sentences don't use, it gets quotation marks, so that names in a sentence can't run together. */
export function inQuotes(name: string, text = name): string {
  return /^(?!(?:and|or|for|while|if|is|in|some|all|both|read|than)$)[\p{L}_$][\p{L}\p{N}_$.-]*$/u.test(name)
    ? text
    : `“${text}”`;
}
