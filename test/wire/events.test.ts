import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { clientFiles, connect, describeApi, forBothClients, integer, object, text } from './clients.js';

const point = object({ x: integer }, ['x']);
const json = (contentSchema) => ({ contentMediaType: 'application/json', contentSchema });
const named = (name, data) => object({ event: { const: name }, ...(data && { data }) }, ['event']);
const event = { $ref: '#/components/schemas/Event' };
const mixed = [named('note'), named('count', { format: 'int64' }), named('move', json(point))];

const sent = 'event: note\ndata: 1\n\nevent: count\ndata: 2\n\nevent: move\ndata: {"x":3}\n\n';
const onlyMove = ['1', '2', { x: 3 }];
const all = [1, 2, { x: 3 }];

// For each way to describe a stream: the data that arrives, its type, and the type in a `move` event.
const streams = {
  besideReference: [{ itemSchema: { ...event, oneOf: mixed } }, onlyMove, 'string | Point', 'Point'],
  underAllOf: [{ itemSchema: { allOf: [event, { oneOf: mixed }] } }, onlyMove, 'string | Point', 'Point'],
  besideProperties: [
    { itemSchema: { ...object({ data: text }, ['data']), oneOf: mixed } },
    onlyMove,
    'string | Point',
    'Point',
  ],
  textByName: [
    { itemSchema: { ...event, anyOf: [named('note'), object({ data: json({ oneOf: [integer, point] }) })] } },
    ['1', 2, { x: 3 }],
    'string | number | Point',
    'number | Point',
  ],
  extended: [{ itemSchema: { ...event, properties: { data: json(point) } } }, all, 'Point', 'Point'],
  anyJson: [{ itemSchema: object({ data: json() }, ['data']) }, all, 'Json', 'Json'],
  dataAsItem: [{ itemSchema: point }, all, 'Point', 'Point'],
  textAsItem: [{ itemSchema: text }, ['1', '2', '{"x":3}'], 'string', 'string'],
  eventsAsSchema: [
    {
      schema: { required: ['data'], oneOf: [named('note', text), named('move', point)] },
    },
    onlyMove,
    'string | Point',
    'Point',
  ],
};

const operations = Object.entries(streams).map(([name, [media]]) => [
  name,
  { responses: { 200: { description: 'Events', content: { 'text/event-stream': media } } } },
]);
const description = describeApi(Object.fromEntries(operations), {
  components: { schemas: { Event: object({ data: text, event: text, id: text, retry: integer }, ['data']) } },
});

forBothClients(description, (api) => {
  test.each(Object.keys(streams))('data is parsed only where its event says so: %s', async (name) => {
    const { to } = await connect(api, () => ({ headers: { 'content-type': 'text/event-stream' }, body: sent }));
    const received = [];
    for await (const { data } of await api[name]({}, to)) received.push(data);
    expect(received).toEqual(streams[name][1]);
  });
});

test('the type of an event is that of what arrives', async () => {
  const checks = Object.entries(streams).map(
    ([name, [, , data, moved]]) => `for await (const item of await api.${name}()) {
      true satisfies Same<typeof item.data, ${data}>;
      ${data === moved ? '' : `if (item.event === 'move') true satisfies Same<typeof item.data, ${moved}>;`}
    }`,
  );
  const usage = `import * as api from './index.js';
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    type Point = { x: number };
    type Json = { [key: string]: unknown } | unknown[] | string | number | boolean | null;
    ${checks.join('\n')}`;
  expect(await typeErrors(scratch(await clientFiles('fetch', description), { 'usage.ts': usage }))).toEqual([]);
});
