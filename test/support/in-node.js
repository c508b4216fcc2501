import { execFileSync } from 'node:child_process';
import { WAIT_LIMIT_MS } from './limits.js';

const ENTRY = new URL('../../dist/index.js', import.meta.url);

/** Runs the body of an async function in a process of its own, with `timer`, `gc` and V8's probes at hand. */
export function inNode(body) {
  const script = `import timer from '${ENTRY}'; console.log(JSON.stringify(await (async () => { ${body} })()));`;
  // On one thread, so that the machine's load can't decide when code is optimised or memory is freed.
  const flags = ['--single-threaded', '--expose-gc', '--allow-natives-syntax', '--input-type=module'];
  return JSON.parse(execFileSync(process.execPath, [...flags, '-e', script], { timeout: WAIT_LIMIT_MS }));
}
