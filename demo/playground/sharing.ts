// Copying and downloading.
import { format } from 'timer-js';
import type { Report } from './comparison.ts';
import { byId, onClick } from './dom.ts';
import { toFragment } from './link.ts';
import { orTell, tell } from './notice.ts';
import { consoleCall } from './program.ts';
import type { Workspace } from './workspace.ts';

async function copy(what: string, text: string): Promise<void> {
  const fallback = byId<HTMLTextAreaElement>('copy-by-hand');
  fallback.value = text;
  try {
    await navigator.clipboard.writeText(text);
    fallback.hidden = true;
    tell(`Copied ${what}.`);
  } catch {
    fallback.hidden = false;
    fallback.focus();
    fallback.select();
    tell(`The browser blocks the clipboard, so ${what} is selected for you to copy.`);
  }
}

function download(name: string, type: 'json' | 'html', text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'comparison';
  Object.assign(document.createElement('a'), { href, download: `${stem}.${type}` }).click();
  URL.revokeObjectURL(href);
}

export function setUpSharing(workspace: Workspace): void {
  const { form } = workspace;
  const report = (): Report => workspace.result?.report as Report;
  onClick('copy-link', () =>
    orTell('Copy the console call instead, as this comparison makes no link', async () =>
      copy('the share link', new URL(await toFragment(form.read()), location.href).href),
    ),
  );
  onClick('copy-call', () => copy('the console call', consoleCall(form.read())));
  onClick('copy-markdown', () => copy('the Markdown', format(report().rows, 'markdown')));
  onClick('download-json', () =>
    download(form.read().name, 'json', `${JSON.stringify(report(), null, 2)}\n`),
  );
  onClick('download-html', () => {
    const head =
      '<!doctype html><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><title>timer-js report</title>';
    download(form.read().name, 'html', head + format(report().rows, 'html'));
  });
}
