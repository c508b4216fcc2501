/*! timer-js 2.0.0 | MIT */
"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/runner/worker/adapters/vitest/api.ts
var api_exports = {};
__export(api_exports, {
  afterAll: () => afterAll,
  afterEach: () => afterEach,
  aroundAll: () => aroundAll,
  aroundEach: () => aroundEach,
  assert: () => assert,
  beforeAll: () => beforeAll,
  beforeEach: () => beforeEach,
  bench: () => bench,
  context: () => context,
  describe: () => describe2,
  expect: () => expect,
  inject: () => inject,
  it: () => test2,
  onTestFinished: () => onTestFinished,
  suite: () => describe2,
  test: () => test2,
  vi: () => vi
});
module.exports = __toCommonJS(api_exports);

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
function sourceOf(fn) {
  return orElse(() => Function.prototype.toString.call(fn), "");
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

// src/runner/protocol/vitest.ts
var STATE = "__vitest_worker__";
var currentProject = () => Reflect.get(globalThis, STATE)?.project;

// src/runner/worker/adapters/bridge.ts
var BRIDGE = /* @__PURE__ */ Symbol.for("timer-js/adapters");
var bridge = () => globalThis[BRIDGE];
function unmeasured(result) {
  bridge().reporting();
  if (typeof result === "number") return Number.NaN;
  if (Array.isArray(result)) return result.map(unmeasured);
  if (tagOf(result) !== "Object") return result;
  return Object.fromEntries(
    Object.entries(result).map(([key, value]) => [key, unmeasured(value)])
  );
}
var zeros = (names) => Object.fromEntries(names.split(" ").map((name) => [name, 0]));
var here = () => new Error().stack ?? "";
var COLOURS = /\x1b\[[\d;]*m/g;
var nameOf = (name) => (typeof name === "function" ? name.name || "anonymous" : String(name)).replace(COLOURS, "").trim();
var refusing = (what, fix) => () => {
  throw new Error(`timer-js does not support ${what}. ${fix}`);
};
var boundTo = (self, fn) => /\bthis\b/.test(sourceOf(fn)) ? fn.bind(self) : fn;

// src/runner/worker/in-order.ts
function inOrder(sequence, step = sequence.next()) {
  while (!step.done && !isThenable(step.value)) step = sequence.next(step.value);
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(
    (value) => inOrder(sequence, sequence.next(value)),
    (error) => inOrder(sequence, sequence.throw(error))
  );
}

// src/runner/worker/adapters/tinybench-task.ts
var refuseConcurrency = refusing("concurrency: 'task'", "Start the calls in the task, with Promise.all.");
var refuseOwnTime = refusing("overriddenDuration", "Move what is not to be timed into beforeEach.");
function resultOf(name) {
  const names = "aad critical df mad max mean min moe p50 p75 p99 p995 p999 rme samplesCount sd sem variance";
  const statistics = { ...zeros(names), samples: [0] };
  const parts = { latency: statistics, throughput: statistics };
  return unmeasured({ name, state: "completed", ...statistics, ...zeros("hz period totalTime"), ...parts });
}
function benchFor(own, { setup, teardown, warmup, concurrency }, task = own) {
  const { name, stack } = own;
  if (concurrency === "task") return { name, stack, fn: refuseConcurrency };
  const fn = boundTo(task, own.fn);
  function* phase(mode, time) {
    yield setup?.(task, mode);
    const { beforeAll: beforeAll2, beforeEach: beforeEach2, afterEach: afterEach2, afterAll: afterAll2 } = task.opts ?? own.opts;
    yield beforeAll2?.call(task, mode);
    yield time({ fn, reset: beforeEach2?.bind(task, mode), afterCall: afterEach2?.bind(task, mode) });
    yield afterAll2?.call(task, mode);
    yield teardown?.(task, mode);
  }
  const hasHooks = [setup, teardown, ...Object.values(own.opts)].some((hook) => typeof hook === "function");
  function* around(time, skipsWarmUp) {
    if (warmup !== false) yield* phase("warmup", skipsWarmUp ? () => {
    } : callOnce);
    yield* phase("run", time);
  }
  const vet = (preview2) => /\boverriddenDuration\b/.test(preview2 + sourceOf(own.fn)) && refuseOwnTime();
  return { name, stack, fn, around: hasHooks ? around : void 0, vet };
}
function callOnce({ fn, reset, afterCall }) {
  return inOrder(
    (function* () {
      for (const step of [reset, fn, afterCall]) yield step?.();
    })()
  );
}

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
    const fields = Object.entries(Object.getOwnPropertyDescriptors(host)).map(([key, { get }]) => [key, get?.call(value)]).filter(([, field]) => field !== void 0 && (Object(field) !== field || isList(field)));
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
    const test3 = (value) => describe3(value) === mark;
    if (orElse(() => targets.every((target) => test3(new Proxy(target, {})) && !test3(target)), false))
      return test3;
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
function shorten(text, limit) {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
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

// src/runner/worker/adapters/vitest/titles.ts
var FORMATS = {
  s: (value) => isObject(value) ? preview(value) : value,
  d: Number,
  f: Number,
  i: (value) => Math.trunc(Number(value)),
  j: (value) => orElse(() => JSON.stringify(value), preview(value))
};
function titleFor(template, item, index) {
  const values = Array.isArray(item) ? [...item] : [item];
  const [first] = values;
  return template.replace(/%[sdifjoO#$%]|\$[\w$]+(?:\.[\w$]+)*/g, (mark) => {
    const rest = mark.slice(1);
    if (mark.startsWith("%")) {
      const fixed = { "#": index, $: index + 1, "%": "%" }[rest];
      return String(fixed ?? (values.length > 0 ? (FORMATS[rest] ?? preview)(values.shift()) : mark));
    }
    const holder = /^\d/.test(rest) && Array.isArray(item) ? item : first;
    if (!isObject(holder)) return mark;
    return preview(rest.split(".").reduce((value, key) => Object(value)[key], holder));
  });
}

// src/runner/worker/adapters/vitest/api.ts
if (globalThis.process?.versions && !currentProject())
  throw new Error("vitest was imported out of sight. Add import 'vitest' to the benchmark file.");
var MARKS = { only: "only", skip: "skip", todo: "skip" };
function chain(declare, mark) {
  const call = (name, rest, values = []) => {
    const body = rest.find((part) => typeof part === "function");
    const options = rest.find(isObject) ?? {};
    const own = Object.entries(MARKS).find(([key]) => options[key] === true)?.[1];
    if (body) declare(nameOf(name), own ?? mark, body, options, values);
  };
  const table = (spread) => (cases) => (name, ...rest) => {
    if ("raw" in cases) refusing("a table in a template", "Pass an array of objects.")();
    for (const [i, item] of cases.entries())
      call(titleFor(nameOf(name), item, i), rest, spread && Array.isArray(item) ? item : [item]);
  };
  const members = {
    only: () => chain(declare, mark ?? "only"),
    skip: () => chain(declare, "skip"),
    todo: () => chain(declare, "skip"),
    skipIf: () => (skips) => chain(declare, skips ? "skip" : mark),
    runIf: () => (runs) => chain(declare, runs ? mark : "skip"),
    each: () => table(true),
    for: () => table(false),
    extend: () => refusing("test.extend", "Make the fixtures in the test, or in beforeAll."),
    ...Object.fromEntries(
      ["concurrent", "sequential", "shuffle", "fails"].map((key) => [key, () => chain(declare, mark)])
    )
  };
  return Object.defineProperties(
    (name, ...rest) => call(name, rest),
    Object.fromEntries(Object.entries(members).map(([key, get]) => [key, { get }]))
  );
}
function fixture() {
  const run = async (all, options = {}) => {
    const tasks = all.filter((task) => !!task.fn);
    await bridge().run(
      [],
      tasks.map((task) => benchFor(task, options))
    );
  };
  const register = (task) => ({
    ...task,
    run: (options) => run([task], options).then(() => resultOf(task.name))
  });
  const bench2 = (name, ...rest) => {
    const fn = rest.find((part) => typeof part === "function");
    return register({
      name: nameOf(name),
      fn,
      opts: rest.find(isObject) ?? {},
      stack: here()
    });
  };
  return Object.assign(bench2, {
    from: (name) => register({ name: nameOf(name) }),
    async compare(...parts) {
      await run(
        parts.filter((part) => "run" in part),
        parts.find((part) => !("run" in part))
      );
      return { get: resultOf };
    }
  });
}
function opening(name, closing) {
  return (hook) => {
    let cleanUp;
    bridge().hook(name, async () => {
      cleanUp = await hook({});
    });
    bridge().hook(closing, () => typeof cleanUp === "function" && cleanUp(), true);
  };
}
var describe2 = chain(
  (name, mark, body, _, values) => bridge().suite(name, mark, () => body(...values))
);
var bench = chain(
  (name, mark, fn, options) => bridge().bench(benchFor({ name, fn, opts: {}, stack: here(), bench: options }, options), mark)
);
var context = {};
var test2 = chain((name, mark, body, _, values) => {
  const mayBench = body.length > values.length && /^[^{]*\(\s*[\w$]|\bbench\b/.test(sourceOf(body));
  if (!mayBench) return;
  bridge().test(name, mark, async () => {
    const finishers = [];
    const skipped = {};
    const skip = (condition = true) => {
      if (condition) throw skipped;
    };
    const own = {
      bench: fixture(),
      task: { name },
      skip,
      onTestFinished: (hook) => finishers.unshift(hook)
    };
    try {
      await body(...values, { ...context, ...own, onTestFailed() {
      }, async annotate() {
      } });
    } catch (thrown) {
      if (thrown !== skipped) throw thrown;
    } finally {
      for (const finish of finishers) await finish();
    }
  });
});
var beforeAll = opening("before", "after");
var beforeEach = opening("beforeEach", "afterEach");
var afterAll = (hook) => bridge().hook("after", () => hook({}));
var afterEach = (hook) => bridge().hook("afterEach", () => hook({}));
var HOOK_INSTEAD = "Use beforeAll and afterAll.";
var BY_NAME = "It works in a process, where vitest is installed.";
var aroundAll = refusing("aroundAll", HOOK_INSTEAD);
var aroundEach = refusing("aroundEach", HOOK_INSTEAD);
var onTestFinished = refusing(
  "importing onTestFinished",
  "Take it from the test's context."
);
var inject = (key) => Reflect.get(currentProject()?.provided ?? refusing("inject here", BY_NAME)(), key);
var expect = refusing("expect here", BY_NAME);
var assert = refusing("assert here", BY_NAME);
var vi = new Proxy({}, { get: refusing("vi here", BY_NAME) });
context.expect = expect;
for (const [name, value] of Object.entries({ describe: describe2, test: test2, it: test2, beforeAll, afterAll }))
  if (!(name in globalThis)) Reflect.set(globalThis, name, value);
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  afterAll,
  afterEach,
  aroundAll,
  aroundEach,
  assert,
  beforeAll,
  beforeEach,
  bench,
  context,
  describe,
  expect,
  inject,
  it,
  onTestFinished,
  suite,
  test,
  vi
});
module.exports = { ...module.exports };
