import { inflateSync } from "fflate";
import packed from "../../generated/core-binary.js";
import { fromBase64 } from "../formats/base64.js";

/** The core ships deflated inside the script, so that nothing has to be fetched. */
export function coreBinary(): Uint8Array {
  return inflateSync(fromBase64(packed));
}
