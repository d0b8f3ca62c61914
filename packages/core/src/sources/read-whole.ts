import { closeSync, openSync, read, readFileSync } from 'node:fs';

const largeFile = 2 ** 20;

/** Reads a large file in one request, which unlike `readFile` goes on while the main thread is busy. */
export async function readWhole(path: string, size: number): Promise<Buffer> {
  if (size < largeFile) return readFileSync(path);
  const bytes = Buffer.allocUnsafe(size + 1);
  const file = openSync(path, 'r');
  try {
    const count = await new Promise<number>((resolve, reject) => {
      read(file, bytes, 0, bytes.length, 0, (failure, length) => (failure ? reject(failure) : resolve(length)));
    });
    // Any other count means a short read, or that the file has changed.
    return count === size ? bytes.subarray(0, size) : readFileSync(path);
  } finally {
    closeSync(file);
  }
}
