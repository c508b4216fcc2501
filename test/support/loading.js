import { expect } from 'vitest';
import { project, QUICK, resultsOf } from './projects.js';

/** What each bench returned, and each file's failure. */
export async function results(files, options) {
  const report = await project(files).report(QUICK, options);
  expect(report.stderr).not.toMatch(/Warning(?!.* ES module)/);
  return resultsOf(report);
}

export const packageOf = (name, code, manifest = {}) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, ...manifest }),
  [`node_modules/${name}/index.js`]: code,
});
