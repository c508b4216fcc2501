// What the runner does on systems that the tests don't run on.
import { existsSync, symlinkSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { within } from '../../../src/runner/against/paths.ts';
import { profileHome } from '../../../src/runner/hosts/browser-profile.ts';
import { BROWSERS, findPrograms } from '../../../src/runner/hosts/programs.ts';
import { project } from '../../support/projects.js';

it('takes a file on another drive to be outside the base, and a name with two dots to be inside', () => {
  const paths = ['D:\\work\\lib.js', 'C:\\Temp\\other.js', 'c:\\temp\\base\\..lib.js'];
  expect(paths.map((path) => within('C:\\Temp\\base', path, win32))).toEqual([
    undefined,
    undefined,
    '..lib.js',
  ]);
});

it("finds Windows' browsers: on PATH, for one user, and Edge", () => {
  const files = [
    'bin/chrome.exe',
    'user/Google/Chrome/Application/chrome.exe',
    'x86/Microsoft/Edge/Application/msedge.exe',
  ];
  const { folder } = project(Object.fromEntries(files.map((file) => [file, ''])));
  const env = {
    PATH: `none;${folder}/bin`,
    LOCALAPPDATA: `${folder}/user`,
    'PROGRAMFILES(X86)': `${folder}/x86`,
  };
  expect(findPrograms(BROWSERS.chromium, env, 'win32')).toEqual(files.map((file) => join(folder, file)));
});

it("puts a snap's profile where the snap can see it", () => {
  const { folder, root } = project({
    script: '#!/bin/sh\nexec /snap/bin/firefox "$@"',
    plain: '#!/bin/sh\n# not /snap/bin/firefox',
    'usr/snap': '',
  });
  symlinkSync('usr/snap', join(folder, 'firefox'));
  vi.stubEnv('HOME', root);
  onTestFinished(() => vi.unstubAllEnvs());
  const shared = join(root, 'snap/firefox/common');
  expect(['script', 'firefox', 'plain'].map((name) => profileHome(join(folder, name)) === shared)).toEqual([
    true,
    true,
    false,
  ]);
  expect(existsSync(shared)).toBe(true);
});
