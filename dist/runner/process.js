/*! timer-js 2.0.0 | MIT */

// src/runner/worker/process-entry.ts
import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";

// src/common/host/engine.ts
var BROWSERS = [
  ["Firefox", /Firefox\/([\d.]+)/],
  ["Chromium", /Chrome\/([\d.]+)/],
  ["Safari", /Version\/([\d.]+).*Safari/]
];
var RUNTIMES = { bun: "Bun", deno: "Deno", node: "Node" };
var RUNTIME_NAMES = /* @__PURE__ */ Object.values(RUNTIMES);
function detectEngine() {
  const { process: process2 } = globalThis;
  for (const [key, engine] of Object.entries(RUNTIMES)) {
    const version = process2?.versions?.[key];
    if (version) return { engine, version };
  }
  for (const [engine, pattern] of BROWSERS) {
    const version = pattern.exec(globalThis.navigator?.userAgent ?? "")?.[1];
    if (version) return { engine, version };
  }
  return { engine: "line" in new Error() ? "JavaScriptCore" : "unknown", version: "" };
}
var inPage = () => typeof document === "object" && !RUNTIME_NAMES.includes(detectEngine().engine);

// src/common/values/kind.ts
var BUILT_IN_KINDS = {
  Array: "array",
  ArrayBuffer: "bytes",
  Map: "map",
  Set: "set",
  Date: "date",
  RegExp: "regexp",
  Object: "object"
};
function orElse(attempt2, fallback) {
  try {
    return attempt2();
  } catch {
    return fallback;
  }
}
function isObject(value) {
  return typeof value === "object" && value !== null;
}
function isThenable(value) {
  return Object(value) === value && orElse(() => typeof value.then === "function", false);
}
function tagOf(value) {
  return orElse(() => Object.prototype.toString.call(value).slice(8, -1), "Object");
}
function sourceOf(fn) {
  return orElse(() => Function.prototype.toString.call(fn), "");
}
var isClass = (fn) => /^class\b/.test(sourceOf(fn));
var isNative = (fn) => /\[native code]\s*}\s*$/.test(sourceOf(fn));
var mentionsPrivate = (fn) => /\.#[\w$]/.test(sourceOf(fn));
function isArray(value) {
  return orElse(() => Array.isArray(value), false);
}
function isList(value) {
  return isArray(value) || ArrayBuffer.isView(value) && orElse(() => "length" in value, false);
}
function bytesOf(value) {
  return ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : new Uint8Array(value);
}
function itemAt(list, index) {
  return Array.prototype.at.call(list, index);
}
function sliceOf(array, end = array.length) {
  if (array.constructor === Array) return Array.prototype.slice.call(array, 0, end);
  return Array.from({ length: Math.min(end, array.length) }, (_, i) => itemAt(array, i));
}
function propertyOf(object, key) {
  for (let link = object; link; link = Object.getPrototypeOf(link)) {
    const property = Object.getOwnPropertyDescriptor(link, key);
    if (property) return property;
  }
  return void 0;
}
function hasMethod(value, key) {
  return key in value && typeof propertyOf(value, key)?.value === "function";
}
function isIterator(value) {
  return isObject(value) && orElse(
    () => (Symbol.iterator in value || Symbol.asyncIterator in value) && hasMethod(value, "next"),
    false
  );
}
function markupOf(node) {
  const { outerHTML, textContent, childElementCount } = node;
  return String(outerHTML ?? textContent ?? childElementCount);
}
function nodeState(node) {
  const { value } = node;
  return markupOf(node) + (typeof value === "string" && value ? ` with the value ${value}` : "");
}
var usesPrivate = /* @__PURE__ */ new WeakMap();
function mayHideState(value) {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype || !Object.getPrototypeOf(prototype)) return false;
  if (!usesPrivate.has(prototype)) {
    const maker = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
    usesPrivate.set(
      prototype,
      mentionsPrivate(maker) || sourceOf(maker).includes("[native code]") || mayHideState(prototype)
    );
  }
  return usesPrivate.get(prototype);
}
function kindOf(value) {
  return orElse(() => {
    if (ArrayBuffer.isView(value)) return "bytes";
    if (typeof Node === "function" && value instanceof Node) return "node";
    const tag = tagOf(value);
    if (!Object.hasOwn(BUILT_IN_KINDS, tag)) return "opaque";
    if (hasMethod(value, "pipe") && hasMethod(value, "on")) return "opaque";
    return BUILT_IN_KINDS[tag];
  }, "opaque");
}
function isRecord(value) {
  const prototype = Object.getPrototypeOf(value);
  return (!prototype || !Object.getPrototypeOf(prototype)) && kindOf(value) === "object";
}

// src/common/values/host-content.ts
var SHOWN_IN_FULL = /^(Error|ImageData|Number|String|Boolean|BigInt|Symbol)$/;
function hostClassOf(value) {
  return orElse(() => {
    const maker = tagOf(value).split(".").reduce((scope, name) => scope[name], globalThis);
    return maker !== Object && value instanceof maker ? maker : void 0;
  }, void 0);
}
function hostContent(value) {
  const host3 = hostClassOf(value)?.prototype;
  if (!host3) return void 0;
  const call = (name) => host3[name].call(value);
  return orElse(() => {
    if ("toJSON" in host3) return call("toJSON");
    if ("entries" in host3) return [...call(Symbol.iterator)];
    const boxed = call("valueOf");
    if (!isObject(boxed)) return boxed;
    const fields = Object.entries(Object.getOwnPropertyDescriptors(host3)).map(([key, { get }]) => [key, get?.call(value)]).filter(([, field]) => field !== void 0 && (Object(field) !== field || isList(field)));
    return fields.length > 0 ? Object.fromEntries(fields) : void 0;
  }, void 0);
}
function hidesContent(value) {
  const [kind, tag] = [kindOf(value), tagOf(value)];
  if (kind === "opaque") return !(SHOWN_IN_FULL.test(tag) || "toJSON" in value || "entries" in value);
  return kind === "object" ? mayHideState(value) : tag === "HTMLCanvasElement";
}

// src/common/values/proxy.ts
var typeOfFirst = (_, [frame]) => frame?.getTypeName();
function typeOfThis() {
  const api = Error;
  const { prepareStackTrace, stackTraceLimit } = api;
  const holder = {};
  api.prepareStackTrace = typeOfFirst;
  api.stackTraceLimit = 1;
  try {
    api.captureStackTrace(holder);
    return holder.stack;
  } finally {
    api.prepareStackTrace = prepareStackTrace;
    api.stackTraceLimit = stackTraceLimit;
  }
}
var refusal = (misuse) => (value) => {
  try {
    return misuse(value);
  } catch (error) {
    return error.message;
  }
};
var ways = () => [
  globalThis.process?.getBuiltinModule?.("util")?.types?.isProxy,
  (value) => typeOfThis.call(value),
  refusal((value) => Symbol.prototype.valueOf.call(value)),
  refusal((value) => value())
];
function findTest() {
  const targets = [{}, [], /* @__PURE__ */ new Map()];
  for (const describe2 of ways()) {
    if (!describe2) continue;
    const mark = orElse(() => describe2(new Proxy({}, {})), void 0);
    const test2 = (value) => describe2(value) === mark;
    if (orElse(() => targets.every((target) => test2(new Proxy(target, {})) && !test2(target)), false))
      return test2;
  }
  return () => false;
}
var test;
var known = /* @__PURE__ */ new WeakMap();
function hasTraps(value) {
  if (typeof value === "function") return false;
  let found = known.get(value);
  if (found === void 0) {
    test ??= findTest();
    found = test(value) || hasTraps(Object.getPrototypeOf(value) ?? Object);
    known.set(value, found);
  }
  return found;
}

// src/common/values/preview.ts
var MAX_PREVIEW = 200;
var MAX_ARGUMENTS = 120;
var MIN_ARGUMENT = 12;
var MAX_DEPTH = 3;
function shorten(text, limit) {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function preview(value, limit = MAX_PREVIEW, skipProxies = false) {
  return shorten(describe(value, limit, [], skipProxies), limit);
}
function previewArguments(list, limit = MAX_ARGUMENTS, instead, skipProxies = false) {
  const room = Math.max(MIN_ARGUMENT, Math.floor(limit / list.length) - 1);
  const shown = list.slice(0, limit).map((item, i) => instead?.(i) ?? preview(item, room, skipProxies));
  return `(${shorten(shown.join(", "), limit + 2)})`;
}
function describe(value, room, parents, skipProxies) {
  return orElse(() => {
    if (typeof value === "string") return JSON.stringify(value.slice(0, Math.max(room, 0)));
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return `[function ${value.name || "anonymous"}]`;
    if (!isObject(value)) return Object.is(value, -0) ? "-0" : String(value);
    if (skipProxies && hasTraps(value)) return "[Proxy]";
    if (parents.includes(value)) return "[circular]";
    return parents.length < MAX_DEPTH ? describeObject(value, room, [...parents, value], skipProxies) : "\u2026";
  }, "[unreadable]");
}
function describeObject(value, room, parents, skipProxies) {
  const inner = (item) => describe(item, room, parents, skipProxies);
  const property = (key) => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key);
    return descriptor?.get ? "[getter]" : inner(descriptor?.value);
  };
  const list = (items, show) => {
    let text = "";
    for (const item of items) {
      if (text.length > room) break;
      text += (text && ", ") + show(item);
    }
    return text;
  };
  const tag = tagOf(value);
  if (isList(value)) {
    const label = tag === "Array" && value.length <= 10 ? "" : `${tag}(${value.length}) `;
    return `${label}[${list(Array.prototype.keys.call(value), property)}]`;
  }
  if (tag === "Error") return `${value.name}: ${value.message}`;
  switch (kindOf(value)) {
    case "bytes":
      return `${tag}(${value.byteLength}) [${list(bytesOf(value), String)}]`;
    case "map":
      return `Map(${value.size}) {${list(value, (pair) => pair.map(inner).join(" => "))}}`;
    case "set":
      return `Set(${value.size}) {${list(value, inner)}}`;
    case "date":
      return Date.prototype.toJSON.call(value) ?? "Invalid Date";
    case "regexp":
      return String(value);
    case "node":
      return markupOf(value).slice(0, room + 1);
    default: {
      const content = hostContent(value);
      if (content !== void 0)
        return `${tag} ${describe(content, room, parents.slice(0, -1), skipProxies)}`;
      const name = tag === "Object" ? Object.getPrototypeOf(value)?.constructor?.name ?? tag : tag;
      const body = list(Object.keys(value), (key) => `${key}: ${property(key)}`);
      return `${name === "Object" ? "" : `${name} `}{${body}}`;
    }
  }
}

// src/common/values/error.ts
var MAX_MESSAGE = 1e3;
var MAX_STACK = 4e3;
function describeError(thrown) {
  const field = (key) => {
    const value = orElse(() => isObject(thrown) ? thrown[key] : void 0, void 0);
    return typeof value === "string" ? value : void 0;
  };
  return {
    name: field("name") ?? "Error",
    message: shorten(
      field("message") ?? (typeof thrown === "string" ? thrown : preview(thrown)),
      MAX_MESSAGE
    ),
    stack: shorten(field("stack") ?? "", MAX_STACK)
  };
}

// src/common/text/wording.ts
function oneLine(text) {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
var keyText = (key) => `"${oneLine(String(key))}"`;
function whatIs(value) {
  if (value === void 0 || value === null) return String(value);
  if (isThenable(value)) return "a promise";
  const article = isArray(value) ? "an array" : "an object";
  return `${isObject(value) ? article : `a ${typeof value}`} (${oneLine(preview(value, 40))})`;
}
function withCommas(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function counted(count, noun, plural = `${noun}s`) {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}
var sentences = (...all) => all.filter(Boolean).join(" ");
var isIdentifier = (text) => /^[A-Za-z_$][\w$]*$/.test(text);

// src/common/host/globals.ts
var { setTimeout: schedule, clearTimeout: cancel, MessageChannel: Channel } = globalThis;
var { setImmediate: immediately } = globalThis;
var { nextTick } = globalThis.process ?? {};
var [MICROTASK_TURNS, NODE_TICKS] = [50, 3];
var dateNow = Date.now;
var hostNow = globalThis.performance?.now.bind(performance) ?? dateNow;
function nodeModule(name) {
  const { process: process2 } = globalThis;
  return process2?.getBuiltinModule?.(name);
}
function after(ms, task) {
  const handle = schedule?.(task, ms);
  return () => cancel?.(handle);
}
function nextTask() {
  return new Promise((resolve3) => {
    if (immediately) immediately(resolve3);
    else if (Channel) {
      const { port1, port2 } = new Channel();
      port1.onmessage = () => {
        port1.close();
        resolve3();
      };
      port2.postMessage(0);
    } else if (schedule) schedule(resolve3);
    else resolve3();
  });
}
async function afterMicrotasks() {
  for (let i = 0; i < (nextTick ? NODE_TICKS : MICROTASK_TURNS); i++)
    await (nextTick && new Promise((resolve3) => nextTick(resolve3)));
}
function tabIsHidden() {
  return typeof document === "object" && (document.hidden || document.visibilityState === "hidden");
}

// src/common/host/clock.ts
var PATIENCE_MS = 250;
var PATIENCE_READS = 5e6;
var READS_PER_DATE_CHECK = 1e3;
var [AMPLE_TICKS, AMPLE_MS] = [8, 1];
var [MAX_PROBE_TICKS, MAX_PROBE_MS] = [2e3, 50];
var FINE_STEP_MS = 1e-3;
function frozenClockError(caller) {
  return new Error(
    `${caller}: the clock does not advance. Fake timers may be installed, or this host freezes time while code runs. Load timer-js before faking timers, or pass a working {clock}.`
  );
}
function probeClock(caller, custom) {
  const now = custom ?? hostNow;
  const first = now();
  if (!Number.isFinite(first)) {
    throw new TypeError(
      `${caller}: the option "clock" returned ${whatIs(first)}, but must return ms as a number.`
    );
  }
  const advances = [];
  let previous = first;
  let reads = 0;
  const isAmple = () => advances.length >= AMPLE_TICKS && previous - first >= AMPLE_MS;
  const mayGoOn = () => advances.length < MAX_PROBE_TICKS && previous - first < MAX_PROBE_MS;
  while (advances.length < 2 || !isAmple() && mayGoOn()) {
    const tick = nextTick2(now, previous);
    if (!tick) break;
    advances.push(tick.time - previous);
    previous = tick.time;
    reads += tick.reads;
  }
  if (advances.length === 0) {
    if (!custom) throw frozenClockError(caller);
    return { now, stepMs: 0, readMs: 0, probeMs: 0 };
  }
  const stepMs = Math.min(...advances);
  const probeMs = previous - first;
  return { now, stepMs, readMs: Math.min(stepMs, probeMs / reads), probeMs };
}
function hasFrozen({ now, stepMs }) {
  return stepMs > 0 && !nextTick2(now, now());
}
function nextTick2(now, previous) {
  let deadline;
  for (let reads = 1; reads <= PATIENCE_READS; reads++) {
    const time = now();
    if (time > previous) return { time, reads };
    if (reads % READS_PER_DATE_CHECK === 0) {
      deadline ??= dateNow() + PATIENCE_MS;
      if (dateNow() > deadline) break;
    }
  }
  return void 0;
}

// src/runner/protocol/messages.ts
var INLINE_FILE = "[eval].mts";
var PLACED = "While loading\n";
var UNSETTLED_CODE = 13;
var [STRETCH_CALLS, LONGEST_STRETCH_MS] = [1e3, 5e3];
function marksUpTo(calls) {
  const marks = [];
  for (let mark = 1; mark < calls; mark *= 10) marks.push(mark);
  return [...marks, calls];
}
var describeHost = () => ({
  ...detectEngine(),
  clockStepMs: probeClock("suite").stepMs
});

// src/runner/worker/channel.ts
import { readSync, writeSync } from "node:fs";
var FD = 3;
var NEWLINE = 10;
var buffer = Buffer.allocUnsafe(1 << 16);
function send(message, fd = FD) {
  const bytes = Buffer.from(`${JSON.stringify(message)}
`);
  for (let at2 = 0; at2 < bytes.length; ) at2 += writeSync(fd, bytes, at2);
  if (message.type === "turn") readLine();
}
function ask(need, fd = FD) {
  send({ type: "need", ...need }, fd);
  return JSON.parse(readLine(fd));
}
function readOrder() {
  return JSON.parse(readLine());
}
function readLine(fd = FD) {
  const chunks2 = [];
  while (chunks2.at(-1)?.at(-1) !== NEWLINE) {
    const length = readSync(fd, buffer);
    if (length === 0) throw new Error("The runner has gone.");
    chunks2.push(Buffer.from(buffer.subarray(0, length)));
  }
  return Buffer.concat(chunks2).toString();
}

// src/common/math.ts
function sum(values) {
  let total2 = 0;
  for (const value of values) total2 += value;
  return total2;
}
function quantile(values, share) {
  const sorted = new Float64Array(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? 0;
}
function meanOf(values) {
  return sum(values) / values.length;
}
function median(values) {
  return quantile(values, 0.5);
}
function leastBy(items, score) {
  const scores = items.map(score);
  return items[scores.reduce((best, value, i) => value < scores[best] ? i : best, 0)];
}
function criticalT(alpha, degrees) {
  if (degrees <= 1) return 1 / Math.tan(Math.PI * alpha / 2);
  if (degrees <= 2) return Math.sqrt(2 / (alpha * (2 - alpha)) - 2);
  const root = Math.sqrt(-2 * Math.log(alpha / 2));
  const z = root - (2.30753 + 0.27061 * root) / (1 + root * (0.99229 + 0.04481 * root));
  const stretched = z * (8 * degrees + 3) / (8 * degrees + 1);
  return Math.sqrt(degrees * Math.expm1(stretched ** 2 / degrees));
}
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
function chunks(items, count) {
  const startOf = (chunk) => Math.floor(chunk * items.length / count);
  return Array.from({ length: count }, (_, i) => items.slice(startOf(i), startOf(i + 1)));
}
function closure(start, next) {
  const reached = new Set(start);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}
function isSorted(values, compare = (a, b) => Number(a > b) - Number(a < b)) {
  return [1, -1].some(
    (way) => values.every((value, i) => !i || way * compare(values[i - 1], value) <= 0)
  );
}

// src/runner/worker/inspector.ts
import { createRequire } from "node:module";
function connect() {
  const { Session: Session2 } = createRequire(import.meta.url)("node:inspector");
  const session = new Session2();
  session.connect();
  return session;
}
function connectToEngine() {
  const session = connect();
  return (method, params) => {
    let answer = [new Error(`${method} got no answer.`), void 0];
    session.post(method, params, (error, result) => {
      answer = [error, result];
    });
    if (answer[0]) throw answer[0];
    return answer[1];
  };
}
function scriptsParsed() {
  const urls = [];
  const session = connect();
  session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
  session.post("Debugger.enable");
  session.disconnect();
  return urls;
}

// src/runner/worker/coverage.ts
function charactersRun({ ranges }) {
  return sum(
    ranges.map(({ startOffset, endOffset, count }, i) => {
      const outer = ranges.slice(0, i).findLast((range) => range.endOffset >= endOffset);
      return (count - (outer?.count ?? 0)) * (endOffset - startOffset);
    })
  );
}
function startCoverage() {
  return orElse(() => {
    const post = connectToEngine();
    post("Profiler.enable");
    post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
    const take = () => {
      const { result } = post("Profiler.takePreciseCoverage");
      const users = result.filter(({ url }) => url !== import.meta.url && !/^(node|ext):/.test(url));
      const branching = users.flatMap(({ functions }) => functions).filter(({ ranges }) => ranges.length > 1);
      return sum(branching.map(charactersRun));
    };
    take();
    return take;
  }, void 0);
}

// src/runner/worker/files/intercept.ts
import fs2 from "node:fs";
import Module from "node:module";
import { join as join2, resolve } from "node:path";

// src/runner/protocol/paths.ts
import { existsSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
var RUNNER_FOLDER = fileURLToPath(new URL(".", import.meta.url));
var BENCH_ENTRY = fileURLToPath(new URL("../bench.", import.meta.url));
var INSTALLED_ENTRY = /[\\/]node_modules[\\/]timer-js[\\/]dist[\\/]bench\.c?js$/;
var isOurs = (path) => path.startsWith(RUNNER_FOLDER) || path.startsWith(BENCH_ENTRY) || INSTALLED_ENTRY.test(path);
var asPath = (file) => file.startsWith("file:") ? fileURLToPath(file) : file;
var NEEDS_COMPILING = /\.([cm]?ts|[jt]sx)$/i;
var isInstalled = (path) => /[\\/]node_modules[\\/]/.test(path);
var isUsers = (path) => !isInstalled(path) && !isOurs(path);
var ownFile = (name) => fileURLToPath(new URL(name, import.meta.url));
var pathOf = (id) => id.replace(/(?<=\.\w+)[?#][^\\/]*$/, "");
var urlOf = (id) => pathToFileURL(pathOf(id)).href + id.slice(pathOf(id).length);
var idOf = (url) => fileURLToPath(url) + (/[?#].*/.exec(url)?.[0] ?? "");
var parsesAsCommonJs = (code) => orElse(() => !!compileFunction(code), false);
function memoized(cache, key, make) {
  return cache.get(key) ?? cache.set(key, make()).get(key);
}
var writtenAt = (path) => orElse(() => statSync(path).mtimeMs, 0);
var readText = (path) => new TextDecoder().decode(readFileSync(path));
var listedIn = (list) => existsSync(list) ? readText(list).split("\n").slice(0, -1).map((line) => JSON.parse(line)) : [];

// src/runner/worker/files/listings.ts
import fs from "node:fs";
import { join } from "node:path";
function mergedListing(overlay, folder, real, options) {
  if (!overlay.isPartlyCopied(folder)) return real;
  const pathOf2 = (entry) => entry instanceof fs.Dirent ? join(entry.parentPath ?? entry.path, String(entry.name)) : join(folder, String(entry));
  const isCopied = (entry) => overlay.isCopied(overlay.nameOf(pathOf2(entry), false));
  const copies = fs.readdirSync(
    overlay.copyOf(folder),
    typeof options === "function" ? void 0 : options
  );
  return [...real.filter((entry) => !isCopied(entry)), ...copies.filter(isCopied)];
}
function mergedDir(overlay, folder, dir, given) {
  if (!overlay.isPartlyCopied(folder)) return dir;
  const options = { withFileTypes: true, recursive: !!Object(given).recursive };
  const left = mergedListing(overlay, folder, fs.readdirSync(dir.path, options), options);
  const readSync2 = () => left.shift() ?? null;
  const read = (done) => done ? process.nextTick(done, null, readSync2()) : Promise.resolve(readSync2());
  async function* entries() {
    try {
      yield* left.splice(0);
    } finally {
      await dir.close();
    }
  }
  return Object.assign(dir, { readSync: readSync2, read, entries, [Symbol.asyncIterator]: entries });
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
function wrapClass(module, name, change) {
  const construct = (real, args, target) => Reflect.construct(real, change(args), target);
  Reflect.set(module, name, new Proxy(Reflect.get(module, name), { construct }));
  Module.syncBuiltinESMExports();
}
function wrapFileFunction(name, wrapper) {
  wrapMethod(fs2, name, wrapper);
  wrapMethod(fs2, `${name}Sync`, wrapper);
  wrapMethod(fs2.promises, name, wrapper);
  Module.syncBuiltinESMExports();
}
var pathIn = (value) => typeof value === "string" || value instanceof URL || value instanceof Uint8Array ? asPath(String(value instanceof Uint8Array ? Buffer.from(value) : value)) : void 0;
function opensForWriting(name, [, options]) {
  const flags = name === "open" ? options : Object(options).flag;
  const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = fs2.constants;
  if (typeof flags === "number") return (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) !== 0;
  return name === "createWriteStream" || typeof flags === "string" && /[wa+]/.test(flags);
}
function watchReads() {
  const envFiles = process.execArgv.flatMap((flag) => /^--env-file[\w-]*=(.*)/.exec(flag)?.[1] ?? []);
  const [read, written] = [new Set(envFiles), /* @__PURE__ */ new Set()];
  const note2 = (name) => (call, args) => {
    const given = pathIn(args[0]);
    const path = given && resolve(given);
    if (path && !written.has(path))
      (name === "writeFile" || opensForWriting(name, args) ? written : read).add(path);
    return call(args);
  };
  for (const name of ["readFile", "open", "openAsBlob", "copyFile", "readdir", "opendir", "writeFile"])
    wrapFileFunction(name, note2(name));
  wrapMethod(process, "loadEnvFile", (call, [path = ".env"]) => note2("readFile")(call, [path]));
  return read;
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
  for (const [at2, declared] of uses.entries()) {
    const given = pathIn(args[at2]);
    const use = declared !== "open" ? declared : opensForWriting(name, args) ? "write" : "read";
    const onlyLooks = use === "read" || use === "walk" || use === "inspect";
    if (!given || use === "none" || onlyLooks && !overlay.hasCopies) continue;
    const path = overlay.nameOf(given, use === "read" || use === "walk" || use === "write");
    if (use === "walk") overlay.completeCopy(path);
    if (use === "remove") placed[at2] = overlay.placeForRemoval(path, name !== "rm");
    else if (!onlyLooks && !(use === "create" && fs2.existsSync(overlay.placeOf(path))))
      changed.push([at2, path]);
    else if (overlay.isCopied(path)) placed[at2] = overlay.copyOf(path);
  }
  const places = overlay.placesForChange(
    changed.map(([, path]) => path),
    uses[0] === "open" || name === "link"
  );
  if (name === "rename" && changed[0] && places[0] !== changed[0][1])
    overlay.placeForRemoval(changed[0][1], true);
  for (const [i, [at2]] of changed.entries()) placed[at2] = places[i];
  return placed;
}
function rememberingPlaces(overlay, name, uses) {
  const isRepeatable = uses.length === 1 && uses[0] !== "remove" && uses[0] !== "create";
  const [forReading, forWriting] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  let version = 0;
  return (args) => {
    const [given] = args;
    if (!isRepeatable || typeof given !== "string") return placedArguments(overlay, name, uses, args);
    if (version !== overlay.version) for (const places2 of [forReading, forWriting]) places2.clear();
    version = overlay.version;
    const places = uses[0] === "open" && opensForWriting(name, args) ? forWriting : forReading;
    return args.with(
      0,
      memoized(places, given, () => placedArguments(overlay, name, uses, args)[0])
    );
  };
}
function interceptFiles(overlay) {
  let isInside = false;
  const inside = (work2) => {
    const was = isInside;
    isInside = true;
    try {
      return work2();
    } finally {
      isInside = was;
    }
  };
  const recordTree = (given) => {
    const top = overlay.nameOf(pathIn(given), false);
    if (overlay.isCopied(top) || !fs2.lstatSync(top).isDirectory()) return;
    overlay.record([
      top,
      ...fs2.readdirSync(top, { recursive: true }).map((inner) => join2(top, String(inner)))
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
import fs3 from "node:fs";
import { basename, dirname, join as join3, resolve as resolve2, sep } from "node:path";
var [PHASE, COPIES, CHANGES] = [0, 1, 2];
var PHASES = ["preparing", "timing", "reporting"];
var MOST_LINKS = 40;
var entryAt = (path) => orElse(() => fs3.lstatSync(path, { throwIfNoEntry: false }), void 0);
function covers(paths, path) {
  for (let end = path.length; end > 0; end = path.lastIndexOf(sep, end - 1))
    if (paths.has(path.slice(0, end))) return true;
  return false;
}
var missingOf = (path) => entryAt(path) || path === dirname(path) ? [] : [path, ...missingOf(dirname(path))];
var newOverlayState = (places) => ({
  ...places,
  counters: new Int32Array(new SharedArrayBuffer(12))
});
function enterPhase({ counters }, phase) {
  Atomics.store(counters, PHASE, PHASES.indexOf(phase));
  Atomics.add(counters, CHANGES, 1);
}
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
    const path = this.original(resolve2(given));
    const known2 = followsLink && this.targets.get(path);
    if (known2 || path === dirname(path)) return known2 || path;
    const entry = join3(this.nameOf(dirname(path), true, links), basename(path));
    if (!followsLink) return entry;
    const link = links < MOST_LINKS && entryAt(this.placeOf(entry))?.isSymbolicLink() && fs3.readlinkSync(this.placeOf(entry));
    const target = link ? this.nameOf(resolve2(dirname(entry), link), true, links + 1) : entry;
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
  copyOf = (name) => join3(this.state.folder, "disk", name.replace(/^(\w):/, "$1"));
  /** The path that a copy stands for. Any other stays as it is. */
  original(path) {
    const root = this.copyOf("");
    if (!path.startsWith(root + sep)) return path;
    return sep === "/" ? path.slice(root.length) : path.slice(root.length + 1).replace(/^\w/, "$&:");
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
    if (covers(this.fixtures, name)) fs3.rmSync(name, { recursive: true, force: true });
    return this.copyOf(name);
  }
  /** Lists new paths, for the other processes and for the runner, which removes them at the end. */
  record(names) {
    if (names.length === 0) return;
    for (const name of names) this.fixtures.add(name);
    this.append(this.state.fixtureList, names);
  }
  get copyList() {
    return join3(this.state.folder, "copied");
  }
  append(list, names) {
    if (!fs3.existsSync(list)) fs3.mkdirSync(dirname(list), { recursive: true, mode: 448 });
    fs3.appendFileSync(list, names.map((name) => `${JSON.stringify(name)}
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
    fs3.mkdirSync(dirname(this.copyOf(top)), { recursive: true, mode: 448 });
    const filter = (path) => path === top || withContent && !this.isCopied(path) && !this.isDevice(path);
    const options = { recursive: true, verbatimSymlinks: true, preserveTimestamps: true, filter };
    if (entryAt(top)) fs3.cpSync(top, this.copyOf(top), options);
    this.append(this.copyList, [top]);
    this.copied.add(top);
    if (Atomics.add(this.state.counters, COPIES, 1) === this.copiesSeen) this.copiesSeen++;
    Atomics.add(this.state.counters, CHANGES, 1);
  }
};

// src/runner/worker/files/protect.ts
import threads, { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
var STATE_KEY = "timer-js/overlay";
function protectFiles(places) {
  if (!getEnvironmentData(STATE_KEY)) {
    setEnvironmentData(STATE_KEY, newOverlayState(places));
    protectThread();
  }
  return getEnvironmentData(STATE_KEY);
}
function protectThread() {
  const state = getEnvironmentData(STATE_KEY);
  if (!state) return;
  interceptFiles(new Overlay(state));
  wrapClass(threads, "Worker", ([file, options]) => [file, withPreload(Object(options))]);
}
function withPreload(options) {
  const { execArgv, preload = [] } = options;
  const own = ownFile("preload.cjs");
  if (process.versions.bun) return { ...options, preload: [own, preload].flat() };
  return execArgv ? { ...options, execArgv: ["--require", own, ...execArgv] } : options;
}

// src/runner/worker/modules/loader.ts
import Module4 from "node:module";
import { runInNewContext } from "node:vm";

// src/runner/protocol/generated.ts
var INTEROP = "timer-js/interop";
var quoted = (value) => JSON.stringify(value);
var DATA_URL = "data:text/javascript;base64,";
var dataUrl = (code) => DATA_URL + Buffer.from(code).toString("base64");
var atStart = (code, statement) => code.replace(/^(#!.*\n)?/, `$&${statement}`);
function exporting(names, object) {
  const each = (write) => [...new Set(names)].map((name, i) => write(quoted(name), `_${i}`)).join();
  return `const {${each((name, local) => `${name}: ${local}`)}} = ${object};
    export {${each((name, local) => `${local} as ${name}`)}};`;
}
var ADAPTED = {
  tinybench: ["Task", "default"],
  mitata: "B bench baseline group summary boxplot barplot lineplot run measure do_not_optimize".split(" "),
  benchmark: ["default", "Benchmark", "Suite", "options", "formatNumber", "platform"]
};
var REPLACED = {
  "timer-js/bench": "../bench",
  vitest: "adapters/vitest"
};
function adaptedBy(specifier, importer) {
  if (/^benchmark(\/benchmark(\.js)?)?$/.test(specifier)) return "benchmark";
  return Object.hasOwn(ADAPTED, specifier) && isUsers(importer) ? specifier : void 0;
}
function replacementFor(specifier, importer, extension) {
  const applies = Object.hasOwn(REPLACED, specifier) && (isUsers(importer) || specifier === "timer-js/bench");
  return applies ? ownFile(REPLACED[specifier] + extension) : void 0;
}
var replacementInPackage = (specifier, importer) => specifier === "vitest" && !/node_modules.@?vitest[\\/]/.test(importer) ? ownFile("adapters/vitest-checks.js") : void 0;
var adaptedSource = (library, real, adapter) => `import * as real from ${quoted(real)}; import { adapt } from ${quoted(adapter)};
  export * from ${quoted(real)}; ${exporting(ADAPTED[library] ?? [], "adapt(real)")}`;

// src/runner/worker/modules/bun.ts
import { dirname as dirname2 } from "node:path";
function extendBun(supply, file, compiled) {
  const bun = Reflect.get(globalThis, "Bun");
  const real = (library) => orElse(() => bun.resolveSync(library, dirname2(file)), "") || bun.resolveSync(library, ownFile("."));
  const setup2 = (build) => {
    const provide = (name, code) => build.module(name, () => ({ contents: code(), loader: "js" }));
    for (const name of Object.keys(ADAPTED))
      provide(name, () => adaptedSource(name, real(name), ownFile(`adapters/${name}.js`)));
    for (const name of Object.keys(REPLACED))
      provide(name, () => `export * from ${quoted(replacementFor(name, file, ".js"))}`);
    for (const id of compiled) supply.module(id);
    for (const { id, code } of supply.modules.values()) provide(id, () => code);
  };
  bun.plugin({ name: "timer-js", setup: setup2 });
}

// src/runner/worker/modules/commonjs.ts
import Module2, { createRequire as createRequire2 } from "node:module";
var internals = Module2;
var require2 = createRequire2(import.meta.url);
var requireAlone = (path) => process.versions.bun ? require2(path) : internals._load(path, void 0);
var adapters = /* @__PURE__ */ new Map();
function adapted(library, realPath) {
  const [path, real] = [ownFile(`adapters/${library}.cjs`), require2(realPath)];
  const own = memoized(adapters, path, () => require2(path)).adapt(real);
  Object(require2.cache[path]).exports = typeof real === "function" ? real : { ...real, ...own };
  return path;
}
function extendRequire(supply, mainPath) {
  const native = internals._resolveFilename;
  internals._resolveFilename = (request, parent, ...rest) => {
    const importer = parent?.filename ?? "";
    const find = () => native.call(Module2, request, parent, ...rest);
    const library = importer !== ownFile("process.js") && adaptedBy(request, importer);
    if (library) return adapted(library, orElse(find, "") || require2.resolve(library));
    try {
      return replacementFor(request, importer, ".cjs") ?? find();
    } catch (error) {
      const id = importer && supply.compiles(importer) && supply.locate(request, importer).id;
      if (!id) throw error;
      return id;
    }
  };
  const load = internals._load;
  if (process.versions.deno) internals._load = (path, parent) => load(path, parent, path === mainPath);
  const compile = internals.prototype._compile;
  internals.prototype._compile = function(code, path, format) {
    if (path === mainPath) process.mainModule = this;
    const isRaw = () => orElse(() => readText(path), code) === code.replace(/^\ufeff/, "");
    const own = supply.compiles(path) && (process.versions.deno || isRaw()) && supply.module(path);
    return own ? compile.call(this, own.code, path, own.format) : compile.call(this, code, path, format);
  };
}

// src/runner/worker/in-order.ts
function inOrder(sequence, step = sequence.next()) {
  while (!step.done && !isThenable(step.value)) step = sequence.next(step.value);
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(
    (value) => inOrder(sequence, sequence.next(value)),
    (error) => inOrder(sequence, sequence.throw(error))
  );
}

// src/runner/worker/modules/supply.ts
var INSTANCE = /(\?[^&=]*=|#)[^\\/]*$/;
var aidedLoads = new Int32Array(new SharedArrayBuffer(4));
var errorOf = ({ name, message, stack }) => Object.assign(
  new (name === "SyntaxError" ? SyntaxError : Error)(message),
  stack && { stack: PLACED + stack }
);
var ModuleSupply = class {
  constructor(by, compilesPlain, channel) {
    this.by = by;
    this.compilesPlain = compilesPlain;
    this.channel = channel;
  }
  by;
  compilesPlain;
  channel;
  modules = /* @__PURE__ */ new Map();
  stamps = /* @__PURE__ */ new Map();
  targets = /* @__PURE__ */ new Map();
  has = (id) => this.modules.has(id);
  /** Whether the runner, and not the engine, says what the file and its specifiers mean. */
  compiles(id) {
    return this.has(id) || NEEDS_COMPILING.test(pathOf(id)) || this.compilesPlain && isUsers(id);
  }
  locate(whole, importer) {
    const specifier = whole.startsWith("#") ? whole : whole.replace(INSTANCE, "");
    const key = `${importer}\0${specifier}`;
    const known2 = this.targets.get(key);
    const { id, error } = known2 ? { id: known2, error: void 0 } : ask({ by: this.by, specifier, importer }, this.channel);
    if (id) this.targets.set(key, id);
    return { id: id && id + whole.slice(specifier.length), error };
  }
  /** The compiled module, or undefined for a file that needs no compiling. */
  module(whole) {
    const id = this.has(whole) ? whole : whole.replace(INSTANCE, "");
    const stamp = id === whole ? void 0 : writtenAt(pathOf(id));
    if (!this.has(id) || stamp !== void 0 && stamp !== this.stamps.get(id)) {
      const { modules = [], error } = ask({ by: this.by, specifier: id }, this.channel);
      if (error) throw errorOf(error);
      for (const module of modules) this.modules.set(module.id, module);
      if (stamp !== void 0) this.stamps.set(id, stamp);
    }
    if (this.modules.has(id)) Atomics.add(aidedLoads, 0, 1);
    return this.modules.get(id);
  }
};

// src/runner/worker/modules/hooks.ts
var at = (url) => ({ url, shortCircuit: true });
var loadedUrls = /* @__PURE__ */ new Set();
function hooksFor(supply, mainPath, meter = aidedLoads) {
  function* resolve3(specifier, context, next) {
    const { parentURL = "" } = context;
    const importer = parentURL.startsWith("file:") ? idOf(parentURL) : ownFile("process.js");
    if (specifier.startsWith("file:") && (supply.has(idOf(specifier)) || importer === ownFile("process.js")))
      return at(specifier);
    const replacement = replacementFor(specifier, importer, ".js") ?? replacementInPackage(specifier, importer);
    if (replacement) return at(urlOf(replacement));
    const library = adaptedBy(specifier, importer);
    const asks = supply.compiles(importer) && !library && !/^[a-z]{2,}:/.test(specifier);
    const located = asks ? supply.locate(specifier, importer) : {};
    if (located.id) return at(urlOf(located.id));
    try {
      const found = yield next(specifier, context);
      return library ? adapted2(library, found) : found;
    } catch (error) {
      if (library)
        return adapted2(
          library,
          yield next(library, { ...context, parentURL: import.meta.url })
        );
      const { code, url } = Object(error);
      throw located.error ? Object.assign(errorOf(located.error), { code, url }) : error;
    }
  }
  function codeOf(url) {
    if (url.startsWith(DATA_URL)) return Buffer.from(url.slice(DATA_URL.length), "base64").toString();
    const id = url.startsWith("file:") ? idOf(url) : "";
    const asks = id && (supply.compiles(id) || supply.compilesPlain && !/\.[cm]?js$/.test(pathOf(id)));
    const code = asks ? supply.module(id)?.code : void 0;
    const main = id === mainPath ? code ?? readText(id) : "";
    return main.includes("import.meta.main") && !parsesAsCommonJs(main) ? atStart(main, "import.meta.main = true;") : code;
  }
  const isRequire = ({ conditions = [] }) => [...conditions].includes("require");
  return {
    resolve: (specifier, context, next) => isRequire(context) ? next(specifier, context) : inOrder(resolve3(specifier, context, next)),
    load(url, context, next) {
      loadedUrls.add(url);
      if (!isRequire(context)) Atomics.add(meter, 0, 1);
      const source = isRequire(context) ? void 0 : codeOf(url);
      return source === void 0 ? next(url, context) : { format: "module", source, shortCircuit: true };
    }
  };
}
var adapted2 = (library, real) => at(dataUrl(adaptedSource(library, real.url, urlOf(ownFile(`adapters/${library}.js`)))));

// src/runner/worker/modules/interop.ts
import Module3, { createRequire as createRequire3 } from "node:module";
import { dirname as dirname3 } from "node:path";
var Interop = class {
  /** `load` is `require` with no parent, as an import has it. `mainPath` runs as `node file` would run it. */
  constructor(load, mainPath) {
    this.load = load;
    this.mainPath = mainPath;
  }
  load;
  mainPath;
  exportsOf({ path, required = [], unwraps }) {
    const loaded2 = this.load(path);
    const holder = isObject(loaded2) || typeof loaded2 === "function" ? loaded2 : {};
    const missing2 = required.find((name) => !(name in holder) && name !== "default" && name !== "*");
    if (missing2) throw new SyntaxError(`${path} has no export named "${missing2}"`);
    const main = unwraps && holder.__esModule && "default" in holder ? holder.default : loaded2;
    const memberOf = (key) => orElse(() => holder[key], void 0);
    let namespace;
    const whole = () => {
      namespace ??= {
        ...Object.fromEntries(Object.keys(holder).map((key) => [key, memberOf(key)])),
        default: main
      };
      return namespace;
    };
    const special = {
      default: () => main,
      "*": whole,
      // biome-ignore lint/suspicious/noThenProperty: it is how a module chooses what `import()` gives
      then: () => memberOf("then") ?? ((resolve3) => resolve3(whole()))
    };
    return new Proxy(
      {},
      { get: (_, key) => Object.hasOwn(special, key) ? special[key]?.() : memberOf(key) }
    );
  }
  scopeOf(path) {
    const module = { filename: path, exports: {} };
    const require3 = Object.assign(createRequire3(path), path === this.mainPath && { main: module });
    return { require: require3, module, __filename: path, __dirname: dirname3(path) };
  }
  metaOf(path) {
    const url = urlOf(path);
    const resolve3 = (name) => /^[./]/.test(name) ? new URL(name, url).href : urlOf(createRequire3(path).resolve(name));
    return { url, filename: path, dirname: dirname3(path), main: path === this.mainPath, resolve: resolve3 };
  }
  /** What stands in for a file's `import()` and `import.meta`, where it runs from another URL. */
  importsOf(path) {
    const beside = Object(new Module3(`${path}.cjs`));
    beside._compile("module.exports = (specifier, options) => import(specifier, options)", beside.id);
    return {
      $mport: beside.exports,
      $importMeta: { url: urlOf(path), filename: path, dirname: dirname3(path) }
    };
  }
};

// src/runner/worker/modules/loader.ts
function hasSoundHooks() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  return major > 25 || major === 24 && minor >= 15 || major === 22 && minor >= 23;
}
function extendImport({ compilesPlain, first }, { path, code }, mainPath) {
  const supply = new ModuleSupply("import", compilesPlain);
  const compiled = compilesPlain || code ? [...first.filter((url) => url.startsWith("file:")).map(idOf), path] : [];
  if (process.versions.bun) extendBun(supply, path, compiled);
  else if (hasSoundHooks()) return Object(Module4).registerHooks(hooksFor(supply, mainPath));
  else if (Module4.register)
    Module4.register(urlOf(ownFile("hooks.js")), { data: { compilesPlain, mainPath, meter: aidedLoads } });
  else throw new Error("This file needs a loader, which Node has from version 20.6 on. Update Node");
  return void 0;
}
function throwWithPlace(error) {
  const lacksPlace = error instanceof SyntaxError && !error.stack?.startsWith(PLACED);
  if (lacksPlace && !process.versions.bun) runInNewContext("throw error", { error });
  throw error;
}
function loaderFor(setup2) {
  let isReady = false;
  return async (file) => {
    const standalone = detectEngine().engine === "Node" && setup2.standalone;
    let hooks;
    if (!isReady) {
      isReady = true;
      const mainPath = setup2.main ? file.path : void 0;
      if (mainPath) process.argv[1] = Object(Reflect.get(globalThis, "Bun")).main = mainPath;
      Reflect.set(globalThis, Symbol.for(INTEROP), new Interop(requireAlone, mainPath));
      extendRequire(new ModuleSupply("require", setup2.compilesPlain), mainPath);
      if (!standalone && (setup2.hooked || hasSoundHooks())) hooks = extendImport(setup2, file, mainPath);
      if (file.code !== void 0) Object(globalThis).require ??= Module4.createRequire(file.path);
      for (const url of setup2.first) await import(url);
    }
    const loaded2 = await import(standalone || urlOf(file.path)).catch(throwWithPlace);
    if (setup2.timesImports && !setup2.hooked) hooks?.deregister?.();
    return loaded2;
  };
}
function loadedPaths() {
  const modules = [...hasSoundHooks() ? loadedUrls : orElse(scriptsParsed, [])].filter(
    (url) => url.startsWith("file:")
  );
  return [...modules.map(asPath), ...Object.keys(Object(Module4)._cache)];
}

// src/runner/worker/pin.ts
import { spawnSync } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { readFileSync as readFileSync2 } from "node:fs";
var [CHILDRENS_FAULTS, THREADS] = [8, 17];
var about = (file) => orElse(() => readFileSync2(`/proc/self/${file}`, "utf8"), "");
function allowedCores() {
  const [, list = ""] = /^Cpus_allowed_list:\s*(\S+)/m.exec(about("status")) ?? [];
  return (list.match(/\d+(-\d+)?/g) ?? []).flatMap((range) => {
    const [first = 0, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}
function offspring() {
  const fields = about("stat").split(") ").at(-1)?.split(" ") ?? [];
  return `${fields[CHILDRENS_FAULTS]} ${fields[THREADS]}`;
}
function pinning(group) {
  const cores = allowedCores();
  if (cores.length < 2) return () => {
  };
  const allow = (flags, list) => spawnSync("taskset", [flags, String(list), String(process.pid)], { stdio: "ignore" });
  let present;
  let heldAt;
  const release = () => {
    if (heldAt === void 0) return;
    heldAt = void 0;
    allow("-apc", cores);
  };
  for (const channel of ["worker_threads", "child_process"]) subscribe(channel, release);
  return (stage) => {
    if (heldAt !== void 0 && heldAt !== offspring()) release();
    if (stage !== present && heldAt === void 0) {
      allow("-pc", cores[group % cores.length]);
      heldAt = offspring();
    }
    present = stage;
  };
}

// src/runner/worker/stacks.ts
import { isAbsolute } from "node:path";

// src/runner/protocol/frames.ts
var frameKey = ({ name, path, line, column }) => JSON.stringify([name, path, line, column]);

// src/runner/worker/stacks.ts
function frameOf({ functionName, url, lineNumber, columnNumber }) {
  const path = asPath(url);
  const from1 = (index) => Math.max(Number(isAbsolute(path)), index + 1);
  return { name: functionName, path, line: from1(lineNumber), column: from1(columnNumber) };
}
function stacksOf([root, ...nodes], frames) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const indexes = /* @__PURE__ */ new Map();
  const stacks = /* @__PURE__ */ new Map();
  const visit = (id, above, calledByUs) => {
    const { callFrame, children = [] } = byId.get(id);
    const frame = frameOf(callFrame);
    if (calledByUs && frame.path.startsWith("node:internal/perf")) return;
    const key = frameKey(frame);
    const ours = isOurs(frame.path);
    if (!ours && !indexes.has(key)) indexes.set(key, frames.push(frame) - 1);
    const stack = ours ? [] : [...above, indexes.get(key)];
    stacks.set(id, stack);
    for (const child of children) visit(child, stack, ours);
  };
  for (const id of root?.children ?? []) visit(id, [], false);
  return stacks;
}
function withinSpans({ nodes, samples = [], timeDeltas = [], startTime }, spans) {
  const frames = [];
  const stacks = stacksOf(nodes, frames);
  const kept = [];
  let [time, next] = [startTime, 0];
  for (const [i, id] of samples.entries()) {
    time += timeDeltas[i];
    while (next < spans.length && spans[next][1] < time) next++;
    const stack = stacks.get(id);
    if (stack && time >= (spans[next]?.[0] ?? Number.POSITIVE_INFINITY)) kept.push(stack);
  }
  return { frames, samples: kept, ms: spans.reduce((ms, [from, to]) => ms + (to - from) / 1e3, 0) };
}

// src/runner/worker/profiler.ts
var INTERVAL_US = 100;
var { bigint: systemNs } = process.hrtime;
function systemOffset() {
  const offsets = Array.from({ length: 100 }, () => -hostNow() * 1e3 + Number(systemNs()) / 1e3);
  return Math.min(...offsets);
}
function laterHalf(spans) {
  const middle = ((spans[0]?.[0] ?? 0) + (spans.at(-1)?.[1] ?? 0)) / 2;
  return spans.filter(([from], i) => from > middle || i === spans.length - 1);
}
function startProfiler() {
  const post = connectToEngine();
  post("Profiler.enable");
  post("Profiler.setSamplingInterval", { interval: INTERVAL_US });
  const system = systemOffset();
  const before = hostNow() * 1e3;
  post("Profiler.start");
  const after2 = hostNow() * 1e3;
  const times = [];
  return {
    count: (fromMs, toMs) => void times.push(fromMs, toMs),
    stop() {
      const { profile } = post("Profiler.stop");
      const start = profile.startTime - system;
      const offset = start >= before && start <= after2 ? system : profile.startTime - before;
      const at2 = (i) => times[i] * 1e3 + offset;
      const spans = Array.from({ length: times.length / 2 }, (_, i) => [at2(2 * i), at2(2 * i + 1)]);
      return withinSpans(profile, laterHalf(spans));
    }
  };
}

// src/runner/worker/script-end.ts
var ScriptEnd = class {
  reached;
  isExpected = false;
  settle = (_well, _thrown) => {
  };
  constructor() {
    this.reached = new Promise((resolve3, reject) => {
      this.settle = (well, thrown) => well ? resolve3() : reject(thrown);
    });
  }
  expect() {
    this.isExpected = true;
    process.once("beforeExit", () => this.settle(true));
  }
  /** Ends the script at once, after `process.exit` or an uncaught error. Only the first call counts. */
  now(well, thrown) {
    if (this.isExpected) this.settle(well, thrown);
  }
};

// src/common/source/tokens.ts
var words = (text) => text.split(" ");
var KEYWORDS = words(
  "async await break case catch class const continue default delete do else false finally for function if in instanceof let new null of return switch throw true try typeof var void while yield"
);
var SPACE = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
var WORD = /[#\p{IDS}_$][\p{IDC}$]*/uy;
var NUMBER_OR_STRING = /\.?\d[\w.]*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/sy;
var PATTERN = /\/(?:\\.|\[(?:\\.|[^\]\\])*]|[^/[\\\n])+\/\w*/y;
var TEMPLATE_TEXT = /[`}](?:\\.|\$(?!{)|[^`\\$])*(?:`|\$(?={))/sy;
var MARK = /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|./sy;
var isOneOf = (token, ...texts) => !!token && token.kind !== "key" && texts.includes(token.text);
var endsValue = (token) => !!token && token.kind !== "keyword" && (token.kind !== "mark" || isOneOf(token, ")", "]"));
function tokenise(text) {
  const tokens = [];
  let at2 = 0;
  let parent = -1;
  const take = (pattern, kind) => {
    pattern.lastIndex = at2;
    const found = pattern.exec(text)?.[0];
    if (!found) return void 0;
    at2 += found.length;
    const token = { text: found, kind: kind ?? "mark", parent, partner: tokens.length };
    if (kind) tokens.push(token);
    return token;
  };
  const classify = (word, before) => {
    const isKey = isOneOf(before, "{", ",") && isOneOf(tokens[parent], "{") && text[at2] === ":";
    if (isKey || isOneOf(before, ".", "?.")) word.kind = "key";
    else if (KEYWORDS.includes(word.text)) word.kind = "keyword";
  };
  const close = (mark, opener) => {
    [mark.partner, opener.partner] = [opener.partner, mark.partner];
    mark.parent = parent = opener.parent;
    const inTemplate = tokens[mark.partner - 1];
    if (inTemplate?.kind !== "literal" || !inTemplate.text.endsWith("$")) return;
    at2--;
    if (!take(TEMPLATE_TEXT, "literal")) at2++;
  };
  while (at2 < text.length) {
    const before = tokens.at(-1);
    if (take(SPACE) || take(NUMBER_OR_STRING, "literal")) continue;
    if (text[at2] === "`" ? take(TEMPLATE_TEXT, "literal") : !endsValue(before) && take(PATTERN, "literal"))
      continue;
    const token = take(WORD, "name") ?? take(MARK, "mark");
    const opener = tokens[parent];
    if (token.kind === "name") classify(token, before);
    else if (isOneOf(token, "(", "[", "{")) parent = token.partner;
    else if (opener && isOneOf(token, ")", "]", "}")) close(token, opener);
  }
  return tokens;
}

// src/common/source/calling.ts
var SCHEDULERS = words(
  "setTimeout setImmediate requestAnimationFrame requestIdleCallback queueMicrotask nextTick then"
);
var EQUALITY = ["==", "!=", "===", "!=="];
function isVariadic(text) {
  if (text.native)
    return /^(bound |(max|min|hypot|assign|concat|of|from[A-Z]\w+|\w*Array|log)$)/.test(text.name);
  return text.parameters.includes("...") || text.has("arguments");
}
function startsAsyncWork(text) {
  const isAsyncGlobal = (name = "") => text.isOutside(name) && tagOf(Object.getOwnPropertyDescriptor(globalThis, name)?.value) === "AsyncFunction";
  return text.has("await") || text.effects.some(
    ({ action, root, key }) => action === "call" && (key ? key === "then" : isAsyncGlobal(root))
  );
}
var usesLocales = (text) => text.has("Intl") || text.effects.some(({ key = "" }) => key === "localeCompare" || key.startsWith("toLocale"));
function isOptional(text, name) {
  const { tokens } = text;
  return text.placesOf(name).some((at2) => {
    const [before, after2] = [tokens[at2 - 1], tokens[at2 + 1]];
    if (isOneOf(after2, ".", "[", "(")) return false;
    return isOneOf(after2, ...EQUALITY) && isOneOf(tokens[at2 + 2], "undefined", "null", "void") || isOneOf(before, ...EQUALITY) && isOneOf(tokens[at2 - 2], "undefined", "null", "0") || isOneOf(after2, "?", "?.", "??", "&&", "||", "??=", "||=", "=", "instanceof") || isOneOf(before, "!", "typeof", "...") || isOneOf(after2, ")") && isOneOf(tokens[at2 - 2], "if");
  });
}
function readsPropertyOf(text, name) {
  const { tokens } = text;
  const isRead = (at2) => isOneOf(tokens[at2 + 1], ".", "?.", "[") || isOneOf(tokens[at2 - 2], "}") || isOneOf(tokens[at2 - 1], "...");
  return text.placesOf(name).some(isRead);
}
var passesOn = ({ tokens }, at2) => isOneOf(tokens[at2 - 1], "(", ",") && isOneOf(tokens[at2 + 1], ",", ")");
function needsThis(text) {
  const places = text.placesOf("this");
  const isRead = (at2) => isOneOf(text.tokens[at2 + 1], ".", "[");
  const hasInnerMethod = text.placesOf(")").some((at2) => {
    const opener = text.tokens[at2]?.partner;
    return isOneOf(text.tokens[at2 + 1], "{") && !isOneOf(text.tokens[opener - 1], "if", "for", "while", "switch", "catch");
  });
  return !text.isArrow && !hasInnerMethod && places.length > 0 && places.every(isRead);
}
function callbackUse(text, name) {
  const { tokens, effects } = text;
  const calls = effects.filter(({ action }) => action === "call");
  const own = calls.filter(({ root, key }) => root === name && !key);
  const isArgument = (at2 = 0) => isOneOf(tokens[at2], name) && passesOn(text, at2);
  const holdsCall = (open) => own.some(({ at: at2 }) => at2 > open && at2 < text.after(open));
  const scheduled = calls.some(
    ({ root, key = root, at: at2 }) => SCHEDULERS.includes(key) && (isArgument(at2 + 1) || holdsCall(at2))
  );
  const inCallback = text.placesOf("=>", "function").some((place) => calls.some(({ at: at2 }) => at2 === tokens[place]?.parent && holdsCall(at2)));
  const certain = own.length > 1 || text.parameters.length === 1 || !text.has("if", "?", "&&", "||", "catch", "case");
  if (scheduled || inCallback && certain) return "later";
  if (own.length > 0) return "called";
  return calls.some(({ at: at2 }) => isArgument(text.itemsIn(at2).slice(1).at(-1))) ? "forwarded" : void 0;
}

// src/types/live.ts
var WATCHING_FLAG = "__timerWatching";

// src/common/source/outline.ts
var MAX_LENGTH = 1e4;
var COMPILED_IMPORT = /(?<![\w$)\]])\(0, ?([\w$.]+)\)/g;
var PROLOGUE = /* @__PURE__ */ RegExp(`if \\(globalThis\\.${WATCHING_FLAG} [^;]*;`);
var ASSIGNMENT = /^(\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=$/;
var Outline = class {
  native;
  /** The function's own `name` and `length`. */
  name;
  length;
  /** Unset if the text was too long to read to its end, so that what it lacks is unknown. */
  whole;
  /** The first token of each parameter: its name, the bracket of a pattern, or `...`. */
  parameters;
  tokens;
  bodyAt;
  /** The effects in source order, without assignments to the function's own variables. */
  effects;
  /** Its variables, and the parameters that it assigns to. */
  locals = /* @__PURE__ */ new Set();
  own;
  constructor(fn) {
    const own = (key) => orElse(() => Object.getOwnPropertyDescriptor(fn, key)?.value, void 0);
    this.name = typeof own("name") === "string" ? own("name") : "";
    this.length = typeof own("length") === "number" ? own("length") : 0;
    const text = sourceOf(fn);
    const tokens = tokenise(text.slice(0, MAX_LENGTH).replace(COMPILED_IMPORT, "$1").replace(PROLOGUE, ""));
    this.tokens = tokens;
    this.native = isNative(fn);
    this.whole = !this.native && text.length <= MAX_LENGTH;
    const head = tokens.findIndex((token) => token.parent < 0 && isOneOf(token, "(", "=>"));
    const list = isOneOf(tokens[head], "(") ? head : head - 1;
    this.bodyAt = (tokens[list]?.partner ?? 0) + 1;
    this.parameters = (list < head ? [list] : this.itemsIn(list)).map((at2) => tokens[at2]?.text ?? "");
    const all = tokens.flatMap((_, at2) => at2 < this.bodyAt ? [] : this.read(at2));
    this.own = /* @__PURE__ */ new Set([...this.namesIn(list), ...this.locals]);
    this.effects = all.filter(({ action, root, key }) => {
      const assignsOwn = action === "write" && !key && !!root && this.own.has(root);
      if (assignsOwn) this.locals.add(root);
      return !assignsOwn;
    });
  }
  get isArrow() {
    return isOneOf(this.tokens[this.bodyAt], "=>");
  }
  isOutside(name) {
    return !!name && !this.own.has(name);
  }
  /** Whether the body has any of these keywords, marks or variables. */
  has(...texts) {
    return this.placesOf(...texts).length > 0;
  }
  placesOf(...texts) {
    return this.tokens.flatMap((token, at2) => at2 >= this.bodyAt && isOneOf(token, ...texts) ? at2 : []);
  }
  /** Where each item of the list in a bracket starts. */
  itemsIn(open) {
    const starts = [];
    const end = this.tokens[open]?.partner ?? 0;
    for (let at2 = open + 1; at2 < end; at2 = this.after(at2))
      if (at2 === open + 1 || isOneOf(this.tokens[at2 - 1], ",")) starts.push(at2);
    return starts;
  }
  /** The index after a token, or after all that its bracket holds. */
  after(at2) {
    return Math.max(at2, this.tokens[at2]?.partner ?? at2) + 1;
  }
  /** Whether a function is written out at `at`. */
  startsFunction(at2) {
    return isOneOf(this.tokens[at2], "function") || isOneOf(this.tokens[this.after(at2)], "=>");
  }
  /** Whether the token stands directly in the body, and in no inner bracket. */
  isTopLevel(at2) {
    return this.tokens[at2]?.parent === this.tokens.at(-1)?.partner;
  }
  /** The tokens from one index up to another, with no spaces. */
  between(from, to) {
    return this.tokens.slice(from, to).map(({ text }) => text).join("");
  }
  /** The variable at `at`, or those in the bracket there. */
  namesIn(at2) {
    return this.tokens.slice(at2, this.after(at2)).flatMap(({ kind, text }) => kind === "name" ? text : []);
  }
  read(at2) {
    const { tokens } = this;
    const [before, token] = [tokens[at2 - 1], tokens[at2]];
    if (isOneOf(token, "let", "const", "var")) this.declareList(at2);
    else if (isOneOf(token, "=>") && at2 > this.bodyAt) this.declare(before?.partner);
    else if (token.text[0] === "`" && endsValue(before)) return this.effectBefore("call", at2);
    else if (isOneOf(token, "(")) {
      const defines = isOneOf(before, "function", "catch") || isOneOf(tokens[at2 - 2], "function");
      const afterHeader = isOneOf(before, ")") && isOneOf(tokens[before.partner - 1], "for", "while", "if");
      if (defines) this.declare(at2);
      else if ((endsValue(before) || isOneOf(before, "?.")) && !afterHeader)
        return this.effectBefore("call", at2);
    } else if (isOneOf(token, "delete")) return this.effectBefore("delete", this.chainEnd(at2 + 1));
    else if (isOneOf(token, "++", "--")) {
      const follows = endsValue(before) && !isOneOf(before, ")");
      return this.effectBefore("write", follows ? at2 : this.chainEnd(at2 + 1));
    } else if (token.kind === "mark" && ASSIGNMENT.test(token.text)) {
      const declaresPattern = isOneOf(tokens[(before?.partner ?? 0) - 1], "let", "const", "var");
      if (!declaresPattern) return this.effectBefore("write", at2);
    }
    return [];
  }
  declare(at2 = 0) {
    for (const name of this.namesIn(at2)) this.locals.add(name);
  }
  declareList(keyword) {
    const { tokens } = this;
    const goesOn = (token) => !!token && !isOneOf(token, ";", ")", "}", "for", "while", "return");
    for (let at2 = keyword; goesOn(tokens[at2]); at2 = this.after(at2))
      if (at2 === keyword || isOneOf(tokens[at2], ",")) this.declare(at2 + 1);
  }
  /** The index after the properties that follow a variable. */
  chainEnd(start) {
    let at2 = start + 1;
    while (isOneOf(this.tokens[at2], ".", "?.", "[") || this.tokens[at2]?.kind === "key") at2 = this.after(at2);
    return at2;
  }
  effectBefore(action, at2) {
    const { tokens } = this;
    let key;
    for (let start = at2 - 1; ; start--) {
      const token = tokens[start];
      if (isOneOf(token, "]") && endsValue(tokens[token.partner - 1])) {
        key ??= "[]";
        start = token.partner;
      } else if (token?.kind === "key") key ??= token.text;
      else if (!isOneOf(token, ".", "?."))
        return { action, root: token?.kind === "name" ? token.text : void 0, key, start, at: at2 };
    }
  }
};
var outlines = /* @__PURE__ */ new WeakMap();
function outlineOf(fn) {
  if (!outlines.has(fn)) outlines.set(fn, new Outline(fn));
  return outlines.get(fn);
}

// src/common/values/contents.ts
var BYTES_PER_OBJECT = 64;
var BYTES_PER_SLOT = 8;
var MAX_ARRAY_WITH_KEYS = 2e3;
var MAX_ARRAY_UNPROBED = 2e5;
var HOLE_PROBES = 31;
var MAX_FIELDS = 32;
function contentsOf(source, limit = Number.POSITIVE_INFINITY) {
  const whole = limit === Number.POSITIVE_INFINITY;
  const given = kindOf(source);
  const kind = whole && given === "array" && isSparse(source) ? "sparse" : given;
  const items = itemsOf(source, kind, limit);
  const keys = keysOf(source, kind, whole);
  const isTable2 = kind === "map" || kind === "set";
  return {
    kind,
    size: isTable2 ? source.size : items.length || keys.length,
    items,
    properties: propertiesOf(source, keys.slice(0, limit))
  };
}
var propertiesOf = (source, keys) => keys.map((key) => [key, Object.getOwnPropertyDescriptor(source, key)]);
function ownBytes(source, { kind, size }) {
  const words2 = kind === "map" || kind === "set" || kind === "object" && size > MAX_FIELDS ? 8 : 1;
  return BYTES_PER_OBJECT + (kind === "bytes" ? bytesOf(source).length : size * words2 * BYTES_PER_SLOT);
}
function* objectsIn({ kind, items, properties }) {
  for (let i = 0; kind !== "bytes" && i < items.length; i++) {
    const item = itemAt(items, i);
    if (isObject(item)) yield item;
  }
  for (const [, { value }] of properties) if (isObject(value)) yield value;
}
function itemsOf(source, kind, limit) {
  if (kind === "array" || kind === "bytes") return isList(source) ? source : bytesOf(source);
  if (kind === "date") return [Date.prototype.getTime.call(source)];
  if (kind === "node") return [nodeState(source)];
  if (kind === "opaque") return hostState(source);
  const items = [];
  if (kind !== "map" && kind !== "set") return items;
  let left = limit;
  for (const [key, value] of (kind === "map" ? Map : Set).prototype.entries.call(source)) {
    if (left-- <= 0) break;
    if (kind === "map") items.push(key);
    items.push(value);
  }
  return items;
}
function hostState(source) {
  if (!hostClassOf(source)) return [];
  const { bodyUsed, locked } = source;
  return /^(URL|DOM|Headers|FormData)/.test(tagOf(source)) ? [JSON.stringify(hostContent(source))] : [bodyUsed, locked];
}
function keysOf(source, kind, whole) {
  if (kind === "bytes" || kind === "node") return [];
  if (kind !== "array") return whole ? Reflect.ownKeys(source) : Object.keys(source);
  return whole && source.length <= MAX_ARRAY_WITH_KEYS ? namedKeysOf(source) : [];
}
function namedKeysOf(array) {
  const keys = Reflect.ownKeys(array);
  return keys.slice(keys.indexOf("length") + 1);
}
function isSparse(array) {
  if (array.length <= MAX_ARRAY_UNPROBED) return false;
  let filled = 0;
  for (let i = 0.5; i < HOLE_PROBES; i++)
    filled += Number(Object.hasOwn(array, Math.floor(array.length * i / HOLE_PROBES)));
  return filled < 2;
}

// src/common/values/comparable.ts
var MAX_ENTRIES = 5e4;
function comparableOf(source, limit, sorted = false) {
  const { kind, size, items, properties } = contentsOf(source, Math.min(limit, MAX_ENTRIES));
  const type = isList(source) ? "list" : tagOf(source);
  if (isList(source) || kind === "bytes") {
    const list = isList(source) ? source : items;
    return { type, size: list.length, keys: [], values: sliceOf(list, limit) };
  }
  if (kind === "date" || kind === "node") return { type, size: 1, keys: [], values: items };
  const hosted = kind === "opaque" ? hostContent(source) : void 0;
  const whole = kind === "regexp" || type === "Error" ? String(source) : hosted;
  if (whole !== void 0) return { type, size: 1, keys: [], values: [whole] };
  if (size > Math.min(limit, MAX_ENTRIES)) return { type, size, keys: [], values: [] };
  const entries = [];
  if (kind === "set") for (let i = 0; i < size; i++) entries.push([items[i], true]);
  else if (kind === "map") for (let i = 0; i < size; i++) entries.push([items[2 * i], items[2 * i + 1]]);
  else for (const [key, { value }] of properties) entries.push([key, value]);
  if (sorted || kind === "set" || kind === "map")
    entries.sort(([a], [b]) => sortKey(a) < sortKey(b) ? -1 : Number(sortKey(a) > sortKey(b)));
  return {
    type,
    size: entries.length,
    keys: entries.map(([key]) => key),
    values: entries.map(([, value]) => value)
  };
}
var sortKey = (key) => isObject(key) ? "" : typeof key + String(key);

// src/common/values/equal.ts
var ROUNDING_TOLERANCE = 1e-12;
var MAX_OBJECTS = 2e4;
var MAX_ITEMS = 5e6;
var ABSENT = /* @__PURE__ */ Symbol("absent");
function sameResult(first, second) {
  return !firstDifference(first, second);
}
function firstDifference(first, second, skips) {
  return orElse(() => {
    const pending = [{ sides: [[first], [second]], pathTo: () => "" }];
    const seen = /* @__PURE__ */ new Map();
    let itemsLeft = MAX_ITEMS;
    for (const { sides, pathTo } of pending) {
      const [left = [], right = []] = sides;
      for (let i = 0; i < left.length && itemsLeft-- > 0; i++) {
        const a = left[i];
        const b = right[i];
        if (a === b) continue;
        if (isObject(a) && isObject(b)) {
          if (seen.size >= MAX_OBJECTS || seen.get(a)?.has(b)) continue;
          seen.set(a, (seen.get(a) ?? /* @__PURE__ */ new Set()).add(b));
          if (skips?.({ path: pathTo(i), values: [a, b] })) continue;
          const contents = lineUp(comparableOf(a, MAX_ITEMS), comparableOf(b, MAX_ITEMS), pathTo(i));
          pending.push(...contents);
          if (contents.length > 0) continue;
        } else if (sameLeaf(a, b)) continue;
        return { path: pathTo(i), values: [a, b] };
      }
    }
    return void 0;
  }, void 0);
}
function sameLeaf(a, b) {
  if (typeof a !== typeof b) return false;
  if (typeof a !== "number" || typeof b !== "number") {
    return typeof a === "function" || typeof a === "symbol" && String(a) === String(b);
  }
  if (Number.isInteger(a) && Number.isInteger(b)) return false;
  return Object.is(a, b) || Math.abs(a - b) < ROUNDING_TOLERANCE * Math.abs(a);
}
function lineUp(a, b, path) {
  const { type, keys } = a;
  const both = (read, step) => ({
    sides: [a, b].map(read),
    pathTo: (i) => path + step(i)
  });
  const sizes = (step) => [
    both(
      ({ size }) => [size],
      () => step
    )
  ];
  const values = (step) => both((side) => side.values, step);
  if (type !== b.type || type === "Date" && !Object.is(a.values[0], b.values[0])) return [];
  if (type === "Map" || type === "Set") {
    const ofKeys = both(
      (side) => side.keys,
      () => type === "Map" ? ".keys()" : ".values()"
    );
    return a.size === b.size ? [ofKeys, values((i) => `.get(${preview(keys[i], 30)})`)] : sizes(".size");
  }
  if (Math.max(a.size, b.size) > MAX_ENTRIES && a.values.length * b.values.length === 0 && type !== "list")
    return sizes(" (the count of keys)");
  if (keys.length + b.keys.length === 0) {
    if (a.size !== b.size) return type === "list" ? sizes(".length") : [];
    return [values((i) => type === "list" || a.size > 1 ? `[${i}]` : "")];
  }
  const names = [.../* @__PURE__ */ new Set([...keys, ...b.keys])];
  const byName = (side) => {
    const own = new Map(side.keys.map((key, i) => [key, side.values[i]]));
    return names.map((name) => own.has(name) ? own.get(name) : ABSENT);
  };
  return [both(byName, (i) => propertyText(names[i]))];
}
var propertyText = (key) => isIdentifier(key) ? `.${key}` : `[${preview(key, 30)}]`;

// src/common/text/labels.ts
var VISIBLE = 12;
function sharedLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
function wordStart(text, index) {
  const from = Math.max(0, Math.min(index, text.length - 1) - VISIBLE / 2);
  const starts = [
    ...text.slice(0, index + 1).matchAll(/(?<![\p{L}\p{N}])[\p{L}\p{N}]|(?<=\p{Ll})\p{Lu}/gu)
  ].map((word) => word.index);
  const start = starts.filter((at2) => at2 >= from).at(-1) ?? from;
  return /[\udc00-\udfff]/.test(text[start] ?? "") ? start - 1 : start;
}
function inQuotes(name, text = name) {
  return /^(?!(?:and|or|for|while|if|is|in|some|all|both|read|than)$)[\p{L}_$][\p{L}\p{N}_$.-]*$/u.test(name) ? text : `\u201C${text}\u201D`;
}

// src/common/text/numbers.ts
var MAX_DIGITS = 4;
var UNITS = ["ns", "\xB5s", "ms", "s"];
function measured(value, margin = 0) {
  if (!(value > 0)) return 0;
  const digits = Math.floor(Math.log10(value)) - Math.floor(Math.log10(value * margin)) + 1;
  return Number(value.toPrecision(Math.max(1, Math.min(MAX_DIGITS, digits))));
}
function plain(value) {
  return Math.abs(value) >= 1e4 && Number.isSafeInteger(value) ? withCommas(value) : String(value);
}
function unitFor(ns) {
  const power = Math.max(0, Math.min(UNITS.length - 1, Math.floor(Math.log10(ns) / 3)));
  return { name: UNITS[power], ns: 1e3 ** power };
}
function timeText(ns, margin = 0) {
  const unit = unitFor(measured(ns, margin));
  return `${plain(measured(ns / unit.ns, margin))} ${unit.name}`;
}
var roughTime = (ms) => timeText(ms * 1e6, 0.09);

// src/engine/advice.ts
var COLD_COMMAND = 'npx --no -- timer-js --cold -e "yourCode()"';
var APART_COMMAND = `npx --no -- timer-js --setup "import { a, b } from './rivals.js'" -e "a()" -e "b()"`;
var RACE = "To time a rewrite on the app's own calls, use .race({ mine }).";
var CONSOLE_ADVICE = {
  passData: "Pass the data second: timeFunction(fns, [data]).",
  unfoldData: "pass inputs as arguments",
  callArgument: "If it is a rival, list it: timeFunction([f, g]). If it makes the data, call it: timeFunction(fns, [make()]).",
  placeOptions: "Options go third: timeFunction(fns, [], options).",
  awaitCallback: "Pass {callback: true} as the third argument.",
  guardState: "Pass the data as an argument, so that each call gets a copy.",
  resetState: "Restore it before each call with the option {reset}.",
  freshInput: "Make new arguments for each call with the option {inputs: () => [makeOne()]}.",
  sameInput: "To time it on the same objects, pass {copyArgs: false}.",
  vary: "If your strings vary, pass {vary: true}.",
  listInputs: "List some inputs in place of vary: {inputs: [first, second]}.",
  timeFirstCall: `Undo that work before each call with the option {reset}. For an import, use fresh processes: ${COLD_COMMAND}`,
  limitOutput: "Or choose how many calls to make, as in {calls: 100}.",
  isolate: `Time each in fresh processes: ${APART_COMMAND}`,
  leaveDebugger: "These figures hold only with a debugger attached, which slows some code. Run it without one.",
  finerClock: "A cross-origin isolated page has a finer one.",
  raiseTimeout: "If it is just slow, raise the option {timeout}.",
  duration: (ms) => `{duration: ${ms}}`
};

// src/engine/batches.ts
var BLOW_UP = 10;
var LAST_BATCHES = 4;
var EARLY_SHARE = 0.1;
var MIN_RISE_OVER_EARLY = 3;
function total(batches, field) {
  return sum(batches.map((batch) => batch[field]));
}
function inRounds(batches, from = 0, to = Number.POSITIVE_INFINITY) {
  return batches.filter(({ round }) => round >= from && round < to);
}
function meanCallMs(batches) {
  return total(batches, "ms") / total(batches, "calls");
}
function thinned(batches, limit) {
  const size = Math.ceil(batches.length / limit);
  const figures = [];
  for (let i = 0; i < batches.length; i += size) figures.push(meanCallMs(batches.slice(i, i + size)));
  return figures;
}
function blowUpOf(batches, stepMs, last = Math.min(LAST_BATCHES, Math.ceil(batches.length / 5))) {
  const leastMs = (some, doubtMs) => Math.min(...some.map(({ ms, calls }) => (ms + doubtMs) / calls));
  const endMs = leastMs(batches.slice(-last), -stepMs);
  let msLeft = EARLY_SHARE * total(batches, "ms");
  const early = batches.filter(({ ms }, i) => {
    msLeft -= ms;
    return i === 0 || msLeft > 0;
  });
  const factor = endMs / leastMs(batches, 2 * stepMs);
  return factor >= BLOW_UP && endMs > MIN_RISE_OVER_EARLY * meanCallMs(early) ? factor : 1;
}

// src/engine/analyse/messages.ts
var READS_LOW = { bias: "low" };
var READS_HIGH = { bias: "high" };
var READS_EITHER = { bias: "either" };
var HARMLESS = { harmless: true };
var MINOR = { minor: true };
var note = (code, traits, ...text) => ({
  code,
  message: sentences(...text),
  ...traits
});
var COPIED = "It changes its arguments, so each call got an untimed fresh copy";
var roughCount = (count) => withCommas(Number(count.toPrecision(1)));
var cutShort = (stopped) => stopped ? ", and its run was cut short" : "";
var longerRun = (ms, { duration }) => ms ? duration?.(Math.ceil(Number(ms.toPrecision(2)))) : void 0;
var tryText = (typed) => typed && `Try ${typed}.`;
var MUTATIONS = {
  copied: [HARMLESS, `${COPIED}.`, "sameInput"],
  cold: [
    READS_HIGH,
    `${COPIED}. New data is not in the processor's cache, so the copies slowed it.`,
    "sameInput"
  ],
  restored: [
    HARMLESS,
    "It changes its arguments, so they were restored after each call. Its calls were timed one by one, which blurs costs under 200 ns."
  ],
  "restored-this": [
    HARMLESS,
    "It changes this, which was restored after each call. Its calls were timed one by one, which blurs costs under 200 ns."
  ],
  "rival-restored-this": [
    READS_HIGH,
    "It changes this, which was restored after each call, so it could keep no cache there.",
    "freshInput"
  ],
  overwrites: [
    HARMLESS,
    "It overwrites a DOM node that it was passed, and the node stays as the last call left it."
  ],
  "not-copied": [
    HARMLESS,
    "It changes its arguments, and copyArgs is off, so later calls saw changed data. That is fair if it only overwrites them."
  ],
  irreversible: [
    READS_EITHER,
    "It changes an argument in a way that can't be undone, so each call would meet what the last one left.",
    "freshInput"
  ],
  "used-up": [
    READS_EITHER,
    "It was passed an iterator, which was used up, so later calls found it empty.",
    "freshInput"
  ],
  unattributed: [
    READS_EITHER,
    "The arguments changed during the run: a function may alter them on rare calls, or other code did.",
    "freshInput"
  ]
};
var QUEUES = {
  promises: ["promises", "Return or await them, as in Promise.all(list.map(work))."],
  microtasks: [
    "microtasks",
    "Return a promise for the work: new Promise((done) => queueMicrotask(() => done(work())))."
  ],
  timers: ["timers", "Return a promise for the work: new Promise((done) => setTimeout(() => done(work())))."],
  writes: [
    "writes to a stream",
    "Return a promise for the write, as in new Promise((done) => stream.write(data, done))."
  ],
  requests: ["requests or messages", "Return a promise for the answer."]
};
var NO_BYTES = {
  queued: "Measuring its memory would leave more work in the queue. Wait for that work first.",
  unsupported: "This host doesn't tell how much memory is in use. Try Node, or Chromium on a page served over HTTP.",
  unsteady: "It allocates different amounts from call to call, or garbage collection spoilt each reading. Try a smaller input.",
  reset: "What {reset} allocates can't be told from what the call does. Use {inputs: () => [makeOne()]} in its place."
};
function stateText(state, { guardState }) {
  switch (state.sign) {
    case "sorts":
      return `It sorts a list that it was not passed, so later calls got sorted data. ${guardState}`;
    case "drains":
      return `It takes things out of a collection that it was not passed, so later calls may find it empty. ${guardState}`;
    case "in-place":
      return `It works in place on a list that it was not passed, so later calls found the work done. ${guardState}`;
    case "runs-dry":
      return `Its later calls returned ${state.later}, unlike the first, so it changes state that it was not passed. ${guardState}`;
    case "alternates":
      return "Its results vary from call to call on the same input, so it keeps state. If it shares a /g pattern, which keeps its lastIndex, drop the g.";
  }
}
function unlikeText(how) {
  if ("failed" in how) return "worked in the app, but fails when replayed";
  if ("liveMs" in how)
    return `took ${roughTime(how.liveMs)} a call in the app, but ${roughTime(how.replayedMs)} when replayed`;
  const results = how.live === how.replayed ? "one thing in the app, but another" : `${how.live} in the app, but ${how.replayed}`;
  return `returned ${results} when replayed on ${how.input}`;
}
var notes = {
  // Work that was not timed.
  floor({ gotArguments, returned }, { unfoldData }) {
    const steps = [!gotArguments && unfoldData, !returned && "return the result"].filter(Boolean).join(" and ");
    return note(
      "floor",
      {},
      "Too quick to tell from a blank function, so its time is an upper bound.",
      steps ? `The work is tiny or was optimised away: ${steps}, or do more per call.` : "To see its cost, do more per call."
    );
  },
  tooFewToSee: () => note(
    "floor",
    {},
    "It made too few calls for the clock to see, so its time is an upper bound."
  ),
  tooQuickLive: () => note(
    "floor",
    {},
    "Its calls are too quick for the clock to see one by one, so its time is an upper bound."
  ),
  unusedResult: () => note(
    "unused-result",
    READS_LOW,
    "It never uses what its loop computes, so the engine may have emptied the loop. Add the results up and return the sum."
  ),
  lazyResult: () => note(
    "lazy-result",
    READS_LOW,
    "It returns an iterator that nothing runs, so only making it was timed. Run it to its end, as in return [...iterator]."
  ),
  queued: ({ kind, stopped }) => note(
    "deferred-work",
    READS_LOW,
    `It leaves ${QUEUES[kind][0]} behind, so only the start of its work was timed${cutShort(stopped)}.`,
    QUEUES[kind][1]
  ),
  leftover: (ms) => note(
    "deferred-work",
    READS_LOW,
    `A function left promises behind, which ran for ${roughTime(ms)} after the timing. To count their work, use await timer.timeAsync(\u2026).`
  ),
  drained: () => note(
    "deferred-work",
    HARMLESS,
    "It leaves promises or microtasks behind. Their work is in the figure, but the function's callers don't wait for it. To have them wait, return or await it."
  ),
  variation(variation, callMs, extraMs, { vary }) {
    const traits = { ...READS_LOW, maxBias: 1 + extraMs / callMs };
    if (variation === "new-strings")
      return note(
        "repeated-input",
        traits,
        `It takes ${roughTime(callMs)} on the very same string, but about ${roughTime(callMs + extraMs)} on an equal one made anew: the repeat is cached.`,
        vary
      );
    const [work2, step] = variation === "layout" ? ["layout", "end each function with: document.body.offsetHeight"] : ["joining the string that it returns", "read each string before returning it: /^/.test(text)"];
    return note(
      "deferred-work",
      traits,
      `It leaves ${work2} for later: about ${roughTime(extraMs)} a call, on top of the ${roughTime(callMs)} timed. To count it, ${step}`
    );
  },
  firstCall: (firstMs, laterMs, { timeFirstCall }) => note(
    "first-call",
    READS_LOW,
    `Its first call took ${roughTime(firstMs)} and later ones ${roughTime(laterMs)}, so the first did work that was not timed again.`,
    timeFirstCall
  ),
  // State.
  mutatesInput(mutation, advice) {
    const [traits, seen, step] = MUTATIONS[mutation];
    return note("mutates-input", traits, seen, step && advice[step]);
  },
  partlyChecked: ({ freshInput }) => note(
    "unchecked-input",
    {},
    "The arguments are too large to check in whole, so a change to them may have been missed and not undone. That matters only if a function changes them.",
    freshInput
  ),
  outsideState: (state, advice) => note(
    "shared-state",
    READS_EITHER,
    stateText(state, advice)
  ),
  sharedSetup: (calls, { resetState }) => note(
    "shared-state",
    READS_LOW,
    `It uses up the state that setup makes: about ${withCommas(calls)} calls shared each setup, and the first did far more work than the rest.`,
    resetState
  ),
  growingState: ({ guardState }) => note(
    "shared-state",
    READS_EITHER,
    "Shared state kept growing, so later calls met far more data than the first, and the run was cut short.",
    guardState
  ),
  output({ kind, count, stopped }, { limitOutput }) {
    const [does, step] = kind === "lines" ? ["logs", "Take the logging out."] : ["adds to the page", "Have it remove what it adds."];
    return note(
      "side-effects",
      READS_EITHER,
      `It ${does} in every call, about ${roughCount(count)} ${kind} in all${cutShort(stopped)}.`,
      step,
      limitOutput
    );
  },
  interference: (beforeMs, afterMs, { isolate }) => note(
    "interference",
    READS_EITHER,
    `It took ${roughTime(beforeMs)} before its rivals had run, and ${roughTime(afterMs)} after. They share code or data, so they slow each other.`,
    isolate
  ),
  // Mistakes in the call.
  differentResult({ input, path, examples }) {
    const each = examples.map(({ name, text }) => `${inQuotes(name)} ${path ? "has" : "returned"} ${text}`);
    return note(
      "different-result",
      {},
      `Results differ${input ? ` on ${input}` : ""}${path && ` at ${path}`}: ${each.join("; ")}. Check that they do the same job.`
    );
  },
  spreadArray: (count) => note(
    "spread-array",
    READS_EITHER,
    `The array was spread into ${count} arguments, more than the functions take. To pass it as one argument, wrap it: [[...]].`
  ),
  misplacedOptions: ({ placeOptions }) => note(
    "misplaced-options",
    {},
    "An argument looks like options, but went to the functions.",
    placeOptions
  ),
  missingCallback: ({ awaitCallback }) => note(
    "missing-callback",
    READS_LOW,
    "It seems to take a callback, and got none, so at most its start was timed.",
    awaitCallback
  ),
  missingArguments: ({ passData }) => note(
    "wrong-arguments",
    READS_EITHER,
    "It takes an argument and got none, so it was timed on undefined.",
    passData
  ),
  functionArgument: ({ callArgument }) => note(
    "wrong-arguments",
    READS_EITHER,
    "The argument is a function that nothing called.",
    callArgument
  ),
  wholeParams: (key) => note(
    "wrong-arguments",
    READS_EITHER,
    `makeArgs gets one object that holds all the parameters, and it was used as one of them. Take it apart: ({${key}}) => [${key}].`
  ),
  // Watching.
  unlikeLive: (name, how) => note(
    "unlike-live",
    READS_EITHER,
    `${inQuotes(name)} ${unlikeText(how)}. It may depend on an event, a cache, or state that has changed since.`,
    RACE
  ),
  hasEffect: (effect) => note(
    "side-effects",
    READS_EITHER,
    `${effect}, so the replay was stopped.`,
    RACE
  ),
  throughWatch: () => note(
    "interference",
    READS_HIGH,
    "It calls itself through the watch, which slows it. Put the function itself back first."
  ),
  callsOriginal: (name) => note(
    "interference",
    READS_EITHER,
    `It calls ${inQuotes(name)} on the object, which is the original. To recurse, it must call itself.`
  ),
  sideBySide: () => note(
    "interference",
    READS_HIGH,
    "With shadow, async calls are under way together, so each was timed with some of the others' work. For their times, race without shadow."
  ),
  moreCalls: (calls, margin) => note(
    "few-samples",
    { ...READS_EITHER, maxBias: 1 + margin },
    `Not settled yet: the race needs about ${withCommas(Number(calls.toPrecision(calls < 20 ? 2 : 1)))} more calls.`
  ),
  // Timing.
  warmingUp: (fall, longerMs, advice) => note(
    "warming-up",
    { ...READS_HIGH, ...MINOR, maxBias: fall },
    "Its cost was still falling when time ran out, so it may settle lower.",
    tryText(longerRun(longerMs, advice)) ?? "Run it again."
  ),
  // The rivals within one cell ran side by side, so this bears only on the growth from cell to cell.
  drifted: (factor) => note(
    "warming-up",
    { ...READS_EITHER, ...HARMLESS, maxBias: factor },
    `Its first cell read ${factor.toFixed(1)}\xD7 apart at the start and at the end of the sweep, so it was still warming up or the machine changed its speed, and its growth is not known. Run it again.`
  ),
  // State that carries over only adds to a figure. It may be too low as well if the function went on to pass a rival.
  rising(rise, fellBehind2, longerMs, advice) {
    const [blewUp, longer] = [rise >= BLOW_UP, longerRun(longerMs, advice)];
    return note(
      "uneven",
      { ...blewUp || fellBehind2 ? READS_EITHER : READS_HIGH, ...!blewUp && MINOR, maxBias: rise },
      "Its calls got slower as the run went on, so state may carry over between them.",
      advice.resetState,
      longer && `If it keeps none, try ${longer}.`
    );
  },
  spikes: (share) => note(
    "uneven",
    {},
    `About ${Math.round(share * 100)}% of the cost comes from occasional expensive calls, such as garbage collection or a table that grows. They are included.`
  ),
  rareSpikes: (share, maxBias, longerMs, advice) => note(
    "uneven",
    { ...READS_EITHER, ...MINOR, maxBias },
    `It had rare slow batches, which make up about ${Math.round(share * 100)}% of its figure, and too few to tell how often they come.`,
    tryText(longerRun(longerMs, advice)) ?? "Run it again."
  ),
  noisy: (longerMs, advice) => note(
    "noisy",
    MINOR,
    "Timings varied widely: the machine may be busy, or the cost itself varies.",
    tryText(longerRun(longerMs, advice)) ?? "Close other work."
  ),
  fewSamples: (longerMs, advice, calls) => note(
    "few-samples",
    MINOR,
    "The run held too few samples, so the margin is rough.",
    tryText(longerMs && calls ? `{calls: ${calls}}` : longerRun(longerMs, advice))
  ),
  oneWorker: (luckyGap, { isolate }) => note(
    "few-samples",
    MINOR,
    `Each function had one worker, and luck can put workers ${Math.round(100 * luckyGap)}% apart.`,
    isolate
  ),
  fewFirstCalls: () => note(
    "few-samples",
    {},
    `This is mostly one first call, which varies widely. For the settled cost, leave out {calls}. To time first calls, use fresh processes: ${COLD_COMMAND}`
  ),
  coarseClock: (stepMs, longerMs, advice) => note(
    "coarse-clock",
    MINOR,
    `The clock moves in steps of ${Number(stepMs.toPrecision(3))} ms, which widens the margin. Browsers round it for privacy.`,
    advice.finerClock,
    tryText(longerRun(longerMs, advice))
  ),
  debugger: ({ leaveDebugger }) => note(
    "debugger",
    READS_HIGH,
    leaveDebugger
  ),
  // A browser holds back a hidden tab's timers and frames. Its other work is slowed for all the rivals alike.
  hiddenTab: (awaited) => note(
    "hidden-tab",
    awaited ? READS_HIGH : HARMLESS,
    "The tab was hidden during the run, and browsers slow hidden tabs down. Run it again with the tab in view."
  ),
  unknownBytes: (why) => note(
    "unknown-bytes",
    {},
    NO_BYTES[why]
  )
};

// src/engine/analyse/stats/ranking.ts
var ALPHA = 0.05;
var VERDICT_ALPHA = 0.01;
var MIN_GAP = 0.062;
var COMPILING_LUCK = 0.014;
var WORKER_LUCK = 0.04;
var UNKNOWN_MARGIN = 1;
var hiddenFactor = (cost, overhead) => 1 + overhead / cost;
var hidden = ({ callMs, overhead }) => hiddenFactor(callMs, overhead.ms);
function scatterOf(costs, alpha = ALPHA) {
  const ratios = costs.map((cost) => costs.length > 1 ? cost.paired : cost.alone);
  if (ratios.some(({ degrees }) => degrees < 1)) return UNKNOWN_MARGIN;
  const seen = ratios.map(({ degrees, variance }) => criticalT(alpha, degrees) * Math.sqrt(variance));
  const rounding = costs.map(
    ({ roundingMs, grossMs }) => criticalT(alpha, 1e3) * roundingMs / (grossMs || roundingMs) || 0
  );
  return Math.max(Math.hypot(...seen), Math.hypot(...rounding));
}
var luckOf = (costs, alpha = ALPHA) => criticalT(alpha, 1e3) * Math.hypot(...costs.map(({ apart }) => apart ? WORKER_LUCK : COMPILING_LUCK));
var luckyGapOf = (costs) => luckOf(costs, VERDICT_ALPHA);
function marginOf(...costs) {
  const [own, other] = costs;
  if (costs.some(({ floor, alone }) => floor || alone.degrees < 1)) return UNKNOWN_MARGIN;
  const leverage = Math.max(...costs.map(({ grossMs, callMs }) => grossMs / callMs));
  const slow = costs.map(
    ({ slowTime }) => !other || slowTime.standsOut ? 2 * Math.sqrt(slowTime.variance) : 0
  );
  const both = other && (own.overhead === other.overhead ? hidden(own) / hidden(other) : hidden(own) * hidden(other));
  const overhead = both ? Math.max(both, 1 / both) - 1 : 1 - 1 / hidden(own);
  return Math.hypot(leverage * Math.hypot(scatterOf(costs), ...slow), luckOf(costs), overhead);
}
function rank(costs) {
  const [best] = [...costs].sort((a, b) => a.callMs - b.callMs || a.readMs - b.readMs);
  if (!best) return [];
  const alpha = VERDICT_ALPHA / Math.max(1, costs.length * (costs.length - 1) / 2);
  const slower = costs.map((cost) => cost !== best && !cost.floor && isSlower(cost, best, alpha));
  const leaders = slower.filter((isBehind) => !isBehind).length;
  return costs.map((cost, i) => ({
    relative: cost.callMs / best.callMs,
    relativeMargin: cost === best ? 0 : marginOf(cost, best),
    gapMs: Math.max(0, cost.readMs - best.readMs),
    verdict: slower[i] ? "slower" : leaders > 1 ? "tied" : "fastest"
  }));
}
function isSlower(cost, best, alpha) {
  const sides = best.floor ? [cost] : [cost, best];
  const margin = Math.max(MIN_GAP, Math.hypot(scatterOf(sides, alpha), luckOf(sides, alpha)));
  const scatterMs = (cost.readMs + Math.max(cost.overhead.ms, best.overhead.ms)) * margin / (1 + margin);
  const resolutionMs = Math.max(
    cost.overhead.spreadMs,
    best.overhead.spreadMs,
    best.floor ? 2 * best.roundingMs : 0
  );
  return cost.readMs - best.readMs > Math.hypot(scatterMs, resolutionMs);
}

// src/engine/analyse/doubts.ts
function biasOf({ notes: notes2 }, direction) {
  return notes2.filter(({ bias }) => bias === direction || bias === "either").reduce((factor, { maxBias = Number.POSITIVE_INFINITY }) => factor * maxBias, 1);
}
function staysBehind(row, rival) {
  const bias = biasOf(row, "high") * biasOf(rival, "low");
  return bias === 1 && rival.verdict !== "slower" || row.nsPerCall / bias > (1 + MIN_GAP) * rival.nsPerCall;
}
function couldMatter({ bias }, { verdict }) {
  return !!bias && bias !== (verdict === "fastest" ? "high" : verdict === "slower" && "low");
}
function withDoubts(rows) {
  const timed = rows.filter((row) => row.nsPerCall !== null);
  const contenders = timed.filter(
    (row) => row.verdict !== "slower" || !timed.some((rival) => staysBehind(row, rival))
  );
  const isAlone = timed.length === 1;
  const isCause = (note2, row) => isAlone ? !!note2.bias && !note2.maxBias : contenders.length > 1 && couldMatter(note2, row);
  const inDoubt = contenders.some((row) => row.notes.some((note2) => isCause(note2, row)));
  return rows.map((row) => {
    const isUnsure = inDoubt && contenders.includes(row);
    const notes2 = row.notes.map(
      ({ harmless, ...note2 }) => (note2.bias ? !(isUnsure && isCause(note2, row)) : harmless) ? { ...note2, harmless: true } : note2
    );
    return isUnsure ? { ...row, notes: notes2, verdict: "unsure" } : { ...row, notes: notes2 };
  });
}

// src/engine/recording.ts
var BLANK_TURNS = 3;
var NEGLIGIBLE_MS = {
  layout: 0.25,
  joining: 1e-4,
  "new-strings": 2e-5
};

// src/engine/analyse/stats/steady.ts
var SPIKE_SHARE = 0.15;
var ROUNDING_TICKS = 2.5;
var NEIGHBOURS = 20;
var MIN_BATCHES_TO_TRIM = 10;
var [MIN_TICKS, MIN_SPARSE_TICKS] = [10, 1e3];
function resolvableSpans(batches, stepMs, most) {
  const [ticks, reads] = [total(batches, "ms") / stepMs, total(batches, "reads")];
  const spans = Math.floor(ticks / (ticks < reads ? MIN_SPARSE_TICKS : MIN_TICKS)) || 1;
  return Math.max(1, Math.min(most, batches.length, spans));
}
function slowTestFor(batches, stepMs) {
  const quickMs = quantile(
    batches.map(({ calls, ms }) => ms / calls),
    0.25
  );
  return ({ calls, ms, reads }) => ms > calls * quickMs * (1 + SPIKE_SHARE) + ROUNDING_TICKS * stepMs * Math.sqrt(reads);
}
function steadyMs(batches, stepMs) {
  const isSlow = slowTestFor(batches, stepMs);
  return meanCallMs(batches.filter((batch) => !isSlow(batch)));
}
function splitAt(batch, callMs) {
  return { ...batch, ms: batch.calls * callMs, extraMs: batch.ms - batch.calls * callMs };
}
function splitSlow(batches, stepMs) {
  const split = chunks(batches, Math.ceil(batches.length / NEIGHBOURS)).flatMap((neighbours) => {
    const [isSlow, callMs] = [slowTestFor(neighbours, stepMs), steadyMs(neighbours, stepMs)];
    return neighbours.map(
      (batch) => batches.length >= MIN_BATCHES_TO_TRIM && isSlow(batch) ? splitAt(batch, callMs) : { ...batch, extraMs: 0 }
    );
  });
  return total(split, "ms") > 0 ? split : batches.map((batch) => ({ ...batch, extraMs: 0 }));
}

// src/engine/analyse/stats/pairing.ts
var BLOCKS = 20;
function ratioOfSums(blocks) {
  const top = sum(blocks.map(([above]) => above));
  const value = top / sum(blocks.map(([, below]) => below));
  const squares = sum(blocks.map(([above, below]) => ((above - value * below) / top || 0) ** 2));
  const degrees = blocks.length - 1;
  return { value, variance: degrees > 0 ? squares * blocks.length / degrees : 0, degrees };
}
var withEnoughDegrees = (ratio, batches) => ratio.degrees > 0 ? ratio : { ...ratio, degrees: Math.min(BLOCKS, batches.length) - 1 };
function costOf(batches, stepMs) {
  const blocks = chunks(batches, resolvableSpans(batches, stepMs, BLOCKS));
  return withEnoughDegrees(
    ratioOfSums(blocks.map((block) => [total(block, "ms"), total(block, "calls")])),
    batches
  );
}
function pairedRatio(batches, reference, stepMs) {
  const sparser = batches.length < reference.length ? batches : reference;
  const count = Math.min(...[batches, reference].map((own) => resolvableSpans(own, stepMs, BLOCKS)));
  const starts = chunks(sparser, count).map(([first]) => first?.round ?? 0);
  const blocks = starts.flatMap((start, i) => {
    const [own, other] = [inRounds(batches, start, starts[i + 1]), inRounds(reference, start, starts[i + 1])];
    return own.length > 0 && other.length > 0 ? [[total(own, "ms"), total(own, "calls") * meanCallMs(other)]] : [];
  });
  const canPair = blocks.some(([, below]) => below > 0);
  return withEnoughDegrees(
    ratioOfSums(canPair ? blocks : [[meanCallMs(batches), meanCallMs(reference)]]),
    sparser
  );
}

// src/engine/analyse/stats/slow-batches.ts
var STALL_ERRORS = 5;
var FAR_SLOWER = 4;
var FAR_APART = 1.25;
var MIN_BLANK_SHARE = 0.02;
var BLOCKS2 = 6;
function slowTimeIn(batches) {
  const extras = batches.map(({ extraMs }) => extraMs);
  const steadyMs2 = total(batches, "ms");
  return {
    steadyMs: steadyMs2,
    share: sum(extras) / steadyMs2 || 0,
    longestMs: extras.reduce((longest, ms) => Math.max(longest, ms), 0),
    squaresPerMs: sum(extras.map((ms) => ms * ms)) / steadyMs2 || 0,
    variance: varianceOf(batches)
  };
}
function varianceOf(batches) {
  const blocks = chunks(batches, Math.min(BLOCKS2, batches.length));
  const withExtras = (block) => sum(block.map(({ ms, extraMs }) => ms + extraMs));
  return ratioOfSums(blocks.map((block) => [withExtras(block), total(block, "ms")])).variance;
}
function exceeds(own, control, blank) {
  const stallVariance = Math.max(control.squaresPerMs, blank.squaresPerMs) * (1 / control.steadyMs + 1 / own.steadyMs);
  return own.share - control.share > STALL_ERRORS * Math.sqrt(stallVariance);
}
function farSlowerThan(others) {
  const limitMs = FAR_SLOWER * slowTimeIn(others).longestMs;
  return ({ extraMs }) => extraMs > limitMs;
}
function ownSlowTimes(series, blank, inLongTurns) {
  const all = series.map(slowTimeIn);
  const calmest = leastBy(all, ({ share }) => share);
  const control = slowTimeIn(blank);
  const isFarApart = ({ share }) => inLongTurns && 1 + share > FAR_APART * (1 + calmest.share);
  const standsOut = all.map((own) => own !== calmest && (exceeds(own, calmest, control) || isFarApart(own)));
  const rest = series.filter((_, i) => !standsOut[i]);
  const shared = slowTimeIn(rest.flat());
  const hasControl = control.steadyMs > MIN_BLANK_SHARE * shared.steadyMs / rest.length;
  const machineShare = hasControl ? (exceeds(shared, control, control) ? control : shared).share : 0;
  return all.map((own, i) => {
    const factor = (1 + (standsOut[i] ? own : shared).share) / (1 + machineShare);
    const variance = standsOut[i] ? own.variance + calmest.variance : factor === 1 ? 0 : own.variance;
    return { factor, variance, standsOut: !!standsOut[i] };
  });
}

// src/engine/analyse/stats/warm-up.ts
var SPANS = 16;
var RAMP_UP_SHARE = 0.03;
var MIN_KEPT_BATCHES = 3;
var SLOWER = 1.05;
var [STEEP_FALL, MIN_SETTLED_SHARE] = [1.3, 0.3];
var [STEEP_RISE, MIN_BATCHES_FOR_RISE] = [2, 30];
var RISING_SHARE = 0.8;
var OUTGROWN = 1.5;
function warmUpOf(all, blank, stepMs) {
  const batches = afterRampUp(all);
  const spans = chunks(batches, resolvableSpans(batches, stepMs, SPANS));
  const count = spans.length;
  const own = spans.map((span) => steadyMs(span, stepMs));
  const overBlank = spans.map(
    (span, i) => own[i] / steadyMs(inRounds(blank, span[0]?.round, (span.at(-1)?.round ?? 0) + 1), stepMs)
  );
  const views = overBlank.every(Number.isFinite) ? [own, overBlank] : [own];
  const change = (factorIn) => Math.min(
    ...views.map((costs) => factorIn((from, to, share) => quantile(costs.slice(from, to), share)))
  ) || 1;
  const fewestKept = Math.max(MIN_KEPT_BATCHES, Math.min(MIN_BATCHES_TO_TRIM, batches.length / 2));
  let cut = 0;
  for (let i = 1; i < count && spans.slice(i).flat().length >= fewestKept; i++)
    if (change((level) => level(0, i, 0) / level(i, count, 0.7)) > SLOWER) cut = i;
  const settled = spans.slice(cut).flat();
  const settledShare = total(settled, "ms") / total(all, "ms");
  const half = Math.floor(count / 2);
  const fall = change((level) => level(0, half, 0.5) / level(Math.max(cut, half), count, 0.25));
  const quarter = Math.ceil((count - cut) / 4);
  const endOver = (firstSpans) => settled.length < MIN_BATCHES_FOR_RISE ? 1 : change((level) => level(count - quarter, count, 0.5) / level(cut, cut + firstSpans, 0.5));
  const rise = Math.max(blowUpOf(all, stepMs), keepsRising(own.slice(cut)) ? endOver(1) : 1);
  return {
    settled,
    settledShare,
    fall: count > SPANS / 2 && fall > STEEP_FALL && settledShare < MIN_SETTLED_SHARE ? fall ** 2 : void 0,
    rise: rise > STEEP_RISE ? rise : void 0,
    endMs: quantile(own.slice(-quarter), 0.5),
    growth: Math.max(1, endOver(quarter))
  };
}
function keepsRising(costs) {
  const steps = costs.slice(1).map((cost, i) => cost / costs[i]);
  const whole = costs.at(-1) / costs[0];
  return steps.filter((step) => step > 1).length >= RISING_SHARE * steps.length && Math.max(...steps) ** 2 < whole;
}
var fellBehind = (own, rival) => own.growth > OUTGROWN * rival.growth && own.endMs / own.growth < rival.endMs / rival.growth && own.endMs > rival.endMs;
function afterRampUp(batches) {
  let callsLeft = RAMP_UP_SHARE * total(batches, "calls");
  let start = 0;
  while (callsLeft > 0 && batches.length - start > MIN_KEPT_BATCHES)
    callsLeft -= batches[start++].calls;
  return batches.slice(start);
}

// src/engine/analyse/stats/costs.ts
var FLOOR_SHARE = 0.33;
var MIN_FLOOR_MS = 11e-7;
var LEAST_COST_MS = 1e-8;
var ROUNDING_VARIANCE = 1 / 3;
function overheadOf(blanksMs) {
  if (blanksMs.length === 0) return { ms: 0, spreadMs: 0, floorMs: 0 };
  const ms = Math.min(...blanksMs);
  const spreadMs = Math.max(...blanksMs) - ms;
  return { ms, spreadMs, floorMs: Math.max(MIN_FLOOR_MS, FLOOR_SHARE * ms + spreadMs) };
}
function roundingMsOf(batches, stepMs) {
  const ticks = total(batches, "ms") / stepMs || 0;
  return stepMs * Math.sqrt(Math.min(ROUNDING_VARIANCE * total(batches, "reads"), 1 + ticks)) / total(batches, "calls");
}
function* costsOf(timings, subtract = true) {
  const { measurements, blanks, stepMs, calls, longTurnsFrom = Number.POSITIVE_INFINITY } = timings;
  const split = (batches) => calls ? batches.map((batch) => ({ ...batch, extraMs: 0 })) : splitSlow(batches, stepMs);
  const all = [];
  for (const { path, batches } of measurements) {
    const blank = blanks.find((one) => one.path === path)?.batches ?? [];
    const warmUp2 = warmUpOf(inRounds(batches, 0, longTurnsFrom), blank, stepMs);
    const settled = calls ? batches : warmUp2.settled;
    all.push({ ...warmUp2, settled, steady: split(settled) });
    yield;
  }
  const reference = leastBy(all, ({ steady }) => meanCallMs(steady) || Number.POSITIVE_INFINITY)?.steady;
  if (!reference) return [];
  const steadyCallMs = (batches) => !calls && pairedRatio(batches, reference, stepMs).value * meanCallMs(reference) || meanCallMs(batches);
  const from = Math.min(...all.map(({ settled }) => settled[0]?.round ?? 0));
  const overheads = blanks.map(({ batches }) => {
    const later = inRounds(batches, from, longTurnsFrom);
    const kinds = groupBy(
      later.length < MIN_BATCHES_TO_TRIM ? batches : later,
      ({ round }) => round % BLANK_TURNS
    );
    return overheadOf(subtract ? [...kinds.values()].map((own) => steadyCallMs(split(own))) : []);
  });
  const steadyCosts = all.map(({ steady }) => steadyCallMs(steady));
  const longTurns = measurements.map(
    ({ batches }, i) => inRounds(batches, longTurnsFrom).map((batch) => splitAt(batch, steadyCosts[i]))
  );
  const isFarSlower = farSlowerThan(longTurns.flat());
  const slowTimes = ownSlowTimes(
    all.map(
      ({ steady }, i) => longTurns[i]?.length ? [...steady.filter(isFarSlower), ...longTurns[i]] : steady
    ),
    blanks.flatMap(({ batches }) => split(inRounds(batches, timings.longTurnsFrom ?? from))),
    timings.longTurnsFrom !== void 0
  );
  return all.map(({ steady, ...warmUp2 }, i) => {
    const overhead = overheads[blanks.findIndex(({ path }) => path === measurements[i]?.path)] ?? overheadOf([]);
    const slowTime = slowTimes[i];
    const grossMs = steadyCosts[i] * slowTime.factor;
    const roundingMs = roundingMsOf(steady, stepMs);
    const readMs = Math.max(grossMs - overhead.ms, 2 * roundingMs, LEAST_COST_MS);
    const callMs = Math.max(readMs, overhead.floorMs);
    const scatter = { alone: costOf(steady, stepMs), paired: pairedRatio(steady, reference, stepMs) };
    return {
      ...warmUp2,
      ...scatter,
      grossMs,
      callMs,
      floor: grossMs - overhead.ms < callMs,
      readMs,
      overhead,
      roundingMs,
      slowTime,
      apart: timings.apart
    };
  });
}

// src/engine/analyse/more-time.ts
var UNEVEN_SPIKE_SHARE = 0.2;
var UNSEEN_GARBAGE = 4;
var spikeShareOf = ({ slowTime }) => 1 - 1 / slowTime.factor;
var spikeBiasOf = ({ slowTime }) => slowTime.standsOut ? Math.exp(2 * Math.sqrt(slowTime.variance)) : 1;
function* extensionFor(timings) {
  const costs = yield* costsOf(timings);
  const best = leastBy(costs, ({ callMs }) => callMs);
  const couldCatchUp = (factorFor) => costs.some((rival) => {
    const factor = rival === best ? 1 : factorFor(rival);
    return factor > 1 + MIN_GAP && rival.callMs < (1 + MIN_GAP) * factor * best.callMs;
  });
  if (couldCatchUp((rival) => rival.fall ?? (best.fall && 1 + 2 * MIN_GAP) ?? 1)) return "more-rounds";
  const slowMs = costs.map((cost) => spikeShareOf(cost) * total(cost.settled, "ms"));
  const isUneven = timings.measurements.some(
    ({ spentMs }, i) => slowMs[i] > UNEVEN_SPIKE_SHARE * spentMs
  );
  const garbage = UNSEEN_GARBAGE * (1 + sum(slowMs) / total(best.settled, "ms"));
  if (isUneven && !best.floor && couldCatchUp(() => garbage)) return "long-turns";
  return couldCatchUp((rival) => spikeBiasOf(rival) * spikeBiasOf(best)) ? "more-rounds" : void 0;
}

// src/engine/analyse/first-call.ts
var [CACHED, LEAST_CACHED_MS] = [300, 1];
var [FOUND_DONE, LEAST_FOUND_DONE_MS, SETTLED] = [8, 3, 3];
var AWAITED_MS = 2;
var OVER_STALLS = 2;
function firstCallNote(estimate, recording, advice) {
  const { earlyCalls, findings, awaited, batches, queued } = estimate.measurement;
  const { stepMs, calls, blanks } = recording;
  if (!findings.repeats || !earlyCalls?.firstMs || earlyCalls.laterCalls === 0) return void 0;
  if (queued) return void 0;
  const settledMs = calls ? meanCallMs(batches.slice(1)) : estimate.grossMs;
  const firstMs = earlyCalls.firstMs - stepMs - (awaited ? AWAITED_MS : 0);
  const nextMs = Math.max(earlyCalls.laterMs, stepMs) / earlyCalls.laterCalls;
  const filledCache = firstMs > Math.max(LEAST_CACHED_MS, CACHED * nextMs);
  const isLookUp = findings.repeats === "object" && firstMs > CACHED * settledMs;
  const workedInPlace = (!findings.returned || findings.repeats === "object") && firstMs > Math.max(LEAST_FOUND_DONE_MS, FOUND_DONE * nextMs) && (nextMs < SETTLED * settledMs || isLookUp);
  if (!filledCache && !workedInPlace) return void 0;
  const mayBeStall = blanks.some(
    (blank) => splitSlow(blank.batches, stepMs).some(({ extraMs }) => OVER_STALLS * extraMs > firstMs)
  );
  return mayBeStall ? void 0 : notes.firstCall(earlyCalls.firstMs, settledMs, advice);
}

// src/engine/analyse/interference.ts
var SLOWED = 1.7;
var MOST_EXCUSED = 1.3;
var FEWEST_BATCHES = 4;
function costBefore({ measurement, overhead, floor, settled, rise }, { blanks, stepMs }) {
  const { solo, batches, path } = measurement;
  if (!solo || solo.batches.length < FEWEST_BATCHES || floor || rise) return void 0;
  const blank = blanks.find((one) => one.path === path)?.batches ?? [];
  const costOf2 = (some) => steadyMs(some, stepMs);
  const roundingMs = stepMs / Math.max(...solo.batches.map(({ calls }) => calls));
  const beforeMs = Math.max(costOf2(solo.batches), costOf2(solo.batches.slice(-FEWEST_BATCHES))) + roundingMs;
  const slowdown = costOf2(blank) / costOf2(solo.blank);
  const afterMs = Math.min(costOf2(batches.slice(0, 2 * solo.batches.length)), costOf2(settled));
  const shown = afterMs > SLOWED * beforeMs * Math.min(MOST_EXCUSED, Math.max(1, slowdown || 1));
  return shown ? Math.max(beforeMs - overhead.ms, overhead.floorMs) : void 0;
}
function interferenceNote(estimate, recording, advice) {
  const beforeMs = costBefore(estimate, recording);
  return beforeMs ? notes.interference(beforeMs, estimate.callMs, advice) : void 0;
}

// src/engine/analyse/variations.ts
var LARGE_FACTOR = 4;
var HUGE_FACTOR = 10;
var LEVEL = 1.05;
var BEHIND = 1.2;
var NO_RISE = { extraMs: 0, factor: 1, coldMs: 0 };
function riseOf({ measurement }, change) {
  const probe = measurement.variations?.find((other) => other.change === change);
  return probe ? probe.rise : NO_RISE;
}
function variationNotes({ measurement, callMs }, all, advice) {
  const matters = (change, { extraMs, factor, coldMs }) => {
    const overtakes = (rival) => {
      const theirs = riseOf(rival, change);
      return !!theirs && callMs < LEVEL * rival.callMs && callMs + extraMs > BEHIND * (rival.callMs + theirs.extraMs);
    };
    if (extraMs <= NEGLIGIBLE_MS[change]) return false;
    return extraMs > coldMs ? factor > LARGE_FACTOR || all.some(overtakes) : factor > HUGE_FACTOR;
  };
  return (measurement.variations ?? []).flatMap(
    ({ change, rise }) => rise && matters(change, rise) ? notes.variation(change, callMs, rise.extraMs, advice) : []
  );
}

// src/engine/analyse/notes.ts
var MIN_SAMPLES = 5;
var ADVISED_SAMPLES = 12;
var NOISY_MARGIN = 0.1;
var COARSE_MARGIN = 0.02;
var MAX_ADVISED_MS = 5e3;
var COLD_COPY_FACTOR = 3;
var SLOW_FIRST_CALL_SHARE = 0.1;
var LEAST_ITEM_MS = 2e-7;
function usageNotes(measurement, estimate, all, recording, advice) {
  const { findings, copyMs, bytes, output, queued, drained } = measurement;
  const { spreadCount, disagreement, mutation } = findings;
  const cold = mutation === "copied" && recording.measurements.some((rival) => !rival.error && rival.path !== measurement.path) && copyMs > COLD_COPY_FACTOR * meanCallMs(estimate?.settled ?? measurement.batches);
  return [
    measurement.slowed && !measurement.error && notes.debugger(advice),
    ...measurement.notes ?? [],
    spreadCount && notes.spreadArray(spreadCount),
    ...findings.remarks.map((remark) => notes[remark](advice)),
    disagreement && notes.differentResult(disagreement),
    mutation && notes.mutatesInput(cold ? "cold" : mutation, advice),
    output && notes.output(output, advice),
    queued ? notes.queued(queued) : drained && notes.drained(),
    estimate && (stateNote(estimate, recording, advice) ?? firstCallNote(estimate, recording, advice) ?? interferenceNote(estimate, recording, advice)),
    ...estimate ? variationNotes(estimate, all, advice) : [],
    typeof bytes === "string" && notes.unknownBytes(bytes),
    recording.tabWasHidden && notes.hiddenTab(measurement.awaited)
  ].filter((note2) => !!note2);
}
function stateNote(estimate, recording, advice) {
  const { setup: setup2, findings } = estimate.measurement;
  const state = findings.outsideState;
  if (setup2 && setup2.slowFirstCalls > SLOW_FIRST_CALL_SHARE)
    return notes.sharedSetup(setup2.callsEach, advice);
  if (recording.ranAway) return notes.growingState(advice);
  const lookedUp = state?.sign === "in-place" && estimate.callMs < state.length * LEAST_ITEM_MS;
  return state && !lookedUp && setup2?.callsEach !== 1 ? notes.outsideState(state, advice) : void 0;
}
function mayBuildUp(estimate) {
  const { measurement, rise } = estimate;
  return measurement.findings.mutation === "not-copied" || !!measurement.output || !!rise || spikeShareOf(estimate) > UNEVEN_SPIKE_SHARE;
}
function timingNotes(estimate, all, recording, advice) {
  const { measurement, floor, fall, rise, settled } = estimate;
  const { calls, duration, stepMs, ranAway } = recording;
  if (measurement.queued?.stopped || measurement.findings.mutation === "irreversible")
    return floor ? [notes.tooFewToSee()] : [];
  const mayRunLonger = !ranAway && !all.some(mayBuildUp);
  const toReach = (margin, aim) => {
    const ms = Math.min(MAX_ADVISED_MS, duration * Math.max(2, (margin / aim) ** 2));
    return mayRunLonger && !calls && ms >= 2 * duration ? ms : void 0;
  };
  const found = [];
  if (settled.length < MIN_SAMPLES && !measurement.invisible) {
    const enoughMs = Math.max(2 * duration, ADVISED_SAMPLES * measurement.spentMs / settled.length);
    const isMostlyFirst = calls && 2 * (measurement.batches[0]?.ms ?? 0) >= total(measurement.batches, "ms");
    const few = notes.fewSamples(
      mayRunLonger ? enoughMs : void 0,
      advice,
      calls && calls * ADVISED_SAMPLES
    );
    found.push(isMostlyFirst ? notes.fewFirstCalls() : few);
  }
  const rounding = 2 * estimate.roundingMs / estimate.callMs;
  if (stepMs > FINE_STEP_MS && (floor ? rounding >= 1 : rounding > COARSE_MARGIN))
    found.push(notes.coarseClock(stepMs, toReach(rounding, COARSE_MARGIN), advice));
  if (floor) return [notes.floor(measurement.findings, advice), ...found];
  if (ranAway) return found;
  if (fall) found.push(notes.warmingUp(fall, toReach(2, 1), advice));
  const isOvertaken = all.some((rival) => fellBehind(estimate, rival));
  const longerMs = rise ? void 0 : Math.ceil(5 * duration);
  if (rise || isOvertaken) found.push(notes.rising(rise ?? estimate.growth, isOvertaken, longerMs, advice));
  const [share, bias] = [spikeShareOf(estimate), spikeBiasOf(estimate)];
  if (bias > 1 + MIN_GAP) found.push(notes.rareSpikes(share, bias, longerMs, advice));
  else if (share > UNEVEN_SPIKE_SHARE && all.length === 1) found.push(notes.spikes(share));
  if (recording.apart) {
    const best = leastBy(all, ({ callMs }) => callMs);
    const [gap, luckyGap] = [estimate.grossMs / best.grossMs - 1, luckyGapOf([estimate, best])];
    if (gap > MIN_GAP && gap < luckyGap) found.push(notes.oneWorker(luckyGap, advice));
  }
  const scatter = scatterOf(
    all.length > 1 ? [estimate, all.find((rival) => rival !== estimate)] : [estimate]
  );
  if (found.length === 0 && scatter > NOISY_MARGIN)
    found.push(notes.noisy(toReach(scatter, NOISY_MARGIN), advice));
  return found;
}

// src/engine/analyse/unlike-live.ts
var FACTOR = 4;
var COLD_MS = 0.02;
var [UNOPTIMISED_FACTOR, UNOPTIMISED_MS] = [100, 50];
var [ONE_OFF_FACTOR, ONE_OFF_MS] = [1e3, 1];
function timesDisagree({ calls, totalMs, longestMs, overlapped }, callMs, stepMs) {
  const replayedMs = calls * callMs;
  const slackMs = calls * COLD_MS + 1.5 * stepMs * Math.sqrt(calls);
  if (replayedMs > FACTOR * (totalMs + slackMs)) return true;
  const oneOffMs = Math.min(longestMs, ONE_OFF_FACTOR * callMs + ONE_OFF_MS);
  const unoptimisedMs = Math.min(UNOPTIMISED_MS, UNOPTIMISED_FACTOR * replayedMs);
  return !overlapped && totalMs - oneOffMs > FACTOR * replayedMs + unoptimisedMs + slackMs;
}
function unlikeNote({ live, measurements: [measurement], stepMs }, original) {
  const wasStopped = measurement?.notes?.some(({ code }) => code === "side-effects");
  if (!live || !original || wasStopped) return void 0;
  const { name, nsPerCall } = original;
  if (nsPerCall === null) return notes.unlikeLive(name, { failed: true });
  if (measurement?.unlikeLive) return notes.unlikeLive(name, measurement.unlikeLive);
  const replayedMs = nsPerCall / 1e6;
  return timesDisagree(live, replayedMs, stepMs) ? notes.unlikeLive(name, { liveMs: live.totalMs / live.calls, replayedMs }) : void 0;
}
function checkedAgainstLive(rows, recording) {
  const note2 = unlikeNote(recording, rows[0]);
  if (!note2) return recording.unchecked ? rows.map((row) => ({ ...row, unchecked: true })) : rows;
  return rows.map((row) => ({
    ...row,
    notes: [note2, ...row.notes.filter(({ code }) => code !== "different-result")]
  }));
}

// src/engine/analyse/rows.ts
var NS_PER_MS = 1e6;
var MAX_SAMPLES = 200;
function* analyse(recording, { advice = CONSOLE_ADVICE, keepOverhead } = {}) {
  const measurements = recording.measurements.filter(({ error }) => !error);
  const costs = yield* costsOf({ ...recording, measurements }, !keepOverhead);
  const estimates = costs.map(
    (cost, i) => ({ ...cost, measurement: measurements[i] })
  );
  const ranks = rank(estimates);
  const samples = recording.measurements.map((measurement) => {
    const { name, findings } = measurement;
    const estimate = estimates.find((candidate) => candidate.measurement === measurement);
    const batches = estimate?.settled ?? measurement.batches;
    const common = {
      calls: total(batches, "calls"),
      elapsedMs: measurement.spentMs,
      samples: thinned(batches, MAX_SAMPLES).map((ms) => ms * NS_PER_MS),
      preview: findings.preview,
      ...recording.memory && {
        bytesPerCall: estimate && typeof measurement.bytes === "number" ? measurement.bytes : null
      },
      ...recording.lookAlike !== void 0 && { lookAlike: recording.lookAlike },
      ...measurement.setup && { callsPerSetup: measurement.setup.callsEach },
      notes: usageNotes(measurement, estimate, estimates, recording, advice)
    };
    if (!estimate) return failedSample(name, measurement.error, common);
    const { callMs, floor, grossMs, overhead } = estimate;
    const { gapMs, ...ranked } = ranks[estimates.indexOf(estimate)];
    common.notes.push(...timingNotes(estimate, estimates, recording, advice));
    return {
      row: {
        name,
        nsPerCall: callMs * NS_PER_MS,
        opsPerSec: 1e3 / callMs,
        overheadNs: overhead.ms * NS_PER_MS,
        margin: marginOf(estimate),
        ...ranked,
        gapNs: gapMs * NS_PER_MS,
        ...common
      },
      spikeNs: floor ? 0 : Math.min(spikeShareOf(estimate) * grossMs, callMs - overhead.floorMs) * NS_PER_MS,
      warmUpMs: (1 - estimate.settledShare) * recording.duration || 0,
      ownInput: findings.ownInput,
      measurement
    };
  });
  const judged = checkedAgainstLive(
    samples.map(({ row }) => row),
    recording
  );
  const rows = withDoubts(judged).map((row) => withoutNeedlessNotes(row, estimates.length > 1));
  return samples.map((sample, i) => ({ ...sample, row: rows[i] }));
}
function withoutNeedlessNotes(row, hasRivals) {
  const notes2 = row.notes.flatMap(({ minor, ...note2 }) => {
    const explains = note2.bias ? !note2.harmless : row.verdict === "tied";
    return !minor || explains || !hasRivals && row.verdict !== "unsure" ? note2 : [];
  });
  return { ...row, notes: notes2 };
}
function failedSample(name, error, more) {
  const row = {
    name,
    nsPerCall: null,
    opsPerSec: null,
    overheadNs: null,
    margin: null,
    relative: null,
    relativeMargin: null,
    gapNs: null,
    verdict: "failed",
    calls: 0,
    elapsedMs: 0,
    samples: [],
    preview: "",
    notes: [],
    error,
    ...more
  };
  return { row, spikeNs: 0 };
}

// src/engine/check/args.ts
var MAX_ARGUMENTS2 = 1e4;
function toArgumentList(caller, args) {
  if (!isArray(args)) return args === void 0 ? [] : [args];
  if (args.length > MAX_ARGUMENTS2) {
    throw new RangeError(
      `${caller}: an array is the argument list, so this is ${withCommas(args.length)} arguments, and the limit is ${withCommas(MAX_ARGUMENTS2)}. To pass the array as one argument, wrap it: [[...]].`
    );
  }
  return Array.from(args);
}
function checkArgs(caller, args, { inputs, vary }) {
  const list = toArgumentList(caller, args);
  if (inputs && list.length > 0 && args !== null) {
    throw new TypeError(
      `${caller}: got both arguments and the option "inputs", which replaces them. Pass undefined as the arguments.`
    );
  }
  if (inputs && vary) {
    throw new TypeError(
      `${caller}: got both "inputs" and "vary", which makes its own inputs from the arguments. Leave one out.`
    );
  }
  return list;
}

// src/engine/session/outcome.ts
var CHECKS_PER_TIMEOUT = 8;
var MAX_CHECK_INTERVAL_MS = 1e3;
function* settle(work2, timeoutMs, ifSlow) {
  const progress = { settledCalls: 0, abandoned: false };
  const interval = Math.min(timeoutMs / CHECKS_PER_TIMEOUT, MAX_CHECK_INTERVAL_MS);
  let cancelCheck = () => {
  };
  const stop = () => {
    progress.abandoned = true;
    cancelCheck();
  };
  const outcome = new Promise((resolve3) => {
    const finish = (result) => {
      stop();
      resolve3(result);
    };
    let seenCalls = 0;
    let checkedAt = hostNow();
    let waitedMs = 0;
    const check2 = () => {
      if (progress.abandoned) return;
      const now = hostNow();
      waitedMs = progress.settledCalls === seenCalls ? waitedMs + Math.min(now - checkedAt, 2 * MAX_CHECK_INTERVAL_MS) : 0;
      [seenCalls, checkedAt] = [progress.settledCalls, now];
      if (waitedMs < timeoutMs) cancelCheck = after(interval, check2);
      else finish({ ok: false, error: timeoutError(timeoutMs, ifSlow) });
    };
    cancelCheck = after(interval, check2);
    new Promise((start) => start(work2(progress))).then(
      (value) => finish({ ok: true, value }),
      (error) => finish({ ok: false, error })
    );
  });
  try {
    return yield outcome;
  } finally {
    stop();
  }
}
function timeoutError(timeoutMs, ifSlow) {
  const message = sentences(
    `A call did not settle within the timeout of ${timeoutMs} ms. Make sure that it resolves or calls done.`,
    ifSlow
  );
  return Object.assign(new Error(message), { name: "TimeoutError" });
}
function attempt(work2) {
  try {
    return { ok: true, value: work2() };
  } catch (error) {
    return { ok: false, error };
  }
}
function* tryHook(hook, timeoutMs) {
  const outcome = attempt(hook);
  const pending = outcome.ok && outcome.value;
  return isThenable(pending) ? yield* settle(() => pending, timeoutMs) : outcome;
}
function* callHook(label, hook, timeoutMs) {
  const outcome = yield* tryHook(hook, timeoutMs);
  if (outcome.ok) return outcome.value;
  throw new Error(`${label} failed: ${describeError(outcome.error).message}`, { cause: outcome.error });
}

// src/common/source/effects.ts
var ADDERS = words("push unshift add set append appendChild prepend insertBefore addEventListener");
var REMOVERS = words("pop shift splice delete clear remove removeChild replaceChildren");
var isChangingMethod = (name) => ADDERS.includes(name) || REMOVERS.includes(name);
var isRandom = ({ root, key }) => root === "Math" && key === "random";
function callsOutside(text, methods) {
  return text.effects.filter(
    ({ action, root, key }) => action === "call" && text.isOutside(root) && methods.includes(key)
  );
}
var isPrivate = (text, { start, at: at2 }) => text.between(start, at2).includes("#");
function onlyRemoves(text) {
  const removes = ({ action, root, key, at: at2 }) => {
    if (!text.isOutside(root)) return false;
    if (action === "call")
      return REMOVERS.includes(key) && text.itemsIn(at2).length <= (key === "splice" ? 2 : Number(key !== "replaceChildren"));
    const [operator, value, next] = text.tokens.slice(at2);
    const empty = isOneOf(value, ...key === "length" ? ["0"] : ["''", '""', "``"]) && !isOneOf(next, "+");
    return action === "delete" || isOneOf(operator, "=") && empty && words("length innerHTML textContent").includes(key);
  };
  return text.whole && text.effects.length > 0 && text.effects.every(removes);
}
function returnsCall(text, { start, at: at2 }) {
  const rest = text.tokens.slice(text.after(at2));
  return isOneOf(text.tokens[start - 1], "=>", "return") && rest.every((token) => isOneOf(token, ";", "}"));
}
function outsideSort(text) {
  const [sort] = callsOutside(text, ["sort"]);
  if (!sort) return void 0;
  const [first, second] = text.itemsIn(sort.at);
  const isOutsideName = (at2) => text.tokens[at2]?.kind === "name" && text.isOutside(text.tokens[at2].text) && isOneOf(text.tokens[text.chainEnd(at2)], ")");
  const comparator = !first || text.startsFunction(first) || isOutsideName(first);
  const earlier = ({ action, root, at: at2 }) => action === "call" ? text.after(at2) <= sort.at : at2 < sort.at && root === sort.root;
  return comparator && !second && !text.effects.some(earlier) ? sort : void 0;
}
function onlyTestsPattern(text) {
  return text.effects.length === 1 && callsOutside(text, ["test", "exec"]).length === 1;
}

// src/common/source/unused-work.ts
var isMath = (effect) => effect.root === "Math" && effect.action === "call" && !isRandom(effect);
function discardsLoopWork(text) {
  const { tokens, effects } = text;
  const isEmptyBody = (at2) => isOneOf(tokens[at2], ";") || isOneOf(tokens[at2 + 1], "}");
  const hasLoop = text.placesOf("for", "while").some((at2) => !isEmptyBody(text.after(at2 + 1)));
  const returnsWork = (at2) => !isOneOf(tokens[at2 - 1], ";", "}") || !text.isTopLevel(at2) || tokens.slice(at2).some(({ kind, text: name }) => kind === "name" && text.locals.has(name));
  return text.whole && hasLoop && effects.every(isMath) && !text.has("new", "...", "throw", "await", "yield") && !text.placesOf("return").some(returnsWork);
}

// src/engine/guard/outside-state.ts
var MAX_ITEMS_READ = 200;
function outsideState({ text, results }, all, hooked) {
  const { ranDryWith: later, reusedList, varies } = results;
  if (hooked?.reset) return later ? { sign: "runs-dry", later } : void 0;
  if (text.effects.some(isRandom)) return void 0;
  const sort = outsideSort(text);
  if (sort && !varies && (reusedList || !returnsCall(text, sort))) return { sign: "sorts" };
  if (later) return { sign: "runs-dry", later };
  if (onlyRemoves(text) && (hooked?.setup || results.saysNothing || results.last === true))
    return { sign: "drains" };
  if (reusedList && !varies && makesOneCall(text) && orElse(() => isInOrder(reusedList), false))
    return { sign: "in-place", length: reusedList.length };
  const hasSteadyTwin = () => all.some(
    ({ results: other }) => other.steady && results.values.some((value) => sameResult(value, other.values[0]))
  );
  return results.alternates && (onlyTestsPattern(text) || hasSteadyTwin()) ? { sign: "alternates" } : void 0;
}
function makesOneCall(text) {
  const [call, other] = text.effects;
  const [first, second] = call ? text.itemsIn(call.at) : [];
  const isOutside = !first || text.isOutside(text.tokens[first]?.text);
  return text.native || call?.action === "call" && !other && !second && isOutside;
}
function isInOrder(list) {
  const items = Array.from({ length: Math.min(list.length, MAX_ITEMS_READ) }, (_, i) => itemAt(list, i));
  const field = (key) => items.map((item) => Object.getOwnPropertyDescriptor(item, key)?.value);
  const columns = isObject(items[0]) ? Object.keys(items[0]).map(field) : [items];
  const ordinal = (value) => typeof value === "string" || typeof value === "bigint" || Number.isFinite(value);
  return columns.some((values) => values[0] !== values.at(-1) && values.every(ordinal) && isSorted(values));
}

// src/engine/check/options.ts
var DEFAULT_DURATION_MS = 1e3;
var DEFAULT_TIMEOUT_MS = 1e4;
var isPositive = (value) => typeof value === "number" && value > 0;
var FLAG = ["true or false", (value) => typeof value === "boolean"];
var FUNCTION = ["a function", (value) => typeof value === "function"];
var RULES = {
  duration: ["a positive, finite number of ms", (value) => isPositive(value) && Number.isFinite(value)],
  calls: ["a positive whole number", (value) => isPositive(value) && Number.isSafeInteger(value)],
  inputs: [
    "an array of inputs, with at least one, or a function that makes one",
    (value) => typeof value === "function" || isArray(value) && value.length > 0
  ],
  vary: FLAG,
  copyArgs: FLAG,
  checkResults: FLAG,
  setup: FUNCTION,
  teardown: FUNCTION,
  reset: FUNCTION,
  callback: FLAG,
  timeout: ["a positive number of ms", isPositive],
  memory: FLAG,
  worker: FLAG,
  title: ["a string", (value) => typeof value === "string"],
  quiet: FLAG,
  clock: FUNCTION,
  signal: ["an AbortSignal", (value) => isObject(value) && typeof value.addEventListener === "function"],
  onProgress: FUNCTION
};
function looksLikeOptions(value) {
  return orElse(() => {
    if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return false;
    const keys = Object.keys(value);
    const fits = (key) => Object.hasOwn(RULES, key) && RULES[key][1](Object.getOwnPropertyDescriptor(value, key)?.value);
    return keys.length > 0 && keys.every(fits);
  }, false);
}
function checked(caller, options, rules, hints) {
  if (!isObject(options) || tagOf(options) !== "Object")
    throw new TypeError(`${caller}: the options are ${whatIs(options)}, not an object such as ${hints[0]}`);
  const given = Object.entries(options).filter(([key, value]) => {
    if (!Object.hasOwn(rules, key)) {
      throw new TypeError(
        `${caller}: there is no option ${keyText(key)}. The options are ${Object.keys(rules).join(", ")}. ${hints[1]}`
      );
    }
    const [accepted, accepts] = rules[key];
    if (value !== void 0 && !accepts(value)) {
      throw new TypeError(`${caller}: the option "${key}" is ${whatIs(value)}, but must be ${accepted}.`);
    }
    return value !== void 0;
  });
  return Object.fromEntries(given);
}
function checkOptions(caller, options = {}, duration = DEFAULT_DURATION_MS) {
  return {
    duration,
    timeout: DEFAULT_TIMEOUT_MS,
    copyArgs: true,
    checkResults: true,
    ...checked(caller, options, RULES, [
      "{duration: 500}. Several arguments go in an array: timeFunction(f, [1, 2]).",
      "Arguments for the functions go in an array before them."
    ])
  };
}

// src/engine/guard/wrong-calls.ts
var BIND_ADVICE = "It uses `this`: pass obj.method.bind(obj), or () => obj.method().";
function capacity(text, { callback }) {
  return isVariadic(text) ? Number.POSITIVE_INFINITY : Math.max(text.length, text.parameters.length) - Number(!!callback);
}
function looksSpread(texts, list, settings) {
  const slack = ({ native, parameters, length }) => native ? 3 : Number(parameters.length > length);
  const written = texts.filter(({ native }) => !native);
  const plainlyTakesOne = written.length > 0 && written.every((text) => capacity(text, settings) <= 1);
  return list.every((item) => typeof item === typeof list[0]) && texts.some((text) => text.native || capacity(text, settings) > 0) && texts.every(
    (text) => text.native && plainlyTakesOne ? list.length > Math.max(1, capacity(text, settings)) : list.length > capacity(text, settings) + slack(text)
  );
}
function optionsMisplaced(texts, list, settings, anyFailed) {
  const unused = texts.every((text) => !text.native && capacity(text, settings) < list.length);
  return looksLikeOptions(list.at(-1)) && (unused || anyFailed);
}
function needsMore(text, given, { callback }) {
  const { parameters, length, whole } = text;
  const missing2 = parameters.slice(given);
  return whole && !callback && length > given && text.has(missing2[0]) && !missing2.some((name) => isOptional(text, name));
}
function missingCallback(text, given, settings) {
  const lacksLast = text.parameters.length === given + 1 && needsMore(text, given, settings);
  return lacksLast ? callbackUse(text, text.parameters[given]) : void 0;
}
function reasonToRefuse(text, given, hasReceiver, { settings, advice }) {
  if (!hasReceiver && needsThis(text))
    return `It would be called without its object, so it was not run. ${BIND_ADVICE}`;
  return missingCallback(text, given, settings) === "later" ? `It takes a callback (${text.parameters.at(-1)}) and would get none, so it was not run. ${advice.awaitCallback}` : void 0;
}
function ignoresFunction(text, results, failed2, settings) {
  const [name = ""] = text.parameters;
  const use = callbackUse(text, name);
  if (failed2) return use !== "called" && use !== "later";
  if (text.native || use) return false;
  const isPassedOn = text.placesOf(name).some((at2) => passesOn(text, at2));
  return capacity(text, settings) === 0 || results.saysNothing && !isPassedOn;
}

// src/engine/guard/findings.ts
function findingsOf(all, guard, typical, oneInput) {
  const { settings } = guard.session;
  guard.catchUp(true);
  const texts = all.map(({ text }) => text);
  const working2 = all.filter(({ failure }) => !failure);
  const misplacedOptions = !settings.inputs && optionsMisplaced(texts, typical, settings, working2.length < all.length);
  const spread = !misplacedOptions && looksSpread(texts, typical, settings);
  const given = typical.length;
  const allNeedMore = texts.every((text) => needsMore(text, given, settings));
  const ignoredFunction = oneInput && given === 1 && typeof typical[0] === "function" && all.every(({ text, results, failure }) => ignoresFunction(text, results, !!failure, settings));
  return all.map((own) => {
    const { text, results, plan } = own;
    const failed2 = !!own.failure;
    let mutation = own.isIrreversible ? "irreversible" : plan.mutation ?? unseenMutation(own, guard);
    if (mutation === "restored" && guard.restoresReceiver(plan))
      mutation = own === all[0] ? "restored-this" : "rival-restored-this";
    const returnsArgument = guard.isActive && guard.snapshot.states.has(results.reusedList);
    const judged = !mutation && oneInput && !failed2 && !returnsArgument;
    const callback = missingCallback(text, given, settings);
    const wentWrong = failed2 || Number.isNaN(results.last);
    const remarks = [
      misplacedOptions && "misplacedOptions",
      ignoredFunction && "functionArgument",
      (callback === "forwarded" ? !failed2 && results.last === void 0 : !!callback && failed2) && "missingCallback",
      given === 0 && !callback && needsMore(text, 0, settings) && (allNeedMore || wentWrong) && "missingArguments",
      guard.partlyChecked && "partlyChecked",
      results.lazy && "lazyResult",
      !failed2 && typeof results.last !== "function" && discardsLoopWork(text) && "unusedResult"
    ];
    const cached = results.repeats && !typical.includes(results.sameObject ?? {}) && !usesLocales(text);
    return {
      repeats: cached ? results.sameObject ? "object" : "value" : void 0,
      preview: results.preview,
      gotArguments: given > 0,
      returned: results.varies || results.last !== void 0,
      varies: results.varies,
      mutation,
      spreadCount: spread ? given : void 0,
      remarks: remarks.filter((remark) => remark !== false),
      outsideState: judged ? outsideState(own, working2, guard.hooked) : void 0
    };
  });
}
function unseenMutation({ results }, { isActive, snapshot, lists, sawStrayChange }) {
  if (!isActive) return void 0;
  if (!results.keepsChanging && [...snapshot.states.keys()].some(isIterator) && snapshot.reachableFrom(lists.flat()).some(({ source }) => isIterator(source)))
    return "used-up";
  return sawStrayChange ? "unattributed" : void 0;
}

// src/common/values/digest.ts
var DIGEST_BUDGET = 2e6;
var LIVE_BUDGET = 2e3;
var OBJECT_COST = 20;
var CHARACTER_COST = 0.2;
var SPLITTER = 2 ** 20 + 1;
var bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
function digestOf(result, budget = DIGEST_BUDGET, skipProxies = false) {
  let hash = 1;
  const mix = (word) => {
    hash = Math.imul(hash ^ word, 2654435761) + 1;
    hash ^= hash >>> 15;
  };
  const pending = [[result]];
  let left = budget;
  const read = (value) => {
    if (typeof value === "number") {
      const rounded = value * SPLITTER - (value * SPLITTER - value);
      bits.setFloat64(0, (Number.isInteger(value) || !rounded ? value : rounded) || Number(value !== 0) / 3);
      mix(bits.getInt32(0));
      mix(bits.getInt32(4));
    } else if (isObject(value)) {
      if (left <= 0) return;
      if (skipProxies && hasTraps(value)) {
        left -= OBJECT_COST;
        return;
      }
      const { type, size, keys, values } = comparableOf(value, Math.ceil(left), true);
      mix(~size);
      for (let i = 0; i < type.length; i++) mix(type.charCodeAt(i));
      left -= OBJECT_COST + keys.length + values.length;
      pending.push(keys, values);
    } else {
      const text = typeof value === "function" ? "" : String(value);
      mix(text.length * 2 + Number(typeof value === "string"));
      const length = Math.min(text.length, Math.max(OBJECT_COST, left) / CHARACTER_COST);
      for (let i = 0; i < length; i++) mix(text.charCodeAt(i));
      left -= length * CHARACTER_COST;
    }
  };
  return orElse(() => {
    for (const values of pending) for (let i = 0; i < values.length; i++) read(values[i]);
    return hash;
  }, 0);
}
var liveDigestOf = (result) => digestOf(result, LIVE_BUDGET, true);

// src/common/copies/object-state.ts
var untranslated = (value) => value;
function stateOf(source) {
  const { kind, size, items, properties } = contentsOf(source);
  const prototype = Object.getPrototypeOf(source);
  const extensible = Object.isExtensible(source);
  const Host = kind === "opaque" && /^(URL|URLSearchParams|Headers)$/.test(tagOf(source)) && hostClassOf(source);
  const hostCopy = Host && Host.prototype === prototype ? new Host(source) : void 0;
  return {
    source,
    kind,
    size,
    prototype,
    items: kind === "bytes" ? bytesOf(source).slice() : sliceOf(items),
    // Such a host's own properties are its internals.
    properties: hostCopy ? [] : properties,
    extensible,
    frozen: !extensible && Object.isFrozen(source),
    hostCopy,
    ofHost: false
  };
}
var hasAccessor = ({ properties }) => properties.some(([, descriptor]) => !("value" in descriptor));
function hasChanged(state, translate = untranslated) {
  const { kind, items, properties } = state;
  const target = translate(state.source);
  return orElse(() => {
    if (Object.getPrototypeOf(target) !== state.prototype || Object.isExtensible(target) !== state.extensible)
      return true;
    if (kind === "bytes") return bytesDiffer(bytesOf(target), items);
    const now = contentsOf(target);
    if (now.items.length !== items.length) return true;
    for (let i = 0; i < items.length; i++)
      if (!Object.is(itemAt(now.items, i), translate(itemAt(items, i)))) return true;
    const differs = ([key, { value, writable }], i) => {
      const [nowKey, descriptor] = now.properties[i] ?? [];
      return nowKey !== key || !Object.is(descriptor?.value, translate(value)) || descriptor?.writable !== writable;
    };
    return !state.hostCopy && (now.properties.length !== properties.length || properties.some(differs));
  }, true);
}
function bytesDiffer(live, kept) {
  for (let i = 0; i < kept.length; i++) if (live[i] !== kept[i]) return true;
  return live.length !== kept.length;
}
function fillCollection(target, { kind, items }, translate = untranslated) {
  if (kind === "set") for (const item of items) Set.prototype.add.call(target, translate(item));
  for (let i = 0; kind === "map" && i < items.length; i += 2)
    Map.prototype.set.call(target, translate(items[i]), translate(items[i + 1]));
}
function restore(state) {
  const { source, kind, items, properties } = state;
  Reflect.setPrototypeOf(source, state.prototype);
  if (kind === "bytes") bytesOf(source).set(items);
  if (kind === "date") source.setTime(items[0]);
  if (kind === "map" || kind === "set") (kind === "map" ? Map : Set).prototype.clear.call(source);
  fillCollection(source, state);
  if (kind === "array") restoreElements(source, items);
  if (state.hostCopy) return false;
  const keys = contentsOf(source).properties.map(([key]) => key);
  let inOrder2 = 0;
  while (inOrder2 < keys.length && keys[inOrder2] === properties[inOrder2]?.[0]) inOrder2++;
  for (const key of keys.slice(inOrder2).reverse()) Reflect.deleteProperty(source, key);
  for (const [key, descriptor] of properties) {
    const now = Object.getOwnPropertyDescriptor(source, key);
    if (!now?.writable || !descriptor.writable) Reflect.defineProperty(source, key, descriptor);
    else if (!Object.is(now.value, descriptor.value)) Reflect.set(source, key, descriptor.value);
  }
  return inOrder2 < Math.max(keys.length, properties.length);
}
function restoreElements(array, items) {
  for (let i = 0; i < items.length; i++) {
    if (!Object.hasOwn(items, i)) Reflect.deleteProperty(array, i);
    else if (i >= array.length || !Object.is(itemAt(array, i), itemAt(items, i)))
      Reflect.set(array, i, itemAt(items, i));
  }
  Reflect.set(array, "length", items.length);
}

// src/common/copies/object-copy.ts
var { Buffer: Buffer2 } = globalThis;
var MAX_PARSED_KEYS = 127;
function isOrdinary({ kind, prototype, properties }) {
  return kind === "object" && properties.every(
    ([key, { writable, enumerable, configurable }]) => writable && enumerable && configurable && !(prototype && key in prototype)
  );
}
function layoutJson({
  prototype,
  properties
}) {
  const hasSymbols = properties.some(([key]) => typeof key === "symbol");
  if (prototype !== Object.prototype || hasSymbols || properties.length > MAX_PARSED_KEYS) return void 0;
  const standIn = (value) => typeof value !== "number" ? "null" : Object.is(value, value << 1 >> 1) ? "0" : "0.5";
  return `{${properties.map(([key, { value }]) => `${JSON.stringify(key)}:${standIn(value)}`)}}`;
}
function emptyRecord({
  prototype,
  properties
}) {
  return prototype === Object.prototype ? Object.fromEntries(properties.map(([key]) => [key, void 0])) : Object.create(prototype);
}
function startCopy(state) {
  const { kind, prototype } = state;
  if (kind === "object") return Object.create(prototype);
  const copy = startBuiltIn(state);
  return Object.getPrototypeOf(copy) === prototype ? copy : Object.setPrototypeOf(copy, prototype);
}
function startBuiltIn(state) {
  const { source, kind, items, hostCopy } = state;
  if (hostCopy) return new hostCopy.constructor(hostCopy);
  if (kind === "map") return /* @__PURE__ */ new Map();
  if (kind === "set") return /* @__PURE__ */ new Set();
  if (kind === "date") return new Date(items[0]);
  if (kind === "regexp") return new RegExp(source);
  if (kind === "bytes") return copyBytes(state);
  const array = items.slice();
  if (kind === "array" && array.push(0)) array.pop();
  return array;
}
function copyBytes({ source, items, prototype }) {
  const { resizable, maxByteLength } = source;
  const buffer2 = Reflect.construct(ArrayBuffer, [
    items.length,
    resizable ? { maxByteLength } : void 0
  ]);
  new Uint8Array(buffer2).set(items);
  if (!ArrayBuffer.isView(source)) return buffer2;
  if (Buffer2 && prototype === Buffer2.prototype) return Buffer2.from(buffer2);
  return viewLike(source, buffer2);
}
function viewLike(view, buffer2) {
  return Reflect.construct(globalThis[tagOf(view)], [buffer2]);
}
function finishCopy(copy, state, ordinary, translate) {
  fillCollection(copy, state, translate);
  for (const [key, descriptor] of state.properties) {
    if (ordinary) copy[key] = translate(descriptor.value);
    else Reflect.defineProperty(copy, key, { ...descriptor, value: translate(descriptor.value) });
  }
  if (state.frozen) Object.freeze(copy);
  else if (!state.extensible) Object.preventExtensions(copy);
}

// src/common/host/fast-path.ts
var [MIN_READINGS, SURE_LEAD, NO_LEAD] = [2, 24, 0.5];
var READING_MS = 0.3;
var MIN_TICKS2 = 3;
var MAX_CALLS = 1e4;
var sink = {};
function msPerCall(operation) {
  const start = hostNow();
  let [now, ticks, calls, longestMs] = [start, 0, 0, 0];
  for (; calls < MAX_CALLS && (ticks < MIN_TICKS2 || now - start - longestMs < READING_MS); calls++) {
    sink.result = operation();
    const next = hostNow();
    if (next > now) ticks++;
    longestMs = Math.max(longestMs, next - now);
    now = next;
  }
  return ticks < MIN_TICKS2 ? Number.NaN : (now - start - longestMs) / calls;
}
function isFarQuicker(quick, slow) {
  let [quickMs, slowMs] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let reading = 1; ; reading++) {
    slowMs = Math.min(slowMs, msPerCall(slow));
    quickMs = Math.min(quickMs, msPerCall(quick));
    const lead = slowMs / quickMs;
    if (Number.isNaN(lead)) return false;
    if (reading >= MIN_READINGS && lead >= SURE_LEAD / reading) return true;
    if (reading >= MIN_READINGS && lead < NO_LEAD * reading) return false;
  }
}

// src/common/copies/storage.ts
var MAX_PROBED = 8;
var MIN_PROBED_KEYS = 13;
var LISTED_KEYS = 1e3;
function probingFirst(probe) {
  const found = [];
  return (value) => {
    if (found.length < MAX_PROBED) found.push(probe(value));
    return found.at(-1);
  };
}
function hashTableTest() {
  const probe = probingFirst(isHashTable);
  return (record, keyCount) => keyCount >= MIN_PROBED_KEYS && probe(record);
}
function isHashTable(record) {
  const { length } = Object.keys(record);
  if (length > LISTED_KEYS) return true;
  const reference = Object.fromEntries(Array.from({ length }, (_, i) => [`timer-js ${i}`, 0]));
  const listing = (object) => () => new Array(Math.ceil(LISTED_KEYS / (length || 1))).fill(object).map(Object.keys);
  return isFarQuicker(listing(reference), listing(record));
}
function emptyHashTable({ prototype }) {
  const table = Object.assign(Object.create(prototype), { first: 0, last: 0 });
  delete table.first;
  delete table.last;
  return table;
}

// src/common/copies/copier.ts
var MAX_NARROWED_BYTES = 8e6;
var MAX_SEARCHED_ITEMS = 2e5;
var Copier = class _Copier {
  constructor(recipes) {
    this.recipes = recipes;
    this.indexOf = new Map(recipes.map(({ state }, i) => [state.source, i]));
    this.layouts = `[${recipes.map(({ layout }) => layout ?? 0)}]`;
    this.bytes = sum(recipes.map(({ state }) => ownBytes(state.source, state)));
  }
  recipes;
  /** Roughly what one copy weighs. */
  bytes;
  indexOf;
  layouts;
  narrowed = /* @__PURE__ */ new Map();
  narrowedBytes = 0;
  /**
   * `states` must include every ancestor of each. With `timed`, copies get the same hidden class and storage as their
   * originals, which is slower to set up.
   */
  static of(states, timed = true) {
    const all = [...states];
    const sources = new Set(all.map(({ source }) => source));
    const testStorage = hashTableTest();
    let searched = 0;
    const wholeOf = (state) => {
      const { kind, size, source } = state;
      if (!timed || kind !== "array" || size <= MAX_ARRAY_WITH_KEYS || searched + size > MAX_SEARCHED_ITEMS)
        return state;
      searched += size;
      return { ...state, properties: propertiesOf(source, namedKeysOf(source)) };
    };
    const recipeFor = (state) => {
      const ordinary = isOrdinary(state);
      const isHashTable2 = timed && state.kind === "object" && testStorage(state.source, state.size);
      const layout = timed && ordinary && !isHashTable2 ? layoutJson(state) : void 0;
      const start = isHashTable2 ? emptyHashTable : timed && ordinary ? emptyRecord : startCopy;
      const children = [...objectsIn(state)].filter((child) => sources.has(child));
      const slots = children.length > 0 ? slotsOf(state).filter((i) => sources.has(state.items[i])) : [];
      return { state, whole: wholeOf(state), ordinary, layout, start, slots, children };
    };
    return new _Copier(all.map(recipeFor));
  }
  get size() {
    return this.recipes.length;
  }
  /** A copier for what `values` reach. Lists that have the same objects to copy share one. */
  narrowedTo(values) {
    const key = String(values.map((value) => this.indexOf.get(value)));
    let copier = this.narrowed.get(key);
    if (copier) return copier;
    const recipesOf = (objects) => objects.flatMap((object) => this.recipes[this.indexOf.get(object) ?? -1] ?? []);
    copier = new _Copier([...closure(recipesOf(values), ({ children }) => recipesOf(children))]);
    this.narrowedBytes += copier.bytes;
    if (this.narrowedBytes < MAX_NARROWED_BYTES) this.narrowed.set(key, copier);
    return copier;
  }
  /**
   * Makes one set of copies, and returns the map from originals to them. `others` supplies copies of objects that this
   * copier does not cover.
   */
  copy(others) {
    const copies = JSON.parse(this.layouts);
    for (const [i, { state, start }] of this.recipes.entries()) copies[i] ||= start(state);
    const translate = (value) => isObject(value) ? copies[this.indexOf.get(value) ?? -1] ?? others?.(value) ?? value : value;
    this.recipes.forEach(({ state, whole, ordinary, slots }, i) => {
      const copy = copies[i];
      for (const slot of others ? slotsOf(state) : slots) copy[slot] = translate(state.items[slot]);
      finishCopy(copy, whole, ordinary, translate);
    });
    return translate;
  }
  /** The objects whose copies have changed. */
  changesIn(copy) {
    return this.recipes.map(({ state }) => state).filter((state) => hasChanged(state, copy));
  }
};
function slotsOf({ kind, items }) {
  const slots = [];
  for (let i = 0; kind === "array" && i < items.length; i++) if (isObject(itemAt(items, i))) slots.push(i);
  return slots;
}
function copyOf(values, snapshot, timed = true) {
  return values.map(Copier.of(snapshot.copyable.values(), timed).copy());
}
function asTheyWere(values, snapshot) {
  const changed = snapshot.withHolders(snapshot.changes());
  return changed.size > 0 ? values.map(Copier.of(changed).copy()) : values;
}

// src/common/copies/bulk-snapshot.ts
var MAX_SLOTS = 8e6;
var SLOTS_PER_STATE = 60;
var MAX_FLAT_SIZE = 64;
var PAGE_SLOTS = 8192;
var SHAPES_KEPT = 8;
var BulkSnapshot = class {
  /** Unset if there was too much to read. */
  complete = true;
  /** Flat runs of: an object, the state of the first object that had its shape, and its values. */
  pages = [[]];
  inFull = [];
  shapes = [];
  slots = 0;
  /** Reads all that the `containers` reach, other than what is `keptElsewhere`. */
  constructor(containers, keptElsewhere) {
    const seen = new Set(keptElsewhere);
    const pending = [];
    for (const container of containers) {
      for (const root of objectsIn(container)) {
        for (let source = root; source && this.complete; source = pending.pop()) {
          const waiting = pending.length;
          const isFlat = seen.has(source) || orElse(() => this.keep(source, pending), true);
          if (!isFlat || source !== root && pending.length > waiting) seen.add(source);
          this.complete = this.slots < MAX_SLOTS;
        }
      }
    }
  }
  /** The earlier states of the objects that have changed. */
  changes() {
    const suspects = [...this.inFull];
    for (const page of this.pages) {
      for (let at2 = 0; at2 < page.length; at2 += 2 + page[at2 + 1].size) {
        const source = page[at2];
        const shape = page[at2 + 1];
        const start = at2 + 2;
        if (looksUnchanged(source, shape, page, start)) continue;
        const items = page.slice(start, start + shape.items.length);
        const properties = shape.properties.map(([key, flags], i) => [
          key,
          { ...flags, value: page[start + i] }
        ]);
        suspects.push({ ...shape, source, items, properties });
      }
    }
    return suspects.filter((state) => hasChanged(state));
  }
  /** Adds the objects that it holds to `pending`. Returns whether it could be kept flat. */
  keep(source, pending) {
    for (const shape of this.shapes) {
      const values = valuesLike(shape, source);
      if (values) return this.keepFlat(source, shape, values, pending);
    }
    const state = stateOf(source);
    const { kind, size, items, properties } = state;
    const isPlain = kind === "object" ? !hasAccessor(state) : kind === "array" && properties.length === 0;
    if (isPlain && size <= MAX_FLAT_SIZE) {
      if (this.shapes.unshift(state) > SHAPES_KEPT) this.shapes.pop();
      return this.keepFlat(source, state, [...items, ...properties.map(([, { value }]) => value)], pending);
    }
    this.slots += SLOTS_PER_STATE + (kind === "bytes" ? 0 : items.length) + properties.length;
    this.inFull.push(state);
    if (kind !== "opaque") for (const child of objectsIn(state)) pending.push(child);
    return false;
  }
  keepFlat(source, shape, values, pending) {
    if (this.pages.at(-1).length > PAGE_SLOTS)
      this.pages.push(this.pages.pop().slice(), []);
    this.pages.at(-1)?.push(source, shape, ...values);
    this.slots += 2 + values.length;
    for (const value of values) if (isObject(value)) pending.push(value);
    return true;
  }
};
function valuesLike(shape, source) {
  const { kind, size, prototype, extensible, properties } = shape;
  if (Object.getPrototypeOf(source) !== prototype || Object.isExtensible(source) !== extensible)
    return void 0;
  const keys = Reflect.ownKeys(source);
  if (kind === "array")
    return source.length === size && keys.length === size + 1 ? Array.prototype.slice.call(source) : void 0;
  if (keys.length !== size) return void 0;
  const values = [];
  for (const [key, { writable, enumerable }] of properties) {
    const property = keys[values.length] === key && Object.getOwnPropertyDescriptor(source, key);
    if (!property || property.writable !== writable || property.enumerable !== enumerable) return void 0;
    values.push(property.value);
  }
  return values;
}
function looksUnchanged(source, shape, page, start) {
  const { kind, size, properties } = shape;
  let count = 0;
  try {
    if (kind === "array") {
      while (count < size && Object.is(itemAt(source, count), page[start + count])) count++;
      if (source.length !== size) return false;
    } else
      for (const key in source)
        if (key !== properties[count]?.[0] || !Object.is(source[key], page[start + count++])) return false;
    return count === size && Object.isExtensible(source) === shape.extensible;
  } catch {
    return false;
  }
}

// src/common/copies/snapshot.ts
var MAX_BEHIND_HOST_OBJECTS = 500;
var CONTAINER_SHARE = 0.5;
var Snapshot = class {
  /** By object, in the order in which they were found. */
  states = /* @__PURE__ */ new Map();
  /** Those that can be copied: they are not, and are not held by, a host object or an object with accessors. */
  copyable;
  /** Objects past the limit. */
  bulk;
  constructor(values, { limit = Number.POSITIVE_INFINITY, watchBulk, admits } = {}) {
    const found = /* @__PURE__ */ new Set();
    const read = (source) => {
      const state = orElse(() => admits?.(source) === false ? void 0 : stateOf(source), void 0);
      if (state) this.states.set(source, state);
      return state;
    };
    const crowded = [];
    const follow = (contents) => {
      const room = Math.min(limit, found.size + limit * CONTAINER_SHARE);
      for (const child of objectsIn(contents)) {
        if (found.size >= room && !found.has(child)) return void crowded.push(contents);
        found.add(child);
      }
    };
    follow({ kind: "array", size: values.length, items: values, properties: [] });
    const ofHost = [];
    for (const source of found) {
      const state = read(source);
      if (state && belongsToHost(state)) ofHost.push(state);
      else if (state) follow(state);
    }
    const all = [...this.states.values()];
    const aliased = aliasedBytes(all);
    const uncopyable = this.withContents(all.filter((state) => !canCopy(state) || aliased.has(state)));
    this.copyable = new Map([...this.states].filter(([, state]) => !uncopyable.has(state)));
    if (watchBulk && crowded.length > 0) this.bulk = new BulkSnapshot(crowded, found);
    const watchLimit = found.size + MAX_BEHIND_HOST_OBJECTS;
    for (const state of ofHost) {
      state.ofHost = true;
      for (const child of objectsIn(state)) {
        const inner = found.size < watchLimit && !found.has(child) && found.add(child) && read(child);
        if (inner) ofHost.push(inner);
      }
    }
  }
  /** The earlier states of the objects that have changed. */
  changes() {
    return [...this.states.values()].filter((state) => hasChanged(state)).concat(this.bulk?.changes() ?? []);
  }
  /** The given objects, and all that they hold. */
  withContents(start) {
    return closure(start, (state) => this.childrenOf(state));
  }
  /** The states of those of the values that are objects, and of all that they hold. */
  reachableFrom(values) {
    return [...this.withContents(values.flatMap((value) => this.states.get(value) ?? []))];
  }
  /** The given objects and all their ancestors. To pass a copy of `state.list`, `state` must be copied too. */
  withHolders(start) {
    const holders = /* @__PURE__ */ new Map();
    for (const state of start.length > 0 ? this.copyable.values() : [])
      for (const child of this.childrenOf(state))
        if (!holders.get(child)?.push(state)) holders.set(child, [state]);
    const copyable = start.filter(({ source }) => this.copyable.has(source));
    return closure(copyable, (state) => holders.get(state) ?? []);
  }
  childrenOf(state) {
    const children = [];
    for (const child of objectsIn(state))
      if (this.states.has(child)) children.push(this.states.get(child));
    return children;
  }
};
function belongsToHost({ source, kind, hostCopy }) {
  return kind === "node" || kind === "opaque" && !hostCopy && (!!hostClassOf(source) || tagOf(source) === "Object");
}
function canCopy(state) {
  const { source, kind, hostCopy } = state;
  if (kind === "opaque" || kind === "node") return !!hostCopy;
  if (kind === "bytes") return tagOf(bytesOf(source).buffer) === "ArrayBuffer";
  return !hasAccessor(state);
}
function aliasedBytes(parts) {
  const aliased = /* @__PURE__ */ new Set();
  const furthest = /* @__PURE__ */ new Map();
  const views = parts.filter(({ kind }) => kind === "bytes").map((state) => ({ state, view: bytesOf(state.source) })).sort((a, b) => a.view.byteOffset - b.view.byteOffset);
  for (const { state, view } of views) {
    const before = furthest.get(view.buffer);
    const end = view.byteOffset + view.length;
    if (before && view.byteOffset < before.end) aliased.add(state).add(before.state);
    if (!before || end > before.end) furthest.set(view.buffer, { state, end });
  }
  return aliased;
}

// src/engine/guard/irreversible.ts
var HAS_CONTENT = /^<[^>]*>(?!<\/|$)/;
var wasEmptied = ({ source, items }) => HAS_CONTENT.test(items[0]) && !HAS_CONTENT.test(markupOf(source));
function markupLengthIn({ states }) {
  return sum([...states.values()].map(({ kind, source }) => kind === "node" ? markupOf(source).length : 0));
}
function changesHiddenState(owner, key) {
  const method = propertyOf(owner, key)?.value;
  const isOpaque = kindOf(owner) === "opaque";
  if (typeof method !== "function" || isOpaque && stateOf(owner).hostCopy) return false;
  const text = outlineOf(method);
  const isChange = (effect) => effect.action !== "call" || isChangingMethod(effect.key);
  if (text.native) return isChangingMethod(key) && isOpaque;
  if (text.effects.some((effect) => isPrivate(text, effect) && isChange(effect))) return true;
  const usesPrivate2 = text.tokens.some((token) => token.text[0] === "#");
  return isChangingMethod(key) && (usesPrivate2 || Object.hasOwn(owner, key));
}
function hiddenStateChangedBy(text, args, receiver) {
  return text.effects.flatMap(({ action, root = "", key, start, at: at2 }) => {
    const path = text.between(start, at2).split(".").slice(1, -1);
    const follow = (owner2, name) => isObject(owner2) && propertyOf(owner2, name)?.value;
    const owner = orElse(
      () => path.reduce(follow, root === "this" ? receiver : args[text.parameters.indexOf(root)]),
      void 0
    );
    return action === "call" && key && isObject(owner) && orElse(() => changesHiddenState(owner, key), false) ? owner : [];
  });
}

// src/engine/guard/guard.ts
var MAX_COPYABLE_OBJECTS = 3e4;
var MAX_TESTED_FOR_PROXY = 500;
var isHostService = (source) => kindOf(source) === "opaque" && (source === globalThis || /^(console|process|Object)$/.test(tagOf(source)));
var Guard = class {
  constructor(lists, session, hooked, receivers = []) {
    this.lists = lists;
    this.session = session;
    this.hooked = hooked;
    this.receivers = receivers;
    this.isActive = [...lists, receivers].some((list) => list.some(isObject));
  }
  lists;
  session;
  hooked;
  receivers;
  /** Whether there is anything to guard. Arguments that `reset` changes are its own to restore. */
  isActive;
  /** Whether a change was found that no check could pin on a function. */
  sawStrayChange = false;
  /** Whether an argument was too large to check in whole. */
  partlyChecked = false;
  /** Once a function is known to change the arguments for good, further changes are no news. */
  expectsChanges = false;
  taken;
  copiers = /* @__PURE__ */ new WeakMap();
  get hasHooks() {
    return Object.values(this.hooked).includes(true);
  }
  /** The state in which the arguments should be left. */
  get snapshot() {
    const { receivers, lists } = this;
    this.taken ??= new Snapshot([...lists.flat(), ...receivers], {
      limit: MAX_COPYABLE_OBJECTS,
      watchBulk: true,
      admits: (source) => receivers.length === 0 || !isHostService(source) || lists.some((list) => list.includes(source))
    });
    this.partlyChecked ||= this.taken.bulk?.complete === false;
    return this.taken;
  }
  /** Takes the arguments as they now are for that state. */
  acceptChanges() {
    this.taken = void 0;
    this.copiers = /* @__PURE__ */ new WeakMap();
  }
  /**
   * The objects that may be replaced by copies. The engine would hold the copy of an instance or a Proxy in another way
   * than the original, so those stay, with all that they hold. So does a huge argument.
   */
  plainData() {
    const { snapshot } = this;
    const all = snapshot.bulk ? [] : [...snapshot.copyable.values()];
    const isSpecial = ({ kind, source }, i) => i < MAX_TESTED_FOR_PROXY && hasTraps(source) || kind === "object" && !isRecord(source) || this.receivers.includes(source);
    const special = snapshot.withContents(all.filter(isSpecial));
    return new Set(all.filter((state) => !special.has(state)));
  }
  /** Whether the plan restores a receiver, or something that one holds. */
  restoresReceiver({ restored }) {
    return this.snapshot.reachableFrom(this.receivers).some(({ source }) => restored.has(source));
  }
  provide(plan) {
    const { lists, copiers } = this;
    if (plan.copied.size === 0) return { lists };
    if (!copiers.has(plan)) {
      const known2 = [...plan.copied].flatMap((source) => this.snapshot.copyable.get(source) ?? []);
      copiers.set(
        plan,
        Copier.of(known2.length < plan.copied.size ? this.plainData() : this.snapshot.withHolders(known2))
      );
    }
    const copier = copiers.get(plan);
    return { lists, copierFor: (list) => lists.length > 1 ? copier.narrowedTo(list) : copier };
  }
  /** Deals with changes since the last check. If only the functions can have made them, they are undone. */
  catchUp(madeUncheckedCalls) {
    const { hasHooks, session } = this;
    const changes = (madeUncheckedCalls || hasHooks || session.wentAsync) && this.taken?.changes();
    if (!changes || changes.length === 0) return;
    this.sawStrayChange ||= !hasHooks && !this.expectsChanges;
    const mayUndo = !hasHooks && session.settings.copyArgs && !session.wentAsync;
    if (!mayUndo || changes.map(undo).includes("stuck")) this.acceptChanges();
  }
  /** Undoes what the last call did to the objects that the plan restores. */
  restoreFor({ restored }) {
    const { snapshot } = this;
    const states = [...restored].flatMap((source) => snapshot.states.get(source) ?? []);
    (states.length < restored.size ? snapshot.changes() : states).forEach(undo);
  }
  /** Makes sure that the snapshot is up to date, so that `check` finds only what the next calls do. */
  startCheck() {
    this.catchUp(true);
    this.taken = this.snapshot;
  }
  /** Checks the calls since `startCheck`, and returns the plan for the next. Other code may have run if they were `awaited`. */
  check(plan, awaited) {
    const changes = this.snapshot.changes();
    const own = changes.filter(({ source }) => !awaited || plan.restored.has(source));
    const revised = this.revise(plan, own);
    return own.length < changes.length ? this.leave(revised, "unattributed") : revised;
  }
  /** Undoes a function's `changes`, and adds those objects to its plan. */
  revise(plan, changes, mayCopy = true) {
    if (changes.length === 0) return plan;
    if (!this.session.settings.copyArgs) return this.leave(plan, "not-copied");
    const isNews = changes.some(({ source }) => !plan.restored.has(source));
    const plain2 = isNews && mayCopy ? this.plainData() : /* @__PURE__ */ new Set();
    const [copied, restored] = [new Set(plan.copied), new Set(plan.restored)];
    let left;
    for (const state of changes) {
      const { source, kind, ofHost } = state;
      const outcome = undo(state);
      const getsCopied = plain2.has(state) && !plan.copied.has(source);
      if (getsCopied) copied.add(source);
      else if (!ofHost) restored.add(source);
      if (kind === "node" && !wasEmptied(state)) left ??= "overwrites";
      else if (outcome === "stuck" || outcome === "reshaped" && !getsCopied) left = "irreversible";
    }
    this.sawStrayChange = false;
    const isProtected = !plan.mutation || plan.mutation === "copied";
    const mutation = isProtected ? restored.size > 0 ? "restored" : "copied" : plan.mutation;
    const revised = isNews ? { copied, restored, mutation } : plan;
    return left ? this.leave(revised, left) : revised;
  }
  /** Gives up on changes that can't or must not be undone. */
  leave(plan, mutation) {
    const isKnown = plan.mutation === "irreversible" || mutation === "unattributed" && this.expectsChanges;
    this.expectsChanges = true;
    this.acceptChanges();
    return isKnown ? plan : { ...plan, mutation: this.session.settings.copyArgs ? mutation : "not-copied" };
  }
};
function undo(state) {
  if (!hasChanged(state)) return "undone";
  const reshaped = !state.ofHost && orElse(() => restore(state), false);
  return hasChanged(state) ? "stuck" : reshaped ? "reshaped" : "undone";
}

// src/engine/guard/plan.ts
var AS_GIVEN = { copied: /* @__PURE__ */ new Set(), restored: /* @__PURE__ */ new Set() };
var protectsArguments = ({ copied, restored }) => copied.size + restored.size > 0;

// src/engine/guard/first-call.ts
var statesNow = (states) => states.flatMap(({ source }) => orElse(() => [stateOf(source)], []));
function* inspectFirstCall(guard, call, reset) {
  const { lists } = guard;
  if (!guard.isActive) {
    yield* call(lists);
    return AS_GIVEN;
  }
  guard.catchUp(false);
  if (guard.hooked.reset) return yield* inspectBesideReset(guard, call, reset);
  const { snapshot } = guard;
  const buffers = [...snapshot.copyable.values()].filter(
    ({ kind, hostCopy }) => kind === "bytes" || hostCopy
  );
  const wanted = /* @__PURE__ */ new Set([...guard.plainData(), ...snapshot.withHolders(buffers)]);
  let copier = Copier.of(guard.session.settings.copyArgs ? wanted : []);
  const callOn = (copy2) => call(copier.size > 0 ? lists.map((list) => list.map(copy2)) : lists);
  const copy = copier.copy();
  let end = yield* callOn(copy);
  const inCopies = copier.changesIn(copy);
  const needsOriginals = !!end.failure && copier.size > 0 && inCopies.length + snapshot.changes().length === 0;
  if (needsOriginals) {
    copier = Copier.of([]);
    end = yield* callOn(untranslated);
  }
  const seen = snapshot.changes();
  const othersRan = guard.session.settings.copyArgs && (end.awaited || guard.session.wentAsync && lists.length > 1);
  const lent = seen.filter(({ source }) => needsOriginals || copy(source) === source);
  const inOriginals = othersRan ? yield* repeated(lent, () => callOn(copier.copy())) : seen;
  const copied = new Set(
    inCopies.filter((state) => isBeyondUndoing(state, copy)).map(({ source }) => source)
  );
  const others = inCopies.filter(({ source }) => !copied.has(source));
  const start = copied.size > 0 ? { ...AS_GIVEN, copied, mutation: "copied" } : AS_GIVEN;
  const plan = guard.revise(start, [...others, ...inOriginals], !needsOriginals);
  return inOriginals.length < seen.length ? guard.leave(plan, "unattributed") : plan;
}
function isBeyondUndoing({ source, kind, items, hostCopy }, copy) {
  const hasItsSize = () => bytesOf(copy(source)).length === items.length;
  return !!hostCopy || kind === "bytes" && !orElse(hasItsSize, false);
}
function* repeated(changes, callAgain) {
  if (changes.length === 0 || changes.some(({ ofHost }) => ofHost))
    return changes.filter(({ ofHost }) => ofHost);
  const asFound = statesNow(changes);
  changes.forEach(undo);
  yield* callAgain();
  const own = changes.filter((state) => hasChanged(state));
  const sources = new Set(own.map(({ source }) => source));
  asFound.filter(({ source }) => !sources.has(source)).forEach(undo);
  return own;
}
function* inspectBesideReset(guard, call, reset) {
  const { snapshot } = guard;
  yield* reset();
  let resetChanges = snapshot.changes().length > 0;
  yield* call(guard.lists);
  const changes = resetChanges ? [] : snapshot.changes();
  if (changes.length > 0) {
    const asLeft = statesNow(changes);
    yield* reset();
    resetChanges = asLeft.some((state) => hasChanged(state)) || snapshot.changes().length !== changes.length;
  }
  if (!resetChanges) return guard.revise(AS_GIVEN, changes);
  guard.isActive = false;
  guard.acceptChanges();
  return AS_GIVEN;
}

// src/common/values/weight.ts
var LARGE_BYTES = 1e5;
var SAMPLED = 32;
var wide = /* @__PURE__ */ new WeakMap();
function sampleContents(source) {
  const contents = wide.get(source) ?? contentsOf(source, SAMPLED);
  if (contents.kind === "object" && contents.size * BYTES_PER_OBJECT > LARGE_BYTES)
    wide.set(source, contents);
  return contents;
}

// src/common/values/live-text.ts
var [START, MIDDLE, END] = ["", "", ""];
var BOTH = /* @__PURE__ */ RegExp(`${START}(.*?)${MIDDLE}(.*?)${END}`, "g");
var twoVersions = (forConsole, forReports) => START + oneLine(forConsole) + MIDDLE + oneLine(forReports) + END;
function typeAndSize(value) {
  if (value === void 0 || value === null) return String(value);
  if (typeof value === "string") return `a string of ${counted(value.length, "character")}`;
  if (!isObject(value)) return `a ${typeof value}`;
  if (hasTraps(value)) return "a Proxy";
  const [kind, tag] = [kindOf(value), tagOf(value)];
  const size = orElse(() => sampleContents(value).size, 0);
  if (kind === "object") return `an object with ${counted(size, "key")}`;
  const type = `${/^[AEIO]|^HT/.test(tag) ? "an" : "a"} ${kind === "array" ? "array" : tag}`;
  return isList(value) || kind === "map" || kind === "set" ? `${type} of ${counted(size, "item")}` : type;
}
var liveText = (value, text = preview(value)) => twoVersions(text, typeAndSize(value));
var liveArgumentsText = (args, text) => twoVersions(text, `(${args.slice(0, 8).map(typeAndSize).join(", ")}${args.length > 8 ? ", \u2026" : ""})`);
function describeLiveError(thrown) {
  const { name, message } = describeError(thrown);
  return {
    name: twoVersions(name, isIdentifier(name) ? name : "Error"),
    message: twoVersions(message.replace(/\.$/, ""), `A message of ${counted(message.length, "character")}`),
    stack: ""
  };
}

// src/common/values/contrast.ts
var MAX_VALUE_TEXT = 50;
var MAX_PATH = 80;
var LEAD_IN = 12;
function contrastOf(names, { path, values }, isLive = false) {
  const [a, b] = values;
  const from = typeof a === "string" && typeof b === "string" ? sharedLength(a, b) - LEAD_IN : 0;
  const cut = from > MAX_VALUE_TEXT - 2 * LEAD_IN;
  const textOf2 = (value) => {
    if (value === ABSENT) return "no such key";
    const isDate = isObject(value) && !hasTraps(value) && tagOf(value) === "Date";
    const text = `${isDate ? "the Date " : ""}${preview(cut ? value.slice(from) : value, MAX_VALUE_TEXT, isLive)}`;
    return isLive ? liveText(value, text) : text;
  };
  const place = shorten(cut ? `${path}.slice(${from})` : path, MAX_PATH);
  const hasKeys = !/^(\[\d+])*(\.length|\.size)?$/.test(path);
  return {
    path: isLive && place ? twoVersions(place, hasKeys || !path ? "[\u2026]" : path) : place,
    examples: names.map((name, i) => ({ name, text: textOf2(values[i]) }))
  };
}

// src/engine/measure/live-check.ts
var MAX_SUSPECTS = 6;
var REPEATS = 4;
var MAX_SHARE = 0.1;
function isAsLive({ shared: { supply } }, index, result) {
  const live = supply.live?.results[index];
  return !live?.digest || !!live.object && live.object === result || live.digest === liveDigestOf(result);
}
var LiveCheck = class {
  constructor(original, suspects) {
    this.original = original;
    this.suspects = new Map(suspects.slice(0, MAX_SUSPECTS).map((index) => [index, void 0]));
  }
  original;
  /** By the index of the input: what the replay gives in place of the live result. */
  suspects;
  get finding() {
    const { supply } = this.original.shared;
    for (const [index, replayed] of this.suspects) {
      const live = supply.live?.results[index];
      if (replayed && live)
        return { input: supply.describe?.(index) ?? "", live: live.preview, replayed: replayed.preview };
    }
    return void 0;
  }
  /**
   * Calls the watched function again on each input that is in doubt. The check after the timing skips inputs that the
   * first did not reach.
   */
  *callAgain(isLast = false) {
    const { original, suspects } = this;
    const { session } = original.shared;
    const deadline = session.budgetNow() + MAX_SHARE * session.settings.duration;
    let calls = 0;
    for (const [index, before] of suspects) {
      for (let i = 0; i < REPEATS && (before || !isLast); i++) {
        if (calls++ > 0 && session.budgetNow() > deadline) return;
        const earlier = suspects.get(index);
        let replayed;
        const onResult = (result) => {
          if (!isAsLive(original, index, result))
            replayed = {
              digest: liveDigestOf(result),
              preview: liveText(result, preview(result, MAX_VALUE_TEXT))
            };
        };
        const timing = yield* original.probe({ from: index, onResult });
        if (timing && earlier && earlier.digest !== replayed?.digest) return suspects.clear();
        if (!replayed) break;
        suspects.set(index, replayed);
      }
    }
  }
};

// src/engine/measure/loop/timing.ts
var Stopped = class extends Error {
};
var failedWith = (error, place) => ({
  calls: 0,
  ms: 0,
  failure: { error, place }
});
function joined(first, next) {
  const { failure } = next;
  return {
    calls: first.calls + next.calls,
    ms: first.ms + next.ms,
    reads: (first.reads ?? Math.sign(first.calls)) + (next.reads ?? 1),
    result: next.result,
    awaited: first.awaited || next.awaited,
    failure: failure?.place === void 0 ? failure : { ...failure, place: first.calls + failure.place }
  };
}

// src/engine/measure/first-calls.ts
var TOTAL_DIGEST_BUDGET = 2 * DIGEST_BUDGET;
var MIN_DIGEST_BUDGET = 200;
var FURTHER_SHARE = 0.03;
var MAX_BLOCKING_MS = 20;
var FirstCalls = class {
  constructor(runner, replayed = false) {
    this.runner = runner;
    this.replayed = replayed;
  }
  runner;
  replayed;
  /** The hash of the result for each input. */
  digests = [];
  /** The inputs on which a replayed original did not give what it had in the app. */
  unlikeLive = [];
  /** The time spent on inspecting, apart from the calls and the making of their arguments. */
  overheadMs = 0;
  /** The first calls, summed as one batch. */
  total = { calls: 0, ms: 0 };
  *run() {
    const { runner } = this;
    const { session, supply, guard } = runner.shared;
    const refusal2 = reasonToRefuse(runner.text, supply.typical.length, !!supply.receivers, session);
    if (refusal2) return failedWith(new TypeError(refusal2));
    const start = session.budgetNow();
    let lastLists = guard.lists;
    const callOnce = (lists) => {
      lastLists = lists;
      runner.results.expectFirst();
      return this.goThrough(0, lists.length, lists);
    };
    runner.plan = yield* inspectFirstCall(guard, callOnce, () => runner.hooks.reset());
    runner.checkingMs += session.budgetNow() - start - this.total.ms;
    const { plan } = runner;
    if (plan.mutation === "overwrites" && (yield* this.keepsResizingNodes()))
      runner.plan = guard.leave(runner.plan, "irreversible");
    const usedCopies = lastLists !== guard.lists;
    if (usedCopies) runner.results.expectFirst();
    const startsAgain = supply.varies && protectsArguments(plan);
    if (!this.total.failure && !runner.isIrreversible)
      yield* this.goThrough(startsAgain ? 0 : this.total.calls, supply.compared);
    if (supply.varies && usedCopies && !startsAgain && !session.settings.calls)
      yield* runner.call({ from: 0, count: 1, onResult: (result) => runner.results.observe(result, true) });
    this.overheadMs += session.budgetNow() - start - runner.feed.makingMs;
    return this.total;
  }
  /** Whether further calls go on adding to a DOM node among the arguments, or taking from it. */
  *keepsResizingNodes() {
    const { runner } = this;
    const lengthNow = () => markupLengthIn(runner.shared.guard.snapshot);
    const { calls = Number.POSITIVE_INFINITY } = runner.shared.session.settings;
    const growths = [];
    while (growths.length < 2) {
      const before = lengthNow();
      if (this.total.failure || this.total.calls >= calls) return false;
      this.total = joined(this.total, yield* runner.call({ from: this.total.calls, count: 1 }));
      growths.push(Math.sign(lengthNow() - before));
    }
    return Math.abs(sum(growths)) === growths.length;
  }
  /** Makes one call on each input from `from` up to `to`. The guard's own `lists` need no further check. */
  *goThrough(from, to, lists) {
    const { runner } = this;
    const { session, supply } = runner.shared;
    const { calls = to, checkResults, duration } = session.settings;
    const digesting = supply.varies && (checkResults || session.keepsDigests);
    const budget = Math.max(MIN_DIGEST_BUDGET, TOTAL_DIGEST_BUDGET / supply.compared);
    const deadline = session.budgetNow() + FURTHER_SHARE * duration;
    if (from === 0) [this.digests, this.unlikeLive, this.total] = [[], [], { calls: 0, ms: 0 }];
    let since = hostNow();
    for (let index = from; index < Math.min(to, calls); index++) {
      const onResult = (result) => {
        if (index === 0) runner.results.observe(result, true);
        this.digests.push(digesting ? digestOf(result, budget) : 0);
        if (this.replayed && !isAsLive(runner, index, result)) this.unlikeLive.push(index);
      };
      const check2 = !lists && index === to - 1;
      const timing = yield* runner.call({ from: index, count: 1, lists, check: check2, onResult });
      if (!lists) runner.shared.guard.restoreFor(runner.plan);
      this.total = joined(this.total, timing);
      this.overheadMs -= timing.ms;
      if (timing.failure || index >= supply.lists.length && session.budgetNow() > deadline) break;
      if (to > 1 && session.wentAsync && hostNow() - since > MAX_BLOCKING_MS) {
        yield;
        since = hostNow();
      }
    }
    return this.total;
  }
};

// src/engine/arguments/feed.ts
var MAX_MADE_CALLS = 1e4;
var MAX_HELD_BYTES = 32e6;
var [MAX_MAKING_MS, MAX_MAKING_SHARE] = [10, 0.05];
var Feed = class {
  constructor(session, supply) {
    this.session = session;
    this.supply = supply;
  }
  session;
  supply;
  /** The index of the first input that it has not given out. */
  next = 0;
  makingMs = 0;
  madeCount = 0;
  copyBytes = 0;
  /** The rough size of the arguments that must be made or copied for one call. */
  get bytes() {
    const { made } = this.supply;
    return made || this.copyBytes ? BYTES_PER_OBJECT + Math.max(made?.bytes ?? 0, this.copyBytes) : 0;
  }
  /** How many calls' arguments fit in memory at once. */
  get mostMade() {
    const heldBytes = this.supply.made?.maxHeldBytes ?? MAX_HELD_BYTES;
    return Math.max(1, Math.floor(Math.min(heldBytes / this.bytes, MAX_MADE_CALLS)));
  }
  /** What making one call's copy of the user's own arguments took. */
  get copyMs() {
    return this.supply.made ? 0 : this.makingMs / (this.madeCount || 1);
  }
  /** Returns arguments for `count` calls, or for fewer if making them takes long. */
  *take(from, count, provision) {
    const { supply } = this;
    const { lists, copierFor } = provision;
    const made = supply.made || copierFor ? yield* this.make(from, count, provision) : void 0;
    const window = (items) => {
      if (!made && from % items.length === 0) return items;
      const length = made?.length ?? Math.min(count, items.length);
      return Array.from({ length }, (_, i) => items[(from + i) % items.length]);
    };
    const weighed = copierFor?.(lists[from % lists.length]);
    this.copyBytes = Math.max(this.copyBytes, weighed?.bytes ?? 0);
    this.next = Math.max(this.next, from + (made?.length ?? count));
    return {
      count: made?.length ?? count,
      lists: made ?? window(lists),
      perCall: supply.varies || !!made,
      receivers: supply.receivers && window(supply.receivers)
    };
  }
  *make(from, count, provision) {
    const { session, supply } = this;
    const start = session.budgetNow();
    const deadline = start + Math.min(MAX_MAKING_MS, session.settings.duration * MAX_MAKING_SHARE);
    const lists = [];
    do {
      const input = supply.input(from + lists.length, provision);
      lists.push(Array.isArray(input) ? input : yield* input);
    } while (lists.length < count && session.budgetNow() < deadline);
    this.makingMs += session.budgetNow() - start;
    this.madeCount += lists.length;
    return lists;
  }
};

// src/engine/guard/results.ts
var MAX_COPIED_OBJECTS = 2e3;
var SETTLED_RUN = 12;
var SETTLED_RUN_OF_NOTHING = 4;
var EMPTY = [void 0, null, false, 0, -1, "", Number.NaN];
var EMPTY_OBJECT = /* @__PURE__ */ Symbol("empty");
function keep(value) {
  if (!isObject(value)) return value;
  return orElse(
    () => !isList(value) && contentsOf(value, 0).size > MAX_ENTRIES ? value : copyOf([value], new Snapshot([value], { limit: MAX_COPIED_OBJECTS }), false)[0],
    value
  );
}
function simplified(result) {
  const empty = () => isList(result) ? result.length === 0 : Object.getOwnPropertyDescriptor(result, "done")?.value === true;
  return isObject(result) && orElse(empty, false) ? EMPTY_OBJECT : result;
}
var isEmpty = (simple) => simple === EMPTY_OBJECT || EMPTY.includes(simple);
var Results = class {
  /** `isLive` is set for a replay of an app's calls. */
  constructor(isLive = false) {
    this.isLive = isLive;
  }
  isLive;
  preview = "";
  lazy = false;
  /** The first result, and then the first that differs from it. */
  values = [];
  /** Whether the first result came back after another. */
  alternates = false;
  /** A list that two calls both returned, the very same. */
  reusedList;
  /** The latest result, unless that was an empty object. */
  last;
  /** Whether there were later results, and each was the first itself. */
  repeats;
  first;
  awaitsFirst = true;
  run = 0;
  changes = 0;
  /** Empty results that were followed by something else, and so are no sign of running dry. */
  passed = /* @__PURE__ */ new Set();
  get varies() {
    return this.values.length > 1;
  }
  /** The object that every call has returned, if there is one. */
  get sameObject() {
    return this.repeats && Object(this.first) === this.first ? this.first : void 0;
  }
  /** Whether every call gives the same result, so that the first can be compared with a rival's. */
  get steady() {
    return !this.varies && !this.lazy;
  }
  /** Whether some part of its first result can't be compared with a rival's. */
  get hidesContent() {
    const { states } = new Snapshot([this.values[0]], { limit: MAX_COPIED_OBJECTS });
    return orElse(() => [...states.values()].some(({ source }) => hidesContent(source)), true);
  }
  get keepsChanging() {
    return this.varies && this.changes > 1 && !this.ranDryWith;
  }
  /** Whether every result seen was empty. */
  get saysNothing() {
    return !this.varies && isEmpty(this.last);
  }
  /** The preview of an empty result that took over for good, as `undefined` does when a queue has been drained. */
  get ranDryWith() {
    const { last, run } = this;
    const isLasting = run >= (last == null ? SETTLED_RUN_OF_NOTHING : SETTLED_RUN) && !this.passed.has(last);
    if (!this.varies || !isEmpty(last) || !isLasting) return void 0;
    return last === EMPTY_OBJECT ? "nothing more" : this.textOf(last);
  }
  /** Forgets what was seen, except the preview, which serves if no other call is made. */
  expectFirst() {
    this.awaitsFirst = true;
  }
  /**
   * Records a result. Comparing an object or a string is slow, so it is done only if `closely` is set, and stops once
   * results are known to keep changing.
   */
  observe(result, closely) {
    const simple = simplified(result);
    if (this.awaitsFirst) {
      this.awaitsFirst = false;
      this.preview = this.textOf(result);
      this.lazy = isIterator(result);
      this.values = [keep(result)];
      this.run = this.changes = 0;
      [this.first, this.repeats] = [result, void 0];
    } else {
      this.repeats = this.repeats !== false && Object.is(result, this.first);
      if (!this.repeats) this.first = void 0;
      const slow = isObject(simple) || typeof simple === "string";
      if (!slow || closely && !(this.varies && this.changes > SETTLED_RUN)) this.compare(result);
      if (result === this.last && isList(result)) this.reusedList = result;
      if (!Object.is(simple, this.last)) {
        if (isEmpty(this.last)) this.passed.add(this.last);
        this.changes++;
        this.run = 0;
      }
    }
    this.last = simple;
    this.run++;
  }
  textOf(result) {
    return this.isLive ? liveText(result) : preview(result);
  }
  compare(result) {
    if (sameResult(this.values[0], result)) this.alternates ||= this.varies;
    else if (!this.varies) this.values.push(keep(result));
  }
};

// src/engine/session/driver.ts
var SLICE_MS = 8;
var withinTask = (promise) => Object.assign(promise, { withinTask: true });
var queueEnd = Promise.resolve();
function drive(steps, driving) {
  if (driving.async) return driveAsync(steps, driving);
  for (; ; ) {
    if (driving.signal?.aborted) throw driving.signal.reason;
    const step = steps.next();
    if (step.done) return step.value;
    if (step.value) return (step.value.withinTask ? driveWithinTask : driveAsync)(steps, driving, step.value);
  }
}
async function driveWithinTask(steps, driving, begun) {
  for (let step = steps.next(await begun); ; step = steps.next(step.value && await step.value)) {
    if (step.done) return step.value;
    if (step.value && !step.value.withinTask) return driveAsync(steps, driving, step.value);
  }
}
async function driveAsync(steps, driving, begun) {
  const { signal, offBudget } = driving;
  const earlierRuns = queueEnd;
  let leaveQueue = () => {
  };
  queueEnd = new Promise((resolve3) => {
    leaveQueue = () => resolve3(earlierRuns);
  });
  try {
    let reply = await unlessAborted(begun, signal);
    await offBudget(() => unlessAborted(earlierRuns, signal));
    let sliceStart = hostNow();
    while (!signal?.aborted) {
      const step2 = steps.next(reply);
      if (step2.done) return step2.value;
      if (step2.value) reply = await unlessAborted(step2.value, signal);
      else if (hostNow() - sliceStart >= SLICE_MS) {
        await nextTask();
        sliceStart = hostNow();
      }
    }
    let step = steps.throw(signal.reason);
    while (!step.done) step = steps.next(await step.value);
    throw signal.reason;
  } finally {
    leaveQueue();
  }
}
function unlessAborted(promise, signal) {
  return new Promise((resolve3) => {
    const finish = (value) => {
      signal?.removeEventListener("abort", finish);
      resolve3(value);
    };
    if (!promise || signal?.aborted) return finish();
    signal?.addEventListener("abort", finish);
    promise.then(finish);
  });
}

// src/engine/measure/queues/microtasks.ts
var [LEAST_MS, LEAST_SHARE] = [0.03, 0.05];
var MAX_ROUNDS = 1e3;
var Microtasks = class {
  constructor(session) {
    this.session = session;
  }
  session;
  /** Whether the last batch left any. It starts out true, so that the first calls are drained one by one. */
  leftSome = true;
  lastIdleMs = Number.POSITIVE_INFINITY;
  batches = 0;
  /** How many batches left microtasks right after another that did. */
  repeats = 0;
  /** Whether most batches left some. */
  get areUsual() {
    return this.repeats > 1 && 2 * this.repeats > this.batches;
  }
  /**
   * Times a batch together with its microtasks. Once calls are known to leave some, `batch` gets a function to drain
   * them between calls.
   */
  *time(batch) {
    const { session } = this;
    if (!session.mayWait) return yield* batch();
    const emptyMs = yield* this.clear();
    const idleMs = Math.min(emptyMs, this.lastIdleMs);
    const slackMs = LEAST_MS + 2 * session.clock.stepMs;
    this.lastIdleMs = emptyMs;
    let [leftMs, rounds] = [0, 0];
    const round = () => this.round();
    function* drain() {
      for (let i = 0, ms = Number.POSITIVE_INFINITY; ms > 2 * idleMs + slackMs && i < MAX_ROUNDS; i++) {
        ms = yield* round();
        leftMs += ms - idleMs;
        rounds++;
      }
    }
    const timing = yield* batch(this.leftSome || this.areUsual ? drain : void 0);
    const betweenMs = leftMs;
    yield* drain();
    const leftSome = leftMs > rounds * idleMs + slackMs + LEAST_SHARE * timing.ms;
    if (leftSome && this.leftSome) this.repeats++;
    this.leftSome = leftSome;
    this.batches++;
    if (!leftSome && !this.areUsual) return timing;
    const wallMs = (timing.wallMs ?? timing.ms) + Math.max(0, leftMs - betweenMs);
    return { ...timing, wallMs, ms: timing.ms + Math.max(0, leftMs) };
  }
  /** Runs what other code has queued, and returns the time of a drain with an empty queue. */
  *clear() {
    const ms = yield* this.round();
    return ms > LEAST_MS ? Math.min(ms, (yield* this.round()) + LEAST_MS) : ms;
  }
  *round() {
    const { now } = this.session.clock;
    const start = now();
    return yield withinTask(afterMicrotasks().then(() => now() - start));
  }
};

// src/engine/measure/queues/host-hooks.ts
var NEVER = Number.POSITIVE_INFINITY;
var FRAME_MS = 17;
var TIMERS = [
  ["setTimeout", ["clearTimeout", "clearInterval"], (delay) => Number(delay) || 0],
  ["setInterval", ["clearTimeout", "clearInterval"], () => NEVER],
  ["setImmediate", ["clearImmediate"], () => 0],
  ["requestAnimationFrame", ["cancelAnimationFrame"], () => FRAME_MS],
  ["requestIdleCallback", ["cancelIdleCallback"], () => NEVER]
];
var host = globalThis;
var prototypeOf = (maker) => maker?.prototype;
var loaded = (name, maker = name) => Object.getOwnPropertyDescriptor(host, maker)?.value && prototypeOf(host[name]);
var requests = () => orElse(() => host.process?.getActiveResourcesInfo?.().length, 0) ?? 0;
var HostHooks = class {
  undoings = [];
  started = {};
  timers = [];
  writes = /* @__PURE__ */ new Map();
  requestsBefore = requests();
  isOpen = true;
  constructor({ starts, microtasks, hookPromises }) {
    for (const timer of TIMERS) this.hookTimer(...timer);
    for (const name of ["Writable", "Duplex"])
      this.hook(prototypeOf(nodeModule("stream")?.[name]), "write", (write, stream, args) => {
        this.writes.set(stream, (this.writes.get(stream) ?? 0) + 1);
        return Reflect.apply(write, stream, args);
      });
    if (microtasks) {
      this.count("microtasks", host, "queueMicrotask");
      this.count("microtasks", host.process, "nextTick");
    }
    if (starts) {
      this.count("writes", loaded("WritableStreamDefaultWriter", "WritableStream"), "write");
      this.count("timers", loaded("Scheduler"), "postTask");
      this.count("requests", host, "fetch");
      this.count("requests", loaded("MessagePort", "MessageChannel"), "postMessage");
      this.count("requests", loaded("Worker"), "postMessage");
    }
    const unhook = hookPromises?.(() => this.add("promises"));
    if (unhook) this.undoings.push(unhook);
  }
  /** Removes the hooks, and returns the largest backlog. */
  close() {
    for (const undo2 of this.undoings.splice(0).reverse()) undo2();
    this.isOpen = false;
    const due = this.timers.flatMap((pending) => [...pending.values()]);
    const isFull = ({ writableLength }) => writableLength > 0;
    const streams = [...this.writes.keys()].filter(isFull);
    const all = [
      { kind: "timers", count: due.length, dueMs: due.reduce((last, ms) => Math.max(last, ms), 0) },
      {
        kind: "writes",
        count: streams.reduce((count, stream) => count + this.writes.get(stream), 0),
        dueMs: 0,
        isBusy: () => streams.some(isFull)
      },
      {
        kind: "requests",
        count: requests() - this.requestsBefore,
        dueMs: 0,
        isBusy: () => requests() > this.requestsBefore
      },
      ...Object.entries(this.started).map(([kind, count]) => ({
        kind,
        count,
        dueMs: NEVER
      }))
    ];
    return all.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0];
  }
  /** Wraps a host function. Users' code may keep a reference to the wrapper, so after `close` it only forwards calls. */
  hook(owner, name, trap) {
    const real = owner && Object.getOwnPropertyDescriptor(owner, name)?.value;
    if (typeof real !== "function") return;
    const hook = new Proxy(real, {
      apply: (...call) => (this.isOpen ? trap : Reflect.apply)(...call)
    });
    Reflect.set(owner, name, hook);
    this.undoings.push(() => owner[name] === hook && Reflect.set(owner, name, real));
  }
  add(kind) {
    this.started[kind] = (this.started[kind] ?? 0) + 1;
  }
  count(kind, owner, name) {
    this.hook(owner, name, (real, self, args) => {
      this.add(kind);
      return Reflect.apply(real, self, args);
    });
  }
  hookTimer(start, cancels, dueMs) {
    const pending = /* @__PURE__ */ new Map();
    this.timers.push(pending);
    this.hook(host, start, (real, self, [task, ...rest]) => {
      function run(...args) {
        if (start !== "setInterval") pending.delete(handle);
        return Reflect.apply(task, this, args);
      }
      const handle = Reflect.apply(real, self, [typeof task === "function" ? run : task, ...rest]);
      pending.set(handle, dueMs(rest[0]));
      return handle;
    });
    for (const cancel2 of cancels)
      this.hook(host, cancel2, (real, self, args) => {
        pending.delete(args[0]);
        return Reflect.apply(real, self, args);
      });
  }
};

// src/engine/measure/queues/queue-watch.ts
var CHECK_SIZES = [1, 16, 256, 4096];
var [FIRST_SHARE, LATER_SHARE] = [0.05, 0.01];
var [MORE_CALLS, MORE_WORK] = [4, 3];
var MAX_CALLS2 = 20;
var [WAIT_SHARE, RUNNER_WAIT_MS] = [0.125, 500];
var IDLE_MS = 5;
var mayLeavePromises = ({ text, results: { last } }) => startsAsyncWork(text) || orElse(() => isList(last) && isThenable(itemAt(last, 0)), false);
var QueueWatch = class {
  constructor(session) {
    this.session = session;
  }
  session;
  /** Set once calls are known to leave work behind. If that is microtasks which the run can time, there is no `backlog`. */
  found = false;
  backlog;
  /** Finite once there is a backlog that can't be waited for. */
  callLimit = Number.POSITIVE_INFINITY;
  checks = 0;
  hooks;
  /** What the last check found, while a larger one has yet to confirm it. */
  suspected;
  /** If a check is due, the number of calls for it. An ordinary batch would make `count`. */
  checkDue({ calls, sizer, callsPerPass }, count) {
    const { settings } = this.session;
    if (this.suspected) return MORE_CALLS * this.suspected.calls;
    const size = CHECK_SIZES[this.checks] ?? Number.POSITIVE_INFINITY;
    const allowedMs = (this.checks === 0 ? FIRST_SHARE : LATER_SHARE) * settings.duration;
    const affordable = callsPerPass * sizer.callMs <= allowedMs;
    return !this.found && !settings.calls && calls >= size && affordable ? Math.min(size, count) : void 0;
  }
  /** Puts hooks on the host's queues, just before the calls of a check. */
  startCheck({ series, results }) {
    const microtasks = !this.session.mayWait;
    const hookPromises = microtasks && results.last === void 0 ? this.session.observer?.hookPromises : void 0;
    this.hooks = new HostHooks({ starts: !series.path.awaited, microtasks, hookPromises });
  }
  /** Takes the hooks off, and counts what the `calls` left. There are no `calls` if the batch failed. */
  endCheck(caller, calls) {
    let left = this.hooks?.close();
    this.hooks = void 0;
    if (!calls) return;
    if (!this.session.mayWait && mayLeavePromises(caller))
      left ??= { kind: "promises", count: calls, dueMs: 0 };
    const { suspected } = this;
    this.suspected = left && !suspected ? { calls, count: left.count } : void 0;
    if (!suspected) this.checks++;
    else if (left && left.count >= MORE_WORK * Math.max(1, suspected.count - 1))
      this.accept(left, caller.series.calls);
  }
  /** Lets the work of the last batch be done. Returns roughly how long that took, beyond idling. */
  *wait(calls) {
    const { backlog } = this;
    if (!backlog || !this.canWait) return 0;
    const start = hostNow();
    do
      yield new Promise((resolve3) => void after(backlog.dueMs, resolve3)).then(nextTask);
    while (backlog.isBusy?.() && hostNow() - start < this.mostWaitMs);
    if (backlog.isBusy?.()) this.limit(calls);
    return Math.max(0, hostNow() - start - backlog.dueMs - IDLE_MS);
  }
  get mostWaitMs() {
    return this.session.observer ? RUNNER_WAIT_MS : WAIT_SHARE * this.session.settings.duration;
  }
  get canWait() {
    const { session, backlog, callLimit } = this;
    return session.mayWait && !Number.isFinite(callLimit) && backlog.dueMs <= this.mostWaitMs;
  }
  limit(calls) {
    this.callLimit = Math.max(MAX_CALLS2, calls);
  }
  accept(backlog, calls) {
    const { session } = this;
    this.found = true;
    if (session.observer) session.switchToAsync();
    if (session.mayWait && (backlog.kind === "promises" || backlog.kind === "microtasks")) return;
    this.backlog = backlog;
    if (!this.canWait && !(session.observer && Number.isFinite(backlog.dueMs))) this.limit(calls);
  }
};

// src/common/random.ts
var Random = class {
  counter = new Int32Array(1);
  constructor(seed2 = 0) {
    this.seed(seed2);
  }
  seed(seed2) {
    this.counter[0] = hashed(seed2);
  }
  /** From 0 up to, and without, 1. */
  fraction() {
    return hashed(this.counter[0]++) / 2 ** 32;
  }
  /** From 0 up to, and without, `count`. */
  below(count) {
    return Math.floor(this.fraction() * count);
  }
  shuffled(items) {
    const mixed = [...items];
    for (const [i, item] of items.entries()) {
      const other = this.below(i + 1);
      [mixed[i], mixed[other]] = [mixed[other], item];
    }
    return mixed;
  }
};
function hashed(value) {
  let bits2 = Math.imul(value ^ value >>> 16, 2654435761);
  bits2 = Math.imul(bits2 ^ bits2 >>> 15, 2246822507);
  return (bits2 ^ bits2 >>> 13) >>> 0;
}

// src/engine/measure/loop/call-by-call.ts
var DITHER_SHARE = 0.25;
var LOCKED_STEPS = 0.4;
var CallByCall = class {
  constructor(clock) {
    this.clock = clock;
  }
  clock;
  random = new Random();
  ditherMs = 0;
  *time(calls, time, around = (call) => call) {
    const { now, stepMs } = this.clock;
    const { count, lists, receivers, perCall } = calls;
    const start = now();
    let total2 = { calls: 0, ms: 0 };
    for (let i = 0; i < count && !total2.failure; i++) {
      const place = i % lists.length;
      const one = {
        count: 1,
        perCall,
        lists: [lists[place]],
        receivers: receivers && [receivers[place]]
      };
      total2 = joined(total2, yield* around(this.dithered(time(one))));
    }
    const wallMs = now() - start;
    const cycleMs = (wallMs + stepMs) / count;
    const mayBeLocked = cycleMs - this.ditherMs > LOCKED_STEPS * stepMs;
    if (stepMs > FINE_STEP_MS) this.ditherMs = mayBeLocked ? stepMs : DITHER_SHARE * cycleMs;
    return { ...total2, wallMs };
  }
  /** Waits for a random time, and then makes the call. */
  *dithered(call) {
    const { now, readMs } = this.clock;
    const delayMs = this.ditherMs * (this.random.fraction() + this.random.fraction());
    for (let reads = Math.floor(delayMs / readMs); reads > 0; reads--) now();
    return yield* call;
  }
};

// src/engine/measure/loop/hooks.ts
var HookRunner = class {
  constructor(shared, subject) {
    this.shared = shared;
    this.subject = subject;
  }
  shared;
  subject;
  failure;
  /** The function's own hook runs after the shared `setup` or `reset`, and before the shared `teardown`. */
  *run(name) {
    const { caller, settings } = this.shared.session;
    const shared = settings[name];
    if (shared || this.subject[name]) this.shared.freshReset = void 0;
    if (name === "teardown") yield* this.own(name);
    if (shared) yield* callHook(`${caller}: ${name}`, shared, settings.timeout);
    if (name !== "teardown") yield* this.own(name);
  }
  /** Runs `reset`, unless it has just run. The guard calls it ahead of the first call, to see what it changes. */
  *reset() {
    const { shared, subject } = this;
    const wanted = subject.reset ?? shared.session.settings.reset;
    if (shared.freshReset !== wanted) yield* this.run("reset");
    shared.freshReset = wanted;
  }
  /** Runs `call` between the per-call hooks. `finish` drains the microtasks that the call queued. */
  *around(call, finish) {
    yield* this.reset();
    this.shared.freshReset = void 0;
    const timing = this.failure ? void 0 : yield* call;
    if (finish) yield* finish();
    if (timing && !timing.failure) yield* this.own("afterCall");
    return timing && !this.failure ? timing : failedWith(this.failure?.error);
  }
  *own(name) {
    const hook = this.subject[name];
    const outcome = hook && (yield* tryHook(hook, this.shared.session.settings.timeout));
    if (outcome?.ok === false) this.failure ??= { error: outcome.error };
  }
};

// src/engine/measure/loop/loops.ts
var DECOYS = [
  () => 0,
  () => 1,
  () => 2,
  () => 3,
  () => 4,
  () => 0.5,
  () => 1.5,
  () => "a",
  () => "b",
  () => "c",
  () => true,
  () => false,
  () => null,
  () => void 0,
  () => [],
  () => ({}),
  () => 5,
  () => 6,
  () => 7,
  () => 8
];
var FIRST_CALLS_PER_DECOY = 100;
var DIRECT_ARITIES = 4;
var MAX_LEAD_IN_CALLS = 6;
var LOOPS = [
  (fn, count) => {
    let result;
    for (let i = 0; i < count; i++) result = fn();
    return result;
  },
  (fn, count, args) => {
    const a = args[0];
    let result;
    for (let i = 0; i < count; i++) result = fn(a);
    return result;
  },
  (fn, count, args) => {
    const { 0: a, 1: b } = args;
    let result;
    for (let i = 0; i < count; i++) result = fn(a, b);
    return result;
  },
  (fn, count, args) => {
    const { 0: a, 1: b, 2: c } = args;
    let result;
    for (let i = 0; i < count; i++) result = fn(a, b, c);
    return result;
  },
  (fn, count, args) => {
    let result;
    for (let i = 0; i < count; i++) result = fn(...args);
    return result;
  }
];
function callWith(fn, args) {
  if (args.length === 0) return fn();
  if (args.length === 1) return fn(args[0]);
  return args.length === 2 ? fn(args[0], args[1]) : fn(...args);
}
function callAt(fn, lists, receivers, place) {
  const list = lists[place];
  return receivers ? Reflect.apply(fn, receivers[place], list) : callWith(fn, list);
}
function loopOverLists(fn, { count, lists, receivers }) {
  let result;
  let place = 0;
  try {
    for (let i = 0; i < count; i++) {
      result = callAt(fn, lists, receivers, place);
      if (++place === lists.length) place = 0;
    }
  } catch (error) {
    return failedWith(error, place);
  }
  return { calls: count, ms: 0, result };
}
function timeSync(now, fn, calls) {
  const { count, perCall } = calls;
  const args = calls.lists[0];
  const loop = LOOPS[Math.min(args.length, DIRECT_ARITIES)];
  const start = now();
  try {
    const timing = perCall ? loopOverLists(fn, calls) : { calls: count, ms: 0, result: loop(fn, count, args) };
    timing.ms = now() - start;
    return timing;
  } catch (error) {
    return failedWith(error, 0);
  }
}
async function timeAwaited(now, fn, calls, progress) {
  const { count, lists, receivers } = calls;
  let result;
  let i = 0;
  if (count === 1) await void 0;
  const leadEnd = calls.leadInMs ? now() + calls.leadInMs : void 0;
  try {
    for (let led = 0; leadEnd && led < MAX_LEAD_IN_CALLS && now() < leadEnd && !progress.abandoned; led++) {
      await callAt(fn, lists, receivers, 0);
      progress.settledCalls++;
    }
    const start = now();
    for (; i < count && !progress.abandoned; i++) {
      result = await callAt(fn, lists, receivers, i % lists.length);
      progress.settledCalls++;
    }
    return { ms: now() - start, calls: count, result };
  } catch (error) {
    return failedWith(error, i);
  }
}
function* timeCalls(session, fn, calls, awaited) {
  const { now } = session.clock;
  let waiting = (progress) => timeAwaited(now, fn, calls, progress);
  if (!awaited) {
    const timing = timeSync(now, fn, calls);
    if (!isThenable(timing.result)) return timing;
    const start = now() - timing.ms;
    waiting = () => Promise.resolve(timing.result).then((result) => ({ ...timing, ms: now() - start, result }));
  }
  const outcome = yield* settle(waiting, session.settings.timeout, session.advice.raiseTimeout);
  return {
    ...outcome.ok ? outcome.value : failedWith(outcome.error, calls.count > 1 ? void 0 : 0),
    awaited: true
  };
}
function promisified(fn) {
  return function(...args) {
    return new Promise((resolve3, reject) => {
      const returned = fn.call(
        this,
        ...args,
        (error, value) => error instanceof Error || error && tagOf(error) === "Error" ? reject(error) : resolve3(value)
      );
      if (isThenable(returned)) returned.then(void 0, reject);
    });
  };
}
function showDecoys({
  callback,
  methods,
  first
}) {
  const count = first ? FIRST_CALLS_PER_DECOY : 1;
  for (const [arity, loop] of LOOPS.entries()) {
    const args = new Array(arity).fill(0);
    const calls = { count, lists: [args], perCall: true };
    for (const decoy of first ? [...DECOYS, ...DECOYS] : DECOYS) {
      loop(decoy, count, args);
      loopOverLists(decoy, calls);
      if (methods) loopOverLists(decoy, { ...calls, receivers: args });
      if (callback) loopOverLists(promisified(decoy), { ...calls, count: Math.ceil(count / 10) });
    }
  }
}

// src/engine/measure/loop/output-watch.ts
var CONSOLE_METHODS = ["log", "info", "warn", "error", "debug", "dir", "table", "trace"];
var MIN_COUNT = 100;
var MIN_CALLS = 10;
var CHANGES_PER_MS = 10;
var logged = { lines: 0, watchers: 0, undoings: [] };
var countLines = () => {
  const methods = globalThis.console ?? {};
  for (const name of logged.watchers++ === 0 ? CONSOLE_METHODS : []) {
    const real = methods[name];
    if (typeof real !== "function") continue;
    const counting = new Proxy(real, { apply: (...call) => ++logged.lines && Reflect.apply(...call) });
    Reflect.set(methods, name, counting);
    logged.undoings.push(() => methods[name] === counting && Reflect.set(methods, name, real));
  }
  const before = logged.lines;
  return () => {
    if (--logged.watchers === 0) for (const undo2 of logged.undoings.splice(0)) undo2();
    return logged.lines - before;
  };
};
var countNodes = () => {
  const nodes = () => orElse(() => document.evaluate("count(//node())", document).numberValue, 0) || document.getElementsByTagName("*").length;
  const before = nodes();
  return () => nodes() - before;
};
var countPageChanges = () => {
  let count = 0;
  const add = (records) => {
    count += sum(records.map((record) => record.addedNodes.length + record.removedNodes.length || 1));
  };
  const observer = new MutationObserver(add);
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  return () => {
    add(observer.takeRecords());
    observer.disconnect();
    return count;
  };
};
var OutputWatch = class {
  counters = [];
  calls = 0;
  /** With hooks only the console is watched, since a hook may clear the page. */
  watchOutput(hasHooks) {
    this.counters.push({ kind: "lines", start: countLines, limit: 1e3, leastPerCall: 0.5, count: 0 });
    if (!hasHooks && typeof globalThis.document?.getElementsByTagName === "function")
      this.counters.push({ kind: "nodes", start: countNodes, limit: 2e4, leastPerCall: 0.5, count: 0 });
  }
  /** With DevTools open, a second of changes to the page would keep the answer off the screen for a minute. */
  watchPageChanges(durationMs) {
    const limit = CHANGES_PER_MS * durationMs;
    this.counters.push({ kind: "changes", start: countPageChanges, limit, leastPerCall: -1, count: 0 });
  }
  /** How many calls fit within the limits. */
  get callLimit() {
    const limits = this.counters.map(
      ({ limit, count }) => Math.ceil(limit * this.calls / count) || Number.POSITIVE_INFINITY
    );
    return Math.max(MIN_CALLS, Math.min(...limits));
  }
  get changedPage() {
    return this.counters.some(({ kind, count }) => kind === "changes" && count > 0);
  }
  /** The output that every batch has added to, if there is enough of it to matter. */
  get seen() {
    for (const { kind, count } of this.counters)
      if (kind !== "changes" && count >= MIN_COUNT) return { kind, count };
    return void 0;
  }
  /** Starts counting for a batch. The function returned must be called at its end, with the number of its calls. */
  start() {
    const stops = this.counters.map(({ start }) => start());
    return (calls) => {
      this.calls += calls;
      this.counters = this.counters.filter((counter, i) => {
        const added = stops[i]?.() ?? 0;
        counter.count += added;
        return added > calls * counter.leastPerCall;
      });
    };
  }
};

// src/engine/measure/loop/batch-sizer.ts
var MAX_GROWTH = 4;
var MAX_BATCH_CALLS = 2 ** 27;
var MIN_TICKS_PER_READING = 3;
var READINGS_KEPT = 4;
var LASTING_OVERRUN = 10;
var MIN_CALL_GROWTH = 1.5;
var IMPOSSIBLE_CALL_MS = 5e-8;
var MANY_CALLS = 1e3;
function isImpossiblyQuick(calls, ms, stepMs) {
  const roundingMs = calls < MAX_BATCH_CALLS ? 2 * stepMs : 0;
  return calls > MANY_CALLS && ms + roundingMs < calls * IMPOSSIBLE_CALL_MS;
}
var BatchSizer = class {
  constructor(stepMs) {
    this.stepMs = stepMs;
  }
  stepMs;
  readings = [];
  pendingMs = 0;
  pendingCalls = 0;
  lastCalls = 0;
  lastMs = 0;
  aimMs = Number.POSITIVE_INFINITY;
  overruns = 0;
  allCalls = 0;
  /** The least of the recent readings, since stalls only ever add time. */
  get callMs() {
    const bound = this.pendingCalls ? [(this.pendingMs + this.stepMs) / this.pendingCalls] : [];
    return Math.min(...this.readings, ...bound);
  }
  /** Whether the clock has really seen a cost, rather than only bounded it. */
  get hasReading() {
    return this.readings.length > 0;
  }
  /** Makes the next batch a single call. */
  restart() {
    this.lastCalls = 1 / MAX_GROWTH;
  }
  record(calls, ms) {
    this.lastCalls = calls;
    this.lastMs = ms;
    this.overruns = ms > LASTING_OVERRUN * this.aimMs ? this.overruns + 1 : 0;
    if (this.overruns > 1) this.readings = this.readings.slice(-1);
    this.pendingMs += ms;
    this.pendingCalls += calls;
    if (this.pendingMs < MIN_TICKS_PER_READING * this.stepMs) return;
    this.readings = [...this.readings.slice(1 - READINGS_KEPT), this.pendingMs / this.pendingCalls];
    this.pendingMs = this.pendingCalls = 0;
  }
  /**
   * How many calls should take `aimMs`. `allCalls` is the total of all functions' calls so far. While that grows fast,
   * the estimate allows for a cost that grows with it, as it would with shared state.
   */
  callsFor(aimMs, allCalls = 0) {
    const callGrowth = this.allCalls > 0 ? allCalls / this.allCalls : 1;
    [this.aimMs, this.allCalls] = [aimMs, allCalls];
    const growth = this.lastMs > 2 * (aimMs + this.stepMs) ? 1.5 : MAX_GROWTH;
    const cautious = this.overruns > 0 || callGrowth > MIN_CALL_GROWTH;
    const callMs = cautious ? Math.max(this.callMs, this.lastMs / this.lastCalls) * callGrowth : this.callMs;
    return Math.max(1, Math.round(Math.min(aimMs / callMs, this.lastCalls * growth, MAX_BATCH_CALLS)));
  }
};

// src/engine/measure/loop/series.ts
var MAX_ROUNDS2 = 2048;
var pathIdOf = ({ awaited, perCall, oneByOne }) => Number(oneByOne) * 4 + Number(awaited) * 2 + Number(perCall);
var Series = class {
  constructor(path, stepMs, callsPerPass = 1) {
    this.path = path;
    this.stepMs = stepMs;
    this.callsPerPass = callsPerPass;
    this.sizer = new BatchSizer(stepMs);
  }
  path;
  stepMs;
  callsPerPass;
  batches = [];
  calls = 0;
  sizer;
  /** Set when the clock can't see the calls at all, so that more of them would never use up the budget. */
  invisible = false;
  /** The calls so far of an unfinished pass over the inputs. */
  partialPass;
  /** Set if that pass includes a queue check, and so must be dropped. */
  isDropped = false;
  /** How many rounds share one record. */
  stride = 1;
  get inMidPass() {
    return !!this.partialPass;
  }
  /** What a call took in the last pass. */
  get lastCallMs() {
    return meanCallMs(this.batches.slice(-1)) || 0;
  }
  /** The most calls within `count` that don't run over the end of a pass and into the next. */
  withinPasses(count) {
    const over = (this.calls + count) % this.callsPerPass;
    return over < count ? count - over : count;
  }
  record(round, { calls, reads = 1, ...timing }, turn) {
    const ms = Math.max(0, timing.ms) || 0;
    this.calls += calls;
    this.isDropped ||= !!timing.dropped;
    if (!timing.dropped) this.sizer.record(calls, timing.wallMs ?? ms);
    this.invisible = isImpossiblyQuick(calls, ms, this.stepMs);
    this.partialPass = merged({ round, calls, ms, reads, turn }, this.partialPass);
    if (this.calls % this.callsPerPass === 0) this.endPass();
  }
  endPass() {
    if (this.isDropped) [this.partialPass, this.isDropped] = [void 0, false];
    if (!this.partialPass) return;
    const stride = 2 ** Math.ceil(Math.log2(Math.max(1, (this.partialPass.round + 1) / MAX_ROUNDS2)));
    for (const batch of [...stride > this.stride ? this.batches.splice(0) : [], this.partialPass]) {
      const round = batch.round - batch.round % stride;
      const last = this.batches.at(-1)?.round === round ? this.batches.pop() : void 0;
      this.batches.push(last ? merged(last, batch) : { ...batch, round });
    }
    [this.stride, this.partialPass] = [stride, void 0];
  }
};
function merged(batch, other) {
  const { calls = 0, ms = 0, reads = 0 } = other ?? {};
  return { ...batch, calls: batch.calls + calls, ms: batch.ms + ms, reads: batch.reads + reads };
}

// src/engine/measure/loop/setup-watch.ts
var SLOW_FACTOR = 10;
var SLOW_MS = 0.01;
var MIN_SLOW_CALLS = 5;
var SetupWatch = class {
  batches = 0;
  calls = 0;
  slowFirstCalls = 0;
  /** Times a batch, with its first call apart from the rest. */
  *time(calls, time) {
    const { count, perCall } = calls;
    this.batches++;
    this.calls += count;
    if (perCall || count < 2) return yield* time(calls);
    const first = yield* time({ ...calls, count: 1 });
    if (first.failure) return first;
    const rest = yield* time({ ...calls, count: count - 1 });
    if (first.ms > SLOW_MS + SLOW_FACTOR * rest.ms / (count - 1)) this.slowFirstCalls++;
    return joined(first, rest);
  }
  summary() {
    const { batches, calls, slowFirstCalls } = this;
    return {
      callsEach: Math.round(calls / batches) || 1,
      slowFirstCalls: slowFirstCalls < MIN_SLOW_CALLS ? 0 : slowFirstCalls / batches
    };
  }
};

// src/engine/measure/loop/batch-runner.ts
var CHECKING_SHARE = 0.02;
var HEAD_START_MS = 200;
var EARLY_CALLS = 10;
var BatchRunner = class {
  constructor(shared, subject) {
    this.shared = shared;
    this.subject = subject;
    const { session, supply, guard } = shared;
    const { callback = false, calls, duration, copyArgs } = session.settings;
    this.fn = callback ? promisified(subject.fn) : subject.fn;
    this.text = outlineOf(subject.fn);
    this.results = new Results(!!supply.live);
    this.feed = new Feed(session, supply);
    this.queues = new QueueWatch(session);
    this.microtasks = new Microtasks(session);
    this.hooks = new HookRunner(shared, subject);
    this.callByCall = new CallByCall(session.clock);
    this.series = this.seriesOn({ awaited: callback, perCall: false, oneByOne: guard.hooked.reset });
    this.countsMicrotasks = session.switchedToAsync;
    this.hiddenState = copyArgs && !guard.hooked.reset ? hiddenStateChangedBy(this.text, guard.lists[0] ?? []) : [];
    if (!calls) this.output.watchOutput(guard.hasHooks);
    if (inPage() && session.debugged) this.output.watchPageChanges(duration);
  }
  shared;
  subject;
  fn;
  text;
  feed;
  /** What it returns for the first input. */
  results;
  hooks;
  queues;
  microtasks;
  /** Its very first call and the few after it, timed for the figures or not. */
  earlyCalls = { laterMs: 0, laterCalls: 0 };
  setups = new SetupWatch();
  output = new OutputWatch();
  plan = AS_GIVEN;
  series;
  /** What the function threw, with the index of the input if that is known. */
  failure;
  /** Wall-clock time charged to it, and the parts of that which went on checks. */
  spentMs = 0;
  checkingMs = 0;
  comparingMs = 0;
  countsMicrotasks;
  hiddenState;
  callByCall;
  /** Whether its calls change the arguments in a way that can't be undone. An immutable object would return a new one. */
  get isIrreversible() {
    const { hiddenState, results, plan, series, shared } = this;
    const changesHidden = results.last === void 0 || results.varies || hiddenState.includes(results.last);
    const showsToApp = !!shared.supply.live && series.path.awaited && plan.restored.size > 0 && !shared.session.settings.calls;
    return plan.mutation === "irreversible" || showsToApp || hiddenState.length > 0 && changesHidden;
  }
  /** The most calls that can be made without harm. The runner's own console and page need no protection from output. */
  get callLimit() {
    if (this.isIrreversible && !this.shared.session.settings.calls) return 1;
    const forOutput = this.shared.session.observer ? Number.POSITIVE_INFINITY : this.output.callLimit;
    return Math.min(forOutput, this.queues.callLimit);
  }
  /** Times a batch. It gives nothing if the function failed, or turned out to need another path. */
  *timeBatch(wanted, leadInMs) {
    const { series, queues, shared } = this;
    const queueCheckCalls = queues.checkDue(series, wanted);
    const request = {
      from: this.feed.next,
      count: queueCheckCalls ?? wanted,
      check: this.checkingMs <= CHECKING_SHARE * this.spentMs || void 0,
      onResult: this.observe,
      through: (calls, time) => {
        if (queueCheckCalls) queues.startCheck(this);
        if (shared.guard.hooked.setup) return this.setups.time(calls, time);
        return time({ ...calls, leadInMs: queueCheckCalls ? 0 : leadInMs });
      }
    };
    let timing;
    try {
      timing = yield* this.record(this.call(request), request.from);
    } finally {
      if (queueCheckCalls) queues.endCheck(this, timing?.calls);
    }
    const queuedMs = yield* queues.wait(series.calls);
    if (shared.session.switchedToAsync !== this.countsMicrotasks && !queues.backlog)
      this.series = this.seriesOn(series.path);
    this.countsMicrotasks = shared.session.switchedToAsync;
    if (!timing || this.series !== series) return void 0;
    return { ...timing, wallMs: (timing.wallMs ?? timing.ms) + queuedMs, dropped: !!queueCheckCalls };
  }
  /**
   * Runs calls that count, starting at input `from`. A failure fails the function's row, and a change in how it must be
   * called starts a new series.
   */
  *record(work2, from, firstCallOf) {
    const { supply, guard } = this.shared;
    const timing = yield* this.betweenHooks(work2, firstCallOf);
    const { error, place } = timing?.failure ?? {};
    if (timing?.failure) this.failure = { error, input: place === void 0 ? place : from + place };
    if (!timing || timing.failure) return void 0;
    const { copied, restored } = this.plan;
    const path = {
      awaited: !!timing.awaited,
      perCall: copied.size > 0 || supply.varies,
      oneByOne: guard.hooked.reset || restored.size > 0
    };
    if (pathIdOf(path) !== pathIdOf(this.series.path)) this.series = this.seriesOn(path);
    return timing;
  }
  /**
   * Makes calls for a check or a probe, with the usual hooks and protection. Their time and their failure do not affect
   * the row.
   */
  *probe(request) {
    const timing = yield* this.betweenHooks(this.call({ from: this.feed.next, count: 1, ...request }));
    return timing?.failure ? void 0 : timing;
  }
  /** Gets the arguments ready, makes up to `count` calls, and has the guard check what they did. */
  *call({ from, count, lists, through, check: check2, onResult }) {
    const { session, guard } = this.shared;
    const checks = guard.isActive && (check2 ?? protectsArguments(this.plan));
    const checkStart = session.budgetNow();
    if (checks) guard.startCheck();
    this.checkingMs += session.budgetNow() - checkStart;
    const batch = yield* this.feed.take(from, count, lists ? { lists } : guard.provide(this.plan));
    const calls = { ...batch, count: this.series.withinPasses(batch.count) };
    const timing = yield* through?.(calls, this.time) ?? this.time(calls);
    if (!timing.failure) {
      this.recordEarlyCalls(timing);
      onResult?.(timing.result, calls.lists[(calls.count - 1) % calls.lists.length]);
    }
    const callsEnd = session.budgetNow();
    if (checks) this.plan = guard.check(this.plan, timing.awaited);
    this.checkingMs += session.budgetNow() - callsEnd;
    return timing;
  }
  time = (calls, fn = this.fn) => {
    const { session, guard } = this.shared;
    const { plan, subject, series } = this;
    const inLoop = (part) => timeCalls(session, fn, part, series.path.awaited);
    const time = (part) => subject.through?.(part, inLoop) ?? inLoop(part);
    return this.microtasks.time((drain) => {
      if (!guard.hooked.reset && plan.restored.size === 0) return time(calls);
      return this.callByCall.time(calls, time, (call) => {
        guard.restoreFor(plan);
        return this.hooks.around(call, drain);
      });
    });
  };
  recordEarlyCalls({ ms, calls }) {
    const { earlyCalls } = this;
    if (earlyCalls.firstMs === void 0) earlyCalls.firstMs = ms;
    else if (earlyCalls.laterCalls < EARLY_CALLS)
      Object.assign(earlyCalls, {
        laterMs: earlyCalls.laterMs + ms,
        laterCalls: earlyCalls.laterCalls + calls
      });
  }
  observe = (result) => {
    const { session, supply } = this.shared;
    if (supply.varies) return;
    const start = session.budgetNow();
    this.results.observe(result, this.comparingMs <= CHECKING_SHARE * (this.spentMs + HEAD_START_MS));
    this.comparingMs += session.budgetNow() - start;
  };
  *betweenHooks(work2, firstCallOf) {
    const { session, guard } = this.shared;
    let timing;
    let stopCounting;
    session.beforeBatch(firstCallOf);
    try {
      yield* this.hooks.run("setup");
      if (guard.hooked.setup) guard.acceptChanges();
      if (this.failure || this.hooks.failure) return void 0;
      stopCounting = this.output.start();
      timing = yield* work2;
      return timing;
    } finally {
      stopCounting?.(timing?.calls ?? 0);
      yield* this.hooks.run("teardown");
      this.failure ??= this.hooks.failure;
    }
  }
  seriesOn(path) {
    return new Series(path, this.shared.session.clock.stepMs, this.shared.supply.lists.length);
  }
};

// src/engine/arguments/order.ts
var SEED = 1;
var MAX_SHUFFLED = 500;
var PILES = 4;
function orderOf(count) {
  const random = new Random(SEED);
  const rest = Array.from({ length: count - 1 }, (_, i) => i + 1);
  if (count <= MAX_SHUFFLED) return [0, ...random.shuffled(rest)];
  const size = Math.ceil(rest.length / PILES);
  const next = Array.from({ length: PILES }, (_, pile) => 1 + pile * size);
  const piles = random.shuffled(rest.map((index) => Math.floor((index - 1) / size)));
  return [0, ...piles.map((pile) => next[pile]++)];
}

// src/engine/arguments/supply.ts
function ownInput(index, { lists, copierFor }) {
  const list = lists[index % lists.length];
  return copierFor ? list.map(copierFor(list).copy()) : list;
}

// src/engine/arguments/vary/numbers.ts
var MAX_DECIMALS = 6;
var LONE_DIGITS = 7;
var FINEST_STEPS = 2 ** 50;
function scaleOf(values, largest) {
  for (let scale = 1; scale <= 10 ** MAX_DECIMALS && largest * scale < FINEST_STEPS; scale *= 10)
    if (values.every((value) => Math.round(value * scale) / scale === value)) return scale;
  return 2 ** Math.min(1e3, Math.floor(Math.log2(FINEST_STEPS / largest)));
}
var stored = (value) => (value | 0) === value ? value | 0 : value;
function lone(value) {
  const size = Math.abs(value);
  const whole = Number.isInteger(value);
  const digits = whole ? 0 : 10 ** (LONE_DIGITS - 1 - Math.floor(Math.log10(size)));
  const scale = Math.max(scaleOf([value], size), digits);
  const low = Math.ceil(size * scale / 2);
  const steps = Math.round(size * scale) - low + 1;
  return (_, random) => {
    const drawn = Math.sign(value) * (low + random.below(steps)) / scale;
    return Number.isFinite(drawn) && Number.isInteger(drawn) === whole ? stored(drawn) : value;
  };
}
function firstAtLeast(sorted, value) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = low + high >> 1;
    if (itemAt(sorted, middle) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
function numbersLike(values, mustChange) {
  if (values.length === 1) return lone(values[0]);
  const sorted = Float64Array.from(values).sort();
  const [least, most] = [sorted[0], sorted.at(-1)];
  const scale = scaleOf(values, Math.max(-least, most));
  const lows = new Float64Array(values.length);
  const steps = new Float64Array(values.length);
  for (const [i, value] of values.entries()) {
    const rank2 = firstAtLeast(sorted, value);
    const own = Math.round(value * scale);
    const before = Math.round((sorted[rank2 - 1] ?? value) * scale);
    const after2 = Math.round((sorted[rank2 + 1] ?? value) * scale);
    const low = Math.min(own, Math.floor((before + own) / 2) + 1);
    lows[i] = low;
    steps[i] = sorted[rank2 + 1] === value ? 1 : Math.floor((own + after2) / 2) - low + 1;
  }
  if (mustChange && steps.every((count) => count < 2))
    return (index, random) => stored(values[index + random.below(2)] ?? values[index]);
  return (index, random) => {
    const count = steps[index];
    if (count < 2) return stored(values[index]);
    const drawn = (lows[index] + random.below(count)) / scale;
    return stored(Math.min(most, Math.max(least, drawn)));
  };
}

// src/engine/arguments/vary/strings.ts
var PIECE = /\d+|(?<=\p{L})\p{L}|\p{L}(?=\p{L})|(?<!\d)\p{L}(?!\d)/gu;
var SHORT_DIGITS = 4;
var HEXADECIMAL = /^(?=.*\d)(?:0x)?[\da-f\W]*$/i;
var CHUNK = 8192;
var [ZERO, UPPER, LOWER] = [48, 65, 97];
var codesOf = (text) => Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
function textOf(codes) {
  if (codes.length <= CHUNK) return String.fromCharCode.apply(null, codes);
  const chunks2 = [];
  for (let at2 = 0; at2 < codes.length; at2 += CHUNK) chunks2.push(textOf(codes.slice(at2, at2 + CHUNK)));
  return chunks2.join("");
}
var madeAnew = (text) => [text.slice(0, 1), text.slice(1)].join("");
function numberEdits(number, start) {
  if (number.length > SHORT_DIGITS)
    return Array.from(number, (_, i) => ({ at: start + i, low: ZERO + Number(!i), count: i ? 10 : 9 }));
  const value = Number(number);
  const digits = String(value).length;
  const low = 10 ** (digits - 1);
  return value ? [{ at: start + number.length - digits, low, count: Math.max(9, value) - low + 1, digits }] : [];
}
function editsOf(text) {
  const count = HEXADECIMAL.test(text) ? 6 : 26;
  const letters = [];
  return [...text.matchAll(PIECE)].flatMap(({ 0: piece, index: at2 }) => {
    const code = piece.charCodeAt(0);
    if (code < UPPER) return numberEdits(piece, at2);
    if (code < 128) return [{ at: at2, low: code < LOWER ? UPPER : LOWER, count }];
    return piece.length === 1 ? [{ at: at2, low: 0, count: letters.push(code), letters }] : [];
  });
}
function scrambler(text, from, to) {
  const edits = from < to ? editsOf(text).filter(({ at: at2, digits = 1 }) => at2 >= from && at2 + digits <= to) : [];
  if (edits.length === 0) return () => text;
  const codes = codesOf(text);
  return (random) => {
    for (const { at: at2, low, count, digits, letters } of edits) {
      let value = letters ? letters[random.below(letters.length)] : low + random.below(count);
      if (!digits) codes[at2] = value | 0;
      for (let place = digits ?? 0; place-- > 0; value /= 10) codes[at2 + place] = ZERO + (value | 0) % 10;
    }
    return textOf(codes);
  };
}
function sharedEnding(values) {
  if (values.length < 2) return 0;
  const [first = ""] = values;
  let length = 0;
  while (length < first.length && values.every((text) => text.at(-1 - length) === first.at(-1 - length)))
    length++;
  return length;
}
function stringsLike(values, inOrder2, stays) {
  const ordered = inOrder2 ? values : [...values].sort();
  const folded = ordered.map((text) => text.toLowerCase());
  const ending2 = sharedEnding(values);
  const scramblers = new Map(
    ordered.map((text, i) => {
      const telling = (other) => other === void 0 ? 0 : sharedLength(folded[i], other) + 1;
      const from = stays(text) ? text.length : Math.max(telling(folded[i - 1]), telling(folded[i + 1]));
      return [text, scrambler(text, from, text.length - ending2)];
    })
  );
  const own = values.map((text) => scramblers.get(text));
  return (index, random) => own[index]?.(random);
}

// src/engine/arguments/vary/column.ts
function drawFor(own, inOrder2, bare, stays) {
  if (typeof own[0] === "string") return stringsLike(own, inOrder2, stays);
  return Number.isFinite(own[0]) ? numbersLike(own, inOrder2 && bare) : (index) => own[index];
}
function fillersFor({ slots, bare }, stays) {
  return [...groupBy(slots, ({ value }) => Number.isFinite(value) || typeof value).values()].flatMap(
    (typed) => {
      const own = typed.map(({ value }) => value);
      const inOrder2 = isSorted(own) || typeof own[0] === "string" && isSorted(own, (a, b) => a.localeCompare(b));
      const draw = drawFor(own, inOrder2, bare, stays);
      return [...groupBy(own.keys(), (index) => !inOrder2 && own[index]?.length).values()].map(
        (indices) => {
          const order = Int32Array.from(indices);
          return (random) => {
            for (let i = 0; !inOrder2 && i < order.length; i++) {
              const other = random.below(i + 1);
              order[i] = order[other];
              order[other] = indices[i];
            }
            for (let i = 0; i < order.length; i++) {
              const { holder, key } = typed[indices[i]];
              Reflect.set(holder, key, draw(order[i], random));
            }
          };
        }
      );
    }
  );
}

// src/engine/arguments/vary/pool.ts
var MAX_MADE_ANEW = 64;
var MAX_VALUES_ANEW = 2e3;
var POOLED_VALUES = 25e4;
var MIN_POOL = 4;
var STREAMS = 64;
var MAX_RENEWED_FIELDS = 64;
var Pool = class {
  constructor(template, fillers, stream) {
    this.template = template;
    this.fillers = fillers;
    this.stream = stream;
    const { size, copier, outer, texts } = template;
    const characters = sum(texts.map(({ length }) => length));
    const pooled = copier.size + texts.length >= MAX_MADE_ANEW || size > MAX_VALUES_ANEW;
    this.size = pooled ? Math.max(MIN_POOL, Math.ceil(POOLED_VALUES / (size + characters / BYTES_PER_SLOT))) : 0;
    this.bytes = pooled && outer ? ownBytes(outer.source, outer) : copier.bytes + BYTES_PER_OBJECT * (texts.length + 1) + characters;
    this.layout = outer && outer.size <= MAX_RENEWED_FIELDS && isOrdinary(outer) ? layoutJson(outer) : void 0;
  }
  template;
  fillers;
  stream;
  /** The rough size of what is allocated for each call. */
  bytes;
  size;
  layout;
  random = new Random();
  kept = [];
  /** For a function that changes what it gets, `copy` gives its own copies of the user's objects. */
  take(index, copy) {
    const turn = this.size ? index % this.size : index;
    if (!this.size || copy) return this.make(turn, this.template.keepsObjects ? copy : void 0);
    this.kept[turn] ??= this.make(turn);
    return this.renewed(this.kept[turn]);
  }
  make(turn, copy) {
    this.random.seed(turn * STREAMS + this.stream);
    for (const fill of this.fillers) fill(this.random);
    return this.template.build(copy);
  }
  /** Makes a shallow copy, so that a cache keyed by identity never hits. */
  renewed(value) {
    const { outer, linksBack } = this.template;
    if (ArrayBuffer.isView(value)) return Object.getPrototypeOf(Int8Array.prototype).slice.call(value);
    if (!outer?.extensible || linksBack) return value;
    if (isArray(value) && value.constructor === Array && outer.properties.length === 0) return sliceOf(value);
    return this.layout ? Object.assign(JSON.parse(this.layout), value) : value;
  }
};

// src/engine/arguments/vary/relations.ts
var MIN_TABLE_KEYS = 16;
var isTable = (value) => isObject(value) && /^(map|set)$/.test(kindOf(value));
var anew = (value) => typeof value === "string" ? madeAnew(value) : value;
function nearest(list, field, own) {
  const closer = (best2, item) => {
    const value = field ? item?.[field] : item;
    const fits = typeof value === "number" && Math.sign(value) === Math.sign(own);
    return fits && Math.abs(value - own) < Math.abs(best2 - own) ? value : best2;
  };
  const best = Array.prototype.reduce.call(
    list,
    closer,
    Number.POSITIVE_INFINITY
  );
  return Number.isFinite(best) ? best : own;
}
function inTable(value, keys) {
  const inRange = (key) => typeof value !== "number" || Math.abs(Number(key) / value - 0.75) <= 0.25;
  const alike = [
    value,
    ...keys.filter((key) => typeof key === typeof value && key !== value && inRange(key))
  ];
  return { isTable: true, pick: (_holder, _own, random) => anew(alike[random.below(alike.length)]) };
}
function inList(value, list) {
  const first = itemAt(list, 0);
  const fields = isObject(first) && !isObject(value) && isRecord(first) ? Object.keys(first) : [];
  for (const field of [void 0, ...fields]) {
    const read = (items, index) => {
      const item = itemAt(items, index);
      return field ? Object.getOwnPropertyDescriptor(item ?? {}, field)?.value : item;
    };
    const places = sliceOf(list).flatMap(
      (_, i) => typeof read(list, i) === typeof value ? i : []
    );
    if (!places.some((place) => read(list, place) === value)) continue;
    const rises = (place, i) => place === i && (!i || read(list, i - 1) <= read(list, i));
    if (!field && typeof value === "number" && places.every(rises) && places.length === list.length)
      return {
        pick(holder, own) {
          const at2 = firstAtLeast(holder, own);
          return nearest(
            [at2, Math.max(0, at2 - 1)].map((index) => read(holder, index)),
            void 0,
            own
          );
        }
      };
    return {
      pick: (holder, own, random) => typeof own === "number" ? nearest(holder, field, own) : anew(read(holder, places[random.below(places.length)]))
    };
  }
  return void 0;
}
function relationTo(value, holder) {
  if (typeof holder === "string") {
    const at2 = typeof value === "string" && value.length < holder.length ? holder.indexOf(value) : -1;
    const end = at2 + String(value).length;
    return at2 < 0 ? void 0 : { pick: (text) => madeAnew(text.slice(at2, end)) };
  }
  if (!isObject(holder)) return void 0;
  if (isList(holder)) return inList(value, holder);
  if (isTable(holder)) return holder.has(value) ? inTable(value, [...holder.keys()]) : void 0;
  const keys = !isObject(value) && isRecord(holder) && Object.hasOwn(holder, value) ? Object.keys(holder) : [];
  if (keys.length < MIN_TABLE_KEYS) return void 0;
  return inTable(value, typeof value === "number" ? keys.map(Number) : keys);
}
function mirrorsTable(value, args) {
  const mirrors = (table) => isList(value) ? table.size === value.length || table.has(itemAt(value, 0)) : table.size === Object.keys(value).length && table.has(Object.keys(value)[0]);
  return isObject(value) && args.some((other) => isTable(other) && orElse(() => mirrors(other), false));
}
function relationsOf(value, args) {
  if (!(typeof value === "string" || typeof value === "number" || isObject(value))) return [];
  return args.flatMap((holder, place) => {
    const relation = holder !== value && orElse(() => relationTo(value, holder), void 0);
    return relation ? { ...relation, holder: place } : [];
  });
}

// src/engine/arguments/vary/template.ts
function isVariable(source) {
  if (kindOf(source) !== "array") return isList(source) ? kindOf(source) === "bytes" : isRecord(source);
  let items = 0;
  Array.prototype.forEach.call(source, () => items++);
  return items === source.length;
}
var Template = class {
  roles = [];
  texts = [];
  copier;
  /** The state of the argument itself, unless it is no object or is passed as it is. */
  outer;
  /** How many values it holds. */
  size = 0;
  /** Whether it holds objects that are passed as they are. */
  keepsObjects = false;
  /** Whether something inside points to the argument itself. */
  linksBack = false;
  root;
  /** `fits` gets the count of each lot of values or characters that is read, and returns false when there are too many. */
  constructor(argument, fits) {
    const admits = (source) => !hasTraps(source) && fits(isList(source) ? source.length : isRecord(source) ? Object.keys(source).length : 1) && isVariable(source);
    const { copyable } = new Snapshot([argument], { admits });
    const roleOf = /* @__PURE__ */ new Map();
    const add = (value, holder, key, role) => {
      this.size++;
      if (isObject(value)) {
        this.keepsObjects ||= !copyable.has(value);
        this.linksBack ||= value === argument && holder !== this.root;
        if (!roleOf.has(value)) roleOf.set(value, role);
      } else if (value != null && typeof value !== "symbol" && typeof value !== "function") {
        if (typeof value === "string" && fits(value.length)) this.texts.push(value);
        role.slots.push({ value, holder, key });
      }
    };
    this.root = { value: argument };
    add(argument, this.root, "value", this.newRole(false));
    for (const { source, kind, items, properties } of fits(0) ? copyable.values() : []) {
      const role = roleOf.get(source);
      const list = kind === "bytes" ? viewLike(source, items.buffer) : items;
      const itemRole = list.length > 0 ? this.newRole(true) : role;
      for (let i = 0; i < list.length; i++) add(itemAt(list, i), list, i, itemRole);
      for (const [key, descriptor] of properties)
        add(descriptor.value, descriptor, "value", this.fieldOf(role, key));
    }
    this.outer = copyable.get(argument);
    this.copier = Copier.of(fits(0) ? copyable.values() : []);
  }
  /** Builds the argument from what the slots now hold. `others` may have copies of what is passed as it is. */
  build(others) {
    const { value } = this.root;
    return this.outer ? this.copier.copy(others)(value) : others?.(value) ?? value;
  }
  /** A field nested in one of the same name shares its column, so all the nodes of a linked list or a tree vary together. */
  fieldOf(owner, key) {
    owner.fields ??= /* @__PURE__ */ new Map();
    let role = owner.fields.get(key);
    for (let outer = owner; outer && !role; outer = outer.owner)
      if (outer.key === key) role = outer;
    role ??= this.newRole(false, key, owner);
    owner.fields.set(key, role);
    return role;
  }
  newRole(bare, key, owner) {
    return this.roles[this.roles.push({ slots: [], bare, key, owner }) - 1];
  }
};

// src/engine/arguments/vary/look-alikes.ts
var MAX_VALUES = 1e6;
var EXAMPLES_TRIED = 8;
var GARBAGE_BYTES = 300;
function wordsOf({ texts }, names) {
  const alike = groupBy(texts, (text) => text);
  return (text) => !!alike.get(text)?.[1] || text.split(".").every((word) => names.has(word));
}
var LookAlikes = class {
  constructor(caller, args, { listInputs } = CONSOLE_ADVICE) {
    this.args = args;
    const all = args.map((value) => relationsOf(value, args));
    const staysWhole = (place) => mirrorsTable(args[place], args) || all.flat().some(({ holder, isTable: isTable2 }) => isTable2 && holder === place);
    let values = 0;
    const fits = (more) => {
      values += more;
      return values <= MAX_VALUES;
    };
    const templates = args.map((value, place) => staysWhole(place) ? void 0 : new Template(value, fits));
    if (!fits(0))
      throw new RangeError(
        `${caller}: the arguments hold over ${withCommas(MAX_VALUES)} values and characters, too many for "vary". ${listInputs}`
      );
    const names = new Set(
      templates.flatMap((one) => one?.roles.flatMap(({ fields }) => [...fields?.keys() ?? []]) ?? [])
    );
    this.pools = templates.map((template, place) => {
      if (!template) return void 0;
      const stays = wordsOf(template, names);
      const fillers = template.roles.flatMap((column) => fillersFor(column, stays));
      const firstEqual = args.findIndex((other) => sameResult(other, args[place]));
      return new Pool(template, fillers, firstEqual);
    });
    this.relations = all.map(
      (own) => own.find(({ isTable: isTable2 }) => isTable2) ?? own.find(({ holder }) => !all[holder]?.length)
    );
    this.firsts = args.map((value, place) => isObject(value) ? args.indexOf(value) : place);
    this.bytes = this.pools.reduce((bytes, pool) => bytes + (pool?.bytes ?? 0), GARBAGE_BYTES);
    this.keepsObjects = templates.some((template) => template?.keepsObjects ?? true);
    for (let index = 1; index <= EXAMPLES_TRIED && !this.example; index++) {
      const made = this.make(index);
      if (!sameResult(made, args)) this.example = previewArguments(made);
    }
  }
  args;
  /** A preview of one look-alike. It is null if they would all equal the arguments. */
  example = null;
  /** The rough size of one look-alike. */
  bytes;
  /** Whether they hold objects of the user's own. */
  keepsObjects;
  pools;
  relations;
  /** For each argument, the index at which the same object was first passed. */
  firsts;
  random = new Random();
  /** For a function that changes its arguments, `copy` replaces the user's objects, and nothing is used twice. */
  make(index, copy) {
    const { pools, relations, firsts, random } = this;
    const made = copy ? this.args.map(copy) : this.args.slice();
    for (let place = 0; place < made.length; place++) {
      const pool = pools[place];
      const first = firsts[place];
      if (first < place) made[place] = made[first];
      else if (pool) made[place] = pool.take(index, copy);
    }
    for (let place = 0; place < made.length; place++) {
      const relation = relations[place];
      if (!relation) continue;
      random.seed(-index - place * MAX_VALUES);
      made[place] = relation.pick(made[relation.holder], made[place], random);
    }
    return made;
  }
};

// src/engine/arguments/supplies.ts
var MAX_WEIGHED_OBJECTS = 4e4;
var COMPARED_LOOK_ALIKES = 16;
var MAX_VARIED_BYTES = 15e5;
function supplyFor({ caller, settings, advice }, args, live) {
  const { inputs, vary } = settings;
  if (isArray(inputs)) return listed(caller, inputs, live);
  if (inputs) return generated(`${caller}: inputs`, inputs, settings.timeout);
  return vary ? varied(caller, args, advice) : fixed(args);
}
function fixed(args) {
  return { lists: [args], typical: args, varies: false, compared: 1, input: ownInput };
}
function listed(caller, inputs, live) {
  const order = orderOf(inputs.length);
  const lists = order.map((index) => toArgumentList(`${caller}: inputs[${index}]`, inputs[index]));
  return {
    lists,
    receivers: live?.receivers && order.map((index) => live.receivers?.[index]),
    live: live && { results: order.map((index) => live.results[index]) },
    typical: lists.reduce((longest, list) => list.length > longest.length ? list : longest),
    varies: true,
    compared: lists.length,
    input: ownInput,
    describe(index) {
      const args = ownInput(index, { lists });
      const text = previewArguments(args);
      return `inputs[${order[index % lists.length]}] ${live ? liveArgumentsText(args, text) : text}`;
    }
  };
}
function generated(label, make, timeoutMs) {
  let first;
  const firstAgain = () => !first || first.snapshot.changes().some(({ source }) => !first?.snapshot.copyable.has(source)) ? void 0 : asTheyWere(supply.typical, first.snapshot);
  const supply = {
    lists: [[]],
    typical: [],
    varies: true,
    made: { bytes: 0 },
    compared: 1,
    *input(index) {
      const args = toArgumentList(label, yield* callHook(label, () => make(index), timeoutMs));
      if (!first) {
        const snapshot = new Snapshot(args, { limit: MAX_WEIGHED_OBJECTS });
        const copier = Copier.of(snapshot.copyable.values(), false);
        first = { snapshot, asMade: args.map(copier.copy()) };
        Object.assign(supply, { typical: args, made: { bytes: copier.bytes } });
      } else if (index === 0 && !sameResult(args, first.asMade)) Object.assign(supply, { firstAgain });
      return args;
    }
  };
  return supply;
}
function varied(caller, args, advice) {
  const lookAlikes = new LookAlikes(caller, args, advice);
  if (!lookAlikes.example) return { ...fixed(args), lookAlike: null };
  return {
    ...fixed(args),
    varies: true,
    made: { bytes: lookAlikes.bytes, maxHeldBytes: MAX_VARIED_BYTES },
    compared: COMPARED_LOOK_ALIKES,
    lookAlike: lookAlikes.example,
    input(index, provision) {
      if (index === 0) return ownInput(0, provision);
      const copier = provision.copierFor?.(args);
      return lookAlikes.make(index, copier && (lookAlikes.keepsObjects ? copier.copy() : untranslated));
    },
    describe: (index) => index > 0 ? `the look-alike ${previewArguments(lookAlikes.make(index))}` : void 0,
    advice: ` It may need valid input. ${advice.listInputs}`
  };
}

// src/engine/measure/loop/shared.ts
function sharedBy(subjects, session, args, live) {
  const has = (hook) => [session.settings, ...subjects].some((owner) => owner[hook]);
  const reset = has("reset") || subjects.some(({ afterCall }) => afterCall);
  const hooked = { setup: has("setup"), teardown: has("teardown"), reset };
  const supply = supplyFor(session, args, live);
  return { session, supply, guard: new Guard(supply.lists, session, hooked, supply.receivers) };
}

// src/common/host/built-ins.ts
var UNAFFECTED_GLOBALS = words(
  "Math JSON Object Array String Number Boolean BigInt Symbol RegExp Date Map Set WeakMap WeakSet Intl ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float16Array Float32Array Float64Array BigInt64Array BigUint64Array parseInt parseFloat isNaN isFinite encodeURI decodeURI encodeURIComponent decodeURIComponent escape unescape atob btoa structuredClone TextEncoder TextDecoder URL URLSearchParams performance"
);
var OTHER_GLOBALS = words(
  "Promise Proxy Reflect Iterator WeakRef Error TypeError RangeError SyntaxError AggregateError setTimeout clearTimeout setInterval clearInterval queueMicrotask crypto Blob Response Headers FormData AbortController Event CustomEvent EventTarget MessageChannel ReadableStream WritableStream TransformStream CompressionStream DecompressionStream"
);
var BuiltIns = class {
  /** How to reach each from the global object, as in `['Array', 'prototype', 'slice']`. */
  paths = /* @__PURE__ */ new Map();
  /** The names of their methods, and of those that the page has added or replaced. */
  methods = /* @__PURE__ */ new Set();
  patched = /* @__PURE__ */ new Set();
  constructor(globals = [...UNAFFECTED_GLOBALS, ...OTHER_GLOBALS]) {
    for (const name of globals) this.add(globalThis[name], [name]);
    for (const [owner, path] of this.paths) {
      for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
        if (typeof value === "function") this.methods.add(key);
        if (key === "prototype" || !isObject(value)) this.add(value, [...path, key]);
      }
    }
  }
  add(value, path) {
    if (typeof value === "function" && !isNative(value)) this.patched.add(path.at(-1));
    else if ((Object(value) === value || typeof value === "symbol") && !this.paths.has(value))
      this.paths.set(value, path);
  }
};

// src/common/host/debugger.ts
var everAttached = false;
var isFirefox = () => "InternalError" in globalThis;
var isV8 = () => "chrome" in globalThis || /Chromium|Node|Deno/.test(detectEngine().engine);
function showsDebugger() {
  const list = Array.from({ length: 1e3 }, (_, i) => i);
  if (isFirefox()) {
    const few = list.slice(0, 50);
    return isFarQuicker(
      () => few.map(() => JSON.parse("{}")),
      () => few.map(() => Promise.resolve(0))
    );
  }
  const set = new Set(list);
  return isV8() && isFarQuicker(
    () => list.slice(),
    () => [...list]
  ) && !isFarQuicker(
    () => [...set],
    () => Array.from(set, (item) => item)
  );
}
function debuggerIsAttached() {
  const attached = showsDebugger() || everAttached && showsDebugger();
  everAttached ||= attached;
  return attached;
}

// src/common/source/variables.ts
var RESERVED = ["undefined", "NaN", "Infinity", "arguments", "super", "extends", "debugger"];
var opensParameters = (text, at2) => isOneOf(text.tokens[at2], "(") && isOneOf(text.tokens[text.after(at2)], "{") && !isOneOf(text.tokens[at2 - 1], "if", "for", "while", "switch", "await");
function isNoVariable(text, at2) {
  const { tokens } = text;
  const [before, token, next] = [tokens[at2 - 1], tokens[at2], tokens[at2 + 1]];
  const inClass = tokens.slice(Math.max(0, token.parent - 4), token.parent).some((one) => isOneOf(one, "class"));
  return token.text[0] === "#" || opensParameters(text, at2 + 1) || isOneOf(token, "get", "set") && opensParameters(text, at2 + 2) || inClass && (token.text === "static" || isOneOf(next, "=", ";")) || isOneOf(next, ":") && isOneOf(tokens[at2 + 2], "for", "while", "do") || isOneOf(before, "break", "continue");
}
function outsideVariables(text) {
  const { tokens } = text;
  const declared = tokens.flatMap((token, at2) => {
    const isNamed = isOneOf(token, "function", "class");
    const name = tokens[at2 + (isOneOf(tokens[at2 + 1], "*") ? 2 : 1)];
    if (isNamed && name?.kind === "name") return name.text;
    return at2 >= text.bodyAt && opensParameters(text, at2) ? text.namesIn(at2) : [];
  });
  const hasOwnThis = !text.isArrow || tokens.some((_, at2) => opensParameters(text, at2));
  const own = /* @__PURE__ */ new Set([...RESERVED, ...declared, ...text.parameters, ...hasOwnThis ? ["this"] : []]);
  return tokens.flatMap(({ kind, text: name }, at2) => {
    const isDefault = at2 < text.bodyAt && isOneOf(tokens[at2 - 1], "=");
    const isOutside = kind === "name" && !own.has(name) && (text.isOutside(name) || isDefault);
    return isOutside && !isNoVariable(text, at2) ? at2 : [];
  });
}

// src/engine/measure/debugger-effect.ts
var GLOBALS = [...UNAFFECTED_GLOBALS, "document", "getComputedStyle"];
var SLOWED_SYNTAX = ["async", "await", "throw", "try", "this"];
var OF_A_NODE = /^(querySelector(All)?|getElements?By\w+|closest|(get|has)Attribute|getBoundingClientRect|textContent|inner(Text|HTML)|classList|dataset|childNodes|childElementCount|\w+Element(Child|Sibling)|(offset|client)(Width|Height))$/;
var DOM_METHOD = /^(matches|contains|item|getPropertyValue|create(Element|TextNode|DocumentFragment)|cloneNode|append(Child)?|setAttribute)$/;
var MAX_OBJECTS_READ = 500;
function isPlainData(args, builtIns) {
  const { states } = new Snapshot([args], { limit: MAX_OBJECTS_READ });
  const isPlain = (state) => (builtIns.paths.has(state.prototype) || !state.prototype) && !hasAccessor(state) && !hasTraps(state.source) && state.properties.every(([, { value }]) => typeof value !== "function") && (state.kind === "bytes" || state.items.every((item) => typeof item !== "function"));
  const isOfDom = ({ kind, source }) => kind === "node" || /^(NodeList|HTMLCollection)$/.test(tagOf(source));
  return [...states.values()].every((state) => isOfDom(state) || isPlain(state));
}
function isUnaffectedByDebugger(text, args) {
  const { tokens, effects } = text;
  const builtIns = new BuiltIns(UNAFFECTED_GLOBALS);
  const { methods, patched } = builtIns;
  const isSlowedName = (name) => patched.has(name) || /^from(Async)?$/.test(name);
  if (text.native) return (methods.has(text.name) || GLOBALS.includes(text.name)) && !isSlowedName(text.name);
  const isOfNode = (at2) => tokens[at2]?.kind === "key" && OF_A_NODE.test(tokens[at2].text);
  const isKnown = (at2) => GLOBALS.includes(tokens[at2]?.text) || isOneOf(tokens[at2 + 1], ".", "?.") && isOfNode(at2 + 2) || isOneOf(tokens[at2 + 1], ")") && isOneOf(tokens[at2 - 1], "(") && isOfNode(at2 - 2);
  const callsBuiltIn = ({ root, key }) => key ? methods.has(key) || OF_A_NODE.test(key) || DOM_METHOD.test(key) : !root || GLOBALS.includes(root);
  const spreads = text.placesOf("...").some((at2) => !isOneOf(tokens[tokens[at2]?.parent ?? -1], "{"));
  return text.whole && (isFirefox() || !spreads) && !tokens.some((token) => isOneOf(token, ...SLOWED_SYNTAX) || isSlowedName(token.text)) && outsideVariables(text).every(isKnown) && effects.every((effect) => effect.action !== "call" || callsBuiltIn(effect)) && isPlainData(args, builtIns);
}

// src/engine/measure/failure.ts
function isHostMethod(fn) {
  const scope = globalThis;
  const hasIt = (name) => propertyOf(scope[name]?.prototype, fn.name)?.value === fn;
  return Object.getOwnPropertyNames(scope).some(
    (name) => /^[A-Z]/.test(name) && orElse(() => hasIt(name), false)
  );
}
function describeFailure({
  failure,
  subject,
  text,
  shared: { supply }
}) {
  if (!failure) return void 0;
  const error = (supply.live && !(failure.error instanceof Stopped) ? describeLiveError : describeError)(
    failure.error
  );
  const mayLackThis = !supply.receivers && error.name === "TypeError" && !error.message.includes(BIND_ADVICE);
  const usesThis = text.native || !text.isArrow && text.has("this");
  const input = failure.input === void 0 ? void 0 : supply.describe?.(failure.input);
  const hint = mayLackThis && usesThis && isHostMethod(subject.fn) ? BIND_ADVICE : input && `It failed on ${input}.${supply.advice ?? ""}`;
  return hint ? { ...error, message: `${error.message.replace(/\.$/, "")}. ${hint}` } : error;
}

// src/engine/measure/measurement.ts
function maySlow({ series, output, text, shared: { supply } }) {
  const args = [...supply.typical, ...supply.lists.flat()];
  return series.path.awaited || output.changedPage || !isUnaffectedByDebugger(text, args);
}
function measurementOf(runner, digests) {
  const { series, results, output, queues, microtasks, earlyCalls } = runner;
  const { session, supply, guard } = runner.shared;
  const digested = supply.lists.length > 1 ? digests : results.steady && results.values;
  const { batches } = series;
  const setAside = session.observer && !session.settings.calls && batches.length > 1;
  return {
    name: runner.subject.name,
    path: pathIdOf(series.path),
    batches: setAside ? batches.slice(1) : batches,
    firstCalls: setAside ? batches[0] : void 0,
    spentMs: runner.spentMs,
    invisible: series.invisible,
    copyMs: runner.feed.copyMs,
    setup: guard.hooked.setup ? runner.setups.summary() : void 0,
    output: output.seen && { ...output.seen, stopped: series.calls >= runner.callLimit },
    queued: queues.backlog && { kind: queues.backlog.kind, stopped: Number.isFinite(queues.callLimit) },
    drained: microtasks.areUsual,
    awaited: series.path.awaited,
    slowed: session.debugged && maySlow(runner),
    earlyCalls,
    digest: session.keepsDigests && digested ? digestOf(digested) : void 0,
    notes: runner.subject.notes?.(),
    error: describeFailure(runner)
  };
}

// src/common/host/heap.ts
var REFRESH_MS = 51;
var CALIBRATION_SPINS = 2e6;
var SURVIVORS = 1e6;
var KNOWN_SLOTS = 2e4;
var KNOWN_TRIES = 3;
var host2 = globalThis;
var sink2 = {};
function allocateGarbage(slots) {
  sink2.held = new Array(slots);
  sink2.held = void 0;
}
function heapInUse() {
  return orElse(() => host2.process?.memoryUsage?.().heapUsed ?? host2.performance?.memory?.usedJSHeapSize, 0) ?? 0;
}
function allocationProbeMs() {
  return host2.process?.memoryUsage ? 200 : host2.performance?.memory ? 1e3 : 0;
}
function nodeGauge({ memoryUsage, getBuiltinModule }) {
  if (!memoryUsage) return void 0;
  const Profiler = getBuiltinModule?.("v8")?.GCProfiler;
  const used = () => {
    const { heapUsed, arrayBuffers, external } = memoryUsage();
    return heapUsed + (arrayBuffers || external);
  };
  return {
    open() {
      const profiler = Profiler && new Profiler();
      profiler?.start();
      const start = used();
      return () => {
        let growth = used() - start;
        for (const { beforeGC, afterGC } of profiler?.stop().statistics ?? [])
          growth += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
        return growth;
      };
    }
  };
}
function spin(count) {
  let x = 1;
  for (let i = 0; i < count; i++) x = x * 3 + i & 65535;
  sink2.held = x;
}
function pageGauge() {
  if (!host2.performance?.memory) return void 0;
  sink2.held = Array.from({ length: SURVIVORS }, (_, i) => ({ i }));
  spin(CALIBRATION_SPINS);
  const before = hostNow();
  spin(CALIBRATION_SPINS);
  let spins = Math.round(CALIBRATION_SPINS * REFRESH_MS / Math.max(1, hostNow() - before));
  const used = () => {
    for (; ; ) {
      const start = hostNow();
      spin(spins);
      const ms = hostNow() - start;
      const again = ms < REFRESH_MS && ms > 0;
      spins = Math.min(2 ** 29, Math.round(spins * REFRESH_MS * 1.15 / (ms || REFRESH_MS)));
      if (!again) return host2.performance?.memory?.usedJSHeapSize ?? 0;
    }
  };
  return {
    open() {
      const start = used();
      return () => used() - start;
    }
  };
}
function openGauge() {
  const gauge = (host2.process && nodeGauge(host2.process)) ?? pageGauge();
  for (let i = 0; gauge && i < KNOWN_TRIES; i++) {
    const close = gauge.open();
    allocateGarbage(KNOWN_SLOTS);
    const bytesPerSlot = close() / KNOWN_SLOTS;
    if ([4, 8].some((size) => Math.abs(bytesPerSlot / size - 1) < 0.1)) return gauge;
  }
  return void 0;
}

// src/engine/measure/schedule/blanks.ts
var BLANK_SHARE = 0.2;
var MAX_CALIBRATION_BATCHES = 12;
var MIN_CALLS_ON_CUSTOM_CLOCK = 1e3;
var PLAIN_BLANKS = [() => {
}, () => 0, (value) => value];
var asyncBlank = async () => {
};
var callbackBlank = (...args) => args[args.length - 1]();
function blankOn(awaited, callback) {
  return callback ? promisified(callbackBlank) : awaited ? asyncBlank : PLAIN_BLANKS[0];
}
var Blank = class {
  constructor(shared, path) {
    this.shared = shared;
    this.series = new Series(path, shared.session.clock.stepMs);
    this.callByCall = new CallByCall(shared.session.clock);
  }
  shared;
  series;
  callByCall;
  /** Runs until its batches are about `aimMs` long. */
  *calibrate(aimMs) {
    for (let i = 0; i < MAX_CALIBRATION_BATCHES; i++) {
      const { calls, ms, wallMs = ms } = yield* this.batch(aimMs, i, 0);
      this.series.sizer.record(calls, wallMs);
      if (wallMs > aimMs / 2 && i > 3) break;
    }
  }
  *batch(aimMs, round, largestRivalBatch) {
    const { session, supply } = this.shared;
    const { path, sizer } = this.series;
    const { typical, receivers } = supply;
    const limits = [sizer.callsFor(aimMs)];
    const lists = supply.made ? [typical] : supply.lists;
    if (path.perCall && lists.length === 1) limits.push(MAX_MADE_CALLS);
    if (session.settings.clock) limits.push(Math.max(MIN_CALLS_ON_CUSTOM_CLOCK, largestRivalBatch));
    const calls = { count: Math.min(...limits), perCall: path.perCall, lists, receivers };
    const time = (some) => this.time(some, round);
    return yield* path.oneByOne ? this.callByCall.time(calls, time) : time(calls);
  }
  *time(calls, round) {
    const { session, supply } = this.shared;
    const { path } = this.series;
    if (path.awaited) return yield* timeCalls(session, blankOn(true, session.settings.callback), calls, true);
    const plain2 = PLAIN_BLANKS[round % BLANK_TURNS % (supply.typical.length > 0 ? BLANK_TURNS : 2)];
    return timeSync(session.clock.now, plain2, calls);
  }
};

// src/engine/measure/probes/allocation.ts
var AIMED_BYTES = 2e5;
var SIZING_CALLS = 20;
var MAX_CALLS3 = 5e3;
var MAX_BATCH_MS = 15;
var MAX_PASS_MS = 100;
var AGREEING = 3;
var MIN_TRIES = 6;
var MAX_TRIES = 40;
var TOLERANCE = 0.02;
var GARBAGE_SLOTS = 33e3;
function* bytesPerCall(runner, gauge) {
  const { path, sizer, callsPerPass, lastCallMs } = runner.series;
  const blank = blankOn(path.awaited, runner.shared.session.settings.callback);
  const deadline = hostNow() + allocationProbeMs();
  const affordable = Math.max(
    1,
    Math.min(MAX_CALLS3, runner.feed.mostMade, Math.floor(MAX_BATCH_MS / sizer.callMs))
  );
  if (callsPerPass > 1 && lastCallMs * callsPerPass > MAX_PASS_MS) return null;
  let failed2 = false;
  function* read(count2, withGarbage) {
    let bytes = Number.NaN;
    const finished = yield* runner.probe({
      count: Math.ceil(count2 / callsPerPass) * callsPerPass,
      *through(calls, time) {
        if (withGarbage) allocateGarbage(GARBAGE_SLOTS);
        const closeBlank = gauge.open();
        yield* time(calls, blank);
        const overhead = closeBlank();
        const close = gauge.open();
        const timed = yield* time(calls);
        const growth = close();
        if (overhead >= 0 && calls.count % callsPerPass === 0) bytes = (growth - overhead) / calls.count;
        return timed;
      }
    });
    yield;
    failed2 ||= !finished;
    return finished ? bytes : Number.NaN;
  }
  const rough = yield* read(Math.min(SIZING_CALLS, Math.ceil(affordable / SIZING_CALLS)), false);
  const count = Math.max(
    1,
    Math.min(affordable, Math.floor(AIMED_BYTES / Math.max(1, Math.abs(rough) || 0)))
  );
  const readings = [];
  for (let turn = 1; !failed2 && turn <= MAX_TRIES && (turn <= MIN_TRIES || hostNow() < deadline); turn++) {
    const withGarbage = turn % 2 === 0;
    const bytes = yield* read(count, withGarbage);
    const slack = Math.max(1, Math.min(TOLERANCE * bytes, GARBAGE_SLOTS / count));
    readings.push({ bytes, withGarbage });
    const alike = readings.filter((other) => Math.abs(other.bytes - bytes) <= slack);
    if (bytes > -1 && alike.length >= AGREEING && alike.some((other) => other.withGarbage !== withGarbage))
      return Math.round(Math.max(0, median(alike.map((other) => other.bytes))));
  }
  return null;
}

// src/engine/measure/probes/variations.ts
var MIN_JOINED_LENGTH = 100;
var MAX_NEW_CHARACTERS = 5e5;
var COLD_CHARACTER_MS = 5e-7;
var PAGE_CHARACTERS = 4096;
var MIN_READING_MS = 0.1;
var TICKS_PER_READING = 8;
var MIN_TICKS3 = 4;
var MAX_CALLS4 = 1e5;
var GROWTH = 4;
var MAX_BATCHES = 200;
var READINGS = 8;
var LASTING_MS = 10;
var SURE_MS = 100;
var isText = (value) => typeof value === "string" && value.length > 1;
var charactersIn = (args) => sum(args.filter(isText).map(({ length }) => length));
var layOut = () => document.documentElement.offsetHeight;
var EXPERIMENTS = [
  {
    change: "layout",
    applies: () => !!globalThis.document?.documentElement,
    finish: (_, changed) => changed && layOut()
  },
  {
    change: "joining",
    applies: (_, result) => isText(result) && result.length >= MIN_JOINED_LENGTH,
    // A regular expression flattens the string in every engine. Reading one character does not.
    finish: (result, changed) => /^/.test(changed && isText(result) ? result : "")
  },
  {
    change: "new-strings",
    applies: (args) => args.some(isText),
    argument: (value, changed) => changed && isText(value) ? madeAnew(value) : value
  }
];
function experimentsFor({ failure, series, subject, callLimit, results, queues, shared }, args) {
  const isTraced = subject.through && !shared.supply.live;
  if (failure || series.invisible || isTraced || Number.isFinite(callLimit) || queues.backlog) return [];
  if (series.path.oneByOne) return [];
  return EXPERIMENTS.filter(({ applies }) => applies(args, results.last));
}
function arranged({ finish, argument }, { fn, series }, calls, changed) {
  const { count, lists } = calls;
  if (argument) {
    const listAt = (_, i) => lists[i % lists.length].map((value) => argument(value, changed));
    return [{ count, perCall: true, lists: Array.from({ length: count }, listAt) }, fn];
  }
  if (changed) finish?.(void 0, true);
  function plain2(...list) {
    return finish?.(fn.apply(this, list), changed);
  }
  async function waiting(...list) {
    return finish?.(await fn.apply(this, list), changed);
  }
  return [calls, series.path.awaited ? waiting : plain2];
}
function mostCalls({ argument }, { series, feed }, args) {
  const limit = argument || series.path.perCall ? feed.mostMade : MAX_CALLS4;
  return Math.max(1, Math.floor(Math.min(limit, argument ? MAX_NEW_CHARACTERS / charactersIn(args) : limit)));
}
function* probeVariation(runner, experiment, args, deadline) {
  const { change } = experiment;
  const { session } = runner.shared;
  const { stepMs } = session.clock;
  const { callMs } = runner.series.sizer;
  const limit = mostCalls(experiment, runner, args);
  const aimMs = Math.max(MIN_READING_MS, TICKS_PER_READING * stepMs);
  const allowedMs = deadline - session.budgetNow();
  if (Math.max(3 * callMs, 2 * aimMs) > allowedMs) return { change };
  const overtime = deadline + allowedMs;
  const negligibleMs = NEGLIGIBLE_MS[change];
  const from = runner.feed.next;
  let count = 1;
  let batchesEach = 0;
  let changedCalls = 0;
  let boundMs = Number.POSITIVE_INFINITY;
  function* read(changed, until) {
    let [ms, calls, batches] = [0, 0, 0];
    const enough = () => changed ? Math.max(ms, calls * negligibleMs) >= aimMs : batches >= batchesEach;
    do {
      const timing = yield* runner.probe({
        from,
        count,
        through: (given, time) => time(...arranged(experiment, runner, given, changed))
      });
      if (!timing) return Number.NaN;
      yield;
      [ms, calls, batches] = [ms + timing.ms, calls + timing.calls, batches + 1];
      if (changed && !enough()) count = Math.min(limit, count * GROWTH);
    } while (!enough() && session.budgetNow() <= until && batches < MAX_BATCHES);
    batchesEach = batches;
    if (changed) changedCalls += calls;
    if (!changed || enough() || ms >= MIN_TICKS3 * stepMs) return ms / calls;
    boundMs = Math.min(boundMs, MIN_TICKS3 * stepMs / calls);
    return Number.POSITIVE_INFINITY;
  }
  const readings = [yield* read(true, deadline)];
  const controls = [];
  const least = () => Math.min(...readings);
  const risen = () => least() > callMs + negligibleMs;
  const lasted = () => {
    const whole = readings.filter(Number.isFinite).length;
    const aloneMs = runner.shared.supply.varies ? Number.POSITIVE_INFINITY : SURE_MS;
    return whole === READINGS || least() * changedCalls > (whole > 1 ? LASTING_MS : aloneMs);
  };
  const hasTime = () => lasted() ? session.budgetNow() <= deadline : readings.length === 1 || session.budgetNow() <= overtime;
  while (readings.length < READINGS && risen() && hasTime()) {
    controls.push(yield* read(false, overtime));
    readings.push(yield* read(true, overtime));
  }
  const usualMs = Math.max(callMs, quantile(controls, 0));
  const factor = least() / usualMs;
  if (!Number.isFinite(factor) || boundMs < least() || risen() && !lasted()) return { change };
  const characters = experiment.argument ? charactersIn(args) : 0;
  const coldMs = COLD_CHARACTER_MS * Math.max(0, characters - PAGE_CHARACTERS);
  return { change, rise: { extraMs: Math.max(0, least() - usualMs), factor, coldMs } };
}

// src/engine/measure/probes/probes.ts
var PROBING_SHARE = 0.04;
var Probes = class {
  constructor(runners, shared, moreToCome) {
    this.runners = runners;
    this.shared = shared;
    this.renewable = shared.supply.varies || moreToCome ? [] : shared.supply.typical;
  }
  runners;
  shared;
  /**
   * The arguments whose strings a probe may replace. That can deoptimise the function, so there are none if more
   * comparisons follow.
   */
  renewable;
  /** The time that each function must set aside for its variation probes. */
  get probingMs() {
    const { settings, observer } = this.shared.session;
    const wanted = this.runners.some((runner) => experimentsFor(runner, this.renewable).length > 0);
    return wanted && !settings.calls && !observer?.profiles ? PROBING_SHARE * settings.duration : 0;
  }
  *run() {
    const { runners, renewable, probingMs } = this;
    const { session, guard } = this.shared;
    const { memory } = session.settings;
    const gauge = memory ? openGauge() : void 0;
    const all = new Map(runners.map((runner) => [runner, { variations: [] }]));
    for (const [runner, probed] of all) {
      if (memory && guard.hooked.reset) probed.bytes = "reset";
      else if (memory && runner.queues.backlog) probed.bytes = "queued";
      else if (memory && !runner.failure)
        probed.bytes = gauge ? (yield* bytesPerCall(runner, gauge)) ?? "unsteady" : "unsupported";
    }
    for (const [runner, probed] of all) {
      const end = probingMs && session.budgetNow() + probingMs;
      for (const experiment of probingMs ? experimentsFor(runner, renewable) : [])
        probed.variations?.push(yield* probeVariation(runner, experiment, renewable, end));
    }
    return [...all.values()];
  }
};

// src/engine/guard/agreement.ts
var MAX_EXAMPLES = 4;
function disagreements(answers, isLive) {
  const groups = groupBy(
    answers,
    ({ value }) => answers.find((other) => sameResult(other.value, value))
  );
  const [base, ...others] = [...groups].sort((a, b) => b[1].length - a[1].length).map(([first]) => first);
  if (!base || others.length === 0) return /* @__PURE__ */ new Map();
  const contrasts = others.map((other) => contrast(base, other, isLive));
  const whole = contrasts.every(({ path }) => path === "") && {
    path: "",
    examples: contrasts.flatMap(({ examples }, i) => examples.slice(i && 1)).slice(0, MAX_EXAMPLES)
  };
  return new Map(
    [...groups].flatMap(([first, group]) => {
      const own = whole || contrasts[Math.max(0, others.indexOf(first))];
      return group.length > answers.length / 2 ? [] : group.map(({ name }) => [name, own]);
    })
  );
}
function contrast(base, other, isLive) {
  const whole = { path: "", values: [base.value, other.value] };
  return contrastOf([base.name, other.name], firstDifference(...whole.values) ?? whole, isLive);
}

// src/engine/measure/result-check.ts
var MAX_SUSPECTS2 = 12;
var [REPEATS2, OWED_REPEATS] = [8, 2];
var MAX_SHARE2 = 0.25;
var ResultCheck = class {
  constructor(runners, shared, charge) {
    this.runners = runners;
    this.shared = shared;
    this.charge = charge;
    const leader = runners.find(({ failure }) => !failure);
    this.found = new Map(
      runners.map((runner) => [runner, { ownInput: !!shared.supply.firstAgain && runner !== leader }])
    );
  }
  runners;
  shared;
  charge;
  found;
  /** For each function, the time spent after which another call would overrun the check's share. */
  limits = /* @__PURE__ */ new Map();
  /** Compares the results of the timed calls. That is enough when they all got the same arguments. */
  onTimedCalls() {
    this.judge(new Map(this.runners.flatMap((runner) => runner.failure ? [] : [[runner, runner.results]])));
  }
  /**
   * What a function does to its arguments is part of its result. So where some rival changes them, they are compared as
   * the calls leave them. A function that returns its answer and leaves them alone, as `toSorted` does, takes no part.
   */
  *onArguments() {
    const { session } = this.shared;
    const changes = ({ plan }) => protectsArguments(plan);
    const rivals = this.runners.filter(
      (runner) => !runner.failure && !runner.isIrreversible && (changes(runner) || runner.results.last === void 0)
    );
    if (rivals.length < 2 || !(typeof session.settings.inputs === "function" || rivals.some(changes))) return;
    this.startClock();
    const all = new Map(rivals.map((runner) => [runner, new Results()]));
    yield* this.repeat(all, 0, (_, args) => args);
    for (const [runner, disagreement] of this.disagreementsIn(all)) {
      const own = this.found.get(runner) ?? {};
      own.disagreement ??= { ...disagreement, inArguments: true, path: `arguments${disagreement.path}` };
    }
  }
  /** Compares results over several inputs. `digests` holds each function's hashes, by the index of the input. */
  *onInputs(digests) {
    this.startClock();
    let steady = this.runners.filter(({ failure }) => !failure);
    const count = Math.min(...steady.map((runner) => digests.get(runner)?.length ?? 0));
    const known2 = /* @__PURE__ */ new Set();
    for (let index = 0, suspects = 0; index < count && steady.length > 1 && suspects < MAX_SUSPECTS2; index++) {
      const sides = steady.map((runner) => digests.get(runner)?.[index]).map((one, _, all2) => all2.indexOf(one));
      if (!sides.some(Boolean) || known2.has(String(sides))) continue;
      if (suspects++ > 0 && !steady.every((runner) => this.hasTime(runner))) return;
      const all = new Map(
        steady.map((runner) => [
          runner,
          index === 0 ? runner.results : new Results(!!this.shared.supply.live)
        ])
      );
      yield* this.repeat(all, index);
      for (const [runner, { values }] of all)
        if (values.length === 0 || this.found.get(runner)?.ownInput) all.delete(runner);
      steady = steady.filter((runner) => all.get(runner)?.steady);
      if (this.judge(all, index) && steady.length === sides.length) known2.add(String(sides));
    }
  }
  /** Whether agreeing results say nothing: they hide their content, or a replay's calls all returned `undefined`. */
  tellsNothing(digests) {
    const nothing = digestOf(void 0);
    const returnNothing = [...digests.values()].flat().every((digest) => digest === nothing);
    return !!this.shared.supply.live && returnNothing || this.runners.some(({ results }) => results.steady && results.hidesContent);
  }
  startClock() {
    const { session, supply } = this.shared;
    const { calls, duration } = session.settings;
    const allowedMs = calls && supply.compared === 1 ? Number.NEGATIVE_INFINITY : MAX_SHARE2 * duration;
    this.limits = new Map(
      this.runners.map((runner) => [runner, runner.spentMs + allowedMs - runner.series.lastCallMs])
    );
  }
  hasTime(runner) {
    return runner.spentMs <= this.limits.get(runner);
  }
  /** Calls each function on one input until it is clear whether they agree, and whether each agrees with itself. */
  *repeat(all, index, outcomeOf = (result, _args) => result) {
    const { supply } = this.shared;
    const owed = supply.compared > 1 ? OWED_REPEATS : 0;
    const calling = new Map(all);
    const [leader] = all.keys();
    const inDoubt = () => [...all.values()].some(({ varies, values }) => varies || values.length === 0) || this.disagreementsIn(all).size > 0;
    for (let turn = 0; turn < REPEATS2 && (turn < owed || inDoubt()); turn++) {
      for (const [runner, results] of calling) {
        if (turn >= owed && !this.hasTime(runner)) continue;
        const own = this.found.get(runner) ?? {};
        const onResult = (result, args) => {
          if (own.ownInput) results.expectFirst();
          own.ownInput = false;
          results.observe(outcomeOf(result, args), true);
        };
        const list = supply.firstAgain?.();
        const through = list && ((calls, time) => time({ ...calls, lists: [list] }));
        const timing = (list || !supply.firstAgain) && (yield* runner.probe({ from: index, through, onResult }));
        yield* this.charge(runner);
        if (!timing) calling.delete(runner);
        if (supply.firstAgain && runner === leader && (!timing || results.varies)) return;
      }
    }
  }
  disagreementsIn(all) {
    const steady = [...all].filter(([, { steady: steady2, values }]) => steady2 && values.length > 0);
    const found = disagreements(
      steady.map(([{ subject }, { values }]) => ({ name: subject.name, value: values[0] })),
      !!this.shared.supply.live
    );
    return new Map(
      steady.flatMap(
        ([runner]) => found.has(runner.subject.name) ? [[runner, found.get(runner.subject.name)]] : []
      )
    );
  }
  /** Records the disagreements, and returns whether there are any. */
  judge(all, index) {
    const input = index === void 0 ? void 0 : this.shared.supply.describe?.(index);
    const found = this.disagreementsIn(all);
    const seen = [...all].map(([{ text }, results]) => ({ text, results }));
    for (const [runner, results] of all) {
      const own = this.found.get(runner) ?? {};
      const disagreement = found.get(runner);
      own.disagreement ??= disagreement && { ...disagreement, input };
      if (index !== void 0 && results.alternates)
        own.outsideState ??= outsideState({ text: runner.text, results }, seen);
    }
    return found.size > 0;
  }
};

// src/engine/measure/schedule/budget.ts
var BATCH_MS = 1;
var TICKS_PER_BATCH = 25;
var COARSE_TICKS_PER_BATCH = 10;
var MAX_BATCH_MS2 = 20;
var AIMED_ROUNDS = 1e3;
var MIN_ROUNDS = 8;
var MIN_LIMITED_BATCHES = 20;
var MAX_MATCHED_CALL_MS = 10;
var LIGHT_HELD_BYTES = 256e3;
var MIN_MADE_BATCH_MS = 0.02;
var LEAD_IN_MS = 20;
var MAX_LEAD_IN_SHARE = 0.08;
var MAX_LEAD_SHARE = 0.06;
var GUARANTEED_SHARE = 0.25;
var Budget = class {
  constructor(runners, settings, stepMs) {
    this.runners = runners;
    this.settings = settings;
    this.stepMs = stepMs;
  }
  runners;
  settings;
  stepMs;
  /** The functions of the next round: none when the run is over. */
  due() {
    const open = this.runners.filter((runner) => this.isOpen(runner));
    if (this.settings.calls) return open;
    const lead = Math.max(MAX_LEAD_SHARE * this.settings.duration, 2 * this.batchMs());
    const least = Math.min(...open.map(({ spentMs }) => spentMs));
    const hasSlowed = ({ series }) => blowUpOf(series.batches, this.stepMs, 1) > 1;
    return open.filter((runner) => runner.spentMs <= least + lead || hasSlowed(runner));
  }
  get duration() {
    return this.settings.duration;
  }
  /** Gives each function `ms` more. */
  extend(ms) {
    this.settings.duration += ms;
  }
  /** Lets the run go on, if `overtimeMs` asks for more than has been spent. */
  askForOvertime(overtimeMs) {
    const running = this.runners.filter(({ failure, series }) => !failure && !series.invisible);
    const spentMs = Math.max(0, ...running.map((runner) => runner.spentMs));
    const moreMs = overtimeMs(
      running.map(({ series }) => series.batches),
      spentMs,
      this.stepMs
    );
    if (moreMs > 0) this.settings.duration = spentMs + moreMs;
  }
  isOpen({ failure, series, spentMs, callLimit, isIrreversible }) {
    const { calls, duration } = this.settings;
    if (failure) return false;
    if (calls) return series.calls < calls;
    if (isIrreversible && series.calls > 0) return false;
    if (series.batches.length === 0) return true;
    if (series.invisible || series.calls >= callLimit) return false;
    if (series.inMidPass || spentMs < GUARANTEED_SHARE * duration) return true;
    const borrowed = series.sizer.callMs * series.callsPerPass < MAX_BATCH_MS2 ? MAX_LEAD_SHARE : 0;
    const running = this.runners.filter((runner) => !runner.failure && !runner.series.invisible);
    return spentMs < duration * (1 + borrowed) && meanOf(running.map((runner) => runner.spentMs)) < duration;
  }
  progress() {
    const { calls, duration } = this.settings;
    const shareOf = ({ failure, series, spentMs }) => failure ? 1 : Math.min(1, calls ? series.calls / calls : spentMs / duration);
    return meanOf(this.runners.map(shareOf));
  }
  batchMs() {
    const { duration } = this.settings;
    const matched = this.runners.filter(({ failure, series }) => !failure && series.sizer.hasReading).map(({ series }) => series.sizer.callMs * series.callsPerPass).filter((ms) => ms <= MAX_MATCHED_CALL_MS);
    const wanted = Math.max(BATCH_MS, TICKS_PER_BATCH * this.stepMs, duration / AIMED_ROUNDS, ...matched);
    const longest = Math.max(MAX_BATCH_MS2, COARSE_TICKS_PER_BATCH * this.stepMs);
    const leftMs = Math.max(wanted / 2, duration - Math.min(...this.runners.map(({ spentMs }) => spentMs)));
    return Math.max(Math.min(wanted, longest, leftMs, duration / MIN_ROUNDS), 2 * this.stepMs);
  }
  /**
   * How long to make untimed async calls at the start of a batch. The first ones may wait for a timer or a frame that
   * began during the previous function's batch.
   */
  leadInMs({ series: { path, sizer } }) {
    const { calls, duration } = this.settings;
    const mostMs = duration * MAX_LEAD_IN_SHARE;
    const wanted = path.awaited && !path.perCall && !calls && sizer.callMs < mostMs;
    return wanted ? Math.min(LEAD_IN_MS, mostMs) : 0;
  }
  callsFor({ series, feed, callLimit }, aimMs) {
    const { calls } = this.settings;
    const { sizer, callsPerPass } = series;
    const allCalls = calls ? 0 : sum(this.runners.map((runner) => runner.series.calls));
    const wholePass = series.lastCallMs * callsPerPass <= MAX_BATCH_MS2 ? callsPerPass : 1;
    const limits = [Math.max(wholePass, sizer.callsFor(aimMs, allCalls)), callLimit / MIN_LIMITED_BATCHES];
    if (calls) limits.push(calls - series.calls);
    if (feed.bytes > 0) {
      const clockNeeds = Math.max(MIN_MADE_BATCH_MS, TICKS_PER_BATCH * this.stepMs) / sizer.callMs;
      limits.push(feed.mostMade, Math.max(LIGHT_HELD_BYTES / feed.bytes, clockNeeds));
    }
    return series.withinPasses(Math.max(1, Math.floor(Math.min(...limits))));
  }
};

// src/engine/measure/schedule/runaway.ts
var MAX_GROWTH_BYTES = 512e6;
var KEPT_SHARE = 0.25;
var LONG_CALL_SHARE = 0.05;
var LONG_BATCHES = 3;
function runawayTest(runners, duration, stepMs) {
  const heapAtStart = heapInUse();
  let [peakBytes, makesGarbage] = [0, false];
  const blewUp = ({ series: { batches, lastCallMs } }) => lastCallMs > LONG_CALL_SHARE * duration && blowUpOf(batches, stepMs, LONG_BATCHES) > 1;
  return () => {
    const grownBytes = heapInUse() - heapAtStart;
    peakBytes = Math.max(peakBytes, grownBytes);
    makesGarbage ||= peakBytes > KEPT_SHARE * MAX_GROWTH_BYTES && grownBytes < KEPT_SHARE * peakBytes;
    return grownBytes > MAX_GROWTH_BYTES * (makesGarbage ? 2 : 1) || runners.some(blewUp);
  };
}

// src/engine/measure/schedule/stopwatch.ts
var MAX_STANDSTILL_MS = 2e3;
var Stopwatch = class {
  constructor(session) {
    this.session = session;
    this.start = this.readUntil = session.budgetStart();
  }
  session;
  start;
  readUntil;
  lastAdvanceAt = hostNow();
  still = false;
  /** The time since the last lap. */
  lap() {
    const now = this.session.budgetNow();
    const ms = Math.max(0, now - this.readUntil) || 0;
    this.readUntil = now;
    this.still = ms === 0;
    if (!this.still) this.lastAdvanceAt = hostNow();
    else if (hostNow() - this.lastAdvanceAt > MAX_STANDSTILL_MS) this.checkClock(true);
    return ms;
  }
  /** Throws if the clock has frozen. A lap of 0 ms is no proof of that on a coarse clock, so this waits for a tick. */
  checkClock(overdue = false) {
    const { clock, caller } = this.session;
    const frozen = () => clock.stepMs > 0 ? hasFrozen(clock) : overdue || !(this.readUntil > this.start);
    if (this.still && frozen()) throw frozenClockError(caller);
  }
};

// src/engine/measure/schedule/rounds.ts
var LENGTH_JITTER = 0.2;
var [SOLO_SHARE, SOLO_BATCHES] = [0.06, 12];
var LONG_TURNS = 6;
var Rounds = class {
  constructor(runners, shared, options) {
    this.runners = runners;
    this.shared = shared;
    this.options = options;
    const { settings, clock } = shared.session;
    this.stopwatch = new Stopwatch(shared.session);
    this.budget = new Budget(
      runners,
      { ...settings, duration: settings.duration + (options.warmUpMs ?? 0) },
      clock.stepMs
    );
    this.isRunningAway = runawayTest(runners, settings.duration, clock.stepMs);
    this.random = new Random(this.stopwatch.start * 1e3);
    this.showDecoys();
    this.chargeLap(runners);
  }
  runners;
  shared;
  options;
  budget;
  stopwatch;
  ranAway = false;
  tabWasHidden = false;
  /** By the id of their path. */
  blanks = /* @__PURE__ */ new Map();
  random;
  isRunningAway;
  round = 0;
  longTurnsFrom;
  largestBatch = 0;
  get working() {
    return this.runners.filter(({ failure }) => !failure);
  }
  get timings() {
    const { clock, settings } = this.shared.session;
    return {
      measurements: this.working.map(({ series, spentMs }) => ({
        path: pathIdOf(series.path),
        batches: series.batches,
        spentMs
      })),
      blanks: [...this.blanks].map(([path, { series }]) => ({ path, batches: series.batches })),
      stepMs: clock.stepMs,
      calls: settings.calls,
      longTurnsFrom: this.longTurnsFrom
    };
  }
  /** There is a first round even if no time is left, so that every path has its blank. */
  *runUntilTimeIsUp() {
    const { budget } = this;
    const { observer, settings } = this.shared.session;
    for (let due = this.working; due.length > 0 && !this.ranAway; due = budget.due()) {
      yield* this.runRound(due);
      if (observer && !settings.calls && budget.due().length === 0)
        budget.askForOvertime(observer.overtimeMs);
    }
  }
  /** Gives each function `ms` more, in a few long turns. */
  *runLongTurns(ms) {
    this.round = this.longTurnsFrom = 2 ** Math.ceil(Math.log2(this.round + 1));
    this.budget.extend(2 * ms);
    const starts = new Map(this.working.map((runner) => [runner, runner.spentMs]));
    for (let turn = 1; turn <= LONG_TURNS; turn++) {
      for (const [runner, startMs] of this.random.shuffled([...starts])) {
        const endMs = startMs + turn * ms / LONG_TURNS;
        while (runner.spentMs < endMs && this.budget.isOpen(runner) && !this.ranAway)
          yield* this.runRound([runner]);
      }
    }
  }
  /**
   * Times a function before its later rivals are first called. Rivals that share code can slow each other for good, and
   * only this earlier cost can show that.
   */
  *runSolo(runner) {
    const { series, results, output } = runner;
    const soloMs = SOLO_SHARE * this.shared.session.settings.duration;
    const endMs = runner.spentMs + soloMs;
    const isPure = () => results.last !== void 0 && !results.varies && !output.seen;
    const goesOn = () => runner.series === series && isPure() && this.budget.isOpen(runner);
    while (goesOn() && runner.spentMs + 2 * series.lastCallMs * series.callsPerPass < endMs)
      yield* this.runRound([runner], soloMs / SOLO_BATCHES);
    if (series.batches.length > 1) series.sizer.restart();
    const blank = this.blanks.get(pathIdOf(series.path))?.series;
    if (!blank || !goesOn() || series.batches.length < 2) return void 0;
    const takeLast = ({ batches }) => batches.splice(0).slice(-SOLO_BATCHES);
    return { batches: takeLast(series), blank: takeLast(blank) };
  }
  /** Keeps a batch, and charges the time since the last one to the `payers`. */
  *finishBatch(owner, timing, payers = [owner]) {
    const { series } = owner;
    const { observer, settings } = this.shared.session;
    this.tabWasHidden ||= tabIsHidden();
    yield;
    this.chargeLap(payers);
    if (timing) series.record(this.round, timing, observer?.turn);
    if (series.calls === settings.calls) series.endPass();
    if (!(owner instanceof Blank)) this.options.onProgress?.(this.budget.progress());
  }
  *runRound(due, longestMs = Number.POSITIVE_INFINITY) {
    const { budget, blanks } = this;
    const round = ++this.round;
    const hasRivals = this.runners.length > 1 || this.options.rivalsElsewhere;
    const aimMs = Math.min(budget.batchMs(), longestMs) * (1 + LENGTH_JITTER * (2 * this.random.fraction() - 1));
    const controls = /* @__PURE__ */ new Set();
    this.showDecoys();
    for (const { series } of due) {
      const id = pathIdOf(series.path);
      const blank = blanks.get(id) ?? new Blank(this.shared, series.path);
      if (!blanks.has(id)) yield* blank.calibrate(aimMs * BLANK_SHARE);
      blanks.set(id, blank);
      controls.add(blank);
    }
    this.chargeLap(due);
    for (const next of this.random.shuffled([...due, ...controls])) {
      if (next instanceof Blank) {
        yield* this.finishBatch(next, yield* next.batch(aimMs * BLANK_SHARE, round, this.largestBatch), due);
      } else if (budget.isOpen(next)) {
        const calls = budget.callsFor(next, aimMs);
        this.largestBatch = Math.max(calls, this.largestBatch / 2) | 0;
        yield* this.finishBatch(next, yield* next.timeBatch(calls, hasRivals ? budget.leadInMs(next) : 0));
      }
    }
    this.ranAway ||= !this.shared.session.settings.calls && this.isRunningAway();
  }
  showDecoys() {
    const { session, supply } = this.shared;
    showDecoys({
      callback: !!session.settings.callback,
      methods: !!supply.receivers,
      first: this.round === 0
    });
  }
  chargeLap(payers) {
    const ms = this.stopwatch.lap();
    for (const payer of payers) payer.spentMs += ms / payers.length;
  }
};

// src/engine/measure/measure.ts
var MAX_INSPECTING_SHARE = 0.5;
function* measure(session, spec, extensionFor2) {
  const { checkResults, calls, duration, memory } = session.settings;
  const shared = sharedBy(spec.subjects, session, spec.args, spec.live);
  const { supply, guard } = shared;
  const runners = spec.subjects.map((subject) => new BatchRunner(shared, subject));
  const rounds = new Rounds(runners, shared, spec);
  const digests = /* @__PURE__ */ new Map();
  const solos = /* @__PURE__ */ new Map();
  let liveCheck;
  let unpaidMs = 0;
  for (const runner of runners) {
    const first = new FirstCalls(runner, !!spec.live && runner === runners[0]);
    const timing = yield* runner.record(first.run(), 0, runner.subject.name);
    const carriedMs = Math.max(0, unpaidMs + first.overheadMs - MAX_INSPECTING_SHARE * duration);
    runner.spentMs += unpaidMs - carriedMs;
    unpaidMs = carriedMs;
    digests.set(runner, first.digests);
    if (first.unlikeLive.length > 0 && !runner.failure) {
      liveCheck = new LiveCheck(runner, first.unlikeLive);
      yield* liveCheck.callAgain();
    }
    yield* rounds.finishBatch(runner, timing);
    if (session.observer) runner.spentMs = 0;
    else if (runners.length > 1 && !calls) solos.set(runner, yield* rounds.runSolo(runner));
  }
  const results = new ResultCheck(runners, shared, (runner) => rounds.finishBatch(runner));
  if (checkResults && supply.varies) yield* results.onInputs(digests);
  const probes = new Probes(runners, shared, spec.moreToCome);
  const reservedMs = probes.probingMs;
  for (const runner of runners) runner.spentMs += reservedMs;
  yield* rounds.runUntilTimeIsUp();
  if (extensionFor2 && !spec.isBrief && !calls && !session.observer)
    yield* extend(rounds, duration, extensionFor2);
  if (runners.some(({ series, failure }) => series.invisible || session.clock.stepMs === 0 && !failure))
    rounds.stopwatch.checkClock();
  const probed = rounds.ranAway ? [] : yield* probes.run();
  if (checkResults && !supply.varies) results.onTimedCalls();
  if (checkResults) yield* results.onArguments();
  if (liveCheck) yield* liveCheck.callAgain(true);
  session.checkForDebugger();
  const findings = findingsOf(runners, guard, supply.typical, !supply.varies);
  return {
    ...rounds.timings,
    measurements: runners.map((runner, i) => ({
      ...measurementOf(runner, digests.get(runner)),
      ...probed[i],
      solo: solos.get(runner),
      unlikeLive: i === 0 ? liveCheck?.finding : void 0,
      findings: { ...findings[i], ...results.found.get(runner) }
    })),
    duration: session.observer ? rounds.budget.duration : duration,
    memory,
    lookAlike: supply.lookAlike,
    live: spec.live?.times,
    unchecked: checkResults && runners.length > 1 && results.tellsNothing(digests),
    tabWasHidden: rounds.tabWasHidden,
    ranAway: rounds.ranAway
  };
}
function* extend(rounds, duration, extensionFor2) {
  const isLimited = ({ callLimit, series }) => Number.isFinite(callLimit) || series.invisible;
  if (rounds.working.length < 2 || rounds.ranAway || rounds.working.some(isLimited)) return;
  let extension = yield* extensionFor2(rounds.timings);
  if (extension === "more-rounds") {
    rounds.budget.extend(duration);
    yield* rounds.runUntilTimeIsUp();
    extension = yield* extensionFor2(rounds.timings);
  }
  if (extension === "long-turns") yield* rounds.runLongTurns(duration);
}

// src/engine/time-comparison.ts
function* timeComparison(session, spec, how) {
  return yield* analyse(yield* measure(session, spec, extensionFor), { ...how, advice: session.advice });
}

// src/report/quoting.ts
var [OPEN, CLOSE] = ["", ""];
function quoted2(text) {
  return OPEN + oneLine(text) + CLOSE;
}

// src/api/sweep-cell.ts
var MAX_PARAM_JSON = 200;
var MAX_ARGUMENTS_TEXT = 40;
var argumentsText = (list) => quoted2(previewArguments(list, MAX_ARGUMENTS_TEXT));
function* timeCombination(session, spec, params, makeArgs, time = timeComparison) {
  const { settings } = session;
  const text = outlineOf(makeArgs);
  const [name = ""] = text.parameters;
  const standsIn = Object.hasOwn(params, name) && text.has(name) && !readsPropertyOf(text, name);
  let converted = false;
  const convert = () => {
    converted = true;
    return String({});
  };
  const watched = Object.defineProperty({ ...params }, Symbol.toPrimitive, { value: convert });
  const slipNotes = () => standsIn || converted ? [notes.wholeParams(standsIn ? name : Object.keys(params)[0])] : [];
  const subjects = spec.subjects.map((subject) => ({
    ...subject,
    notes: () => [...subject.notes?.() ?? [], ...slipNotes()]
  }));
  let given;
  let samples;
  try {
    const made = yield* callHook("sweep: makeArgs", () => makeArgs(watched), settings.timeout);
    const args = checkArgs("sweep", made, settings);
    given = args.length > 0 ? argumentsText(args) : void 0;
    samples = yield* time(session, { ...spec, subjects, args });
  } catch (error) {
    if (settings.signal?.aborted) throw error;
    const weighed = settings.memory ? { bytesPerCall: null } : {};
    samples = spec.subjects.map(
      ({ name: name2 }) => failedSample(name2, describeError(error), { ...weighed, notes: slipNotes() })
    );
  }
  return samples.map((sample) => {
    const { row } = sample;
    const blankNs = row.overheadNs;
    const own = { params: plainParams(params), ...blankNs && { blankNs } };
    return { ...sample, given, row: { ...row, ...own } };
  });
}
function plainParams(params) {
  const plain2 = (value) => {
    const json = orElse(() => JSON.stringify(value), void 0);
    if (json === void 0 || json.length > MAX_PARAM_JSON && typeof value !== "string")
      return preview(value);
    const copy = JSON.parse(json);
    return sameResult(copy, value) ? copy : preview(value);
  };
  return Object.fromEntries(Object.entries(params).map(([key, value]) => [key, plain2(value)]));
}

// src/runner/worker/adapters/bridge.ts
var BRIDGE = /* @__PURE__ */ Symbol.for("timer-js/adapters");

// src/engine/check/functions.ts
var MAX_FUNCTIONS = 1e3;
var MAX_SOURCE_NAME = 40;
var MAX_SOURCE_READ = 1e3;
function checkFunctions(caller, fns, constructed = false) {
  const keyed = isObject(fns) && tagOf(fns) === "Object" && (!isThenable(fns) || Object.hasOwn(fns, "then") && Object.keys(fns).length > 1);
  const listed2 = Array.isArray(fns);
  const keys = keyed ? Object.keys(fns) : [];
  const items = keyed ? Object.values(fns) : listed2 ? fns : [fns];
  if (items.length === 0) {
    throw new TypeError(
      `${caller}: the ${listed2 ? "array" : "object"} of functions is empty. Pass at least one, as in ${caller}([a, b]).`
    );
  }
  if (items.length > MAX_FUNCTIONS) {
    throw new RangeError(
      `${caller}: got ${withCommas(items.length)} functions, and the limit is ${withCommas(MAX_FUNCTIONS)}. Split them over several runs; data goes after the functions.`
    );
  }
  const functions = Array.from(items, (item, i) => {
    const label = keyed ? `item ${keyText(keys[i])}` : listed2 ? `item ${i + 1}` : "the first argument";
    return checkFunction(`${caller}: ${label}`, item, constructed);
  });
  const names = keyed ? keys : distinct(namesOf(functions));
  return functions.map((fn, i) => ({ name: names[i], fn }));
}
function checkFunction(label, item, constructed) {
  if (typeof item !== "function") {
    throw new TypeError(`${label} is ${whatIs(item)}, not a function. ${likelySlip(item)}`);
  }
  if (!constructed && item.prototype && isClass(item)) {
    throw new TypeError(
      `${label} is a class, which can't be called without new. Pass () => new ${oneLine(item.name || "Thing")}() instead.`
    );
  }
  return item;
}
function likelySlip(item) {
  if (typeof item === "string") return "Code in a string is never run: wrap it, as in () => add(1, 2).";
  if (item === void 0) return "Is its name misspelt, or did you write add() instead of add?";
  if (tagOf(item) === "Map") return "Pass Object.fromEntries(map) instead.";
  return "Did you write add() instead of add?";
}
function namesOf(functions) {
  const sources = functions.map((fn) => sourceOf(fn).slice(0, MAX_SOURCE_READ).replace(/\s+/g, " "));
  return functions.map((fn, i) => {
    const name = typeof fn.name === "string" ? fn.name.replace(/^(bound )+/, "") : "";
    if (name) return name;
    const source = sources[i];
    const shared = Math.max(...sources.map((other) => other === source ? 0 : sharedLength(source, other)));
    const cutOff = source.length > MAX_SOURCE_NAME && shared >= MAX_SOURCE_NAME - 1;
    return shorten(cutOff ? `\u2026${source.slice(wordStart(source, shared))}` : source, MAX_SOURCE_NAME);
  });
}
function distinct(names) {
  const taken = new Set(names);
  return names.map((name, i) => {
    if (names.indexOf(name) === names.lastIndexOf(name)) return name;
    let numbered = `${name} #${i + 1}`;
    while (taken.has(numbered)) numbered += "'";
    taken.add(numbered);
    return numbered;
  });
}

// src/engine/check/grid.ts
var MAX_CELLS = 1e4;
var EXAMPLE = "as in {size: [10, 1000]}";
function checkGrid(grid, functionCount) {
  if (!isObject(grid) || tagOf(grid) !== "Object" || Object.keys(grid).length === 0) {
    throw new TypeError(
      `sweep: the grid is ${whatIs(grid)}, but must name parameters and values, ${EXAMPLE}.`
    );
  }
  const axes = Object.entries(grid).map(([key, values]) => {
    if (Array.isArray(values) && values.length > 0) return { key, values };
    throw new TypeError(
      `sweep: ${keyText(key)} is ${whatIs(values)}, but must be an array of values, ${EXAMPLE}.`
    );
  });
  const cells = axes.reduce((count, { values }) => count * values.length, functionCount);
  if (cells > MAX_CELLS) {
    throw new RangeError(
      `sweep: that is ${withCommas(cells)} cells (combinations \xD7 functions), and the limit is ${withCommas(MAX_CELLS)}. Try fewer values.`
    );
  }
  return axes.reduce(
    (combinations, { key, values }) => combinations.flatMap((params) => Array.from(values, (value) => ({ ...params, [key]: value }))),
    [{}]
  );
}

// src/runner/worker/comparisons.ts
function inherit(outer, own) {
  const { args: _args, inputs: _inputs, grid: _grid, makeArgs: _makeArgs, ...rest } = outer;
  const replaces = "args" in own || "inputs" in own;
  return { ...replaces ? rest : own.grid ? { ...rest, makeArgs: outer.makeArgs } : outer, ...own };
}
function checkArguments({ name, stack, options: own }, { args, grid, makeArgs, inputs, rivals, together, cold, memory }, count) {
  const label = `suite "${name}"`;
  try {
    for (const [key, value] of Object.entries({ rivals, together, cold }))
      if (value !== void 0 && typeof value !== "boolean")
        throw new TypeError(`${label}: "${key}" must be true or false.`);
    if (cold && (together || memory))
      throw new TypeError(
        `${label}: "cold" gives each bench a process with no other calls in it, so it can't go with "${together ? "together" : "memory"}". Leave one out.`
      );
    if (!grid !== (typeof makeArgs !== "function"))
      throw new TypeError(
        `${label}: "grid" and "makeArgs" go together, as in {grid: {size: [10, 100]}, makeArgs: ({size}) => [size]}.`
      );
    if (grid && args !== void 0)
      throw new TypeError(`${label}: got both "args" and "grid". Have makeArgs return them all.`);
    if (grid) checkGrid(grid, count);
    checkArgs(label, args, { inputs, vary: own.vary });
  } catch (error) {
    throw Object.assign(error, { stack });
  }
}
function comparisonOf(suites, options) {
  const suite = suites.at(-1);
  const names = distinct(suite.benches.map(({ name }) => name));
  const benches = new Map(
    suite.benches.flatMap(
      (bench, i) => bench.mark === "skip" ? [] : [[names[i], bench]]
    )
  );
  if (benches.size === 0) return void 0;
  checkArguments(suite, options, benches.size);
  const inOnly = suites.some(({ mark }) => mark === "only") && !suite.benches.some(({ mark }) => mark === "only");
  const listed2 = {
    path: suites.slice(1).map(({ name }) => name),
    rivals: options.rivals !== false,
    adapted: suite.benches.some(({ adapted: adapted3 }) => adapted3),
    together: options.together,
    cold: options.cold,
    calls: options.calls,
    duration: options.duration,
    benches: [...benches].map(([name, { stack, mark }]) => ({
      name,
      stack,
      only: inOnly || mark === "only"
    }))
  };
  return { listed: listed2, suites, options, benches };
}
function gridOf({ options: { grid }, benches }, overrides) {
  const parsed = (text, values) => values.every((value) => typeof value === "string") ? text : orElse(() => JSON.parse(text), text);
  const entries = Object.entries(grid ?? {}).map(([key, values]) => [
    key,
    Object.hasOwn(overrides, key) ? overrides[key].map((text) => parsed(text, values)) : values
  ]);
  return grid ? checkGrid(Object.fromEntries(entries), benches.size) : [];
}
function comparisonsIn(suite, outer = [], options = {}) {
  const suites = [...outer, suite];
  const own = comparisonOf(suites, options);
  const inner = suite.suites.flatMap(
    (child) => comparisonsIn(child, suites, inherit(options, child.options))
  );
  return own ? [own, ...inner] : inner;
}
function skippedIn({ benches, suites, tests }) {
  const marked = [...benches, ...suites, ...tests].filter(({ mark }) => mark === "skip");
  return [
    ...marked.map(({ name }) => [name]),
    ...suites.flatMap((suite) => skippedIn(suite).map((path) => [suite.name, ...path]))
  ];
}

// src/engine/session/session.ts
var Session = class {
  constructor(caller, settings, observer, advice = CONSOLE_ADVICE) {
    this.caller = caller;
    this.settings = settings;
    this.observer = observer;
    this.advice = advice;
    this.keepsDigests = !!observer;
  }
  caller;
  settings;
  observer;
  advice;
  /** Set once the run has yielded to the event loop, so that other code may have run between batches. */
  wentAsync = false;
  /** Set once a synchronous run has switched to awaiting, so that it can time the work that calls queue. */
  switchedToAsync = false;
  /** Whether each measurement gets a digest of its results, to compare with another run's. */
  keepsDigests;
  isRerun = false;
  probed;
  attached;
  probePaid = false;
  queuedMs = 0;
  /** For a part of this run that has other settings. It inherits the clock and the place in the queue. */
  variant(changes) {
    const { clock } = this;
    return Object.assign(Object.create(this), { probed: clock, settings: { ...this.settings, ...changes } });
  }
  /**
   * For a second run of the same functions, whose results are compared with the first's. The caller checks for a
   * debugger.
   */
  rerun(settings) {
    return Object.assign(this.variant(settings), { isRerun: true, keepsDigests: true, attached: false });
  }
  /** Probed at first use, so that it happens after the wait in the queue. */
  get clock() {
    this.probed ??= probeClock(this.caller, this.settings.clock);
    return this.probed;
  }
  /** Whether a debugger has been seen during the run. */
  get debugged() {
    this.attached ??= debuggerIsAttached();
    return this.attached;
  }
  /** Checks again at the end of a comparison, since DevTools may have been opened in the meantime. */
  checkForDebugger() {
    if (!this.isRerun) this.attached ||= debuggerIsAttached();
  }
  /** Whether the run ends in a promise, whatever its functions do. */
  get mayWait() {
    return this.wentAsync || this.switchedToAsync || !!this.observer?.waits;
  }
  switchToAsync() {
    this.switchedToAsync ||= !this.mayWait;
  }
  /** The clock, less the time spent waiting for other runs. */
  budgetNow() {
    return this.clock.now() - this.queuedMs;
  }
  beforeBatch(firstCallOf) {
    if (!this.observer) return;
    const start = this.clock.now();
    this.observer.beforeBatch(firstCallOf);
    this.queuedMs += this.clock.now() - start;
  }
  /** The time at which a new comparison's budget starts. The first comparison's includes the probing of the clock. */
  budgetStart() {
    const unpaidMs = this.probePaid ? 0 : this.clock.probeMs;
    this.probePaid = true;
    return this.budgetNow() - unpaidMs;
  }
  /** Waits, at no cost to the budget. */
  offBudget = async (wait) => {
    this.wentAsync = true;
    const start = this.probed?.now();
    await wait();
    if (start !== void 0) this.queuedMs += this.clock.now() - start;
  };
  run(steps, async) {
    return drive(steps, { async, signal: this.settings.signal, offBudget: this.offBudget });
  }
};

// src/runner/protocol/advice.ts
var SUITE = {
  ...CONSOLE_ADVICE,
  passData: "Give the suite {args: [data]}.",
  unfoldData: "give the suite {args: [data]}",
  callArgument: "If it makes the data, call it: {args: [make()]}.",
  placeOptions: "Options go beside args, not in it.",
  awaitCallback: "Give the suite {callback: true}.",
  guardState: "Give the suite {args: [data]}, so that each call gets a copy.",
  sameInput: "To time it on the same objects, give the suite {copyArgs: false}.",
  vary: "If your strings vary, pass --vary.",
  timeFirstCall: "To time first calls, pass --cold. Or clear the cache before each call with {reset}.",
  isolate: "Run it without --together, so that each bench has its own process.",
  finerClock: "",
  raiseTimeout: "If it is just slow, raise the suite's {timeout}.",
  duration: (ms) => `--duration ${ms}`,
  setUpPlace: "before(), or the top of the file",
  firstCallOnly: "To time only that, give the suite {calls: 1}."
};
var OTHER_TOOL = {
  ...SUITE,
  passData: "Have the bench read its data from a variable.",
  unfoldData: "",
  callArgument: "If it makes the data, call it.",
  placeOptions: "",
  awaitCallback: "Return a promise for the work.",
  guardState: "Have each bench work on its own copy of the data, which is then timed too.",
  resetState: "Have each call put it back as it was.",
  freshInput: "Make the data inside the bench, where that is timed too.",
  sameInput: "",
  vary: "If your strings vary, have the bench go through a list of them.",
  listInputs: "Leave out --vary.",
  timeFirstCall: "To time first calls, pass --cold.",
  limitOutput: "",
  raiseTimeout: "If it is just slow, do less in each call.",
  setUpPlace: "the top of the file",
  firstCallOnly: ""
};
var EXPRESSIONS = {
  ...OTHER_TOOL,
  passData: "Declare the data in --setup.",
  unfoldData: "declare the data in --setup",
  guardState: "Declare the data with const in --setup, and name it in the expression, so that each call gets a copy.",
  freshInput: "Make the data inside the expression, where that is timed too.",
  sameInput: "To time it on the same objects, set them up as globalThis.data = \u2026.",
  vary: SUITE.vary,
  setUpPlace: "--setup"
};
function adviceFor({ file, adapted: adapted3 }) {
  return adapted3 ? OTHER_TOOL : file?.path.endsWith(INLINE_FILE) ? EXPRESSIONS : SUITE;
}

// src/runner/worker/adapted.ts
var failed = (name, thrown) => failedSample(name, describeError(thrown));
function* timeAlone(name, { around }, time, skipsWarmUp) {
  if (!around) return yield* time([name]);
  const samples = [];
  function* keep2(alone) {
    samples.push(...yield* time([name], alone));
  }
  try {
    yield* around((alone) => inOrder(keep2(alone)), skipsWarmUp);
    return samples.length > 0 ? samples : [failed(name, new Error("Its hooks ended without letting it run."))];
  } catch (thrown) {
    return [failed(name, thrown)];
  }
}
function vetted(sample, { vet }) {
  const { row } = sample;
  try {
    vet?.(row.preview);
    return sample;
  } catch (thrown) {
    return failed(row.name, thrown);
  }
}
function* timeAdapted({ benches }, { benches: names, firstCalls }, time, alive) {
  const own = (name) => benches.get(name)?.adapted ?? {};
  const apart = names.some((name) => own(name).around);
  const samples = apart ? [] : yield* time(names);
  for (const name of apart ? names : []) {
    alive();
    samples.push(...yield* timeAlone(name, own(name), time, !!firstCalls));
  }
  return samples.map((sample) => vetted(sample, own(sample.row.name)));
}

// src/runner/worker/first-calls/curve.ts
var MAX_GROWTH2 = 4;
var BLANK_RUNS = 5;
var DECOY_SHOWINGS = 4;
var [BLANK_CALLS, SLOW_BLANK_CALLS] = [2e4, 500];
var CHECKS = 2;
var CHECK_AT = 100;
function* batchOf(runner, count) {
  const { guard } = runner.shared;
  const from = runner.feed.next;
  function* calls() {
    const request = { from, count, check: false };
    let timing;
    function* call() {
      timing = yield* runner.call(request);
      return timing;
    }
    if (from === 0 && guard.hooked.reset)
      runner.plan = yield* inspectFirstCall(guard, call, () => runner.hooks.reset());
    else {
      if (guard.isActive) guard.startCheck();
      yield* call();
      if (guard.isActive) runner.plan = guard.check(runner.plan);
    }
    return timing;
  }
  return yield* runner.record(calls(), from, from === 0 ? runner.subject.name : void 0);
}
function* timeBlank(session, awaited, counts) {
  const subject = { name: "blank", fn: blankOn(awaited) };
  const runs = [];
  while (runs.length < BLANK_RUNS) {
    const runner = new BatchRunner(sharedBy([subject], session, []), subject);
    const run = [];
    for (const count of counts) run.push((yield* batchOf(runner, count))?.ms ?? 0);
    runs.push(run);
  }
  return counts.map((_, i) => median(runs.map((run) => run[i])));
}
function* warmUp(blanks, callback) {
  for (let i = 0; i < DECOY_SHOWINGS; i++) showDecoys({ callback, methods: false, first: false });
  if (blanks.mayWait) yield* timeBlank(blanks, true, [1, 2]);
  yield* timeBlank(blanks, false, [1, 2]);
}
function* overheadsOn(blanks, awaited) {
  const count = awaited || blanks.settings.reset ? SLOW_BLANK_CALLS : BLANK_CALLS;
  const [firstMs = 0, batchMs = 0, manyMs = 0] = yield* timeBlank(blanks, awaited, [1, 1, count]);
  const callMs = Math.max(0, manyMs - batchMs) / (count - 1);
  return (batches, calls) => firstMs + (batches - 1) * batchMs + (calls - batches) * callMs;
}
function blankSession({ caller, settings, mayWait }, hasReset) {
  const { duration, timeout, clock } = settings;
  const own = { duration, timeout, clock, calls: 1, copyArgs: false, checkResults: false };
  const observer = { beforeBatch() {
  }, overtimeMs: () => 0, waits: mayWait };
  return new Session(caller, { ...own, reset: hasReset ? () => {
  } : void 0 }, observer);
}
function* checkQueues(runner) {
  for (let i = 0; i < CHECKS && !runner.failure && runner.queues.checkDue(runner.series, 1); i++)
    yield* runner.timeBatch(1, 0);
}
function* curveOf(session, { subjects, args }, { mostCalls: mostCalls2, mostMs }) {
  const runner = new BatchRunner(sharedBy(subjects, session, args), subjects[0]);
  const blanks = blankSession(session, runner.shared.guard.hooked.reset);
  yield* warmUp(blanks, !!session.settings.callback);
  const waits = session.mayWait;
  const reached = [];
  const results = [];
  const start = session.budgetNow();
  let [calls, ms, callMs, deadline] = [0, 0, 0, Number.POSITIVE_INFINITY];
  const room = () => runner.feed.bytes > 0 || runner.plan.copied.size > 0 ? runner.feed.mostMade : mostCalls2;
  for (const mark of marksUpTo(mostCalls2)) {
    while (calls < mark && !runner.failure && session.budgetNow() < deadline) {
      const before = session.budgetNow();
      const fitting = Math.floor((deadline - before) / callMs) || 1;
      const count = Math.min(mark - calls, Math.max(1, MAX_GROWTH2 * calls), fitting, room());
      const timing = yield* batchOf(runner, count);
      if (!timing) break;
      if (calls === 0) deadline = session.budgetNow() + mostMs;
      [calls, ms, callMs] = [
        calls + timing.calls,
        ms + timing.ms,
        (timing.wallMs ?? timing.ms) / timing.calls
      ];
      results.push(timing.result);
      runner.series.record(results.length, timing);
    }
    if (calls < mark) break;
    reached.push({ calls, ms, batches: results.length, elapsedMs: session.budgetNow() - start });
    if (mark === CHECK_AT && !waits) yield* checkQueues(runner);
    if (runner.queues.found) break;
  }
  for (const result of runner.shared.supply.varies ? results.slice(0, 1) : results)
    runner.results.observe(result, true);
  const overheadOf2 = yield* overheadsOn(blanks, runner.series.path.awaited);
  yield* checkQueues(runner);
  return {
    runner,
    leftMicrotasks: !waits && runner.queues.found && !runner.queues.backlog,
    marks: reached.map((mark) => ({ ...mark, overheadMs: overheadOf2(mark.batches, mark.calls) }))
  };
}

// src/runner/worker/first-calls/samples.ts
var OWN_MARGIN = 2;
var ENOUGH_TICKS = 10;
var THROUGH_LOADER = {
  code: "loader",
  message: "Its imports went through the runner's loader, which can take three times as long as the engine's own. In Node, import built JavaScript, from --eval or from a file that imports no TypeScript and no other benchmark tool."
};
var coarseNote = (stepMs) => ({
  code: "coarse-clock",
  message: `The clock moves in steps of ${Number(stepMs.toPrecision(3))} ms, too coarse for so few calls. Go by the lines with more calls, or time it in Node.`
});
function timingNotes2({ ms }, floor, stepMs, findings, advice) {
  const coarse = stepMs > FINE_STEP_MS && ms < ENOUGH_TICKS * stepMs;
  return [...floor ? [notes.floor(findings, advice)] : [], ...coarse ? [coarseNote(stepMs)] : []];
}
var timeFirstCalls = (mostCalls2, mostMs, advice, loaderMeter = () => 0) => function* (session, spec) {
  const loads = loaderMeter();
  const curve = yield* curveOf(session, spec, { mostCalls: mostCalls2, mostMs });
  return samplesOf(curve, loaderMeter() > loads ? [THROUGH_LOADER] : [], advice);
};
function samplesOf({ runner, marks, leftMicrotasks }, more, advice) {
  const { session, supply, guard } = runner.shared;
  const { stepMs } = session.clock;
  const [findings] = findingsOf([runner], guard, supply.typical, !supply.varies);
  const measurement = { ...measurementOf(runner), copyMs: 0, findings };
  if (leftMicrotasks) measurement.queued = { kind: "microtasks", stopped: false };
  const { name, error } = measurement;
  if (error) {
    const message = marks.length > 0 ? sentences(`${error.message.replace(/\.$/, "")}. The first call worked.`, advice.firstCallOnly) : error.message;
    return [failedSample(name, { ...error, message })];
  }
  const usage = usageNotes(measurement, void 0, [], { measurements: [measurement] }, advice);
  const state = findings.outsideState ? [notes.outsideState(findings.outsideState, advice)] : [];
  return marks.map((mark) => {
    const { calls, ms, overheadMs, elapsedMs } = mark;
    const floorMs = Math.max(calls * overheadOf([overheadMs / calls]).floorMs, stepMs);
    const nsPerCall = 1e6 * Math.max(ms - overheadMs, floorMs) / calls;
    const own = [
      ...more,
      ...usage,
      ...calls > 1 ? state : [],
      ...timingNotes2(mark, ms - overheadMs < floorMs, stepMs, findings, advice)
    ];
    return {
      row: {
        ...{ name, nsPerCall, calls, elapsedMs, preview: findings.preview, notes: own, samples: [] },
        ...{ opsPerSec: 1e9 / nsPerCall, overheadNs: 1e6 * overheadMs / calls, margin: OWN_MARGIN },
        ...{ relative: 1, relativeMargin: 0, verdict: "fastest", lookAlike: supply.lookAlike }
      },
      spikeNs: 0,
      measurement: { ...measurement, firstCalls: void 0, digest: void 0 }
    };
  });
}

// src/runner/worker/settling.ts
var NEW_LOW = 0.95;
var LONGEST_LOOK_MS = 2e3;
var EXTENSION = 0.25;
function endsOnNewLow(series) {
  const [last = 0, ...earlier] = series.map((batch) => meanCallMs([batch])).reverse();
  return earlier.length > 0 && earlier.length < MIN_BATCHES_TO_TRIM && last < NEW_LOW * Math.min(...earlier);
}
function overtimeFor({ longest, leastBatches = 2, isStretch }) {
  return (all, spentMs, stepMs) => {
    const stepOfTime = Math.max(1, EXTENSION * spentMs);
    if (all.some(({ length }) => length < Math.min(2, leastBatches))) return stepOfTime;
    const lacksCalls = (calls) => calls < STRETCH_CALLS && spentMs * STRETCH_CALLS / calls < LONGEST_STRETCH_MS;
    const goesOn = (series) => isStretch && lacksCalls(total(series, "calls")) || series.length < leastBatches && spentMs < LONGEST_LOOK_MS || endsOnNewLow(series) || !!warmUpOf(series.slice(1), [], stepMs).fall;
    return spentMs < longest && all.some(goesOn) ? Math.min(stepOfTime, longest - spentMs) : 0;
  };
}

// src/runner/worker/observer.ts
var HEARTBEAT_MS = 500;
var FIRST_CALLS = -1;
var promiseHooks = () => nodeModule("v8")?.promiseHooks;
function observerFor(send2, patienceMs, stage, { turnMs, profile, stages }, waits) {
  let spokeAt = Number.NEGATIVE_INFINITY;
  let turn;
  let [ownMs, since] = [0, 0];
  const takeTurn = (length, isFirstCall) => {
    if (!isFirstCall && turn !== FIRST_CALLS) ownMs += hostNow() - since;
    const at2 = isFirstCall ? FIRST_CALLS : Math.floor(ownMs / length) * length;
    if (at2 !== turn) send2({ type: "turn", stage, at: at2 });
    turn = at2;
    since = hostNow();
  };
  return {
    get turn() {
      return turn;
    },
    profiles: profile,
    waits,
    hookPromises: (onPromise) => promiseHooks()?.onInit((_, parent) => parent && onPromise()),
    overtimeMs: overtimeFor(stages[stage]),
    beforeBatch(firstCallOf) {
      if (turnMs) takeTurn(turnMs, firstCallOf !== void 0);
      if (firstCallOf === void 0 && hostNow() - spokeAt < HEARTBEAT_MS) return;
      send2({ type: "alive", patienceMs, bench: firstCallOf });
      spokeAt = firstCallOf === void 0 ? hostNow() : Number.NEGATIVE_INFINITY;
    }
  };
}

// src/report/view.ts
function hasNote(row, ...codes) {
  return row.notes.some(({ code }) => codes.includes(code));
}
function atFloor(row) {
  return hasNote(row, "floor");
}

// src/runner/worker/reading.ts
var RARE_SHARE = 0.25;
var MAX_BATCHES2 = 250;
var [START_SHARE, SLOW_BATCH_SHARE] = [0.2, 0.04];
function lastOf(batches, calls) {
  let from = batches.length;
  for (let left = calls; left > 0 && from > 0; ) left -= batches[--from].calls;
  return batches.slice(from);
}
function totalCallMs(batches) {
  const slowMs = SLOW_BATCH_SHARE * total(batches, "ms");
  const isSlow = ({ ms }) => ms > slowMs;
  const usual = batches.filter((batch) => !isSlow(batch));
  let leftMs = START_SHARE * total(usual, "ms");
  const later = usual.filter(({ ms }) => {
    leftMs -= ms;
    return leftMs < 0;
  });
  const usualMs = meanCallMs(later) * total(usual, "calls") || 0;
  return (usualMs + total(batches.filter(isSlow), "ms")) / total(batches, "calls") || 0;
}
function rareNs(settled, calls, grossNs) {
  const extras = settled.map((batch) => batch.ms * 1e6 - batch.calls * grossNs);
  const rare = extras.filter((ns) => ns > RARE_SHARE * calls * grossNs);
  return settled.length < MIN_BATCHES_TO_TRIM ? 0 : sum(rare) / calls;
}
function inTurns(settled) {
  const stride = Math.ceil(settled.length / MAX_BATCHES2);
  const kept = settled.filter(({ turn }, i) => turn !== void 0 && i % stride === 0);
  return { at: kept.map(({ turn }) => turn), ns: kept.map(({ ms, calls }) => ms * 1e6 / calls) };
}
function stillWarmingUp(batches, elapsedMs, advice) {
  const fall = meanCallMs(batches.slice(0, 1)) / meanCallMs(batches.slice(-1));
  const { minor: _minor, ...note2 } = notes.warmingUp(Math.max(1, fall), 4 * elapsedMs, advice);
  return note2;
}
function readingOf({ row, spikeNs, warmUpMs = 0, measurement }, advice) {
  const { name, error, calls, elapsedMs, preview: preview2, bytesPerCall: bytesPerCall2, lookAlike, callsPerSetup } = row;
  const { batches = [], firstCalls, digest, variations, findings, queued } = measurement ?? {};
  const [steadyNs, overheadNs] = [(row.nsPerCall ?? 0) - spikeNs, row.overheadNs ?? 0];
  const settled = firstCalls ? lastOf(batches, calls) : [];
  const falling = firstCalls && endsOnNewLow([firstCalls, ...batches]) && !hasNote(row, "floor", "warming-up");
  const slowNs = spikeNs || (atFloor(row) ? 0 : rareNs(settled, calls, steadyNs + overheadNs));
  return {
    ...{ name, error, calls, elapsedMs, preview: preview2, digest, variations, steadyNs, overheadNs },
    spikeNs: slowNs,
    total: { grossNs: 1e6 * totalCallMs(batches), calls: total(batches, "calls") },
    sameObject: findings?.repeats === "object",
    queued: !!queued,
    margin: row.margin ?? 0,
    warmUpMs: falling ? elapsedMs : warmUpMs,
    batches: inTurns(settled),
    notes: falling ? [...row.notes, stillWarmingUp(batches, elapsedMs, advice)] : row.notes,
    optional: { bytesPerCall: bytesPerCall2, lookAlike, callsPerSetup }
  };
}

// src/runner/worker/tracer.ts
var TRACED_BATCHES = [1, 2, 8];
var STEADY_WITHIN = 1.05;
var SEARCHES = [
  [Map.prototype, ["get", "has"]],
  [Set.prototype, ["has"]],
  [Array.prototype, ["includes", "indexOf"]]
];
var isMiss = (result) => result === void 0 || result === false || result === -1;
function countFinds() {
  let finds = 0;
  const apply = (search, self, args) => {
    const result = Reflect.apply(search, self, args);
    if (!isMiss(result)) finds++;
    return result;
  };
  const originals = SEARCHES.flatMap(
    ([owner, names]) => names.map((name) => ({ owner, name, search: Reflect.get(owner, name) }))
  );
  for (const { owner, name, search } of originals) Reflect.set(owner, name, new Proxy(search, { apply }));
  return () => {
    for (const { owner, name, search } of originals) Reflect.set(owner, name, search);
    return finds;
  };
}
var Tracer = class {
  constructor(codeRun2 = () => 0) {
    this.codeRun = codeRun2;
  }
  codeRun;
  batches = 0;
  /** For each measure, its figure per call in each traced batch. */
  seen = [[], []];
  get work() {
    return this.seen.map(
      (figures) => figures.length > 1 && Math.max(...figures) <= STEADY_WITHIN * Math.min(...figures) ? Math.min(...figures) : null
    );
  }
  through = (calls, time) => TRACED_BATCHES.includes(this.batches++) ? this.traced({ ...calls, leadInMs: 0 }, time) : time(calls);
  *traced(...[calls, time]) {
    this.codeRun();
    const stopCounting = countFinds();
    try {
      return yield* time(calls);
    } finally {
      this.seen[1].push(stopCounting() / calls.count);
      this.seen[0].push(this.codeRun() / calls.count);
    }
  }
};

// src/runner/worker/measure.ts
var GRACE_MS = 2e3;
var NO_SUCH_CELL = { name: "Error", message: "its grid lacks these values", stack: "" };
function inTurn(hooks) {
  const present = hooks.filter((hook) => !!hook);
  const next = (before, hook) => isThenable(before) ? before.then(() => hook()) : hook();
  return present.length > 0 ? () => present.reduce(next, void 0) : void 0;
}
function missing() {
  throw new Error("This process did not declare the bench. Names must be the same on every load.");
}
function countedBy(profiler) {
  return function* (calls, time) {
    const from = hostNow();
    const timed = yield* time(calls);
    profiler.count(from, hostNow());
    return timed;
  };
}
function paramsFor(grid, { cells }, { cell }) {
  const fits = (params) => !!params && JSON.stringify(plainParams(params)) === JSON.stringify(cells?.[cell]);
  return !cells || fits(grid[cell]) ? grid[cell] : grid.find(fits);
}
function* timeTogether(comparison, job2, stage, { observer, profiler, tracer, moreToCome, loaderMeter, advice }, alone) {
  const { options: all, suites, benches, listed: listed2 } = comparison;
  const { args, grid, makeArgs, rivals, together: _together, cold: _cold, ...options } = all;
  const params = paramsFor(gridOf(comparison, job2.overrides), job2, stage);
  if (grid && !params) return stage.benches.map((name) => failedSample(name, NO_SUCH_CELL));
  const hooks = (name) => listed2.adapted ? [] : suites.flatMap((suite) => suite.hooks[name]);
  const getsDone = !listed2.adapted && !grid && !options.inputs && !options.callback && toArgumentList("suite", args).length === 0;
  const inputs = alone?.inputs ?? options.inputs;
  const settings = checkOptions("suite", {
    ...options,
    quiet: true,
    // In other tools a group often holds unrelated benches.
    checkResults: rivals !== false && !listed2.adapted && options.checkResults,
    duration: stage.duration,
    // Allocation can't be measured beside a hook for each call. Another tool's file can't change that, so it gets no note.
    memory: (job2.memory || options.memory) && !(alone?.reset ?? alone?.afterCall) && !job2.traced,
    inputs,
    // The flag leaves alone a suite that has inputs of its own, or that declines.
    vary: !inputs && (options.vary ?? job2.vary),
    setup: inTurn([...hooks("beforeEach"), options.setup]),
    teardown: inTurn([options.teardown, ...hooks("afterEach").reverse()]),
    // The profiler sees only real time.
    ...profiler && { clock: void 0, memory: false }
  });
  const session = new Session("suite", settings, observer, advice);
  const through = profiler ? countedBy(profiler) : tracer?.through;
  const subjects = stage.benches.map((name) => {
    if (alone) return { ...alone, name, through };
    const bench = benches.get(name);
    const fn = bench?.fn ?? missing;
    return { ...bench?.options, name, through, fn: getsDone && fn.length === 1 ? promisified(fn) : fn };
  });
  const spec = {
    subjects,
    moreToCome,
    rivalsElsewhere: !!job2.turnMs && "requestAnimationFrame" in globalThis
  };
  const time = stage.firstCalls ? timeFirstCalls(stage.firstCalls, stage.longest, advice, loaderMeter) : timeComparison;
  const steps = params ? timeCombination(session, spec, params, makeArgs, time) : time(session, { ...spec, args: checkArgs("suite", args, settings) });
  return yield session.run(steps, false);
}
function* measure2(comparison, job2, port) {
  const { send: send2 } = port;
  const patienceMs = Math.min((comparison.options.timeout ?? DEFAULT_TIMEOUT_MS) + GRACE_MS, 2 ** 31 - 1);
  const alive = () => send2({ type: "alive", patienceMs });
  const { adapted: adapted3 } = comparison.listed;
  const advice = adviceFor({ file: job2.files[0], adapted: adapted3 });
  const readings = [];
  let profile;
  function* run(hooks) {
    for (const hook of hooks) {
      alive();
      yield hook();
    }
  }
  function* timeStages() {
    const profiler = job2.profile ? port.startProfiler?.() : void 0;
    for (const [index, stage] of job2.stages.entries()) {
      if (stage.benches.length === 0) continue;
      const tracer = job2.traced && stage.benches.length === 1 ? new Tracer(port.codeRun) : void 0;
      const later = job2.stages.slice(index + 1).flatMap(({ benches }) => benches);
      const moreToCome = stage.benches.some((name) => later.includes(name));
      const time = (benches, alone) => {
        const observer = observerFor(send2, patienceMs, index, job2, !comparison.synchronous);
        const instruments = { observer, profiler, tracer, moreToCome, loaderMeter: port.loaderMeter, advice };
        return timeTogether(comparison, job2, { ...stage, benches }, instruments, alone);
      };
      const samples = yield* adapted3 ? timeAdapted(comparison, stage, time, alive) : time(stage.benches);
      for (const sample of samples)
        readings.push({ ...readingOf(sample, advice), cell: stage.cell, work: tracer?.work });
    }
    profile = profiler?.stop();
  }
  function* within([suite, ...inner]) {
    if (!suite) return yield* timeStages();
    try {
      yield* run(suite.hooks.before);
      yield* within(inner);
    } finally {
      yield* run(adapted3 ? [...suite.hooks.after].reverse() : suite.hooks.after);
    }
  }
  yield* within(comparison.suites);
  return { readings, profile, peakBytes: port.peakBytes() };
}

// src/runner/worker/registry.ts
var BENCH_OPTIONS = ["setup", "teardown", "reset"];
var OWN_SUITE_OPTIONS = ["args", "grid", "makeArgs", "rivals", "together", "cold"];
var SUITE_OPTIONS = [
  ...OWN_SUITE_OPTIONS,
  "duration",
  "calls",
  "inputs",
  "vary",
  "copyArgs",
  "checkResults",
  "callback",
  "timeout",
  "memory",
  "clock",
  ...BENCH_OPTIONS
];
var HOOKS = ["before", "after", "beforeEach", "afterEach"];
function declaredFrom(adapted3, mark) {
  const { name, fn, stack, setup: setup2, teardown } = adapted3;
  return { name, fn, stack, mark, adapted: adapted3, options: { setup: setup2, teardown } };
}
function suiteFrom(declared) {
  return {
    ...{ name: "", options: {}, fn: () => {
    }, mark: void 0, stack: "" },
    ...declared,
    benches: [],
    suites: [],
    tests: [],
    hooks: { before: [], after: [], beforeEach: [], afterEach: [] }
  };
}
function check(caller, accepted, mark, [name, ...rest]) {
  if (typeof name !== "string" && typeof name !== "number") {
    throw new TypeError(
      `${caller}: the name is ${whatIs(name)}, but must be a string or a number, as in ${caller}('name', () => {}).`
    );
  }
  const label = `${caller} "${name}"`;
  if (typeof rest[0] === "function" && rest.length > 1)
    throw new TypeError(`${label}: the options go before the function, as in ${caller}(name, options, fn).`);
  const [options = {}, fn = mark === "skip" ? () => {
  } : void 0] = rest.length > 1 ? rest : [{}, rest[0]];
  if (!isObject(options) || Array.isArray(options))
    throw new TypeError(
      `${label}: the options are ${whatIs(options)}, not an object. Arguments go in a suite's {args}.`
    );
  const unknown = Object.keys(options).find((key) => !accepted.includes(key));
  if (unknown) {
    const fix = SUITE_OPTIONS.includes(unknown) ? "Give it to the suite." : `The options are ${accepted.join(", ")}.`;
    throw new TypeError(`${label}: there is no option "${unknown}". ${fix}`);
  }
  checkOptions(
    label,
    Object.fromEntries(Object.entries(options).filter(([key]) => !OWN_SUITE_OPTIONS.includes(key)))
  );
  checkFunctions(label, { function: fn });
  return { name: String(name), options, fn, mark, stack: new Error().stack ?? "" };
}
var Registry = class {
  open;
  forAdapters = {
    suite: (name, mark, fn) => this.current("describe").suites.push(suiteFrom({ name, mark, fn })),
    test: (name, mark, fn) => this.current("test").tests.push(suiteFrom({ name, mark, fn })),
    bench: (bench, mark) => this.current("bench").benches.push(declaredFrom(bench, mark)),
    hook: (name, hook, outermost) => this.current(name).hooks[name][outermost ? "unshift" : "push"](hook)
  };
  constructor() {
    const marked = (declare) => {
      const variant = (mark) => (...args) => declare(mark, args);
      return Object.assign(variant(void 0), { only: variant("only"), skip: variant("skip") });
    };
    const hook = (name) => (fn) => {
      if (typeof fn !== "function") throw new TypeError(`${name}: got ${whatIs(fn)}, not a function.`);
      this.current(name).hooks[name].push(fn);
    };
    const api = {
      suite: marked(
        (mark, args) => this.current("suite").suites.push(suiteFrom(check("suite", SUITE_OPTIONS, mark, args)))
      ),
      bench: marked(
        (mark, args) => this.current("bench").benches.push(check("bench", BENCH_OPTIONS, mark, args))
      ),
      ...Object.fromEntries(HOOKS.map((name) => [name, hook(name)]))
    };
    Object.assign(globalThis, api, { [/* @__PURE__ */ Symbol.for("timer-js/bench")]: api });
  }
  /** The file itself is the outermost suite. */
  async collect(load) {
    const root = suiteFrom({ fn: load });
    await this.fill(root);
    return root;
  }
  async fill(suite) {
    this.open = suite;
    try {
      await suite.fn();
    } finally {
      this.open = void 0;
    }
    for (const child of suite.suites) if (child.mark !== "skip") await this.fill(child);
  }
  current(caller) {
    if (this.open) return this.open;
    throw new Error(
      `${caller}: called after the file was loaded. Call it at the top level or in a suite's body.`
    );
  }
};

// src/runner/worker/tests.ts
async function between(before, after2, work2) {
  try {
    for (const hook of before) await hook();
    await work2();
  } finally {
    for (const hook of [...after2].reverse()) await hook();
  }
}
var hasTests = ({ tests, suites }) => tests.length > 0 || suites.some(hasTests);
async function runTests(suites, isWanted, onTest) {
  const suite = suites.at(-1);
  const wanted = (line) => isWanted(line.slice(1).map(({ name }) => name));
  if (!hasTests(suite) || !wanted(suites)) return;
  await between(suite.hooks.before, suite.hooks.after, async () => {
    for (const test2 of suite.tests) {
      if (test2.mark === "skip" || !wanted([...suites, test2])) continue;
      onTest([...suites, test2]);
      const each = (name) => suites.flatMap(({ hooks }) => hooks[name]);
      await between(each("beforeEach"), each("afterEach"), test2.fn);
    }
    for (const child of suite.suites) await runTests([...suites, child], isWanted, onTest);
  });
}

// src/runner/worker/file-run.ts
var [QUIET_MS, QUIET_AFTER_TIMING_MS] = [1e4, 2e3];
var NEVER2 = new Promise(() => {
});
var FileRun = class {
  constructor(file, job2, port, registry) {
    this.file = file;
    this.job = job2;
    this.port = port;
    this.registry = registry;
    const bridge = {
      ...registry.forAdapters,
      script: () => {
        this.isScript = true;
        port.asScript();
      },
      test: (...declaration) => {
        port.protectFiles?.("preparing");
        registry.forAdapters.test(...declaration);
      },
      run: (path, benches, how) => inOrder(this.run(path, benches, how)),
      reporting: () => port.protectFiles?.("reporting")
    };
    Object.assign(globalThis, { [BRIDGE]: bridge });
  }
  file;
  job;
  port;
  registry;
  listed = [];
  skipped = [];
  /** How the timing went, once it has begun. */
  timing;
  isTiming = false;
  /** Whether the file is another tool's script, which ends as `node file` would. */
  isScript = false;
  /** The suites and the test that a run is in. */
  within = [];
  go(load) {
    const end = this.port.scriptEnd ?? NEVER2;
    return Promise.race([end.then(() => NEVER2), this.explore(() => Promise.race([end, load()]), end)]);
  }
  async explore(load, end) {
    const root = await this.registry.collect(load);
    const declared = comparisonsIn(root);
    this.skipped = skippedIn(root);
    const mayBeScript = this.port.isMain && declared.length === 0;
    if (mayBeScript) this.port.asScript();
    if (mayBeScript || this.isScript && (declared.length === 0 || this.listed.length > 0))
      await this.untilOver(end);
    for (const comparison of declared) await this.register(comparison);
    const wanted = this.job.kind === "measure" ? JSON.parse(this.job.key) : void 0;
    await runTests(
      [root],
      (path) => !this.timing && (!wanted || path.every((name, i) => name === wanted[i])),
      (suites) => {
        this.within = suites;
        this.port.send({ type: "awake" });
      }
    );
  }
  register(comparison) {
    const { job: job2 } = this;
    const { path } = comparison.listed;
    const namesakes = this.listed.filter((listed3) => String(listed3.path) === String(path));
    const key = JSON.stringify([...path, namesakes.length]);
    const grid = job2.kind === "list" ? gridOf(comparison, job2.overrides ?? {}).map(plainParams) : [];
    const listed2 = { ...comparison.listed, key, cells: grid.length > 0 ? grid : [null] };
    this.listed.push(listed2);
    if (job2.kind !== "measure") return job2.trial?.[key] && inOrder(this.tryOut(comparison, listed2, job2));
    if (job2.key !== key) return void 0;
    this.timing = inOrder(this.time(measure2(comparison, job2, this.port)));
    return this.timing;
  }
  *tryOut(comparison, listed2, job2) {
    const { key, benches } = listed2;
    const trial = {
      kind: "measure",
      files: [this.file],
      overrides: job2.overrides ?? {},
      key,
      ...job2.trial?.[key]
    };
    const end = yield* this.time(measure2(comparison, trial, this.port));
    listed2.errors = end.type === "failed" ? benches.map(({ name }) => [name, end.error]) : end.readings.flatMap(({ name, error }) => error ? [[name, error]] : []);
  }
  /** What goes wrong in the timing is kept from the script, which might catch it. */
  *time(sequence) {
    this.isTiming = true;
    try {
      return { type: "measured", ...yield* sequence };
    } catch (thrown) {
      const { stack } = describeError(Object(thrown).cause ?? thrown);
      return { type: "failed", stage: "hook", error: { ...describeError(thrown), stack } };
    } finally {
      this.isTiming = false;
    }
  }
  *run(path, benches, { rivals = true, synchronous } = {}) {
    if (benches.length === 0) return;
    this.port.send({ type: "awake" });
    const outer = this.within.slice(1).map(({ name, mark }) => suiteFrom({ name, mark }));
    const suites = [suiteFrom({}), ...outer, ...path.map((name) => suiteFrom({ name }))];
    suites.at(-1)?.benches.push(...benches.map((bench) => declaredFrom(bench)));
    this.port.protectFiles?.("timing");
    yield this.register({ ...comparisonOf(suites, { rivals }), synchronous });
    this.port.protectFiles?.("reporting");
  }
  async untilOver(end) {
    for (let seen = -1; seen !== this.listed.length || seen === 0 && this.isScript && end !== NEVER2 || this.isTiming; ) {
      seen = this.listed.length;
      const quiet = this.port.wait(this.timing ? QUIET_AFTER_TIMING_MS : QUIET_MS);
      if (await Promise.race([end.then(() => true), quiet])) return;
    }
  }
};

// src/runner/worker/work.ts
var UNDECLARED = new Error("This process did not declare the suite. Names must be the same on every load.");
async function work(job2, port) {
  const { send: send2, load, imported } = port;
  if (job2.kind === "describe") return send2({ type: "described", description: describeHost() });
  const registry = new Registry();
  for (const file of job2.files) {
    const run = new FileRun(file, job2, port, registry);
    const error = await run.go(() => load(file)).then(() => void 0, describeError);
    const last = run.isScript || port.isMain || !!error || file === job2.files.at(-1);
    if (error || last && job2.kind === "list")
      send2({ type: "imported", paths: imported(), read: port.filesRead && [...port.filesRead] });
    if (job2.kind === "list") {
      const comparisons = run.listed;
      if (error && comparisons.length === 0) return send2({ type: "failed", stage: "load", error });
      send2({ type: "listed", comparisons, skipped: run.skipped, error, last });
      if (last) return;
    } else if (error && run.isTiming) send2({ type: "failed", stage: "crash", error });
    else
      send2(
        await run.timing ?? { type: "failed", stage: "load", error: error ?? describeError(UNDECLARED) }
      );
  }
}

// src/runner/worker/process-entry.ts
var { job, setup } = readOrder();
var exit = process.exit.bind(process);
var ending = new ScriptEnd();
var seed = job.kind === "measure" && job.seed;
if (seed && detectEngine().engine === "Node") {
  Math.random();
  setFlagsFromString("--random-seed=0");
  process.execArgv = process.execArgv.filter((flag) => flag !== `--random-seed=${seed}`);
}
if (job.kind === "measure" && job.unInlined)
  for (const compiler of ["turbo", "maglev"]) setFlagsFromString(`--no-${compiler}-inlining`);
process.exit = (code) => {
  const error = new Error(
    `process.exit(${code ?? ""}) was called, which would end the run. Return or throw instead.`
  );
  ending.now(!code, error);
  throw error;
};
process.on("uncaughtException", (thrown) => {
  if (ending.isExpected) return ending.now(false, thrown);
  try {
    send({ type: "failed", stage: "crash", error: describeError(thrown) });
  } finally {
    exit(1);
  }
});
if (process.versions.bun)
  process.on("unhandledRejection", (thrown) => process.emit("uncaughtException", thrown));
var pin = job.kind === "measure" && job.turnMs ? pinning(job.group ?? 0) : void 0;
var codeRun = job.kind === "measure" && job.traced ? startCoverage() : void 0;
var filesRead = job.kind === "list" ? watchReads() : void 0;
if (setup.isScript) protectFiles(setup.overlay);
process.exitCode = UNSETTLED_CODE;
var working = work(job, {
  send(message) {
    if (message.type === "turn") pin?.(message.stage);
    send(message);
  },
  load: loaderFor(setup),
  imported: loadedPaths,
  filesRead,
  isMain: setup.main,
  asScript: () => ending.expect(),
  scriptEnd: ending.reached,
  protectFiles: (phase) => enterPhase(protectFiles(setup.overlay), phase),
  wait: (ms) => sleep(ms, void 0, { ref: false }),
  startProfiler,
  codeRun,
  loaderMeter: () => Atomics.load(aidedLoads, 0),
  peakBytes: () => Math.max(process.memoryUsage().rss, 1024 * orElse(() => process.resourceUsage().maxRSS, 0))
});
void working.then(() => exit(0));
