// Drives WebKitGTK, which Puppeteer can't, by plain WebDriver on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, vi } from 'vitest';
import { WAIT_LIMIT_MS } from './limits.js';

export const CONTROL = '\uE009';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** The browser ends with the test. It downloads to `home`. */
export async function openInWebKit(url, home) {
  const port = await freePort();
  const env = { ...process.env, HOME: home, XDG_CONFIG_HOME: home };
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
    env,
    detached: true,
    stdio: 'ignore',
  });
  onTestFinished(() => process.kill(-driver.pid));
  async function post(path, body = {}) {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: 'POST',
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    expect(response.ok, `${path}: ${value?.error} ${value?.message}`).toBe(true);
    return value;
  }
  await vi.waitFor(() => fetch(`http://127.0.0.1:${port}/status`), { timeout: WAIT_LIMIT_MS });
  const { sessionId } = await post('', { capabilities: {} });
  const send = (path, body) => post(`/${sessionId}${path}`, body);
  const element = async (value) =>
    `/element/${Object.values(await send('/element', { using: 'css selector', value }))[0]}`;
  await send('/url', { url });
  return {
    evaluate: (code) => send('/execute/sync', { script: `return ${code}`, args: [] }),
    click: async (selector) => send(`${await element(selector)}/click`),
    type: async (selector, text) => send(`${await element(selector)}/value`, { text }),
  };
}
