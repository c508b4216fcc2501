// Runs the command line in this process, against the fake host. Import it ahead of any of the runner's own modules.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { cleanUp } from '../../src/runner/cleanup.ts';
import { runCommandLine } from '../../src/runner/cli/command.ts';
import { Project } from './cli.js';

vi.mock('../../src/runner/hosts/process-host.ts', async () => ({
  ProcessHost: (await import('./fake-host.js')).FakeHost,
}));

// It takes 5 million reads to find that a simulated clock stands still, which would be most of a test's time.
vi.mock('../../src/common/host/clock.ts', async (importReal) => {
  const real = await importReal();
  const probeClock = (caller, now) =>
    now ? { now, stepMs: 0, readMs: 0, probeMs: 0 } : real.probeClock(caller);
  return { ...real, probeClock };
});

// Vitest's own flags are not the user's.
process.execArgv = [];

// Each run adds its listeners to the standard streams.
for (const stream of [process.stdout, process.stderr]) stream.setMaxListeners(0);

class FakeHostedProject extends Project {
  async run(args, { cwd = '.', env } = {}) {
    const [home, printed] = [process.cwd(), { stdout: '', stderr: '' }];
    const spies = Object.keys(printed).map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((text, done) => {
        printed[name] += text;
        done?.();
      }),
    );
    const settings = { FORCE_COLOR: undefined, NO_COLOR: undefined, TMPDIR: this.temp, ...env };
    for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
    process.chdir(join(this.folder, cwd));
    try {
      return { code: await runCommandLine(args, new Promise(() => {})), ...printed };
    } finally {
      cleanUp();
      process.chdir(home);
      vi.unstubAllEnvs();
      for (const spy of spies) spy.mockRestore();
    }
  }
}

/** Like `project`, but its command line starts no process to time anything. */
export function fakeProject(files) {
  const made = new FakeHostedProject(files);
  onTestFinished(() => rmSync(made.root, { recursive: true }));
  return made;
}
