export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function find<T extends HTMLElement = HTMLElement>(root: ParentNode, selector: string): T {
  return root.querySelector(selector) as T;
}

export function fromTemplate(id: string): HTMLElement {
  return byId<HTMLTemplateElement>(id).content.firstElementChild?.cloneNode(true) as HTMLElement;
}

export function onClick(id: string, action: () => void): void {
  byId(id).addEventListener('click', action);
}

/** Browsers scroll only for a control that is wholly off the screen, and not for one that is cut off or under the Run bar. */
export function keepFocusInView(): void {
  const reveal = (): void => {
    const focused = document.activeElement;
    if (focused === document.body) return;
    (focused?.closest('.cm-editor') ?? focused)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
  // The focus moves after the key's event.
  addEventListener('keydown', ({ key }) => key === 'Tab' && setTimeout(reveal));
}
