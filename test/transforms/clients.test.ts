import { readFileSync } from 'node:fs';
import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import outputAxios from '@tapweave/output-axios';
import outputFetch from '@tapweave/output-fetch';
import transformModel from '@tapweave/transform-model';
import { beforeAll, describe, expect, it } from 'vitest';
import inputRoutes from '../../examples/plugins/input-routes.js';
import transformHeader from '../../examples/plugins/transform-header.js';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { shop } from './shop.js';

const outputs = { fetch: outputFetch, axios: outputAxios };
const notes = readFileSync(new URL('../../examples/plugins/notes.routes', import.meta.url), 'utf8');
const shopOptions = {
  dates: true,
  unwrap: { field: 'data', success: { code: 0 } },
  formats: { int64: 'number | string' },
  exclude: { deprecated: true },
  rename: { operations: { 'pets/list-all': 'listPets' }, types: { '*Dto': '*' } },
  policy: [
    { headers: { 'X-App': 'shop' }, checkArguments: true },
    { match: { paths: '/health' }, dedupe: true },
    { match: { tags: 'orders' }, timeout: 50 },
  ],
};
const usage = `import * as shop from './shop/index.js';
import { getNote } from './notes/index.js';

const pet: shop.Pet = await shop.getPet({ path: { id: '7' } });
export const born: Date = pet.born;
export const pets: shop.Pet[] = await shop.listPets({ query: { since: born } });
export const state: shop.State = (await shop.lastOrder()).state;
export const text: string = (await getNote({ path: { id: 1 } })).text;
// @ts-expect-error The envelope is gone.
pet.code;
// @ts-expect-error It was excluded.
shop.dropPet;
`;

let folder: string;
beforeAll(async () => {
  folder = scratch();
  for (const [name, output] of Object.entries(outputs)) {
    const runs = {
      shop: await runPlugins([inputSwagger(), transformModel(shopOptions), output()], { input: { data: shop } }),
      notes: await runPlugins([inputRoutes(), transformHeader({ name: 'X-Request-Id' }), output()], {
        input: { name: 'notes.routes', text: notes },
      }),
    };
    for (const [api, { codes, files }] of Object.entries(runs)) {
      expect(codes.filter((code) => !code.startsWith('swagger/'))).toEqual(
        api === 'shop' ? ['model/int64-type-only'] : [],
      );
      writeFiles(`${folder}/${name}/${api}`, files);
    }
    writeFiles(`${folder}/${name}`, { 'usage.ts': usage });
  }
});

it('gives clients whose types follow the transforms', async () => {
  expect(await typeErrors(folder)).toEqual([]);
});

describe.each(Object.keys(outputs))('the %s client', (name) => {
  async function connect(api, answer) {
    const server = await loopback(answer);
    const module = await importGenerated(`${folder}/${name}/${api}`);
    return { ...module, requests: server.requests, client: module.createClient({ baseUrl: server.url }) };
  }
  const iso = '2020-01-02T03:04:05.000Z';
  const date = new Date(iso);

  it('unwraps the envelope, and converts the dates inside it', async () => {
    const pet = {
      id: 1,
      born: iso,
      day: '2020-01-02',
      checked: iso,
      visits: { [iso]: iso },
      parent: { id: 2, born: iso },
    };
    const { listPets, client, requests } = await connect('shop', () => ({ json: { code: 0, data: [pet] } }));
    expect(await listPets({ query: { since: date } }, { client })).toEqual([
      { ...pet, born: date, checked: date, visits: { [iso]: date }, parent: { id: 2, born: date } },
    ]);
    expect(requests).toMatchObject([{ url: `/pets?since=${encodeURIComponent(iso)}`, headers: { 'x-app': 'shop' } }]);
  });

  it('fails a call whose envelope says so, also where there is nothing to unwrap', async () => {
    const json = { code: 7, message: 'no' };
    const { getPet, addPet, ApiError, client, requests } = await connect('shop', () => ({ json }));
    for (const call of [
      () => getPet({ path: { id: 1 } }, { client }),
      () => addPet({ body: { born: date } }, { client }),
    ]) {
      const error = await call().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(ApiError);
      expect(error).toMatchObject({ status: 200, data: json });
    }
    expect(JSON.parse(requests[1].text)).toEqual({ born: iso });
  });

  it('shares calls in flight, and leaves a reply without an envelope whole', async () => {
    const { health, client, requests } = await connect('shop', () => ({ json: { up: true } }));
    expect(await Promise.all([health({}, { client }), health({}, { client })])).toEqual([{ up: true }, { up: true }]);
    expect(requests).toHaveLength(1);
  });

  it('times out, and checks arguments before it sends', async () => {
    const { lastOrder, getPet, client, requests } = await connect('shop', () => undefined);
    await expect(getPet({ path: {} }, { client })).rejects.toThrow(/id/);
    expect(requests).toEqual([]);
    await expect(lastOrder({}, { client })).rejects.toThrow(/time/i);
  });

  it('calls an API that the example input describes', async () => {
    const note = { id: 1, text: 'a', labels: [] };
    const answer = ({ method }) => (method === 'DELETE' ? { status: 204 } : { json: method === 'GET' ? [note] : note });
    const { listNotes, addNote, deleteNote, client, requests } = await connect('notes', answer);
    expect(await listNotes({ query: { limit: 2, label: ['a', 'b'] } }, { client })).toEqual([note]);
    expect(await addNote({ body: { text: 'a' }, headers: { 'X-Request-Id': 'r' } }, { client })).toEqual(note);
    expect(await deleteNote({ path: { id: 1 } }, { client })).toBeUndefined();
    expect(requests).toMatchObject([
      { method: 'GET', url: '/notes?limit=2&label=a&label=b' },
      { method: 'POST', url: '/notes', text: '{"text":"a"}', headers: { 'x-request-id': 'r' } },
      { method: 'DELETE', url: '/notes/1' },
    ]);
  });
});
