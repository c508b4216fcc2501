// Whether a function costs the same with a debugger as without. Only what is known to be harmless passes: loops, and
// listed built-ins on plain data or the DOM. Any code that the text does not show could hold a spread or a promise.
import { hasAccessor, type ObjectState } from '../../common/copies/object-state.ts';
import { Snapshot } from '../../common/copies/snapshot.ts';
import { BuiltIns, UNAFFECTED_GLOBALS } from '../../common/host/built-ins.ts';
import { isFirefox } from '../../common/host/debugger.ts';
import type { Effect, Outline } from '../../common/source/outline.ts';
import { isOneOf } from '../../common/source/tokens.ts';
import { outsideVariables } from '../../common/source/variables.ts';
import { tagOf } from '../../common/values/kind.ts';
import { hasTraps } from '../../common/values/proxy.ts';

const GLOBALS = [...UNAFFECTED_GLOBALS, 'document', 'getComputedStyle'];
const SLOWED_SYNTAX = ['async', 'await', 'throw', 'try', 'this'];
/** Names that only the DOM uses, so that they show an unknown variable to be a node. */
const OF_A_NODE =
  /^(querySelector(All)?|getElements?By\w+|closest|(get|has)Attribute|getBoundingClientRect|textContent|inner(Text|HTML)|classList|dataset|childNodes|childElementCount|\w+Element(Child|Sibling)|(offset|client)(Width|Height))$/;
/** DOM methods that a debugger does not slow. It does slow changes to the live page, which `OutputWatch` counts. */
const DOM_METHOD =
  /^(matches|contains|item|getPropertyValue|create(Element|TextNode|DocumentFragment)|cloneNode|append(Child)?|setAttribute)$/;
const MAX_OBJECTS_READ = 500;

function isPlainData(args: unknown[], builtIns: BuiltIns): boolean {
  const { states } = new Snapshot([args], { limit: MAX_OBJECTS_READ });
  const isPlain = (state: ObjectState): boolean =>
    (builtIns.paths.has(state.prototype) || !state.prototype) &&
    !hasAccessor(state) &&
    !hasTraps(state.source) &&
    state.properties.every(([, { value }]) => typeof value !== 'function') &&
    (state.kind === 'bytes' || (state.items as unknown[]).every((item) => typeof item !== 'function'));
  const isOfDom = ({ kind, source }: ObjectState): boolean =>
    kind === 'node' || /^(NodeList|HTMLCollection)$/.test(tagOf(source));
  return [...states.values()].every((state) => isOfDom(state) || isPlain(state));
}

/** `args` are the arguments that the function gets. */
export function isUnaffectedByDebugger(text: Outline, args: unknown[]): boolean {
  const { tokens, effects } = text;
  const builtIns = new BuiltIns(UNAFFECTED_GLOBALS);
  const { methods, patched } = builtIns;
  const isSlowedName = (name: string): boolean => patched.has(name) || /^from(Async)?$/.test(name);
  if (text.native) return (methods.has(text.name) || GLOBALS.includes(text.name)) && !isSlowedName(text.name);
  const isOfNode = (at: number): boolean => tokens[at]?.kind === 'key' && OF_A_NODE.test(tokens[at].text);
  // An outside variable is harmless if it is a listed global, a DOM node, or the argument of a DOM query.
  const isKnown = (at: number): boolean =>
    GLOBALS.includes(tokens[at]?.text as string) ||
    (isOneOf(tokens[at + 1], '.', '?.') && isOfNode(at + 2)) ||
    (isOneOf(tokens[at + 1], ')') && isOneOf(tokens[at - 1], '(') && isOfNode(at - 2));
  const callsBuiltIn = ({ root, key }: Effect): boolean =>
    key ? methods.has(key) || OF_A_NODE.test(key) || DOM_METHOD.test(key) : !root || GLOBALS.includes(root);
  // V8 is slow to spread into an array, and not into an object. Firefox is slow in neither.
  const spreads = text.placesOf('...').some((at) => !isOneOf(tokens[tokens[at]?.parent ?? -1], '{'));
  return (
    text.whole &&
    (isFirefox() || !spreads) &&
    !tokens.some((token) => isOneOf(token, ...SLOWED_SYNTAX) || isSlowedName(token.text)) &&
    outsideVariables(text).every(isKnown) &&
    effects.every((effect) => effect.action !== 'call' || callsBuiltIn(effect)) &&
    isPlainData(args, builtIns)
  );
}
