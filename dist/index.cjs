/*! timer-js 0.1.0 | MIT */
"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/index.ts
var index_exports = {};
__export(index_exports, {
  default: () => index_default,
  format: () => format,
  help: () => help,
  overhead: () => overhead,
  overheadArgArray: () => overheadArgArray,
  sweep: () => sweep,
  tests: () => tests,
  timeAsync: () => timeAsync,
  timeFunction: () => timeFunction,
  version: () => version
});
module.exports = __toCommonJS(index_exports);

// src/values/kind.ts
var BUILT_IN_KINDS = {
  Array: "array",
  ArrayBuffer: "bytes",
  Map: "map",
  Set: "set",
  Date: "date",
  RegExp: "regexp",
  Object: "object"
};
function orElse(attempt2, fallback) {
  try {
    return attempt2();
  } catch {
    return fallback;
  }
}
function isObject(value) {
  return typeof value === "object" && value !== null;
}
function isThenable(value) {
  return Object(value) === value && orElse(() => typeof value.then === "function", false);
}
function tagOf(value) {
  return orElse(() => Object.prototype.toString.call(value).slice(8, -1), "Object");
}
function sourceOf(fn) {
  return orElse(() => Function.prototype.toString.call(fn), "");
}
function isList(value) {
  return Array.isArray(value) || ArrayBuffer.isView(value) && "length" in value;
}
function bytesOf(value) {
  return ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : new Uint8Array(value);
}
function markupOf(node) {
  const { outerHTML, textContent, value, childElementCount } = node;
  return `${outerHTML ?? textContent ?? childElementCount}${value ?? ""}`;
}
function hidesState(prototype, base) {
  for (let link = prototype; link && Object.getPrototypeOf(link); link = Object.getPrototypeOf(link)) {
    const maker = Object.getOwnPropertyDescriptor(link, "constructor")?.value;
    if (typeof maker !== "function") continue;
    const source = sourceOf(maker);
    if (source.includes("[native code]") ? maker.name !== base : /\.#[\w$]/.test(source)) return true;
  }
  return false;
}
function kindOf(value, verdicts = /* @__PURE__ */ new Map()) {
  return orElse(() => {
    if (ArrayBuffer.isView(value)) return "bytes";
    if (typeof Node === "function" && value instanceof Node) return "node";
    const tag = tagOf(value);
    const prototype = Object.getPrototypeOf(value);
    if (!Object.hasOwn(BUILT_IN_KINDS, tag)) return "opaque";
    if (!verdicts.has(prototype)) verdicts.set(prototype, hidesState(prototype, tag));
    return verdicts.get(prototype) ? "opaque" : BUILT_IN_KINDS[tag];
  }, "opaque");
}

// src/values/preview.ts
var MAX_PREVIEW = 200;
var MAX_DEPTH = 3;
function shorten(text, limit) {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function preview(value, limit = MAX_PREVIEW) {
  return shorten(describe(value, limit, []), limit);
}
function describe(value, room, parents) {
  return orElse(() => {
    if (typeof value === "string") return JSON.stringify(value.slice(0, Math.max(room, 0)));
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return `[function ${value.name || "anonymous"}]`;
    if (!isObject(value)) return Object.is(value, -0) ? "-0" : String(value);
    if (parents.includes(value)) return "[circular]";
    return parents.length < MAX_DEPTH ? describeObject(value, room, [...parents, value]) : "\u2026";
  }, "[unreadable]");
}
function describeObject(value, room, parents) {
  const inner = (item) => describe(item, room, parents);
  const property = (key) => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key);
    return descriptor?.get ? "[getter]" : inner(descriptor?.value);
  };
  const list = (items, show) => {
    let text = "";
    for (const item of items) {
      if (text.length > room) break;
      text += (text && ", ") + show(item);
    }
    return text;
  };
  const tag = tagOf(value);
  if (isList(value)) {
    const label = tag === "Array" && value.length <= 10 ? "" : `${tag}(${value.length}) `;
    return `${label}[${list(Array.prototype.keys.call(value), property)}]`;
  }
  if (tag === "Error") return `${value.name}: ${value.message}`;
  switch (kindOf(value)) {
    case "bytes":
      return `${tag}(${value.byteLength}) [${list(bytesOf(value), String)}]`;
    case "map":
      return `Map(${value.size}) {${list(value, (pair) => pair.map(inner).join(" => "))}}`;
    case "set":
      return `Set(${value.size}) {${list(value, inner)}}`;
    case "date":
      return Date.prototype.toJSON.call(value) ?? "Invalid Date";
    case "regexp":
      return String(value);
    case "node":
      return markupOf(value).slice(0, room + 1);
    default: {
      const name = tag === "Object" ? Object.getPrototypeOf(value)?.constructor?.name ?? tag : tag;
      const body = list(Object.keys(value), (key) => `${key}: ${property(key)}`);
      return `${name === "Object" ? "" : `${name} `}{${body}}`;
    }
  }
}

// src/check/wording.ts
function whatIs(value) {
  if (value === void 0 || value === null) return String(value);
  if (isThenable(value)) return "a promise";
  const article = orElse(() => Array.isArray(value), false) ? "an array" : "an object";
  return `${isObject(value) ? article : `a ${typeof value}`} (${preview(value, 40)})`;
}
function withCommas(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

// src/check/rows.ts
var FIGURES = ["nsPerCall", "opsPerSec", "margin", "relative", "relativeMargin"];
function isRow(row) {
  if (!isObject(row)) return false;
  const complete = row.verdict === "failed" ? isObject(row.error) : FIGURES.every((key) => Number.isFinite(row[key]));
  return complete && typeof row.name === "string" && typeof row.preview === "string" && Array.isArray(row.notes) && row.notes.every(isObject) && (!("params" in row) || isObject(row.params));
}
function checkRows(rows) {
  if (!Array.isArray(rows) || rows.length === 0) {
    const fix = isThenable(rows) ? "Await it first." : isObject(rows) && "rows" in rows ? "For a JSON report, pass report.rows." : "Pass what timeFunction or sweep returned.";
    throw new TypeError(`format: got ${whatIs(rows)}, not an array of rows. ${fix}`);
  }
  const wrong = rows.findIndex((row) => !isRow(row));
  if (wrong >= 0) {
    throw new TypeError(
      `format: item ${wrong + 1} is ${whatIs(rows[wrong])}, not a row from timeFunction or sweep.`
    );
  }
  return rows;
}

// src/measure/engine.ts
var BROWSERS = [
  ["Firefox", /Firefox\/([\d.]+)/],
  ["Chromium", /Chrome\/([\d.]+)/],
  ["Safari", /Version\/([\d.]+).*Safari/]
];
var RUNTIMES = { bun: "Bun", deno: "Deno", node: "Node" };
function detectEngine() {
  const { process } = globalThis;
  for (const [key, engine] of Object.entries(RUNTIMES)) {
    const version2 = process?.versions?.[key];
    if (version2) return { engine, version: version2 };
  }
  for (const [engine, pattern] of BROWSERS) {
    const version2 = pattern.exec(globalThis.navigator?.userAgent ?? "")?.[1];
    if (version2) return { engine, version: version2 };
  }
  return { engine: "line" in new Error() ? "JavaScriptCore" : "unknown", version: "" };
}

// src/report/view.ts
function isTimed(row) {
  return row.verdict !== "failed";
}
function atFloor(row) {
  return row.notes.some(({ code }) => code === "floor");
}
function fastestFirst(rows) {
  return [
    ...rows.filter(isTimed).sort((a, b) => a.nsPerCall - b.nsPerCall),
    ...rows.filter((row) => !isTimed(row))
  ];
}
function oneLine(text) {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
function listed(names, limit = 4) {
  const shown = names.length > limit ? [...names.slice(0, limit - 1), `${names.length - limit + 1} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown[0] ?? "";
}
var Footnotes = class {
  /** `byCode` folds notes that differ only in their figures, as those of a sweep's cells do. */
  constructor(byCode = false) {
    this.byCode = byCode;
  }
  byCode;
  entries = /* @__PURE__ */ new Map();
  marksFor(rows) {
    const numbers = rows.flatMap(({ name, notes: notes2, error }) => [
      ...error ? [this.add(`${name} failed: ${error.name}: ${error.message}`)] : [],
      ...notes2.map(({ code, message }) => this.add(`${code}: ${message}`, this.byCode ? code : void 0))
    ]);
    return numbers.length > 0 ? ` [${[...new Set(numbers)].sort((a, b) => a - b)}]` : "";
  }
  get lines() {
    return [...this.entries.values()].map(({ number, text }) => `[${number}] ${text}`);
  }
  add(text, key = text) {
    const entry = this.entries.get(key) ?? { number: this.entries.size + 1, text };
    this.entries.set(key, entry);
    return entry.number;
  }
};

// src/report/markup.ts
function escapeHtml(text) {
  return oneLine(text).replace(/[&<>"']|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
}
function element(tag, attributes, ...children) {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${escapeHtml(String(value))}"`
  );
  return `<${tag}${written.join("")}>${children.join("")}</${tag}>`;
}

// src/report/numbers.ts
var MAX_DIGITS = 4;
var UNITS = ["ns", "\xB5s", "ms", "s"];
function measured(value, margin) {
  if (!(value > 0)) return 0;
  const digits = Math.floor(Math.log10(value)) - Math.floor(Math.log10(value * margin)) + 1;
  return Number(value.toPrecision(Math.max(1, Math.min(MAX_DIGITS, digits))));
}
function percent(margin) {
  return Number((margin * 100).toPrecision(margin < 0.01 ? 1 : 2));
}
function plain(value) {
  return Math.abs(value) >= 1e4 && Number.isSafeInteger(value) ? withCommas(value) : String(value);
}
function unitFor(ns) {
  const power = Math.max(0, Math.min(UNITS.length - 1, Math.floor(Math.log10(ns) / 3)));
  return { name: UNITS[power], ns: 1e3 ** power };
}
function timeText(ns, margin) {
  const unit = unitFor(measured(ns, margin));
  return `${plain(measured(ns / unit.ns, margin))} ${unit.name}`;
}
function waitText(ms) {
  const seconds = Number((ms / 1e3).toPrecision(2));
  return seconds < 120 ? `${seconds} s` : `${Math.round(ms / 6e4)} min`;
}

// src/report/bar-chart.ts
function barChart(rows) {
  const timed = fastestFirst(rows).filter(isTimed);
  const widest = Math.max(...timed.map(({ nsPerCall, margin }) => nsPerCall * (1 + Math.min(1, margin))));
  const bars = timed.map((row) => {
    const at = (factor) => `${(Math.min(1, row.nsPerCall * Math.max(0, factor) / widest) * 99.5).toFixed(2)}%`;
    const low = at(1 - row.margin);
    const high = at(atFloor(row) ? 1 : 1 + row.margin);
    const time = timeText(row.nsPerCall, row.margin);
    const figure = atFloor(row) ? `under ${time}` : `${time} \xB1 ${percent(row.margin)}%`;
    const whisker = [
      [low, high, 9, 9],
      [low, low, 4, 14],
      [high, high, 4, 14]
    ].map(([x1 = 0, x2 = 0, y1 = 0, y2 = 0]) => element("line", { x1, x2, y1, y2, stroke: "currentColor" }));
    return element(
      "div",
      {},
      element("b", {}, escapeHtml(row.name)),
      " ",
      element("small", {}, escapeHtml(figure))
    ) + element(
      "svg",
      { width: "100%", height: 26, "aria-hidden": "true" },
      element("rect", {
        width: at(1),
        height: 18,
        rx: 3,
        fill: row.verdict === "slower" ? "#8793a5" : "#2f9e6e"
      }),
      ...whisker
    );
  });
  return element("figure", { "aria-label": "Time per call: shorter is faster" }, ...bars);
}

// src/report/combinations.ts
function isSweep(rows) {
  return rows.length > 0 && rows.every((row) => "params" in row);
}
function paramsText(params, except) {
  return Object.entries(params).filter(([key]) => key !== except).map(([key, value]) => `${key}=${typeof value === "string" ? value : preview(value, 30)}`).join(", ");
}
function combinationsOf(rows) {
  const all = [];
  const latest = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const key = JSON.stringify(row.params);
    let combination = latest.get(key);
    if (!combination || combination.rows.some(({ name }) => name === row.name)) {
      combination = { params: row.params, rows: [] };
      latest.set(key, combination);
      all.push(combination);
    }
    combination.rows.push(row);
  }
  return all;
}
function seriesAlong(key, combinations) {
  const series = /* @__PURE__ */ new Map();
  for (const combination of combinations) {
    const others = paramsText(combination.params, key);
    if (!series.has(others)) series.set(others, []);
    series.get(others)?.push(combination);
  }
  return series;
}
function numericKeys(combinations) {
  const count = (key) => new Set(combinations.map(({ params }) => params[key])).size;
  return Object.keys(combinations[0]?.params ?? {}).filter((key) => combinations.every(({ params }) => typeof params[key] === "number")).sort((a, b) => count(b) - count(a));
}
function namesIn(rows) {
  return [...new Set(rows.map(({ name }) => name))];
}
function pointsOf(name, key, series) {
  return series.flatMap(
    ({ params, rows }) => rows.filter(isTimed).filter((row) => row.name === name).map(({ nsPerCall }) => ({ size: params[key], cost: nsPerCall }))
  );
}

// src/report/comparison.ts
var SMALL_GAP = 1.1;
var MAX_PREVIEWS = 8;
var MAX_PREVIEW_LENGTH = 60;
function comparisonView(rows) {
  const sorted = fastestFirst(rows);
  const timed = sorted.filter(isTimed);
  const slowest = timed.at(-1);
  const unit = unitFor(timed[0]?.nsPerCall ?? 1);
  const footnotes = new Footnotes();
  const cellsOf = (row) => {
    if (!isTimed(row)) return [...new Array(5).fill(void 0), Math.round(row.elapsedMs)];
    const apart = row === slowest ? 0 : Math.hypot(row.relativeMargin, slowest.relativeMargin);
    return [
      measured(row.opsPerSec, row.margin),
      measured(row.nsPerCall / unit.ns, row.margin),
      percent(row.margin),
      measured(row.relative, row.relativeMargin),
      measured(row.nsPerCall / slowest.nsPerCall, apart),
      Math.round(row.elapsedMs)
    ];
  };
  return {
    headers: ["name", "ops/sec", `${unit.name}/call`, "\xB1 %", "\xD7 fastest", "\xD7 slowest", "test ms"],
    lines: sorted.map((row) => ({ label: row.name, marks: footnotes.marksFor([row]), cells: cellsOf(row) })),
    findings: [conclusion(timed, rows.length)],
    footnotes: footnotes.lines
  };
}
function returnedLines(rows) {
  const timed = rows.filter(isTimed);
  const shown = ({ preview: preview2 }) => shorten(preview2, MAX_PREVIEW_LENGTH);
  const groups = /* @__PURE__ */ new Map();
  for (const row of timed) groups.set(shown(row), [...groups.get(shown(row)) ?? [], row.name]);
  const lines = [...groups].map(
    ([text, names]) => `${names.length > 2 && groups.size === 1 ? "All" : listed(names)} returned ${text}`
  );
  return lines.length > MAX_PREVIEWS ? [...lines.slice(0, MAX_PREVIEWS), "The rows hold the other results."] : lines;
}
function conclusion(timed, rowCount) {
  const [best] = timed;
  if (!best) return "Nothing was timed: every function failed.";
  if (timed.length === 1) {
    const only = rowCount > 1 ? ", and was the only one to finish" : "";
    return `${best.name} takes ${atFloor(best) ? "under " : ""}${timeText(best.nsPerCall, best.margin)} a call${only}.`;
  }
  const leaders = listed(timed.filter(({ verdict }) => verdict !== "slower").map(({ name }) => name));
  const behind = timed.filter(({ verdict }) => verdict === "slower");
  const [next] = behind;
  if (!next) return `${leaders} are tied: too close to call.`;
  const last = behind.at(-1);
  const gap = (row) => `${row.name} is ${slowerBy(row, atFloor(best))} slower`;
  const caveat = next.relative < SMALL_GAP ? " (a gap this small can be luck in code placement: reload and rerun)" : "";
  if (best.verdict === "tied") return `${leaders} are tied for fastest; ${gap(next)}${caveat}.`;
  return `${gap(next)} than ${leaders}${caveat}${last === next ? "" : `, and ${gap(last)}`}.`;
}
function slowerBy({ relative, relativeMargin }, againstFloor) {
  if (againstFloor) {
    const scale = 10 ** Math.floor(Math.log10(relative));
    return relative < 2 ? "measurably" : `at least ${plain(Math.floor(relative / scale) * scale)}\xD7`;
  }
  if (relative >= 1.5) return `${plain(Number(measured(relative, relativeMargin).toPrecision(3)))}\xD7`;
  return `${measured((relative - 1) * 100, relativeMargin * relative / (relative - 1))}%`;
}

// src/report/csv.ts
var FIELDS = [
  "name",
  "verdict",
  "nsPerCall",
  "opsPerSec",
  "overheadNs",
  "margin",
  "relative",
  "relativeMargin",
  "calls",
  "elapsedMs",
  "preview"
];
function field(value) {
  if (typeof value === "number") return String(value);
  const text = isObject(value) ? JSON.stringify(value) : String(value ?? "");
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
function toCsv(rows) {
  const keys = [...new Set(rows.flatMap(({ params }) => Object.keys(params ?? {})))];
  const records = rows.map((row) => [
    ...keys.map((key) => row.params?.[key]),
    ...FIELDS.map((name) => row[name]),
    row.notes.map(({ code }) => code).join(" "),
    row.error && `${row.error.name}: ${row.error.message}`
  ]);
  return [[...keys.map((key) => `params.${key}`), ...FIELDS, "notes", "error"], ...records].map((record) => `${record.map(field).join(",")}\r
`).join("");
}

// src/report/text-table.ts
function cellText(cell) {
  return typeof cell === "number" ? plain(cell) : cell ?? "-";
}
function gridOf({ headers, lines }) {
  return [headers, ...lines.map(({ label, marks, cells }) => [label + marks, ...cells.map(cellText)])];
}
function widthOf(text) {
  const wide = text.match(/[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60]/gu);
  return [...text.replace(/\p{M}/gu, "")].length + (wide?.length ?? 0);
}
function aligned(grid) {
  const widths = (grid[0] ?? []).map(
    (_, column) => Math.max(3, ...grid.map((line) => widthOf(line[column] ?? "")))
  );
  return grid.map(
    (line) => line.map((text, column) => {
      const padding = " ".repeat(widths[column] - widthOf(text));
      return column === 0 ? text + padding : padding + text;
    })
  );
}
function textTable(view) {
  return aligned(gridOf(view).map((line) => line.map(oneLine))).map((line) => line.join("  ")).join("\n");
}

// src/report/html.ts
var STYLE = [
  "{font:14px/1.5 system-ui,sans-serif;color:#1c2430;background:#fff;padding:16px;border-radius:8px;max-width:720px;overflow-wrap:anywhere}",
  " p{margin:0 0 8px}",
  " small{font-size:13px;color:inherit;opacity:.8}",
  " figure{margin:12px 0;max-width:640px}",
  " figcaption span{margin-right:16px;display:inline-block}",
  " table{border-collapse:collapse;width:100%;margin-bottom:12px;font-variant-numeric:tabular-nums}",
  " tr>*{padding:6px 8px;text-align:right;white-space:nowrap;border-bottom:1px solid #8885}",
  " tr>:first-child{text-align:left;padding-left:0;white-space:normal;min-width:9em}"
];
var DARK = "@media(prefers-color-scheme:dark){.timer-report{color:#e6eaf0;background:#171c24}}";
function toHtml(view, returned, chart) {
  const [header = [], ...body] = gridOf(view).map((line) => line.map(escapeHtml));
  const paragraphs = (tag, lines) => lines.map((line) => element("p", {}, element(tag, {}, escapeHtml(line))));
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...header.map((text) => element("th", { scope: "col" }, text)))),
    element(
      "tbody",
      {},
      ...body.map((line) => element("tr", {}, ...line.map((text) => element("td", {}, text))))
    )
  );
  return `${element(
    "div",
    { class: "timer-report" },
    element("style", {}, ...STYLE.map((rule) => `.timer-report${rule}`), DARK),
    ...paragraphs("strong", view.findings),
    chart,
    element("div", { style: "overflow-x:auto", tabindex: 0 }, table),
    ...paragraphs("small", [...returned, ...view.footnotes])
  )}
`;
}

