import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import fetchClient from '@tapweave/output-fetch';
import { beforeAll, expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch, writeFiles } from '../support/scratch.js';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const cases = readdirSync(fixtures);

/** What each `expect.md` says about types and names, beyond the values in `values.json`. */
const claims = {
  'binary-request-body': `
    await api.setChime({ body: new Blob([]) });`,
  'binary-response-vendor-type': `
    const result = await api.readPattern.result();
    if (result.status === 200) same<typeof result.data, Blob>(true);
    if (result.status === 404) same<typeof result.data, { why: string }>(true);`,
  'empty-response': `
    same<Data<typeof api.ringBell>, { rings: number } | undefined>(true);`,
  'external-path-item-ref': `
    const kiln = await api.readKiln({ path: { n: 4 } });
    same<typeof kiln, { heat: number }>(true);
    same<api.Kiln, string>(true);`,
  'multipart-file-array': `
    await api.addDeck({ body: { slides: [new File([], 'a'), new File([], 'b')] } });
    // @ts-expect-error A file is not text.
    await api.addDeck({ body: { slides: ['a'] } });`,
  'multipart-json-part': `
    await api.addScan({ body: { scan: new Blob([]), crop: { width: 3 } } });`,
  'names-differ-by-case': `
    same<api.Cabin, { a: api.SeatMap; b: string; c: boolean }>(true);
    same<api.SeatMap, { rows: number }>(true);`,
  'null-only-enum': `
    same<api.Nothing, null>(true);
    same<api.Grade, 1 | 2 | null>(true);`,
  'nullable-enum-anyof': `
    same<api.Tide, 'ebb' | 'flood' | null>(true);
    same<api.Wind, 'calm' | 'gale' | null>(true);`,
  'readonly-required': `
    const locker = await api.createLocker({ body: { label: 'a', pin: '1' } });
    same<typeof locker.id, number>(true);
    // @ts-expect-error The server never sends it.
    locker.pin;
    // @ts-expect-error The client must send it.
    await api.createLocker({ body: { label: 'a' } });`,
  'yaml-merge-keys': `
    const result = await api.readBarrel.result();
    if (result.status === 503) same<typeof result.data, api.Outage>(true);
    same<keyof api.Barrel, 'made' | 'litres'>(true);`,
};

const prelude = `import * as api from './index.js';
export type Data<Call extends (...args: never[]) => unknown> = Awaited<ReturnType<Call>>;
export declare function same<A, B>(proof: 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false): void;
void api;
`;

function valueChecks(name) {
  const path = join(fixtures, name, 'values.json');
  const values = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  return Object.entries(values).flatMap(([type, { accept, reject }]) => [
    ...accept.map((value) => `(${JSON.stringify(value)}) satisfies api.${type};`),
    ...reject.map((value) => `// @ts-expect-error\n(${JSON.stringify(value)}) satisfies api.${type};`),
  ]);
}

const runs = new Map();
let errors: string[];

beforeAll(async () => {
  const folder = scratch();
  for (const name of cases) {
    const run = await runPlugins([swagger(), fetchClient()], { input: 'spec.yaml', cwd: join(fixtures, name) });
    runs.set(name, run);
    writeFiles(join(folder, name), run.files);
    writeFiles(join(folder, name), { 'check.ts': [prelude, claims[name] ?? '', ...valueChecks(name)].join('\n') });
  }
  errors = await typeErrors(folder);
});

test.each(cases)('%s gives the right types', (name) => {
  expect(runs.get(name).diagnostics).toEqual([]);
  expect(errors.filter((error) => error.startsWith(`${name}/`))).toEqual([]);
});

test('nothing else fails to compile, and every claim has a case', () => {
  expect(errors).toEqual([]);
  expect(cases).toEqual(expect.arrayContaining(Object.keys(claims)));
});

test('names that differ only by case stay three types', () => {
  const names = runs
    .get('names-differ-by-case')
    .text('types.ts')
    .match(/(?<=export \w+ )seat_?map\w*/gi);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(3);
});
