import {
  createModel,
  definePlugin,
  defineProblems,
  type Model,
  nearestName,
  type Operation,
  type Parameter,
  type Property,
  type Report,
  type SourceLocation,
  type Type,
} from '@tapweave/core';

const problems = defineProblems('routes', {
  'bad-line': {
    severity: 'error',
    explain: ({ form }: { form: string }) => ({ message: 'This line cannot be read.', fix: `Write ${form}.` }),
  },
  'unknown-type': {
    severity: 'error',
    explain: ({ name, nearest }: { name: string; nearest: string | undefined }) => ({
      message: `There is no type ${name}.`,
      fix: nearest ? `Did you mean ${nearest}?` : `Add a line "type ${name} …".`,
    }),
  },
  'repeated-name': {
    severity: 'error',
    explain: ({ name }: { name: string }) => ({ message: `${name} is declared twice.`, fix: 'Rename one of them.' }),
  },
});

const primitives = new Map<string, Type>([
  ['string', { kind: 'string' }],
  ['number', { kind: 'number' }],
  ['integer', { kind: 'number', integer: true }],
  ['boolean', { kind: 'boolean' }],
]);

/** One line of the file, with what is needed to read its types and to report on it. */
interface Line {
  words: string[];
  comment: string | undefined;
  at: SourceLocation;
  typeNames: string[];
  report: Report;
}

function readType(text: string, { at, typeNames, report }: Line): Type {
  const name = text.replace(/\[\]$/, '');
  const primitive = primitives.get(name);
  if (!primitive && !typeNames.includes(name)) {
    report(problems['unknown-type']({ name, nearest: nearestName(name, [...primitives.keys(), ...typeNames]) }, at));
  }
  const type: Type = primitive ?? { kind: 'reference', id: `type:${name}` };
  return name === text ? type : { kind: 'array', items: type };
}

function readFields(words: string[], line: Line): Property[] {
  return words.flatMap((word) => {
    const [, name, optional, type] = /^([^?:]+)(\?)?:(.+)$/.exec(word) ?? [];
    if (name && type) return [{ name, type: readType(type, line), required: !optional }];
    line.report(problems['bad-line']({ form: `name:type or name?:type in place of ${word}` }, line.at));
    return [];
  });
}

function readRoute(line: Line): Operation {
  const [method = '', path = '', name = '', ...rest] = line.words;
  const reply = rest.at(-2) === '->' ? rest.splice(-2)[1] : undefined;
  const fields = readFields(rest, line);
  const body = fields.find((field) => field.name === 'body');
  const inPath = [...path.matchAll(/\{([^{}]+)\}/g)].map(([, parameter = '']) => parameter);
  const parameters = [
    ...inPath.map((name): Parameter => {
      const type = fields.find((field) => field.name === name)?.type ?? { kind: 'string' };
      return { name, type, in: 'path', required: true, style: 'simple', explode: false };
    }),
    ...fields
      .filter((field) => field !== body && !inPath.includes(field.name))
      .map((field): Parameter => ({ ...field, in: 'query', style: 'form', explode: true })),
  ];
  const mediaType = 'application/json';
  const contents = reply === undefined ? [] : [{ mediaType, type: readType(reply, line) }];
  return {
    id: `route:${name}`,
    name,
    method,
    path,
    tags: [],
    parameters,
    ...(body && { body: { required: body.required, contents: [{ mediaType, type: body.type }] } }),
    responses: [{ status: reply === undefined ? '204' : '200', contents, headers: [] }],
    security: [],
    ...(line.comment && { docs: { summary: line.comment } }),
  };
}

/** Reads the text of a routes file. It reports every problem, and goes on. */
export function parseRoutes(file: string, text: string, report: Report): Model {
  const model = createModel();
  const typeNames = [...text.matchAll(/^\s*type\s+(\S+)/gm)].map(([, name = '']) => name);
  const ids = new Set<string>();
  for (const [index, whole] of text.split(/\r?\n/).entries()) {
    const [code = '', comment] = whole.split(/#\s*(.*)/);
    const words = code.trim().split(/\s+/);
    const at = { file, line: index + 1, column: whole.search(/\S/) + 1 };
    const line: Line = { words, comment, at, typeNames, report };
    const claim = (node: { id: string; name: string }): void => {
      if (ids.has(node.id)) report(problems['repeated-name'](node, at));
      ids.add(node.id);
    };
    const [keyword = '', name = '', ...rest] = words;
    if (keyword === 'api' && name) {
      model.title = name;
      model.servers = rest.map((url) => ({ url, variables: [] }));
    } else if (keyword === 'type' && name) {
      const type: Type = { kind: 'object', properties: readFields(rest, line) };
      const id = `type:${name}`;
      claim({ id, name });
      model.declarations.push({ kind: 'alias', id, name, type, ...(comment && { docs: { summary: comment } }) });
    } else if (/^[A-Z]+$/.test(keyword) && name.startsWith('/') && rest.length > 0) {
      const operation = readRoute(line);
      claim(operation);
      model.operations.push(operation);
    } else if (keyword !== '') {
      report(problems['bad-line']({ form: '"api Name url", "type Name fields" or "GET /path name fields"' }, at));
    }
  }
  return model;
}

const isRoutes = ({ name }: { name: string }): boolean => name.toLowerCase().endsWith('.routes');

/** Reads `.routes` files. */
export default definePlugin({
  name: 'input-routes',
  apply({ hooks, report }) {
    // Without this tap the kernel would read the file as JSON or YAML.
    hooks.decode.tap('input-routes', (source) => (isRoutes(source) ? { data: source.text } : undefined));
    hooks.parse.tap('input-routes', ({ take, add }) => {
      for (const { name, data } of take(isRoutes)) add(parseRoutes(name, String(data), report));
    });
  },
});
