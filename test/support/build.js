// Runs before the tests that use dist/, so that none sees a stale one.
import { execFileSync } from 'node:child_process';

export default function build() {
  // CI builds it once for all its runs.
  if (process.env.DIST_IS_FRESH) return;
  execFileSync(process.execPath, ['.config/build.js'], { stdio: 'inherit' });
}
