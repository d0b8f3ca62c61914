// The calls that every runtime makes. It uses nothing of Node, and hands back what each call gave.

const bytes = () => new Uint8Array([0, 255, 13, 10]);
const hex = (data) => Array.from(new Uint8Array(data), (byte) => byte.toString(16).padStart(2, '0')).join('');

function readBlob(blob) {
  if (blob.arrayBuffer) return blob.arrayBuffer();
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.readAsArrayBuffer(blob);
  });
}

async function all(items, pick) {
  const found = [];
  for await (const item of await items) found.push(pick(item));
  return found.join();
}

const failureOf = (call) =>
  call.then(
    () => 'resolved',
    (error) => error.name,
  );

const calls = (api, file) => ({
  async json() {
    const { id, name } = await api.echo({
      path: { id: 'a/å' },
      query: { tags: ['x y', '&'] },
      body: { id: BigInt('1844674407370955161') },
    });
    return `${typeof id} ${id} ${name}`;
  },
  textFields: () => api.upload({ body: { note: 'å' } }),
  file: () => api.upload({ body: { note: 'a', scan: file() } }),
  jsonBesideFile: () => api.upload({ body: { boat: { name: 'å' }, scan: file() } }),
  bytes: () => api.putBytes({ body: bytes() }),
  download: async () => hex(await readBlob(await api.download())),
  async streamedDownload() {
    const reader = (await api.download.stream({ query: { endless: 'file' } }, { timeout: 3000 })).getReader();
    const { value } = await reader.read();
    reader.cancel().catch(() => {});
    return `${hex(value)} ${await api.waitUntilClosed({ query: { endless: 'file' } })}`;
  },
  events: () => all(api.events(), ({ data }) => data),
  async leavingEarly() {
    let first;
    for await (first of await api.events({ query: { endless: 'events' } }, { timeout: 3000 })) break;
    return `${first.data} ${await api.waitUntilClosed({ query: { endless: 'events' } })}`;
  },
  failure: () => api.missing().catch(({ name, status, data }) => `${name} ${status} ${data.message}`),
  timeout: () => failureOf(api.silent({}, { timeout: 50 })),
  abort() {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 50);
    return failureOf(api.silent({}, { signal: controller.signal, timeout: 60_000, retry: 2 }));
  },
  retryAfterStatus: () => api.flaky({ query: { how: 'status' } }, { retry: { limit: 2, delay: 1 } }),
  retryAfterBreak: () => api.flaky({ query: { how: 'break' } }, { retry: { limit: 2, delay: 1 } }),
  paging: () => all(api.listBoats.items(), ({ id }) => id),
});

/** `file` makes a file of the four bytes in the platform's own way. */
export async function runSuite(api, baseUrl, file = () => new File([bytes()], 'scan.bin')) {
  api.defaultClient.configure({ baseUrl });
  const results = {};
  for (const [name, call] of Object.entries(calls(api, file))) {
    let timer;
    const hung = new Promise((resolve) => {
      timer = setTimeout(resolve, 15_000, 'hung');
    });
    const made = Promise.resolve()
      .then(call)
      .catch((error) => `${error.name}: ${error.message}`);
    results[name] = await Promise.race([made, hung]);
    clearTimeout(timer);
  }
  return results;
}
