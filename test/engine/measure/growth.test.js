// Functions that add to something with every call.
import { describe, expect, it, vi } from 'vitest';
import { timeFunction } from '../../../src/index.ts';
import { codesOf, simulate } from '../../support/simulation.js';

describe('shared state', () => {
  it.each([
    [1, 0],
    [30, 0],
    [300, 0.1],
    [30, 1],
  ])('ends in time when copying an item costs %i times adding it, on a %f ms clock', (factor, stepMs) => {
    for (let seed = 1; seed <= 10; seed++) {
      const sim = simulate({ stepMs, jitter: true, seed });
      const list = { length: 0, push: () => sim.work(0.001) ?? ++list.length };
      const start = sim.now();
      const rows = timeFunction(
        [() => list.push(1), () => sim.work(list.length * 0.001 * factor)],
        [],
        sim.options,
      );
      expect(sim.now() - start).toBeLessThan(4000);
      expect(rows[1].notes).toContainEqual(expect.objectContaining({ bias: 'either' }));
    }
  });

  it.each([0, 1])('is seen in time where a helper grows what rival %i returns', (place) => {
    const sim = simulate();
    let text = '';
    const log = () => {
      sim.work(0.001);
      text += 'x';
    };
    const start = sim.now();
    const rivals = [() => log()].toSpliced(place, 0, () => sim.work(text.length * 1e-4 + 1e-5) ?? text);
    expect(timeFunction(rivals, [], sim.options)[place].notes[0].bias).toBe('either');
    expect(sim.now() - start).toBeLessThan(4000);
  });

  it('is not seen in a buffer that is flushed now and then', () => {
    const sim = simulate();
    const buffer = [];
    const write = () => sim.work(buffer.push(1) < 200 ? 1e-5 : buffer.splice(0).length * 1e-3);
    expect(codesOf(timeFunction(write, [], { ...sim.options, duration: 100 })[0])).toEqual([]);
  });

  it('is not seen in two long stalls in a row', () => {
    const sim = simulate();
    let calls = 0;
    const stalled = () => sim.work([40, 41].includes(++calls) ? 80 : 5) ?? 1;
    expect(codesOf(timeFunction(stalled, [], sim.options)[0])).not.toContain('shared-state');
  });

  it('is not seen in garbage that the engine collects', () => {
    const sim = simulate();
    let calls = 0;
    vi.spyOn(process, 'memoryUsage').mockImplementation(() => ({
      heapUsed: (calls < 30 ? calls : (calls - 30) % 70) * 1e7,
    }));
    expect(codesOf(timeFunction(() => sim.work(++calls && 2), [], sim.options)[0])).toEqual([]);
  });

  it('ends before the memory does', () => {
    const sim = simulate();
    const list = [];
    vi.spyOn(process, 'memoryUsage').mockImplementation(() => ({ heapUsed: list.length * 1e5 }));
    const [row] = timeFunction(() => list.push(sim.work(0.01)), [], sim.options);
    expect(list.length * 1e5).toBeLessThan(6e8);
    expect(row.notes).toMatchObject([
      { code: 'shared-state', message: expect.stringContaining('cut short') },
    ]);
  });

  it('stops reading results once they have grown', () => {
    const sim = simulate();
    let [size, reads] = [0, 0];
    const result = () => {
      const keys = Object.fromEntries(Array.from({ length: Math.min(++size, 9) }, (_, i) => [i, i]));
      return new Proxy(keys, { ownKeys: (target) => ++reads && Reflect.ownKeys(target) });
    };
    timeFunction(() => sim.work(1) ?? result(), [], sim.options);
    expect([size > 900, reads < 20]).toEqual([true, true]);
  });
});

describe('output', () => {
  const NOTE = {
    code: 'side-effects',
    bias: 'either',
    message: expect.stringMatching(/cut short.*\{calls: /),
  };

  function logging(options, shouldLog = () => true) {
    const sim = simulate();
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    let calls = 0;
    const fn = () => sim.work(0.02, shouldLog(calls++) && console.log('hi'));
    const rows = timeFunction([fn, sim.costing(0.02)], [], { ...sim.options, ...options });
    expect(console.log).toBe(log);
    return { rows, lines: log.mock.calls.length };
  }

  it('cuts a function that logs short, and not its rival', () => {
    const { rows, lines } = logging();
    expect(rows.map(({ notes }) => notes)).toEqual([[NOTE], []]);
    expect(lines).toBeLessThan(1100);
    expect(rows[1].elapsedMs).toBeGreaterThan(900);
  });

  it('says nothing once calls is given, or of a function that logs only at first', () => {
    expect(logging({ calls: 2000 })).toMatchObject({ rows: [{ notes: [] }, {}], lines: 2000 });
    expect(logging({}, (call) => call < 3).rows[0].notes).toEqual([]);
  });

  it('leaves the console as it was after runs that overlap', async () => {
    const { log } = console;
    const waiting = (ms) =>
      timeFunction(() => new Promise((done) => setTimeout(done, ms)), [], { duration: 1, quiet: true });
    await Promise.all([waiting(1), waiting(9)]);
    expect(console.log).toBe(log);
  });

  it('cuts a function that adds to the page short, unless a hook clears up', () => {
    const sim = simulate();
    let nodes = 0;
    vi.stubGlobal('document', { getElementsByTagName: () => ({ length: nodes }) });
    const append = () => {
      nodes += 3;
      sim.work(0.01);
    };
    expect(timeFunction(append, [], sim.options)[0].notes).toEqual([NOTE]);
    expect(nodes).toBeLessThan(22_000);
    expect(timeFunction(append, [], { ...sim.options, teardown: () => (nodes = 0) })[0].notes).toEqual([]);
  });
});
