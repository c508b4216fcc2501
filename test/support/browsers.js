import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const PROGRAMS = {
  chromium: { setting: 'CHROMIUM_BIN', names: ['chromium', 'chromium-browser', 'google-chrome'] },
  firefox: { setting: 'FIREFOX_BIN', names: ['firefox-esr', 'firefox'] },
  jsc: { setting: 'JSC_BIN', names: ['jsc'] },
};

export const BROWSERS = ['chromium', 'firefox'];

export function findProgram(program) {
  const { setting, names } = PROGRAMS[program];
  const folders = process.env.PATH.split(delimiter);
  const path =
    process.env[setting] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`Found no ${names[0]} on PATH. Install it, or set ${setting} to its path.`);
  return path;
}

/** Starts a headless browser with a fresh profile. */
export function launch(name) {
  const executablePath = findProgram(name);
  // Under remote control Firefox records a stack for every async call, which an ordinary page never pays for.
  const extraPrefsFirefox = { 'javascript.options.asyncstack': false };
  if (name === 'firefox') return puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
  ];
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return puppeteer.launch({ executablePath, args });
}
