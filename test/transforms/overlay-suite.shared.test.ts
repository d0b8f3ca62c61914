import { readdirSync, readFileSync } from 'node:fs';
import { createModel, generate } from '@tapweave/core';
import transformPatch from '@tapweave/transform-patch';
import { load } from 'js-yaml';
import { expect, it } from 'vitest';
import { sharedPath } from '../support/shared.js';

const sets = readdirSync(sharedPath('suites/overlay')).filter((name) => name !== 'LICENSE');

it.each(sets)('passes the compliant set %s', async (set) => {
  const cwd = sharedPath(`suites/overlay/${set}`);
  let patched: unknown;
  const capture = {
    name: 'capture',
    apply: ({ hooks }) =>
      hooks.parse.tap('capture', ({ take, add }) => {
        patched = take(() => true)[0].data;
        add(createModel());
      }),
  };
  const plugins = [transformPatch({ overlays: ['overlay.yaml'] }), capture];
  const { diagnostics } = await generate({ cwd, input: 'openapi.yaml', plugins });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(patched).toEqual(load(readFileSync(`${cwd}/output.yaml`, 'utf8')));
});
