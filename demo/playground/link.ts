// Share links: "#v1." and then the comparison as JSON, deflated, in base64url.
import { type Comparison, checkVersion, FORMAT_VERSION, readComparison } from './comparison.ts';

const MAX_FRAGMENT = 32_000;
/** A short link can inflate to a thousand times its length. */
const MAX_JSON_BYTES = 1_000_000;
const TOO_LARGE = 'it is too large: a link holds 32,000 characters, or 1 MB of code';

async function transformed(bytes: BlobPart, stream: CompressionStream | DecompressionStream): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > MAX_JSON_BYTES) {
      await reader.cancel();
      throw new Error(TOO_LARGE);
    }
    parts.push(part.value);
  }
  return new Blob(parts);
}

export async function toFragment(comparison: Comparison): Promise<string> {
  const json = new Blob([JSON.stringify(comparison)]);
  if (json.size > MAX_JSON_BYTES) throw new Error(TOO_LARGE);
  const packed = new Uint8Array(
    await (await transformed(json, new CompressionStream('deflate'))).arrayBuffer(),
  );
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  const fragment = `#v${FORMAT_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  if (fragment.length > MAX_FRAGMENT) throw new Error(TOO_LARGE);
  return fragment;
}

export async function fromFragment(fragment: string): Promise<Comparison> {
  if (fragment.length > MAX_FRAGMENT) throw new Error(TOO_LARGE);
  const [, version, payload = ''] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  checkVersion(Number(version));
  try {
    const packed = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (c) =>
      c.charCodeAt(0),
    );
    return readComparison(
      JSON.parse(await (await transformed(packed, new DecompressionStream('deflate'))).text()),
    );
  } catch (error) {
    throw (error as Error).message === TOO_LARGE ? error : new Error('it is damaged or cut short');
  }
}
