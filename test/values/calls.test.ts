import transformModel from '@tapweave/transform-model';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect, connect, forBothClients, partsOf } from '../wire/clients.js';
import { ledger } from './ledger.js';

const digits = '1844674407370955161';
const local = '2024-05-01T12:30:00.123456';
const zoned = '2024-05-01T12:30:00.000Z';
const raw =
  (body, { status = 200, type = 'application/json', headers = {} } = {}) =>
  () => ({ status, body, headers: { 'content-type': type, ...headers } });

describe.each([
  ['bigint', BigInt],
  ['string', String],
])('with int64 as %s', (int64, held) => {
  const id = held(digits);
  const stamp = { createdAt: new Date(zoned), ownerId: id };
  const fields = { entryId: id, relatedIds: [held(1), id], lastStamp: stamp };
  const wireStamp = `{"created_at":"${zoned}","owner_id":${digits}}`;
  const wireFields = `{"entry_id":${digits},"related_ids":[1,${digits}],"last_stamp":${wireStamp}}`;
  const entry = { ...stamp, entryId: id };

  forBothClients(
    ledger,
    (api) => {
      test('parameters travel as described, and a bare reply and typed headers come back', async () => {
        const headers = {
          'x-last-id': digits,
          'x-ids': `1, ${digits}`,
          'x-closed-at': '2024-05-01T12:30:00',
          'x-pairs': `entry_id,${digits}`,
          'x-json': `{"entry_id":${digits},"rate":${digits}}`,
        };
        const { to, last } = await connect(api, raw(digits, { headers }));
        const query = { afterIds: [id, held(2)], byStamp: stamp, asJson: { entryId: id } };
        const input = {
          path: { bookId: id, pageNo: 3 },
          query,
          headers: { 'X-Trace_Id': id },
          cookies: { session_id: id },
        };
        const { data, typedHeaders } = await api.find.result(input, to);
        expect(decodeURIComponent(last().url)).toBe(
          `/books/${digits}/entries;page_no=3?after_ids=${digits},2&by_stamp[created_at]=${zoned}&by_stamp[owner_id]=${digits}&as_json={"entry_id":${digits}}`,
        );
        expect(last().headers).toMatchObject({ 'x-trace_id': digits, cookie: `session_id=${digits}` });
        expect(data).toBe(id);
        expect(typedHeaders).toEqual({
          'X-Last-Id': id,
          'X-Ids': [held(1), id],
          'X-Closed-At': new Date(zoned),
          'X-Pairs': { entryId: id },
          'X-Json': { entryId: id, rate: Number(digits) },
        });
      });

      test('forms', async () => {
        const { to, last } = await connect(api);
        await api.form({ body: fields }, to);
        expect(decodeURIComponent(last().text)).toBe(
          `entry_id=${digits}&related_ids=1&related_ids=${digits}&last_stamp=${wireStamp}`,
        );
        await api.upload({ body: { entryId: id, lastStamp: stamp, scanFile: new Blob(['scan']) } }, to);
        expect(partsOf(last()).map(({ headers, body }) => [/name="(\w+)"/.exec(headers[0])[1], body])).toEqual([
          ['entry_id', digits],
          ['last_stamp', wireStamp],
          ['scan_file', 'scan'],
        ]);
      });

      test('streams', async () => {
        const lines = await connect(api, (request) => raw(request.text, { type: 'application/jsonl' })());
        expect(await collect(api.lines({ body: [fields, {}] }, lines.to))).toEqual([fields, {}]);
        expect(lines.last().text).toBe(`${wireFields}\n{}\n`);
        const events = await connect(api, raw(`data: ${wireFields}\n\n`, { type: 'text/event-stream' }));
        expect(await collect(api.events({}, events.to))).toEqual([{ data: fields }]);
      });

      test('an error body, and a success whose status is not described', async () => {
        const failing = await connect(api, raw(`{"failed_id":${digits}}`, { status: 409 }));
        await expect(api.echo({ body: entry }, failing.to)).rejects.toMatchObject({ data: { failedId: id } });
        const created = await connect(api, (request) => raw(request.text, { status: 201 })());
        expect(await api.echo({ body: entry }, created.to)).toEqual(entry);
      });

      test('a number that is labelled as text', async () => {
        const { to } = await connect(api, raw(digits, { type: 'text/plain' }));
        expect(await api.count({}, to)).toBe(id);
      });

      test('other numbers, digits in text and unknown keys are as without the options', async () => {
        const body = `{"total":${digits},"other_key":[{"a_b":-${digits}}],"rate":1.5e300,"__proto__":{"x":"\\\\\\":${digits},"}}`;
        expect(await api.plain({}, (await connect(api, raw(body))).to)).toStrictEqual(JSON.parse(body));
        const mixed = await connect(api, raw(`[${digits},"${digits}",{"id":${digits}},{"id":"${digits}"}]`));
        expect(await api.either({ body: ['12'] }, mixed.to)).toEqual([id, digits, { id }, { id: digits }]);
        expect(mixed.last().text).toBe('["12"]');
      });

      test('an object that lacks a required key is converted as the member that it comes closest to', async () => {
        const { to } = await connect(api, raw(`{"owner_id":${digits}}`));
        expect(await api.nearest({}, to)).toEqual({ ownerId: id });
      });

      test('an int64 that the server quotes still has its type', async () => {
        const { to } = await connect(api, raw(`{"entry_id":"${digits}"}`));
        expect(await api.echo({ body: entry }, to)).toEqual({ entryId: id });
      });

      test('a time without a zone keeps its clock time, in any zone', async () => {
        vi.stubEnv('TZ', 'Europe/Berlin');
        onTestFinished(() => void vi.unstubAllEnvs());
        const { to, last } = await connect(api, raw(`{"created_at":"${local}","entry_id":1}`));
        const read = await api.echo({ body: entry }, to);
        expect(read.createdAt.toISOString()).toBe('2024-05-01T12:30:00.123Z');
        await api.echo({ body: read }, to);
        expect(last().text).toBe(`{"created_at":"${local}","entry_id":1}`);
        read.createdAt.setUTCHours(14);
        await api.echo({ body: read }, to);
        expect(last().text).toContain('"2024-05-01T14:30:00.123"');
        await api.echo({ body: structuredClone(read) }, to);
        expect(last().text).toContain('"2024-05-01T14:30:00.123Z"');
      });

      test('an app that has given bigint a toJSON still sends numbers', async () => {
        Object.assign(BigInt.prototype, { toJSON: () => 'text' });
        onTestFinished(() => void delete BigInt.prototype.toJSON);
        const { to, last } = await connect(api, raw('{}'));
        await api.echo({ body: { entryId: id } }, to);
        expect(last().text).toBe(`{"entry_id":${digits}}`);
      });
    },
    { plugins: [transformModel({ int64, case: 'camel', dates: true })] },
  );
});
