// Types into a real DevTools window, on a display of its own. It speaks the protocol itself, and to that window alone:
// Puppeteer would attach to the page and its workers too, which changes what they cost.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromiumFlags, findProgram } from './browsers.js';
import { WAIT_LIMIT_MS } from './limits.js';

const PREFERENCES = {
  currentDockState: '"bottom"',
  'panel-selected-tab': '"console"',
  'inspector-view.split-view-state': '{"horizontal":{"size":620}}',
};

/** Each message in the console: its text, with a tab between a table's cells. */
const READ_CONSOLE = `import('./panels/console/console.js').then(({ ConsoleView }) => {
  const view = ConsoleView.ConsoleView.instance();
  return Array.from({ length: view.itemCount() }, (_, i) => {
    const item = view.itemElement(i);
    const { type, level } = item.consoleMessage();
    return { type, level, text: item.toExportString().replace(/^(VM\\d+|[\\w.-]+):\\d+ /, '') };
  });
})`;

/** Whether there is a prompt, and the page behind it is no longer the empty one that a tab starts with. */
const IS_READY = `!!document.querySelector('#console-prompt') && (async () => {
  const [{ Context }, { RuntimeModel }] = await Promise.all([import('./ui/legacy/legacy.js'), import('./core/sdk/sdk.js')]);
  const context = Context.Context.instance().flavor(RuntimeModel.ExecutionContext);
  const expression = 'location.host + location.pathname != "blank" && document.readyState == "complete"';
  return (await context.evaluate({ expression, returnByValue: true })).object.value;
})()`;

export async function until(what, look) {
  for (const end = Date.now() + WAIT_LIMIT_MS; Date.now() < end; await sleep(200)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

async function startDisplay() {
  const flags = ['-displayfd', '1', '-screen', '0', '900x800x24'];
  const server = spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  return { DISPLAY: `:${String(number).trim()}`, close: () => server.kill() };
}

function protocolOn({ stdio: [, , , input, output] }) {
  const waiting = new Map();
  let [lastId, rest] = [0, ''];
  output.setEncoding('utf8').on('data', (chunk) => {
    const messages = (rest + chunk).split('\0');
    rest = messages.pop();
    for (const message of messages.map((text) => JSON.parse(text))) waiting.get(message.id)?.(message);
  });
  return async (method, params, sessionId) => {
    input.write(`${JSON.stringify({ id: ++lastId, method, params, sessionId })}\0`);
    const { result, error } = await new Promise((resolve) => waiting.set(lastId, resolve));
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  };
}

class Tab {
  constructor(send, targetId) {
    Object.assign(this, { send, targetId });
  }

  async inDevTools(expression) {
    const params = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await this.send('Runtime.evaluate', params, this.session);
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  }

  async openDevTools() {
    const { targetId } = await this.send('Target.openDevTools', {
      targetId: this.targetId,
      panelId: 'console',
    });
    this.devToolsId = targetId;
    this.session = (await this.send('Target.attachToTarget', { targetId, flatten: true })).sessionId;
    await until('the console', () => this.inDevTools(IS_READY).catch(() => false));
  }

  closeDevTools() {
    return this.send('Target.closeTarget', { targetId: this.devToolsId });
  }

  async type(text) {
    await this.inDevTools(
      "import('./panels/console/console.js').then((c) => c.ConsoleView.ConsoleView.instance().focus())",
    );
    await this.send('Input.insertText', { text }, this.session);
    const enter = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13 };
    for (const type of ['keyDown', 'keyUp'])
      await this.send('Input.dispatchKeyEvent', { type, ...enter }, this.session);
  }

  async title() {
    return (await this.send('Target.getTargetInfo', { targetId: this.targetId })).targetInfo.title;
  }

  messages() {
    return this.inDevTools(READ_CONSOLE);
  }

  /** Waits for a message that the page logs, and returns all that the console then shows. */
  shown(pattern) {
    return until(pattern, async () => {
      const all = await this.messages();
      return all.some(({ type, text }) => type !== 'command' && pattern.test(text)) && all;
    });
  }

  close() {
    return this.send('Target.closeTarget', { targetId: this.targetId });
  }
}

/** Starts Chromium with a window. Its tabs open with DevTools closed. */
export async function launchWithWindow() {
  const display = await startDisplay();
  const profile = mkdtempSync(join(tmpdir(), 'timer-devtools-'));
  mkdirSync(join(profile, 'Default'));
  writeFileSync(
    join(profile, 'Default/Preferences'),
    JSON.stringify({ devtools: { preferences: PREFERENCES } }),
  );
  const flags = [
    '--remote-debugging-pipe',
    '--no-first-run',
    '--window-size=900,800',
    '--window-position=0,0',
  ];
  const browser = spawn(
    findProgram('chromium'),
    [...chromiumFlags(), ...flags, `--user-data-dir=${profile}`, 'about:blank'],
    {
      env: { ...process.env, DISPLAY: display.DISPLAY },
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    },
  );
  const send = protocolOn(browser);
  return {
    display: display.DISPLAY,
    version: (await send('Browser.getVersion')).product,
    open: async (url) => new Tab(send, (await send('Target.createTarget', { url })).targetId),
    workers: async () =>
      (await send('Target.getTargets')).targetInfos.filter(({ type }) => type === 'shared_worker'),
    async close() {
      send('Browser.close');
      await once(browser, 'exit');
      display.close();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
