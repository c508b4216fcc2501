// biome-ignore-all lint: this is code as people type it
// Correct comparisons of the kinds that public benchmarks hold: jsPerf-style pages, and libraries' own suites.
// They were written after the rules for notes, and are model-labelled. Names that start with "DOM" need a page.
import { ascending, numbers, onPage, records, using } from '../../test/support/cases/common.js';
import { loadLibrary } from '../libraries.js';

const TEXT = 'The quick brown fox jumps over the lazy dog';
const words = (length) => numbers(length).map((n) => `word${n % 97}`);
const settings = () => ({ host: 'localhost', port: 80, secure: false, retries: 3 });
const withLibrary = (name, make) => async () => make(await loadLibrary(name));
const LIST = '<li class="item">a</li>'.repeat(50);

// biome-ignore format: a comparison to a line
export const PUBLIC = {
  'sum by for, for-of and reduce': () => [[(a) => { let s = 0; for (let i = 0; i < a.length; i++) s += a[i]; return s; }, (a) => { let s = 0; for (const x of a) s += x; return s; }, (a) => a.reduce((s, x) => s + x, 0)], [numbers(1000)]],
  'sum into an outside variable': using(() => ({ total: 0, a: numbers(1000) }), (s) => [[() => { for (const x of s.a) s.total += x; }, () => { s.a.forEach((x) => { s.total += x; }); }]]),
  'copy an array': () => [[(a) => a.slice(), (a) => [...a], (a) => Array.from(a), (a) => [].concat(a)], [numbers()]],
  'copy an array, returning nothing': using(numbers, (a) => [[() => { a.slice(); }, () => { Array.from(a); }]]),
  'join two arrays': () => [[(a, b) => a.concat(b), (a, b) => [...a, ...b], (a, b) => { const c = a.slice(); c.push(...b); return c; }], [numbers(), numbers(50)]],
  'fill a new array': () => [[(n) => new Array(n).fill(0), (n) => Array.from({ length: n }, () => 0), (n) => { const a = []; for (let i = 0; i < n; i++) a[i] = 0; return a; }], 500],
  'zero a shared buffer': using(() => new Uint8Array(4096), (b) => [[() => b.fill(0), () => { for (let i = 0; i < b.length; i++) b[i] = 0; return b; }]]),
  'reuse a buffer or allocate': using(() => [numbers(), new Array(200).fill(0)], ([a, out]) => [[() => { for (let i = 0; i < a.length; i++) out[i] = a[i] * 2; return out; }, () => a.map((x) => x * 2)]]),
  'add vectors into an out parameter': using(() => [new Float32Array(3), [1, 2, 3], [4, 5, 6], (o, a, b) => { for (let i = 0; i < 3; i++) o[i] = a[i] + b[i]; return o; }], ([out, a, b, add]) => [[() => add(out, a, b), () => a.map((x, i) => x + b[i])]]),
  'remove duplicates': () => [[(a) => [...new Set(a)], (a) => a.filter((x, i) => a.indexOf(x) === i)], [words(200)]],
  'flatten': () => [[(a) => a.flat(), (a) => [].concat(...a), (a) => a.reduce((all, x) => all.concat(x), [])], [numbers(30).map((n) => [n, n])]],
  'last item': () => [[(a) => a[a.length - 1], (a) => a.at(-1), (a) => a.slice(-1)[0]], [numbers()]],
  'largest item': () => [[(a) => Math.max(...a), (a) => a.reduce((m, x) => (x > m ? x : m)), (a) => [...a].sort(ascending).pop()], [numbers()]],
  'reverse a copy': using(numbers, (a) => [[() => [...a].reverse(), () => a.toReversed()]]),
  'reverse in place': using(numbers, (a) => [[() => { a.reverse(); }, () => { for (let i = 0, j = a.length - 1; i < j; i++, j--) [a[i], a[j]] = [a[j], a[i]]; }]]),
  'shuffle in place': using(numbers, (a) => { const mix = (l) => { for (let i = l.length; i-- > 1; ) { const j = Math.floor(Math.random() * (i + 1)); [l[i], l[j]] = [l[j], l[i]]; } return l; }; return [[() => mix(a), () => mix(a.slice())]]; }),
  'find a record': () => [[(a, id) => a.find((r) => r.id === id), (a, id) => a.filter((r) => r.id === id)[0]], [records(), 40]],
  'includes or a set': using(() => [numbers(500), new Set(numbers(500))], ([a, set]) => [[(x) => a.includes(x), (x) => set.has(x)], 1008]),
  'filter and map, or one pass': () => [[(a) => a.filter((x) => x % 2).map((x) => x * 2), (a) => a.flatMap((x) => (x % 2 ? [x * 2] : []))], [numbers()]],
  'sort names': using(() => new Intl.Collator('en'), (collator) => [[(a) => a.toSorted((x, y) => x.localeCompare(y, 'en')), (a) => a.toSorted(collator.compare)], [words(60)]]),
  'merge objects': () => [[(a, b) => ({ ...a, ...b }), (a, b) => Object.assign({}, a, b)], [settings(), { port: 1 }]],
  'walk keys': () => [[(o) => { let n = 0; for (const k in o) n += k.length; return n; }, (o) => Object.keys(o).reduce((n, k) => n + k.length, 0)], settings()],
  'own property': () => [[(o) => 'port' in o, (o) => Object.hasOwn(o, 'port'), (o) => o.port !== undefined], settings()],
  'omit a key': () => [[({ port: _, ...rest }) => rest, (o) => { const c = { ...o }; delete c.port; return c; }], settings()],
  'overwrite a key in a map or an object': using(() => [new Map(), {}], ([map, o]) => [[(k) => { map.set(k, 1); }, (k) => { o[k] = 1; }], 7]),
  'count words': () => [[(a) => { const m = new Map(); for (const w of a) m.set(w, (m.get(w) ?? 0) + 1); return m.size; }, (a) => { const o = {}; for (const w of a) o[w] = (o[w] ?? 0) + 1; return Object.keys(o).length; }], [words(300)]],
  'contains a word': () => [[(s) => s.includes('lazy'), (s) => s.indexOf('lazy') >= 0, (s) => /lazy/.test(s)], TEXT],
  'starts with': () => [[(s, p) => s.startsWith(p), (s, p) => s.slice(0, p.length) === p, (s, p) => s.lastIndexOf(p, 0) === 0], [TEXT, 'The quick']],
  'replace all': () => [[(s) => s.replaceAll(' ', '-'), (s) => s.replace(/ /g, '-')], TEXT],
  'reverse a string': () => [[(s) => [...s].reverse().join(''), (s) => { let r = ''; for (let i = s.length; i--; ) r += s[i]; return r; }], 'hello, world'],
  'capitalise': () => [[(s) => s[0].toUpperCase() + s.slice(1), (s) => s.replace(/^./, (c) => c.toUpperCase())], 'the quick brown fox jumps over the lazy dog'],
  'trim': () => [[(s) => s.trim(), (s) => s.replace(/^\s+|\s+$/g, '')], `  ${TEXT}  `],
  'pad a number': () => [[(n) => String(n).padStart(5, '0'), (n) => `00000${n}`.slice(-5)], 42],
  'hash a string': () => [[(s) => { let h = 0; for (let i = 0; i < s.length; i++) h = (h * 31 + s.charCodeAt(i)) | 0; return h; }, (s) => { let h = 0; for (const c of s) h = (Math.imul(h, 31) + c.codePointAt(0)) | 0; return h; }], TEXT],
  'parse a decimal': () => [[(s) => Number.parseFloat(s), (s) => Number(s), (s) => +s], '3.14159'],
  'parse JSON, returning nothing': using(() => JSON.stringify(records(10)), (json) => [[() => { JSON.parse(json); }, () => { for (let i = 0; i < 2; i++) JSON.parse(json); }]]),
  'encode text': using(() => new TextEncoder(), (encoder) => [[(s) => encoder.encode(s), (s) => Uint8Array.from(s, (c) => c.charCodeAt(0))], TEXT]),
  'floor': () => [[Math.floor, (x) => ~~x, (x) => x | 0], 12.7],
  'fibonacci': () => { const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)); return [[fib, (n) => { let [a, b] = [0, 1]; while (n--) [a, b] = [b, a + b]; return a; }], 15]; },
  'format a number': using(() => new Intl.NumberFormat('en-US'), (format) => [[(n) => n.toLocaleString('en-US'), (n) => format.format(n)], 1234567]),
  'the time': () => [[() => Date.now(), () => new Date().getTime(), () => performance.now()]],
  'call, apply and bind': () => [[(f) => f.call(null, 1, 2), (f) => f.apply(null, [1, 2]), (f) => f.bind(null, 1)(2)], (a, b) => a + b],
  'emit an event': using(() => { const target = new EventTarget(); const seen = { n: 0 }; const all = [() => seen.n++]; target.addEventListener('x', all[0]); return [target, all]; }, ([target, all]) => [[() => { target.dispatchEvent(new Event('x')); }, () => { for (const listener of all) listener(); }]]),
  'a bounded cache': using(() => [new Map(), { i: 0 }], ([cache, n]) => [() => { cache.set(n.i++ % 500, n.i); if (cache.size > 100) cache.delete(cache.keys().next().value); }]),
  'throw or return an error': () => [[(x) => { try { if (x) throw new Error('no'); } catch { return false; } }, (x) => (x ? new Error('no') && false : true)], 1],
  'await in turn or all at once': () => [[async (a) => { const out = []; for (const x of a) out.push(await x); return out; }, (a) => Promise.all(a)], [numbers(10)]],
  'semver: compare': withLibrary('semver', (semver) => [[(a, b) => semver.gt(a, b), (a, b) => semver.compare(a, b) > 0], ['1.2.3', '1.2.0-beta.1']]),
  'semver: sort': withLibrary('semver', (semver) => { const all = numbers(20).map((n) => `1.${n}.0`); return [[() => semver.sort([...all]), () => all.toSorted(semver.compare)]]; }),
  'markdown parsers': async () => { const [marked, it] = [await loadLibrary('marked'), (await loadLibrary('markdown-it'))()]; return [[(s) => marked.parse(s), (s) => it.render(s)], '# Title\n\nSome *text* and `code`, in one paragraph.\n']; },
  'YAML parsers': async () => [[(await loadLibrary('js-yaml')).load, (await loadLibrary('yaml')).parse], 'a: 1\nlist: [x, y]\n'],
  'query strings': withLibrary('qs', (qs) => [[(s) => qs.parse(s), (s) => Object.fromEntries(new URLSearchParams(s))], 'a=1&b=two&c=caf%C3%A9']),
  'decimal arithmetic': async () => { const [Big, Decimal] = [await loadLibrary('big.js'), await loadLibrary('decimal.js')]; return [[(s) => new Big(s).times(3).toFixed(2), (s) => new Decimal(s).times(3).toFixed(2)], '1234.567']; },
  'a compiled glob': withLibrary('picomatch', (picomatch) => { const matches = picomatch('src/**/*.js'); return [[(path) => matches(path), (path) => picomatch.isMatch(path, 'src/**/*.js')], 'src/a/b.js']; }),
  'DOM: find by id': using(() => onPage(`<ul id="list">${LIST}</ul>`), () => [[(id) => document.getElementById(id), (id) => document.querySelector(`#${id}`)], 'list']),
  'DOM: find by class': using(() => onPage(LIST), (box) => [[() => box.getElementsByClassName('item').length, () => box.querySelectorAll('.item').length]]),
  'DOM: set a class': using(() => onPage(LIST).firstChild, (item) => [[() => { item.className = 'item on'; }, () => { item.classList.add('on'); }]]),
  'DOM: read an attribute': using(() => onPage('<p data-id="7"></p>').firstChild, (p) => [[() => p.dataset.id, () => p.getAttribute('data-id')]]),
  'DOM: make or clone': using(() => onPage(LIST).firstChild, (item) => [[() => item.cloneNode(true), () => Object.assign(document.createElement('li'), { className: 'item', textContent: 'a' })]]),
  'DOM: set a label': using(() => [onPage('<p>a</p>').firstChild, { i: 0 }], ([p, n]) => [[() => { p.textContent = n.i++; }, () => { p.innerText = n.i++; }]]),
  'DOM: build off the page': () => [[(n) => { const ul = document.createElement('ul'); for (let i = 0; i < n; i++) ul.append(document.createElement('li')); return ul; }, (n) => Object.assign(document.createElement('ul'), { innerHTML: '<li></li>'.repeat(n) })], 20],
};
