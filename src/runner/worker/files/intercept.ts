// Sends the calls of `node:fs` through an overlay. Each is still made by Node itself, only on another path.

import fs from 'node:fs';
import Module from 'node:module';
import { join, resolve } from 'node:path';
import { asPath, memoized } from '../../protocol/paths.ts';
import { mergedDir, mergedListing } from './listings.ts';
import type { Overlay } from './overlay.ts';
import { isInMemory, sqliteModule } from './sqlite.ts';

type FileCall = (args: unknown[]) => unknown;

type Wrapper = (call: FileCall, args: unknown[]) => unknown;

/** What a call does with one of its paths. `walk` reads all below it. `inspect`, `change` and `remove` mean a link itself, and not its target. */
type PathUse = 'read' | 'walk' | 'inspect' | 'write' | 'change' | 'remove' | 'create' | 'open' | 'none';

/** By their first one or two arguments. */
const USES: [names: string, uses: PathUse[]][] = [
  ['access exists stat readdir opendir realpath openAsBlob', ['read']],
  ['lstat readlink', ['inspect']],
  ['writeFile appendFile truncate chmod chown utimes', ['write']],
  ['lchmod lchown lutimes', ['change']],
  ['rename link', ['change', 'change']],
  ['rm rmdir unlink', ['remove']],
  ['mkdir', ['create']],
  ['mkdtemp', ['inspect']],
  ['symlink', ['none', 'create']],
  ['copyFile cp', ['walk', 'write']],
  ['open readFile createWriteStream', ['open']],
];
const MOVES_LINKS = ['rename', 'symlink', 'cp', 'rm'];

function wrapMethod(owner: object, key: string, wrapper: Wrapper): void {
  const apply = (real: () => unknown, self: unknown, args: unknown[]): unknown =>
    wrapper((changed) => Reflect.apply(real, self, changed), args);
  if (Reflect.get(owner, key)) Reflect.set(owner, key, new Proxy(Reflect.get(owner, key), { apply }));
}

/** Has a built-in module's class constructed with other arguments. */
export function wrapClass(module: object, name: string, change: (args: unknown[]) => unknown[]): void {
  const construct = (real: new () => object, args: unknown[], target: new () => object): object =>
    Reflect.construct(real, change(args), target);
  Reflect.set(module, name, new Proxy(Reflect.get(module, name), { construct }));
  Module.syncBuiltinESMExports();
}

/** Wraps the callback, the synchronous and the promised form of a function, as far as it has them. */
function wrapFileFunction(name: string, wrapper: Wrapper): void {
  wrapMethod(fs, name, wrapper);
  wrapMethod(fs, `${name}Sync`, wrapper);
  wrapMethod(fs.promises, name, wrapper);
  Module.syncBuiltinESMExports();
}

/** An argument as a path. A descriptor gives undefined, since it was redirected when it was opened. */
const pathIn = (value: unknown): string | undefined =>
  typeof value === 'string' || value instanceof URL || value instanceof Uint8Array
    ? asPath(String(value instanceof Uint8Array ? Buffer.from(value) : value))
    : undefined;

function opensForWriting(name: string, [, options]: unknown[]): boolean {
  const flags = name === 'open' ? options : Object(options).flag;
  const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = fs.constants;
  if (typeof flags === 'number') return (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) !== 0;
  return name === 'createWriteStream' || (typeof flags === 'string' && /[wa+]/.test(flags));
}

/** Returns a set that grows with each file or folder which is read, unless this process wrote it first. */
export function watchReads(): Set<string> {
  // Node reads an env file before any of our code runs.
  const envFiles = process.execArgv.flatMap((flag) => /^--env-file[\w-]*=(.*)/.exec(flag)?.[1] ?? []);
  const [read, written] = [new Set(envFiles), new Set<string>()];
  const note =
    (name: string): Wrapper =>
    (call, args) => {
      const given = pathIn(args[0]);
      const path = given && resolve(given);
      if (path && !written.has(path))
        (name === 'writeFile' || opensForWriting(name, args) ? written : read).add(path);
      return call(args);
    };
  for (const name of ['readFile', 'open', 'openAsBlob', 'copyFile', 'readdir', 'opendir', 'writeFile'])
    wrapFileFunction(name, note(name));
  wrapMethod(process, 'loadEnvFile', (call, [path = '.env']) => note('readFile')(call, [path]));
  return read;
}

/** Makes the call, and passes its result through `adjust`, however that is delivered. */
function withResult(call: FileCall, args: unknown[], adjust: (result: never) => unknown): unknown {
  const callback = args.at(-1);
  if (typeof callback === 'function')
    return call([
      ...args.slice(0, -1),
      (error: unknown, result: never) => (error ? callback(error) : callback(null, adjust(result))),
    ]);
  const result = call(args);
  return result instanceof Promise ? result.then((value) => adjust(value as never)) : adjust(result as never);
}

