// Reads the manual's code blocks, and holds the output that a page shows against what really comes back.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';

const FENCED = /^```(\w+)\n(.*?)^```$/gms;
const WIDTH = 110;

const pathOf = (page) => new URL(`../../${page}`, import.meta.url);
export const readPage = (page) => readFileSync(pathOf(page), 'utf8');

/** A block that starts with a file's name, in a comment, has that `file`. One that a text block follows has that `output`. */
export function blocksIn(markdown) {
  const all = [...markdown.matchAll(FENCED)].map(([, language, code], place) => ({ language, code, place }));
  return all
    .filter(({ language }) => language !== 'text')
    .map((block) => ({
      ...block,
      file: /^\/\/ (\S+\.[jt]s)\n/.exec(block.code)?.[1],
      output: all[block.place + 1]?.language === 'text' ? all[block.place + 1] : undefined,
    }));
}

const wordsOf = (text) => text.split(/[^\p{L}\p{N}']+/u).filter((word) => word && !/\d|^[nµm]?s$/.test(word));

/** What holds on any machine: headings, table headers and each line's first sentence, without their figures. */
function steadyWordsOf(output) {
  const varies = (line) => /^ |timer-js \d/.test(line) || (/ {2}|[│|]/.test(line) && /\d/.test(line));
  return output
    .split('\n')
    .filter((line) => !varies(line))
    .flatMap((line) => wordsOf(line.split('. ')[0]));
}

function record(page, { place }, actual) {
  const wrapped = actual.trim().replace(RegExp(`(?=.{${WIDTH + 1}})(.{1,${WIDTH}}) `, 'g'), '$1\n  ');
  let at = 0;
  const replace = (block) => (at++ === place ? `\`\`\`text\n${wrapped}\n\`\`\`` : block);
  writeFileSync(pathOf(page), readPage(page).replace(FENCED, replace));
}

/** A noisy run may add notes, so the words need only come in order. With RECORD_OUTPUT set, the page is rewritten. */
export function expectShown(page, { output }, actual) {
  if (!output) return;
  if (process.env.RECORD_OUTPUT) return record(page, output, actual);
  const wanted = steadyWordsOf(output.code);
  const found = wordsOf(actual).reduce((count, word) => count + Number(word === wanted[count]), 0);
  expect(wanted.length).toBeGreaterThan(0);
  expect(wanted.slice(found).join(' '), `${page} shows words that are not in:\n${actual}`).toBe('');
}
