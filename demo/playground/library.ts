// Opening and saving: the built-in examples, the saved comparisons, and leaving a shared link.
import { BLANK, type Comparison, STARTER, sameComparison, type Work } from './comparison.ts';
import { byId, find, fromTemplate, onClick } from './dom.ts';
import { orTell, tell } from './notice.ts';
import { deleteSaved, loadSaved, save, savedNames } from './storage.ts';
import type { Workspace } from './workspace.ts';

function isSaved(comparison: Comparison): boolean {
  try {
    return sameComparison(loadSaved(comparison.name.trim()).comparison, comparison);
  } catch {
    return false;
  }
}

export function setUpLibrary(workspace: Workspace): void {
  function open(work: Work): void {
    const { comparison } = workspace.draft;
    const keptElsewhere =
      isSaved(comparison) || [BLANK, STARTER, ...EXAMPLES].some((one) => sameComparison(one, comparison));
    if (keptElsewhere || confirm('Replace your draft? It has changes that are not saved.'))
      workspace.replaceDraft(work);
  }

  function savedItem(name: string): HTMLElement {
    const item = fromTemplate('saved-template');
    const [opener, deleter] = [find(item, '.open'), find(item, '.delete')];
    opener.textContent = name;
    opener.onclick = () => orTell(`"${name}" can't be opened`, () => open(loadSaved(name)));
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
    const replaces = savedNames().includes(name) && !isSaved(work.comparison);
    if (replaces && !confirm(`Replace the saved "${name}"?`)) return;
    save(name, work);
    listSaved();
    tell(`Saved "${name}".`);
  }

  byId('examples').append(
    ...EXAMPLES.map((comparison) =>
      Object.assign(document.createElement('button'), {
        textContent: comparison.name,
        onclick: () => open({ comparison }),
      }),
    ),
  );
  onClick('new', () => open({ comparison: BLANK }));
  onClick('save', () => orTell('Not saved', saveCurrent));
  onClick('adopt', () => open(workspace.work));
  onClick('leave', () => workspace.returnToDraft());
  const refresh = (): Promise<void> => orTell('Nothing can be saved here', listSaved);
  addEventListener('storage', refresh);
  refresh();
}
