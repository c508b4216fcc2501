// Rivals whose cost depends on getting new input. Each has the arguments that a user would type, and a maker of like
// data that owes nothing to `vary`. The functions use nothing outside their text, so that they can be compiled anew.
const int = (low, high) => low + Math.floor(Math.random() * (high - low + 1));
const list = (length, item) => Array.from({ length }, (_, i) => item(i));
const word = (length) => String.fromCharCode(...list(length, () => int(97, 122)));
const scrambled = (text) =>
  text
    .split(/([a-z]+)/)
    .map((piece, i) => (i % 2 ? word(piece.length) : piece))
    .join('');
const ascending = (a, b) => a - b;
const typedAs = (like) => ({ typed: like, like });
const user = (id) => ({ id, name: word(8), age: int(18, 80), active: Math.random() < 0.5 });

const LINE = 'alpha,beta,gamma,delta,epsilon,zeta,eta,theta';
const SENTENCE = 'the quick brown fox jumps over the lazy dog';
const KEYS = list(2000, () => word(10));
const TABLE = Object.fromEntries(KEYS.map((key, i) => [key, i]));
const MAP = new Map(Object.entries(TABLE));

/**
 * `values` is roughly how many an input has, which sets the size of a pool. `usedOnce` marks data that the engine
 * learns however large the pool, as it does a string that has been a key.
 */
// biome-ignore format: one comparison a paragraph
export const VARIED = {
  'number to text': {
    rivals: [(x) => String(x), (x) => x.toFixed(3)],
    typed: () => [1234.567890123456], like: () => [617 + Math.random() * 617], values: 2,
  },
  split: {
    rivals: [(s) => s.split(','), (s) => { const out = []; let at = 0; for (let end = s.indexOf(','); end >= 0; end = s.indexOf(',', at)) { out.push(s.slice(at, end)); at = end + 1; } out.push(s.slice(at)); return out; }],
    typed: () => [LINE], like: () => [scrambled(LINE)], values: 10,
  },
  branches: {
    rivals: [(a) => { let t = 0; for (let i = 0; i < a.length; i++) if (a[i] >= 128) t += a[i]; return t; }, (a) => { let t = 0; for (let i = 0; i < a.length; i++) t += a[i] & ((127 - a[i]) >> 31); return t; }],
    ...typedAs(() => [list(500, () => int(0, 255))]), values: 500,
  },
  lookup: {
    rivals: [(table, _, key) => table[key], (_, map, key) => map.get(key)],
    ...typedAs(() => [TABLE, MAP, [...KEYS[int(0, KEYS.length - 1)]].join('')]), values: 4, usedOnce: true,
  },
  search: {
    rivals: [(a, x) => { let low = 0; let high = a.length - 1; while (low < high) { const mid = (low + high) >> 1; if (a[mid] < x) low = mid + 1; else high = mid; } return low; }, (a, x) => { let i = 0; while (a[i] < x) i++; return i; }],
    typed: () => { const a = list(64, () => int(1, 1e4)).sort(ascending); return [a, a[63]]; },
    like: () => { const a = list(64, () => int(1, 1e4)).sort(ascending); return [a, a[int(32, 63)]]; }, values: 64,
  },
  sort: {
    rivals: [(a) => new Float64Array(a).sort(), (a) => a.toSorted((x, y) => x - y)],
    ...typedAs(() => [list(300, () => Math.random() * 1000)]), values: 300,
  },
  'filter records': {
    rivals: [(users) => users.filter((u) => u.active && u.age > 40).length, (users) => { let n = 0; for (const u of users) if (u.active && u.age > 40) n++; return n; }],
    ...typedAs(() => [list(1000, user)]), values: 4000,
  },
  'a record as text': {
    rivals: [(u) => JSON.stringify(u), (u) => `{"id":${u.id},"name":${JSON.stringify(u.name)},"age":${u.age},"active":${u.active}}`],
    typed: () => [{ id: 90210, name: 'jennifer', age: 60, active: true }],
    like: () => [{ id: int(45105, 90210), name: word(8), age: int(30, 60), active: true }], values: 10,
  },
  'distinct numbers': {
    rivals: [(a) => new Set(a).size, (a) => a.filter((x, i) => a.indexOf(x) === i).length],
    ...typedAs(() => [list(100, () => int(0, 150))]), values: 100,
  },
  vowels: {
    rivals: [(s) => s.match(/[aeiou]/g)?.length ?? 0, (s) => { let n = 0; for (let i = 0; i < s.length; i++) { const c = s[i]; if (c === 'a' || c === 'e' || c === 'i' || c === 'o' || c === 'u') n++; } return n; }],
    typed: () => [SENTENCE], like: () => [scrambled(SENTENCE)], values: 10,
  },
  'clamp samples': {
    rivals: [(a) => { let t = 0; for (let i = 0; i < a.length; i++) { if (a[i] < -0.5) t -= 0.5; else if (a[i] > 0.5) t += 0.5; else t += a[i]; } return t; }, (a) => a.reduce((t, x) => t + Math.min(0.5, Math.max(-0.5, x)), 0)],
    ...typedAs(() => [Float32Array.from(list(1024, () => Math.random() * 2 - 1))]), values: 1024,
  },
  'sort words': {
    rivals: [(a) => a.toSorted(), (a) => a.toSorted((x, y) => (x < y ? -1 : 1))],
    ...typedAs(() => [list(200, () => word(int(4, 9)))]), values: 800,
  },
  'long text': {
    rivals: [(s) => s.split(' ').length, (s) => { let n = 1; for (let at = s.indexOf(' '); at >= 0; at = s.indexOf(' ', at + 1)) n++; return n; }],
    typed: () => [`${SENTENCE} `.repeat(100)], like: () => [scrambled(`${SENTENCE} `.repeat(100))], values: 1000,
  },
};

/** Lists alone: a few inputs, and some far dearer than the rest. */
// biome-ignore format: one comparison a paragraph
export const LISTED = {
  'three words': {
    rivals: [(s) => s.split('').reverse().join(''), (s) => [...s].reduce((out, c) => c + out, '')],
    items: () => [['foo'], ['bar baz'], ['']],
  },
  'one long list in fifty': {
    rivals: [(a) => new Set(a).size, (a) => a.filter((x, i) => a.indexOf(x) === i).length],
    items: () => list(200, (i) => [list(i % 50 ? 8 : 2000, () => int(0, 1e6))]),
  },
  'a long pass': {
    rivals: [(a) => new Float64Array(a).sort(), (a) => a.toSorted((x, y) => x - y)],
    items: () => list(100, (i) => [list(10 + i * i, Math.random)]),
  },
};
