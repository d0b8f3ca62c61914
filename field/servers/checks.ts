// What the programs beside each application share. It is copied next to them, and compiled with them.
export { deepStrictEqual as same, ok, rejects } from 'node:assert';

export const password = 'a&b =c';
export const scan = (name = 'scan.bin'): File => new File([new Uint8Array([0, 255, 13, 10])], name);
export const scanAsHex = '00ff0d0a';

export async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const found: Item[] = [];
  for await (const item of items) found.push(item);
  return found;
}

export const bytesOf = async (body: Blob | ReadableStream<Uint8Array>): Promise<number[]> => [
  ...new Uint8Array(await new Response(body).arrayBuffer()),
];
