/*! timer-js 0.1.0 | MIT */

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

// src/runner/adapters/tinybench-task.ts
var refuseConcurrency = refusing("concurrency: 'task'", "Start the calls in the task, with Promise.all.");
var refuseOwnTime = refusing("overriddenDuration", "Move what is not to be timed into beforeEach.");
function resultOf(name) {
  const statistics = () => ({
    ...figures("aad critical df mad max mean min moe p50 p75 p99 p995 p999 rme samplesCount sd sem variance"),
    samples: [UNMEASURED]
  });
  const parts = { latency: statistics(), throughput: statistics() };
  return { name, state: "completed", ...statistics(), ...figures("hz period totalTime"), ...parts };
}
function benchFor(task, { setup, teardown, warmup, concurrency }) {
  const { name, stack, opts } = task;
  const { beforeAll, beforeEach, afterEach, afterAll } = opts;
  if (concurrency === "task") return { name, stack, fn: refuseConcurrency };
  const fn = boundTo(task, task.fn);
  function* phase(mode, time) {
    yield setup?.(task, mode);
    yield beforeAll?.call(task, mode);
    yield time({ fn, beforeCall: beforeEach?.bind(task, mode), afterCall: afterEach?.bind(task, mode) });
    yield afterAll?.call(task, mode);
    yield teardown?.(task, mode);
  }
  return {
    name,
    stack,
    fn,
    around: [setup, teardown, beforeAll, beforeEach, afterEach, afterAll].some(Boolean) ? function* (time) {
      if (warmup !== false) yield* phase("warmup", callOnce);
      yield* phase("run", time);
    } : void 0,
    vet: (preview) => /\boverriddenDuration\b/.test(preview + sourceOf(task.fn)) && refuseOwnTime()
  };
}
function callOnce({ fn, beforeCall, afterCall }) {
  return inOrder(
    (function* () {
      for (const step of [beforeCall, fn, afterCall]) yield step?.();
    })()
  );
}

// src/runner/adapters/tinybench.ts
bridge().script();
var COLUMNS = ["Latency avg (ns)", "Latency med (ns)", "Throughput avg (ops/s)", "Throughput med (ops/s)"];
var Target = class {
  listeners = new Listeners(this);
  addEventListener(type, listener) {
    this.listeners.add(type, listener);
  }
  removeEventListener(type, listener) {
    this.listeners.remove(type, listener);
  }
  /** Earlier versions have these as steps of their own. */
  async warmup() {
  }
  async warmupTasks() {
  }
  warmupSync() {
  }
  reset() {
  }
};
function* runTasks(bench, tasks) {
  const waiting = new Set(tasks);
  const finish = (task) => {
    if (!waiting.delete(task)) return;
    task.result = resultOf(task.name);
    for (const { listeners } of [task, bench]) listeners.tell("cycle", { task });
    task.listeners.tell("complete", { task });
  };
  const adapted = tasks.map((task) => {
    const own = benchFor(task, { ...bench, warmup: bench.opts.warmup });
    if (!bench.listeners.mayAct("cycle") && !task.listeners.mayAct("start", "cycle", "complete")) return own;
    return {
      ...own,
      *around(time) {
        task.listeners.tell("start", { task });
        yield own.around ? inOrder(own.around(time)) : time(own);
        finish(task);
      }
    };
  });
  yield bridge().run(bench.name ? [nameOf(bench.name)] : [], adapted);
  tasks.forEach(finish);
  return tasks;
}
var Task = class extends Target {
  constructor(bench, name, fn, opts = {}) {
    super();
    this.bench = bench;
    this.name = name;
    this.fn = fn;
    this.opts = opts;
  }
  bench;
  name;
  fn;
  opts;
  stack = here();
  runs = UNMEASURED;
  result = { state: "not-started" };
  async run() {
    await inOrder(runTasks(this.bench, [this]));
    return this;
  }
  runSync() {
    inOrder(runTasks(this.bench, [this]));
    return this;
  }
};
var Bench = class extends Target {
  constructor(opts = {}) {
    super();
    this.opts = opts;
    const { warmup: _warmup, ...rest } = opts;
    Object.assign(this, rest);
  }
  opts;
  name;
  byName = /* @__PURE__ */ new Map();
  get tasks() {
    return [...this.byName.values()];
  }
  get results() {
    return this.tasks.map(({ result }) => result);
  }
  add(name, fn, hooks) {
    const task = new Task(this, name, fn, hooks);
    this.byName.set(name, task);
    this.listeners.tell("add", { task });
    return this;
  }
  todo() {
    return this;
  }
  getTask(name) {
    return this.byName.get(name);
  }
  remove(name) {
    this.byName.delete(name);
    return this;
  }
  async run() {
    await void 0;
    return inOrder(this.runAll());
  }
  runSync() {
    inOrder(this.runAll());
    return this.tasks;
  }
  table(convert) {
    const blank = Object.fromEntries(COLUMNS.map((column) => [column, `${UNMEASURED}`]));
    return this.tasks.map(convert ?? (({ name }) => ({ "Task name": name, ...blank, Samples: UNMEASURED })));
  }
  *runAll() {
    this.listeners.tell("start", {});
    const tasks = yield* runTasks(this, this.tasks);
    this.listeners.tell("complete", {});
    return tasks;
  }
};
var tinybench_default = Bench;
var now = () => performance.now();
var hrtimeNow = now;
var nToMs = (ns) => Number(ns) / 1e6;
var mToNs = (ms) => Number(ms) * 1e6;
var formatNumber = (value) => String(value);
var hrtimeNowTimestampProvider = {};
var performanceNowTimestampProvider = {};
export {
  Bench,
  Task,
  tinybench_default as default,
  formatNumber,
  hrtimeNow,
  hrtimeNowTimestampProvider,
  mToNs,
  nToMs,
  now,
  performanceNowTimestampProvider
};
