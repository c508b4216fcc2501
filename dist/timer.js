/*! timer-js 2.0.0 | MIT */
(function script(IS_WORKER) {
'use strict';
const WORKER_SOURCE = '(' + script + ')(true)';
"use strict";
(() => {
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
      const version2 = process2?.versions?.[key];
      if (version2) return { engine, version: version2 };
    }
    for (const [engine, pattern] of BROWSERS) {
      const version2 = pattern.exec(globalThis.navigator?.userAgent ?? "")?.[1];
      if (version2) return { engine, version: version2 };
    }
    return { engine: "line" in new Error() ? "JavaScriptCore" : "unknown", version: "" };
  }
  var inPage = () => typeof document === "object" && !RUNTIME_NAMES.includes(detectEngine().engine);
  function engineText() {
    const { engine, version: version2 } = detectEngine();
    return `${engine} ${version2.replace(/^(\d+)(\.0)+$/, "$1")}`.trim();
  }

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
    return new Promise((resolve) => {
      if (immediately) immediately(resolve);
      else if (Channel) {
        const { port1, port2 } = new Channel();
        port1.onmessage = () => {
          port1.close();
          resolve();
        };
        port2.postMessage(0);
      } else if (schedule) schedule(resolve);
      else resolve();
    });
  }
  async function afterMicrotasks() {
    for (let i = 0; i < (nextTick ? NODE_TICKS : MICROTASK_TURNS); i++)
      await (nextTick && new Promise((resolve) => nextTick(resolve)));
  }
  function tabIsHidden() {
    return typeof document === "object" && (document.hidden || document.visibilityState === "hidden");
  }

  // src/common/host/fast-path.ts
  var [MIN_READINGS, SURE_LEAD, NO_LEAD] = [2, 24, 0.5];
  var READING_MS = 0.3;
  var MIN_TICKS = 3;
  var MAX_CALLS = 1e4;
  var sink = {};
  function msPerCall(operation) {
    const start = hostNow();
    let [now, ticks, calls, longestMs] = [start, 0, 0, 0];
    for (; calls < MAX_CALLS && (ticks < MIN_TICKS || now - start - longestMs < READING_MS); calls++) {
      sink.result = operation();
      const next = hostNow();
      if (next > now) ticks++;
      longestMs = Math.max(longestMs, next - now);
      now = next;
    }
    return ticks < MIN_TICKS ? Number.NaN : (now - start - longestMs) / calls;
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

  // src/common/host/debugger.ts
  var POLL_MS = 500;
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
  var debuggerHasLeft = () => everAttached && !debuggerIsAttached();

  // src/common/text/labels.ts
  var VISIBLE = 12;
  var FUNCTION_HEAD = /^(?:async\s*)?(?:function\s*\*?\s*\([^()]*\)|(?:\([^()]*\)|[\w$]+)\s*=>)\s*(?:\{\s*(?:return\s+)?(.*?);?\s*}?|(.*?))( #\d+'*)?$/;
  function distinctOr(labels, fallback) {
    return new Set(labels).size === new Set(fallback).size && !labels.includes("") ? labels : fallback;
  }
  function withoutHeads(names) {
    const long = names.some((name) => name.length > VISIBLE && FUNCTION_HEAD.test(name));
    const several = names.filter((name) => FUNCTION_HEAD.test(name)).length > 1;
    return long && (several || names.length === 1) ? distinctOr(
      names.map((name) => name.replace(FUNCTION_HEAD, "$1$2$3")),
      names
    ) : names;
  }
  function apartEarly(labels) {
    const parted = labels.map((label) => {
      const shared = Math.max(
        0,
        ...labels.filter((other) => other !== label).map((other) => sharedLength(label, other))
      );
      return shared < VISIBLE - 2 || label.length <= VISIBLE ? label : `\u2026${label.slice(wordStart(label, shared))}`;
    });
    return distinctOr(parted, labels);
  }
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
    const start = starts.filter((at) => at >= from).at(-1) ?? from;
    return /[\udc00-\udfff]/.test(text[start] ?? "") ? start - 1 : start;
  }
  function inQuotes(name, text = name) {
    return /^(?!(?:and|or|for|while|if|is|in|some|all|both|read|than)$)[\p{L}_$][\p{L}\p{N}_$.-]*$/u.test(name) ? text : `\u201C${text}\u201D`;
  }

  // src/common/values/host-content.ts
  var SHOWN_IN_FULL = /^(Error|ImageData|Number|String|Boolean|BigInt|Symbol)$/;
  function hostClassOf(value) {
    return orElse(() => {
      const maker = tagOf(value).split(".").reduce((scope2, name) => scope2[name], globalThis);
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
      const fields = Object.entries(Object.getOwnPropertyDescriptors(host3)).map(([key, { get }]) => [key, get?.call(value)]).filter(([, field2]) => field2 !== void 0 && (Object(field2) !== field2 || isList(field2)));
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

  // src/report/quoting.ts
  var [OPEN, CLOSE] = ["", ""];
  function quoted(text) {
    return OPEN + oneLine(text) + CLOSE;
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
      ...lines.map(({ label, marks: marks2, cells }) => [
        marks2 + label,
        ...headers.slice(1).map((_, i) => cellText(cells[i]))
      ])
    ];
  }
  function widthOf(text) {
    const wide2 = text.match(/[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60]/gu);
    return [...text.replace(/\p{M}/gu, "")].length + (wide2?.length ?? 0);
  }
  function aligned(grid) {
    const widths = (grid[0] ?? []).map(
      (_, column) => Math.max(3, ...grid.map((line) => widthOf(line[column] ?? "")))
    );
    return grid.map(
      (line) => line.map((text, column) => {
        const padding = " ".repeat(widths[column] - widthOf(text));
        return column === 0 ? text + padding : padding + text;
      })
    );
  }
  function textTable(view) {
    return aligned(gridOf(view).map((line) => line.map(oneLine))).map((line) => line.join("  ")).join("\n");
  }
  var asItIs = (text) => text;
  function toText(view, standOut = asItIs, wrap2 = asItIs) {
    const sentence = (line) => wrap2(asText(line));
    const below = [
      ...view.findings.map(sentence).map(standOut),
      ...[...view.details, ...view.footnotes].map(sentence)
    ];
    const heading = view.title ? [oneLine(view.title), ""] : [];
    return `${[...heading, ...view.lines.length > 0 ? [textTable(view), ""] : [], ...below].join("\n").trimEnd()}
`;
  }

  // src/report/print.ts
  var TERMINAL_COLUMNS = 100;
  var COLUMN_FRAME = 3;
  var MIN_LABEL = 16;
  var MAX_LABEL = 40;
  var MAX_HEADER = 24;
  var MAX_LISTED_COLUMNS = 10;
  var MAX_TABLE_COLUMNS = 19;
  var MAX_TABLE_LINES = 1e3;
  var STAND_OUT = "font-weight:bold;font-size:1.2em";
  var { process } = globalThis;
  function write(text, standOut = false) {
    if (typeof console !== "object") {
      if (typeof document === "undefined") globalThis.print?.(text);
    } else if (process?.stdout) {
      const colour = process.stdout.hasColors?.() ?? /^[1-3t]/.test(process.env?.FORCE_COLOR ?? "");
      console.log(standOut && colour ? `\x1B[1m${text}\x1B[22m` : text);
    } else if (/%\S/.test(text)) console.log(`%c${text.replaceAll("%", "%%")}`, standOut ? STAND_OUT : "");
    else if (standOut) console.log("%c%s", STAND_OUT, text);
    else console.log(text);
  }
  function say(lines, standOut = false) {
    if (lines.length > 0) write(lines.map(asText).join("\n"), standOut);
  }
  function printView(view) {
    printTable(view);
    say(view.findings, true);
    say([...view.details, ...view.footnotes]);
  }
  function columnsOf({ headers, lines }) {
    return headers.slice(1).flatMap((header, i) => {
      const cells = lines.map((line) => line.cells[i]);
      const shown = cells.map((cell) => typeof cell === "number" ? cell : cellText(cell));
      return cells.some((cell) => cell !== void 0) ? { header, cells: shown } : [];
    });
  }
  function printTable(whole) {
    const view = { ...whole, lines: whole.lines.filter(({ cells }) => cells.length > 0) };
    const { lines } = view;
    const columns = columnsOf(view);
    if (lines.length === 0) return;
    const fits = columns.length <= MAX_TABLE_COLUMNS && lines.length <= MAX_TABLE_LINES;
    if (!fits || inPage() && debuggerHasLeft() || typeof globalThis.console?.table !== "function") {
      write(textTable(view));
      return;
    }
    const headers = asKeys(
      apartEarly(columns.map(({ header }) => header)).map((header) => cutTo(oneLine(header), MAX_HEADER))
    );
    const used = columns.reduce(
      (width, { cells }, i) => width + COLUMN_FRAME + Math.max(widthOf(headers[i]), ...cells.map(printedWidth)),
      COLUMN_FRAME + 1
    );
    const room = Math.min(MAX_LABEL, Math.max(MIN_LABEL, TERMINAL_COLUMNS - used));
    const names = apartEarly(lines.map(({ label }) => label));
    const labels = asKeys(
      lines.map(({ marks: marks2 }, i) => marks2 + cutTo(oneLine(names[i]), room - marks2.length))
    );
    const recordOf = (line) => Object.fromEntries(columns.map(({ cells }, i) => [headers[i], cells[line]]));
    console.table(
      Object.fromEntries(labels.map((label, line) => [label, recordOf(line)])),
      headers.length > MAX_LISTED_COLUMNS ? void 0 : headers
    );
  }
  function printedWidth(cell) {
    return typeof cell === "string" ? widthOf(cell) + 2 : String(cell).length;
  }
  function cutTo(text, room) {
    const characters = [...text];
    let fitted = text;
    for (let kept = Math.min(characters.length, room); widthOf(fitted) > room && kept > 4; kept--) {
      const tail = Math.floor(kept / 3);
      fitted = `${characters.slice(0, kept - tail - 1).join("")}\u2026${characters.slice(-tail).join("")}`;
    }
    return fitted;
  }
  function asKeys(labels) {
    const taken = /* @__PURE__ */ new Set();
    return labels.map((label, i) => {
      let key = /^\d+$/.test(label) ? `${label} ` : label;
      if (taken.has(key)) key = `${shorten(key, key.length - `#${i + 1}`.length)}#${i + 1}`;
      while (taken.has(key)) key += " ";
      taken.add(key);
      return key;
    });
  }

  // src/api/install.ts
  var DEFAULT_NAME = "timer";
  var BRAND = /* @__PURE__ */ Symbol.for("timer-js");
  var scope = globalThis;
  var page = typeof document === "object" ? document : void 0;
  function lookUp(name) {
    if (name !== DEFAULT_NAME)
      return name in scope ? { value: orElse(() => scope[name], void 0) } : void 0;
    try {
      return { value: timer };
    } catch {
      return orElse(() => typeof timer === "undefined" ? void 0 : { value: void 0 }, {
        value: void 0
      });
    }
  }
  function isOurs(name) {
    return orElse(() => BRAND in Object(lookUp(name)?.value), false);
  }
  function globalName(test2) {
    return Object.keys(scope).find(
      (name) => orElse(() => test2(Object.getOwnPropertyDescriptor(scope, name)?.value), false)
    );
  }
  var installedName = () => globalName((value) => BRAND in Object(value));
  function define(name, value) {
    Object.defineProperty(scope, name, { value, configurable: true, writable: true, enumerable: true });
  }
  function stepAside(name, library) {
    let other = `__${name}`;
    while (lookUp(other) && !isOurs(other)) other = `_${other}`;
    if (isOurs(other)) return;
    define(other, library);
    say([`timer-js: this page has its own "${name}", so use ${other}, as in ${other}.help().`]);
  }
  function yieldWhileLoading(loading, name, library) {
    const check = () => {
      if (loading.getElementById(name) && scope[name] === library) delete scope[name];
      if (isOurs(name) && loading.readyState === "loading") return;
      observer.disconnect();
      loading.removeEventListener("readystatechange", check);
      if (!isOurs(name)) stepAside(name, library);
    };
    const observer = new MutationObserver(check);
    observer.observe(loading, { childList: true, subtree: true });
    loading.addEventListener("readystatechange", check);
  }
  function install(library) {
    const name = page?.currentScript?.dataset.global || DEFAULT_NAME;
    Object.defineProperty(library, BRAND, { value: true });
    if (isOurs(name)) return;
    if (lookUp(name) || page?.getElementById(name)) {
      stepAside(name, library);
      return;
    }
    define(name, library);
    if (page?.readyState === "loading") yieldWhileLoading(page, name, library);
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
      const time2 = now();
      if (time2 > previous) return { time: time2, reads };
      if (reads % READS_PER_DATE_CHECK === 0) {
        deadline ??= dateNow() + PATIENCE_MS;
        if (dateNow() > deadline) break;
      }
    }
    return void 0;
  }

  // src/engine/advice.ts
  var COLD_COMMAND = 'npx --no -- timer-js --cold -e "yourCode()"';
  var APART_COMMAND = `npx --no -- timer-js --setup "import { a, b } from './rivals.js'" -e "a()" -e "b()"`;
  var RACE = "To time a rewrite on the app's own calls, use .race({ mine }).";
  var REPLAY_ADVICE = {
    guardState: RACE,
    resetState: RACE,
    freshInput: RACE,
    vary: RACE
  };
  var devToolsAdvice = (step) => `These figures hold only with DevTools open, as it slows some code. ${step}`;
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
  var adviceWith = (step) => inPage() ? { ...CONSOLE_ADVICE, leaveDebugger: devToolsAdvice(step) } : CONSOLE_ADVICE;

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
    queueEnd = new Promise((resolve) => {
      leaveQueue = () => resolve(earlierRuns);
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
    return new Promise((resolve) => {
      const finish = (value) => {
        signal?.removeEventListener("abort", finish);
        resolve(value);
      };
      if (!promise || signal?.aborted) return finish();
      signal?.addEventListener("abort", finish);
      promise.then(finish);
    });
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

  // src/report/view.ts
  var sentenceView = (finding) => ({
    headers: [],
    lines: [],
    findings: [finding],
    details: [],
    footnotes: []
  });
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
    const known2 = rows.flatMap(({ bytesPerCall: bytesPerCall2 }) => bytesPerCall2 ?? []);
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
  function varianceOf(values) {
    const mean2 = meanOf(values);
    return sum(values.map((value) => (value - mean2) ** 2)) / (values.length - 1);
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
  function isSorted(values, compare2 = (a, b) => Number(a > b) - Number(a < b)) {
    return [1, -1].some(
      (way) => values.every((value, i) => !i || way * compare2(values[i - 1], value) <= 0)
    );
  }

  // src/engine/recording.ts
  var BLANK_TURNS = 3;
  var NEGLIGIBLE_MS = {
    layout: 0.25,
    joining: 1e-4,
    "new-strings": 2e-5
  };

  // src/engine/analyse/merge.ts
  var measurementOf = ({ measurements }) => measurements[0];
  var roundsOf = (recording) => measurementOf(recording).batches.at(-1)?.round || 1;
  function withRivals(own, together, kindsAlone) {
    const { disagreement, outsideState: outsideState2, remarks, spreadCount, preview: preview2, ownInput: ownInput2 } = together;
    const differAlone = kindsAlone.length > 1;
    const findings = { ...own, remarks, spreadCount, ...differAlone && { preview: preview2, ownInput: ownInput2 } };
    if (outsideState2?.sign === "alternates" && own.varies) findings.outsideState = outsideState2;
    if (disagreement && (differAlone || disagreement.inArguments))
      findings.disagreement = { ...disagreement, examples: [...disagreement.examples].reverse() };
    else if (differAlone && together.varies && !own.varies) {
      const examples = kindsAlone.map(({ name, findings: findings2 }) => ({ name, text: findings2.preview }));
      findings.disagreement = { path: "", examples };
    }
    return findings;
  }
  function mergeRecordings(recordings, check) {
    const most = Math.max(...recordings.map(roundsOf));
    const stretched = (recording, batches, cycle = 1) => batches.map((batch) => {
      const start = Math.floor(batch.round * most / roundsOf(recording) / cycle) * cycle;
      return { ...batch, round: start + batch.round % cycle };
    });
    const blanks = recordings.flatMap(
      (recording) => recording.blanks.map(({ path, batches }) => ({
        path,
        batches: stretched(recording, batches, BLANK_TURNS)
      }))
    );
    const steady = recordings.map(measurementOf).filter(({ error, digest }) => !error && digest !== void 0);
    const kindsAlone = [...groupBy(steady, ({ digest }) => digest).values()].map(
      ([first]) => first
    );
    return {
      ...recordings[0],
      measurements: recordings.map((recording) => {
        const own = measurementOf(recording);
        const together = check?.measurements.find(({ name, error }) => name === own.name && !error);
        return {
          ...own,
          batches: stretched(recording, own.batches),
          findings: together ? withRivals(own.findings, together.findings, kindsAlone) : own.findings
        };
      }),
      blanks: [...groupBy(blanks, ({ path }) => path)].map(([path, own]) => ({
        path,
        batches: own.flatMap(({ batches }) => batches).sort((a, b) => a.round - b.round)
      })),
      apart: true,
      unchecked: check?.unchecked,
      tabWasHidden: recordings.some(({ tabWasHidden }) => tabWasHidden),
      ranAway: recordings.some(({ ranAway }) => ranAway)
    };
  }

  // src/engine/batches.ts
  var BLOW_UP = 10;
  var LAST_BATCHES = 4;
  var EARLY_SHARE = 0.1;
  var MIN_RISE_OVER_EARLY = 3;
  function total(batches, field2) {
    return sum(batches.map((batch) => batch[field2]));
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

  // src/engine/analyse/stats/ranking.ts
  var ALPHA = 0.05;
  var VERDICT_ALPHA = 0.01;
  var MIN_GAP = 0.062;
  var COMPILING_LUCK = 0.014;
  var WORKER_LUCK = 0.04;
  var UNKNOWN_MARGIN = 1;
  var hiddenFactor = (cost, overhead2) => 1 + overhead2 / cost;
  var hidden = ({ callMs, overhead: overhead2 }) => hiddenFactor(callMs, overhead2.ms);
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
    const overhead2 = both ? Math.max(both, 1 / both) - 1 : 1 - 1 / hidden(own);
    return Math.hypot(leverage * Math.hypot(scatterOf(costs), ...slow), luckOf(costs), overhead2);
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
      const isUnsure2 = inDoubt && contenders.includes(row);
      const notes2 = row.notes.map(
        ({ harmless, ...note2 }) => (note2.bias ? !(isUnsure2 && isCause(note2, row)) : harmless) ? { ...note2, harmless: true } : note2
      );
      return isUnsure2 ? { ...row, notes: notes2, verdict: "unsure" } : { ...row, notes: notes2 };
    });
  }

  // src/engine/analyse/stats/steady.ts
  var SPIKE_SHARE = 0.15;
  var ROUNDING_TICKS = 2.5;
  var NEIGHBOURS = 20;
  var MIN_BATCHES_TO_TRIM = 10;
  var [MIN_TICKS2, MIN_SPARSE_TICKS] = [10, 1e3];
  function resolvableSpans(batches, stepMs, most) {
    const [ticks, reads] = [total(batches, "ms") / stepMs, total(batches, "reads")];
    const spans = Math.floor(ticks / (ticks < reads ? MIN_SPARSE_TICKS : MIN_TICKS2)) || 1;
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
      variance: varianceOf2(batches)
    };
  }
  function varianceOf2(batches) {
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
      const warmUp = warmUpOf(inRounds(batches, 0, longTurnsFrom), blank, stepMs);
      const settled = calls ? batches : warmUp.settled;
      all.push({ ...warmUp, settled, steady: split(settled) });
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
    return all.map(({ steady, ...warmUp }, i) => {
      const overhead2 = overheads[blanks.findIndex(({ path }) => path === measurements[i]?.path)] ?? overheadOf([]);
      const slowTime = slowTimes[i];
      const grossMs = steadyCosts[i] * slowTime.factor;
      const roundingMs = roundingMsOf(steady, stepMs);
      const readMs = Math.max(grossMs - overhead2.ms, 2 * roundingMs, LEAST_COST_MS);
      const callMs = Math.max(readMs, overhead2.floorMs);
      const scatter = { alone: costOf(steady, stepMs), paired: pairedRatio(steady, reference, stepMs) };
      return {
        ...warmUp,
        ...scatter,
        grossMs,
        callMs,
        floor: grossMs - overhead2.ms < callMs,
        readMs,
        overhead: overhead2,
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
  function costBefore({ measurement, overhead: overhead2, floor, settled, rise }, { blanks, stepMs }) {
    const { solo, batches, path } = measurement;
    if (!solo || solo.batches.length < FEWEST_BATCHES || floor || rise) return void 0;
    const blank = blanks.find((one) => one.path === path)?.batches ?? [];
    const costOf2 = (some) => steadyMs(some, stepMs);
    const roundingMs = stepMs / Math.max(...solo.batches.map(({ calls }) => calls));
    const beforeMs = Math.max(costOf2(solo.batches), costOf2(solo.batches.slice(-FEWEST_BATCHES))) + roundingMs;
    const slowdown = costOf2(blank) / costOf2(solo.blank);
    const afterMs = Math.min(costOf2(batches.slice(0, 2 * solo.batches.length)), costOf2(settled));
    const shown = afterMs > SLOWED * beforeMs * Math.min(MOST_EXCUSED, Math.max(1, slowdown || 1));
    return shown ? Math.max(beforeMs - overhead2.ms, overhead2.floorMs) : void 0;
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
    const { setup, findings } = estimate.measurement;
    const state = findings.outsideState;
    if (setup && setup.slowFirstCalls > SLOW_FIRST_CALL_SHARE)
      return notes.sharedSetup(setup.callsEach, advice);
    if (recording.ranAway) return notes.growingState(advice);
    const lookedUp = state?.sign === "in-place" && estimate.callMs < state.length * LEAST_ITEM_MS;
    return state && !lookedUp && setup?.callsEach !== 1 ? notes.outsideState(state, advice) : void 0;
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
      const common2 = {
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
      if (!estimate) return failedSample(name, measurement.error, common2);
      const { callMs, floor, grossMs, overhead: overhead2 } = estimate;
      const { gapMs, ...ranked } = ranks[estimates.indexOf(estimate)];
      common2.notes.push(...timingNotes(estimate, estimates, recording, advice));
      return {
        row: {
          name,
          nsPerCall: callMs * NS_PER_MS,
          opsPerSec: 1e3 / callMs,
          overheadNs: overhead2.ms * NS_PER_MS,
          margin: marginOf(estimate),
          ...ranked,
          gapNs: gapMs * NS_PER_MS,
          ...common2
        },
        spikeNs: floor ? 0 : Math.min(spikeShareOf(estimate) * grossMs, callMs - overhead2.floorMs) * NS_PER_MS,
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
    let at = 0;
    let parent = -1;
    const take = (pattern, kind) => {
      pattern.lastIndex = at;
      const found = pattern.exec(text)?.[0];
      if (!found) return void 0;
      at += found.length;
      const token = { text: found, kind: kind ?? "mark", parent, partner: tokens.length };
      if (kind) tokens.push(token);
      return token;
    };
    const classify = (word, before) => {
      const isKey = isOneOf(before, "{", ",") && isOneOf(tokens[parent], "{") && text[at] === ":";
      if (isKey || isOneOf(before, ".", "?.")) word.kind = "key";
      else if (KEYWORDS.includes(word.text)) word.kind = "keyword";
    };
    const close2 = (mark, opener) => {
      [mark.partner, opener.partner] = [opener.partner, mark.partner];
      mark.parent = parent = opener.parent;
      const inTemplate = tokens[mark.partner - 1];
      if (inTemplate?.kind !== "literal" || !inTemplate.text.endsWith("$")) return;
      at--;
      if (!take(TEMPLATE_TEXT, "literal")) at++;
    };
    while (at < text.length) {
      const before = tokens.at(-1);
      if (take(SPACE) || take(NUMBER_OR_STRING, "literal")) continue;
      if (text[at] === "`" ? take(TEMPLATE_TEXT, "literal") : !endsValue(before) && take(PATTERN, "literal"))
        continue;
      const token = take(WORD, "name") ?? take(MARK, "mark");
      const opener = tokens[parent];
      if (token.kind === "name") classify(token, before);
      else if (isOneOf(token, "(", "[", "{")) parent = token.partner;
      else if (opener && isOneOf(token, ")", "]", "}")) close2(token, opener);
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
    return text.placesOf(name).some((at) => {
      const [before, after2] = [tokens[at - 1], tokens[at + 1]];
      if (isOneOf(after2, ".", "[", "(")) return false;
      return isOneOf(after2, ...EQUALITY) && isOneOf(tokens[at + 2], "undefined", "null", "void") || isOneOf(before, ...EQUALITY) && isOneOf(tokens[at - 2], "undefined", "null", "0") || isOneOf(after2, "?", "?.", "??", "&&", "||", "??=", "||=", "=", "instanceof") || isOneOf(before, "!", "typeof", "...") || isOneOf(after2, ")") && isOneOf(tokens[at - 2], "if");
    });
  }
  function readsPropertyOf(text, name) {
    const { tokens } = text;
    const isRead = (at) => isOneOf(tokens[at + 1], ".", "?.", "[") || isOneOf(tokens[at - 2], "}") || isOneOf(tokens[at - 1], "...");
    return text.placesOf(name).some(isRead);
  }
  var passesOn = ({ tokens }, at) => isOneOf(tokens[at - 1], "(", ",") && isOneOf(tokens[at + 1], ",", ")");
  function needsThis(text) {
    const places = text.placesOf("this");
    const isRead = (at) => isOneOf(text.tokens[at + 1], ".", "[");
    const hasInnerMethod = text.placesOf(")").some((at) => {
      const opener = text.tokens[at]?.partner;
      return isOneOf(text.tokens[at + 1], "{") && !isOneOf(text.tokens[opener - 1], "if", "for", "while", "switch", "catch");
    });
    return !text.isArrow && !hasInnerMethod && places.length > 0 && places.every(isRead);
  }
  function callbackUse(text, name) {
    const { tokens, effects } = text;
    const calls = effects.filter(({ action }) => action === "call");
    const own = calls.filter(({ root, key }) => root === name && !key);
    const isArgument = (at = 0) => isOneOf(tokens[at], name) && passesOn(text, at);
    const holdsCall = (open) => own.some(({ at }) => at > open && at < text.after(open));
    const scheduled = calls.some(
      ({ root, key = root, at }) => SCHEDULERS.includes(key) && (isArgument(at + 1) || holdsCall(at))
    );
    const inCallback = text.placesOf("=>", "function").some((place) => calls.some(({ at }) => at === tokens[place]?.parent && holdsCall(at)));
    const certain = own.length > 1 || text.parameters.length === 1 || !text.has("if", "?", "&&", "||", "catch", "case");
    if (scheduled || inCallback && certain) return "later";
    if (own.length > 0) return "called";
    return calls.some(({ at }) => isArgument(text.itemsIn(at).slice(1).at(-1))) ? "forwarded" : void 0;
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
  var isPrivate = (text, { start, at }) => text.between(start, at).includes("#");
  function directionOf(text, { action, key = "", start, at }) {
    if (action === "call")
      return /^(push|unshift)$/.test(key) ? 1 : /^(pop|shift|splice)$/.test(key) ? -1 : void 0;
    const operator = isOneOf(text.tokens[start - 1], "++", "--") ? text.tokens[start - 1] : text.tokens[at];
    if (action === "delete" || isOneOf(operator, "=", "??=", "||=")) return 0;
    return isOneOf(operator, "-=", "--") ? -1 : 1;
  }
  function hiddenChangeIn(text, seesThis) {
    const isHidden = (effect) => {
      const { action, root, key, at } = effect;
      if (isPrivate(text, effect))
        return action === "call" ? isChangingMethod(key) : !isOneOf(text.tokens[at], "??=", "||=");
      if (root === "this" && seesThis || !text.isOutside(root)) return false;
      if (action !== "call" && /^(localStorage|sessionStorage|cookie)$/.test(root === "document" ? `${key}` : `${root}`))
        return true;
      const direction = directionOf(text, effect);
      const isCount = isOneOf(text.tokens[at], "++") || isOneOf(text.tokens[effect.start - 1], "++");
      const undoes = (other) => other.root === root && (!other.key || other.key === key || other.key === "length" || other.action === "call") && (directionOf(text, other) ?? direction) !== direction;
      return !!direction && !isCount && !text.effects.some(undoes);
    };
    const found = text.effects.find(isHidden);
    return found && text.between(found.start, found.at - (found.action === "call" ? 2 : 0));
  }
  function onlyRemoves(text) {
    const removes = ({ action, root, key, at }) => {
      if (!text.isOutside(root)) return false;
      if (action === "call")
        return REMOVERS.includes(key) && text.itemsIn(at).length <= (key === "splice" ? 2 : Number(key !== "replaceChildren"));
      const [operator, value, next] = text.tokens.slice(at);
      const empty = isOneOf(value, ...key === "length" ? ["0"] : ["''", '""', "``"]) && !isOneOf(next, "+");
      return action === "delete" || isOneOf(operator, "=") && empty && words("length innerHTML textContent").includes(key);
    };
    return text.whole && text.effects.length > 0 && text.effects.every(removes);
  }
  function returnsCall(text, { start, at }) {
    const rest = text.tokens.slice(text.after(at));
    return isOneOf(text.tokens[start - 1], "=>", "return") && rest.every((token) => isOneOf(token, ";", "}"));
  }
  function outsideSort(text) {
    const [sort] = callsOutside(text, ["sort"]);
    if (!sort) return void 0;
    const [first, second] = text.itemsIn(sort.at);
    const isOutsideName = (at) => text.tokens[at]?.kind === "name" && text.isOutside(text.tokens[at].text) && isOneOf(text.tokens[text.chainEnd(at)], ")");
    const comparator = !first || text.startsFunction(first) || isOutsideName(first);
    const earlier = ({ action, root, at }) => action === "call" ? text.after(at) <= sort.at : at < sort.at && root === sort.root;
    return comparator && !second && !text.effects.some(earlier) ? sort : void 0;
  }
  function onlyTestsPattern(text) {
    return text.effects.length === 1 && callsOutside(text, ["test", "exec"]).length === 1;
  }

  // src/common/source/unused-work.ts
  var isMath = (effect) => effect.root === "Math" && effect.action === "call" && !isRandom(effect);
  function discardsLoopWork(text) {
    const { tokens, effects } = text;
    const isEmptyBody = (at) => isOneOf(tokens[at], ";") || isOneOf(tokens[at + 1], "}");
    const hasLoop = text.placesOf("for", "while").some((at) => !isEmptyBody(text.after(at + 1)));
    const returnsWork = (at) => !isOneOf(tokens[at - 1], ";", "}") || !text.isTopLevel(at) || tokens.slice(at).some(({ kind, text: name }) => kind === "name" && text.locals.has(name));
    return text.whole && hasLoop && effects.every(isMath) && !text.has("new", "...", "throw", "await", "yield") && !text.placesOf("return").some(returnsWork);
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
    const field2 = (key) => items.map((item) => Object.getOwnPropertyDescriptor(item, key)?.value);
    const columns = isObject(items[0]) ? Object.keys(items[0]).map(field2) : [items];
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
  var namesAnOption = (value) => tagOf(value) === "Object" && (Object.keys(value).length === 0 || Object.keys(value).some((key) => Object.hasOwn(RULES, key)));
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
  function checkRaceOptions(options = {}) {
    const rules = {
      shadow: FLAG,
      checkResults: FLAG,
      title: RULES.title,
      quiet: FLAG
    };
    return checked("race", options, rules, [
      "{shadow: true}. Several rivals go in one object: race({ a, b }).",
      "A race goes on until you stop it."
    ]);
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
    const missing = parameters.slice(given);
    return whole && !callback && length > given && text.has(missing[0]) && !missing.some((name) => isOptional(text, name));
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
  function ignoresFunction(text, results, failed, settings) {
    const [name = ""] = text.parameters;
    const use = callbackUse(text, name);
    if (failed) return use !== "called" && use !== "later";
    if (text.native || use) return false;
    const isPassedOn = text.placesOf(name).some((at) => passesOn(text, at));
    return capacity(text, settings) === 0 || results.saysNothing && !isPassedOn;
  }

  // src/engine/guard/findings.ts
  function findingsOf(all, guard, typical, oneInput) {
    const { settings } = guard.session;
    guard.catchUp(true);
    const texts = all.map(({ text }) => text);
    const working = all.filter(({ failure }) => !failure);
    const misplacedOptions = !settings.inputs && optionsMisplaced(texts, typical, settings, working.length < all.length);
    const spread = !misplacedOptions && looksSpread(texts, typical, settings);
    const given = typical.length;
    const allNeedMore = texts.every((text) => needsMore(text, given, settings));
    const ignoredFunction = oneInput && given === 1 && typeof typical[0] === "function" && all.every(({ text, results, failure }) => ignoresFunction(text, results, !!failure, settings));
    return all.map((own) => {
      const { text, results, plan } = own;
      const failed = !!own.failure;
      let mutation = own.isIrreversible ? "irreversible" : plan.mutation ?? unseenMutation(own, guard);
      if (mutation === "restored" && guard.restoresReceiver(plan))
        mutation = own === all[0] ? "restored-this" : "rival-restored-this";
      const returnsArgument = guard.isActive && guard.snapshot.states.has(results.reusedList);
      const judged = !mutation && oneInput && !failed && !returnsArgument;
      const callback = missingCallback(text, given, settings);
      const wentWrong = failed || Number.isNaN(results.last);
      const remarks = [
        misplacedOptions && "misplacedOptions",
        ignoredFunction && "functionArgument",
        (callback === "forwarded" ? !failed && results.last === void 0 : !!callback && failed) && "missingCallback",
        given === 0 && !callback && needsMore(text, 0, settings) && (allNeedMore || wentWrong) && "missingArguments",
        guard.partlyChecked && "partlyChecked",
        results.lazy && "lazyResult",
        !failed && typeof results.last !== "function" && discardsLoopWork(text) && "unusedResult"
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
        outsideState: judged ? outsideState(own, working, guard.hooked) : void 0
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
    let inOrder = 0;
    while (inOrder < keys.length && keys[inOrder] === properties[inOrder]?.[0]) inOrder++;
    for (const key of keys.slice(inOrder).reverse()) Reflect.deleteProperty(source, key);
    for (const [key, descriptor] of properties) {
      const now = Object.getOwnPropertyDescriptor(source, key);
      if (!now?.writable || !descriptor.writable) Reflect.defineProperty(source, key, descriptor);
      else if (!Object.is(now.value, descriptor.value)) Reflect.set(source, key, descriptor.value);
    }
    return inOrder < Math.max(keys.length, properties.length);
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
  var { Buffer } = globalThis;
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
    const buffer = Reflect.construct(ArrayBuffer, [
      items.length,
      resizable ? { maxByteLength } : void 0
    ]);
    new Uint8Array(buffer).set(items);
    if (!ArrayBuffer.isView(source)) return buffer;
    if (Buffer && prototype === Buffer.prototype) return Buffer.from(buffer);
    return viewLike(source, buffer);
  }
  function viewLike(view, buffer) {
    return Reflect.construct(globalThis[tagOf(view)], [buffer]);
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

  // src/common/copies/storage.ts
  var PROBE_LENGTH = 4e4;
  var MAX_PROBED = 8;
  var MIN_PROBED_KEYS = 13;
  var LISTED_KEYS = 1e3;
  var CHUNK = 1e4;
  function pushAll(array, items) {
    for (let at = 0; at < items.length; at += CHUNK)
      Reflect.apply(Array.prototype.push, array, items.slice(at, at + CHUNK));
    return array;
  }
  function elementKindOf(numbers) {
    const zeros = new Array(PROBE_LENGTH).fill(0);
    const probe = sliceOf(numbers, 1);
    probe.pop();
    pushAll(probe, zeros);
    const search = (list) => () => list.indexOf(zeros);
    if (isFarQuicker(search(probe), search(zeros))) return "[0.5]";
    const target = new Float64Array(PROBE_LENGTH);
    const copy = (list) => () => target.set(list);
    return isFarQuicker(copy(zeros), copy(probe)) ? "[null]" : "[0]";
  }
  function emptyArray(kind) {
    const array = JSON.parse(kind);
    array.pop();
    return array;
  }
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
      for (const page2 of this.pages) {
        for (let at = 0; at < page2.length; at += 2 + page2[at + 1].size) {
          const source = page2[at];
          const shape = page2[at + 1];
          const start = at + 2;
          if (looksUnchanged(source, shape, page2, start)) continue;
          const items = page2.slice(start, start + shape.items.length);
          const properties = shape.properties.map(([key, flags], i) => [
            key,
            { ...flags, value: page2[start + i] }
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
  function looksUnchanged(source, shape, page2, start) {
    const { kind, size, properties } = shape;
    let count = 0;
    try {
      if (kind === "array") {
        while (count < size && Object.is(itemAt(source, count), page2[start + count])) count++;
        if (source.length !== size) return false;
      } else
        for (const key in source)
          if (key !== properties[count]?.[0] || !Object.is(source[key], page2[start + count++])) return false;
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

  // src/types/live.ts
  var MODULE_LIST = "timer-js.modules";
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
      this.parameters = (list < head ? [list] : this.itemsIn(list)).map((at) => tokens[at]?.text ?? "");
      const all = tokens.flatMap((_, at) => at < this.bodyAt ? [] : this.read(at));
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
      return this.tokens.flatMap((token, at) => at >= this.bodyAt && isOneOf(token, ...texts) ? at : []);
    }
    /** Where each item of the list in a bracket starts. */
    itemsIn(open) {
      const starts = [];
      const end = this.tokens[open]?.partner ?? 0;
      for (let at = open + 1; at < end; at = this.after(at))
        if (at === open + 1 || isOneOf(this.tokens[at - 1], ",")) starts.push(at);
      return starts;
    }
    /** The index after a token, or after all that its bracket holds. */
    after(at) {
      return Math.max(at, this.tokens[at]?.partner ?? at) + 1;
    }
    /** Whether a function is written out at `at`. */
    startsFunction(at) {
      return isOneOf(this.tokens[at], "function") || isOneOf(this.tokens[this.after(at)], "=>");
    }
    /** Whether the token stands directly in the body, and in no inner bracket. */
    isTopLevel(at) {
      return this.tokens[at]?.parent === this.tokens.at(-1)?.partner;
    }
    /** The tokens from one index up to another, with no spaces. */
    between(from, to) {
      return this.tokens.slice(from, to).map(({ text }) => text).join("");
    }
    /** The variable at `at`, or those in the bracket there. */
    namesIn(at) {
      return this.tokens.slice(at, this.after(at)).flatMap(({ kind, text }) => kind === "name" ? text : []);
    }
    read(at) {
      const { tokens } = this;
      const [before, token] = [tokens[at - 1], tokens[at]];
      if (isOneOf(token, "let", "const", "var")) this.declareList(at);
      else if (isOneOf(token, "=>") && at > this.bodyAt) this.declare(before?.partner);
      else if (token.text[0] === "`" && endsValue(before)) return this.effectBefore("call", at);
      else if (isOneOf(token, "(")) {
        const defines = isOneOf(before, "function", "catch") || isOneOf(tokens[at - 2], "function");
        const afterHeader = isOneOf(before, ")") && isOneOf(tokens[before.partner - 1], "for", "while", "if");
        if (defines) this.declare(at);
        else if ((endsValue(before) || isOneOf(before, "?.")) && !afterHeader)
          return this.effectBefore("call", at);
      } else if (isOneOf(token, "delete")) return this.effectBefore("delete", this.chainEnd(at + 1));
      else if (isOneOf(token, "++", "--")) {
        const follows = endsValue(before) && !isOneOf(before, ")");
        return this.effectBefore("write", follows ? at : this.chainEnd(at + 1));
      } else if (token.kind === "mark" && ASSIGNMENT.test(token.text)) {
        const declaresPattern = isOneOf(tokens[(before?.partner ?? 0) - 1], "let", "const", "var");
        if (!declaresPattern) return this.effectBefore("write", at);
      }
      return [];
    }
    declare(at = 0) {
      for (const name of this.namesIn(at)) this.locals.add(name);
    }
    declareList(keyword) {
      const { tokens } = this;
      const goesOn = (token) => !!token && !isOneOf(token, ";", ")", "}", "for", "while", "return");
      for (let at = keyword; goesOn(tokens[at]); at = this.after(at))
        if (at === keyword || isOneOf(tokens[at], ",")) this.declare(at + 1);
    }
    /** The index after the properties that follow a variable. */
    chainEnd(start) {
      let at = start + 1;
      while (isOneOf(this.tokens[at], ".", "?.", "[") || this.tokens[at]?.kind === "key") at = this.after(at);
      return at;
    }
    effectBefore(action, at) {
      const { tokens } = this;
      let key;
      for (let start = at - 1; ; start--) {
        const token = tokens[start];
        if (isOneOf(token, "]") && endsValue(tokens[token.partner - 1])) {
          key ??= "[]";
          start = token.partner;
        } else if (token?.kind === "key") key ??= token.text;
        else if (!isOneOf(token, ".", "?."))
          return { action, root: token?.kind === "name" ? token.text : void 0, key, start, at };
      }
    }
  };
  var outlines = /* @__PURE__ */ new WeakMap();
  function outlineOf(fn) {
    if (!outlines.has(fn)) outlines.set(fn, new Outline(fn));
    return outlines.get(fn);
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
    return text.effects.flatMap(({ action, root = "", key, start, at }) => {
      const path = text.between(start, at).split(".").slice(1, -1);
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

  // src/common/values/weight.ts
  var LARGE_BYTES = 1e5;
  var MAX_COMPARED_LENGTH = 4e6;
  var SAMPLED = 32;
  var MAX_PATHS = 6;
  var MAX_DEPTH2 = 30;
  var wide = /* @__PURE__ */ new WeakMap();
  function sampleContents(source) {
    const contents = wide.get(source) ?? contentsOf(source, SAMPLED);
    if (contents.kind === "object" && contents.size * BYTES_PER_OBJECT > LARGE_BYTES)
      wide.set(source, contents);
    return contents;
  }
  var Weight = class {
    /** The bytes of each large value, not counting other large values inside it. */
    large = /* @__PURE__ */ new Map();
    /** `each` has the total bytes of each value, and `rest` the bytes of all that is not in `large`. */
    each;
    rest;
    apart = 0;
    constructor(values) {
      this.each = values.map((value) => this.of(value, MAX_PATHS, []));
      this.rest = sum(this.each) - this.apart;
    }
    of(value, paths, parents) {
      if (!(typeof value === "string" || isObject(value))) return 0;
      const before = this.apart;
      const bytes = typeof value === "string" ? value.length : orElse(() => this.ofObject(value, paths, parents), 0);
      const own = bytes - (this.apart - before);
      if (own > LARGE_BYTES) {
        this.large.set(typeof value === "string" && bytes > MAX_COMPARED_LENGTH ? {} : value, own);
        this.apart += own;
      }
      return bytes;
    }
    ofObject(source, paths, parents) {
      if (parents.length > MAX_DEPTH2 || parents.includes(source)) return 0;
      if (hasTraps(source) || kindOf(source) === "node") return BYTES_PER_OBJECT;
      const contents = sampleContents(source);
      const { kind, size, items, properties } = contents;
      if (kind === "bytes") return ownBytes(source, contents);
      const length = Math.min(items.length, kind === "map" ? 2 * SAMPLED : SAMPLED);
      const sample = [
        ...Array.from({ length }, (_, i) => itemAt(items, Math.floor(i * items.length / length))),
        ...properties.map(([, { value }]) => value)
      ];
      const objects = sample.filter(isObject);
      const followed = objects.slice(0, Math.max(1, paths));
      const inside = [...parents, source];
      const total2 = (values) => values.reduce((bytes, value) => bytes + this.of(value, paths / followed.length, inside), 0);
      const sampled = total2(sample.filter((value) => !isObject(value))) + total2(followed) * objects.length / (followed.length || 1);
      return ownBytes(source, contents) + sampled * Math.max(1, size / SAMPLED);
    }
  };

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
  var consoleVersion = (text) => text.replace(BOTH, "$1");
  var reportVersion = (text) => text.replace(BOTH, "$2");
  function inVersion(row, pick) {
    const { preview: preview2, notes: notes2, error } = row;
    return {
      ...row,
      preview: pick(preview2),
      notes: notes2.map((note2) => ({ ...note2, message: pick(note2.message) })),
      ...error && { error: { ...error, name: pick(error.name), message: pick(error.message) } }
    };
  }
  var withValues = (row) => inVersion(row, consoleVersion);
  var withoutValues = (row) => inVersion(row, reportVersion);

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
        const check = !lists && index === to - 1;
        const timing = yield* runner.call({ from: index, count: 1, lists, check, onResult });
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
      for (const timer3 of TIMERS) this.hookTimer(...timer3);
      for (const name of ["Writable", "Duplex"])
        this.hook(prototypeOf(nodeModule("stream")?.[name]), "write", (write2, stream, args) => {
          this.writes.set(stream, (this.writes.get(stream) ?? 0) + 1);
          return Reflect.apply(write2, stream, args);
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
        yield new Promise((resolve) => void after(backlog.dueMs, resolve)).then(nextTask);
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
    constructor(seed = 0) {
      this.seed(seed);
    }
    seed(seed) {
      this.counter[0] = hashed(seed);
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
    *time(calls, time2, around = (call) => call) {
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
        total2 = joined(total2, yield* around(this.dithered(time2(one))));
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

  // src/engine/session/outcome.ts
  var CHECKS_PER_TIMEOUT = 8;
  var MAX_CHECK_INTERVAL_MS = 1e3;
  function* settle(work, timeoutMs, ifSlow) {
    const progress = { settledCalls: 0, abandoned: false };
    const interval = Math.min(timeoutMs / CHECKS_PER_TIMEOUT, MAX_CHECK_INTERVAL_MS);
    let cancelCheck = () => {
    };
    const stop = () => {
      progress.abandoned = true;
      cancelCheck();
    };
    const outcome = new Promise((resolve) => {
      const finish = (result) => {
        stop();
        resolve(result);
      };
      let seenCalls = 0;
      let checkedAt = hostNow();
      let waitedMs = 0;
      const check = () => {
        if (progress.abandoned) return;
        const now = hostNow();
        waitedMs = progress.settledCalls === seenCalls ? waitedMs + Math.min(now - checkedAt, 2 * MAX_CHECK_INTERVAL_MS) : 0;
        [seenCalls, checkedAt] = [progress.settledCalls, now];
        if (waitedMs < timeoutMs) cancelCheck = after(interval, check);
        else finish({ ok: false, error: timeoutError(timeoutMs, ifSlow) });
      };
      cancelCheck = after(interval, check);
      new Promise((start) => start(work(progress))).then(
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
  function attempt(work) {
    try {
      return { ok: true, value: work() };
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
      return new Promise((resolve, reject) => {
        const returned = fn.call(
          this,
          ...args,
          (error, value) => error instanceof Error || error && tagOf(error) === "Error" ? reject(error) : resolve(value)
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
    const add3 = (records) => {
      count += sum(records.map((record) => record.addedNodes.length + record.removedNodes.length || 1));
    };
    const observer = new MutationObserver(add3);
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    return () => {
      add3(observer.takeRecords());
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
    *time(calls, time2) {
      const { count, perCall } = calls;
      this.batches++;
      this.calls += count;
      if (perCall || count < 2) return yield* time2(calls);
      const first = yield* time2({ ...calls, count: 1 });
      if (first.failure) return first;
      const rest = yield* time2({ ...calls, count: count - 1 });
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
        through: (calls, time2) => {
          if (queueCheckCalls) queues.startCheck(this);
          if (shared.guard.hooked.setup) return this.setups.time(calls, time2);
          return time2({ ...calls, leadInMs: queueCheckCalls ? 0 : leadInMs });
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
    *record(work, from, firstCallOf) {
      const { supply, guard } = this.shared;
      const timing = yield* this.betweenHooks(work, firstCallOf);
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
    *call({ from, count, lists, through, check, onResult }) {
      const { session, guard } = this.shared;
      const checks = guard.isActive && (check ?? protectsArguments(this.plan));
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
      const time2 = (part) => subject.through?.(part, inLoop) ?? inLoop(part);
      return this.microtasks.time((drain) => {
        if (!guard.hooked.reset && plan.restored.size === 0) return time2(calls);
        return this.callByCall.time(calls, time2, (call) => {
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
    *betweenHooks(work, firstCallOf) {
      const { session, guard } = this.shared;
      let timing;
      let stopCounting;
      session.beforeBatch(firstCallOf);
      try {
        yield* this.hooks.run("setup");
        if (guard.hooked.setup) guard.acceptChanges();
        if (this.failure || this.hooks.failure) return void 0;
        stopCounting = this.output.start();
        timing = yield* work;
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
      const rank3 = firstAtLeast(sorted, value);
      const own = Math.round(value * scale);
      const before = Math.round((sorted[rank3 - 1] ?? value) * scale);
      const after2 = Math.round((sorted[rank3 + 1] ?? value) * scale);
      const low = Math.min(own, Math.floor((before + own) / 2) + 1);
      lows[i] = low;
      steps[i] = sorted[rank3 + 1] === value ? 1 : Math.floor((own + after2) / 2) - low + 1;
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
  var CHUNK2 = 8192;
  var [ZERO, UPPER, LOWER] = [48, 65, 97];
  var codesOf = (text) => Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
  function textOf(codes) {
    if (codes.length <= CHUNK2) return String.fromCharCode.apply(null, codes);
    const chunks2 = [];
    for (let at = 0; at < codes.length; at += CHUNK2) chunks2.push(textOf(codes.slice(at, at + CHUNK2)));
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
    return [...text.matchAll(PIECE)].flatMap(({ 0: piece, index: at }) => {
      const code = piece.charCodeAt(0);
      if (code < UPPER) return numberEdits(piece, at);
      if (code < 128) return [{ at, low: code < LOWER ? UPPER : LOWER, count }];
      return piece.length === 1 ? [{ at, low: 0, count: letters.push(code), letters }] : [];
    });
  }
  function scrambler(text, from, to) {
    const edits = from < to ? editsOf(text).filter(({ at, digits = 1 }) => at >= from && at + digits <= to) : [];
    if (edits.length === 0) return () => text;
    const codes = codesOf(text);
    return (random) => {
      for (const { at, low, count, digits, letters } of edits) {
        let value = letters ? letters[random.below(letters.length)] : low + random.below(count);
        if (!digits) codes[at] = value | 0;
        for (let place = digits ?? 0; place-- > 0; value /= 10) codes[at + place] = ZERO + (value | 0) % 10;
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
  function stringsLike(values, inOrder, stays) {
    const ordered = inOrder ? values : [...values].sort();
    const folded = ordered.map((text) => text.toLowerCase());
    const ending = sharedEnding(values);
    const scramblers = new Map(
      ordered.map((text, i) => {
        const telling = (other) => other === void 0 ? 0 : sharedLength(folded[i], other) + 1;
        const from = stays(text) ? text.length : Math.max(telling(folded[i - 1]), telling(folded[i + 1]));
        return [text, scrambler(text, from, text.length - ending)];
      })
    );
    const own = values.map((text) => scramblers.get(text));
    return (index, random) => own[index]?.(random);
  }

  // src/engine/arguments/vary/column.ts
  function drawFor(own, inOrder, bare2, stays) {
    if (typeof own[0] === "string") return stringsLike(own, inOrder, stays);
    return Number.isFinite(own[0]) ? numbersLike(own, inOrder && bare2) : (index) => own[index];
  }
  function fillersFor({ slots, bare: bare2 }, stays) {
    return [...groupBy(slots, ({ value }) => Number.isFinite(value) || typeof value).values()].flatMap(
      (typed) => {
        const own = typed.map(({ value }) => value);
        const inOrder = isSorted(own) || typeof own[0] === "string" && isSorted(own, (a, b) => a.localeCompare(b));
        const draw = drawFor(own, inOrder, bare2, stays);
        return [...groupBy(own.keys(), (index) => !inOrder && own[index]?.length).values()].map(
          (indices) => {
            const order = Int32Array.from(indices);
            return (random) => {
              for (let i = 0; !inOrder && i < order.length; i++) {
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
  function nearest(list, field2, own) {
    const closer = (best2, item) => {
      const value = field2 ? item?.[field2] : item;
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
    for (const field2 of [void 0, ...fields]) {
      const read = (items, index) => {
        const item = itemAt(items, index);
        return field2 ? Object.getOwnPropertyDescriptor(item ?? {}, field2)?.value : item;
      };
      const places = sliceOf(list).flatMap(
        (_, i) => typeof read(list, i) === typeof value ? i : []
      );
      if (!places.some((place) => read(list, place) === value)) continue;
      const rises = (place, i) => place === i && (!i || read(list, i - 1) <= read(list, i));
      if (!field2 && typeof value === "number" && places.every(rises) && places.length === list.length)
        return {
          pick(holder, own) {
            const at = firstAtLeast(holder, own);
            return nearest(
              [at, Math.max(0, at - 1)].map((index) => read(holder, index)),
              void 0,
              own
            );
          }
        };
      return {
        pick: (holder, own, random) => typeof own === "number" ? nearest(holder, field2, own) : anew(read(holder, places[random.below(places.length)]))
      };
    }
    return void 0;
  }
  function relationTo(value, holder) {
    if (typeof holder === "string") {
      const at = typeof value === "string" && value.length < holder.length ? holder.indexOf(value) : -1;
      const end = at + String(value).length;
      return at < 0 ? void 0 : { pick: (text) => madeAnew(text.slice(at, end)) };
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
      const add3 = (value, holder, key, role) => {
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
      add3(argument, this.root, "value", this.newRole(false));
      for (const { source, kind, items, properties } of fits(0) ? copyable.values() : []) {
        const role = roleOf.get(source);
        const list = kind === "bytes" ? viewLike(source, items.buffer) : items;
        const itemRole = list.length > 0 ? this.newRole(true) : role;
        for (let i = 0; i < list.length; i++) add3(itemAt(list, i), list, i, itemRole);
        for (const [key, descriptor] of properties)
          add3(descriptor.value, descriptor, "value", this.fieldOf(role, key));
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
    newRole(bare2, key, owner) {
      return this.roles[this.roles.push({ slots: [], bare: bare2, key, owner }) - 1];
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
    if (isArray(inputs)) return listed2(caller, inputs, live);
    if (inputs) return generated(`${caller}: inputs`, inputs, settings.timeout);
    return vary ? varied(caller, args, advice) : fixed(args);
  }
  function fixed(args) {
    return { lists: [args], typical: args, varies: false, compared: 1, input: ownInput };
  }
  function listed2(caller, inputs, live) {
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

  // src/common/source/variables.ts
  var RESERVED = ["undefined", "NaN", "Infinity", "arguments", "super", "extends", "debugger"];
  var opensParameters = (text, at) => isOneOf(text.tokens[at], "(") && isOneOf(text.tokens[text.after(at)], "{") && !isOneOf(text.tokens[at - 1], "if", "for", "while", "switch", "await");
  function isNoVariable(text, at) {
    const { tokens } = text;
    const [before, token, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
    const inClass = tokens.slice(Math.max(0, token.parent - 4), token.parent).some((one) => isOneOf(one, "class"));
    return token.text[0] === "#" || opensParameters(text, at + 1) || isOneOf(token, "get", "set") && opensParameters(text, at + 2) || inClass && (token.text === "static" || isOneOf(next, "=", ";")) || isOneOf(next, ":") && isOneOf(tokens[at + 2], "for", "while", "do") || isOneOf(before, "break", "continue");
  }
  function outsideVariables(text) {
    const { tokens } = text;
    const declared = tokens.flatMap((token, at) => {
      const isNamed = isOneOf(token, "function", "class");
      const name = tokens[at + (isOneOf(tokens[at + 1], "*") ? 2 : 1)];
      if (isNamed && name?.kind === "name") return name.text;
      return at >= text.bodyAt && opensParameters(text, at) ? text.namesIn(at) : [];
    });
    const hasOwnThis = !text.isArrow || tokens.some((_, at) => opensParameters(text, at));
    const own = /* @__PURE__ */ new Set([...RESERVED, ...declared, ...text.parameters, ...hasOwnThis ? ["this"] : []]);
    return tokens.flatMap(({ kind, text: name }, at) => {
      const isDefault = at < text.bodyAt && isOneOf(tokens[at - 1], "=");
      const isOutside = kind === "name" && !own.has(name) && (text.isOutside(name) || isDefault);
      return isOutside && !isNoVariable(text, at) ? at : [];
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
    const isOfNode = (at) => tokens[at]?.kind === "key" && OF_A_NODE.test(tokens[at].text);
    const isKnown = (at) => GLOBALS.includes(tokens[at]?.text) || isOneOf(tokens[at + 1], ".", "?.") && isOfNode(at + 2) || isOneOf(tokens[at + 1], ")") && isOneOf(tokens[at - 1], "(") && isOfNode(at - 2);
    const callsBuiltIn = ({ root, key }) => key ? methods.has(key) || OF_A_NODE.test(key) || DOM_METHOD.test(key) : !root || GLOBALS.includes(root);
    const spreads = text.placesOf("...").some((at) => !isOneOf(tokens[tokens[at]?.parent ?? -1], "{"));
    return text.whole && (isFirefox() || !spreads) && !tokens.some((token) => isOneOf(token, ...SLOWED_SYNTAX) || isSlowedName(token.text)) && outsideVariables(text).every(isKnown) && effects.every((effect) => effect.action !== "call" || callsBuiltIn(effect)) && isPlainData(args, builtIns);
  }

  // src/engine/measure/failure.ts
  function isHostMethod(fn) {
    const scope2 = globalThis;
    const hasIt = (name) => propertyOf(scope2[name]?.prototype, fn.name)?.value === fn;
    return Object.getOwnPropertyNames(scope2).some(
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
  function measurementOf2(runner, digests) {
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
      const close2 = gauge.open();
      allocateGarbage(KNOWN_SLOTS);
      const bytesPerSlot = close2() / KNOWN_SLOTS;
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
      const time2 = (some) => this.time(some, round);
      return yield* path.oneByOne ? this.callByCall.time(calls, time2) : time2(calls);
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
    let failed = false;
    function* read(count2, withGarbage) {
      let bytes = Number.NaN;
      const finished = yield* runner.probe({
        count: Math.ceil(count2 / callsPerPass) * callsPerPass,
        *through(calls, time2) {
          if (withGarbage) allocateGarbage(GARBAGE_SLOTS);
          const closeBlank = gauge.open();
          yield* time2(calls, blank);
          const overhead2 = closeBlank();
          const close2 = gauge.open();
          const timed = yield* time2(calls);
          const growth = close2();
          if (overhead2 >= 0 && calls.count % callsPerPass === 0) bytes = (growth - overhead2) / calls.count;
          return timed;
        }
      });
      yield;
      failed ||= !finished;
      return finished ? bytes : Number.NaN;
    }
    const rough = yield* read(Math.min(SIZING_CALLS, Math.ceil(affordable / SIZING_CALLS)), false);
    const count = Math.max(
      1,
      Math.min(affordable, Math.floor(AIMED_BYTES / Math.max(1, Math.abs(rough) || 0)))
    );
    const readings = [];
    for (let turn = 1; !failed && turn <= MAX_TRIES && (turn <= MIN_TRIES || hostNow() < deadline); turn++) {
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
          through: (given, time2) => time2(...arranged(experiment, runner, given, changed))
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
          const through = list && ((calls, time2) => time2({ ...calls, lists: [list] }));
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
      const running2 = this.runners.filter(({ failure, series }) => !failure && !series.invisible);
      const spentMs = Math.max(0, ...running2.map((runner) => runner.spentMs));
      const moreMs = overtimeMs(
        running2.map(({ series }) => series.batches),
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
      const running2 = this.runners.filter((runner) => !runner.failure && !runner.series.invisible);
      return spentMs < duration * (1 + borrowed) && meanOf(running2.map((runner) => runner.spentMs)) < duration;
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
        ...measurementOf2(runner, digests.get(runner)),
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

  // src/api/sweep-cell.ts
  var MAX_PARAM_JSON = 200;
  var MAX_ARGUMENTS_TEXT = 40;
  var argumentsText = (list) => quoted(previewArguments(list, MAX_ARGUMENTS_TEXT));
  function* timeCombination(session, spec, params, makeArgs, time2 = timeComparison) {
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
      samples = yield* time2(session, { ...spec, subjects, args });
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

  // src/api/job.ts
  var WARM_UP_MS = 750;
  var MAX_WARM_UP_CELLS = 5;
  var [MIN_CELLS_FOR_GROWTH, MAX_DRIFT] = [3, 1.2];
  var cellsIn = ({ subjects, grid }) => subjects.length * (grid?.combinations.length ?? 1);
  var warmUpMsOf = ({ grid }, { calls, duration }) => grid && !calls ? Math.min(WARM_UP_MS, MAX_WARM_UP_CELLS * duration) : 0;
  var repeatsFirstCell = ({ grid }, { calls }) => !calls && !!grid && grid.combinations.length >= MIN_CELLS_FOR_GROWTH;
  function withContext(rows, clockStepMs, title, inputCount) {
    const context = {
      clockStepMs,
      engine: engineText(),
      ...inPage() ? { timedIn: "page" } : "importScripts" in globalThis && { timedIn: "worker" },
      ...title && { title },
      ...inputCount && { inputCount }
    };
    return rows.map((row) => ({ ...row, ...context }));
  }
  function rowsOf(samples, { clock, settings: { title, inputs } }) {
    return withContext(
      samples.map(({ row }) => row),
      clock.stepMs,
      title,
      isArray(inputs) ? inputs.length : void 0
    );
  }
  function* timeJob(session, job, onProgress, time2 = timeComparison) {
    if (!job.grid) return yield* time2(session, { ...job, onProgress }, job);
    const { combinations, makeArgs } = job.grid;
    let warmUpMs = warmUpMsOf(job, session.settings);
    session.budgetNow();
    const order = [...combinations.keys(), ...repeatsFirstCell(job, session.settings) ? [0] : []];
    const cells = [];
    let drifts = [];
    for (const [done, index] of order.entries()) {
      const spec = {
        subjects: job.subjects,
        onProgress: (share) => onProgress?.((done + share) / order.length),
        warmUpMs,
        isBrief: job.isBrief,
        moreToCome: job.moreToCome || done + 1 < order.length
      };
      const samples = yield* timeCombination(session, spec, combinations[index], makeArgs, time2);
      if (samples.some(({ row }) => !row.error)) warmUpMs = 0;
      drifts = samples.map(({ row }, i) => driftNote(cells[index]?.[i]?.row, row));
      cells[index] = samples;
      onProgress?.((done + 1) / order.length);
      yield;
    }
    for (const samples of cells)
      for (const [i, note2] of drifts.entries()) if (note2) samples[i]?.row.notes.push(note2);
    return cells.flat();
  }
  function driftNote(before, after2) {
    if (!before?.nsPerCall || !after2.nsPerCall || atFloor(before) || atFloor(after2)) return void 0;
    const factor = Math.max(before.nsPerCall / after2.nsPerCall, after2.nsPerCall / before.nsPerCall);
    return factor > MAX_DRIFT ? notes.drifted(factor) : void 0;
  }

  // src/api/workers/assignment.ts
  var TURN_MS = 20;
  var PROGRESS_INTERVAL_MS = 100;
  var CHECK_MS = 30;
  function progressSenderOn(port) {
    let lastTurn = Promise.resolve();
    const ask = (share) => new Promise((resolve) => {
      port.addEventListener("message", resolve, { once: true });
      port.postMessage({ type: "progress", share });
    });
    port.start();
    return (share) => lastTurn = lastTurn.then(() => ask(share));
  }
  function* pausingEvery({ clock }, ms, pause, start) {
    let done = 0;
    const steps = start((share) => {
      done = share;
    });
    let since = clock.now();
    let step = steps.next();
    while (!step.done) {
      const reply = yield step.value;
      if (!step.value && clock.now() - since > ms) {
        yield pause(done);
        since = clock.now();
      }
      step = steps.next(reply);
    }
    return step.value;
  }
  function* recordOne(session, job, index, report) {
    const recordings = [];
    const giveWay = (share) => session.offBudget(() => report(share));
    function* record(_, spec) {
      const place = recordings.push(void 0) - 1;
      const recording = yield* measure(session, { ...spec, rivalsElsewhere: true });
      recordings[place] = recording;
      return yield* analyse(recording);
    }
    yield giveWay(0);
    const own = { ...job, subjects: job.subjects.slice(index, index + 1) };
    yield* pausingEvery(session, TURN_MS, giveWay, (onProgress) => timeJob(session, own, onProgress, record));
    return recordings;
  }
  function conclude(session, job, recorded) {
    const brief = session.variant({ duration: Math.min(CHECK_MS, session.settings.duration) });
    let place = -1;
    return timeJob(brief, job, void 0, function* (_, spec, how) {
      place++;
      const alone = recorded.map((own) => own[place]);
      const sound = spec.subjects.filter((_2, i) => {
        const own = alone[i]?.measurements[0];
        return !own?.error && !own?.findings.outsideState;
      });
      const check = sound.length > 0 ? yield* measure(brief, { ...spec, subjects: sound.reverse() }) : void 0;
      if (alone.includes(void 0)) throw new Error("A hook failed in a worker.");
      return yield* analyse(mergeRecordings(alone, check), { ...how, advice: session.advice });
    });
  }
  function* stepsOf(assignment, session, job, report) {
    if (assignment.kind === "one")
      return { type: "recorded", recordings: yield* recordOne(session, job, assignment.index, report) };
    const start = (onProgress) => assignment.kind === "all" ? timeJob(session, job, onProgress) : conclude(session, job, assignment.recorded);
    const samples = yield* pausingEvery(session, PROGRESS_INTERVAL_MS, (share) => void report(share), start);
    const rows = rowsOf(samples, session);
    return { type: "done", samples: samples.map((sample, i) => ({ ...sample, row: rows[i] ?? sample.row })) };
  }
  async function carryOut(assignment, session, job, report) {
    session.keepsDigests = true;
    return session.run(stepsOf(assignment, session, job, report), true);
  }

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

  // src/api/workers/dispatch.ts
  var SILENCE = { type: "failed", message: "A worker stopped answering." };
  function* runWorkers(host3, assignments, onProgress) {
    const turns = new Turns(assignments.length);
    const inbox = [];
    const workers = [];
    const endings = [];
    let wake = () => {
    };
    let stopWaiting = () => {
    };
    const receive = (from, news) => {
      inbox.push([from, news]);
      wake();
    };
    try {
      for (const [i, assignment] of assignments.entries())
        workers.push(host3.start(assignment, (news) => receive(i, news)));
      for (let running2 = workers.length; running2 > 0; ) {
        if (host3.patienceMs) stopWaiting = after(host3.patienceMs, () => receive(0, SILENCE));
        if (inbox.length === 0)
          yield new Promise((resolve) => {
            wake = resolve;
          });
        stopWaiting();
        const [from, news] = inbox.shift();
        const worker = workers[from];
        if (news.type === "failed") return [news];
        if (news.type === "progress") {
          turns.wait({ stage: 0, at: news.share }, () => {
            worker.resume();
            onProgress?.(news.share);
          });
        } else {
          endings[from] = news;
          running2--;
          worker.close();
          turns.leave();
        }
      }
      return endings;
    } finally {
      stopWaiting();
      for (const worker of workers) worker.close();
    }
  }
  function* inOneWorker(host3, assignment, onProgress) {
    const [ending] = yield* runWorkers(host3, [assignment], onProgress);
    return ending?.type === "done" ? ending.samples : ending;
  }
  var timeTogether = (host3, onProgress) => inOneWorker(host3, { kind: "all" }, onProgress);
  function* timeApart(host3, count, onProgress) {
    const assignments = Array.from({ length: count }, (_, index) => ({ kind: "one", index }));
    const recorded = [];
    for (const ending of yield* runWorkers(host3, assignments, onProgress)) {
      if (ending.type !== "recorded") return ending;
      recorded.push(ending.recordings);
    }
    return yield* inOneWorker(host3, { kind: "conclude", recorded });
  }

  // src/api/move/likeness.ts
  var MIN_TICKS4 = 10;
  function sameOutcomes(originals, copies, { erratic }) {
    return originals.every(({ row, measurement }, i) => {
      const copy = copies[i];
      if (row.error || copy.row.error) return row.error?.message === copy.row.error?.message;
      const varies = erratic || measurement?.findings.varies || copy.measurement?.findings.varies;
      return varies || measurement?.digest === copy.measurement?.digest;
    });
  }
  function quickestCall(trials, cell, stepMs) {
    const batches = trials.flatMap((samples) => samples[cell]?.measurement?.batches ?? []);
    const pooled = { ms: total(batches, "ms"), calls: total(batches, "calls"), reads: total(batches, "reads") };
    const long = batches.filter(({ ms, reads }) => ms >= MIN_TICKS4 * stepMs * Math.sqrt(reads));
    const ranges = [...long, pooled].map(({ ms, calls, reads }) => {
      const roundingMs = stepMs * Math.sqrt(reads);
      return [Math.max(0, ms - roundingMs) / calls, (ms + roundingMs) / calls];
    });
    return leastBy(ranges, ([, mostMs]) => mostMs);
  }
  function costFactors(originals, copies, stepMs) {
    const cells = originals[0].flatMap(({ row }, cell) => {
      if (row.error) return [];
      const [own, copy] = [originals, copies].map((trials) => quickestCall(trials, cell, stepMs));
      return { name: row.name, low: Math.log(copy[0] / own[1]), high: Math.log(copy[1] / own[0]) };
    });
    const ranges = [...groupBy(cells, ({ name }) => name).values()].map((own) => ({
      low: meanOf(own.map(({ low }) => low)),
      high: meanOf(own.map(({ high }) => high))
    }));
    return [
      Math.exp(Math.max(0, ...ranges.flatMap(({ low, high }) => [low, -high]))),
      Math.exp(Math.max(...ranges.flatMap(({ low, high }) => [-low, high])))
    ];
  }
  var holdsDespite = (factor, samples) => samples.every(
    ({ row }) => row.relative === null || row.verdict === "fastest" || row.relative > factor ** 2
  );

  // src/api/move/sharing.ts
  function rivalsShare({ root, entries, variables }) {
    const values = new Map(variables);
    const entriesOf = (all) => all.flatMap((packed) => Array.isArray(packed) ? entries[packed[0]] : []).filter(({ kind }) => kind !== "built-in" && kind !== "symbol");
    const childrenOf = (entry) => entriesOf([
      entry.prototype,
      ...entry.fields ?? [],
      ..."items" in entry ? entry.items : [],
      ..."uses" in entry ? entry.uses.map((name) => values.get(name)) : [],
      ..."ofClass" in entry ? [entry.ofClass] : []
    ]);
    const [rivals, args, ...options] = entriesOf([root]).flatMap(childrenOf);
    const hooks2 = options.flatMap(childrenOf);
    const given = closure([args, ...hooks2.flatMap(childrenOf)], childrenOf);
    if ([...given].some(({ kind }) => kind === "function")) return true;
    const seen = /* @__PURE__ */ new Set();
    return childrenOf(rivals).some(
      (rival) => [...closure([rival], childrenOf)].some((entry) => seen.has(entry) || !seen.add(entry))
    );
  }

  // src/api/demos/array-scan.ts
  var arrayScan = {
    lesson: "All three stop at the first hit, so where it lies matters most.",
    defaultInput: () => Array.from({ length: 1e3 }, (_, i) => i === 999 ? 1 : 0),
    rivals: {
      for(input) {
        for (let i = 0; i < input.length; i++) if (input[i] !== 0) return true;
        return false;
      },
      "for...of"(input) {
        for (const value of input) if (value !== 0) return true;
        return false;
      },
      some(input) {
        return input.some((value) => value !== 0);
      }
    }
  };

  // src/api/demos/bad-code-examples.ts
  function mean(numbers) {
    return numbers.reduce((sum2, value) => sum2 + value, 0) / numbers.length;
  }
  var badCodeExamples = {
    lesson: "Work that gives the same answer every time belongs outside the loop.",
    defaultInput: () => Array.from({ length: 500 }, (_, i) => i * 37 % 101),
    // A processor learns which items of one list pass the filter.
    vary: true,
    rivals: {
      "mean inside the loop"(input) {
        return input.filter((value) => value > mean(input));
      },
      "mean once"(input) {
        const threshold = mean(input);
        return input.filter((value) => value > threshold);
      }
    }
  };

  // src/api/demos/for-methods.ts
  var forMethods = {
    lesson: "Caching the length rarely helps; iterators and callbacks can cost.",
    defaultInput: () => Array.from({ length: 1e3 }, (_, i) => i % 100),
    rivals: {
      for(input) {
        let sum2 = 0;
        for (let i = 0; i < input.length; i++) sum2 += input[i];
        return sum2;
      },
      "cached length"(input) {
        let sum2 = 0;
        for (let i = 0, length = input.length; i < length; i++) sum2 += input[i];
        return sum2;
      },
      "for...of"(input) {
        let sum2 = 0;
        for (const value of input) sum2 += value;
        return sum2;
      },
      while(input) {
        let sum2 = 0;
        let i = 0;
        while (i < input.length) sum2 += input[i++];
        return sum2;
      },
      forEach(input) {
        let sum2 = 0;
        input.forEach((value) => {
          sum2 += value;
        });
        return sum2;
      }
    }
  };

  // src/api/demos/sort-comparators.ts
  function quicksort(list, low, high) {
    if (low >= high) return list;
    const pivot = list[low + high >> 1];
    let left = low;
    let right = high;
    while (left <= right) {
      while (list[left] < pivot) left++;
      while (list[right] > pivot) right--;
      if (left <= right) swap(list, left++, right--);
    }
    return quicksort(quicksort(list, low, right), left, high);
  }
  function quicksortBy(list, low, high, compare2) {
    if (low >= high) return list;
    const pivot = list[low + high >> 1];
    let left = low;
    let right = high;
    while (left <= right) {
      while (compare2(list[left], pivot) < 0) left++;
      while (compare2(list[right], pivot) > 0) right--;
      if (left <= right) swap(list, left++, right--);
    }
    return quicksortBy(quicksortBy(list, low, right, compare2), left, high, compare2);
  }
  function swap(list, i, j) {
    const held = list[i];
    list[i] = list[j];
    list[j] = held;
  }
  function ascending(a, b) {
    return a - b;
  }
  var sortComparators = {
    lesson: "The default sort compares as text: slow, and right only at equal lengths.",
    defaultInput: () => Array.from({ length: 5e3 }, (_, i) => 1e4 + i * 7919 % 9e4),
    // A processor learns the comparisons of one list that is sorted again and again.
    vary: true,
    // Each sorts a copy, since every call needs unsorted data.
    rivals: {
      "default sort"(input) {
        return input.slice().sort();
      },
      "(a, b) => a - b"(input) {
        return input.slice().sort((a, b) => a - b);
      },
      "typed array"(input) {
        return new Float64Array(input).sort();
      },
      quicksort(input) {
        return quicksort(input.slice(), 0, input.length - 1);
      },
      "quicksort(compare)"(input) {
        return quicksortBy(input.slice(), 0, input.length - 1, ascending);
      }
    }
  };

  // src/api/demos/string-char-parsing.ts
  var segmenter;
  var stringCharParsing = {
    lesson: "They agree on plain text. Only Intl.Segmenter keeps every emoji whole.",
    defaultInput: () => "The quick brown fox jumps over the lazy dog. ".repeat(15),
    rivals: {
      index(input) {
        const characters = [];
        for (let i = 0; i < input.length; i++) characters.push(input[i]);
        return characters;
      },
      split(input) {
        return input.split("");
      },
      "code points"(input) {
        const characters = [];
        for (let i = 0; i < input.length; ) {
          const character = String.fromCodePoint(input.codePointAt(i));
          characters.push(character);
          i += character.length;
        }
        return characters;
      },
      spread(input) {
        return [...input];
      },
      "Intl.Segmenter"(input) {
        segmenter ??= new Intl.Segmenter();
        return Array.from(segmenter.segment(input), ({ segment }) => segment);
      }
    }
  };

  // src/api/demos/string-concat.ts
  function flattened(text) {
    return /^./s.test(text) ? text : "";
  }
  var stringConcat = {
    lesson: "+= is lazy, so a fair race makes both sides finish the string.",
    defaultInput: () => "The quick brown fox jumps over the lazy dog. ".repeat(100),
    rivals: {
      concat(input) {
        let text = "";
        for (let i = 0; i < input.length; i++) text += input[i];
        return flattened(text);
      },
      join(input) {
        const parts = [];
        for (let i = 0; i < input.length; i++) parts.push(input[i]);
        return flattened(parts.join(""));
      }
    }
  };

  // src/api/demos/string-repeat.ts
  var COUNT = 1e3;
  function flattened2(text) {
    return /^./s.test(text) ? text : "";
  }
  var stringRepeat = {
    lesson: "Doubling takes log n steps, where a loop takes n.",
    defaultInput: () => "abc",
    rivals: {
      repeat(input) {
        const text = input.repeat(COUNT);
        return flattened2(text);
      },
      loop(input) {
        let text = "";
        for (let i = 0; i < COUNT; i++) text += input;
        return flattened2(text);
      },
      join(input) {
        const text = new Array(COUNT).fill(input).join("");
        return flattened2(text);
      },
      doubling(input) {
        let text = "";
        for (let left = COUNT, piece = input; left > 0; left >>= 1, piece += piece) {
          if (left & 1) text += piece;
        }
        return flattened2(text);
      },
      padEnd(input) {
        const text = "".padEnd(input.length * COUNT, input);
        return flattened2(text);
      }
    }
  };

  // src/api/demos/index.ts
  var demos = {
    stringConcat,
    stringRepeat,
    sortComparators,
    forMethods,
    arrayScan,
    stringCharParsing,
    badCodeExamples
  };

  // src/api/move/parcel.ts
  var DEMOS_PATH = "timer-js demos";

  // src/api/move/pack.ts
  var [MAX_OBJECTS2, MAX_VALUES2] = [3e4, 15e5];
  var MAX_TESTED_FOR_PROXY2 = 500;
  var MIN_PROBED_LENGTH = 8;
  var ERRATIC = /^(random|now|Date|crypto)$/;
  function stay() {
    throw new RangeError("This value exists only in the page.");
  }
  var readGlobal = (name) => name === "this" ? stay() : new Function(`return ${name}`)();
  var isDeclared = (name) => attempt(() => readGlobal(name)).ok;
  var isNoNumber = (item) => typeof item !== "number";
  function constructorArgs(value) {
    const tag = tagOf(value);
    if (tag === "URL" || tag === "URLSearchParams" || tag === "TextEncoder") return [String(value)];
    if (tag === "TextDecoder") return [value.encoding, { fatal: value.fatal, ignoreBOM: value.ignoreBOM }];
    const options = tag.startsWith("Intl.") ? value.resolvedOptions() : stay();
    return [options.locale, options];
  }
  var Packer = class {
    parcel = {
      root: 0,
      entries: [],
      codes: [],
      variables: [],
      undeclared: [],
      erratic: false,
      hasText: false
    };
    builtIns = new BuiltIns();
    indices = /* @__PURE__ */ new Map();
    names = /* @__PURE__ */ new Set();
    /** Their contents are read in a loop, as a long linked list would overflow the stack. */
    unread = [];
    values = 0;
    elementKindOf = probingFirst(elementKindOf);
    isHashTable = hashTableTest();
    constructor(root) {
      for (const [name, { rivals }] of Object.entries(demos))
        for (const [key, fn] of Object.entries(rivals))
          this.builtIns.paths.set(fn, [DEMOS_PATH, name, "rivals", key]);
      this.parcel.root = this.pack(root);
      for (const read of this.unread) read();
    }
    pack(value) {
      if (Object(value) !== value && typeof value !== "symbol") return value;
      if (!this.indices.has(value)) {
        const { entries } = this.parcel;
        const index = entries.push({ kind: "object" }) - 1;
        if (index > MAX_OBJECTS2) stay();
        this.indices.set(value, index);
        const path = this.builtIns.paths.get(value);
        if (path) entries[index] = { kind: "built-in", path };
        else if (typeof value === "symbol") entries[index] = { kind: "symbol", description: value.description };
        else if (typeof value === "function") entries[index] = this.packFunction(value);
        else
          this.unread.push(() => {
            if (index < MAX_TESTED_FOR_PROXY2 && hasTraps(value)) stay();
            entries[index] = this.packObject(value);
          });
      }
      return [this.indices.get(value)];
    }
    packData = (value) => {
      this.parcel.hasText ||= typeof value === "string";
      return this.pack(value);
    };
    packFunction(fn) {
      const text = outlineOf(fn);
      const { tokens } = text;
      if (!text.whole || tokens.some(({ kind, text: text2 }) => kind === "key" && this.builtIns.patched.has(text2)))
        stay();
      this.parcel.erratic ||= tokens.some((token) => ERRATIC.test(token.text));
      const uses = this.packVariables(text);
      const isMethod = !text.isArrow && !isClass(fn) && !tokens.slice(0, 2).some((one) => isOneOf(one, "function"));
      const code = this.parcel.codes.push(isMethod ? `{${sourceOf(fn)}}` : sourceOf(fn)) - 1;
      const hasOwnPrototype = tagOf(fn) === "Function" && !isClass(fn);
      const properties = Object.entries(Object.getOwnPropertyDescriptors(fn)).filter(
        ([key, { enumerable }]) => enumerable || key === "prototype" && hasOwnPrototype
      );
      return { kind: "function", code, isMethod, uses, ...this.packFields(properties) };
    }
    /** Returns their names. */
    packVariables(text) {
      const assigned = /* @__PURE__ */ new Set();
      const places = outsideVariables(text);
      for (const at of places) {
        const name = text.tokens[at]?.text;
        if (this.names.has(name) || assigned.has(name)) continue;
        if (isOneOf(text.tokens[at + 1], "=") && (name in globalThis || !isDeclared(name))) {
          if (!(name in globalThis)) this.parcel.undeclared.push(name);
          assigned.add(name);
          continue;
        }
        this.names.add(name);
        const value = readGlobal(name);
        if (String(this.builtIns.paths.get(value)) !== name)
          this.parcel.variables.push([name, this.packData(value)]);
      }
      return places.map((at) => text.tokens[at]?.text);
    }
    packObject(value) {
      const { kind, items, properties } = contentsOf(value);
      const prototype = Object.getPrototypeOf(value);
      const maker = Object.getOwnPropertyDescriptor(value, "constructor")?.value;
      if (isClass(maker) && maker.prototype === value) {
        const added = properties.filter(([, { enumerable }]) => enumerable);
        return { kind: "prototype", ofClass: this.pack(maker), ...this.packFields(added) };
      }
      if (kind === "object" && mayHideState(value)) stay();
      let origin;
      if (kind === "object") origin = { kind, isHashTable: this.isHashTable(value, properties.length) };
      else if (kind === "array" || kind === "set" || kind === "map") {
        this.count(items.length);
        const list = sliceOf(items);
        const isNumbers = kind === "array" && list.length >= MIN_PROBED_LENGTH && list.findIndex(isNoNumber) < 0;
        origin = isNumbers ? {
          kind: "numbers",
          numbers: new Float64Array(list),
          elementKind: this.elementKindOf(list)
        } : { kind, items: list.map(this.packData) };
      } else if (kind === "bytes" || kind === "date" || kind === "regexp") {
        const buffer = kind === "bytes" ? bytesOf(value).buffer : void 0;
        this.count((buffer?.byteLength ?? 0) / 8);
        if (tagOf(buffer) === "SharedArrayBuffer") stay();
        origin = { kind: "cloned", value };
      } else {
        const path = this.builtIns.paths.get(prototype)?.slice(0, -1) ?? stay();
        return { kind: "constructed", path, args: constructorArgs(value) };
      }
      return {
        ...origin,
        prototype: this.pack(prototype),
        frozen: Object.isFrozen(value),
        ...this.packFields(properties)
      };
    }
    count(values) {
      this.values += values;
      if (this.values > MAX_VALUES2) stay();
    }
    packFields(properties) {
      this.count(properties.length);
      const fields = [];
      let attributes;
      for (const [key, { value, get, set, writable, enumerable, configurable }] of properties) {
        if (get || set) stay();
        if (!(writable && enumerable && configurable)) {
          attributes ??= {};
          attributes[fields.length] = { writable, enumerable, configurable };
        }
        fields.push(this.pack(key), this.packData(value));
      }
      return { fields, ...attributes && { attributes } };
    }
  };
  function pack(value) {
    const { parcel } = new Packer(value);
    const cloned = parcel.entries.flatMap((entry) => entry.kind === "cloned" ? entry : []);
    const copies = structuredClone(cloned.map((entry) => entry.value));
    for (const [i, entry] of cloned.entries()) entry.value = copies[i];
    return parcel;
  }

  // src/api/move/unpack.ts
  var builtInAt = ([root = "", ...keys]) => keys.reduce(
    (owner, key) => owner[key],
    root === DEMOS_PATH ? demos : globalThis[root]
  );
  function interned(text) {
    const table = /* @__PURE__ */ Object.create(null);
    table[text] = true;
    return Object.keys(table)[0];
  }
  function fillArray(array, items) {
    const hasHoles = items.filter(() => true).length < items.length;
    if (hasHoles) Object.assign(array, { length: items.length }, items);
    else pushAll(array, items);
  }
  function unpack({ root, entries, codes, variables }, { interning, mutable } = {}) {
    const made = /* @__PURE__ */ new Map();
    let makers = [];
    const read = (packed) => {
      if (!Array.isArray(packed)) return interning && typeof packed === "string" ? interned(packed) : packed;
      const entry = entries[packed[0]];
      if (!made.has(entry)) made.set(entry, start(entry));
      return made.get(entry);
    };
    const start = (entry) => {
      switch (entry.kind) {
        case "built-in":
          return builtInAt(entry.path);
        case "constructed":
          return Reflect.construct(builtInAt(entry.path), entry.args);
        case "cloned":
          return entry.value;
        case "symbol":
          return Symbol(entry.description);
        case "prototype":
          return read(entry.ofClass).prototype;
        case "function": {
          const value2 = makers[entry.code]?.();
          return entry.isMethod ? value2[Reflect.ownKeys(value2)[0]] : value2;
        }
        case "object": {
          const prototype = read(entry.prototype);
          if (entry.isHashTable) return emptyHashTable({ prototype });
          const { fields = [] } = entry;
          const properties = fields.flatMap(
            (key, at) => at % 2 ? [] : [[read(key), { value: fields[at + 1] }]]
          );
          const json = layoutJson({ prototype, properties });
          return json ? JSON.parse(json) : emptyRecord({ prototype, properties });
        }
        case "numbers":
          return pushAll(emptyArray(entry.elementKind), entry.numbers);
        case "array":
          return emptyArray("[0]");
        default:
          return entry.kind === "set" ? /* @__PURE__ */ new Set() : /* @__PURE__ */ new Map();
      }
    };
    const finish = (entry, target) => {
      const { fields = [], attributes } = entry;
      const items = "items" in entry ? entry.items.map(read) : [];
      if (entry.kind === "array") fillArray(target, items);
      if (target instanceof Set) for (const item of items) target.add(item);
      if (target instanceof Map)
        for (let at = 0; at < items.length; at += 2) target.set(items[at], items[at + 1]);
      if (entry.prototype !== void 0 && entry.kind !== "object")
        Object.setPrototypeOf(target, read(entry.prototype));
      for (let at = 0; at < fields.length; at += 2) {
        const flags = attributes?.[at] ?? { writable: true, enumerable: true, configurable: true };
        Object.defineProperty(target, read(fields[at]), {
          ...flags,
          value: read(fields[at + 1])
        });
      }
      if (entry.frozen) Object.freeze(target);
    };
    const entryOf = (packed) => Array.isArray(packed) ? entries[packed[0]] : void 0;
    const isInstance = (packed) => Number(entryOf(entryOf(packed)?.prototype)?.kind === "prototype");
    const ordered = [...variables].sort(([, a], [, b]) => isInstance(a) - isInstance(b));
    const program = [
      `arguments[0]([${codes.map((code) => `() => (${code}
)`)}]);`,
      ...ordered.map(([name], i) => `let ${name} = ${mutable ? `0; ${name} = ` : ""}arguments[1](${i});`)
    ];
    new Function(program.join("\n"))(
      (all) => {
        makers = all;
      },
      (i) => read(ordered[i]?.[1])
    );
    const value = read(root);
    for (const [entry, target] of made) finish(entry, target);
    entries.length = 0;
    made.clear();
    return value;
  }

  // src/api/move/trial.ts
  var [TRIAL_SHARE, MAX_TRIAL_MS] = [0.2, 200];
  var MAX_COST_FACTOR = 1.3;
  var [STRICT_TRIALS, MAX_TRIALS] = [2, 6];
  var [MAX_SHARING_FACTOR, SHARING_TRIALS] = [2, 3];
  var mayEvaluate;
  function shipmentOf({ subjects, args, grid, keepOverhead }, given) {
    const { setup, teardown, reset, inputs } = given;
    const settings = Object.fromEntries(
      Object.entries(given).filter(([, value]) => Object(value) !== value)
    );
    const cargo = [subjects.map(({ fn }) => fn), args, grid, { setup, teardown, reset, inputs }];
    return {
      parcel: pack(cargo),
      manner: {},
      names: subjects.map(({ name }) => name),
      keepOverhead,
      settings
    };
  }
  function opened({ parcel, manner, names, keepOverhead, settings }) {
    const [fns, args, grid, hooks2] = unpack(parcel, manner);
    const subjects = fns.map((fn, i) => ({ name: names[i], fn }));
    return [
      { subjects, args, grid, keepOverhead },
      { ...settings, ...hooks2 }
    ];
  }
  function candidatesFor(packed, mutable) {
    const candidate = (interning) => {
      const shipment = { ...packed, manner: { interning, mutable } };
      return { shipment, copy: opened(structuredClone(shipment)), trials: [] };
    };
    return orElse(() => (packed.parcel.hasText ? [false, true] : [false]).map(candidate), []);
  }
  function* sideBySide(runs) {
    const results = [];
    const open = new Set(runs);
    try {
      while (open.size > 0) {
        for (const run of open) {
          let step = run.next();
          while (!step.done && step.value) step = run.next(yield step.value);
          if (step.done && open.delete(run)) results[runs.indexOf(run)] = step.value;
        }
        yield;
      }
    } catch (error) {
      const first = runs[0];
      for (let step = first.throw(error); !step.done; ) step = first.next(yield step.value);
      throw error;
    }
    return results;
  }
  function* tryMoving(session, job) {
    const { settings } = session;
    mayEvaluate ??= attempt(() => new Function()).ok;
    if (!mayEvaluate) return { samples: [] };
    const packed = orElse(() => shipmentOf(job, settings), void 0);
    if (!packed) return { samples: [] };
    let alike = candidatesFor(packed, false);
    const duration = Math.min(TRIAL_SHARE * settings.duration, MAX_TRIAL_MS);
    function* briefly([one, own]) {
      try {
        return yield* timeJob(session.rerun({ ...own, duration }), { ...one, moreToCome: true, isBrief: true });
      } catch (error) {
        if (one === job || settings.signal?.aborted) throw error;
        return void 0;
      }
    }
    const originals = [];
    while (originals.length < MAX_TRIALS && alike.length > 0) {
      if (originals.length === STRICT_TRIALS && packed.parcel.variables.length > 0)
        alike.push(...candidatesFor(packed, true));
      const runs = [briefly([job, settings]), ...alike.map(({ copy }) => briefly(copy))];
      const [samples = [], ...copies] = yield* sideBySide(runs);
      for (const name of alike[0]?.shipment.parcel.undeclared ?? []) Reflect.deleteProperty(globalThis, name);
      if (samples.every(({ row }) => row.error)) break;
      originals.push(samples);
      alike = alike.filter(({ shipment, trials }, i) => {
        const own = copies[i];
        if (own) trials.push(own);
        return own && (originals.length > 1 || sameOutcomes(samples, own, shipment.parcel));
      });
      const scored = alike.map(({ shipment, trials }) => {
        const [least, most] = costFactors(originals, trials, session.clock.stepMs);
        return { shipment, least, most };
      });
      const best = leastBy(scored, ({ most }) => most);
      const factor = originals.length <= STRICT_TRIALS ? best?.most : best?.least;
      if (best && factor <= MAX_COST_FACTOR)
        return { shipment: best.shipment, samples: originals[0] };
      if (best && originals.length >= SHARING_TRIALS && best.most <= MAX_SHARING_FACTOR && rivalsShare(packed.parcel))
        return { shipment: best.shipment, samples: originals[0], slack: best.most };
    }
    return { samples: originals[0] ?? [] };
  }

  // src/api/move/worker.ts
  var PATIENCE_MS2 = 5e3;
  var SILENT_CALLS = 10;
  var MAX_WORKERS = 16;
  var SECOND_RUN_SHARE = 0.4;
  var FAILED = { type: "failed", message: "" };
  var refused = false;
  var hasWorker = () => typeof WORKER_SOURCE === "string" && typeof SharedWorker === "function" && !refused;
  var urlOf = (source) => globalThis.origin === "null" ? `data:text/javascript,${encodeURIComponent(source)}` : URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  function startWorker(order, receive) {
    const url = urlOf(WORKER_SOURCE);
    let port;
    const send = (message) => port?.postMessage(message);
    const refuse = () => {
      refused = true;
      receive(FAILED);
    };
    try {
      const worker = new SharedWorker(url, { name: `timer-js ${Math.random()}` });
      worker.onerror = refuse;
      port = worker.port;
      port.onmessage = ({ data }) => receive(data);
      send(order);
    } catch {
      refuse();
    }
    return {
      resume: () => send("resume"),
      close() {
        send("close");
        port?.close();
        URL.revokeObjectURL(url);
      }
    };
  }
  function hostFor({ shipment, samples }, duration) {
    const slowestMs = Math.max(...samples.map(({ row }) => row.elapsedMs));
    const timed = { ...shipment, settings: { ...shipment.settings, duration } };
    return {
      start: (assignment, receive) => startWorker({ shipment: timed, assignment }, receive),
      patienceMs: PATIENCE_MS2 + shipment.settings.timeout + SILENT_CALLS * slowestMs
    };
  }
  var showInterference = (samples) => samples.some(({ row }) => hasNote(row, "interference"));
  function* timeInWorkers({ settings: { duration } }, trial, onProgress) {
    const { names, parcel } = trial.shipment;
    const checked3 = (samples) => Array.isArray(samples) && sameOutcomes(trial.samples, samples, parcel) ? samples : void 0;
    const apart = (ms) => timeApart(hostFor(trial, ms), names.length, onProgress);
    const mayPart = names.length > 1 && names.length <= MAX_WORKERS;
    const startsApart = mayPart && (showInterference(trial.samples) || rivalsShare(parcel));
    if (trial.slack && !startsApart) return void 0;
    if (startsApart) {
      const samples = checked3(yield* apart(duration));
      if (trial.slack) return samples && holdsDespite(trial.slack, samples) ? samples : void 0;
      if (samples || refused) return samples;
    }
    const together = checked3(yield* timeTogether(hostFor(trial, duration), onProgress));
    if (startsApart || !mayPart || !together || !showInterference(together)) return together;
    return checked3(yield* apart(SECOND_RUN_SHARE * duration)) ?? together;
  }
  async function timeShipment(shipment, assignment, port) {
    const [job, settings] = opened(shipment);
    const session = new Session("worker", settings);
    if (session.debugged) return FAILED;
    return carryOut(assignment, session.rerun(settings), job, progressSenderOn(port));
  }
  function serve() {
    addEventListener("connect", (event) => {
      const port = event.ports[0];
      port.onmessage = async ({ data }) => {
        if (data === "resume") return;
        if (data !== "close")
          port.postMessage(await timeShipment(data.shipment, data.assignment, port).catch(() => FAILED));
        close();
      };
    });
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
  function ratioOf({ relative, relativeMargin }) {
    if (relative < LEAST_FACTOR) return Number(relative.toFixed(relativeMargin < 0.01 ? 3 : 2));
    return measured(relative, Math.min(relativeMargin, WIDEST_ROUNDING));
  }
  function timeCell(row, unit) {
    const time2 = measured(costNs(row) / unit.ns);
    return atFloor(row) ? { under: time2 } : time2;
  }

  // src/report/markup.ts
  function escapeHtml(text) {
    return oneLine(text).replace(/[&<>"']|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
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
  var comparisonsIn = (rows) => isSweep(rows) ? combinationsOf(rows).map((combination) => combination.rows) : [rows];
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

  // src/report/doubt.ts
  var needsAnotherCall = ({ bias, maxBias, harmless }) => bias === "either" && !maxBias && !harmless;
  function causeOfDoubt(rows) {
    const notes2 = rows.filter(isUnsure).flatMap((row) => row.notes);
    return notes2.find(needsAnotherCall) ?? notes2.find(({ bias, harmless }) => bias && !harmless);
  }
  function causeText(cause, rows, nameOf) {
    const hasIt = ({ notes: notes2 }) => notes2.some(({ message }) => message === cause.message);
    const names = [...new Set(rows.filter(hasIt).map(nameOf))];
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

  // src/report/conclusion.ts
  var SMALL_GAP = 1.1;
  var NO_LEAD2 = 1.005;
  var NO_LEAD_NS = 0.1;
  var UNPLACED = 2;
  function verdictText(rows, wording) {
    const cause = causeOfDoubt(rows);
    if (cause) return `No verdict. ${causeText(cause, rows, wording.nameOf)}`;
    return sentences(ranking(fastestFirst(rows).filter(isTimed), rows.length, wording), resultCaveat(rows));
  }
  function ranking(timed, rowCount, { nameOf, oneRun }) {
    const [best] = timed;
    if (!best) return "Nothing was timed: every function failed.";
    if (timed.length === 1) {
      const only = rowCount > 1 ? ", and was the only one to finish" : "";
      return `${nameOf(best)} takes ${atFloor(best) ? "under " : ""}${timeText(costNs(best))} a call${only}.`;
    }
    const names = (rows) => listed(rows.map(nameOf));
    const behind = timed.filter(({ verdict }) => verdict === "slower");
    const ahead = timed.filter((row) => !behind.includes(row));
    const unplaced = ahead.filter(
      (row) => row.relative > UNPLACED && (atFloor(row) || !isTiny(best) || !isTiny(row))
    );
    const leaders = ahead.filter((row) => !unplaced.includes(row));
    const [next] = behind;
    const last = behind.at(-1);
    const gap = (row) => `${nameOf(row)} is ${slowerBy(row, best)} slower`;
    const parts = [];
    if (leaders.length > 1 && leaders.some(isUnsure))
      parts.push(`There is no winner yet between ${names(leaders)}`);
    else if (leaders.length > 1) {
      const why = whyTied(leaders.at(-1), best, { nameOf, oneRun });
      parts.push(`${names(leaders)} are tied${next ? " for fastest" : ""}: ${why}`);
    }
    if (next) {
      const winner = leaders.length > 1 ? "" : `${nameOf(best)} is ${unplaced.length > 0 ? "ahead" : "fastest"}: `;
      parts.push(`${winner}${gap(next)}${last === next ? "" : `, and ${gap(last)}`}`);
      if (oneRun && next.relative < SMALL_GAP && !isTiny(best))
        parts.push("A gap under 10% can be luck in how the code was compiled: reload, and run it again");
    }
    if (unplaced.length > 0)
      parts.push(`${names(unplaced)} may be slower than ${nameOf(best)}, but the margin is too wide to say`);
    return `${parts.join(". ")}.`;
  }
  var gapText = (row) => timeText(gapOf(row));
  var percentText = (row) => `${measured((ratioOf(row) - 1) * 100)}%`;
  function whyTied(last, best, { nameOf, oneRun }) {
    const tiny = isTiny(best);
    const hasLead = tiny ? (last.gapNs ?? 0) >= NO_LEAD_NS && !atFloor(last) : last.relative >= NO_LEAD2;
    if (!hasLead) return "too close to call";
    if (tiny || last.relative < SMALL_GAP)
      return `${nameOf(last)} was ${tiny ? gapText(last) : percentText(last)} behind, which is too close to call`;
    if (hasNote(last, "few-samples")) return `${nameOf(last)} may be slower, but the margin is too wide to say`;
    return `${nameOf(last)} may be slower, but the run was too noisy to say${oneRun ? ". Run it again" : ""}`;
  }
  function slowerBy(row, best) {
    const { relative, relativeMargin, gapNs } = row;
    if (gapNs && isTiny(best) && isTiny(row, 4)) return gapText(row);
    if (relativeMargin < 1) {
      const figure = relative < LEAST_FACTOR ? percentText(row) : `${plain(ratioOf(row))}\xD7`;
      return relativeMargin < 0.5 ? figure : `roughly ${figure}`;
    }
    const least = atFloor(best) && row.margin < 0.5 ? relative : relative / (1 + relativeMargin);
    const scale = 10 ** Math.floor(Math.log10(least));
    const vague = gapNs && row.margin < 0.5 ? gapText(row) : "measurably";
    return least < 2 ? vague : `at least ${plain(Math.floor(least / scale) * scale)}\xD7`;
  }

  // src/report/footnotes.ts
  var ADVISED_DURATION = /(?<=duration:? )\d+/;
  var Footnotes = class {
    constructor(nameOf, byCode = false, told) {
      this.nameOf = nameOf;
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
      return [...this.entries.values()].map(({ number, text }) => `[${number}] ${text}`);
    }
    keyOf({ code, message }) {
      return this.byCode && code !== "mutates-input" ? code : code + String(message).replace(ADVISED_DURATION, "");
    }
    /** Of the notes that share a footnote, that of the row with the widest margin is shown. */
    add(text, key = text, margin = 0) {
      const entry = this.entries.get(key) ?? { number: this.entries.size + 1, text, margin };
      this.entries.set(key, margin >= entry.margin ? { ...entry, text, margin } : entry);
      return entry.number;
    }
  };

  // src/report/results.ts
  var MAX_PREVIEWS = 3;
  var MAX_PREVIEW_LENGTH = 50;
  function resultLines(rows, nameOf, firstInput) {
    if (rows.every((row) => row.unchecked === false && isTimed(row) && !hasNote(row, "different-result")))
      return ["Their results were the same on every input."];
    const { inputCount = 0, lookAlike } = rows[0] ?? {};
    const timed = rows.filter(isTimed);
    const givesNothing = timed.length > 1 && !inputCount && timed.every(({ preview: preview2 }) => preview2 === "undefined");
    const forWhich = firstInput || inputCount > 1 ? " for the first input" : lookAlike ? " for your own arguments" : "";
    return returnedLine(rows, nameOf).map(
      (line) => line + forWhich + (givesNothing ? ", which is no check that they agree" : "")
    );
  }
  function returnedLine(rows, nameOf) {
    const shown = rows.filter(
      (row) => isTimed(row) && row.preview && !row.unchecked && !hasNote(row, "different-result", "shared-state")
    );
    const groups = groupBy(shown, ({ preview: preview2 }) => preview2);
    const parts = [...groups].slice(0, MAX_PREVIEWS).map(([preview2, group]) => {
      const everyone = group.length === rows.length && ["It", "Both", "All"][Math.min(2, rows.length - 1)];
      return `${everyone || listed(group.map(nameOf))} returned ${quoted(shorten(preview2, MAX_PREVIEW_LENGTH / Math.min(2, groups.size)))}`;
    });
    return parts.length > 0 ? [parts.join("; ") + (groups.size > MAX_PREVIEWS ? "; the rows hold the rest" : "")] : [];
  }

  // src/report/comparison.ts
  function comparisonView(rows, { labels, repeated: repeated2, unrelated, ownInputs, firstInput } = {}) {
    const labelOf2 = (row) => labels?.[rows.indexOf(row)] ?? row.name;
    const nameOf = (row) => named(labelOf2(row));
    const unlikeLive = rows.some((row) => hasNote(row, "unlike-live"));
    const sorted = unrelated || unlikeLive ? rows : fastestFirst(rows);
    const timed = sorted.filter(isTimed);
    const [best] = timed;
    const unit = unitForAll(timed.map(({ nsPerCall }) => nsPerCall));
    const ranked = timed.length > 1 && !unrelated && !unlikeLive;
    const byGap = best && isTiny(best) && best.gapNs !== void 0;
    const bytes = bytesColumn(rows);
    const cause = unrelated ? void 0 : causeOfDoubt(rows);
    const footnotes = new Footnotes(nameOf, false, cause);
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
      findings: unrelated ? [] : [verdictText(rows, { nameOf, oneRun: !repeated2 })],
      footnotes: [...footnotes.lines, ...setupLines(rows)],
      details: [
        ...lookAlikeLines(rows),
        ...unrelated || ownInputs || unlikeLive ? [] : resultLines(rows, nameOf, firstInput)
      ]
    };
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
    const text = (isObject(value) ? JSON.stringify(value) : String(value ?? "")).replace(
      /[^\t\r\n]+/g,
      oneLine
    );
    const inert = /^\s*[=+\-@\uff1d\uff0b\uff0d\uff20]|^[\t\r]/.test(text) ? `'${text}` : text;
    return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  }
  var csvOf = (records) => records.map((record) => `${record.map(field).join(",")}\r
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
      element("thead", {}, element("tr", {}, ...header.map((text) => element("th", { scope: "col" }, text)))),
      element(
        "tbody",
        {},
        ...body.map((line) => element("tr", {}, ...line.map((text) => element("td", {}, text))))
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
    const caption = (text) => text && element("p", {}, escapeHtml(text));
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
    const label = (x, y, anchor, text) => element("text", { x, y, "text-anchor": anchor, fill: "currentColor" }, escapeHtml(text));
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
  function codeSpan(text) {
    const fence = "`".repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)));
    const padding = /^[` ]|[` ]$/.test(text) ? " " : "";
    return fence + padding + text + padding + fence;
  }
  function prose(text) {
    return oneLine(text).split(new RegExp(`(${LINKED.source})`, "i")).map((piece, i) => i % 2 ? codeSpan(piece) : piece.replace(MARKUP, "\\$&")).join("");
  }
  function theirs(text) {
    return /^[\p{L}\p{N} =,.%+\u203a-]*$/u.test(text) && !LINKED.test(text) ? text : codeSpan(text);
  }
  function markdownSentence(sentence) {
    return render(sentence, prose, theirs).replace(/\u201c(`[^`]+`)\u201d/g, "$1").replace(/^\s*(\d*)([-+=]|(?<=\d)[.)](?!\d))/, "$1\\$2");
  }
  function toMarkdown({ title, headers, lines, findings, details, footnotes }) {
    const cell = (text) => (/^[\u00b1\u00d7]|\/call$|^< [\d.,]+$/.test(text) ? prose(text) : theirs(oneLine(text))).replaceAll("|", "\\|");
    const [header = [], ...body] = aligned([
      headers.map(cell),
      ...lines.map(({ label, marks: marks2, cells }) => [
        prose(marks2) + cell(label),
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

  // src/report/ranking.ts
  var MAX_LINES = 12;
  var LEAST_MARGIN = 0.02;
  var NOTABLE_SHARE = 0.25;
  var labelOf = (name) => name.replace(/^(?:.*\/)?([^/#]+\.\w+)#(.+)$/, "$2 ($1)");
  var percentOf = (share) => Math.round(100 * share);
  function unseenShare(reports) {
    const shares = reports.map(({ busyShare }) => busyShare);
    return shares.every(Number.isFinite) ? Math.max(0, 1 - sum(shares)) : void 0;
  }
  function culpritOf(reports) {
    const share = reports[0]?.busyShare ?? 0;
    return share >= NOTABLE_SHARE && share > (unseenShare(reports) ?? 1) ? reports[0] : void 0;
  }
  function findingOf(reports, top) {
    if (!top) return `None of the ${counted(reports.length, "watched function")} was called.`;
    if (top.selfMs === 0) return "The calls were too quick for the clock to see.";
    const unseen = unseenShare(reports);
    const own = `${roughTime(top.selfMs)} in ${counted(top.calls, "call")}`;
    if (unseen === void 0)
      return `Of the watched functions, ${named(top.name)} takes the most: ${own}. How long other code took is not known.`;
    const share = top.busyShare;
    if (culpritOf(reports))
      return `${named(top.name)} takes the most: ${own}, ${percentOf(share)}% of the busy time.`;
    return unseen >= NOTABLE_SHARE ? `No culprit: ${percentOf(unseen)}% of the busy time was outside the watched functions.` : `No culprit: the busy time is spread over many functions, and none takes more than ${percentOf(share)}%.`;
  }
  function rankingView(reports) {
    const called = reports.filter(({ calls, selfMs }) => calls > 0 || selfMs > 0);
    const seenMs = sum(called.map(({ selfMs }) => selfMs));
    const unseen = seenMs > 0 ? unseenShare(reports) : void 0;
    const ms = (time2) => Number(measured(time2, LEAST_MARGIN).toFixed(seenMs < 10 ? 3 : 1));
    const shareCells = (share) => unseen === void 0 ? [] : [percentOf(share ?? 0)];
    const lines = called.slice(0, MAX_LINES).map(({ name, selfMs, busyShare, calls, totalMs }) => ({
      label: labelOf(name),
      marks: "",
      cells: [ms(selfMs), ...shareCells(busyShare), calls, ms(Math.max(selfMs, totalMs ?? 0))]
    }));
    if (unseen !== void 0)
      lines.push({
        label: "(not watched)",
        marks: "",
        cells: [ms(seenMs * unseen / (1 - unseen)), ...shareCells(unseen)]
      });
    return {
      headers: ["name", "self ms", ...unseen === void 0 ? [] : ["% of busy"], "calls", "total ms"],
      lines,
      findings: [findingOf(reports, called[0])],
      details: called.length > MAX_LINES ? [`${counted(called.length - MAX_LINES, "quicker function")} ran too.`] : [],
      footnotes: []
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
    const mean2 = meanOf(values.map(Math.log));
    return values.map((value) => Math.log(value) - mean2);
  }
  function lineThrough(xs, ys) {
    const dot = (a, b) => sum(a.map((value, i) => value * b[i]));
    const slope = dot(xs, ys) / dot(xs, xs);
    return { slope, misfit: dot(ys, ys) - slope * dot(xs, ys) };
  }

  // src/report/sweep.ts
  var FLAT_EXPONENT = 0.15;
  var MAX_FINDINGS_OF_A_KIND = 12;
  function sweepView(rows, unrelated = false, own) {
    const combinations = combinationsOf(rows);
    const names = namesIn(rows);
    const ranked = names.length > 1 && !unrelated;
    const columnsIn = (unitName) => names.map((name) => `${name} (${unitName})`);
    const unit = unitForAll(rows.filter(isTimed).map(({ nsPerCall }) => nsPerCall));
    const nameOf = ({ name }) => named(name);
    const cause = unrelated ? void 0 : causeOfDoubt(rows);
    const footnotes = new Footnotes(nameOf, true, cause);
    const bytes = bytesColumn(rows);
    const lines = combinations.map((combination) => {
      const own2 = names.map((name) => combination.rows.find((candidate) => candidate.name === name));
      const cells = [
        ...own2.map((row) => row && isTimed(row) ? timeCell(row, unit) : void 0),
        ...bytes ? own2.map(bytes.cellOf) : []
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
    const doubts = cause ? [`No verdict${where}. ${causeText(cause, rows, nameOf)}`] : [];
    const winners = ranked ? winnerFindings(combinations) : [];
    const found = own ? capped(own) : [...winners, ...growthFindings(combinations, names)];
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
        return series.slice(1).flatMap((after2, i) => {
          const before = series[i];
          if (winnerOf(before) === winnerOf(after2)) return [];
          const at = ({ params }) => quoted(paramsText({ [key]: params[key] }));
          return `The winner changes from ${winnerName(before)} at ${at(before)} to ${winnerName(after2)} at ${at(after2)}${others && ` (${quoted(others)})`}.`;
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

  // src/report/watch.ts
  var NS_PER_MS2 = 1e6;
  var LEAST_MARGIN2 = 0.02;
  var BYPASSED = "Code that took the function before the watch began still calls it directly.";
  var RELOADED = "Its module was reloaded during the watch, so the figures may mix two versions of it.";
  var mutedLine = (count) => count > 0 && `${counted(count, "promise")} that it returned ${count > 1 ? "were" : "was"} rejected. A watch can't tell whether the app handled that, so no unhandled rejection was raised.`;
  function unshadowedLines(count = 0, obstacle) {
    const why = obstacle ? `held ${obstacle}, which can't` : "could not";
    return count > 0 ? [
      `${counted(count, "call")} ran only the original, as the arguments or this ${why} be protected from a rival.`
    ] : [];
  }
  function partialLine(kept) {
    const { length } = kept.filter(({ partial }) => partial);
    return length > 0 && `${counted(length, "call")} had arguments too large to copy. If the app changes them, compare() gets the changed values.`;
  }
  var UNKNOWN = { stepMs: 0, innerCalls: 0, pending: 0, overlapped: false, lazy: false, kept: [] };
  function watchView(report, seen = UNKNOWN) {
    const { name, calls, errors, totalMs, meanMs, medianMs, p95Ms, maxMs } = report;
    const { stepMs, slowest, innerCalls, pending, kept } = seen;
    const figures = Object.entries({ mean: meanMs, median: medianMs, p95: p95Ms, max: maxMs });
    const known2 = figures.flatMap(([label, ms]) => ms === null ? [] : { label, ms });
    const unit = unitForAll(known2.map(({ ms }) => ms * NS_PER_MS2));
    const cells = known2.map(
      ({ label, ms }) => measured(
        ms * NS_PER_MS2 / unit.ns,
        Math.max(LEAST_MARGIN2, label === "mean" ? stepMs / ms / Math.sqrt(calls) : stepMs / ms)
      )
    );
    const failures = errors > 0 ? `, of which ${errors} failed` : "";
    const finding = totalMs === null ? `${named(name)} got ${counted(calls, "call")}${failures}.` : `${named(name)} took ${roughTime(totalMs)} in ${counted(calls, "call")}${failures}.`;
    const lines = [
      maxMs !== null && slowest && `The slowest call got ${quoted(slowest)}.`,
      calls + pending === 0 && seen.bypassable && BYPASSED,
      seen.reloaded && RELOADED,
      calls > 0 && stepMs > 0 && known2.length < figures.length && `The clock moves in steps of ${roughTime(stepMs)}, too coarse for ${known2.length > 0 ? "the other figures" : "these calls"}. compare() can time them.`,
      innerCalls > 0 && `Nested calls count as part of the outer ones. The watch added some tens of ns to ${withCommas(innerCalls)} of them.`,
      seen.overlapped && "Calls overlapped, so the total counts the time that they shared more than once.",
      pending > 0 && `${counted(pending, "call")} had not settled, and ${pending > 1 ? "are" : "is"} left out.`,
      ...unshadowedLines(report.unshadowed),
      mutedLine(seen.mutedRejections ?? 0),
      seen.lazy && "It returns an iterator or a thenable, whose later work is not counted.",
      partialLine(kept),
      kept.length > 0 && `To time a rewrite on ${counted(kept.length, "kept call")}: .compare({ mine }). On the app's next calls: .race({ mine })`
    ];
    return {
      headers: ["name", ...known2.map(({ label }) => `${label} ${unit.name}`)],
      lines: [{ label: name, marks: "", cells }],
      findings: [finding],
      details: lines.filter((line) => typeof line === "string"),
      footnotes: []
    };
  }

  // src/api/check-rows.ts
  var FIGURES = ["nsPerCall", "opsPerSec", "margin", "relative", "relativeMargin"];
  var WATCH_TIMES = ["totalMs", "meanMs", "medianMs", "p95Ms", "maxMs"];
  function isRow(row) {
    if (!isObject(row)) return false;
    const complete = row.verdict === "failed" ? isObject(row.error) : FIGURES.every((key) => Number.isFinite(row[key]));
    return complete && typeof row.name === "string" && typeof row.preview === "string" && Array.isArray(row.notes) && row.notes.every(isObject) && (!("params" in row) || isObject(row.params));
  }
  function isWatchReport(value) {
    return isObject(value) && typeof value.name === "string" && [value.calls, value.errors].every(Number.isFinite) && WATCH_TIMES.every((key) => value[key] === null || Number.isFinite(value[key]));
  }
  function checkRows(rows) {
    if (!Array.isArray(rows) || rows.length === 0) {
      const fix = isThenable(rows) ? "Await it first." : isObject(rows) && "rows" in rows ? "For a JSON report, pass report.rows." : isObject(rows) && "stop" in rows ? "For a watch, pass watch.report()." : "Pass what timeFunction, sweep or a watch returned.";
      throw new TypeError(`format: got ${whatIs(rows)}, not an array of rows. ${fix}`);
    }
    const wrong = rows.findIndex((row) => !isRow(row));
    if (wrong >= 0) {
      throw new TypeError(
        `format: item ${wrong + 1} is ${whatIs(rows[wrong])}, not a row from timeFunction or sweep.`
      );
    }
    return rows;
  }

  // src/api/migrate-rows.ts
  var DOUBTING_CODES = [
    "unused-result",
    "deferred-work",
    "first-call",
    "repeated-input",
    "shared-state",
    "mutates-input",
    "side-effects",
    "interference",
    "lazy-result",
    "wrong-arguments",
    "spread-array",
    "missing-callback",
    "warming-up",
    "debugger",
    "hidden-tab",
    "unlike-live"
  ];
  var HARMLESS_WORDS = /^Changes its arguments, (so each call got an untimed fresh copy\. To time|and copyArgs is off)/;
  var lacksBias = ({ code, message, bias, harmless }) => DOUBTING_CODES.includes(code) && !bias && !harmless && !HARMLESS_WORDS.test(message);
  function migrated(rows) {
    if (!rows.some(({ notes: notes2 }) => notes2.some(lacksBias))) return rows;
    const biased = rows.map((row) => ({
      ...row,
      notes: row.notes.map((note2) => lacksBias(note2) ? { ...note2, bias: "either" } : note2)
    }));
    return comparisonsIn(biased).flatMap(withDoubts);
  }

  // package.json
  var version = "2.0.0";

  // src/api/format.ts
  var JSON_FORMAT_VERSION = 1;
  function contextLines({ engine, inputCount }) {
    const parts = [
      engine && ` in ${quoted(String(engine))}`,
      inputCount && ` on ${counted(Number(inputCount), "input")}`
    ];
    return parts.some(Boolean) ? [`Timed${parts.filter(Boolean).join("")} with timer-js.`] : [];
  }
  function viewOf({ rows: given, watches = [] }) {
    const rows = migrated(given);
    const [first] = rows;
    if (!first) return isRanking(watches) ? rankingView(watches) : watchesView(watches);
    const view = isSweep(rows) ? sweepView(rows) : comparisonView(rows);
    return {
      ...view,
      title: first.title && String(first.title),
      details: [...view.details, ...unshadowedLines(watches[0]?.unshadowed), ...contextLines(first)]
    };
  }
  var isRanking = (watches) => watches.every((watch2) => Number.isFinite(watch2.selfMs));
  function watchesView([first, ...others]) {
    if (others.length > 0)
      throw new TypeError("format: got the reports of several watches. Pass one at a time.");
    return watchView(first);
  }
  function watchesCsv(watches) {
    const fields = [
      "name",
      "calls",
      "errors",
      ...WATCH_TIMES,
      ...isRanking(watches) ? ["selfMs", "busyShare"] : []
    ];
    return csvOf([fields, ...watches.map((watch2) => fields.map((field2) => watch2[field2]))]);
  }
  var WRITERS = {
    text: (given) => toText(viewOf(given)),
    markdown: (given) => toMarkdown(viewOf(given)),
    csv: ({ rows, watches = [] }) => rows.length > 0 ? toCsv(rows) : watchesCsv(watches),
    json({ rows, watches }) {
      const clockStepMs = rows.find((row) => row.clockStepMs !== void 0)?.clockStepMs ?? null;
      const environment = { ...detectEngine(), clockStepMs, timerVersion: version };
      const report = { formatVersion: JSON_FORMAT_VERSION, environment, rows };
      return `${JSON.stringify({ ...report, watches: watches?.map((watch2) => ({ ...watch2, rows: void 0 })) }, null, 2)}
`;
    },
    html(given) {
      const rows = migrated(given.rows);
      return toHtml(viewOf(given), rows.length === 0 ? "" : isSweep(rows) ? sweepCharts(rows) : barChart(rows));
    }
  };
  function checked2(given) {
    const watches = Array.isArray(given) ? given : [given];
    if (watches.length === 0 || !watches.every(isWatchReport)) return { rows: checkRows(given) };
    const rows = watches.length === 1 ? watches[0]?.rows : void 0;
    return { rows: rows?.length ? checkRows(rows) : [], watches };
  }
  var format = (given, kind = "text") => {
    if (!Object.hasOwn(WRITERS, kind)) {
      throw new TypeError(
        `format: the kind is ${whatIs(kind)}, but must be one of ${Object.keys(WRITERS).join(", ")}.`
      );
    }
    return WRITERS[kind](checked2(given));
  };

  // src/api/help.ts
  var USAGE = `Compare functions
  timer.timeFunction([a, b], [arg1, arg2], options)  calls each with these arguments for a second
  await timer.timeAsync(fns, args, options)          the same, and the page stays responsive
  timer.sweep(fns, {n: [10, 1000]}, ({n}) => args)   the same, for each value of n
  timer.format(rows, 'markdown')                     writes the result; also text, csv, json, html
Find and fix a slow function in an app
  timer.watch(app)                 ranks its methods as you use the app ('src/**' with Vite)
  w = timer.watch(app, 'search')   times one, until w.stop() ('src/a.ts#search' with Vite)
  w.race({mine})                   times your rewrite on its next calls; w.compare, on past ones
Options
  duration: 500    ms for each function      vary: true      other data for each call
  inputs: [x, y]   your own list of inputs   reset: clear    runs untimed before each call
  memory, calls, callback, copyArgs, checkResults, setup, teardown, timeout, title, quiet,
  clock, signal, onProgress, worker
Demos, as in timer.tests.stringConcat(). timer.overhead() times an empty function.`;
  function help() {
    say([
      `timer-js ${version}: which function is faster?`,
      ...USAGE.split("\n"),
      ...Object.entries(demos).map(([name, { lesson }]) => `  ${name.padEnd(19)}${lesson}`)
    ]);
  }

  // src/engine/check/functions.ts
  var MAX_FUNCTIONS = 1e3;
  var MAX_SOURCE_NAME = 40;
  var MAX_SOURCE_READ = 1e3;
  function checkFunctions(caller, fns, constructed = false) {
    const keyed = isObject(fns) && tagOf(fns) === "Object" && (!isThenable(fns) || Object.hasOwn(fns, "then") && Object.keys(fns).length > 1);
    const listed3 = Array.isArray(fns);
    const keys = keyed ? Object.keys(fns) : [];
    const items = keyed ? Object.values(fns) : listed3 ? fns : [fns];
    if (items.length === 0) {
      throw new TypeError(
        `${caller}: the ${listed3 ? "array" : "object"} of functions is empty. Pass at least one, as in ${caller}([a, b]).`
      );
    }
    if (items.length > MAX_FUNCTIONS) {
      throw new RangeError(
        `${caller}: got ${withCommas(items.length)} functions, and the limit is ${withCommas(MAX_FUNCTIONS)}. Split them over several runs; data goes after the functions.`
      );
    }
    const functions2 = Array.from(items, (item, i) => {
      const label = keyed ? `item ${keyText(keys[i])}` : listed3 ? `item ${i + 1}` : "the first argument";
      return checkFunction(`${caller}: ${label}`, item, constructed);
    });
    const names = keyed ? keys : distinct(namesOf(functions2));
    return functions2.map((fn, i) => ({ name: names[i], fn }));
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
  function namesOf(functions2) {
    const sources = functions2.map((fn) => sourceOf(fn).slice(0, MAX_SOURCE_READ).replace(/\s+/g, " "));
    return functions2.map((fn, i) => {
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

  // src/api/announcement.ts
  function waitMsOf(job, settings) {
    const repeatMs = repeatsFirstCell(job, settings) ? settings.duration : 0;
    const warmUp = (warmUpMsOf(job, settings) + repeatMs) * job.subjects.length;
    const memory = settings.memory ? allocationProbeMs() * cellsIn(job) : 0;
    return { warmUp, memory, all: settings.duration * cellsIn(job) + warmUp + memory };
  }
  function announcement(what, job, settings) {
    const { title, calls } = settings;
    const { warmUp, memory, all } = waitMsOf(job, settings);
    const parts = [
      what,
      calls ? `${counted(calls, "call")} each` : `about ${waitText(all)}`,
      warmUp && `${waitText(warmUp)} of it to warm up`,
      memory && `${waitText(memory)} ${calls ? "more" : "of it"} for memory`
    ];
    return [...title ? [oneLine(title)] : [], `Timing ${parts.filter(Boolean).join(", ")}\u2026`];
  }

  // src/api/leftover-work.ts
  var CHAIN_LENGTH = 20;
  var [LEAST_MS2, LEAST_SHARE2] = [20, 0.05];
  async function marks(now) {
    const times = [];
    while (times.length < CHAIN_LENGTH) {
      await void 0;
      times.push(now());
    }
    return times;
  }
  function bracketMicrotasks(now = hostNow) {
    const before = marks(now);
    return async () => {
      const [starts, ends] = await Promise.all([before, marks(now)]);
      return sum(ends) - sum(starts);
    };
  }
  function withLeftover(rows, leftMs) {
    const timedMs = (row) => row.calls * (row.nsPerCall ?? 0) / 1e6;
    const leastMs = Math.max(LEAST_MS2, LEAST_SHARE2 * Math.min(...rows.filter(isTimed).map(timedMs)));
    if (!(leftMs > leastMs) || rows.some((row) => hasNote(row, "deferred-work"))) return void 0;
    const noted = rows.map(
      (row) => isTimed(row) ? { ...row, notes: [...row.notes, notes.leftover(leftMs)] } : row
    );
    return comparisonsIn(noted).flatMap(withDoubts);
  }

  // src/api/repl.ts
  var INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
  function briefInRepl(rows) {
    if (!Object.getOwnPropertyDescriptor(globalThis, "_error")?.get) return rows;
    const restore2 = () => Reflect.deleteProperty(rows, INSPECT);
    after(0, restore2);
    const value = () => {
      restore2();
      return `[ ${counted(rows.length, "row")}: type _ to see all ]`;
    };
    return Object.defineProperty(rows, INSPECT, { value, configurable: true });
  }

  // src/api/answer.ts
  var WAIT_FOR_CLOSING_MS = 6e4;
  var [TOTAL_SHARE, LEAST_SHARE3] = [1.1, 0.5];
  var AWAITING_WORKER = {
    code: "debugger",
    bias: "high",
    message: devToolsAdvice(
      "A worker will write its answer into these rows. To wait for it, use await timer.timeAsync(\u2026)."
    )
  };
  function provisional(row) {
    const notes2 = [...row.notes.filter(({ code }) => code === "floor"), AWAITING_WORKER];
    return row.error ? row : { ...row, verdict: "unsure", notes: notes2 };
  }
  function withoutClosingStep(row) {
    const message = devToolsAdvice("").trim();
    return { ...row, notes: row.notes.map((note2) => note2.code === "debugger" ? { ...note2, message } : note2) };
  }
  function withInterferenceFrom(samples, job) {
    const subjects = job.subjects.map((subject, i) => ({
      ...subject,
      notes: () => samples[i]?.row.notes.filter(({ code }) => code === "interference") ?? []
    }));
    return { ...job, subjects };
  }
  var announced = 0;
  var JobRun = class {
    constructor(caller, settings, job, presenter) {
      this.caller = caller;
      this.settings = settings;
      this.job = job;
      this.presenter = presenter;
    }
    caller;
    settings;
    job;
    presenter;
    /** The caller may hold these already, so a better answer is written into them. */
    rows = [];
    shareDone = 0;
    place = 0;
    start() {
      const { callback, setup, teardown, reset, inputs } = this.settings;
      const { subjects, grid } = this.job;
      const called = [...subjects.map(({ fn }) => fn), setup, teardown, reset, inputs, grid?.makeArgs];
      const async = this.presenter.alwaysAsync || callback || called.some((fn) => tagOf(fn) === "AsyncFunction");
      const session = this.newSession(this.settings.duration);
      return session.run(this.firstSteps(session), !!async);
    }
    *firstSteps(session) {
      const { calls, clock, worker, memory, quiet, duration } = this.settings;
      if (!quiet) {
        this.place = ++announced;
        say(announcement(this.presenter.what(), this.job, this.settings));
      }
      const mayMove = hasWorker() && worker !== false && !calls && !clock && !memory && !this.job.live;
      if (!mayMove || !session.debugged) return yield* this.finalSteps(session);
      const start = hostNow();
      const { shipment, samples, slack } = yield* tryMoving(session, this.job);
      const passed = shipment && { shipment, samples, slack };
      this.job = withInterferenceFrom(samples, this.job);
      const leftMs = TOTAL_SHARE * duration - (hostNow() - start) / cellsIn(this.job);
      const rest = Math.min(duration, Math.max(LEAST_SHARE3 * duration, leftMs));
      if (!passed || session.wentAsync || quiet)
        return yield* this.finalSteps(
          session.variant({ duration: rest }),
          session.wentAsync ? passed : void 0
        );
      this.inBackground(rest, (later) => this.finalSteps(later, passed));
      return this.write(rowsOf(samples, session).map(provisional));
    }
    *finalSteps(session, passed) {
      const onProgress = (share) => {
        this.shareDone = Math.max(this.shareDone, share);
        this.settings.onProgress?.(this.shareDone);
        if (!this.settings.quiet) this.presenter.onProgress?.(this.shareDone);
      };
      const moved = passed && (yield* timeInWorkers(session, passed, onProgress));
      const timeLeftover = session.mayWait ? void 0 : bracketMicrotasks(this.settings.clock);
      const samples = moved ?? (yield* timeJob(session, this.job, onProgress));
      const rows = rowsOf(samples, session).map((row) => moved ? { ...row, timedIn: "worker" } : row);
      const isHopeless = rows.some(({ notes: notes2 }) => notes2.some(needsAnotherCall));
      const final = isHopeless && inPage() ? rows.map(withoutClosingStep) : rows;
      this.write(final);
      if (!session.wentAsync) timeLeftover?.().then((ms) => this.correctFor(ms, samples));
      onProgress(1);
      if (this.settings.quiet) return this.rows;
      if (announced > this.place) say([`The answer for ${this.subject}:`]);
      this.print(final, samples);
      if (this.mayRetime && !isHopeless && rows.some((row) => hasNote(row, "debugger")))
        this.retimeWhenClosed();
      return briefInRepl(this.rows);
    }
    /** Takes the verdict back if the run turns out to have left `leftMs` of work behind. */
    correctFor(leftMs, samples) {
      const rows = withLeftover(this.rows, leftMs);
      if (!rows) return;
      this.write(rows);
      if (!this.settings.quiet)
        say([`A correction for ${this.subject}:`, ...this.presenter.viewOf(rows, samples).findings], true);
    }
    /** Outside a page a timer would keep the process alive. With `calls`, no more than those may be made. */
    get mayRetime() {
      return inPage() && !this.settings.quiet && !this.settings.calls;
    }
    retimeWhenClosed(deadline = hostNow() + WAIT_FOR_CLOSING_MS) {
      after(POLL_MS, () => {
        if (this.settings.signal?.aborted) return;
        if (!debuggerIsAttached())
          this.inBackground(this.settings.duration, (later) => this.retimeSteps(later));
        else if (hostNow() < deadline) this.retimeWhenClosed(deadline);
      });
    }
    *retimeSteps(session) {
      const { live } = this.job;
      const undo2 = this.presenter.prepare?.();
      try {
        const samples = yield* timeJob(session, { ...this.job, live: live && { ...live, times: void 0 } });
        if (session.debugged) {
          say([`DevTools was opened before ${this.subject} had been timed again. ${this.closingStep}`]);
          this.retimeWhenClosed();
          return;
        }
        say([`With DevTools closed, ${this.subject}:`]);
        const rows = rowsOf(samples, session);
        this.write(rows);
        this.print(rows, samples);
      } finally {
        undo2?.();
      }
    }
    /** For steps that come after the call has returned, so that a failure has nobody to be thrown to. */
    inBackground(duration, steps) {
      const session = this.newSession(duration);
      session.run(steps(session), true).catch((error) => {
        if (!this.settings.signal?.aborted)
          say([`Timing ${this.subject} failed: ${quoted(describeError(error).message)}`]);
      });
    }
    newSession(duration) {
      const step = this.mayRetime ? this.closingStep : "Put the call in setTimeout(() => \u2026, 5000), and close DevTools.";
      const advice = { ...adviceWith(step), ...this.job.live && REPLAY_ADVICE };
      return new Session(this.caller, { ...this.settings, duration }, void 0, advice);
    }
    print(rows, samples) {
      printView(this.presenter.viewOf(this.job.live ? rows.map(withValues) : rows, samples));
    }
    write(rows) {
      for (const [i, row] of rows.entries()) {
        const held = this.rows[i] ?? {};
        for (const key of Object.keys(held)) Reflect.deleteProperty(held, key);
        this.rows[i] = Object.assign(held, this.job.live ? withoutValues(row) : row);
      }
      return this.rows;
    }
    get subject() {
      const { title } = this.settings;
      return title ? quoted(title) : this.presenter.what();
    }
    get closingStep() {
      const seconds = Math.ceil((waitMsOf(this.job, this.settings).all + POLL_MS) / 1e3) + 1;
      return `Close DevTools for ${seconds} s within the next minute, and the answer will be here when you reopen it.`;
    }
  };
  var answer = (...parts) => new JobRun(...parts).start();

  // src/api/sweep.ts
  var DEFAULT_CELL_MS = 250;
  var PROGRESS_LINES = 4;
  var LONG_SWEEP_MS = 2e4;
  var sweep = ((fns, grid, makeArgs, options) => {
    const subjects = checkFunctions("sweep", fns);
    const combinations = checkGrid(grid, subjects.length);
    if (typeof makeArgs !== "function") {
      throw new TypeError(
        `sweep: makeArgs is ${whatIs(makeArgs)}, but must turn parameters into arguments, as in ({size}) => [new Array(size)].`
      );
    }
    const settings = checkOptions("sweep", options, DEFAULT_CELL_MS);
    const count = combinations.length;
    const lines = count * subjects.length * settings.duration > LONG_SWEEP_MS ? 10 : PROGRESS_LINES;
    let linesShown = 0;
    const job = { subjects, args: [], grid: { combinations, makeArgs } };
    return answer("sweep", settings, job, {
      what: () => `${counted(subjects.length, "function")} on ${counted(count, "combination")}`,
      onProgress(share) {
        const done = Math.floor(share * count + 1e-9);
        const linesDue = Math.floor(done * lines / count);
        if (linesDue > linesShown && done < count) say([`${done} of ${count} done`]);
        linesShown = linesDue;
      },
      viewOf(rows, samples) {
        const shown = samples.find(({ given }) => given);
        const details = shown ? [`At ${quoted(paramsText(shown.row.params))} the arguments were ${shown.given}.`] : [];
        const view = sweepView(rows);
        return { ...view, details: [...details, ...view.details] };
      }
    });
  });

  // src/api/slips.ts
  var MAX_LIST_TEXT = 40;
  var nameOr = (fallback, fn) => isIdentifier(outlineOf(fn).name) ? outlineOf(fn).name : fallback;
  function refuseLooseRivals(caller, fns, args, options) {
    if (typeof fns !== "function" || typeof args !== "function" || options === void 0 || namesAnOption(options))
      return;
    throw new TypeError(
      `${caller}: got two functions side by side. Rivals go in one array, and their arguments in another: ${caller}([${nameOr("f", fns)}, ${nameOr("g", args)}], [data]).`
    );
  }
  function refuseSpreadList(caller, subjects, list, settings) {
    const texts = subjects.map(({ fn }) => outlineOf(fn));
    const takeOne = texts.every((text) => text.whole && capacity(text, settings) <= 1);
    if (!takeOne || !looksSpread(texts, list, settings) || looksLikeOptions(list.at(-1))) return;
    const names = subjects.map(({ fn, name }) => fn.name === name ? nameOr("\u2026", fn) : "\u2026");
    const fns = names.includes("\u2026") ? "fns" : names.length > 1 ? `[${names.join(", ")}]` : names[0];
    const shown = preview(list, MAX_LIST_TEXT);
    const data = /^\[[^\u2026]*]$/.test(shown) ? shown : "list";
    throw new TypeError(
      `${caller}: an array is the argument list, so this is ${list.length} arguments, and only the first would be used. To pass the array itself, type ${caller}(${fns}, [${data}]). To pass each item in turn, use the option {inputs}.`
    );
  }

  // src/api/compare.ts
  var FEW_INPUTS = 100;
  function givenText(list, { inputs, vary }) {
    if (isArray(inputs))
      return ` on ${counted(inputs.length, "input")}${inputs.length > FEW_INPUTS ? ", each at least once" : ""}`;
    return list.length > 0 && !inputs ? ` on ${vary ? "look-alikes of " : ""}${argumentsText(list)}` : "";
  }
  function compare(caller, subjects, args, options, { keepOverhead, live, stoppedBy, ...how } = {}) {
    const settings = checkOptions(caller, options);
    const list = checkArgs(caller, args, settings);
    refuseSpreadList(caller, subjects, list, settings);
    if (settings.vary && list.length === 0)
      throw new TypeError(
        `${caller}: the option "vary" has no arguments to vary. Pass the data second: timeFunction(fns, [data], {vary: true}).`
      );
    const viewOf2 = (rows, samples) => {
      const stop = stoppedBy?.();
      if (stop) return sentenceView(`No verdict. ${stop.message}`);
      const labels = withoutHeads(rows.map(({ name }) => name));
      const ownInputs = samples.some(({ ownInput: ownInput2 }) => ownInput2);
      const view = comparisonView(rows, { labels, ownInputs, firstInput: isArray(settings.inputs) });
      return keepOverhead ? { ...view, details: [] } : view;
    };
    const what = () => counted(subjects.length, "function") + givenText(list, settings);
    return answer(caller, settings, { subjects, args: list, keepOverhead, live }, { ...how, what, viewOf: viewOf2 });
  }

  // src/api/tests.ts
  function runDemo(name, input, options) {
    const caller = `tests.${name}`;
    const { lesson, defaultInput, rivals } = demos[name];
    const usual = defaultInput();
    const given = input ?? usual;
    const wantsText = typeof usual === "string";
    const fits = wantsText ? typeof given === "string" : Array.isArray(given) && given.every((item) => typeof item === "number");
    if (!fits) {
      throw new TypeError(
        `${caller}: the input is ${whatIs(input)}, but must be ${wantsText ? "a string" : "an array of numbers"}. For options alone, write ${name}(undefined, options).`
      );
    }
    const own = checkOptions(caller, options);
    const settings = {
      title: `${name}: ${lesson}`,
      ..."vary" in demos[name] && !own.inputs && { vary: true },
      ...own
    };
    return compare(
      caller,
      checkFunctions(caller, rivals),
      settings.inputs ? void 0 : [given],
      settings
    );
  }
  var tests = /* @__PURE__ */ (() => Object.fromEntries(
    Object.keys(demos).map((name) => [
      name,
      (input, options) => runDemo(name, input, options)
    ])
  ))();

  // src/api/time.ts
  function time(caller, fns, args, options, alwaysAsync) {
    refuseLooseRivals(caller, fns, args, options);
    return compare(caller, checkFunctions(caller, fns), args, options, { alwaysAsync });
  }
  var timeFunction = ((fns, args, options) => time("timeFunction", fns, args, options));
  var timeAsync = async (fns, args, options) => time("timeAsync", fns, args, options, true);
  var BLANK = [{ name: "blank", fn: (_text) => {
  } }];
  var overhead = (options) => compare("overhead", BLANK, "abc", options, { keepOverhead: true });
  var overheadArgArray = (options) => compare("overheadArgArray", BLANK, ["abc"], options, { keepOverhead: true });

  // src/watch/internal-work.ts
  var internalWork = { depth: 0 };
  function asInternalWork(work) {
    internalWork.depth++;
    try {
      return work();
    } finally {
      internalWork.depth--;
    }
  }
  function isolated(work) {
    return orElse(() => asInternalWork(work), void 0);
  }
  function asAppCalls(work) {
    const { depth } = internalWork;
    internalWork.depth = 0;
    try {
      return work();
    } finally {
      internalWork.depth = depth;
    }
  }

  // src/watch/histogram.ts
  var BUCKETS_PER_E = 50;
  var BUCKETS = 1600;
  var LEAST_MS3 = 1e-6;
  var MIN_STEPS = 3;
  var MIN_READS = 2;
  var Histogram = class {
    constructor(clock) {
      this.clock = clock;
    }
    clock;
    calls = 0;
    errors = 0;
    longestMs = 0;
    /** Includes one read of the clock for each call. */
    totalMs = 0;
    counts = new Float64Array(BUCKETS);
    sums = new Float64Array(BUCKETS);
    add(ms, failed) {
      const bucket = ms > LEAST_MS3 ? Math.min(BUCKETS - 1, Math.log(ms / LEAST_MS3) * BUCKETS_PER_E) | 0 : 0;
      this.calls++;
      this.totalMs += ms;
      if (failed) this.errors++;
      if (ms > this.longestMs) this.longestMs = ms;
      this.counts[bucket]++;
      this.sums[bucket] += ms;
    }
    figures() {
      const { calls, errors, counts } = this;
      const { stepMs, readMs } = this.clock;
      const totalMs = this.totalMs - calls * readMs;
      const roundingMs = stepMs * Math.sqrt(calls - counts[0]);
      const isKnown = totalMs > 0 && totalMs >= Math.max((MIN_STEPS - 0.1) * roundingMs, MIN_READS * calls * readMs);
      return {
        calls,
        errors,
        totalMs: isKnown ? totalMs : null,
        meanMs: isKnown ? totalMs / calls : null,
        medianMs: this.net(this.quantile(0.5)),
        p95Ms: this.net(this.quantile(0.95)),
        maxMs: this.net(this.longestMs)
      };
    }
    /** The time without the clock's read, or null if the clock is too coarse for it. */
    net(ms) {
      const { stepMs, readMs } = this.clock;
      return ms > 0 && ms - readMs >= (MIN_STEPS - 0.1) * stepMs ? ms - readMs : null;
    }
    quantile(share) {
      let before = 0;
      const bucket = this.counts.findIndex((count) => {
        before += count;
        return before >= share * this.calls;
      });
      return this.sums[bucket] / this.counts[bucket];
    }
  };

  // src/watch/sample/kept-call.ts
  var READ_BUDGET = 1200;
  var HUGE_BYTES = 4e6;
  var OBJECT_COST2 = 4;
  var ITEM_COST = 0.1;
  var BYTE_COST = 1e-3;
  var BYTES_PER_PROPERTY = 100;
  var WARM_UP_ITEMS = 20;
  var WARM_UP_CALLS = 5;
  var MAX_SHOWN_BYTES = 1e6;
  function argumentsShown(args, skipProxies = true) {
    const { each } = new Weight(args);
    const summary = (value, bytes) => `a large ${tagOf(value)} (about ${Number((bytes / 1e6).toPrecision(1))} MB)`;
    return previewArguments(
      args,
      void 0,
      (i) => each[i] > MAX_SHOWN_BYTES ? summary(args[i], each[i]) : void 0,
      skipProxies
    );
  }
  function warmUpKeeping() {
    const list = Array.from({ length: WARM_UP_ITEMS }, (_, id) => ({ id, tags: ["a"] }));
    for (let i = 0; i < WARM_UP_CALLS; i++) {
      const call = new KeptCall(void 0, [list, "a", new Uint8Array(1)]);
      call.recordResult(list);
      argumentsShown(call.asTheyWere());
    }
  }
  var KeptCall = class {
    constructor(receiver, args) {
      this.receiver = receiver;
      this.args = args;
      const weight = new Weight(args);
      this.bytes = weight.rest;
      this.large = weight.large;
      const room = this.wholeBytes > HUGE_BYTES ? READ_BUDGET / 4 : READ_BUDGET;
      if (args.some(isObject))
        this.snapshot = new Snapshot(args, { limit: room, admits: this.admitsWithin(room) });
    }
    receiver;
    args;
    /** Roughly the memory that keeping it takes, apart from the `large` values. */
    bytes;
    /** The bytes of each large value. Other calls may hold the same one, which then counts once. */
    large;
    /** Whether something was too large to read, and so is held as it is. */
    partial = false;
    snapshot;
    outcome;
    resultObject;
    get wholeBytes() {
      return sum([this.bytes, ...this.large.values()]);
    }
    get result() {
      return this.outcome && { ...this.outcome, object: this.resultObject?.deref() };
    }
    /** Notes enough of the call's result to tell whether a replay gives the same. */
    recordResult(result) {
      const heavy = new Weight([result]).each[0] > MAX_SHOWN_BYTES;
      const text = heavy ? `a large ${tagOf(result)}` : preview(result, MAX_VALUE_TEXT, true);
      this.outcome = { digest: liveDigestOf(result), preview: liveText(result, text) };
      if (isObject(result)) this.resultObject = new WeakRef(result);
    }
    copy() {
      return this.snapshot ? copyOf(this.args, this.snapshot) : [...this.args];
    }
    asTheyWere() {
      return this.snapshot ? asTheyWere(this.args, this.snapshot) : this.args;
    }
    /** Returns a test of whether to read an object, which says no once the objects read have cost `allowed`. */
    admitsWithin(allowed) {
      let room = allowed;
      const passedOver = /* @__PURE__ */ new Set();
      return (source) => {
        if (passedOver.has(source) || hasTraps(source)) return false;
        const kind = kindOf(source);
        if (kind === "node" || kind === "opaque" || kind === "object" && mayHideState(source)) return false;
        const contents = sampleContents(source);
        const { size, items } = contents;
        const bytes = ownBytes(source, contents);
        const cost = OBJECT_COST2 + (kind === "bytes" ? bytes * BYTE_COST : kind === "array" ? size * ITEM_COST : size);
        const fits = cost <= room;
        const crowded = fits && kind === "array" && isObject(itemAt(items, 0)) && size * (OBJECT_COST2 + 1) > room;
        if (crowded) for (const item of sliceOf(source)) passedOver.add(item);
        this.partial ||= crowded || !fits;
        if (fits) {
          room -= cost;
          this.bytes += bytes + (OBJECT_COST2 + contents.properties.length) * BYTES_PER_PROPERTY;
        }
        return fits;
      };
    }
  };

  // src/watch/sample/reservoir.ts
  var MAX_CALLS5 = 100;
  var MAX_BYTES = 32e6;
  var Reservoir = class {
    constructor(random) {
      this.random = random;
    }
    random;
    /** The lowest priority comes first. */
    entries = [];
    added = 0;
    /** The lowest priority that was turned away. */
    threshold = 1;
    /** Set once a call is so large that a full sample could exceed `MAX_BYTES`. Until then nothing need be added up. */
    mayBeHeavy = false;
    /** In the order in which they ended. */
    get calls() {
      return [...this.entries].sort((a, b) => a.order - b.order).map(({ call }) => call);
    }
    /** The next call's priority, or 0 if it would not be kept, and so need not be copied. */
    draw() {
      const priority = this.random.fraction();
      return priority < this.threshold ? priority : 0;
    }
    add(call, priority) {
      const { entries } = this;
      let place = entries.length;
      while (place > 0 && entries[place - 1].priority > priority) place--;
      entries.splice(place, 0, { call, priority, order: this.added++ });
      this.mayBeHeavy ||= call.wholeBytes > MAX_BYTES / MAX_CALLS5;
      while (entries.length > MAX_CALLS5 || this.mayBeHeavy && this.bytes() > MAX_BYTES)
        this.threshold = entries.pop().priority;
    }
    /** What is held besides the heaviest call. */
    bytes() {
      const calls = this.entries.map(({ call }) => call);
      const shared = new Map(calls.flatMap(({ large }) => [...large]));
      const all = sum(calls.map(({ bytes }) => bytes)) + sum([...shared.values()]);
      return calls.length > 1 ? all - Math.max(...calls.map(({ wholeBytes }) => wholeBytes)) : 0;
    }
  };

  // src/watch/sites/patch.ts
  var patches = /* @__PURE__ */ new WeakMap();
  var Patch = class {
    constructor(object, key, field2, wrapper) {
      this.object = object;
      this.key = key;
      this.field = field2;
      this.wrapper = wrapper;
      patches.set(wrapper, this);
    }
    object;
    key;
    field;
    wrapper;
    /** The object's own method that the wrapper replaced. There is none if it was inherited. */
    replaced;
    wanted = false;
    ended = false;
    get own() {
      return Object.getOwnPropertyDescriptor(this.object, this.key);
    }
    /** What the object would have called. An inherited method may be replaced, or watched, on the prototype. */
    get method() {
      if (this.replaced) return this.replaced;
      const parent = Object.getPrototypeOf(this.object) ?? {};
      return this.field === "get" ? propertyOf(parent, this.key)?.get : Reflect.get(parent, this.key, this.object);
    }
    /** The object's own method, whoever put it there. */
    get current() {
      return this.own?.[this.field];
    }
    get inPlace() {
      return this.current === this.wrapper;
    }
    /** Returns whether the object allowed it. */
    apply() {
      const { object, key, own, field: field2, wrapper } = this;
      this.replaced = own?.[field2];
      this.wanted = true;
      const hiding = field2 === "get" ? { set: propertyOf(object, key)?.set } : { writable: true };
      const property = { [field2]: wrapper, ...!own && { ...hiding, configurable: true } };
      return Reflect.defineProperty(object, key, property) && this.inPlace;
    }
    /** Takes the wrapper out for a while. The function returned puts it back, unless the method has changed meanwhile. */
    suspend() {
      if (!this.inPlace || this.ended) return () => {
      };
      this.remove();
      const { current } = this;
      return () => void (!this.ended && this.current === current && current !== this.wrapper && this.apply());
    }
    end() {
      const { object, key } = this;
      if (this.field === "value" && this.wanted && !this.replaced && this.own && !patches.has(this.own.value))
        Reflect.defineProperty(object, key, { enumerable: true });
      this.ended = true;
      this.remove();
    }
    /** If a later watch has wrapped this wrapper, it stays for now, and is removed together with that one. */
    remove() {
      const { object, key } = this;
      this.wanted = false;
      for (; ; ) {
        const top = patches.get(this.current);
        if (!top || top.wanted || top.object !== object || top.key !== key) return;
        const value = top.replaced;
        if (!(value ? Reflect.defineProperty(object, key, { [this.field]: value }) : Reflect.deleteProperty(object, key)) || top.inPlace)
          return;
      }
    }
  };

  // src/watch/sites/site.ts
  var { apply, construct } = Reflect;
  var invoke = (fn, receiver, args, newTarget) => newTarget ? construct(fn, args, newTarget) : apply(fn, receiver, args);
  var isConstructor = (fn) => orElse(() => !!construct(new Proxy(fn, { construct: () => ({}) }), []), false);
  var isClass2 = (fn) => Object.getOwnPropertyDescriptor(fn, "prototype")?.writable === false && !Object.isFrozen(fn);

  // src/watch/sites/wrapper.ts
  var wrapped = /* @__PURE__ */ new WeakMap();
  var unwrapped = (fn) => wrapped.get(fn) ?? fn;
  function staticTraps(Class, wrapper) {
    const real = (receiver) => receiver === wrapper() ? Class : receiver;
    const methods = /* @__PURE__ */ new WeakMap();
    return {
      get(_, key, receiver) {
        const value = Reflect.get(Class, key, real(receiver));
        const isMethod = typeof value === "function" && !value.prototype && !(key in Function.prototype);
        if (!isMethod || Object.getOwnPropertyDescriptor(Class, key)?.configurable === false) return value;
        if (!methods.has(value))
          methods.set(
            value,
            new Proxy(value, { apply: (fn, self, args) => invoke(fn, real(self), args) })
          );
        return methods.get(value);
      },
      set: (_, key, value, receiver) => Reflect.set(Class, key, value, real(receiver))
    };
  }
  function wrap(fn, resolve, handler) {
    const wrapper = new Proxy(fn, {
      ...isClass2(fn) && staticTraps(fn, () => wrapper),
      apply: (_, receiver, args) => handler(resolve(), receiver, args),
      construct: (_, args, newTarget) => handler(resolve(), void 0, args, newTarget === wrapper ? resolve() : newTarget)
    });
    wrapped.set(wrapper, unwrapped(fn));
    return wrapper;
  }
  var FunctionSite = class {
    constructor(fn, name) {
      this.fn = fn;
      this.original = unwrapped(fn);
      this.fullName = this.name = name ?? (outlineOf(this.original).name || "anonymous");
    }
    fn;
    name;
    fullName;
    original;
    awaits = false;
    automatic = false;
    reloads = 0;
    run = invoke;
    entry;
    attach(handler) {
      this.entry ??= wrap(this.fn, () => this.fn, handler);
      return true;
    }
    suspend() {
      return () => {
      };
    }
    detach() {
      return true;
    }
  };
  var PropertySite = class extends FunctionSite {
    constructor(object, key, field2, fn) {
      super(fn, String(key));
      this.object = object;
      this.key = key;
      this.field = field2;
    }
    object;
    key;
    field;
    automatic = true;
    patch;
    /** Makes a new wrapper each time, since an earlier one may still be held by another watch. */
    attach(handler) {
      this.entry = wrap(this.fn, () => patch.method, handler);
      const patch = new Patch(this.object, this.key, this.field, this.entry);
      this.patch = patch;
      return orElse(() => patch.apply(), false);
    }
    suspend() {
      return this.patch?.suspend() ?? super.suspend();
    }
    detach() {
      this.patch?.end();
      return !this.patch?.inPlace;
    }
  };
  function hookMethod(owner, key, handler) {
    const method = isObject(owner) && propertyOf(owner, key)?.value;
    if (typeof method !== "function") return [];
    const site = new PropertySite(owner, key, "value", method);
    return site.attach(handler) ? [site] : [];
  }

  // src/watch/stopwatch.ts
  var asyncFunctions = /* @__PURE__ */ new WeakMap();
  function isAsyncFunction(given) {
    if (!asyncFunctions.has(given)) {
      const fn = unwrapped(given);
      asyncFunctions.set(given, tagOf(fn) === "AsyncFunction" && sourceOf(fn).startsWith("async"));
    }
    return asyncFunctions.get(given);
  }
  function promisePrototypeOf(value) {
    const prototype = Object.getPrototypeOf(value);
    if (prototype === Object.prototype || prototype === Array.prototype) return void 0;
    const isPromise = prototype === Promise.prototype || tagOf(prototype) === "Promise" && isNative(prototype.then);
    return isPromise ? prototype : void 0;
  }
  var CallStopwatch = class {
    constructor(now) {
      this.now = now;
    }
    now;
    /** Calls whose promise has not settled, and whether two ever were under way at once. */
    pending = 0;
    overlapped = false;
    /** Rejections that the host can't report as unhandled, since timing a promise counts as handling it. */
    mutedRejections = 0;
    /** Times `call`, which calls `fn`, and returns what the caller gets. `awaited` is set if our own code handles its promise. */
    time(fn, call, awaited, onEnd) {
      const { now } = this;
      let result;
      let failed = true;
      const start = now();
      try {
        result = call();
        failed = false;
      } finally {
        const ms = now() - start;
        const returned = result;
        const promise = isolated(() => {
          const followed = isObject(returned) ? this.follow(fn, returned, start, awaited, onEnd) : void 0;
          if (!followed) onEnd(ms, failed, returned);
          return followed;
        });
        result = promise ?? result;
      }
      return result;
    }
    /** If `result` is a promise, ends the call when it settles, and returns the promise that the caller gets. */
    follow(fn, result, start, awaited, onEnd) {
      const prototype = promisePrototypeOf(result);
      if (!prototype) return void 0;
      const passesOn2 = !awaited && isAsyncFunction(fn);
      const settle2 = (failed, value) => {
        const ms = this.now() - start;
        this.pending--;
        if (failed && !passesOn2 && !awaited) this.mutedRejections++;
        isolated(() => onEnd(ms, failed, value));
        if (passesOn2 && failed) throw value;
        return passesOn2 ? value : void 0;
      };
      const next = prototype.then.call(
        result,
        (value) => settle2(false, value),
        (error) => settle2(true, error)
      );
      this.overlapped = this.pending++ > 0 || this.overlapped;
      return passesOn2 ? next : result;
    }
  };

  // src/watch/recorder.ts
  var MAX_INNER_CALLS = 16;
  var NEW = /* @__PURE__ */ Symbol("new");
  var Recorder = class {
    /** `receiverFor` gives a call's `this`. */
    constructor(site, clock, receiverFor) {
      this.site = site;
      this.receiverFor = receiverFor;
      this.histogram = new Histogram(clock);
      this.sample = new Reservoir(new Random(clock.now() * 1e3));
      this.stopwatch = new CallStopwatch(clock.now);
    }
    site;
    receiverFor;
    histogram;
    sample;
    stopwatch;
    stopped = true;
    race;
    /** The slowest call. If it is not in the sample, or is too large to hold on to, only a preview of its arguments. */
    slowest;
    /** Calls that came through the watch during another, and so count as a part of it. */
    innerCalls = 0;
    /** Calls that were let through without being recorded. */
    unrecorded = 0;
    /** Whether a call returned something that does its work later. */
    lazy = false;
    timesBeforeRace;
    running = false;
    suspendAt = 0;
    resume;
    /** The times of the calls that the sample was drawn from, which leaves out a race's. */
    get times() {
      const { calls, totalMs, longestMs } = this.histogram;
      return this.timesBeforeRace ?? { calls, totalMs, longestMs, overlapped: this.stopwatch.overlapped };
    }
    get mutedRejections() {
      return this.stopwatch.mutedRejections + (this.race?.stopwatch.mutedRejections ?? 0);
    }
    /** Returns whether the site allowed it. */
    start() {
      if (this.stopped) this.stopped = !this.site.attach((...call) => this.take(...call));
      return !this.stopped;
    }
    startRace(race) {
      this.timesBeforeRace = this.times;
      this.race = race;
    }
    /** Returns false if the wrapper had to stay. */
    stop() {
      this.stopped = true;
      return this.site.detach();
    }
    take(fn, given, args, newTarget) {
      const { site } = this;
      const receiver = this.receiverFor(given);
      const off = this.stopped || internalWork.depth > 0;
      if (off || this.running) {
        if (off) this.unrecorded++;
        else if (++this.innerCalls === this.suspendAt) this.resume = isolated(() => site.suspend());
        return site.run(fn, receiver, args, newTarget);
      }
      this.running = true;
      this.suspendAt = this.innerCalls + MAX_INNER_CALLS;
      try {
        return this.record(fn, receiver, args, newTarget);
      } finally {
        this.running = false;
        if (this.resume) isolated(this.resume);
        this.resume = void 0;
      }
    }
    record(fn, receiver, args, newTarget) {
      const { site, race } = this;
      const call = () => site.run(fn, receiver, args, newTarget);
      const awaited = site.awaits && isAsyncFunction(fn);
      const priority = race ? 0 : this.sample.draw();
      const kept = priority ? isolated(() => new KeptCall(newTarget ? NEW : receiver, args)) : void 0;
      const onEnd = (ms, failed, value) => {
        const slowest = ms > this.histogram.longestMs;
        this.histogram.add(ms, failed);
        if (slowest) this.slowest = kept?.large.size === 0 ? kept : argumentsShown(args);
        if (kept && !failed) this.keep(kept, priority, value);
      };
      return race ? race.run({ fn, receiver, args, newTarget, call, awaited, onEnd }) : this.stopwatch.time(fn, call, awaited, onEnd);
    }
    keep(kept, priority, result) {
      kept.recordResult(result);
      this.sample.add(kept, priority);
      if (isObject(result) && !hasTraps(result))
        this.lazy ||= isIterator(result) || "then" in result && isThenable(result);
    }
  };

  // src/watch/sites/listeners.ts
  var addedWrappers = /* @__PURE__ */ new WeakMap();
  var hooks = [];
  var users = 0;
  var add = (method, target, args) => {
    const listener = args[1];
    const original = unwrapped(listener);
    if (original !== listener) {
      addedWrappers.set(original, (addedWrappers.get(original) ?? /* @__PURE__ */ new Set()).add(listener));
      users++;
    }
    return invoke(method, target, args);
  };
  var remove = (method, target, args) => {
    const [type, listener, ...rest] = args;
    const original = unwrapped(listener);
    for (const twin of [original, ...addedWrappers.get(original) ?? []])
      if (twin !== listener) invoke(method, target, [type, twin, ...rest]);
    return invoke(method, target, args);
  };
  function keepListenersRemovable() {
    if (users++ === 0) {
      const emitter = nodeModule("events")?.prototype ?? {};
      const target = globalThis.EventTarget?.prototype;
      hooks = [
        ...hookMethod(target, "addEventListener", add),
        ...hookMethod(target, "removeEventListener", remove),
        ...["on", "addListener", "prependListener", "once"].flatMap((key) => hookMethod(emitter, key, add)),
        ...["off", "removeListener"].flatMap((key) => hookMethod(emitter, key, remove))
      ];
    }
    let ended = false;
    return () => {
      if (!ended && --users === 0) for (const hook of hooks) hook.detach();
      ended = true;
    };
  }

  // src/watch/sites/module-site.ts
  var watchedCount = 0;
  var ModuleFunction = class {
    constructor(file, name) {
      this.file = file;
      this.name = name;
    }
    file;
    name;
    /** The sites that are taking its calls, the outermost last. */
    sites = [];
    /** The number of calls since `countOnly`, or -1 while calls are handed over. */
    counted = -1;
    /** One for each hot reload, since code from before a reload may still be in use. */
    setters = [];
    lastCalled;
    /** Set while we call the function ourselves, so that its hook lets that one call through. */
    isReentering = false;
    get fullName() {
      return `${this.file}#${this.name}`;
    }
    get reloads() {
      return this.setters.length - 1;
    }
    get fn() {
      return this.lastCalled ?? this.setters.at(-1)?.(this.hook);
    }
    get hook() {
      return this.sites.length > 0 ? this : void 0;
    }
    loaded(setHook) {
      this.lastCalled = void 0;
      this.setters.push(setHook);
      setHook(this.hook);
    }
    setSites(sites) {
      watchedCount += Math.sign(sites.length) - Math.sign(this.sites.length);
      this.sites = sites;
      if (WATCHING_FLAG in globalThis) globalThis[WATCHING_FLAG] = watchedCount > 0;
      for (const setHook of this.setters) setHook(this.hook);
    }
    takes() {
      const { isReentering } = this;
      this.isReentering = false;
      if (isReentering || this.counted < 0) return !isReentering;
      this.counted++;
      return false;
    }
    call(fn, receiver, args, newTarget) {
      this.lastCalled = fn;
      return this.callBelow(this.sites.length, fn, receiver, args, newTarget);
    }
    /** Hands the call to the next site, or has the function run its own code. */
    callBelow(place, fn, receiver, args, newTarget) {
      if (place > 0) return this.sites[place - 1].handler(fn, receiver, args, newTarget);
      this.isReentering = this.sites.length > 0;
      return invoke(fn, receiver, args, newTarget);
    }
  };
  var ModuleSite = class {
    constructor(target) {
      this.target = target;
    }
    target;
    awaits = true;
    automatic = true;
    handler = invoke;
    attached = false;
    get name() {
      return this.target.name;
    }
    get fullName() {
      return this.target.fullName;
    }
    get original() {
      return this.target.fn;
    }
    get entry() {
      return this.target.fn;
    }
    get reloads() {
      return this.target.reloads;
    }
    attach(handler) {
      this.handler = handler;
      this.attached = true;
      this.join();
      return true;
    }
    run(fn, receiver, args, newTarget) {
      const { target } = this;
      return target.callBelow(target.sites.indexOf(this), fn, receiver, args, newTarget);
    }
    suspend() {
      this.leave();
      return () => void (this.attached && this.join());
    }
    countOnly() {
      const { target } = this;
      if (target.sites.length > 1) return void 0;
      target.counted = 0;
      return () => {
        const { counted: counted2 } = target;
        target.counted = -1;
        return counted2;
      };
    }
    detach() {
      this.attached = false;
      this.leave();
      return true;
    }
    join() {
      const { target } = this;
      if (!target.sites.includes(this)) target.setSites([...target.sites, this]);
    }
    leave() {
      this.target.setSites(this.target.sites.filter((site) => site !== this));
    }
  };
  function blankModuleSite() {
    let hook;
    const blank = (value) => hook?.takes() ? hook.call(blank, void 0, [value]) : void 0;
    const target = new ModuleFunction("", "");
    target.loaded((given) => {
      hook = given;
      return blank;
    });
    return new ModuleSite(target);
  }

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
  function nearest2(typed, known2) {
    const scores = new Map(known2.map((name) => [name, scoreOf(typed, name)]));
    return [...known2].sort((a, b) => scores.get(a) - scores.get(b));
  }

  // src/watch/sites/modules.ts
  var MAX_SUGGESTIONS = 5;
  var WILDCARDS = { "**/": "(.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };
  var functions = /* @__PURE__ */ new Map();
  var onNewFunction = /* @__PURE__ */ new Set();
  var knownList;
  function add2([file, setters]) {
    for (const [name, setHook] of setters) {
      const known2 = functions.get(`${file}#${name}`);
      const found = known2 ?? new ModuleFunction(file, name);
      found.loaded(setHook);
      if (known2) continue;
      functions.set(found.fullName, found);
      for (const listener of onNewFunction) listener(found);
    }
  }
  function loadedFunctions(typed) {
    const list = globalThis[Symbol.for(MODULE_LIST)];
    if (!list)
      throw new TypeError(
        `watch: ${keyText(typed)} is taken for a module's path, but no module was served with the Vite plugin. In vite.config, import timer from 'timer-js/vite' and add timer() to the plugins. It does not act on a server, nor under vitest unless a test or set-up file has the path in quotes. For a method, use timer.watch(app, 'search').`
      );
    if (knownList !== list) {
      knownList = list;
      functions.clear();
      list.forEach(add2);
      const { push } = list;
      list.push = (module) => {
        add2(module);
        return push.call(list, module);
      };
    }
    return [...functions.values()];
  }
  function pathTest(glob) {
    const literal2 = (text) => text.replace(/\*\*\/?|[^\w/]/g, (mark) => WILDCARDS[mark] ?? `\\${mark}`);
    const source = glob.replaceAll("\\", "/").replace(/^\.?\/|\/$/g, "").split(/\{([^{}]*)}/).map((part, i) => i % 2 ? `(${part.split(",").map(literal2).join("|")})` : literal2(part)).join("");
    const pattern = RegExp(source ? `^${source}(/|$)` : "");
    return ({ file }) => pattern.test(file);
  }
  function notFound(typed, near) {
    const suggestion = near.length > 0 ? ` The nearest: ${near.slice(0, MAX_SUGGESTIONS).map(keyText).join(", ")}.` : "";
    return new TypeError(
      `watch: no function was found for ${keyText(typed)}.${suggestion} Only the top-level functions and methods of modules that have loaded can be reached, and no constructor or generator.`
    );
  }
  function functionsIn(glob) {
    const all = loadedFunctions(glob);
    const found = all.filter(pathTest(glob));
    if (found.length > 0 || all.length === 0) return found;
    const named2 = all.filter(({ name }) => name === glob).map(({ fullName }) => fullName);
    throw notFound(glob, [...named2, ...nearest2(glob, [...new Set(all.map(({ file }) => file))])]);
  }
  function functionAt(typed) {
    const all = loadedFunctions(typed);
    const split = typed.indexOf("#");
    const [glob, name] = [typed.slice(0, split), typed.slice(split + 1)];
    const inFile = all.filter(pathTest(glob));
    const found = inFile.filter((one) => one.name === name);
    const exact = functions.get(typed) ?? (found.length === 1 && found[0]);
    if (exact) return exact;
    const fullNames = (some) => some.map(({ fullName }) => fullName);
    if (found.length > 1)
      throw new TypeError(
        `watch: ${keyText(typed)} fits several functions. Choose one: ${fullNames(found).slice(0, MAX_SUGGESTIONS).map(keyText).join(", ")}.`
      );
    const namesakes = all.filter(
      (one) => one.name === name || one.name.startsWith(`${name}.`) || one.name.endsWith(`.${name}`)
    );
    const near = nearest2(typed, fullNames(inFile.length > 0 ? inFile : all));
    throw notFound(typed, [.../* @__PURE__ */ new Set([...fullNames(namesakes), ...near])]);
  }

  // src/watch/sites/targets.ts
  var FORMS = "as in timer.watch(app, 'search'), timer.watch(app) or timer.watch(search)";
  function unpatchable(key) {
    const method = typeof key === "string" && isIdentifier(key) ? `object.${key}` : "fn";
    return new TypeError(
      `watch: ${keyText(key)} can't be replaced, as the object is frozen or read-only, or is a module. Wrap the function instead, const watch = timer.watch(${method}), and have the app call watch.fn in its place.`
    );
  }
  var isModule = (object) => tagOf(object) === "Module" || !!propertyOf(object, "__esModule")?.value;
  var isGroup = (target, key) => key === void 0 && (typeof target === "string" ? !target.includes("#") : isObject(target) && !isArray(target));
  function siteOf(target, key) {
    if (key === void 0) {
      if (typeof target === "function") return new FunctionSite(target);
      if (typeof target === "string") return new ModuleSite(functionAt(target));
      throw new TypeError(
        `watch: got ${whatIs(target)}, but needs a function, an object or a module's path, ${FORMS}.`
      );
    }
    if (!isObject(target) && typeof target !== "function")
      throw new TypeError(`watch: got ${whatIs(target)}, but needs the object that has the method, ${FORMS}.`);
    if (typeof key !== "string" && typeof key !== "symbol" && typeof key !== "number")
      throw new TypeError(`watch: the method's name is ${whatIs(key)}, but must be a string, ${FORMS}.`);
    const getter = orElse(() => propertyOf(target, key)?.get, void 0);
    if (getter && isModule(target)) throw unpatchable(key);
    if (getter) return new PropertySite(target, key, "get", getter);
    const method = orElse(() => target[key], void 0);
    if (typeof method !== "function")
      throw new TypeError(
        `watch: the object's ${keyText(key)} is ${whatIs(method)}, not a function. Is the name misspelt?`
      );
    return new PropertySite(target, key, "value", method);
  }
  function sitesOn(object) {
    if (isModule(object))
      throw new TypeError(
        "watch: a module's exports can't be replaced. With the plugin timer-js/vite, give its path, as in timer.watch('src/**')."
      );
    const keys = /* @__PURE__ */ new Set();
    const isRoot = (link) => !Object.getPrototypeOf(link) && Object.hasOwn(link, "isPrototypeOf");
    for (let link = object; link && !isRoot(link); link = Object.getPrototypeOf(link))
      for (const key of Reflect.ownKeys(link)) keys.add(key);
    keys.delete("constructor");
    const sites = [...keys].flatMap((key) => {
      const { get, value } = propertyOf(object, key) ?? {};
      if (get) return new PropertySite(object, key, "get", get);
      return typeof value === "function" && !isClass2(value) ? new PropertySite(object, key, "value", value) : [];
    });
    if (sites.length === 0)
      throw new TypeError(
        `watch: got ${whatIs(object)}, which has no methods or getters. Pass one that has, ${FORMS}.`
      );
    return sites;
  }

  // src/api/pauses.ts
  var POLL_MS2 = 1e3;
  var PAUSE_SHARE = 0.25;
  function onPauses(countCalls, tell) {
    if (!inPage()) return;
    let [before, peak] = [0, 0];
    const poll = () => {
      const count = countCalls();
      if (count === void 0) return;
      after(POLL_MS2, poll);
      const recent = count - before;
      const hasPaused = recent < PAUSE_SHARE * peak;
      [before, peak] = [count, hasPaused ? 0 : Math.max(peak, recent)];
      if (hasPaused) tell();
    };
    after(POLL_MS2, poll);
  }

  // src/engine/analyse/race/duel.ts
  var BETS = [
    { byMs: false, stake: 2, fund: 0.35 },
    { byMs: false, stake: 0.5, fund: 0.1 },
    { byMs: false, stake: 0.1, fund: 0.05 },
    { byMs: true, stake: 1.5, fund: 0.35 },
    { byMs: true, stake: 0.4, fund: 0.1 },
    { byMs: true, stake: 0.05, fund: 0.05 }
  ];
  function halfWidthOfMean(values, roundingMs) {
    const { length } = values;
    return length > 1 ? criticalT(ALPHA, length - 1) * Math.sqrt(Math.max(varianceOf(values), roundingMs ** 2) / length) : Number.POSITIVE_INFINITY;
  }
  function gapOf2(a, b, roundingMs, factor = 1) {
    const differences = a.map((ms, i) => ms - factor * b[i]);
    return {
      ms: meanOf(differences),
      halfWidthMs: halfWidthOfMean(differences, roundingMs * Math.hypot(1, factor))
    };
  }
  function evidenceOfSlower(a, b) {
    let funds = BETS.map(({ fund }) => fund);
    let best = 1;
    let totalMs = 0;
    for (const [i, first] of a.entries()) {
      const second = b[i];
      totalMs += first + second;
      if (first === second) continue;
      funds = BETS.map(({ byMs, stake }, j) => {
        const lead = (first - second) / (byMs ? totalMs / (i + 1) : first + second);
        return funds[j] * (1 + Math.tanh(stake * lead));
      });
      best = Math.max(best, sum(funds));
      if (best === Number.POSITIVE_INFINITY) break;
    }
    return best;
  }

  // src/engine/analyse/race/rows.ts
  var RACE_ALPHA = 0.025;
  var WARM_UP_SHARE = 0.1;
  var RECENT_SHARE = 1 / 3;
  var MAX_STALLS = 2;
  var TIE_BAND = 0.15;
  var [WIDTHS_TO_FIND, FEWEST_BLOCKS] = [1.8, 10];
  var COMPILING_MARGIN = 0.04;
  var roundingOf = ({ stepMs, blockSize }) => stepMs / 2 / Math.sqrt(blockSize);
  function figureOf(racer, all, record) {
    const { stepMs, readMs, blockSize } = record;
    const warm = all.slice(all.length > 1 ? Math.ceil(WARM_UP_SHARE * all.length) : 0);
    const ms = meanOf(warm) - readMs;
    const leastMs = Math.max(readMs, 3 * stepMs / (warm.length * blockSize), Number.EPSILON);
    return { racer, all, warm, ms: ms < leastMs ? Math.max(0, ms) + leastMs : ms, floor: ms < leastMs };
  }
  function withoutStalls(times) {
    const limit = [...times].sort((a, b) => b - a)[Math.min(MAX_STALLS, times.length >> 2)];
    return times.map((ms) => Math.min(ms, limit));
  }
  function isSlower2(own, best, record, racers) {
    const leads = (a, b) => sum(a) > (1 + MIN_GAP) * sum(b);
    const [behind, ahead] = [withoutStalls(own.warm), withoutStalls(best.warm)];
    const recent = -Math.ceil(own.all.length * RECENT_SHARE);
    const { ms, halfWidthMs } = gapOf2(behind, ahead, roundingOf(record), 1 + MIN_GAP);
    return own.ms > best.ms && ms > halfWidthMs && leads(own.warm, best.warm) && leads(behind.slice(recent), ahead.slice(recent)) && // The first block is left out, as it includes compiling. The limit has a Bonferroni correction for every ordered
    // pair.
    evidenceOfSlower(own.all.slice(1), best.all.slice(1)) >= racers * (racers - 1) / RACE_ALPHA;
  }
  function callsNeeded(own, best, record, racers) {
    const { ms, halfWidthMs } = gapOf2(own.warm, best.warm, roundingOf(record));
    const blocks = own.all.length;
    const bandMs = TIE_BAND * best.ms;
    const callsPerBlock = record.blockSize * (record.shadow ? 1 : racers);
    if (blocks < FEWEST_BLOCKS) return (2 * FEWEST_BLOCKS - blocks) * callsPerBlock;
    if (Math.abs(ms) + halfWidthMs < Math.max(bandMs, record.readMs)) return 0;
    const growth = (WIDTHS_TO_FIND * halfWidthMs / Math.max(Math.abs(ms), bandMs)) ** 2;
    return Math.ceil(blocks * Math.max(0.5, growth - 1)) * callsPerBlock;
  }
  function timedRows(figures, record) {
    const best = leastBy(figures, ({ ms }) => ms);
    const { length } = figures;
    const roundingMs = roundingOf(record);
    const open = figures.filter((own) => own !== best && !isSlower2(own, best, record, length));
    const needed = Math.max(0, ...open.map((own) => callsNeeded(own, best, record, length)));
    const marginOf2 = (halfWidthMs, ms, floor) => floor || !Number.isFinite(halfWidthMs) ? UNKNOWN_MARGIN : Math.hypot(halfWidthMs / ms, COMPILING_MARGIN);
    return figures.map((own) => {
      const { racer, warm, ms, floor } = own;
      const leads = own === best || open.includes(own);
      const relative = ms / best.ms;
      const margin = marginOf2(halfWidthOfMean(warm, roundingMs), ms, floor);
      const found = [
        racer.disagreement && notes.differentResult(racer.disagreement),
        record.sideBySide && notes.sideBySide(),
        floor && notes.tooQuickLive(),
        leads && needed > 0 && notes.moreCalls(needed, margin)
      ];
      return {
        ...common(racer),
        nsPerCall: ms * NS_PER_MS,
        opsPerSec: 1e3 / ms,
        overheadNs: record.readMs * NS_PER_MS,
        margin,
        relative,
        relativeMargin: own === best ? 0 : marginOf2(gapOf2(warm, best.warm, roundingMs, relative).halfWidthMs, ms, floor || best.floor),
        gapNs: Math.max(0, meanOf(warm) - meanOf(best.warm)) * NS_PER_MS,
        verdict: !leads ? "slower" : open.length > 0 ? "tied" : "fastest",
        samples: warm.slice(-MAX_SAMPLES).map((one) => one * NS_PER_MS),
        notes: found.filter((note2) => !!note2)
      };
    });
  }
  var common = ({
    name,
    calls,
    elapsedMs,
    preview: preview2
  }) => ({
    name,
    calls,
    elapsedMs,
    preview: preview2
  });
  function rowsFrom(record) {
    const { racers } = record;
    const places = racers.flatMap(({ error }, i) => error ? [] : i);
    const blocks = record.blocks.filter((block) => !places.some((place) => Number.isNaN(block[place])));
    if (blocks.length === 0) return [];
    const figures = places.map(
      (place) => figureOf(
        racers[place],
        blocks.map((block) => block[place]),
        record
      )
    );
    const timed = timedRows(figures, record);
    return racers.map(
      (racer, i) => racer.error ? failedSample(racer.name, racer.error, common(racer)).row : timed[places.indexOf(i)]
    );
  }
  function raceRows(record, advice = CONSOLE_ADVICE) {
    const clean = rowsFrom(record);
    const needsCalls = ({ code }) => code === "few-samples";
    if (!record.debugged || clean.length > 0 && !clean.some((row) => row.notes.some(needsCalls)))
      return withDoubts(clean);
    const debugged = (row) => row.error ? row : { ...row, notes: [notes.debugger(advice), ...row.notes.filter((one) => !needsCalls(one))] };
    return withDoubts(rowsFrom({ ...record, ...record.debugged }).map(debugged));
  }

  // src/watch/race/competitor.ts
  var inputText = (args) => liveArgumentsText(args, argumentsShown(args));
  var Competitor = class {
    constructor(name, rival) {
      this.rival = rival;
      this.racer = { name, calls: 0, elapsedMs: 0, preview: "" };
      this.constructs = !!rival && isConstructor(rival);
    }
    rival;
    racer;
    errors = 0;
    /** The first of those, with its input. */
    firstError;
    constructs;
    /** Makes the app's call with this function. A rival that is no constructor is taken for a factory. */
    call({ fn, receiver, args, newTarget, call }) {
      const { rival } = this;
      if (!rival) return call();
      return invoke(
        rival,
        receiver,
        args,
        this.constructs ? newTarget === fn ? rival : newTarget : void 0
      );
    }
    count(ms) {
      this.racer.calls++;
      this.racer.elapsedMs += ms;
    }
    /** Records that it threw `error` on these arguments. */
    threw(error, args) {
      this.errors++;
      if (this.firstError || !this.rival) return;
      const described = describeLiveError(error);
      this.firstError = { ...described, message: `${described.message}. It failed on ${inputText(args)}.` };
    }
    /** Takes a rival out of the race, for a reason of ours. */
    retire(reason, args) {
      if (this.rival)
        this.firstError ??= {
          name: "Error",
          message: `${reason}. It happened on ${inputText(args)}.`,
          stack: ""
        };
    }
  };

  // src/watch/host-effects.ts
  var WRITE_FLAGS = 3;
  var SETS_TIMER = "leaves work for later";
  var TIMERS2 = "setTimeout setInterval setImmediate queueMicrotask requestAnimationFrame requestIdleCallback";
  var FILE_BINDING = "binding:fs";
  var NEVER_REFUSED = /^(node:net|node:http\.Out)|^globalThis (set|queue|request)/;
  var FILE_METHODS = "open write writev writeFile appendFile truncate ftruncate rename rm rmdir unlink mkdir mkdtemp copyFile cp link symlink";
  var EFFECTS = {
    "uses the network": {
      globalThis: "fetch",
      "XMLHttpRequest.prototype": "send",
      "WebSocket.prototype": "send",
      "RTCDataChannel.prototype": "send",
      "Navigator.prototype": "sendBeacon",
      "HTMLFormElement.prototype": "submit requestSubmit",
      "node:net.Socket.prototype": "connect write",
      "node:http": "request get",
      "node:https": "request get",
      "node:dgram.Socket.prototype": "send",
      "node:http.OutgoingMessage.prototype": "write end"
    },
    "writes to storage": {
      "Storage.prototype": "setItem removeItem clear",
      "IDBObjectStore.prototype": "add put delete clear",
      "Cache.prototype": "add addAll put delete",
      "CookieStore.prototype": "set delete",
      "History.prototype": "pushState replaceState"
    },
    "writes to a file": {
      "FileSystemFileHandle.prototype": "createWritable",
      "node:fs": `${FILE_METHODS} ${FILE_METHODS.replace(/\w+/g, "$&Sync")} createWriteStream`,
      "node:fs.promises": FILE_METHODS,
      "node:fs.WriteStream.prototype": "write",
      [FILE_BINDING]: `${FILE_METHODS} openFileHandle writeBuffer writeBuffers writeString writeFileUtf8 rmSync`
    },
    "starts a process or messages one": {
      "Worker.prototype": "postMessage",
      "BroadcastChannel.prototype": "postMessage",
      "node:child_process": "spawnSync execSync execFileSync",
      "node:child_process.ChildProcess.prototype": "spawn"
    },
    [SETS_TIMER]: {
      globalThis: TIMERS2
    }
  };
  function objectAt(path) {
    const { process: process2 } = globalThis;
    if (path === FILE_BINDING) return orElse(() => process2?.binding?.("fs"), void 0);
    const [root = "", ...keys] = path.split(".");
    const start = root.startsWith("node:") ? nodeModule(root) : globalThis[root];
    return keys.reduce((owner, key) => owner?.[key], start);
  }
  function isHarmless(key, receiver, [file, flags]) {
    if (key.startsWith("open"))
      return typeof flags === "number" ? (flags & WRITE_FLAGS) === 0 : typeof flags !== "string" || /^rs?$/.test(flags);
    const descriptor = receiver?.fd ?? file;
    return key.startsWith("write") && (descriptor === 1 || descriptor === 2);
  }
  var syncImports = () => nodeModule("module")?.syncBuiltinESMExports?.();
  function setsTimer(work) {
    let found = false;
    const hooks2 = TIMERS2.split(" ").flatMap(
      (key) => hookMethod(globalThis, key, (...call) => {
        found = true;
        return invoke(...call);
      })
    );
    try {
      work();
    } finally {
      for (const hook of hooks2) hook.detach();
    }
    return found;
  }
  var HostEffects = class {
    seen = /* @__PURE__ */ new Set();
    pageObserver;
    /** Set until the calls first wait. From then on the app runs too, and what it does must not be refused. */
    refuses = false;
    waitIsPending = false;
    /** Puts hooks on the host. The function returned takes them off. */
    install() {
      const sites = Object.entries(EFFECTS).flatMap(
        ([effect, owners]) => Object.entries(owners).flatMap(
          ([path, keys]) => keys.split(" ").flatMap((key) => hookMethod(objectAt(path), key, this.handlerFor(path, key, effect)))
        )
      );
      syncImports();
      if (typeof MutationObserver === "function" && typeof document === "object") {
        this.pageObserver = new MutationObserver(() => this.seen.add("changes the page"));
        this.pageObserver.observe(document, {
          subtree: true,
          childList: true,
          attributes: true,
          characterData: true
        });
      }
      return () => {
        for (const site of sites) site.detach();
        syncImports();
        this.pageObserver?.disconnect();
      };
    }
    /** To be called just before a batch of calls. */
    start() {
      this.seen.clear();
      this.pageObserver?.takeRecords();
      this.refuses = true;
      if (this.waitIsPending) return;
      this.waitIsPending = true;
      Promise.resolve().then(() => {
        this.refuses = this.waitIsPending = false;
      });
    }
    /** What the calls since `start` did, as in "writes to a file". An `awaited` function may well wait for a timer. */
    stop(awaited) {
      this.refuses = false;
      if (this.pageObserver?.takeRecords().length) this.seen.add("changes the page");
      if (awaited) this.seen.delete(SETS_TIMER);
      return [...this.seen][0];
    }
    handlerFor(path, key, effect) {
      const mayRefuse = !NEVER_REFUSED.test(`${path} ${key}`);
      return (method, receiver, args) => {
        if (!isHarmless(key, receiver, args)) {
          this.seen.add(effect);
          if (this.refuses && mayRefuse) throw new Error(`timer-js: a replay may not call ${key}.`);
        }
        return invoke(method, receiver, args);
      };
    }
  };

  // src/watch/race/outcome-check.ts
  var isComparable = (value) => isObject(value) ? hasTraps(value) || !isIterator(value) : value !== void 0 && typeof value !== "function";
  var resultText = (value, limit) => liveText(value, preview(value, limit, true));
  var OutcomeCheck = class {
    sawResult = false;
    sawHiddenContent = false;
    /** Whether the results that agreed are evidence that the rivals do the same work. */
    get isConclusive() {
      return this.sawResult && !this.sawHiddenContent;
    }
    /** Stores the first disagreement in `racer`. */
    compare(original, expected, racer, got, args) {
      this.sawResult ||= expected.failed || isComparable(expected.value) || isComparable(got.value);
      if (got.failed) return;
      racer.preview ||= resultText(got.value);
      if (racer === original || racer.disagreement) return;
      if (expected.failed) {
        const examples = [
          { name: original.name, text: `nothing, as it threw ${describeLiveError(expected.value).name}` },
          { name: racer.name, text: resultText(got.value, MAX_VALUE_TEXT) }
        ];
        racer.disagreement = { path: "", examples, input: inputText(args) };
        return;
      }
      const difference = firstDifference(expected.value, got.value, this.skips);
      if (difference)
        racer.disagreement = {
          ...contrastOf([original.name, racer.name], difference, true),
          input: inputText(args)
        };
    }
    /** A Proxy is skipped, since reading it could subscribe a render to reactive state. */
    skips = ({ values }) => {
      const hasProxy = values.some((value) => hasTraps(value));
      this.sawHiddenContent ||= hasProxy || hidesContent(values[0]);
      return hasProxy;
    };
  };

  // src/watch/race/protection.ts
  var [MAX_OBJECTS3, MAX_BYTES2] = [5e4, 32e6];
  var hidingClasses = /* @__PURE__ */ new WeakMap();
  function hidesState(prototype) {
    if (!prototype) return false;
    if (!hidingClasses.has(prototype)) {
      const properties = Object.values(Object.getOwnPropertyDescriptors(prototype));
      const maker = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
      const hides = mentionsPrivate(maker) || properties.some(({ set }) => set);
      hidingClasses.set(prototype, !isNative(maker) && (hides || hidesState(Object.getPrototypeOf(prototype))));
    }
    return hidingClasses.get(prototype);
  }
  function obstacleIn(source) {
    if (hasTraps(source)) return "a Proxy";
    const kind = kindOf(source);
    if (kind === "node" || kind === "opaque") return "a host object";
    return hidesState(Object.getPrototypeOf(source)) ? "private state or an accessor" : void 0;
  }
  var Protection = class _Protection {
    constructor(objects, snapshot) {
      this.objects = objects;
      this.snapshot = snapshot;
    }
    objects;
    snapshot;
    /** `last` is reused if it still holds, as it does when call after call gets the same list. */
    static of(values, last) {
      const objects = values.filter(isObject);
      const isSame = last?.objects.length === objects.length && objects.every((one, i) => one === last.objects[i]);
      if (isSame && last.changes().length === 0) return last;
      let obstacle = new Weight(objects).each.some((bytes) => bytes > MAX_BYTES2) ? "too much data" : void 0;
      let count = 0;
      const admits = (source) => {
        obstacle ??= ++count > MAX_OBJECTS3 ? "too much data" : obstacleIn(source);
        return !obstacle;
      };
      const snapshot = new Snapshot(objects, { admits });
      return obstacle ?? (snapshot.copyable.size < count ? "private state or an accessor" : new _Protection(objects, snapshot));
    }
    changes() {
      return this.snapshot.changes();
    }
    /** Whether any of the `changes` is to one of the `values`, or to something that they hold. */
    reaches(values, changes) {
      const changed = new Set(changes);
      return this.snapshot.reachableFrom(values).some((state) => changed.has(state));
    }
    /** Returns whether there was anything to undo. */
    undo() {
      const changes = this.changes();
      for (const state of changes) orElse(() => restore(state), false);
      return changes.length > 0;
    }
    /** Deep copies of the values. What they share, the copies share too. */
    copy(values) {
      return copyOf(values, this.snapshot, false);
    }
  };

  // src/watch/race/blocks.ts
  var MAX_BLOCKS = 2e3;
  var BlockLog = class _BlockLog {
    /** For each block, the mean ms of each racer. */
    kept = [];
    /** How many blocks were averaged into each of those. It doubles whenever `MAX_BLOCKS` is reached. */
    size = 1;
    sums = [];
    summed = 0;
    copy() {
      return Object.assign(new _BlockLog(), this, { kept: [...this.kept] });
    }
    add(times) {
      this.sums = times.map((ms, i) => ms + (this.sums[i] ?? 0));
      if (++this.summed < this.size) return;
      this.kept.push(this.sums.map((ms) => ms / this.size));
      this.sums = [];
      this.summed = 0;
      if (this.kept.length < MAX_BLOCKS) return;
      this.kept = this.kept.flatMap(
        (block, i, all) => i % 2 ? [block.map((ms, racer) => (ms + all[i - 1]?.[racer]) / 2)] : []
      );
      this.size *= 2;
    }
  };

  // src/watch/race/race.ts
  var Race = class {
    /** The original is the first competitor. */
    constructor(competitors, clock) {
      this.competitors = competitors;
      this.clock = clock;
      this.stopwatch = new CallStopwatch(clock.now);
      this.random = new Random(clock.now() * 1e3);
    }
    competitors;
    clock;
    stopwatch;
    /** The blocks from calls with no debugger attached, and those from calls with one. */
    clean = new BlockLog();
    debugged = new BlockLog();
    /** The clean blocks as they were at the last check for a debugger. */
    confirmed = new BlockLog();
    attached = false;
    calls = 0;
    random;
    /** Takes the result of a check for a debugger. If one has just come, the blocks since the last check are dropped. */
    sawDebugger(attached) {
      if (attached && !this.attached) this.clean = this.confirmed;
      this.confirmed = this.clean.copy();
      this.attached = attached;
    }
    /** Each block has an order of its own, so that no racer has a better share of the inputs or of the caches. */
    orderOf(racing) {
      return this.random.shuffled(this.competitors.filter(racing));
    }
    addBlock(times) {
      (this.attached ? this.debugged : this.clean).add(
        this.competitors.map((competitor) => times.get(competitor) ?? Number.NaN)
      );
    }
    timing() {
      const { clean, debugged, calls, clock } = this;
      return {
        blocks: clean.kept,
        blockSize: clean.size,
        debugged: debugged.kept.length > 0 ? { blocks: debugged.kept, blockSize: debugged.size } : void 0,
        calls,
        stepMs: clock.stepMs,
        readMs: clock.readMs
      };
    }
  };

  // src/watch/race/shadow.ts
  var MAX_WAITING_SHARE = 0.1;
  var RIVAL_CHANGES = "It changed its arguments or this, so it was taken out. The app did not see the change";
  var ORIGINAL_CHANGES = "The original changes its arguments, and shadow is for functions with no effects. Race without it";
  var mayUseThis = (fn) => /\b(this|super|eval)\b|\[native code]/.test(sourceOf(fn));
  var ShadowRace = class extends Race {
    check;
    rivalsUseThis;
    /** For each rival that has been tried on copies, whether its work goes on after it has returned. */
    isAsync = /* @__PURE__ */ new Map();
    unprotected = { calls: 0, obstacle: "" };
    /** Receivers that could not be protected, and that no rival uses. */
    skippedReceivers = /* @__PURE__ */ new WeakSet();
    protection;
    timedOnCopies = false;
    waitedMs = 0;
    totalMs = 0;
    constructor(competitors, clock, checkResults) {
      super(competitors, clock);
      this.rivalsUseThis = competitors.some(({ rival }) => rival && mayUseThis(rival));
      if (checkResults) this.check = new OutcomeCheck();
    }
    run(call) {
      const order = this.orderOf(({ firstError }) => !firstError);
      if (order.length > 1 && !isolated(() => this.protect(call))) {
        this.unprotected.calls++;
        return this.stopwatch.time(call.fn, call.call, call.awaited, call.onEnd);
      }
      const runs = /* @__PURE__ */ new Map();
      let original;
      let open = 1;
      let lastReturnAt = 0;
      const close2 = () => {
        if (--open === 0) isolated(() => this.judge(runs, call));
      };
      this.calls++;
      for (const competitor of order) {
        const given = competitor.rival ? isolated(() => this.callFor(competitor, call)) : call;
        if (!given) continue;
        const run = { ms: 0, returnedAt: 0, syncMs: 0, failed: false, value: void 0 };
        runs.set(competitor, run);
        const wasOpen = open++;
        const onEnd = (ms, failed, value) => {
          const othersMs = run.returnedAt && lastReturnAt - run.returnedAt;
          Object.assign(run, { ms: Math.max(run.syncMs, ms - othersMs), failed, value });
          if (run.returnedAt) this.waitedMs += run.ms - run.syncMs;
          close2();
        };
        const { rival } = competitor;
        const start = this.clock.now();
        let outcome;
        try {
          const value = this.stopwatch.time(
            rival ?? call.fn,
            () => competitor.call(given),
            call.awaited || !!rival,
            onEnd
          );
          outcome = { failed: false, value };
        } catch (error) {
          outcome = { failed: true, value: error };
          run.value = error;
        }
        run.returnedAt = this.clock.now();
        run.syncMs = run.returnedAt - start;
        if (!rival) original = outcome;
        else if (open > wasOpen) this.isAsync.set(competitor, true);
        if (order.length > 1) isolated(() => this.checkChanges(competitor, call));
        lastReturnAt = this.clock.now();
      }
      close2();
      if (original?.failed) throw original.value;
      return original?.value;
    }
    record() {
      return {
        ...this.timing(),
        racers: this.competitors.map(({ racer, firstError }) => ({ ...racer, error: firstError })),
        shadow: true,
        sideBySide: this.timedOnCopies || this.waitedMs > MAX_WAITING_SHARE * this.totalMs,
        unchecked: !!this.check && !this.check.isConclusive,
        unprotected: this.unprotected
      };
    }
    /** Returns whether the call could be protected. Its receiver is included where it can be, as a rival may know it by name. */
    protect({ receiver, args }) {
      const { protection: last, skippedReceivers } = this;
      const withReceiver = isObject(receiver) && !skippedReceivers.has(receiver);
      let found = Protection.of(withReceiver ? [...args, receiver] : args, last);
      if (typeof found === "string" && withReceiver && !this.rivalsUseThis) {
        found = Protection.of(args, last);
        if (typeof found !== "string") skippedReceivers.add(receiver);
      }
      if (typeof receiver === "function" && this.rivalsUseThis) found = "a class";
      if (typeof found === "string") this.unprotected.obstacle ||= found;
      this.protection = typeof found === "string" ? void 0 : found;
      return !!this.protection;
    }
    /** The call as a rival gets it, or nothing if it must sit out. */
    callFor(competitor, call) {
      const { protection, isAsync } = this;
      if (!protection || competitor.firstError) return void 0;
      const rival = competitor.rival;
      const receiver = this.rivalsUseThis ? call.receiver : void 0;
      if (![receiver, ...call.args].some(isObject)) return call;
      const onCopies = () => {
        const [copy, ...args] = protection.copy([receiver, ...call.args]);
        return { ...call, receiver: copy, args };
      };
      if (!isAsync.has(competitor))
        isAsync.set(competitor, isAsyncFunction(rival) || this.tryOut(competitor, onCopies(), call));
      if (competitor.firstError) return void 0;
      this.timedOnCopies ||= !!isAsync.get(competitor);
      return isAsync.get(competitor) ? onCopies() : call;
    }
    /** Makes an untimed call on copies, and returns whether its work may go on after it has returned. */
    tryOut(competitor, onCopies, call) {
      const copies = Protection.of([onCopies.receiver, ...onCopies.args]);
      let result;
      const leftTimer = setsTimer(() => {
        result = orElse(() => competitor.call(onCopies), void 0);
      });
      if (result instanceof Promise) result.catch(() => {
      });
      if (this.protection?.undo() || typeof copies === "string" || copies.changes().length > 0)
        competitor.retire(RIVAL_CHANGES, call.args);
      return leftTimer || isThenable(result) || startsAsyncWork(outlineOf(competitor.rival));
    }
    /** Undoes what a rival has changed. What the original has changed must stay. */
    checkChanges(competitor, call) {
      const { protection } = this;
      if (competitor.rival) {
        if (protection?.undo()) competitor.retire(RIVAL_CHANGES, call.args);
        return;
      }
      const changes = protection?.changes() ?? [];
      if (changes.length === 0) return;
      if (protection?.reaches(call.args, changes))
        for (const other of this.competitors) other.retire(ORIGINAL_CHANGES, call.args);
      else this.protect(call);
    }
    judge(runs, call) {
      const [first] = this.competitors;
      const original = runs.get(first);
      const times = /* @__PURE__ */ new Map();
      for (const [competitor, run] of runs) {
        competitor.count(run.ms);
        this.totalMs += run.ms;
        if (run.failed && !original.failed) competitor.threw(run.value, call.args);
        else if (!competitor.firstError) times.set(competitor, run.ms);
        if (times.has(competitor)) this.check?.compare(first.racer, original, competitor.racer, run, call.args);
      }
      if (!original.failed) this.addBlock(times);
      call.onEnd(original.ms, original.failed, original.value);
    }
  };

  // src/watch/race/turns.ts
  var SPARE_ERRORS = 2;
  var ERROR_FACTOR = 3;
  var TurnRace = class extends Race {
    block;
    run(call) {
      if (!this.block?.waiting.length) {
        const waiting2 = this.orderOf((competitor2) => this.extraErrors(competitor2) < SPARE_ERRORS);
        this.block = { waiting: waiting2, size: waiting2.length, times: /* @__PURE__ */ new Map() };
      }
      const { waiting, size, times } = this.block;
      const competitor = waiting.pop();
      let thrown;
      const plainly = () => competitor.call(call);
      const caught = () => {
        try {
          return plainly();
        } catch (error) {
          thrown = error;
          throw error;
        }
      };
      this.calls++;
      return this.stopwatch.time(
        competitor.rival ?? call.fn,
        competitor.rival ? caught : plainly,
        call.awaited,
        (ms, failed, value) => {
          competitor.count(ms);
          if (failed) competitor.threw(thrown ?? value, call.args);
          else if (times.set(competitor, ms).size === size) this.addBlock(times);
          call.onEnd(ms, failed, value);
        }
      );
    }
    record() {
      const [original] = this.competitors;
      const fails = (competitor) => this.extraErrors(competitor) >= (original.errors > 0 ? SPARE_ERRORS : 1);
      return {
        ...this.timing(),
        racers: this.competitors.map((competitor) => ({
          ...competitor.racer,
          error: fails(competitor) ? competitor.firstError : void 0
        })),
        shadow: false,
        sideBySide: false,
        unchecked: true
      };
    }
    /** A rival's errors beyond those that bad inputs would explain. It may get more of those than the original, by chance. */
    extraErrors({ errors, rival }) {
      const usual = this.competitors[0].errors;
      return rival ? errors - (usual && ERROR_FACTOR * (usual + SPARE_ERRORS)) : 0;
    }
  };

  // src/api/race.ts
  var MAX_RIVALS = 20;
  var TOO_QUICK_STEPS = 0.05;
  var TOO_QUICK = "Calls this quick are better replayed: watch it without a race, and then call .compare({ mine }).";
  var LiveRace = class {
    constructor(site, clock, rivals, options) {
      this.site = site;
      const { name, original } = site;
      const others = checkFunctions("race", rivals, !!original && isConstructor(original));
      if (others.length > MAX_RIVALS)
        throw new RangeError(
          `race: got ${others.length} rivals, and the limit is ${MAX_RIVALS}. Pick the best with compare first.`
        );
      this.options = checkRaceOptions(options);
      const { shadow, checkResults = true } = this.options;
      const names = distinct([name, ...others.map((other) => other.name)]);
      const competitors = names.map((own, i) => new Competitor(own, others[i - 1]?.fn));
      this.race = shadow ? new ShadowRace(competitors, clock, checkResults) : new TurnRace(competitors, clock);
      const how = shadow ? `Each call runs them all, and the app gets the result of ${named(name)}` : "Each call runs one of them, and the app gets its result";
      const next = inPage() && debuggerIsAttached() ? "Close DevTools, use the app, reopen it" : "Use the app";
      this.announcement = `Racing ${named(name)} against ${counted(others.length, "rival")}. ${how}. ${next}, and then call .stop().`;
    }
    site;
    race;
    options;
    /** Says what will happen to the app's calls. */
    announcement;
    /** Keeps the race told of whether a debugger is attached. Outside a page a timer would keep the process alive. */
    followDebugger(isOver) {
      if (isOver()) return;
      this.race.sawDebugger(debuggerIsAttached());
      if (inPage()) after(POLL_MS, () => this.followDebugger(isOver));
    }
    /** The rows hold live values in two versions, of which the caller must pick one. */
    rows() {
      this.race.sawDebugger(debuggerIsAttached());
      const record = this.race.record();
      const { title = `${this.site.name}, raced on live calls`, checkResults = true } = this.options;
      const rows = raceRows(record, adviceWith("Close DevTools, use the app, and then reopen it.")).map(
        (row) => checkResults ? { ...row, unchecked: record.unchecked } : row
      );
      return withContext(rows, record.stepMs, title, record.calls);
    }
    /** What the race adds to a watch's report. */
    result(rows) {
      const { unprotected } = this.race.record();
      return { rows: rows.map(withoutValues), ...unprotected && { unshadowed: unprotected.calls } };
    }
    /** The view for the console, which alone shows live values and says what to type next. */
    view(given) {
      const { calls, racers, shadow, unprotected, stepMs } = this.race.record();
      const rows = given.map(withValues);
      const skipped = unshadowedLines(unprotected?.calls, unprotected?.obstacle);
      if (rows.length === 0) {
        const failures = racers.flatMap(
          ({ name, error }) => error ? `${named(name)} failed: ${quoted(consoleVersion(`${error.name}: ${error.message}`))}` : []
        );
        const step = skipped.length > 0 ? "Race without shadow, if the rivals are safe to use." : "A race needs some 20 calls or more: use the app.";
        const finding = `No verdict yet, after ${counted(calls, "call")}. ${step}`;
        return { ...sentenceView(finding), details: skipped, footnotes: failures };
      }
      const view = comparisonView(rows, { labels: withoutHeads(rows.map(({ name }) => name)) });
      const check = !shadow && rows[0]?.unchecked ? " If they have no effects, {shadow: true} compares their results." : "";
      const isTooQuick = rows.every(({ nsPerCall }) => (nsPerCall ?? 0) < TOO_QUICK_STEPS * stepMs * 1e6);
      const next = rows.some((row) => hasNote(row, "few-samples")) ? isTooQuick ? TOO_QUICK : "Go on using the app, and then call .report()." : `For a pull request: ${quoted(`copy(${installedName() ?? "timer"}.format(w.stop(), 'markdown'))`)}`;
      return {
        ...view,
        details: [...view.details, `Timed on ${counted(calls, "live call")}.${check}`, ...skipped],
        footnotes: [...view.footnotes, next]
      };
    }
  };

  // src/watch/busy-time.ts
  var [LEAST_WAIT_MS, MEAN_WAIT_MS] = [4, 12];
  var [ACTIVE_SLACK_MS, IDLE_SLACK_MS] = [2, 16];
  var ACTIVE_FOR_MS = 1e3;
  var MAX_HIDDEN_SHARE = 0.1;
  var PageMeter = class {
    constructor(now, countCalls) {
      this.now = now;
      this.countCalls = countCalls;
      if (globalThis.PerformanceObserver?.supportedEntryTypes?.includes("long-animation-frame")) {
        this.frames = new PerformanceObserver((list) => this.addFrames(list.getEntries()));
        this.frames.observe({ type: "long-animation-frame" });
      }
      this.schedule();
    }
    now;
    countCalls;
    total = { ms: 0, layoutMs: 0 };
    random = new Random();
    frames;
    cancel;
    dueAt = 0;
    wasHidden = false;
    lastCalls = 0;
    lastCallAt = Number.NEGATIVE_INFINITY;
    /** A hidden tab holds timers back, so the calls that are made in one can't be set against the busy time. */
    hiddenCalls = 0;
    read() {
      if (this.cancel) {
        this.cancel();
        this.sample();
      }
      this.addFrames(this.frames?.takeRecords() ?? []);
      return this.hiddenCalls > MAX_HIDDEN_SHARE * this.lastCalls ? void 0 : this.total;
    }
    stop() {
      this.read();
      this.cancel?.();
      this.cancel = void 0;
      this.frames?.disconnect();
    }
    schedule() {
      const waitMs = Math.round(
        LEAST_WAIT_MS - (MEAN_WAIT_MS - LEAST_WAIT_MS) * Math.log(1 - this.random.fraction())
      );
      this.dueAt = this.now() + waitMs;
      this.wasHidden = tabIsHidden();
      this.cancel = after(waitMs, () => this.sample());
    }
    sample() {
      const [time2, calls] = [this.now(), this.countCalls()];
      const lateMs = time2 - this.dueAt;
      if (calls > this.lastCalls) this.lastCallAt = time2;
      const slackMs = time2 - this.lastCallAt < ACTIVE_FOR_MS ? ACTIVE_SLACK_MS : IDLE_SLACK_MS;
      if (this.wasHidden || tabIsHidden()) this.hiddenCalls += calls - this.lastCalls;
      else if (lateMs > slackMs) this.total.ms += lateMs + MEAN_WAIT_MS;
      this.lastCalls = calls;
      this.schedule();
    }
    addFrames(entries) {
      for (const { startTime, duration, styleAndLayoutStart, scripts } of entries) {
        for (const script of scripts) this.total.layoutMs += script.forcedStyleAndLayoutDuration;
        if (styleAndLayoutStart > 0) this.total.layoutMs += startTime + duration - styleAndLayoutStart;
      }
    }
  };
  function nodeMeter(now) {
    const { performance: timing } = nodeModule("perf_hooks") ?? globalThis;
    const busyClock = () => now() - (timing.nodeTiming?.idleTime ?? Number.NaN);
    const start = busyClock();
    let end;
    return {
      read() {
        const ms = (end ?? busyClock()) - start;
        return ms > 0 ? { ms, layoutMs: 0 } : void 0;
      },
      stop() {
        end ??= busyClock();
      }
    };
  }
  function startBusyMeter(now, countCalls) {
    if (inPage()) return new PageMeter(now, countCalls);
    return detectEngine().engine === "Node" ? nodeMeter(now) : void 0;
  }

  // src/watch/overhead.ts
  var [ROUNDS, CALLS_PER_READ, MIN_STEPS2, MAX_CALLS6] = [10, 3e3, 25, 5e4];
  function leastCallMs({ now, stepMs }, call) {
    const loop = () => {
      const start = now();
      for (let calls = CALLS_PER_READ; ; calls += CALLS_PER_READ) {
        for (let i = 0; i < CALLS_PER_READ; i++) call(i);
        const ms = now() - start;
        if (ms >= MIN_STEPS2 * stepMs || calls >= MAX_CALLS6) return ms / calls;
      }
    };
    return Math.min(...Array.from({ length: ROUNDS }, () => asAppCalls(loop)));
  }

  // src/watch/ranker.ts
  var MAX_DEPTH3 = 200;
  var [BURST_CALLS, BURST_OVERHEADS] = [500, 4];
  var RankedFunction = class {
    constructor(site) {
      this.site = site;
    }
    site;
    histogram;
    selfMs = 0;
    /** The watch's overhead that was subtracted from `selfMs`. */
    overheadMs = 0;
    /** Its calls that are under way. */
    open = 0;
    /** The recursive calls within the outermost of those. */
    innerCalls = 0;
    /** Calls that were only counted, whose time is their caller's. */
    untimed = 0;
    /** Its calls from within one call of a caller, such as a comparator's during one sort. */
    burst = { caller: 0, calls: 0, start: 0, tooQuick: false };
    isAsync;
    resume;
  };
  var Ranker = class _Ranker {
    constructor(clock, overhead2) {
      this.clock = clock;
      this.overhead = overhead2;
      this.stopwatch = new CallStopwatch(clock.now);
    }
    clock;
    overhead;
    stopped = false;
    /** Calls that were timed. */
    calls = 0;
    stopwatch;
    functions = [];
    busyMeter;
    current;
    /** The number of the current call, or 0 outside any. */
    caller = 0;
    /** The functions whose calls are only counted until their caller returns. */
    counting = [];
    depth = 0;
    /** What the watched calls within the current one took. */
    innerMs = 0;
    /** All that the watch has added so far. */
    addedMs = 0;
    /** Starts a ranking, once the overhead has been measured on `blank`. That must be the same kind of site as the real ones. */
    static calibrated(clock, blank) {
      const trial = new _Ranker(clock, { wholeMs: 0, insideMs: 0, untimedMs: 0 });
      trial.add(blank);
      const [ranked] = trial.functions;
      const call = blank.entry;
      const start = clock.now();
      const wholeMs = leastCallMs(clock, call);
      const meanInsideMs = wholeMs * ranked.selfMs / (clock.now() - start) || 0;
      trial.caller = 1;
      Object.assign(ranked.burst, { caller: 1, tooQuick: true });
      const untimedMs = leastCallMs(clock, call);
      blank.detach();
      const insideMs = Math.max(
        Math.min(meanInsideMs, wholeMs - clock.readMs),
        Math.min(clock.readMs, wholeMs / 2)
      );
      const ranker = new _Ranker(clock, { wholeMs, insideMs, untimedMs });
      ranker.busyMeter = startBusyMeter(clock.now, () => ranker.calls);
      return ranker;
    }
    get sites() {
      return this.functions.map(({ site }) => site);
    }
    /** Returns whether the site allowed it. */
    add(site) {
      const ranked = new RankedFunction(site);
      const allowed = site.attach(
        (fn, receiver, args, newTarget) => this.take(ranked, fn, receiver, args, newTarget)
      );
      if (allowed) this.functions.push(ranked);
      return allowed;
    }
    /** Returns the sites whose wrappers had to stay. */
    stop() {
      this.stopped = true;
      this.busyMeter?.stop();
      return this.sites.filter((site) => !site.detach());
    }
    /** The busy time without what the watch added to it, and no less than the watched functions were seen to take. */
    busyTime() {
      const busy = this.busyMeter?.read();
      const seenMs = sum(this.functions.map(({ selfMs }) => Math.max(0, selfMs)));
      return busy && { ms: Math.max(busy.ms - this.addedMs, seenMs), layoutMs: busy.layoutMs - seenMs };
    }
    /** The slowest first. */
    figures(busy = this.busyTime()) {
      const none = new Histogram(this.clock).figures();
      return this.functions.map(({ site, histogram, selfMs, overheadMs, untimed, isAsync }) => {
        const timed = histogram?.figures() ?? none;
        const counted2 = untimed > 0 && { calls: timed.calls + untimed, totalMs: null };
        const ownMs = Math.max(0, selfMs);
        const busyShare = busy ? ownMs / busy.ms || 0 : null;
        const report = { name: site.fullName, ...timed, ...counted2, selfMs: ownMs, busyShare };
        return { report, rough: overheadMs > selfMs, tooQuick: untimed > 0, waits: !!isAsync };
      }).sort(({ report: a }, { report: b }) => b.selfMs - a.selfMs || b.calls - a.calls);
    }
    /** Times one call. Its self time is its own time less that of the watched calls within it. */
    take(ranked, fn, receiver, args, newTarget) {
      const { site } = ranked;
      const { current, caller, innerMs, addedMs, overhead: overhead2 } = this;
      if (this.stopped || internalWork.depth > 0) return site.run(fn, receiver, args, newTarget);
      if (current === ranked || this.depth > MAX_DEPTH3 && ranked.open > 0) {
        if (++ranked.innerCalls === MAX_INNER_CALLS) ranked.resume = isolated(() => site.suspend());
        return site.run(fn, receiver, args, newTarget);
      }
      if (caller > 0 && this.isTooQuick(ranked)) {
        ranked.untimed++;
        const end = site.countOnly?.();
        if (end) this.counting.push({ ranked, caller, end });
        this.addedMs += overhead2.untimedMs;
        if (current) current.overheadMs += overhead2.untimedMs;
        return site.run(fn, receiver, args, newTarget);
      }
      const { now } = this.clock;
      let result;
      let failed = true;
      this.current = ranked;
      this.innerMs = 0;
      this.caller = ++this.calls;
      this.depth++;
      ranked.open++;
      const start = now();
      try {
        result = site.run(fn, receiver, args, newTarget);
        failed = false;
      } finally {
        const ms = now() - start - overhead2.insideMs - (this.addedMs - addedMs);
        this.addedMs += overhead2.wholeMs;
        ranked.selfMs += ms - this.innerMs;
        ranked.overheadMs += overhead2.insideMs;
        if (current) current.overheadMs += overhead2.wholeMs;
        const own = this.caller;
        this.current = current;
        this.caller = caller;
        this.innerMs = innerMs + ms;
        this.depth--;
        ranked.open--;
        if (this.counting.length > 0) this.endCounting(own);
        if (ranked.open === 0) result = this.end(ranked, fn, start, ms, failed, result);
      }
      return result;
    }
    endCounting(caller) {
      for (let last = this.counting.at(-1); last && last.caller >= caller; last = this.counting.at(-1)) {
        last.ranked.untimed += last.end();
        this.counting.pop();
      }
    }
    isTooQuick({ burst }) {
      if (burst.caller !== this.caller) {
        burst.caller = this.caller;
        burst.calls = 0;
        burst.tooQuick = false;
      }
      if (burst.tooQuick || ++burst.calls % BURST_CALLS > 0) return burst.tooQuick;
      const time2 = this.clock.now();
      burst.tooQuick = burst.calls > BURST_CALLS && time2 - burst.start < BURST_CALLS * BURST_OVERHEADS * this.overhead.wholeMs;
      burst.start = time2;
      return burst.tooQuick;
    }
    /** Counts an outermost call, and returns what its caller gets. Like `isolated`, but with no closure to pay for. */
    end(ranked, fn, start, ms, failed, result) {
      internalWork.depth++;
      try {
        ranked.innerCalls = 0;
        ranked.resume?.();
        ranked.resume = void 0;
        ranked.histogram ??= new Histogram(this.clock);
        ranked.isAsync ??= isAsyncFunction(fn);
        if (ranked.isAsync && !failed) return this.follow(ranked, fn, result, start) ?? result;
        ranked.histogram.add(ms + this.clock.readMs, failed);
      } catch {
      } finally {
        internalWork.depth--;
      }
      return result;
    }
    follow(ranked, fn, promise, start) {
      return this.stopwatch.follow(
        fn,
        promise,
        start,
        ranked.site.awaits,
        (ms, failed) => ranked.histogram?.add(ms, failed)
      );
    }
  };

  // src/api/rank.ts
  var [MIN_TOLD_MS, MIN_TOLD_BUSY_MS] = [5, 200];
  var running = /* @__PURE__ */ new Set();
  function endRankingsOf(target, fullName) {
    const found = [...running].filter(({ covers }) => covers(target, fullName));
    for (const { end } of found) end();
    return found.length > 0;
  }
  var literal = (text) => /^[^'\\]*$/.test(text) ? `'${text}'` : JSON.stringify(text);
  function nextLine(target, name) {
    if (name?.endsWith(".svelte#effects"))
      return "Those are the component's markup and effects. To time a part of them, make it a function of its script.";
    const holder = typeof target === "string" ? "" : globalName((value) => value === target);
    const object = holder === "" ? "" : `${holder && isIdentifier(holder) ? holder : "object"}, `;
    const typed = name ?? (object ? "name" : "#name");
    const key = /^Symbol\(Symbol\.\w+\)$/.test(typed) ? typed.slice(7, -1) : literal(typed);
    const which = name ? named(name.slice(name.indexOf("#") + 1)) : "any of them";
    return `To time a rewrite of ${which}, define mine and type: ${quoted(`w = ${installedName() ?? "timer"}.watch(${object}${key}).race({ mine })`)}`;
  }
  function whereElse(target, { ms, layoutMs }, unseen) {
    const next = inPage() ? "To see it, record the same steps in DevTools' Performance panel, and open Bottom-up." : "To see it, run the program with node --cpu-prof, and open the profile in DevTools.";
    if (layoutMs > unseen * ms / 2) return `Most of the rest was style, layout and paint. ${next}`;
    const code = typeof target === "string" ? "packages, nested functions" : "code outside the object's methods, packages";
    return `The rest is probably in ${code} or ${inPage() ? "layout" : "Node itself"}. ${next}`;
  }
  function startOnModules(clock, glob) {
    const functions2 = functionsIn(glob);
    const ranking2 = Ranker.calibrated(clock, blankModuleSite());
    const fits = pathTest(glob);
    const add3 = (found) => void (fits(found) && ranking2.add(new ModuleSite(found)));
    functions2.forEach(add3);
    onNewFunction.add(add3);
    return [ranking2, () => onNewFunction.delete(add3)];
  }
  function startOnObject(clock, object) {
    const sites = sitesOn(object);
    const ranking2 = Ranker.calibrated(clock, new FunctionSite(() => {
    }));
    const refused2 = sites.filter((site) => !ranking2.add(site)).map(({ name }) => named(name));
    if (refused2.length === sites.length) {
      ranking2.stop();
      throw new TypeError(
        `watch: no method of ${orElse(() => whatIs(object), "the object")} can be replaced, as it is frozen or read-only, or is a module. For an instance, try its class's prototype. For a module, use timer-js/vite.`
      );
    }
    if (refused2.length > 0) say([`${listed(refused2)} can't be replaced, and won't be watched.`]);
    return [ranking2, keepListenersRemovable()];
  }
  function rank2(clock, target) {
    if (inPage()) debuggerIsAttached();
    const [ranking2, cleanUp] = typeof target === "string" ? startOnModules(clock, target) : startOnObject(clock, target);
    const report = () => asInternalWork(() => {
      const busy = ranking2.busyTime();
      const figures = ranking2.figures(busy);
      const reports = figures.map((one) => one.report);
      const view = rankingView(reports);
      const [top] = figures;
      const unseen = unseenShare(reports) ?? 0;
      const found = top && top.report.selfMs > 0 && (top.report.busyShare ?? 1) >= NOTABLE_SHARE;
      const tooQuick = figures.flatMap((one) => one.tooQuick ? named(one.report.name) : []);
      const lines = [
        busy && busy.ms > 0 && unseen >= NOTABLE_SHARE && !culpritOf(reports) && whereElse(target, busy, unseen),
        tooQuick.length > 0 && `Most calls of ${listed(tooQuick)} were too quick to time, so their time counts as their callers'.`,
        found && top.rough && "It makes so many quick calls that the watch took longer than they did, so its time is rough.",
        figures.some(({ waits }) => waits) && "Self time leaves out what an async function does after its first await.",
        top && top.report.calls > 0 && nextLine(target, found ? top.report.name : void 0)
      ];
      printView({ ...view, details: [...view.details, ...lines.filter((line) => typeof line === "string")] });
      return reports;
    });
    const own = {
      covers: (other, fullName) => typeof target === "string" ? ranking2.sites.some((site) => site.fullName === fullName) : other === target,
      end() {
        running.delete(own);
        cleanUp();
        const stuck = ranking2.stop().map(({ name }) => named(name));
        if (stuck.length > 0)
          say([
            `The object no longer lets ${listed(stuck)} be put back, so the wrappers stay, and only pass calls on.`
          ]);
      }
    };
    running.add(own);
    let toldOf;
    onPauses(
      () => ranking2.stopped ? void 0 : ranking2.calls,
      () => {
        const busy = ranking2.busyTime();
        const reports = ranking2.figures(busy).map((one) => one.report);
        const [top] = reports;
        const news = (top?.busyShare ?? 1) < NOTABLE_SHARE ? "none" : `${top?.name} ${!!culpritOf(reports)}`;
        if (!top || news === toldOf || top.selfMs < MIN_TOLD_MS && (busy?.ms ?? 0) < MIN_TOLD_BUSY_MS) return;
        toldOf = news;
        report();
      }
    );
    const more = typeof target === "string" ? ", and those that load later" : "";
    say([
      `Watching ${counted(ranking2.sites.length, "function")}${more}. Use the app, and then ${inPage() ? "pause to see the ranking" : "call .stop()"}.`
    ]);
    return {
      report,
      stop() {
        asInternalWork(own.end);
        return report();
      }
    };
  }

  // src/api/replay-brake.ts
  var UNSEEN_EFFECTS = "A replay repeats each call many times. It restores the arguments and this, and stops at a change to the page, a file, storage or the network. It can't see other changes, such as to a helper's variables or a database. If there are any, use .race({ mine }).";
  var ReplayBrake = class {
    /** Says which effect stopped the replay, once one has. */
    note;
    host = new HostEffects();
    /** Looks in a function's text for a change that could be neither seen nor undone once it was made. */
    inspect(name, fn, args, receiver) {
      if (isClass(fn)) return;
      const text = outlineOf(fn);
      const seesThis = receiver === NEW || isObject(receiver) && receiver !== globalThis;
      const target = hiddenChangeIn(text, seesThis);
      if (target) this.stop(name, `changes ${target}`);
      else if (hiddenStateChangedBy(text, args, receiver).length > 0) this.stop(name, "changes private state");
    }
    /** Wraps each batch of the function's calls. Once any function has had an effect, none is called again. */
    around(name, fn) {
      const startsPromises = startsAsyncWork(outlineOf(fn));
      const brake = this;
      return function* (calls, time2) {
        if (!brake.note) {
          brake.host.start();
          const timing = yield* time2(calls);
          const effect = brake.host.stop(timing.awaited) ?? (startsPromises && !timing.awaited && !timing.failure && "leaves promises behind");
          if (!effect) return timing;
          brake.stop(name, effect);
        }
        return failedWith(new Stopped(brake.note?.message));
      };
    }
    stop(name, effect) {
      this.note ??= notes.hasEffect(`${inQuotes(name)} ${effect}`);
    }
  };

  // src/api/replay.ts
  var CALLER = "compare";
  function constructing(fn) {
    const constructs = isConstructor(fn);
    return function(...args) {
      return this === NEW && constructs ? Reflect.construct(fn, args) : fn.apply(this === NEW ? void 0 : this, args);
    };
  }
  function callsMethod(fn, name) {
    return outlineOf(fn).effects.some(({ action, key }) => action === "call" && key === name);
  }
  function replay(recorder, rivals, options) {
    const { site, times } = recorder;
    const { name } = site;
    const { calls } = recorder.sample;
    const receivers = calls.map(({ receiver }) => receiver);
    const constructs = receivers.includes(NEW);
    const others = rivals == null ? [] : checkFunctions(CALLER, rivals, constructs);
    const settings = checkOptions(CALLER, options);
    if (settings.inputs || settings.vary)
      throw new TypeError(
        `${CALLER}: it runs on the calls that were kept, so it takes no "inputs" or "vary". For other input, use timeFunction.`
      );
    if (calls.length === 0) {
      const why = times.calls > 0 ? "every call that was sampled threw" : recorder.race ? "a race keeps none" : "it has not been called";
      throw new Error(
        `${CALLER}: there are no calls of ${keyText(name)} to run on, as ${why}. Use the app while it is watched, and then compare.`
      );
    }
    const all = [{ name, fn: site.original }, ...others];
    const names = distinct(all.map((subject) => subject.name));
    const { unrecorded, innerCalls } = recorder;
    const recursionNotes = (fn, isOriginal) => {
      if (innerCalls === 0) return [];
      if (isOriginal) return recorder.unrecorded > unrecorded ? [notes.throughWatch()] : [];
      return site.automatic && callsMethod(fn, name) ? [notes.callsOriginal(name)] : [];
    };
    const inputs = asInternalWork(() => calls.map((call) => call.asTheyWere()));
    const brake = settings.calls ? void 0 : new ReplayBrake();
    for (const [i, { fn }] of all.entries())
      brake?.inspect(names[i], fn, inputs[0] ?? [], receivers[0]);
    if (brake && !brake.note && !settings.quiet) say([UNSEEN_EFFECTS]);
    const subjects = all.map(({ fn }, i) => ({
      name: names[i],
      fn: constructs ? constructing(fn) : fn,
      through: brake?.around(names[i], fn),
      notes: () => brake?.note ? [brake.note] : recursionNotes(fn, i === 0)
    }));
    const prepare = () => {
      const resumeSite = site.suspend();
      const unhook = brake?.host.install();
      internalWork.depth++;
      return () => {
        unhook?.();
        internalWork.depth--;
        resumeSite();
      };
    };
    const resume = prepare();
    const warn = (rows2) => {
      const warning = partialLine(calls);
      if (warning && !settings.quiet && !brake?.note) say([warning]);
      return rows2;
    };
    let rows;
    try {
      const seen = settings.callback ? { results: [] } : { times, results: calls.map(({ result }) => result) };
      const live = {
        ...seen,
        receivers: receivers.some((receiver) => receiver !== void 0) ? receivers : void 0
      };
      rows = compare(
        CALLER,
        subjects,
        void 0,
        { ...settings, inputs, title: settings.title ?? `${name}, replayed on calls from the app` },
        { live, prepare, stoppedBy: () => brake?.note }
      );
      return Array.isArray(rows) ? warn(rows) : rows.finally(resume).then(warn);
    } finally {
      if (!rows || Array.isArray(rows)) resume();
    }
  }

  // src/api/watch.ts
  function watchOne(clock, target, key) {
    const site = siteOf(target, key);
    const { name } = site;
    const object = key === void 0 ? void 0 : target;
    const recorder = new Recorder(site, clock, (receiver) => receiver === watch2 ? object : receiver);
    const bypassable = !(site instanceof ModuleSite);
    let { reloads } = site;
    let live;
    let releaseListeners;
    const start = () => {
      if (!recorder.start()) throw unpatchable(key);
      releaseListeners?.();
      if (object) releaseListeners = keepListenersRemovable();
    };
    const report = () => asInternalWork(() => {
      const figures = { name, ...recorder.histogram.figures() };
      const reloaded = site.reloads > reloads;
      if (live) {
        const rows = live.rows();
        if (!live.options.quiet) {
          const view = live.view(rows);
          const lines = [
            reloaded && RELOADED,
            bypassable && figures.calls === 0 && BYPASSED,
            mutedLine(recorder.mutedRejections)
          ];
          printView({ ...view, details: [...view.details, ...lines.filter((line) => line !== false)] });
        }
        return { ...figures, ...live.result(rows) };
      }
      const { slowest, innerCalls, lazy, mutedRejections, sample, stopwatch } = recorder;
      const { pending, overlapped } = stopwatch;
      const shown = typeof slowest === "object" ? argumentsShown(slowest.asTheyWere(), false) : slowest;
      const seen = { innerCalls, lazy, mutedRejections, pending, overlapped, bypassable, reloaded };
      printView(watchView(figures, { ...seen, slowest: shown, stepMs: clock.stepMs, kept: sample.calls }));
      return figures;
    });
    const reportOnPauses = (race) => {
      let told = "";
      const tell = () => {
        const news = race.rows().map(
          (row) => hasNote(row, "different-result") ? "wrong" : hasNote(row, "few-samples") ? "" : row.verdict
        ).join("");
        if (news && news !== told) report();
        told = news || told;
      };
      onPauses(() => recorder.stopped || live !== race ? void 0 : recorder.histogram.calls, tell);
    };
    const watch2 = {
      get fn() {
        return site.entry;
      },
      get inputs() {
        return asInternalWork(() => recorder.sample.calls.map((call) => call.copy()));
      },
      report,
      stop() {
        const restored = recorder.stop();
        releaseListeners?.();
        const figures = report();
        if (!restored)
          say([
            "The object no longer lets the method be put back, so the wrapper stays, and only passes calls on."
          ]);
        return figures;
      },
      compare: ((rivals, options) => replay(recorder, rivals, options)),
      race: (rivals, options) => asInternalWork(() => {
        const race = new LiveRace(site, clock, rivals, options);
        const ended = endRankingsOf(object, site.fullName);
        start();
        live = race;
        reloads = site.reloads;
        recorder.startRace(race.race);
        race.followDebugger(() => recorder.stopped || live !== race);
        if (race.options.quiet) return watch2;
        say([race.announcement, ...ended ? ["The ranking was stopped, as it would slow them."] : []]);
        reportOnPauses(race);
        return watch2;
      })
    };
    start();
    warmUpKeeping();
    say([
      `Watching ${named(name)}. ${site.automatic ? "Use the app" : "Have the app call .fn in its place"}, and then call .stop().`
    ]);
    return watch2;
  }
  function watchOn(clock, target, key) {
    return asInternalWork(
      () => isGroup(target, key) ? rank2(clock, target) : watchOne(clock, target, key)
    );
  }
  var watch = ((target, key) => watchOn(probeClock("watch", hostNow), target, key));

  // src/index.ts
  var timer2 = {
    timeFunction,
    timeAsync,
    sweep,
    watch,
    format,
    overhead,
    overheadArgArray,
    tests,
    help,
    version
  };
  var index_default = timer2;

  // src/script.ts
  if (IS_WORKER) serve();
  else install(index_default);
})();
})();
