import { library } from './libraries.js';

/** The SHA-256 of some content, in hexadecimal. */
export function digest(content: string | Uint8Array): string {
  return library('node:crypto').createHash('sha256').update(content).digest('hex');
}
