// A copy-on-write view of the disk, for a script that gets made-up results and may save them.
// A file that was there before the run is copied to a temporary folder when the script first changes it, and from then
// on the script sees only that copy. A new file is real, so that `import` and child processes find it, unless it could
// come to hold results.
import fs from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { orElse } from '../../../common/values/kind.ts';
import type { OverlayPlaces } from '../../protocol/loading.ts';
import { listedIn } from '../../protocol/paths.ts';
import type { ScriptPhase } from '../port.ts';

/** What the threads of a process share. */
export interface OverlayState extends OverlayPlaces {
  /** The index of the script's phase, how many paths have been copied, and how often either has changed. */
  counters: Int32Array;
}

const [PHASE, COPIES, CHANGES] = [0, 1, 2];
const PHASES: ScriptPhase[] = ['preparing', 'timing', 'reporting'];
/** As on Linux. More are a loop, which the call itself then reports. */
const MOST_LINKS = 40;

const entryAt = (path: string): fs.Stats | undefined =>
  orElse(() => fs.lstatSync(path, { throwIfNoEntry: false }), undefined);

/** Whether the set holds the path, or a folder above it. */
function covers(paths: Set<string>, path: string): boolean {
  for (let end = path.length; end > 0; end = path.lastIndexOf(sep, end - 1))
    if (paths.has(path.slice(0, end))) return true;
  return false;
}

/** The path and the folders above it, as far as they don't exist. The outermost is last. */
const missingOf = (path: string): string[] =>
  entryAt(path) || path === dirname(path) ? [] : [path, ...missingOf(dirname(path))];

export const newOverlayState = (places: OverlayPlaces): OverlayState => ({
  ...places,
  counters: new Int32Array(new SharedArrayBuffer(12)),
});

export function enterPhase({ counters }: OverlayState, phase: ScriptPhase): void {
  Atomics.store(counters, PHASE, PHASES.indexOf(phase));
  Atomics.add(counters, CHANGES, 1);
}

export class Overlay {
  /** Paths that are read from the temporary folder. One that is missing there has been removed by the script. */
  private copied = new Set<string>();
  private copiesSeen = 0;
  /** Paths that this run has created. */
  private fixtures = new Set<string>();
  /** Each path without its symbolic links. It spares a timed call the look-ups. */
  private readonly targets = new Map<string, string>();
  private forgotten = 0;
  private cwd = '';

  constructor(private readonly state: OverlayState) {}

  /** Rises whenever a path may lead to another place than before. */
  get version(): number {
    if (this.cwd !== process.cwd()) this.forgetLinks();
    return this.forgotten + Atomics.load(this.state.counters, CHANGES);
  }

  /** Whether the script sees anything but the real disk. */
  get hasCopies(): boolean {
    const count = Atomics.load(this.state.counters, COPIES);
    if (count !== this.copiesSeen) [this.copied, this.copiesSeen] = [new Set(listedIn(this.copyList)), count];
    return count > 0;
  }

  /** The one name under which the other methods know a file, so that no link leads around them. */
  nameOf(given: string, followsLink = true, links = 0): string {
    const path = this.original(resolve(given));
    const known = followsLink && this.targets.get(path);
    if (known || path === dirname(path)) return known || path;
    const entry = join(this.nameOf(dirname(path), true, links), basename(path));
    if (!followsLink) return entry;
    const link =
      links < MOST_LINKS &&
      entryAt(this.placeOf(entry))?.isSymbolicLink() &&
      fs.readlinkSync(this.placeOf(entry));
    const target = link ? this.nameOf(resolve(dirname(entry), link), true, links + 1) : entry;
    this.targets.set(path, target);
    return target;
  }

  /** To be called when a link may have been made, moved or removed. */
  forgetLinks(): void {
    this.targets.clear();
    this.cwd = process.cwd();
    this.forgotten++;
  }

  isCopied = (name: string): boolean => this.hasCopies && covers(this.copied, name);

  isPartlyCopied = (folder: string): boolean => !this.isCopied(folder) && !!entryAt(this.copyOf(folder));

