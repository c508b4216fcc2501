/*! timer-js 2.0.0 | MIT */

// src/runner/protocol/vitest.ts
var STATE = "__vitest_worker__";

// src/runner/worker/adapters/bridge.ts
var refusing = (what, fix) => () => {
  throw new Error(`timer-js does not support ${what}. ${fix}`);
};

// src/runner/worker/adapters/vitest/setup.ts
var FLAGS = ["DEV", "PROD", "SSR"];
var MORE_GLOBALS = "suite beforeEach afterEach expect assert vi vitest chai assertType expectTypeOf".split(
  " "
);
var beside = (name) => import(new URL(name, import.meta.url).href);
async function enter({ environment, environmentOptions = {}, real }) {
  const builtIn = real && (await import(real.environments)).builtinEnvironments[environment];
  if (builtIn) return builtIn.setup(globalThis, environmentOptions);
  refusing(
    `vitest's environment "${environment}"`,
    "Use --browser, or leave this file out with --exclude."
  )();
}
async function setUp(project) {
  const { environment, config, provided, globals } = project;
  const production = process.env.NODE_ENV === "production";
  const defaults = {
    MODE: "benchmark",
    DEV: !production,
    PROD: production,
    SSR: true
  };
  const metaEnv = new Proxy(process.env, {
    get(env, key) {
      const value = env[key] ?? defaults[key];
      return FLAGS.includes(key) ? !!value && value !== "false" : value;
    }
  });
  const state = {
    project,
    config,
    metaEnv,
    providedContext: provided,
    environment: { name: environment },
    ctx: {},
    onCleanup() {
    }
  };
  Reflect.set(globalThis, STATE, state);
  if (environment !== "node") await enter(project);
  const api = await beside(globals ? "vitest-checks.js" : "vitest.js");
  for (const name of globals ? MORE_GLOBALS : []) Reflect.set(globalThis, name, api[name]);
}
export {
  setUp
};
