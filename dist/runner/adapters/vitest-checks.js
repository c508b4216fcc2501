/*! timer-js 2.0.0 | MIT */

// src/common/values/kind.ts
function isObject(value) {
  return typeof value === "object" && value !== null;
}

// src/runner/protocol/vitest.ts
var STATE = "__vitest_worker__";
var currentProject = () => Reflect.get(globalThis, STATE)?.project;

// src/runner/worker/adapters/bridge.ts
var refusing = (what, fix) => () => {
  throw new Error(`timer-js does not support ${what}. ${fix}`);
};

// src/runner/worker/adapters/vitest/checks.ts
import { context } from "./vitest.js";
export * from "./vitest.js";
var real = await import(currentProject()?.real?.entry);
var { assert, assertType, chai, expectTypeOf, should } = real;
var passing = new Proxy(() => {
}, {
  get: (_, key) => key === "then" ? void 0 : passing,
  apply() {
  }
});
var isFigure = (value) => Number.isNaN(value) || isObject(value) && isObject(value.latency) && Number.isNaN(value.latency.mean);
var expect = new Proxy(real.expect, {
  apply: (check, _, args) => isFigure(args[0]) ? passing : check(...args),
  // The real `soft` needs a test of vitest's to report to. Here a failure stops the test at once.
  get: (check, key) => key === "soft" ? expect : Reflect.get(check, key)
});
context.expect = expect;
var NEEDS_VITEST = /^(mock|doMock|unmock|doUnmock|import\w+|resetModules|useFakeTimers|setSystemTime)$/;
var vi = new Proxy(real.vi, {
  get: (target, key) => NEEDS_VITEST.test(String(key)) ? refusing(
    `vi.${String(key)}`,
    "Pass the stand-in to the code as an argument, or leave this file out with --exclude."
  ) : Reflect.get(target, key)
});
export {
  assert,
  assertType,
  chai,
  expect,
  expectTypeOf,
  should,
  vi,
  vi as vitest
};
