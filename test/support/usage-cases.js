// What people really type, with the usage notes that each row should get. The same cases run in Node and in browsers.

const numbers = (length = 200) => Array.from({ length }, (_, i) => (i * 7919) % 1009);
const records = (length = 50) => numbers(length).map((v, id) => ({ id, v, name: `n${v}` }));
const ascending = (a, b) => a - b;
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const total = (items) => [...items].reduce((sum, item) => sum + item, 0);
const element = (html) => Object.assign(document.createElement('ul'), { innerHTML: html });

class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  length() {
    return Math.hypot(this.x, this.y);
  }
}

class Secret {
  #value = 7;
  read() {
    return this.#value;
  }
}

class Stack {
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

function memoised(fn) {
  const cache = new Map();
  return (key) => cache.get(key) ?? cache.set(key, fn(key)).get(key);
}

const TIMING_CODES = ['floor', 'uneven', 'noisy', 'few-samples', 'coarse-clock', 'warming-up', 'debugger'];

/** `make` gives the arguments of `timeFunction`. Returns each row's usage notes and error, as one text. */
export async function usageOf(timeFunction, make, duration = 60) {
  const [fns, args, options] = make();
  const rows = await timeFunction(fns, args, { duration, quiet: true, ...options });
  return rows.map(({ notes, error }) =>
    [
      ...notes.filter(({ code }) => !TIMING_CODES.includes(code)),
      ...(error ? [{ code: 'failed', ...error }] : []),
    ]
      .map(({ code, message }) => `${code}: ${message}`)
      .join('\n'),
  );
}

const sortQuietly = (list) => void list.sort(ascending);
const using = (state, make) => () => make(state());
const NONE = /^$/;

/** Correct comparisons, which must get no usage note. Names that start with "DOM" need one. */
// biome-ignore format: a case to a line
export const CORRECT = {
  'a local copy is sorted': using(numbers, (a) => [[() => [...a].sort(ascending), () => a.slice().sort(ascending)]]),
  'a named local is sorted': using(numbers, (a) => [[() => { const b = [...a]; b.sort(ascending); return b[0]; }, () => Math.min(...a)]]),
  'a copy of an argument is sorted': () => [[(a) => a.toSorted(ascending), (a) => Float64Array.from(a).sort()], [numbers()]],
  'a library sorts a copy': using(() => ({ sort: (a) => a.toSorted(ascending), a: numbers() }), (lib) => [[() => lib.sort(lib.a), () => lib.a.toSorted(ascending)]]),
  'a scratch buffer is refilled and sorted': using(() => [numbers(), new Float64Array(200)], ([a, buffer]) => [() => { buffer.set(a); return buffer.sort(); }]),
  'a local is pushed to': () => [[(a) => { const out = []; for (const x of a) out.push(x * 2); return out; }, (a) => a.map((x) => x * 2)], [numbers()]],
  'a local queue is drained': () => [[(a) => { const q = [...a]; while (q.length) q.shift(); }, (a) => { const q = [...a]; while (q.length) q.pop(); }], [numbers()]],
  'a shared stack is left as it was': using(() => [1], (stack) => [() => { stack.push(2); stack.pop(); }]),
  'a shared queue goes round': using(numbers, (queue) => [() => queue.push(queue.shift())]),
  'a shared list is shuffled': using(numbers, (a) => [() => a.sort(() => Math.random() - 0.5)]),
  'a cache is cleared before the work': using(() => new Map(), (cache) => [() => { cache.clear(); viaJson(cache); }]),
  'a scratch list is emptied and refilled': using(numbers, (a) => [() => { a.length = 0; for (let i = 0; i < 9; i++) a[i] = i; }]),
  'an item of a shared list is replaced': using(numbers, (a) => [() => { a.splice(3, 1, 7); }]),
  'a key is added and deleted': using(() => ({}), (o) => [() => { o.key = 1; delete o.key; }]),
  'one of several locals is emptied': using(numbers, (a) => [[() => { const n = 1, q = [...a]; while (q.length > n) q.pop(); }, () => { const [, ...q] = a; q.length = 0; }]]),
  'a sorter gets a copy': using(numbers, (a) => [[() => sortQuietly([...a]), () => sortQuietly(a.slice())]]),
  'an immutable instance is added to': () => [(stack) => stack.add(1), new Stack()],
  'random ids': () => [[() => Math.random().toString(36).slice(2), () => crypto.randomUUID()]],
  'Math.random and Date.now': () => [[Math.random, Date.now]],
  'coin flips': () => [[() => Math.random() < 0.5, () => crypto.getRandomValues(new Uint8Array(1))[0] < 128]],
  'counters': using(() => ({ a: 0, b: 0 }), (ids) => [[() => `id${ids.a++}`, () => ['id', ids.b++].join('')]]),
  'inputs that go round': using(() => ({ words: ['a', 'b', 'ab'], i: 0, j: 0, re: /b/ }), (s) => [[() => s.re.test(s.words[s.i++ % 3]), () => s.words[s.j++ % 3].includes('b')]]),
  'a memoised function': () => [[memoised((n) => numbers(n)), (n) => numbers(n)], 50],
  'a memoised sort': using(() => memoised((a) => a.toSorted(ascending)), (cachedSort) => [(a) => cachedSort(a), [numbers()]]),
  'a memo by identity': using(() => new WeakMap(), (memo) => [[(a) => memo.get(a) ?? memo.set(a, total(a)).get(a), total], [numbers()]]),
  'class instances': () => [[(p) => p.length(), (p) => Math.sqrt(p.x ** 2 + p.y ** 2)], new Point(3, 4)],
  'new instances': () => [[(x) => new Point(x, 1), (x) => ({ x, y: 1 })], 2],
  'private fields': () => [[(s) => s.read(), () => 7], new Secret()],
  'records are grouped': () => [[(list) => { const by = {}; for (const r of list) { by[r.v % 3] ??= []; by[r.v % 3].push(r); } return by; }], [records()]],
  'records are cloned': () => [[(list) => structuredClone(list), viaJson], [records()]],
  'a frozen argument': () => [[(o) => ({ ...o }), (o) => Object.assign({}, o)], Object.freeze({ a: 1 })],
  'a shared pattern without g': using(() => /b+/, (re) => [[(s) => re.test(s), (s) => /b+/.test(s)], 'abc']),
  'a shared g pattern in replace': using(() => /b/g, (re) => [[(s) => s.replace(re, 'x'), (s) => s.replaceAll('b', 'x')], 'abcb']),
  'matches are consumed': () => [[(s) => [...s.matchAll(/b/g)].length, (s) => s.split('b').length - 1], 'abcb'],
  'a set is iterated': () => [[total, (set) => total(set.values())], new Set(numbers())],
  'a map is read': () => [[(m) => m.get(5), (m) => (m.has(5) ? 1 : 0)], new Map([[5, 1]])],
  'an endless generator': () => [(ids) => ids.next().value, (function* () { for (let i = 0; ; ) yield i++; })(), { duration: 300 }],
  'bytes are read': () => [[(b) => b[0] + b[1] * 256, (b) => new DataView(b.buffer).getUint16(0, true)], Uint8Array.of(1, 2)],
  'equal URLs': () => [[(s) => new URL(s), (s) => new URL('/a', s)], 'https://example.com/a'],
  'a query is read': () => [[(p) => p.get('a'), (p) => p.getAll('a')[0]], new URLSearchParams('a=1')],
  'dates': () => [[(d) => d.getTime(), (d) => +d], new Date(5)],
  'several numbers': () => [[Math.max, (a, b, c) => [a, b, c].sort()[2]], [1, 2, 3]],
  'a native that takes them all': () => [[Math.pow, (x) => x * x], [3, 2]],
  'an argument with an option-like key': () => [[(o) => o.duration * 2, ({ duration }) => duration + duration], { duration: 100 }],
  'an optional callback': () => [(x, done) => (done ? done(x) : x), 1],
  'a handler for a branch not taken': () => [(x, onError) => (x > 0 ? x : onError()), 1],
  'a callback that is announced': () => [(done) => queueMicrotask(done), [], { callback: true }],
  'promises': () => [[async (a) => a.length, (a) => Promise.resolve(a.length)], [records()]],
  'fresh inputs are sorted': () => [[(a) => a.sort(ascending), (a) => a.toSorted(ascending)], undefined, { inputs: () => [numbers()] }],
  'a setup that nothing uses up': using(numbers, (a) => [() => total(a), [], { setup: () => a.reverse() }]),
  'DOM reads': () => [[(ul) => ul.children.length, (ul) => ul.querySelectorAll('li').length], element('<li>a</li><li>b</li>')],
  'DOM look-ups': () => [[(ul) => ul.firstElementChild, (ul) => ul.querySelector('li')], element('<li>a</li>')],
  'DOM nodes are made': () => [[() => element('<li>a</li>'), () => { const ul = element(''); ul.append(element('<li>a</li>').firstChild); return ul; }]],
};

const SORTS = /^shared-state: .*state that it was not passed.*as an argument/;
const EMPTIES = /^shared-state: .*find it empty/;
const USED_UP = /^mutates-input: .*used up.*inputs/;
const CALLBACK = /\{callback: true}/;
const inPlaceSort = (list) => list.sort(ascending);
const later = (task) => setTimeout(task, 1);
const stamped = () => ({ text: 'x'.repeat(300), when: new Date(0) });

/** Mistakes, each with what its rows should say. */
// biome-ignore format: a case to a line
export const MISTAKEN = {
  'a closed-over array is sorted': [using(numbers, (a) => [[() => a.sort(ascending), () => Float64Array.from(a).sort()]]), SORTS, NONE],
  'it is sorted and not returned': [using(() => ({ list: numbers() }), (state) => [() => { state.list.sort(ascending); }]), SORTS],
  'its first item is returned': [using(numbers, (a) => [() => a.sort((x, y) => x - y)[0]]), SORTS],
  'its name sounds like a reset': [using(() => ({ randomNumbers: numbers(), shuffled: numbers() }), (s) => [[() => s.randomNumbers.sort(ascending), () => s.shuffled.sort(ascending)]]), SORTS, SORTS],
  'a helper sorts it': [using(numbers, (a) => [() => inPlaceSort(a)]), SORTS],
  'a queue runs dry': [using(() => [0, 1, 2, 3, 4, 5, 6], (queue) => [() => queue.shift()]), /^shared-state: Later calls returned undefined/],
  'a queue runs dry unseen': [using(numbers, (queue) => [() => { queue.pop(); }]), /^shared-state: .*empty/],
  'a sorter that returns nothing gets it': [using(numbers, (a) => [[() => sortQuietly(a), function named() { return sortQuietly(a); }]]), SORTS, SORTS],
  'many records are sorted in a short run': [using(() => records(2000), (list) => [() => list.sort((a, b) => a.v - b.v), [], { duration: 60 }]), SORTS],
  'a list is emptied in several ways': [using(numbers, (a) => [[() => { a.length = 0; }, () => { a.splice(0); }, () => { while (a.length) a.pop(); }]]), EMPTIES, EMPTIES, EMPTIES],
  'a map is cleared': [using(() => new Map([[1, 1]]), (map) => [() => map.clear()]), EMPTIES],
  'a property is deleted once': [using(() => ({ a: 1 }), (o) => [() => delete o.a]), EMPTIES],
  'private state is written to': [() => [(stack) => stack.push(1), new Stack()], /^mutates-input: .*could not be protected/],
  'a weak map is written to': [() => [(map, key) => map.set(key, 1), [new WeakMap(), {}]], /^mutates-input: .*could not be protected/],
  'a key is deleted once': [using(() => new Set([1]), (set) => [() => set.delete(1), [], { duration: 600 }]), /^shared-state: Later calls returned false/],
  'a shared g pattern': [using(() => /a/g, (re) => [[(s) => re.test(s), (s) => /a/.test(s)], 'abc', { duration: 600 }]), /^shared-state: .*vary.*rival's don't/, NONE],
  'a shared g pattern, alone': [using(() => /a/g, (re) => [(s) => re.exec(s), 'abc', { duration: 600 }]), /^shared-state: .*lastIndex/],
  'a generator is the argument': [() => [[total, (items) => total(items)], (function* () { yield 1; })()], USED_UP, USED_UP],
  'an iterator is inside the argument': [() => [({ items }) => total(items), { items: new Set([1]).values() }], USED_UP],
  'options go second': [() => [[() => 1, () => 1], { duration: 100 }], /^misplaced-options: .*third/, /^misplaced-options/],
  'options go among the arguments': [() => [(s) => s.length, ['abc', { quiet: true }]], /^misplaced-options/],
  'records are spread, beside a native': [() => [[structuredClone, (o) => viaJson(o)], records(20)], /^spread-array/, /^spread-array/],
  'records are spread into a native': [() => [JSON.stringify, records(20)], /^spread-array/],
  'done goes to a timer': [() => [(done) => { setTimeout(done, 10); }], CALLBACK],
  'done is called later': [() => [(ms, finish) => { later(() => finish(ms)); }, 1], CALLBACK],
  'done is passed on': [using(() => () => {}, (read) => [(cb) => read('file', cb)]), CALLBACK],
  'iterators are returned': [() => [[(s) => s.matchAll(/a/g), (s) => new Map([[s, s]]).values()], 'a'], /^lazy-result/, /^lazy-result/],
  'clones differ in their last field': [() => [[(o) => structuredClone(o), viaJson], stamped()], /at \.when: .* has the Date 1970.*has "1970/, /at \.when/],
  'long texts differ at the end': [() => [[(s) => `${s}a`, (s) => `${s}b`], 'x'.repeat(300)], /slice\(288\): .*xa".*xb"/, /different-result/],
  'a key is missing': [() => [[() => [{ a: { 'b c': 1 } }], () => [{ a: {} }]]], /at \[0]\.a\["b c"]: .* has 1; .* has no such key/, /different-result/],
  'URLs differ': [() => [[() => new URL('https://a.example/'), () => new URL('https://b.example/')]], /a\.example.*b\.example/, /different-result/],
  'queries differ': [() => [[() => new URLSearchParams('a=1'), () => new URLSearchParams('a=2')]], /"1".*"2"/, /different-result/],
  'boxed numbers differ': [() => [[() => Object(1), () => Object(2)]], /different-result.* 1;.* 2\./, /different-result/],
  'blobs differ': [() => [[() => new Blob(['a']), () => new Blob(['ab'])]], /at \.size/, /different-result/],
  'DOM rectangles differ': [() => [[() => new DOMRect(0, 0, 1, 1), () => new DOMRect(0, 0, 2, 1)]], /at \.width: .* 1; .* 2\./, /different-result/],
  'DOM items differ': [() => [[() => element('<li>a</li>').firstChild, () => element('<li>b</li>').firstChild]], /<li>a<\/li>"?;.*<li>b<\/li>"?\./, /different-result/],
  'a proxy is written to': [() => [(p) => { p.n++; }, new Proxy({ n: 0 }, { set: Reflect.set })], /^mutates-input: .*traps were not timed/],
  'a cache reorders itself': [() => [(cache, key) => { const v = cache.get(key); cache.delete(key); return cache.set(key, v).size; }, [new Map(numbers(1000).map((n) => [n, n])), 0], { duration: 600 }], /cold data.*\{copyArgs: false}/],
  'DOM items are removed after each setup': [using(() => element(''), (ul) => [() => { while (ul.firstChild) ul.firstChild.remove(); }, [], { duration: 300, setup: () => { ul.innerHTML = '<li>a</li>'.repeat(20); } }]), /^shared-state: .*inputs/],
};

const lock = (value) => Object.freeze(value);
const stamp = (list) => list.map((item) => Object.assign(item, { seen: true })).length;
const send = (bytes) => structuredClone(bytes.buffer, { transfer: [bytes.buffer] }).byteLength;
const bumpLater = async (o) => ++(await o).n;

/** A function that changes its argument, and a reading of that argument which must stay as it was. */
// biome-ignore format: a case to a line
export const PROTECTED = {
  'freezing': [() => ({ a: 1 }), Object.freeze, Object.isFrozen],
  'freezing a list in a helper': [() => [1], (list) => lock(list), Object.isFrozen],
  'appending to a query': [() => new URLSearchParams('a=1'), (p) => p.append('k', 'v'), String],
  'changing a URL in an object': [() => ({ url: new URL('https://a.example/') }), (o) => { o.url.hash += 'x'; }, JSON.stringify],
  'resizing a buffer': [() => new ArrayBuffer(8, { maxByteLength: 32 }), (b) => b.resize(16), (b) => b.byteLength],
  'transferring a buffer': [() => new Uint8Array(8), send, (b) => b.length],
  'transferring a buffer in an instance': [() => new Point(new Uint8Array(8), 1), (p) => send(p.x), (p) => p.x.length],
  'deleting a key': [() => ({ a: 1, b: 2, c: 3 }), (o) => delete o.a, JSON.stringify],
  'adding keys in a helper': [records, (list) => stamp(list), JSON.stringify],
  'counting in instances': [() => [new Point(1, 2)], (list) => list[0].x++, JSON.stringify],
  'sorting a list in an object': [() => ({ list: records() }), (o) => o.list.sort((a, b) => a.v - b.v), JSON.stringify],
  'counting in any record': [records, (list) => list[Math.floor(Math.random() * 50)].v++, JSON.stringify],
  'counting after an await': [() => ({ n: 1 }), async (o) => ++(await o).n, JSON.stringify],
  'counting after an await in a helper': [() => ({ n: 1 }), (o) => bumpLater(o), JSON.stringify],
  'changing, then throwing': [() => ({ n: 1 }), (o) => o.n++ && o.missing(), JSON.stringify],
  'counting in the last of many records': [() => records(40_000), (list) => list.at(-1).v++, JSON.stringify],
  'sorting many records': [() => records(40_000), (list) => list.sort((a, b) => a.v - b.v).length, JSON.stringify],
};

export async function protectionOf(timeFunction, [make, change, read]) {
  const value = make();
  const before = read(value);
  const [notes] = await usageOf(timeFunction, () => [change, [value]]);
  return { unchanged: read(value) === before, notes };
}
