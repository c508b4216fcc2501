/*! timer-js 2.0.0 | MIT */

// src/bench.ts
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
export {
  after,
  afterEach,
  before,
  beforeEach,
  bench,
  suite
};
