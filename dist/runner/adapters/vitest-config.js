/*! timer-js 2.0.0 | MIT */

// src/runner/worker/adapters/vitest/config.ts
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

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
  const root = resolve(folder, config.root ?? "");
  const aliases = [...listOf(test.alias), ...listOf(config.resolve?.alias)].map(({ find, replacement }) => {
    const inRoot = /^\/[^/]/.test(replacement) && existsSync(join(root, replacement.split("/")[1]));
    const to = inRoot && !replacement.startsWith(root) ? join(root, replacement) : replacement;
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
    setupFiles: [test.setupFiles ?? []].flat().map((file) => existsSync(resolve(root, file)) ? resolve(root, file) : file),
    unsupported: ["plugins", "globalSetup", "projects"].find(
      (key) => Object({ ...config, ...test })[key]?.length
    ),
    globals: test.globals,
    env: test.env ?? {},
    environment: test.environment ?? "node"
  };
}
export {
  configDefaults,
  coverageConfigDefaults,
  defaultExclude,
  defaultInclude,
  defineConfig,
  defineConfig as defineProject,
  defineConfig as defineWorkspace,
  mergeConfig,
  settingsFrom
};
