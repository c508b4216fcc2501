/*! timer-js 0.1.0 | MIT */

// src/runner/loader/hooks.ts
import { fileURLToPath as fileURLToPath2, pathToFileURL } from "node:url";

// src/runner/text-file.ts
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync
} from "node:fs";
function decode(bytes) {
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}
var readText = (path) => decode(readFileSync(path));

// src/runner/worker/channel.ts
import { readSync, writeSync } from "node:fs";
var FD = 3;
var NEWLINE = 10;
function send(message) {
  const bytes = Buffer.from(`${JSON.stringify(message)}
`);
  for (let at = 0; at < bytes.length; ) at += writeSync(FD, bytes, at);
  if (message.type === "turn") readLine();
}
function readLine() {
  const chunks = [];
  while (chunks.at(-1)?.at(-1) !== NEWLINE) {
    const chunk = Buffer.allocUnsafe(1024);
    const length = readSync(FD, chunk);
    if (length === 0) throw new Error("The runner has gone.");
    chunks.push(chunk.subarray(0, length));
  }
  return Buffer.concat(chunks).toString();
}

// src/runner/loader/source.ts
import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
var TYPESCRIPT = /\.([cm]?ts|[jt]sx)$/;
var GUESSED = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".json"];
function ownEntry(specifier, extension) {
  return specifier === "timer-js/bench" ? fileURLToPath(new URL(`../bench${extension}`, import.meta.url)) : void 0;
}
var isUsers = (path) => !/[\\/]node_modules[\\/]/.test(path);
function guessFile(path) {
  const candidates = [
    path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    path.replace(/\.js$/, ".tsx"),
    ...GUESSED.map((extension) => path + extension),
    ...GUESSED.map((extension) => join(path, `index${extension}`))
  ];
  return candidates.find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
}
function esbuild() {
  return createRequire(import.meta.url)("esbuild");
}
function transformOptions(path, inlineCode2) {
  const input = inlineCode2 === void 0 ? { entryPoints: [path] } : { stdin: { contents: inlineCode2, sourcefile: path, loader: "ts" } };
  return {
    ...input,
    outdir: dirname(path),
    target: `node${process.versions.node}`,
    sourcemap: "inline",
    sourcesContent: false,
    write: false,
    logLevel: "silent"
  };
}
function packageType(folder) {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) return JSON.parse(readText(manifest)).type;
  return dirname(folder) === folder ? void 0 : packageType(dirname(folder));
}
function isModule(path, code) {
  const extension = extname(path);
  if (extension === ".cjs") return false;
  if (extension.startsWith(".m") || extension !== ".cts" && packageType(dirname(path)) === "module")
    return true;
  if (TYPESCRIPT.test(path) && /\b(__dirname|__filename|require\(|module\.exports)/.test(code) && !/\bimport\.meta\b/.test(code))
    return false;
  try {
    compileFunction(code);
    return false;
  } catch {
    return true;
  }
}

// src/runner/loader/hooks.ts
var data = JSON.parse(process.env.TIMER_JS_LOADER ?? '{"inlineFiles": []}');
var inlineCode = (url) => data.inlineFiles.find(({ path }) => pathToFileURL(path).href === url)?.code;
var resolve = async (specifier, context, next) => {
  const own = ownEntry(specifier, ".js");
  if (own || inlineCode(specifier) !== void 0)
    return { url: own ? pathToFileURL(own).href : specifier, shortCircuit: true };
  try {
    return await next(specifier, context);
  } catch (error) {
    const wanted = /^[./]/.test(specifier) ? new URL(specifier, context.parentURL).href : error.url;
    const guess = wanted?.startsWith("file:") && guessFile(fileURLToPath2(wanted));
    if (!guess) throw error;
    return next(pathToFileURL(guess).href, context);
  }
};
var load = async (url, context, next) => {
  if (!url.startsWith("file:")) return next(url, context);
  const path = fileURLToPath2(url);
  if (data.reportImports) send({ type: "imported", paths: [path] });
  const typed = TYPESCRIPT.test(path);
  if (path.endsWith(".json") && !context.importAttributes?.type)
    return {
      format: "module",
      source: `export default JSON.parse(${JSON.stringify(readText(path))})`,
      shortCircuit: true
    };
  if (!typed && !(/\.[cm]?js$/.test(path) && isUsers(path))) return next(url, context);
  const built = typed && await esbuild().build(transformOptions(path, inlineCode(url)));
  const source = built ? built.outputFiles[0]?.text ?? "" : readText(path);
  return isModule(path, source) ? { format: "module", source, shortCircuit: true } : { format: "commonjs", shortCircuit: true };
};
export {
  load,
  resolve
};
