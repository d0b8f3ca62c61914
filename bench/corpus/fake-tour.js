// Uses a fake API through its generated client, as an app would: it reads, creates, changes, deletes and reads again.
import { getResponse } from 'msw';
import { createSamples } from '../../packages/samples/dist/index.js';
import { createResolver, requestBodies } from '../../packages/typescript/dist/index.js';

const rounds = [['GET'], ['POST'], ['PUT', 'PATCH'], ['GET'], ['DELETE'], ['GET']];
const template = (path) => path.replace(/\{[^{}]*\}/g, '{}').replace(/\/$/, '');

/** The first object in a reply that has one of these fields, and its value there. */
function keyIn(data, names) {
  for (const object of [
    data,
    ...Object.values(data ?? {})
      .flat()
      .slice(0, 50),
  ]) {
    const key = names.map((name) => object?.[name]).find((value) => /^(?:string|number)$/.test(typeof value));
    if (key !== undefined) return key;
  }
  return undefined;
}

/** Gives each operation with its reply. An item's path gets the key that its collection showed last. */
export async function* tour(model, api, exportOf) {
  const samples = createSamples(model, { seed: 1 });
  const resolve = createResolver(model);
  // Some operations share a path, so each request goes to its own handler alone.
  const makers = [];
  api.createHandlers({}, { get: (make) => void makers.push(make) });
  const handlers = new Map(api.createFakeApi({ items: 4 }).handlers.map((handler, index) => [makers[index], handler]));
  const shown = new Map();
  const byLength = model.operations.toSorted((a, b) => a.path.length - b.path.length);

  function inputOf({ method, path, parameters, body }) {
    const input = { path: {}, query: {}, headers: {} };
    for (const { name, type, required, in: place } of parameters) {
      const group = input[place === 'header' ? 'headers' : place];
      if (place === 'path') group[name] = '1';
      else if (required && group) group[name] = samples.valid(type, [], name);
    }
    const [, parent, last] = /^(.*)\/\{([^{}]+)\}\/?$/.exec(path) ?? [];
    const names = [
      last,
      last?.replace(/.*(?:[_-]|(?=[A-Z]))/, '').toLowerCase(),
      'Id',
      'id',
      'login',
      'slug',
      'name',
      'key',
    ];
    if (last) input.path[last] = keyIn(shown.get(template(parent)), names) ?? '1';
    const [first] = body && method !== 'GET' ? requestBodies(body, resolve) : [];
    return first ? { ...input, body: samples.valid(first.type, [], 'body') } : input;
  }

  for (const methods of rounds) {
    // Children go before their parents.
    for (const operation of methods[0] === 'DELETE' ? byLength.toReversed() : byLength) {
      const { id, method, path } = operation;
      if (!methods.includes(method)) continue;
      let response;
      const failures = [];
      const fetch = async (...request) => {
        const given = new Request(...request);
        response = await getResponse([handlers.get(exportOf(id, 'handler'))], given).catch(
          (error) => void failures.push(error),
        );
        return new Response(null, { status: 599 });
      };
      // A sample that the client refuses, such as text for a file, leaves its operation out.
      await exportOf(id, 'function')(inputOf(operation), { fetch, baseUrl: 'http://127.0.0.1' }).catch(() => {});
      if (failures.length > 0) throw new Error(`${method} ${path} failed`, { cause: failures[0] });
      if (!response) continue;
      if (response.ok)
        shown.set(
          template(path),
          await response
            .clone()
            .json()
            .catch(() => undefined),
        );
      yield { operation, response };
    }
  }
}
