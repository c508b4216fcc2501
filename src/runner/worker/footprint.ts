// What this process compiles, runs and reads, from before the first file loads.
import { existsSync, renameSync, writeFileSync } from 'node:fs';
import type { Debugger, Profiler } from 'node:inspector';
import { isAbsolute, join } from 'node:path';
import { detectEngine } from '../../common/host/engine.ts';
import { orElse } from '../../common/values/kind.ts';
import type { Footprint } from '../protocol/messages.ts';
import { asPath, isOurs, isPnpFile } from '../protocol/paths.ts';
import { connectToEngine } from './inspector.ts';
import { ReadWatch } from './reads.ts';
import { watchUnseen } from './unseen.ts';

type Code = Pick<Footprint, 'scripts' | 'ran'>;

/** A bench may compile a string in every call. */
const MOST_GENERATED = 10;

/** The top level of a script, or a class's fields. These are compared as part of what holds them. */
const isNoFunction = ({ functionName, ranges: [range] }: Profiler.FunctionCoverage): boolean =>
  functionName ? functionName.startsWith('<') : range?.startOffset === 0;

function watchCode(sources: string): () => Code {
  const parsed: Debugger.ScriptParsedEventDataType[] = [];
  const hashes = new Map<string, string>();
  const post = connectToEngine((script) => parsed.push(script));
  post('Debugger.enable');
  post('Debugger.setSkipAllPauses', { skip: true });
  post('Profiler.enable');
  // Without `detailed` V8 would optimise nothing. With it, a function that an earlier bench has made hot may go unseen.
  post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  const save = (scriptId: string, path: string): void => {
    const { scriptSource } = post('Debugger.getScriptSource', {
      scriptId,
    }) as Debugger.GetScriptSourceReturnType;
    // Other workers save the same scripts meanwhile.
    writeFileSync(`${path}.${process.pid}`, scriptSource);
    orElse(() => renameSync(`${path}.${process.pid}`, path), undefined);
  };
  return () => {
    const code: Code = { scripts: [], ran: {} };
    let generated = 0;
    for (const { url, scriptId, hash } of parsed.splice(0)) {
      const path = orElse(() => asPath(url), '');
      if (/^(node|data):/.test(url) || isOurs(path) || isPnpFile(path)) continue;
      if (isAbsolute(path)) {
        hashes.set(scriptId, hash);
        code.scripts.push({ path, hash });
      } else if (generated++ >= MOST_GENERATED) continue;
      code.ran[hash] = [];
      if (!existsSync(join(sources, hash))) save(scriptId, join(sources, hash));
    }
    const { result } = post('Profiler.takePreciseCoverage') as Profiler.TakePreciseCoverageReturnType;
    for (const { scriptId, functions } of result) {
      const hash = hashes.get(scriptId);
      if (!hash) continue;
      const ran = functions.filter((one) => !isNoFunction(one) && one.ranges.some(({ count }) => count > 0));
      code.ran[hash] = (code.ran[hash] ?? []).concat(
        ran.map(({ functionName, ranges }) => {
          const { startOffset, endOffset } = ranges[0] as Profiler.CoverageRange;
          return [startOffset, endOffset, functionName];
        }),
      );
    }
    return code;
  };
}

/** Returns a function that gives the footprint since its last call. */
export function startFootprints(sources: string, settings: string): () => Footprint {
  const { engine } = detectEngine();
  const takeCode = engine === 'Node' ? orElse(() => watchCode(sources), undefined) : undefined;
  const takeUnseen = takeCode ? watchUnseen() : () => `runs in ${engine}, with no count of its functions`;
  const reads = new ReadWatch();
  let isLost = false;
  const first: Footprint['reads'] = [['', 'setting', settings]];
  return () =>
    reads.unwatched(() => {
      const code = takeCode && !isLost ? orElse(takeCode, undefined) : undefined;
      // As on a full disk. The scripts that were missed would stay unknown.
      isLost ||= !!takeCode && !code;
      const { scripts = [], ran = {} } = code ?? {};
      const paths = scripts.map(({ path }) => path);
      return {
        scripts,
        ran,
        reads: [...first.splice(0), ...reads.take(paths)],
        unseen: isLost ? 'could not be followed' : takeUnseen(),
      };
    });
}
