import { execFileSync } from 'node:child_process';

const ENTRY = new URL('../../dist/index.js', import.meta.url);

/** Runs the body of an async function in a process of its own, with `timer`, `gc` and V8's probes at hand. */
export function inNode(body) {
  const script = `import timer from '${ENTRY}'; console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const flags = ['--expose-gc', '--allow-natives-syntax', '--input-type=module'];
  return JSON.parse(execFileSync(process.execPath, [...flags, '-e', script], { timeout: 100_000 }));
}
