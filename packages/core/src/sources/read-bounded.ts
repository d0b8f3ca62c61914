import { limits } from '../limits.js';

/** All of a stream, or nothing once it passes the size limit. */
export async function readBounded(stream: AsyncIterable<Uint8Array | string>): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    size += bytes.length;
    if (size > limits.bytes) return undefined;
    chunks.push(bytes);
  }
  return Buffer.concat(chunks, size);
}
