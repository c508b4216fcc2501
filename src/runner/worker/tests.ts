// Runs the tests that declare their benches as they go, with the hooks of the suites around them.
import type { Hook } from './adapters/bridge.ts';
import type { Suite } from './registry.ts';

async function between(before: Hook[], after: Hook[], work: Hook): Promise<void> {
  try {
    for (const hook of before) await hook();
    await work();
  } finally {
    for (const hook of [...after].reverse()) await hook();
  }
}

const hasTests = ({ tests, suites }: Suite): boolean => tests.length > 0 || suites.some(hasTests);

/** `onTest` is given the suites from the file down, and last the test. */
export async function runTests(
  suites: Suite[],
  isWanted: (path: string[]) => boolean,
  onTest: (suites: Suite[]) => void,
): Promise<void> {
  const suite = suites.at(-1) as Suite;
  const wanted = (line: Suite[]): boolean => isWanted(line.slice(1).map(({ name }) => name));
  if (!hasTests(suite) || !wanted(suites)) return;
  await between(suite.hooks.before, suite.hooks.after, async () => {
    for (const test of suite.tests) {
      if (test.mark === 'skip' || !wanted([...suites, test])) continue;
      onTest([...suites, test]);
      const each = (name: 'beforeEach' | 'afterEach'): Hook[] => suites.flatMap(({ hooks }) => hooks[name]);
      await between(each('beforeEach'), each('afterEach'), test.fn);
    }
    for (const child of suite.suites) await runTests([...suites, child], isWanted, onTest);
  });
}
