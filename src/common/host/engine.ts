export interface Engine {
  engine: string;
  /** Empty where the host doesn't say. */
  version: string;
}

/** In the order to try them: browsers' user agents name their ancestors too. */
const BROWSERS: [engine: string, pattern: RegExp][] = [
  ['Firefox', /Firefox\/([\d.]+)/],
  ['Chromium', /Chrome\/([\d.]+)/],
  ['Safari', /Version\/([\d.]+).*Safari/],
];
const RUNTIMES = { bun: 'Bun', deno: 'Deno', node: 'Node' };
const RUNTIME_NAMES: string[] = /* @__PURE__ */ Object.values(RUNTIMES);

export function detectEngine(): Engine {
  const { process } = globalThis as { process?: { versions?: Record<string, string> } };
  for (const [key, engine] of Object.entries(RUNTIMES)) {
    const version = process?.versions?.[key];
    if (version) return { engine, version };
  }
  for (const [engine, pattern] of BROWSERS) {
    const version = pattern.exec(globalThis.navigator?.userAgent ?? '')?.[1];
    if (version) return { engine, version };
  }
  // Only JavaScriptCore gives errors a `line`.
  return { engine: 'line' in new Error() ? 'JavaScriptCore' : 'unknown', version: '' };
}

/** Whether this is a browser's page. Node has a `document` too, under jsdom. */
export const inPage = (): boolean =>
  typeof document === 'object' && !RUNTIME_NAMES.includes(detectEngine().engine);

/** Browsers give zeros in place of all but their first number. */
export function engineText(): string {
  const { engine, version } = detectEngine();
  return `${engine} ${version.replace(/^(\d+)(\.0)+$/, '$1')}`.trim();
}
