import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import outputFetch from '@tapweave/output-fetch';
import outputZod from '@tapweave/output-zod';
import transformModel from '@tapweave/transform-model';
import axios from 'axios';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { clientFiles, connect, describeApi, forBothClients, integer, text } from './clients.js';

const required = (name, place, schema = text) => ({ name, in: place, required: true, schema });
const description = describeApi({
  listRooms: {
    path: '/{org_id}/rooms',
    parameters: [
      required('org_id', 'path', integer),
      required('X-Site', 'header'),
      required('api-version', 'query', { enum: ['v1', 'v2'] }),
      { name: 'lang', in: 'cookie', schema: text },
    ],
  },
  findRoom: { parameters: [required('api-version', 'query', { enum: ['v3'] }), required('name', 'query')] },
  ping: {},
});
const setup = {
  plugins: [transformModel({ case: 'camel', policy: { checkArguments: true } }), outputZod({ validate: 'requests' })],
  options: { clientParameters: ['x-site', 'api-version', 'org_id', 'lang'] },
};
const shared = { headers: { 'x-site': 'north' }, parameters: { orgId: 7, apiVersion: 'v1' } };

test('they are optional in calls, and typed on the client', async () => {
  const usage = `import { createClient, findRoom, listRooms } from './index.js';
const client = createClient({ parameters: { orgId: 7, apiVersion: 'v3' } });
void listRooms();
void findRoom({ query: { name: 'a' } }, { client });
// @ts-expect-error
void findRoom();
// @ts-expect-error
client.configure({ parameters: { apiVersion: 'v4' } });
`;
  const files = await clientFiles('fetch', description, setup);
  expect(await typeErrors(scratch(files, { 'usage.ts': usage }), { options: { skipLibCheck: true } })).toEqual([]);
});

test('a name that no parameter has is reported', async () => {
  const plugins = [inputSwagger(), outputFetch({ clientParameters: ['API-Version', 'lang'] })];
  const { diagnostics } = await runPlugins(plugins, { input: { data: description } });
  expect(diagnostics).toMatchObject([
    { code: 'client/unknown-parameter', message: expect.stringContaining('API-Version') },
  ]);
});

forBothClients(
  description,
  (api, transport) => {
    test('the client supplies them where they are described, and a call may override them', async () => {
      const { to, requests } = await connect(api, undefined, shared);
      await api.listRooms(undefined, to);
      to.client.configure({ parameters: { lang: 'sv' } });
      await api.listRooms({ query: { apiVersion: 'v2' }, headers: { 'X-Site': 'south' } }, to);
      await api.ping({}, to);
      expect(requests.map(({ url, headers }) => [url, headers['x-site'], headers.cookie])).toEqual([
        ['/7/rooms?api-version=v1', 'north', undefined],
        ['/7/rooms?api-version=v2', 'south', 'lang=sv'],
        ['/ping', 'north', undefined],
      ]);
    });

    test('a required one that nothing gives is refused before sending', async () => {
      const { to, requests } = await connect(api, undefined, { parameters: { orgId: 7 } });
      await expect(api.listRooms({}, { ...to, headers: shared.headers })).rejects.toThrow(/^apiVersion is required/);
      await expect(api.listRooms({ query: { apiVersion: 'v1' } }, to)).rejects.toThrow(/^X-Site is required/);
      expect(requests).toEqual([]);
    });

    test('a header may also come from middleware or an axios instance', async () => {
      const add = (request, next) => next({ ...request, headers: new Headers(shared.headers) });
      const source =
        transport === 'axios' ? { axios: axios.create({ headers: shared.headers }) } : { middleware: [add] };
      const { to, last } = await connect(api, undefined, { parameters: shared.parameters, ...source });
      await api.listRooms({}, to);
      expect(last().headers['x-site']).toBe('north');
    });
  },
  setup,
);
