import { expect, it } from 'vitest';
import { CORRECT, MISTAKEN, PROTECTED } from './usage-cases.js';

/** `run(cases => ...)` calls a function with the cases' module and `timeFunction`, in the engine under test. */
export function testUsage(run, { dom, v8 }) {
  const names = (cases) =>
    Object.keys(cases).filter((name) => (dom || !name.startsWith('DOM')) && (v8 || !name.startsWith('V8')));

  it.each(names(CORRECT))('has no usage note when %s', async (name) => {
    const rows = await run((cases, time, key) => cases.usageOf(time, cases.CORRECT[key]), name);
    expect(rows.join('')).toBe('');
  });

  it.each(names(MISTAKEN))('says so when %s', async (name) => {
    const rows = await run((cases, time, key) => cases.usageOf(time, cases.MISTAKEN[key][0], 250), name);
    expect(rows).toEqual(MISTAKEN[name].slice(1).map((pattern) => expect.stringMatching(pattern)));
  });

  it.each(names(PROTECTED))("keeps the caller's data from %s", async (name) => {
    expect(await run((cases, time, key) => cases.protectionOf(time, cases.PROTECTED[key]), name)).toEqual({
      unchanged: true,
      notes: expect.stringMatching(
        name.includes('throwing') ? /failed: / : /^mutates-input: .*fresh copy[^\n]*$/,
      ),
    });
  });

  it('names push ahead of unshift', async () => {
    const verdicts = await run((_, time) => {
      const list = Array.from({ length: 10000 }, (__, i) => i);
      const rows = time({ push: (a) => a.push(1), unshift: (a) => a.unshift(1) }, [list], { quiet: true });
      return rows.map(({ verdict }) => verdict);
    });
    expect(verdicts[0]).not.toBe('slower');
  });
}
