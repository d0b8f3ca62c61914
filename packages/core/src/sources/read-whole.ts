import { closeSync, openSync, read, readFileSync } from 'node:fs';

const largeFile = 2 ** 20;

function readRange(file: number, bytes: Buffer, start: number, end: number): Promise<number> {
  return new Promise((resolve) => {
    read(file, bytes, start, end - start, start, (failure, count) => resolve(failure ? 0 : count));
  });
}

/** Reads a large file in two halves at once, which unlike `readFile` goes on while the main thread is busy. */
export async function readWhole(path: string, size: number): Promise<Buffer> {
  if (size < largeFile) return readFileSync(path);
  const bytes = Buffer.allocUnsafe(size + 1);
  const middle = size >>> 1;
  const file = openSync(path, 'r');
  const [first, second] = await Promise.all([
    readRange(file, bytes, 0, middle),
    readRange(file, bytes, middle, size + 1),
  ]);
  closeSync(file);
  // After a failure, a short read or a change of the file, the plain way has the last word.
  return first === middle && first + second === size ? bytes.subarray(0, size) : readFileSync(path);
}
