// The hooks on the host's real methods.
import { describe, expect, it } from 'vitest';
import { useBrowser } from '../support/browser-suite.js';
import { BROWSERS } from '../support/browsers.js';

async function replayAll() {
  const { timer } = globalThis;
  const node = document.body.appendChild(document.createElement('p'));
  const append = () => node.append('x');
  const app = {
    node,
    scope: globalThis,
    save: (n) => localStorage.setItem('n', localStorage.getItem('n') + n),
    send: () => fetch('/package.json'),
    draw: () => append(),
    read: (n) => `${localStorage.getItem('n')}${node.textContent}`.repeat(n),
  };
  localStorage.setItem('n', '');
  const said = [];
  for (const key of ['save', 'send', 'draw', 'read']) {
    const watch = timer.watch(app, key);
    for (const n of [1, 2]) await app[key](n);
    watch.stop();
    const [row] = await watch.compare(undefined, { duration: 20, quiet: true, worker: false });
    said.push(row.error?.message.split(',')[0] ?? 'timed');
  }
  return [said, localStorage.getItem('n'), node.textContent];
}

describe.each(BROWSERS)('in %s', (name) => {
  const browser = useBrowser(name);

  it('a replay stops at storage, the network and the page, and goes on with reading', async () => {
    const page = await browser.open('/demo/filter.html');
    expect(await page.evaluate(`(${replayAll})()`)).toEqual([
      ['save writes to storage', 'send uses the network', 'draw changes the page', 'timed'],
      '12',
      'xxx',
    ]);
  });
});
