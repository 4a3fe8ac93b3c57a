import { XzReadableStream } from "xz-decompress";
import packed from "../../generated/core-binary.js";
import { fromBase64 } from "../base/base64.js";

/** Newer engines have a decoder of their own, which is far faster. */
const { fromBase64: decode = fromBase64 } = Uint8Array as { fromBase64?: typeof fromBase64 };

/** The core ships inside the script, so that nothing has to be fetched. xz makes it a quarter smaller than gzip does. */
export async function coreBinary(): Promise<Uint8Array> {
  const source = new ReadableStream<Uint8Array>({
    start(stream): void {
      stream.enqueue(decode(packed));
      stream.close();
    },
  });
  return new Uint8Array(await new Response(new XzReadableStream(source)).arrayBuffer());
}
