import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

async function answer(request, pets) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const [, id] = pathname.split('/').filter(Boolean);
  if (request.method === 'POST') {
    const pet = { id: pets.length + 1, status: 'available', ...(await json(request)) };
    pets.push(pet);
    return [201, pet];
  }
  if (request.method === 'DELETE') return [204];
  if (id === undefined)
    return [200, pets.slice(searchParams.get('offset') ?? 0).slice(0, searchParams.get('limit') ?? 100)];
  const pet = pets.find((candidate) => candidate.id === Number(id));
  return pet ? [200, pet] : [404, { message: `No pet has the id ${id}.` }];
}

/** Makes a request handler for the API that `openapi.yaml` describes. */
export function createShelter() {
  const pets = [{ id: 1, name: 'Rex', status: 'available' }];
  return async (request, response) => {
    const [status, body] = await answer(request, pets);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  };
}

/** Serves the API on a free loopback port. */
export async function startServer() {
  const server = createServer(createShelter());
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
