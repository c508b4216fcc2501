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
var zeros = (names) => Object.fromEntries(names.split(" ").map((name) => [name, 0]));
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

// src/runner/worker/adapters/tinybench-task.ts
var refuseConcurrency = refusing("concurrency: 'task'", "Start the calls in the task, with Promise.all.");
var refuseOwnTime = refusing("overriddenDuration", "Move what is not to be timed into beforeEach.");
function resultOf(name) {
  const names = "aad critical df mad max mean min moe p50 p75 p99 p995 p999 rme samplesCount sd sem variance";
  const statistics = { ...zeros(names), samples: [0] };
  const parts = { latency: statistics, throughput: statistics };
  return unmeasured({ name, state: "completed", ...statistics, ...zeros("hz period totalTime"), ...parts });
}
function benchFor(own, { setup, teardown, warmup, concurrency }, task = own) {
  const { name, stack } = own;
  if (concurrency === "task") return { name, stack, fn: refuseConcurrency };
  const fn = boundTo(task, own.fn);
  function* phase(mode, time) {
    yield setup?.(task, mode);
    const { beforeAll, beforeEach, afterEach, afterAll } = task.opts ?? own.opts;
    yield beforeAll?.call(task, mode);
    yield time({ fn, reset: beforeEach?.bind(task, mode), afterCall: afterEach?.bind(task, mode) });
    yield afterAll?.call(task, mode);
    yield teardown?.(task, mode);
  }
  const hasHooks = [setup, teardown, ...Object.values(own.opts)].some((hook) => typeof hook === "function");
  function* around(time, skipsWarmUp) {
    if (warmup !== false) yield* phase("warmup", skipsWarmUp ? () => {
    } : callOnce);
    yield* phase("run", time);
  }
  const vet = (preview) => /\boverriddenDuration\b/.test(preview + sourceOf(own.fn)) && refuseOwnTime();
  return { name, stack, fn, around: hasHooks ? around : void 0, vet };
}
function callOnce({ fn, reset, afterCall }) {
  return inOrder(
    (function* () {
      for (const step of [reset, fn, afterCall]) yield step?.();
    })()
  );
}

// src/runner/worker/adapters/tinybench.ts
var nothing = () => {
};
var NO_HOOKS = { beforeAll: void 0, beforeEach: void 0, afterEach: void 0, afterAll: void 0 };
var declared = /* @__PURE__ */ new WeakMap();
var pending = /* @__PURE__ */ new WeakMap();
var latest = /* @__PURE__ */ new WeakMap();
var finished = /* @__PURE__ */ new WeakSet();
var listened = /* @__PURE__ */ new WeakSet();
function override(target, values) {
  const before = Object.keys(values).map((key) => [key, Reflect.get(target, key)]);
  Object.assign(target, values);
  return () => void Object.assign(target, Object.fromEntries(before));
}
function enrol(task, bench, name, fn, opts) {
  const inherited = Reflect.getOwnPropertyDescriptor(Object.getPrototypeOf(task), "result")?.get;
  let result = task.result;
  Object.defineProperty(task, "result", {
    get() {
      const copy = unmeasured(inherited?.call(task) ?? result);
      return copy?.latency ? Object.setPrototypeOf(copy, resultOf(name)) : copy;
    },
    set: (value) => result = value
  });
  declared.set(task, { bench, name, fn, opts, stack: here() });
  return task;
}
function* pretend(task, run, work) {
  const { bench, opts } = declared.get(task);
  const settings = bench.opts ?? bench;
  let undo = [];
  const restore = () => undo.splice(0).forEach((step) => void step());
  function* setup() {
    restore();
    yield* work();
    const once = { time: 0, iterations: 1, teardown: restore };
    undo = [override(settings, once), override(task.opts ?? opts, NO_HOOKS)];
  }
  undo = [override(settings, { setup: () => inOrder(setup()) })];
  finished.add(task);
  try {
    yield run.call(task);
  } finally {
    restore();
  }
}
function* timeAll(bench, tasks, run, synchronous) {
  const { setup, teardown, warmup, concurrency, name } = { ...bench, ...bench.opts };
  const adapted = tasks.map((task) => {
    const options = { setup, teardown, warmup, concurrency: bench.concurrency ?? concurrency };
    const own = benchFor(declared.get(task), options, task);
    if (!listened.has(bench) && !listened.has(task)) return own;
    return {
      ...own,
      around: (time, skipsWarmUp) => pretend(task, run, function* () {
        yield own.around ? inOrder(own.around(time, skipsWarmUp)) : time(own);
      })
    };
  });
  yield bridge().run(name ? [nameOf(name)] : [], adapted, { synchronous });
}
function patch(Bench, Task) {
  const wrap = (owner, key, make) => {
    if (owner[key]) owner[key] = make(owner[key]);
  };
  wrap(
    Bench.prototype,
    "add",
    (add) => function(name, fn, hooks) {
      const opts = { ...hooks };
      add.call(this, name, nothing, opts);
      enrol(this.getTask(name), this, name, fn, opts);
      return this;
    }
  );
  for (const { prototype } of [Bench, Task])
    wrap(
      prototype,
      "addEventListener",
      (listen) => function(type, ...rest) {
        if (type === "cycle" || prototype === Task.prototype) listened.add(this);
        return listen.call(this, type, ...rest);
      }
    );
  for (const key of ["warmup", "warmupSync"])
    wrap(
      Task.prototype,
      key,
      (warmUp) => function() {
        return declared.has(this) ? void 0 : warmUp.call(this);
      }
    );
  for (const key of ["run", "runSync"]) {
    wrap(
      Bench.prototype,
      key,
      (run) => function() {
        pending.set(this, this.tasks);
        return run.call(this);
      }
    );
    wrap(
      Task.prototype,
      key,
      (run) => function() {
        const bench = declared.get(this)?.bench;
        if (!bench) return run.call(this);
        const go = () => inOrder(runTask(this, bench, run, key === "runSync"));
        if (key === "runSync") return go();
        const turn = Promise.resolve(latest.get(bench)).then(go, go);
        latest.set(bench, turn);
        return turn;
      }
    );
  }
}
function* runTask(task, bench, run, synchronous) {
  const all = pending.get(bench);
  const first = !all?.includes(task) ? [task] : all[0] === task ? all : [];
  if (first.length > 0) yield* timeAll(bench, first, run, synchronous);
  if (!finished.has(task)) yield* pretend(task, run, function* () {
  });
  finished.delete(task);
  if (all?.at(-1) === task) pending.delete(bench);
  return task;
}
function adapt({ Bench, Task }) {
  bridge().script();
  if (isFirst(Bench)) patch(Bench, Task);
  const construct = (_, [bench, name, fn, hooks]) => {
    const opts = { ...hooks };
    return enrol(new Task(bench, name, nothing, opts), bench, name, fn, opts);
  };
  return { default: Bench, Task: new Proxy(Task, { construct }) };
}
export {
  adapt
};
