import { withCommas } from './wording.ts';

const MAX_DIGITS = 4;
const UNITS = ['ns', 'µs', 'ms', 's'];

/** Rounds to the first digit that the margin (a fraction) leaves in doubt. Without one, it only drops stray digits. */
export function measured(value: number, margin = 0): number {
  if (!(value > 0)) return 0;
  const digits = Math.floor(Math.log10(value)) - Math.floor(Math.log10(value * margin)) + 1;
  return Number(value.toPrecision(Math.max(1, Math.min(MAX_DIGITS, digits))));
}

export function percent(margin: number): number {
  return Number((margin * 100).toPrecision(margin < 0.01 ? 1 : 2));
}

export function plain(value: number): string {
  return Math.abs(value) >= 1e4 && Number.isSafeInteger(value) ? withCommas(value) : String(value);
}

export interface Unit {
  name: string;
  ns: number;
}

function unitFor(ns: number): Unit {
  const power = Math.max(0, Math.min(UNITS.length - 1, Math.floor(Math.log10(ns) / 3)));
  return { name: UNITS[power] as string, ns: 1e3 ** power };
}

/** The unit that keeps the largest figure to five digits, unless the smallest would then vanish. */
export function unitForAll(ns: number[]): Unit {
  const least = Math.min(...ns, Number.MAX_VALUE);
  return ns.length > 0 ? unitFor(Math.max(least, Math.min(Math.max(...ns) / 100, least * 1e4))) : unitFor(1);
}

export function timeText(ns: number, margin = 0): string {
  const unit = unitFor(measured(ns, margin));
  return `${plain(measured(ns / unit.ns, margin))} ${unit.name}`;
}

export function waitText(ms: number): string {
  const seconds = Number((ms / 1e3).toPrecision(2));
  return seconds < 120 ? `${seconds} s` : `${Math.round(ms / 6e4)} min`;
}

/** A time that is known to about a tenth, as a note or a watch's report gives it. */
export const roughTime = (ms: number): string => timeText(ms * 1e6, 0.09);
