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

// src/runner/worker/adapters/vitest/config.ts
var config_exports = {};
__export(config_exports, {
  configDefaults: () => configDefaults,
  coverageConfigDefaults: () => coverageConfigDefaults,
  defaultExclude: () => defaultExclude,
  defaultInclude: () => defaultInclude,
  defineConfig: () => defineConfig,
  defineProject: () => defineConfig,
  defineWorkspace: () => defineConfig,
  mergeConfig: () => mergeConfig,
  settingsFrom: () => settingsFrom
});
module.exports = __toCommonJS(config_exports);
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");

// src/common/values/kind.ts
function orElse(attempt, fallback) {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
function tagOf(value) {
  return orElse(() => Object.prototype.toString.call(value).slice(8, -1), "Object");
}

// src/runner/protocol/vitest.ts
var codeFor = (values = {}, isCode = false) => Object.fromEntries(
  Object.entries(values).map(([name, value]) => [
    name,
    isCode && typeof value === "string" ? value : `${JSON.stringify(value)}`
  ])
);

// src/runner/worker/adapters/vitest/config.ts
var defineConfig = (config) => config;
var defaultInclude = [];
var defaultExclude = [];
var coverageConfigDefaults = { include: [], exclude: [], reporter: [] };
var configDefaults = { include: [], exclude: [], coverage: coverageConfigDefaults };
var listOf = (aliases = []) => Array.isArray(aliases) ? aliases : Object.entries(aliases).map(([find, replacement]) => ({ find, replacement }));
function mergeConfig(first, second, key) {
  if (first === void 0 || second === void 0) return second ?? first;
  if (key === "alias") return [...listOf(second), ...listOf(first)];
  if (Array.isArray(first) || Array.isArray(second)) return [first, second].flat();
  if (tagOf(first) !== "Object" || tagOf(second) !== "Object") return second;
  const keys = Object.keys({ ...first, ...second });
  return Object.fromEntries(
    keys.map((name) => [name, mergeConfig(Object(first)[name], Object(second)[name], name)])
  );
}
async function settingsFrom(given, folder) {
  const config = await (typeof given === "function" ? given({ command: "serve", mode: "benchmark" }) : given);
  const { test = {}, define = {} } = config;
  const root = (0, import_node_path.resolve)(folder, config.root ?? "");
  const aliases = [...listOf(test.alias), ...listOf(config.resolve?.alias)].map(({ find, replacement }) => {
    const inRoot = /^\/[^/]/.test(replacement) && (0, import_node_fs.existsSync)((0, import_node_path.join)(root, replacement.split("/")[1]));
    const to = inRoot && !replacement.startsWith(root) ? (0, import_node_path.join)(root, replacement) : replacement;
    return typeof find === "string" ? {
      pattern: `^${find.replace(/\W/g, "\\$&")}${find.endsWith("/") ? "" : "(?=/|$)"}`,
      flags: "",
      to: to.replaceAll("$", "$$$$")
    } : { pattern: find.source, flags: find.flags, to };
  });
  return {
    aliases,
    define: codeFor(define, true),
    conditions: config.ssr?.resolve?.conditions ?? config.resolve?.conditions ?? [],
    setupFiles: [test.setupFiles ?? []].flat().map((file) => (0, import_node_fs.existsSync)((0, import_node_path.resolve)(root, file)) ? (0, import_node_path.resolve)(root, file) : file),
    unsupported: ["plugins", "globalSetup", "projects"].find(
      (key) => Object({ ...config, ...test })[key]?.length
    ),
    globals: test.globals,
    env: test.env ?? {},
    environment: test.environment ?? "node"
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  configDefaults,
  coverageConfigDefaults,
  defaultExclude,
  defaultInclude,
  defineConfig,
  defineProject,
  defineWorkspace,
  mergeConfig,
  settingsFrom
});
module.exports = { ...module.exports };
