import { Point, records } from './common.js';

const lock = (value) => Object.freeze(value);
const stamp = (list) => list.map((item) => Object.assign(item, { seen: true })).length;
const send = (bytes) => structuredClone(bytes.buffer, { transfer: [bytes.buffer] }).byteLength;
const bumpLater = async (o) => ++(await o).n;

/** A function that changes its argument, and a reading of that argument which must stay as it was. */
// biome-ignore format: a case to a line
export const PROTECTED = {
  'freezing': [() => ({ a: 1 }), Object.freeze, Object.isFrozen],
  'freezing a list in a helper': [() => [1], (list) => lock(list), Object.isFrozen],
  'freezing records in a helper': [records, (list) => list.map(lock).length, (list) => list.some(Object.isFrozen)],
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
