/*! timer-js 0.1.0 | MIT */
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

// src/runner/adapters/mitata.ts
var mitata_exports = {};
__export(mitata_exports, {
  B: () => B,
  barplot: () => group,
  baseline: () => bench,
  bench: () => bench,
  boxplot: () => group,
  compact: () => compact,
  do_not_optimize: () => do_not_optimize,
  flags: () => flags,
  group: () => group,
  lineplot: () => group,
  measure: () => measure,
  run: () => run,
  summary: () => group
});
module.exports = __toCommonJS(mitata_exports);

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
function tagOf(value) {
  return orElse(() => Object.prototype.toString.call(value).slice(8, -1), "Object");
}

// src/runner/adapters/bridge.ts
var BRIDGE = /* @__PURE__ */ Symbol.for("timer-js/adapters");
var bridge = () => globalThis[BRIDGE];
var UNMEASURED = Number.NaN;
function figures(names) {
  return Object.fromEntries(names.split(" ").map((name) => [name, UNMEASURED]));
}
var here = () => new Error().stack ?? "";
var COLOURS = /\x1b\[[\d;]*m/g;
var nameOf = (name) => (typeof name === "function" ? name.name || "anonymous" : String(name)).replace(COLOURS, "").trim();
var refusing = (what, fix) => () => {
  throw new Error(`timer-js does not support ${what}. ${fix}`);
};

// src/runner/adapters/mitata.ts
bridge().script();
var refuseIterator = refusing(
  "mitata's iterator benches",
  "Make it a generator that yields the body of its loop."
);
var refuseManual = refusing(
  "mitata's manual timing",
  "Yield {bench}, and make its arguments in [0]() and so on."
);
var refuseConcurrency = refusing("mitata's concurrency", "Start the calls in the bench, with Promise.all.");
var open = { path: [], trials: [] };
var collections = [open];
function timedFrom(yielded, args) {
  const plan = yielded ?? {};
  if (plan.manual) refuseManual();
  if (Number(plan.concurrency ?? args.concurrency) > 1) refuseConcurrency();
  const fn = typeof yielded === "function" ? yielded : plan.bench;
  if (!fn) throw new TypeError('The generator must yield a function, or an object with one as "bench".');
  const makers = fn === plan.bench ? Array.from({ length: fn.length }, (_, i) => plan[i]) : [];
  const inputs = () => {
    const made = makers.map((make) => make());
    return made.some(isThenable) ? Promise.all(made) : made;
  };
  return { fn, inputs: makers.length > 0 ? inputs : void 0 };
}
var B = class {
  constructor(title, fn) {
    this.title = title;
    this.fn = fn;
  }
  title;
  fn;
  stack = here();
  grid = {};
  name(title) {
    this.title = title;
    return this;
  }
  args(first, values) {
    const one = typeof first === "string" ? { [first]: values } : { x: first };
    Object.assign(this.grid, tagOf(first) === "Object" ? first : one);
    return this;
  }
  range(name, from, to, factor = 8) {
    return this.args(
      name,
      steps(from, to, (value) => value * factor)
    );
  }
  dense_range(name, from, to, step = 1) {
    return this.args(
      name,
      steps(from, to, (value) => value + step)
    );
  }
  gc = () => this;
  compact = () => this;
  baseline = () => this;
  highlight = () => this;
  async run() {
    await runCollection({ path: [], trials: [this] });
    return resultOf(this);
  }
};
function steps(from, to, next) {
  const values = [];
  for (let value = from; value < to && value !== values.at(-1); value = next(value)) values.push(value);
  return [...values, to];
}
function variantsOf({ title, fn, grid, stack }) {
  const combinations = Object.entries(grid).reduce(
    (all, [key, values]) => values?.flatMap((value) => all.map((args) => ({ ...args, [key]: value }))) ?? all,
    [{}]
  );
  return combinations.map((args) => {
    const entries = Object.entries(args);
    const name = entries.reduce(
      (text, [key, value]) => text.replaceAll(`$${key}`, String(value)),
      nameOf(title)
    );
    const bench2 = { name, stack, args, label: entries.map((entry) => entry.join("=")).join(", ") };
    if (!tagOf(fn).endsWith("GeneratorFunction"))
      return { ...bench2, fn: fn.length > 0 ? refuseIterator : fn };
    return {
      ...bench2,
      fn,
      *around(time) {
        const life = fn({ get: (key) => args[key] });
        yield time(timedFrom((yield life.next()).value, args));
        yield life.next();
      }
    };
  });
}
async function runCollection({ path, trials }) {
  const all = trials.flatMap(variantsOf);
  const rivalsOf = (label) => all.filter((variant) => variant.label === label);
  const labels = [...new Set(all.map(({ label }) => label))];
  for (const label of labels.filter((label2) => rivalsOf(label2).length > 1))
    await bridge().run(label ? [...path, label] : path, rivalsOf(label));
  await bridge().run(
    path,
    all.filter(({ label }) => rivalsOf(label).length === 1),
    false
  );
}
function resultOf(trial) {
  const stats = { ...figures("min max avg p25 p50 p75 p99 p999 ticks"), samples: [] };
  const runs = variantsOf(trial).map(({ name, args }) => ({ name, args, stats }));
  return { alias: trial.title, name: trial.title, args: trial.grid, runs, stats, style: {} };
}
function bench(first, fn = first) {
  const trial = new B(nameOf(first), fn);
  open.trials.push(trial);
  return trial;
}
function group(first, body = first) {
  const name = first === body ? "" : first.name ?? (typeof first === "string" && first);
  const outer = open;
  open = { path: name ? [...outer.path, nameOf(name)] : outer.path, trials: [] };
  collections.push(open);
  const leave = () => {
    open = outer;
  };
  const result = body();
  return isThenable(result) ? result.then(leave) : leave();
}
async function run({ filter = /^/ } = {}) {
  await void 0;
  const chosen = collections.map(({ path, trials }) => ({
    path,
    trials: trials.filter(({ title }) => filter.test(title))
  }));
  open = { path: [], trials: [] };
  collections = [open];
  for (const collection of chosen) await runCollection(collection);
  const context = { ...figures("now"), cpu: figures("freq"), noop: {} };
  return { context, layout: [], benchmarks: chosen.flatMap(({ trials }) => trials.map(resultOf)) };
}
var sink = { value: null };
function do_not_optimize(value) {
  sink.value = value;
}
var compact = (body) => body();
var measure = refusing("mitata's measure()", "Use bench() and run().");
var flags = { compact: 1, baseline: 2 };
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  B,
  barplot,
  baseline,
  bench,
  boxplot,
  compact,
  do_not_optimize,
  flags,
  group,
  lineplot,
  measure,
  run,
  summary
});
module.exports = module.exports.Benchmark ?? { ...module.exports };