  copyOf = (name: string): string => join(this.state.folder, 'disk', name.replace(/^(\w):/, '$1'));

  /** The path that a copy stands for. Any other stays as it is. */
  original(path: string): string {
    const root = this.copyOf('');
    if (!path.startsWith(root + sep)) return path;
    return sep === '/' ? path.slice(root.length) : path.slice(root.length + 1).replace(/^\w/, '$&:');
  }

  /** Where the script's view of a file is. */
  placeOf = (name: string): string => (this.isCopied(name) ? this.copyOf(name) : name);

  /** Copies the rest of a folder that is partly copied, for `fs.cp`, which must see one tree. */
  completeCopy(name: string): void {
    if (this.isPartlyCopied(name)) this.copy(name);
  }

  /** Says where to make a change. Both ends of a move must lie on one side. With `staysOpen`, a descriptor or a hard link may write there later. */
  placesForChange(names: string[], staysOpen = false): string[] {
    const phase = PHASES[Atomics.load(this.state.counters, PHASE)];
    const mayHoldResults = phase === 'reporting' || (staysOpen && phase !== 'timing');
    if (names.every((name) => this.isDevice(name) || (!mayHoldResults && this.isFree(name)))) {
      for (const name of names) if (!this.fixtures.has(name)) this.record(missingOf(name));
      return names;
    }
    for (const name of names) this.copy(name);
    return names.map(this.copyOf);
  }

  /** A script may really remove what the run has made, as it does to clean up. */
  placeForRemoval(name: string, keepsContent: boolean): string {
    if ((this.targets.get(name) ?? name) !== name) this.forgetLinks();
    if (this.isDevice(name) || this.isFree(name)) return name;
    this.copy(name, keepsContent);
    if (covers(this.fixtures, name)) fs.rmSync(name, { recursive: true, force: true });
    return this.copyOf(name);
  }

  /** Lists new paths, for the other processes and for the runner, which removes them at the end. */
  record(names: string[]): void {
    if (names.length === 0) return;
    for (const name of names) this.fixtures.add(name);
    this.append(this.state.fixtureList, names);
  }

  private get copyList(): string {
    return join(this.state.folder, 'copied');
  }

  private append(list: string, names: string[]): void {
    if (!fs.existsSync(list)) fs.mkdirSync(dirname(list), { recursive: true, mode: 0o700 });
    fs.appendFileSync(list, names.map((name) => `${JSON.stringify(name)}\n`).join(''));
  }

  /** Such as /dev/null, a pipe or a socket, which hold no data. */
  private isDevice(name: string): boolean {
    const entry = !this.fixtures.has(name) && !this.isCopied(name) && entryAt(name);
    return !!entry && !entry.isFile() && !entry.isDirectory() && !entry.isSymbolicLink();
  }

  /** Whether it is no file of the user's, and the script sees it and all in it as they really are. */
  private isFree(name: string): boolean {
    if (this.isCopied(name) || (this.hasCopies && entryAt(this.copyOf(name)))) return false;
    if (covers(this.fixtures, name) || !entryAt(name)) return true;
    this.fixtures = new Set(listedIn(this.state.fixtureList));
    return covers(this.fixtures, name);
  }

  private copy(name: string, withContent = true): void {
    if (this.isCopied(name)) return;
    const top = missingOf(name).at(-1) ?? name;
    fs.mkdirSync(dirname(this.copyOf(top)), { recursive: true, mode: 0o700 });
    const filter = (path: string): boolean =>
      path === top || (withContent && !this.isCopied(path) && !this.isDevice(path));
    const options = { recursive: true, verbatimSymlinks: true, preserveTimestamps: true, filter };
    if (entryAt(top)) fs.cpSync(top, this.copyOf(top), options);
    this.append(this.copyList, [top]);
    this.copied.add(top);
    // The list needs reading again only if another thread has added to it.
    if (Atomics.add(this.state.counters, COPIES, 1) === this.copiesSeen) this.copiesSeen++;
    Atomics.add(this.state.counters, CHANGES, 1);
  }
}
