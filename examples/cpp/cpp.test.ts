import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { run, tapweave } from '../../test/support/process.js';
import { scratch } from '../../test/support/scratch.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const names = ['class', 'errno', 'linux', 'a-b', 'a_b', '2fa', '', '用户', 'std', 'EOF', 'ends in \\'];
const awkward = {
  openapi: '3.1.0',
  info: { title: 'Awkward \\', version: '1' },
  paths: {
    '/a': {
      delete: {
        operationId: 'delete',
        summary: 'One line \\\n#error two',
        parameters: ['body', ...names.filter(Boolean)].map((name) => ({ name, in: 'query', schema: ref('NULL') })),
        requestBody: { content: { 'application/json': { schema: ref('Tree') } } },
        responses: { 200: { description: '', content: { 'application/json': { schema: ref('Api') } } } },
      },
      get: { operationId: 'union', responses: {} },
    },
  },
  components: {
    schemas: {
      用户: { properties: Object.fromEntries(names.map((name) => [name, { ...ref('用户'), description: name }])) },
      NULL: { enum: [...names, 'A-B'] },
      Tree: { type: 'array', items: ref('Tree') },
      Json: { type: 'object', additionalProperties: ref('Json') },
      Api: { allOf: [ref('用户'), { properties: { class: { type: 'integer' }, own: ref('Alias') } }] },
      Alias: ref('Api'),
    },
  },
};

const program = `#include "shop/api.hpp"
#define api awkward_api
#include "awkward/api.hpp"
#undef api

std::string nameOf(api::Api& shop) { return shop.getPetById(1)->name; }
bool isLinked(const awkward_api::Api_& value) { return value.a_b2 && value.own; }
`;

test.skipIf(spawnSync('g++', ['--version']).error)('g++ accepts the header, also for awkward names', async () => {
  const folder = scratch({ 'awkward.json': JSON.stringify(awkward), 'main.cpp': program });
  const runs = await Promise.all([
    tapweave(here, ['generate', '-o', join(folder, 'shop')]),
    tapweave(here, [
      'generate',
      join(folder, 'awkward.json'),
      '--config',
      'tapweave.config.js',
      '-o',
      join(folder, 'awkward'),
    ]),
  ]);
  expect(runs).toMatchObject([{ code: 0 }, { code: 0 }]);
  const compiled = await run('g++', ['-std=c++17', '-Wall', '-fsyntax-only', 'main.cpp'], { cwd: folder });
  expect(compiled).toMatchObject({ code: 0, stderr: '' });
});
