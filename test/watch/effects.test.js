import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { codesOf } from '../support/simulation.js';
import { useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, work, quick } = session;

/** Has the app call its method five times, and then replays that. */
async function replayed(app, rivals, options) {
  const watching = watch(app, 'run');
  for (let i = 1; i < 6; i++) await app.run(i);
  return watching.compare(rivals, quick({ duration: 100, quiet: false, ...options }));
}

function expectStopped(rows, effect) {
  expect(rows.map(({ verdict }) => verdict)).toEqual(rows.map(() => 'failed'));
  expect(session.printed).toContain(
    `${effect}, so the replay was stopped. To time a rewrite on the app's own calls, use .race`,
  );
}

describe('a replay leaves this as it was', () => {
  class Account {
    balance = 100;
    log = [];
    run(n) {
      this.balance -= n;
      this.log.push(work(0.2) ?? n);
    }
  }
  const spending = (ms) =>
    function (n) {
      this.balance -= work(ms) ?? n;
      this.log.push(n);
    };

  it.each([new Account(), { ...new Account(), run: Account.prototype.run }])(
    'and gives a verdict (%#)',
    async (app) => {
      const rows = await replayed(app, { mine: spending(0.05) });
      expect([app.balance, app.log, rows[1].verdict]).toEqual([85, [1, 2, 3, 4, 5], 'fastest']);
      expect(session.printed).toContain('It changes this, which was restored');
    },
  );

  it('and gives no verdict against a rival whose cache there was undone', async () => {
    const app = { index: null, run: (n) => work(0.1) ?? n };
    function mine(n) {
      this.index ??= work(1) ?? new Set();
      return n;
    }
    const rows = await replayed(app, { mine });
    expect([app.index, rows.map(({ verdict }) => verdict)]).toEqual([null, ['unsure', 'unsure']]);
    expect(session.printed).toMatch(/could keep no cache there.*\.race/);
  });

  it('and stops an async method that changes it, as the app would see that', async () => {
    const app = {
      balance: 100,
      async run(n) {
        this.balance -= (await null) ?? work(0.01) ?? n;
      },
    };
    const [row] = await replayed(app);
    expect([app.balance, row.verdict, row.calls < 20]).toEqual([85, 'unsure', true]);
  });
});

describe('a replay makes no call that changes', () => {
  it('a private field, itself or through a method', async () => {
    class Account {
      #balance = 100;
      take(n) {
        this.#balance -= n;
        return this.#balance;
      }
      run(n) {
        return this.take(n);
      }
    }
    const [direct, indirect] = [Object.assign(new Account(), { run: Account.prototype.take }), new Account()];
    expectStopped(await replayed(direct), 'run changes this.#balance');
    expectStopped(await replayed(indirect), 'run changes private state');
    expect([direct.take(0), indirect.take(0)]).toEqual([85, 85]);
  });

  it("a class's static state", async () => {
    const Bank = Object.assign(class {}, {
      balance: 100,
      run(n) {
        this.balance -= n;
      },
    });
    expectStopped(await replayed(Bank), 'run changes this.balance');
    expect(Bank.balance).toBe(85);
  });

  it('a variable that builds up', async () => {
    let balance = 100;
    const log = [];
    expectStopped(
      await replayed({
        run(n) {
          if (n > 0) balance -= n;
        },
      }),
      'run changes balance',
    );
    expectStopped(await replayed({ run: (n) => n }, { mine: (n) => log.push(n) }), 'mine changes log');
    expect([balance, log]).toEqual([85, []]);
  });
});

