// Real libraries, each with a small everyday job. `call` is source text, so that each copy gets code of its own.
// The held-out third played no part in choosing any rule or constant but the least gap that names a winner.

const YAML = 'name: demo\nitems:\n  - {id: 1, tags: [a, b]}\n  - id: 2\n    note: "two"\nready: true\n';
const MARKDOWN = '# Title\n\nSome *emphasis*, `code` and a [link](https://example.com).\n\n- one\n- two\n';
const CSV = `id,name,score\n${'1,"Smith, A",9.5\n2,Jones,7\n'.repeat(5)}`;

export const LIBRARIES = {
  marked: { input: MARKDOWN, call: 'lib.parse(input)' },
  'js-yaml': { input: YAML, call: 'lib.load(input)' },
  papaparse: { input: CSV, call: 'lib.parse(input, { header: true }).data' },
  semver: { input: '1.4.2-beta.1', call: 'lib.satisfies(input, ">=1.2.0 <2 || ^3.1")' },
  validator: { input: 'some.one+tag@example.co.uk', call: 'lib.isEmail(input)' },
  dayjs: { input: '2024-02-29T12:30:00', call: 'lib(input).add(3, "month").format("DD/MM/YYYY HH:mm")' },
  json5: {
    input: "{a: 1, list: [1.5, 'two', null], /* note */ nested: {ok: true,}}",
    call: 'lib.parse(input)',
  },
  he: { input: 'Fish & <chips> © 2024 ≠ “free”', call: 'lib.encode(input, { useNamedReferences: true })' },
  acorn: {
    heldOut: true,
    input: 'const f = (a, b) => { for (const x of a) b += x * 2; return [b]; };',
    call: 'lib.parse(input, { ecmaVersion: 2022 }).end',
  },
  mustache: {
    heldOut: true,
    input: '<ul>{{#items}}<li>{{name}}</li>{{/items}}</ul>',
    call: 'lib.render(input, { items: [{ name: "a<" }, { name: "b" }] })',
  },
  qs: { heldOut: true, input: 'a[b][c]=1&list[]=x&list[]=y&q=caf%C3%A9', call: 'lib.parse(input)' },
  'fuse.js': {
    heldOut: true,
    input: 'brwon',
    call: 'new lib(["quick brown fox", "lazy dog", "brownie", "crown"]).search(input).length',
  },
};

/** For the `copies` suite. The held-out ones were added after its rules were chosen. */
export const MORE_LIBRARIES = {
  picomatch: { input: 'src/**/*.{js,ts}', call: 'lib.makeRe(input)' },
  'markdown-it': { input: MARKDOWN, call: '(state.parser ??= lib()).render(input)' },
  yaml: { input: YAML, call: 'lib.parse(input)' },
  diff: {
    input: 'the quick brown fox jumps',
    call: 'lib.diffWords(input, "the slow brown dog jumps").length',
  },
  'path-to-regexp': { input: '/users/:id/files/*rest', call: 'lib.match(input)("/users/7/files/a/b").path' },
  tinycolor2: { input: '#3a7bd5', call: 'lib(input).lighten(10).toHslString()' },
  jmespath: {
    input: 'people[?age > `20`].name | sort(@)',
    call: 'lib.search({ people: [{ name: "b", age: 30 }, { name: "a", age: 25 }, { age: 9 }] }, input)',
  },
  'smol-toml': {
    input: 'title = "demo"\n[owner]\nname = "A"\nports = [80, 443]\n[[items]]\nid = 1\n',
    call: 'lib.parse(input)',
  },
  'css-what': { input: 'ul.menu > li:not(.off) a[href^="/"], #top', call: 'lib.parse(input)' },
  'chroma-js': { input: '#3a7bd5', call: 'lib.mix(input, "orange", 0.3, "lab").hex()' },
  cookie: { input: 'id=7; theme=dark; name=caf%C3%A9', call: 'lib.parseCookie(input)' },
  'big.js': { input: '12345.6789', call: 'lib(input).times("1.07").div(3).toFixed(4)' },
  'decimal.js': { input: '12345.6789', call: 'lib(input).sqrt().plus(1).toString()' },
  'ipaddr.js': { heldOut: true, input: '2001:db8::8a2e:370:7334', call: 'lib.parse(input).range()' },
  'fast-xml-parser': {
    heldOut: true,
    input: '<a id="1"><b>one</b><b>2</b></a>',
    call: 'new lib.XMLParser().parse(input)',
  },
  ini: { heldOut: true, input: 'name = demo\n[db]\nuser = "a"\nports[] = 80\n', call: 'lib.parse(input)' },
  culori: { heldOut: true, input: 'oklch(60% 0.15 250)', call: 'lib.formatHex(input)' },
  stylis: {
    heldOut: true,
    input: '.a{color:red;&:hover{margin:0 1px}}',
    call: 'lib.serialize(lib.compile(input), lib.stringify)',
  },
  'fraction.js': { heldOut: true, input: '1.25', call: 'new lib(input).add("2/7").mul(3).toFraction(true)' },
  slugify: { heldOut: true, input: 'Crème brûlée & 2 teas', call: 'lib(input, { lower: true })' },
  jsep: { heldOut: true, input: 'a.b + 2 * f(x, "y") > 3 ? 1 : [c]', call: 'lib(input)' },
};

export const ALL_LIBRARIES = { ...LIBRARIES, ...MORE_LIBRARIES };

/** The source of a function that does the library's job `repeats` times. It expects `lib` in scope. */
export function jobSource(name, repeats = 1) {
  return `(input) => { let result; for (let i = 0; i < ${repeats}; i++) result = ${ALL_LIBRARIES[name].call}; return result; }`;
}

export const BUNDLES = import.meta.url.replace(/accuracy\/[^/]*$/, 'node_modules/.cache/timer-accuracy/');

export const loadLibrary = async (name, copy = 0) => (await import(`${BUNDLES}${name}-${copy}.mjs`)).lib;

/** A job on one of the library's two copies, which share no code. */
export async function loadJob(name, copy, repeats) {
  const lib = await loadLibrary(name, copy);
  return new Function('lib', 'state', `return ${jobSource(name, repeats)} // ${copy}`)(lib, {});
}
