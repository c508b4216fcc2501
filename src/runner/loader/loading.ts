// Decides how each file is loaded: by its framework, or as Node and `tsc` would, or, if that fails, leniently.
import { orElse } from '../../common/values/kind.ts';
import { ADAPTED, replacementFor } from '../protocol/generated.ts';
import type { BenchFile } from '../protocol/messages.ts';
import { memoized, NEEDS_COMPILING } from '../protocol/paths.ts';
import { readText } from '../text-file.ts';
import { free, markFree } from './compile.ts';
import { EsbuildToolchain } from './esbuild-toolchain.ts';
import { Graph } from './graph.ts';
import { flagsAbove } from './scripts.ts';
import { syntaxOf } from './syntax.ts';
import type { Framework, Way } from './toolchain.ts';

const OUR_ENTRY = 'timer-js/bench';
const OUR_GLOBALS = ['suite', 'bench'];

export type LoadMode = 'strict' | 'lenient' | 'framework';

export interface LoadPlan extends Way {
  mode: LoadMode;
  graph: Graph;
  conditions: string[];
  /** Whether it is another tool's script, or may be. */
  main: boolean;
  hooked: boolean;
}

export class Loading {
  private readonly surveys = new Map<string, Promise<{ mode: LoadMode; main: boolean }>>();
  private readonly flags = new Map<string, ReturnType<typeof flagsAbove>>();
  private readonly graphs = new Map<string, Graph>();

  constructor(
    private readonly root: string,
    private readonly conditions: string[],
    private readonly framework: Framework,
  ) {}

  /** `least` is the mode that the file has turned out to need. */
  async planFor(file: BenchFile, least?: LoadMode): Promise<LoadPlan> {
    const survey = await memoized(this.surveys, file.path, () => this.survey(file));
    const mode = survey.mode === 'framework' ? survey.mode : (least ?? survey.mode);
    const flags = memoized(this.flags, file.path, () => flagsAbove(file.path));
    const conditions = this.conditions.length > 0 ? this.conditions : flags.conditions;
    const way =
      mode === 'framework'
        ? await this.framework.wayFor(file, conditions)
        : await this.ownWay(file, mode, conditions);
    const main = survey.main && mode !== 'framework';
    return {
      ...{ ...way, mode, main, conditions },
      graph: memoized(this.graphs, way.name, () => new Graph(this.root, way.toolchain)),
      hooked: main || mode !== 'strict' || NEEDS_COMPILING.test(file.path),
      nodeFlags: [...(way.nodeFlags ?? []), ...(flags.exposesGc ? ['--expose-gc'] : [])],
    };
  }

  /** For a config, which is read before anything is known. */
  forConfig(): LoadPlan {
    const toolchain = new EsbuildToolchain(this.root, 'lenient', { aliases: [], define: {}, conditions: [] });
    const graph = new Graph(this.root, toolchain);
    return { name: '', toolchain, graph, mode: 'lenient', conditions: [], main: false, hooked: true };
  }

  /** What to try after a failure, given what was loaded. A helper may have imported the framework. */
  nextAfter({ mode }: LoadPlan, loaded: string[]): LoadMode | undefined {
    if (mode === 'framework') return undefined;
    if (loaded.includes(replacementFor(this.framework.name, '', '.js') as string)) return 'framework';
    return mode === 'strict' ? 'lenient' : undefined;
  }

  private async ownWay(file: BenchFile, mode: 'strict' | 'lenient', conditions: string[]): Promise<Way> {
    const { aliases = [], define = {} } = mode === 'strict' ? {} : await this.framework.settingsFor(file);
    const settings = { aliases, define, conditions };
    return {
      name: JSON.stringify([mode, settings]),
      toolchain: new EsbuildToolchain(this.root, mode, settings),
    };
  }

  /** By what the file itself imports, and the globals that it uses. */
  private async survey({ path, code }: BenchFile): Promise<{ mode: LoadMode; main: boolean }> {
    if (code !== undefined) return { mode: 'strict', main: false };
    const { name, globals } = this.framework;
    const loader = /ts$/i.test(path) ? 'ts' : /tsx$/i.test(path) ? 'tsx' : 'jsx';
    const marked = await markFree(
      orElse(() => readText(path), ''),
      [...OUR_GLOBALS, ...globals, 'require'],
      loader,
    );
    const { statements } = syntaxOf(marked);
    const imports = (wanted: string): boolean =>
      statements.some(({ specifier }) => specifier === wanted) ||
      marked.includes(`${free('require')}("${wanted}")`);
    const uses = (names: string[]): boolean => names.some((one) => marked.includes(free(one)));
    return {
      mode: imports(name) || (uses(globals) && !Object.keys(ADAPTED).some(imports)) ? 'framework' : 'strict',
      main: !imports(OUR_ENTRY) && !uses(OUR_GLOBALS),
    };
  }
}
