// biome-ignore-all lint: this is code as people type it
// Mistakes by the note that they should get, written after its rule. Each is model-labelled.
import { numbers, onPage, paragraphs, records, using } from '../../test/support/cases/common.js';

const PAGE = 'lorem ipsum dolor sit amet '.repeat(400);
const turning = (make, change) =>
  using(make, (target) => {
    let i = 0;
    return [
      () => {
        change(target, i++);
      },
    ];
  });

// biome-ignore format: a comparison to a line
export const UNTIMED = {
  'unused-result': {
    'rounding in a loop': () => [[(a) => { for (const x of a) Math.round(x / 3); }, (a) => { for (const x of a) (x / 3 + 0.5) | 0; }], [numbers(1000)]],
    'a sum that is not returned': using(() => records(500), (list) => [[() => { let sum = 0; for (let i = 0; i < list.length; i++) sum += list[i].v; }, () => { let sum = 0; list.forEach((r) => { sum += r.v; }); }]]),
    'look-ups that are thrown away': using(() => [numbers(), new Set(numbers())], ([a, set]) => [[() => { for (let i = 0; i < 500; i++) a.includes(i); }, () => { for (let i = 0; i < 500; i++) set.has(i); }]]),
    'objects that are made and dropped': () => [(n) => { let i = 0; while (i < n) { const point = { x: i, y: -i }; i++; } }, 1000],
    'a helper whose result is dropped': using(() => (x) => x * x, (square) => [(n) => { for (let i = 0; i < n; i++) square(i); }, 1000]),
  },
  'deferred-work': {
    'repeat': () => [[(s) => s.repeat(5000), (s) => new Array(5001).join(s)], 'abc'],
    'a template around a long text': () => [[(s) => `<main>${s}</main>`, (s) => ['<main>', s, '</main>'].join('')], PAGE],
    'lines added one by one': () => [[(a) => { let s = ''; for (const x of a) s += x; return s; }, (a) => a.join('')], [new Array(200).fill(PAGE.slice(0, 900))]],
    'padding': () => [(s) => s.padEnd(20_000), 'id'],
    'concat, awaited': () => [async (a, b) => a.concat(b), [PAGE, PAGE]],
    'DOM: font size': turning(() => paragraphs(100), (box, i) => { box.style.fontSize = `${12 + (i % 7)}px`; }),
    'DOM: a class': turning(() => onPage(`<style>.wide p { padding: 9px }</style>${'<p>text</p>'.repeat(500)}`), (box) => box.classList.toggle('wide')),
    'DOM: hiding': turning(() => paragraphs(200), (box, i) => { box.hidden = i % 2 === 0; }),
    'DOM: a table written anew': turning(() => onPage(''), (box, i) => { box.innerHTML = `<table>${`<tr><td>${i}<td>some text`.repeat(100)}</table>`; }),
    'DOM: a custom property': turning(() => onPage(`<style>p { margin-left: var(--gap) }</style>${'<p>text</p>'.repeat(500)}`), (box, i) => box.style.setProperty('--gap', `${i % 20}px`)),
  },
  'repeated-input': {
    'a key of an object or a map': using(() => Object.fromEntries(numbers(50).map((n) => [`setting_number_${n}`, n])), (o) => { const map = new Map(Object.entries(o)); return [[(key) => o[key], (key) => map.get(key)], 'setting_number_0']; }),
    'a path is split': () => [(path) => path.split('/').length, '/usr/local/share/doc/project/guide/index.html'],
    'a long key in a set': using(() => new Set(['a', 'b']), (set) => [(key) => set.has(key), PAGE.slice(0, 600)]),
    'a long text is compared with itself': using(() => PAGE.toUpperCase(), (known) => [(s) => s === known, known]),
    'a memo of the last call': using(() => ({}), (last) => [(s) => { if (s !== last.text) Object.assign(last, { text: s, count: s.split(' ').length }); return last.count; }, PAGE.toUpperCase()]),
    'a sentence is split, or matched': () => [[(s) => s.split(' '), (s) => s.match(/\S+/g)], 'it was the best of times it was the worst of times it was the age of wisdom'],
    'lines are split': () => [(s) => s.split('\n').at(-1), 'GET / HTTP/1.1\nHost: a\nAccept: */*\nCookie: b\nDNT: 1\nTE: x\nVia: c\nAge: 2\nDate: d\nETag: e'],
    'a memo by text': using(() => new Map(), (memo) => [(s) => memo.get(s) ?? memo.set(s, s.split(' ').length).get(s), PAGE.slice(0, 2000)]),
    'a URL is a key': using(() => ({ '/': 1, '/api/v2/accounts/settings/notifications/email/weekly-digest?format=json': 2 }), (routes) => [(url) => url in routes, '/api/v2/accounts/settings/notifications/email/weekly-digest?format=json']),
    'a token is looked for in a list': using(() => numbers(20).map((n) => `${'0123456789abcdef'.repeat(20)}${1000 + n}`), (tokens) => [(token) => tokens.includes(token), tokens[0]]),
  },
};

/** State that grows without end. */
// biome-ignore format: a comparison to a line
export const GROWING = {
  'a list': using(() => [1], (a) => [[() => a.push(1), () => [...a, 1]]]),
  'keys': using(() => [{}, { i: 0 }], ([o, n]) => [[() => { o[`k${n.i++}`] = 1; }, () => ({ ...o, k: 1 })]]),
  'a map': using(() => new Map(), (map) => [[() => map.set(map.size, 1), () => new Map(map).set(-1, 1)]]),
  'records': using(() => [], (a) => [[() => a.push({ id: 1 }), () => structuredClone(a)]]),
  'both ends': using(() => [], (a) => [[() => a.push(1), () => a.unshift(1)]]),
  'a text': using(() => ({ text: '' }), (log) => [[() => { log.text += 'line\n'; }, () => log.text.split('\n')]]),
  'two ways to append': using(() => [], (a) => [[() => { a.push(1); }, () => { a[a.length] = 1; }]]),
};
