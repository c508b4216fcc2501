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

// src/runner/adapters/benchmark.ts
var benchmark_exports = {};
__export(benchmark_exports, {
  Benchmark: () => Benchmark,
  Suite: () => Suite,
  default: () => benchmark_default,
  formatNumber: () => formatNumber,
  options: () => options,
  platform: () => platform
});
module.exports = __toCommonJS(benchmark_exports);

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
function sourceOf(fn) {
  return orElse(() => Function.prototype.toString.call(fn), "");
}

// src/runner/in-order.ts
function inOrder(sequence, step = sequence.next()) {
  while (!step.done && !isThenable(step.value)) step = sequence.next(step.value);
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(
    (value) => inOrder(sequence, sequence.next(value)),
    (error) => inOrder(sequence, sequence.throw(error))
  );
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
var boundTo = (self, fn) => /\bthis\b/.test(sourceOf(fn)) ? fn.bind(self) : fn;

// src/runner/adapters/listeners.ts
var ONLY_PRINTS = /^[^=;]*?(=>\s*{?|\)\s*{)\s*console\.\w+\([^;\n]*\);?\s*}?$/;
var Listeners = class {
  constructor(owner) {
    this.owner = owner;
  }
  owner;
  all = [];
  add(type, listener) {
    this.all.push([type, listener]);
  }
  remove(type, listener) {
    this.all = this.all.filter(([own, fn]) => (type ?? own) !== own || (listener ?? fn) !== fn);
  }
  /** Whether one may do more than print, such as reset what the benches share. */
  mayAct(...types) {
    return this.all.some(([type, listener]) => types.includes(type) && !ONLY_PRINTS.test(sourceOf(listener)));
  }
  /** One for a cycle prints figures, and may trip over ours. Others may go on to the next suite, so their errors count. */
  tell(type, details) {
    const event = { type, target: this.owner, currentTarget: this.owner, ...details };
    for (const [, listener] of this.all.filter(([own]) => own === type)) {
      const call = () => listener.call(this.owner, event);
      if (type === "cycle") orElse(call, void 0);
      else call();
    }
  }
};

// src/runner/adapters/benchmark-single.ts
var options = {};
var refuseText = refusing("code in a string", "Pass a function.");
function optionsFrom(parts) {
  const [name, text] = parts.filter((part) => typeof part === "string");
  const fn = parts.find((part) => typeof part === "function") ?? text;
  return Object.assign({ name, fn }, ...parts.filter((part) => typeof part === "object"));
}
var Emitter = class {
  constructor(options2) {
    this.options = options2;
    for (const [key, value] of Object.entries(options2)) {
      if (/^on[A-Z]/.test(key)) this.on(key.slice(2).toLowerCase(), value);
      else if (value !== void 0) Object.assign(this, { [key]: value });
    }
  }
  options;
  listeners = new Listeners(this);
  on(types, listener) {
    for (const type of types.split(" ")) this.listeners.add(type, listener);
    return this;
  }
  off(type, listener) {
    this.listeners.remove(type, listener);
    return this;
  }
  reset() {
    return this;
  }
  start(sequence, options2) {
    if (options2?.async ?? this.options.async) setTimeout(() => inOrder(sequence));
    else inOrder(sequence);
    return this;
  }
};
var Single = class extends Emitter {
  stack = here();
  hz = UNMEASURED;
  count = UNMEASURED;
  cycles = UNMEASURED;
  stats = { ...figures("deviation mean moe rme sem variance"), sample: [UNMEASURED] };
  times = figures("cycle elapsed period timeStamp");
  constructor(...parts) {
    super({ ...options, ...optionsFrom(parts) });
  }
  run(given) {
    return this.start(runAll(void 0, [this]), given);
  }
  compare() {
    return 0;
  }
  toString() {
    return `${this.name} x ${UNMEASURED} ops/sec`;
  }
};
function refusalOf({ fn, setup, teardown }) {
  if ([fn, setup, teardown].some((part) => typeof part === "string")) return refuseText;
  const declared = (part) => part ? sourceOf(part).match(/(?<=\b(?:var|let|const)\s+)[\w$]+/g) ?? [] : [];
  const used = sourceOf(fn).match(/(?<![\w$.'"])[\w$]+/g) ?? [];
  const shared = declared(setup).find((name) => used.includes(name) && !declared(fn).includes(name));
  return shared ? refusing(`using "${shared}" outside the setup that declares it`, "Declare it above both.") : void 0;
}
function benchFor(single, i) {
  const { name = `<Test #${i + 1}>`, stack, fn, defer, setup, teardown } = single;
  const refusal = refusalOf(single);
  if (refusal) return { name: nameOf(name), stack, fn: refusal };
  const deferring = () => new Promise((resolve) => {
    const deferred = { resolve: () => resolve(void 0), benchmark: single };
    fn.call(single, deferred);
  });
  const cycles = single.listeners.mayAct("cycle");
  const endCycle = () => {
    teardown?.call(single);
    if (cycles) single.listeners.tell("cycle", {});
  };
  const timed = {
    fn: defer ? deferring : boundTo(single, fn),
    setup: setup?.bind(single),
    teardown: teardown || cycles ? endCycle : void 0
  };
  return { name: nameOf(name), stack, ...timed };
}
function* runAll(suite, singles) {
  const waiting = new Set(singles);
  const finish = (target) => {
    if (!waiting.delete(target)) return;
    target.listeners.tell("cycle", {});
    target.listeners.tell("complete", {});
    suite?.listeners.tell("cycle", { target });
  };
  const adapted = singles.map((single, i) => {
    const own = benchFor(single, i);
    if (!suite?.listeners.mayAct("cycle") && !single.listeners.mayAct("start", "cycle", "complete"))
      return own;
    return {
      ...own,
      *around(time) {
        single.listeners.tell("start", {});
        yield time(own);
        finish(single);
      }
    };
  });
  suite?.listeners.tell("start", { target: singles[0] });
  yield bridge().run(suite?.name ? [nameOf(suite.name)] : [], adapted);
  singles.forEach(finish);
  suite?.listeners.tell("complete", { target: singles.at(-1) });
}

// src/runner/adapters/benchmark.ts
bridge().script();
var List = class _List extends Emitter {
  length = 0;
  constructor(...parts) {
    super(optionsFrom(parts));
  }
  get items() {
    return Array.from(this);
  }
  add(...parts) {
    const target = parts[0] instanceof Single ? parts[0] : new Single(...parts);
    Array.prototype.push.call(this, target);
    this.listeners.tell("add", { target });
    return this;
  }
  run(given) {
    return this.start(runAll(this, this.items), given);
  }
  /** With no figures, all are "fastest", "slowest" and "successful". */
  filter(test) {
    const kept = typeof test === "function" ? this.items.filter(test) : this.items;
    return kept.reduce((list, item) => list.add(item), new _List());
  }
  map(pick) {
    return this.items.map(
      typeof pick === "function" ? pick : (item) => Reflect.get(item, pick)
    );
  }
  pluck(key) {
    return this.map(key);
  }
};
for (const name of "forEach indexOf join pop push reduce reverse shift slice sort splice unshift".split(" "))
  Reflect.set(List.prototype, name, Reflect.get(Array.prototype, name));
var callable = (made) => new Proxy(made, { apply: (_, __, parts) => new made(...parts) });
var Suite = Object.assign(callable(List), { options: {} });
var formatNumber = (value) => String(value);
var platform = { description: "", toString: () => "" };
var Benchmark = callable(Single);
var benchmark_default = Object.assign(Benchmark, {
  Benchmark,
  Suite,
  options,
  formatNumber,
  platform,
  support: {},
  filter: (singles, test) => singles.reduce((list, item) => list.add(item), new List()).filter(test),
  invoke: refusing("Benchmark.invoke", "Add the benchmarks to a Suite, and run that."),
  runInContext: () => Benchmark
});
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Benchmark,
  Suite,
  formatNumber,
  options,
  platform
});
module.exports = module.exports.Benchmark ?? { ...module.exports };
