import { library } from './libraries.js';

/** The SHA-256 of some content, whole or in chunks, in hexadecimal. */
export function digest(content: string | Uint8Array | Uint8Array[]): string {
  const hash = library('node:crypto').createHash('sha256');
  for (const chunk of Array.isArray(content) ? content : [content]) hash.update(chunk);
  return hash.digest('hex');
}
