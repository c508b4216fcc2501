// Opening and saving: the built-in examples, the saved comparisons, and leaving a shared link.
import { BLANK, sameComparison, sameReport, type Work } from './comparison.ts';
import { byId, find, fromTemplate, onClick } from './dom.ts';
import { orTell, tell } from './notice.ts';
import { deleteSaved, findSaved, loadSaved, save, savedNames } from './storage.ts';
import type { Workspace } from './workspace.ts';

/** What to save over the entry of this name, or nothing if the user declines. */
function replacement(name: string, work: Work): Work | undefined {
  const saved = findSaved(name);
  if (!saved || !sameComparison(saved.comparison, work.comparison))
    return confirm(`Replace the saved "${name}"?`) ? work : undefined;
  if (!saved.result) return work;
  if (!work.result || work.result.outdated) return saved;
  return sameReport(saved.result, work.result) || confirm(`Replace the result that is saved with "${name}"?`)
    ? work
    : undefined;
}

export function setUpLibrary(workspace: Workspace): void {
  function savedItem(name: string): HTMLElement {
    const item = fromTemplate('saved-template');
    const [opener, deleter] = [find(item, '.open'), find(item, '.delete')];
    opener.textContent = name;
    opener.onclick = () => orTell(`"${name}" can't be opened`, () => workspace.replaceDraft(loadSaved(name)));
    deleter.ariaLabel = `Delete ${name}`;
    deleter.onclick = () =>
      orTell(`"${name}" can't be deleted`, () => {
        if (!confirm(`Delete "${name}"?`)) return;
        deleteSaved(name);
        listSaved();
        tell(`Deleted "${name}".`);
        byId('save').focus();
      });
    return item;
  }

  const listSaved = (): void => byId('saved').replaceChildren(...savedNames().map(savedItem));

  function saveCurrent(): void {
    const { work } = workspace;
    const name = work.comparison.name.trim();
    if (!name) {
      byId('name').focus();
      throw new Error('the comparison needs a name');
    }
    const next = savedNames().includes(name) ? replacement(name, work) : work;
    if (!next) return;
    save(name, next);
    listSaved();
    tell(`Saved "${name}"${next === work ? '' : ', with the result that it had'}.`);
  }

  byId('examples').append(
    ...EXAMPLES.map((comparison) =>
      Object.assign(document.createElement('button'), {
        textContent: comparison.name,
        onclick: () => workspace.replaceDraft({ comparison }),
      }),
    ),
  );
  onClick('new', () => workspace.replaceDraft({ comparison: BLANK }));
  onClick('save', () => orTell('Not saved', saveCurrent));
  onClick('adopt', () => workspace.replaceDraft(workspace.work));
  onClick('leave', () => workspace.returnToDraft());
  const refresh = (): Promise<void> => orTell('Nothing can be saved here', listSaved);
  addEventListener('storage', refresh);
  workspace.addEventListener('saved', refresh);
  refresh();
}
