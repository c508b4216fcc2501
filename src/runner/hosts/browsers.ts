// Finds an installed browser, and starts it headless with a fresh profile and nothing attached.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { removeAbandonedFolders, startGroup, temporaryFolder } from '../cleanup.ts';
import { Stop } from '../errors.ts';
import type { BrowserName } from '../flags.ts';
import { profileHome } from './browser-profile.ts';
import { BROWSERS, findPrograms } from './programs.ts';

const OUTPUT_KEPT = 20_000;
const REASON_LENGTH = 500;

const CHROMIUM_FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-extensions',
  '--disable-breakpad',
  '--disable-hang-monitor',
  '--no-proxy-server',
  // The system's keychain would ask for permission in a dialog, and wait.
  '--use-mock-keychain',
  '--password-store=basic',
  // Edge would hand over to a second process, and end.
  '--edge-skip-compat-layer-relaunch',
  // A page that has been left must end, and not linger beside the next. The others load pages of the browser's own.
  '--disable-features=BackForwardCache,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI',
];

const FIREFOX_PREFS = {
  'dom.max_script_run_time': 0,
  'browser.sessionhistory.max_total_viewers': 0,
  'browser.shell.checkDefaultBrowser': false,
  'browser.aboutwelcome.enabled': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.newtabpage.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.proxy.type': 0,
};

export function findBrowsers(name: BrowserName): string[] {
  const { setting, install } = BROWSERS[name];
  const given = process.env[setting];
  const found = findPrograms(BROWSERS[name]);
  if (found.length > 0) return found;
  const seen = given ? `${setting} is ${given}, which does not exist` : `${name} was not found`;
  throw new Stop(`${seen}. Install it, as with ${install}, or set ${setting} to its path.`, 1);
}

/** The line that says why, since a stack trace may follow it. */
function reasonIn(output: string): string {
  return (/\bFATAL\b.*/.exec(output)?.[0] ?? output.slice(-REASON_LENGTH)).trim();
}

/** Returns a function that closes the browser. `onExit` gets the reason if it ends by itself. */
export function launch(
  name: BrowserName,
  program: string,
  args: string[],
  onExit: (output: string) => void,
): () => void {
  const home = profileHome(program);
  removeAbandonedFolders(home);
  const profile = temporaryFolder(home);
  // Chromium refuses to start its sandbox as root.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const flags =
    name === 'chromium'
      ? [...CHROMIUM_FLAGS, ...sandbox, `--user-data-dir=${profile.path}`]
      : [
          '--headless',
          '--no-remote',
          '--profile',
          profile.path,
          ...(process.platform === 'win32' ? ['--wait-for-browser'] : []),
        ];
  const prefs = Object.entries(FIREFOX_PREFS).map(
    ([key, value]) => `user_pref("${key}", ${JSON.stringify(value)});\n`,
  );
  if (name === 'firefox') writeFileSync(join(profile.path, 'user.js'), prefs.join(''));
  // Its own temporary files go with the profile.
  const { child, stop } = startGroup(program, [...flags, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, TMPDIR: profile.path },
  });
  let output = '';
  child.stderr?.on('data', (chunk) => {
    output = (output + chunk).slice(-OUTPUT_KEPT);
  });
  child.on('error', (error) => onExit(error.message));
  // What it has started may hold the pipe open, and the reason may not have come through yet.
  child
    .on('exit', stop)
    .on('close', (code, signal) =>
      onExit(reasonIn(output) || `it ended with ${signal ?? `exit code ${code}`}`),
    );
  return () => {
    child.removeAllListeners('close');
    stop();
    profile.remove();
  };
}
