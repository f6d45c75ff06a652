/** HiGHS with its binary inside. */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- An ambient module cannot be imported.
/// <reference path="./highs-binary.d.ts" />
import base64 from "highs/runtime?base64";
import { fromBase64 } from "./base64";
import { startHighs } from "./start-highs";

export const loadEmbeddedHighs = () => startHighs(fromBase64(base64));