// src/report/line-chart.ts
var [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [480, 270, 58, 450, 12, 226];
var MAX_TICKS = 6;
var COLOURS = ["#3b82f6", "#e0731d", "#2f9e6e", "#c556c9", "#d9485f", "#8793a5"];
var DASHES = ["none", "7 3", "2 3", "9 3 2 3", "12 5"];
function sweepCharts(rows) {
  const combinations = combinationsOf(rows);
  const key = numericKeys(combinations).find(
    (candidate) => new Set(combinations.map(({ params }) => params[candidate]).filter((size) => size > 0)).size > 1
  );
  const caption = (text) => text && element("p", {}, escapeHtml(text));
  if (key === void 0)
    return combinations.map((one) => caption(paramsText(one.params)) + barChart(one.rows)).join("");
  const names = namesIn(rows);
  return [...seriesAlong(key, combinations)].map(([others, series]) => {
    const lines = names.map(
      (name) => pointsOf(name, key, series).filter(({ size }) => size > 0).sort((a, b) => a.size - b.size)
    );
    return lines.flat().length > 0 ? caption(others) + lineChart(key, names, lines) : "";
  }).join("");
}
function logScale(values, from, to) {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const decades = Math.max(1, Math.ceil(Math.log10(Math.max(...values))) - low);
  const every = Math.ceil(decades / MAX_TICKS);
  return {
    at: (value) => Math.round(from + (Math.log10(value) - low) / decades * (to - from)),
    ticks: Array.from({ length: Math.floor(decades / every) + 1 }, (_, i) => Number(`1e${low + i * every}`))
  };
}
function lineChart(key, names, lines) {
  const points = lines.flat();
  const across = logScale(
    points.map(({ size }) => size),
    LEFT,
    RIGHT
  );
  const up = logScale(
    points.map(({ cost }) => cost),
    BOTTOM,
    TOP
  );
  const label = (x, y, anchor, text) => element("text", { x, y, "text-anchor": anchor, fill: "currentColor" }, escapeHtml(text));
  const rule = (d) => element("path", { d, stroke: "#8884" });
  const pen = (i) => ({
    fill: "none",
    stroke: COLOURS[i % COLOURS.length],
    "stroke-width": 2,
    "stroke-dasharray": DASHES[i % DASHES.length]
  });
  const drawn = lines.flatMap((line, i) => [
    element("polyline", {
      ...pen(i),
      points: line.map(({ size, cost }) => `${across.at(size)},${up.at(cost)}`).join(" ")
    }),
    ...line.map(
      ({ size, cost }) => element("circle", { cx: across.at(size), cy: up.at(cost), r: 3, fill: pen(i).stroke })
    )
  ]);
  const legend = names.map(
    (name, i) => element(
      "span",
      {},
      element("svg", { width: 30, height: 10 }, element("path", { ...pen(i), d: "M0 5h26" })),
      escapeHtml(name)
    )
  );
  const chart = element(
    "svg",
    {
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      "font-size": 12,
      role: "img",
      "aria-label": `Time per call against ${key}, on log scales`
    },
    ...across.ticks.map(
      (size) => rule(`M${across.at(size)} ${TOP}V${BOTTOM}`) + label(across.at(size), BOTTOM + 18, "middle", plain(size))
    ),
    ...up.ticks.map(
      (cost) => rule(`M${LEFT} ${up.at(cost)}H${RIGHT}`) + label(LEFT - 8, up.at(cost) + 4, "end", timeText(cost, 1))
    ),
    label((LEFT + RIGHT) / 2, HEIGHT - 6, "middle", key),
    ...drawn
  );
  return element("figure", {}, element("figcaption", {}, ...legend), chart);
}

// src/report/markdown.ts
function escapeMarkdown(text) {
  return oneLine(text).replace(/[\\`*_[\]<>|~&#@$]|:(?=\S)|(?<=www)\./g, "\\$&").replace(/^\s*(\d*)([-+=]|(?<=\d)[.)](?!\d))/, "$1\\$2").trim();
}
function toMarkdown(view, returned) {
  const [header = [], ...body] = aligned(gridOf(view).map((line) => line.map(escapeMarkdown)));
  const rule = header.map(
    ({ length }, column) => "-".repeat(Math.max(2, length - 1)) + (column === 0 ? "-" : ":")
  );
  const table = [header, rule, ...body].map((line) => `| ${line.join(" | ")} |`).join("\n");
  const details = [...returned, ...view.footnotes].map((line) => `- ${escapeMarkdown(line)}`).join("\n");
  return `${[table, ...view.findings.map(escapeMarkdown), details].join("\n\n").trimEnd()}
`;
}

// src/stats/basics.ts
function sum(values) {
  let total2 = 0;
  for (const value of values) total2 += value;
  return total2;
}
function quantile(values, share) {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? 0;
}
function leastBy(items, score) {
  return items.reduce(
    (best, item) => best && score(best) <= score(item) ? best : item,
    void 0
  );
}
function criticalT(alpha, degrees) {
  if (degrees <= 1) return 1 / Math.tan(Math.PI * alpha / 2);
  if (degrees <= 2) return Math.sqrt(2 / (alpha * (2 - alpha)) - 2);
  const root = Math.sqrt(-2 * Math.log(alpha / 2));
  const z = root - (2.30753 + 0.27061 * root) / (1 + root * (0.99229 + 0.04481 * root));
  const stretched = z * (8 * degrees + 3) / (8 * degrees + 1);
  return Math.sqrt(degrees * Math.expm1(stretched ** 2 / degrees));
}

// src/stats/growth.ts
var MIN_POINTS = 3;
function growthExponent(points) {
  const usable = points.filter(({ size }) => size > 0).sort((a, b) => a.size - b.size);
  const logs = usable.slice(-Math.max(MIN_POINTS, Math.ceil(usable.length / 2))).map(({ size, cost }) => ({ x: Math.log(size), y: Math.log(cost) }));
  if (new Set(logs.map(({ x }) => x)).size < MIN_POINTS) return void 0;
  const meanX = sum(logs.map(({ x }) => x)) / logs.length;
  return sum(logs.map(({ x, y }) => (x - meanX) * y)) / sum(logs.map(({ x }) => (x - meanX) ** 2));
}

// src/report/sweep.ts
var FLAT_EXPONENT = 0.15;
var MAX_FINDINGS_OF_A_KIND = 12;
function sweepView(rows) {
  const combinations = combinationsOf(rows);
  const names = namesIn(rows);
  const unit = unitFor(Math.min(...rows.filter(isTimed).map(({ nsPerCall }) => nsPerCall)));
  const footnotes = new Footnotes(true);
  const lines = combinations.map((combination) => {
    const cells = names.map((name) => {
      const row = combination.rows.find((candidate) => candidate.name === name);
      return row && isTimed(row) ? measured(row.nsPerCall / unit.ns, row.margin) : void 0;
    });
    const winner = winnerOf(combination) ?? (combination.rows.some(isTimed) ? "tied" : "none");
    return {
      label: paramsText(combination.params),
      marks: footnotes.marksFor(combination.rows),
      cells: [...cells, winner]
    };
  });
  return {
    headers: ["parameters", ...names.map((name) => `${name} (${unit.name})`), "fastest"],
    lines,
    findings: [
      ...names.length > 1 ? winnerFindings(combinations) : [],
      ...growthFindings(combinations, names)
    ],
    footnotes: footnotes.lines
  };
}
function winnerOf({ rows }) {
  return rows.find(({ verdict }) => verdict === "fastest")?.name;
}
function winnerFindings(combinations) {
  const decided = combinations.filter((combination) => winnerOf(combination) !== void 0);
  const winners = [...new Set(decided.map(winnerOf))];
  if (winners.length === 0) return ["No combination has a clear winner."];
  if (winners.length === 1) {
    const where = decided.length === combinations.length ? "throughout" : "wherever there is a clear winner";
    return [`${winners[0]} is fastest ${where}.`];
  }
  const numeric = numericKeys(combinations);
  const keys = /* @__PURE__ */ new Set([...numeric, ...Object.keys(decided[0]?.params ?? {})]);
  const changes = [...keys].flatMap(
    (key) => [...seriesAlong(key, decided)].flatMap(([others, series]) => {
      if (numeric.includes(key)) series.sort((a, b) => a.params[key] - b.params[key]);
      return series.slice(1).flatMap((after2, i) => {
        const before = series[i];
        if (winnerOf(before) === winnerOf(after2)) return [];
        const at = ({ params }) => paramsText({ [key]: params[key] });
        return `The winner changes from ${winnerOf(before)} at ${at(before)} to ${winnerOf(after2)} at ${at(after2)}${others && ` (${others})`}.`;
      });
    })
  );
  return changes.length > 0 ? capped(changes) : [`${listed(winners)} each win somewhere.`];
}
function growthFindings(combinations, names) {
  return capped(
    numericKeys(combinations).flatMap(
      (key) => [...seriesAlong(key, combinations)].flatMap(([others, series]) => {
        const trends = names.flatMap((name) => {
          const exponent = growthExponent(pointsOf(name, key, series));
          if (exponent === void 0) return [];
          return `${name} ${Math.abs(exponent) < FLAT_EXPONENT ? "flat (~n^0)" : `~n^${exponent.toFixed(1)}`}`;
        });
        return trends.length > 0 ? `Growth with ${key}${others && ` (${others})`}: ${trends.join(", ")}.` : [];
      })
    )
  );
}
function capped(findings) {
  const extra = findings.length - MAX_FINDINGS_OF_A_KIND;
  return extra > 0 ? [...findings.slice(0, MAX_FINDINGS_OF_A_KIND), `And ${extra} more: see the table.`] : findings;
}

// src/stats/batches.ts
function total(batches, field2) {
  return sum(batches.map((batch) => batch[field2]));
}
function meanCallMs(batches) {
  return total(batches, "ms") / total(batches, "calls");
}
function thinned(batches, limit) {
  const size = Math.ceil(batches.length / limit);
  const figures = [];
  for (let i = 0; i < batches.length; i += size) figures.push(meanCallMs(batches.slice(i, i + size)));
  return figures;
}

// src/stats/blocks.ts
var BLOCKS = 20;
var Blocks = class {
  first;
  span;
  constructor(lanes) {
    this.first = Math.min(...lanes.map((batches) => batches[0]?.round ?? Number.POSITIVE_INFINITY));
    this.span = Math.max(...lanes.map((batches) => batches.at(-1)?.round ?? 0)) - this.first + 1;
  }
  indexOf({ round }) {
    return Math.max(0, Math.min(BLOCKS - 1, Math.floor((round - this.first) * BLOCKS / this.span)));
  }
  sums(items, value) {
    const sums = noErrors();
    for (const item of items) sums[this.indexOf(item)] += value(item);
    return sums;
  }
  occupiedBy(items) {
    return new Set(items.map((item) => this.indexOf(item))).size;
  }
};
function noErrors() {
  return new Array(BLOCKS).fill(0);
}
function plus(a, b, factor = 1) {
  return a.map((part, i) => part + factor * b[i]);
}
function varianceOf(errors, occupied = BLOCKS) {
  return sum(errors.map((part) => part * part)) * occupied / Math.max(1, occupied - 1);
}
function ratioOfSums(above, below) {
  const top = sum(above);
  const value = top / sum(below) || 0;
  return { value, errors: plus(above, below, -value).map((residual) => residual / top || 0) };
}
function times(a, b, power = 1) {
  return { value: a.value * b.value ** power, errors: plus(a.errors, b.errors, power) };
}
var SIGNIFICANT = 4;
function significance({ value, errors }) {
  return Math.log(value) / Math.sqrt(varianceOf(errors)) || 0;
}

// src/stats/steady.ts
var SPIKE_SHARE = 0.15;
var ROUNDING_TICKS = 2.5;
var PASSES = 4;
function isSpike({ calls, ms, reads }, callMs, stepMs) {
  return ms > calls * callMs * (1 + SPIKE_SHARE) + ROUNDING_TICKS * stepMs * Math.sqrt(reads);
}
function steadyCost(batches, stepMs, blocks) {
  let callMs = quantile(
    batches.map(({ calls, ms }) => ms / calls),
    0.25
  );
  let calm = batches;
  for (let pass = 0; pass < PASSES; pass++) {
    calm = batches.filter((batch) => !isSpike(batch, callMs, stepMs));
    callMs = meanCallMs(calm);
  }
  return plainCost(calm, blocks);
}
function plainCost(batches, blocks) {
  return ratioOfSums(
    blocks.sums(batches, ({ ms }) => ms),
    blocks.sums(batches, ({ calls }) => calls)
  );
}

// src/stats/drift.ts
var MIN_BATCHES = 30;
function driftOf(batches, stepMs) {
  if (batches.length < MIN_BATCHES) return 1;
  const third = Math.floor(batches.length / 3);
  const costOf = (part) => steadyCost(part, stepMs, new Blocks([part])).value;
  const drift = costOf(batches.slice(-third)) / costOf(batches.slice(0, third));
  return drift > 0 && Number.isFinite(drift) ? drift : 1;
}

// src/stats/spikes.ts
var FREQUENT_SHARE = 0.15;
function spikesOf({ batches, callMs }, stepMs, blocks) {
  let position = 0;
  const spikes = batches.map((batch) => {
    position += batch.calls;
    return { batch, position, extraMs: batch.ms - batch.calls * callMs };
  }).filter(({ batch }) => isSpike(batch, callMs, stepMs));
  const largest = Math.max(...spikes.map(({ extraMs }) => extraMs));
  const large = spikes.filter(({ extraMs }) => extraMs > largest / 3);
  const places = large.map(({ batch }) => blocks.indexOf(batch));
  const gaps = large.slice(1).map((spike, i) => spike.position - (large[i]?.position ?? 0));
  const usualGap = quantile(gaps, 0.5);
  const slack = 2 * total(batches, "calls") / batches.length;
  const regular = gaps.length > 1 && gaps.every((gap) => Math.abs(gap - usualGap) <= slack);
  return {
    recurrences: Math.max(...places) - Math.min(...places) >= BLOCKS / 3 ? new Set(places).size : 0,
    patterned: regular || spikes.length > FREQUENT_SHARE * batches.length
  };
}

// src/stats/excess.ts
var DWARFS = 5;
var RARE_SPIKE_WEIGHT = 0.8;
var MIN_RARE_SPIKE_SHARE = 0.08;
var SPIKE_DISPARITY = 0.1;
var MIN_CONTROL_SHARE = 0.02;
function ownExcess(lanes, blanks, stepMs, blocks) {
  const measured2 = lanes.map((lane) => ({ load: loadOf(lane, blocks), ...spikesOf(lane, stepMs, blocks) }));
  const calmest = leastBy(measured2, ({ load }) => excessOf(load).value);
  if (!calmest) return [];
  const alike = measured2.filter(
    (lane) => lane === calmest || !standsOut(lane.load, calmest.load, lane.recurrences)
  );
  const pooled = pool(alike.map(({ load }) => load));
  const control = pool(blanks.map((blank3) => loadOf(blank3, blocks)));
  const recurrences = Math.min(...alike.map((lane) => lane.recurrences));
  let common = { value: 1, errors: noErrors() };
  if (sum(control.expected) > MIN_CONTROL_SHARE * sum(pooled.actual) / alike.length) {
    if (standsOut(pooled, control, recurrences)) common = excessOver(pooled, control);
  } else if (lanes.length === 1 ? recurrences > 0 : alike.every(({ patterned }) => patterned)) {
    common = excessOf(pooled);
  }
  const plausible = (SPIKE_DISPARITY * (common.value - 1)) ** 2;
  return measured2.map((lane) => {
    const own = excessOver(lane.load, pooled);
    const weight = alike.includes(lane) ? plausible / (plausible + varianceOf(own.errors)) || 0 : 1;
    return times(common, own, weight);
  });
}
function standsOut(load, control, recurrences) {
  const own = excessOver(load, control);
  if (significance(own) > SIGNIFICANT) return true;
  const rival = excessOf(control).value - 1;
  return own.value - 1 > Math.max(MIN_RARE_SPIKE_SHARE, RARE_SPIKE_WEIGHT / recurrences, DWARFS * rival);
}
function loadOf({ batches, callMs }, blocks) {
  return {
    actual: blocks.sums(batches, ({ ms }) => ms),
    expected: blocks.sums(batches, ({ calls }) => calls * callMs)
  };
}
function pool(loads) {
  return {
    actual: loads.reduce((sums, { actual }) => plus(sums, actual), noErrors()),
    expected: loads.reduce((sums, { expected }) => plus(sums, expected), noErrors())
  };
}
function excessOf({ actual, expected }) {
  return ratioOfSums(actual, expected);
}
function excessOver(load, control) {
  return times(excessOf(load), excessOf(control), -1);
}

// src/stats/paired.ts
var MIN_PAIRS = 10;
var MIN_TICKS = 3;
var REACH = 6;
var CORE_SHARE = 0.35;
var CORE_DEVIATIONS = 0.454;
var MIN_DEVIATION = 1e-4;
var PASSES2 = 8;
function pairedRatio(batches, anchor, stepMs, blocks) {
  const pairs = batches.flatMap(({ round, calls, ms }) => {
    const other = anchor.get(round);
    if (!other || Math.min(ms, other.ms) <= MIN_TICKS * stepMs) return [];
    const top = ms / calls;
    const bottom = other.ms / other.calls;
    const rounding2 = Math.hypot(stepMs / ms, stepMs / other.ms) * 0.6;
    return [{ round, top, bottom, log: Math.log(top / bottom), rounding: rounding2 }];
  });
  if (pairs.length < Math.max(MIN_PAIRS, batches.length / 4)) return void 0;
  let centre = quantile(
    pairs.map(({ log }) => log),
    0.5
  );
  const deviation = Math.max(
    quantile(
      pairs.map(({ log }) => Math.abs(log - centre)),
      CORE_SHARE
    ) / CORE_DEVIATIONS,
    quantile(
      pairs.map(({ rounding: rounding2 }) => rounding2),
      0.5
    ),
    MIN_DEVIATION
  );
  const closeness = ({ log }) => Math.max(0, 1 - ((log - centre) / (REACH * deviation)) ** 2);
  for (let pass = 0; pass < PASSES2; pass++) {
    let top = 0;
    let bottom = 0;
    for (const pair of pairs) {
      const weight = closeness(pair) ** 2;
      top += weight * pair.top;
      bottom += weight * pair.bottom;
    }
    centre = Math.log(top / bottom);
  }
  const slope = sum(pairs.map(closeness).map((near) => near * (5 * near - 4)));
  const pulls = blocks.sums(pairs, (pair) => closeness(pair) ** 2 * (pair.log - centre));
  return slope > 0 ? { value: Math.exp(centre), errors: pulls.map((pull) => pull / slope) } : void 0;
}

// src/stats/gross.ts
var MIN_BLOCKS_TO_TRIM = 10;
var ROUNDING_VARIANCE = 1 / 3;
function* grossCosts(lanes, blanks, stepMs) {
  const blocks = new Blocks(lanes);
  const steady = /* @__PURE__ */ new Map();
  for (const batches of [...lanes, ...blanks]) {
    if (blocks.occupiedBy(batches) >= MIN_BLOCKS_TO_TRIM)
      steady.set(batches, steadyCost(batches, stepMs, blocks));
    yield;
  }
  const steadyOf = (batches) => steady.get(batches);
  const trimmed = (all) => all.filter((batches) => (steady.get(batches)?.value ?? 0) > 0);
  const rivals = trimmed(lanes);
  const anchor = leastBy(rivals, (batches) => -steadyOf(batches).value * total(batches, "calls") * batches.length) ?? [];
  const calm = (batches) => batches.filter((batch) => !isSpike(batch, steadyOf(batches).value, stepMs));
  const anchorByRound = new Map(calm(anchor).map((batch) => [batch.round, batch]));
  for (const batches of rivals) {
    const ratio = batches !== anchor && pairedRatio(calm(batches), anchorByRound, stepMs, blocks);
    const paired = ratio && times(steadyOf(anchor), ratio);
    if (paired && Math.abs(significance(times(paired, steadyOf(batches), -1))) < SIGNIFICANT) {
      steady.set(batches, paired);
    }
    yield;
  }
  const withCost = (batches) => ({ batches, callMs: steadyOf(batches).value });
  const factors = ownExcess(rivals.map(withCost), trimmed(blanks).map(withCost), stepMs, blocks);
  const estimate = (batches) => {
    const roundingMs = stepMs * Math.sqrt(ROUNDING_VARIANCE * total(batches, "reads")) / total(batches, "calls");
    if (!steady.has(batches)) return { ...untrimmed(batches), roundingMs };
    const factor = factors[rivals.indexOf(batches)];
    const { value, errors } = factor ? times(steadyOf(batches), factor) : steadyOf(batches);
    const spikeShare = factor ? 1 - 1 / factor.value : 0;
    return {
      callMs: value,
      errors,
      ownVariance: 0,
      roundingMs,
      degrees: blocks.occupiedBy(batches) - 1,
      spikeShare
    };
  };
  return { lanes: lanes.map(estimate), blanks: blanks.map(estimate) };
}
function untrimmed(batches) {
  const numbered = batches.map((batch, round) => ({ ...batch, round }));
  const blocks = new Blocks([numbered]);
  const occupied = blocks.occupiedBy(numbered);
  return {
    callMs: meanCallMs(batches),
    errors: noErrors(),
    ownVariance: varianceOf(plainCost(numbered, blocks).errors, occupied),
    degrees: occupied - 1,
    spikeShare: 0
  };
}

// src/stats/net.ts
var ALPHA = 0.05;
var MIN_FLOOR_MS = 15e-7;
var MAX_CALL_FLOOR_MS = 8e-6;
var FLOOR_SHARE_OF_OVERHEAD = 0.3;
var LEAST_COST_MS = 1e-8;
var OVERHEAD_DOUBT = 0.5;
var PLACEMENT_DOUBT = 25e-4;
var UNKNOWN_MARGIN = 1;
function netCost(gross, blank3, readMs) {
  const blankMs = Math.max(0, blank3?.callMs ?? 0);
  const overheadErrorMs = blank3 ? Math.hypot(OVERHEAD_DOUBT * blankMs, Math.min(blankMs, blank3.roundingMs)) : 0;
  const callFloorMs = Math.max(
    MIN_FLOOR_MS,
    Math.min(blankMs, MAX_CALL_FLOOR_MS),
    FLOOR_SHARE_OF_OVERHEAD * blankMs
  );
  const floorMs = Math.max(blank3 ? callFloorMs : LEAST_COST_MS, 2 * gross.roundingMs);
  const callMs = gross.callMs - blankMs;
  return {
    callMs: Math.max(callMs, floorMs),
    overheadMs: blank3 ? blankMs + readMs : 0,
    floor: callMs < floorMs,
    gross,
    blank: blank3,
    // Hidden overhead means a higher cost, never a lower one, so the doubt must not reach down to zero.
    overheadErrorMs: Math.min(overheadErrorMs, OVERHEAD_DOUBT * Math.max(callMs, floorMs))
  };
}
function leverage({ gross, callMs }) {
  return gross.callMs / callMs;
}
function rounding({ gross, callMs }) {
  return (gross.roundingMs / callMs) ** 2;
}
function ownVariance(net) {
  return net.gross.ownVariance * leverage(net) ** 2;
}
function marginOf(net) {
  const { gross } = net;
  if (net.floor || gross.degrees < 1) return UNKNOWN_MARGIN;
  const seen = varianceOf(gross.errors) * leverage(net) ** 2 + ownVariance(net);
  return halfWidth(Math.max(seen, rounding(net)), gross.degrees, ALPHA, [
    PLACEMENT_DOUBT,
    net.overheadErrorMs / net.callMs
  ]);
}
function ratioMargin(a, b, alpha = ALPHA) {
  const sides = [a, b].filter(({ floor }) => !floor);
  if (sides.some(({ gross }) => gross.degrees < 1)) return UNKNOWN_MARGIN;
  const errors = plus(
    a.gross.errors.map((part) => part * leverage(a)),
    b.gross.errors,
    b.floor ? 0 : -leverage(b)
  );
  const own = sides.map(ownVariance);
  const paired = varianceOf(errors);
  const seen = own.reduce((all, variance) => all + variance, paired);
  const mostDegrees = Math.max(...sides.map(({ gross }) => gross.degrees));
  const spread = sides.reduce(
    (all, { gross }, i) => all + own[i] ** 2 / gross.degrees,
    paired ** 2 / mostDegrees
  );
  const degrees = spread > 0 ? Math.round(seen ** 2 / spread) : mostDegrees;
  const [doubtA, doubtB] = [a, b].map((net) => net.floor ? 0 : net.overheadErrorMs / net.callMs);
  const overhead2 = a.blank === b.blank ? [doubtA - doubtB] : [doubtA, doubtB];
  const leastVariance = rounding(a) + (b.floor ? 0 : rounding(b));
  return halfWidth(Math.max(seen, leastVariance), degrees, alpha, [
    PLACEMENT_DOUBT,
    PLACEMENT_DOUBT,
    ...overhead2
  ]);
}
function halfWidth(variance, degrees, alpha, doubts) {
  return Math.hypot(criticalT(alpha, degrees) * Math.sqrt(variance), 2 * Math.hypot(...doubts));
}

// src/stats/ranking.ts
var TIE_SHARE = 0.01;
var TIE_MS = 5e-7;
function rank(costs) {
  const best = leastBy(costs, ({ callMs }) => callMs);
  if (!best) return [];
  const alpha = ALPHA / Math.max(1, costs.length * (costs.length - 1) / 2);
  const slower = costs.map(
    (cost) => cost !== best && !cost.floor && cost.callMs / (1 + ratioMargin(cost, best, alpha)) > best.callMs * (1 + TIE_SHARE) + TIE_MS
  );
  const leaders = slower.filter((behind) => !behind).length;
  return costs.map((cost, i) => ({
    relative: cost.callMs / best.callMs,
    relativeMargin: cost === best ? 0 : cost.floor || best.floor ? UNKNOWN_MARGIN : ratioMargin(cost, best),
    verdict: slower[i] ? "slower" : leaders > 1 ? "tied" : "fastest"
  }));
}

// src/values/error.ts
var MAX_MESSAGE = 1e3;
var MAX_STACK = 4e3;
function describeError(thrown) {
  const field2 = (key) => {
    const value = orElse(() => isObject(thrown) ? thrown[key] : void 0, void 0);
    return typeof value === "string" ? value : void 0;
  };
  return {
    name: field2("name") ?? "Error",
    message: shorten(
      field2("message") ?? (typeof thrown === "string" ? thrown : preview(thrown)),
      MAX_MESSAGE
    ),
    stack: shorten(field2("stack") ?? "", MAX_STACK)
  };
}

// src/analyse/messages.ts
var longer = (durationMs) => `{duration: ${Math.ceil(Number(durationMs.toPrecision(2)))}}`;
var MUTATIONS = {
  copied: "Changes its arguments, so each call got an untimed fresh copy. To time it on the same objects, pass {copyArgs: false}.",
  "not-copied": "Changes its arguments, and copyArgs is off, so later calls saw changed data. Drop {copyArgs: false} to give each call a copy.",
  uncopyable: "Changes an argument that can't be copied, so later calls saw changed data. Make a new one for each call: {inputs: () => [makeOne()]}.",
  unattributed: "The arguments changed during the run: a function may alter them on rare calls, or other code did. Make new ones for each call: {inputs: () => [makeOne()]}."
};
var notes = {
  floor: () => ({
    code: "floor",
    message: "Too quick to tell from a blank function, so its time is an upper bound. The work is tiny or was optimised away: pass inputs as arguments, return the result, or do more per call."
  }),
  differentResult: (examples) => ({
    code: "different-result",
    message: `Results differ: ${examples.join("; ")}. They may not do the same job: check each before trusting the ranking.`
  }),
  mutatesInput: (mutation) => ({ code: "mutates-input", message: MUTATIONS[mutation] }),
  spreadArray: (count) => ({
    code: "spread-array",
    message: `The array was spread into ${count} arguments, more than the functions take. To pass it as one argument, wrap it: [[...]].`
  }),
  lazyResult: () => ({
    code: "lazy-result",
    message: "Returned a generator that nothing ran, so only making it was timed. Consume it: (...args) => [...f(...args)]."
  }),
  spikes: (share, durationMs) => ({
    code: "uneven",
    message: `About ${Math.round(share * 100)}% of the cost comes from occasional expensive calls, such as GC or a rehash. They are included; ${longer(durationMs * 5)} averages more of them.`
  }),
  drift: (factor) => ({
    code: "uneven",
    message: `Calls got ${factor > 1 ? "dearer" : "cheaper"} as the run went on. State may be building up, or the engine was still optimising: reset state with {setup}, or raise {duration}.`
  }),
  noisy: (durationMs) => ({
    code: "noisy",
    message: `Timings varied widely: the machine may be busy, or the cost itself varies. Close other work, or try ${longer(durationMs * 4)}.`
  }),
  fewSamples: (advice) => ({
    code: "few-samples",
    message: `Too few batches fitted in the run, so the margin is rough. Try ${"calls" in advice ? `{calls: ${advice.calls}}` : longer(advice.durationMs)}.`
  }),
  coarseClock: (stepMs, durationMs) => ({
    code: "coarse-clock",
    message: `The clock moves in steps of ${Number(stepMs.toPrecision(3))} ms, which widens the margin. Browsers round it for privacy: try ${longer(durationMs * 4)}, or a cross-origin isolated page.`
  }),
  hiddenTab: () => ({
    code: "hidden-tab",
    message: "The tab was hidden during the run, and browsers slow hidden tabs down. Run it again with the tab in view."
  })
};
var BIND_HINT = "It uses `this`: pass obj.method.bind(obj), or () => obj.method().";

// src/check/args.ts
var MAX_ARGUMENTS = 1e4;
function toArgumentList(caller, args) {
  if (!Array.isArray(args)) return args === void 0 ? [] : [args];
  if (args.length > MAX_ARGUMENTS) {
    throw new RangeError(
      `${caller}: an array is the argument list, so this is ${withCommas(args.length)} arguments, and the limit is ${withCommas(MAX_ARGUMENTS)}. To pass the array as one argument, wrap it: [[...]].`
    );
  }
  return Array.from(args);
}
function checkArgs(caller, args, { inputs }) {
  const list = toArgumentList(caller, args);
  if (inputs && list.length > 0 && args !== null) {
    throw new TypeError(
      `${caller}: got both arguments and the option "inputs", which replaces them. Pass undefined as the arguments.`
    );
  }
  return list;
}
function looksSpread(subjects, list, { callback }) {
  return list.every((item) => typeof item === typeof list[0]) && subjects.some(({ fn }) => fn.length > (callback ? 1 : 0)) && subjects.every(({ fn }) => {
    const source = sourceOf(fn);
    const parameters = /^[^(=]*\(([^)]*)/.exec(source)?.[1] ?? "";
    const takesMore = /=|\.\.\./.test(parameters) || /\barguments\b|\[native code]/.test(source);
    return !takesMore && list.length > fn.length - (callback ? 1 : 0);
  });
}

// src/values/equal.ts
var ROUNDING_TOLERANCE = 1e-12;
var MAX_OBJECTS = 2e4;
var MAX_ITEMS = 5e6;
var MAX_SORTED_ENTRIES = 1e5;
function sameResult(first, second) {
  return orElse(() => {
    const pending = [[[first], [second]]];
    const seen = /* @__PURE__ */ new Map();
    const verdicts = /* @__PURE__ */ new Map();
    let itemsLeft = MAX_ITEMS;
    for (const [left, right] of pending) {
      if (left.length !== right.length) return false;
      for (let i = 0; i < left.length && itemsLeft-- > 0; i++) {
        const a = left[i];
        const b = right[i];
        if (a === b) continue;
        if (!isObject(a) || !isObject(b)) {
          if (!sameLeaf(a, b)) return false;
        } else if (pending.length < MAX_OBJECTS && !seen.get(a)?.has(b)) {
          seen.set(a, (seen.get(a) ?? /* @__PURE__ */ new Set()).add(b));
          const sides = contents(a, b, verdicts);
          if (!sides) return false;
          pending.push(sides);
        }
      }
    }
    return true;
  }, true);
}
function sameLeaf(a, b) {
  if (typeof a !== typeof b) return false;
  if (typeof a !== "number" || typeof b !== "number") {
    return typeof a === "function" || typeof a === "symbol" && String(a) === String(b);
  }
  if (Number.isInteger(a) && Number.isInteger(b)) return false;
  return Object.is(a, b) || Math.abs(a - b) < ROUNDING_TOLERANCE * Math.abs(a);
}
function contents(a, b, verdicts) {
  if (isList(a) && isList(b)) return [a, b];
  if (tagOf(a) !== tagOf(b)) return void 0;
  const both = (read) => [read(a), read(b)];
  const kind = kindOf(a, verdicts);
  if (kind === "bytes") return both(bytesOf);
  if (kind === "node") return both((node) => [markupOf(node)]);
  if (kind === "date") return both((date) => [Date.prototype.getTime.call(date)]);
  if (kind === "regexp" || tagOf(a) === "Error") return both((side) => [String(side)]);
  if (kind === "map" || kind === "set") {
    if (Number(a.size) + Number(b.size) > MAX_SORTED_ENTRIES) return [[a.size], [b.size]];
    return both((collection) => inKeyOrder([...collection.entries()]));
  }
  return both(
    (side) => inKeyOrder(Object.keys(side).map((key) => [key, Object.getOwnPropertyDescriptor(side, key)?.value]))
  );
}
function inKeyOrder(entries) {
  return entries.map((entry) => ({ entry, order: isObject(entry[0]) ? "" : typeof entry[0] + String(entry[0]) })).sort((x, y) => x.order < y.order ? -1 : Number(x.order > y.order)).flatMap(({ entry }) => entry);
}

// src/values/part.ts
var MAX_ARRAY_WITH_KEYS = 2e3;
function liveItems(source, kind) {
  switch (kind) {
    case "array":
      return source;
    case "bytes":
      return bytesOf(source);
    case "map": {
      const items = [];
      Map.prototype.forEach.call(source, (value, key) => items.push(key, value));
      return items;
    }
    case "set":
      return [...Set.prototype.values.call(source)];
    case "date":
      return [Date.prototype.getTime.call(source)];
    case "node":
      return [markupOf(source)];
    default:
      return [];
  }
}
function keysOf(source, kind) {
  if (kind === "bytes" || kind === "node") return [];
  if (kind !== "array") return Reflect.ownKeys(source);
  if (source.length > MAX_ARRAY_WITH_KEYS) return [];
  const keys = Reflect.ownKeys(source);
  return keys.slice(keys.indexOf("length") + 1);
}
function readPart(source, kind) {
  const live = liveItems(source, kind);
  const prototype = Object.getPrototypeOf(source);
  const properties = keysOf(source, kind).map((key) => [
    key,
    Object.getOwnPropertyDescriptor(source, key)
  ]);
  const ordinary = kind === "object" && properties.every(
    ([key, { writable, enumerable, configurable }]) => writable && enumerable && configurable && !(prototype && key in prototype)
  );
  return {
    source,
    kind,
    items: Array.isArray(live) ? sliceArray(live) : live.slice(),
    properties,
    template: ordinary ? { ...source } : void 0,
    extensible: Object.isExtensible(source)
  };
}
function sliceArray(array) {
  return array.constructor === Array ? Array.prototype.slice.call(array) : Array.from(array);
}
function partChanged({ source, kind, items, properties }) {
  const live = liveItems(source, kind);
  if (live.length !== items.length) return true;
  for (let i = 0; i < items.length; i++) {
    if (live[i] !== items[i] && !Object.is(live[i], items[i])) return true;
  }
  return keysOf(source, kind).length !== properties.length || properties.some(([key, { value }]) => {
    const now = Object.getOwnPropertyDescriptor(source, key);
    return !now || !Object.is(now.value, value);
  });
}
function shellOf({ source, kind, items, template }) {
  const prototype = Object.getPrototypeOf(source);
  if (kind === "object") {
    return prototype === Object.prototype ? { ...template } : Object.assign(Object.create(prototype), template);
  }
  let shell = items.slice();
  if (kind === "map") shell = /* @__PURE__ */ new Map();
  else if (kind === "set") shell = /* @__PURE__ */ new Set();
  else if (kind === "date") shell = new Date(items[0]);
  else if (kind === "regexp") shell = new RegExp(source);
  else if (kind === "bytes") {
    const { buffer } = shell;
    const View = globalThis[tagOf(source)];
    shell = ArrayBuffer.isView(source) ? new View(buffer) : buffer;
  }
  return Object.getPrototypeOf(shell) === prototype ? shell : Object.setPrototypeOf(shell, prototype);
}
function fill(target, part, translate) {
  const { kind, items, properties, template } = part;
  if (kind === "set") for (const item of items) Set.prototype.add.call(target, translate(item));
  if (kind === "map") {
    for (let i = 0; i < items.length; i += 2) {
      Map.prototype.set.call(target, translate(items[i]), translate(items[i + 1]));
    }
  }
  for (const [key, descriptor] of properties) {
    if (template) target[key] = translate(descriptor.value);
    else Reflect.defineProperty(target, key, { ...descriptor, value: translate(descriptor.value) });
  }
}
function restorePart(part) {
  const { source, kind, items } = part;
  if (kind === "bytes") bytesOf(source).set(items);
  if (kind === "date") source.setTime(items[0]);
  if (kind === "map" || kind === "set") source.clear();
  if (kind === "array") {
    source.length = 0;
    Object.assign(source, items, { length: items.length });
  }
  for (const key of keysOf(source, kind)) Reflect.deleteProperty(source, key);
  fill(source, part, (value) => value);
}

// src/values/snapshot.ts
var BYTES_PER_OBJECT = 64;
var BYTES_PER_SLOT = 8;
var MAX_WATCHED_BEHIND_OPAQUE = 500;
var Snapshot = class {
  /** Roughly what one copy weighs. */
  bytes = 0;
  copyable = [];
  shared = [];
  indexOf = /* @__PURE__ */ new Map();
  /** For each copyable array, where its objects are, so that copying never scans the elements. */
  objectSlots = [];
  /** Objects past `limit` are neither copied nor watched. */
  constructor(values, limit = Number.POSITIVE_INFINITY) {
    const verdicts = /* @__PURE__ */ new Map();
    const read = (source) => orElse(() => readPart(source, kindOf(source, verdicts)), void 0);
    const found = /* @__PURE__ */ new Set([values]);
    const parts = [];
    const slotsOf = /* @__PURE__ */ new Map();
    for (const source of found) {
      const part = read(source);
      if (!part) continue;
      parts.push(part);
      if (canCopy(part)) slotsOf.set(part, collectChildren(part, found, limit));
    }
    const aliased = aliasedBytes(parts);
    for (const part of parts) {
      const slots = slotsOf.get(part);
      if (slots && !aliased.has(part)) this.addCopyable(part, slots);
      else this.shared.push(part);
    }
    const watchLimit = found.size + MAX_WATCHED_BEHIND_OPAQUE;
    for (const part of this.shared) {
      const children = /* @__PURE__ */ new Set();
      collectChildren(part, children, MAX_WATCHED_BEHIND_OPAQUE);
      for (const child of children) {
        const hidden = found.size < watchLimit && !found.has(child) && read(child);
        found.add(child);
        if (hidden) this.shared.push(hidden);
      }
    }
  }
  addCopyable(part, slots) {
    this.indexOf.set(part.source, this.copyable.length);
    this.copyable.push(part);
    this.objectSlots.push(part.kind === "array" ? slots : []);
    const perItem = part.kind === "bytes" ? 1 : BYTES_PER_SLOT * (part.kind === "array" ? 1 : 4);
    this.bytes += BYTES_PER_OBJECT + part.items.length * perItem + part.properties.length * BYTES_PER_SLOT;
  }
  /** The values as they were, in new objects. What can't be copied faithfully is passed as it is. */
  copy() {
    const shells = this.copyable.map(shellOf);
    const translate = (value) => isObject(value) ? shells[this.indexOf.get(value) ?? -1] ?? value : value;
    this.copyable.forEach((part, index) => {
      const shell = shells[index];
      for (const slot of this.objectSlots[index]) shell[slot] = translate(part.items[slot]);
      fill(shell, part, translate);
      if (part.extensible) return;
      if (Object.isFrozen(part.source)) Object.freeze(shell);
      else Object.preventExtensions(shell);
    });
    return shells[0];
  }
  changed() {
    return this.copyableChanged() || this.sharedChanged();
  }
  copyableChanged() {
    return this.copyable.some(hasChanged);
  }
  sharedChanged() {
    return this.shared.some(hasChanged);
  }
  /** Undoes changes to the copyable objects. */
  restore() {
    for (const part of this.copyable.filter(hasChanged)) orElse(() => restorePart(part), void 0);
  }
};
function hasChanged(part) {
  return orElse(() => partChanged(part), true);
}
function canCopy({ source, kind, properties }) {
  if (kind === "opaque" || kind === "node") return false;
  if (kind === "bytes") return tagOf(bytesOf(source).buffer) === "ArrayBuffer";
  return properties.every(([, descriptor]) => "value" in descriptor);
}
function collectChildren({ kind, items, properties }, found, limit) {
  const slots = [];
  for (let i = 0; kind !== "bytes" && i < items.length && found.size < limit; i++) {
    const item = items[i];
    if (isObject(item)) {
      found.add(item);
      slots.push(i);
    }
  }
  for (const [, { value }] of properties) if (isObject(value) && found.size < limit) found.add(value);
  return slots;
}
function aliasedBytes(parts) {
  const aliased = /* @__PURE__ */ new Set();
  const furthest = /* @__PURE__ */ new Map();
  const views = parts.filter(({ kind }) => kind === "bytes").map((part) => ({ part, view: bytesOf(part.source) })).sort((a, b) => a.view.byteOffset - b.view.byteOffset);
  for (const { part, view } of views) {
    const before = furthest.get(view.buffer);
    const end = view.byteOffset + view.length;
    if (before && view.byteOffset < before.end) aliased.add(part).add(before.part);
    if (!before || end > before.end) furthest.set(view.buffer, { part, end });
  }
  return aliased;
}

// src/measure/results.ts
var MAX_COPIED_OBJECTS = 2e3;
function keep(value) {
  return isObject(value) ? orElse(() => new Snapshot([value], MAX_COPIED_OBJECTS).copy()[0], value) : value;
}
var Results = class {
  preview = "";
  lazy = false;
  varies = false;
  value;
  /** With the `inputs` option, the arguments that gave `value`. */
  input;
  /** A result for copied arguments gives way to one for the real ones, since identity may matter. */
  provisional = true;
  observe(result) {
    if (!this.provisional) {
      this.varies ||= !sameResult(this.value, result);
      return;
    }
    this.provisional = false;
    this.preview = preview(result);
    this.lazy = isObject(result) && /Generator$|^Iterator Helper$/.test(tagOf(result));
    this.value = keep(result);
  }
};
function groupByAgreement(all) {
  const steady = all.filter(({ varies, lazy }) => !varies && !lazy);
  const groups = [];
  for (const results of steady) {
    if (!sameResult(results.input, steady[0]?.input)) continue;
    const group = groups.find(([first]) => sameResult(first?.value, results.value));
    if (group) group.push(results);
    else groups.push([results]);
  }
  return groups;
}

// src/analyse/notes.ts
var MIN_SAMPLES = 5;
var ADVISED_SAMPLES = 12;
var NOISY_MARGIN = 0.1;
var COARSE_MARGIN = 0.02;
var FINE_STEP_MS = 1e-3;
var UNEVEN_SPIKE_SHARE = 0.2;
var UNEVEN_DRIFT = 1.5;
var MAX_EXAMPLES = 4;
function usageNotes(subjects, measurement, settings) {
  const { lanes, typicalArgs, tabWasHidden } = measurement;
  const spread = looksSpread(subjects, typicalArgs, settings);
  const groups = groupByAgreement(lanes.filter(({ failure }) => !failure).map(({ results }) => results));
  const examples = groups.slice(0, MAX_EXAMPLES).map(([first]) => {
    const { name } = subjects[lanes.findIndex(({ results }) => results === first)];
    return `${name} returned ${shorten(first?.preview ?? "", 50)}`;
  });
  const compared = groups.flat();
  const dissenting = groups.filter((group) => group.length <= compared.length / 2).flat();
  return lanes.map(
    ({ results, mutation }) => [
      spread && notes.spreadArray(typicalArgs.length),
      dissenting.includes(results) && notes.differentResult(examples),
      mutation && notes.mutatesInput(mutation),
      results.lazy && notes.lazyResult(),
      tabWasHidden && notes.hiddenTab()
    ].filter((note) => !!note)
  );
}
function timingNotes(lane, net, drift, stepMs, settings) {
  const { calls, duration } = settings;
  const { gross } = net;
  const found = [];
  const samples = lane.batches.length;
  const rounding2 = 2 * gross.roundingMs / net.callMs;
  const clockLimited = net.floor ? rounding2 >= 1 : rounding2 > COARSE_MARGIN;
  if (samples < MIN_SAMPLES && !lane.invisible) {
    const durationMs = Math.max(2 * duration, ADVISED_SAMPLES * lane.spentMs / samples);
    found.push(notes.fewSamples(calls ? { calls: calls * ADVISED_SAMPLES } : { durationMs }));
  }
  if (stepMs > FINE_STEP_MS && clockLimited) found.push(notes.coarseClock(stepMs, duration));
  if (net.floor) return [notes.floor(), ...found];
  if (Math.max(drift, 1 / drift) > UNEVEN_DRIFT && rounding2 < NOISY_MARGIN) found.push(notes.drift(drift));
  else if (gross.spikeShare > UNEVEN_SPIKE_SHARE) found.push(notes.spikes(gross.spikeShare, duration));
  if (found.length === 0 && marginOf({ ...net, overheadErrorMs: 0 }) > NOISY_MARGIN)
    found.push(notes.noisy(duration));
  return found;
}

// src/analyse/rows.ts
var NS_PER_MS = 1e6;
var MAX_SAMPLES = 200;
function* analyse(subjects, measurement, settings, subtract) {
  const { lanes, blanks, clock } = measurement;
  const timed = lanes.filter(({ failure }) => !failure);
  const nets = yield* netCosts(timed, measurement, subtract);
  const ranks = rank(nets);
  const usage = usageNotes(subjects, measurement, settings);
  const drifts = [];
  for (const batches of [...timed.map((lane) => lane.batches), ...blanks.values()]) {
    drifts.push(driftOf(batches, clock.stepMs));
    yield;
  }
  const machineDrift = leastBy(drifts, (drift) => Math.abs(Math.log(drift))) ?? 1;
  return lanes.map((lane, i) => {
    const { name } = subjects[i];
    const notes2 = usage[i];
    const common = {
      calls: total(lane.batches, "calls"),
      elapsedMs: lane.spentMs,
      samples: thinned(lane.batches, MAX_SAMPLES).map((ms) => ms * NS_PER_MS),
      preview: lane.results.preview
    };
    if (lane.failure) return { ...failedRow(name, errorOf(lane)), ...common, notes: notes2 };
    const place = timed.indexOf(lane);
    const net = nets[place];
    const ownDrift = drifts[place] / machineDrift;
    return {
      name,
      nsPerCall: net.callMs * NS_PER_MS,
      opsPerSec: 1e3 / net.callMs,
      overheadNs: net.overheadMs * NS_PER_MS,
      margin: marginOf(net),
      ...ranks[place],
      ...common,
      notes: [...notes2, ...timingNotes(lane, net, ownDrift, clock.stepMs, settings)]
    };
  });
}
function failedRow(name, error) {
  return {
    name,
    nsPerCall: null,
    opsPerSec: null,
    overheadNs: null,
    margin: null,
    relative: null,
    relativeMargin: null,
    verdict: "failed",
    calls: 0,
    elapsedMs: 0,
    samples: [],
    preview: "",
    notes: [],
    error
  };
}
function* netCosts(timed, { blanks, clock }, subtract) {
  const readMs = subtract ? clock.readMs : 0;
  const lessReads = (batches) => batches.map((batch) => ({ ...batch, ms: Math.max(0, batch.ms - batch.reads * readMs) }));
  const paths = [...blanks.keys()];
  const gross = yield* grossCosts(
    timed.map(({ batches }) => lessReads(batches)),
    [...blanks.values()].map(lessReads),
    clock.stepMs
  );
  return timed.map(
    ({ batches, path }, i) => netCost(
      gross.lanes[i],
      subtract ? gross.blanks[paths.indexOf(path)] : void 0,
      readMs * total(batches, "reads") / total(batches, "calls")
    )
  );
}
function errorOf({ failure, original }) {
  const error = describeError(failure?.error);
  const lostThis = error.name === "TypeError" && (/illegal invocation|incompatible|receiver|"this"|\bthis\b|does not implement|null or undefined/i.test(
    error.message
  ) || /\bthis\b/.test(sourceOf(original)) && /undefined|private/.test(error.message));
  return lostThis ? { ...error, message: `${error.message.replace(/\.$/, "")}. ${BIND_HINT}` } : error;
}

// src/check/functions.ts
var MAX_FUNCTIONS = 1e3;
var MAX_SOURCE_NAME = 40;
function checkFunctions(caller, fns) {
  const keyed = isObject(fns) && tagOf(fns) === "Object" && !isThenable(fns);
  const listed2 = Array.isArray(fns);
  const keys = keyed ? Object.keys(fns) : [];
  const items = keyed ? Object.values(fns) : listed2 ? fns : [fns];
  if (items.length === 0) {
    throw new TypeError(
      `${caller}: the ${listed2 ? "array" : "object"} of functions is empty. Pass at least one, as in ${caller}([a, b]).`
    );
  }
  if (items.length > MAX_FUNCTIONS) {
    throw new RangeError(
      `${caller}: got ${withCommas(items.length)} functions, and the limit is ${withCommas(MAX_FUNCTIONS)}. Split them over several runs; data goes after the functions.`
    );
  }
  const functions = Array.from(items, (item, i) => {
    const label = keyed ? `item "${keys[i]}"` : listed2 ? `item ${i + 1}` : "the first argument";
    return checkFunction(`${caller}: ${label}`, item);
  });
  const names = keyed ? keys : distinct(functions.map(nameOf));
  return functions.map((fn, i) => ({ name: names[i], fn }));
}
function checkFunction(label, item) {
  if (typeof item !== "function") {
    throw new TypeError(`${label} is ${whatIs(item)}, not a function. ${likelySlip(item)}`);
  }
  if (item.prototype && /^class\b/.test(sourceOf(item))) {
    throw new TypeError(
      `${label} is a class, which can't be called without new. Pass () => new ${item.name || "Thing"}() instead.`
    );
  }
  return item;
}
function likelySlip(item) {
  if (typeof item === "string") return "Code in a string is never run: wrap it, as in () => add(1, 2).";
  if (item === void 0) return "Is its name misspelt, or did you write add() instead of add?";
  if (tagOf(item) === "Map") return "Pass Object.fromEntries(map) instead.";
  return "Did you write add() instead of add?";
}
function nameOf(fn) {
  const name = typeof fn.name === "string" ? fn.name.replace(/^(bound )+/, "") : "";
  return name || shorten(sourceOf(fn).replace(/\s+/g, " "), MAX_SOURCE_NAME);
}
function distinct(names) {
  const taken = new Set(names);
  return names.map((name, i) => {
    if (names.indexOf(name) === names.lastIndexOf(name)) return name;
    let numbered = `${name} #${i + 1}`;
    while (taken.has(numbered)) numbered += "'";
    taken.add(numbered);
    return numbered;
  });
}

// src/check/options.ts
var DEFAULT_DURATION_MS = 1e3;
var DEFAULT_TIMEOUT_MS = 1e4;
var isPositive = (value) => typeof value === "number" && value > 0;
var FLAG = ["true or false", (value) => typeof value === "boolean"];
var FUNCTION = ["a function", (value) => typeof value === "function"];
var RULES = {
  duration: ["a positive, finite number of ms", (value) => isPositive(value) && Number.isFinite(value)],
  calls: ["a positive whole number", (value) => isPositive(value) && Number.isSafeInteger(value)],
  inputs: FUNCTION,
  copyArgs: FLAG,
  setup: FUNCTION,
  teardown: FUNCTION,
  callback: FLAG,
  timeout: ["a positive number of ms", isPositive],
  title: ["a string", (value) => typeof value === "string"],
  quiet: FLAG,
  clock: FUNCTION,
  signal: ["an AbortSignal", (value) => isObject(value) && typeof value.addEventListener === "function"],
  onProgress: FUNCTION
};
function checkOptions(caller, options = {}, duration = DEFAULT_DURATION_MS) {
  if (!isObject(options) || tagOf(options) !== "Object") {
    throw new TypeError(
      `${caller}: the options are ${whatIs(options)}, not an object such as {duration: 500}. Several arguments go in an array: timeFunction(f, [1, 2]).`
    );
  }
  const given = Object.entries(options).filter(([key, value]) => {
    if (!Object.hasOwn(RULES, key)) {
      throw new TypeError(
        `${caller}: there is no option "${key}". The options are ${Object.keys(RULES).join(", ")}. Arguments for the functions go in an array before them.`
      );
    }
    const [accepted, accepts] = RULES[key];
    if (value !== void 0 && !accepts(value)) {
      throw new TypeError(`${caller}: the option "${key}" is ${whatIs(value)}, but must be ${accepted}.`);
    }
    return value !== void 0;
  });
  return { duration, timeout: DEFAULT_TIMEOUT_MS, copyArgs: true, ...Object.fromEntries(given) };
}

// src/measure/batch-log.ts
var MAX_ROUNDS = 2048;
function roundsPerRecord(round) {
  return 2 ** Math.max(0, Math.ceil(Math.log2((round + 1) / MAX_ROUNDS)));
}
function append(log, batch, stride) {
  const round = batch.round - batch.round % stride;
  const last = log.at(-1);
  if (last?.round === round) {
    last.calls += batch.calls;
    last.ms += batch.ms;
    last.reads += batch.reads;
  } else log.push({ ...batch, round });
}
function regroup(log, stride) {
  const merged = [];
  for (const batch of log) append(merged, batch, stride);
  return merged;
}

// src/measure/budget.ts
var BATCH_MS = 1;
var TICKS_PER_BATCH = 25;
var COARSE_TICKS_PER_BATCH = 10;
var MAX_BATCH_MS = 20;
var AIMED_ROUNDS = 1e3;
var MIN_ROUNDS = 8;
var MAX_MATCHED_CALL_MS = 10;
var MAX_FRESH_CALLS = 1e4;
var MAX_HELD_BYTES = 32e6;
var LIGHT_HELD_BYTES = 256e3;
var MIN_FRESH_BATCH_MS = 0.02;
var WARM_UP_SHARE = 0.08;
var MAX_LEAD_SHARE = 0.06;
var GUARANTEED_SHARE = 0.25;
var Budget = class {
  constructor(lanes, settings, stepMs) {
    this.lanes = lanes;
    this.settings = settings;
    this.stepMs = stepMs;
  }
  lanes;
  settings;
  stepMs;
  /** The lanes of the next round: none when the run is over. */
  due() {
    const open = this.lanes.filter((lane) => this.isOpen(lane));
    if (this.settings.calls) return open;
    const lead = Math.max(MAX_LEAD_SHARE * this.settings.duration, 2 * this.batchMs());
    const least = Math.min(...open.map(({ spentMs }) => spentMs));
    return open.filter(({ spentMs }) => spentMs <= least + lead);
  }
  isOpen(lane) {
    const { calls, duration } = this.settings;
    if (lane.failure) return false;
    if (calls) return lane.callsTimed < calls;
    if (lane.batches.length === 0) return true;
    if (lane.invisible) return false;
    if (lane.spentMs < GUARANTEED_SHARE * duration) return true;
    const borrowed = lane.sizer.callMs < MAX_BATCH_MS ? MAX_LEAD_SHARE : 0;
    return lane.spentMs < duration * (1 + borrowed) && this.leftMs() > 0;
  }
  progress() {
    const { calls, duration } = this.settings;
    const shares = this.lanes.map(
      (lane) => lane.failure ? 1 : Math.min(1, calls ? lane.callsTimed / calls : lane.spentMs / duration)
    );
    return sum(shares) / shares.length;
  }
  batchMs() {
    const { duration } = this.settings;
    const matched = this.lanes.filter(({ failure, sizer }) => !failure && sizer.hasReading && sizer.callMs <= MAX_MATCHED_CALL_MS).map(({ sizer }) => sizer.callMs);
    const wanted = Math.max(BATCH_MS, TICKS_PER_BATCH * this.stepMs, duration / AIMED_ROUNDS, ...matched);
    const longest = Math.max(MAX_BATCH_MS, COARSE_TICKS_PER_BATCH * this.stepMs);
    return Math.max(Math.min(wanted, longest, duration / MIN_ROUNDS), 2 * this.stepMs);
  }
  callsFor(lane, aimMs) {
    const { calls } = this.settings;
    const limits = [lane.sizer.callsFor(aimMs)];
    if (calls) limits.push(calls - lane.callsTimed);
    if (lane.fresh) {
      const clockNeeds = Math.max(MIN_FRESH_BATCH_MS, TICKS_PER_BATCH * this.stepMs) / lane.sizer.callMs;
      limits.push(
        MAX_HELD_BYTES / lane.argumentBytes,
        Math.max(LIGHT_HELD_BYTES / lane.argumentBytes, clockNeeds),
        MAX_FRESH_CALLS
      );
    }
    return Math.max(1, Math.floor(Math.min(...limits)));
  }
  /** Whether to drop what the lane has timed so far: it is warm, and has time for enough batches more. */
  endsWarmUp(lane, lastBatchMs) {
    const { calls, duration } = this.settings;
    if (calls || lane.warm || lane.invisible || lane.spentMs < WARM_UP_SHARE * duration) return false;
    return duration - lane.spentMs > 3 * Math.max(lastBatchMs, this.batchMs());
  }
  leftMs() {
    const { duration } = this.settings;
    return sum(this.lanes.map((lane) => lane.failure || lane.invisible ? 0 : duration - lane.spentMs));
  }
};

// src/measure/loops.ts
var DECOYS = [
  () => 0,
  () => 1,
  () => 2,
  () => 3,
  () => 4,
  () => 0.5,
  () => 1.5,
  () => "a",
  () => "b",
  () => "c",
  () => true,
  () => false,
  () => null,
  () => void 0,
  () => [],
  () => ({}),
  () => 5,
  () => 6,
  () => 7,
  () => 8
];
var CALLS_PER_DECOY = 100;
var DIRECT_ARITIES = 4;
var LOOPS = [
  (fn, count) => {
    let result;
    for (let i = 0; i < count; i++) result = fn();
    return result;
  },
  (fn, count, args) => {
    const a = args[0];
    let result;
    for (let i = 0; i < count; i++) result = fn(a);
    return result;
  },
  (fn, count, args) => {
    const { 0: a, 1: b } = args;
    let result;
    for (let i = 0; i < count; i++) result = fn(a, b);
    return result;
  },
  (fn, count, args) => {
    const { 0: a, 1: b, 2: c } = args;
    let result;
    for (let i = 0; i < count; i++) result = fn(a, b, c);
    return result;
  },
  (fn, count, args) => {
    let result;
    for (let i = 0; i < count; i++) result = fn(...args);
    return result;
  }
];
function callWith(fn, args) {
  if (args.length === 0) return fn();
  if (args.length === 1) return fn(args[0]);
  return args.length === 2 ? fn(args[0], args[1]) : fn(...args);
}
function loopOverLists(fn, count, lists) {
  let result;
  for (let i = 0; i < count; i++) result = callWith(fn, lists[i]);
  return result;
}
function timeSync(now, fn, { count, fresh, args }) {
  const loop = fresh ? loopOverLists : LOOPS[Math.min(args.length, DIRECT_ARITIES)];
  const start = now();
  const result = loop(fn, count, args);
  return { ms: now() - start, calls: count, result };
}
async function timeAwaited(now, fn, calls, watch) {
  const { count, fresh, args } = calls;
  let result;
  const start = now();
  for (let i = 0; i < count && !watch.abandoned; i++) {
    result = await callWith(fn, fresh ? args[i] : args);
    watch.settledCalls++;
  }
  return { ms: now() - start, calls: count, result };
}
function promisified(fn) {
  return function(...args) {
    return new Promise((resolve, reject) => {
      const returned = fn.call(
        this,
        ...args,
        (error, value) => error instanceof Error || error && tagOf(error) === "Error" ? reject(error) : resolve(value)
      );
      if (isThenable(returned)) returned.then(void 0, reject);
    });
  };
}
function showDecoys(arity, callback) {
  const args = new Array(Math.min(arity, DIRECT_ARITIES)).fill(0);
  const lists = new Array(CALLS_PER_DECOY).fill(args);
  for (const decoy of [...DECOYS, ...DECOYS]) {
    LOOPS[args.length](decoy, CALLS_PER_DECOY, args);
    loopOverLists(decoy, CALLS_PER_DECOY, lists);
    if (callback) loopOverLists(promisified(decoy), CALLS_PER_DECOY / 10, lists);
  }
}

// src/measure/sizer.ts
var MAX_GROWTH = 4;
var MAX_BATCH_CALLS = 2 ** 27;
var MIN_TICKS_PER_READING = 3;
var READINGS_KEPT = 4;
var LASTING_OVERRUN = 10;
var IMPOSSIBLE_CALL_MS = 5e-8;
var MANY_CALLS = 1e3;
function isImpossiblyQuick(calls, ms, stepMs) {
  const roundingMs = calls < MAX_BATCH_CALLS ? 2 * stepMs : 0;
  return calls > MANY_CALLS && ms + roundingMs < calls * IMPOSSIBLE_CALL_MS;
}
var Sizer = class {
  constructor(stepMs) {
    this.stepMs = stepMs;
  }
  stepMs;
  readings = [];
  pendingMs = 0;
  pendingCalls = 0;
  lastCalls = 0;
  lastMs = 0;
  aimMs = Number.POSITIVE_INFINITY;
  overruns = 0;
  /** The least of the recent readings, since stalls only ever add time. */
  get callMs() {
    const bound = this.pendingCalls ? [(this.pendingMs + this.stepMs) / this.pendingCalls] : [];
    return Math.min(...this.readings, ...bound);
  }
  /** Whether the clock has really seen a cost, rather than only bounded it. */
  get hasReading() {
    return this.readings.length > 0;
  }
  record(calls, ms) {
    this.lastCalls = calls;
    this.lastMs = ms;
    this.overruns = ms > LASTING_OVERRUN * this.aimMs ? this.overruns + 1 : 0;
    if (this.overruns > 1) this.readings = this.readings.slice(-1);
    this.pendingMs += ms;
    this.pendingCalls += calls;
    if (this.pendingMs < MIN_TICKS_PER_READING * this.stepMs) return;
    this.readings = [...this.readings.slice(1 - READINGS_KEPT), this.pendingMs / this.pendingCalls];
    this.pendingMs = this.pendingCalls = 0;
  }
  callsFor(aimMs) {
    this.aimMs = aimMs;
    const growth = this.lastMs > 2 * (aimMs + this.stepMs) ? 1.5 : MAX_GROWTH;
    return Math.max(1, Math.round(Math.min(aimMs / this.callMs, this.lastCalls * growth, MAX_BATCH_CALLS)));
  }
};

// src/measure/lane.ts
var Lane = class {
  constructor(original, callback, stepMs) {
    this.original = original;
    this.stepMs = stepMs;
    this.fn = callback ? promisified(original) : original;
    this.awaited = callback;
    this.sizer = new Sizer(stepMs);
  }
  original;
  stepMs;
  fn;
  awaited;
  /** Whether each call gets its own argument list. */
  fresh = false;
  batches = [];
  sizer;
  warm = false;
  callsMade = 0;
  /** Calls timed on the present path. */
  callsTimed = 0;
  /** Wall-clock time charged to this function's budget. */
  spentMs = 0;
  /** Roughly what one call's own arguments weigh. */
  argumentBytes = 0;
  /** Time spent on checking arguments and results, which is rationed. */
  auditMs = 0;
  /** Set when the clock can't see the calls at all, so that more of them would never use up the budget. */
  invisible = false;
  results = new Results();
  mutation;
  failure;
  /** Lanes on the same path pay the same overhead, so they share a blank. */
  get path() {
    return Number(this.awaited) * 2 + Number(this.fresh);
  }
  /** Drops what was timed on a path that turned out to be the wrong one. */
  restart() {
    this.batches = [];
    this.callsTimed = 0;
    this.sizer = new Sizer(this.stepMs);
  }
};

// src/measure/blanks.ts
var BLANK_SHARE = 0.2;
var MAX_CALIBRATION_BATCHES = 12;
var MIN_CALLS_ON_CUSTOM_CLOCK = 1e3;
var blank = () => {
};
var asyncBlank = async () => {
};
var callbackBlank = (...args) => args[args.length - 1]();
var Blanks = class {
  constructor(session, runner) {
    this.session = session;
    this.runner = runner;
  }
  session;
  runner;
  byPath = /* @__PURE__ */ new Map();
  lists = [];
  /** The blank for the lane's path. A new one is first run until its batches are about `aimMs` long. */
  *blankFor({ path, awaited, fresh }, aimMs) {
    const known = this.byPath.get(path);
    if (known) return known;
    const { settings, clock } = this.session;
    const fn = settings.callback ? callbackBlank : awaited ? asyncBlank : blank;
    const lane = Object.assign(new Lane(fn, !!settings.callback, clock.stepMs), { awaited, fresh });
    this.byPath.set(path, lane);
    for (let i = 0; i < MAX_CALIBRATION_BATCHES; i++) {
      const calls = this.callsFor(lane, aimMs, 0);
      const { ms } = yield* this.time(lane, calls);
      lane.sizer.record(calls, ms);
      lane.batches = [{ round: -1, calls, ms, reads: 1 }];
      if (ms > aimMs / 2 && i > 3) break;
    }
    return lane;
  }
  callsFor(lane, aimMs, largestRivalBatch) {
    const limits = [lane.sizer.callsFor(aimMs)];
    if (lane.fresh) limits.push(MAX_FRESH_CALLS);
    if (this.session.settings.clock) limits.push(Math.max(MIN_CALLS_ON_CUSTOM_CLOCK, largestRivalBatch));
    return Math.min(...limits);
  }
  *time(lane, count) {
    const { typicalArgs } = this.runner;
    while (lane.fresh && this.lists.length < count) this.lists.push(typicalArgs);
    const args = lane.fresh ? this.lists : typicalArgs;
    const outcome = yield* this.runner.time(lane, { count, fresh: lane.fresh, args });
    if (!outcome.ok) throw outcome.error;
    return outcome.value;
  }
};

// src/measure/host.ts
var { setTimeout: schedule, clearTimeout: cancel, MessageChannel: Channel } = globalThis;
var { setImmediate: immediately } = globalThis;
var dateNow = Date.now;
var hostNow = globalThis.performance?.now.bind(performance) ?? dateNow;
function after(ms, task) {
  const handle = schedule?.(task, ms);
  return () => cancel?.(handle);
}
function nextTask() {
  return new Promise((resolve) => {
    if (immediately) immediately(resolve);
    else if (Channel) {
      const { port1, port2 } = new Channel();
      port1.onmessage = () => {
        port1.close();
        resolve();
      };
      port2.postMessage(0);
    } else if (schedule) schedule(resolve);
    else resolve();
  });
}
function tabIsHidden() {
  return typeof document === "object" && (document.hidden || document.visibilityState === "hidden");
}

// src/measure/clock.ts
var PATIENCE_MS = 250;
var PATIENCE_READS = 5e6;
var READS_PER_DATE_CHECK = 1e3;
var PROBE_MS = 1;
var MAX_PROBE_TICKS = 2e3;
function frozenClockError(caller) {
  return new Error(
    `${caller}: the clock does not advance. Fake timers may be installed, or this host freezes time while code runs. Load timer-js before faking timers, or pass a working {clock}.`
  );
}
function probeClock(caller, custom) {
  const now = custom ?? hostNow;
  const first = now();
  if (!Number.isFinite(first)) {
    throw new TypeError(
      `${caller}: the option "clock" returned ${whatIs(first)}, but must return ms as a number.`
    );
  }
  const advances = [];
  let previous = first;
  let reads = 0;
  while (advances.length < 2 || previous - first < PROBE_MS && advances.length < MAX_PROBE_TICKS) {
    const tick = nextTick(now, previous);
    if (!tick) break;
    advances.push(tick.time - previous);
    previous = tick.time;
    reads += tick.reads;
  }
  if (advances.length === 0) {
    if (!custom) throw frozenClockError(caller);
    return { now, stepMs: 0, readMs: 0, probeMs: 0 };
  }
  const stepMs = Math.min(...advances);
  const probeMs = previous - first;
  return { now, stepMs, readMs: Math.min(stepMs, probeMs / reads), probeMs };
}
function hasFrozen({ now, stepMs }) {
  return stepMs > 0 && !nextTick(now, now());
}
function nextTick(now, previous) {
  let deadline;
  for (let reads = 1; reads <= PATIENCE_READS; reads++) {
    const time = now();
    if (time > previous) return { time, reads };
    if (reads % READS_PER_DATE_CHECK === 0) {
      deadline ??= dateNow() + PATIENCE_MS;
      if (dateNow() > deadline) break;
    }
  }
  return void 0;
}

// src/measure/random.ts
function randomFrom(seed) {
  let state = Math.imul(seed, 2654435761) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
function shuffled(items, random) {
  return items.map((item) => ({ item, place: random() })).sort((a, b) => a.place - b.place).map(({ item }) => item);
}

// src/measure/argument-guard.ts
var ArgumentGuard = class {
  constructor(session, args) {
    this.session = session;
    this.args = args;
    this.active = !session.settings.inputs && args.some(isObject);
  }
  session;
  args;
  /** Whether there is anything to guard. */
  active;
  pristine;
  copy() {
    return this.snapshot().copy();
  }
  /** Takes the arguments as they now are for the originals: `setup` may have refilled them. */
  acceptChanges() {
    this.pristine = void 0;
  }
  /** Call before a batch on the originals. The function returned deals with any change since. */
  watch(lane) {
    if (!this.active || lane.mutation) return void 0;
    const before = new Snapshot(this.args);
    return () => {
      if (before.sharedChanged()) lane.mutation = "uncopyable";
      else if (before.copyableChanged()) {
        if (this.session.settings.copyArgs && !lane.awaited) before.restore();
        this.noteMutation(lane);
      }
    };
  }
  /** Whether the arguments changed between the rationed checks. If only the functions can have done it, it is undone. */
  settleUnseenChanges() {
    const { settings, wentAsync } = this.session;
    if (settings.setup || settings.teardown) return false;
    const changed = !!this.pristine?.changed();
    if (changed && settings.copyArgs && !wentAsync) this.pristine?.restore();
    return changed;
  }
  /** The first call gets a copy, so that a function that changes its arguments never reaches the caller's. */
  *tryOnCopy(lane, call) {
    const { session } = this;
    const { copyArgs } = session.settings;
    const start = session.budgetNow();
    const original = this.snapshot();
    const args = copyArgs ? original.copy() : this.args;
    const given = copyArgs ? new Snapshot(args) : original;
    const callStart = session.budgetNow();
    let outcome = yield* call(args);
    const callEnd = session.budgetNow();
    if (given.copyableChanged()) this.noteMutation(lane);
    if (original.sharedChanged() || copyArgs && original.copyableChanged()) {
      lane.mutation = "uncopyable";
      this.pristine = void 0;
    }
    lane.auditMs = callStart - start + session.budgetNow() - callEnd;
    if (!outcome.ok && !lane.mutation && !lane.awaited && copyArgs) {
      outcome = yield* call(this.args);
      if (original.changed()) lane.mutation = "uncopyable";
    }
    if (outcome.ok) lane.results.observe(outcome.value.result);
    lane.results.provisional = !lane.mutation && copyArgs;
    return outcome;
  }
  noteMutation(lane) {
    const { copyArgs } = this.session.settings;
    lane.mutation = copyArgs ? "copied" : "not-copied";
    lane.fresh = copyArgs;
    if (copyArgs) lane.argumentBytes = this.snapshot().bytes;
    else this.pristine = void 0;
  }
  snapshot() {
    this.pristine ??= new Snapshot(this.args);
    return this.pristine;
  }
};

// src/measure/settle.ts
var CHECKS_PER_TIMEOUT = 8;
var MAX_CHECK_INTERVAL_MS = 1e3;
function* settle(work, timeoutMs) {
  const watch = { settledCalls: 0, abandoned: false };
  const interval = Math.min(timeoutMs / CHECKS_PER_TIMEOUT, MAX_CHECK_INTERVAL_MS);
  let cancelCheck = () => {
  };
  const stop = () => {
    watch.abandoned = true;
    cancelCheck();
  };
  const outcome = new Promise((resolve) => {
    const finish = (result) => {
      stop();
      resolve(result);
    };
    let seenCalls = 0;
    let seenAt = hostNow();
    const check = () => {
      if (watch.abandoned) return;
      if (watch.settledCalls !== seenCalls) [seenCalls, seenAt] = [watch.settledCalls, hostNow()];
      if (hostNow() - seenAt < timeoutMs) cancelCheck = after(interval, check);
      else finish({ ok: false, error: timeoutError(timeoutMs) });
    };
    cancelCheck = after(interval, check);
    Promise.resolve(work(watch)).then(
      (value) => finish({ ok: true, value }),
      (error) => finish({ ok: false, error })
    );
  });
  try {
    return yield outcome;
  } finally {
    stop();
  }
}
function timeoutError(timeoutMs) {
  const message = `A call did not settle within the timeout of ${timeoutMs} ms. Make sure that it resolves or calls done, or raise {timeout}.`;
  return Object.assign(new Error(message), { name: "TimeoutError" });
}
function attempt(work) {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    return { ok: false, error };
  }
}
function* callHook(label, hook, timeoutMs) {
  let outcome = attempt(hook);
  if (outcome.ok && isThenable(outcome.value)) {
    const pending = outcome.value;
    outcome = yield* settle(() => pending, timeoutMs);
  }
  if (outcome.ok) return outcome.value;
  throw new Error(`${label} failed: ${describeError(outcome.error).message}`, { cause: outcome.error });
}

// src/measure/this-trap.ts
function withThisTrap(fn, original) {
  const source = sourceOf(original);
  const relies = /\bthis\s*[.[]|=\s*this\b/.test(source);
  const checksFirst = /\bthis\s*(\?|&&|\|\||[!=]=|instanceof)|[!(]this\)|typeof this\b(?!\.)/.test(source);
  if (!relies || checksFirst) return fn;
  const refuse = (_target, key) => {
    throw new TypeError(`Cannot use this.${String(key)}, as the function was called on its own`);
  };
  return fn.bind(new Proxy({}, { get: refuse, set: refuse }));
}

// src/measure/runner.ts
var AUDIT_SHARE = 0.02;
var MAX_PREPARE_MS = 10;
var MAX_PREPARE_SHARE = 0.05;
var MAX_WEIGHED_OBJECTS = 2e4;
var Runner = class {
  constructor(session, args) {
    this.session = session;
    this.args = args;
    this.typicalArgs = args;
    this.guard = new ArgumentGuard(session, args);
  }
  session;
  args;
  /** The argument list that a call gets: the fixed one, or the first from `inputs`. */
  typicalArgs;
  guard;
  decoysShown = false;
  /** Finds out whether the function is async, what it returns and whether it changes its arguments. */
  *firstCall(lane) {
    return yield* this.betweenHooks(lane, this.inspectCall(lane));
  }
  *batch(lane, count) {
    return yield* this.betweenHooks(lane, this.auditedBatch(lane, count));
  }
  /** Calls the function on its first input again, to see whether its own results vary. */
  *repeatFirstInput(lane) {
    const timing = yield* this.betweenHooks(lane, this.callOnInput(lane, 0));
    if (timing) lane.results.observe(timing.result);
  }
  *time(lane, calls, fn = lane.fn) {
    const { clock, settings } = this.session;
    if (lane.awaited)
      return yield* settle((watch) => timeAwaited(clock.now, fn, calls, watch), settings.timeout);
    const outcome = attempt(() => timeSync(clock.now, fn, calls));
    if (!outcome.ok || !isThenable(outcome.value.result)) return outcome;
    const { ms, result } = outcome.value;
    const start = clock.now() - ms;
    lane.awaited = true;
    lane.restart();
    const stamp = (value) => ({
      ms: clock.now() - start,
      calls: calls.count,
      result: value
    });
    return yield* settle(() => Promise.resolve(result).then(stamp), settings.timeout);
  }
  *betweenHooks(lane, work) {
    const { caller, settings } = this.session;
    const { setup, teardown, timeout } = settings;
    try {
      if (setup) {
        yield* callHook(`${caller}: setup`, setup, timeout);
        this.guard.acceptChanges();
      }
      const outcome = yield* work;
      if (outcome?.ok === false) lane.failure = outcome;
      return outcome?.ok ? outcome.value : void 0;
    } finally {
      if (teardown) yield* callHook(`${caller}: teardown`, teardown, timeout);
    }
  }
  *makeInput(index) {
    const { caller, settings } = this.session;
    const label = `${caller}: inputs`;
    return toArgumentList(label, yield* callHook(label, () => settings.inputs?.(index), settings.timeout));
  }
  *callOnInput(lane, index) {
    return yield* this.time(lane, { count: 1, fresh: false, args: yield* this.makeInput(index) });
  }
  *inspectCall(lane) {
    const { settings } = this.session;
    let args = this.args;
    if (settings.inputs) {
      args = this.typicalArgs = yield* this.makeInput(0);
      lane.fresh = true;
      lane.argumentBytes = new Snapshot(args, MAX_WEIGHED_OBJECTS).bytes;
      lane.results.input = keep(args);
    }
    if (!this.decoysShown) {
      showDecoys(args.length, !!settings.callback);
      this.decoysShown = true;
    }
    const call = (list) => this.time(lane, { count: 1, fresh: false, args: list }, withThisTrap(lane.fn, lane.original));
    lane.callsMade = 1;
    if (this.guard.active) return yield* this.guard.tryOnCopy(lane, call);
    const outcome = yield* call(args);
    if (outcome.ok) lane.results.observe(outcome.value.result);
    return outcome;
  }
  *prepare(lane, count) {
    if (!lane.fresh) return { count, fresh: false, args: this.args };
    const { session } = this;
    const deadline = session.budgetNow() + Math.min(MAX_PREPARE_MS, session.settings.duration * MAX_PREPARE_SHARE);
    const args = [];
    do {
      const index = lane.callsMade + args.length;
      args.push(session.settings.inputs ? yield* this.makeInput(index) : this.guard.copy());
    } while (args.length < count && session.budgetNow() < deadline);
    return { count: args.length, fresh: true, args };
  }
  *auditedBatch(lane, count) {
    const { session } = this;
    const audit = lane.auditMs <= AUDIT_SHARE * lane.spentMs;
    const { path } = lane;
    const calls = yield* this.prepare(lane, count);
    const auditStart = session.budgetNow();
    const checkArguments = audit ? this.guard.watch(lane) : void 0;
    const callStart = session.budgetNow();
    const outcome = yield* this.time(lane, calls);
    const callEnd = session.budgetNow();
    lane.callsMade += calls.count;
    checkArguments?.();
    if (outcome.ok && !session.settings.inputs && (audit || lane.results.provisional)) {
      lane.results.observe(outcome.value.result);
    }
    lane.auditMs += callStart - auditStart + session.budgetNow() - callEnd;
    if (lane.path === path || !outcome.ok) return outcome;
    lane.restart();
    return void 0;
  }
};

// src/measure/schedule.ts
var STRETCH = 0.2;
var SHARE_KEPT_FOR_TIMING = 0.5;
var REPEATS_TO_CONFIRM = 8;
var BLANK_BATCHES_KEPT_IN_WARM_UP = 8;
var MAX_STANDSTILL_MS = 2e3;
var Schedule = class {
  constructor(session, subjects, args, onProgress) {
    this.session = session;
    this.onProgress = onProgress;
    const { settings, clock } = session;
    this.lanes = subjects.map(({ fn }) => new Lane(fn, !!settings.callback, clock.stepMs));
    this.runner = new Runner(session, args);
    this.blanks = new Blanks(session, this.runner);
    this.budget = new Budget(this.lanes, settings, clock.stepMs);
    this.chargedUntil = session.budgetStart();
    this.random = randomFrom(this.chargedUntil * 1e3);
  }
  session;
  onProgress;
  lanes;
  runner;
  blanks;
  budget;
  random;
  round = 0;
  chargedUntil;
  lastAdvanceAt = hostNow();
  tabWasHidden = false;
  largestBatch = 0;
  *run() {
    const { lanes, runner, session, budget } = this;
    yield* this.firstCalls();
    if (session.settings.inputs && !session.settings.calls) yield* this.confirmDisagreement();
    let due = lanes.filter(({ failure }) => !failure);
    for (; due.length > 0; due = budget.due()) yield* this.runRound(due);
    if (!lanes.some(({ mutation }) => mutation && mutation !== "copied") && runner.guard.settleUnseenChanges()) {
      for (const lane of lanes) lane.mutation ??= "unattributed";
    }
    return {
      lanes,
      blanks: new Map([...this.blanks.byPath].map(([path, { batches }]) => [path, batches])),
      clock: session.clock,
      typicalArgs: runner.typicalArgs,
      tabWasHidden: this.tabWasHidden
    };
  }
  *firstCalls() {
    const { lanes, runner, session } = this;
    this.charge(lanes);
    const start = this.chargedUntil;
    for (const lane of lanes) {
      const timing = yield* runner.firstCall(lane);
      this.chargedUntil += Math.max(0, lane.auditMs - SHARE_KEPT_FOR_TIMING * session.settings.duration);
      yield* this.finishBatch(lane, timing);
    }
    if (session.clock.stepMs === 0 && session.budgetNow() === start) throw frozenClockError(session.caller);
  }
  /** With `inputs` no two calls are alike, so only a repeat shows whether a function's own results vary. */
  *confirmDisagreement() {
    const working = this.lanes.filter(({ failure }) => !failure);
    if (groupByAgreement(working.map(({ results }) => results)).length < 2) return;
    const { duration } = this.session.settings;
    for (const lane of working) {
      for (let i = 0; i < REPEATS_TO_CONFIRM && lane.spentMs < duration / 4 && !lane.failure; i++) {
        yield* this.runner.repeatFirstInput(lane);
        yield;
        this.charge([lane]);
      }
    }
  }
  *runRound(due) {
    const { budget, blanks } = this;
    this.nextRound();
    const aimMs = budget.batchMs() * (1 + STRETCH * (2 * this.random() - 1));
    const blankAimMs = aimMs * BLANK_SHARE;
    const controls = /* @__PURE__ */ new Set();
    for (const lane of due) controls.add(yield* blanks.blankFor(lane, blankAimMs));
    this.charge(due);
    for (const lane of shuffled([...due, ...controls], this.random)) {
      if (controls.has(lane)) {
        const calls = blanks.callsFor(lane, blankAimMs, this.largestBatch);
        this.record(lane, yield* blanks.time(lane, calls));
        yield;
        this.charge(due);
      } else if (budget.isOpen(lane)) {
        const calls = budget.callsFor(lane, aimMs);
        this.largestBatch = Math.max(calls, this.largestBatch / 2) | 0;
        yield* this.finishBatch(lane, yield* this.runner.batch(lane, calls));
      }
    }
    if (!this.session.settings.calls && !this.lanes.some(({ warm }) => warm)) {
      for (const lane of controls) lane.batches = lane.batches.slice(-BLANK_BATCHES_KEPT_IN_WARM_UP);
    }
  }
  nextRound() {
    const stride = roundsPerRecord(++this.round);
    if (stride === roundsPerRecord(this.round - 1)) return;
    for (const lane of [...this.lanes, ...this.blanks.byPath.values()])
      lane.batches = regroup(lane.batches, stride);
  }
  *finishBatch(lane, timing) {
    if (timing) this.record(lane, timing);
    this.tabWasHidden ||= tabIsHidden();
    yield;
    const batchMs = this.charge([lane]);
    if (this.budget.endsWarmUp(lane, batchMs)) {
      lane.warm = true;
      lane.batches = [];
    }
    this.onProgress?.(this.budget.progress());
  }
  record(lane, timing) {
    const { clock, caller } = this.session;
    if (!Number.isFinite(timing.ms)) throw frozenClockError(caller);
    const { calls } = timing;
    const ms = Math.max(0, timing.ms);
    lane.callsTimed += calls;
    lane.sizer.record(calls, ms);
    lane.invisible = isImpossiblyQuick(calls, ms, clock.stepMs);
    if (lane.invisible && ms === 0 && hasFrozen(clock)) throw frozenClockError(caller);
    append(lane.batches, { round: this.round, calls, ms, reads: 1 }, roundsPerRecord(this.round));
  }
  /** Shares the time since the last charge among `lanes`. */
  charge(lanes) {
    const now = this.session.budgetNow();
    const ms = Math.max(0, now - this.chargedUntil);
    this.chargedUntil = now;
    for (const lane of lanes) lane.spentMs += ms / lanes.length;
    if (ms > 0) this.lastAdvanceAt = hostNow();
    else if (hostNow() - this.lastAdvanceAt > MAX_STANDSTILL_MS) {
      const { clock, caller } = this.session;
      if (clock.stepMs === 0 || hasFrozen(clock)) throw frozenClockError(caller);
    }
    return ms;
  }
};

// src/measure/driver.ts
var SLICE_MS = 8;
var queueEnd = Promise.resolve();
function drive(steps, driving) {
  if (driving.async) return driveAsync(steps, driving);
  for (; ; ) {
    if (driving.signal?.aborted) throw driving.signal.reason;
    const step = steps.next();
    if (step.done) return step.value;
    if (step.value) return driveAsync(steps, driving, step.value);
  }
}
async function driveAsync(steps, driving, begun) {
  const { signal, offBudget } = driving;
  const earlierRuns = queueEnd;
  let leaveQueue = () => {
  };
  queueEnd = new Promise((resolve) => {
    leaveQueue = () => resolve(earlierRuns);
  });
  try {
    let reply = await unlessAborted(begun, signal);
    await offBudget(() => unlessAborted(earlierRuns, signal));
    let sliceStart = hostNow();
    while (!signal?.aborted) {
      const step2 = steps.next(reply);
      if (step2.done) return step2.value;
      if (step2.value) reply = await unlessAborted(step2.value, signal);
      else if (hostNow() - sliceStart >= SLICE_MS) {
        await nextTask();
        sliceStart = hostNow();
      }
    }
    let step = steps.throw(signal.reason);
    while (!step.done) step = steps.next(await step.value);
    throw signal.reason;
  } finally {
    leaveQueue();
  }
}
function unlessAborted(promise, signal) {
  return new Promise((resolve) => {
    const finish = (value) => {
      signal?.removeEventListener("abort", finish);
      resolve(value);
    };
    if (!promise || signal?.aborted) return finish();
    signal?.addEventListener("abort", finish);
    promise.then(finish);
  });
}

// src/measure/session.ts
var Session = class {
  constructor(caller, settings) {
    this.caller = caller;
    this.settings = settings;
  }
  caller;
  settings;
  /** Once set, other code may have run between the batches. */
  wentAsync = false;
  probed;
  probePaid = false;
  queuedMs = 0;
  /** Probed at first use, so that it happens after the wait in the queue. */
  get clock() {
    this.probed ??= probeClock(this.caller, this.settings.clock);
    return this.probed;
  }
  /** The clock, less the time spent waiting for other runs. */
  budgetNow() {
    return this.clock.now() - this.queuedMs;
  }
  /** When a new comparison's budget starts. The first one pays for probing the clock. */
  budgetStart() {
    const unpaidMs = this.probePaid ? 0 : this.clock.probeMs;
    this.probePaid = true;
    return this.budgetNow() - unpaidMs;
  }
  run(steps, async) {
    const offBudget = async (wait) => {
      this.wentAsync = true;
      const start = this.probed?.now();
      await wait();
      if (start !== void 0) this.queuedMs += this.clock.now() - start;
    };
    return drive(steps, { async, signal: this.settings.signal, offBudget });
  }
};

// src/report/print.ts
var TERMINAL_COLUMNS = 100;
var COLUMN_FRAME = 3;
var MIN_LABEL = 16;
var MAX_HEADER = 24;
var MAX_TABLE_COLUMNS = 20;
var MAX_TABLE_LINES = 1e3;
function write(text) {
  if (typeof console === "object") console.log(text);
  else if (typeof document === "undefined") globalThis.print?.(text);
}
function say(lines) {
  if (lines.length > 0) write(lines.map(oneLine).join("\n"));
}
function printTable(view) {
  const { headers, lines } = view;
  const fits = headers.length <= MAX_TABLE_COLUMNS && lines.length <= MAX_TABLE_LINES;
  if (!fits || typeof globalThis.console?.table !== "function") {
    write(textTable(view));
    return;
  }
  const columns = asKeys(headers.slice(1).map((header) => cutTo(oneLine(header), MAX_HEADER)));
  const used = columns.reduce(
    (width, header, i) => width + COLUMN_FRAME + Math.max(widthOf(header), ...lines.map(({ cells }) => printedWidth(cells[i]))),
    COLUMN_FRAME + 1
  );
  const room = Math.max(MIN_LABEL, TERMINAL_COLUMNS - used);
  const labels = asKeys(lines.map(({ label, marks }) => cutTo(oneLine(label), room - marks.length) + marks));
  const recordOf = (cells) => Object.fromEntries(cells.flatMap((cell, i) => cell === void 0 ? [] : [[columns[i], cell]]));
  console.table(Object.fromEntries(lines.map(({ cells }, i) => [labels[i], recordOf(cells)])), columns);
}
function printedWidth(cell) {
  return typeof cell === "string" ? widthOf(cell) + 2 : String(cell ?? "").length;
}
function cutTo(text, room) {
  const characters = [...text];
  let fitted = text;
  for (let kept = Math.min(characters.length, room); widthOf(fitted) > room && kept > 4; kept--) {
    const tail = Math.floor(kept / 3);
    fitted = `${characters.slice(0, kept - tail - 1).join("")}\u2026${characters.slice(-tail).join("")}`;
  }
  return fitted;
}
function asKeys(labels) {
  const taken = /* @__PURE__ */ new Set();
  return labels.map((label, i) => {
    let key = /^\d+$/.test(label) ? `${label} ` : label;
    if (taken.has(key)) key = `${shorten(key, key.length - `#${i + 1}`.length)}#${i + 1}`;
    while (taken.has(key)) key += " ";
    taken.add(key);
    return key;
  });
}

// src/api/compare.ts
var MAX_ARGUMENTS_TEXT = 80;
var clockSteps = /* @__PURE__ */ new WeakMap();
function* measureRows(session, subjects, args, onProgress, mode = {}) {
  const measurement = yield* new Schedule(session, subjects, args, onProgress).run();
  const rows = yield* analyse(subjects, measurement, session.settings, !mode.keepOverhead);
  for (const row of rows) clockSteps.set(row, session.clock.stepMs);
  return rows;
}
function knownAsync(subjects, { callback, setup, teardown, inputs }) {
  const all = [...subjects.map(({ fn }) => fn), setup, teardown, inputs];
  return !!callback || all.some((fn) => tagOf(fn) === "AsyncFunction");
}
function counted(count, noun) {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function announce({ title, quiet, calls, duration }, what, cells) {
  const length = calls ? `${counted(calls, "call")} each` : `about ${waitText(duration * cells)}`;
  if (!quiet) say([...title ? [title] : [], `Timing ${what}, ${length}\u2026`]);
}
function compare(caller, fns, args, options, mode = {}) {
  const subjects = checkFunctions(caller, fns);
  const settings = checkOptions(caller, options);
  const list = checkArgs(caller, args, settings);
  const session = new Session(caller, settings);
  function* steps() {
    const shown = list.slice(0, MAX_ARGUMENTS_TEXT).map((item) => preview(item, MAX_ARGUMENTS_TEXT));
    const given = list.length > 0 ? [`Arguments: ${shorten(shown.join(", "), MAX_ARGUMENTS_TEXT)}`] : [];
    announce(settings, counted(subjects.length, "function"), subjects.length);
    const rows = yield* measureRows(session, subjects, list, settings.onProgress, mode);
    settings.onProgress?.(1);
    if (!settings.quiet) {
      const view = comparisonView(rows);
      printTable(view);
      say([...settings.inputs ? [] : given, ...returnedLines(rows), ...view.findings, ...view.footnotes]);
    }
    return rows;
  }
  return session.run(steps(), !!mode.alwaysAsync || knownAsync(subjects, settings));
}

// src/api/version.ts
var version = "0.1.0";

// src/api/format.ts
var JSON_FORMAT_VERSION = 1;
var viewOf = (rows) => isSweep(rows) ? sweepView(rows) : comparisonView(rows);
var returnedBy = (rows) => isSweep(rows) ? [] : returnedLines(rows);
var WRITERS = {
  text(rows) {
    const view = viewOf(rows);
    const below = [...returnedBy(rows), ...view.findings, ...view.footnotes];
    return `${[textTable(view), "", ...below.map(oneLine)].join("\n")}
`;
  },
  markdown: (rows) => toMarkdown(viewOf(rows), returnedBy(rows)),
  csv: toCsv,
  json(rows) {
    const clockStepMs = rows.map((row) => clockSteps.get(row)).find((step) => step !== void 0) ?? null;
    const environment = { ...detectEngine(), clockStepMs, timerVersion: version };
    return `${JSON.stringify({ formatVersion: JSON_FORMAT_VERSION, environment, rows }, null, 2)}
`;
  },
  html: (rows) => toHtml(viewOf(rows), returnedBy(rows), isSweep(rows) ? sweepCharts(rows) : barChart(rows))
};
var format = (rows, kind = "text") => {
  if (!Object.hasOwn(WRITERS, kind)) {
    throw new TypeError(
      `format: the kind is ${whatIs(kind)}, but must be one of ${Object.keys(WRITERS).join(", ")}.`
    );
  }
  return WRITERS[kind](checkRows(rows));
};

// src/demos/array-scan.ts
var arrayScan = {
  lesson: "All three stop at the first hit, so where it lies matters most.",
  defaultInput: () => Array.from({ length: 1e3 }, (_, i) => i === 999 ? 1 : 0),
  rivals: {
    for(input) {
      for (let i = 0; i < input.length; i++) if (input[i] !== 0) return true;
      return false;
    },
    "for...of"(input) {
      for (const value of input) if (value !== 0) return true;
      return false;
    },
    some(input) {
      return input.some((value) => value !== 0);
    }
  }
};

// src/demos/bad-code-examples.ts
function mean(numbers) {
  return numbers.reduce((sum2, value) => sum2 + value, 0) / numbers.length;
}
var badCodeExamples = {
  lesson: "Work that gives the same answer every time belongs outside the loop.",
  defaultInput: () => Array.from({ length: 500 }, (_, i) => i * 37 % 101),
  rivals: {
    "mean inside the loop"(input) {
      return input.filter((value) => value > mean(input));
    },
    "mean once"(input) {
      const threshold = mean(input);
      return input.filter((value) => value > threshold);
    }
  }
};

// src/demos/for-methods.ts
var forMethods = {
  lesson: "Caching the length rarely helps; iterators and callbacks can cost.",
  defaultInput: () => Array.from({ length: 1e3 }, (_, i) => i % 100),
  rivals: {
    for(input) {
      let sum2 = 0;
      for (let i = 0; i < input.length; i++) sum2 += input[i];
      return sum2;
    },
    "cached length"(input) {
      let sum2 = 0;
      for (let i = 0, length = input.length; i < length; i++) sum2 += input[i];
      return sum2;
    },
    "for...of"(input) {
      let sum2 = 0;
      for (const value of input) sum2 += value;
      return sum2;
    },
    while(input) {
      let sum2 = 0;
      let i = 0;
      while (i < input.length) sum2 += input[i++];
      return sum2;
    },
    forEach(input) {
      let sum2 = 0;
      input.forEach((value) => {
        sum2 += value;
      });
      return sum2;
    }
  }
};

// src/demos/sort-comparators.ts
function quicksort(list, low, high) {
  if (low >= high) return list;
  const pivot = list[low + high >> 1];
  let left = low;
  let right = high;
  while (left <= right) {
    while (list[left] < pivot) left++;
    while (list[right] > pivot) right--;
    if (left <= right) swap(list, left++, right--);
  }
  return quicksort(quicksort(list, low, right), left, high);
}
function quicksortBy(list, low, high, compare2) {
  if (low >= high) return list;
  const pivot = list[low + high >> 1];
  let left = low;
  let right = high;
  while (left <= right) {
    while (compare2(list[left], pivot) < 0) left++;
    while (compare2(list[right], pivot) > 0) right--;
    if (left <= right) swap(list, left++, right--);
  }
  return quicksortBy(quicksortBy(list, low, right, compare2), left, high, compare2);
}
function swap(list, i, j) {
  const held = list[i];
  list[i] = list[j];
  list[j] = held;
}
function ascending(a, b) {
  return a - b;
}
var sortComparators = {
  lesson: "The default sort compares as text, and each sort needs unsorted data.",
  defaultInput: () => Array.from({ length: 5e3 }, (_, i) => (i * i * 7919 + 4001) % 100003),
  rivals: {
    "default sort"(input) {
      return input.sort();
    },
    "(a, b) => a - b"(input) {
      return input.sort((a, b) => a - b);
    },
    "typed array"(input) {
      return new Float64Array(input).sort();
    },
    quicksort(input) {
      return quicksort(input, 0, input.length - 1);
    },
    "quicksort(compare)"(input) {
      return quicksortBy(input, 0, input.length - 1, ascending);
    }
  }
};

// src/demos/string-char-parsing.ts
var segmenter;
var stringCharParsing = {
  lesson: "The fast ways break emoji apart; only Intl.Segmenter keeps them all.",
  defaultInput: () => "\u{1F600}\u{1F44D}\u{1F3FD} for the \u{1F468}\u200D\u{1F469}\u200D\u{1F467} in \u{1F1F3}\u{1F1FF}. ".repeat(20),
  rivals: {
    index(input) {
      const characters = [];
      for (let i = 0; i < input.length; i++) characters.push(input[i]);
      return characters;
    },
    split(input) {
      return input.split("");
    },
    "code points"(input) {
      const characters = [];
      for (let i = 0; i < input.length; ) {
        const character = String.fromCodePoint(input.codePointAt(i));
        characters.push(character);
        i += character.length;
      }
      return characters;
    },
    spread(input) {
      return [...input];
    },
    "Intl.Segmenter"(input) {
      segmenter ??= new Intl.Segmenter();
      return Array.from(segmenter.segment(input), ({ segment }) => segment);
    }
  }
};

// src/demos/string-concat.ts
function flattened(text) {
  return /^./s.test(text) ? text : "";
}
var stringConcat = {
  lesson: "+= is lazy, so a fair race makes both sides finish the string.",
  defaultInput: () => "The quick brown fox jumps over the lazy dog. ".repeat(100),
  rivals: {
    concat(input) {
      let text = "";
      for (let i = 0; i < input.length; i++) text += input[i];
      return flattened(text);
    },
    join(input) {
      const parts = [];
      for (let i = 0; i < input.length; i++) parts.push(input[i]);
      return flattened(parts.join(""));
    }
  }
};

// src/demos/string-repeat.ts
var COUNT = 1e3;
function flattened2(text) {
  return /^./s.test(text) ? text : "";
}
var stringRepeat = {
  lesson: "Doubling takes log n steps, where a loop takes n.",
  defaultInput: () => "abc",
  rivals: {
    repeat(input) {
      return flattened2(input.repeat(COUNT));
    },
    loop(input) {
      let text = "";
      for (let i = 0; i < COUNT; i++) text += input;
      return flattened2(text);
    },
    join(input) {
      return flattened2(new Array(COUNT).fill(input).join(""));
    },
    doubling(input) {
      let text = "";
      for (let left = COUNT, piece = input; left > 0; left >>= 1, piece += piece) {
        if (left & 1) text += piece;
      }
      return flattened2(text);
    },
    padEnd(input) {
      return flattened2("".padEnd(input.length * COUNT, input));
    }
  }
};

// src/demos/index.ts
var demos = {
  stringConcat,
  stringRepeat,
  sortComparators,
  forMethods,
  arrayScan,
  stringCharParsing,
  badCodeExamples
};

// src/api/help.ts
function help() {
  say([
    `timer-js ${version}: which function is faster?`,
    "",
    "timer.timeFunction([a, b], [arg1, arg2], options)   an array is the argument list",
    "await timer.timeAsync(fns, args, options)           the same, and the page stays alive",
    "timer.sweep(fns, {size: [10, 1000]}, ({size}) => args, options)",
    "timer.format(rows, 'text' | 'markdown' | 'csv' | 'json' | 'html')",
    "timer.overhead(), timer.overheadArgArray()          the cost of a blank call",
    "",
    "Options: duration (ms each, 1000), calls, inputs, copyArgs, setup, teardown, callback,",
    "timeout, title, quiet, clock, signal, onProgress",
    "",
    "Demos, as timer.tests.NAME(input?, options?):",
    ...Object.entries(demos).map(([name, { lesson }]) => `  ${name.padEnd(19)}${lesson}`)
  ]);
}

// src/check/grid.ts
var MAX_CELLS = 1e4;
var EXAMPLE = "as in {size: [10, 1000]}";
function checkGrid(grid, functionCount) {
  if (!isObject(grid) || tagOf(grid) !== "Object" || Object.keys(grid).length === 0) {
    throw new TypeError(
      `sweep: the grid is ${whatIs(grid)}, but must name parameters and values, ${EXAMPLE}.`
    );
  }
  const axes = Object.entries(grid).map(([key, values]) => {
    if (Array.isArray(values) && values.length > 0) return { key, values };
    throw new TypeError(`sweep: "${key}" is ${whatIs(values)}, but must be an array of values, ${EXAMPLE}.`);
  });
  const cells = axes.reduce((count, { values }) => count * values.length, functionCount);
  if (cells > MAX_CELLS) {
    throw new RangeError(
      `sweep: that is ${withCommas(cells)} cells (combinations \xD7 functions), and the limit is ${withCommas(MAX_CELLS)}. Try fewer values.`
    );
  }
  return axes.reduce(
    (combinations, { key, values }) => combinations.flatMap((params) => Array.from(values, (value) => ({ ...params, [key]: value }))),
    [{}]
  );
}

// src/api/sweep.ts
var DEFAULT_CELL_MS = 250;
var PROGRESS_LINES = 4;
var LONG_SWEEP_MS = 2e4;
var MAX_PARAM_JSON = 200;
var sweep = ((fns, grid, makeArgs, options) => {
  const subjects = checkFunctions("sweep", fns);
  const combinations = checkGrid(grid, subjects.length);
  if (typeof makeArgs !== "function") {
    throw new TypeError(
      `sweep: makeArgs is ${whatIs(makeArgs)}, but must turn parameters into arguments, as in ({size}) => [new Array(size)].`
    );
  }
  const session = new Session("sweep", checkOptions("sweep", options, DEFAULT_CELL_MS));
  const async = knownAsync(subjects, session.settings) || tagOf(makeArgs) === "AsyncFunction";
  return session.run(sweepSteps(session, subjects, combinations, makeArgs), async);
});
function* sweepSteps(session, subjects, combinations, makeArgs) {
  const { settings } = session;
  const count = combinations.length;
  const cells = count * subjects.length;
  const lines = cells * settings.duration > LONG_SWEEP_MS ? 10 : PROGRESS_LINES;
  announce(settings, `${counted(subjects.length, "function")} on ${counted(count, "combination")}`, cells);
  session.budgetNow();
  const all = [];
  for (const [done, params] of combinations.entries()) {
    const onProgress = (share) => settings.onProgress?.((done + share) / count);
    const rows = yield* cellRows(session, subjects, () => makeArgs({ ...params }), onProgress);
    all.push(...rows.map((row) => Object.assign(row, { params: plainParams(params) })));
    const passedMark = Math.floor((done + 1) * lines / count) > Math.floor(done * lines / count);
    if (!settings.quiet && passedMark && done + 1 < count) say([`${done + 1} of ${count} done`]);
    yield;
  }
  settings.onProgress?.(1);
  if (!settings.quiet) {
    const view = sweepView(all);
    printTable(view);
    say([...view.findings, ...view.footnotes]);
  }
  return all;
}
function* cellRows(session, subjects, makeArgs, onProgress) {
  const { settings } = session;
  try {
    const args = yield* callHook("sweep: makeArgs", makeArgs, settings.timeout);
    return yield* measureRows(session, subjects, checkArgs("sweep", args, settings), onProgress);
  } catch (error) {
    if (settings.signal?.aborted) throw error;
    return subjects.map(({ name }) => failedRow(name, describeError(error)));
  }
}
function plainParams(params) {
  const plain2 = (value) => {
    const json = orElse(() => JSON.stringify(value), void 0);
    if (json === void 0 || json.length > MAX_PARAM_JSON && typeof value !== "string")
      return preview(value);
    const copy = JSON.parse(json);
    return sameResult(copy, value) ? copy : preview(value);
  };
  return Object.fromEntries(Object.entries(params).map(([key, value]) => [key, plain2(value)]));
}

// src/api/tests.ts
function runDemo(name, input, options) {
  const caller = `tests.${name}`;
  const { lesson, defaultInput, rivals } = demos[name];
  const usual = defaultInput();
  const given = input ?? usual;
  const wantsText = typeof usual === "string";
  const fits = wantsText ? typeof given === "string" : Array.isArray(given) && given.every((item) => typeof item === "number");
  if (!fits) {
    throw new TypeError(
      `${caller}: the input is ${whatIs(input)}, but must be ${wantsText ? "a string" : "an array of numbers"}. For options alone, write ${name}(undefined, options).`
    );
  }
  const settings = { title: `${name}: ${lesson}`, ...checkOptions(caller, options) };
  return compare(caller, rivals, settings.inputs ? void 0 : [given], settings);
}
var tests = /* @__PURE__ */ (() => Object.fromEntries(
  Object.keys(demos).map((name) => [
    name,
    (input, options) => runDemo(name, input, options)
  ])
))();

// src/api/time.ts
var timeFunction = ((fns, args, options) => compare("timeFunction", fns, args, options));
var timeAsync = async (fns, args, options) => compare("timeAsync", fns, args, options, { alwaysAsync: true });
var blank2 = (_text) => {
};
var overhead = (options) => compare("overhead", { blank: blank2 }, "abc", options, { keepOverhead: true });
var overheadArgArray = (options) => compare("overheadArgArray", { blank: blank2 }, ["abc"], options, { keepOverhead: true });

// src/index.ts
var timer = {
  timeFunction,
  timeAsync,
  sweep,
  format,
  overhead,
  overheadArgArray,
  tests,
  help,
  version
};
var index_default = timer;
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  format,
  help,
  overhead,
  overheadArgArray,
  sweep,
  tests,
  timeAsync,
  timeFunction,
  version
});
