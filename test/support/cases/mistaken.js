import { arrange, ascending, element, numbers, records, Stack, total, using, viaJson } from './common.js';

const NONE = /^$/;
const SORTS = /^shared-state: .*that it was not passed.*as an argument/;
const EMPTIES = /^shared-state: .*find it empty/;
const USED_UP = /^mutates-input: .*used up.*inputs/;
const CALLBACK = /\{callback: true}/;
const WRONG = /^wrong-arguments: /;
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
  'a queue runs dry': [using(() => [0, 1, 2, 3, 4, 5, 6], (queue) => [() => queue.shift()]), /^shared-state: Its later calls returned undefined/],
  'a queue runs dry unseen': [using(numbers, (queue) => [() => { queue.pop(); }]), /^shared-state: .*empty/],
  'a bound function sorts it': [using(numbers, (a) => [a.sort.bind(a, ascending)]), SORTS],
  'many records are sorted in a short run': [using(() => records(2000), (list) => [() => list.sort((a, b) => a.v - b.v)]), SORTS],
  'a list is emptied in several ways': [using(numbers, (a) => [[() => { a.length = 0; }, () => { a.splice(0); }, () => { while (a.length) a.pop(); }]]), EMPTIES, EMPTIES, EMPTIES],
  'a map is cleared': [using(() => new Map([[1, 1]]), (map) => [() => map.clear()]), EMPTIES],
  'a property is deleted once': [using(() => ({ a: 1 }), (o) => [() => delete o.a]), EMPTIES],
  'private state is written to': [() => [(stack) => stack.push(1), new Stack()], /^mutates-input: .*can't be undone/],
  'a weak map is written to': [() => [(map, key) => map.set(key, 1), [new WeakMap(), {}]], /^mutates-input: .*can't be undone/],
  'a key is deleted once': [using(() => new Set([1]), (set) => [() => set.delete(1)]), /^shared-state: Its later calls returned false/],
  'a shared g pattern': [using(() => /a/g, (re) => [[(s) => re.test(s), (s) => /a/.test(s)], 'abc']), /^shared-state: .*vary.*lastIndex/, NONE],
  'a shared g pattern, alone': [using(() => /a/g, (re) => [(s) => re.exec(s), 'abc']), /^shared-state: .*lastIndex/],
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
  'DOM pixels differ': [() => [[1, 2].map((red) => () => new ImageData(Uint8ClampedArray.of(red, 0, 0, 0), 1))], /at \.data\[0]: .* 1; .* 2\./, /different-result/],
  'DOM rectangles differ': [() => [[() => new DOMRect(0, 0, 1, 1), () => new DOMRect(0, 0, 2, 1)]], /at \.width: .* 1; .* 2\./, /different-result/],
  'DOM items differ': [() => [[() => element('<li>a</li>').firstChild, () => element('<li>b</li>').firstChild]], /<li>a<\/li>"?;.*<li>b<\/li>"?\./, /different-result/],
  'a proxy is written to': [() => [(p) => { p.n++; }, new Proxy({ n: 0 }, { set: Reflect.set })], /^mutates-input: .*restored after each call/],
  'DOM items are removed after each setup': [using(() => element(''), (ul) => [() => { while (ul.firstChild) ul.firstChild.remove(); }, [], { calls: 1000, clock: undefined, setup: () => { ul.innerHTML = '<li>a</li>'.repeat(20); } }]), /^shared-state: .*empty/],
  'loops are emptied': [() => [[(n) => { for (let i = 0; i < n; i++) Math.cos(i); }, (n) => { for (let i = 0; i < n; i++) i * i * Math.sqrt(i); }], 1000], /^unused-result: .*return the sum/, /^unused-result/],
  'a helper of any name sorts it': [using(numbers, (data) => [[() => arrange(data), () => data.toSorted(ascending)]]), SORTS, NONE],
  'a rival goes second': [() => [() => total(numbers()), () => 1], /^wrong-arguments: .*\[f, g]/],
  'the maker of the data is not called': [() => [[(a) => { let sum = 0; for (let i = 0; i < a.length; i++) sum += a[i]; return sum; }, (a) => total(a)], () => numbers()], WRONG, /^wrong-arguments: .*make\(\)/],
  'the arguments are left out': [() => [[(o) => JSON.stringify(o), (o) => structuredClone(o)]], /^wrong-arguments: .*\[data]/, WRONG],
  'lists are left in different orders': [() => [[(l) => { l.sort(ascending); }, (l) => { l.sort(() => 0); }], [numbers()]], /different-result: Results differ at arguments\[0]\[\d+]/, /^different-result/],
  'new lists are left different': [() => [[(l) => { l.push(1); }, (l) => { l.unshift(1); }], undefined, { inputs: () => [[5, 6]] }], /^different-result/, /^different-result/],
  'random inputs hide a mismatch': [() => [[(x) => Math.floor(x), (x) => Math.ceil(x)], undefined, { inputs: () => Math.random() * 1e6 }], /^different-result/, /^different-result/],
};
