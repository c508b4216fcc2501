const moduleUrl = require('node:url').pathToFileURL(__filename);
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/vite/plugin.ts
var plugin_exports = {};
__export(plugin_exports, {
  default: () => timer
});
module.exports = __toCommonJS(plugin_exports);
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_url = require("node:url");
var import_tinyglobby = require("tinyglobby");

// src/common/values/kind.ts
function orElse(attempt, fallback) {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

// src/vite/nodes.ts
function* nodesIn(value) {
  if (typeof value !== "object" || value === null) return;
  if ("type" in value) yield value;
  for (const child of Object.values(value)) yield* nodesIn(child);
}
var namesIn = (value) => [...nodesIn(value)].flatMap((node) => node.type === "Identifier" ? node.name : []);
var declares = (tree, name) => [...nodesIn(tree)].some(
  (node) => namesIn(
    node.type === "VariableDeclarator" ? node.id : "params" in node && node.params.filter(({ type }) => type === "Identifier")
  ).includes(name)
);

// src/vite/functions.ts
var isFunction = (node) => !!node && /Function(Declaration|Expression)$/.test(node.type);
function callbacksIn(node) {
  if (isFunction(node)) return [node];
  if (node.type === "AssignmentExpression") return callbacksIn(node.right);
  return node.type === "CallExpression" ? node.arguments.flatMap(callbacksIn) : [];
}
function inClass(className, owner) {
  return owner.body.body.flatMap((member) => {
    if (member.type === "StaticBlock" || member.computed || !("name" in member.key) || !isFunction(member.value))
      return [];
    const key = (member.key.type === "PrivateIdentifier" ? "#" : "") + member.key.name;
    const found = {
      name: `${className}.${key}`,
      node: member.value
    };
    if (member.type === "PropertyDefinition")
      return member.value.type === "ArrowFunctionExpression" ? [{ ...found, form: { kind: "field", key } }] : [];
    if (key[0] === "#") return member.kind === "method" ? [{ ...found, form: { kind: "private", key } }] : [];
    const form = {
      kind: "method",
      owner,
      key,
      isStatic: member.static,
      isGetter: member.kind === "get"
    };
    return member.kind === "method" || member.kind === "get" ? [{ ...found, form }] : [];
  });
}
function inValue(name, value) {
  if (value.type === "ClassExpression")
    return inClass(value.id?.name === name ? name.replace(/^_/, "") : name, value);
  if (isFunction(value)) return [{ name, node: value, form: { kind: "expression", inferredName: name } }];
  return callbacksIn(value).map((node, i, all) => ({
    name: `${name}.callback${all.length > 1 ? i + 1 : ""}`,
    node,
    form: { kind: "expression" }
  }));
}
function inStatement(node, scope) {
  switch (node?.type) {
    case "FunctionDeclaration":
      return [{ name: node.id?.name ?? "default", node, form: { kind: "declaration", scope } }];
    case "ClassDeclaration":
      return inClass(node.id?.name ?? "default", node);
    case "VariableDeclaration":
      return node.declarations.flatMap(
        ({ id, init }) => id.type === "Identifier" && init ? inValue(id.name, init) : []
      );
    case "ExportNamedDeclaration":
      return inStatement(node.declaration, scope);
    case "ExportDefaultDeclaration":
      return node.declaration.type.endsWith("Declaration") ? inStatement(node.declaration, scope) : inValue("default", node.declaration);
    default:
      return [];
  }
}
function setupsIn(node) {
  switch (node?.type) {
    case "VariableDeclaration":
      return node.declarations.flatMap(({ init }) => setupsIn(init));
    case "ExportDefaultDeclaration":
      return setupsIn(node.declaration);
    case "CallExpression":
      return node.arguments.flatMap(setupsIn);
    case "ObjectExpression":
      return node.properties.flatMap(
        (one) => one.type === "Property" && one.key.type === "Identifier" && one.key.name === "setup" ? one.value : []
      );
    default:
      return [];
  }
}
function svelteComponentsIn(statement) {
  const node = statement.type === "ExportDefaultDeclaration" ? statement.declaration : statement;
  const first = isFunction(node) ? node.params[0] : void 0;
  return first?.type === "Identifier" && first.name.startsWith("$$") ? [node] : [];
}
function effectsIn(components, named) {
  const taken = new Set(named.map(({ node }) => node));
  return [...nodesIn(components)].flatMap(
    (call) => passedToSvelte(call).flatMap(
      (node) => node?.type === "ArrowFunctionExpression" && node.params.length === 0 && !taken.has(node) ? [{ name: "effects", node, form: { kind: "expression" } }] : []
    )
  );
}
function passedToSvelte(node) {
  const ownerOf = (target) => target.type === "MemberExpression" ? target.object : void 0;
  const isNamed = (one, name) => one?.type === "Identifier" && one.name === name;
  if (node.type === "CallExpression" && isNamed(ownerOf(node.callee), "$"))
    return node.arguments.flatMap((one) => one.type === "ArrayExpression" ? one.elements : one);
  if (node.type !== "AssignmentExpression") return [];
  const owner = ownerOf(node.left);
  return owner?.type === "MemberExpression" && isNamed(owner.property, "$$") ? [node.right] : [];
}
function functionsOf({ body }, file) {
  const isSvelte = file.endsWith(".svelte");
  const components = isSvelte ? body.flatMap(svelteComponentsIn) : file.endsWith(".vue") ? body.flatMap(setupsIn) : [];
  const scripts = components.flatMap(
    (node) => isFunction(node) && node.body.type === "BlockStatement" ? [node.body.body] : []
  );
  const all = [body, ...scripts].flatMap(
    (scope) => scope.flatMap(
      (statement) => inStatement(statement, scope).map((one) => ({ isLast: one.node.end === statement.end, ...one })).filter(({ form }) => scope === body || form.kind !== "method")
    )
  );
  const named = [
    ...new Map(all.filter(({ node }) => !node.generator).map((one) => [one.name, one])).values()
  ];
  return isSvelte ? [...named, ...effectsIn(components, named)] : named;
}

// src/vite/instrument.ts
var import_magic_string = __toESM(require("magic-string"), 1);

// src/types/live.ts
var MODULE_LIST = "timer-js.modules";
var WATCHING_FLAG = "__timerWatching";

// src/vite/parameters.ts
var isPlain = (node) => node.type === "Identifier" || node.type === "RestElement" && node.argument.type === "Identifier" || node.type === "AssignmentPattern" && node.left.type === "Identifier" && node.right.type === "Literal";
function wouldCapture(moved, body) {
  const read = [...nodesIn(moved)].flatMap(
    (node) => node.type === "AssignmentPattern" ? namesIn(node.right) : node.type === "Property" && node.computed ? namesIn(node.key) : []
  );
  const top = body.type === "BlockStatement" ? body.body : [];
  const variables = [...nodesIn(body)].flatMap(
    (node) => node.type === "VariableDeclaration" && (node.kind === "var" || top.includes(node)) ? node.declarations.flatMap(({ id }) => namesIn(id)) : []
  );
  const hoisted = top.flatMap(
    (node) => node.type === "FunctionDeclaration" || node.type === "ClassDeclaration" ? node.id.name : []
  );
  return variables.some((name) => read.includes(name)) || namesIn(moved).some((name) => hoisted.includes(name));
}
function parametersOf(fn, code, prefix) {
  const { params, body } = fn;
  if (wouldCapture(
    params.filter((node) => !isPlain(node)),
    body
  ))
    return void 0;
  const text = ({ start, end }) => code.slice(start, end);
  const found = { list: "", replacements: [], statements: "" };
  const items = params.map((node, i) => {
    if (isPlain(node)) return text(node.type === "AssignmentPattern" ? node.left : node);
    const name = `${prefix}${i}`;
    const dots = node.type === "RestElement" ? "..." : "";
    found.replacements.push([node, node.type === "AssignmentPattern" ? `${name} = void 0` : dots + name]);
    found.statements += node.type === "AssignmentPattern" ? `var ${text(node.left)} = ${name} === void 0 ? (${text(node.right)}) : ${name};` : `var ${text(node.type === "RestElement" ? node.argument : node)} = ${name};`;
    return dots + name;
  });
  const usesArguments = fn.type !== "ArrowFunctionExpression" && namesIn([params, body]).includes("arguments");
  return { ...found, list: usesArguments ? "[...arguments]" : `[${items.join(", ")}]` };
}

// src/vite/instrument.ts
var PREFIX = "__timer";
var NOT_COVERED = "/* istanbul ignore next */";
function startOf(statements, otherwise) {
  const directives = statements.filter(
    (node) => node.type === "ExpressionStatement" && typeof node.directive === "string"
  );
  return directives.at(-1)?.end ?? otherwise;
}
function endOf(token, code, from) {
  const next = /\/\*[\s\S]*?\*\/|\/\/.*|=>|\(/g;
  next.lastIndex = from;
  for (let found = next.exec(code); found && found[0] !== token; ) found = next.exec(code);
  return next.lastIndex;
}
function selfOf({ name, form }, file, variable) {
  if (form.kind === "method") return { self: variable };
  if (form.kind === "declaration" || form.kind === "expression") return { self: `own${variable}` };
  const self = `this.${form.key}`;
  const mark = JSON.stringify(encodeURI(`${file}#${name}`));
  return {
    self,
    test: form.kind === "private" ? `${form.key} in globalThis.Object(this)` : `globalThis.String(${self}).includes(${mark})`
  };
}
function addPrologue(edits, found, hook, { self, test }, parameters) {
  const { node, form } = found;
  const { body } = node;
  const isArrow = node.type === "ArrowFunctionExpression";
  const receiver = isArrow && form.kind !== "field" ? "void 0" : "this";
  const call = `${hook}.call(${self}, ${receiver}, ${parameters.list}${isArrow || "key" in form ? "" : ", new.target"})`;
  const isTaken = `globalThis.${WATCHING_FLAG} && typeof ${hook} === "object" && ${test ? `${test} && ` : ""}${hook}.takes()`;
  const prologue = `${NOT_COVERED}if (${isTaken}) return ${node.async ? "await " : ""}${call};${parameters.statements}`;
  for (const [{ start, end }, code] of parameters.replacements) edits.update(start, end, code);
  if (body.type === "BlockStatement") edits.appendLeft(startOf(body.body, body.start + 1), `;${prologue}`);
  else
    edits.appendLeft(
      endOf("=>", edits.original, node.params.at(-1)?.end ?? node.start),
      ` {${prologue} return (`
    ).prependLeft(node.end, ")}");
}
function captureSelf(edits, { node, form, isLast }, self) {
  if (form.kind === "expression") {
    const key = form.inferredName && JSON.stringify(form.inferredName);
    const [before, after] = key ? [`{${key}: `, `}[${key}]`] : ["", ""];
    edits.prependRight(node.start, `((own${self}) => ${self} = own${self} = globalThis.Object(${before}`);
    edits.appendLeft(node.end, `${after}))()${isLast ? ";" : ""}`);
  } else if (form.kind === "method") {
    const holder = form.isStatic ? "this" : "this.prototype";
    const value = `globalThis.Object.getOwnPropertyDescriptor(${holder}, "${form.key}").${form.isGetter ? "get" : "value"}`;
    edits.appendLeft(
      form.owner.body.start + 1,
      `static {${NOT_COVERED}if (typeof ${PREFIX}Loaded === "boolean") ${self} = ${value};}`
    );
  } else if (form.kind !== "declaration") return "";
  else if (node.id) return `var own${self} = ${self} = ${node.id.name};`;
  else {
    edits.appendLeft(endOf("(", edits.original, node.start) - 1, " default$");
    return `var own${self} = ${self} = globalThis.Object.defineProperty(default$, "name", {value: "default"});`;
  }
  return "";
}
function instrument(code, file, program, functions) {
  const edits = new import_magic_string.default(code);
  const names = [];
  const openings = /* @__PURE__ */ new Map([[program, ""]]);
  for (const found of functions) {
    const { name, node, form } = found;
    const parameters = parametersOf(node, code, `${PREFIX}Argument`);
    if (!parameters) continue;
    if (!names.includes(name)) names.push(name);
    const [hook, self] = ["Hook", "Self"].map((role) => PREFIX + role + names.indexOf(name));
    addPrologue(edits, found, hook, selfOf(found, file, self), parameters);
    const opening = captureSelf(edits, found, self);
    if (form.kind === "declaration") openings.set(form.scope, (openings.get(form.scope) ?? "") + opening);
  }
  const variables = names.map((_, i) => `, ${PREFIX}Hook${i}, ${PREFIX}Self${i}`).join("");
  const setters = names.map(
    (name, i) => `[${JSON.stringify(name)}, (hook) => (${PREFIX}Hook${i} = hook, ${PREFIX}Self${i})]`
  );
  const list = `globalThis[globalThis.Symbol.for(${JSON.stringify(MODULE_LIST)})]`;
  const flag = `Object.defineProperty(globalThis, "${WATCHING_FLAG}", {value: false, writable: true, configurable: true})`;
  const listing = `${NOT_COVERED}{globalThis.${WATCHING_FLAG} ?? globalThis.${flag};(${list} ??= []).push([${JSON.stringify(file)}, [${setters.join(", ")}]]);}`;
  for (const [scope, opening] of openings) {
    const own = scope === program ? `var ${PREFIX}Loaded = true${variables};${opening}${listing}` : opening;
    edits.appendLeft(
      startOf(scope, scope[0]?.start ?? code.length),
      `${scope.length > 0 ? "" : "\n"};${own}`
    );
  }
  return edits;
}

// src/vite/plugin.ts
var SCRIPT_ID = "/@timer-js";
var DIST = (0, import_node_url.fileURLToPath)(new URL(".", moduleUrl));
var MODULE = /^([^\0?]+\.(?:[cm]?[jt]sx?|vue|svelte))(?:\?vue&type=script\b.*)?$/;
var VITE_CLIENT = /vite\/dist\/client\/client\.mjs(\?|$)/;
var VITEST_FILES = ["**/*.{test,spec}.?(c|m)[jt]s?(x)"];
function isWithin(folder, path) {
  const way = (0, import_node_path.relative)(folder, path);
  return !(0, import_node_path.isAbsolute)(way) && way.split(import_node_path.sep)[0] !== "..";
}
function testsWatchModules({
  root,
  test: { include = VITEST_FILES, setupFiles = [] } = {}
}) {
  const tests = (0, import_tinyglobby.globSync)(include, { cwd: root, ignore: ["**/node_modules"] });
  return [setupFiles, tests].flat().some((file) => {
    const text = (0, import_node_fs.existsSync)((0, import_node_path.resolve)(root, file)) ? (0, import_node_fs.readFileSync)((0, import_node_path.resolve)(root, file), "utf8") : "";
    return text.includes("timer") && /\bwatch\(\s*['"`]/.test(text);
  });
}
function timer() {
  let config;
  let actsInTests;
  return {
    name: "timer-js",
    // After TypeScript, JSX and components have become plain JavaScript.
    enforce: "post",
    // A benchmark must time the code as it is.
    apply: (_, { command, mode }) => command === "serve" && mode !== "benchmark",
    configResolved(resolved) {
      config = resolved;
      if (config.plugins.some(({ name }) => /^vitest\b/.test(name))) actsInTests = testsWatchModules(config);
    },
    resolveId: (id) => id === SCRIPT_ID ? `\0${id}` : void 0,
    load: (id) => id === `\0${SCRIPT_ID}` ? (0, import_node_fs.readFileSync)(`${DIST}timer.js`, "utf8") : void 0,
    transform(code, id, options) {
      if (!(actsInTests ?? !options?.ssr)) return void 0;
      if (VITE_CLIENT.test(id)) return { code: `${code}
import '${SCRIPT_ID}';`, map: null };
      const path = MODULE.exec(id)?.[1];
      if (!path || path.includes("/node_modules/") || isWithin(DIST, path) || isWithin(config.cacheDir, path))
        return void 0;
      const parse = () => this.parse(code.replace(/^\uFEFF/, " "));
      const program = (0, import_node_fs.existsSync)(path) && orElse(parse, void 0);
      if (!program || code.includes("globalThis") && declares(program, "globalThis")) return void 0;
      const file = (0, import_node_path.relative)(config.root, path).replaceAll(import_node_path.sep, "/");
      const edits = instrument(code, file, program.body, functionsOf(program, file));
      return { code: edits.toString(), map: edits.generateMap({ source: id, hires: "boundary" }) };
    }
  };
}
module.exports = Object.assign(module.exports.default, module.exports);
