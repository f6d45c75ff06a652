/** Starts HiGHS from its binary, so that it needs no file system and no network. See highs-plugin.mjs. */
import createHighs, { type Highs, type InitOptions } from "highs";

export async function startHighs(binary: Uint8Array<ArrayBuffer>): Promise<Highs> {
  const module = await WebAssembly.compile(binary);
  // HiGHS ignores `wasmBinary`, and its types do not know this hook of Emscripten's.
  return new Promise((resolve, reject) => {
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ) => {
      WebAssembly.instantiate(module, imports).then(receive, reject);
    };
    createHighs({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
}
