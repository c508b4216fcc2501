// What `--against` names in a repository.
import { counted } from '../../common/text/wording.ts';
import { Stop } from '../errors.ts';
import type { Repository } from './git.ts';

const MERGE_BASE = /^(.+)\.\.\.(.*)$/;
const DEEPEN = 'Run "git fetch --unshallow" and fetch the branch, or set fetch-depth: 0 in actions/checkout.';

export interface Revision {
  commit: string;
  label: string;
  warnings: string[];
}

const isShallow = (repository: Repository): boolean =>
  repository.read('rev-parse', '--is-shallow-repository') === 'true';

export function revisionOf(repository: Repository, against: string): Revision | undefined {
  const tip = repository.commitOf(against);
  if (!tip) return mergeBaseOf(repository, against);
  const ahead = Number(repository.read('rev-list', '--count', `HEAD..${tip}`));
  const warning = `${against} has ${counted(ahead, 'commit')} that the head lacks, whose effect shows here too. To compare with where the two parted, use --against ${against}...`;
  return {
    commit: tip,
    label: tip.startsWith(against) ? tip.slice(0, 7) : `${against} (${tip.slice(0, 7)})`,
    warnings: ahead > 0 ? [warning] : [],
  };
}

function mergeBaseOf(repository: Repository, against: string): Revision | undefined {
  const [, left, right] = MERGE_BASE.exec(against) ?? [];
  const [a, b] = left ? [left, right || 'HEAD'].map((ref) => repository.commitOf(ref)) : [];
  if (!a || !b) return undefined;
  const commit = repository.read('merge-base', a, b);
  if (commit) return { commit, label: `the merge base with ${left} (${commit.slice(0, 7)})`, warnings: [] };
  const why = isShallow(repository)
    ? `this shallow clone lacks it. ${DEEPEN}`
    : `the two share no history. Use --against ${left}.`;
  throw new Stop(`--against ${against}: there is no merge base, as ${why}`);
}

/** `repository` may be the reason why there is none. */
export function noSuchBase(repository: Repository | string, against: string): Stop {
  const seen = `--against ${against}: there is no such folder`;
  if (typeof repository === 'string')
    return new Stop(
      `${seen}, and ${repository}\nRun it in a repository that git can read, or name a folder that holds the other version.`,
    );
  if (repository.commitOf(`origin/${MERGE_BASE.exec(against)?.[1] ?? against}`))
    return new Stop(`${seen} or revision. Did you mean origin/${against}?`);
  if (isShallow(repository))
    return new Stop(`${seen}, and this shallow clone lacks that revision. ${DEEPEN}`);
  return new Stop(`${seen} or revision. Check the name with "git log", or run "git fetch" first.`);
}
