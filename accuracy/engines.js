// Runs a trial in a fresh process or tab.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { serveFolder } from '../demo/static-server.js';
import { findProgram, launch } from '../test/support/browsers.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const TRIAL = 'accuracy/suites/index.js';
/** A browser is busy with its own start-up, and with each new tab's, for a while. */
const SETTLE_MS = { browser: 4000, tab: 250 };

function openShell(name, weighs) {
  const folder = mkdtempSync(join(tmpdir(), 'timer-accuracy-'));
  const script = join(folder, 'trial.mjs');
  return {
    version: name === 'node' ? `Node ${process.versions.node}` : 'jsc',
    async run(spec) {
      writeFileSync(
        script,
        `import { runTrial } from ${JSON.stringify(join(ROOT, TRIAL))};
         (globalThis.print ?? console.log)(JSON.stringify(await runTrial(${JSON.stringify(spec)})));`,
      );
      // mitata's docs ask for --expose-gc.
      const nodeFlags = spec.tool === 'mitata' || weighs ? ['--expose-gc'] : [];
      const [program, flags] = name === 'node' ? [process.execPath, nodeFlags] : [findProgram('jsc'), ['-m']];
      const { stdout } = await promisify(execFile)(program, [...flags, script], { maxBuffer: 1e8 });
      return JSON.parse(stdout);
    },
    close: () => rmSync(folder, { recursive: true }),
  };
}

/** Only after a collection does the heap show what is held. */
const HEAP_FLAGS = ['--js-flags=--expose-gc', '--enable-precise-memory-info'];

async function openBrowser(name, weighs) {
  const server = await serveFolder(ROOT, { pages: new Map([['/', { body: '<!doctype html>' }]]) });
  const browser = await launch(name, weighs ? HEAP_FLAGS : []);
  await sleep(SETTLE_MS.browser);
  return {
    version: await browser.version(),
    async run(spec) {
      const page = await browser.newPage();
      try {
        await page.goto(server.origin);
        await sleep(SETTLE_MS.tab);
        return await page
          .evaluate(
            `import('/${TRIAL}').then((trial) => trial.runTrial(${JSON.stringify(spec)})).then(JSON.stringify)`,
          )
          .then(JSON.parse);
      } finally {
        await page.close();
      }
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export function openEngine(name, weighs) {
  // Its suites open a window for each trial.
  if (name === 'devtools') return { version: 'Chromium with a window', close() {} };
  return name === 'node' || name === 'jsc' ? openShell(name, weighs) : openBrowser(name, weighs);
}
