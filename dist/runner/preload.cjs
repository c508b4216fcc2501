const moduleUrl = require('node:url').pathToFileURL(__filename);
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/runner/protocol/loading.ts
var OVERLAY_VARIABLE = "TIMER_JS_OVERLAY";

// src/runner/worker/files/protect.ts
var import_node_worker_threads = __toESM(require("node:worker_threads"), 1);

// src/runner/protocol/paths.ts
var import_node_fs = require("node:fs");
var import_node_url = require("node:url");

// src/common/values/kind.ts
function orElse(attempt, fallback) {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

// src/runner/protocol/paths.ts
var RUNNER_FOLDER = (0, import_node_url.fileURLToPath)(new URL(".", moduleUrl));
var BENCH_ENTRY = (0, import_node_url.fileURLToPath)(new URL("../bench.", moduleUrl));
var asPath = (file) => file.startsWith("file:") ? (0, import_node_url.fileURLToPath)(file) : file;
var ownFile = (name) => (0, import_node_url.fileURLToPath)(new URL(name, moduleUrl));
function memoized(cache, key, make) {
  return cache.get(key) ?? cache.set(key, make()).get(key);
}
var readText = (path) => new TextDecoder().decode((0, import_node_fs.readFileSync)(path));
var listedIn = (list) => (0, import_node_fs.existsSync)(list) ? readText(list).split("\n").slice(0, -1).map((line) => JSON.parse(line)) : [];

// src/runner/worker/files/intercept.ts
var import_node_fs3 = __toESM(require("node:fs"), 1);
var import_node_module = __toESM(require("node:module"), 1);
var import_node_path2 = require("node:path");

// src/runner/worker/files/listings.ts
var import_node_fs2 = __toESM(require("node:fs"), 1);
var import_node_path = require("node:path");
function mergedListing(overlay, folder, real, options) {
  if (!overlay.isPartlyCopied(folder)) return real;
  const pathOf = (entry) => entry instanceof import_node_fs2.default.Dirent ? (0, import_node_path.join)(entry.parentPath ?? entry.path, String(entry.name)) : (0, import_node_path.join)(folder, String(entry));
  const isCopied = (entry) => overlay.isCopied(overlay.nameOf(pathOf(entry), false));
  const copies = import_node_fs2.default.readdirSync(
    overlay.copyOf(folder),
    typeof options === "function" ? void 0 : options
  );
  return [...real.filter((entry) => !isCopied(entry)), ...copies.filter(isCopied)];
}
function mergedDir(overlay, folder, dir, given) {
  if (!overlay.isPartlyCopied(folder)) return dir;
  const options = { withFileTypes: true, recursive: !!Object(given).recursive };
  const left = mergedListing(overlay, folder, import_node_fs2.default.readdirSync(dir.path, options), options);
  const readSync = () => left.shift() ?? null;
  const read = (done) => done ? process.nextTick(done, null, readSync()) : Promise.resolve(readSync());
  async function* entries() {
    try {
      yield* left.splice(0);
    } finally {
      await dir.close();
    }
  }
  return Object.assign(dir, { readSync, read, entries, [Symbol.asyncIterator]: entries });
}

// src/runner/worker/files/sqlite.ts
function sqliteModule() {
  const { emitWarning } = process;
  process.emitWarning = () => {
  };
  const sqlite = orElse(() => process.getBuiltinModule("node:sqlite"), void 0);
  process.emitWarning = emitWarning;
  return sqlite;
}
var isInMemory = (location) => /^$|:memory:|mode=memory/.test(String(location));

// src/runner/worker/files/intercept.ts
var USES = [
  ["access exists stat readdir opendir realpath openAsBlob", ["read"]],
  ["lstat readlink", ["inspect"]],
  ["writeFile appendFile truncate chmod chown utimes", ["write"]],
  ["lchmod lchown lutimes", ["change"]],
  ["rename link", ["change", "change"]],
  ["rm rmdir unlink", ["remove"]],
  ["mkdir", ["create"]],
  ["mkdtemp", ["inspect"]],
  ["symlink", ["none", "create"]],
  ["copyFile cp", ["walk", "write"]],
  ["open readFile createWriteStream", ["open"]]
];
var MOVES_LINKS = ["rename", "symlink", "cp", "rm"];
function wrapMethod(owner, key, wrapper) {
  const apply = (real, self, args) => wrapper((changed) => Reflect.apply(real, self, changed), args);
  if (Reflect.get(owner, key)) Reflect.set(owner, key, new Proxy(Reflect.get(owner, key), { apply }));
}
function wrapClass(module2, name, change) {
  const construct = (real, args, target) => Reflect.construct(real, change(args), target);
  Reflect.set(module2, name, new Proxy(Reflect.get(module2, name), { construct }));
  import_node_module.default.syncBuiltinESMExports();
}
function wrapFileFunction(name, wrapper) {
  wrapMethod(import_node_fs3.default, name, wrapper);
  wrapMethod(import_node_fs3.default, `${name}Sync`, wrapper);
  wrapMethod(import_node_fs3.default.promises, name, wrapper);
  import_node_module.default.syncBuiltinESMExports();
}
var pathIn = (value) => typeof value === "string" || value instanceof URL || value instanceof Uint8Array ? asPath(String(value instanceof Uint8Array ? Buffer.from(value) : value)) : void 0;
function opensForWriting(name, [, options]) {
  const flags = name === "open" ? options : Object(options).flag;
  const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = import_node_fs3.default.constants;
  if (typeof flags === "number") return (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) !== 0;
  return name === "createWriteStream" || typeof flags === "string" && /[wa+]/.test(flags);
}
function withResult(call, args, adjust) {
  const callback = args.at(-1);
  if (typeof callback === "function")
    return call([
      ...args.slice(0, -1),
      (error, result2) => error ? callback(error) : callback(null, adjust(result2))
    ]);
  const result = call(args);
  return result instanceof Promise ? result.then((value) => adjust(value)) : adjust(result);
}
function placedArguments(overlay, name, uses, args) {
  const placed = [...args];
  const changed = [];
  for (const [at, declared] of uses.entries()) {
    const given = pathIn(args[at]);
    const use = declared !== "open" ? declared : opensForWriting(name, args) ? "write" : "read";
    const onlyLooks = use === "read" || use === "walk" || use === "inspect";
    if (!given || use === "none" || onlyLooks && !overlay.hasCopies) continue;
    const path = overlay.nameOf(given, use === "read" || use === "walk" || use === "write");
    if (use === "walk") overlay.completeCopy(path);
    if (use === "remove") placed[at] = overlay.placeForRemoval(path, name !== "rm");
    else if (!onlyLooks && !(use === "create" && import_node_fs3.default.existsSync(overlay.placeOf(path))))
      changed.push([at, path]);
    else if (overlay.isCopied(path)) placed[at] = overlay.copyOf(path);
  }
  const places2 = overlay.placesForChange(
    changed.map(([, path]) => path),
    uses[0] === "open" || name === "link"
  );
  if (name === "rename" && changed[0] && places2[0] !== changed[0][1])
    overlay.placeForRemoval(changed[0][1], true);
  for (const [i, [at]] of changed.entries()) placed[at] = places2[i];
  return placed;
}
function rememberingPlaces(overlay, name, uses) {
  const isRepeatable = uses.length === 1 && uses[0] !== "remove" && uses[0] !== "create";
  const [forReading, forWriting] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  let version = 0;
  return (args) => {
    const [given] = args;
    if (!isRepeatable || typeof given !== "string") return placedArguments(overlay, name, uses, args);
    if (version !== overlay.version) for (const places3 of [forReading, forWriting]) places3.clear();
    version = overlay.version;
    const places2 = uses[0] === "open" && opensForWriting(name, args) ? forWriting : forReading;
    return args.with(
      0,
      memoized(places2, given, () => placedArguments(overlay, name, uses, args)[0])
    );
  };
}
function interceptFiles(overlay) {
  let isInside = false;
  const inside = (work) => {
    const was = isInside;
    isInside = true;
    try {
      return work();
    } finally {
      isInside = was;
    }
  };
  const recordTree = (given) => {
    const top = overlay.nameOf(pathIn(given), false);
    if (overlay.isCopied(top) || !import_node_fs3.default.lstatSync(top).isDirectory()) return;
    overlay.record([
      top,
      ...import_node_fs3.default.readdirSync(top, { recursive: true }).map((inner) => (0, import_node_path2.join)(top, String(inner)))
    ]);
  };
  const nameOf = (given) => overlay.nameOf(pathIn(given));
  const afterwards = {
    readdir: (entries, [folder, options]) => overlay.hasCopies ? mergedListing(overlay, nameOf(folder), entries, options) : entries,
    opendir: (dir, [folder, options]) => overlay.hasCopies ? mergedDir(overlay, nameOf(folder), dir, options) : dir,
    realpath: (path) => typeof path === "string" ? overlay.original(path) : path,
    mkdtemp: (path) => recordTree(path) ?? path,
    cp: (_, [, target]) => recordTree(target)
  };
  const wrap = (name, uses) => {
    const [place, adjust, movesLinks] = [
      rememberingPlaces(overlay, name, uses),
      afterwards[name],
      MOVES_LINKS.includes(name)
    ];
    const run = (call, args) => {
      const placed = place(args);
      if (movesLinks) overlay.forgetLinks();
      return adjust ? withResult(call, placed, (result) => inside(() => adjust(result, args))) : call(placed);
    };
    return (call, args) => isInside ? call(args) : inside(() => run(call, args));
  };
  for (const [names, uses] of USES)
    for (const name of names.split(" ")) wrapFileFunction(name, wrap(name, uses));
  const bun = Reflect.get(globalThis, "Bun");
  if (bun) wrapMethod(bun, "write", wrap("write", ["write"]));
  const sqlite = sqliteModule();
  const open = wrap("open", ["open"]);
  const placeOfOpen = (...args) => open(([place]) => place, args);
  if (sqlite)
    wrapClass(sqlite, "DatabaseSync", ([path, ...rest]) => [
      isInMemory(path) ? path : placeOfOpen(path, Object(rest[0]).readOnly ? "r" : "a"),
      ...rest
    ]);
}

// src/runner/worker/files/overlay.ts
var import_node_fs4 = __toESM(require("node:fs"), 1);
var import_node_path3 = require("node:path");
var [PHASE, COPIES, CHANGES] = [0, 1, 2];
var PHASES = ["preparing", "timing", "reporting"];
var MOST_LINKS = 40;
var entryAt = (path) => orElse(() => import_node_fs4.default.lstatSync(path, { throwIfNoEntry: false }), void 0);
function covers(paths, path) {
  for (let end = path.length; end > 0; end = path.lastIndexOf(import_node_path3.sep, end - 1))
    if (paths.has(path.slice(0, end))) return true;
  return false;
}
var missingOf = (path) => entryAt(path) || path === (0, import_node_path3.dirname)(path) ? [] : [path, ...missingOf((0, import_node_path3.dirname)(path))];
var newOverlayState = (places2) => ({
  ...places2,
  counters: new Int32Array(new SharedArrayBuffer(12))
});
var Overlay = class {
  constructor(state) {
    this.state = state;
  }
  state;
  /** Paths that are read from the temporary folder. One that is missing there has been removed by the script. */
  copied = /* @__PURE__ */ new Set();
  copiesSeen = 0;
  /** Paths that this run has created. */
  fixtures = /* @__PURE__ */ new Set();
  /** Each path without its symbolic links. It spares a timed call the look-ups. */
  targets = /* @__PURE__ */ new Map();
  forgotten = 0;
  cwd = "";
  /** Rises whenever a path may lead to another place than before. */
  get version() {
    if (this.cwd !== process.cwd()) this.forgetLinks();
    return this.forgotten + Atomics.load(this.state.counters, CHANGES);
  }
  /** Whether the script sees anything but the real disk. */
  get hasCopies() {
    const count = Atomics.load(this.state.counters, COPIES);
    if (count !== this.copiesSeen) [this.copied, this.copiesSeen] = [new Set(listedIn(this.copyList)), count];
    return count > 0;
  }
  /** The one name under which the other methods know a file, so that no link leads around them. */
  nameOf(given, followsLink = true, links = 0) {
    const path = this.original((0, import_node_path3.resolve)(given));
    const known = followsLink && this.targets.get(path);
    if (known || path === (0, import_node_path3.dirname)(path)) return known || path;
    const entry = (0, import_node_path3.join)(this.nameOf((0, import_node_path3.dirname)(path), true, links), (0, import_node_path3.basename)(path));
    if (!followsLink) return entry;
    const link = links < MOST_LINKS && entryAt(this.placeOf(entry))?.isSymbolicLink() && import_node_fs4.default.readlinkSync(this.placeOf(entry));
    const target = link ? this.nameOf((0, import_node_path3.resolve)((0, import_node_path3.dirname)(entry), link), true, links + 1) : entry;
    this.targets.set(path, target);
    return target;
  }
  /** To be called when a link may have been made, moved or removed. */
  forgetLinks() {
    this.targets.clear();
    this.cwd = process.cwd();
    this.forgotten++;
  }
  isCopied = (name) => this.hasCopies && covers(this.copied, name);
  isPartlyCopied = (folder) => !this.isCopied(folder) && !!entryAt(this.copyOf(folder));
  copyOf = (name) => (0, import_node_path3.join)(this.state.folder, "disk", name.replace(/^(\w):/, "$1"));
  /** The path that a copy stands for. Any other stays as it is. */
  original(path) {
    const root = this.copyOf("");
    if (!path.startsWith(root + import_node_path3.sep)) return path;
    return import_node_path3.sep === "/" ? path.slice(root.length) : path.slice(root.length + 1).replace(/^\w/, "$&:");
  }
  /** Where the script's view of a file is. */
  placeOf = (name) => this.isCopied(name) ? this.copyOf(name) : name;
  /** Copies the rest of a folder that is partly copied, for `fs.cp`, which must see one tree. */
  completeCopy(name) {
    if (this.isPartlyCopied(name)) this.copy(name);
  }
  /** Says where to make a change. Both ends of a move must lie on one side. With `staysOpen`, a descriptor or a hard link may write there later. */
  placesForChange(names, staysOpen = false) {
    const phase = PHASES[Atomics.load(this.state.counters, PHASE)];
    const mayHoldResults = phase === "reporting" || staysOpen && phase !== "timing";
    if (names.every((name) => this.isDevice(name) || !mayHoldResults && this.isFree(name))) {
      for (const name of names) if (!this.fixtures.has(name)) this.record(missingOf(name));
      return names;
    }
    for (const name of names) this.copy(name);
    return names.map(this.copyOf);
  }
  /** A script may really remove what the run has made, as it does to clean up. */
  placeForRemoval(name, keepsContent) {
    if ((this.targets.get(name) ?? name) !== name) this.forgetLinks();
    if (this.isDevice(name) || this.isFree(name)) return name;
    this.copy(name, keepsContent);
    if (covers(this.fixtures, name)) import_node_fs4.default.rmSync(name, { recursive: true, force: true });
    return this.copyOf(name);
  }
  /** Lists new paths, for the other processes and for the runner, which removes them at the end. */
  record(names) {
    if (names.length === 0) return;
    for (const name of names) this.fixtures.add(name);
    this.append(this.state.fixtureList, names);
  }
  get copyList() {
    return (0, import_node_path3.join)(this.state.folder, "copied");
  }
  append(list, names) {
    if (!import_node_fs4.default.existsSync(list)) import_node_fs4.default.mkdirSync((0, import_node_path3.dirname)(list), { recursive: true, mode: 448 });
    import_node_fs4.default.appendFileSync(list, names.map((name) => `${JSON.stringify(name)}
`).join(""));
  }
  /** Such as /dev/null, a pipe or a socket, which hold no data. */
  isDevice(name) {
    const entry = !this.fixtures.has(name) && !this.isCopied(name) && entryAt(name);
    return !!entry && !entry.isFile() && !entry.isDirectory() && !entry.isSymbolicLink();
  }
  /** Whether it is no file of the user's, and the script sees it and all in it as they really are. */
  isFree(name) {
    if (this.isCopied(name) || this.hasCopies && entryAt(this.copyOf(name))) return false;
    if (covers(this.fixtures, name) || !entryAt(name)) return true;
    this.fixtures = new Set(listedIn(this.state.fixtureList));
    return covers(this.fixtures, name);
  }
  copy(name, withContent = true) {
    if (this.isCopied(name)) return;
    const top = missingOf(name).at(-1) ?? name;
    import_node_fs4.default.mkdirSync((0, import_node_path3.dirname)(this.copyOf(top)), { recursive: true, mode: 448 });
    const filter = (path) => path === top || withContent && !this.isCopied(path) && !this.isDevice(path);
    const options = { recursive: true, verbatimSymlinks: true, preserveTimestamps: true, filter };
    if (entryAt(top)) import_node_fs4.default.cpSync(top, this.copyOf(top), options);
    this.append(this.copyList, [top]);
    this.copied.add(top);
    if (Atomics.add(this.state.counters, COPIES, 1) === this.copiesSeen) this.copiesSeen++;
    Atomics.add(this.state.counters, CHANGES, 1);
  }
};

// src/runner/worker/files/protect.ts
var STATE_KEY = "timer-js/overlay";
function protectFiles(places2) {
  if (!(0, import_node_worker_threads.getEnvironmentData)(STATE_KEY)) {
    (0, import_node_worker_threads.setEnvironmentData)(STATE_KEY, newOverlayState(places2));
    protectThread();
  }
  return (0, import_node_worker_threads.getEnvironmentData)(STATE_KEY);
}
function protectThread() {
  const state = (0, import_node_worker_threads.getEnvironmentData)(STATE_KEY);
  if (!state) return;
  interceptFiles(new Overlay(state));
  wrapClass(import_node_worker_threads.default, "Worker", ([file, options]) => [file, withPreload(Object(options))]);
}
function withPreload(options) {
  const { execArgv, preload = [] } = options;
  const own = ownFile("preload.cjs");
  if (process.versions.bun) return { ...options, preload: [own, preload].flat() };
  return execArgv ? { ...options, execArgv: ["--require", own, ...execArgv] } : options;
}

// src/runner/worker/files/preload.ts
var places = process.env[OVERLAY_VARIABLE];
delete process.env[OVERLAY_VARIABLE];
if (places) protectFiles(JSON.parse(places));
else protectThread();
