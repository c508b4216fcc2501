// Node's REPL prints what a call returns, and whole rows would push the answer off the screen.
import { after } from '../common/host/globals.ts';
import { counted } from '../common/text/wording.ts';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Has the REPL's next print of `rows` take one line. After that they are as plain as before. */
export function briefInRepl<T extends object[]>(rows: T): T {
  // Only a REPL defines this.
  if (!Object.getOwnPropertyDescriptor(globalThis, '_error')?.get) return rows;
  const restore = (): boolean => Reflect.deleteProperty(rows, INSPECT);
  after(0, restore);
  const value = (): string => {
    restore();
    return `[ ${counted(rows.length, 'row')}: type _ to see all ]`;
  };
  return Object.defineProperty(rows, INSPECT, { value, configurable: true });
}
