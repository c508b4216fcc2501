import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { WAIT_LIMIT_MS } from './limits.js';

// The benchmark runs in plain Node, which can't import TypeScript.
const source = readFileSync(new URL('../../src/runner/hosts/programs.ts', import.meta.url));
const programs = await import(
  `data:text/javascript;base64,${Buffer.from(transformSync(source, { loader: 'ts' }).code).toString('base64')}`
);
const PROGRAMS = { ...programs.BROWSERS, jsc: { setting: 'JSC_BIN', commands: ['jsc'] } };

export const BROWSERS = Object.keys(programs.BROWSERS);

/** A test of our own logic, which no browser does in another way, runs in this one alone. */
export const FIRST_BROWSER = BROWSERS[0];

export function findProgram(name) {
  const [path] = programs.findPrograms(PROGRAMS[name]);
  if (!path) throw new Error(`Found no ${name}. Install it, or set ${PROGRAMS[name].setting} to its path.`);
  return path;
}

export const chromiumFlags = () => [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Chromium would load these with each profile, which takes longer than most tests. */
const NO_OWN_PAGES =
  '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI';

/** Starts a headless browser with a fresh profile. */
export function launch(name, moreFlags = []) {
  const options = { executablePath: findProgram(name), timeout: WAIT_LIMIT_MS };
  // Under remote control Firefox records a stack for every async call, which an ordinary page never pays for.
  const extraPrefsFirefox = { 'javascript.options.asyncstack': false };
  if (name === 'firefox') return puppeteer.launch({ ...options, browser: 'firefox', extraPrefsFirefox });
  return puppeteer.launch({ ...options, args: [NO_OWN_PAGES, ...moreFlags, ...chromiumFlags()] });
}
