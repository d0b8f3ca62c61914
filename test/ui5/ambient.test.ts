import { createModel } from '@tapweave/core';
import { printDeclarations } from '@tapweave/output-dts';
import { expect, it } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';

const to = (id) => ({ kind: 'reference', id });
const field = (name, type) => ({ kind: 'field', name, type });
const main = (module) => ({ module, export: 'default' });
const classOf = (id, name, scope, members, rest) => ({
  kind: 'class',
  id,
  name,
  scope,
  implements: [],
  members,
  ...rest,
});

const model = createModel({
  declarations: [
    classOf('a', 'Date', main('lib/Date'), [field('native', { kind: 'external', name: 'Date' })]),
    classOf('b', 'Date', main('lib/date'), [field('other', to('a'))], { extends: to('a') }),
    classOf('c', 'Clock', { namespace: ['lib', 'export'] }, [], { extends: to('b') }),
    { kind: 'alias', id: 'd', name: 'Zone', scope: { module: 'lib/zones' }, type: { kind: 'string' } },
    {
      kind: 'alias',
      id: 'e',
      name: 'Zone',
      scope: { module: 'lib/zones', namespace: ['all'] },
      type: { kind: 'array', items: to('d') },
    },
    {
      kind: 'function',
      id: 'f',
      name: 'delete',
      scope: { module: 'lib/zones' },
      signatures: [{ parameters: [], returns: to('e') }],
    },
    { kind: 'alias', id: 'g', name: 'Own', type: { kind: 'number' } },
  ],
});

const app = `
  import { delete as remove } from 'lib/zones';
  import type { Own } from './index.js';
  export const time: Own = new lib.export.Clock().other.native.getTime();
  export const zones: string[] = remove();`;

it('gives an index signature that admits `any` no further types', () => {
  const properties = [{ name: 'size', type: { kind: 'number' }, required: false }];
  const type = { kind: 'object', properties, additional: { kind: 'any' } };
  const [{ text }] = printDeclarations(
    createModel({ declarations: [{ kind: 'alias', id: 'a', name: 'Open', type }] }),
    {},
  );
  expect(text).toContain('[key: string]: any;');
});

it.each(['library', 'symbol'])('prints clashing and reserved names, with a file for each %s', async (layout) => {
  const files = printDeclarations(model, { layout });
  expect(new Set(files.map(({ path }) => path.toLowerCase())).size).toBe(files.length);
  expect(await typeErrors(scratch(files, { 'app.ts': app }))).toEqual([]);
});
