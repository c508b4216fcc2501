// The files and folders that this process looks at.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import Module from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import type { Footprint } from '../protocol/messages.ts';
import { asPath, isOurs, isPnpFile, isUsers, manifestIn } from '../protocol/paths.ts';
import { isCalledByLoader } from './caller.ts';
import { pathIn, wrapFileFunction } from './files/intercept.ts';
import { loadedUrls } from './modules/hooks.ts';

type Read = Footprint['reads'][number];
type How = Exclude<Read[1], 'setting'>;

/** Each also has a synchronous form, and most a promised one. Streams go through `open`. */
const METHODS: Record<string, How> = {
  ...{ readFile: 'content', open: 'content', openAsBlob: 'content', copyFile: 'content' },
  ...{ readdir: 'entries', opendir: 'entries' },
  ...{ exists: 'existence', access: 'existence', stat: 'existence', lstat: 'existence' },
};

/** What in a package.json says which file an import means, and how to run it. */
const RESOLVING_FIELDS = ['type', 'main', 'exports', 'imports'];

const LOOKS: Record<How, (path: string) => string | Buffer> = {
  // A pipe or a device might never end.
  content: (path) => (fs.statSync(path).isFile() ? fs.readFileSync(path) : ''),
  entries: (path) => fs.readdirSync(path).sort().join('/'),
  existence: (path) => String(fs.statSync(path).isFile() && fs.statSync(path).size),
};

export class ReadWatch {
  private readonly seen = new Set<string>();
  private readonly pending: [string, How][] = [];
  private readonly scripts = new Set<string>();
  /** What a loader has read, less its own look-ups. */
  private readonly loaded: string[] = [];
  private readonly written = new Set<string>();
  private urlsSeen = 0;
  private isWatching = true;

  constructor() {
    // Node reads an env file before any of our code runs.
    for (const path of process.execArgv.flatMap((flag) => /^--env-file[\w-]*=(.*)/.exec(flag)?.[1] ?? []))
      this.add(resolve(path), 'content');
    for (const name of [...Object.keys(METHODS), 'writeFile'])
      wrapFileFunction(name, (call, args) => {
        if (this.isWatching) this.note(name, args);
        return call(args);
      });
  }

  unwatched<T>(work: () => T): T {
    this.isWatching = false;
    try {
      return work();
    } finally {
      this.isWatching = true;
    }
  }

  /** What is new since the last call, given the scripts that are. */
  take(scripts: string[]): Read[] {
    for (const path of scripts) this.scripts.add(path);
    const imported = [...loadedUrls]
      .slice(this.urlsSeen)
      .filter((url) => url.startsWith('file:'))
      .map(asPath);
    this.urlsSeen = loadedUrls.size;
    // JSON, say, which is loaded and not compiled.
    for (const path of [...this.loaded.splice(0), ...imported, ...Object.keys(Object(Module)._cache)])
      if (!this.scripts.has(path) && !isOurs(path) && !isPnpFile(path)) this.add(path, 'content');
    const reads = this.pending.splice(0).filter(([path]) => !this.written.has(path));
    return [
      ...reads.map(([path, how]): Read => [path, how, orElse(() => digestOf(LOOKS[how](path)), 'missing')]),
      ...scripts.filter(isUsers).flatMap((path) => this.manifestsAbove(path)),
    ];
  }

  private manifestsAbove(inner: string): Read[] {
    const folder = dirname(inner);
    if (folder === inner || !this.isNew(`manifest ${folder}`)) return [];
    const path = join(folder, 'package.json');
    if (!fs.existsSync(path)) return this.manifestsAbove(folder);
    const manifest = manifestIn(folder);
    return [[path, 'setting', JSON.stringify(RESOLVING_FIELDS.map((field) => manifest[field]))]];
  }

  private note(method: string, [given, flags]: unknown[]): void {
    if (!pathIn(given)) return;
    const path = resolve(pathIn(given) as string);
    const how = METHODS[method];
    if (!how || (method === 'open' && typeof flags === 'string' && flags.startsWith('w'))) {
      if (!this.seen.has(`content ${path}`)) this.written.add(path);
    } else if (this.seen.has(`${how} ${path}`)) return;
    else if (!isCalledByLoader()) this.add(path, how);
    else if (method === 'readFile' && !path.endsWith('package.json')) this.loaded.push(path);
  }

  private add(path: string, how: How): void {
    if (this.isNew(`${how} ${path}`)) this.pending.push([path, how]);
  }

  private isNew(key: string): boolean {
    return this.seen.size < this.seen.add(key).size;
  }
}

const digestOf = (content: string | Buffer): string => createHash('sha1').update(content).digest('base64');
