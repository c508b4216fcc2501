#!/usr/bin/env node

// src/runner/cli/main.ts
import { realpathSync as realpathSync11 } from "node:fs";
import { constants as constants4 } from "node:os";

// package.json
var version = "2.0.0";

// src/runner/cleanup.ts
import { spawn, spawnSync } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { mkdirSync, readdirSync, readlinkSync, realpathSync, rmSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join as join2, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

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
function orElse(attempt, fallback) {
  try {
    return attempt();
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
function isArray(value) {
  return orElse(() => Array.isArray(value), false);
}
function isList(value) {
  return isArray(value) || ArrayBuffer.isView(value) && orElse(() => "length" in value, false);
}
function bytesOf(value) {
  return ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : new Uint8Array(value);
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
function markupOf(node) {
  const { outerHTML, textContent, childElementCount } = node;
  return String(outerHTML ?? textContent ?? childElementCount);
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

// src/runner/errors.ts
import { relative } from "node:path";

// src/common/values/host-content.ts
function hostClassOf(value) {
  return orElse(() => {
    const maker = tagOf(value).split(".").reduce((scope, name) => scope[name], globalThis);
    return maker !== Object && value instanceof maker ? maker : void 0;
  }, void 0);
}
function hostContent(value) {
  const host = hostClassOf(value)?.prototype;
  if (!host) return void 0;
  const call = (name) => host[name].call(value);
  return orElse(() => {
    if ("toJSON" in host) return call("toJSON");
    if ("entries" in host) return [...call(Symbol.iterator)];
    const boxed = call("valueOf");
    if (!isObject(boxed)) return boxed;
    const fields = Object.entries(Object.getOwnPropertyDescriptors(host)).map(([key, { get }]) => [key, get?.call(value)]).filter(([, field2]) => field2 !== void 0 && (Object(field2) !== field2 || isList(field2)));
    return fields.length > 0 ? Object.fromEntries(fields) : void 0;
  }, void 0);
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
  for (const describe3 of ways()) {
    if (!describe3) continue;
    const mark = orElse(() => describe3(new Proxy({}, {})), void 0);
    const test2 = (value) => describe3(value) === mark;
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
var MAX_DEPTH = 3;
function shorten(text3, limit) {
  if (text3.length <= limit) return text3;
  return `${text3.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function preview(value, limit = MAX_PREVIEW, skipProxies = false) {
  return shorten(describe(value, limit, [], skipProxies), limit);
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
    let text3 = "";
    for (const item of items) {
      if (text3.length > room) break;
      text3 += (text3 && ", ") + show(item);
    }
    return text3;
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

// src/common/text/wording.ts
function oneLine(text3) {
  return text3.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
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

// src/common/host/globals.ts
var { setTimeout: schedule, clearTimeout: cancel, MessageChannel: Channel } = globalThis;
var { setImmediate: immediately } = globalThis;
var { nextTick } = globalThis.process ?? {};
var dateNow = Date.now;
var hostNow = globalThis.performance?.now.bind(performance) ?? dateNow;

// src/common/host/clock.ts
var PATIENCE_MS = 250;
var PATIENCE_READS = 5e6;
var READS_PER_DATE_CHECK = 1e3;
var [AMPLE_TICKS, AMPLE_MS] = [8, 1];
var [MAX_PROBE_TICKS, MAX_PROBE_MS] = [2e3, 50];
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
function nextTick2(now, previous) {
  let deadline;
  for (let reads = 1; reads <= PATIENCE_READS; reads++) {
    const time2 = now();
    if (time2 > previous) return { time: time2, reads };
    if (reads % READS_PER_DATE_CHECK === 0) {
      deadline ??= dateNow() + PATIENCE_MS;
      if (dateNow() > deadline) break;
    }
  }
  return void 0;
}

// src/common/host/engine.ts
var BROWSERS = [
  ["Firefox", /Firefox\/([\d.]+)/],
  ["Chromium", /Chrome\/([\d.]+)/],
  ["Safari", /Version\/([\d.]+).*Safari/]
];
var RUNTIMES = { bun: "Bun", deno: "Deno", node: "Node" };
function detectEngine() {
  const { process: process2 } = globalThis;
  for (const [key, engine] of Object.entries(RUNTIMES)) {
    const version2 = process2?.versions?.[key];
    if (version2) return { engine, version: version2 };
  }
  for (const [engine, pattern] of BROWSERS) {
    const version2 = pattern.exec(globalThis.navigator?.userAgent ?? "")?.[1];
    if (version2) return { engine, version: version2 };
  }
  return { engine: "line" in new Error() ? "JavaScriptCore" : "unknown", version: "" };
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

// src/runner/protocol/paths.ts
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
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
var isPnpFile = (path) => /[\\/]\.pnp\.[\w.]+$/.test(path);
var ownFile = (name) => fileURLToPath(new URL(name, import.meta.url));
var pathOf = (id) => id.replace(/(?<=\.\w+)[?#][^\\/]*$/, "");
var urlOf = (id) => pathToFileURL(pathOf(id)).href + id.slice(pathOf(id).length);
var parsesAsCommonJs = (code) => orElse(() => !!compileFunction(code), false);
function memoized(cache, key, make2) {
  return cache.get(key) ?? cache.set(key, make2()).get(key);
}
var SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
var writtenAt = (path) => orElse(() => statSync(path).mtimeMs, 0);
var readText = (path) => new TextDecoder().decode(readFileSync(path));
var manifestIn = (folder) => orElse(() => ({ ...JSON.parse(readText(join(folder, "package.json"))) }), {});
var listedIn = (list) => existsSync(list) ? readText(list).split("\n").slice(0, -1).map((line) => JSON.parse(line)) : [];

// src/runner/errors.ts
var Stop = class extends Error {
  constructor(message, exitCode = 2) {
    super(message);
    this.exitCode = exitCode;
  }
  exitCode;
};
var failure = (message, stack = "", name = "Error") => ({ name, message, stack });
function placesIn(stack) {
  const frames = stack.matchAll(
    /(?:\(|@|at (?:async )?|^)((?:file:\/\/|\/|[A-Za-z]:\\).*?):(\d+(?::\d+)?)\)?$/gm
  );
  return [...frames].map(([, file = "", position = ""]) => ({ path: asPath(file), position }));
}
function placeIn(stack) {
  const place = placesIn(stack).find(
    ({ path }) => !isOurs(path) && !path.endsWith(INLINE_FILE) && !/[\\/]node_modules[\\/]/.test(relative(".", path).replace(/^/, "/"))
  );
  return place && `${shownPath(place.path)}:${place.position}`;
}
var shownPath = (path) => relative(".", path).replaceAll("\\", "/");
function located(error, fallback = "") {
  const place = placeIn(error.stack) ?? placeIn(fallback);
  return place ? { ...error, message: `${error.message} (${place})` } : error;
}

// src/runner/cleanup.ts
var WINDOWS = process.platform === "win32";
var CHORE_LIMIT_MS = 1e4;
var slowChores = [];
var pending = /* @__PURE__ */ new Set();
function atExit(chore) {
  if (!process.listeners("exit").includes(cleanUp)) process.on("exit", cleanUp);
  const once3 = () => {
    if (pending.delete(once3)) chore();
  };
  pending.add(once3);
  return once3;
}
function atEnd(chore) {
  slowChores.push(chore);
}
function finishChores() {
  return Promise.race([
    Promise.allSettled(slowChores.splice(0).map((chore) => chore())),
    sleep(CHORE_LIMIT_MS)
  ]);
}
function cleanUp() {
  for (const chore of [...pending].reverse()) chore();
}
var MACHINE = createHash("sha1").update(hostname() + orElse(() => readlinkSync("/proc/self/ns/pid"), "")).digest("hex").slice(0, 6);
var FOLDER_NAME = RegExp(`^timer-js-${MACHINE}-(\\d+)-\\w+$`);
var removeFolder = (path) => rmSync(path, { recursive: true, force: true, maxRetries: 10, retryDelay: 30 });
function hasEnded(pid) {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return error.code === "ESRCH";
  }
}
function removeAbandonedFolders(home = tmpdir()) {
  for (const name of orElse(() => readdirSync(home), [])) {
    const [, pid] = FOLDER_NAME.exec(name) ?? [];
    if (pid && hasEnded(Number(pid))) orElse(() => removeFolder(join2(home, name)), void 0);
  }
}
function temporaryName(home = tmpdir()) {
  const name = `timer-js-${MACHINE}-${process.pid}-${randomBytes(4).toString("hex")}`;
  const path = join2(
    orElse(() => realpathSync.native(home), resolve(home)),
    name
  );
  return { path, remove: atExit(() => removeFolder(path)) };
}
function temporaryFolder(home = tmpdir()) {
  const folder = temporaryName(home);
  try {
    mkdirSync(folder.path, { mode: 448 });
  } catch (error) {
    const { code } = error;
    throw new Stop(
      `no temporary folder can be made in ${home} (${code}). Set TMPDIR to a folder that exists and has room.`,
      1
    );
  }
  return folder;
}
var REAPER = "while read -r line; do groups=$line; done; for group in $groups; do kill -s KILL -- -$group; done";
var groups = /* @__PURE__ */ new Set();
var reaper;
function tellReaper() {
  if (WINDOWS) return;
  if (!reaper) {
    reaper = spawn("/bin/sh", ["-c", REAPER], {
      cwd: "/",
      detached: true,
      stdio: ["pipe", "ignore", "ignore"]
    });
    reaper.on("error", () => {
    }).unref();
    reaper.stdin.on("error", () => {
    }).unref();
  }
  reaper.stdin?.write(`${[...groups].join(" ")}
`);
}
function startGroup(program, args, options) {
  const child = spawn(program, args, { ...options, detached: !WINDOWS });
  if (child.pid !== void 0) groups.add(child.pid);
  tellReaper();
  const stop = atExit(() => {
    if (child.pid === void 0) return;
    groups.delete(child.pid);
    tellReaper();
    try {
      if (WINDOWS) spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
      else process.kill(-child.pid, "SIGKILL");
    } catch {
    }
  });
  return { child, stop };
}

// src/common/text/labels.ts
function sharedLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
function inQuotes(name, text3 = name) {
  return /^(?!(?:and|or|for|while|if|is|in|some|all|both|read|than)$)[\p{L}_$][\p{L}\p{N}_$.-]*$/u.test(name) ? text3 : `\u201C${text3}\u201D`;
}

// src/report/quoting.ts
var [OPEN, CLOSE] = ["", ""];
function quoted(text3) {
  return OPEN + oneLine(text3) + CLOSE;
}
function named(name) {
  return inQuotes(name, quoted(name));
}
function render(sentence, ours, theirs2 = ours) {
  return sentence.split(new RegExp(`[${OPEN}${CLOSE}]`)).map((piece, i) => i % 2 ? theirs2(piece) : ours(piece)).join("");
}
var asText = (sentence) => render(sentence, oneLine);

// src/common/text/numbers.ts
var MAX_DIGITS = 4;
var UNITS = ["ns", "\xB5s", "ms", "s"];
function measured(value, margin = 0) {
  if (!(value > 0)) return 0;
  const digits = Math.floor(Math.log10(value)) - Math.floor(Math.log10(value * margin)) + 1;
  return Number(value.toPrecision(Math.max(1, Math.min(MAX_DIGITS, digits))));
}
function percent(margin) {
  return Number((margin * 100).toPrecision(margin < 0.01 ? 1 : 2));
}
function plain(value) {
  return Math.abs(value) >= 1e4 && Number.isSafeInteger(value) ? withCommas(value) : String(value);
}
function unitFor(ns) {
  const power = Math.max(0, Math.min(UNITS.length - 1, Math.floor(Math.log10(ns) / 3)));
  return { name: UNITS[power], ns: 1e3 ** power };
}
function unitForAll(ns) {
  const least = Math.min(...ns, Number.MAX_VALUE);
  return ns.length > 0 ? unitFor(Math.max(least, Math.min(Math.max(...ns) / 100, least * 1e4))) : unitFor(1);
}
function timeText(ns, margin = 0) {
  const unit = unitFor(measured(ns, margin));
  return `${plain(measured(ns / unit.ns, margin))} ${unit.name}`;
}
function waitText(ms) {
  const seconds = Number((ms / 1e3).toPrecision(2));
  return seconds < 120 ? `${seconds} s` : `${Math.round(ms / 6e4)} min`;
}
var roughTime = (ms) => timeText(ms * 1e6, 0.09);

// src/report/text-table.ts
function cellText(cell) {
  if (typeof cell === "object") return `< ${plain(cell.under)}`;
  return typeof cell === "number" ? plain(cell) : cell ?? "-";
}
function gridOf({ headers, lines }) {
  return [
    headers,
    ...lines.map(({ label, marks, cells }) => [
      marks + label,
      ...headers.slice(1).map((_, i) => cellText(cells[i]))
    ])
  ];
}
function widthOf(text3) {
  const wide = text3.match(/[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60]/gu);
  return [...text3.replace(/\p{M}/gu, "")].length + (wide?.length ?? 0);
}
function aligned(grid) {
  const widths = (grid[0] ?? []).map(
    (_, column) => Math.max(3, ...grid.map((line) => widthOf(line[column] ?? "")))
  );
  return grid.map(
    (line) => line.map((text3, column) => {
      const padding = " ".repeat(widths[column] - widthOf(text3));
      return column === 0 ? text3 + padding : padding + text3;
    })
  );
}
function textTable(view) {
  return aligned(gridOf(view).map((line) => line.map(oneLine))).map((line) => line.join("  ")).join("\n");
}
var asItIs = (text3) => text3;
function toText(view, standOut = asItIs, wrap = asItIs) {
  const sentence = (line) => wrap(asText(line));
  const below = [
    ...view.findings.map(sentence).map(standOut),
    ...[...view.details, ...view.footnotes].map(sentence)
  ];
  const heading = view.title ? [oneLine(view.title), ""] : [];
  return `${[...heading, ...view.lines.length > 0 ? [textTable(view), ""] : [], ...below].join("\n").trimEnd()}
`;
}

// src/runner/judge/gate.ts
var changesIn = ({ suites }) => suites.flatMap(({ changes = [] }) => changes);
function thresholdFor(path, { failSlower, allowSlower = [] }) {
  const allowed = allowSlower.findLast(({ pattern }) => pattern.test(path.normalize()));
  return allowed ? allowed.percent : failSlower ?? null;
}
var isUndecided = ({ tripsGate, clearsGate }) => clearsGate === false && !tripsGate;
var isCompared = ({ ratio, untouched }) => ratio !== null || !!untouched;
var hasFailure = ({ suites, failures, stopped }) => !!stopped || failures.length > 0 || suites.some(({ rows, changes = [] }) => [...rows, ...changes].some(({ verdict }) => verdict === "failed"));
function gateOutcome(report) {
  const { against, interrupted: interrupted2 } = report;
  if (against?.failSlower === void 0) return void 0;
  const changes = changesIn(report);
  if (changes.some(({ tripsGate }) => tripsGate) || hasFailure(report) || against.onlyInCi) return "fail";
  return interrupted2 || changes.some(isUndecided) || !changes.some(isCompared) ? "unsure" : "pass";
}

// src/runner/hosts/supervise.ts
import { availableParallelism } from "node:os";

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
function adviceFor({ file, adapted }) {
  return adapted ? OTHER_TOOL : file?.path.endsWith(INLINE_FILE) ? EXPRESSIONS : SUITE;
}

// src/runner/hosts/supervise.ts
var LOAD_PATIENCE_MS = 2e4;
var TICK_MS = 250;
var HELD_OUTPUT = 1e5;
function hang(patienceMs, loaded, job) {
  const { raiseTimeout } = adviceFor({ file: job.files[0], adapted: job.kind === "measure" && job.adapted });
  const seen = `gave no sign of life for ${Math.round(patienceMs / 1e3)} s, and may be in an endless loop`;
  return failure(
    loaded ? `It ${seen}. ${raiseTimeout}` : `Loading ${seen}. Move slow work into a hook that runs before the benches.`,
    "",
    "TimeoutError"
  );
}
async function supervise(host, job, turns) {
  const { outcome, held } = await runWorker(host, job, turns);
  turns?.leave();
  if (outcome.failed && outcome.listed.length > 0) return outcome;
  if (job.kind === "list" && job.muted) return outcome;
  const adapted = job.kind !== "list" || outcome.listed.some(({ comparisons }) => comparisons[0]?.adapted);
  if (held && (!adapted || outcome.failed || outcome.listed.some(({ error }) => error))) host.print(held);
  return outcome;
}
async function runWorker(host, job, turns) {
  const outcome = { listed: [], imported: [], read: [] };
  let end = () => {
  };
  const ended = new Promise((resolve24) => {
    end = resolve24;
  });
  let over = false;
  let alive;
  let silentMs = 0;
  let waiting = false;
  let crowding = Math.ceil((turns?.size ?? 1) / availableParallelism());
  let held = "";
  const finish = (failed, orderly2 = true) => {
    if (!over) outcome.failed = failed;
    over = true;
    end(orderly2);
  };
  const crash = (error, bench) => finish({ stage: alive ? "crash" : "load", error, bench }, false);
  const onMessage = (message) => {
    if (over) return;
    silentMs = 0;
    if (message.type === "alive") alive = message;
    else if (message.type === "imported") {
      outcome.imported = [.../* @__PURE__ */ new Set([...outcome.imported, ...message.paths])];
      outcome.read = message.read ?? outcome.read;
    } else if (message.type === "turn") {
      waiting = true;
      crowding = 1;
      turns?.wait(message, async () => {
        waiting = false;
        (await starting).resume();
      });
    } else if (message.type === "failed") {
      if (message.stage === "crash") crash(message.error);
      else finish(message);
    } else if (message.type === "described") {
      outcome.description = message.description;
      finish();
    } else if (message.type === "measured") {
      outcome.measured = message;
      finish();
    } else if (message.type === "listed" && (outcome.listed.push(message) === job.files.length || message.last))
      finish();
  };
  const starting = host.start(job, {
    onMessage,
    onOutput(text3) {
      if (job.kind === "measure" && !job.muted) host.print(text3);
      else held = (held + text3).slice(-HELD_OUTPUT);
    },
    onDeath: (error) => crash(error, alive?.bench)
  });
  const worker = await starting;
  const watchdog = setInterval(() => {
    const patienceMs = alive?.patienceMs ?? LOAD_PATIENCE_MS;
    silentMs += waiting ? 0 : TICK_MS / crowding;
    if (silentMs > patienceMs) crash(hang(patienceMs, !!alive, job), alive?.bench);
  }, TICK_MS);
  const orderly = await ended;
  clearInterval(watchdog);
  await worker.stop(orderly);
  return { outcome, held };
}

// src/runner/listing.ts
var FILES_PER_WORKER = 25;
var UNSEEN = "Any in a worker thread, a child process or a bundled copy of another tool are not seen.";
var benchPath = (path, name) => [...path, name].join(":");
function withDistinctPaths(comparisons, file) {
  return comparisons.map((comparison) => {
    const { path, adapted, benches } = comparison;
    const namesakes = comparisons.filter((other) => String(other.path) === String(path));
    if (!adapted || namesakes.length === 1) return { ...comparison, file };
    const place = placesIn(benches[0]?.stack ?? "").find((one) => one.path === file.path);
    const line = place ? `line ${Number.parseInt(place.position, 10)} ` : "";
    return { ...comparison, file, path: [...path, `${line}#${namesakes.indexOf(comparison) + 1}`] };
  });
}
var withoutLine = (name) => name.replace(/^line \d+ (?=#\d+$)/, "");
var stoppedPartWay = (error) => ({
  ...error,
  message: `${error.message}. Only the benches before that were run`
});
var FIXES = [
  [/^Cannot find (package|module) '(?![./]|\w:)/, "Install it, or import it by its path."],
  [
    /^(Cannot find module|Directory import)/,
    "Check the path. To leave out a file's extension, name the file that imports it .ts."
  ],
  [/^await is only valid/, "To load the file as a module, name it .mts or .mjs."],
  [/^(Unknown file extension|No loader is configured)/, "End the file's name in .js or .ts, in lower case."],
  [/^Unexpected token '<'/, "If that is JSX, name the file .jsx."]
];
var IN_A_THREAD = "Benches in a worker thread are not supported. Leave this file out with --exclude.";
function withFix({ path, code }, error) {
  const isForThread = error.name === "TypeError" && /\bworkerData\b/.test(code ?? readText(path));
  const fix = isForThread ? IN_A_THREAD : FIXES.find(([cause]) => cause.test(error.message))?.[1];
  return fix ? { ...error, message: `${error.message.replace(/[^?.]$/, "$&.")} ${fix}` } : error;
}
async function firstSharing(host, files2) {
  const keys = await Promise.all(files2.map(async (file) => (await host.loading.summaryOf(file)).workerKey));
  return files2.filter((_, i) => keys.slice(0, i + 1).every((key) => key === keys[0]));
}
async function listFiles(host, all, overrides, muted) {
  const imported = [];
  const read = [];
  const comparisons = [];
  const skipped = [];
  const errors = /* @__PURE__ */ new Map();
  const waiting = [...all];
  for (let alone = false; waiting.length > 0; ) {
    const files2 = await firstSharing(host, waiting.slice(0, alone ? 1 : FILES_PER_WORKER));
    const { listed: listed2, failed, ...used } = await supervise(host, { kind: "list", files: files2, overrides, muted });
    imported.push(...used.imported);
    read.push(...used.read);
    for (const { comparisons: own2, skipped: marked, error } of listed2.filter(
      ({ error: error2 }, i) => i === 0 || !error2
    )) {
      const file2 = waiting.shift();
      const { nodeFlags } = await host.loading.summaryOf(file2);
      comparisons.push(...withDistinctPaths(own2, file2).map((planned) => ({ ...planned, nodeFlags })));
      skipped.push(...marked.map((path) => ({ file: file2, path })));
      if (!muted && own2.length === 0 && all.length > 1 && /\.bench\.\w+$/.test(file2.path))
        host.print(`${shownPath(file2.path)} declares no benches to run. ${UNSEEN}
`);
      if (error) errors.set(file2, stoppedPartWay(located(error)));
    }
    alone = !!failed && listed2.length > 0 && failed.error.name !== "TimeoutError";
    if (!failed || alone) continue;
    const file = waiting.shift();
    errors.set(file, withFix(file, located(failed.error)));
  }
  const failures = [...errors].map(([{ path }, error]) => ({ file: shownPath(path), error }));
  return {
    comparisons,
    skipped,
    failures,
    broken: new Set(errors.keys()),
    imported: [...new Set(imported)],
    read
  };
}
var matches = (path, name, grep) => grep?.test(benchPath(path, name).normalize()) ?? true;
function select(comparisons, grep) {
  const anyOnly = comparisons.some(({ benches }) => benches.some(({ only }) => only));
  return comparisons.map((comparison) => ({
    ...comparison,
    benches: comparison.benches.filter(
      ({ name, only }) => only === anyOnly && matches(comparison.path, name, grep)
    )
  })).filter(({ benches }) => benches.length > 0);
}

// src/report/view.ts
function isTimed(row) {
  return row.nsPerCall !== null;
}
function hasNote(row, ...codes) {
  return row.notes.some(({ code }) => codes.includes(code));
}
var isUnsure = ({ verdict }) => verdict === "unsure";
function atFloor(row) {
  return hasNote(row, "floor");
}
function hasMargin(row) {
  return !atFloor(row) && row.margin <= 1;
}
function setupLines(rows) {
  const counts = rows.flatMap(({ callsPerSetup }) => callsPerSetup ?? []);
  if (counts.length === 0) return [];
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  if (most === 1) return ["Each call had its own setup."];
  const range = least === most ? `About ${withCommas(most)}` : `${withCommas(least)} to ${withCommas(most)}`;
  const fix = rows[0]?.engine && "To give each call its own state, use {reset} or {inputs}.";
  return [sentences(`${range} calls shared each setup.`, fix)];
}
function lookAlikeLines(rows) {
  const example = rows.find(({ lookAlike }) => typeof lookAlike === "string")?.lookAlike;
  if (example) return [`Each call got a look-alike, such as ${quoted(example)}.`];
  return rows.some(({ lookAlike }) => lookAlike === null) ? [
    "Nothing was varied, so every call got the same. It takes numbers, text, arrays or plain records as arguments, and no Proxy."
  ] : [];
}
function isTiny(row, factor = 1) {
  return atFloor(row) || row.nsPerCall < factor * row.overheadNs;
}
function fastestFirst(rows) {
  const behind = (row) => Number(row.verdict === "slower" || !atFloor(row));
  return [
    ...rows.filter(isTimed).sort((a, b) => behind(a) - behind(b) || a.nsPerCall - b.nsPerCall || (a.gapNs ?? 0) - (b.gapNs ?? 0)),
    ...rows.filter((row) => !isTimed(row))
  ];
}
function bytesColumn(rows) {
  const known2 = rows.flatMap(({ bytesPerCall }) => bytesPerCall ?? []);
  if (known2.length === 0) return void 0;
  const most = Math.max(...known2);
  const [unit, size] = most < 1e5 ? ["bytes", 1] : most < 1e8 ? ["kB", 1e3] : ["MB", 1e6];
  const cellOf = (row) => typeof row?.bytesPerCall === "number" ? Number((row.bytesPerCall / size).toPrecision(size > 1 ? 3 : 5)) : void 0;
  return { unit, cellOf };
}
function listed(names, limit = 4) {
  const shown = names.length > limit ? [...names.slice(0, limit - 1), `${names.length - limit + 1} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown[0] ?? "";
}

// src/runner/report.ts
var titleOf = ({ file, path }) => file === INLINE_FILE ? "Expressions" : [file, ...path].join(" \u203A ");
var nameIn = ({ file, path }, label) => benchPath(file === INLINE_FILE ? [] : path, label);

// src/common/math.ts
function sum(values) {
  let total = 0;
  for (const value of values) total += value;
  return total;
}
function quantile(values, share) {
  const sorted = new Float64Array(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? 0;
}
function meanOf(values) {
  return sum(values) / values.length;
}
function varianceOf(values) {
  const mean = meanOf(values);
  return sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1);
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
  const groups2 = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups2.get(key)?.push(item)) groups2.set(key, [item]);
  }
  return groups2;
}

// src/engine/analyse/stats/ranking.ts
var ALPHA = 0.05;
var MIN_GAP = 0.062;
var UNKNOWN_MARGIN = 1;
var hiddenFactor = (cost, overhead) => 1 + overhead / cost;

// src/report/combinations.ts
function isSweep(rows) {
  return rows.length > 0 && rows.every((row) => "params" in row);
}
function paramsText(params, except) {
  return Object.entries(params).filter(([key]) => key !== except).map(([key, value]) => `${key}=${typeof value === "string" ? value : preview(value, 30)}`).join(", ");
}
function combinationsOf(rows) {
  const all = [];
  const latest = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const key = JSON.stringify(row.params);
    let combination = latest.get(key);
    if (!combination || combination.rows.some(({ name }) => name === row.name)) {
      combination = { params: row.params, rows: [] };
      latest.set(key, combination);
      all.push(combination);
    }
    combination.rows.push(row);
  }
  return all;
}
function seriesAlong(key, combinations) {
  return groupBy(combinations, ({ params }) => paramsText(params, key));
}
function numericKeys(combinations) {
  const count = (key) => new Set(combinations.map(({ params }) => params[key])).size;
  return Object.keys(combinations[0]?.params ?? {}).filter((key) => combinations.every(({ params }) => typeof params[key] === "number")).sort((a, b) => count(b) - count(a));
}
function namesIn(rows) {
  return [...new Set(rows.map(({ name }) => name))];
}
function pointsOf(name, key, series) {
  return series.flatMap(
    ({ params, rows }) => rows.filter(isTimed).filter((row) => row.name === name).map((row) => ({ size: params[key], cost: row.nsPerCall, blank: row.blankNs }))
  );
}

// src/report/footnotes.ts
var ADVISED_DURATION = /(?<=duration:? )\d+/;
var Footnotes = class {
  constructor(nameOf3, byCode = false, told) {
    this.nameOf = nameOf3;
    this.byCode = byCode;
    this.told = told;
  }
  nameOf;
  byCode;
  told;
  entries = /* @__PURE__ */ new Map();
  marksFor(rows, remark) {
    const numbers = rows.flatMap((row) => [
      ...row.error ? [this.add(`${this.nameOf(row)} failed: ${quoted(`${row.error.name}: ${row.error.message}`)}`)] : [],
      ...row.notes.filter((note2) => !this.told || this.keyOf(note2) !== this.keyOf(this.told)).map((note2) => this.add(oneLine(`${note2.code}: ${note2.message}`), this.keyOf(note2), row.margin ?? 0))
    ]);
    if (remark) numbers.push(this.add(oneLine(remark)));
    return numbers.length > 0 ? `[${[...new Set(numbers)].sort((a, b) => a - b)}] ` : "";
  }
  get lines() {
    return [...this.entries.values()].map(({ number: number2, text: text3 }) => `[${number2}] ${text3}`);
  }
  keyOf({ code, message }) {
    return this.byCode && code !== "mutates-input" ? code : code + String(message).replace(ADVISED_DURATION, "");
  }
  /** Of the notes that share a footnote, that of the row with the widest margin is shown. */
  add(text3, key = text3, margin = 0) {
    const entry = this.entries.get(key) ?? { number: this.entries.size + 1, text: text3, margin };
    this.entries.set(key, margin >= entry.margin ? { ...entry, text: text3, margin } : entry);
    return entry.number;
  }
};

// src/runner/reports/changes-view.ts
var SHOWN_MARGIN = 9e-3;
var MAX_RESULT_TEXT = 40;
var labelOf = ({ name, params }) => params ? `${name} (${paramsText(params)})` : name;
function signed(ratio) {
  const percent3 = Number(((ratio - 1) * 100).toFixed(1));
  return `${percent3 < 0 ? "-" : "+"}${Math.abs(percent3).toFixed(Math.abs(percent3) < 10 ? 1 : 0)}%`;
}
function boundsOf({ ratio, margin, verdict }) {
  if (ratio === null || margin === null || verdict === "unsure" && margin >= UNKNOWN_MARGIN)
    return void 0;
  return [ratio / (1 + margin), ratio * (1 + margin)];
}
function noteOf({ note: note2, results }, sides) {
  if (!results) return note2;
  if (results[0] === results[1]) return `${note2} That is further in than their previews show.`;
  const from = Math.max(0, sharedLength(...results) - MAX_RESULT_TEXT / 2);
  const parts = results.map(
    (text3, i) => `${from ? "\u2026" : ""}${shorten(text3.slice(from), MAX_RESULT_TEXT)} ${sides[i]}`
  );
  return `${note2?.slice(0, -1)}: ${parts.join(", ")}.`;
}
function bytesText({ baseBytes, headBytes }) {
  if (typeof baseBytes !== "number" || typeof headBytes !== "number") return void 0;
  return baseBytes === headBytes ? withCommas(headBytes) : `${withCommas(baseBytes)} to ${withCommas(headBytes)}`;
}
function changesView(changes, rows) {
  const footnotes = new Footnotes(({ name }) => named(name));
  const withBytes = changes.some((change) => "headBytes" in change);
  const lines = changes.flatMap((change, i) => {
    const { baseNs, headNs, ratio, verdict, reaches } = change;
    if (change.untouched) return [];
    const note2 = sentences(reaches && `Timed because it ${reaches}.`, noteOf(change, ["before", "now"]));
    const row = rows[i];
    const bounds = boundsOf(change);
    const cells = [
      baseNs ? `${atFloor(row) && ratio === 1 ? "under " : ""}${timeText(baseNs, SHOWN_MARGIN)}` : void 0,
      headNs ? `${atFloor(row) ? "under " : ""}${timeText(headNs, SHOWN_MARGIN)}` : void 0,
      ratio ? signed(ratio) : void 0,
      bounds?.map(signed).join(" to "),
      verdict,
      ...withBytes ? [bytesText(change)] : []
    ];
    return { label: labelOf(change), marks: footnotes.marksFor([row], note2), cells };
  });
  const headers = [
    "name",
    "before",
    "after",
    "change",
    "interval",
    "verdict",
    ...withBytes ? ["bytes/call"] : []
  ];
  return { headers, lines, findings: [], details: [], footnotes: footnotes.lines };
}

// src/runner/reports/gate-line.ts
var changesWhere = ({ suites }, test2) => suites.flatMap((suite) => (suite.changes ?? []).filter(test2).map((change) => ({ suite, change }))).sort((a, b) => (b.change.ratio ?? 0) - (a.change.ratio ?? 0));
var nameOf = ({ suite, change }) => named(nameIn(suite, labelOf(change)));
var highOf = (change) => Math.ceil(Number((((boundsOf(change)?.[1] ?? Number.POSITIVE_INFINITY) - 1) * 1e3).toFixed(6))) / 10;
function failText(report, failSlower) {
  const tripping = changesWhere(report, ({ tripsGate }) => tripsGate);
  const slower = tripping.map((one) => `${nameOf(one)} (${signed(one.change.ratio)})`);
  const limit = tripping.every(({ change }) => change.threshold === failSlower) ? `by more than ${failSlower}%` : "than is allowed";
  if (slower.length > 0)
    return `${listed(slower)} ${slower.length > 1 ? "are" : "is"} surely slower ${limit}`;
  const broken = [
    ...report.failures.map(({ file }) => quoted(file)),
    ...changesWhere(report, ({ verdict }) => verdict === "failed").map(nameOf)
  ];
  if (broken.length > 0) return `${listed(broken)} could not be compared`;
  return report.stopped ? "the run stopped early" : 'a bench is marked "only", and CI is set. Take the mark off';
}
function unsureText(report) {
  if (report.interrupted) return "the run was interrupted";
  const open = changesWhere(report, isUndecided).map((one) => {
    const interval = boundsOf(one.change)?.map(signed).join(" to ") ?? "no interval yet";
    return `${nameOf(one)} (${signed(one.change.ratio)}, ${interval})`;
  });
  return open.length > 0 ? `${listed(open)} ${open.length > 1 ? "are" : "is"} not settled` : "nothing could be compared";
}
function passText(report) {
  const all = changesIn(report);
  const timed = all.filter(({ ratio }) => ratio !== null);
  const gated = changesWhere(report, ({ clearsGate, untouched }) => clearsGate && !untouched);
  const [worst] = gated.sort((a, b) => highOf(b.change) - highOf(a.change));
  if (!worst && timed.length > 0) return "every bench that was timed is only reported";
  if (!worst)
    return `the change reaches none of the benches${all.every(({ untouched }) => untouched) ? "" : " that the base has"}`;
  const high = highOf(worst.change);
  const scope = gated.length > 1 ? `${counted(gated.length, "bench", "benches")}, of which ${nameOf(worst)} comes closest` : nameOf(worst);
  return `it has ruled out ${high > 0 ? `a slowdown of more than ${high}%` : "any slowdown"} in ${scope}`;
}
function gateLines(report) {
  const outcome = gateOutcome(report);
  if (outcome === "fail")
    return [`The gate fails: ${failText(report, report.against?.failSlower)}.`];
  if (outcome === "unsure") return [`The gate can't tell: ${unsureText(report)}.`];
  return outcome ? [`The gate passes: ${passText(report)}.`] : [];
}
function allowanceFor({ suite, change }) {
  const path = benchPath(suite.path, change.name).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const codeOf = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const escaped = path.replace(/['\p{C}]|(?<= ) /gu, (text3) => text3.split("").map(codeOf).join(""));
  return quoted(`--allow-slower '^${escaped}$=${5 * Math.ceil(highOf(change) / 5)}'`);
}
function adviceLines(report) {
  const outcome = gateOutcome(report);
  const [open] = changesWhere(
    report,
    (change) => outcome ? isUndecided(change) : change.verdict === "unsure" && change.ratio
  );
  const [slower] = changesWhere(
    report,
    (change) => change.readsOverGate && change.verdict === "slower" && boundsOf(change)
  );
  const settleWith = outcome !== "fail" && open?.suite.settleWith;
  return [
    ...settleWith ? [`For ${outcome ? "an" : "a surer"} answer, try ${settleWith}.`] : [],
    ...slower ? [`If ${nameOf(slower)} is meant to be slower, add ${allowanceFor(slower)}.`] : []
  ];
}

// src/runner/reports/omissions.ts
var MOST_NAMED = 20;
var OMISSIONS = {
  new: "New, and so not compared",
  removed: "Removed since the base",
  skipped: "Skipped",
  only: 'Left out, as another bench is marked "only"',
  other: "Not compared, for the reason given below"
};
function omissionLines({ suites, against }) {
  const uncompared = suites.flatMap(
    (suite) => (suite.changes ?? []).filter(({ ratio, untouched }) => ratio === null && !untouched).map((change) => ({
      name: nameIn(suite, labelOf(change)),
      reason: change.verdict === "new" ? "new" : "other"
    }))
  );
  const all = [...uncompared, ...against?.leftOut ?? []];
  return Object.entries(OMISSIONS).flatMap(([wanted, heading]) => {
    const names = all.flatMap(({ name, reason }) => reason === wanted ? named(name) : []);
    return names.length > 0 ? `${heading}: ${listed(names, MOST_NAMED)}.` : [];
  });
}
function rarityLines({ suites }) {
  const names = suites.flatMap(
    (suite) => (suite.changes ?? []).flatMap(
      (change) => change.verdict !== "slower" && (change.callsInARow ?? STRETCH_CALLS) < STRETCH_CALLS ? `${named(nameIn(suite, labelOf(change)))} (${change.callsInARow})` : []
    )
  );
  return names.length > 0 ? [`Too few calls in a row to meet one in a thousand: ${listed(names)}. For more, raise --duration.`] : [];
}

// src/runner/reports/verdict.ts
var MOST_WARNINGS = 10;
function verdictLines(report) {
  if (!report.against) return [];
  const { base, sameWithin: sameWithin2, warnings } = report.against;
  if (report.stopped) return [...gateLines(report), `Nothing was timed: ${quoted(report.stopped)}`];
  const all = changesIn(report);
  const changes = all.filter(({ untouched: untouched2 }) => !untouched2);
  const untouched = all.length - changes.length;
  const omissions = omissionLines(report);
  const count = (test2) => changes.filter(test2).length;
  const movers = (wanted) => report.suites.flatMap(
    (suite) => (suite.changes ?? []).filter(({ verdict }) => verdict === wanted).map((change) => `${named(nameIn(suite, labelOf(change)))} (${signed(change.ratio)})`)
  );
  const [slower, faster] = [movers("slower"), movers("faster")];
  const same = count(({ verdict }) => verdict === "same");
  const unsure = count(({ verdict, ratio }) => verdict === "unsure" && ratio !== null);
  const skipped = count(({ ratio }) => ratio === null);
  const moved = [
    ...slower.length > 0 ? [`Slower than ${quoted(base)}: ${listed(slower)}.`] : [],
    ...faster.length > 0 ? [`Faster than ${quoted(base)}: ${listed(faster)}.`] : []
  ];
  const covered = all.length - skipped;
  const scope = omissions.length > 0 && covered > 0 ? `, in the ${counted(covered, "bench", "benches")} compared` : "";
  const still = covered === 0 ? "Nothing could be compared with" : same + untouched === covered ? "No change from" : "No clear change from";
  const tiny = count(
    (change) => change.verdict === "same" && Math.max(...(boundsOf(change) ?? []).map((end) => Math.abs(Math.log(end)))) > Math.log1p(sameWithin2)
  );
  const tripped = changes.some(({ tripsGate }) => tripsGate);
  const rest = [
    untouched && `${withCommas(untouched)} not timed, as the change doesn't reach ${untouched > 1 ? "them" : "it"}`,
    same && `${same} the same, within ${Math.round(sameWithin2 * 100)}%${tiny ? " or a fraction of a ns" : ""}`,
    unsure && `${unsure} unsure${tripped ? ", as the gate had failed already" : ""}`,
    skipped && `${skipped} not compared`
  ].filter(Boolean);
  return [
    ...gateLines(report),
    moved.join(" ") || `${still} ${quoted(base)}${scope}.`,
    ...rest.length > 0 ? [`Of ${counted(all.length, "bench", "benches")}: ${rest.join("; ")}.`] : [],
    ...omissions,
    ...rarityLines(report),
    ...adviceLines(report),
    ...warnings.slice(0, MOST_WARNINGS).map((warning) => `Warning: ${warning}`),
    ...warnings.length > MOST_WARNINGS ? [`The JSON report has all ${warnings.length} warnings.`] : []
  ];
}

// src/report/doubt.ts
var needsAnotherCall = ({ bias, maxBias, harmless }) => bias === "either" && !maxBias && !harmless;
function causeOfDoubt(rows) {
  const notes2 = rows.filter(isUnsure).flatMap((row) => row.notes);
  return notes2.find(needsAnotherCall) ?? notes2.find(({ bias, harmless }) => bias && !harmless);
}
function causeText(cause, rows, nameOf3) {
  const hasIt = ({ notes: notes2 }) => notes2.some(({ message }) => message === cause.message);
  const names = [...new Set(rows.filter(hasIt).map(nameOf3))];
  const subject = names.length > 1 ? `Each of ${listed(names)}` : names[0];
  return oneLine(String(cause.message)).replace(
    /^It(s)? /,
    (_, owns) => owns ? `For ${listed(names)}, the ` : `${subject} `
  );
}
function resultCaveat(rows) {
  if (rows.filter(isTimed).length < 2) return void 0;
  if (rows.some((row) => hasNote(row, "different-result"))) return "Their results differ.";
  return rows.some((row) => row.unchecked) ? "Nothing checked that they do the same work." : void 0;
}

// src/report/figures.ts
var WIDEST_ROUNDING = 0.3;
var LEAST_FACTOR = 1.5;
function costNs(row) {
  return atFloor(row) ? Number((row.nsPerCall * 1.05).toPrecision(2)) : measured(row.nsPerCall, Math.min(row.margin, WIDEST_ROUNDING));
}
function gapOf({ gapNs = 0, margin }) {
  return measured(gapNs, Math.min(margin, gapNs < 1 ? 1 : 0.09));
}
function ratioOf({ relative: relative12, relativeMargin }) {
  if (relative12 < LEAST_FACTOR) return Number(relative12.toFixed(relativeMargin < 0.01 ? 3 : 2));
  return measured(relative12, Math.min(relativeMargin, WIDEST_ROUNDING));
}
function timeCell(row, unit) {
  const time2 = measured(costNs(row) / unit.ns);
  return atFloor(row) ? { under: time2 } : time2;
}

// src/report/conclusion.ts
var SMALL_GAP = 1.1;
var NO_LEAD = 1.005;
var NO_LEAD_NS = 0.1;
var UNPLACED = 2;
function verdictText(rows, wording) {
  const cause = causeOfDoubt(rows);
  if (cause) return `No verdict. ${causeText(cause, rows, wording.nameOf)}`;
  return sentences(ranking(fastestFirst(rows).filter(isTimed), rows.length, wording), resultCaveat(rows));
}
function ranking(timed, rowCount, { nameOf: nameOf3, oneRun }) {
  const [best] = timed;
  if (!best) return "Nothing was timed: every function failed.";
  if (timed.length === 1) {
    const only = rowCount > 1 ? ", and was the only one to finish" : "";
    return `${nameOf3(best)} takes ${atFloor(best) ? "under " : ""}${timeText(costNs(best))} a call${only}.`;
  }
  const names = (rows) => listed(rows.map(nameOf3));
  const behind = timed.filter(({ verdict }) => verdict === "slower");
  const ahead = timed.filter((row) => !behind.includes(row));
  const unplaced = ahead.filter(
    (row) => row.relative > UNPLACED && (atFloor(row) || !isTiny(best) || !isTiny(row))
  );
  const leaders = ahead.filter((row) => !unplaced.includes(row));
  const [next] = behind;
  const last = behind.at(-1);
  const gap = (row) => `${nameOf3(row)} is ${slowerBy(row, best)} slower`;
  const parts = [];
  if (leaders.length > 1 && leaders.some(isUnsure))
    parts.push(`There is no winner yet between ${names(leaders)}`);
  else if (leaders.length > 1) {
    const why = whyTied(leaders.at(-1), best, { nameOf: nameOf3, oneRun });
    parts.push(`${names(leaders)} are tied${next ? " for fastest" : ""}: ${why}`);
  }
  if (next) {
    const winner = leaders.length > 1 ? "" : `${nameOf3(best)} is ${unplaced.length > 0 ? "ahead" : "fastest"}: `;
    parts.push(`${winner}${gap(next)}${last === next ? "" : `, and ${gap(last)}`}`);
    if (oneRun && next.relative < SMALL_GAP && !isTiny(best))
      parts.push("A gap under 10% can be luck in how the code was compiled: reload, and run it again");
  }
  if (unplaced.length > 0)
    parts.push(`${names(unplaced)} may be slower than ${nameOf3(best)}, but the margin is too wide to say`);
  return `${parts.join(". ")}.`;
}
var gapText = (row) => timeText(gapOf(row));
var percentText = (row) => `${measured((ratioOf(row) - 1) * 100)}%`;
function whyTied(last, best, { nameOf: nameOf3, oneRun }) {
  const tiny = isTiny(best);
  const hasLead = tiny ? (last.gapNs ?? 0) >= NO_LEAD_NS && !atFloor(last) : last.relative >= NO_LEAD;
  if (!hasLead) return "too close to call";
  if (tiny || last.relative < SMALL_GAP)
    return `${nameOf3(last)} was ${tiny ? gapText(last) : percentText(last)} behind, which is too close to call`;
  if (hasNote(last, "few-samples")) return `${nameOf3(last)} may be slower, but the margin is too wide to say`;
  return `${nameOf3(last)} may be slower, but the run was too noisy to say${oneRun ? ". Run it again" : ""}`;
}
function slowerBy(row, best) {
  const { relative: relative12, relativeMargin, gapNs } = row;
  if (gapNs && isTiny(best) && isTiny(row, 4)) return gapText(row);
  if (relativeMargin < 1) {
    const figure = relative12 < LEAST_FACTOR ? percentText(row) : `${plain(ratioOf(row))}\xD7`;
    return relativeMargin < 0.5 ? figure : `roughly ${figure}`;
  }
  const least = atFloor(best) && row.margin < 0.5 ? relative12 : relative12 / (1 + relativeMargin);
  const scale = 10 ** Math.floor(Math.log10(least));
  const vague = gapNs && row.margin < 0.5 ? gapText(row) : "measurably";
  return least < 2 ? vague : `at least ${plain(Math.floor(least / scale) * scale)}\xD7`;
}

// src/report/results.ts
var MAX_PREVIEWS = 3;
var MAX_PREVIEW_LENGTH = 50;
function resultLines(rows, nameOf3, firstInput) {
  if (rows.every((row) => row.unchecked === false && isTimed(row) && !hasNote(row, "different-result")))
    return ["Their results were the same on every input."];
  const { inputCount = 0, lookAlike } = rows[0] ?? {};
  const timed = rows.filter(isTimed);
  const givesNothing = timed.length > 1 && !inputCount && timed.every(({ preview: preview2 }) => preview2 === "undefined");
  const forWhich = firstInput || inputCount > 1 ? " for the first input" : lookAlike ? " for your own arguments" : "";
  return returnedLine(rows, nameOf3).map(
    (line) => line + forWhich + (givesNothing ? ", which is no check that they agree" : "")
  );
}
function returnedLine(rows, nameOf3) {
  const shown = rows.filter(
    (row) => isTimed(row) && row.preview && !row.unchecked && !hasNote(row, "different-result", "shared-state")
  );
  const groups2 = groupBy(shown, ({ preview: preview2 }) => preview2);
  const parts = [...groups2].slice(0, MAX_PREVIEWS).map(([preview2, group]) => {
    const everyone = group.length === rows.length && ["It", "Both", "All"][Math.min(2, rows.length - 1)];
    return `${everyone || listed(group.map(nameOf3))} returned ${quoted(shorten(preview2, MAX_PREVIEW_LENGTH / Math.min(2, groups2.size)))}`;
  });
  return parts.length > 0 ? [parts.join("; ") + (groups2.size > MAX_PREVIEWS ? "; the rows hold the rest" : "")] : [];
}

// src/report/comparison.ts
function comparisonView(rows, { labels, repeated, unrelated, ownInputs, firstInput } = {}) {
  const labelOf2 = (row) => labels?.[rows.indexOf(row)] ?? row.name;
  const nameOf3 = (row) => named(labelOf2(row));
  const unlikeLive = rows.some((row) => hasNote(row, "unlike-live"));
  const sorted = unrelated || unlikeLive ? rows : fastestFirst(rows);
  const timed = sorted.filter(isTimed);
  const [best] = timed;
  const unit = unitForAll(timed.map(({ nsPerCall }) => nsPerCall));
  const ranked = timed.length > 1 && !unrelated && !unlikeLive;
  const byGap = best && isTiny(best) && best.gapNs !== void 0;
  const bytes = bytesColumn(rows);
  const cause = unrelated ? void 0 : causeOfDoubt(rows);
  const footnotes = new Footnotes(nameOf3, false, cause);
  const cellsOf = (row) => {
    if (!isTimed(row)) return [];
    const gap = atFloor(row) ? void 0 : measured(gapOf(row) / unit.ns);
    const ratio = row.relativeMargin < 1 ? ratioOf(row) : void 0;
    return [
      timeCell(row, unit),
      hasMargin(row) ? percent(row.margin) : void 0,
      ...ranked ? [byGap ? gap : ratio] : [],
      ...bytes ? [bytes.cellOf(row)] : []
    ];
  };
  return {
    headers: [
      "name",
      `${unit.name}/call`,
      "\xB1 %",
      ...ranked ? [byGap ? `${unit.name} behind` : "\xD7 fastest"] : [],
      ...bytes ? [`${bytes.unit}/call`] : []
    ],
    lines: sorted.map((row) => ({
      label: labelOf2(row),
      marks: footnotes.marksFor([row]),
      cells: cellsOf(row),
      isUnsure: isUnsure(row)
    })),
    findings: unrelated ? [] : [verdictText(rows, { nameOf: nameOf3, oneRun: !repeated })],
    footnotes: [...footnotes.lines, ...setupLines(rows)],
    details: [
      ...lookAlikeLines(rows),
      ...unrelated || ownInputs || unlikeLive ? [] : resultLines(rows, nameOf3, firstInput)
    ]
  };
}

// src/report/growth.ts
var MIN_POINTS = 3;
var MAX_SWING = 3;
function growthExponent(all) {
  const usable = all.filter(({ size }) => size > 0).sort((a, b) => a.size - b.size);
  const points = usable.slice(-Math.max(MIN_POINTS, Math.ceil(usable.length / 2)));
  if (new Set(points.map(({ size }) => size)).size < MIN_POINTS) return void 0;
  const sizes = centredLogs(points.map(({ size }) => size));
  const blanks = points.map(({ blank = 0 }) => blank);
  const lines = [lineThrough(sizes, centredLogs(points.map(({ cost }) => cost)))];
  if (Math.max(...blanks) < MAX_SWING * Math.min(...blanks))
    lines.push(lineThrough(sizes, centredLogs(points.map(({ cost, blank = 1 }) => cost / blank))));
  return leastBy(lines, ({ misfit }) => misfit)?.slope;
}
function centredLogs(values) {
  const mean = meanOf(values.map(Math.log));
  return values.map((value) => Math.log(value) - mean);
}
function lineThrough(xs, ys) {
  const dot = (a, b) => sum(a.map((value, i) => value * b[i]));
  const slope = dot(xs, ys) / dot(xs, xs);
  return { slope, misfit: dot(ys, ys) - slope * dot(xs, ys) };
}

// src/report/sweep.ts
var FLAT_EXPONENT = 0.15;
var MAX_FINDINGS_OF_A_KIND = 12;
function sweepView(rows, unrelated = false, own2) {
  const combinations = combinationsOf(rows);
  const names = namesIn(rows);
  const ranked = names.length > 1 && !unrelated;
  const columnsIn = (unitName) => names.map((name) => `${name} (${unitName})`);
  const unit = unitForAll(rows.filter(isTimed).map(({ nsPerCall }) => nsPerCall));
  const nameOf3 = ({ name }) => named(name);
  const cause = unrelated ? void 0 : causeOfDoubt(rows);
  const footnotes = new Footnotes(nameOf3, true, cause);
  const bytes = bytesColumn(rows);
  const lines = combinations.map((combination) => {
    const own3 = names.map((name) => combination.rows.find((candidate) => candidate.name === name));
    const cells = [
      ...own3.map((row) => row && isTimed(row) ? timeCell(row, unit) : void 0),
      ...bytes ? own3.map(bytes.cellOf) : []
    ];
    const winner = winnerOf(combination) ?? (combination.rows.some(isUnsure) ? "unsure" : combination.rows.some(isTimed) ? "tied" : "none");
    return {
      label: paramsText(combination.params),
      marks: footnotes.marksFor(combination.rows),
      cells: ranked ? [...cells, winner] : cells
    };
  });
  const doubtful = combinations.filter((combination) => causeOfDoubt(combination.rows));
  const isAllInDoubt = doubtful.length === combinations.length;
  const where = isAllInDoubt ? "" : ` at ${listed(doubtful.map(({ params }) => quoted(paramsText(params))))}`;
  const doubts = cause ? [`No verdict${where}. ${causeText(cause, rows, nameOf3)}`] : [];
  const winners = ranked ? winnerFindings(combinations) : [];
  const found = own2 ? capped(own2) : [...winners, ...growthFindings(combinations, names)];
  const findings = found.map((line, i) => i === 0 && ranked ? sentences(line, resultCaveat(rows)) : line);
  return {
    headers: [
      "parameters",
      ...columnsIn(unit.name),
      ...bytes ? columnsIn(bytes.unit) : [],
      ...ranked ? ["fastest"] : []
    ],
    lines,
    findings: cause && isAllInDoubt ? doubts : [...findings, ...doubts],
    details: lookAlikeLines(rows),
    footnotes: [...footnotes.lines, ...setupLines(rows)]
  };
}
function winnerOf({ rows }) {
  return rows.find(({ verdict }) => verdict === "fastest")?.name;
}
var winnerName = (combination) => named(winnerOf(combination) ?? "");
function winnerFindings(combinations) {
  const decided = combinations.filter((combination) => winnerOf(combination) !== void 0);
  const winners = [...new Set(decided.map(winnerName))];
  if (winners.length === 0) return ["No combination has a clear winner."];
  if (winners.length === 1) {
    const where = decided.length === combinations.length ? "throughout" : "wherever there is a clear winner";
    return [`${winners[0]} is fastest ${where}.`];
  }
  const numeric = numericKeys(combinations);
  const keys = /* @__PURE__ */ new Set([...numeric, ...Object.keys(decided[0]?.params ?? {})]);
  const changes = [...keys].flatMap(
    (key) => [...seriesAlong(key, decided)].flatMap(([others, series]) => {
      if (numeric.includes(key)) series.sort((a, b) => a.params[key] - b.params[key]);
      return series.slice(1).flatMap((after, i) => {
        const before = series[i];
        if (winnerOf(before) === winnerOf(after)) return [];
        const at = ({ params }) => quoted(paramsText({ [key]: params[key] }));
        return `The winner changes from ${winnerName(before)} at ${at(before)} to ${winnerName(after)} at ${at(after)}${others && ` (${quoted(others)})`}.`;
      });
    })
  );
  return changes.length > 0 ? capped(changes) : [`${listed(winners)} each win somewhere.`];
}
function growthFindings(combinations, names) {
  return capped(
    numericKeys(combinations).flatMap(
      (key) => [...seriesAlong(key, combinations)].flatMap(([others, series]) => {
        const trends = names.flatMap((name) => {
          const isBiased = (row) => row.name === name && row.notes.some(({ bias }) => bias);
          if (series.some(({ rows }) => rows.some(isBiased))) return [];
          const exponent = growthExponent(pointsOf(name, key, series));
          if (exponent === void 0) return [];
          return `${named(name)} ${Math.abs(exponent) < FLAT_EXPONENT ? "flat (~n^0)" : `~n^${exponent.toFixed(1)}`}`;
        });
        return trends.length > 0 ? `Growth with ${quoted(key)}${others && ` (${quoted(others)})`}: ${trends.join(", ")}.` : [];
      })
    )
  );
}
function capped(findings) {
  const extra = findings.length - MAX_FINDINGS_OF_A_KIND;
  return extra > 0 ? [...findings.slice(0, MAX_FINDINGS_OF_A_KIND), `And ${extra} more: see the table.`] : findings;
}

// src/runner/reports/first-calls.ts
var MEAN_OF_FIRST_CALLS = "Each figure is the mean over that many first calls, in a fresh process or page.";
var callsAt = ({ params }) => params.calls;
var timedAt = ({ rows }) => fastestFirst(rows).filter(isTimed);
var leadersAt = (at) => timedAt(at).filter(({ verdict }) => verdict !== "slower");
var nameOf2 = ({ name }) => named(name);
var timeOf = (row) => `${atFloor(row) ? "under " : ""}${timeText(row.nsPerCall, 0.09)}`;
function winnerAt(at) {
  const [leader, other] = leadersAt(at);
  return other ? void 0 : leader;
}
function firstCall(at) {
  const [best, next] = timedAt(at);
  if (!winnerAt(at))
    return `The first call is ${leadersAt(at).some(isUnsure) ? "not settled" : "tied"}: ${listed(leadersAt(at).map((row) => `${nameOf2(row)} read ${timeOf(row)}`))}.`;
  const factor = next.relativeMargin < 1 ? ` (${plain(ratioOf(next))}\xD7)` : "";
  return `${nameOf2(best)} wins the first call: ${timeOf(best)}, against ${timeOf(next)} for ${nameOf2(next)}${factor}.`;
}
function breakEven(name, curve) {
  const leadAt = (at) => {
    const costOf2 = (own2) => Math.min(...timedAt(at).flatMap((row) => row.name === name === own2 ? row.nsPerCall : []));
    return callsAt(at) * (costOf2(false) - costOf2(true));
  };
  const last = curve.map(leadAt).map((lead) => lead <= 0).lastIndexOf(true);
  const [before, after] = [curve[last], curve[last + 1]];
  if (!before || !after) return 1;
  const share = leadAt(before) / (leadAt(before) - leadAt(after));
  return Math.ceil(callsAt(before) + share * (callsAt(after) - callsAt(before)));
}
function laterCalls(curve) {
  const [first, end] = [curve[0], curve.at(-1)];
  const last = curve.filter(winnerAt).at(-1);
  const over = (at) => `over ${counted(callsAt(at), "call")}`;
  if (!last) return `No winner shows ${over(end)} either.`;
  const winner = winnerAt(last);
  const level = curve[curve.indexOf(last) + 1];
  const tie = level ? `There is no clear winner from ${withCommas(callsAt(level))} calls on.` : "";
  if (last === first) return tie;
  const next = timedAt(last)[1];
  const lead = `${next.relativeMargin < 1 ? `${plain(ratioOf(next))}\xD7 ahead` : "ahead"} ${over(last)}`;
  const calls = breakEven(winner.name, curve.slice(0, curve.indexOf(last) + 1));
  const rounded = withCommas(Number(calls.toPrecision(calls < 10 ? 1 : 2)));
  const story = winner.name === winnerAt(first)?.name ? `It is still ${lead}.` : winnerAt(first) && calls > 1 ? `${nameOf2(winner)} catches up at about call ${rounded}, and is ${lead}.` : `${nameOf2(winner)} is ${lead}.`;
  return `${story} ${tie}`.trim();
}
function findingOf(curve, ranked) {
  const timed = curve[0] ? timedAt(curve[0]) : [];
  if (timed.length === 0) return ["Nothing was timed: every function failed."];
  if (ranked && timed.length > 1)
    return [`${firstCall(curve[0])} ${curve.length > 1 ? laterCalls(curve) : ""}`.trim()];
  return timed.length === 1 ? timed.map((row) => `${nameOf2(row)} takes ${timeOf(row)} on its first call.`) : [];
}
function firstCallFindings(rows, ranked) {
  return [...seriesAlong("calls", combinationsOf(rows))].flatMap(
    ([others, curve]) => findingOf(curve, ranked).map((finding) => others ? `At ${quoted(others)}: ${finding}` : finding)
  );
}

// src/runner/reports/profile-view.ts
var SHOWN_MARGIN2 = 0.09;
var MAX_NAME = 40;
var [NOTABLE_COST, NOTABLE_CHANGE] = [0.1, 0.5];
var NOTHING = "No function surely changed: the change is too small, or is spread over too many to name one.";
var time = (ns) => timeText(ns, SHOWN_MARGIN2);
var percent2 = (share) => `${Math.round(share * 100)}%`;
function lineOf({ name, file, line }, cells) {
  const place = file && file !== INLINE_FILE ? ` (${file}:${line})` : !file && line ? " (generated code)" : "";
  return { label: shorten(name, MAX_NAME) + place, marks: "", cells };
}
function viewOf(headers, lines, remark) {
  return { headers, lines, findings: [], details: remark ? [oneLine(remark)] : [], footnotes: [] };
}
function costsView({ profile = [], profileNote, nsPerCall }) {
  const shareOf2 = (cost) => cost.nsPerCall / nsPerCall;
  const lines = profile.map((cost) => lineOf(cost, [time(cost.nsPerCall), percent2(shareOf2(cost))]));
  const rest = 1 - sum(profile.map(shareOf2));
  const remark = rest > NOTABLE_COST && `The other ${percent2(rest)} is in cheaper functions.`;
  return viewOf(["function", "per call", "share"], lines, profileNote ?? remark);
}
function functionChangesView({ profile = [], profileNote, baseNs, headNs }) {
  const gapOf2 = (one) => one.headNs - one.baseNs;
  const lines = profile.map(
    (one) => lineOf(one, [
      time(one.baseNs),
      time(one.headNs),
      (gapOf2(one) < 0 ? "-" : "+") + time(Math.abs(gapOf2(one)))
    ])
  );
  const rest = 1 - sum(profile.map(gapOf2)) / (headNs - baseNs);
  const remark = rest > NOTABLE_CHANGE && "Most of the change is spread over many other functions.";
  return viewOf(
    ["function", "before", "after", "change"],
    lines,
    profileNote ?? (lines.length > 0 ? remark : NOTHING)
  );
}

// src/runner/reports/runtimes-view.ts
var times = (ratio) => `${ratio < 100 ? ratio.toPrecision(3) : Math.round(ratio)}\xD7`;
function benchOf({ name, params = {} }) {
  const grid = paramsText(params, "runtime");
  return grid ? `${name} (${grid})` : name;
}
function runtimesView({ rows, rivals }, own2) {
  const nameOf3 = ({ name }) => named(name);
  const footnotes = new Footnotes(nameOf3, true);
  const bytes = bytesColumn(rows);
  const lines = [...groupBy(rows, benchOf).values()].flat().map((row) => {
    const { runtimeChange: shift, nsPerCall, params } = row;
    const cells = [
      String(params?.runtime),
      nsPerCall ? `${atFloor(row) ? "under " : ""}${timeText(nsPerCall, SHOWN_MARGIN)}` : void 0,
      shift?.ratio ? times(shift.ratio) : void 0,
      shift && boundsOf(shift)?.map(times).join(" to "),
      isTimed(row) ? shift?.verdict : "failed",
      ...bytes ? [bytes.cellOf(row)] : []
    ];
    const note2 = shift && noteOf(shift, [`on ${rows[0]?.params?.runtime}`, `on ${params?.runtime}`]);
    return { label: benchOf(row), marks: footnotes.marksFor([row], note2), cells };
  });
  const findings = own2 ?? combinationsOf(rows).filter((combination) => rivals && combination.rows.length > 1).map(({ params, rows: own3 }) => {
    const where = [params.runtime, paramsText(params, "runtime")].filter(Boolean).join(", ");
    return `On ${quoted(where)}: ${verdictText(own3, { nameOf: nameOf3, oneRun: false })}`;
  });
  return {
    headers: [
      "name",
      "runtime",
      "per call",
      "\xD7 first",
      "interval",
      "verdict",
      ...bytes ? [`${bytes.unit}/call`] : []
    ],
    lines,
    findings,
    details: [],
    footnotes: [...footnotes.lines, ...setupLines(rows)]
  };
}

// src/runner/reports/views.ts
function machineLine({ environment, runtimes }) {
  const { cpu, cores, os, timerVersion } = environment;
  const nameOf3 = ({ engine, version: version2 }) => `${engine} ${version2}`.trim();
  const engines = runtimes?.map((one) => `${quoted(one.runtime)} is ${nameOf3(one)}`).join(", ").concat(",");
  return `${engines ?? nameOf3(environment)} on ${cpu}, ${counted(cores, "core")}, ${os}; timer-js ${timerVersion}`;
}
function failureLine({ file, error }) {
  return `${file === INLINE_FILE ? "--setup failed" : `${quoted(file)} failed to load`}: ${quoted(`${error.name}: ${error.message}`)}`;
}
function openLine({ open, runs, settleWith }) {
  const questions = open.map(({ name, rival, runtime, params }) => {
    const other = rival ?? runtime;
    const what = other === void 0 ? `the cost of ${named(name)}` : `${named(name)} against ${named(other)}`;
    return params ? `${what} at ${quoted(paramsText(params))}` : what;
  });
  return questions.length > 0 ? [
    `Not settled after ${counted(runs, "run")}: ${listed(questions)}.${settleWith ? ` To settle it, try ${settleWith}.` : ""}`
  ] : [];
}
function suiteView(suite, byRuntime) {
  const { rows, rivals, runs, changes, cold } = suite;
  const meaning = cold ? [MEAN_OF_FIRST_CALLS] : [];
  const curves = cold && firstCallFindings(rows, rivals);
  if (changes) {
    const view2 = changesView(changes, rows);
    return { ...view2, details: [...meaning, ...view2.details, ...lookAlikeLines(rows)] };
  }
  const view = byRuntime ? runtimesView(suite, curves) : isSweep(rows) ? sweepView(rows, !rivals, curves) : comparisonView(rows, { repeated: runs > 1, unrelated: !rivals });
  const returned = rows.some(({ preview: preview2 }) => preview2 && preview2 !== "undefined") ? view.details : lookAlikeLines(rows);
  return { ...view, details: [...openLine(suite), ...meaning, ...returned] };
}
function profileSections(suite) {
  return suite.rows.flatMap((row, i) => {
    const change = suite.changes?.[i];
    const { profile, profileNote } = change ?? row;
    if (!profile && !profileNote) return [];
    const bench = quoted(nameIn(suite, labelOf(row)));
    return change ? {
      heading: `Where ${bench} changed (${signed(change.ratio)})`,
      view: () => functionChangesView(change)
    } : { heading: `Where ${bench} spends its time`, view: () => costsView(row) };
  });
}
function sectionsOf({ suites, runtimes, environment }) {
  const inNode = (runtimes ?? [environment]).some(({ engine }) => engine === "Node");
  const flagsOf3 = ({ nodeFlags }) => inNode && nodeFlags ? `, ${quoted(`node ${nodeFlags.join(" ")}`)}` : "";
  const timed = suites.filter(
    ({ changes }) => !changes?.length || !changes.every(({ untouched }) => untouched)
  );
  const timings = timed.map((suite) => ({
    heading: `${quoted(titleOf(suite))} (${counted(suite.runs, "run")}${flagsOf3(suite)})`,
    view: () => suiteView(suite, !!runtimes),
    charted: suite.changes ? void 0 : suite.rows,
    along: suite.cold && "calls"
  }));
  return [...timings, ...suites.flatMap(profileSections)];
}

// src/runner/reports/text.ts
function textPieces(report, paint, wrap) {
  const sentence = (line) => wrap?.(asText(line)) ?? asText(line);
  const [verdict, ...caveats] = verdictLines(report).map(sentence);
  const lead = verdict ? [paint("bold", paint(gateOutcome(report) === "fail" ? "red" : "bold", verdict)), ...caveats] : [];
  return [
    () => `${[...lead, paint("dim", sentence(machineLine(report)))].join("\n")}
`,
    ...report.failures.map((failure2) => () => `
${paint("red", sentence(failureLine(failure2)))}
`),
    ...sectionsOf(report).map(
      ({ heading, view }) => () => `
${paint("bold", sentence(heading))}
${toText(view(), (text3) => paint("green", text3), wrap)}`
    )
  ];
}
function failureLines(report) {
  const benches = report.suites.flatMap(({ path, rows, changes = [] }) => [
    ...rows.flatMap(
      ({ name, error }) => error ? `${benchPath(path, name)} failed: ${error.name}: ${error.message}` : []
    ),
    ...changes.flatMap(
      ({ name, verdict, note: note2 }) => verdict === "failed" && note2 ? `${benchPath(path, name)}: ${note2}` : []
    )
  ]);
  return [.../* @__PURE__ */ new Set([...report.failures.map(failureLine), ...benches, ...verdictLines(report)])].map((line) => `${asText(line)}
`).join("");
}

// src/runner/terminal.ts
var CODES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39] };
var FRAME_MS = 1e3;
var noPaint = (_, text3) => text3;
function paintFor(stream) {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const forced = FORCE_COLOR !== void 0 && !/^(0|false)$/.test(FORCE_COLOR);
  const wanted = !NO_COLOR && (FORCE_COLOR === void 0 ? stream.isTTY && TERM !== "dumb" : forced);
  return wanted ? (style, text3) => `\x1B[${CODES[style][0]}m${text3}\x1B[${CODES[style][1]}m` : noPaint;
}
function wrapFor(stream) {
  const columns = stream.isTTY && stream.columns || Number(process.env.COLUMNS) || Number.POSITIVE_INFINITY;
  return (line) => {
    const lines = [];
    for (const word of line.split(" ")) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && widthOf(longer) <= columns) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines.join("\n");
  };
}
var Progress = class {
  live = process.stderr.isTTY && process.env.TERM !== "dumb";
  task = "";
  logged = /* @__PURE__ */ new Set();
  status = { startedAt: 0 };
  drawn = false;
  midLine = false;
  constructor() {
    if (this.live) setInterval(() => this.draw(), FRAME_MS).unref();
  }
  begin(task, status = { startedAt: performance.now() }) {
    this.task = oneLine(task);
    this.status = status;
    this.draw();
    if (!this.live && !this.logged.has(task)) this.say(this.task);
    this.logged.add(task);
  }
  say(line) {
    this.print(`${this.midLine ? "\n" : ""}${line}
`);
  }
  end() {
    this.task = "";
    this.erase();
  }
  print = (text3) => {
    this.erase();
    process.stderr.write(text3);
    this.midLine = !text3.toString().endsWith("\n");
  };
  draw() {
    if (!this.live || !this.task) return;
    const { detail, startedAt, total } = this.status;
    const time2 = `${Math.round((performance.now() - startedAt) / 1e3)} s${total ? ` of about ${total}` : ""}`;
    const suffix = `  ${detail ? `${detail}, ` : ""}${time2}`;
    const line = this.task.slice(0, Math.max(0, (process.stderr.columns || 80) - suffix.length - 2)) + suffix;
    process.stderr.write(`${this.midLine ? "\n" : ""}\r\x1B[2K${line}`);
    [this.drawn, this.midLine] = [true, false];
  }
  erase() {
    if (this.drawn) process.stderr.write("\r\x1B[2K");
    this.drawn = false;
  }
};

// src/runner/cli/exit-code.ts
var UNTESTABLE = 125;
var CODES2 = { pass: 0, fail: 1, unsure: 3 };
function exitCodeOf(report, bisect) {
  const code = CODES2[gateOutcome(report) ?? (hasFailure(report) ? "fail" : "pass")];
  return bisect && code !== 0 && !changesIn(report).some(({ tripsGate }) => tripsGate) ? UNTESTABLE : code;
}

// src/runner/cli/help.ts
var HELP = `Usage: timer-js [files, folders or globs] [flags]

Finds which code is faster, by timing it in fresh processes until that is clear.
  timer-js -e "parseInt('42')" -e "Number('42')"     compare two expressions
  timer-js                                           run every *.bench.* file
  timer-js --against main...                         did my change slow them?
It runs files for vitest, mitata, tinybench and Benchmark.js, and its own:
  suite('last item', { args: [[1, 2, 3]] }, () => {
    bench('at', (list) => list.at(-1));
    bench('slice', (list) => list.slice(-1)[0]);
  });

What to run
  -g, --grep RE           Only benches whose path (suite:bench) matches
  -i, --include RE        Only files that match; -x, --exclude RE skips them
  -d, --dry               List the benches, and run none
  -e, --eval CODE         An expression to time (repeat it)
      --setup CODE        Code that runs first, to declare what they use
      --set NAME=VALUE    Replace the values of a suite's grid parameter
How to run it
      --duration MS       How long each process times a bench (default: chosen)
      --runs N            Exactly this many processes for each bench
      --max-time S        Rough limit for a comparison (25, and 5 for a bench)
      --cold              Time the first 1, 10, 100\u2026 calls, or an import
      --vary              Give each call other data, like its arguments
      --memory            Also measure the bytes that a call allocates
      --together          Time rivals in one process, not one each
      --conditions NAME   A condition for packages' exports, as in Node
      --runtime CMD       node, "node --jitless", a path, bun, deno, chromium or
                          firefox (or --browser NAME). Repeat it to compare them
      --profile           List the functions that take the time, or that changed
      --profile-dir DIR   Also write .cpuprofile files, for DevTools
Did my change make it slower?
      --against REF|DIR   Compare with a git revision or a folder. With three
                          dots, main... is where your branch left main
      --fail-slower PCT   Fail if a bench is slower by more than this percent
      --allow-slower RE[=PCT]  Another threshold for those that match, or none
      --affected          Skip the files that can't run any changed code
      --prepare CMD       How to build that revision, if not its build script
      --bisect            For git bisect run: exit 125 if it can't be tested
Output
  -R, --reporter NAME     text, markdown, csv, json, html, github-benchmark,
                          bencher, none, or the path of a module
  -o, --output FILE       Write the report there, in its extension's format
  -c, --config FILE       JSON with "files" and the flags' camelCase names
  -h, --help   -v, --version
Exit codes: 0 success; 1 a failure or a slowdown; 2 a wrong call; 3 can't tell.
`;

// src/runner/cli/output.ts
import { existsSync as existsSync5 } from "node:fs";

// src/runner/reports/reporters.ts
import { existsSync as existsSync2 } from "node:fs";
import { resolve as resolve2 } from "node:path";
import { pathToFileURL as pathToFileURL2 } from "node:url";

// src/common/text/suggest.ts
function distance(a, b) {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(
        Math.min(
          above[j + 1] + 1,
          row[j] + 1,
          above[j] + Number(a[i] !== b[j])
        )
      );
    above = row;
  }
  return above[b.length];
}
var bare = (name) => name.toLowerCase().replaceAll("-", "");
var scoreOf = (typed, name) => bare(typed).length > 2 && bare(name).startsWith(bare(typed)) ? 1 : distance(bare(typed), bare(name));
function nearest(typed, known2) {
  const scores = new Map(known2.map((name) => [name, scoreOf(typed, name)]));
  return [...known2].sort((a, b) => scores.get(a) - scores.get(b));
}
function didYouMean(typed, known2) {
  const [first] = nearest(typed, known2);
  return first && scoreOf(typed, first) <= Math.min(2, bare(typed).length / 2) ? `Did you mean ${first}?` : "";
}

// src/report/markup.ts
function escapeHtml(text3) {
  return oneLine(text3).replace(/[&<>"']|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
}
var UNSURE_TAG = " <mark>unsure</mark>";
function element(tag, attributes, ...children) {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${escapeHtml(String(value))}"`
  );
  return `<${tag}${written.join("")}>${children.join("")}</${tag}>`;
}

// src/report/bar-chart.ts
var OUTLINE = { fill: "#f5c54233", stroke: "#c99700", "stroke-dasharray": "4 3", x: 0.5, y: 0.5 };
function barChart(rows) {
  const timed = fastestFirst(rows).filter(isTimed);
  const widest = Math.max(...timed.map(({ nsPerCall, margin }) => nsPerCall * (1 + Math.min(1, margin))));
  const bars = timed.map((row) => {
    const at = (factor) => `${(Math.min(1, row.nsPerCall * Math.max(0, factor) / widest) * 99.5).toFixed(2)}%`;
    const low = at(1 - row.margin);
    const high = at(atFloor(row) ? 1 : 1 + row.margin);
    const time2 = timeText(costNs(row));
    const figure = hasMargin(row) ? `${time2} \xB1 ${percent(row.margin)}%` : `${atFloor(row) ? "under" : "roughly"} ${time2}`;
    const whisker = [
      [low, high, 9, 9],
      [low, low, 4, 14],
      [high, high, 4, 14]
    ].map(([x1 = 0, x2 = 0, y1 = 0, y2 = 0]) => element("line", { x1, x2, y1, y2, stroke: "currentColor" }));
    return element(
      "div",
      {},
      element("b", {}, escapeHtml(row.name)),
      isUnsure(row) ? `${UNSURE_TAG} ` : " ",
      element("small", {}, escapeHtml(figure))
    ) + element(
      "svg",
      { width: "100%", height: 26, "aria-hidden": "true" },
      element("rect", {
        width: at(1),
        height: 18,
        rx: 3,
        ...isUnsure(row) ? OUTLINE : { fill: row.verdict === "slower" ? "#8793a5" : "#2f9e6e" }
      }),
      ...whisker
    );
  });
  return element("figure", { "aria-label": "Time per call: shorter is faster" }, ...bars);
}

// src/report/csv.ts
var FIELDS = [
  "name",
  "verdict",
  "nsPerCall",
  "opsPerSec",
  "overheadNs",
  "margin",
  "relative",
  "relativeMargin",
  "calls",
  "elapsedMs",
  "preview"
];
function field(value) {
  if (typeof value === "number") return String(value);
  const text3 = (isObject(value) ? JSON.stringify(value) : String(value ?? "")).replace(
    /[^\t\r\n]+/g,
    oneLine
  );
  const inert = /^\s*[=+\-@\uff1d\uff0b\uff0d\uff20]|^[\t\r]/.test(text3) ? `'${text3}` : text3;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
var csvOf = (records) => records.map((record2) => `${record2.map(field).join(",")}\r
`).join("");
function toCsv(rows, more = []) {
  const keys = [...new Set(rows.flatMap(({ params }) => Object.keys(params ?? {})))];
  const added = rows.some((row) => "bytesPerCall" in row) ? ["bytesPerCall"] : [];
  const records = rows.map((row, i) => [
    ...keys.map((key) => row.params?.[key]),
    ...FIELDS.map((name) => row[name]),
    row.notes.map(({ code }) => code).join(" "),
    row.error && `${row.error.name}: ${row.error.message}`,
    ...added.map((name) => row[name]),
    ...Object.values(more[i] ?? {})
  ]);
  return csvOf([
    [
      ...keys.map((key) => `params.${key}`),
      ...FIELDS,
      "notes",
      "error",
      ...added,
      ...Object.keys(more[0] ?? {})
    ],
    ...records
  ]);
}

// src/report/html.ts
var STYLE = [
  "{font:14px/1.5 system-ui,sans-serif;color:#1c2430;background:#fff;padding:16px;border-radius:8px;max-width:720px;overflow-wrap:anywhere}",
  " p{margin:0 0 8px}",
  " small{font-size:13px;color:inherit;opacity:.8}",
  " mark{font-size:12px;font-weight:600;color:#3d2b00;background:#f5c542;padding:1px 7px;border-radius:9px;white-space:nowrap}",
  " figure{margin:12px 0;max-width:640px}",
  " figcaption span{margin-right:16px;display:inline-block}",
  " table{border-collapse:collapse;width:100%;margin-bottom:12px;font-variant-numeric:tabular-nums}",
  " tr>*{padding:6px 8px;text-align:right;white-space:nowrap;border-bottom:1px solid #8885}",
  " tr>:first-child{text-align:left;padding-left:0;white-space:normal;min-width:min(9em,25vw)}"
];
var DARK = "@media(prefers-color-scheme:dark){.timer-report{color:#e6eaf0;background:#171c24}}";
function toHtml(view, chart) {
  const [header = [], ...body] = gridOf(view).map((line) => line.map(escapeHtml));
  for (const [i, line] of body.entries()) if (view.lines[i]?.isUnsure) line[0] += UNSURE_TAG;
  const paragraphs = (tag, lines) => lines.map((line) => element("p", {}, element(tag, {}, escapeHtml(asText(line)))));
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...header.map((text3) => element("th", { scope: "col" }, text3)))),
    element(
      "tbody",
      {},
      ...body.map((line) => element("tr", {}, ...line.map((text3) => element("td", {}, text3))))
    )
  );
  return `${element(
    "div",
    { class: "timer-report" },
    element("style", {}, ...STYLE.map((rule) => `.timer-report${rule}`), DARK),
    ...paragraphs("span", view.title ? [quoted(view.title)] : []),
    ...paragraphs("strong", view.findings),
    chart,
    body.length > 0 ? element("div", { style: "overflow-x:auto", tabindex: 0 }, table) : "",
    ...paragraphs("small", [...view.details, ...view.footnotes])
  )}
`;
}

// src/report/line-chart.ts
var [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [480, 270, 58, 450, 12, 226];
var MAX_TICKS = 6;
var COLOURS = ["#3b82f6", "#e0731d", "#2f9e6e", "#c556c9", "#d9485f", "#8793a5"];
var DASHES = ["none", "7 3", "2 3", "9 3 2 3", "12 5"];
function sweepCharts(rows, along) {
  const combinations = combinationsOf(rows);
  const key = (along ? [along] : numericKeys(combinations)).find(
    (candidate) => new Set(combinations.map(({ params }) => params[candidate]).filter((size) => size > 0)).size > 1
  );
  const caption = (text3) => text3 && element("p", {}, escapeHtml(text3));
  if (key === void 0)
    return combinations.map((one) => caption(paramsText(one.params)) + barChart(one.rows)).join("");
  const names = namesIn(rows);
  return [...seriesAlong(key, combinations)].map(([others, series]) => {
    const lines = names.map(
      (name) => pointsOf(name, key, series).filter(({ size }) => size > 0).sort((a, b) => a.size - b.size)
    );
    return lines.flat().length > 0 ? caption(others) + lineChart(key, names, lines) : "";
  }).join("");
}
function logScale(values, from, to) {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const decades = Math.max(1, Math.ceil(Math.log10(Math.max(...values))) - low);
  const every = Math.ceil(decades / MAX_TICKS);
  return {
    at: (value) => Math.round(from + (Math.log10(value) - low) / decades * (to - from)),
    ticks: Array.from({ length: Math.floor(decades / every) + 1 }, (_, i) => Number(`1e${low + i * every}`))
  };
}
function lineChart(key, names, lines) {
  const points = lines.flat();
  const across = logScale(
    points.map(({ size }) => size),
    LEFT,
    RIGHT
  );
  const up = logScale(
    points.map(({ cost }) => cost),
    BOTTOM,
    TOP
  );
  const label = (x, y, anchor, text3) => element("text", { x, y, "text-anchor": anchor, fill: "currentColor" }, escapeHtml(text3));
  const rule = (d) => element("path", { d, stroke: "#8884" });
  const pen = (i) => ({
    fill: "none",
    stroke: COLOURS[i % COLOURS.length],
    "stroke-width": 2,
    "stroke-dasharray": DASHES[i % DASHES.length]
  });
  const drawn = lines.flatMap((line, i) => [
    element("polyline", {
      ...pen(i),
      points: line.map(({ size, cost }) => `${across.at(size)},${up.at(cost)}`).join(" ")
    }),
    ...line.map(
      ({ size, cost }) => element("circle", { cx: across.at(size), cy: up.at(cost), r: 3, fill: pen(i).stroke })
    )
  ]);
  const legend = names.map(
    (name, i) => element(
      "span",
      {},
      element("svg", { width: 30, height: 10 }, element("path", { ...pen(i), d: "M0 5h26" })),
      escapeHtml(name)
    )
  );
  const chart = element(
    "svg",
    {
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      "font-size": 12,
      role: "img",
      "aria-label": `Time per call against ${key}, on log scales`
    },
    ...across.ticks.map(
      (size) => rule(`M${across.at(size)} ${TOP}V${BOTTOM}`) + label(across.at(size), BOTTOM + 18, "middle", plain(size))
    ),
    ...up.ticks.map(
      (cost) => rule(`M${LEFT} ${up.at(cost)}H${RIGHT}`) + label(LEFT - 8, up.at(cost) + 4, "end", timeText(cost, 1))
    ),
    label((LEFT + RIGHT) / 2, HEIGHT - 6, "middle", key),
    ...drawn
  );
  return element("figure", {}, element("figcaption", {}, ...legend), chart);
}

// src/report/markdown.ts
var LINKED = /\S*(?:[@#$]|:[\w+/-]|www\.|\bGH-\d|\b(?=\d*[a-f])[\da-f]{7,40}\b)\S*/i;
var MARKUP = /[\\`*_[\]<>|~&]/g;
function codeSpan(text3) {
  const fence = "`".repeat(1 + Math.max(0, ...(text3.match(/`+/g) ?? []).map(({ length }) => length)));
  const padding = /^[` ]|[` ]$/.test(text3) ? " " : "";
  return fence + padding + text3 + padding + fence;
}
function prose(text3) {
  return oneLine(text3).split(new RegExp(`(${LINKED.source})`, "i")).map((piece, i) => i % 2 ? codeSpan(piece) : piece.replace(MARKUP, "\\$&")).join("");
}
function theirs(text3) {
  return /^[\p{L}\p{N} =,.%+\u203a-]*$/u.test(text3) && !LINKED.test(text3) ? text3 : codeSpan(text3);
}
function markdownSentence(sentence) {
  return render(sentence, prose, theirs).replace(/\u201c(`[^`]+`)\u201d/g, "$1").replace(/^\s*(\d*)([-+=]|(?<=\d)[.)](?!\d))/, "$1\\$2");
}
function toMarkdown({ title, headers, lines, findings, details, footnotes }) {
  const cell = (text3) => (/^[\u00b1\u00d7]|\/call$|^< [\d.,]+$/.test(text3) ? prose(text3) : theirs(oneLine(text3))).replaceAll("|", "\\|");
  const [header = [], ...body] = aligned([
    headers.map(cell),
    ...lines.map(({ label, marks, cells }) => [
      prose(marks) + cell(label),
      ...headers.slice(1).map((_, i) => cell(cellText(cells[i])))
    ])
  ]);
  const rule = header.map(
    ({ length }, column) => "-".repeat(Math.max(2, length - 1)) + (column === 0 ? "-" : ":")
  );
  const table = [header, rule, ...body].map((line) => `| ${line.join(" | ")} |`).join("\n");
  const below = [...details, ...footnotes].map((line) => `- ${markdownSentence(line)}`).join("\n");
  const heading = title ? [`### ${theirs(oneLine(title))}`] : [];
  return `${[...heading, ...lines.length > 0 ? [table] : [], ...findings.map(markdownSentence), below].join("\n\n").trimEnd()}
`;
}

// src/runner/reports/posted.ts
var WITHOUT_VALUES = {
  "different-result": "Results differ, and the terminal says how. Check that they do the same job.",
  "shared-state": "Its calls change state that later calls meet. The terminal says how, and what to do."
};
function withoutValues(report) {
  const suites = report.suites.map((suite) => ({
    ...suite,
    changes: suite.changes?.map((change) => ({ ...change, results: void 0 })),
    rows: suite.rows.map((row) => ({
      ...row,
      preview: "",
      lookAlike: row.lookAlike ? void 0 : row.lookAlike,
      notes: row.notes.map((note2) => ({ ...note2, message: WITHOUT_VALUES[note2.code] ?? note2.message })),
      runtimeChange: row.runtimeChange && { ...row.runtimeChange, results: void 0 }
    }))
  }));
  return { ...report, suites };
}
function weightOf({ tripsGate, clearsGate, verdict, ratio }) {
  const size = Math.abs(Math.log(ratio ?? 1));
  const signs = [/slower|faster/.test(verdict), clearsGate === false, verdict === "failed", !!tripsGate];
  return signs.lastIndexOf(true) + size / (1 + size);
}
function abridged(suites, count) {
  const timed = suites.flatMap(({ changes = [] }) => changes.filter(({ untouched }) => !untouched));
  const kept = new Set(timed.sort((a, b) => weightOf(b) - weightOf(a)).slice(0, count));
  return suites.flatMap(({ rows, changes = [], ...suite }) => {
    const isKept = (_, i) => kept.has(changes[i]);
    return changes.some(isKept) ? { ...suite, rows: rows.filter(isKept), changes: changes.filter(isKept) } : [];
  });
}

// src/runner/reports/reporters.ts
var json = (value) => `${JSON.stringify(value, null, 2)}
`;
var MOST_POSTED_BYTES = 64e3;
function markdown(report) {
  const [verdict, ...caveats] = verdictLines(report).map(markdownSentence);
  const textOf3 = (suites, failures, ...ending) => {
    const blocks = [
      ...verdict ? [`**${verdict}**`, ...caveats] : [],
      ...failures.map(failureLine).map(markdownSentence),
      ...sectionsOf({ ...report, suites }).map(
        ({ heading, view }) => `### ${markdownSentence(heading)}

${toMarkdown(view()).trimEnd()}`
      ),
      ...[...ending, machineLine(report)].map(markdownSentence)
    ];
    return `${blocks.join("\n\n")}
`;
  };
  let text3 = textOf3(report.suites, report.failures);
  let count = changesIn(report).length + report.failures.length;
  while (report.against && count > 0 && Buffer.byteLength(text3) > MOST_POSTED_BYTES) {
    count = Math.floor(0.8 * count);
    const ending = `To fit in a comment, this shows only the ${count} benches that matter most. The terminal has them all.`;
    text3 = textOf3(abridged(report.suites, count), report.failures.slice(0, count), ending);
  }
  return text3;
}
function html(report) {
  const block = (tag, sentence) => element(tag, {}, escapeHtml(asText(sentence)));
  const chartOf = (rows, along) => !rows ? "" : isSweep(rows) ? sweepCharts(rows, along) : barChart(rows);
  return [
    '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">',
    '<title>timer-js report</title><body style="font:15px/1.5 system-ui,sans-serif;max-width:760px;margin:24px auto;padding:0 12px">',
    ...verdictLines(report).map((line, i) => block(i === 0 ? "h2" : "p", line)),
    ...[machineLine(report), ...report.failures.map(failureLine)].map((line) => block("p", line)),
    ...sectionsOf(report).map(
      ({ heading, view, charted, along }) => block("h3", heading) + toHtml(view(), chartOf(charted, along))
    )
  ].join("\n");
}
function csv({ suites, against, runtimes }) {
  const added = suites.flatMap(
    ({ file, path, runs, rows, changes }) => rows.map(({ runtimeChange: shift }, i) => {
      const { baseNs, ratio, margin, verdict } = changes?.[i] ?? {};
      return {
        file,
        suite: path.join(":"),
        runs,
        ...against && { baseNs, changeRatio: ratio, changeMargin: margin, changeVerdict: verdict },
        ...runtimes && !against && {
          runtimeRatio: shift?.ratio,
          runtimeMargin: shift?.margin,
          runtimeVerdict: shift?.verdict
        }
      };
    })
  );
  return toCsv(
    suites.flatMap(({ rows }) => rows),
    added
  );
}
function byFullName({ suites }) {
  const nameOf3 = (path, row) => benchPath(path.map(withoutLine), row.name) + ("params" in row ? ` (${paramsText(row.params)})` : "");
  const all = suites.flatMap(
    ({ file, path, rows }) => rows.map((row) => ({ file, name: nameOf3(path, row), row }))
  );
  const taken = /* @__PURE__ */ new Set();
  return all.flatMap(({ file, name, row }) => {
    let unique = all.some((other) => other.name === name && other.file !== file) ? `${file}:${name}` : name;
    while (taken.has(unique)) unique += "'";
    taken.add(unique);
    return isTimed(row) && !atFloor(row) ? [[unique, row]] : [];
  });
}
var REPORTERS = {
  text: (report) => textPieces(report, noPaint).map((piece) => piece()).join(""),
  markdown: (report) => markdown(withoutValues(report)),
  csv,
  json,
  html: (report) => html(withoutValues(report)),
  "github-benchmark": (report) => json(
    byFullName(report).map(([name, { nsPerCall: value, margin }]) => ({
      name,
      unit: "ns/op",
      value,
      range: `\xB1 ${Number((value * margin).toPrecision(2))}`
    }))
  ),
  bencher: (report) => json(
    Object.fromEntries(
      byFullName(report).map(([name, { nsPerCall: value, margin }]) => [
        name,
        {
          latency: {
            value,
            lower_value: Math.max(0, value * (1 - margin)),
            upper_value: value * (1 + margin)
          }
        }
      ])
    )
  ),
  none: () => ""
};
async function loadReporter(name) {
  if (Object.hasOwn(REPORTERS, name)) return REPORTERS[name];
  const known2 = Object.keys(REPORTERS);
  if (!existsSync2(name))
    throw new Stop(
      `there is no reporter "${name}", and no such file. ${didYouMean(name, known2) || `The reporters are ${known2.join(", ")}.`}`
    );
  const { default: write } = await import(pathToFileURL2(resolve2(name)).href).catch((error) => {
    throw new Stop(`the reporter ${name} can't be loaded as JavaScript: ${error}`);
  });
  if (typeof write !== "function")
    throw new Stop(`the reporter ${name} must have a function as its default export.`);
  return async (report) => {
    try {
      const text3 = await write(JSON.parse(json(report)));
      if (typeof text3 !== "string") throw new TypeError("it must return a string");
      return text3;
    } catch (error) {
      throw new Stop(`the reporter ${name} failed: ${error}`, 1);
    }
  };
}

// src/runner/write-whole.ts
import { mkdirSync as mkdirSync2 } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
function writeWhole(path, text3) {
  try {
    mkdirSync2(dirname(path), { recursive: true });
    createRequire(import.meta.url)("write-file-atomic").sync(path, text3);
  } catch (error) {
    throw new Stop(`${path} could not be written: ${error.message}.`, 1);
  }
}

// src/runner/cli/streams.ts
import { fstatSync, writeFileSync } from "node:fs";
function writeOut(text3) {
  if (!orElse(() => fstatSync(1).isFile(), false)) process.stdout.write(text3);
  else
    try {
      writeFileSync(1, text3);
    } catch (error) {
      process.stdout.emit("error", error);
    }
}
function watchStreams(onLoss) {
  const lost = /* @__PURE__ */ new Set();
  for (const stream of [process.stdout, process.stderr])
    stream.on("error", ({ code, message }) => {
      if (lost.has(stream)) return;
      lost.add(stream);
      const isPlain = code === "EPIPE" || stream === process.stderr;
      onLoss(isPlain ? void 0 : `standard output could not be written: ${message}.`);
    });
}
async function drainStreams() {
  for (const stream of [process.stdout, process.stderr])
    await new Promise((resolve24) => stream.write("", resolve24));
  await new Promise(setImmediate);
}

// src/runner/cli/writable.ts
import { accessSync, constants, existsSync as existsSync4, realpathSync as realpathSync2, statSync as statSync3 } from "node:fs";
import { basename as basename3, dirname as dirname4, resolve as resolve6 } from "node:path";

// src/runner/loader/scan.ts
import { readFileSync as readFileSync2 } from "node:fs";
import { isBuiltin } from "node:module";

// src/runner/protocol/generated.ts
var INTEROP = "timer-js/interop";
var quoted2 = (value) => JSON.stringify(value);
var DATA_URL = "data:text/javascript;base64,";
var dataUrl = (code) => DATA_URL + Buffer.from(code).toString("base64");
var atStart = (code, statement) => code.replace(/^(#!.*\n)?/, `$&${statement}`);
function exporting(names, object) {
  const each = (write) => [...new Set(names)].map((name, i) => write(quoted2(name), `_${i}`)).join();
  return `const {${each((name, local) => `${name}: ${local}`)}} = ${object};
    export {${each((name, local) => `${local} as ${name}`)}};`;
}
var interop = (method, argument) => `globalThis[Symbol.for('${INTEROP}')].${method}(${quoted2(argument)})`;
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
var adaptedSource = (library, real, adapter) => `import * as real from ${quoted2(real)}; import { adapt } from ${quoted2(adapter)};
  export * from ${quoted2(real)}; ${exporting(ADAPTED[library] ?? [], "adapt(real)")}`;

// src/runner/loader/compile.ts
import { createRequire as createRequire2 } from "node:module";
import { basename, resolve as resolve3 } from "node:path";

// src/common/values/error.ts
var MAX_MESSAGE = 1e3;
var MAX_STACK = 4e3;
function describeError(thrown) {
  const field2 = (key) => {
    const value = orElse(() => isObject(thrown) ? thrown[key] : void 0, void 0);
    return typeof value === "string" ? value : void 0;
  };
  return {
    name: field2("name") ?? "Error",
    message: shorten(
      field2("message") ?? (typeof thrown === "string" ? thrown : preview(thrown)),
      MAX_MESSAGE
    ),
    stack: shorten(field2("stack") ?? "", MAX_STACK)
  };
}

// src/runner/loader/compile.ts
var FREE = "$free$";
function esbuild() {
  return createRequire2(import.meta.url)("esbuild");
}
function failureOf({ text: text3, location }, root) {
  const stack = location ? `    at ${resolve3(root, location.file)}:${location.line}:${location.column + 1}` : "";
  return failure(text3, stack, text3.startsWith("Could not resolve") ? "Error" : "SyntaxError");
}
function buildFailure(thrown, root) {
  const [first] = thrown.errors ?? [];
  return first ? failureOf(first, root) : describeError(thrown);
}
async function buildEach(files2, root, options) {
  const [first] = files2;
  if (!first) return [];
  const loader = first.path.endsWith("x") ? "tsx" : "ts";
  const input = first.code === void 0 ? { entryPoints: files2.map(({ path }, i) => ({ in: path, out: String(i) })), outdir: root } : { stdin: { contents: first.code, sourcefile: first.path, loader }, outfile: "0.js" };
  try {
    const { outputFiles } = await esbuild().build({
      ...input,
      absWorkingDir: root,
      // For a browser, esbuild would fill in NODE_ENV.
      platform: "node",
      target: `node${process.versions.node}`,
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
      ...options,
      write: false
    });
    const texts2 = new Map(
      outputFiles.map(({ path, text: text3 }) => [basename(path).replace(/\.[^.]+/, ""), text3])
    );
    return files2.map((_, i) => ({ code: texts2.get(`${i}`) ?? "", map: texts2.get(`${i}.map`) }));
  } catch (thrown) {
    const { errors } = thrown;
    if (!errors?.[0]) throw thrown;
    const own2 = files2.map(
      ({ path }) => errors.find(({ location }) => location && resolve3(root, location.file) === path)
    );
    const common = own2.some(Boolean) ? void 0 : errors[0];
    const others = await buildEach(common ? [] : files2.filter((_, i) => !own2[i]), root, options);
    return own2.map(
      (error = common) => error ? { error: failureOf(error, root) } : others.shift()
    );
  }
}
var lacksReact = (code) => /@__PURE__ \*\/ React\.createElement\(/.test(code) && !/\bReact\b(?!\.)/.test(code);
async function compileAll(files2, root, options) {
  const all = await buildEach(files2, root, options);
  const again = all.map((compiled) => !compiled.error && lacksReact(compiled.code));
  const automatic = await buildEach(
    files2.filter((_, i) => again[i]),
    root,
    { ...options, jsx: "automatic" }
  );
  return all.map((compiled, i) => again[i] ? automatic.shift() : compiled);
}
async function markFree(code, names, loader = "js") {
  const define = Object.fromEntries(names.map((name) => [name, free(name)]));
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  const result = await esbuild().transform(code, { define, loader, tsconfigRaw, logLevel: "silent" }).catch(() => void 0);
  return result?.code;
}
var free = (name) => `${FREE}${name.replaceAll(".", "_")}$`;
function copyAll(files2) {
  return buildEach(files2, process.cwd(), {
    loader: { ".js": "copy", ".mjs": "copy", ".cjs": "copy" },
    sourcemap: false
  });
}

// src/runner/loader/resolve.ts
import { dirname as dirname3, resolve as resolve5 } from "node:path";

// src/runner/loader/tsconfig.ts
import { existsSync as existsSync3, statSync as statSync2 } from "node:fs";
import { createRequire as createRequire3 } from "node:module";
import { basename as basename2, dirname as dirname2, join as join3, resolve as resolve4 } from "node:path";
import { createFilesMatcher, getTsconfig, parseTsconfig } from "get-tsconfig";
var files = /* @__PURE__ */ new Map();
var families = /* @__PURE__ */ new Map();
function describe2(found) {
  const typescript = orElse(() => {
    const folder = dirname2(createRequire3(found.path).resolve("typescript/package.json"));
    const [major = 0, minor = 0] = String(manifestIn(folder).version).split(".").map(Number);
    return { folder, major, minor };
  }, void 0);
  const options = { ...found.config.compilerOptions };
  if (!options.target) options.useDefineForClassFields ??= (typescript?.major ?? 0) > 5;
  if (typescript && typescript.major <= 5) options.esModuleInterop ??= false;
  return { path: found.path, options, typescript, includes: createFilesMatcher(found) };
}
function familyOf(first) {
  const all = /* @__PURE__ */ new Map([[first.path, first]]);
  for (const { path, config } of all.values())
    for (const reference of config.references ?? [])
      orElse(() => {
        const given = resolve4(dirname2(path), reference.path);
        const file = statSync2(given).isDirectory() ? join3(given, "tsconfig.json") : given;
        all.set(file, { path: file, config: parseTsconfig(file, files) });
      }, void 0);
  return [...all.values()].map(describe2);
}
function tsconfigOf(path) {
  const nearest2 = !isInstalled(path) && orElse(() => getTsconfig(dirname2(path), void 0, files), null);
  if (!nearest2) return void 0;
  const family = memoized(families, nearest2.path, () => familyOf(nearest2));
  return family.length > 1 && family.find(({ includes }) => includes(path)) || family[0];
}
function packageType(folder) {
  if (existsSync3(join3(folder, "package.json"))) return manifestIn(folder).type;
  return dirname2(folder) === folder || basename2(folder) === "node_modules" ? void 0 : packageType(dirname2(folder));
}
var isModuleByName = (path) => /\.m[jt]s$/i.test(path) || !/\.c[jt]s$/i.test(path) && packageType(dirname2(path)) === "module";
async function byTsconfig(items, configOf2, work) {
  const configs = items.map(configOf2);
  const results = /* @__PURE__ */ new Map();
  for (const config of new Set(configs)) {
    const own2 = items.filter((_, i) => configs[i] === config);
    results.set(config, await work(own2, config));
  }
  return configs.map((config) => results.get(config)?.shift());
}

// src/runner/loader/resolve.ts
function ownConditions() {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(" ");
  const given = [...flags.matchAll(/(?:--conditions[= ]|(?<!\S)-C )(\S+)/g)].map(
    ([, name]) => name
  );
  return [
    ...given,
    ...["bun", "deno"].filter((name) => process.versions[name]),
    "module-sync",
    "node-addons"
  ];
}
async function resolveTogether(requests, root, conditions, required, tsconfig) {
  const folders = [...new Set(requests.map(({ importer }) => dirname3(importer)))];
  const stubs = new Map(folders.map((folder) => [folder, /* @__PURE__ */ new Set()]));
  for (const { importer, specifier } of requests) {
    const name = JSON.stringify(specifier);
    stubs.get(dirname3(importer))?.add(required ? `try { require(${name}) } catch {}` : `import(${name}).catch(() => {});`);
  }
  const plugin = {
    name: "stubs",
    setup(build2) {
      build2.onResolve({ filter: /^stub:\d+$/ }, ({ path }) => ({ path: path.slice(5), namespace: "stub" }));
      build2.onLoad({ filter: /^/ }, ({ namespace, path }) => {
        const folder = namespace === "stub" ? folders[Number(path)] : void 0;
        return { contents: [...stubs.get(folder ?? "") ?? []].join("\n"), resolveDir: folder };
      });
    }
  };
  const { metafile } = await esbuild().build({
    entryPoints: folders.map((_, i) => `stub:${i}`),
    absWorkingDir: root,
    outdir: root,
    bundle: true,
    platform: "node",
    conditions: [...conditions, ...ownConditions()],
    resolveExtensions: [".ts", ".tsx", ".js", ".jsx", ".mjs", ".mts", ".cjs", ".cts", ".json", ".node"],
    tsconfig: tsconfig?.path,
    plugins: [plugin],
    metafile: true,
    write: false,
    logLevel: "silent"
  });
  const found = new Map(
    folders.flatMap(
      (folder, i) => (metafile.inputs[`stub:${i}`]?.imports ?? []).filter(({ external }) => !external).map(({ original, path }) => [`${folder}\0${original ?? path}`, resolve5(root, path)])
    )
  );
  return requests.map(({ importer, specifier }) => found.get(`${dirname3(importer)}\0${specifier}`));
}
async function resolveAll(requests, root, conditions, required = false) {
  const plain2 = requests.map(({ specifier, importer }) => ({
    specifier: orElse(() => asPath(pathOf(specifier)), specifier),
    importer: pathOf(importer)
  }));
  const paths = await byTsconfig(
    plain2,
    ({ importer }) => tsconfigOf(importer),
    (own2, tsconfig) => resolveTogether(own2, root, conditions, required, tsconfig)
  );
  return requests.map(({ specifier }, i) => paths[i] && paths[i] + specifier.slice(pathOf(specifier).length));
}

// src/runner/loader/syntax.ts
import { init, parse } from "es-module-lexer";
await init();
var COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*/g;
var NAME = `(?:"[^"]*"|'[^']*'|[^\\s,{}*"']+)`;
var NAMED = new RegExp(`(${NAME})(?:\\s*as\\s*(${NAME}))?\\s*(?:,|(?=}))`, "g");
var WHOLE = new RegExp(`\\*\\s*as\\s*(${NAME})`);
var DEFAULT = new RegExp(`^import\\s+(${NAME})\\s*(?:,|from\\s*$)`);
var NO_SYNTAX = { statements: [], exports: [], metas: [], dynamics: [], isModule: false };
function bindingsIn(clause, offset) {
  const text3 = clause.replace(COMMENT, (comment) => " ".repeat(comment.length));
  const binding = (match, name, local = name) => {
    const start = offset + match.index;
    return { name: name.replace(/^["']|["']$/g, ""), local, start, end: start + match[0].length };
  };
  const [first, whole, brace] = [DEFAULT.exec(text3), WHOLE.exec(text3), text3.indexOf("{")];
  const named2 = brace < 0 ? [] : [...text3.slice(brace).padStart(text3.length).matchAll(NAMED)];
  return [
    ...first ? [binding(first, "default", first[1])] : [],
    ...whole ? [binding(whole, "*", whole[1])] : [],
    ...named2.map((match) => binding(match, match[1], match[2]))
  ];
}
function syntaxOf(code) {
  return orElse(() => {
    const [imports, exports, , isModule] = parse(code);
    const statements = imports.flatMap((found) => {
      const { specifier, importStart, type: type2 } = found;
      if (!specifier || type2 === "dynamic" && found.glob) return [];
      const isDynamic = type2 === "dynamic";
      const [start, end] = isDynamic ? [found.start, found.end] : [found.start - 1, found.end + 1];
      const clause = isDynamic ? "" : code.slice(importStart, start);
      const [passesOn, takesAll] = [clause.startsWith("export"), type2 === "reexport-star"];
      const typed = found.attributesStart >= 0;
      return [
        {
          specifier,
          start,
          end,
          isDynamic,
          typed,
          passesOn,
          takesAll,
          bindings: bindingsIn(clause, importStart)
        }
      ];
    });
    const metas = imports.filter(({ type: type2 }) => type2 === "import-meta").map(({ start }) => start);
    const dynamics = imports.filter(({ type: type2 }) => type2 === "dynamic").map(({ importStart }) => importStart);
    return { statements, exports, metas, dynamics, isModule };
  }, NO_SYNTAX);
}

// src/runner/loader/scan.ts
var OUR_ENTRY = "timer-js/bench";
var OUR_GLOBALS = ["suite", "bench", "globalThis.suite", "globalThis.bench"];
var VITEST_GLOBALS = ["describe", "test", "it", "import.meta.vitest"];
var REQUIRE = /\brequire\d*\((?:"([^"]+)"\))?/g;
var NAMES_A_TOOL = /["'](vitest|timer-js)\b/;
var PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
var texts = /* @__PURE__ */ new Map();
async function readModule(path) {
  const loader = /ts$/i.test(path) ? "ts" : /tsx$/i.test(path) ? "tsx" : "jsx";
  const text3 = orElse(() => new TextDecoder("utf-8", { fatal: true }).decode(readFileSync2(path)), void 0);
  const marked = await markFree(text3 ?? "", [...OUR_GLOBALS, ...VITEST_GLOBALS], loader);
  const code = marked ?? "";
  const { statements, dynamics } = syntaxOf(code);
  const required = [...code.matchAll(REQUIRE)].map(([, specifier]) => specifier);
  const specifiers = [
    ...statements.map(({ specifier }) => specifier),
    ...required.flatMap((one) => one ?? [])
  ];
  const uses = (names) => names.some((name) => code.includes(free(name)) && !code.includes(`${free(name)} = `));
  return {
    path,
    specifiers: specifiers.filter((specifier) => !isBuiltin(specifier)),
    isOwn: specifiers.includes(OUR_ENTRY) || uses(OUR_GLOBALS),
    usesVitestGlobals: uses(VITEST_GLOBALS) && code.includes("bench"),
    hasComputedImport: required.includes(void 0) || dynamics.length > statements.filter((one) => one.isDynamic).length,
    targets: /* @__PURE__ */ new Map(),
    isNotText: text3 === void 0,
    isUnparsable: text3 === void 0 || marked === void 0
  };
}
var textOf = (path) => memoized(texts, `${writtenAt(path)} ${path}`, () => readModule(path));
function toolImportedBy({ specifiers }) {
  if (specifiers.includes("vitest")) return "vitest";
  return specifiers.some((name) => Object.hasOwn(ADAPTED, name.split("/")[0])) ? "script" : void 0;
}
async function targetsOf(modules, root, conditions) {
  const key = String(conditions);
  const fresh = modules.filter(({ targets }) => !targets.has(key));
  const requests = fresh.flatMap(
    ({ path, specifiers }) => specifiers.map((specifier) => ({ specifier, importer: path }))
  );
  const resolving = resolveAll(requests, root, conditions).catch(() => []);
  let start = 0;
  for (const { specifiers, targets } of fresh) {
    const from = start;
    targets.set(
      key,
      resolving.then((ids) => specifiers.map((specifier, i) => [specifier, pathOf(ids[from + i] ?? "")]))
    );
    start += specifiers.length;
  }
  return (await Promise.all(modules.map(({ targets }) => targets.get(key) ?? []))).flat();
}
function notePackage(path, found) {
  const { dependencies, peerDependencies } = manifestIn(PACKAGE_FOLDER.exec(path)?.[0] ?? path);
  const needed = { ...Object(dependencies), ...Object(peerDependencies) };
  if ("benchmark" in needed && found.tool !== "vitest") found.tool = "script";
  const mayDeclare = () => NAMES_A_TOOL.test(JSON.stringify(needed) + readText(path));
  found.hasUnknownImport ||= orElse(mayDeclare, true);
}
async function scanFile(path, root, conditions, toTheEnd = false) {
  const first = await textOf(path);
  const found = {
    tool: toolImportedBy(first) ?? (first.usesVitestGlobals ? "vitest" : void 0),
    isOwn: first.isOwn,
    isNotText: first.isNotText,
    isUnparsable: first.isUnparsable,
    hasUnknownImport: false,
    needsHooks: false,
    paths: /* @__PURE__ */ new Set([path])
  };
  for (let level = [path]; level.length > 0; ) {
    const modules = await Promise.all(level.map(textOf));
    if (!found.tool || found.tool === "own")
      found.tool = modules.map(toolImportedBy).find(Boolean) ?? (modules.some(({ isOwn }) => isOwn) ? "own" : found.tool);
    if (found.tool && found.tool !== "own" && !toTheEnd) break;
    found.hasUnknownImport ||= modules.some((one) => one.hasComputedImport || one.isUnparsable);
    const targets = await targetsOf(modules, root, conditions);
    level = [];
    for (const [specifier, target] of targets) {
      found.needsHooks ||= target ? NEEDS_COMPILING.test(target) : specifier === OUR_ENTRY;
      if (!target) found.hasUnknownImport = true;
      else if (isInstalled(target)) notePackage(target, found);
      else if (!found.paths.has(target) && SCRIPT.test(target) && specifier !== OUR_ENTRY) level.push(target);
      if (target) found.paths.add(target);
    }
  }
  return found;
}

// src/runner/cli/writable.ts
var ANY_WRITE = 146;
function checkFolder(path) {
  let folder = path;
  while (!existsSync4(folder)) folder = dirname4(folder);
  if (!statSync3(folder).isDirectory()) throw new Error(`${folder} is no folder`);
  accessSync(folder, constants.W_OK);
}
function checkFile(path) {
  if (existsSync4(path)) {
    if (!statSync3(path).isFile()) throw new Error("it is no plain file");
    if ((statSync3(path).mode & ANY_WRITE) === 0) throw new Error("it is read-only");
    accessSync(path, constants.W_OK);
  }
  checkFolder(dirname4(path));
}
function writable(kind, flag, given) {
  try {
    const hasRealPath = existsSync4(given) && (kind === "folder" || statSync3(given).isFile());
    const path = hasRealPath ? realpathSync2(given) : resolve6(given);
    (kind === "file" ? checkFile : checkFolder)(path);
    return path;
  } catch (error) {
    const other = kind === "file" ? "file, or - for standard output" : kind;
    throw new Stop(`${flag} ${given} can't be written: ${error.message}. Name another ${other}.`);
  }
}
function checkNotInput(output, inputs) {
  const identityOf = (path) => {
    const stats = orElse(() => statSync3(path, { bigint: true }), void 0);
    return stats && `${stats.dev} ${stats.ino}`;
  };
  const own2 = identityOf(output);
  if (own2 && [...inputs].some((path) => identityOf(path) === own2))
    throw new Stop(
      `--output ${output} would replace a benchmark file, or a file that the run loads. Name another file.`
    );
}
async function checkNotCode(output, files2, flags) {
  const read = (path) => scanFile(path, process.cwd(), flags.conditions ?? [], true);
  const isBenchmark = SCRIPT.test(output) && (/\.bench\./.test(basename3(output)) || (await read(resolve6(output))).tool);
  checkNotInput(output, [isBenchmark ? output : "", flags.config ?? "", flags.reporter ?? ""]);
  for (const { path } of files2) checkNotInput(output, (await read(path)).paths);
}

// src/runner/cli/output.ts
var Output = class _Output {
  constructor(reporter, showsText, file) {
    this.reporter = reporter;
    this.showsText = showsText;
    this.file = file;
  }
  reporter;
  showsText;
  file;
  piecesShown = 0;
  static async open({ reporter = "text", output }) {
    return new _Output(
      await loadReporter(reporter),
      reporter === "text" || !!output,
      output && writable("file", "--output", output)
    );
  }
  /** Prints the text that is new since the last call. */
  showText(report) {
    if (!this.showsText) return;
    const pieces = textPieces(report, paintFor(process.stdout), wrapFor(process.stdout));
    writeOut(
      pieces.slice(this.piecesShown).map((piece) => piece()).join("")
    );
    this.piecesShown = pieces.length;
  }
  /** Without `mayReplace`, only a run against a base writes its file, and only if that is new. */
  async finish(report, mayReplace) {
    const { against, stopped } = report;
    if (against) against.outcome = gateOutcome(report);
    if (!stopped) this.showText(report);
    if (!this.showsText) return writeOut(await this.reporter(report));
    if (this.file && (mayReplace || against && !existsSync5(this.file)))
      writeWhole(this.file, await this.reporter(report));
  }
};

// src/runner/cli/read-flags.ts
import { extname } from "node:path";
import { parseArgs } from "node:util";

// src/runner/cli/config.ts
import { existsSync as existsSync6, readFileSync as readFileSync3 } from "node:fs";
import { createRequire as createRequire4 } from "node:module";
import { dirname as dirname5, isAbsolute, join as join4 } from "node:path";

// src/runner/flags.ts
var BROWSER_NAMES = ["chromium", "firefox"];

// src/runner/cli/flag-rules.ts
var STANDARD_OUTPUT = "-";
var textOf2 = (value) => typeof value === "string" && value !== "" ? value : void 0;
var textsOf = (value) => [value].flat().every(textOf2) ? [value].flat() : void 0;
var SWITCH = { read: (value) => typeof value === "boolean" ? value : void 0 };
var text = (wants) => ({ wants, read: textOf2 });
var number = (wants, accepts) => ({
  wants,
  read(value) {
    const parsed = typeof value === "string" && value.trim() ? Number(value) : value;
    return typeof parsed === "number" && Number.isFinite(parsed) && accepts(parsed) ? parsed : void 0;
  }
});
var PERCENT = number("a percentage as a plain number, such as 5", (value) => value >= 0);
var PATTERN = {
  wants: "a regular expression",
  read(value) {
    try {
      return typeof value === "string" ? new RegExp(value.normalize()) : void 0;
    } catch {
      return void 0;
    }
  }
};
function readOverrides(value) {
  const asTyped = (item) => typeof item === "string" ? item : JSON.stringify(item);
  if (isObject(value) && !Array.isArray(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, values]) => [key, [values].flat().map(asTyped)])
    );
  const overrides = /* @__PURE__ */ new Map();
  for (const setting of textsOf(value) ?? [""]) {
    const [, key, values = ""] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!key) return void 0;
    overrides.set(key, [
      ...overrides.get(key) ?? [],
      .../^[[{"]/.test(values) ? [values] : values.split(",")
    ]);
  }
  return Object.fromEntries(overrides);
}
function readAllowances(value) {
  const all = textsOf(value)?.map((setting) => {
    const [, source = "", percent3] = /^(.*?)(?:=([+-]?[\d.,]*)%?)?$/s.exec(setting) ?? [];
    const allowance = {
      pattern: source && PATTERN.read(source),
      percent: percent3 === void 0 ? null : PERCENT.read(percent3)
    };
    return allowance.pattern && allowance.percent !== void 0 && allowance;
  });
  return all?.every(Boolean) ? all : void 0;
}
var RULES = {
  files: { wants: "a list of files, folders or globs", read: textsOf },
  grep: { ...PATTERN, short: "g" },
  include: { ...PATTERN, short: "i" },
  exclude: { ...PATTERN, short: "x" },
  dry: { ...SWITCH, short: "d" },
  eval: { wants: "some code", read: textsOf, short: "e", repeats: true },
  setup: { wants: "some code", read: (value) => textsOf(value)?.join("\n;"), repeats: true },
  set: { wants: "NAME=VALUE", read: readOverrides, repeats: true },
  duration: number("a positive number of ms", (value) => value > 0),
  runs: number("a positive whole number", (value) => value > 0 && Number.isInteger(value)),
  maxTime: number("a positive number of seconds", (value) => value > 0),
  memory: SWITCH,
  vary: SWITCH,
  together: SWITCH,
  cold: SWITCH,
  conditions: { wants: "the name of a condition in packages' exports", read: textsOf, repeats: true },
  runtime: {
    wants: 'a program, with any flags, such as node or "node --jitless"',
    read: textsOf,
    repeats: true
  },
  browser: {
    wants: BROWSER_NAMES.join(" or "),
    read: (value) => BROWSER_NAMES.find((name) => name === value)
  },
  reporter: { ...text("a reporter's name or path"), short: "R" },
  output: { ...text("a path"), short: "o" },
  config: { ...text("a path"), short: "c" },
  against: text("a git revision or a folder"),
  prepare: text("a command"),
  failSlower: PERCENT,
  allowSlower: {
    wants: "a regular expression, with or without a percentage, as in parse=20",
    read: readAllowances,
    repeats: true
  },
  affected: SWITCH,
  bisect: SWITCH,
  profile: SWITCH,
  profileDir: text("a folder"),
  help: { ...SWITCH, short: "h" },
  version: { ...SWITCH, short: "v" }
};
var KEYS = Object.keys(RULES);
function checked(key, value, label) {
  const { wants = "true or false", read } = RULES[key];
  const result = read(value);
  if (result === void 0)
    throw new Stop(`${label} is ${JSON.stringify(value) ?? "missing its value"}, but must be ${wants}.`);
  return result;
}

// src/runner/cli/config.ts
var IS_PATH = {
  output: (value) => value !== STANDARD_OUTPUT,
  reporter: (value) => /[./\\]/.test(value),
  profileDir: () => true
};
function readJson(path) {
  try {
    const bytes = readFileSync3(path);
    const { getBOMEncoding } = createRequire4(import.meta.url)("whatwg-encoding");
    return JSON.parse(new TextDecoder(getBOMEncoding(bytes) ?? "utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    const fix = existsSync6(path) ? "Save it as JSON in UTF-8, with no comments or trailing commas" : "Check its path";
    throw new Stop(`the config ${path} can't be read: ${oneLine(error.message)}. ${fix}.`);
  }
}
function fromConfig(path) {
  const config = readJson(path);
  if (!isObject(config) || Array.isArray(config))
    throw new Stop(`the config ${path} must be an object, such as {"files": ["bench"]}.`);
  const keys = KEYS.filter((key) => !["config", "help", "version"].includes(key));
  const beside = (file) => isAbsolute(file) ? file : join4(dirname5(path), file);
  const flags = Object.fromEntries(
    Object.entries(config).filter(([key, value]) => key !== "$schema" && value !== null).map(([name, given]) => {
      const key = keys.find((known2) => known2 === name);
      if (!key)
        throw new Stop(
          `the config ${path} has no setting "${name}". ${didYouMean(name, keys) || `The settings are ${keys.join(", ")}.`}`
        );
      const value = checked(key, given, `"${key}" in ${path}`);
      return [key, IS_PATH[key]?.(value) ? beside(value) : value];
    })
  );
  return { ...flags, filesFrom: dirname5(path), runtimeFrom: dirname5(path) };
}

// src/runner/cli/read-flags.ts
var REPORTER_FOR = {
  ".json": "json",
  ".csv": "csv",
  ".md": "markdown",
  ".markdown": "markdown",
  ".html": "html",
  ".htm": "html"
};
var dashed = (key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
function fromCommandLine(args) {
  const keys = new Map(KEYS.filter((key) => key !== "files").map((key) => [dashed(key), key]));
  const options = Object.fromEntries(
    [...keys].map(([name, key]) => {
      const { wants, short } = RULES[key];
      return [name, { type: wants ? "string" : "boolean", ...short && { short } }];
    })
  );
  const given = /* @__PURE__ */ new Map();
  const add = (key, value) => given.set(key, [...given.get(key) ?? [], value]);
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") add("files", token.value);
    if (token.kind !== "option") continue;
    const key = keys.get(token.name);
    if (!key)
      throw new Stop(
        `there is no flag ${token.rawName}. ${didYouMean(
          `--${token.name}`,
          [...keys.keys()].map((name) => `--${name}`)
        ) || "See --help."}`
      );
    const nextFlag = !token.inlineValue && (keys.has(token.value?.slice(2) ?? "") && token.value?.startsWith("--") || /^-[a-zR]$/.test(token.value ?? "") && key !== "eval");
    add(key, RULES[key].wants ? nextFlag ? void 0 : token.value : token.value ?? true);
  }
  return Object.fromEntries(
    [...given].map(([key, values]) => {
      const several = (RULES[key].repeats || key === "files") && !values.includes(void 0);
      return [key, checked(key, several ? values : values.at(-1), `--${dashed(key)}`)];
    })
  );
}
var NEEDS = [
  ["setup", "eval"],
  ["prepare", "against"],
  ["failSlower", "against"],
  ["allowSlower", "failSlower"],
  ["affected", "against"]
];
var NEED_WARM_CALLS = ["together", "memory", "profile", "profileDir"];
function runtimesOf({ browser, runtime }) {
  if (browser && runtime)
    throw new Stop(
      `got both --browser and --runtime. Give the browser as one more runtime: --runtime ${browser}.`
    );
  const twice = runtime?.find((text3, i) => runtime.indexOf(text3) < i);
  if (twice) throw new Stop(`got --runtime ${twice} twice. Leave one out.`);
  return browser ? [browser] : runtime;
}
function readFlags(args) {
  const typed = fromCommandLine(args);
  if (typed.help || typed.version) return { files: [], ...typed };
  const saved = typed.config ? fromConfig(typed.config) : {};
  const allowSlower = [...saved.allowSlower ?? [], ...typed.allowSlower ?? []];
  const flags = { files: [], ...saved, ...typed, allowSlower };
  for (const [key, needed] of NEEDS)
    if (typed[key] !== void 0 && flags[needed] === void 0)
      throw new Stop(`--${dashed(key)} works only with --${dashed(needed)}.`);
  const warm = NEED_WARM_CALLS.find((key) => flags.cold && flags[key]);
  if (warm)
    throw new Stop(
      `--cold gives each bench a process with no other calls in it, so it can't go with --${dashed(warm)}. Leave one out.`
    );
  if (typed.eval && typed.files)
    throw new Stop("got both --eval and files. Give one or the other, and quote code that has spaces.");
  return {
    ...flags,
    profile: flags.profile || !!flags.profileDir,
    ...runtimesOf(typed) ? { runtime: runtimesOf(typed), runtimeFrom: void 0 } : { runtime: runtimesOf(flags) },
    ...typed.files && { eval: void 0, filesFrom: void 0 },
    output: flags.output === STANDARD_OUTPUT ? void 0 : flags.output,
    reporter: flags.reporter ?? REPORTER_FOR[extname(flags.output ?? "").toLowerCase()]
  };
}

// src/runner/cli/run.ts
import { existsSync as existsSync24 } from "node:fs";
import { cpus, type } from "node:os";

// src/runner/against/against.ts
import { mkdirSync as mkdirSync6, readdirSync as readdirSync5 } from "node:fs";
import { dirname as dirname18, join as join22, relative as relative10, resolve as resolve18 } from "node:path";

// src/runner/samples/obstacles.ts
var Obstacles = class {
  /** `isInBase` is true when in doubt. `root` is the base's, and `whole` holds for all the benches. */
  constructor(isInBase, root, whole) {
    this.isInBase = isInBase;
    this.root = root;
    this.whole = whole;
  }
  isInBase;
  root;
  whole;
  /** What stopped its file from loading in the base. */
  loadFailure;
  /** `timedOnce` says that the base has timed the bench, and `error` is what it then failed with. */
  forBench(bench, cell, timedOnce, error = this.loadFailure) {
    if (this.whole || !error) return this.whole;
    const cause = error.message.split("\n")[0]?.replaceAll(this.root, ".").replace(/\.$/, "");
    if (!timedOnce && !this.isInBase(bench, cell))
      return { verdict: "new", note: `The base has no such bench, and can't run this one: ${cause}.` };
    const what = timedOnce ? "ran it at first, and then failed" : "can't run it";
    return {
      verdict: "failed",
      note: `The base ${what}: ${cause}. If it lacks an install or a build, add --prepare. If it is broken, leave the bench out with --exclude or --grep.`
    };
  }
};

// src/runner/loader/pnp.ts
import { existsSync as existsSync8, writeFileSync as writeFileSync2 } from "node:fs";
import { dirname as dirname7, join as join6, relative as relative2, resolve as resolve7, sep } from "node:path";
import { pathToFileURL as pathToFileURL3 } from "node:url";

// src/runner/loader/scripts.ts
import { existsSync as existsSync7 } from "node:fs";
import { dirname as dirname6, join as join5 } from "node:path";
function foldersAbove(path) {
  const folder = dirname6(path);
  return folder === dirname6(folder) || existsSync7(join5(folder, ".git")) ? [folder] : [folder, ...foldersAbove(folder)];
}
function scriptsIn(folder) {
  const path = join5(folder, "package.json");
  try {
    const { scripts } = existsSync7(path) ? JSON.parse(readText(path)) : { scripts: {} };
    return Object.entries(scripts ?? {}).map(([name, command]) => [name, String(command)]);
  } catch (error) {
    throw new Stop(`${shownPath(path)} can't be read: ${oneLine(error.message)}. Mend it.`, 1);
  }
}
function wordsOf(text3) {
  const words2 = text3.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words2.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

// src/runner/loader/pnp.ts
var MANIFEST = ".pnp.cjs";
var LOADER = ".pnp.loader.mjs";
var YARNS_OPTIONS = /--(require|experimental-loader) ("[^"]*|\S*)\.pnp\.(cjs"?|loader\.mjs"?)/g;
var VIRTUAL = /^(.*)\/__virtual__\/([^/]+)\/(\d+)\/(.*)$/;
var optionsWithoutPnp = () => process.env.NODE_OPTIONS?.replace(YARNS_OPTIONS, "");
function pnpFor(cwd) {
  const manifest = foldersAbove(join6(cwd, MANIFEST)).map((folder) => join6(folder, MANIFEST)).find(existsSync8);
  if (!manifest) return { args: [], env: {} };
  const loader = join6(dirname7(manifest), LOADER);
  const forModules = ["--experimental-loader", pathToFileURL3(loader).href, "--no-warnings"];
  return {
    args: ["--require", manifest, ...existsSync8(loader) ? forModules : []],
    env: { NODE_OPTIONS: optionsWithoutPnp() }
  };
}
function lendManifest(headRoot, baseRoot) {
  const moved = (location, from) => {
    const isWorkspace = !/(^|\/)node_modules\//.test(location) && !relative2(headRoot, resolve7(headRoot, from, location)).startsWith("..");
    if (isWorkspace) return location;
    return `${relative2(join6(baseRoot, from), resolve7(headRoot, from, location)).replaceAll(sep, "/")}/`;
  };
  const relocate = (location) => {
    const [, holder, hash, depth, rest] = VIRTUAL.exec(location) ?? [];
    if (!holder) return moved(location, ".");
    const target = moved("../".repeat(Number(depth)) + rest, holder);
    const inner = target.replace(/^(\.\.\/)*/, "");
    return `${holder}/__virtual__/${hash}/${(target.length - inner.length) / 3}/${inner}`;
  };
  for (const name of [MANIFEST, LOADER, ".pnp.data.json"]) {
    if (!existsSync8(join6(headRoot, name)) || existsSync8(join6(baseRoot, name))) continue;
    const text3 = readText(join6(headRoot, name)).replace(/(?<="packageLocation": ?")[^"]+/g, relocate);
    writeFileSync2(join6(baseRoot, name), text3);
  }
}

// src/runner/against/paths.ts
import { existsSync as existsSync9, readFileSync as readFileSync4 } from "node:fs";
import native from "node:path";
function within(root, path, paths = native) {
  const inside = paths.relative(root, path);
  return paths.isAbsolute(inside) || inside.split(paths.sep)[0] === ".." ? void 0 : inside;
}
function ownPath(root, path) {
  const inside = within(root, path);
  return inside?.split(native.sep).includes("node_modules") ? void 0 : inside;
}
function contentOf(path) {
  if (!existsSync9(path)) return void 0;
  return orElse(() => readFileSync4(path, "latin1").replaceAll("\r\n", "\n"), /* @__PURE__ */ Symbol());
}
var differs = (own2, a, b) => contentOf(native.join(a, own2)) !== contentOf(native.join(b, own2));
var foldersUp = (folder) => folder === "." ? [folder] : [folder, ...foldersUp(native.dirname(folder))];

// src/runner/against/affected/reach.ts
var LOADING_FLAG = /(?<!\S)(-[rC]\b|--(require|import|conditions|env-file|(experimental-)?loader))/;
function beyondBundles(runtimes, engines) {
  const other = engines.find((engine) => engine !== "Node");
  const options = [optionsWithoutPnp(), ...process.execArgv, ...runtimes.map(({ text: text3 }) => text3)];
  const [flag] = LOADING_FLAG.exec(options.join(" ")) ?? [];
  return other ? `runs in ${other}` : flag && `gets ${flag} from outside its bench script`;
}
function reasonToTime(now, before, base) {
  if (!before) return "is new";
  if (now.code !== before.code) {
    const changed2 = now.kept.flatMap((path) => within(base.headRoot, path) ?? []).filter((own2) => differs(own2, base.headRoot, base.root)).map((own2) => own2.replaceAll("\\", "/").replace(/^.*(?=node_modules\/)/, ""));
    return `can run changed code${changed2.length > 0 ? ` in ${listed(changed2)}` : ""}`;
  }
  if (now.settings !== before.settings) return "runs under flags or a config that have changed";
  return now.escape && `${now.escape}, so no change can be ruled out`;
}

// src/runner/against/former-files.ts
import { existsSync as existsSync12 } from "node:fs";
import { basename as basename4, isAbsolute as isAbsolute3, join as join9, relative as relative3, resolve as resolve10 } from "node:path";
import { escapePath, globSync as globSync2 } from "tinyglobby";

// src/runner/find-files.ts
import { existsSync as existsSync11, realpathSync as realpathSync3, statSync as statSync4 } from "node:fs";
import { isAbsolute as isAbsolute2, join as join8, resolve as resolve9, sep as sep3 } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";

// src/runner/loader/vitest/framework.ts
import { resolve as resolve8 } from "node:path";

// src/runner/protocol/vitest.ts
var STATE = "__vitest_worker__";

// src/runner/loader/vitest/servers.ts
import { existsSync as existsSync10 } from "node:fs";
import { join as join7, sep as sep2 } from "node:path";
var CONFIGS = ["vitest.config", "vite.config"].flatMap(
  (name) => ["ts", "mts", "cts", "js", "mjs", "cjs"].map((extension) => `${name}.${extension}`)
);
var servers = /* @__PURE__ */ new Map();
var configIn = (folder) => CONFIGS.map((name) => join7(folder, name)).find(existsSync10);
function invocationsFor(path) {
  const folders = foldersAbove(path);
  const scripted = folders.flatMap(
    (folder2) => scriptsIn(folder2).flatMap(
      ([, script]) => /\bvitest bench\b[^&|;>]*/.exec(script)?.map((command) => ({ folder: folder2, command: command.trim() })) ?? []
    )
  );
  const folder = folders.find(configIn) ?? folders.find((one) => existsSync10(join7(one, "package.json"))) ?? folders[0];
  return [...scripted, { folder, command: "vitest bench" }];
}
function connect(cwd, print) {
  const pnp = pnpFor(cwd);
  const { child } = startGroup(process.execPath, [...pnp.args, ownFile("vitest-server.js")], {
    cwd,
    env: { ...process.env, ...pnp.env },
    stdio: ["ignore", "pipe", "pipe", "ipc"]
  });
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", print);
  const replies = [];
  child.on("message", (reply) => replies[reply.id]?.(reply));
  const gone = new Promise(
    (_, reject) => child.on("error", () => {
    }).on("close", () => reject(failure("its process ended")))
  );
  const call = (method, ...args) => Promise.race([
    gone,
    new Promise((resolve24, reject) => {
      const id = replies.push(({ value, error }) => error ? reject(error) : resolve24(value)) - 1;
      child.send({ id, method, args });
    })
  ]);
  atEnd(() => call("close"));
  return call;
}
function serverFor(invocation, conditions, print) {
  const { folder, command } = invocation;
  return memoized(servers, JSON.stringify([folder, command, conditions]), async () => {
    let isOpen = false;
    const call = connect(folder, (text3) => isOpen && print(text3));
    const files2 = await call("open", command, conditions);
    isOpen = true;
    return files2 && { ...invocation, call, files: files2, roots: await call("roots") };
  });
}
function projectOf(path, { files: files2, roots }) {
  const listing = files2.filter(([file]) => file === path).map(([, project]) => project).sort((a, b) => a - b);
  const depth = (project) => path.startsWith(roots[project]?.[0] + sep2) ? roots[project]?.[0].length : 0;
  const ranked = listing.length > 0 ? listing : [...roots.keys()].sort((a, b) => depth(b) - depth(a));
  return ranked.find((project) => !roots[project]?.[1]) ?? ranked[0] ?? 0;
}

// src/runner/loader/vitest/framework.ts
var REAL = ["*", "expect", "assert", "vi", "vitest", "assertType", "expectTypeOf", "chai", "should"];
var IN_A_DOM = ["jsdom", "happy-dom"];
var IN_SOURCE = failure(
  "timer-js does not support benchmark.includeSource. Move the benches to a file of their own, or leave this one out with --exclude"
);
var NOT_INSTALLED = failure(
  "Only vitest can read its config and environments, and it is not installed. Install vitest"
);
var NO_PROJECT = { define: {}, setupFiles: [], env: {}, environment: "node" };
var IN_BROWSER = failure(
  "Its vitest project runs in a browser. Add --browser chromium, or leave this file out with --exclude"
);
function asVitest(inner, { config }) {
  const env = `import.meta.env ??= globalThis.${STATE}?.metaEnv ?? { MODE: 'benchmark' };`;
  return {
    dialectOf: () => ({ borrows: true, unwraps: Object(config).deps?.interopDefault !== false }),
    resolve: async (requests, by) => (await inner.resolve(requests, by)).map((id, i) => {
      const { specifier, names = [] } = requests[i] ?? {};
      return specifier === "vitest" && names.some((name) => REAL.includes(name)) ? ownFile("adapters/vitest-checks.js") : id;
    }),
    compile: async (files2) => (await inner.compile(files2)).map((compiled, i) => {
      if (isOurs(files2[i]?.path ?? "") || !compiled) return void 0;
      if (compiled.error) return compiled;
      const code = compiled.code.replaceAll("__vite_ssr_import_meta__.env", "import.meta.env");
      return { ...compiled, code: code.includes("import.meta.env") ? atStart(code, env) : code };
    })
  };
}
function environmentOf(text3, project) {
  const [, environment = project.environment] = /@(?:vitest|jest)-environment\s+([\w-]+)\b/.exec(text3) ?? [];
  const [, json2] = /@(?:vitest|jest)-environment-options\s+(.+?)\s*(?:\*\/)?$/m.exec(text3) ?? [];
  const own2 = json2 && { [environment === "happy-dom" ? "happyDOM" : environment]: JSON.parse(json2) };
  return { ...project, environment, environmentOptions: own2 || project.environmentOptions };
}
function wayOf(name, toolchain, project) {
  const { define, env, setupFiles, execArgv, ...rest } = project;
  const globals = Object.entries(define).map(([name2, code]) => {
    const [last, ...owners] = name2.split(".").reverse();
    return `${owners.reduceRight((owner, key) => `(${owner}.${key} ??= {})`, "globalThis")}[${quoted2(last)}] = ${code};`;
  });
  const prelude = `import { setUp } from ${quoted2(urlOf(ownFile("adapters/vitest-setup.js")))};
    await setUp(${quoted2(rest)}); ${globals.join("")}`;
  const provided = [project.provided, project.environmentOptions];
  return {
    name,
    toolchain,
    prelude,
    define,
    env,
    setupFiles,
    execArgv,
    provided,
    environment: project.environment
  };
}
async function vitestFilesIn(folder, conditions, print) {
  const all = invocationsFor(resolve8(folder, "a.js"));
  const invocations = all.length > 1 ? all.slice(0, -1) : all.filter((one) => configIn(one.folder));
  const servers2 = await Promise.all(
    invocations.map((one) => serverFor(one, conditions, print).catch(() => void 0))
  );
  return servers2.flatMap((server) => server?.files.map(([path]) => path) ?? []);
}
async function serverOf(path, conditions, print) {
  let server;
  for (const invocation of invocationsFor(path)) {
    server = await serverFor(invocation, conditions, print) ?? server;
    if (server && lists(server, path)) break;
  }
  return server;
}
var lists = ({ files: files2 }, path) => files2.some(([file]) => file === path);
function isConfigured(path) {
  const invocations = invocationsFor(path);
  return invocations.length > 1 || invocations.some(({ folder }) => configIn(folder));
}
async function isListedByVitest(path, conditions, print) {
  const server = isConfigured(path) ? await serverOf(path, conditions, print).catch(() => void 0) : void 0;
  return server && lists(server, path);
}
var VitestLoading = class {
  constructor(print) {
    this.print = print;
  }
  print;
  projects = /* @__PURE__ */ new Map();
  /** A file that has no config needs no vitest. Without one it is loaded the `plain` way, with our `bench` and `describe`. */
  async wayFor(path, conditions, plain2) {
    try {
      const server = await serverOf(path, conditions, this.print);
      if (server) return await this.wayUnder(server, path);
      const needsVitest = isConfigured(path) || environmentOf(readText(path), NO_PROJECT).environment !== "node";
      return needsVitest ? { ...plain2, error: NOT_INSTALLED } : wayOf(plain2.name, plain2.toolchain, NO_PROJECT);
    } catch (thrown) {
      const { name, message } = located(thrown);
      return { ...plain2, error: failure(`In vitest's config or global set-up: ${message}`, "", name) };
    }
  }
  async wayUnder(server, path) {
    const index = projectOf(path, server);
    const key = JSON.stringify([server.folder, server.command, index]);
    const text3 = readText(path);
    const project = environmentOf(
      text3,
      await memoized(this.projects, key, () => server.call("enter", index))
    );
    const ssr = !IN_A_DOM.includes(project.environment);
    const vite = {
      resolve: (requests) => server.call("resolve", index, ssr, requests).then((ids) => ids.map((id) => id ?? void 0)),
      compile: (files2) => server.call("compile", index, ssr, files2)
    };
    return {
      ...wayOf(key + ssr, asVitest(vite, project), project),
      compilesPlain: true,
      error: lists(server, path) && text3.includes("import.meta.vitest") ? IN_SOURCE : void 0,
      onlyInPage: server.roots[index]?.[1] ? IN_BROWSER : void 0
    };
  }
};

// src/runner/find-files.ts
var SCRIPTS = "**/*.{js,mjs,cjs,ts,mts,cts}";
var BENCH_FILES = "**/*.bench.{js,mjs,cjs,ts,mts,cts}";
var JSX_BENCH_FILES = "**/*.bench.{jsx,tsx}";
var NAMED_ALIKE = "**/*.{[bB]ench,BENCH,[bB]enchmark}.{js,mjs,cjs,ts,mts,cts,jsx,tsx,JS,TS}";
var FALLBACK_FOLDER = "benchmarks";
var BENCH_WORD = /(?<![a-z])(bench(e?s|marks?)?|perf)(?![a-z])/i;
var TEST_FILE = /\.(test|spec)\.\w+$/;
function matching(pattern, cwd = ".") {
  const ignore = ["**/*.d.{ts,mts,cts}", ...pattern.includes("node_modules") ? [] : ["**/node_modules/**"]];
  return globSync(pattern, { cwd, ignore, absolute: true, expandDirectories: false }).sort().map((path) => resolve9(path));
}
var declaresBenches = ({ tool, isUnparsable }) => !!tool || isUnparsable;
var mayDeclareBenches = (scan) => declaresBenches(scan) || scan.hasUnknownImport;
var FileSearch = class {
  constructor(conditions, print) {
    this.conditions = conditions;
    this.print = print;
  }
  conditions;
  print;
  /** The files that were looked at. Those that are not run get named. */
  seen = /* @__PURE__ */ new Set();
  /** With `isBare`, no path was typed. Then only `benchmarks/` stands for its scripts, and vitest's config can leave a file out. */
  async inFolder(folder, isBare) {
    const { conditions, print } = this;
    let found = await this.keep(matching(BENCH_FILES, folder), mayDeclareBenches);
    if (found.length === 0)
      found = await this.keep(matching(SCRIPTS, isBare ? FALLBACK_FOLDER : folder), declaresBenches);
    if (found.length === 0 && isBare) found = await this.byWordInPath();
    found.push(...await this.keep(matching(JSX_BENCH_FILES, folder), mayDeclareBenches));
    const listed2 = (await vitestFilesIn(folder, conditions, print)).filter(
      (path) => path.startsWith(folder + sep3)
    );
    const isUnlisted = async (path) => await isListedByVitest(path, conditions, print) === false;
    const usual = await this.keep(
      found,
      async ({ tool }, path) => !(isBare && listed2.length > 0 && tool === "vitest" && await isUnlisted(path))
    );
    const alike = await this.keep(
      matching(NAMED_ALIKE, folder),
      async ({ tool }, path) => !found.includes(path) && tool === "vitest" && !await isUnlisted(path)
    );
    return [...usual, ...alike, ...await this.keep(listed2.sort(), mayDeclareBenches)];
  }
  /** The last resort. A file that another of them imports runs as its part. */
  async byWordInPath() {
    const named2 = matching("**/*.{js,mjs,cjs,ts,mts,cts,jsx,tsx}").filter(
      (path) => BENCH_WORD.test(shownPath(path)) && !TEST_FILE.test(path)
    );
    const scan = await Promise.all(named2.map((path) => scanFile(path, process.cwd(), this.conditions, true)));
    const isPart = (path, i) => scan.some(({ paths }, j) => j !== i && paths.has(path));
    return named2.filter((path, i) => scan[i]?.tool && !isPart(path, i));
  }
  async keep(paths, test2) {
    for (const path of paths) this.seen.add(path);
    const kept = await Promise.all(
      paths.map(async (path) => test2(await scanFile(path, process.cwd(), this.conditions), path))
    );
    return paths.filter((_, i) => kept[i]);
  }
};
async function expand(given, from, search) {
  const path = resolve9(from, given);
  if (existsSync11(path)) return statSync4(path).isDirectory() ? search.inFolder(path, false) : [path];
  const pattern = given.replaceAll(sep3, "/");
  const found = matching(pattern, from);
  if (found.length > 0) return found;
  const what = isDynamicPattern(pattern) ? "matches no files" : "does not exist";
  throw new Stop(`${isAbsolute2(given) ? given : join8(from, given)} ${what}. Check the path.`, 1);
}
async function findFiles(flags, print) {
  const { files: files2, filesFrom = ".", include, exclude, conditions = [] } = flags;
  const search = new FileSearch(conditions, print);
  const each = files2.length > 0 ? files2.map((given) => expand(given, filesFrom, search)) : [search.inFolder(resolve9("."), true)];
  const found = (await Promise.all(each)).flat();
  const isWanted = (path) => (include?.test(shownPath(path).normalize()) ?? true) && !exclude?.test(shownPath(path).normalize());
  const left = [...search.seen].filter((path) => !found.includes(path) && isWanted(path)).map(shownPath);
  if (left.length > 0)
    print(
      `Left out by their names, by vitest's config, or as they declare no benches: ${oneLine(left.join(", "))}. Name a file to run it.
`
    );
  if (found.length === 0)
    throw new Stop(
      `found no file that declares benches, in ${files2.join(", ") || `${BENCH_FILES}, ${FALLBACK_FOLDER}/ or a path with "bench" in it`}. Name a file, or see --help.`,
      1
    );
  const kept = found.filter(isWanted);
  if (kept.length === 0) throw new Stop("--include and --exclude leave no files. Loosen them.", 1);
  return [...new Set(kept.map((path) => realpathSync3.native(path)))].map((path) => ({ path }));
}

// src/runner/against/former-files.ts
async function foundIn(base, flags) {
  const [here, there] = [process.cwd(), base.cwd];
  const given = flags.files.map((one) => {
    const path = resolve10(flags.filesFrom ?? ".", one);
    return isAbsolute3(one) ? join9(base.root, relative3(base.headRoot, path)) : one;
  });
  const found = [];
  const filesFrom = relative3(here, resolve10(flags.filesFrom ?? ".")) || ".";
  process.chdir(there);
  try {
    for (const files2 of given.length > 0 ? given.map((one) => [one]) : [[]])
      found.push(...await findFiles({ ...flags, files: files2, filesFrom }, () => {
      }).catch(() => []));
  } finally {
    process.chdir(here);
  }
  return found.map(({ path }) => path);
}
async function formerFiles(base, versions, files2, flags) {
  if (flags.eval) return [];
  const twins = new Set(files2.map((file) => join9(base.root, relative3(base.headRoot, file.path))));
  const added = [...twins].filter((path) => !existsSync12(path));
  const renamed = added.flatMap((path) => versions.formerName(relative3(base.root, path)) ?? []);
  const namesakes = globSync2(
    added.map((path) => `**/${escapePath(basename4(path))}`),
    { cwd: base.root, ignore: ["**/node_modules/**"] }
  );
  const gone = [...renamed, ...namesakes].filter((own2) => !existsSync12(join9(base.headRoot, own2)));
  const all = /* @__PURE__ */ new Set([...await foundIn(base, flags), ...gone.map((own2) => join9(base.root, own2))]);
  return [...all].filter((path) => !twins.has(path) && within(base.root, path)).map((path) => ({ path }));
}

// src/runner/against/inputs.ts
import { readdirSync as readdirSync2 } from "node:fs";
import { join as join10, sep as sep4 } from "node:path";
var FIXTURE_FOLDER = /(^|[\\/])_*(bench(es|marks?)?|fixtures?)_*[\\/]/;
var nearness = (a, b) => a.slice(0, sharedLength(a, b)).lastIndexOf(sep4);
function changedInputs(benchPath2, { imported, read }, { headRoot, root }) {
  const bench = ownPath(headRoot, benchPath2);
  const ownOf = (paths) => [...new Set(paths)].flatMap((path) => isOurs(path) ? [] : ownPath(headRoot, path) ?? []).filter((own2) => own2 !== bench && !own2.endsWith("package.json"));
  const modules = ownOf(imported).filter((own2) => !own2.endsWith(".json"));
  const code = modules.filter((own2) => !FIXTURE_FOLDER.test(own2));
  const isInput = (own2) => modules.includes(own2) ? code.length > 0 && !code.includes(own2) : code.every((script) => nearness(own2, script) <= nearness(own2, bench));
  const hasChanged2 = (own2) => {
    const [now, before] = [headRoot, root].map(
      (tree) => orElse(() => readdirSync2(join10(tree, own2)).join(), void 0)
    );
    return now === void 0 ? differs(own2, headRoot, root) : now !== before;
  };
  return ownOf([...imported, ...read]).filter((own2) => isInput(own2) && hasChanged2(own2));
}

// src/runner/against/inspection.ts
import { availableParallelism as availableParallelism2 } from "node:os";

// src/runner/samples/method.ts
var STEADY = {
  marks: [void 0],
  runsAlone: false,
  isNoisy: false,
  tieBand: 0.02,
  mostRuns: () => Number.POSITIVE_INFINITY
};
var MOST_FIRST_CALLS = 1e6;
var CURVE_RUNS = 12;
var CURVE_MS = 250;
var LEAST_CURVE_MS = 20;
function curveStage(contenders, duration, mostMs) {
  const allowedMs = duration ?? Math.min(mostMs, CURVE_MS);
  const firstCalls = Math.max(...contenders.map(({ calls = 1 }) => calls));
  const tookMs = contenders.map(({ readings }) => readings[0]?.elapsedMs);
  return tookMs.includes(void 0) ? { firstCalls, duration: allowedMs, longest: allowedMs } : {
    firstCalls,
    duration: Math.max(LEAST_CURVE_MS, ...tookMs),
    longest: Number.MAX_SAFE_INTEGER
  };
}
function methodFor({ cold, calls = MOST_FIRST_CALLS, cells, path }, flags) {
  if (!(cold ?? flags.cold)) return STEADY;
  if (cells.some((cell) => cell && "calls" in cell))
    throw new Stop(
      `the grid of "${path.join(":")}" has a parameter "calls", which rows of first calls need for themselves. Rename it.`
    );
  return {
    marks: marksUpTo(calls),
    runsAlone: true,
    isNoisy: true,
    tieBand: 0.1,
    mostRuns: (contender) => contender.calls === 1 ? Number.POSITIVE_INFINITY : CURVE_RUNS,
    stageFor: curveStage
  };
}

// src/runner/against/affected/fingerprints.ts
import { isAbsolute as isAbsolute4, join as join13 } from "node:path";
import { pathToFileURL as pathToFileURL5 } from "node:url";

// src/runner/loader/node-flags.ts
import { spawnSync as spawnSync2 } from "node:child_process";
import { createRequire as createRequire5 } from "node:module";
import { join as join11, resolve as resolve11 } from "node:path";
import { pathToFileURL as pathToFileURL4 } from "node:url";
var SHORT_NAMES = {
  "-r": "--require",
  "-C": "--conditions",
  "--expose_gc": "--expose-gc"
};
var RUNTIME = /^(node|tsx|bun)$/;
var PRELOAD_FLAG = /^(--(?:require|import|(?:experimental-)?loader))=(.*)/;
var NOT_FOR_TIMING = /^(-\w$|--(eval|print|run|test|watch|inspect|prof|cpu-prof|heap-prof|log|perf|trace|(experimental-)?permission|allow-(?!natives)|tsconfig|no-cache)\b)/;
var TYPESCRIPT_LOADER = /^--\S+-types$|=(tsx|ts-node|tsm|jiti|sucrase|esbuild-register|@swc-node|@oxc-node)(\/|$)/;
var isPortable = (flag) => /^--(expose-gc$|conditions=)/.test(flag);
var isForLoading = (flag) => PRELOAD_FLAG.test(flag) || /^--(conditions|env-file)/.test(flag);
var flagsWithValues;
function takesValue(flag) {
  if (!flagsWithValues) {
    const node = detectEngine().engine === "Node" ? process.execPath : "node";
    const help = String(spawnSync2(node, ["--help"]).stdout);
    flagsWithValues = new Set(help.match(/--[\w-]+(?=(, --[\w-]+)*=)/g)).add("--tsconfig");
  }
  return flagsWithValues.has(flag);
}
var withVariables = (command) => command.replace(
  /\$(\w+)|\$\{(\w+)(?::?-([^}]*))?\}/g,
  (_, bare2, name = bare2, fallback = "") => name !== "NODE_OPTIONS" && process.env[name] || fallback
);
function leadingFlags([word = "", ...rest]) {
  if (!/^-(?!-$)/.test(word)) return [];
  const flag = SHORT_NAMES[word] ?? word;
  return takesValue(flag) ? [`${flag}=${rest[0]}`, ...leadingFlags(rest.slice(1))] : [flag, ...leadingFlags(rest)];
}
function flagsOf(words2) {
  const options = words2.flatMap((word) => wordsOf(/^NODE_OPTIONS=(.*)/.exec(word)?.[1] ?? ""));
  const at = words2.findIndex((word) => RUNTIME.test(word));
  const own2 = at < 0 ? [] : leadingFlags(words2.slice(at + 1));
  return [...leadingFlags(options), ...words2[at] === "bun" ? own2.filter(isPortable) : own2];
}
function fromAnywhere(flag, folder) {
  const [, name, specifier = ""] = PRELOAD_FLAG.exec(flag) ?? [];
  const path = name && orElse(() => createRequire5(join11(folder, "package.json")).resolve(specifier), "");
  if (path) return `${name}=${name === "--require" ? path : pathToFileURL4(path)}`;
  return flag.replace(/(?<=^--env-file[\w-]*=).*/, (file) => resolve11(folder, file));
}
function scriptFlagsFor(path) {
  const commands = foldersAbove(path).flatMap(
    (folder) => scriptsIn(folder).filter(([name]) => /bench/i.test(name)).flatMap(
      ([name, script]) => script.split(/&&|\|\||[;|]/).reverse().map((text3) => ({
        folder,
        isMain: /^bench(marks?)?$/.test(name),
        words: wordsOf(withVariables(text3))
      }))
    )
  );
  const main = commands.filter(({ isMain }) => isMain);
  const command = [...main, ...commands].find(
    ({ folder, words: words2 }) => words2.some((word) => resolve11(folder, word) === path) && words2.some((word) => RUNTIME.test(word))
  ) ?? main.find(({ folder, words: words2 }) => folder === main[0]?.folder && flagsOf(words2).length > 0);
  const exposesGc = commands.some(({ words: words2 }) => /--expose[-_]gc/.test(words2.join()));
  const flags = flagsOf(command?.words ?? []).filter(
    (flag) => !NOT_FOR_TIMING.test(flag) && !(NEEDS_COMPILING.test(path) && TYPESCRIPT_LOADER.test(flag))
  );
  return [
    .../* @__PURE__ */ new Set([
      ...flags.map((flag) => fromAnywhere(flag, command?.folder ?? ".")),
      ...exposesGc ? ["--expose-gc"] : []
    ])
  ];
}

// src/runner/against/packages.ts
import { existsSync as existsSync13, readdirSync as readdirSync3 } from "node:fs";
import { dirname as dirname8, join as join12, normalize } from "node:path";
import { globSync as globSync3 } from "tinyglobby";
var LOCK_FILES = {
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "package-lock.json": "npm",
  "npm-shrinkwrap.json": "npm"
};
var INSTALL_RECORDS = {
  "node_modules/.modules.yaml": "pnpm",
  "node_modules/.yarn-state.yml": "yarn",
  "node_modules/.yarn-integrity": "yarn",
  ".pnp.cjs": "yarn",
  "node_modules/.package-lock.json": "npm"
};
var managerBy = (folder) => Object.entries({ ...LOCK_FILES, ...INSTALL_RECORDS }).find(([name]) => existsSync13(join12(folder, name)))?.[1];
var isInstallRoot = (folder) => !!managerBy(folder);
function packagesIn(root) {
  const manifests = globSync3("**/package.json", { cwd: root, ignore: ["**/node_modules/**"] });
  return [.../* @__PURE__ */ new Set([".", ...manifests.map((path) => normalize(dirname8(path)))])];
}
function managerNamedIn(folder) {
  const { packageManager, devEngines } = manifestIn(folder);
  const [engine] = [Object(devEngines).packageManager].flat();
  return /^(npm|pnpm|yarn|bun)(?=@|$)/.exec(String(packageManager ?? engine?.name))?.[0];
}
function managerOf(...folders) {
  const [known2] = folders.flatMap((folder) => managerNamedIn(folder) ?? managerBy(folder) ?? []);
  const last = folders.at(-1);
  return known2 ?? (dirname8(last) === last ? "npm" : managerOf(dirname8(last)));
}
var hasPackages = (folder) => existsSync13(join12(folder, ".pnp.cjs")) || orElse(() => readdirSync3(join12(folder, "node_modules")), []).some((name) => !name.startsWith("."));
function dependenciesOf(folder) {
  const manifest = manifestIn(folder);
  const fields = ["dependencies", "devDependencies", "optionalDependencies", "resolutions", "overrides"];
  return [...fields.map((field2) => manifest[field2]), manifest.pnpm?.overrides].flatMap(
    (field2) => Object.entries(field2 ?? {})
  );
}
function prepareFlags(folder) {
  const manager = managerOf(folder);
  const install2 = manager === "npm" ? "npm ci" : `${manager} install`;
  return { install: `--prepare "${install2}"`, build: `--prepare "${install2} && ${manager} run build"` };
}

// src/runner/against/affected/shake.ts
import { createHash as createHash2 } from "node:crypto";
import { readFileSync as readFileSync5 } from "node:fs";
import { isBuiltin as isBuiltin2 } from "node:module";
import { dirname as dirname9, resolve as resolve12 } from "node:path";

// src/runner/against/affected/declarations.ts
import { parse as parse2 } from "acorn";
import MagicString from "magic-string";
var tagged = /* @__PURE__ */ new Map();
var withDeclarationsTagged = (code) => memoized(tagged, code, () => {
  const { body } = parse2(code, {
    ecmaVersion: "latest",
    sourceType: "module",
    allowReturnOutsideFunction: true
  });
  const text3 = new MagicString(code);
  const listed2 = body.flatMap(
    (node) => node.type === "ExportNamedDeclaration" && !node.source ? node.specifiers : []
  );
  const exported = new Set(listed2.map(({ local }) => Object(local).name));
  for (const statement of body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type !== "VariableDeclaration") continue;
    for (const { id, init: init2, end } of node.declarations) {
      const tag = `"${node !== statement || exported.has(Object(id).name) ? "export " : ""}${node.kind}"`;
      if (init2) text3.appendLeft(init2.start, `[${tag},`).appendLeft(init2.end, "]");
      else text3.appendLeft(end, `=${tag}`);
    }
  }
  return text3.toString();
});

// src/runner/against/affected/escapes.ts
var CLOSED_MODULES = "assert async_hooks buffer console constants crypto diagnostics_channel events os path perf_hooks punycode querystring readline stream string_decoder timers tty url util v8 zlib";
var CLOSED_MEMBERS = "arch argv browser cpuUsage cwd emitWarning env execArgv exit exitCode features hrtime memoryUsage nextTick on once pid platform release stderr stdout title type uptime version versions";
var KNOWN = "known:";
var CLOSED = `(?:${KNOWN}[^"]*|(?:node:)?(?:${CLOSED_MODULES.replaceAll(" ", "|")})(?:/\\w+)?)`;
var MARKS = Object.fromEntries(
  "process eval fetch WebSocket EventSource XMLHttpRequest Worker localStorage".split(" ").flatMap((name) => ["", "globalThis.", "global."].map((owner) => [owner + name, `$open$${name}`]))
);
var [NOT_TESTED, NO_TEST] = ["(?<!typeof |!)", "(?!&&|[!=]=|\\?[^.?])"];
var USES = [
  `${NOT_TESTED}\\$open\\$(?!process\\??\\.(?:${CLOSED_MEMBERS.replaceAll(" ", "|")})\\b)(\\w+\\b${NO_TEST}(?:\\.\\w+)?)`,
  `${NOT_TESTED}(?<!var |function )__(require)\\b(?!\\(|\\.main[!=]=)${NO_TEST}`,
  // The remaining ways to load a module or a file, through whatever alias of `process` or `module`.
  `(?:\\b|__)(import|require|binding|getBuiltinModule|glob(?<=__glob))\\((?!\\)|"${CLOSED}"\\))`,
  `\\b(getBuiltinModule(?!\\()|loadEnvFile|dlopen|execve)\\b`
].map((source) => RegExp(source));
function escapeIn(code, imports) {
  const open = imports.find((specifier) => !RegExp(`^${CLOSED}$`).test(specifier));
  if (open) return `imports ${open}`;
  const name = USES.map((use) => use.exec(code)?.[1]).find(Boolean);
  return name && (/^(import|require|glob)$/.test(name) ? "may load a module by a computed name" : `uses ${name}`);
}

// src/runner/against/affected/shake.ts
var AS_NODE = "as Node";
var REQUIRE_HELPER = /var __require=.*?supported'\)\}\);/;
var OPTIONS = {
  bundle: true,
  format: "esm",
  platform: "node",
  metafile: true,
  write: false,
  logLevel: "silent",
  mainFields: ["main"],
  resolveExtensions: [".js", ".json", ".node", ".ts", ".tsx", ".jsx"],
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  // Node runs a module even if it claims to have no side effects.
  ignoreAnnotations: true,
  // Minified names would shift with any change. In UTF-8, the tree's path can be found in the text.
  minifyWhitespace: true,
  legalComments: "none",
  charset: "utf8",
  define: MARKS
};
var digestOf = (content) => createHash2("sha1").update(content).digest("hex");
var contentDigest = (path) => digestOf(orElse(() => readFileSync5(path), path.replace(/^.*[\\/](?=[^\\/]+\.zip)/, "")));
var Shaker = class {
  constructor(root, plan, isWhole) {
    this.root = root;
    this.plan = plan;
    this.isWhole = isWhole;
  }
  root;
  plan;
  isWhole;
  packages = /* @__PURE__ */ new Map();
  /** By the specifier that stands for a package in the project's own bundles. */
  standIns = /* @__PURE__ */ new Map();
  /** By path, what decides how a module runs, and is lost in a bundle. */
  semantics = /* @__PURE__ */ new Map();
  /** One bundle for each list of modules. A bundle that can't be made must not take the others with it. */
  async shake(entries, isPackage = false) {
    try {
      return await this.bundle(entries, isPackage);
    } catch (thrown) {
      const reason = buildFailure(thrown, this.root).message.split("\n")[0];
      if (entries.length === 1)
        return [{ text: "", escape: `can't be bundled (${reason})`, inputs: [], kept: [] }];
      const halves = [entries.slice(0, entries.length >> 1), entries.slice(entries.length >> 1)];
      return (await Promise.all(halves.map((half) => this.shake(half)))).flat();
    }
  }
  async bundle(entries, isPackage) {
    const { root, plan, standIns } = this;
    const setup = (build2) => {
      build2.onResolve({ filter: /^entry:\d+$/ }, ({ path }) => ({ path: path.slice(6), namespace: "entry" }));
      build2.onLoad({ filter: /^/, namespace: "entry" }, ({ path }) => ({
        contents: entries[Number(path)]?.map((id) => isPackage ? `import(${quoted2(id)});` : `import ${quoted2(id)};`).join(""),
        resolveDir: root
      }));
      if (isPackage) return;
      build2.onResolve({ filter: /^/ }, (request) => this.locate(request, build2));
      build2.onLoad({ filter: /^/ }, (file) => this.load(file));
    };
    const { outputFiles, metafile } = await esbuild().build({
      ...OPTIONS,
      entryPoints: entries.map((_, i) => ({ in: `entry:${i}`, out: `${i}` })),
      absWorkingDir: root,
      outdir: root,
      conditions: [...plan.conditions, ...ownConditions()],
      treeShaking: !this.isWhole,
      plugins: [{ name: "shake", setup }]
    });
    const texts2 = new Map(outputFiles.map(({ path, text: text3 }) => [path, text3]));
    const fileOf = (name) => name.startsWith("entry:") ? [] : [resolve12(root, pathOf(name))];
    return entries.map((_, i) => {
      const { inputs, imports } = metafile.outputs[`${i}.js`];
      const code = texts2.get(resolve12(root, `${i}.js`)).replace(REQUIRE_HELPER, "");
      const left = Object.entries(inputs).filter(([, { bytesInOutput }]) => bytesInOutput > 0);
      const kept = left.flatMap(([name]) => fileOf(name));
      const reached = /* @__PURE__ */ new Set([`entry:${i}`]);
      for (const name of reached)
        for (const { path, external } of metafile.inputs[name]?.imports ?? [])
          if (!external) reached.add(path);
      const specifiers = imports.map(({ path }) => path);
      const packages = specifiers.flatMap((specifier) => standIns.get(specifier) ?? []);
      const inPackages = packages.flatMap((one) => one.inputs);
      return {
        // The sizes show code that has moved to another module.
        text: code + quoted2([left.map(([, size]) => size), kept.map((path) => this.semantics.get(path))]),
        escape: escapeIn(code, specifiers) ?? packages.find((one) => one.escape)?.escape,
        inputs: [...[...reached].flatMap(fileOf), ...inPackages],
        kept: [...kept, ...inPackages]
      };
    });
  }
  async load({ path, suffix }) {
    const { graph } = this.plan;
    const compiles = NEEDS_COMPILING.test(path) || suffix || graph.lookup(path)?.dialect;
    const [source] = compiles ? await graph.prepare([{ path: path + suffix }]) : [];
    if (source?.error) throw new Error(source.error.message);
    if (!source?.dialect && !/\.[cm]?js$/.test(path)) return void 0;
    const code = source?.code ?? readText(path);
    this.semantics.set(path, [source?.dialect, isModuleByName(path), code.match(/use strict|import\s*\*/g)]);
    return {
      // Even without tree shaking, esbuild drops an unused module that has no side effect.
      contents: withDeclarationsTagged(code) + (this.isWhole ? "\n;loaded()" : ""),
      // As TypeScript, a type that is passed on is no error.
      loader: NEEDS_COMPILING.test(path) ? "ts" : "js",
      resolveDir: dirname9(path),
      pluginData: source
    };
  }
  /** The project's own files are found as for a process. A package is taken whole, and is read once for all the files. */
  async locate({ path, importer, kind, resolveDir, pluginData }, build2) {
    if (pluginData === AS_NODE) return void 0;
    if (isBuiltin2(path)) return { external: true, sideEffects: false };
    const { graph } = this.plan;
    const source = pluginData;
    const linked2 = source?.targets.get(path) ?? graph.lookup(path)?.id;
    const isRequired = source?.kind === "commonjs" && kind === "import-statement";
    const target = isRequired && !graph.lookup(linked2)?.dialect ? void 0 : linked2;
    if (adaptedBy(path, importer) || replacementFor(path, importer, ".js") || isOurs(target ?? ""))
      return { path: KNOWN + (target ?? path), external: true };
    const how = { kind: isRequired ? "require-call" : kind, resolveDir, pluginData: AS_NODE };
    const found = target ? void 0 : await build2.resolve(path, how);
    const id = target ?? (found?.path && found.path + found.suffix);
    if (!id || found?.external) return { external: true };
    if (!isInstalled(id) || graph.lookup(id)?.dialect)
      return { path: pathOf(id), suffix: id.slice(pathOf(id).length) };
    const whole = await memoized(this.packages, id, async () => {
      const [shaken] = await this.shake([[id]], true);
      return { ...shaken, text: digestOf(shaken.inputs.map(contentDigest).join()) };
    });
    this.standIns.set(KNOWN + whole.text, whole);
    return { path: KNOWN + whole.text, external: true };
  }
};

// src/runner/against/affected/fingerprints.ts
var textAt = (path) => orElse(() => readText(path), "");
var flagsOf2 = ({ execArgv = [], nodeFlags }) => [
  ...leadingFlags(execArgv),
  ...nodeFlags
];
var filesNamedBy = (plan) => flagsOf2(plan).flatMap((flag) => PRELOAD_FLAG.test(flag) ? [] : flag.replace(/^.*?=/, "")).filter((path) => isAbsolute4(path));
function settingsOf(plan, { path }, code) {
  const { define, env, provided, environment = "node", error } = plan;
  const added = Object.entries(env ?? {}).filter(([name, value]) => process.env[name] !== value);
  const locks = environment !== "node" || code.includes("vitest-checks") ? foldersAbove(path).flatMap((folder) => Object.keys(LOCK_FILES).map((name) => join13(folder, name))) : [];
  const texts2 = [...filesNamedBy(plan), ...locks].map(textAt).join("");
  return quoted2([define, added, provided, environment, flagsOf2(plan), texts2, error?.message]);
}
async function fingerprintsOf(subjects, loading, root) {
  const hashOf = (text3) => digestOf(text3.replaceAll(pathToFileURL5(root).href, "").replaceAll(quoted2(root).slice(1, -1), ""));
  const planned = await Promise.all(
    subjects.map(async (one) => ({ ...one, plan: await loading.planFor(one.file) }))
  );
  const results = /* @__PURE__ */ new Map();
  for (const group of groupBy(planned, ({ plan, isWhole }) => `${plan.name} ${isWhole}`).values()) {
    const { plan, isWhole } = group[0];
    const compiled = group.filter((one) => one.plan.hooked);
    await plan.graph.prepare(
      compiled.flatMap((one) => [one.file, ...(one.plan.setupFiles ?? []).map((path) => ({ path }))])
    );
    const entries = group.map(({ file, plan: plan2 }) => [
      ...flagsOf2(plan2).flatMap((flag) => PRELOAD_FLAG.exec(flag)?.[2] ?? []).map(asPath),
      ...plan2.setupFiles ?? [],
      file.path
    ]);
    const bundles = await new Shaker(root, plan, isWhole).shake(entries);
    for (const [i, { file, plan: plan2 }] of group.entries()) {
      const { text: text3, inputs, ...rest } = bundles[i];
      const settings = hashOf(settingsOf(plan2, file, text3));
      results.set(file, {
        ...rest,
        inputs: [...inputs, ...filesNamedBy(plan2)],
        code: hashOf(text3),
        settings
      });
    }
  }
  return subjects.map(({ file }) => results.get(file));
}

// src/runner/against/inspection.ts
var MOST_AT_ONCE = 4;
var BRIEF = { duration: 8, longest: 8, leastBatches: 1 };
var Inspection = class {
  /** Without `base`, it is of the present folder, in the tree at `root`. */
  constructor(listing, runtime, flags, root, base) {
    this.listing = listing;
    this.runtime = runtime;
    this.flags = flags;
    this.root = root;
    this.base = base;
    this.selected = groupBy(listing.selected, ({ file }) => file);
  }
  listing;
  runtime;
  flags;
  root;
  base;
  trials = /* @__PURE__ */ new Map();
  fingerprints = /* @__PURE__ */ new Map();
  selected;
  /** Those that have a selected bench. */
  get files() {
    return [...this.selected.keys()];
  }
  /** All that a file is known to load or read. */
  usedBy(file) {
    const { imported = [], read = [] } = this.trials.get(file) ?? {};
    return [...imported, ...read, ...this.fingerprints.get(file)?.inputs ?? []];
  }
  async fingerprint(files2) {
    const { base, runtime, flags, root } = this;
    const fresh = files2.filter((file) => !this.fingerprints.has(file));
    const subjects = fresh.map((file) => ({
      file: base?.twinOf(file) ?? file,
      isWhole: !!this.selected.get(file)?.some((planned) => methodFor(planned, flags) !== STEADY)
    }));
    const all = await fingerprintsOf(subjects, runtime.hostIn(base?.cwd).loading, root);
    for (const [i, file] of fresh.entries()) this.fingerprints.set(file, all[i]);
  }
  /** Nothing is timed, so the processes run side by side. */
  async tryOut(files2) {
    const waiting = files2.filter((file) => !this.trials.has(file));
    const lanes = Array.from({ length: Math.min(MOST_AT_ONCE, availableParallelism2()) }, async () => {
      for (let file = waiting.shift(); file; file = waiting.shift())
        this.trials.set(file, await this.trialOf(file));
    });
    await Promise.all(lanes);
  }
  async trialOf(file) {
    const { base, runtime, flags } = this;
    const orders = (this.selected.get(file) ?? []).map(({ key, cells, benches }) => {
      const stages = cells.flatMap(
        (_, cell) => benches.map(({ name }) => ({ ...BRIEF, benches: [name], cell }))
      );
      return [key, { cells, stages, vary: flags.vary }];
    });
    const { listed: listed2, failed, imported, read } = await supervise(runtime.hostIn(base?.cwd), {
      kind: "list",
      files: [base?.twinOf(file) ?? file],
      overrides: flags.set,
      muted: true,
      trial: Object.fromEntries(orders)
    });
    return { comparisons: listed2[0]?.comparisons ?? [], error: (failed ?? listed2[0])?.error, imported, read };
  }
};

// src/runner/against/left-out.ts
var isInCi = () => !["", "0", "false"].includes(process.env.CI ?? "");
function leftOutOf({ comparisons, skipped, failures }, removed, grep) {
  const entry = (reason, file, path, name) => matches(path, name, grep) ? [{ file: shownPath(file), name: benchPath(path, name), reason }] : [];
  const hasOnly = comparisons.some(({ benches }) => benches.some(({ only }) => only));
  const isGone = ({ file, path, name }) => !failures.some((failure2) => failure2.file === shownPath(file)) && !skipped.some(
    (one) => one.file.path === file && one.path.every((part, i) => part === [...path, name][i])
  );
  return {
    leftOut: [
      ...removed.filter(isGone).flatMap(({ file, path, name }) => entry("removed", file, path, name)),
      ...skipped.flatMap(
        ({ file, path }) => entry("skipped", file.path, path.slice(0, -1), path.at(-1))
      ),
      ...comparisons.flatMap(
        ({ file, path, benches }) => benches.flatMap(({ name, only }) => hasOnly && !only ? entry("only", file.path, path, name) : [])
      )
    ],
    ...hasOnly && isInCi() && { onlyInCi: true }
  };
}

// src/runner/against/matching.ts
import { existsSync as existsSync14, readFileSync as readFileSync6, writeFileSync as writeFileSync3 } from "node:fs";
import { relative as relative4 } from "node:path";

// src/runner/against/catalogue.ts
var hasBench = (comparison, name) => !!comparison?.benches.some((bench) => bench.name === name);
var withCells = ({ cells }) => cells.map((cell) => JSON.stringify(cell));
var suiteOf = (key) => key.replace(/\d+\]$/, "");
var Catalogue = class {
  /** `head` is all that the working tree declares, selected or not. */
  constructor(files2, head, headFiles) {
    this.files = files2;
    this.head = head;
    this.headFiles = headFiles;
    this.all = files2.flatMap(({ path, comparisons }) => comparisons.map((one) => ({ ...one, file: path })));
  }
  files;
  head;
  headFiles;
  all;
  /** The same suite in the same file or else, if its benches have moved, in the one that they have left. */
  counterpartOf(planned) {
    const { file, key, benches } = planned;
    const namesakes = this.all.filter((one) => suiteOf(one.key) === suiteOf(key)).sort((a, b) => Number(b.key === key) - Number(a.key === key));
    const shares = (one, test2 = () => true) => benches.some(({ name }) => hasBench(one, name) && test2(name));
    return namesakes.find((one) => one.file === file.path && shares(one)) ?? namesakes.find((one) => shares(one, (name) => !this.isInHead(one, name))) ?? this.renamed(planned);
  }
  /** A suite's name may come from the code, or from a helper. The same file then has the same benches in the same place. */
  renamed({ file, key, benches }) {
    if (!this.files.some(({ path, isAlike }) => path === file.path && isAlike)) return void 0;
    const [now, before] = [
      this.head.filter((one) => one.file === file),
      this.all.filter((one) => one.file === file.path)
    ];
    const twin = now.length === before.length ? before[now.findIndex((one) => one.key === key)] : void 0;
    return twin && benches.every(({ name }) => hasBench(twin, name) && !this.isInHead(twin, name)) ? twin : void 0;
  }
  /** A file that might have had the bench, and does not load. */
  brokenFileFor({ file }) {
    const own2 = this.files.find(({ path }) => path === file.path);
    return (own2 ? [own2] : this.files.filter(({ path }) => !this.headFiles.has(path))).find(
      ({ isBroken }) => isBroken
    );
  }
  has(planned, name, cell) {
    const counterpart = this.counterpartOf(planned);
    if (!counterpart || !hasBench(counterpart, name)) return !!this.brokenFileFor(planned);
    const [now, before] = [withCells(planned), withCells(counterpart)];
    return before.includes(now[cell]) || [...now, ...before].includes("null");
  }
  /** Those that the working tree has neither in the same file nor in one that they have moved to. */
  removed() {
    const kept = new Set(
      this.head.flatMap((planned) => {
        const from = this.counterpartOf(planned);
        return from ? planned.benches.map(({ name }) => benchPath([from.file, from.key], name)) : [];
      })
    );
    return this.all.flatMap(
      (one) => one.benches.filter(({ name }) => !this.isInHead(one, name) && !kept.has(benchPath([one.file, one.key], name))).map(({ name }) => ({ file: one.file, path: one.path, name }))
    );
  }
  isInHead({ file, key }, name) {
    return this.head.some(
      (planned) => planned.file.path === file && suiteOf(planned.key) === suiteOf(key) && hasBench(planned, name)
    );
  }
};

// src/runner/against/matching.ts
var Matching = class {
  constructor(base, listing) {
    this.base = base;
    this.listing = listing;
  }
  base;
  listing;
  /** What the base's own files load. */
  imported = [];
  /** By the working tree's path. */
  own = /* @__PURE__ */ new Map();
  originals = /* @__PURE__ */ new Map();
  added = /* @__PURE__ */ new Set();
  restored = /* @__PURE__ */ new Map();
  moved = /* @__PURE__ */ new Map();
  /** Gives the base the files that it lacks. This comes first, as a project's vitest looks for its files once. */
  addNew() {
    for (const { file } of this.listing.selected)
      if (!existsSync14(this.base.twinOf(file).path)) this.added.add(file);
    for (const file of this.added) this.base.adopt(file);
  }
  /** Lists the base's own files where they differ, and then puts the working tree's in their place. */
  async adopt(host, former, overrides) {
    const { base, listing } = this;
    const selected = [...new Set(listing.selected.map(({ file }) => file))];
    const changed2 = listing.files.filter(
      (file) => existsSync14(base.twinOf(file).path) && differs(relative4(base.headRoot, file.path), base.headRoot, base.root)
    );
    const twins = [...changed2.map(base.twinOf), ...former];
    const { comparisons, broken, imported } = await listFiles(host, twins, overrides, true);
    this.imported = imported;
    for (const twin of twins) {
      const path = base.inHead(twin.path);
      this.own.set(path, {
        path,
        comparisons: comparisons.filter(({ file }) => file === twin),
        isBroken: broken.has(twin)
      });
    }
    for (const file of selected.filter((one) => changed2.includes(one))) {
      this.originals.set(file.path, readFileSync6(base.twinOf(file).path));
      base.adopt(file);
    }
  }
  /** Given how the working tree's files have done in each tree, goes back to the base's own where those do better. */
  settle(head, inBase) {
    const { listing, own: own2, base } = this;
    const alike = [...inBase.trials].filter(([file]) => !own2.has(file.path) && !this.added.has(file)).map(([{ path }, { comparisons, error }]) => ({ path, comparisons, isBroken: !!error, isAlike: true }));
    const tried = listing.selected.filter(({ file }) => inBase.trials.has(file));
    const catalogue = new Catalogue(
      [...own2.values(), ...alike],
      listing.comparisons,
      new Set(listing.files.map(({ path }) => path))
    );
    const troubleOf = ({ file, key }, name) => {
      const [now, before] = [head, inBase].map(
        ({ trials }) => trials.get(file)?.comparisons.find((one) => one.key === key)?.errors
      );
      if (before) return new Map(now).has(name) ? void 0 : new Map(before).get(name);
      return inBase.trials.get(file)?.error ?? { message: `it does not declare "${name}" there` };
    };
    const troubled = tried.flatMap((planned) => {
      const counterpart = catalogue.counterpartOf(planned);
      const shared = planned.benches.filter(
        ({ name }) => counterpart?.benches.some((bench) => bench.name === name)
      );
      const trouble = shared.map(({ name }) => troubleOf(planned, name)).find(Boolean);
      return counterpart && trouble && own2.has(counterpart.file) ? { planned, counterpart, trouble } : [];
    });
    for (const { counterpart, trouble } of troubled) {
      const original = this.originals.get(counterpart.file);
      if (!original || this.restored.has(counterpart.file)) continue;
      writeFileSync3(base.twinOf({ path: counterpart.file }).path, original);
      this.restored.set(counterpart.file, trouble.message);
    }
    for (const planned of tried) {
      const cause = troubled.find((one) => one.planned === planned)?.trouble.message ?? this.restored.get(planned.file.path);
      const {
        file = planned.file.path,
        key = planned.key,
        path = []
      } = catalogue.counterpartOf(planned) ?? {};
      const shown = shownPath(planned.file.path);
      const caveat = cause ? `The base ran its own ${shownPath(file)}, so the two sides may do different work. It can't run the working tree's ${shown}: ${cause.split("\n")[0]?.replaceAll(base.root, ".")}` : !own2.has(file) && key !== planned.key && `In the base, ${shown} calls a suite "${path.join(":")}" and not "${planned.path.join(":")}". The two were compared.`;
      if (caveat) this.moved.set(planned, { file: base.twinOf({ path: file }), key, caveat });
    }
    return catalogue;
  }
  /** Whether a file has changed since the base's host may have compiled it. */
  get hasReplaced() {
    return this.originals.size > 0;
  }
  get hasRestored() {
    return this.restored.size > 0;
  }
  benchFor(planned) {
    return this.moved.get(planned) ?? { file: this.base.twinOf(planned.file), key: planned.key };
  }
};

// src/runner/against/sharing.ts
function leakIn(loaded, base, roots) {
  const outside = loaded.filter((path) => within(base.root, path) === void 0 && !isOurs(path));
  const [leak] = outside.flatMap((path) => roots.flatMap((root) => ownPath(root, path) ?? []));
  if (!leak) return void 0;
  return {
    verdict: "failed",
    note: `The base loaded the working tree's ${leak}, so both sides ran the same file. Import it by a relative path, or add ${prepareFlags(process.cwd()).install}.`
  };
}
var NOTHING_OWN = {
  verdict: "unsure",
  note: "The benchmark imports nothing from its tree, so both sides ran the same files. Import the code under test."
};
function usesNothingOwn(file, used, { root, headRoot }) {
  const others = used.filter((path) => path !== file.path && !isOurs(path) && !isPnpFile(path));
  return others.every((path) => ownPath(headRoot, path) === void 0) && !others.some((path) => differs(within(headRoot, path) ?? "-", headRoot, root));
}

// src/runner/against/trees.ts
import { relative as relative7 } from "node:path";

// src/runner/against/preparation.ts
import { statSync as statSync6 } from "node:fs";
import { dirname as dirname15, join as join18, relative as relative6 } from "node:path";

// src/runner/against/builds.ts
import { statSync as statSync5 } from "node:fs";
import { dirname as dirname11, join as join14, sep as sep5 } from "node:path";

// src/runner/against/command.ts
import { once } from "node:events";

// src/runner/against/git.ts
import { spawnSync as spawnSync3 } from "node:child_process";
import { realpathSync as realpathSync4 } from "node:fs";
import { dirname as dirname10, resolve as resolve13 } from "node:path";
var PLACE_VARIABLES = ["GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_PREFIX"];
function envOutsideGit() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !PLACE_VARIABLES.includes(name)));
}
function git(cwd, args, env = {}, options) {
  const { status, stdout, stderr, error } = spawnSync3("git", args, {
    ...options,
    cwd,
    encoding: "utf8",
    env: { ...envOutsideGit(), GIT_OPTIONAL_LOCKS: "0", LC_ALL: "C", ...env },
    maxBuffer: 1e9
  });
  const reason = error ? "git is not installed" : `git says: ${stderr.replace(/\s+/g, " ").trim()}`;
  return { output: status === 0 ? (stdout ?? "").replace(/\r?\n$/, "") : void 0, reason };
}
var Repository = class _Repository {
  constructor(root, env = {}) {
    this.root = root;
    this.env = env;
  }
  root;
  env;
  /** The one that holds the working folder, or why there is none. */
  static find() {
    const { GIT_DIR, GIT_WORK_TREE } = process.env;
    const named2 = GIT_DIR && { GIT_DIR: resolve13(GIT_DIR), GIT_WORK_TREE: resolve13(GIT_WORK_TREE ?? ".") };
    const places = !named2 ? [{}] : GIT_WORK_TREE ? [named2, {}] : [{}, named2];
    const reasons = [];
    for (const env of places) {
      const { output, reason } = git(".", ["rev-parse", "--show-toplevel"], env);
      if (output) return new _Repository(realpathSync4.native(output), env);
      reasons.push(
        /not a git repository \(or any/.test(reason) ? "this folder is not in a git repository" : reason
      );
    }
    return reasons[0];
  }
  /** The output, or nothing if git refuses. */
  read(...args) {
    return git(this.root, args, this.env).output;
  }
  commitOf(ref) {
    return this.read("rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);
  }
  /** For a command whose output is split by NUL. */
  list(...args) {
    return this.read(...args)?.split("\0").filter(Boolean) ?? [];
  }
  /** Asked from the file's own folder, which may be in a submodule. */
  ignores(path) {
    return git(dirname10(path), ["check-ignore", "--quiet", "--", path], this.env).output !== void 0;
  }
  /** Throws git's reason if it refuses. */
  run(args, env, options) {
    const { output, reason } = git(this.root, args, { ...this.env, ...env }, options);
    if (output === void 0) throw new Error(reason);
  }
};

// src/runner/against/command.ts
var MANAGER_SETTINGS = {
  npm_config_verify_deps_before_run: "false",
  pnpm_config_verify_deps_before_run: "false",
  YARN_ENABLE_IMMUTABLE_INSTALLS: "false"
};
async function runCommand(command, cwd, print) {
  const { child, stop } = startGroup(command, [], {
    shell: true,
    cwd,
    // Under a git hook or Yarn, the command must not reach the user's repository or packages by accident.
    env: { ...envOutsideGit(), NODE_OPTIONS: optionsWithoutPnp(), ...MANAGER_SETTINGS },
    stdio: ["ignore", "pipe", "pipe"]
  });
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", print);
  child.on("exit", stop);
  const [code, signal] = await once(child, "close");
  return code === 0 ? void 0 : signal ?? `exit code ${code}`;
}
async function runQuietly(command, cwd, print) {
  const output = [];
  const failure2 = await runCommand(command, cwd, (text3) => output.push(Buffer.from(text3)));
  if (failure2) print(Buffer.concat(output));
  return failure2 && `"${command}" failed with ${failure2}`;
}

// src/runner/against/builds.ts
var NO_SOURCE = /\.(mdx?|markdown|rst|txt|png|jpe?g|gif|svg)$|^[^.]*$/i;
var isCode = (own2) => SCRIPT.test(own2) || /\.(wasm|node)$/.test(own2);
function buildersOf(root, own2) {
  return foldersUp(dirname11(own2)).filter((folder) => Object(manifestIn(join14(root, folder)).scripts).build);
}
function mayBeCommittedBuilds(used, changed2, benchFiles) {
  const seen = /* @__PURE__ */ new Set([...used, ...benchFiles]);
  const isHidden = (own2) => own2.split(sep5).some((name) => name.startsWith("."));
  const unseen = changed2.filter((own2) => !seen.has(own2) && !NO_SOURCE.test(own2) && !isHidden(own2));
  return unseen.length > 0 ? used.filter((own2) => isCode(own2) && !NEEDS_COMPILING.test(own2)) : [];
}
function stampOf(path) {
  const stats = statSync5(path, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.ctimeNs}`;
}
async function build(tree, files2, label, print) {
  const failures = /* @__PURE__ */ new Map();
  const missing = files2.filter((own2) => !tree.has(own2));
  for (const own2 of files2) {
    let failure2;
    for (const [i, folder] of buildersOf(tree.root, own2).entries()) {
      if (tree.has(own2) && (i > 0 || missing.includes(own2))) break;
      if (!failures.has(folder)) {
        const command = `${managerOf(...foldersUp(folder).map((above) => join14(tree.root, above)), join14(tree.headRoot, folder))} run build`;
        print(`Running "${command}" in ${label}, as it may make ${own2}
`);
        failures.set(folder, await runQuietly(command, join14(tree.root, folder), print));
      }
      failure2 = failures.get(folder);
    }
    if (failure2)
      throw new Stop(
        `${label} can't be built, so ${own2} may be stale: ${failure2}, and its output is above. Check that its package manager is installed, or give a command that works in a fresh checkout with --prepare. If the benches need no build, that is --prepare "node -v".`,
        1
      );
  }
}

// src/runner/against/install.ts
import { existsSync as existsSync15, realpathSync as realpathSync5 } from "node:fs";
import { dirname as dirname12, join as join15, resolve as resolve14 } from "node:path";
var COMMANDS = {
  npm: "npm install --no-audit --no-fund",
  pnpm: "pnpm install --no-frozen-lockfile"
};
var holds = (folder, own2) => within(folder, own2) !== void 0;
function copiedInto(folder, packages, root) {
  return dependenciesOf(join15(root, folder)).flatMap(([name, spec]) => {
    const path = /^(?:file:|(?=\.\.?\/))(.*)/.exec(String(spec))?.[1];
    if (path === void 0 && !String(spec).startsWith("workspace:")) return [];
    const installed = foldersUp(folder).map((above) => join15(root, above, "node_modules", name)).find(existsSync15);
    if (installed ? ownPath(root, realpathSync5.native(installed)) !== void 0 : path === void 0)
      return [];
    return (path === void 0 ? packages.find((other) => manifestIn(join15(root, other)).name === name) : ownPath(root, resolve14(root, folder, path))) ?? [];
  });
}
function installsFor(base, packages, changed2, used) {
  const { root, headRoot } = base;
  const installs = /* @__PURE__ */ new Map();
  const needed = new Set(used.flatMap((own2) => foldersUp(dirname12(own2))));
  for (const folder of packages.filter((one) => needed.has(one))) {
    const [now, before] = [headRoot, root].map((tree) => JSON.stringify(dependenciesOf(join15(tree, folder))));
    const manifest = join15(folder, "package.json");
    const locks = Object.keys(LOCK_FILES).map((name) => join15(folder, name));
    const sources = [join15(folder, "patches"), ...copiedInto(folder, packages, headRoot)];
    const cause = locks.find((own2) => base.has(own2) && changed2.includes(own2)) ?? (base.has(manifest) && now !== before ? manifest : changed2.find((own2) => sources.some((source) => holds(source, own2))));
    const home = installRootOf(base, folder);
    if (cause && !installs.has(home) && !hasPackages(join15(root, home))) installs.set(home, cause);
  }
  return installs;
}
var installRootOf = ({ root, headRoot }, folder) => foldersUp(folder).find((one) => [root, headRoot].some((tree) => isInstallRoot(join15(tree, one)))) ?? ".";
var installRootHolding = (tree, own2) => installRootOf(tree, dirname12(`${own2.split("node_modules")[0]}node_modules`));
async function install(tree, folder, print) {
  const [here, there] = [join15(tree.root, folder), join15(tree.headRoot, folder)];
  if (!tree.has(join15(folder, "package.json"))) return "it has no package.json";
  if (existsSync15(join15(there, ".npmrc")) && !existsSync15(join15(here, ".npmrc")))
    tree.adopt({ path: join15(there, ".npmrc") });
  const manager = managerOf(here, there);
  return runQuietly(COMMANDS[manager] ?? `${manager} install`, here, print);
}

// src/runner/against/recipe.ts
import { mkdirSync as mkdirSync4, rmSync as rmSync2 } from "node:fs";
import { dirname as dirname14, join as join17 } from "node:path";

// src/runner/against/borrow.ts
import {
  constants as constants2,
  copyFileSync,
  existsSync as existsSync16,
  linkSync,
  mkdirSync as mkdirSync3,
  readdirSync as readdirSync4,
  readlinkSync as readlinkSync2,
  realpathSync as realpathSync6,
  symlinkSync
} from "node:fs";
import { dirname as dirname13, join as join16, relative as relative5, resolve as resolve15 } from "node:path";
var HIDDEN_PACKAGES = /^\.(bin|pnpm|store|bun|deno|prisma|modules\.yaml|package-lock\.json|yarn-(state\.yml|integrity))$/;
var isLent = (name) => !name.startsWith(".") || HIDDEN_PACKAGES.test(name);
var Loan = class {
  /** A command in the tree may write to what it is lent, so then `isWritable` must be set. */
  constructor(lender, tree, isWritable) {
    this.lender = lender;
    this.tree = tree;
    this.isWritable = isWritable;
  }
  lender;
  tree;
  isWritable;
  /** `folder` is a package's, from the root. What the tree has already stays. */
  give(folder) {
    const [from, to] = [join16(this.lender, folder), join16(this.tree.root, folder)];
    if (existsSync16(to)) lendManifest(from, to);
    if (existsSync16(join16(from, "node_modules")))
      this.mirror(join16(from, "node_modules"), join16(to, "node_modules"), isLent);
  }
  /** Puts the nearest packages from `folder` up above the tree, where they are found only if it has none of the name. */
  giveFallback(folder) {
    const [from, to] = [join16(folder, "node_modules"), join16(dirname13(this.tree.root), "node_modules")];
    if (!existsSync16(from)) {
      if (dirname13(folder) !== folder) this.giveFallback(dirname13(folder));
      return;
    }
    mkdirSync3(to, { recursive: true });
    for (const name of readdirSync4(from))
      if (isLent(name)) orElse(() => symlinkSync(join16(from, name), join16(to, name), "junction"), void 0);
  }
  mirror(from, to, isWanted = (_name) => true) {
    const present = new Set(mkdirSync3(to, { recursive: true }) ? [] : readdirSync4(to));
    for (const entry of readdirSync4(from, { withFileTypes: true })) {
      if (present.has(entry.name) || !isWanted(entry.name) || entry.name.endsWith(".tsbuildinfo")) continue;
      const [source, target] = [join16(from, entry.name), join16(to, entry.name)];
      if (entry.isDirectory()) this.mirror(source, target);
      else if (entry.isSymbolicLink()) symlinkSync(this.turned(source), target, "junction");
      else if (entry.isFile() && (this.isWritable || orElse(() => void linkSync(source, target), true)))
        copyFileSync(source, target, constants2.COPYFILE_FICLONE);
    }
  }
  /** A link into the lender leads to the same place in the tree. A workspace that has moved is found by its name. */
  turned(link) {
    const { lender, tree } = this;
    const target = resolve15(realpathSync6.native(dirname13(link)), readlinkSync2(link));
    const inside = within(lender, target);
    if (inside === void 0) return target;
    const name = ownPath(lender, target) !== void 0 && !tree.has(inside) && manifestIn(target).name;
    const moved = !!name && packagesIn(tree.root).find((folder) => manifestIn(join16(tree.root, folder)).name === name);
    return relative5(dirname13(link), join16(lender, moved || inside)) || ".";
  }
};

// src/runner/against/recipe.ts
async function make(tree, recipe, lender, builds, label) {
  const { command, installs, packages, watched, print } = recipe;
  const stamps = watched.map((own2) => stampOf(join17(tree.root, own2)));
  const loan = new Loan(lender, tree, !!command || builds.length + installs.size > 0);
  const packagesUnder = (home) => packages.filter((folder) => installRootOf(tree, folder) === home);
  for (const folder of packages) if (!installs.has(installRootOf(tree, folder))) loan.give(folder);
  loan.giveFallback(installs.has(".") ? lender : dirname14(lender));
  const borrowed = /* @__PURE__ */ new Map();
  for (const [home, cause] of installs) {
    print(`Installing packages in ${label}, as ${cause} has changed
`);
    const failure3 = await install(tree, home, print);
    if (!failure3) continue;
    borrowed.set(home, failure3);
    for (const folder of packagesUnder(home))
      rmSync2(join17(tree.root, folder, "node_modules"), { recursive: true, force: true });
  }
  mkdirSync4(tree.cwd, { recursive: true });
  const failure2 = command && await runCommand(command, tree.cwd, print);
  if (failure2)
    throw new Stop(
      `--prepare "${command}" failed with ${failure2} in ${label}; its output is above. It runs in a fresh checkout, so it must install and build all that it needs.`,
      1
    );
  for (const home of borrowed.keys())
    if (hasPackages(join17(tree.root, home))) borrowed.delete(home);
    else for (const folder of packagesUnder(home)) loan.give(folder);
  await build(tree, builds, label, print);
  const written = watched.filter((own2, i) => stampOf(join17(tree.root, own2)) !== stamps[i]);
  return {
    written,
    installed: [...installs.keys()].filter((home) => !borrowed.has(home)),
    borrowed
  };
}

// src/runner/against/preparation.ts
var isFile = (path) => orElse(() => statSync6(path).isFile(), false);
var Preparation = class {
  constructor(versions, needs, command, print) {
    this.versions = versions;
    this.needs = needs;
    this.command = command;
    const { root, folder } = versions;
    const fromRoot = (paths) => [
      ...new Set(paths.flatMap((path) => within(root, path) || []))
    ];
    const benchFiles = fromRoot(needs.benchFiles);
    this.base = versions.writeBase();
    this.warnings = [...versions.warnings];
    this.advice = prepareFlags(process.cwd());
    this.baseLender = folder && hasPackages(folder) ? folder : root;
    this.used = fromRoot(
      needs.used.filter((path) => !isOurs(path) && !isPnpFile(path) && !needs.benchFiles.includes(path))
    );
    this.own = this.used.filter((own2) => ownPath(root, join18(root, own2)) && isFile(join18(root, own2)));
    this.ignored = this.own.filter((own2) => versions.ignores(own2));
    const packages = [...new Set([root, this.base.root].flatMap(packagesIn))];
    const changed2 = versions.changedFiles(this.base);
    const installs = this.baseLender === root ? installsFor(this.base, packages, changed2, [...this.used, ...benchFiles]) : /* @__PURE__ */ new Map();
    this.recipe = { packages, installs, command, watched: this.own, print };
    const suspects = /* @__PURE__ */ new Set([...this.ignored, ...mayBeCommittedBuilds(this.own, changed2, benchFiles)]);
    this.builds = command ? [] : [...suspects].filter((own2) => buildersOf(root, own2).length > 0);
  }
  versions;
  needs;
  command;
  base;
  warnings;
  advice;
  recipe;
  /** These four are from the root. */
  used;
  own;
  ignored;
  builds;
  /** A folder that is the base may have its own. */
  baseLender;
  /** Returns the copy of the working tree, if that must be timed in its place. */
  async run() {
    const { base, versions, builds, command, needs } = this;
    const kept = versions.folder ? builds.filter(base.has) : [];
    const made = await make(
      base,
      this.recipe,
      this.baseLender,
      builds.filter((own2) => !kept.includes(own2)),
      "the base"
    );
    this.recordGaps(made);
    const products = [...made.written, ...this.ignored.filter(isCode)];
    const unsettled = builds.filter((own2) => products.includes(own2) || kept.includes(own2));
    const mayBeStale = unsettled.length + made.installed.length > 0 || command && (products.length > 0 || needs.fails);
    return mayBeStale ? this.freshCopy(unsettled) : void 0;
  }
  async freshCopy(builds) {
    const { versions, ignored, needs } = this;
    const copy2 = versions.copyWorkingTree();
    const { written, installed } = await make(
      copy2,
      this.recipe,
      versions.root,
      builds,
      "a copy of the working tree"
    );
    for (const own2 of ignored) if (!copy2.has(own2)) copy2.adopt({ path: join18(versions.root, own2) });
    const isFresh = (own2) => !this.own.includes(own2) && installed.includes(installRootHolding(copy2, own2));
    const stale = [...written, ...this.used.filter(isFresh)].find(
      (own2) => differs(own2, versions.root, copy2.root)
    );
    if (stale)
      this.warnings.push(
        `${stale} is not what a fresh install and build make, so a fresh copy of the working tree was timed.`
      );
    return stale || needs.fails ? copy2 : void 0;
  }
  recordGaps({ borrowed }) {
    const {
      base,
      advice,
      warnings,
      versions: { root }
    } = this;
    for (const [home, failure2] of borrowed) {
      const note2 = `${this.recipe.installs.get(home)} differs, and the base could not get its own packages: ${failure2}. To install them another way, add ${advice.install}.`;
      warnings.push(note2);
      const covers = (path) => isInstalled(path) && !isOurs(path) && installRootHolding(base, within(root, path) ?? "") === home;
      base.gaps.push({ covers, note: note2 });
    }
    const missing = this.ignored.filter((own2) => !base.has(own2));
    const isUnbuilt = (own2) => !(this.command || this.builds.includes(own2)) || !base.has(dirname15(own2));
    for (const own2 of missing.filter(isCode).filter(isUnbuilt))
      base.lacks(
        join18(root, own2),
        `The base has no ${own2}, which git ignores. Build it there, as with ${advice.build}.`
      );
    const lent = missing.filter((own2) => !isCode(own2));
    for (const own2 of lent) base.adopt({ path: join18(root, own2) });
    if (lent[0])
      warnings.push(
        `Both sides read the working tree's ${relative6(".", join18(root, lent[0]))}, which git ignores. If the project makes that file, have --prepare do so.`
      );
  }
};

// src/runner/against/trees.ts
async function prepareTrees(versions, found, command, { list, inspect, progress }) {
  const head = await inspect(found, versions.root);
  progress.begin(`Preparing ${versions.label}`);
  const needs = {
    benchFiles: found.comparisons.map(({ file }) => file.path),
    used: [...found.imported, ...head.files.flatMap((file) => head.usedBy(file))],
    fails: found.failures.length > 0
  };
  const preparation = new Preparation(versions, needs, command, progress.print);
  const { base, warnings } = preparation;
  const copy2 = await preparation.run();
  if (!copy2) return { base, warnings, inWorkingTree: String, head };
  const [here, files2] = [process.cwd(), found.files.map(copy2.twinOf)];
  for (const file of found.files) if (!copy2.has(relative7(versions.root, file.path))) copy2.adopt(file);
  process.chdir(copy2.cwd);
  atExit(() => process.chdir(here));
  base.headRoot = copy2.root;
  return { base, warnings, inWorkingTree: copy2.inHead, head: await inspect(await list(files2), copy2.root) };
}

// src/runner/against/versions.ts
import { cpSync, existsSync as existsSync19, lstatSync, realpathSync as realpathSync8, statSync as statSync8 } from "node:fs";
import { basename as basename5, dirname as dirname17, join as join21, normalize as normalize2, relative as relative9 } from "node:path";
import { globSync as globSync4 } from "tinyglobby";

// src/runner/against/checkout.ts
import { createHash as createHash3 } from "node:crypto";
import {
  closeSync,
  copyFileSync as copyFileSync2,
  existsSync as existsSync17,
  openSync,
  readFileSync as readFileSync7,
  statSync as statSync7,
  writeFileSync as writeFileSync4
} from "node:fs";
import { join as join19, resolve as resolve16 } from "node:path";
var OFF = ["core.splitIndex", "index.sparse", "core.fsmonitor"];
var [LFS_POINTER, LARGEST_POINTER] = [/^version \S+\n(?:.*\n)*?oid sha256:(\w+)\n/, 1024];
function cloneInto(repository, commit, folder, withFiles) {
  const clone = new Repository(folder);
  const [format, objects = "", shallow = ""] = (repository.read("rev-parse", "--show-object-format", "--git-path", "objects", "--git-path", "shallow") ?? "").split("\n");
  const [store, origin] = [join19(folder, ".git"), repository.read("config", "remote.origin.url")];
  clone.run(["init", "--quiet", "--template="], {
    GIT_DEFAULT_HASH: format === "sha256" ? format : "sha1",
    GIT_DEFAULT_REF_FORMAT: "files"
  });
  writeFileSync4(join19(store, "objects/info/alternates"), `${resolve16(repository.root, objects)}
`);
  if (existsSync17(resolve16(repository.root, shallow)))
    copyFileSync2(resolve16(repository.root, shallow), join19(store, "shallow"));
  const unhooked = ["-c", `core.hooksPath=${join19(store, "none")}`];
  const refs = repository.read(
    "for-each-ref",
    "--format=%(objectname) %(refname)",
    "refs/heads",
    "refs/tags",
    "refs/remotes"
  );
  clone.run([...unhooked, "update-ref", "--no-deref", "HEAD", commit]);
  if (refs) writeFileSync4(join19(store, "packed-refs"), `${refs}
`);
  if (origin) clone.run(["config", "remote.origin.url", origin]);
  const settings = [...unhooked, ...OFF.flatMap((name) => ["-c", `${name}=false`]), `--work-tree=${folder}`];
  const command = ["read-tree", "--reset", ...withFiles ? ["-u"] : [], "--no-recurse-submodules", commit];
  repository.run([...settings, ...command], { GIT_INDEX_FILE: join19(store, "index") });
  return clone;
}
var pointerIn = (path) => orElse(
  () => statSync7(path).size < LARGEST_POINTER ? LFS_POINTER.exec(readFileSync7(path, "utf8"))?.[1] : void 0,
  void 0
);
function fillPointer(repository, own2, folder) {
  const [path, present] = [join19(folder, own2), join19(repository.root, own2)];
  const wanted = pointerIn(path);
  if (!wanted || pointerIn(present)) return [];
  if (orElse(() => createHash3("sha256").update(readFileSync7(present)).digest("hex"), "") === wanted) {
    copyFileSync2(present, path);
    return [];
  }
  const input = readFileSync7(path);
  const output = openSync(path, "w");
  try {
    repository.run(
      ["lfs", "smudge", "--", own2],
      { GIT_LFS_SKIP_SMUDGE: "0" },
      { input, stdio: ["pipe", output, "pipe"] }
    );
    if (pointerIn(path)) throw new Error("it is left out of fetches");
    return [];
  } catch (error) {
    const fix = `Run "git lfs fetch origin" with the base's commit.`;
    return [[present, `Git LFS could not supply the base's ${own2} (${error.message}). ${fix}`]];
  } finally {
    closeSync(output);
  }
}
function checkOut(repository, commit, folder, prefix = "") {
  const clone = cloneInto(repository, commit, folder, true);
  const large = clone.list("ls-files", "-z", ":(attr:filter=lfs)").flatMap((own2) => fillPointer(repository, own2, folder));
  const submodules = clone.list("ls-files", "--stage", "-z").flatMap((entry) => {
    const [, pinned, own2 = ""] = /^160000 (\w+) 0\t(.*)$/s.exec(entry) ?? [];
    if (!pinned) return [];
    const submodule = new Repository(join19(repository.root, own2));
    if (existsSync17(join19(submodule.root, ".git")) && submodule.commitOf(pinned))
      return checkOut(submodule, pinned, join19(folder, own2), `${prefix}${own2}/`);
    const fix = 'Run "git submodule update --init --recursive", and fetch its whole history.';
    return [[submodule.root, `This clone lacks the base's commit of the submodule ${prefix}${own2}. ${fix}`]];
  });
  return [...large, ...submodules];
}

// src/runner/against/revision.ts
var MERGE_BASE = /^(.+)\.\.\.(.*)$/;
var DEEPEN = 'Run "git fetch --unshallow" and fetch the branch, or set fetch-depth: 0 in actions/checkout.';
var isShallow = (repository) => repository.read("rev-parse", "--is-shallow-repository") === "true";
function revisionOf(repository, against) {
  const tip = repository.commitOf(against);
  if (!tip) return mergeBaseOf(repository, against);
  const ahead = Number(repository.read("rev-list", "--count", `HEAD..${tip}`));
  const warning = `${against} has ${counted(ahead, "commit")} that the head lacks, whose effect shows here too. To compare with where the two parted, use --against ${against}...`;
  return {
    commit: tip,
    label: tip.startsWith(against) ? tip.slice(0, 7) : `${against} (${tip.slice(0, 7)})`,
    warnings: ahead > 0 ? [warning] : []
  };
}
function mergeBaseOf(repository, against) {
  const [, left, right] = MERGE_BASE.exec(against) ?? [];
  const [a, b] = left ? [left, right || "HEAD"].map((ref) => repository.commitOf(ref)) : [];
  if (!a || !b) return void 0;
  const commit = repository.read("merge-base", a, b);
  if (commit) return { commit, label: `the merge base with ${left} (${commit.slice(0, 7)})`, warnings: [] };
  const why = isShallow(repository) ? `this shallow clone lacks it. ${DEEPEN}` : `the two share no history. Use --against ${left}.`;
  throw new Stop(`--against ${against}: there is no merge base, as ${why}`);
}
function noSuchBase(repository, against) {
  const seen = `--against ${against}: there is no such folder`;
  if (typeof repository === "string")
    return new Stop(
      `${seen}, and ${repository}
Run it in a repository that git can read, or name a folder that holds the other version.`
    );
  if (repository.commitOf(`origin/${MERGE_BASE.exec(against)?.[1] ?? against}`))
    return new Stop(`${seen} or revision. Did you mean origin/${against}?`);
  if (isShallow(repository))
    return new Stop(`${seen}, and this shallow clone lacks that revision. ${DEEPEN}`);
  return new Stop(`${seen} or revision. Check the name with "git log", or run "git fetch" first.`);
}

// src/runner/against/tree.ts
import { copyFileSync as copyFileSync3, existsSync as existsSync18, mkdirSync as mkdirSync5, realpathSync as realpathSync7, rmSync as rmSync3 } from "node:fs";
import { dirname as dirname16, isAbsolute as isAbsolute5, join as join20, relative as relative8, resolve as resolve17 } from "node:path";
var Tree = class {
  /** `headRoot` is the folder that `root` matches. */
  constructor(headRoot) {
    this.headRoot = headRoot;
    mkdirSync5(this.root);
  }
  headRoot;
  root = join20(temporaryFolder().path, "tree");
  gaps = [];
  /** The match for the folder that the runner works in. */
  get cwd() {
    return join20(this.root, relative8(this.headRoot, realpathSync7.native(".")));
  }
  has = (own2) => existsSync18(join20(this.root, own2));
  lacks(path, note2) {
    this.gaps.push({ covers: (used) => within(path, used) !== void 0, note: note2 });
  }
  /** The place here of a benchmark file of the working tree. */
  twinOf = ({ path, code }) => {
    const own2 = ownPath(this.headRoot, path);
    if (own2 === void 0)
      throw new Stop(
        `${shownPath(path)} is outside the tree that --against compares. Move it into ${this.headRoot}.`
      );
    return { path: resolve17(this.root, own2), code };
  };
  /** The working tree's match for a file here. Any other path stays as it is. */
  inHead = (path) => {
    const inside = isAbsolute5(path) ? within(this.root, path) : void 0;
    return inside === void 0 ? path : join20(this.headRoot, inside);
  };
  /** Puts a file of the working tree in its place here. */
  adopt(file) {
    const twin = this.twinOf(file).path;
    mkdirSync5(dirname16(twin), { recursive: true });
    if (ownPath(this.root, realpathSync7.native(dirname16(twin))) === void 0)
      throw new Stop(
        `in the base, the folder of ${relative8(this.root, twin)} is a link out of the tree. Move the file.`
      );
    rmSync3(twin, { force: true });
    if (file.code === void 0) copyFileSync3(file.path, twin);
  }
};

// src/runner/against/versions.ts
var NOT_COPIED = ["node_modules", ".git"];
function copy(from, to) {
  const filter = (path) => path === from || !NOT_COPIED.includes(basename5(path));
  cpSync(from, to, { recursive: true, verbatimSymlinks: true, filter });
}
var Versions = class {
  /** Of the working tree. */
  root;
  label;
  warnings;
  /** The one or the other is the base. */
  folder;
  commit;
  repository;
  known;
  constructor(against) {
    const found = Repository.find();
    const repository = typeof found === "string" ? void 0 : found;
    const revision = repository && revisionOf(repository, against);
    this.repository = repository;
    this.commit = revision?.commit;
    this.label = revision?.label ?? against;
    this.warnings = revision?.warnings ?? [];
    if (revision) {
      this.root = repository.root;
      return;
    }
    if (!existsSync19(against) || !statSync8(against).isDirectory()) throw noSuchBase(found, against);
    const here = realpathSync8.native(".");
    this.folder = realpathSync8.native(against);
    if (this.folder === here)
      throw new Stop(
        `--against ${against} is this very folder. Name a revision, such as HEAD, or another folder.`
      );
    const isWholeClone = repository && existsSync19(join21(this.folder, relative9(repository.root, here)));
    this.root = isWholeClone ? repository.root : here;
  }
  writeBase() {
    const { repository, commit, folder = "" } = this;
    return this.written(this.label, (tree) => {
      if (!repository || !commit) return copy(folder, tree.root);
      for (const [path, note2] of checkOut(repository, commit, tree.root)) tree.lacks(path, note2);
    });
  }
  /** What a clone would have, if all changes were committed. */
  copyWorkingTree() {
    const { repository, root } = this;
    const head = repository?.root === root && repository.commitOf("HEAD");
    return this.written("A copy of the working tree", (tree) => {
      if (!head) return copy(root, tree.root);
      cloneInto(repository, head, tree.root, false);
      for (const own2 of this.files)
        if (lstatSync(join21(root, own2), { throwIfNoEntry: false }))
          copy(join21(root, own2), join21(tree.root, own2));
    });
  }
  /** From the root: the files that differ in the base as it was written, or that only one version has. */
  changedFiles(base) {
    const { repository, commit, root } = this;
    const doubtful = repository && commit ? [
      ...repository.list("diff-index", "--name-only", "-z", commit),
      ...repository.list("ls-files", "-oz", "--exclude-standard")
    ] : globSync4("**", { cwd: base.root, dot: true });
    return doubtful.map((own2) => normalize2(own2)).filter((own2) => differs(own2, root, base.root));
  }
  /** What git takes to have been a file's name in the base. */
  formerName(own2) {
    const fields = this.commit && this.repository?.list("diff-index", "-M", "--diff-filter=R", "--name-status", "-z", this.commit) || [];
    return fields.find((_, i) => i % 3 === 1 && normalize2(fields[i + 1]) === own2);
  }
  /** Whether git ignores a file of the working tree. */
  ignores(own2) {
    const isInSubmodule = (inner) => inner !== "." && (this.files.has(inner) || isInSubmodule(dirname17(inner)));
    if (this.repository?.root === this.root && (this.files.has(own2) || !isInSubmodule(own2)))
      return !this.files.has(own2);
    return !!this.repository?.ignores(join21(this.root, own2));
  }
  /** Those that git tracks or would. A submodule is one entry. */
  get files() {
    this.known ??= new Set(
      this.repository?.list("ls-files", "-coz", "--exclude-standard").map((own2) => normalize2(own2).replace(/[\\/]$/, ""))
    );
    return this.known;
  }
  written(what, fill) {
    const tree = new Tree(this.root);
    try {
      fill(tree);
    } catch (error) {
      throw new Stop(
        `${what} could not be written out. Check the clone and the free space for temporary files; ${error.message}`,
        1
      );
    }
    return tree;
  }
};

// src/runner/against/against.ts
function warningsFor(planned, { base, matching: matching2, head }) {
  const { file } = planned;
  const { caveat } = matching2.benchFor(planned);
  if (caveat) return [caveat];
  return changedInputs(file.path, head.trials.get(file), base).map(
    (own2) => `${shownPath(join22(base.headRoot, own2)) || "."} has changed, and ${shownPath(file.path)} uses it as data. Each side has its own, so they may be timed on different inputs.`
  );
}
function obstacleIn(file, { base, head, inBase, roots, inWorkingTree }) {
  const used = head.usedBy(file);
  const gap = base.gaps.find(({ covers }) => used.map(inWorkingTree).some(covers));
  if (gap) return { verdict: "failed", note: gap.note };
  const leak = leakIn(inBase.trials.get(file)?.imported ?? inBase.usedBy(file), base, roots);
  const isClosed = head.fingerprints.has(file) && !head.fingerprints.get(file)?.escape;
  return leak ?? (isClosed && usesNothingOwn(file, used, base) ? NOTHING_OWN : void 0);
}
function obstacleFor(planned, findings, catalogue) {
  const { base, inBase, matching: matching2, roots } = findings;
  const inFile = obstacleIn(planned.file, findings);
  if (inFile?.verdict === "failed") return inFile;
  if (matching2.benchFor(planned).caveat) return leakIn(matching2.imported, base, roots);
  const { comparisons = [], error } = inBase.trials.get(planned.file) ?? {};
  if (comparisons.some(({ key }) => key === planned.key)) return inFile;
  const isNew = !error && !catalogue.counterpartOf(planned) && !catalogue.brokenFileFor(planned);
  return isNew ? { verdict: "new", note: "The base has no such suite." } : void 0;
}
async function affectedFiles(findings) {
  const { base, head, inBase, matching: matching2 } = findings;
  await inBase.fingerprint(head.files.filter((file) => file.code !== void 0 || !matching2.added.has(file)));
  const reasonFor = (file) => reasonToTime(head.fingerprints.get(file), inBase.fingerprints.get(file), base) ?? (obstacleIn(file, findings) && "can't be compared by its code");
  return new Map(
    head.files.map((file) => [file, reasonFor(file) ?? ""]).filter(([, reason]) => reason)
  );
}
async function openAgainst(against, found, flags, runtimes, { list, progress, engines }) {
  const [runtime] = runtimes;
  const versions = new Versions(against);
  const unprovable = flags.affected && beyondBundles(runtimes, engines);
  const mayProve = flags.affected && !unprovable;
  const inspect = async (listing2, root) => {
    progress.begin("Checking the working tree");
    const head2 = new Inspection(listing2, runtime, flags, root);
    if (mayProve) await head2.fingerprint(head2.files);
    await head2.tryOut(head2.files.filter((file) => !mayProve || head2.fingerprints.get(file)?.escape));
    return head2;
  };
  const trees = await prepareTrees(versions, found, flags.prepare, { list, inspect, progress });
  const { base, head } = trees;
  const { listing } = head;
  const lacksCwd = readdirSync5(base.cwd).every((name) => name === "node_modules");
  progress.begin("Checking the base");
  const matching2 = new Matching(base, listing);
  const inBase = new Inspection(listing, runtime, flags, base.root, base);
  const findings = { ...trees, inBase, matching: matching2, roots: [versions.root, base.headRoot] };
  const former = await formerFiles(base, versions, listing.files, flags);
  matching2.addNew();
  const reasons = mayProve ? await affectedFiles(findings) : void 0;
  const timed = head.files.filter((file) => reasons?.has(file) ?? true);
  await matching2.adopt(runtime.hostIn(base.cwd), former, flags.set);
  if (matching2.hasReplaced) runtime.forget(base.cwd);
  await head.tryOut(timed);
  await inBase.tryOut(timed);
  await head.fingerprint(timed.filter((file) => usesNothingOwn(file, head.usedBy(file), base)));
  const catalogue = matching2.settle(head, inBase);
  if (matching2.hasRestored) runtime.forget(base.cwd);
  progress.end();
  const warnings = listing.selected.flatMap(
    (one) => timed.includes(one.file) ? warningsFor(one, findings) : []
  );
  return {
    listing,
    summary: {
      base: versions.label,
      warnings: [.../* @__PURE__ */ new Set([...trees.warnings, ...warnings])],
      ...leftOutOf(listing, catalogue.removed(), flags.grep)
    },
    inHead: base.inHead,
    sideFor(planned, { hostIn }, side) {
      const { file, key, caveat } = matching2.benchFor(planned);
      const cwd = lacksCwd && caveat ? resolve18(dirname18(file.path), relative10(dirname18(planned.file.path), ".")) : base.cwd;
      mkdirSync6(cwd, { recursive: true });
      const untouched = !timed.includes(planned.file);
      const whole = untouched ? void 0 : obstacleFor(planned, findings, catalogue);
      const obstacles = new Obstacles((name, cell) => catalogue.has(planned, name, cell), base.root, whole);
      const reaches = unprovable || reasons?.get(planned.file);
      return { ...side, host: hostIn(cwd), file, key, base: { head: side, obstacles, untouched, reaches } };
    }
  };
}

// src/runner/hosts/fixtures.ts
import { existsSync as existsSync20, lstatSync as lstatSync2, rmdirSync, unlinkSync } from "node:fs";
import { join as join23, resolve as resolve19, sep as sep6 } from "node:path";
var FIXTURE_LIST = join23(temporaryName().path, "fixtures");
var PROJECT = foldersAbove(resolve19("a.js")).find((folder) => existsSync20(join23(folder, ".git"))) ?? process.cwd();
var removeFixtures = atExit(() => {
  const paths = listedIn(FIXTURE_LIST).filter((path) => path.startsWith(PROJECT + sep6));
  for (const path of paths.sort().reverse())
    orElse(() => (lstatSync2(path).isDirectory() ? rmdirSync : unlinkSync)(path), void 0);
});

// src/runner/hosts/runtimes.ts
import { existsSync as existsSync23 } from "node:fs";
import { basename as basename8, resolve as resolve22 } from "node:path";

// src/runner/loader/bundle.ts
import { dirname as dirname20, resolve as resolve21 } from "node:path";

// src/runner/loader/places.ts
import { SourceMap } from "node:module";
import { dirname as dirname19, isAbsolute as isAbsolute6, resolve as resolve20 } from "node:path";
var FRAME = /(?<=\(|at (?:async )?|^)((?:file:\/\/|\/|[A-Za-z]:\\).*?):(\d+):(\d+)(?=\)?$)/gm;
var placeText = (place) => place && `${place.path}:${place.line}:${place.column}`;
var sourcePath = (source, folder) => resolve20(folder, asPath(orElse(() => decodeURI(source), source)));
function placerFor(json2, folder) {
  const map = new SourceMap(JSON.parse(json2));
  return (line, column) => {
    const entry = map.findEntry(line - 1, column - 1);
    if (!("originalSource" in entry)) return void 0;
    const path = sourcePath(entry.originalSource, folder);
    const startsHere = entry.generatedLine === line - 1 && entry.generatedColumn === column - 1;
    const name = startsHere ? entry.name : void 0;
    return { path, line: entry.originalLine + 1, column: entry.originalColumn + 1, name };
  };
}
function placerOfBuilt(path) {
  return orElse(() => {
    const [, url] = /^\/\/# sourceMappingURL=(.+)\s*$(?![\s\S])/m.exec(readText(path)) ?? [];
    if (!url) return void 0;
    if (url.startsWith("data:"))
      return placerFor(Buffer.from(url.slice(url.indexOf(",") + 1), "base64").toString(), dirname19(path));
    const file = resolve20(dirname19(path), decodeURI(url));
    return placerFor(readText(file), dirname19(file));
  }, void 0);
}
function inUsersLines(stack, placerOf) {
  return stack.replace(
    FRAME,
    (frame, file, line, column) => orElse(() => placeText(placerOf(asPath(file))?.(Number(line), Number(column))) ?? frame, frame)
  );
}
function frameInUsersLines(frame, placerOf) {
  const { name, path, line, column } = frame;
  const placer = isAbsolute6(path) ? placerOf(path) : void 0;
  const written = name && placer?.(line, column - name.length)?.name;
  return { ...frame, ...placer?.(line, column), name: written || name };
}

// src/runner/loader/bundle.ts
var NOT_IN_A_PAGE = ". A page has only what can be bundled, and none of Node's modules.";
var ADAPTED2 = "adapted";
function asInNode(root, { graph }) {
  return {
    name: "as-in-node",
    setup(build2) {
      build2.onResolve(
        { filter: /^/ },
        async ({ path, importer, kind, resolveDir, namespace, pluginData }) => {
          if (namespace === ADAPTED2 || pluginData === ADAPTED2) return void 0;
          if (kind === "dynamic-import" && /^(node|bun):/.test(path)) return { external: true };
          const library = adaptedBy(path, importer);
          if (library) {
            const find = (resolveDir2) => build2.resolve(library, { kind, resolveDir: resolveDir2, pluginData: ADAPTED2 });
            const real = (await find(resolveDir)).path || (await find(ownFile("."))).path;
            return {
              path: real,
              suffix: `?${kind === "require-call"}`,
              namespace: ADAPTED2,
              pluginData: library
            };
          }
          const own2 = graph.lookup(pluginData?.targets.get(path) ?? path);
          const file = replacementFor(path, importer, kind === "require-call" ? ".cjs" : ".js");
          return file ? { path: file } : own2?.dialect && { path: own2.path, suffix: own2.id.slice(own2.path.length) };
        }
      );
      build2.onLoad({ filter: /^/, namespace: ADAPTED2 }, ({ path, suffix, pluginData: library }) => {
        const [real, adapter] = [path, ownFile(`adapters/${library}.js`)];
        const required = `const real = require(${quoted2(real)}), own = require(${quoted2(adapter)}).adapt(real);
          module.exports = own.Benchmark ?? { ...real, ...own };`;
        const contents = suffix === "?true" ? required : adaptedSource(library, real, adapter);
        return { contents, resolveDir: dirname20(real) };
      });
      build2.onLoad({ filter: /node_modules.benchmark.benchmark\.js$/ }, ({ path }) => ({
        contents: `globalThis._ ??= require('lodash');${readText(path)}`
      }));
      build2.onLoad({ filter: /^/ }, async ({ path, suffix }) => {
        const [source] = /\.css$/.test(path) ? [] : await graph.prepare([{ path: path + suffix }]);
        if (source?.error) throw source.error;
        if (!source?.dialect) return void 0;
        const map = source.map && JSON.parse(source.map);
        if (map) map.sources = map.sources.map((name) => sourcePath(name, root));
        const link = map ? `
//# sourceMappingURL=data:application/json;base64,${Buffer.from(quoted2(map)).toString("base64")}` : "";
        return {
          contents: source.code + link,
          loader: NEEDS_COMPILING.test(path) ? "ts" : "js",
          pluginData: source
        };
      });
    }
  };
}
var throwing = (reason) => ({
  code: `throw ${quoted2(reason)}`,
  inputs: [],
  placeOf: () => void 0
});
async function bundleForPage(file, root, plan) {
  if (plan.error) return throwing(plan.error);
  try {
    await plan.graph.prepare([file]);
    const contents = [...plan.setupFiles ?? [], file.path].map((id) => `import ${quoted2(id)};`).join("");
    const { outputFiles, metafile } = await esbuild().build({
      stdin: { contents, resolveDir: root },
      absWorkingDir: root,
      outfile: "bundle.js",
      bundle: true,
      format: "esm",
      // Work whose result is unused may be just what is being timed.
      treeShaking: false,
      ignoreAnnotations: true,
      supported: { decorators: false, using: false },
      define: { "process.env.NODE_ENV": quoted2(process.env.NODE_ENV) ?? "undefined", ...plan.define },
      conditions: ["module", ...plan.conditions],
      plugins: [asInNode(root, plan)],
      sourcemap: "external",
      sourcesContent: false,
      metafile: true,
      write: false,
      logLevel: "silent"
    });
    const textOf3 = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
    const inputs = Object.keys(metafile.inputs).filter((input) => !/^(<stdin>|adapted:)/.test(input));
    return {
      code: textOf3(".js"),
      inputs: inputs.map((input) => resolve21(root, pathOf(input))),
      placeOf: placerFor(textOf3(".js.map"), root)
    };
  } catch (thrown) {
    const reason = Object(thrown).errors?.[0]?.detail ?? buildFailure(thrown, root);
    return throwing(
      reason.name === "Error" ? { ...reason, message: reason.message + NOT_IN_A_PAGE } : reason
    );
  }
}

// src/runner/loader/tsc.ts
import { execFile } from "node:child_process";
import { writeFileSync as writeFileSync5 } from "node:fs";
import { join as join24, parse as parse3, relative as relative11 } from "node:path";
var OFF2 = "noEmit noEmitOnError emitDeclarationOnly declaration declarationMap composite incremental sourceMap";
async function stripTypes(paths, config) {
  const { typescript, options } = config;
  if (!typescript) return paths.map(() => void 0);
  const since = (major, minor) => (typescript.major - major || typescript.minor - minor) >= 0;
  const { path: outDir, remove } = temporaryFolder();
  const rootDir = parse3(config.path).root;
  const compilerOptions = {
    ...Object.fromEntries(OFF2.split(" ").map((name) => [name, false])),
    ...{ outDir, rootDir, outFile: null, declarationDir: null, tsBuildInfoFile: null, sourceRoot: rootDir },
    ...{ inlineSourceMap: true, target: "esnext", jsx: "preserve", preserveConstEnums: true, noLib: false },
    useDefineForClassFields: options.useDefineForClassFields ?? false,
    module: since(5, 4) ? "preserve" : "esnext",
    moduleResolution: since(5, 0) ? "bundler" : "node",
    ...since(5, 6) && { noCheck: true }
  };
  const project = join24(outDir, "tsconfig.json");
  writeFileSync5(
    project,
    JSON.stringify({ extends: config.path, compilerOptions, files: paths, include: [] })
  );
  const tsc = join24(typescript.folder, Object(manifestIn(typescript.folder).bin).tsc);
  await new Promise((done) => execFile(process.execPath, [tsc, "-p", project], { maxBuffer: 1e9 }, done));
  const codes = paths.map(
    (path) => orElse(() => readText(join24(outDir, relative11(rootDir, path).replace(/ts(x?)$/, "js$1"))), void 0)
  );
  remove();
  return codes;
}

// src/runner/loader/esbuild-toolchain.ts
var NO_METADATA = 'tsconfig.json sets emitDecoratorMetadata, which only TypeScript itself can compile. Install "typescript" in the project';
var EsbuildToolchain = class {
  constructor(root, conditions) {
    this.root = root;
    this.conditions = conditions;
  }
  root;
  conditions;
  resolve(requests, by = "import") {
    return resolveAll(requests, this.root, this.conditions, by === "require");
  }
  async compile(files2) {
    const scripts = files2.filter((file) => NEEDS_COMPILING.test(file.path) && !isRaw(file));
    const compiled = await byTsconfig(scripts, configOf, (own2, config) => this.compileScripts(own2, config));
    return files2.map(
      (file) => isRaw(file) ? { code: `export default ${JSON.stringify(readText(file.path))}` } : compiled[scripts.indexOf(file)]
    );
  }
  compileWhole(files2) {
    return byTsconfig(
      files2,
      configOf,
      async (own2, config) => config && !config.options.isolatedModules ? this.withTsc(own2, config) : []
    );
  }
  dialectOf({ path, code }) {
    const isCts = /\.cts$/i.test(path);
    if (code !== void 0) return { borrows: true, unwraps: true };
    if (isModuleByName(path)) return {};
    const { module = "", esModuleInterop } = tsconfigOf(path)?.options ?? {};
    if (isCts || /^(commonjs|node)/i.test(module))
      return { commonJs: esModuleInterop === false ? "legacy" : "interop" };
    return { borrows: true, unwraps: true };
  }
  build(files2, config) {
    const tsconfigRaw = config && { extends: config.path, compilerOptions: config.options };
    return compileAll(files2, this.root, { tsconfigRaw });
  }
  async compileScripts(files2, config) {
    const compiled = await this.build(files2, config);
    if (!config?.options.emitDecoratorMetadata) return compiled;
    const decorated = files2.filter((_, i) => Object(compiled[i]).code?.includes("var __decorateClass ="));
    const again = await this.withTsc(decorated, config);
    return files2.map(
      (file, i) => decorated.includes(file) ? again.shift() ?? { error: failure(NO_METADATA, `    at ${file.path}:1:1`) } : compiled[i]
    );
  }
  async withTsc(files2, config) {
    const codes = files2.length > 0 ? await stripTypes(
      files2.map(({ path }) => path),
      config
    ) : [];
    return Promise.all(
      files2.map(
        async (file, i) => codes[i] === void 0 ? void 0 : (await this.build([{ ...file, code: codes[i] }], config))[0]
      )
    );
  }
};
var configOf = ({ path }) => tsconfigOf(path);
var isRaw = ({ id, path }) => id === `${path}?raw`;

// src/runner/loader/graph.ts
import { createRequire as createRequire7, isBuiltin as isBuiltin5 } from "node:module";

// src/runner/loader/links.ts
import { isBuiltin as isBuiltin3 } from "node:module";

// src/runner/loader/as-commonjs.ts
import { createRequire as createRequire6 } from "node:module";
var META = "module.meta";
var STRICT = '"use strict";';
function splitDeclarations(code, { exports }) {
  const names = exports.filter((entry) => entry.type === "direct");
  const inPatterns = names.filter(
    ({ start }) => !/(\w\s+|,\s*)$/.test(code.slice(Math.max(0, start - 20), start))
  );
  const whole = new Set(inPatterns.map(({ exportStart }) => exportStart));
  return names.reduceRight((text3, { start, exportStart }, i) => {
    const [keywords] = /^export\s+(const|let|var)\b/.exec(code.slice(exportStart, start)) ?? [];
    if (!keywords || whole.has(exportStart) || names[i - 1]?.exportStart !== exportStart) return text3;
    const comma = text3.lastIndexOf(",", start);
    return `${text3.slice(0, comma)};${keywords} ${text3.slice(comma + 1)}`;
  }, code);
}
function withExportsFirst(compiled, code, { exports }, first) {
  let [head, rest] = [STRICT + first, compiled];
  for (const entry of exports) {
    if (entry.type !== "direct" || entry.name === "default") continue;
    const { name, exportStart, start } = entry;
    const isFunction = /\bfunction\b/.test(code.slice(exportStart, start));
    if (isFunction) rest = rest.replace(`} exports.${name} = ${name};`, "}");
    head += `exports[${JSON.stringify(name)}] = ${isFunction ? name : "void 0"};`;
  }
  return rest.replace(STRICT, () => head);
}
function asCommonJs({ code, syntax, path, dialect }) {
  if (!syntax.isModule) return code;
  const { transform } = createRequire6(import.meta.url)("sucrase");
  const text3 = syntax.metas.reduce(
    (text4, at) => text4.slice(0, at) + META + text4.slice(at + META.length),
    code
  );
  const compiled = transform(splitDeclarations(text3, syntax), {
    transforms: ["imports"],
    disableESTransforms: true,
    preserveDynamicImport: true,
    enableLegacyTypeScriptModuleInterop: dialect?.commonJs === "legacy",
    filePath: path
  }).code;
  const meta = syntax.metas.length > 0 ? `${META} = ${interop("metaOf", path)};` : "";
  return withExportsFirst(compiled, code, syntax, meta);
}

// src/runner/loader/links.ts
function provides(source, name, lookup, seen = /* @__PURE__ */ new Set()) {
  if (source?.kind !== "module" || source.error) return true;
  if (seen.size === seen.add(`${source.id} ${name}`).size) return false;
  const from = (specifier) => lookup(source.targets.get(specifier));
  const { exports } = source.syntax;
  const own2 = exports.find((entry) => entry.type !== "reexport-all" && entry.name === name);
  if (own2)
    return own2.type !== "reexport" || own2.importName === null || provides(from(own2.from), own2.importName, lookup, seen);
  const stars = name === "default" ? [] : exports.flatMap((entry) => entry.type === "reexport-all" ? [from(entry.from)] : []);
  const open = stars.filter((star) => star?.kind === "commonjs");
  if (stars.some((star) => !open.includes(star) && provides(star, name, lookup, seen))) return true;
  if (open.length === 1) source.demanded.add(name);
  return open.length > 0;
}
function namesOf(first, lookup) {
  const sources = /* @__PURE__ */ new Set([first]);
  const names = [];
  for (const source of sources)
    for (const entry of source?.syntax.exports ?? [])
      if (entry.type === "reexport-all") sources.add(lookup(source?.targets.get(entry.from)));
      else if (entry.name !== "default") names.push(entry.name);
  return names;
}
var passedOn = ({ syntax }) => new Set(syntax.exports.flatMap((entry) => entry.type === "reexport" && entry.importName || []));
function failureAt({ path, code }, at, message, name) {
  const lines = code.slice(0, at).split("\n");
  return failure(message, `    at ${path}:${lines.length}:${lines.at(-1).length + 1}`, name);
}
var facade = (names, taken) => exporting(names, interop("exportsOf", taken));
var asModule = (source, lookup) => facade(["default", "then", ...namesOf(source, lookup)], {
  path: source.path,
  unwraps: source.kind === "module"
});
function urlFor(source, statement, target, lookup) {
  const { bindings, takesAll, isDynamic, typed } = statement;
  const url = isBuiltin3(target.id) ? void 0 : urlOf(target.id);
  if (target.kind !== "commonjs" || typed) return url;
  const optional = passedOn(source);
  const names = bindings.map(({ name }) => name);
  if (!url && !names.some((name) => optional.has(name))) return void 0;
  const required = statement.passesOn ? [] : names.filter((name) => !optional.has(name));
  const taken = { path: target.path, required, unwraps: source.dialect?.unwraps };
  if (!takesAll) return dataUrl(facade(isDynamic ? ["then"] : names, taken));
  const rest = target.dialect ? "" : `export * from ${quoted2(url ?? target.id)};`;
  return dataUrl(rest + facade([...source.demanded, ...namesOf(target, lookup)], taken));
}
var edited = (code, edits) => edits.sort(([a], [b]) => a.start - b.start).reduceRight(
  (text3, [{ start, end }, put]) => text3.slice(0, start) + put.padEnd(end - start) + text3.slice(end),
  code
);
var lacking = ({ path }, specifier, name) => isOurs(path) ? `timer-js does not support "${name}" from "${specifier}". Do without it, or leave this file out with --exclude.` : `"${specifier}" has no export named "${name}"`;
function linked(source, lookup) {
  const { path, syntax, targets, borrowed } = source;
  const optional = NEEDS_COMPILING.test(path) ? passedOn(source) : /* @__PURE__ */ new Set();
  const edits = [];
  let ending = borrowed.length > 0 ? `
;import {${borrowed}} from "${dataUrl(exporting(borrowed, interop("scopeOf", path)))}";` : "";
  for (const statement of syntax.statements) {
    const target = lookup(targets.get(statement.specifier));
    const url = target && urlFor(source, statement, target, lookup);
    if (!target || !url) continue;
    edits.push([statement, quoted2(url)]);
    for (const binding of statement.bindings) {
      const { name, local } = binding;
      if (name === "*") {
        if (url.startsWith("data:")) edits.push([binding, `{"*" as ${local}}`]);
      } else if (!provides(target, name, lookup)) {
        if (!optional.has(name))
          return failureAt(source, binding.start, lacking(target, statement.specifier, name), "SyntaxError");
        edits.push([binding, ""]);
        if (!statement.passesOn) ending += `
var ${local};`;
      }
    }
  }
  return edited(source.code, edits) + ending;
}
function linkedForRequire(source, lookup) {
  const edits = source.syntax.statements.flatMap((statement) => {
    const target = lookup(source.targets.get(statement.specifier));
    return target?.dialect ? [[statement, quoted2(statement.isDynamic ? urlOf(target.id) : target.path)]] : [];
  });
  const code = edited(source.code, edits);
  return asCommonJs({ ...source, code, syntax: syntaxOf(code) });
}

// src/runner/loader/sources.ts
import { existsSync as existsSync21 } from "node:fs";
import { isBuiltin as isBuiltin4 } from "node:module";
var COMMONJS_NAMES = ["require", "module", "__dirname", "__filename"];
var EXPORTS = ["module.exports", "exports"];
var MENTIONS_COMMONJS = RegExp(`\\b(${[...COMMONJS_NAMES, "exports"].join("|")})\\b`);
var sourceOf = (file, kind, code = "", syntax = NO_SYNTAX) => ({
  ...{ ...file, kind, code, syntax },
  ...{ borrowed: [], targets: /* @__PURE__ */ new Map(), demanded: /* @__PURE__ */ new Set() }
});
async function asNodeReads(file) {
  const { path } = file;
  if (isBuiltin4(path) || /\.(json|node)$/.test(path)) return sourceOf(file, "commonjs");
  if (!/\.[cm]?js$/.test(path)) return sourceOf(file, "other");
  const code = existsSync21(path) ? readText(path) : Object((await copyAll([file]))[0]).code;
  if (code === void 0) return sourceOf(file, "other");
  const syntax = syntaxOf(code);
  const isModule = isModuleByName(path) || syntax.isModule && !path.endsWith(".cjs");
  return isModule ? sourceOf(file, "module", code, syntax) : sourceOf(file, "commonjs", code);
}
async function compiledSource(file, compiled, dialect) {
  if (compiled.error) return { ...sourceOf(file, "module"), dialect, error: compiled.error };
  const { code, map } = compiled;
  const source = { ...sourceOf(file, "commonjs", code, syntaxOf(code)), map, dialect };
  if (dialect.commonJs || /\.cjs$/i.test(file.path)) return source;
  const marked = MENTIONS_COMMONJS.test(code) && await markFree(code, [...COMMONJS_NAMES, ...EXPORTS]) || "";
  const { isModule, exports } = source.syntax;
  if (exports.length === 0 && EXPORTS.some((name) => marked.includes(free(name)))) return source;
  if (!isModule && code.trim() && !isModuleByName(file.path) && parsesAsCommonJs(code)) return source;
  const borrowed = COMMONJS_NAMES.filter((name) => dialect.borrows && marked.includes(free(name)));
  return { ...source, kind: "module", borrowed };
}
async function readSources(files2, toolchain) {
  const onDisk = files2.filter(({ id }) => !isBuiltin4(id));
  const compiled = new Map((await toolchain.compile(onDisk)).map((result, i) => [onDisk[i], result]));
  return Promise.all(
    files2.map((file) => {
      const result = compiled.get(file);
      return result ? compiledSource(file, result, toolchain.dialectOf(file)) : asNodeReads(file);
    })
  );
}

// src/runner/loader/graph.ts
var SCHEME = /^(data|https?|bun|npm|jsr):/i;
var unresolved = (specifier) => `Could not resolve "${specifier}". Is it installed, or built?${/^[./]/.test(specifier) ? "" : " If it needs an export condition, add --conditions"}`;
var Graph = class {
  constructor(root, toolchain) {
    this.root = root;
    this.toolchain = toolchain;
  }
  root;
  toolchain;
  sources = /* @__PURE__ */ new Map();
  stamps = /* @__PURE__ */ new Map();
  codes = /* @__PURE__ */ new Map();
  targets = /* @__PURE__ */ new Map();
  placers = /* @__PURE__ */ new Map();
  lexedExports = /* @__PURE__ */ new Map();
  lookup = (id = "") => this.sources.get(id);
  /** Workers ask at the same time, so changes to the graph are queued. */
  queue = Promise.resolve();
  /** Gets files ready, with all that they import. Together that takes less time than one by one. */
  prepare(files2) {
    const wanted = files2.map(({ path, code }) => ({ id: path, path: pathOf(path), code }));
    const done = this.queue.then(() => this.add(wanted));
    this.queue = done.catch(() => {
    });
    return done.then(() => wanted.map(({ id }) => this.sources.get(id)));
  }
  async answer({ by, specifier, importer }, served) {
    try {
      if (importer !== void 0) return await this.locate({ specifier, importer }, by);
      if (this.stamps.get(specifier) !== writtenAt(pathOf(specifier))) this.sources.delete(specifier);
      const [source] = await this.prepare([{ path: specifier }]);
      return this.closureOf(source, by, served);
    } catch (thrown) {
      return { error: buildFailure(thrown, this.root) };
    }
  }
  /** The ids of a file and of all that it imports, as far as they have been read. */
  reachedFrom(id) {
    const ids = /* @__PURE__ */ new Set([id]);
    for (const one of ids)
      for (const target of this.lookup(one)?.targets.values() ?? []) ids.add(target ?? id);
    return [...ids];
  }
  placerOf = (path) => {
    if (!isUsers(path)) return void 0;
    const map = this.sources.get(path)?.map;
    if (!this.placers.has(path))
      this.placers.set(path, map ? placerFor(map, this.root) : placerOfBuilt(path));
    return this.placers.get(path);
  };
  placed(error) {
    return { ...error, stack: inUsersLines(error.stack, this.placerOf) };
  }
  async locate(request, by) {
    const key = JSON.stringify([request, by]);
    const id = this.targets.get(key) ?? (await this.toolchain.resolve([request], by))[0];
    if (id) return { id: this.targets.set(key, id).get(key) };
    const source = this.sources.get(request.importer);
    const at = source?.syntax.statements.find(({ specifier }) => specifier === request.specifier)?.start;
    const message = unresolved(request.specifier);
    return { error: source && at ? this.placed(failureAt(source, at, message)) : failure(message) };
  }
  async add(files2) {
    const added = await this.crawl(
      await readSources(
        files2.filter(({ id }) => !this.sources.has(id)),
        this.toolchain
      )
    );
    const doubtful = added.filter((source) => this.importsTypes(source)).map(({ id, path }) => ({ id, path }));
    for (const [i, compiled] of (await this.toolchain.compileWhole?.(doubtful) ?? []).entries()) {
      const file = doubtful[i];
      if (compiled) await this.crawl([await compiledSource(file, compiled, this.toolchain.dialectOf(file))]);
    }
  }
  /** Reads the graph breadth first, so that each level is resolved and compiled in one call. */
  async crawl(wave) {
    if (wave.length === 0) return [];
    this.codes.clear();
    for (const source of wave) {
      this.sources.set(source.id, source);
      this.stamps.set(source.id, writtenAt(source.path));
    }
    await this.findTargets(wave);
    const ids = new Set(wave.flatMap(({ targets }) => [...targets.values()]));
    const next = [...ids].flatMap((id) => id && !this.sources.has(id) ? { id, path: pathOf(id) } : []);
    return [...wave, ...await this.crawl(await readSources(next, this.toolchain))];
  }
  /** Resolves each source's imports. For a module that we don't compile, only `export * from` matters. */
  async findTargets(sources) {
    const requests = sources.flatMap(
      (source) => source.syntax.statements.filter(
        ({ specifier, takesAll }) => (source.dialect || takesAll) && !SCHEME.test(specifier) && !adaptedBy(specifier, source.path)
      ).map(({ specifier }, _, all) => {
        const alike = all.filter((other) => other.specifier === specifier);
        const names = alike.flatMap(
          ({ bindings, takesAll, isDynamic }) => takesAll || isDynamic ? "*" : bindings.map(({ name }) => name)
        );
        return { source, request: { specifier, importer: source.id, names } };
      })
    );
    try {
      const ids = await this.toolchain.resolve(requests.map(({ request }) => request));
      for (const [
        i,
        {
          source,
          request: { specifier }
        }
      ] of requests.entries()) {
        const fixed = isBuiltin5(specifier) ? specifier : replacementFor(specifier, source.path, ".js");
        source.targets.set(specifier, isOurs(ids[i] ?? "") ? ids[i] : fixed ?? ids[i]);
      }
    } catch (thrown) {
      if (sources.length === 1) sources[0].error = buildFailure(thrown, this.root);
      else for (const source of sources) await this.findTargets([source]);
    }
  }
  /** Whether it imports a name that the target does not export at run time, such as a `declare const enum`. */
  importsTypes(source) {
    const optional = passedOn(source);
    const missing = source.syntax.statements.flatMap(({ specifier, bindings }) => {
      const target = this.lookup(source.targets.get(specifier));
      const names = bindings.map(({ name }) => name).filter((name) => name !== "*" && source.targets.has(specifier));
      const isPackage = target?.kind === "commonjs" && isInstalled(target.path);
      const has = (name) => isPackage ? name === "default" || memoized(this.lexedExports, target.id, () => lexed(target)).includes(name) : !!target && provides(target, name, this.lookup);
      return names.filter((name) => !has(name) && !optional.has(name));
    });
    return missing.length > 0 && NEEDS_COMPILING.test(source.path);
  }
  closureOf(first, by, served) {
    const modules = [];
    const sources = /* @__PURE__ */ new Set([first]);
    for (const source of sources) {
      const { id, kind, error, dialect, targets, syntax } = source;
      if (error) return { error };
      if (!dialect || served.has(id) && source !== first) continue;
      const runsAs = kind === "commonjs" ? "require" : served.get(id) ?? by;
      const key = `${by} ${runsAs} ${id}`;
      const make2 = runsAs === "import" ? linked : by === "import" ? asModule : linkedForRequire;
      const code = this.codes.get(key) ?? make2(source, this.lookup);
      this.codes.set(key, code);
      if (typeof code !== "string") return { error: this.placed(code) };
      modules.push({ id, code, format: make2 === linkedForRequire ? "commonjs" : "module" });
      for (const { specifier, isDynamic } of runsAs === by ? syntax.statements : []) {
        const target = this.lookup(targets.get(specifier));
        if (target && !isDynamic && (by === "require" || target.kind === "module")) sources.add(target);
      }
    }
    for (const { id } of modules) if (!served.has(id)) served.set(id, by);
    return { modules };
  }
};
var lexed = ({ code }) => orElse(() => createRequire7(import.meta.url)("cjs-module-lexer").parse(code).exports, []);

// src/runner/loader/loading.ts
var NOT_UTF_8 = failure(
  "The file is not valid UTF-8. If it is in UTF-16 or a legacy code page, save it as UTF-8"
);
var Loading = class {
  constructor(root, conditions, print) {
    this.root = root;
    this.conditions = conditions;
    this.print = print;
    this.vitest = new VitestLoading(print);
  }
  root;
  conditions;
  print;
  plans = /* @__PURE__ */ new Map();
  graphs = /* @__PURE__ */ new Map();
  vitest;
  /** With no file, it is for a worker that only describes itself. */
  planFor(file = { path: "", code: "" }) {
    return memoized(this.plans, file.path, () => this.choose(file));
  }
  async summaryOf(file) {
    const { name, prelude, hooked, isScript: isScript2, nodeFlags, error } = await this.planFor(file);
    return {
      workerKey: JSON.stringify([name, prelude, hooked, nodeFlags, error, isScript2 && file.path]),
      nodeFlags
    };
  }
  async choose({ path, code }) {
    const scripted = scriptFlagsFor(path);
    const conditionsOfScript = scripted.flatMap((flag) => /^--conditions=(.*)/.exec(flag)?.[1] ?? []);
    const conditions = this.conditions.length > 0 ? this.conditions : conditionsOfScript;
    const scan = code === void 0 ? await scanFile(path, this.root, conditions) : void 0;
    const { tool, isOwn, needsHooks } = scan ?? { tool: "own", isOwn: true };
    const isVitest = tool ? tool === "vitest" : await isListedByVitest(path, conditions, this.print);
    const plain2 = {
      name: JSON.stringify(conditions),
      toolchain: new EsbuildToolchain(this.root, conditions)
    };
    const way = isVitest ? await this.vitest.wayFor(path, conditions, plain2) : plain2;
    const main = !isOwn && !isVitest;
    return {
      ...way,
      main,
      isScript: main || tool === "script",
      conditions,
      graph: memoized(this.graphs, way.name, () => new Graph(this.root, way.toolchain)),
      hooked: main || tool !== "own" || needsHooks || NEEDS_COMPILING.test(path),
      nodeFlags: [
        ...scripted.filter(
          (flag) => !flag.startsWith("--conditions=") && (isPortable(flag) || scan && !isVitest)
        ),
        ...conditions.map((name) => `--conditions=${name}`)
      ],
      error: scan?.isNotText ? NOT_UTF_8 : way.error
    };
  }
};

// src/runner/hosts/browser.ts
import { randomUUID } from "node:crypto";
import { once as once2 } from "node:events";
import { readFileSync as readFileSync9 } from "node:fs";
import { createServer } from "node:http";
import { text as text2 } from "node:stream/consumers";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/runner/hosts/browsers.ts
import { writeFileSync as writeFileSync6 } from "node:fs";
import { join as join27 } from "node:path";

// src/runner/hosts/browser-profile.ts
import { accessSync as accessSync2, constants as constants3, mkdirSync as mkdirSync7, readFileSync as readFileSync8, realpathSync as realpathSync9, statSync as statSync9 } from "node:fs";
import { homedir, tmpdir as tmpdir2 } from "node:os";
import { basename as basename6, join as join25 } from "node:path";
var MAX_FOLDER_BYTES = 21;
var MAX_SCRIPT_BYTES = 65536;
function snapOf(program) {
  if (basename6(realpathSync9(program)) === "snap") return basename6(program);
  const script = statSync9(program).size < MAX_SCRIPT_BYTES ? readFileSync8(program, "latin1") : "";
  return /^[^#\n]*\/snap\/bin\/([\w-]+)/m.exec(script)?.[1];
}
function profileHome(program) {
  const snap = orElse(() => snapOf(program), void 0);
  if (snap) {
    const shared = join25(homedir(), "snap", snap, "common");
    mkdirSync7(shared, { recursive: true });
    return shared;
  }
  const usual = realpathSync9(tmpdir2());
  if (process.platform === "win32" || Buffer.byteLength(usual) <= MAX_FOLDER_BYTES) return usual;
  return orElse(() => {
    accessSync2("/tmp", constants3.W_OK);
    return "/tmp";
  }, usual);
}

// src/runner/hosts/programs.ts
import { existsSync as existsSync22, realpathSync as realpathSync10 } from "node:fs";
import { join as join26, posix, win32 } from "node:path";
var BROWSERS2 = {
  chromium: {
    setting: "CHROMIUM_BIN",
    commands: [
      "chromium",
      "chromium-browser",
      "google-chrome",
      "google-chrome-stable",
      "chrome",
      "microsoft-edge",
      "msedge"
    ],
    paths: [
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge"
    ],
    windowsPaths: [
      "Google/Chrome/Application/chrome.exe",
      "Chromium/Application/chrome.exe",
      "Microsoft/Edge/Application/msedge.exe"
    ],
    install: '"apt install chromium" or "brew install --cask google-chrome"'
  },
  firefox: {
    setting: "FIREFOX_BIN",
    commands: ["firefox", "firefox-esr"],
    paths: ["/Applications/Firefox.app/Contents/MacOS/firefox"],
    windowsPaths: ["Mozilla Firefox/firefox.exe"],
    install: '"apt install firefox-esr" or "brew install --cask firefox"'
  }
};
function findPrograms({ setting, commands, paths = [], windowsPaths = [] }, env = process.env, platform = process.platform) {
  const windows = platform === "win32";
  const inAny = (folders, names) => names.flatMap((name) => folders.flatMap((folder) => folder ? join26(folder, name) : []));
  const onPath = inAny(
    env.PATH?.split((windows ? win32 : posix).delimiter) ?? [],
    commands.map((command) => windows ? `${command}.exe` : command)
  );
  const usual = windows ? inAny([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], windowsPaths) : paths;
  const given = setting && env[setting];
  const found = (given ? [given] : [...onPath, ...usual]).filter((path) => existsSync22(path));
  const targets = found.map((path) => realpathSync10(path));
  return found.filter((_, i) => targets.indexOf(targets[i]) === i);
}

// src/runner/hosts/browsers.ts
var OUTPUT_KEPT = 2e4;
var REASON_LENGTH = 500;
var CHROMIUM_FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-extensions",
  "--disable-breakpad",
  "--disable-hang-monitor",
  "--no-proxy-server",
  // The system's keychain would ask for permission in a dialog, and wait.
  "--use-mock-keychain",
  "--password-store=basic",
  // Edge would hand over to a second process, and end.
  "--edge-skip-compat-layer-relaunch",
  // A page that has been left must end, and not linger beside the next. The others load pages of the browser's own.
  "--disable-features=BackForwardCache,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI"
];
var FIREFOX_PREFS = {
  "dom.max_script_run_time": 0,
  "browser.sessionhistory.max_total_viewers": 0,
  "browser.shell.checkDefaultBrowser": false,
  "browser.aboutwelcome.enabled": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "browser.newtabpage.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "app.update.enabled": false,
  "app.normandy.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.proxy.type": 0
};
function findBrowsers(name) {
  const { setting, install: install2 } = BROWSERS2[name];
  const given = process.env[setting];
  const found = findPrograms(BROWSERS2[name]);
  if (found.length > 0) return found;
  const seen = given ? `${setting} is ${given}, which does not exist` : `${name} was not found`;
  throw new Stop(`${seen}. Install it, as with ${install2}, or set ${setting} to its path.`, 1);
}
function reasonIn(output) {
  return (/\bFATAL\b.*/.exec(output)?.[0] ?? output.slice(-REASON_LENGTH)).trim();
}
function launch(name, program, args, onExit) {
  const home = profileHome(program);
  removeAbandonedFolders(home);
  const profile = temporaryFolder(home);
  const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const flags = name === "chromium" ? [...CHROMIUM_FLAGS, ...sandbox, `--user-data-dir=${profile.path}`] : [
    "--headless",
    "--no-remote",
    "--profile",
    profile.path,
    ...process.platform === "win32" ? ["--wait-for-browser"] : []
  ];
  const prefs = Object.entries(FIREFOX_PREFS).map(
    ([key, value]) => `user_pref("${key}", ${JSON.stringify(value)});
`
  );
  if (name === "firefox") writeFileSync6(join27(profile.path, "user.js"), prefs.join(""));
  const { child, stop } = startGroup(program, [...flags, ...args], {
    stdio: ["ignore", "ignore", "pipe"],
    env: { ...process.env, TMPDIR: profile.path }
  });
  let output = "";
  child.stderr?.on("data", (chunk) => {
    output = (output + chunk).slice(-OUTPUT_KEPT);
  });
  child.on("error", (error) => onExit(error.message));
  child.on("exit", stop).on(
    "close",
    (code, signal) => onExit(reasonIn(output) || `it ended with ${signal ?? `exit code ${code}`}`)
  );
  return () => {
    child.removeAllListeners("close");
    stop();
    profile.remove();
  };
}

// src/runner/hosts/browser.ts
var HEADERS = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
  "cache-control": "no-store"
};
var PAGE = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body><script type="module" src="page.js"></script>';
var SETTLE_MS = 1500;
var START_PATIENCE_MS = 6e4;
var Browser = class {
  /** `programs` are those that are installed and have not failed to start. */
  constructor(name, programs, flags) {
    this.name = name;
    this.programs = programs;
    this.flags = flags;
  }
  name;
  programs;
  flags;
  server = createServer(
    (request, response) => void this.answer(request, response).catch(() => response.destroy())
  );
  page;
  lastId;
  pages = 0;
  quit;
  launchedAt = 0;
  refusals = [];
  /** A finished page asks for its next URL. This resolves with the response, which the next job completes. */
  idle;
  onIdle;
  async start(job, bundles, listener) {
    if (!this.server.listening) await once2(this.server.listen(0, "127.0.0.1"), "listening");
    const id = randomUUID();
    const url = `http://run-${++this.pages}.localhost:${this.server.address().port}/${id}/`;
    const waiting = await Promise.race([this.idle, sleep2(SETTLE_MS, void 0, { ref: false })]);
    this.idle = new Promise((resolve24) => {
      this.onIdle = resolve24;
    });
    await new Promise((arrived, reject) => {
      const refuse = (why) => reject(
        new Stop(
          `${this.name} did not start: ${why}
To use another, set ${BROWSERS2[this.name].setting} to its path.`,
          1
        )
      );
      setTimeout(refuse, START_PATIENCE_MS, "it never asked for the page.").unref();
      this.page = { id, job, bundles, listener, arrived };
      if (waiting) waiting.end(url);
      else this.openBrowser(url, refuse);
    });
    const page = this.page;
    listener.onMessage({ type: "imported", paths: bundles.flatMap(({ inputs }) => inputs) });
    return {
      resume: () => page.turn?.end(),
      stop: (finished) => {
        this.page = void 0;
        if (!finished) this.closeBrowser();
      }
    };
  }
  close() {
    this.closeBrowser();
    this.server.close();
    this.server.closeAllConnections();
  }
  /** If a browser exits before it asks for a page, as Chromium does with no sandbox, the next installed one is tried. */
  openBrowser(url, refuse) {
    const program = this.programs[0];
    this.quit?.();
    this.launchedAt = performance.now();
    this.quit = launch(this.name, program, [...this.flags, url], (reason) => {
      this.refusals.push(`${program}: ${reason}`);
      if (this.lastId === void 0 && this.programs.length > 1) {
        this.programs.shift();
        return this.openBrowser(url, refuse);
      }
      refuse(this.refusals.join("\n"));
      this.page?.listener.onDeath(failure("The browser ended."));
    });
  }
  closeBrowser() {
    this.quit?.();
    this.quit = this.idle = void 0;
  }
  async answer(request, response) {
    const [, id, name = ""] = request.url?.split("/") ?? [];
    const { page } = this;
    const reply = (type2, body) => void response.writeHead(200, { ...HEADERS, "content-type": `${type2}; charset=utf-8` }).end(body);
    if (name === "next" && id === this.lastId) return this.onIdle?.(response);
    if (!page || id !== page.id) return void response.writeHead(404).end();
    this.lastId = id;
    const bundle = page.bundles[Number(/^file-(\d+)\.js$/.exec(name)?.[1])];
    if (bundle) reply("text/javascript", bundle.code);
    else if (name === "page.js") reply("text/javascript", readFileSync9(new URL("page.js", import.meta.url)));
    else if (name === "job") {
      if (page.job.kind === "measure")
        await sleep2(Math.max(0, this.launchedAt + SETTLE_MS - performance.now()));
      page.arrived();
      reply("application/json", JSON.stringify(page.job));
    } else if (name === "message") {
      const { message, printed } = JSON.parse(
        await text2(request),
        (key, value) => key === "stack" && typeof value === "string" ? inUsersLines2(value, page.bundles) : value
      );
      if (printed) page.listener.onOutput(printed);
      if (message.type === "turn") page.turn = response;
      else response.end();
      page.listener.onMessage(message);
    } else if (name === "") reply("text/html", PAGE);
    else response.writeHead(404).end();
  }
};
function inUsersLines2(stack, bundles) {
  return stack.replace(
    /http:\/\/\S+?\/file-(\d+)\.js:(\d+):(\d+)/g,
    (frame, file, line, column) => placeText(bundles[file]?.placeOf(Number(line), Number(column))) ?? frame
  );
}

// src/runner/hosts/browser-host.ts
var BrowserHost = class {
  /** `programs` are tried in their order. */
  constructor(command, print, cwd = process.cwd(), conditions = []) {
    this.command = command;
    this.print = print;
    this.cwd = cwd;
    this.loading = new Loading(cwd, conditions, print);
  }
  command;
  print;
  cwd;
  turnMs = 40;
  shortestMs = 300;
  capacity = 4;
  browsers = [];
  idle = [];
  cached;
  loading;
  async start(job, listener) {
    const { name, programs, flags } = this.command;
    const bundles = await Promise.all(job.files.map((file) => this.bundleOf(file)));
    const browser = this.idle.shift() ?? new Browser(name, [...programs], flags);
    if (!this.browsers.includes(browser)) this.browsers.push(browser);
    const { resume, stop } = await browser.start(job, bundles, listener);
    return {
      resume,
      stop: (finished) => {
        stop(finished);
        this.idle.push(browser);
      }
    };
  }
  close() {
    for (const browser of this.browsers) browser.close();
  }
  bundleOf(file) {
    if (this.cached?.path !== file.path)
      this.cached = {
        path: file.path,
        bundle: this.loading.planFor(file).then((plan) => bundleForPage(file, this.cwd, plan))
      };
    return this.cached.bundle;
  }
};

// src/runner/hosts/process-host.ts
import { createInterface } from "node:readline";
import { setTimeout as sleep3 } from "node:timers/promises";

// src/runner/loader/standalone.ts
import { basename as basename7 } from "node:path";
var [IMPORT, META2] = ["$mport", "$importMeta"];
var PLAIN_META = /^import\.meta\.(url|filename|dirname)\b/;
function standaloneUrl(source, lookup) {
  const { kind, error, syntax, targets, path } = source;
  const targetOf = ({ specifier }) => lookup(targets.get(specifier));
  const needsHooks = (one) => targetOf(one) ? !!targetOf(one)?.dialect : !one.isDynamic;
  if (kind !== "module" || error || syntax.statements.some(needsHooks)) return void 0;
  const isNodes = (one) => {
    const found = targetOf(one)?.path ?? one.specifier;
    return one.isDynamic && (isInstalled(found) || basename7(found) === basename7(one.specifier));
  };
  const statements = syntax.statements.filter((one) => !isNodes(one));
  let code = linked({ ...source, syntax: { ...syntax, statements } }, lookup);
  if (typeof code !== "string") return void 0;
  const { metas, dynamics } = syntaxOf(code);
  for (const at of [...metas, ...dynamics]) {
    const name = metas.includes(at) ? META2 : IMPORT;
    if (name === META2 && !PLAIN_META.test(code.slice(at))) return void 0;
    code = code.slice(0, at) + name + code.slice(at + name.length);
  }
  const scope = dataUrl(exporting([IMPORT, META2], interop("importsOf", path)));
  return dataUrl(`${code}
;import {${IMPORT}, ${META2}} from "${scope}";
//# sourceURL=${urlOf(path)}`);
}

// src/runner/protocol/loading.ts
var OVERLAY_VARIABLE = "TIMER_JS_OVERLAY";

// src/runner/hosts/process-host.ts
var OUT_OF_MEMORY = /heap out of memory|Allocation failed|invalid size error|invalid array length/i;
var CRASH_DUMP = /\n?<--- Last few GCs|\n*#\n# Fatal/;
var TAIL_KEPT = 2e4;
var DRAIN_MS = 1e3;
var PRELOAD = ownFile("preload.cjs");
var OWN_COMMAND = {
  program: process.execPath,
  isNode: detectEngine().engine === "Node",
  argsFor: (flags) => [...flags, ...process.execArgv]
};
function causeOfDeath(code, signal, stderr) {
  if (OUT_OF_MEMORY.test(stderr)) return "It ran out of memory. Something may grow with every call.";
  if (code === UNSETTLED_CODE) return "It awaited a promise that nothing was left to settle.";
  if (signal === "SIGKILL") return "Its process was killed, perhaps for lack of memory.";
  return `Its process ended with ${signal ?? `exit code ${code}`}.`;
}
var ProcessHost = class {
  constructor(print, cwd = process.cwd(), conditions = [], command = OWN_COMMAND) {
    this.print = print;
    this.cwd = cwd;
    this.command = command;
    this.loading = new Loading(cwd, conditions, print);
  }
  print;
  cwd;
  command;
  turnMs = 8;
  shortestMs = 130;
  capacity = 8;
  loading;
  async start(job, listener) {
    const plan = await this.loading.planFor(job.files[0]);
    const error = plan.error ?? plan.onlyInPage;
    if (!error) return this.launch(job, plan, listener);
    listener.onMessage({ type: "failed", stage: "load", error });
    return { resume() {
    }, stop() {
    } };
  }
  async launch(job, plan, { onMessage, onOutput, onDeath }) {
    const { graph, hooked, main, isScript: isScript2, compilesPlain = false, prelude, setupFiles = [] } = plan;
    const served = /* @__PURE__ */ new Map();
    const [source] = hooked ? await graph.prepare(job.files) : [];
    const timesImports = job.kind === "measure" && job.stages.some(({ firstCalls }) => firstCalls);
    const standalone = timesImports && source && !prelude && !main ? standaloneUrl(source, graph.lookup) : void 0;
    const pnp = pnpFor(this.cwd);
    const scripted = [
      ...plan.nodeFlags.filter(isForLoading),
      ...(job.kind === "measure" && job.nodeFlags || plan.nodeFlags).filter((flag) => !isForLoading(flag))
    ];
    const flags = [
      ...pnp.args,
      // A vitest file is protected once it declares a test, and its threads then need the preload too.
      ...isScript2 || prelude && this.command.isNode ? ["--require", PRELOAD] : [],
      ...job.kind === "measure" && job.seed ? [`--random-seed=${job.seed}`] : [],
      ...plan.execArgv ?? [],
      ...scripted.filter((flag) => this.command.isNode || isPortable(flag))
    ];
    const args = [...this.command.argsFor(flags), ownFile("process.js")];
    const copies = temporaryName();
    const overlay = { folder: copies.path, fixtureList: FIXTURE_LIST };
    const { child, stop } = startGroup(this.command.program, args, {
      cwd: this.cwd,
      env: {
        ...process.env,
        ...plan.env,
        ...pnp.env,
        ...this.command.env,
        [OVERLAY_VARIABLE]: isScript2 ? JSON.stringify(overlay) : void 0
      },
      stdio: ["ignore", "pipe", "pipe", "pipe", "pipe"]
    });
    const channels = child.stdio.slice(3).map((channel2) => channel2.on("error", () => {
    }));
    const [channel] = channels;
    let stderr = "";
    child.stdout?.on("data", onOutput);
    child.stderr?.on("data", (chunk) => {
      const dying = CRASH_DUMP.test(stderr);
      stderr = (dying ? stderr : stderr.slice(-TAIL_KEPT)) + chunk;
      if (!CRASH_DUMP.test(stderr)) onOutput(chunk);
    });
    for (const input of channels)
      createInterface({ input }).on("error", () => {
      }).on("line", async (line) => {
        const message = JSON.parse(
          line,
          (key, value) => key === "stack" && typeof value === "string" && !value.startsWith(PLACED) ? inUsersLines(value, graph.placerOf) : value
        );
        const profile = message.type === "measured" && message.profile;
        if (profile)
          profile.frames = profile.frames.map((frame) => frameInUsersLines(frame, graph.placerOf));
        onMessage(message);
        if (message.type === "need")
          input.write(`${JSON.stringify(await graph.answer(message, served))}
`);
      });
    child.on("error", (error) => onDeath(failure(`Its program could not be run (${error.message}).`)));
    child.on("exit", stop);
    const closed = new Promise(
      (resolve24) => child.on("close", (code, signal) => resolve24(onDeath(failure(causeOfDeath(code, signal, stderr)))))
    );
    const first = [...prelude ? [dataUrl(prelude)] : [], ...setupFiles.map(urlOf)];
    const setup = { isScript: isScript2, overlay, hooked, timesImports, standalone, main, first, compilesPlain };
    channel.write(`${JSON.stringify({ job, setup })}
`);
    return {
      resume: () => void channel.write("\n"),
      async stop(finished) {
        if (finished) await Promise.race([closed, sleep3(DRAIN_MS, void 0, { ref: false })]);
        stop();
        copies.remove();
      }
    };
  }
  close() {
  }
};

// src/runner/hosts/runtimes.ts
function locate(text3, program, folder) {
  const isPath = /[\\/]/.test(program);
  const [found] = isPath ? [resolve22(folder, program)].filter(existsSync23) : findPrograms({ commands: [program.replace(/\.exe$/i, "")] });
  if (found) return resolve22(found);
  const fix = isPath ? "does not exist. Check its path" : "was not found on PATH. Install it, or give its path";
  throw new Stop(`--runtime ${text3}: ${program} ${fix}.`, 1);
}
function openerFor(text3, print, folder, conditions) {
  const isPath = /[\\/]/.test(text3) && existsSync23(resolve22(folder, text3));
  const [typed = "", ...flags] = isPath ? [text3] : wordsOf(text3);
  const command = basename8(typed).replace(/\.exe$/i, "").toLowerCase().replaceAll(" ", "-");
  const name = BROWSER_NAMES.find((one) => BROWSERS2[one].commands.includes(command));
  if (name) {
    const programs = typed === name ? findBrowsers(name) : [locate(text3, typed, folder)];
    return [(cwd) => new BrowserHost({ name, programs, flags }, print, cwd, conditions), true];
  }
  const program = locate(text3, typed, folder);
  const inDeno = {
    program,
    env: { DENO_EXTRA_STDIO_FDS: "3" },
    argsFor: (nodeFlags) => [
      ...["run", "--allow-all"],
      // Its own file functions can't be intercepted, so a script may not write in the project at all.
      ...nodeFlags.includes(PRELOAD) ? [`--deny-write=${process.cwd()}`] : [],
      ...nodeFlags.includes("--expose-gc") ? ["--v8-flags=--expose-gc"] : [],
      ...nodeFlags.filter((flag) => flag.startsWith("--conditions")),
      ...flags.filter((flag) => flag !== "run")
    ]
  };
  const asNode = {
    program,
    isNode: !command.startsWith("bun"),
    argsFor: (nodeFlags) => [...nodeFlags, ...flags]
  };
  return [
    (cwd) => new ProcessHost(print, cwd, conditions, command.startsWith("deno") ? inDeno : asNode),
    false
  ];
}
function runtimeFor(text3, print, { runtimeFrom = ".", conditions }) {
  const [open, isBrowser] = text3 === void 0 ? [(cwd) => new ProcessHost(print, cwd, conditions), false] : openerFor(text3, print, runtimeFrom, conditions);
  const hosts = /* @__PURE__ */ new Map();
  return {
    text: text3,
    isBrowser,
    hostIn: (cwd = process.cwd()) => memoized(hosts, cwd, () => open(cwd)),
    forget(cwd) {
      hosts.get(cwd)?.close();
      hosts.delete(cwd);
    },
    close() {
      for (const host of hosts.values()) host.close();
    }
  };
}
function refuseProfile(where) {
  throw new Stop(
    `--profile uses Node's profiler, so it can't be used ${where}. Leave it out, or run the benches with Node.`
  );
}
async function checkRuntimes(runtimes, { profile }) {
  if (profile && runtimes.some(({ isBrowser }) => isBrowser))
    refuseProfile("with --browser, or a browser as --runtime");
  const described = [];
  for (const { text: text3, hostIn } of runtimes) {
    const { description, failed } = text3 === void 0 ? { description: describeHost(), failed: void 0 } : await supervise(hostIn(), { kind: "describe", files: [] });
    if (!description)
      throw new Stop(
        `--runtime ${text3} did not start: ${failed?.error.message} It must be Node 20 or later, Bun, Deno or a browser, with flags that it knows.`,
        1
      );
    if (profile && description.engine !== "Node") refuseProfile(`in ${description.engine}`);
    described.push(description);
  }
  return described;
}

// src/runner/judge/sequence.ts
var PRIOR_WEIGHT = 0.1;
var SAMPLES_PER_OUTLIER = 8;
var CAP_DEVIATIONS = 3;
var MIN_CAP = 0.04;
var DEVIATIONS_PER_MAD = 1.48;
var STATE_GAP = 0.15;
var MAX_LOPSIDED_STRAYS = 2;
var LENT_DEGREES = 3;
var studentT = (_, degrees, alpha) => degrees > 0 ? criticalT(alpha, degrees) : Number.POSITIVE_INFINITY;
var confidenceSequence = (n, degrees, alpha) => {
  const t = PRIOR_WEIGHT / (PRIOR_WEIGHT + n);
  const p = (t * alpha ** 2) ** (1 / (degrees + 1));
  return p > t ? Math.sqrt(degrees * (1 - p) / (p - t)) : Number.POSITIVE_INFINITY;
};
function robustDeviation(values) {
  const middle = median(values);
  return DEVIATIONS_PER_MAD * median(values.map((value) => Math.abs(value - middle)));
}
function straying(values) {
  const middle = median(values);
  const far = Math.max(STATE_GAP, CAP_DEVIATIONS * robustDeviation(values));
  return values.map((value) => Math.abs(value - middle) > far ? Math.sign(value - middle) : 0);
}
var straysIn = (values) => straying(values).filter((side) => side !== 0);
function withOutliersCapped(values) {
  if (Math.abs(sum(straysIn(values))) > MAX_LOPSIDED_STRAYS) return values;
  const middle = median(values);
  const distances = values.map((value) => Math.abs(value - middle)).sort((a, b) => b - a);
  const furthestKept = distances[Math.floor(values.length / SAMPLES_PER_OUTLIER)] ?? 0;
  const limit = Math.max(MIN_CAP, CAP_DEVIATIONS * robustDeviation(values), furthestKept);
  return values.map((value) => Math.max(middle - limit, Math.min(middle + limit, value)));
}
function intervalOf(samples, alpha, criticalValue, usualVariance) {
  const values = withOutliersCapped(samples);
  const n = values.length;
  const lent = usualVariance !== void 0 && n > 2 ? LENT_DEGREES : 0;
  const own2 = varianceOf(values);
  const variance = Math.max(own2, (own2 * (n - 1) + lent * (usualVariance ?? 0)) / (n - 1 + lent));
  const errors = criticalValue(n, n - 1 + lent, alpha);
  return {
    mean: meanOf(values),
    halfWidth: Number.isFinite(errors) ? errors * Math.sqrt(variance / n) : errors
  };
}

// src/runner/judge/rule.ts
var TIE_SHARE = 0.08;
var BIAS = 5e-3;
var CLAIM_ALPHA = 0.035;
var LEEWAY = 10;
var [LEAST_VAGUE, MOST_VAGUE] = [0.1, 0.35];
var SAMPLES_FOR_SAME = 10;
var FEWEST_SAMPLES = 3;
function gateFor({ mean, halfWidth }, threshold, { resolution = 0, lacksStretch }) {
  const logOf = (points) => Math.log1p((threshold + points) / 100);
  const rulesOut = (points) => !lacksStretch && mean + halfWidth <= logOf(points) + resolution;
  if (mean - halfWidth > logOf(0)) return { gate: "over", isOpen: false };
  if (mean > Math.max(logOf(0), BIAS + resolution)) return { gate: "reads-over", isOpen: true };
  return { gate: rulesOut(LEEWAY) ? "clear" : "reads-under", isOpen: !rulesOut(LEEWAY / 2) };
}
function judge(evidence, standard) {
  const { logs, resolution = 0, ownMargin = 0, atFloor: atFloor2, falling, lacksStretch } = evidence;
  const { claims, band, threshold, criticalValue, usualVariance } = standard;
  const intervalAt = (alpha) => intervalOf(logs, alpha, criticalValue, usualVariance);
  const { mean, halfWidth: plain2 } = intervalAt(ALPHA);
  const bias = BIAS + resolution;
  const strict = intervalAt(CLAIM_ALPHA / claims).halfWidth + bias;
  const size = Math.abs(mean);
  const halfWidth = falling && size <= strict ? Number.POSITIVE_INFINITY : Math.max(plain2, Math.min(strict, size));
  const few = standard.trustsFew && (logs.length < FEWEST_SAMPLES || !Number.isFinite(strict));
  const luck = Math.hypot(STATE_GAP, Math.log1p(ownMargin), resolution);
  const changed2 = size > halfWidth || few && size > 0 && logs.every((log) => log * Math.sign(mean) > luck);
  const same = !changed2 && !lacksStretch && size + halfWidth < band + 2 * resolution;
  const verdict = changed2 ? mean > 0 ? "slower" : "faster" : same ? "same" : "unsure";
  const { gate, isOpen = false } = threshold === void 0 ? {} : gateFor({ mean, halfWidth }, threshold, evidence);
  const blocks = isOpen && (plain2 > bias / 2 || logs.length < SAMPLES_FOR_SAME);
  const sized = (standard.showsPlain ? plain2 : halfWidth) < Math.max(LEAST_VAGUE, Math.min(MOST_VAGUE, size / 4)) + resolution;
  const strays = standard.expectsStrays ? 0 : straysIn(logs).length;
  const mayHideState2 = same && logs.length < SAMPLES_FOR_SAME * (1 + strays);
  const sure = size > halfWidth || same;
  const settled = !blocks && (sure && sized && !mayHideState2 || !!atFloor2 && logs.length >= FEWEST_SAMPLES);
  return { mean, halfWidth, plain: plain2, verdict, gate, blocks, settled };
}

// src/runner/plan/costs.ts
var START_UP_MS = 100;
function sizeOfRun({ sampler }, stages) {
  const workers = [...sampler.groupsFor(stages)].flat();
  const all = workers.flatMap((worker) => worker.stages);
  return {
    processes: workers.length,
    timingMs: sum(all.map(({ benches, duration }) => benches.length * duration))
  };
}
var Costs = class {
  spent = /* @__PURE__ */ new Map();
  last = /* @__PURE__ */ new Map();
  record(task, size, wallMs) {
    this.spent.set(task, this.spentMs([task]) + wallMs);
    if (size.processes > 0) this.last.set(task, { ...size, wallMs });
  }
  spentMs(tasks) {
    return sum(tasks.map((task) => this.spent.get(task) ?? 0));
  }
  expectedMs(task, stages) {
    const { processes, timingMs } = sizeOfRun(task, stages);
    const last = this.last.get(task);
    const extraMs = last ? (last.wallMs - last.timingMs) / last.processes : START_UP_MS;
    return !last || extraMs > 0 ? timingMs + processes * extraMs : timingMs * last.wallMs / last.timingMs;
  }
};

// src/runner/plan/priorities.ts
var RUNS_TO_TRIP = 5;
var URGENT_RUNS = 12;
var RUNS_ONCE_CLEAR = 30;
var mayBeCulprit = ({ logs, gate, verdict }) => logs.length < 2 || gate === "reads-over" && verdict === "unsure";
var Priorities = class {
  /** Of the benches that have tripped the gate, the one with most runs. */
  culprit;
  constructor(answers) {
    [this.culprit] = answers.filter(({ gate }) => gate === "over").sort((a, b) => b.logs.length - a.logs.length);
  }
  /** Whether the gate has tripped for good. */
  get tripped() {
    return (this.culprit?.logs.length ?? 0) >= RUNS_TO_TRIP;
  }
  /** Whether the gate's answer hangs on it. */
  isSuspect = (answer) => !this.tripped && (this.culprit ? answer === this.culprit : answer.blocks);
  /** The likeliest to fail the gate, and so to end the run. */
  isUrgent = (answer) => this.isSuspect(answer) && !!answer.gate?.endsWith("over") && answer.logs.length < URGENT_RUNS;
  /** Every bench needs enough runs to show a slow state. After those, the time goes to the suspects first. */
  isNeeded = (answer) => this.isSuspect(answer) || this.isOpen(answer) && answer.logs.length < SAMPLES_FOR_SAME;
  isOpen = (answer) => {
    const { settled, logs, gate } = answer;
    if (this.tripped) return !settled && mayBeCulprit(answer) && logs.length < URGENT_RUNS;
    return this.isSuspect(answer) || !settled && (gate !== "clear" || logs.length < RUNS_ONCE_CLEAR);
  };
};

// src/engine/batches.ts
var BLOW_UP = 10;

// src/engine/analyse/stats/steady.ts
var SPIKE_SHARE = 0.15;

// src/runner/samples/pairs.ts
var [RECURRING_SHARE, COMMON_SHARE] = [0.75, 0.5];
var UNEVEN_GAP = 0.04;
var MIN_SHARED_BATCHES = 3;
var SHARES = Array.from({ length: 11 }, (_, i) => 0.05 * (i + 1));
var grossNs = ({ steadyNs, overheadNs }) => steadyNs + overheadNs;
function costsOf(...all) {
  const spiky = (readings) => readings.filter(({ spikeNs }) => spikeNs > 0);
  const shares = all.map((readings) => spiky(readings).length / readings.length);
  const recur = shares.some((share) => share > RECURRING_SHARE);
  const missed = recur && shares.every((share) => share >= COMMON_SHARE);
  return all.map((readings) => {
    const usual = missed ? median(spiky(readings).map(({ steadyNs, spikeNs }) => spikeNs / steadyNs)) : 0;
    return readings.map(({ steadyNs, spikeNs }) => steadyNs + (recur ? spikeNs || usual * steadyNs : 0));
  });
}
var ownCosts = ({ readings }) => costsOf(readings)[0];
function isMostlySpikes(reading) {
  const { spikeNs, batches } = reading;
  return spikeNs > 0 && quantile(batches.ns, median(SHARES)) > (1 + SPIKE_SHARE) * grossNs(reading);
}
function paceFactor(one, other) {
  const from = Math.max(...[one, other].map(({ batches }) => batches.at[0] ?? 0));
  const to = Math.min(...[one, other].map(({ batches }) => batches.at.at(-1) ?? 0));
  const [own2 = [], theirs2 = []] = [one, other].map(
    ({ batches: { at, ns } }) => Float64Array.from(ns.filter((_, i) => at[i] >= from && at[i] <= to)).sort()
  );
  if (Math.min(own2.length, theirs2.length) < MIN_SHARED_BATCHES || !own2[0] || !theirs2[0]) return 1;
  if (isMostlySpikes(one) || isMostlySpikes(other)) return 1;
  const ratio = median(
    SHARES.map(
      (share) => own2[Math.floor(share * own2.length)] / theirs2[Math.floor(share * theirs2.length)]
    )
  );
  return ratio * grossNs(other) / grossNs(one);
}
var pairsOf = (subject, reference) => subject.readings.flatMap(
  (one) => reference.readings.filter(({ run: run2 }) => run2 === one.run).map((other) => [one, other])
);
var paceOf = ([one, other]) => one.group === other.group ? paceFactor(one, other) : one.pace / other.pace;
function logRatios(subject, reference) {
  const [own2 = [], theirs2 = []] = costsOf(subject.readings, reference.readings);
  return pairsOf(subject, reference).map(([one, other]) => {
    if (atFloor(one) && atFloor(other)) return 0;
    const ratio = own2[subject.readings.indexOf(one)] / theirs2[reference.readings.indexOf(other)];
    return Math.log(paceOf([one, other]) * ratio);
  });
}
var totalNs = ({ total, overheadNs, steadyNs }) => Math.max(steadyNs, total.grossNs - overheadNs);
function unevenRatios(subject, reference) {
  const stretches = pairsOf(subject, reference).filter(([{ isStretch }]) => isStretch);
  const gaps = stretches.map(([one, other]) => {
    const bySteady = paceOf([one, other]) * grossNs(one) / grossNs(other);
    return Math.log(one.total.grossNs / other.total.grossNs / bySteady);
  });
  const isUneven = Math.abs(median(gaps)) > UNEVEN_GAP;
  return isUneven ? stretches.map(([one, other]) => Math.log(totalNs(one) / totalNs(other))) : void 0;
}

// src/runner/plan/durations.ts
var FIRST_MS = 400;
var LONGEST_MS = 1600;
var WARM_UPS_PER_RUN = 1.5;
var LEAST_CALLS = 25;
var COVERED_SHARE = 0.75;
var SPIKY_SHARE = 0.05;
var STRETCH_MS = 1e3;
var ROOM = 1.5;
function neededMs(reading, shortestMs) {
  const { steadyNs, spikeNs, warmUpMs, elapsedMs } = reading;
  const needsLength = spikeNs > SPIKY_SHARE * steadyNs || hasNote(reading, "uneven", "coarse-clock");
  const forCallsMs = Math.min(FIRST_MS, needsLength ? FIRST_MS : LEAST_CALLS * steadyNs / 1e6);
  const forWarmUpMs = Math.min(shortestMs + WARM_UPS_PER_RUN * warmUpMs, Math.max(LONGEST_MS, elapsedMs));
  return Math.max(forCallsMs, forWarmUpMs);
}
function nextDuration(readings, shortestMs) {
  const needs = readings.map((reading) => neededMs(reading, shortestMs));
  return needs.length > 0 ? quantile(needs, COVERED_SHARE) : FIRST_MS;
}
function stretchFor(contenders) {
  const readings = contenders.flatMap((one) => one.readings);
  const forCallsMs = ROOM * STRETCH_CALLS * Math.max(0, ...readings.map(grossNs)) / 1e6;
  const count = contenders[0]?.readings.filter(({ isStretch }) => isStretch).length ?? 0;
  return Math.max(STRETCH_MS, forCallsMs > LONGEST_STRETCH_MS ? 0 : forCallsMs) * (1 + count % 5 / 4);
}

// src/runner/plan/stages.ts
var RUNS_TO_FIT = 5;
var SETTLING_MS = 8e3;
function stagesFor(task, answers, limits) {
  const { runs, maxTime, shortestMs, duration = task.sampler.planned.duration } = limits;
  const matches2 = task.matchesFor(answers);
  const figures = task.sampler.sides.length * sum(matches2.map(({ benches }) => benches.length));
  const shareMs = maxTime && !runs ? maxTime * 1e3 / figures : Number.POSITIVE_INFINITY;
  const mostMs = Math.min(shareMs / 2, Math.max(shortestMs, shareMs / RUNS_TO_FIT));
  const mayStretch = runs !== 1 && shareMs >= 2 * STRETCH_MS;
  const stretched = answers.filter((one) => mayStretch && (one.lacksStretch || one.isUneven));
  return matches2.map(({ benches, cell, contenders }) => {
    const own2 = task.sampler.method.stageFor?.(contenders, duration, mostMs);
    if (own2) return { benches, cell, ...own2 };
    const readingsOf = (bench) => contenders.flatMap(({ name, readings }) => name === bench ? readings : []);
    const needs = benches.map((bench) => nextDuration(readingsOf(bench), shortestMs));
    const usualMs = duration ?? Math.min(mostMs, Math.max(...needs));
    const leastBatches = LEAST_CALLS / (contenders.some(({ readings }) => readings.length === 0) ? 1 : 2);
    const isStretch = stretched.some(({ subject }) => contenders.includes(subject));
    const [leastMs, longest] = isStretch ? [Math.min(shareMs / 2, stretchFor(contenders)), Math.min(shareMs, SETTLING_MS)] : [0, duration ?? Math.min(mostMs, SETTLING_MS)];
    return { benches, cell, leastBatches, isStretch, duration: Math.max(usualMs, leastMs), longest };
  });
}

// src/runner/plan/planner.ts
var [BASE_MS, MS_PER_BENCH] = [25e3, 5e3];
var OWED_RUNS = 6;
var [SUSPECT_RUNS, MOST_SUSPECT_RUNS] = [24, 150];
var OVERTIME_MS = 18e4;
var TYPICAL_RUNS = 14;
var MOST_DOUBLED_MS = 3e5;
var Planner = class {
  constructor(tasks, limits) {
    this.tasks = tasks;
    this.limits = limits;
    this.asOne = tasks.some(({ sampler }) => sampler.hasBase);
  }
  tasks;
  limits;
  /** How many of the tasks, from the first, will run no more. */
  finished = 0;
  costs = new Costs();
  /** Against a base the benches make one answer, so they go round by round. Other comparisons end one by one. */
  asOne;
  next() {
    while (this.finished < this.tasks.length) {
      const group = this.asOne ? this.tasks : this.tasks.slice(this.finished, this.finished + 1);
      const step = this.nextIn(group);
      if (step) return { ...step, size: sizeOfRun(step.task, step.stages) };
      this.finished += group.length;
    }
    return void 0;
  }
  record(step, wallMs) {
    this.costs.record(step.task, step.size, wallMs);
  }
  /** The whole invocation's time, if what is open now ends as unchanged code does. */
  expectedMs() {
    const { runs, maxTime } = this.limits;
    const groups2 = this.asOne && !maxTime ? [this.tasks] : this.tasks.map((task) => [task]);
    const leftMs = (group, total) => sum(
      group.map((task) => {
        const open = task.answers().filter(({ settled }) => runs || !settled);
        const later = open.map((answer) => ({ ...answer, lacksStretch: false }));
        const [nextMs, laterMs] = [this.costOf(task, open), this.costOf(task, later)];
        return total > task.runs ? nextMs + (total - task.runs - 1) * laterMs : 0;
      })
    );
    const left = groups2.slice(this.finished).map((group) => {
      if (runs) return leftMs(group, runs);
      const { spentMs, limitMs } = this.timeOf(group[0]);
      const owedMs = leftMs(group, maxTime ? 1 : OWED_RUNS);
      const typicalMs = leftMs(group, this.asOne ? OWED_RUNS : TYPICAL_RUNS);
      return Math.max(owedMs, Math.min(limitMs - spentMs, typicalMs));
    });
    return this.costs.spentMs(this.tasks) + sum(left);
  }
  /** The flags that would give what the task leaves open a better chance. */
  advice(task) {
    const open = task.answers().filter(({ settled }) => !settled);
    if (open.length === 0) return void 0;
    const { runs, maxTime = 0 } = this.limits;
    const sharing = this.asOne ? this.tasks : [task];
    const wantedMs = Math.max(
      4e3 * maxTime,
      2 * Math.min(MOST_DOUBLED_MS, this.costs.spentMs(sharing)),
      ...sharing.map(
        (one) => Math.max(3 * this.costs.spentMs([one]), 2 * (BASE_MS + MS_PER_BENCH * one.sampler.size))
      )
    );
    const more = runs ? `--runs ${Math.max(SAMPLES_FOR_SAME, 4 * runs)}` : `--max-time ${Math.ceil(wantedMs / 1e4) * 10}`;
    const warming = open.filter(({ falling }) => falling);
    const longest = Math.max(0, ...stagesFor(task, warming, this.limits).map(({ duration }) => duration));
    return longest > 0 ? `${more} --duration ${Math.ceil(longest / 50) * 200}` : more;
  }
  nextIn(group) {
    const { runs } = this.limits;
    const answers = new Map([...group].sort((a, b) => a.runs - b.runs).map((task) => [task, task.answers()]));
    const priorities = new Priorities([...answers.values()].flat());
    for (const wanted of [priorities.isUrgent, priorities.isNeeded, priorities.isOpen]) {
      for (const [task, own2] of answers) {
        if (task.sampler.needsDryRun) return { task, stages: [] };
        const owed = own2.filter(({ logs }) => logs.length < (runs ?? 1));
        const chosen = runs || owed.length > 0 ? owed : this.affordable(task, own2.filter(wanted), priorities);
        if (chosen.length > 0) return { task, stages: stagesFor(task, chosen, this.limits) };
      }
    }
    return void 0;
  }
  affordable(task, wanted, { isSuspect }) {
    const { spentMs, limitMs } = this.timeOf(task);
    const endsBy = (some, ms) => spentMs + this.costOf(task, some) <= ms;
    const savesTime = this.asOne && !this.limits.maxTime && spentMs > BASE_MS;
    const isQuiet = ({ logs, mean }) => logs.length >= OWED_RUNS && Math.abs(mean) < STEADY.tieBand;
    const open = wanted.filter((answer) => isSuspect(answer) || !(savesTime && isQuiet(answer)));
    if (open.length === 0 || endsBy(open, limitMs)) return open;
    const suspects = open.filter(isSuspect);
    if (this.limits.maxTime) return endsBy(suspects, limitMs) ? suspects : [];
    const mostRuns = endsBy(suspects, limitMs + Math.max(limitMs, OVERTIME_MS)) ? MOST_SUSPECT_RUNS : SUSPECT_RUNS;
    return open.filter((answer) => answer.logs.length < (isSuspect(answer) ? mostRuns : OWED_RUNS));
  }
  costOf(task, answers) {
    return this.costs.expectedMs(task, stagesFor(task, answers, this.limits));
  }
  timeOf(task) {
    const { maxTime } = this.limits;
    const sharing = this.asOne && !maxTime ? this.tasks : [task];
    const benches = sum(sharing.map(({ sampler }) => sampler.size));
    return {
      spentMs: this.costs.spentMs(sharing),
      limitMs: maxTime ? maxTime * 1e3 : BASE_MS + MS_PER_BENCH * benches
    };
  }
};

// src/runner/samples/contender.ts
var obstacleOf = ({ name, cell, side, readings, failure: failure2 }) => side.base?.obstacles.forBench(name, cell, readings.length > 0, failure2?.error);
var isWorking = (one) => !one.failure && !obstacleOf(one);
var mostly = ({ readings }, code) => readings.filter((reading) => hasNote(reading, code)).length > readings.length / 2;

// src/runner/judge/questions.ts
function ask(kind, subject, reference) {
  const both = reference ? [subject, reference] : [subject];
  const byTotal = kind === "base" ? unevenRatios(subject, reference) : void 0;
  return {
    kind,
    subject,
    reference,
    logs: byTotal ?? (reference ? logRatios(subject, reference) : ownCosts(subject).map(Math.log)),
    isUneven: !!byTotal,
    lacksStretch: kind === "base" && !subject.calls && !subject.readings.some(({ isStretch }) => isStretch),
    resolution: TIE_SHARE * median(subject.readings.map(({ overheadNs, steadyNs }) => overheadNs / steadyNs)),
    ownMargin: Math.hypot(...both.map((one) => Math.max(0, ...one.readings.map(({ margin }) => margin)))),
    atFloor: !byTotal && both.every((one) => mostly(one, "floor")),
    falling: both.some((one) => mostly(one, "warming-up"))
  };
}
function leaderOf(rivals) {
  return rivals.reduce((best, one) => meanOf(withOutliersCapped(logRatios(one, best))) < 0 ? one : best);
}
function questionsOf(sampler) {
  const { planned, hasBase } = sampler;
  const heads = sampler.contenders.filter((one) => !one.side.base && isWorking(one) && !sampler.untouched);
  const versus = heads.flatMap((subject) => {
    const reference = sampler.referenceOf(subject);
    return reference !== subject && isWorking(reference) ? ask(hasBase ? "base" : "runtime", subject, reference) : [];
  });
  const fields = groupBy(
    planned.rivals && !hasBase ? heads : [],
    ({ cell, calls, side }) => `${cell} ${calls} ${side.runtime}`
  );
  const rivals = [...fields.values()].flatMap((field2) => {
    const leader = leaderOf(field2);
    return field2.filter((one) => one !== leader).map((one) => ask("rival", one, leader));
  });
  const asked = new Set([...rivals, ...versus].flatMap(({ subject, reference }) => [subject, reference]));
  return [...versus, ...rivals, ...heads.filter((one) => !asked.has(one)).map((one) => ask("cost", one))];
}

// src/runner/judge/variance-pool.ts
var LEAST_BENCHES = 4;
var VariancePool = class {
  usualVariance;
  variances = /* @__PURE__ */ new Map();
  /** Takes the log ratios of each bench of one comparison, in place of those that it gave before. */
  update(comparison, benches) {
    const known2 = benches.filter(({ length }) => length >= FEWEST_SAMPLES);
    this.variances.set(comparison, known2.map(withOutliersCapped).map(varianceOf));
    const all = [...this.variances.values()].flat();
    this.usualVariance = all.length >= LEAST_BENCHES ? median(all) : void 0;
  }
};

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
    const isUnsure2 = inDoubt && contenders.includes(row);
    const notes2 = row.notes.map(
      ({ harmless, ...note2 }) => (note2.bias ? !(isUnsure2 && isCause(note2, row)) : harmless) ? { ...note2, harmless: true } : note2
    );
    return isUnsure2 ? { ...row, notes: notes2, verdict: "unsure" } : { ...row, notes: notes2 };
  });
}

// src/engine/recording.ts
var NEGLIGIBLE_MS = {
  layout: 0.25,
  joining: 1e-4,
  "new-strings": 2e-5
};

// src/engine/analyse/more-time.ts
var UNEVEN_SPIKE_SHARE = 0.2;

// src/engine/analyse/messages.ts
var READS_LOW = { bias: "low" };
var READS_HIGH = { bias: "high" };
var READS_EITHER = { bias: "either" };
var HARMLESS = { harmless: true };
var MINOR = { minor: true };
var note = (code, traits, ...text3) => ({
  code,
  message: sentences(...text3),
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
    const [work, step] = variation === "layout" ? ["layout", "end each function with: document.body.offsetHeight"] : ["joining the string that it returns", "read each string before returning it: /^/.test(text)"];
    return note(
      "deferred-work",
      traits,
      `It leaves ${work} for later: about ${roughTime(extraMs)} a call, on top of the ${roughTime(callMs)} timed. To count it, ${step}`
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
    const each = examples.map(({ name, text: text3 }) => `${inQuotes(name)} ${path ? "has" : "returned"} ${text3}`);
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
  rising(rise, fellBehind, longerMs, advice) {
    const [blewUp, longer] = [rise >= BLOW_UP, longerRun(longerMs, advice)];
    return note(
      "uneven",
      { ...blewUp || fellBehind ? READS_EITHER : READS_HIGH, ...!blewUp && MINOR, maxBias: rise },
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
      const theirs2 = riseOf(rival, change);
      return !!theirs2 && callMs < LEVEL * rival.callMs && callMs + extraMs > BEHIND * (rival.callMs + theirs2.extraMs);
    };
    if (extraMs <= NEGLIGIBLE_MS[change]) return false;
    return extraMs > coldMs ? factor > LARGE_FACTOR || all.some(overtakes) : factor > HUGE_FACTOR;
  };
  return (measurement.variations ?? []).flatMap(
    ({ change, rise }) => rise && matters(change, rise) ? notes.variation(change, callMs, rise.extraMs, advice) : []
  );
}

// src/engine/analyse/rows.ts
var MAX_SAMPLES = 200;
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

// src/runner/rows/notes.ts
var PASSING = [
  "floor",
  "uneven",
  "warming-up",
  "noisy",
  "few-samples",
  "coarse-clock",
  "unknown-bytes",
  "debugger",
  "deferred-work",
  "repeated-input",
  "first-call"
];
var OF_ALL_RIVALS = [
  "different-result",
  "spread-array",
  "wrong-arguments",
  "misplaced-options"
];
var interference = (message, harmless) => ({
  code: "interference",
  message,
  ...harmless ? { harmless } : { bias: "either" }
});
function interferenceIn({ dryRun, clash, together, planned, benches }, name) {
  const reliance = !planned.together && dryRun?.reliant.get(name);
  const place = adviceFor(planned).setUpPlace;
  const does = reliance === "fails" ? "It fails" : "It does other work, or gives another result,";
  const timed = together || reliance === "fails" ? `so ${together ? "all were timed in one process, as with --together" : "it was timed in a process with them"}, where they can slow each other. Move that work into ${place}.` : `and it was timed alone. If it needs their work, pass --together. Better, move that work into ${place}.`;
  const died = dryRun === null && benches.length > 1 && !together;
  return [
    reliance && interference(`${does} unless earlier benches have run, ${timed}`),
    died && interference(
      "The benches run alone, but died in one process, so their results were not compared. To see why, pass --together.",
      true
    ),
    clash && interference(
      `A process failed while others were alive (${clash.message}), so they ran one after another, which is noisier. Give each its own port or file, or pass --together.`,
      true
    )
  ].filter((note2) => !!note2);
}
var probedCostOf = ({ variations, steadyNs }) => ({
  measurement: { variations },
  callMs: steadyNs / 1e6
});
function notesOf(contender, rivals, costs, sampler) {
  const { name, readings, calls } = contender;
  const all = readings.flatMap((reading, i) => {
    const beside = rivals.flatMap((rival) => rival.readings.filter(({ run: run2 }) => run2 === reading.run));
    const spikeShare = 1 - reading.steadyNs / costs[i];
    const own2 = [
      ...reading.notes.filter(({ code }) => code !== "uneven" || !reading.spikeNs),
      ...spikeShare > UNEVEN_SPIKE_SHARE ? [notes.spikes(spikeShare)] : []
    ];
    const looks = variationNotes(probedCostOf(reading), beside.map(probedCostOf), adviceFor(sampler.planned));
    return [...own2, ...looks.filter(({ code }) => !own2.some((note2) => note2.code === code))];
  });
  const count = (code) => all.filter((note2) => note2.code === code).length;
  const company = sampler.companyOf(contender);
  const imports = !!calls && rivals.some((rival) => sampler.companyOf(rival)?.sameObject);
  const holds2 = ({ code }) => code === "shared-state" ? calls !== 1 : OF_ALL_RIVALS.includes(code) && !(imports && code === "different-result");
  const found = [
    ...(company?.notes ?? []).filter(holds2),
    ...all.filter(
      ({ code }) => PASSING.includes(code) ? count(code) > readings.length / 2 : !company || !OF_ALL_RIVALS.includes(code)
    )
  ];
  const once3 = found.filter(({ code }, i) => found.findIndex((note2) => note2.code === code) === i);
  return [...interferenceIn(sampler, name), ...once3];
}

// src/runner/rows/states.ts
function statesNote(logs) {
  const sorted = [...logs].sort((a, b) => a - b);
  const gaps = sorted.map((value, i) => value - (sorted[i - 1] ?? value));
  const widest = Math.max(...gaps);
  const groups2 = [[]];
  for (const [i, value] of sorted.entries()) {
    if (gaps[i] > widest / 2) groups2.push([]);
    groups2.at(-1)?.push(value);
  }
  const tight = groups2.every((group) => Math.max(...group) - Math.min(...group) < widest / 3);
  const [usual = [], ...others] = groups2.sort((a, b) => b.length - a.length);
  const apart = others.flat();
  if (widest < STATE_GAP || !tight || apart.length < 2 || usual.length < 3) return void 0;
  const factor = Math.exp(median(apart.map((value) => Math.abs(value - median(usual)))));
  return `Processes fall into two states, by how the code happens to be compiled: ${apart.length} of ${logs.length} runs were about ${factor.toFixed(1)}\xD7 apart from the rest. The figure is a mix of both.`;
}

// src/runner/rows/row.ts
function marginFrom(halfWidth, logs, ownMargin = 0) {
  return Number.isFinite(halfWidth) ? Math.expm1(Math.min(halfWidth, 10)) : Math.hypot(ownMargin, Math.expm1(Math.max(...logs) - Math.min(...logs)));
}
function bytesOf2({ readings }) {
  const bytes = readings.flatMap(({ optional }) => optional.bytesPerCall ?? []);
  return bytes.length > 0 ? median(bytes) : null;
}
var overheadOf = ({ readings }) => meanOf(readings.map(({ overheadNs }) => overheadNs));
function costOf(one, answers) {
  if (answers.some(({ subject, isUneven }) => subject === one && isUneven))
    return median(one.readings.filter(({ isStretch }) => isStretch).map(totalNs));
  const { reference, mean = 0 } = answers.find(({ subject, kind }) => subject === one && kind !== "base") ?? {};
  return reference && Number.isFinite(mean) && !mostly(one, "floor") && !mostly(reference, "floor") ? costOf(reference, answers) * Math.exp(mean) : Math.exp(meanOf(withOutliersCapped(ownCosts(one).map(Math.log))));
}
var isBehind = ({ verdict, subject }) => verdict === "slower" && !mostly(subject, "floor");
var verdictOf = (answer) => isBehind(answer) ? "slower" : answer.settled ? "tied" : "unsure";
function rankingOf(one, race, answers) {
  const own2 = race.find(({ subject }) => subject === one);
  if (!own2?.reference) {
    const others = race.map(verdictOf);
    const verdict = others.includes("tied") ? "tied" : others.includes("unsure") ? "unsure" : "fastest";
    return { relative: 1, relativeMargin: 0, gapNs: 0, verdict };
  }
  const { reference, mean, plain: plain2, logs, ownMargin } = own2;
  const bounded = mostly(one, "floor") || mostly(reference, "floor");
  const bestNs = costOf(reference, answers);
  const ns = bounded ? costOf(one, answers) : bestNs * Math.exp(mean);
  const hidden = hiddenFactor(bestNs, overheadOf(reference)) / hiddenFactor(ns, overheadOf(one)) - 1;
  return {
    relative: Math.max(1, ns / bestNs),
    relativeMargin: bounded ? UNKNOWN_MARGIN : Math.hypot(marginFrom(plain2, logs, ownMargin), BIAS, hidden),
    gapNs: Math.max(0, ns - bestNs),
    verdict: verdictOf(own2)
  };
}
function previewOf(one, rivals, sampler) {
  const apart = new Set(rivals.map(({ readings }) => readings[0]?.preview));
  const [shared, ...others] = new Set(rivals.map((rival) => sampler.companyOf(rival)?.preview));
  const asInDryRun = one.side === sampler.sides[0] && !sampler.dryRun?.reliant.size;
  return asInDryRun && apart.size > 1 && others.length === 0 && shared || one.readings[0].preview;
}
function untimedRow(name) {
  const { error: _none, ...row } = failedSample(name, { name, message: "", stack: "" }).row;
  return { ...row, verdict: "tied" };
}
function rowOf(one, answers, sampler) {
  const { name, readings, failure: failure2 } = one;
  if (failure2) {
    const { error, calls = 0, elapsedMs = 0, preview: preview2 = "", notes: notes3 = [], optional: optional2 } = failure2;
    return failedSample(name, error, { calls, elapsedMs, preview: preview2, notes: notes3, ...optional2 }).row;
  }
  if (readings.length === 0) return untimedRow(name);
  const { optional } = readings[0];
  const race = answers.filter(
    ({ kind, subject }) => kind === "rival" && subject.cell === one.cell && subject.calls === one.calls && subject.side === one.side
  );
  const rivals = [race[0]?.reference ?? one, ...race.map(({ subject }) => subject)];
  const costs = ownCosts(one);
  const logs = costs.map(Math.log);
  const [nsPerCall, overheadNs, bytesPerCall] = [costOf(one, answers), overheadOf(one), bytesOf2(one)];
  const ownMargin = Math.max(...readings.map(({ margin }) => margin));
  const scatter = marginFrom(intervalOf(logs, ALPHA, studentT).halfWidth, logs, ownMargin);
  const hidden = readings.length > 1 ? Math.hypot(BIAS, 1 - 1 / hiddenFactor(nsPerCall, overheadNs)) : 0;
  const notes2 = notesOf(one, rivals, costs, sampler).filter(
    ({ code }) => code !== "unknown-bytes" || bytesPerCall === null
  );
  const message = !one.calls && statesNote(race.find(({ subject }) => subject === one)?.logs ?? []);
  return {
    name,
    nsPerCall,
    opsPerSec: 1e9 / nsPerCall,
    overheadNs,
    margin: mostly(one, "floor") ? UNKNOWN_MARGIN : Math.hypot(scatter, hidden),
    ...rankingOf(one, race, answers),
    calls: sum(readings.map(({ calls }) => calls)),
    elapsedMs: sum(readings.map(({ elapsedMs }) => elapsedMs)),
    samples: readings.slice(0, MAX_SAMPLES).map((reading, i) => costs[i] + reading.overheadNs),
    preview: previewOf(one, rivals, sampler),
    notes: message ? [...notes2, { code: "uneven", message }] : notes2,
    ...optional,
    ..."bytesPerCall" in optional && { bytesPerCall }
  };
}

// src/runner/rows/changes.ts
var DIFFERENT_RESULTS = "The two sides return different results.";
var NOW_QUEUED = "It seems faster, but now leaves work in a queue, where that is not timed. Have the bench wait for the work.";
var leavesWork = ({ readings }) => readings.some(({ queued }) => queued);
function resultsOf(before, now) {
  const [was, is] = [before, now].map(
    ({ readings: [first, ...rest] }) => rest.every(({ digest }) => digest === first?.digest) ? first : void 0
  );
  return was?.digest && is?.digest && was.digest !== is.digest ? [was.preview, is.preview] : void 0;
}
function shiftOf({ subject, reference = subject, logs, mean, halfWidth, verdict }) {
  const results = resultsOf(reference, subject);
  return {
    ratio: Math.exp(mean),
    margin: Number.isFinite(halfWidth) ? Math.expm1(halfWidth) : null,
    verdict,
    ratios: logs.map(Math.exp),
    note: sentences(subject.calls ? void 0 : statesNote(logs), results && DIFFERENT_RESULTS) || void 0,
    results
  };
}
var gateFields = (gate) => gate && {
  tripsGate: gate === "over",
  readsOverGate: gate === "over" || gate === "reads-over",
  clearsGate: gate === "clear"
};
function changeOf(row, base, answer, threshold) {
  const { name, params, nsPerCall: headNs } = row;
  const bench = { name, ...params && { params }, threshold };
  const known2 = { ...bench, baseNs: null, headNs, ratio: null, margin: null };
  if (headNs === null && !row.error)
    return {
      ...known2,
      verdict: "same",
      untouched: true,
      ...typeof threshold === "number" && gateFields("clear")
    };
  if (!answer?.logs.length || headNs === null)
    return { ...known2, verdict: "failed", ...headNs !== null && obstacleOf(base) };
  const { gate, mean, subject } = answer;
  if (answer.verdict === "faster" && leavesWork(subject) && !leavesWork(base))
    return { ...known2, verdict: "failed", note: NOW_QUEUED };
  return {
    ...known2,
    baseNs: headNs / Math.exp(mean),
    ...shiftOf(answer),
    reaches: base.side.base?.reaches,
    ...!subject.calls && { callsInARow: Math.max(...subject.readings.map(({ total }) => total.calls)) },
    ...gateFields(gate),
    ..."bytesPerCall" in row && { baseBytes: bytesOf2(base), headBytes: row.bytesPerCall }
  };
}

// src/runner/rows/suite.ts
var shownOf = (sampler) => sampler.contenders.filter(
  ({ side, failure: failure2, readings }) => !side.base && (failure2 || readings.length > 0 || sampler.untouched)
);
function resultOf(sampler, all, thresholds) {
  const answers = all.filter(({ logs }) => logs.length > 0);
  const answerOf = (one, wanted) => answers.find(({ subject, kind }) => subject === one && kind === wanted);
  const paramsOf = ({ cell, calls, side: { runtime } }) => {
    const params = {
      ...sampler.planned.cells[cell],
      ...calls && { calls },
      ...runtime !== void 0 && { runtime }
    };
    return Object.keys(params).length > 0 ? { params } : {};
  };
  const shown = shownOf(sampler).map((one) => {
    const answer = answerOf(one, "runtime");
    return {
      one,
      row: {
        ...rowOf(one, answers, sampler),
        ...paramsOf(one),
        ...answer && { runtimeChange: shiftOf(answer) }
      }
    };
  });
  const raceOf = ({ one }) => answers.some(({ kind }) => kind === "rival") ? `${one.cell} ${one.calls} ${one.side.runtime}` : one;
  for (const group of groupBy(shown, raceOf).values())
    for (const [i, row] of withDoubts(group.map(({ row: row2 }) => row2)).entries())
      Object.assign(group[i]?.row ?? {}, row);
  const rows = shown.map(({ row }) => row);
  if (sampler.hasBase)
    return {
      rows,
      open: [],
      changes: shown.map(
        ({ one, row }) => changeOf(row, sampler.referenceOf(one), answerOf(one, "base"), thresholds?.get(one.name))
      )
    };
  const open = answers.filter(({ settled }) => !settled).map(({ kind, subject, reference }) => ({
    name: subject.name,
    ...kind === "rival" && { rival: reference?.name },
    ...kind === "runtime" && { runtime: reference?.side.runtime },
    ...paramsOf(subject)
  }));
  return { rows, open };
}

// src/runner/plan/task.ts
var sameWithin = (failSlower = Number.POSITIVE_INFINITY) => Math.max(STEADY.tieBand, Math.min(0.04, failSlower / 100));
var ComparisonTask = class {
  constructor(sampler, standard, variances, thresholds) {
    this.sampler = sampler;
    this.standard = standard;
    this.variances = variances;
    this.thresholds = thresholds;
    this.questions = questionsOf(sampler);
  }
  sampler;
  standard;
  variances;
  thresholds;
  questions;
  /** The last answers, and the pool's variance that they were for. */
  known;
  get runs() {
    return Math.max(0, ...this.questions.map(({ logs }) => logs.length));
  }
  answers() {
    const { usualVariance } = this.variances;
    if (!this.known || this.known.usualVariance !== usualVariance)
      this.known = { answers: this.judged(), usualVariance };
    return this.known.answers;
  }
  judged() {
    const { sampler, variances } = this;
    const { isNoisy, tieBand, mostRuns } = sampler.method;
    const standard = { ...this.standard, expectsStrays: isNoisy };
    const { length } = sampler.benches;
    const marks = new Set(sampler.contenders.map(({ calls }) => calls)).size;
    const amongRivals = {
      ...standard,
      claims: marks * length * (length - 1) / 2,
      band: tieBand,
      showsPlain: true
    };
    const shared = { ...standard, usualVariance: isNoisy ? void 0 : variances.usualVariance };
    const answered = this.questions.map((question) => {
      const { kind, logs, atFloor: atFloor2 } = question;
      const threshold = this.thresholds?.get(question.subject.name) ?? void 0;
      if (kind !== "cost")
        return { ...question, ...judge(question, kind === "rival" ? amongRivals : { ...shared, threshold }) };
      const judgement = judge(question, standard);
      const enough = sampler.hasBase ? 1 : atFloor2 ? FEWEST_SAMPLES : Number.POSITIVE_INFINITY;
      return { ...question, ...judgement, settled: judgement.plain <= LEAST_VAGUE || logs.length >= enough };
    });
    if (sampler.hasBase) return answered;
    return answered.map(
      (answer) => answer.logs.length >= mostRuns(answer.subject) ? { ...answer, settled: true } : answer
    );
  }
  /** What must run to answer these. */
  matchesFor(questions) {
    const { together, hasBase, planned, contenders } = this.sampler;
    const keyOf = ({ cell, name }) => together || planned.rivals && !hasBase ? `${cell}` : `${cell} ${name}`;
    const asked = new Set(questions.flatMap(({ subject, reference = subject }) => [subject, reference]));
    const keys = new Set([...asked].map(keyOf));
    const chosen = contenders.filter(
      (one) => together ? keys.has(keyOf(one)) && !one.failure : asked.has(one)
    );
    return [...groupBy(chosen, keyOf).values()].flatMap((own2) => {
      const names = planned.benches.map(({ name }) => name).filter((name) => own2.some((one) => one.name === name));
      const { cell } = own2[0];
      return this.sampler.stagesOf(names).map((benches) => ({ benches, cell, contenders: own2 }));
    });
  }
  /** With no stages, it makes the dry run. */
  async run(stages) {
    await (stages.length > 0 ? this.sampler.run(stages) : this.sampler.makeDryRun());
    this.questions = questionsOf(this.sampler);
    this.known = void 0;
    if (this.sampler.method.isNoisy) return;
    const shared = this.questions.filter(({ kind }) => kind === "base" || kind === "runtime");
    this.variances.update(
      this,
      shared.map(({ logs }) => logs)
    );
  }
  result() {
    return resultOf(this.sampler, this.answers(), this.thresholds);
  }
};
function tasksFor(samplers, flags) {
  const hasBase = samplers.some((sampler) => sampler.hasBase);
  const failSlower = hasBase ? flags.failSlower : void 0;
  const standard = {
    criticalValue: flags.runs ? studentT : confidenceSequence,
    claims: sum(samplers.map(({ rowCount }) => rowCount)),
    band: Math.log1p(sameWithin(failSlower)),
    trustsFew: !hasBase
  };
  const variances = new VariancePool();
  return samplers.map((sampler) => {
    const { path, benches } = sampler.planned;
    const thresholds = new Map(benches.map(({ name }) => [name, thresholdFor(benchPath(path, name), flags)]));
    return new ComparisonTask(
      sampler,
      standard,
      variances,
      failSlower === void 0 ? void 0 : thresholds
    );
  });
}

// src/runner/profile/cpuprofile.ts
import { isAbsolute as isAbsolute7, join as join28 } from "node:path";
import { pathToFileURL as pathToFileURL6 } from "node:url";

// src/runner/protocol/frames.ts
var frameKey = ({ name, path, line, column }) => JSON.stringify([name, path, line, column]);
var placeless = (name) => ({ name, path: "", line: 0, column: 0 });
var isScript = ({ path, line }) => path ? !path.startsWith("node:") : line > 0;

// src/runner/profile/tally.ts
var COLLECTOR = placeless("(garbage collector)");
var ENGINE = placeless("(Node and the engine)");
var STATES = /* @__PURE__ */ new Map([
  [COLLECTOR.name, COLLECTOR],
  ["(idle)", placeless("(waiting)")]
]);
var NEAR_CALLERS = 5;
function chargedStack(stack) {
  const leaf = stack.at(-1);
  const state = leaf && !isScript(leaf) && STATES.get(leaf.name);
  const scripts = state ? [state] : stack.filter(isScript).slice(-1 - NEAR_CALLERS);
  return scripts.length > 0 ? scripts : [ENGINE];
}
function tally({ frames, samples }, twins) {
  const known2 = frames.map((frame) => twins?.get(frameKey(frame)) ?? frame);
  const ids = new Map([...known2, ...STATES.values(), ENGINE].map((frame) => [frame, frameKey(frame)]));
  const all = samples.map((stack) => stack.map((index) => known2[index]));
  const stacks = all.some((stack) => stack.some(isScript)) ? all.filter(({ length }) => length > 0) : all;
  const entries = /* @__PURE__ */ new Map();
  const entryOf = (frame) => {
    const id = ids.get(frame);
    if (!entries.has(id)) entries.set(id, { id, frame, share: 0, withCallees: 0, under: /* @__PURE__ */ new Map() });
    return entries.get(id);
  };
  const weight = 1 / stacks.length;
  for (const stack of stacks) {
    const charged = chargedStack(stack).map(entryOf);
    const leaf = charged.at(-1);
    leaf.share += weight;
    for (const entry of new Set(charged)) {
      entry.withCallees += weight;
      if (entry !== leaf) leaf.under.set(entry.id, (leaf.under.get(entry.id) ?? 0) + weight);
    }
  }
  return { entries, samples: stacks.length };
}
var shareOf = ({ entries }, id) => entries.get(id)?.share ?? 0;
var functionsIn = (tallies) => new Map(tallies.flatMap(({ entries }) => [...entries].map(([id, { frame }]) => [id, frame])));

// src/runner/profile/cpuprofile.ts
var MAX_NAME2 = 50;
var START_US = 1e6;
var FIRST_SCRIPT = 1e6;
function toCpuProfile(profiles, shown) {
  const nodes = [];
  const scripts = /* @__PURE__ */ new Map([["", 0]]);
  const add = ({ name, path, line, column }) => {
    if (!scripts.has(path)) scripts.set(path, FIRST_SCRIPT + scripts.size);
    const callFrame = {
      functionName: name,
      scriptId: String(scripts.get(path)),
      url: isAbsolute7(path) ? pathToFileURL6(shown(path)).href : path,
      lineNumber: line - 1,
      columnNumber: column - 1
    };
    nodes.push({ id: nodes.length + 1, callFrame, hitCount: 0, children: [] });
    return nodes.at(-1);
  };
  const root = add(placeless("(root)"));
  const byParent = /* @__PURE__ */ new Map();
  const childOf = (parent, frame) => {
    const key = parent.id + frameKey(frame);
    const child = byParent.get(key) ?? add(frame);
    if (!byParent.has(key)) parent.children.push(child.id);
    byParent.set(key, child);
    return child;
  };
  childOf(root, COLLECTOR);
  for (const { frames, samples: samples2 } of profiles)
    for (const stack of samples2.filter(({ length }) => length > 0))
      stack.reduce((parent, index) => childOf(parent, frames[index]), root).hitCount++;
  const samplesBelow = ({ id, hitCount, children }) => [
    ...Array(hitCount).fill(id),
    ...children.flatMap((child) => samplesBelow(nodes[child - 1]))
  ];
  const samples = samplesBelow(root);
  const taken = sum(profiles.map(({ samples: samples2 }) => samples2.length));
  const stepUs = Math.round(1e3 * sum(profiles.map(({ ms }) => ms)) / Math.max(1, taken));
  return {
    nodes,
    startTime: START_US,
    endTime: START_US + stepUs * (samples.length + 1),
    samples,
    timeDeltas: samples.map(() => stepUs)
  };
}
var ProfileFolder = class {
  constructor(path) {
    this.path = path;
  }
  path;
  /** In lower case, as some file systems tell no other. */
  stems = /* @__PURE__ */ new Set();
  /** How many files it has written, or why it could not. */
  written = 0;
  problem;
  /** `sides` is keyed by what follows the bench's name. */
  write(title, sides) {
    const words2 = title.normalize().match(/[\p{L}\p{N}_]+/gu) ?? [];
    const plain2 = [...words2.join("-")].slice(-MAX_NAME2).join("").replace(/^-/, "") || "bench";
    let stem = plain2;
    for (let i = 2; this.stems.has(stem.toLowerCase()); i++) stem = `${plain2}-${i}`;
    this.stems.add(stem.toLowerCase());
    try {
      for (const [ending, profile] of Object.entries(sides)) {
        writeWhole(join28(this.path, `${stem}${ending}.cpuprofile`), JSON.stringify(profile));
        this.written++;
      }
    } catch (error) {
      this.problem ??= error.message;
    }
  }
};

// src/runner/profile/findings.ts
import { isAbsolute as isAbsolute8 } from "node:path";

// src/runner/profile/changes.ts
var [LEAST_OF_COST, LEAST_OF_CHANGE] = [0.02, 0.1];
var OWN_PART = 1 / 3;
var MOST = 0.5;
var gapsIn = (pairs, part) => pairs.map(({ head, base, ratio }) => ratio * part(head) - part(base));
var meanGap = (pairs, part) => meanOf(gapsIn(pairs, part));
var own = (id) => (tally2) => shareOf(tally2, id);
var withCallees = (id) => (tally2) => tally2.entries.get(id)?.withCallees ?? 0;
var under = (id, caller) => (tally2) => tally2.entries.get(id)?.under.get(caller) ?? 0;
function callersOf(pairs, id) {
  const tallies = pairs.flatMap(({ head, base }) => [head, base]);
  return [...new Set(tallies.flatMap(({ entries }) => [...entries.get(id)?.under.keys() ?? []]))];
}
function doubtIn(pairs, part, alpha) {
  const variance = (tally2) => part(tally2) * Math.max(0, 1 - part(tally2)) / tally2.samples;
  const sampling = meanOf(pairs.map(({ head, base, ratio }) => ratio ** 2 * variance(head) + variance(base)));
  return intervalOf(gapsIn(pairs, part), alpha, studentT, sampling).halfWidth;
}
function withoutMoves(pairs, ids) {
  const gaps = new Map(ids.map((id) => [id, meanGap(pairs, own(id))]));
  const gapOf2 = (id) => gaps.get(id);
  for (const id of [...ids].sort((a, b) => Math.abs(gapOf2(a)) - Math.abs(gapOf2(b)))) {
    const sign = Math.sign(gapOf2(id));
    for (const caller of callersOf(pairs, id)) {
      const limits = [gapOf2(id), meanGap(pairs, under(id, caller)), -gapOf2(caller)];
      const moved = sign * Math.max(0, Math.min(...limits.map((limit) => sign * limit)));
      gaps.set(id, gapOf2(id) - moved).set(caller, gapOf2(caller) + moved);
    }
  }
  return gaps;
}
function isSure(pairs, id, gap, alpha) {
  if (Math.abs(gap) > doubtIn(pairs, own(id), alpha)) return true;
  return [id, ...callersOf(pairs, id)].some((parent) => {
    const family = meanGap(pairs, withCallees(parent));
    const inFamily = parent === id ? gap : meanGap(pairs, under(id, parent));
    return Math.min(gap / family, inFamily / family) > OWN_PART && Math.abs(family) > doubtIn(pairs, withCallees(parent), alpha);
  });
}
function surelyChanged(pairs) {
  const tallies = pairs.flatMap(({ head, base }) => [head, base]);
  const ids = [...functionsIn(tallies).keys()];
  const whole = meanOf(pairs.map(({ ratio }) => ratio)) - 1;
  const least = Math.max(LEAST_OF_COST, LEAST_OF_CHANGE * Math.abs(whole));
  const tries = ids.filter((id) => 2 * meanOf(tallies.map(own(id))) > LEAST_OF_COST).length;
  const sure = [...withoutMoves(pairs, ids)].filter(
    ([id, gap]) => Math.abs(gap) >= least && isSure(pairs, id, gap, ALPHA / Math.max(1, tries))
  );
  if (sum(sure.map(([, gap]) => gap)) / whole >= MOST) return sure;
  return sure.filter(
    ([id, gap]) => Math.abs(gap - whole * meanOf(pairs.map(({ base }) => shareOf(base, id)))) >= least
  );
}

// src/runner/samples/sampler.ts
import { randomInt } from "node:crypto";

// src/runner/samples/blame.ts
var narrowedTo = ({ side, stages }, name) => ({
  side,
  stages: stages.flatMap((stage) => stage.benches.includes(name) ? { ...stage, benches: [name] } : [])
});
async function culpritsOf(worker, { stage, error, bench }, start) {
  if (bench !== void 0) return [[bench, error]];
  const names = [...new Set(worker.stages.flatMap(({ benches }) => benches))];
  const culprits = [];
  for (const name of stage === "crash" && names.length > 1 ? names : []) {
    const [alone] = await start([narrowedTo(worker, name)]);
    if (alone?.failed) culprits.push([name, alone.failed.error]);
  }
  return culprits.length > 0 ? culprits : names.map((name) => [name, error]);
}

// src/runner/samples/dry-run.ts
var BRIEF2 = { duration: 8, longest: 60, leastBatches: 10 };
var OTHER_WORK = 1.25;
function differences(a, b) {
  const work = (a.work ?? []).map((own2, i) => {
    const other = b.work?.[i] ?? null;
    return own2 === null || other === null ? void 0 : Math.max(own2, other) > OTHER_WORK * Math.min(own2, other);
  });
  return [a.digest && b.digest ? a.digest !== b.digest : void 0, ...work];
}
async function makeDryRun(benches, cells, run2, onlyMeet = false) {
  const alone = (name) => ({ ...BRIEF2, benches: [name], cell: 0 });
  const later = onlyMeet ? [] : benches.slice(1);
  const passes = onlyMeet ? [] : [...later.toReversed(), ...benches].map(alone);
  const readings = await run2([...passes, ...cells.map((cell) => ({ ...BRIEF2, benches, cell }))]);
  if (!readings) return void 0;
  const reliant = /* @__PURE__ */ new Map();
  for (const name of later) {
    const [before, after] = readings.filter((reading) => reading.name === name);
    const changed2 = before.error || after.error ? [] : differences(before, after);
    if (after.error || !(before.error || changed2.includes(true))) continue;
    const [first, second] = await run2([alone(name), alone(name)]) ?? [];
    if (!first || !second) continue;
    const [byItself, byOthers] = [differences(first, second), differences(first, after)];
    if (first.error) reliant.set(name, "fails");
    else if (changed2.some((differs2, i) => differs2 && byOthers[i] && byItself[i] === false))
      reliant.set(name, "differs");
  }
  return { company: readings.slice(passes.length), reliant };
}

// src/runner/samples/group.ts
import { totalmem } from "node:os";

// src/common/turns.ts
var Turns = class {
  constructor(size) {
    this.size = size;
    this.present = size;
  }
  size;
  waiting = [];
  present;
  wait({ stage, at }, resume) {
    this.waiting.push({ stage, at, resume });
    this.waiting.sort((a, b) => a.stage - b.stage || a.at - b.at);
    this.grant();
  }
  leave() {
    this.present--;
    this.grant();
  }
  grant() {
    if (this.waiting.length >= this.present) this.waiting.shift()?.resume();
  }
};

// src/runner/samples/group.ts
var GROUP_BYTES = 1e9;
var MACHINE_BYTES = Math.min(totalmem(), process.constrainedMemory?.() || totalmem());
function runGroup(planned, workers, settings) {
  const turns = workers.length > 1 ? new Turns(workers.length) : void 0;
  const turnMs = turns && Math.max(...workers.map(({ side }) => side.host.turnMs));
  const muted = planned.adapted || !!settings.profile || !!settings.traced;
  const job = {
    kind: "measure",
    adapted: planned.adapted,
    nodeFlags: planned.nodeFlags,
    muted,
    turnMs,
    ...settings
  };
  return Promise.all(
    workers.map(
      ({ side: { host, file, key = planned.key, base }, stages }) => supervise(
        host,
        { ...job, key, files: [file], stages, cells: base && planned.cells },
        turns
      )
    )
  );
}
function inGroups(benches, sides, bytes) {
  const least = 4 * bytes < MACHINE_BYTES ? 2 : 1;
  const fitting = Math.max(least, GROUP_BYTES / bytes) / sides.length;
  const timely = Math.max(2, Math.min(...sides.map(({ host }) => host.capacity)) / sides.length);
  const places = Math.floor(Math.min(fitting, timely)) - 1;
  if (places < 1 || benches.length < 2) return benches.map((name) => [name]);
  const [first = "", ...rest] = benches;
  const count = Math.ceil(rest.length / places);
  const startOf = (group) => Math.ceil(group * rest.length / count);
  return Array.from({ length: count }, (_, group) => [
    first,
    ...rest.slice(startOf(group), startOf(group + 1))
  ]);
}

// src/runner/samples/roster.ts
var Roster = class {
  constructor({ cells, benches }, sides, marks) {
    this.sides = sides;
    this.marks = marks;
    this.contenders = cells.flatMap(
      (_, cell) => this.marks.flatMap(
        (calls) => sides.flatMap((side) => benches.map(({ name }) => ({ name, cell, calls, side, readings: [] })))
      )
    );
    this.byKey = new Map(this.contenders.map((one) => [this.keyOf(one), one]));
  }
  sides;
  marks;
  /** By combination, then number of first calls, then side, then bench. */
  contenders;
  byKey;
  find(name, cell, side, calls = this.marks[0]) {
    return this.byKey.get(this.keyOf({ name, cell, side, calls }));
  }
  /** The same bench in the same processes, over every number of calls. */
  curveOf({ name, cell, side }) {
    return this.marks.map((calls) => this.find(name, cell, side, calls));
  }
  /** Drops each number of first calls that one of the compared benches did not reach in its time. */
  trim(amongRivals, isTimed2) {
    const firstOf = ({ name, cell, side }) => this.find(name, cell, side);
    const lineOf2 = ({ name, cell, calls }) => `${cell} ${calls} ${amongRivals ? "" : name}`;
    const unreached = (one) => one.readings.length === 0 && firstOf(one).readings.length > 0 && isWorking(one);
    const short = new Set(this.contenders.filter(unreached).map(lineOf2));
    const goesOn = (one) => !short.has(lineOf2(one)) && isTimed2 && !firstOf({ ...one, side: one.side.base?.head ?? one.side }).failure;
    this.contenders = this.contenders.filter((one) => (one.calls ?? 1) === 1 || goesOn(one));
  }
  keyOf({ name, cell, side, calls }) {
    return `${cell} ${calls} ${this.sides.indexOf(side)} ${name}`;
  }
};

// src/runner/samples/sampler.ts
var newSeed = () => randomInt(1, 2 ** 31);
var errorIn = ({ failed, measured: measured2 }) => failed?.error ?? measured2?.readings.find(({ error }) => error)?.error;
var Sampler = class {
  constructor(planned, sides, settings, method = STEADY) {
    this.planned = planned;
    this.sides = sides;
    this.settings = settings;
    this.method = method;
    const base = sides.find((side) => side.base)?.base;
    this.hasBase = !!base;
    this.untouched = !!base?.untouched;
    this.roster = new Roster(planned, sides, method.marks);
    this.trim();
  }
  planned;
  sides;
  settings;
  method;
  hasBase;
  /** Whether the change can't reach its file, so that nothing is timed. */
  untouched;
  /** It is `null` if the benches could not be run in one process. */
  dryRun;
  /** What a process failed with only while others were alive, as when they need one port. Then they take no turns. */
  clash;
  roster;
  benchesInDryRun = Number.POSITIVE_INFINITY;
  peakBytes = 0;
  runs = 0;
  groups = 0;
  get contenders() {
    return this.roster.contenders;
  }
  /** How many rows it may time. */
  get rowCount() {
    return this.size * this.method.marks.length;
  }
  /** How many benches it times, each counted once for every combination and runtime. */
  get size() {
    return this.untouched ? 0 : this.contenders.filter(({ side, calls = 1 }) => !side.base && calls === 1).length;
  }
  /** Whether the benches all run in one process, batch by batch. */
  get together() {
    return !!this.planned.together || !this.hasBase && [...this.dryRun?.reliant.values() ?? []].includes("fails");
  }
  /** A dry run that crashed is tried again once a bench has been found to fail, and is left out. */
  get needsDryRun() {
    const { length } = this.benches;
    if (this.method.runsAlone && (this.hasBase || !this.planned.rivals)) return false;
    return !this.dryRun && length > 1 && length < this.benchesInDryRun && this.size > 0;
  }
  /** The names of the benches that have not failed on every side, in their order. */
  get benches() {
    return [
      ...new Set(this.contenders.filter((one) => !one.side.base && !one.failure).map(({ name }) => name))
    ];
  }
  /** The same bench in the base or, if there is none, on the first runtime. */
  referenceOf({ name, cell, side, calls }) {
    return this.roster.find(
      name,
      cell,
      this.sides.find(({ base }) => base?.head === side) ?? this.sides[0],
      calls
    );
  }
  /** A contender's reading from the dry run, where it ran beside its rivals. Nothing if it failed there. */
  companyOf({ name, cell }) {
    return this.dryRun?.company.find((one) => one.name === name && one.cell === cell && !one.error);
  }
  async makeDryRun() {
    const { benches, planned } = this;
    const meet = planned.rivals && !this.together && !this.hasBase;
    const seed = newSeed();
    const run2 = async (stages) => (await this.start([{ side: this.sides[0], stages }], { traced: true, seed }))[0]?.measured?.readings;
    this.benchesInDryRun = benches.length;
    this.dryRun = await makeDryRun(benches, meet ? [...planned.cells.keys()] : [], run2, this.method.runsAlone) ?? null;
  }
  /** Benches take turns at going first, as that affects where their code is put. Those that share no process may need several groups. */
  stagesOf(benches) {
    const ordered = this.inTurn(benches);
    const bytes = !this.clash && this.peakBytes || Number.POSITIVE_INFINITY;
    return this.together || this.method.runsAlone ? [ordered] : inGroups(ordered, this.sides, bytes);
  }
  /** The processes of one run, less the benches that have failed by then. */
  *groupsFor(stages) {
    if (this.method.runsAlone) {
      for (const stage of stages)
        for (const name of stage.benches)
          yield* this.inTurn(this.workersFor([{ ...stage, benches: [name] }])).map((worker) => [worker]);
      return;
    }
    for (const stage of this.together ? [void 0] : stages) {
      const workers = stage ? stage.benches.flatMap((name) => this.workersFor([{ ...stage, benches: this.withNeeded(name) }])) : this.workersFor(this.inTurn(stages));
      yield* this.clash ? workers.map((worker) => [worker]) : [workers];
    }
  }
  async run(stages) {
    const { runsAlone, marks } = this.method;
    const seed = newSeed();
    for (const workers of this.groupsFor(stages)) {
      const outcomes = await this.start(workers, { seed });
      const group = this.groups;
      const reference = runsAlone ? void 0 : outcomes[0]?.measured?.readings.find(({ error }) => !error);
      const paceOf2 = this.paceBy(reference, workers[0]?.side);
      for (const [i, worker] of workers.entries()) {
        const outcome = outcomes[i];
        const alone = workers.length > 1 && await this.withoutClash(worker, outcome);
        const { measured: measured2, failed } = alone || outcome;
        if (failed) await this.blame(worker, failed);
        const isOwn = ({ name }) => this.together || name === worker.stages[0]?.benches.at(-1);
        for (const reading of measured2?.readings.filter(isOwn) ?? []) {
          const contender = this.roster.find(
            reading.name,
            reading.cell,
            worker.side,
            marks.find((calls) => calls === reading.calls && !reading.error)
          );
          const taken = {
            ...reading,
            run: this.runs,
            group: alone ? this.groups : group,
            pace: paceOf2(reading),
            isStretch: worker.stages.find(({ cell }) => cell === reading.cell)?.isStretch
          };
          if (reading.error) this.fail(contender, reading.error, reading);
          else if (contender.readings.at(-1)?.run !== this.runs) contender.readings.push(taken);
        }
      }
    }
    this.runs++;
    this.trim();
  }
  async start(workers, more) {
    const outcomes = await runGroup(this.planned, workers, {
      ...this.settings,
      group: ++this.groups,
      ...more
    });
    this.peakBytes = Math.max(this.peakBytes, ...outcomes.map(({ measured: measured2 }) => measured2?.peakBytes || 1));
    return outcomes;
  }
  /** A bench that fails alone runs behind the earlier ones. Their readings there don't count, as a neighbour can hide a regression. */
  withNeeded(name) {
    const { benches, dryRun } = this;
    return dryRun?.reliant.get(name) === "fails" ? benches.slice(0, benches.indexOf(name) + 1) : [name];
  }
  trim() {
    this.roster.trim(this.planned.rivals && !this.hasBase, !this.untouched);
  }
  inTurn(items) {
    const by = this.dryRun?.reliant.size ? 0 : this.runs;
    return items.map((_, i) => items[(i + by) % items.length]);
  }
  /**
   * Groups run at different times, and the machine's speed drifts. One reference bench runs in every group.
   * Returns a function that gives the factor which cancels the drift for a reading.
   */
  paceBy(reference, side) {
    if (!reference || !side) return () => 1;
    const first = this.roster.find(reference.name, reference.cell, side).readings.find(({ run: run2 }) => run2 === this.runs);
    return (reading) => paceFactor(reading, reference) * grossNs(first ?? reference) / grossNs(reference);
  }
  workersFor(stages) {
    const runs = (name, cell, side) => [side, side.base?.head ?? side].every((own2) => isWorking(this.roster.find(name, cell, own2)));
    return this.sides.map((side) => ({
      side,
      stages: stages.map((stage) => ({
        ...stage,
        benches: stage.benches.filter((name) => runs(name, stage.cell, side))
      }))
    })).filter((worker) => worker.stages.some(({ benches }) => benches.length > 0));
  }
  /** The outcome of a process that failed in its group, if it works by itself. A hang is too slow to try twice. */
  async withoutClash(worker, outcome) {
    const error = errorIn(outcome);
    const [alone] = error && error.name !== "TimeoutError" ? await this.start([worker]) : [];
    if (!alone || errorIn(alone)) return void 0;
    this.clash = error;
    return alone;
  }
  async blame(worker, failed) {
    const { side } = worker;
    if (side.base && failed.stage === "load") {
      side.base.obstacles.loadFailure = failed.error;
      return;
    }
    for (const [name, cause] of await culpritsOf(worker, failed, (alone) => this.start(alone)))
      for (const cell of this.planned.cells.keys()) {
        const contender = this.roster.find(name, cell, side);
        const ran = narrowedTo(worker, name).stages.some((stage) => stage.cell === cell);
        if (ran || contender.readings.length === 0) this.fail(contender, cause);
      }
  }
  fail(contender, error, reading) {
    const { stack } = this.planned.benches.find(({ name }) => name === contender.name) ?? {};
    for (const one of this.roster.curveOf(contender))
      one.failure ??= { ...reading, error: located(error, stack) };
  }
};

// src/runner/profile/recording.ts
var [SHORTEST_MS, LONGEST_MS2] = [400, 1200];
var BUDGET_MS = 8500;
var LEAST_PAIRS = 3;
var [MOST_PAIRS, MOST_RUNS] = [8, 3];
function ratioOf2([head, base]) {
  if (!head || !base) return 1;
  return paceFactor(head, base) * (head.steadyNs + head.spikeNs) / (base.steadyNs + base.spikeNs);
}
async function record(sampler, contenders, unInlined) {
  const needs = contenders.map(({ readings }) => nextDuration(readings, SHORTEST_MS));
  const duration = Math.min(LONGEST_MS2, Math.max(...needs));
  const workers = contenders.map(({ name, cell, side }) => ({
    side,
    stages: [{ benches: [name], cell, duration, longest: duration }]
  }));
  const [least, most] = workers.length > 1 ? [LEAST_PAIRS, MOST_PAIRS] : [1, MOST_RUNS];
  const takes = [];
  const start = performance.now();
  const anotherFits = () => (performance.now() - start) * (1 + 1 / takes.length) < BUDGET_MS;
  while (takes.length < least || takes.length < most && anotherFits()) {
    const outcomes = await sampler.start(workers, { profile: true, unInlined });
    const error = outcomes.map(errorIn).find(Boolean);
    if (error) throw new Error(`${error.name}: ${located(error).message}`);
    const profiles = outcomes.map(({ measured: measured2 }) => measured2?.profile);
    takes.push({ profiles, ratio: ratioOf2(outcomes.map(({ measured: measured2 }) => measured2?.readings[0])) });
  }
  return takes;
}

// src/runner/profile/twins.ts
var CONTEXT = 2e3;
var SAME_TEXT = 80;
var squeezed = (text3) => text3.replace(/\s+/g, "");
function locate2(frames, inHead) {
  const files2 = /* @__PURE__ */ new Map();
  for (const path of new Set(frames.map((frame) => frame.path))) {
    const text3 = orElse(() => readText(path), "");
    const ends = [...text3.matchAll(/\r\n|[\n\r\u2028\u2029]/g)];
    files2.set(path, {
      text: text3,
      file: squeezed(text3),
      lineStarts: [0, ...ends.map(({ index, 0: end }) => index + end.length)]
    });
  }
  return [...new Map(frames.filter(isScript).map((frame) => [frameKey(frame), frame])).values()].map(
    (frame) => {
      const { text: text3 = "", file = "", lineStarts = [] } = files2.get(frame.path) ?? {};
      const at = (lineStarts[frame.line - 1] ?? 0) + frame.column - 1;
      const [before, after] = [text3.slice(Math.max(0, at - CONTEXT), at), text3.slice(at, at + CONTEXT)].map(
        squeezed
      );
      return {
        frame,
        path: inHead(frame.path),
        after,
        before: [...before].reverse().join(""),
        around: before.slice(-SAME_TEXT) + after.slice(0, SAME_TEXT),
        file
      };
    }
  );
}
function likeness(a, b) {
  const [sameFile, sameName] = [a.path === b.path, a.frame.name === b.frame.name];
  const text3 = sharedLength(a.after, b.after);
  if (!(sameName && (sameFile || a.frame.name)) && text3 < SAME_TEXT) return void 0;
  const rank = 2 * Number(sameName) + Number(sameFile);
  const nearness2 = 1 / (2 + Math.abs(a.frame.line - b.frame.line));
  return rank * 3 * CONTEXT + text3 + sharedLength(a.before, b.before) + nearness2;
}
function isElsewhere(one, other) {
  const isHere = ["before", "after"].every(
    (side) => other[side].startsWith(one[side].slice(0, SAME_TEXT))
  );
  return !isHere && other.file.includes(one.around);
}
function twinsOf(base, head, inHead) {
  const [olds, news] = [locate2(base, inHead), locate2(head, (path) => path)];
  const candidates = olds.flatMap(
    (old) => news.flatMap((now) => {
      const score = likeness(old, now);
      return score === void 0 ? [] : [{ old, now, score }];
    })
  );
  const twins = new Map(olds.map(({ frame, path }) => [frameKey(frame), { ...frame, path }]));
  const taken = /* @__PURE__ */ new Set();
  for (const { old, now } of candidates.sort((a, b) => b.score - a.score)) {
    if (taken.has(old) || taken.has(now) || isElsewhere(old, now) || isElsewhere(now, old)) continue;
    taken.add(old).add(now);
    twins.set(frameKey(old.frame), now.frame);
  }
  return twins;
}

// src/runner/profile/findings.ts
var MOST_LISTED = 8;
var LEAST_SHARE = 0.01;
var LEAST_SAMPLES = 20;
var LEAST_RECURRING = 1 / 3;
var TOO_FEW = {
  profile: [],
  profileNote: 'Its calls ran too briefly to be sampled. Raise or drop the option "calls", or move work out of its hooks.'
};
var NOT_AGAIN = {
  profile: [],
  profileNote: "No function surely changed, and the change hardly showed under the profiler, where the bench runs alone."
};
var spotOf = ({ name, path, line }) => ({
  name: name || "(anonymous)",
  file: isAbsolute8(path) ? shownPath(path) : path,
  line
});
var meanShare = (tallies, id) => meanOf(tallies.map((one) => shareOf(one, id)));
var tooFew = (tallies) => meanOf(tallies.map(({ samples }) => samples)) < LEAST_SAMPLES;
var sideOf = (takes, side) => takes.map(({ profiles }) => profiles[side]);
function slowest(takes, wholeNs) {
  const tallies = sideOf(takes, 0).map((profile) => tally(profile));
  if (tooFew(tallies)) return TOO_FEW;
  const ranked = [...functionsIn(tallies).set(frameKey(COLLECTOR), COLLECTOR)].map(([id, frame]) => ({ frame, share: meanShare(tallies, id) })).sort((a, b) => b.share - a.share);
  return {
    profile: ranked.filter(({ frame, share }, i) => frame === COLLECTOR || i < MOST_LISTED && share >= LEAST_SHARE).map(({ frame, share }) => ({ ...spotOf(frame), nsPerCall: share * wholeNs }))
  };
}
function withoutStrays(takes) {
  const sides = straying(takes.map(({ ratio }) => Math.log(ratio)));
  const usual = takes.filter((_, i) => sides[i] === 0);
  return usual.length < LEAST_PAIRS ? takes : usual;
}
function changed(all, whole, inHead) {
  const takes = withoutStrays(all);
  const [now, before] = [sideOf(takes, 0), sideOf(takes, 1)];
  const framesOf = (profiles) => profiles.flatMap(({ frames }) => frames);
  const twins = twinsOf(framesOf(before), framesOf(now), inHead);
  const [heads, bases] = [now.map((one) => tally(one)), before.map((one) => tally(one, twins))];
  if (tooFew(heads) || tooFew(bases)) return TOO_FEW;
  const pairs = takes.map(({ ratio }, i) => ({ head: heads[i], base: bases[i], ratio }));
  const functions = functionsIn([...heads, ...bases]);
  const profile = surelyChanged(pairs).flatMap(([id, gap]) => {
    const [baseNs, headNs] = [meanShare(bases, id) * whole.baseNs, meanShare(heads, id) * whole.headNs];
    return (headNs - baseNs) * gap > 0 ? { ...spotOf(functions.get(id)), baseNs, headNs } : [];
  }).sort((a, b) => Math.abs(b.headNs - b.baseNs) - Math.abs(a.headNs - a.baseNs));
  const recurred = meanOf(takes.map(({ ratio }) => Math.log(ratio))) / Math.log(whole.headNs / whole.baseNs);
  return profile.length === 0 && recurred < LEAST_RECURRING ? NOT_AGAIN : { profile };
}

// src/runner/profile/profiling.ts
var hasChanged = ({ verdict, readsOverGate }) => verdict === "slower" || verdict === "faster" || !!readsOverGate;
function wantedIn(suite, task) {
  const { rows, changes } = suite;
  return shownOf(task.sampler).flatMap((head, i) => {
    const [row, change] = [rows[i], changes?.[i]];
    if ((head.calls ?? 1) > 1) return [];
    if (change ? !hasChanged(change) : !isTimed(row)) return [];
    const contenders = change ? [head, task.sampler.referenceOf(head)] : [head];
    return { title: `${titleOf(suite)} \u203A ${labelOf(row)}`, row, change, contenders, sampler: task.sampler };
  });
}
async function explain({ title, row, change, contenders, sampler }, inHead, folder) {
  if (sampler.method !== STEADY)
    return void Object.assign(change ?? row, { profile: [], profileNote: "First calls are not profiled." });
  if (atFloor(row) && !change)
    return void Object.assign(row, { profile: [], profileNote: "It costs too little to be profiled." });
  const takes = await record(sampler, contenders, !!change);
  Object.assign(row, slowest(takes, row.nsPerCall));
  if (change) Object.assign(change, changed(takes, change, inHead));
  const endings = change ? [".head", ".base"] : [""];
  folder?.write(
    title,
    Object.fromEntries(endings.map((ending, side) => [ending, toCpuProfile(sideOf(takes, side), inHead)]))
  );
}
async function profileAll(tasks, report, { folder, shownFolder, inHead }, { progress, complain, onSuite, signal }) {
  const wanted = report.suites.flatMap((suite, i) => wantedIn(suite, tasks[i]));
  const files2 = folder === void 0 ? void 0 : new ProfileFolder(folder);
  onSuite();
  if (wanted.length === 0)
    return progress.say(`No bench ${report.against ? "changed" : "was timed"}, so none is profiled.`);
  progress.say(
    `Profiling ${counted(wanted.length, "bench", "benches")}: up to about ${waitText(wanted.length * BUDGET_MS)}.`
  );
  for (const [i, bench] of wanted.entries()) {
    if (signal.aborted) return;
    progress.begin(`[${i + 1}/${wanted.length}] ${bench.title}`);
    await explain(bench, inHead, files2).catch(({ message }) => {
      (bench.change ?? bench.row).profileNote = `Profiling failed: ${message}`;
    });
    progress.end();
    onSuite();
  }
  if (files2?.problem) complain(files2.problem);
  else if (files2)
    progress.say(
      files2.written > 0 ? `The profiles are in ${shownFolder}.` : "There was no profile to write."
    );
}

// src/runner/cli/follow.ts
var FORECAST_EVERY_MS = 5e3;
var GROWTH_TO_ANNOUNCE = 1.5;
var placeOf = ({ sampler: { planned } }) => ({
  file: shownPath(planned.file.path),
  path: planned.path
});
var shownFlag = (flag) => flag.replace(/(?<==)(file:|\/|\w:\\).*/, (path) => shownPath(asPath(path)));
var suiteOf2 = (task) => ({
  ...placeOf(task),
  runs: task.runs,
  rivals: task.sampler.planned.rivals,
  ...task.sampler.method !== STEADY && { cold: true },
  ...task.sampler.planned.nodeFlags?.length && { nodeFlags: task.sampler.planned.nodeFlags.map(shownFlag) },
  ...task.result()
});
var roughly = (ms) => waitText(Math.max(1e3, Math.round(ms / 1e3) * 1e3));
function forecasting(planner, progress) {
  const count = sum(planner.tasks.map(({ sampler }) => sampler.size));
  const benches = counted(count, "bench", "benches");
  let expectedMs = planner.expectedMs();
  let announcedMs = expectedMs;
  let madeAt = performance.now();
  if (count > 0)
    progress.say(`Timing ${benches}: about ${roughly(expectedMs)}, or less once the answer is clear.`);
  return () => {
    if (performance.now() - madeAt > FORECAST_EVERY_MS)
      [expectedMs, madeAt] = [planner.expectedMs(), performance.now()];
    if (expectedMs > GROWTH_TO_ANNOUNCE * announcedMs) {
      announcedMs = expectedMs;
      progress.say(`That takes longer: about ${roughly(expectedMs)} in all.`);
    }
    return roughly(expectedMs);
  };
}
async function follow(planner, report, { progress, onSuite, signal }) {
  const { tasks } = planner;
  signal.addEventListener("abort", () => {
    report.suites.push(
      ...tasks.slice(report.suites.length).filter(({ runs }) => runs > 0).map(suiteOf2)
    );
  });
  const forecast = forecasting(planner, progress);
  const startedAt = performance.now();
  while (!signal.aborted) {
    const step = planner.next();
    const finished = tasks.slice(report.suites.length, planner.finished);
    report.suites.push(...finished.map((task2) => ({ ...suiteOf2(task2), settleWith: planner.advice(task2) })));
    if (finished.length > 0) progress.end();
    if (finished.length > 0 && !report.against) onSuite();
    if (!step) return;
    const { task, stages } = step;
    const title = `[${tasks.indexOf(task) + 1}/${tasks.length}] ${titleOf(placeOf(task))}`;
    progress.begin(title, {
      detail: stages.length > 0 ? `run ${task.runs + 1}` : "checking",
      startedAt,
      total: forecast()
    });
    const start = performance.now();
    await task.run(stages);
    planner.record(step, performance.now() - start);
  }
}

// src/runner/cli/inline.ts
import { resolve as resolve23 } from "node:path";

// src/common/source/tokens.ts
var words = (text3) => text3.split(" ");
var KEYWORDS = words(
  "async await break case catch class const continue default delete do else false finally for function if in instanceof let new null of return switch throw true try typeof var void while yield"
);
var SPACE = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
var WORD = /[#\p{IDS}_$][\p{IDC}$]*/uy;
var NUMBER_OR_STRING = /\.?\d[\w.]*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/sy;
var PATTERN2 = /\/(?:\\.|\[(?:\\.|[^\]\\])*]|[^/[\\\n])+\/\w*/y;
var TEMPLATE_TEXT = /[`}](?:\\.|\$(?!{)|[^`\\$])*(?:`|\$(?={))/sy;
var MARK = /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|./sy;
var isOneOf = (token, ...texts2) => !!token && token.kind !== "key" && texts2.includes(token.text);
var endsValue = (token) => !!token && token.kind !== "keyword" && (token.kind !== "mark" || isOneOf(token, ")", "]"));
function tokenise(text3) {
  const tokens = [];
  let at = 0;
  let parent = -1;
  const take = (pattern, kind) => {
    pattern.lastIndex = at;
    const found = pattern.exec(text3)?.[0];
    if (!found) return void 0;
    at += found.length;
    const token = { text: found, kind: kind ?? "mark", parent, partner: tokens.length };
    if (kind) tokens.push(token);
    return token;
  };
  const classify = (word, before) => {
    const isKey = isOneOf(before, "{", ",") && isOneOf(tokens[parent], "{") && text3[at] === ":";
    if (isKey || isOneOf(before, ".", "?.")) word.kind = "key";
    else if (KEYWORDS.includes(word.text)) word.kind = "keyword";
  };
  const close = (mark, opener) => {
    [mark.partner, opener.partner] = [opener.partner, mark.partner];
    mark.parent = parent = opener.parent;
    const inTemplate = tokens[mark.partner - 1];
    if (inTemplate?.kind !== "literal" || !inTemplate.text.endsWith("$")) return;
    at--;
    if (!take(TEMPLATE_TEXT, "literal")) at++;
  };
  while (at < text3.length) {
    const before = tokens.at(-1);
    if (take(SPACE) || take(NUMBER_OR_STRING, "literal")) continue;
    if (text3[at] === "`" ? take(TEMPLATE_TEXT, "literal") : !endsValue(before) && take(PATTERN2, "literal"))
      continue;
    const token = take(WORD, "name") ?? take(MARK, "mark");
    const opener = tokens[parent];
    if (token.kind === "name") classify(token, before);
    else if (isOneOf(token, "(", "[", "{")) parent = token.partner;
    else if (opener && isOneOf(token, ")", "]", "}")) close(token, opener);
  }
  return tokens;
}

// src/runner/cli/inline.ts
async function syntaxError(code) {
  try {
    await esbuild().transform(`${code}
;export {}`, { loader: "ts", logLevel: "silent" });
    return void 0;
  } catch (error) {
    return error.errors[0]?.text ?? String(error);
  }
}
var ASSIGNS = /^(\+\+|--|(\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=)$/;
function isCode2(tokens, at) {
  const parent = tokens[at]?.parent ?? -1;
  if (parent >= 0) return isCode2(tokens, tokens[parent]?.partner);
  const value = tokens.slice(at + 2).find((token) => !isOneOf(token, "(", "await"));
  return isOneOf(tokens[at - 1], "function", "class") || isOneOf(tokens[at + 1], "=") && isOneOf(value, "require", "import");
}
async function inputsOf(setup, codes) {
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const js = (await esbuild().transform(setup, { loader: "ts", tsconfigRaw })).code;
  const [declaring, using] = [tokenise(js), codes.flatMap(tokenise)];
  const imported = syntaxOf(js).statements.flatMap(({ bindings }) => bindings.map(({ local }) => local));
  const all = [...declaring, ...using];
  const inputs = [];
  for (const name of new Set(using.flatMap(({ kind, text: text3 }) => kind === "name" ? text3 : []))) {
    const places = [...all.keys()].filter((i) => all[i]?.kind === "name" && all[i]?.text === name);
    const writes = places.filter(
      (i) => ASSIGNS.test(all[i + 1]?.text ?? "") || isOneOf(all[i - 1], "++", "--")
    );
    if (writes.length > 1 || imported.includes(name) || isCode2(declaring, places[0])) continue;
    if (/already been declared/.test(await syntaxError(`${setup}
;let ${name}`) ?? "")) inputs.push(name);
  }
  return inputs;
}
async function functionFor(code, inputs) {
  const head = `${/\bawait\b/.test(code) ? "async " : ""}(${inputs}) =>`;
  const expression = `${head} (${code.replace(/;\s*$/, "")}
)`;
  if (!await syntaxError(expression)) return expression;
  const statements = `${head} {{ ${code}
}}`;
  const problem = await syntaxError(statements);
  if (problem) throw new Stop(`--eval ${JSON.stringify(code)} has a syntax error: ${problem}`);
  return statements;
}
async function inlineFile(codes, setup) {
  const problem = await syntaxError(setup);
  if (problem) throw new Stop(`--setup has a syntax error: ${problem}`);
  const inputs = await inputsOf(setup, codes);
  const api = "globalThis[Symbol.for('timer-js/bench')]";
  const benches = await Promise.all(
    codes.map(async (code2) => `${api}.bench(${JSON.stringify(code2)}, ${await functionFor(code2, inputs)});`)
  );
  const code = `${setup}
;${api}.suite('eval', { args: [${inputs}] }, () => {
${benches.join("\n")}
});`;
  return { path: resolve23(INLINE_FILE), code };
}

// src/runner/cli/run.ts
function emptyReport({ against, failSlower, dry }) {
  const machine = {
    cpu: cpus()[0]?.model.trim() ?? "unknown",
    cores: cpus().length,
    os: `${type()} ${process.arch}`
  };
  return {
    formatVersion: 1,
    environment: { ...detectEngine(), clockStepMs: null, timerVersion: version, ...machine },
    suites: [],
    failures: [],
    ...against && !dry && { against: { base: against, failSlower, sameWithin: sameWithin(failSlower), warnings: [] } }
  };
}
function checkOverrides({ set = {} }, comparisons) {
  const known2 = [...new Set(comparisons.flatMap(({ cells }) => Object.keys(cells[0] ?? {})))];
  const unknown = Object.keys(set).find((key) => !known2.includes(key));
  if (unknown === void 0) return;
  throw new Stop(
    `--set names "${unknown}", which no grid has. ${didYouMean(unknown, known2) || `The parameters are: ${known2.join(", ") || "none"}.`}`
  );
}
function samplersFor(comparisons, runtimes, flags, against) {
  const { memory, vary, set: overrides = {} } = flags;
  return comparisons.map((planned) => {
    const sides = runtimes.flatMap((runtime) => {
      const head = {
        host: runtime.hostIn(),
        file: planned.file,
        runtime: runtimes.length > 1 ? runtime.text : void 0
      };
      return against ? [head, against.sideFor(planned, runtime, head)] : [head];
    });
    const method = methodFor(planned, flags);
    const together = !method.runsAlone && (planned.together ?? flags.together);
    const settings = { overrides, memory: memory && !method.runsAlone, vary };
    return new Sampler({ ...planned, together }, sides, settings, method);
  });
}
async function listingOf(files2, { hostIn }, flags) {
  const declared = await listFiles(hostIn(), files2, flags.set);
  const { comparisons, failures } = declared;
  const selected = select(comparisons, flags.grep);
  if (failures.length === 0 && selected.length === 0)
    throw new Stop(
      comparisons.length > 0 ? "no bench matches --grep. List them with --dry." : `the files declare no benches. ${UNSEEN} Otherwise add one: bench('name', () => work()).`,
      1
    );
  if (failures.length === 0) checkOverrides(flags, comparisons);
  return { ...declared, files: files2, selected };
}
var pathsIn = (comparisons) => comparisons.flatMap(({ path, benches }) => benches.map(({ name }) => `${oneLine(benchPath(path, name))}
`)).join("");
async function run(flags, report, watchers) {
  const { progress } = watchers;
  const folder = flags.profileDir && writable("folder", "--profile-dir", flags.profileDir);
  const files2 = flags.eval ? [await inlineFile(flags.eval, flags.setup ?? "")] : await findFiles(flags, progress.print);
  const replaced = flags.output && existsSync24(flags.output) ? flags.output : void 0;
  if (replaced) await checkNotCode(replaced, files2, flags);
  const runtimes = (flags.runtime ?? [void 0]).map((text3) => runtimeFor(text3, progress.print, flags));
  try {
    const described = await checkRuntimes(runtimes, flags);
    Object.assign(report.environment, described[0]);
    if (runtimes.length > 1)
      report.runtimes = runtimes.map(({ text: text3 = "" }, i) => ({
        runtime: text3,
        ...described[i]
      }));
    const list = (some) => listingOf(some, runtimes[0], flags);
    const found = await list(files2);
    if (replaced) checkNotInput(replaced, [...found.imported, ...found.read]);
    report.failures = found.failures;
    if (flags.dry) return void writeOut(pathsIn(found.selected));
    const actions = { list, progress, engines: described.map(({ engine }) => engine) };
    const against = flags.against ? await openAgainst(flags.against, found, flags, runtimes, actions).catch((error) => {
      report.stopped = error.message;
      throw error;
    }) : void 0;
    const { selected, failures } = against?.listing ?? found;
    report.failures = failures;
    Object.assign(report.against ?? {}, against?.summary);
    if (selected.length === 0) return;
    const shortestMs = Math.max(...runtimes.map(({ hostIn }) => hostIn().shortestMs));
    const tasks = tasksFor(samplersFor(selected, runtimes, flags, against), flags);
    await follow(new Planner(tasks, { ...flags, shortestMs }), report, watchers);
    if (flags.profile)
      await profileAll(
        tasks,
        report,
        { folder, shownFolder: flags.profileDir, inHead: against?.inHead ?? String },
        watchers
      );
  } finally {
    for (const { close } of runtimes) close();
    removeFixtures();
  }
}

// src/runner/cli/command.ts
async function carryOut(flags, progress, complain, interrupted2) {
  if (flags.help || flags.version) {
    writeOut(flags.help ? HELP : `${version}
`);
    return 0;
  }
  removeAbandonedFolders();
  const output = await Output.open(flags);
  const report = emptyReport(flags);
  const stop = new AbortController();
  const watchers = { progress, complain, onSuite: () => output.showText(report), signal: stop.signal };
  const signalCode = await Promise.race([run(flags, report, watchers), interrupted2]).catch(async (error) => {
    const mayReplace = !!report.stopped;
    report.stopped = error.message;
    if (report.against) await output.finish(report, mayReplace).catch(({ message }) => complain(message));
    throw error;
  });
  progress.end();
  if (signalCode) {
    stop.abort();
    report.interrupted = true;
  }
  if (!flags.dry) await output.finish(report, !signalCode);
  if (flags.dry || flags.reporter && flags.reporter !== "text" && !flags.output)
    progress.print(failureLines(report));
  if (signalCode) progress.print("timer-js: interrupted. The report has the runs that had finished.\n");
  return signalCode ?? exitCodeOf(report, flags.bisect);
}
async function runCommandLine(args, interrupted2) {
  const progress = new Progress();
  let flags;
  let writeFailed = false;
  const complain = (problem) => {
    writeFailed = true;
    progress.say(`timer-js: ${problem}`);
  };
  watchStreams((problem) => {
    if (problem) complain(problem);
    if (!flags?.output) process.exit(1);
  });
  let code;
  try {
    flags = readFlags(args);
    code = await carryOut(flags, progress, complain, interrupted2);
  } catch (error) {
    progress.print(`timer-js: ${error instanceof Stop ? error.message : error.stack}
`);
    code = error instanceof Stop ? error.exitCode : 1;
    if (flags?.bisect && code === 1) code = UNTESTABLE;
  }
  progress.end();
  await finishChores();
  await drainStreams();
  return code || Number(writeFailed);
}

// src/runner/cli/main.ts
var interrupted = new Promise((resolve24) => {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"])
    process.on(signal, () => resolve24(128 + constants4.signals[signal]));
});
if (process.platform === "win32") process.chdir(realpathSync11.native("."));
process.exit(await runCommandLine(process.argv.slice(2), interrupted));
