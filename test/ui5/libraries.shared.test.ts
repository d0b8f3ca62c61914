import { describe, expect, it } from 'vitest';
import { sharedPath } from '../support/shared.js';
import { application, errorsIn, itServesApplications, readLibraries, typings } from './typings.js';

const read = (version, wanted = /./) =>
  readLibraries(sharedPath(`ui5/${version}`)).filter(({ name }) => wanted.test(name));
const oldSet = () => [...read('1.46.8'), ...read('1.52.5', /^sap\.m\./)];

describe('1.136.1', () => {
  itServesApplications(() => read('1.136.1'));

  it('compiles without sap.m, and says once that it is missing', async () => {
    const documents = read('1.136.1', /core|uxap|sap\.f\./);
    const named = typings(documents).problems.filter(({ message }) => /\bsap\.m\b/.test(message));
    expect(named.map(({ code }) => code)).toEqual(['ui5/missing-library']);
    expect(await errorsIn(documents)).toEqual([]);
  });
});

it.each([
  ['1.136.1', 7, ['app-like-sap']],
  ['1.152.0', 7, ['app', 'app-like-sap', 'app-typed-json']],
  ['1.152.0', 5, ['app-like-sap', 'app-typed-json']],
])("takes and refuses what SAP's typings do, on %s with TypeScript %i", async (version, typescript, names) => {
  const files = Object.fromEntries(names.map((name) => [`${name}.ts`, application(name)]));
  expect(await errorsIn(read(version, /core|sap\.m\./), {}, files, typescript)).toEqual([]);
});

it.each([{ strict: true }, { globals: true }, { plainSettings: true }])('compiles 1.152.0 with %o', async (options) => {
  expect(await errorsIn(read('1.152.0'), options, { 'app.ts': application('app-typed-json') })).toEqual([]);
});

it('compiles 1.52.5 under TypeScript 5.9', async () => {
  expect(await errorsIn(read('1.52.5'), {}, {}, 5)).toEqual([]);
});

it('compiles the old set', async () => {
  expect(await errorsIn(oldSet())).toEqual([]);
});
