// A whole document in a URL's fragment, which browsers never send to a server: #doc= and the file's text, compressed
// with zlib and written in base64url. zlib's checksum catches a link that was cut or changed on its way.
import { InputError } from "../../logic/diagnostic.ts";
import { MAX_FILE_BYTES } from "../text.ts";
import { PREFIX } from "./recognise.ts";

export async function packFragment(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replace(/\+/g, "-").replace(/\//g, "_").replace(/=+$/, "");
}

/** The bytes of the file in a fragment. Throws an `InputError`. */
export async function unpackFragment(fragment: string): Promise<Uint8Array> {
  // Mail programs wrap long links, and a link at the end of a sentence takes its full stop along.
  const packed = fragment
    .slice(PREFIX.length)
    .replace(/%(20|0[AD]|3D)|[\s=]/gi, "")
    .replace(/[.,;)>]{1,3}$/, "");
  const stray = packed.search(/[^\w-]/);
  if (stray >= 0) throw new InputError("bad-link", `The link is damaged at character ${stray + 1} after “${PREFIX}”.`);

  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    const bytes = Uint8Array.from(atob(packed.replace(/-/g, "+").replace(/_/g, "/")), (byte) => byte.charCodeAt(0));
    const reader = inSmallPieces(bytes).pipeThrough(new DecompressionStream("deflate")).getReader();
    for (let chunk = await reader.read(); !chunk.done && size <= MAX_FILE_BYTES; chunk = await reader.read()) {
      size += chunk.value.length;
      chunks.push(chunk.value);
    }
    await reader.cancel();
  } catch {
    const message = `The link is cut off or damaged: its ${packed.length} characters after “${PREFIX}” do not unpack. Ask for it again, or for the file.`;
    throw new InputError("bad-link", message);
  }
  if (size > MAX_FILE_BYTES) {
    throw new InputError("too-large", `The link unpacks to more than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** A piece can unpack to a thousand times its size at once, so small ones let the limit stop the work in time. */
function inSmallPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at < bytes.length) controller.enqueue(bytes.subarray(at, (at += 4096)));
      else controller.close();
    },
  });
}
