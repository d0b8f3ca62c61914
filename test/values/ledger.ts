import { content, describeApi, integer, list, object, ref, reply, text } from '../wire/clients.js';

export const int64 = { type: 'integer', format: 'int64' };
export const moment = { type: 'string', format: 'date-time' };
export const json = (schema) => reply({ 'application/json': schema });

const tagged = (kind, value) => object({ event_kind: { const: kind }, new_value: value }, ['event_kind', 'new_value']);

/** Every way to compose types, each around all three conversions. */
export const schemas = {
  Id: int64,
  Stamp: object({ created_at: moment, owner_id: ref('Id') }, ['created_at']),
  Event: {
    oneOf: [ref('Moved'), ref('Renamed'), ref('Counted'), ref('Weighed')],
    discriminator: {
      propertyName: 'event_kind',
      mapping: { moved: 'Moved', renamed: 'Renamed', counted: 'Counted', weighed: 'Weighed' },
    },
  },
  Moved: tagged('moved', moment),
  Renamed: tagged('renamed', text),
  Counted: tagged('counted', int64),
  Weighed: tagged('weighed', { type: 'number' }),
  Entry: {
    allOf: [
      ref('Stamp'),
      object(
        {
          entry_id: int64,
          line_count: { type: 'integer', format: 'int32' },
          plain_count: integer,
          exchange_rate: { type: 'number' },
          note_text: text,
          quoted_id: { type: 'string', format: 'int64' },
          parent_id: { ...int64, type: ['integer', 'null'] },
          related_ids: list(int64),
          first_pair: { type: 'array', prefixItems: [int64, text, moment], minItems: 3, items: false },
          sums_by_name: { type: 'object', additionalProperties: int64 },
          stamps_by_name: { ...object({ own_label: text }), additionalProperties: ref('Stamp') },
          free_form: { type: 'object' },
          last_events: list(ref('Event')),
          either_side: {
            anyOf: [
              object({ left_id: int64 }, ['left_id']),
              object({ right_at: moment, left_at: text }, ['right_at']),
              list(ref('Stamp')),
              int64,
            ],
          },
          sub_entries: list(ref('Entry')),
          entry_state: { enum: ['not_paid', 'paid_in_full'] },
        },
        ['entry_id'],
      ),
    ],
  },
};

const fields = object({ entry_id: int64, paid_at: moment, related_ids: list(int64), last_stamp: ref('Stamp') });
const stream = (mediaType, itemSchema) => ({
  200: { description: 'A stream', content: { [mediaType]: { itemSchema } } },
});
const body = (mediaType, schema) => ({
  method: 'post',
  requestBody: { required: true, content: content({ [mediaType]: schema }) },
});

export const ledger = describeApi(
  {
    echo: {
      ...body('application/json', ref('Entry')),
      responses: { 200: json(ref('Entry')), default: json(object({ failed_id: int64 })) },
    },
    find: {
      path: '/books/{book_id}/entries{page_no}',
      parameters: [
        { name: 'book_id', in: 'path', required: true, schema: int64 },
        { name: 'page_no', in: 'path', required: true, style: 'matrix', schema: integer },
        { name: 'after_ids', in: 'query', explode: false, schema: list(int64) },
        { name: 'paid_at', in: 'query', schema: moment },
        { name: 'by_stamp', in: 'query', style: 'deepObject', schema: ref('Stamp') },
        { name: 'as_json', in: 'query', content: content({ 'application/json': object({ entry_id: int64 }) }) },
        { name: 'X-Trace_Id', in: 'header', schema: int64 },
        { name: 'session_id', in: 'cookie', schema: int64 },
      ],
      responses: {
        200: {
          ...json(int64),
          headers: {
            'X-Last-Id': { schema: int64 },
            'X-Ids': { schema: list(int64) },
            'X-Closed-At': { schema: moment },
            'X-Pairs': { schema: object({ entry_id: int64 }) },
            'X-Json': json(object({ entry_id: int64, rate: { type: 'number' } })),
          },
        },
      },
    },
    form: body('application/x-www-form-urlencoded', fields),
    upload: body('multipart/form-data', {
      ...fields,
      properties: { ...fields.properties, scan_file: { type: 'string', format: 'binary' } },
    }),
    lines: {
      method: 'post',
      requestBody: { content: { 'application/jsonl': { itemSchema: fields } } },
      responses: stream('application/jsonl', fields),
    },
    events: {
      responses: stream(
        'text/event-stream',
        object({ data: { type: 'string', contentMediaType: 'application/json', contentSchema: fields } }),
      ),
    },
    nearest: { responses: { 200: json({ anyOf: [ref('Stamp'), { type: 'object', additionalProperties: false }] }) } },
    plain: { responses: { 200: json(object({ total: integer })) } },
    count: { responses: { 200: json(int64) } },
    either: {
      ...body('application/json', list({ anyOf: [int64, text] })),
      responses: { 200: json(list({ anyOf: [int64, text, object({ id: int64 }), object({ id: text })] })) },
    },
  },
  { components: { schemas } },
);
