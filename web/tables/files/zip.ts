import { unzipSync, type Unzipped, type UnzipFileInfo } from "fflate";
import { InputError, refuse } from "../common/input-error";
import { FILE_LIMITS, MEGABYTE } from "../common/limits";

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;

/** Stored sizes are checked before anything is unpacked, and nothing grows past its stored size. */
export function unzip(name: string, bytes: Uint8Array): Unzipped {
  let total = 0;
  const measure = ({ size, originalSize }: UnzipFileInfo): boolean => {
    total += Math.max(size, originalSize, 1024);
    if (total > FILE_LIMITS.unpackedBytes)
      refuse("too-many-unpacked-megabytes", { file: name, limit: FILE_LIMITS.unpackedBytes / MEGABYTE });
    if (size > 1.1 * originalSize + 1024) throw new RangeError("The stored size is false.");
    return false;
  };
  try {
    unzipSync(bytes, { filter: measure });
    return unzipSync(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse("zip-damaged", { file: name });
  }
}
