import { expect, it, onTestFinished } from 'vitest';
import { writeFiles } from '../support/scratch.js';

/** A description with one operation at `path`. Its line 8 is a reference, which `target` may break. */
export const describing = (path, target = 'Reply') => `openapi: 3.1.0
info: { title: Pets, version: '1' }
paths:
  ${path}:
    get:
      operationId: ${path.slice(1)}
      responses:
        '200': { $ref: '#/components/responses/${target}' }
components:
  responses:
    Reply: { description: Nothing }
`;

export const project = {
  'package.json': '{ "type": "module" }',
  'tapweave.config.json': '{ "input": "specs/*.yaml", "output": "api", "format": "esm" }',
  'specs/pets.yaml': describing('/cats'),
  'main.js': "import * as api from './api/index.js';\nconsole.log(api);\n",
};

/**
 * The tests that hold for each bundler. `build(cwd, config)` gives `{ code, errors }`, both as text, and `watch(cwd,
 * onBuild)` calls back with the same, and gives a function that stops it.
 */
export function itBundles(name, { scratch, build, watch }) {
  it(`generates before ${name} builds, from the project's config or a given one`, async () => {
    expect(await build(scratch(project))).toEqual({ code: expect.stringContaining('/cats'), errors: '' });
    const cwd = scratch(project, { 'other.yaml': describing('/dogs') });
    const { code } = await build(cwd, { input: 'other.yaml', output: 'api', format: 'esm' });
    expect(code).toContain('/dogs');
  });

  it(`fails the build of ${name} with a located error`, async () => {
    const cwd = scratch(project, { 'specs/pets.yaml': describing('/cats', 'Lost') });
    const { errors } = await build(cwd);
    for (const part of ['swagger/dangling-ref', /specs\/pets\.yaml\W+8:/, 'Fix: ']) expect(errors).toMatch(part);
  });

  it(`follows changes while ${name} watches, and recovers from an error`, async () => {
    const cwd = scratch(project);
    let last;
    onTestFinished(await watch(cwd, (result) => (last = result)));
    const after = (files) => {
      writeFiles(cwd, files);
      return expect.poll(() => last, { timeout: 20_000 });
    };
    const built = (path) => ({ code: expect.stringContaining(path), errors: '' });

    await after({}).toEqual(built('/cats'));
    await after({ 'specs/pets.yaml': describing('/dogs') }).toEqual(built('/dogs'));
    await after({ 'specs/pets.yaml': describing('/dogs', 'Lost') }).toMatchObject({
      errors: expect.stringContaining('dangling-ref'),
    });
    await after({ 'specs/pets.yaml': describing('/dogs') }).toEqual(built('/dogs'));
    await after({ 'specs/more.yaml': describing('/fish') }).toEqual(built('/fish'));
  });
}