it('replays a function whose variables start anew, balance out, count its calls or cache', async () => {
  const [stack, cache] = [[], new Map()];
  let [position, calls] = [0, 0];
  function run(n) {
    calls++;
    for (position = 0; position < n; position += 1) stack.push(position);
    while (stack.length > 0) stack.pop();
    return work(0.1) ?? cache.set(n, n).get(n);
  }
  const rows = await replayed({ run }, { mine: (n) => work(0.01) ?? n });
  expect([calls > 500, rows[1].verdict, rows.flatMap(codesOf)]).toEqual([true, 'fastest', []]);
  expect(session.printed).toMatch(/It can't see other changes.*Timing 2 functions/s);
});

it.each([console, globalThis, process])(
  'takes no service of the host that this holds for its state (%#)',
  async (service) => {
    const rows = await replayed({ service, run: (n) => work(0.1) ?? n }, { mine: (n) => work(0.2) ?? n });
    expect([rows[0].verdict, rows.flatMap(codesOf)]).toEqual(['fastest', []]);
  },
);

describe('with a file, a replay', () => {
  let path;
  const lines = () => readFileSync(path, 'utf8').length;
  const takenEarlier = createRequire(import.meta.url)('fs').appendFileSync;
  const promisedEarlier = createRequire(import.meta.url)('fs/promises').appendFile;
  beforeEach(() => {
    const folder = mkdtempSync(join(tmpdir(), 'timer-effects-'));
    path = join(folder, 'orders.txt');
    return () => rmSync(folder, { recursive: true });
  });

  it.each([
    () => appendFileSync(path, '\n'),
    () => takenEarlier(path, '\n'),
    () => appendFile(path, '\n'),
    () => promisedEarlier(path, '\n'),
    async () => appendFile(path, '\n').catch(() => {}),
  ])('writes nothing (%#)', async (run) => {
    expectStopped(await replayed({ run }, { mine: () => run() }), 'run writes to a file');
    expect(lines()).toBe(5);
    expect(createRequire(import.meta.url)('fs').appendFileSync).toBe(takenEarlier);
  });

  it('stops at a write that few calls make', async () => {
    let calls = 0;
    const run = () => work(0.01) ?? (++calls % 1000 === 0 && appendFileSync(path, '\n'));
    appendFileSync(path, '');
    await replayed({ run });
    expect([lines(), session.printed]).toEqual([0, expect.stringContaining('run writes to a file')]);
  });

  it('writes once where the function first waits', async () => {
    const run = async () =>
      (await new Promise((resolve) => setImmediate(resolve))) ?? appendFileSync(path, '\n');
    expectStopped(await replayed({ run }), 'run writes to a file');
    expect(lines()).toBe(6);
  });

  it('stops a function that leaves its writing to a promise', async () => {
    const run = () => void Promise.resolve().then(() => appendFileSync(path, '\n'));
    expectStopped(await replayed({ run }), 'run leaves promises behind');
    expect(lines()).toBe(6);
  });

  it('writes as often as calls says', async () => {
    await replayed({ run: () => work(0.1) ?? appendFileSync(path, '\n') }, undefined, { calls: 10 });
    expect(lines()).toBe(15);
  });

  it('goes on with a function that only reads', async () => {
    appendFileSync(path, '\n');
    const [row] = await replayed({ run: () => work(1) ?? readFileSync(path).length });
    expect([row.calls > 20, row.notes]).toEqual([true, []]);
  });
});

it('stops at the network, storage, the page and a timer', async () => {
  const { window } = new JSDOM('<p></p>', { url: 'http://localhost/' });
  const fetch = vi.fn();
  onTestFinished(() => vi.unstubAllGlobals());
  vi.stubGlobal('fetch', fetch);
  for (const name of ['document', 'MutationObserver', 'Storage', 'localStorage'])
    vi.stubGlobal(name, window[name]);
  const add = () => document.body.append('x');
  const EFFECTS = {
    'uses the network': () => globalThis.fetch('/order'),
    'writes to storage': (n) => localStorage.setItem('n', localStorage.getItem('n') + n),
    'changes the page': () => add(),
    'leaves work for later': () => void setTimeout(() => {}),
  };
  for (const [effect, run] of Object.entries(EFFECTS))
    expectStopped(await replayed({ run }), `run ${effect}`);
  expect([fetch.mock.calls.length, localStorage.n, document.body.textContent]).toEqual([
    5,
    '12345',
    'xxxxxx',
  ]);
  expect(globalThis.fetch).toBe(fetch);
});
