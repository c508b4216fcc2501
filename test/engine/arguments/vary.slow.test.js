import { expect, it } from 'vitest';
import { inNode } from '../../support/in-node.js';

// A map holds an object's hidden class, and an array's element kind.
it('gives look-alikes the hidden classes and element kinds of the arguments, however hot our code gets', () => {
  const unlike = inNode(`
    const list = (length, item) => { const made = []; for (let i = 0; i < length; i++) made.push(item(i)); return made; };
    const args = {
      integers: [500, 3, 77], floats: [0.5, 9.25, 3], wholeFloats: [0.5, 7, 300].slice(1), holey: new Array(4).fill(0).map((_, i) => i * 50),
      words: ['pear', 'fig'], long: list(9000, (i) => (i * 7919) % 10007), bytes: Float32Array.of(1, 2.5),
      record: { id: 4000, price: 9.5, name: 'abc', at: { x: 10, y: 20 } }, records: list(100, (id) => ({ id, weight: id + 0.5 })),
    };
    const unlike = new Set();
    const compare = (name, made, own) => {
      if (typeof own !== 'object') return;
      if (!%HaveSameMap(made, own)) unlike.add(name);
      if (!Array.isArray(own)) for (const key in own) compare(name, made[key], own[key]);
      else compare(name, made.at(0), own.at(0));
    };
    for (const name in args) {
      const [row] = timer.timeFunction((made) => compare(name, made, args[name]), [args[name]], { vary: true, quiet: true, duration: 150 });
      if (row.error || !row.lookAlike) unlike.add(name + ' was not varied');
    }
    return [...unlike];`);
  expect(unlike).toEqual([]);
});
