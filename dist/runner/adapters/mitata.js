/*! timer-js 2.0.0 | MIT */

// src/runner/worker/adapters/mitata.ts
import * as mitata from "mitata/src/main.mjs";

// src/common/host/engine.ts
var BROWSERS = [
  ["Firefox", /Firefox\/([\d.]+)/],
  ["Chromium", /Chrome\/([\d.]+)/],
  ["Safari", /Version\/([\d.]+).*Safari/]
];
var RUNTIMES = { bun: "Bun", deno: "Deno", node: "Node" };
function detectEngine() {
  const { process } = globalThis;
  for (const [key, engine] of Object.entries(RUNTIMES)) {
    const version = process?.versions?.[key];
    if (version) return { engine, version };
  }
  for (const [engine, pattern] of BROWSERS) {
    const version = pattern.exec(globalThis.navigator?.userAgent ?? "")?.[1];
    if (version) return { engine, version };
  }
  return { engine: "line" in new Error() ? "JavaScriptCore" : "unknown", version: "" };
}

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

// src/runner/worker/adapters/bridge.ts
var BRIDGE = /* @__PURE__ */ Symbol.for("timer-js/adapters");
var bridge = () => globalThis[BRIDGE];
function unmeasured(result) {
  bridge().reporting();
  if (typeof result === "number") return Number.NaN;
  if (Array.isArray(result)) return result.map(unmeasured);
  if (tagOf(result) !== "Object") return result;
  return Object.fromEntries(
    Object.entries(result).map(([key, value]) => [key, unmeasured(value)])
  );
}
var zeros = (names) => Object.fromEntries(names.split(" ").map((name) => [name, 0]));
var here = () => new Error().stack ?? "";
var COLOURS = /\x1b\[[\d;]*m/g;
var nameOf = (name) => (typeof name === "function" ? name.name || "anonymous" : String(name)).replace(COLOURS, "").trim();
var refusing = (what, fix) => () => {
  throw new Error(`timer-js does not support ${what}. ${fix}`);
};

// src/runner/worker/adapters/mitata.ts
var refuseIterator = refusing(
  "mitata's iterator benches",
  "Make it a generator that yields the body of its loop."
);
var refuseManual = refusing(
  "mitata's manual timing",
  "Yield {bench}, and make its arguments in [0]() and so on."
);
var refuseConcurrency = refusing("mitata's concurrency", "Start the calls in the bench, with Promise.all.");
var open = { path: [], types: [], trials: [] };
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
function labelOf(key, values, i) {
  const alike = values.filter((value) => String(value) === String(values[i]));
  return `${key}=${values[i]}${alike.length > 1 ? ` #${i + 1}` : ""}`;
}
function variantsOf(trial) {
  const { f: fn, _name: title, _args: grid, stack = "" } = trial;
  const combinations = Object.entries(grid).reduce(
    (all, [key, values]) => values.flatMap(
      (value, i) => all.map(({ args, labels }) => ({
        args: { ...args, [key]: value },
        labels: [...labels, labelOf(key, values, i)]
      }))
    ),
    [{ args: {}, labels: [] }]
  );
  return combinations.map(({ args, labels }) => {
    const name = Object.entries(args).reduce(
      (text, [key, value]) => text.replaceAll(`$${key}`, String(value)),
      nameOf(title)
    );
    const bench = { name, stack, args, label: labels.join(", ") };
    if (!tagOf(fn).endsWith("GeneratorFunction"))
      return { ...bench, fn: fn.length > 0 ? refuseIterator : fn };
    return {
      ...bench,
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
    { rivals: false }
  );
}
var stats = () => unmeasured({ ...zeros("min max avg p25 p50 p75 p99 p999 ticks"), samples: [], kind: "fn" });
function resultOf(trial) {
  const { _name: alias, _args: args, _group: group, _highlight: highlight, flags: flags2 } = trial;
  const runs = variantsOf(trial).map(({ name, args: args2 }) => ({ name, args: args2, stats: stats() }));
  const kind = ["static", "args"][Object.keys(args).length] ?? "multi-args";
  const style = { highlight, compact: !!(flags2 & mitata.flags.compact) };
  return {
    kind,
    alias,
    name: alias,
    args,
    group,
    runs,
    stats: stats(),
    style,
    baseline: !!(flags2 & mitata.flags.baseline)
  };
}
var grouping = (type) => (first, body = first) => {
  const name = first === body ? "" : first.name ?? (typeof first === "string" && first);
  const outer = open;
  open = {
    path: name ? [...outer.path, nameOf(name)] : outer.path,
    types: [type, ...outer.types],
    trials: []
  };
  collections.push(open);
  const leave = () => {
    open = outer;
  };
  const result = body();
  return isThenable(result) ? result.then(leave) : leave();
};
async function run({
  filter = /^/,
  observe = Object
} = {}) {
  await void 0;
  const chosen = collections.map((one) => ({
    ...one,
    trials: one.trials.filter(({ _name }) => filter.test(_name))
  }));
  open = { path: [], types: [], trials: [] };
  collections = [open];
  for (const collection of chosen) await runCollection(collection);
  const { engine, version } = detectEngine();
  const { arch, platform } = globalThis.process ?? {};
  const noop = { fn: stats(), iter: stats(), fn_gc: stats() };
  const cpu = unmeasured({ name: null, freq: 0 });
  return {
    context: {
      now: Date.now(),
      arch: arch ? `${arch}-${platform}` : null,
      runtime: engine.toLowerCase(),
      version,
      cpu,
      noop
    },
    layout: chosen.map(({ path, types }) => ({ name: path.at(-1) ?? null, types })),
    benchmarks: chosen.flatMap(({ trials }) => trials.map((trial) => observe(resultOf(trial))))
  };
}
function adapt(real) {
  bridge().script();
  const { B, do_not_optimize } = { ...mitata, ...real };
  B.prototype.run = async function() {
    await runCollection({ path: [], types: [], trials: [this] });
    return resultOf(this);
  };
  const bench = (first, fn = first) => {
    const trial = Object.assign(new B(nameOf(first), fn), {
      stack: here(),
      _group: collections.indexOf(open)
    });
    open.trials.push(trial);
    return trial;
  };
  const types = { group: "g", summary: "s", boxplot: "x", barplot: "b", lineplot: "l" };
  const groups = Object.entries(types).map(([name, type]) => [name, grouping(type)]);
  const measure = refusing("mitata's measure()", "Use bench() and run().");
  return { ...Object.fromEntries(groups), B, bench, baseline: bench, run, measure, do_not_optimize };
}
export {
  adapt
};
