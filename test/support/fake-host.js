// A host whose workers run in this process, one after another. Each evaluates its file anew, as a fresh process would.
// The worker's logic and the engine are real. Loading is by bundling, and there are no turns or threads.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { describeError } from '../../src/common/values/error.ts';
import { Loading } from '../../src/runner/loader/loading.ts';
import { memoized } from '../../src/runner/protocol/paths.ts';
import { work } from '../../src/runner/worker/work.ts';

const require = createRequire(import.meta.url);
let queue = Promise.resolve();
let pid = 0;

export class FakeHost {
  turnMs = 8;
  shortestMs = 130;
  capacity = 8;
  bundles = new Map();

  constructor(print, cwd = process.cwd(), conditions = [], command = undefined) {
    const title = command
      ?.argsFor([])
      .find((flag) => flag.startsWith('--title='))
      ?.slice('--title='.length);
    Object.assign(this, { print, cwd, title });
    this.loading = new Loading(cwd, conditions, print);
    this.loading.summaryOf = async ({ path }) => ({ workerKey: path, nodeFlags: [] });
  }

  close() {}

  async start(job, { onMessage, onOutput }) {
    const bundles = await Promise.all(job.files.map((file) => this.bundleOf(file)));
    const port = {
      // As over a pipe, only JSON gets through.
      send: (message) => message.type !== 'turn' && onMessage(JSON.parse(JSON.stringify(message))),
      load: async (file) => this.evaluate(bundles[job.files.indexOf(file)], onOutput),
      imported: () => bundles.flatMap(({ inputs = [] }) => inputs),
      isMain: false,
      asScript() {},
      wait: async () => {},
      peakBytes: () => 5e7,
    };
    queue = queue
      .then(() => work(job, port))
      .catch((thrown) => onMessage({ type: 'failed', stage: 'crash', error: describeError(thrown) }));
    return { resume() {}, stop() {} };
  }

  bundleOf({ path, code }) {
    const input =
      code === undefined
        ? { entryPoints: [path] }
        : { stdin: { contents: code, loader: 'ts', resolveDir: this.cwd } };
    const options = {
      bundle: true,
      platform: 'node',
      metafile: true,
      write: false,
      treeShaking: false,
      logLevel: 'silent',
    };
    const bundle = ({ outputFiles, metafile }) => ({
      code: outputFiles[0].text,
      inputs: Object.keys(metafile.inputs).map((name) => resolve(this.cwd, name)),
    });
    return memoized(this.bundles, path, () =>
      build({ ...input, ...options, absWorkingDir: this.cwd }).then(bundle, (error) => ({
        error: new Error(error.errors[0].text),
      })),
    );
  }

  evaluate({ code, error }, onOutput) {
    if (error) throw error;
    // A tree's files are found from its own folder, which this process is not in.
    const ownFs = Object.fromEntries(
      Object.keys(fs)
        .filter((name) => name.endsWith('Sync'))
        .map((name) => [name, (path, ...rest) => fs[name](resolve(this.cwd, path), ...rest)]),
    );
    const scope = {
      require: (name) => (/^(node:)?fs$/.test(name) ? ownFs : require(name)),
      process: { pid: ++pid, title: this.title, stdout: { write: onOutput } },
    };
    Function(...Object.keys(scope), code)(...Object.values(scope));
  }
}
