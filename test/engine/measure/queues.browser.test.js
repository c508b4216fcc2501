// A page has other queues than Node, and no hook that tells of promises.
import { describe, expect, it } from 'vitest';
import { useBrowser } from '../../support/browser-suite.js';
import { BROWSERS } from '../../support/browsers.js';

const PAGE = `<script src="/dist/timer.min.js"></script><script>
  let now = 0, done = 0;
  const options = { clock: () => now, quiet: true, duration: 100 };
  const work = () => { done++; now += 1; }, start = () => void (now += 0.001);
  async function save() { work(await Promise.resolve()); }
  const writer = new WritableStream({ write: work }).getWriter();
  const microtasks = {
    microtask: () => { start(); queueMicrotask(work); },
    then: () => { start(); Promise.resolve().then(work); },
    helper: () => { start(); save(); },
    callback: () => { start(); [1].forEach(async () => work(await 0)); },
  };
  const tasks = {
    timer: () => { start(); setTimeout(work); },
    frame: () => { start(); requestAnimationFrame(work); },
    stream: () => { start(); writer.write(1); },
  };
  const host = () => [setTimeout, queueMicrotask, fetch, Object.getOwnPropertyDescriptor(Promise.prototype, 'constructor').value];
</script>`;

describe.each(BROWSERS)('%s', (name) => {
  const { openHtml } = useBrowser(name);

  it('notes each queue, leaves little in them, and puts its hooks back', async () => {
    const page = await openHtml(PAGE);
    const seen = await page.evaluate(`(async () => {
      const before = host(), rows = timer.timeFunction({ ...microtasks, ...tasks }, [], options);
      await new Promise((go) => setTimeout(go, 100));
      return [rows.map(({ notes }) => notes.map(({ code }) => code).join()), done <= 140, host().every((fn, i) => fn === before[i])];
    })()`);
    expect(seen).toEqual([Array(7).fill('deferred-work'), true, true]);
  });

  it('counts microtasks in a run that may wait', async () => {
    const page = await openHtml(PAGE);
    const costs = await page.evaluate(
      'timer.timeAsync(microtasks, [], options).then((rows) => rows.map((row) => row.nsPerCall / 1e6))',
    );
    expect(costs).toEqual(Array(4).fill(expect.closeTo(1, 1)));
  });
});
