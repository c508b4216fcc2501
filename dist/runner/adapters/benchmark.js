/*! timer-js 2.0.0 | MIT */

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
function sourceOf(fn) {
  return orElse(() => Function.prototype.toString.call(fn), "");
}

// src/runner/worker/in-order.ts
function inOrder(sequence, step = sequence.next()) {
  while (!step.done && !isThenable(step.value)) step = sequence.next(step.value);
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(
    (value) => inOrder(sequence, sequence.next(value)),
    (error) => inOrder(sequence, sequence.throw(error))
  );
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
function isFirst(part) {
  return !Object.hasOwn(part, BRIDGE) && !!Object.defineProperty(part, BRIDGE, {});
}
var here = () => new Error().stack ?? "";
var COLOURS = /\x1b\[[\d;]*m/g;
var nameOf = (name) => (typeof name === "function" ? name.name || "anonymous" : String(name)).replace(COLOURS, "").trim();
var refusing = (what, fix) => () => {
  throw new Error(`timer-js does not support ${what}. ${fix}`);
};
var boundTo = (self, fn) => /\bthis\b/.test(sourceOf(fn)) ? fn.bind(self) : fn;

// src/runner/worker/adapters/benchmark-code.ts
var textOf = (part = "") => typeof part === "string" ? part : sourceOf(part);
function sharedVariable(setup, other) {
  const declared = (part) => textOf(part).match(/(?<=\b(?:var|let|const)\s+)[\w$]+/g) ?? [];
  const used = textOf(other).match(/(?<![\w$.'"])[\w$]+/g) ?? [];
  return declared(setup).find((name) => used.includes(name) && !declared(other).includes(name));
}
function bodyOf(part = "") {
  if (typeof part === "string") return part;
  return /^[^{=]*(?:=>\s*)?\{(.*)\}$/s.exec(sourceOf(part))?.[1] ?? `(${sourceOf(part)})()`;
}
function testCode(fn) {
  const parameter = typeof fn === "string" ? "deferred" : /^[^(=]*\(\s*([\w$]+)|^([\w$]+)\s*=>/.exec(sourceOf(fn))?.slice(1).find(Boolean) ?? "";
  const returning = `return (${bodyOf(fn).replace(/;\s*$/, "")}
)`;
  return `(${parameter}) => {${orElse(() => Function(returning) && returning, bodyOf(fn))}
}`;
}
function compiled(single, code) {
  try {
    return Function(`return ${code}`).call(single);
  } catch (error) {
    return () => {
      throw error;
    };
  }
}
function partsOf(single) {
  const own = (key) => single[key] === Object.getPrototypeOf(single)[key] ? void 0 : single[key];
  const [fn, setup, teardown] = [single.fn, own("setup"), own("teardown")];
  const shared = sharedVariable(setup, fn) ?? (typeof teardown === "string" ? sharedVariable(setup, teardown) : void 0);
  if (shared && typeof fn !== "string" && typeof setup !== "string")
    return { fn: refusing(`using "${shared}" outside the setup that declares it`, "Declare it above both.") };
  if (shared || typeof fn === "string" && typeof setup === "string") {
    const open = compiled(
      single,
      `() => {${bodyOf(setup)}
;return [${testCode(fn)}, () => {${bodyOf(teardown)}
}]}`
    );
    let [test, close] = [];
    return {
      fn: single.defer ? (deferred) => test?.(deferred) : () => test?.(),
      setup() {
        [test, close] = open();
      },
      teardown: () => close?.()
    };
  }
  const hook = (part) => typeof part === "string" ? compiled(single, `() => {${part}
}`) : part?.bind(single);
  const body = typeof fn === "string" ? compiled(single, testCode(fn)) : boundTo(single, fn);
  return { fn: body, setup: hook(setup), teardown: hook(teardown) };
}

// src/runner/worker/adapters/benchmark.ts
var stacks = /* @__PURE__ */ new WeakMap();
function tell(emitter, type, target = emitter) {
  const emit = () => emitter?.emit({ type, target });
  if (type !== "start" && emitter?.listeners(type).length) bridge().reporting();
  if (type === "cycle") orElse(emit, void 0);
  else emit();
}
function readsCount(single, setup, teardown) {
  let read = false;
  const get = () => {
    read = true;
    return 1;
  };
  Object.defineProperty(single, "count", { get, set() {
  }, configurable: true });
  setup();
  teardown?.();
  return read;
}
function benchFor(single, suite, finish) {
  const name = nameOf(single.name ?? `<Test #${single.id}>`);
  const stack = stacks.get(single) ?? here();
  const { fn: body, setup, teardown: after } = partsOf(single);
  const deferring = () => new Promise((resolve) => body({ resolve: () => resolve(void 0), benchmark: single }));
  const fn = single.defer ? deferring : body;
  const listens = (emitter, type) => !!emitter?.listeners(type).length;
  const isPlain = !setup && !after && !listens(suite, "cycle") && !["start", "cycle", "complete"].some((type) => listens(single, type));
  const endCycle = () => {
    after?.();
    tell(single, "cycle");
  };
  const teardown = after || listens(single, "cycle") ? endCycle : void 0;
  function* around(time) {
    tell(single, "start");
    yield time(
      setup && readsCount(single, setup, after) ? { fn, reset: setup, afterCall: teardown } : { fn, setup, teardown }
    );
    finish();
  }
  return { name, stack, fn, around: isPlain ? void 0 : around };
}
function* runAll(suite, singles, synchronous) {
  const waiting = new Set(singles);
  const finish = (single) => {
    if (!waiting.delete(single)) return;
    const { stats, times } = single;
    Object.assign(
      single,
      unmeasured({ hz: 0, count: 0, cycles: 0, times, stats: { ...stats, sample: [0] } })
    );
    tell(single, "cycle");
    tell(single, "complete");
    tell(suite, "cycle", single);
  };
  tell(suite, "start", singles[0]);
  const adapted = singles.map((single) => benchFor(single, suite, () => finish(single)));
  yield bridge().run(suite?.name ? [nameOf(suite.name)] : [], adapted, { synchronous });
  singles.forEach(finish);
  tell(suite, "complete", singles.at(-1));
}
function patch(Benchmark) {
  if (!isFirst(Benchmark)) return Benchmark;
  const suites = Benchmark.Suite.prototype;
  for (const prototype of [Benchmark.prototype, suites])
    prototype.run = function(options) {
      const isAsync = Object(options).async ?? this.options.async;
      const sequence = prototype === suites ? runAll(this, Array.from(this), !isAsync) : runAll(void 0, [this], !isAsync);
      if (isAsync) setTimeout(() => inOrder(sequence));
      else inOrder(sequence);
      return this;
    };
  const { add, filter } = suites;
  const { filter: filterList, runInContext } = Benchmark;
  const passing = (test) => ["fastest", "slowest", "successful"].includes(test) ? () => true : test;
  suites.filter = function(test) {
    return filter.call(this, passing(test));
  };
  suites.add = function(...parts) {
    add.apply(this, parts);
    stacks.set(this[this.length - 1] ?? this, here());
    return this;
  };
  Benchmark.filter = (list, test) => filterList(list, passing(test));
  Benchmark.runInContext = (context) => patch(runInContext(context));
  return Benchmark;
}
function adapt(real) {
  bridge().script();
  const Benchmark = patch(real.default ?? real);
  return { ...Benchmark, default: Benchmark, Benchmark };
}
export {
  adapt
};
