// Finds installed programs. It imports only Node's own modules, so that the tests' plain Node can load it too.
import { existsSync, realpathSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';

export interface Program {
  /** The environment variable that overrides the search. */
  setting?: string;
  commands: string[];
  paths?: string[];
  /** On Windows, below each of the folders that programs are installed in. */
  windowsPaths?: string[];
}

export const BROWSERS = {
  chromium: {
    setting: 'CHROMIUM_BIN',
    commands: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome',
      'microsoft-edge',
      'msedge',
    ],
    paths: [
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ],
    windowsPaths: [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ],
    install: '"apt install chromium" or "brew install --cask google-chrome"',
  },
  firefox: {
    setting: 'FIREFOX_BIN',
    commands: ['firefox', 'firefox-esr'],
    paths: ['/Applications/Firefox.app/Contents/MacOS/firefox'],
    windowsPaths: ['Mozilla Firefox/firefox.exe'],
    install: '"apt install firefox-esr" or "brew install --cask firefox"',
  },
};

/** Every one that is installed, the preferred first. */
export function findPrograms(
  { setting, commands, paths = [], windowsPaths = [] }: Program,
  env = process.env,
  platform: string = process.platform,
): string[] {
  const windows = platform === 'win32';
  const inAny = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
  const onPath = inAny(
    env.PATH?.split((windows ? win32 : posix).delimiter) ?? [],
    commands.map((command) => (windows ? `${command}.exe` : command)),
  );
  const usual = windows
    ? inAny([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], windowsPaths)
    : paths;
  const given = setting && env[setting];
  const found = (given ? [given] : [...onPath, ...usual]).filter((path) => existsSync(path));
  const targets = found.map((path) => realpathSync(path));
  return found.filter((_, i) => targets.indexOf(targets[i] as string) === i);
}
