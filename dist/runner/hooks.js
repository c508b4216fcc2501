/*! timer-js 2.0.0 | MIT */

// src/runner/worker/channel.ts
import { readSync, writeSync } from "node:fs";
var FD = 3;
var HOOKS_CHANNEL = 4;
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
function readLine(fd = FD) {
  const chunks = [];
  while (chunks.at(-1)?.at(-1) !== NEWLINE) {
    const length = readSync(fd, buffer);
    if (length === 0) throw new Error("The runner has gone.");
    chunks.push(Buffer.from(buffer.subarray(0, length)));
  }
  return Buffer.concat(chunks).toString();
}

// src/runner/protocol/paths.ts
import { existsSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";

// src/common/values/kind.ts
function orElse(attempt, fallback) {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
function isThenable(value) {
  return Object(value) === value && orElse(() => typeof value.then === "function", false);
}

// src/runner/protocol/paths.ts
var RUNNER_FOLDER = fileURLToPath(new URL(".", import.meta.url));
var BENCH_ENTRY = fileURLToPath(new URL("../bench.", import.meta.url));
var INSTALLED_ENTRY = /[\\/]node_modules[\\/]timer-js[\\/]dist[\\/]bench\.c?js$/;
var isOurs = (path) => path.startsWith(RUNNER_FOLDER) || path.startsWith(BENCH_ENTRY) || INSTALLED_ENTRY.test(path);
var NEEDS_COMPILING = /\.([cm]?ts|[jt]sx)$/i;
var isInstalled = (path) => /[\\/]node_modules[\\/]/.test(path);
var isUsers = (path) => !isInstalled(path) && !isOurs(path);
var ownFile = (name) => fileURLToPath(new URL(name, import.meta.url));
var pathOf = (id) => id.replace(/(?<=\.\w+)[?#][^\\/]*$/, "");
var urlOf = (id) => pathToFileURL(pathOf(id)).href + id.slice(pathOf(id).length);
var idOf = (url) => fileURLToPath(url) + (/[?#].*/.exec(url)?.[0] ?? "");
var parsesAsCommonJs = (code) => orElse(() => !!compileFunction(code), false);
var writtenAt = (path) => orElse(() => statSync(path).mtimeMs, 0);
var readText = (path) => new TextDecoder().decode(readFileSync(path));

// src/runner/protocol/generated.ts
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

// src/runner/worker/in-order.ts
function inOrder(sequence, step = sequence.next()) {
  while (!step.done && !isThenable(step.value)) step = sequence.next(step.value);
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(
    (value) => inOrder(sequence, sequence.next(value)),
    (error) => inOrder(sequence, sequence.throw(error))
  );
}

// src/runner/protocol/messages.ts
var PLACED = "While loading\n";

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
    const known = this.targets.get(key);
    const { id, error } = known ? { id: known, error: void 0 } : ask({ by: this.by, specifier, importer }, this.channel);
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
  function* resolve2(specifier, context, next) {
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
      return library ? adapted(library, found) : found;
    } catch (error) {
      if (library)
        return adapted(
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
    resolve: (specifier, context, next) => isRequire(context) ? next(specifier, context) : inOrder(resolve2(specifier, context, next)),
    load(url, context, next) {
      loadedUrls.add(url);
      if (!isRequire(context)) Atomics.add(meter, 0, 1);
      const source = isRequire(context) ? void 0 : codeOf(url);
      return source === void 0 ? next(url, context) : { format: "module", source, shortCircuit: true };
    }
  };
}
var adapted = (library, real) => at(dataUrl(adaptedSource(library, real.url, urlOf(ownFile(`adapters/${library}.js`)))));

// src/runner/worker/modules/hooks-entry.ts
var hooks;
function initialize({
  compilesPlain,
  mainPath,
  meter
}) {
  hooks = hooksFor(new ModuleSupply("import", compilesPlain, HOOKS_CHANNEL), mainPath, meter);
}
var resolve = (...args) => hooks.resolve(...args);
var load = (...args) => hooks.load(...args);
export {
  initialize,
  load,
  resolve
};
