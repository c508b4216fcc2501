/*! timer-js 2.0.0 | MIT */

// src/runner/loader/vitest/server.ts
import { spawnSync } from "node:child_process";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join as join2, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";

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

// src/runner/protocol/paths.ts
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
var RUNNER_FOLDER = fileURLToPath(new URL(".", import.meta.url));
var BENCH_ENTRY = fileURLToPath(new URL("../bench.", import.meta.url));
var pathOf = (id) => id.replace(/(?<=\.\w+)[?#][^\\/]*$/, "");
var urlOf = (id) => pathToFileURL(pathOf(id)).href + id.slice(pathOf(id).length);
var readText = (path) => new TextDecoder().decode(readFileSync(path));
var manifestIn = (folder2) => orElse(() => ({ ...JSON.parse(readText(join(folder2, "package.json"))) }), {});

// src/runner/errors.ts
var failure = (message, stack = "", name = "Error") => ({ name, message, stack });

// src/runner/loader/vitest/server.ts
var VIRTUAL = `${resolve("[virtual].js")}?`;
var ownId = (id) => isAbsolute(id) ? resolve(pathOf(id)) + id.slice(pathOf(id).length) : VIRTUAL + Buffer.from(id).toString("hex");
var viteId = (id) => id.startsWith(VIRTUAL) ? Buffer.from(id.slice(VIRTUAL.length), "hex").toString() : id.replaceAll("\\", "/");
var folder = orElse(() => dirname(createRequire(resolve("a.js")).resolve("vitest/package.json")), "");
function entryOf(...names) {
  const exports = manifestIn(folder).exports;
  let entry = names.map((name) => exports[name]).find(Boolean);
  while (typeof entry !== "string") entry = entry.import ?? entry.default;
  return urlOf(join2(folder, entry));
}
var codeFor = (values = {}, isCode = false) => Object.fromEntries(
  Object.entries(values).map(([name, value]) => [
    name,
    isCode && typeof value === "string" ? value : `${JSON.stringify(value)}`
  ])
);
var vitest;
var projects = [];
var specifications = [];
var projectOf = (one) => projects.indexOf(one[0] ?? one.project);
var serverOf = (index) => projects[index].vite ?? projects[index].server;
var wanted = /* @__PURE__ */ new Map();
function interceptLastStep({ config, environments = {} }) {
  const all = [config, ...Object.values(environments)].flatMap(({ plugins }) => plugins);
  for (const plugin of new Set(all.filter(({ name }) => name === "vite:import-analysis"))) {
    const analyse = plugin.transform.handler ?? plugin.transform;
    plugin.transform = function(code, id, options) {
      const result = wanted.get(`${!!options?.ssr} ${id}`);
      if (!result) return analyse.call(this, code, id, options);
      Object.assign(result, { code, map: this.getCombinedSourcemap() });
      throw new Error("Taken");
    };
  }
}
async function transform(index, ssr, file) {
  const [id, { _resolver, vitenode }] = [viteId(file.id), projects[index]];
  if (await (_resolver ?? vitenode).shouldExternalize(id)) return void 0;
  const result = {};
  wanted.set(`${ssr} ${id}`, result);
  const thrown = await serverOf(index).transformRequest(id, { ssr }).catch((error) => error);
  wanted.delete(`${ssr} ${id}`);
  const { code, map } = result;
  const sources = map?.sources?.map((name) => urlOf(resolve(dirname(file.path), name ?? file.path)));
  if (code !== void 0)
    return { code, map: sources && JSON.stringify({ ...map, sources, sourcesContent: [] }) };
  const { message = "Vite could not load it", loc = { line: 1, column: 0 } } = thrown ?? {};
  return {
    error: failure(
      stripVTControlCharacters(message),
      `    at ${file.path}:${loc.line}:${loc.column + 1}`,
      "SyntaxError"
    )
  };
}
function usable(flags = []) {
  if (flags.length === 0 || spawnSync(process.execPath, [...process.execArgv, ...flags, "-e", ""]).status === 0)
    return flags;
  console.error(
    `Node ${process.versions.node} does not start with vitest's execArgv, which is left out: ${flags.join(" ")}`
  );
  return [];
}
var methods = {
  /** `command` is a `vitest bench` with its flags. Gives each benchmark file, and the number of its project. */
  async open(command, conditions) {
    if (!folder) return void 0;
    const { createVitest, parseCLI } = await import(entryOf("./node"));
    const { options } = parseCLI?.(command, { allowUnknownOptions: true }) ?? {};
    Object.assign(process.env, { TEST: "true", VITEST: "true", NODE_ENV: process.env.NODE_ENV ?? "test" });
    const quiet = {
      watch: false,
      run: true,
      api: false,
      ui: false,
      coverage: { enabled: false },
      benchmarkOnly: true
    };
    vitest = await createVitest("benchmark", { ...options, ...quiet });
    projects.push(...vitest.projects);
    for (const i of projects.keys()) {
      interceptLastStep(serverOf(i));
      addConditions(serverOf(i).config, conditions);
    }
    specifications.push(...await (vitest.globTestSpecifications ?? vitest.globTestFiles).call(vitest));
    return specifications.map((one) => [resolve(one.moduleId ?? one[1]), projectOf(one)]);
  },
  roots: () => projects.map(({ config }) => [resolve(config.root), !!config.browser?.enabled]),
  /** Runs its `globalSetup`, which may add to the environment. */
  async enter(index) {
    const project = projects[index];
    await vitest.initializeGlobalSetup(specifications.filter((one) => projectOf(one) === index));
    serverOf(index).moduleGraph.invalidateAll();
    const { config } = project;
    const asCode = Object.entries({ ...serverOf(index).config.define, ...config._scriptDefines }).filter(
      ([name]) => !/^(import\.meta|process)\./.test(name)
    );
    const serialized = project.serializedConfig ?? project.getSerializableConfig();
    return {
      define: { ...codeFor(Object.fromEntries(asCode), true), ...codeFor(config.defines) },
      setupFiles: config.setupFiles.map(ownId),
      env: { ...process.env, ...serialized.env },
      globals: config.globals,
      environment: config.environment,
      environmentOptions: config.environmentOptions,
      execArgv: usable(config.execArgv ?? config.poolOptions?.[config.pool]?.execArgv),
      real: { entry: entryOf("."), environments: entryOf("./runtime", "./environments") },
      config: serialized,
      provided: project.getProvidedContext()
    };
  },
  resolve: (index, ssr, requests) => Promise.all(
    requests.map(async ({ specifier, importer }) => {
      const found = !isBuiltin(specifier) && await serverOf(index).pluginContainer.resolveId(specifier, viteId(importer), { ssr });
      return !found || found.external && !isAbsolute(found.id) ? void 0 : ownId(found.id);
    })
  ),
  compile: (index, ssr, files) => Promise.all(files.map((file) => transform(index, ssr, file))),
  close: () => vitest?.close()
};
function addConditions(config, conditions) {
  for (const { resolve: resolve2 } of [config, config.ssr, ...Object.values(config.environments ?? {})])
    resolve2?.conditions?.push(...conditions);
}
process.on("message", async ({ id, method, args }) => {
  try {
    process.send?.({ id, value: await methods[method](...args) });
  } catch (thrown) {
    process.send?.({ id, error: describeError(thrown) });
  }
});
process.on("disconnect", () => process.exit());
export {
  methods
};