function placedArguments(overlay: Overlay, name: string, uses: PathUse[], args: unknown[]): unknown[] {
  const placed = [...args];
  const changed: [at: number, path: string][] = [];
  for (const [at, declared] of uses.entries()) {
    const given = pathIn(args[at]);
    const use = declared !== 'open' ? declared : opensForWriting(name, args) ? 'write' : 'read';
    const onlyLooks = use === 'read' || use === 'walk' || use === 'inspect';
    if (!given || use === 'none' || (onlyLooks && !overlay.hasCopies)) continue;
    const path = overlay.nameOf(given, use === 'read' || use === 'walk' || use === 'write');
    if (use === 'walk') overlay.completeCopy(path);
    if (use === 'remove') placed[at] = overlay.placeForRemoval(path, name !== 'rm');
    else if (!onlyLooks && !(use === 'create' && fs.existsSync(overlay.placeOf(path))))
      changed.push([at, path]);
    else if (overlay.isCopied(path)) placed[at] = overlay.copyOf(path);
  }
  const places = overlay.placesForChange(
    changed.map(([, path]) => path),
    uses[0] === 'open' || name === 'link',
  );
  // A fixture that was moved must be gone for the next process too.
  if (name === 'rename' && changed[0] && places[0] !== changed[0][1])
    overlay.placeForRemoval(changed[0][1], true);
  for (const [i, [at]] of changed.entries()) placed[at] = places[i];
  return placed;
}

/** A timed call must not pay for the look-ups, so the place of a plain path is kept until the overlay changes. */
function rememberingPlaces(overlay: Overlay, name: string, uses: PathUse[]): (args: unknown[]) => unknown[] {
  const isRepeatable = uses.length === 1 && uses[0] !== 'remove' && uses[0] !== 'create';
  const [forReading, forWriting] = [new Map<string, unknown>(), new Map<string, unknown>()];
  let version = 0;
  return (args) => {
    const [given] = args;
    if (!isRepeatable || typeof given !== 'string') return placedArguments(overlay, name, uses, args);
    if (version !== overlay.version) for (const places of [forReading, forWriting]) places.clear();
    version = overlay.version;
    const places = uses[0] === 'open' && opensForWriting(name, args) ? forWriting : forReading;
    return args.with(
      0,
      memoized(places, given, () => placedArguments(overlay, name, uses, args)[0]),
    );
  };
}

export function interceptFiles(overlay: Overlay): void {
  /** Node's functions call each other, and the overlay calls them too. Only the outermost call is the script's. */
  let isInside = false;
  const inside = <T>(work: () => T): T => {
    const was = isInside;
    isInside = true;
    try {
      return work();
    } finally {
      isInside = was;
    }
  };
  /** A folder that is made in one call, with whatever it holds. */
  const recordTree = (given: unknown): void => {
    const top = overlay.nameOf(pathIn(given) as string, false);
    if (overlay.isCopied(top) || !fs.lstatSync(top).isDirectory()) return;
    overlay.record([
      top,
      ...fs.readdirSync(top, { recursive: true }).map((inner) => join(top, String(inner))),
    ]);
  };
  const nameOf = (given: unknown): string => overlay.nameOf(pathIn(given) as string);
  const afterwards: Record<string, (result: never, args: unknown[]) => unknown> = {
    readdir: (entries, [folder, options]) =>
      overlay.hasCopies ? mergedListing(overlay, nameOf(folder), entries, options) : entries,
    opendir: (dir, [folder, options]) =>
      overlay.hasCopies ? mergedDir(overlay, nameOf(folder), dir, options) : dir,
    realpath: (path: string | Buffer) => (typeof path === 'string' ? overlay.original(path) : path),
    mkdtemp: (path) => recordTree(path) ?? path,
    cp: (_, [, target]) => recordTree(target),
  };
  const wrap = (name: string, uses: PathUse[]): Wrapper => {
    const [place, adjust, movesLinks] = [
      rememberingPlaces(overlay, name, uses),
      afterwards[name],
      MOVES_LINKS.includes(name),
    ];
    const run: Wrapper = (call, args) => {
      const placed = place(args);
      if (movesLinks) overlay.forgetLinks();
      return adjust ? withResult(call, placed, (result) => inside(() => adjust(result, args))) : call(placed);
    };
    return (call, args) => (isInside ? call(args) : inside(() => run(call, args)));
  };
  for (const [names, uses] of USES)
    for (const name of names.split(' ')) wrapFileFunction(name, wrap(name, uses));
  const bun = Reflect.get(globalThis, 'Bun');
  if (bun) wrapMethod(bun, 'write', wrap('write', ['write']));
  const sqlite = sqliteModule();
  const open = wrap('open', ['open']);
  const placeOfOpen = (...args: unknown[]): unknown => open(([place]) => place, args);
  if (sqlite)
    wrapClass(sqlite, 'DatabaseSync', ([path, ...rest]) => [
      isInMemory(path) ? path : placeOfOpen(path, Object(rest[0]).readOnly ? 'r' : 'a'),
      ...rest,
    ]);
}
