// The benches that the base has, and which of them are the working tree's.
import { benchPath, type Planned } from '../listing.ts';
import type { ListedComparison } from '../protocol/messages.ts';

/** What a file declares in the base. `path` is its place in the working tree, where it may be gone. */
export interface BaseFile {
  path: string;
  comparisons: ListedComparison[];
  /** It did not load to its end, so it may have any bench. */
  isBroken?: boolean;
  /** Its text is the same in both trees. */
  isAlike?: boolean;
}

type InFile = ListedComparison & { file: string };

const hasBench = (comparison: ListedComparison | undefined, name: string): boolean =>
  !!comparison?.benches.some((bench) => bench.name === name);

const withCells = ({ cells }: ListedComparison): string[] => cells.map((cell) => JSON.stringify(cell));

/** A key ends in a number among namesakes, which a suite that is added shifts. */
const suiteOf = (key: string): string => key.replace(/\d+\]$/, '');

export class Catalogue {
  private readonly all: InFile[];

  /** `head` is all that the working tree declares, selected or not. */
  constructor(
    private readonly files: BaseFile[],
    private readonly head: Planned[],
    private readonly headFiles: Set<string>,
  ) {
    this.all = files.flatMap(({ path, comparisons }) => comparisons.map((one) => ({ ...one, file: path })));
  }

  /** The same suite in the same file or else, if its benches have moved, in the one that they have left. */
  counterpartOf(planned: Planned): InFile | undefined {
    const { file, key, benches } = planned;
    const namesakes = this.all
      .filter((one) => suiteOf(one.key) === suiteOf(key))
      .sort((a, b) => Number(b.key === key) - Number(a.key === key));
    const shares = (one: InFile, test: (name: string) => boolean = () => true): boolean =>
      benches.some(({ name }) => hasBench(one, name) && test(name));
    return (
      namesakes.find((one) => one.file === file.path && shares(one)) ??
      namesakes.find((one) => shares(one, (name) => !this.isInHead(one, name))) ??
      this.renamed(planned)
    );
  }

  /** A suite's name may come from the code, or from a helper. The same file then has the same benches in the same place. */
  private renamed({ file, key, benches }: Planned): InFile | undefined {
    if (!this.files.some(({ path, isAlike }) => path === file.path && isAlike)) return undefined;
    const [now, before] = [
      this.head.filter((one) => one.file === file),
      this.all.filter((one) => one.file === file.path),
    ];
    const twin = now.length === before.length ? before[now.findIndex((one) => one.key === key)] : undefined;
    return twin && benches.every(({ name }) => hasBench(twin, name) && !this.isInHead(twin, name))
      ? twin
      : undefined;
  }

  /** A file that might have had the bench, and does not load. */
  brokenFileFor({ file }: Planned): BaseFile | undefined {
    const own = this.files.find(({ path }) => path === file.path);
    return (own ? [own] : this.files.filter(({ path }) => !this.headFiles.has(path))).find(
      ({ isBroken }) => isBroken,
    );
  }

  has(planned: Planned, name: string, cell: number): boolean {
    const counterpart = this.counterpartOf(planned);
    if (!counterpart || !hasBench(counterpart, name)) return !!this.brokenFileFor(planned);
    const [now, before] = [withCells(planned), withCells(counterpart)];
    // A grid that is added, or taken away, makes no other bench.
    return before.includes(now[cell] as string) || [...now, ...before].includes('null');
  }

  /** Those that the working tree has neither in the same file nor in one that they have moved to. */
  removed(): { file: string; path: string[]; name: string }[] {
    const kept = new Set(
      this.head.flatMap((planned) => {
        const from = this.counterpartOf(planned);
        return from ? planned.benches.map(({ name }) => benchPath([from.file, from.key], name)) : [];
      }),
    );
    return this.all.flatMap((one) =>
      one.benches
        .filter(({ name }) => !this.isInHead(one, name) && !kept.has(benchPath([one.file, one.key], name)))
        .map(({ name }) => ({ file: one.file, path: one.path, name })),
    );
  }

  private isInHead({ file, key }: InFile, name: string): boolean {
    return this.head.some(
      (planned) =>
        planned.file.path === file && suiteOf(planned.key) === suiteOf(key) && hasBench(planned, name),
    );
  }
}
