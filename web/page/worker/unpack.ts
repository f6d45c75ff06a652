import { inflateSync } from "fflate";
import { fromBase64 } from "../../../wasm/highs/base64";

/** The reverse of `packed` in bundling/binaries.ts. */
export const unpacked = (text: string) => inflateSync(fromBase64(text));
