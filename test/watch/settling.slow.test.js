import { expect, it } from 'vitest';
import { inNode } from '../support/in-node.js';

it("makes no rejection unhandled, and leaves an async function's as it was", () => {
  const [plain, watched] = inNode(`
    console.table = () => {};
    const pause = () => new Promise((resolve) => setTimeout(resolve, 5));
    const handle = (promise) => { promise.catch(() => {}); return promise; };
    let tail = Promise.resolve();
    const makers = {
      byHelper: (why) => handle(Promise.reject(why)),
      queued: (why) => { const job = tail.then(() => { throw why; }); tail = job.then(null, () => {}); return job; },
      disguised: Object.setPrototypeOf((why) => handle(Promise.reject(why)), Object.getPrototypeOf(async () => {})),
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
  expect(watched).toEqual(
    ['async chained', 'async dropped', ...plain.filter((why) => /^(?!async).* chained/.test(why))].sort(),
  );
  expect(plain).toEqual(expect.arrayContaining(watched));
});
