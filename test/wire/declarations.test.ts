import outputZod from '@tapweave/output-zod';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { clientFiles, describeApi, integer, object, ref, text } from './clients.js';

test('listed property names are the only keys, and each is optional', async () => {
  const keyed = (propertyNames, additionalProperties) => ({ type: 'object', propertyNames, additionalProperties });
  const schemas = {
    Day: { type: 'string', enum: ['mon', 'tue'] },
    Slug: { type: 'string', pattern: '^[a-z]+$' },
    Hours: keyed(ref('Day'), integer),
    Prices: keyed({ enum: ['adult', 'child'] }, integer),
    Tree: keyed({ const: 'next' }, ref('Tree')),
    Loose: keyed(ref('Day')),
    Mixed: { ...object({ mon: text }, ['mon']), ...keyed(ref('Day'), integer) },
    BySlug: keyed(ref('Slug'), integer),
  };
  const usage = `import type { BySlug, Hours, Loose, Mixed, Prices, Tree } from './index.js';
export const right: [Hours, Prices, Tree, Loose, Mixed, BySlug] = [{ mon: 1 }, {}, { next: {} }, { tue: '' }, { mon: '', tue: 1 }, { a: 1 }];
// @ts-expect-error
export const hours: Hours = { sun: 1 };
// @ts-expect-error
export const prices: Prices = { dog: 1 };
// @ts-expect-error
export const loose: Loose = { sun: 1 };
// @ts-expect-error
export const mixed: Mixed = { mon: '', sun: 1 };
`;
  const files = await clientFiles('fetch', describeApi({}, { components: { schemas } }), { plugins: [outputZod()] });
  expect(await typeErrors(scratch(files, { 'usage.ts': usage }), { options: { skipLibCheck: true } })).toEqual([]);
});

test("a function's comment ends its prose with the method and path", async () => {
  const operations = { bare: {}, titled: { summary: 'Title' }, told: { description: 'Prose', deprecated: true } };
  const { text: code } = (await clientFiles('fetch', describeApi(operations))).find(
    ({ path }) => path === 'operations.ts',
  );
  expect(code).toContain('/** `GET /bare` */\nexport const bare');
  expect(code).toContain(' * Title\n *\n * `GET /titled`\n */\nexport const titled');
  expect(code).toContain(' * Prose\n *\n * `GET /told`\n * @deprecated\n */\nexport const told');
});
