// The scripts that a survey saved, in terms that are the same in both trees.
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DATA_URL } from '../protocol/generated.ts';
import { memoized } from '../protocol/paths.ts';
import { digestOf, outlineScript, type ScriptOutline } from './outline.ts';

export class SavedScripts {
  private readonly outlines = new Map<string, ScriptOutline>();
  private readonly roots: string[];
  /** Each root as a URL, as a path, and as a path in JSON. */
  private readonly prefixes: string[];

  /** `folder` holds each script's code under its hash. */
  constructor(
    roots: string[],
    private readonly folder: string,
  ) {
    this.roots = roots.toSorted((a, b) => b.length - a.length);
    this.prefixes = this.roots.flatMap((root) => [
      pathToFileURL(root).href,
      root,
      JSON.stringify(root).slice(1, -1),
    ]);
  }

  /** With forward slashes. Nothing for a path outside the trees. */
  fromRoot(path: string): string | undefined {
    const root = this.roots.find((one) => (path + sep).startsWith(one + sep));
    return root && path.slice(root.length + 1).replaceAll(sep, '/');
  }

  /** The text without the place of its tree. */
  readonly portable = (text: string): string => {
    const plain = text.startsWith(DATA_URL)
      ? Buffer.from(text.slice(DATA_URL.length), 'base64').toString()
      : text;
    return this.prefixes.reduce((rest, prefix) => rest.replaceAll(prefix, ''), plain);
  };

  outlineOf(hash: string): ScriptOutline {
    return memoized(this.outlines, hash, () => outlineScript(this.codeOf(hash), this.portable));
  }

  /** The engine's range for a function ends where the parser's does, and starts near it. */
  functionAt(hash: string, start: number, end: number): { digest: string; owner?: string } {
    const [nearest] = (this.outlineOf(hash).functions.get(end) ?? []).toSorted(
      (a, b) => Math.abs(a.start - start) - Math.abs(b.start - start),
    );
    return nearest ?? { digest: digestOf(this.portable(this.codeOf(hash).slice(start, end))) };
  }

  private codeOf(hash: string): string {
    return readFileSync(join(this.folder, hash), 'utf8');
  }
}
