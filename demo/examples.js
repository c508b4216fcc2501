// Turns the built-in demos' source into playground comparisons, so that the two can't drift apart.
import { readdirSync, readFileSync } from 'node:fs';
import { transform } from 'esbuild';

const DEMOS = new URL('../src/api/demos/', import.meta.url);

async function withoutTypes(source) {
  // esbuild keeps only the comments that look like licence notes.
  const { code } = await transform(source.replace(/^\/\/ /gm, '//! '), {
    loader: 'ts',
    legalComments: 'inline',
    charset: 'utf8',
  });
  return code.replace(/^\/\/! /gm, '// ').replace(/\b\de\d\b/g, Number);
}

function bodyOf(fn) {
  const lines = String(fn).split('\n').slice(1, -1);
  const indent = lines[0].search(/\S/);
  return lines.map((line) => line.slice(indent)).join('\n');
}

async function exampleFrom(file) {
  const code = await withoutTypes(readFileSync(new URL(file, DEMOS), 'utf8'));
  const [[name, demo]] = Object.entries(await import(`data:text/javascript,${encodeURIComponent(code)}`));
  const helpers = code.slice(0, code.indexOf('export const')).trim();
  const input = `const input = ${String(demo.defaultInput).replace('() => ', '')};`;
  return {
    name,
    setup: [`// ${demo.lesson}\n${input}`, helpers].filter(Boolean).join('\n\n'),
    cases: Object.entries(demo.rivals).map(([title, fn]) => ({ name: title, code: bodyOf(fn) })),
    sandbox: 'worker',
    ...(demo.vary && { vary: true }),
  };
}

export function builtInExamples() {
  const files = readdirSync(DEMOS).filter((file) => file !== 'index.ts');
  return Promise.all(files.sort().map(exampleFrom));
}
