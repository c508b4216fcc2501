// Finds the functions of the modules that the Vite plugin has served, by a pattern or a name.
import { nearest } from '../../common/text/suggest.ts';
import { keyText } from '../../common/text/wording.ts';
import { type LoadedModule, MODULE_LIST } from '../../types/live.ts';
import { ModuleFunction } from './module-site.ts';

const MAX_SUGGESTIONS = 5;
const WILDCARDS: Record<string, string> = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };

const functions: Map<string, ModuleFunction> = /* @__PURE__ */ new Map();
/** Listeners for the functions of modules that load later. */
export const onNewFunction: Set<(found: ModuleFunction) => void> = /* @__PURE__ */ new Set();
let knownList: LoadedModule[] | undefined;

function add([file, setters]: LoadedModule): void {
  for (const [name, setHook] of setters) {
    const known = functions.get(`${file}#${name}`);
    const found = known ?? new ModuleFunction(file, name);
    found.loaded(setHook);
    if (known) continue;
    functions.set(found.fullName, found);
    for (const listener of onNewFunction) listener(found);
  }
}

/** Modules add themselves to a global list, so that they import nothing and may load before or after the library. */
function loadedFunctions(typed: string): ModuleFunction[] {
  const list = (globalThis as Record<symbol, LoadedModule[] | undefined>)[Symbol.for(MODULE_LIST)];
  if (!list)
    throw new TypeError(
      `watch: ${keyText(typed)} is taken for a module's path, but no module was served with the Vite plugin. In vite.config, import timer from 'timer-js/vite' and add timer() to the plugins. It does not act on a server, nor under vitest unless a test or set-up file has the path in quotes. For a method, use timer.watch(app, 'search').`,
    );
  if (knownList !== list) {
    knownList = list;
    functions.clear();
    list.forEach(add);
    const { push } = list;
    list.push = (module) => {
      add(module);
      return push.call(list, module);
    };
  }
  return [...functions.values()];
}

/** A test of paths from the project's root. A folder stands for all that is in it. */
export function pathTest(glob: string): (found: ModuleFunction) => boolean {
  const literal = (text: string): string =>
    text.replace(/\*\*\/?|[^\w/]/g, (mark) => WILDCARDS[mark] ?? `\\${mark}`);
  const source = glob
    .replaceAll('\\', '/')
    .replace(/^\.?\/|\/$/g, '')
    .split(/\{([^{}]*)}/)
    .map((part, i) => (i % 2 ? `(${part.split(',').map(literal).join('|')})` : literal(part)))
    .join('');
  const pattern = RegExp(source ? `^${source}(/|$)` : '');
  return ({ file }) => pattern.test(file);
}

function notFound(typed: string, near: string[]): TypeError {
  const suggestion =
    near.length > 0 ? ` The nearest: ${near.slice(0, MAX_SUGGESTIONS).map(keyText).join(', ')}.` : '';
  return new TypeError(
    `watch: no function was found for ${keyText(typed)}.${suggestion} Only the top-level functions and methods of modules that have loaded can be reached, and no constructor or generator.`,
  );
}

/** Throws if there are none, unless no module has loaded yet, as in a test's set-up. */
export function functionsIn(glob: string): ModuleFunction[] {
  const all = loadedFunctions(glob);
  const found = all.filter(pathTest(glob));
  if (found.length > 0 || all.length === 0) return found;
  // A function's name may have been given without its file.
  const named = all.filter(({ name }) => name === glob).map(({ fullName }) => fullName);
  throw notFound(glob, [...named, ...nearest(glob, [...new Set(all.map(({ file }) => file))])]);
}

/** `typed` is `file#name`. The file may be a pattern, or left out. */
export function functionAt(typed: string): ModuleFunction {
  const all = loadedFunctions(typed);
  const split = typed.indexOf('#');
  const [glob, name] = [typed.slice(0, split), typed.slice(split + 1)];
  const inFile = all.filter(pathTest(glob));
  const found = inFile.filter((one) => one.name === name);
  const exact = functions.get(typed) ?? (found.length === 1 && found[0]);
  if (exact) return exact;
  const fullNames = (some: ModuleFunction[]): string[] => some.map(({ fullName }) => fullName);
  if (found.length > 1)
    throw new TypeError(
      `watch: ${keyText(typed)} fits several functions. Choose one: ${fullNames(found).slice(0, MAX_SUGGESTIONS).map(keyText).join(', ')}.`,
    );
  const namesakes = all.filter(
    (one) => one.name === name || one.name.startsWith(`${name}.`) || one.name.endsWith(`.${name}`),
  );
  const near = nearest(typed, fullNames(inFile.length > 0 ? inFile : all));
  throw notFound(typed, [...new Set([...fullNames(namesakes), ...near])]);
}
