var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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
var import_index = __toESM(require("./index.cjs"));
/*! timer-js 2.0.0 | MIT */
function orElse(attempt, fallback) {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
function oneLine(text) {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
var [OPEN, CLOSE] = ["", ""];
function render(sentence, ours, theirs = ours) {
  return sentence.split(new RegExp(`[${OPEN}${CLOSE}]`)).map((piece, i) => i % 2 ? theirs(piece) : ours(piece)).join("");
}
var asText = (sentence) => render(sentence, oneLine);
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
function define(name, value) {
  Object.defineProperty(scope, name, { value, configurable: true, writable: true, enumerable: true });
}
function stepAside(name, library2) {
  let other = `__${name}`;
  while (lookUp(other) && !isOurs(other)) other = `_${other}`;
  if (isOurs(other)) return;
  define(other, library2);
  say([`timer-js: this page has its own "${name}", so use ${other}, as in ${other}.help().`]);
}
function yieldWhileLoading(loading, name, library2) {
  const check = () => {
    if (loading.getElementById(name) && scope[name] === library2) delete scope[name];
    if (isOurs(name) && loading.readyState === "loading") return;
    observer.disconnect();
    loading.removeEventListener("readystatechange", check);
    if (!isOurs(name)) stepAside(name, library2);
  };
  const observer = new MutationObserver(check);
  observer.observe(loading, { childList: true, subtree: true });
  loading.addEventListener("readystatechange", check);
}
function install(library2) {
  const name = page?.currentScript?.dataset.global || DEFAULT_NAME;
  Object.defineProperty(library2, BRAND, { value: true });
  if (isOurs(name)) return;
  if (lookUp(name) || page?.getElementById(name)) {
    stepAside(name, library2);
    return;
  }
  define(name, library2);
  if (page?.readyState === "loading") yieldWhileLoading(page, name, library2);
}
install(import_index.default);
