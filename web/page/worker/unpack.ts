import { fromBase64 } from "../../../wasm/highs/base64";

/** The reverse of `packed` in bundling/binaries.ts. The browser's own inflating is the quickest, which tells at the start. */
export async function unpacked(text: string): Promise<Uint8Array<ArrayBuffer>> {
  const inflated = new Response(fromBase64(text)).body!.pipeThrough(new DecompressionStream("deflate-raw"));
  return new Uint8Array(await new Response(inflated).arrayBuffer());
}
