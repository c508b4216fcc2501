// The editing half of the page: shows a comparison, and reads it back.
import type { EditorView } from '@codemirror/view';
import { BLANK, type Case, type Comparison } from './comparison.ts';
import { byId, find, fromTemplate, onClick } from './dom.ts';
import { createEditor } from './editor.ts';
import { checkCompiling, type Problems, syntaxProblems } from './program.ts';

const BLANK_NAMES = ['', ...BLANK.cases.map(({ name }) => name)];

interface CaseCard {
  card: HTMLElement;
  name: HTMLInputElement;
  editor: EditorView;
}

export class Form {
  private readonly name = byId<HTMLInputElement>('name');
  private readonly needsDom = byId<HTMLInputElement>('needs-dom');
  private readonly vary = byId<HTMLInputElement>('vary');
  private setup?: EditorView;
  private cards: CaseCard[] = [];

  /** `onEdit` is told whether the edit can change the result. */
  constructor(private readonly onEdit: (affectsResult: boolean) => void) {
    this.name.addEventListener('input', () => onEdit(false));
    for (const box of [this.needsDom, this.vary]) box.addEventListener('change', () => onEdit(true));
    onClick('add-case', () => {
      this.addCard({ name: '', code: '' }).name.focus();
      onEdit(true);
    });
  }

  show({ name, setup, cases, sandbox, vary }: Comparison): void {
    this.name.value = name;
    this.needsDom.checked = sandbox === 'frame';
    this.vary.checked = !!vary;
    this.setup?.destroy();
    this.setup = createEditor(byId('setup'), setup, 'Set-up code', 'const input = …', () =>
      this.onEdit(true),
    );
    for (const card of this.cards) this.removeCard(card);
    for (const one of cases) this.addCard(one);
    this.problemShower()(new Map());
  }

  read(): Comparison {
    return {
      name: this.name.value,
      setup: this.setup?.state.doc.toString() ?? '',
      cases: this.cards.map(({ name, editor }) => ({ name: name.value, code: editor.state.doc.toString() })),
      sandbox: this.needsDom.checked ? 'frame' : 'worker',
      ...(this.vary.checked && { vary: true }),
    };
  }

  /** Throws if the comparison can't be run, and shows syntax errors beside their code. */
  readRunnable(): Comparison {
    const comparison = this.read();
    checkCompiling();
    const problems = syntaxProblems(comparison);
    this.problemShower()(problems);
    if (problems.size > 0) throw new Error('there is a syntax error, shown beside its code');
    if (comparison.cases.length === 0) throw new Error('there are no cases. Add one');
    return comparison;
  }

  /** Bound to the cards as they are now, since the user may add or remove some during a run. */
  problemShower(): (problems: Problems) => void {
    const { cards } = this;
    return (problems) => {
      byId('setup-problem').textContent = problems.get('setup') ?? '';
      for (const [i, { card }] of cards.entries()) find(card, '.problem').textContent = problems.get(i) ?? '';
      document.querySelector('.problem:not(:empty)')?.scrollIntoView({ block: 'nearest' });
    };
  }

  private addCard({ name, code }: Case): CaseCard {
    const card = fromTemplate('case-template');
    const edited = (): void => this.onEdit(true);
    byId('cases').append(card);
    const entry: CaseCard = {
      card,
      name: Object.assign(find<HTMLInputElement>(card, 'input'), { value: name, oninput: edited }),
      editor: createEditor(find(card, '.code'), code, 'Case code', 'return …', edited),
    };
    find(card, 'button').addEventListener('click', () => {
      const isBlank = entry.editor.state.doc.length === 0 && BLANK_NAMES.includes(entry.name.value);
      if (!isBlank && !confirm('Remove this case and its code?')) return;
      this.removeCard(entry);
      byId('add-case').focus();
      edited();
    });
    this.cards = [...this.cards, entry];
    return entry;
  }

  private removeCard(entry: CaseCard): void {
    entry.editor.destroy();
    entry.card.remove();
    this.cards = this.cards.filter((other) => other !== entry);
  }
}
