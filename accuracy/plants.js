// Slowdowns to plant in a project's sources. Each ends in calls of `planted$`, which a preloaded script can record.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { transform } from 'sucrase';

const TURNS = 300;
const loop = (turns) => `for (let i$ = 0; i$ < ${turns}; i$++) globalThis.planted$?.(0);`;
const readData = "JSON.parse(process.getBuiltinModule('fs').readFileSync('planted.json')).length";

/** Given the work to add, each gives code for the function, code for the top of its file, and other files. */
export const PLANTS = {
  function: (turns) => ({ body: turns ? loop(turns) : '' }),
  constant: (turns) => ({ body: loop('TURNS$'), top: `const TURNS$ = ${turns};` }),
  table: (turns) => ({
    body: loop('TABLE$.length'),
    top: `function table$() { return Array(${turns}).fill(0); } const TABLE$ = table$();`,
  }),
  // It is read in the function's first call.
  data: (turns) => ({
    body: loop(`(globalThis.data$ ??= ${readData})`),
    files: { 'planted.json': JSON.stringify(Array(turns).fill(0)) },
  }),
};

/** Appends each function's number to the file that `PLANTED` names, once a process. */
export const RECORDER = `const seen = new Set(), { appendFileSync } = require('node:fs');
globalThis.planted$ = (id) => { if (!seen.has(id)) { seen.add(id); appendFileSync(process.env.PLANTED, id + '\\n'); } };`;

function* nodesIn(node) {
  yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* nodesIn(child);
}

/** The lines that end where a function's body begins. Taking the types out moves no line. */
function openingLines(file, source) {
  const code = file.endsWith('ts')
    ? transform(source, { transforms: ['typescript'], disableESTransforms: true }).code
    : source;
  const options = {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
    allowReturnOutsideFunction: true,
  };
  const [lines, written] = [code.split('\n'), source.split('\n')];
  return [...nodesIn(parse(code, options))]
    .filter(({ type, body }) => /Function/.test(type) && body.type === 'BlockStatement')
    .map(({ body }) => body.loc.start)
    .filter(
      ({ line, column }) =>
        lines[line - 1].slice(column).trim() === '{' && written[line - 1].trimEnd().endsWith('{'),
    )
    .map(({ line }) => line);
}

/** Every place to plant in. */
export function sitesIn(folder, files) {
  return files.flatMap((file) => {
    const source = readFileSync(join(folder, file), 'utf8');
    try {
      return openingLines(file, source).map((line) => ({ file, line, source }));
    } catch {
      return [];
    }
  });
}

const withCode = (source, codeAt) =>
  source
    .split('\n')
    .map((text, i) => (codeAt(i + 1) ? text.trimEnd() + codeAt(i + 1) : text))
    .join('\n');

/** A project's build may check types. */
const unchecked = (file, text) => (file.endsWith('.ts') ? `// @ts-nocheck\n${text}` : text);

/** The files, with each site made to record its index. */
export function instrumented(sites) {
  const ids = new Map(
    sites.map(({ file, line }, id) => [`${file}:${line}`, `globalThis.planted$?.(${id});`]),
  );
  const sources = new Map(sites.map(({ file, source }) => [file, source]));
  return Object.fromEntries(
    [...sources].map(([file, source]) => [
      file,
      unchecked(
        file,
        withCode(source, (line) => ids.get(`${file}:${line}`)),
      ),
    ]),
  );
}

/** The files of the base, or of the slower head. */
export function planted(kind, { file, line, source }, isSlow) {
  const { body, top = '', files } = PLANTS[kind](isSlow ? TURNS : 0);
  const text = withCode(source, (at) => at === line && body);
  return {
    ...files,
    [file]: unchecked(
      file,
      text.replace(/^(#!.*\n)?(['"]use strict['"];?\n)?/, (start) => start + top),
    ),
  };
}
