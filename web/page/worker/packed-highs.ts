/** HiGHS lies packed in the page, and is fetched from there only when a problem needs it. */
import { startHighs } from "../../../wasm/highs/start-highs";
import { supplyHighs } from "../../../wasm/index";
import { unpacked } from "./unpack";

let receive: ((packed: string) => void) | undefined;

export const receiveHighs = (packed: string) => receive?.(packed);

supplyHighs(async () => {
  const packed = await new Promise<string>((resolve) => {
    receive = resolve;
    postMessage({ wantsHighs: true });
  });
  return startHighs(await unpacked(packed));
});
