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
export async function* tour(model, api, functionOf) {
  const samples = createSamples(model, { seed: 1 });
  const resolve = createResolver(model);
  const handlers = new Map();
  for (const handler of api.createFakeApi({ items: 4 }).handlers) {
    const { method } = handler.info;
    const key = `${method} ${template(handler.info.header.slice(method.length + 1))}`;
    handlers.set(key, [...(handlers.get(key) ?? []), handler]);
  }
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
    const names = [last, last?.replace(/.*[_-]/, ''), 'id', 'login', 'slug', 'name', 'key'];
    if (last) input.path[last] = keyIn(shown.get(template(parent)), names) ?? '1';
    const [first] = body && method !== 'GET' ? requestBodies(body, resolve) : [];
    return first ? { ...input, body: samples.valid(first.type, [], 'body') } : input;
  }

  for (const methods of rounds) {
    // Children go before their parents.
    for (const operation of methods[0] === 'DELETE' ? byLength.toReversed() : byLength) {
      const { id, method, path } = operation;
      const own = handlers.get(`${method} ${template(path.replace(/[?#].*/, ''))}`);
      if (!methods.includes(method) || !own) continue;
      let response;
      const failures = [];
      const fetch = async (...request) => {
        const given = new Request(...request);
        response = await getResponse(own, given).catch((error) => void failures.push(error));
        return new Response(null, { status: 599 });
      };
      // A sample that the client refuses, such as text for a file, leaves its operation out.
      await functionOf(id)(inputOf(operation), { fetch, baseUrl: 'http://127.0.0.1' }).catch(() => {});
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
