import { isObject, orElse } from '../../../../common/values/kind.ts';
import { preview } from '../../../../common/values/preview.ts';

const FORMATS: Record<string, (value: unknown) => unknown> = {
  s: (value) => (isObject(value) ? preview(value) : value),
  d: Number,
  f: Number,
  i: (value) => Math.trunc(Number(value)),
  j: (value) => orElse(() => JSON.stringify(value), preview(value)),
};

/** Fills in the title of one case of `each` or `for`: `%s` and its kin, `%#`, `%$`, and `$name` or `$0`. */
export function titleFor(template: string, item: unknown, index: number): string {
  const values = Array.isArray(item) ? [...item] : [item];
  const [first] = values;
  return template.replace(/%[sdifjoO#$%]|\$[\w$]+(?:\.[\w$]+)*/g, (mark) => {
    const rest = mark.slice(1);
    if (mark.startsWith('%')) {
      const fixed = { '#': index, $: index + 1, '%': '%' }[rest];
      return String(fixed ?? (values.length > 0 ? (FORMATS[rest] ?? preview)(values.shift()) : mark));
    }
    const holder = /^\d/.test(rest) && Array.isArray(item) ? item : first;
    if (!isObject(holder)) return mark;
    return preview(rest.split('.').reduce((value: unknown, key) => Object(value)[key], holder));
  });
}
