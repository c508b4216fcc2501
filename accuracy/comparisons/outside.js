// biome-ignore-all lint: this is code as people type it
// Work that a settled loop can't see, and code that only looks like it. Each is model-labelled.
import { numbers, records, using } from '../../test/support/cases/common.js';

const list = records(300);
let page;
const render = () => (page = list.map(({ id, name }) => `<li id=${id}>${name}</li>`).join(''));
const save = async (item) => {
  await null;
  render();
};
const fetchOne = async (id) => list[id];
const node = (name) => process.getBuiltinModule(name);
const once = (make) => {
  let value;
  return () => (value ??= make());
};
const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2));

class Store {
  listeners = [render];
  set(value) {
    this.value = value;
    for (const listener of this.listeners) queueMicrotask(listener);
    return this;
  }
}

// biome-ignore format: a comparison to a line
export const QUEUED = {
  'a microtask': () => [() => { queueMicrotask(render); }],
  'forEach with an async callback': () => [(ids) => { ids.forEach(async (id) => { await fetchOne(id); render(); }); }, [[1, 2, 3]]],
  'the same, awaiting a plain value': () => [(ids) => { ids.forEach(async () => { await 0; render(); }); }, [[1, 2, 3]]],
  'then, not returned': () => [() => { Promise.resolve().then(render); }],
  'a helper that is not awaited': () => [() => { fetchOne(1).then(render); }],
  'an async helper that awaits null': () => [(item) => { save(item); }, 1],
  'a list of promises': () => [(ids) => ids.map((id) => fetchOne(id).then(render)), [[1, 2]]],
  'a store that notifies later': using(() => new Store(), (store) => [(value) => store.set(value).value, 1]),
  'a timer': () => [() => setTimeout(render)],
  'a late timer': () => [() => { setTimeout(render, 500); }],
  'a timer in an async function': () => [async () => { await fetchOne(1); setTimeout(render, 5); }],
  'a timer for every 50th call': using(() => [], (batch) => [(item) => { if (batch.push(item) === 50) { batch.length = 0; setTimeout(render); } }, 1]),
  'a message': using(() => new MessageChannel(), ({ port1 }) => [() => { port1.postMessage(list[0]); }]),
  'DOM: a frame': () => [() => { requestAnimationFrame(render); }],
  'a web stream': using(() => new WritableStream({ write: render }).getWriter(), (writer) => [() => { writer.write('a'); }]),
  'Node: a tick': () => [() => process.nextTick(render)],
  'Node: an immediate of node:timers': using(() => node('timers').setImmediate, (later) => [() => { later(render); }]),
  'Node: a gzip stream': using(() => node('zlib').createGzip().resume(), (gzip) => [(text) => gzip.write(text), render()]),
  'Node: a file stream': using(() => node('fs').createWriteStream(node('os').devNull), (file) => [(text) => file.write(text), render()]),
  'Node: a file is read': () => [() => node('fs').stat('.', () => {})],
};

// biome-ignore format: a comparison to a line
export const CACHED = {
  'a memo': using(() => new Map(), (memo) => [(n) => memo.get(n) ?? memo.set(n, fib(n)).get(n), 29]),
  'a table that is built once': () => [once(() => numbers(100_000).sort())],
  'a promise that is kept': () => [once(async () => records(100_000))],
  'Node: require': () => [() => node('module').createRequire(import.meta.url)('http2')],
  'Node: import': () => [() => import('node:https')],
};

/** Correct comparisons that use the same queues. */
// biome-ignore format: a comparison to a line
export const WAITED = {
  'a debounce': using(() => ({}), (state) => [() => { clearTimeout(state.timer); state.timer = setTimeout(render, 100); }]),
  'one flush for many changes': using(() => ({}), (state) => [() => { state.pending ??= Promise.resolve().then(render); }]),
  'a timeout that is cleared': () => [async () => { const timer = setTimeout(render, 1000); await fetchOne(1); clearTimeout(timer); return 1; }],
  'a timer that is awaited': () => [() => new Promise((done) => setTimeout(done, 1))],
  'a microtask that is awaited': () => [() => new Promise((done) => queueMicrotask(() => done(render())))],
  'promises that are awaited': () => [(ids) => Promise.all(ids.map(save)), [[1, 2, 3]]],
  'an async callback that never waits': () => [(ids) => { ids.forEach(async () => render()); }, [[1, 2]]],
  'timers that teardown clears': using(() => [], (timers) => [() => { timers.push(setTimeout(render, 1000)); }, [], { teardown: () => timers.splice(0).forEach((timer) => clearTimeout(timer)) }]),
  'a locale is loaded': () => [[(n) => n.toLocaleString('de'), (n) => new Intl.NumberFormat('de').format(n)], 1234.5],
  'Node: a stream that takes writes at once': using(() => new (node('stream').Writable)({ write: (_, __, done) => done() }), (sink) => [(text) => sink.write(text), 'a']),
  'Node: a write that is awaited': using(() => node('zlib').createGzip().resume(), (gzip) => [(text) => new Promise((done) => gzip.write(text, done)), render()]),
  'Node: a file that is awaited': () => [async () => (await node('fs').promises.stat('.')).isDirectory()],
};
