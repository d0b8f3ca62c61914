import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const shelter = readFileSync(new URL('../../examples/quick-start/openapi.yaml', import.meta.url), 'utf8');

/** A description with one operation, whose reply has this schema. */
export function description(operationId, schema = { type: 'string' }) {
  const responses = { 200: { description: 'Done', content: { 'application/json': { schema } } } };
  const paths = { [`/${operationId}`]: { get: { operationId, responses } } };
  return JSON.stringify({ openapi: '3.1.0', info: { title: 'Test', version: '1' }, paths }, null, 2);
}

export const endpointList = 'api:\n  - name: getUser\n    url: /users/:id\n    method: get\n    needs: [id]\n';

export const ui5Library = (library) =>
  JSON.stringify({
    library,
    version: '1.136.1',
    symbols: [
      {
        kind: 'class',
        name: `${library}.Widget`,
        basename: 'Widget',
        module: `${library.replaceAll('.', '/')}/Widget`,
        export: '',
        visibility: 'public',
        methods: [{ name: 'redraw', visibility: 'protected' }],
      },
    ],
  });

/** The text of a file below a folder, or nothing if it does not exist. */
export const read = (folder, path) =>
  existsSync(join(folder, path)) ? readFileSync(join(folder, path), 'utf8') : undefined;
