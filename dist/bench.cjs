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

// src/bench.ts
var bench_exports = {};
__export(bench_exports, {
  after: () => after,
  afterEach: () => afterEach,
  before: () => before,
  beforeEach: () => beforeEach,
  bench: () => bench,
  suite: () => suite
});
module.exports = __toCommonJS(bench_exports);
function outsideRunner() {
  throw new Error(
    "timer-js/bench: a benchmark file is run by the runner. Type: npx --no -- timer-js path/to/file"
  );
}
var refuse = Object.assign(outsideRunner, { only: outsideRunner, skip: outsideRunner });
var api = globalThis[/* @__PURE__ */ Symbol.for("timer-js/bench")] ?? {};
var {
  suite = refuse,
  bench = refuse,
  before = refuse,
  after = refuse,
  beforeEach = refuse,
  afterEach = refuse
} = api;
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  after,
  afterEach,
  before,
  beforeEach,
  bench,
  suite
});
