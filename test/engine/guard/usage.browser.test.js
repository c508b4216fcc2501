import { describe } from 'vitest';
import { useBrowser } from '../../support/browser-suite.js';
import { BROWSERS } from '../../support/browsers.js';
import { testUsage } from '../../support/usage-suite.js';

describe.each(BROWSERS)('%s', (name) => {
  const { openHtml } = useBrowser(name, undefined, { keepTabs: true });
  let page;
  testUsage(
    async (action, key) => {
      page ??= await openHtml('<script src="/dist/timer.min.js"></script>');
      return page.evaluate(
        `import('/test/support/usage-cases.js').then((cases) => (${action})(cases, timer.timeFunction, ${JSON.stringify(key)}))`,
      );
    },
    { dom: true },
  );
});
