// Finds installed programs. It imports only Node's own modules, so that the tests' plain Node can load it too.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export interface Program {
  /** The environment variable that overrides the search. */
  setting: string;
  commands: string[];
  paths?: string[];
}

export const BROWSERS = {
  chromium: {
    setting: 'CHROMIUM_BIN',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    paths: [
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    install: '"apt install chromium" or "brew install --cask google-chrome"',
  },
  firefox: {
    setting: 'FIREFOX_BIN',
    commands: ['firefox', 'firefox-esr'],
    paths: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    install: '"apt install firefox-esr" or "brew install --cask firefox"',
  },
};

export function findProgram({ setting, commands, paths = [] }: Program): string | undefined {
  const given = process.env[setting];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = given
    ? [given]
    : [...commands.flatMap((command) => folders.map((folder) => join(folder, command))), ...paths];
  return candidates.find((path) => existsSync(path));
}
