// Copying and downloading.
import { format } from 'timer-js';
import type { Result } from './comparison.ts';
import { byId, onClick } from './dom.ts';
import { toFragment } from './link.ts';
import { orTell, tell } from './notice.ts';
import { benchmarkFile, consoleCall, runnerCommand } from './program.ts';
import type { Workspace } from './workspace.ts';

const EDITED = 'Timed before the last edit: the code has changed since.';
const OUTDATED = {
  markdown: `**${EDITED}**\n\n`,
  html: `<p style="font:14px system-ui,sans-serif"><strong>${EDITED}</strong></p>`,
};

/** Safari allows a write only within the click, so text that is not ready yet is handed over as a promise. */
async function startWriting(text: string | Promise<string>): Promise<void> {
  if (typeof text === 'string') return navigator.clipboard.writeText(text);
  if (typeof ClipboardItem !== 'function') return navigator.clipboard.writeText(await text);
  const blob = text.then((ready) => new Blob([ready], { type: 'text/plain' }));
  // The caller reports a text that fails.
  blob.catch(() => {});
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

async function copy(what: string, text: string | Promise<string>): Promise<void> {
  const fallback = byId<HTMLTextAreaElement>('copy-by-hand');
  const written = startWriting(text).then(
    () => true,
    () => false,
  );
  fallback.value = await text;
  if (await written) {
    fallback.hidden = true;
    tell(`Copied ${what}.`);
  } else {
    fallback.hidden = false;
    fallback.focus();
    fallback.select();
    tell(`The browser blocks the clipboard, so ${what} is selected for you to copy.`);
  }
}

/** Only letters and digits are kept, so that the name is safe in a command too. */
function fileNameOf(name: string, extension: string): string {
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
  return `${stem || 'comparison'}.${extension}`;
}

function download(fileName: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  URL.revokeObjectURL(href);
}

export function setUpSharing(workspace: Workspace): void {
  const { form } = workspace;
  const result = (): Result => workspace.result as Result;
  const reportName = (extension: string): string =>
    fileNameOf(
      `${form.read().name.trim() || 'comparison'}${result().outdated ? ' before the last edit' : ''}`,
      extension,
    );
  const written = (kind: keyof typeof OUTDATED): string =>
    (result().outdated ? OUTDATED[kind] : '') + format(result().report.rows, kind);
  onClick('copy-link', () =>
    orTell('Copy the console call instead, as this comparison makes no link', () =>
      copy(
        'the share link',
        toFragment(form.read()).then((fragment) => new URL(fragment, location.href).href),
      ),
    ),
  );
  onClick('copy-call', () => copy('the console call', consoleCall(form.read())));
  onClick('download-benchmark', () =>
    orTell('No file was made', () => {
      const comparison = form.readRunnable();
      const fileName = fileNameOf(comparison.name, 'bench.cjs');
      download(fileName, benchmarkFile(comparison, fileName));
      tell(`Put the file in a project that has timer-js, and run: ${runnerCommand(comparison, fileName)}`);
    }),
  );
  onClick('copy-markdown', () => copy('the Markdown', written('markdown')));
  onClick('download-json', () => {
    const { report, outdated } = result();
    download(
      reportName('json'),
      `${JSON.stringify({ ...report, ...(outdated && { outdated }) }, null, 2)}\n`,
    );
  });
  onClick('download-html', () => {
    const head =
      '<!doctype html><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><title>timer-js report</title>';
    download(reportName('html'), head + written('html'));
  });
}
