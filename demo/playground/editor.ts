import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';

/** The colours are CSS variables, so one style serves light and dark. */
const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--number)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

/** Tab is left unbound, so that it moves on to the next control. */
export function createEditor(
  parent: HTMLElement,
  code: string,
  label: string,
  hint: string,
  onEdit: () => void,
): EditorView {
  return new EditorView({
    parent,
    doc: code,
    extensions: [
      minimalSetup,
      javascript(),
      syntaxHighlighting(COLOURS),
      placeholder(hint),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ],
  });
}
