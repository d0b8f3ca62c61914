import { describe, expect, it } from 'vitest';
import { sharedPath } from '../support/shared.js';
import { errorsIn, itServesApplications, readLibraries, typings } from './typings.js';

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

it('compiles 1.52.5 under TypeScript 5.9', async () => {
  expect(await errorsIn(read('1.52.5'), {}, {}, 5)).toEqual([]);
});

it('compiles the old set', async () => {
  expect(await errorsIn(oldSet())).toEqual([]);
});
