// Runs before the tests that use dist/, so that none sees a stale one.
import { execFileSync } from 'node:child_process';

export default function build() {
  execFileSync(process.execPath, ['.config/build.js'], { stdio: 'inherit' });
}
