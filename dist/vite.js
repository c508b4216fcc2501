/*! timer-js 2.0.0 | MIT */

// src/vite/plugin.ts
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

// src/common/values/kind.ts
function orElse(attempt, fallback) {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

// src/vite/functions.ts
var isFunction = (node) => !!node && /Function(Declaration|Expression)$/.test(node.type);
function callbacksIn(node) {
  if (isFunction(node)) return [node];
  if (node.type === "AssignmentExpression") return callbacksIn(node.right);
  return node.type === "CallExpression" ? node.arguments.flatMap(callbacksIn) : [];
}
function inValue(name, value, scope) {
  if (isFunction(value)) return [{ name, node: value, inferredName: name, scope }];
  return callbacksIn(value).map((node, i, all) => ({
    name: `${name}.callback${all.length > 1 ? i + 1 : ""}`,
    node,
    inferredName: "",
    scope
  }));
}
function inStatement(node, scope) {
  switch (node?.type) {
    case "FunctionDeclaration":
      return [{ name: node.id?.name ?? "default", node, scope }];
    case "VariableDeclaration":
      return node.declarations.flatMap(
        ({ id, init }) => id.type === "Identifier" && init ? inValue(id.name, init, scope) : []
      );
    case "ExportNamedDeclaration":
      return inStatement(node.declaration, scope);
    case "ExportDefaultDeclaration":
      return node.declaration.type === "FunctionDeclaration" ? inStatement(node.declaration, scope) : inValue("default", node.declaration, scope);
    default:
      return [];
  }
}
function setupBodiesIn(node) {
  switch (node?.type) {
    case "VariableDeclaration":
      return node.declarations.flatMap(({ init }) => setupBodiesIn(init));
    case "ExportDefaultDeclaration":
      return setupBodiesIn(node.declaration);
    case "CallExpression":
      return node.arguments.flatMap(setupBodiesIn);
    case "ObjectExpression":
      return node.properties.flatMap((property) => {
        const isSetup = property.type === "Property" && property.key.type === "Identifier" && property.key.name === "setup";
        return isSetup && isFunction(property.value) && property.value.body.type === "BlockStatement" ? [property.value.body.body] : [];
      });
    default:
      return [];
  }
}
function functionsOf({ body }, isVue) {
  const scopes = [body, ...isVue ? body.flatMap(setupBodiesIn) : []];
  const all = scopes.flatMap((scope) => scope.flatMap((statement) => inStatement(statement, scope)));
  return [...new Map(all.filter(({ node }) => !node.generator).map((one) => [one.name, one])).values()];
}

// src/vite/instrument.ts
import MagicString from "magic-string";

// src/types/live.ts
var MODULE_LIST = "timer-js.modules";
var WATCHING_FLAG = "__timerWatching";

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
function addPrologue(edits, fn, gate, self, parameters) {
  const { body } = fn;
  const isArrow = fn.type === "ArrowFunctionExpression";
  const call = `${gate}.call(${self}, ${isArrow ? "void 0" : "this"}, ${parameters.list}${isArrow ? "" : ", new.target"})`;
  const prologue = `if (globalThis.${WATCHING_FLAG} && typeof ${gate} === "object" && ${gate}.takes()) return ${fn.async ? "await " : ""}${call};${parameters.statements}`;
  for (const [{ start, end }, code] of parameters.replacements) edits.update(start, end, code);
  if (body.type === "BlockStatement") edits.appendLeft(startOf(body.body, body.start + 1), `;${prologue}`);
  else
    edits.appendLeft(endOf("=>", edits.original, fn.params.at(-1)?.end ?? fn.start), ` {${prologue} return (`).appendLeft(fn.end, ")}");
}
function instrument(code, file, program, functions) {
  const edits = new MagicString(code);
  const variables = [];
  const setters = [];
  const openings = /* @__PURE__ */ new Map([[program, ""]]);
  for (const [i, { name, node, inferredName, scope }] of functions.entries()) {
    const parameters = parametersOf(node, code, `${PREFIX}Argument`);
    if (!parameters) continue;
    const [gate, self] = [`${PREFIX}Gate${i}`, `${PREFIX}Self${i}`];
    let opening = `var ${self};`;
    addPrologue(edits, node, gate, self, parameters);
    if (inferredName !== void 0) {
      const key = JSON.stringify(inferredName);
      edits.prependRight(node.start, `(${self} = {[${key}]: `).appendLeft(node.end, `}[${key}])`);
    } else if (node.id) opening += `${self} = ${node.id.name};`;
    else {
      edits.appendLeft(endOf("(", code, node.start) - 1, ` ${PREFIX}Default`);
      opening += `${self} = globalThis.Object.defineProperty(${PREFIX}Default, "name", {value: "default"});`;
    }
    openings.set(scope, (openings.get(scope) ?? "") + opening);
    variables.push(`var ${gate}, ${self};`);
    setters.push(`[${JSON.stringify(name)}, (gate) => (${gate} = gate, ${self})]`);
  }
  const list = `globalThis[globalThis.Symbol.for(${JSON.stringify(MODULE_LIST)})]`;
  const flag = `Object.defineProperty(globalThis, "${WATCHING_FLAG}", {value: false, writable: true, configurable: true})`;
  const listing = `globalThis.${WATCHING_FLAG} ?? globalThis.${flag};(${list} ??= []).push([${JSON.stringify(file)}, [${setters.join(", ")}]]);`;
  for (const [scope, opening] of openings) {
    for (const { type, end } of scope)
      if (/Variable|Export/.test(type) && code[end - 1] === "}") edits.appendLeft(end, ";");
    const first = scope[0]?.start ?? code.length;
    const own = scope === program ? variables.join("") + opening + listing : opening;
    edits.appendLeft(startOf(scope, first), `${scope.length > 0 ? "" : "\n"};${own}`);
  }
  return edits;
}

// src/vite/plugin.ts
var SCRIPT_ID = "/@timer-js";
var DIST = fileURLToPath(new URL(".", import.meta.url));
var MODULE = /^([^\0?]+\.(?:[cm]?[jt]sx?|vue))(?:\?vue&type=script\b.*)?$/;
function isWithin(folder, path) {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}
function timer() {
  let [root, base, cacheDir] = ["", "/", ""];
  return {
    name: "timer-js",
    // After TypeScript, JSX and Vue have become plain JavaScript.
    enforce: "post",
    // A benchmark must time the code as it is.
    apply: (_, { command, mode }) => command === "serve" && mode !== "benchmark",
    configResolved(config) {
      ({ root, base, cacheDir } = config);
    },
    resolveId: (id) => id === SCRIPT_ID ? `\0${id}` : void 0,
    load: (id) => id === `\0${SCRIPT_ID}` ? readFileSync(`${DIST}timer.js`, "utf8") : void 0,
    transformIndexHtml: () => [
      { tag: "script", attrs: { type: "module", src: base + SCRIPT_ID.slice(1) }, injectTo: "head-prepend" }
    ],
    transform(code, id) {
      const path = MODULE.exec(id)?.[1];
      if (!path || path.includes("/node_modules/") || isWithin(DIST, path) || isWithin(cacheDir, path))
        return void 0;
      const program = existsSync(path) && orElse(() => this.parse(code), void 0);
      if (!program || code.includes("globalThis") && declares(program, "globalThis")) return void 0;
      const functions = functionsOf(program, path.endsWith(".vue"));
      const edits = instrument(code, relative(root, path).replaceAll(sep, "/"), program.body, functions);
      return { code: edits.toString(), map: edits.generateMap({ source: id, hires: "boundary" }) };
    }
  };
}
export {
  timer as default
};
