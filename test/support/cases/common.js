// What the cases share.

export const numbers = (length = 200) => Array.from({ length }, (_, i) => (i * 7919) % 1009);
export const records = (length = 50) => numbers(length).map((v, id) => ({ id, v, name: `n${v}` }));
export const ascending = (a, b) => a - b;
export const viaJson = (value) => JSON.parse(JSON.stringify(value));
export const total = (items) => [...items].reduce((sum, item) => sum + item, 0);
export const element = (html) => Object.assign(document.createElement('ul'), { innerHTML: html });

export class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  length() {
    return Math.hypot(this.x, this.y);
  }
}

export class Secret {
  #value = 7;
  read() {
    return this.#value;
  }
}

export class Stack {
  #items;
  constructor(items = []) {
    this.#items = items;
  }
  push(item) {
    this.#items[0] = item;
  }
  add(item) {
    return new Stack([...this.#items, item]);
  }
}

export function memoised(fn) {
  const cache = new Map();
  return (key) => cache.get(key) ?? cache.set(key, fn(key)).get(key);
}

export const sortQuietly = (list) => void list.sort(ascending);
export const using = (state, make) => () => make(state());

/** Shows `html` as all of the page, and gives the element that holds it. */
export function onPage(html) {
  document.body.innerHTML = `<div>${html}</div>`;
  return document.body.firstChild;
}

export const paragraphs = (count) =>
  onPage(`<p>${'Lorem ipsum dolor sit amet. '.repeat(8)}</p>`.repeat(count));

/** Sorts in place, under a name that doesn't say so. */
export function arrange(list) {
  for (let i = 1; i < list.length; i++)
    for (let j = i; j > 0 && list[j - 1] > list[j]; j--) [list[j - 1], list[j]] = [list[j], list[j - 1]];
  return list;
}

export function splitByHand(text) {
  const parts = [];
  let from = 0;
  for (let at = text.indexOf(','); at >= 0; from = at + 1, at = text.indexOf(',', from))
    parts.push(text.slice(from, at));
  parts.push(text.slice(from));
  return parts;
}
