import { expect, it } from 'vitest';
import { inNode } from '../support/in-node.js';

it('leaves a rejection unhandled just where it would have been', () => {
  const [plain, watched] = inNode(`
    console.table = () => {};
    const pause = () => new Promise((resolve) => setTimeout(resolve, 5));
    const makers = {
      async: async (why) => { throw why; },
      plain: (why) => Promise.reject(why),
      later: (why) => pause().then(() => { throw why; }),
      rethrown: (why) => Promise.reject(why).catch((error) => { throw error; }),
      caughtInside: (why) => { const promise = Promise.reject(why); promise.catch(() => {}); return promise; },
    };
    const uses = {
      dropped: () => {},
      caught: (promise) => promise.catch(() => {}),
      awaited: async (promise) => { try { await promise; } catch {} },
      chained: (promise) => void promise.then(() => {}),
      raced: (promise) => Promise.allSettled([promise]),
      caughtSoon: async (promise) => { for (let i = 0; i < 5; i++) await null; promise.catch(() => {}); },
    };
    let unhandled;
    process.on('unhandledRejection', (why) => unhandled.push(why));
    const all = [];
    for (const watches of [0, 2]) {
      const { log } = console;
      console.log = () => {};
      for (let i = 0; i < watches; i++) for (const name in makers) timer.watch(makers, name);
      console.log = log;
      unhandled = [];
      for (const name in makers) for (const use in uses) uses[use](makers[name](name + ' ' + use));
      for (let i = 0; i < 5; i++) await pause();
      all.push(unhandled.sort());
    }
    return all;`);
  expect(plain).toContain('plain dropped');
  expect(watched).toEqual(plain);
});
