// What people type into a console: a line of set-up, two functions and their one argument, each as code. They are
// model-labelled. `stays` marks those that can't move to a worker.

const NUMBERS = 'const list = Array.from({ length: 1000 }, (_, i) => (i * 7919) % 1000)';
const USERS =
  "const users = Array.from({ length: 1000 }, (_, i) => ({ id: i, name: 'user' + i, age: i % 80 }))";
const TEXT = "const text = 'The quick brown fox jumps over the lazy dog. '.repeat(20)";
const SET = 'const set = new Set(Array.from({ length: 500 }, (_, i) => i))';
const PUSH = 'a => { const out = []; for (let i = 0; i < a.length; i++) out.push(a[i]); return out }';
const EACH = 's => { const out = []; s.forEach(x => out.push(x)); return out }';
const WORK = 'function work(n) { let sum = 0; for (let i = 0; i < n; i++) sum += Math.sqrt(i); return sum }';

export const PAGE_BODY = `<div id="out"></div><ul id="items">${'<li class="item">item</li>'.repeat(100)}</ul>`;

const of = (setUp, arg, a, b, more) => ({ setUp, arg, fns: [a, b], ...more });

// biome-ignore format: a line for each reads better
export const EVERYDAY = {
  'clone or JSON': of('', "{ id: 7, tags: ['a', 'b'] }", 'o => structuredClone(o)', 'o => JSON.parse(JSON.stringify(o))'),
  'spread or push': of(NUMBERS, 'list', 'a => [...a]', PUSH),
  'spread or forEach, on a set': of(SET, 'set', 's => [...s]', EACH),
  'awaits or sync work': of(WORK, '', 'async () => { for (let i = 0; i < 40; i++) await i; return true }', '() => work(1500) > 0', { async: true }),
  'helpers and outside data': of(`${NUMBERS}; const copy = a => [...a]; const loop = ${PUSH}`, '', '() => copy(list)', '() => loop(list)'),
  'Array.from or map': of(NUMBERS, 'list', 'a => Array.from(a)', 'a => a.map(x => x)'),
  'two spreads or concat': of(NUMBERS, 'list', 'a => [...a, ...a]', 'a => a.concat(a)'),
  'append by spread or by loop': of(NUMBERS, 'list', 'a => [...a, 1]', 'a => { const out = a.map(x => x); out.push(1); return out }'),
  'unique by set or by filter': of(NUMBERS, 'list', 'a => [...new Set(a)]', 'a => a.filter((x, i) => a.indexOf(x) === i)'),
  'reverse a copy': of(NUMBERS, 'list', 'a => [...a].reverse()', 'a => a.map((_, i) => a[a.length - 1 - i])'),
  'sort a copy': of(NUMBERS, 'list', 'a => [...a].sort((x, y) => x - y)', 'a => Array.from(Int32Array.from(a).sort())'),
  'characters by spread or loop': of(TEXT, 'text', 't => [...t]', 't => { const out = []; for (const c of t) out.push(c); return out }'),
  'keys of a map': of('const map = new Map(Array.from({ length: 500 }, (_, i) => [i, i]))', 'map', 'm => [...m.keys()]', 'm => { const out = []; for (const k of m.keys()) out.push(k); return out }'),
  'Math.max or reduce': of(NUMBERS, 'list', 'a => Math.max(...a)', 'a => a.reduce((x, y) => Math.max(x, y))'),
  'reduce with spread or flat': of('const rows = Array.from({ length: 30 }, (_, i) => [i, i + 1, i + 2])', 'rows', 'r => r.reduce((all, row) => [...all, ...row], [])', 'r => r.flat()'),
  'Promise.all or in turn': of('const get = async x => x; const ids = Array.from({ length: 50 }, (_, i) => i)', '', 'async () => (await Promise.all(ids.map(get))).length', 'async () => { let n = 0; for (const id of ids) { await get(id); n++ } return n }', { async: true }),
  'await or then': of('', '', 'async () => { let x = 0; for (let i = 0; i < 20; i++) x = await (x + 1); return x }', '() => { let p = Promise.resolve(0); for (let i = 0; i < 20; i++) p = p.then(x => x + 1); return p }', { async: true }),
  'try or test first': of('', "'not json'", 't => { try { return JSON.parse(t) } catch { return null } }', 't => (/^[[{"\\d]/.test(t) ? JSON.parse(t) : null)'),
  'object spread or assign': of('const options = { a: 1, b: 2, c: 3, d: 4, e: 5 }', 'options', 'o => ({ ...o, f: 6 })', 'o => Object.fromEntries(Object.entries(o).concat([["f", 6]]))'),
  'indexOf or loop': of(NUMBERS, 'list', 'a => a.indexOf(81)', 'a => { for (let i = 0; i < a.length; i++) if (a[i] === 81) return i; return -1 }'),
  'indexOf or loop, on keys()': of('const keys = [...Array(1000).keys()]', 'keys', 'a => a.indexOf(999)', 'a => { for (let i = 0; i < a.length; i++) if (a[i] === 999) return i; return -1 }'),
  'for or forEach': of(NUMBERS, 'list', 'a => { let s = 0; for (let i = 0; i < a.length; i++) s += a[i]; return s }', 'a => { let s = 0; a.forEach(x => { s += x }); return s }'),
  'filter and map or flatMap': of(USERS, 'users', 'u => u.filter(x => x.age > 40).map(x => x.id)', 'u => u.flatMap(x => (x.age > 40 ? [x.id] : []))'),
  'index by map or by object': of(USERS, 'users', 'u => new Map(u.map(x => [x.name, x])).size', 'u => Object.keys(Object.fromEntries(u.map(x => [x.name, x]))).length'),
  'includes or has, on words': of("const words = Array.from({ length: 200 }, (_, i) => 'word' + i), known = new Set(words)", "'word150'", 'w => words.includes(w)', 'w => known.has(w)'),
  'object or map, for lookups': of("const ids = Array.from({ length: 100 }, (_, i) => 'id' + i), table = {}, map = new Map(); for (const id of ids) { table[id] = 1; map.set(id, 1) }", 'ids', 'a => a.reduce((n, id) => n + table[id], 0)', 'a => a.reduce((n, id) => n + map.get(id), 0)'),
  'regex or split': of(TEXT, 'text', "t => t.replace(/o/g, '0')", "t => t.split('o').join('0')"),
  'instances': of('class Point { constructor(x, y) { this.x = x; this.y = y } plus(p) { return new Point(this.x + p.x, this.y + p.y) } }; const points = Array.from({ length: 500 }, (_, i) => new Point(i, i))', 'points', 'p => [...p].reduce((a, b) => a.plus(b)).x', 'p => p.map(a => a.x).reduce((a, b) => a + b)'),
  'recursion or loop': of('function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2) }', '15', 'n => fib(n)', 'n => { let a = 0, b = 1; while (n-- > 0) [a, b] = [b, a + b]; return a }'),
  'collator or localeCompare': of(`${USERS}; const names = users.slice(0, 100).map(u => u.name).reverse(), collator = new Intl.Collator('en', { numeric: true })`, 'names', 'a => [...a].sort(collator.compare)', "a => [...a].sort((x, y) => x.localeCompare(y, 'en', { numeric: true }))"),
  'generator or array': of('function* upTo(n) { for (let i = 0; i < n; i++) yield i }', '500', 'n => [...upTo(n)]', 'n => [...Array(n).keys()]'),
  'query by selector or by id': of('', '', "() => document.querySelector('#items')", "() => document.getElementById('items')", { stays: true }),
  'innerHTML or textContent': of('', '', "() => { document.getElementById('out').innerHTML = 'hello' }", "() => { document.getElementById('out').textContent = 'hello' }", { stays: true }),
  'a closure, on a list': of(`const app = (() => { ${NUMBERS}; const loop = ${PUSH}; return { a: () => [...list], b: () => loop(list) } })()`, '', 'app.a', 'app.b', { stays: true }),
  'a closure that hides a global': of(`const set = new Set([1]); const app = (() => { ${SET}; return { a: () => [...set].length > 0, b: () => { const out = []; set.forEach(x => out.push(x)); return out.length > 0 } } })()`, '', 'app.a', 'app.b', { stays: true }),
};
