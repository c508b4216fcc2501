// Whether bundled code can reach anything that its bundle does not show: the disk, a process, or a module by a computed name.

/** Node's modules that work only on what they are given. A file that uses any other is always timed. */
const CLOSED_MODULES =
  'assert async_hooks buffer console constants crypto diagnostics_channel events os path perf_hooks punycode querystring readline stream string_decoder timers tty url util v8 zlib';
/** The same for the members of `process`. */
const CLOSED_MEMBERS =
  'arch argv browser cpuUsage cwd emitWarning env execArgv exit exitCode features hrtime memoryUsage nextTick on once pid platform release stderr stdout title type uptime version versions';

/** Starts the specifier of an import that is left out of a bundle, because it is accounted for elsewhere. */
export const KNOWN = 'known:';
const CLOSED = `(?:${KNOWN}[^"]*|(?:node:)?(?:${CLOSED_MODULES.replaceAll(' ', '|')})(?:/\\w+)?)`;

/** For esbuild's `define`, which marks each use of a global that leads out of the language, and no local namesake. */
export const MARKS: Record<string, string> = Object.fromEntries(
  'process eval fetch WebSocket EventSource XMLHttpRequest Worker localStorage'
    .split(' ')
    .flatMap((name) => ['', 'globalThis.', 'global.'].map((owner) => [owner + name, `$open$${name}`])),
);

/** Code that only asks whether a name exists does not use it. */
const [NOT_TESTED, NO_TEST] = ['(?<!typeof |!)', '(?!&&|[!=]=|\\?[^.?])'];

/** These are for minified text, and match in strings too, since code can be made from those. */
const USES = [
  `${NOT_TESTED}\\$open\\$(?!process\\??\\.(?:${CLOSED_MEMBERS.replaceAll(' ', '|')})\\b)(\\w+\\b${NO_TEST}(?:\\.\\w+)?)`,
  `${NOT_TESTED}(?<!var |function )__(require)\\b(?!\\(|\\.main[!=]=)${NO_TEST}`,
  // The remaining ways to load a module or a file, through whatever alias of `process` or `module`.
  `(?:\\b|__)(import|require|binding|getBuiltinModule|glob(?<=__glob))\\((?!\\)|"${CLOSED}"\\))`,
  `\\b(getBuiltinModule(?!\\()|loadEnvFile|dlopen|execve)\\b`,
].map((source) => RegExp(source));

/** Completes a sentence about the code, as in "It imports node:fs". `imports` are those that were left out of the bundle. */
export function escapeIn(code: string, imports: string[]): string | undefined {
  const open = imports.find((specifier) => !RegExp(`^${CLOSED}$`).test(specifier));
  if (open) return `imports ${open}`;
  const name = USES.map((use) => use.exec(code)?.[1]).find(Boolean);
  return (
    name && (/^(import|require|glob)$/.test(name) ? 'may load a module by a computed name' : `uses ${name}`)
  );
}
