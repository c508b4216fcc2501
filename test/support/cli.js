import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/runner/cli.js', import.meta.url));

/** A scratch folder of files, in which to run the command line. The caller removes `root`. */
export class Project {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'timer-project-')));
  /** Its own folder for temporary files, to see what is left behind. */
  temp = join(this.root, 'temp');
  folder = join(this.root, 'my café');

  constructor(files = {}) {
    for (const path of [this.temp, this.folder]) mkdirSync(path);
    this.write(files);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), content);
    }
    return this;
  }

  git(...args) {
    const identity = [
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'init.defaultBranch=main',
    ];
    return execFileSync('git', [...identity, ...args], { cwd: this.folder, encoding: 'utf8', stdio: 'pipe' });
  }

  commit() {
    for (const args of [['init'], ['add', '-A'], ['commit', '-m', 'A version']]) this.git(...args);
    return this;
  }

  /** The promise has the running `child`. */
  run(args, { cwd = '.', env } = {}) {
    const { FORCE_COLOR: _forced, NO_COLOR: _none, ...inherited } = process.env;
    const options = {
      cwd: join(this.folder, cwd),
      env: { ...inherited, TMPDIR: this.temp, ...env },
      maxBuffer: 1e8,
    };
    let child;
    const done = new Promise((resolve) => {
      child = execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      );
    });
    return Object.assign(done, { child });
  }

  async report(args = [], options = {}) {
    const { stdout, ...rest } = await this.run([...args, '-R', 'json'], options);
    if (!stdout) throw new Error(rest.stderr);
    return { ...rest, ...JSON.parse(stdout) };
  }
}
