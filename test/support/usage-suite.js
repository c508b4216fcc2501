import { expect, it } from 'vitest';
import { CORRECT, MISTAKEN, PROTECTED } from './usage-cases.js';

/** `run(cases => ...)` calls a function with the cases' module and `timeFunction`, in the engine under test. */
export function testUsage(run, { dom }) {
  const names = (cases) => Object.keys(cases).filter((name) => dom || !name.startsWith('DOM'));

  it.each(names(CORRECT))('has no usage note when %s', async (name) => {
    const rows = await run((cases, time, key) => cases.usageOf(time, cases.CORRECT[key]), name);
    expect(rows.join('')).toBe('');
  });

  it.each(names(MISTAKEN))('says so when %s', async (name) => {
    const rows = await run((cases, time, key) => cases.usageOf(time, cases.MISTAKEN[key][0]), name);
    expect(rows).toEqual(MISTAKEN[name].slice(1).map((pattern) => expect.stringMatching(pattern)));
  });

  it.each(names(PROTECTED))("keeps the caller's data from %s", async (name) => {
    expect(await run((cases, time, key) => cases.protectionOf(time, cases.PROTECTED[key]), name)).toEqual({
      unchanged: true,
      notes: expect.stringMatching(
        name.includes('throwing') ? /failed: / : /^mutates-input: .*(fresh copy|restored after)[^\n]*$/,
      ),
    });
  });
}
