import { runPlugins } from '@tapweave/core/testing';
import { describe, expect, test } from 'vitest';
import outputTemplate from './index.js';

const string = { kind: 'string' };
const operation = (name, more = {}) => ({
  ...{ id: name, name, method: 'GET', path: `/${name}`, tags: [], parameters: [], responses: [], security: [] },
  ...more,
});
const pets = { kind: 'array', items: { kind: 'reference', id: 'pet' } };
const model = {
  title: 'Cats & <dogs>',
  docs: { description: 'A **shop**' },
  operations: [
    operation('list-pets', {
      tags: ['pets', 'shop'],
      responses: [{ status: '200', headers: [], contents: [{ mediaType: 'application/json', type: pets }] }],
    }),
    operation('ping'),
  ],
  declarations: [
    { kind: 'alias', id: 'list', name: 'pet_list', type: pets },
    {
      kind: 'alias',
      id: 'pet',
      name: 'pet',
      docs: { description: 'A pet' },
      type: { kind: 'object', properties: [{ name: 'pet-name', type: string, required: true }] },
    },
  ],
};

function render(files, options = {}, given = model) {
  return runPlugins(outputTemplate({ templates: [Object.keys(files)[0]], ...options }), { files, model: given });
}

async function textOf(...args) {
  const run = await render(...args);
  expect(run.diagnostics).toEqual([]);
  return run.files[0].text;
}

const engines = {
  eta: {
    title: '<%= it.title %><%= it.absent %>',
    markdown: '<%= markdownHtml(it.docs.description) %>',
    numbers: '<%= it.a %><%= it.b %><% if (it.a) { %><%~ it.b %><%~ it.a %><% } %>',
    types: '<% for (const t of it.types) { %><%= constantCase(t.name) %>=<%= typeText(t.type) %>;<% } %>',
    include: (name) => `<%~ include('${name}') %>`,
    call: (helper) => `<%= ${helper}(it.title) %>`,
    broken: ['<% if (it) { %>{\n<% if (it) { "{" } %>', '<% if (a b) { %><% } %>', '<%= it.title', '<%= "open %>'],
  },
  hbs: {
    title: '{{title}}{{absent}}',
    markdown: '{{markdownHtml docs.description}}',
    numbers: '{{a}}{{b}}{{#if a}}{{{b}}}{{{a}}}{{/if}}',
    types: '{{#each types}}{{#constantCase}}{{name}}{{/constantCase}}={{typeText type}};{{/each}}',
    include: (name) => `{{> ${name}}}`,
    call: (helper) => `{{${helper} title}}`,
    broken: ['{{#each types}}', '{{title}', '{{#if a}}{{/each}}', '{{a "b}}'],
  },
  mustache: {
    title: '{{title}}{{absent}}',
    markdown: '{{#markdownHtml}}{{docs.description}}{{/markdownHtml}}',
    numbers: '{{a}}{{b}}{{#a}}{{{b}}}{{{a}}}{{/a}}',
    types: '{{#types}}{{#constantCase}}{{name}} {{/constantCase}}={{#typeText}}{{type}}{{/typeText}};{{/types}}',
    include: (name) => `{{> ${name}}}`,
    call: (helper) => `{{#${helper}}}{{title}}{{/${helper}}}`,
    broken: ['{{title', '{{#types}}', '{{/types}}'],
  },
  njk: {
    title: '{{ title }}{{ absent }}',
    markdown: '{{ docs.description | markdownHtml }}',
    numbers: '{{ a }}{{ b }}{% if a %}{{ b | safe }}{{ a | safe }}{% endif %}',
    types: '{% for t in types %}{{ t.name | constantCase }}={{ typeText(t.type) }};{% endfor %}',
    include: (name) => `{% include "${name}" %}`,
    call: (helper) => `{{ title | ${helper} }}`,
    broken: ['{% if title %}', '{{ title + }}', '{% nonsense %}', '{% for %}'],
  },
};

describe.each(Object.entries(engines))('%s', (extension, syntax) => {
  const main = `t/out.txt.${extension}`;
  const part = `t/partials/part.${extension}`;
  const fail = () => {
    throw 'no good';
  };

  test('prints values as they are in text, and escaped in HTML', async () => {
    expect(await textOf({ [main]: syntax.title })).toBe('Cats & <dogs>');
    expect(await textOf({ [main]: syntax.title }, { escape: 'html' })).toBe('Cats &amp; &lt;dogs&gt;');
    expect(await textOf({ [main]: `<html>${syntax.title}` })).toBe('<html>Cats &amp; &lt;dogs&gt;');
    expect(await textOf({ [`a.html.${extension}`]: syntax.title + syntax.markdown + syntax.call('lowerCase') })).toBe(
      'Cats &amp; &lt;dogs&gt;<p>A <strong>shop</strong></p>cats &amp; &lt;dogs&gt;',
    );
  });

  test.each(['none', 'html'])('prints numbers side by side when escape is %s', async (kind) => {
    expect(await textOf({ [main]: syntax.numbers }, { escape: kind, data: { a: 1, b: 2 } })).toBe('1221');
  });

  test('has helpers, and gets each type after those that it uses', async () => {
    expect(await textOf({ [main]: syntax.types })).toBe("PET={ 'pet-name': string };PET_LIST=Pet[];");
  });

  test("calls the user's helpers", async () => {
    const helpers = { size: (text) => text.length };
    expect(await textOf({ [main]: syntax.call('size') }, { helpers })).toBe('13');
  });

  test('includes from beside the template, its partials folder and the partials option', async () => {
    const files = {
      [main]: `[${syntax.include('near')}]`,
      [`t/near.${extension}`]: `a${syntax.include('part')}`,
      [part]: `b${syntax.include('far')}`,
      [`elsewhere/far.${extension}`]: syntax.title,
    };
    expect(await textOf(files, { partials: 'elsewhere/*' })).toBe('[abCats & <dogs>]');
  });

  const faults = [
    ...syntax.broken.map((text) => [text, 'template/syntax']),
    [syntax.call('fail'), 'template/failed', 'no good'],
    [syntax.call('typeText'), 'template/failed', 'needs a type'],
    [syntax.include('lost'), 'template/missing-include', '"lost"'],
    ...(extension === 'mustache' ? [] : [[syntax.call('unheardOf'), 'template/failed', 'unheardOf']]),
  ];
  test.each(faults)('places the fault in %s', async (text, code, message = '') => {
    const faulty = `${syntax.call('upperCase')}\r\nsecond\r\n${text}\r\nfourth\r\n`;
    const direct = await render({ [main]: faulty }, { helpers: { fail } });
    expect(direct.diagnostics).toMatchObject([{ code, location: { file: main, line: 3 } }]);
    expect(direct.diagnostics[0].message).toContain(message);
    const included = await render({ [main]: `x\n${syntax.include('part')}`, [part]: faulty }, { helpers: { fail } });
    expect(included.diagnostics).toMatchObject([{ code, location: { file: part, line: 3 } }]);
  });

  test('reports a template that includes itself', async () => {
    const run = await render({ [main]: `x${syntax.include('part')}`, [part]: `x${syntax.include('part')}` });
    expect(run.codes).toEqual(['template/failed']);
  });
});

test('an Eta fault inside a tag of several lines has its own line', async () => {
  const run = await render({ 'a.eta': 'x\n<%\n  const a = 1; // one\n  it.no.such;\n%>\n' });
  expect(run.diagnostics[0].location.line).toBe(4);
});

test("each engine's own ways to share text work", async () => {
  expect(await textOf({ 'a.eta': "<% layout('./frame') %>x", 'frame.eta': '(<%~ it.body %>)' })).toBe('(x)');
  const inline = '{{#*inline "own"}}a{{/inline}}{{> own}}{{#> absent}}b{{/absent}}{{#> frame}}c{{/frame}}';
  expect(await textOf({ 'a.hbs': inline, 'frame.hbs': '({{> @partial-block}})' })).toBe('ab(c)');
  const files = {
    'a.njk': '{% extends "frame.njk" %}{% block b %}{% from "m.njk" import m %}{{ m() }}{{ super() }}{% endblock %}',
    'frame.njk': '({% block b %}b{% endblock %}{% include "absent.njk" ignore missing %})',
    'm.njk': '{% macro m() %}{% filter upperCase %}m{% endfilter %}{% endmacro %}',
  };
  expect(await textOf(files)).toBe('(Mb)');
});

test('a Mustache section does not borrow the docs of what encloses it', async () => {
  const template =
    '{{#types}}{{name}}:{{docs.description}}{{#properties}}/{{docs.description}}{{/properties}};{{/types}}';
  expect(await textOf({ 'a.mustache': template })).toBe('pet:A pet/;pet_list:;');
});

test('typeText takes whatever has a type, and an allOf has the properties of all its parts', async () => {
  const own = { kind: 'object', properties: [{ name: 'toys', type: pets, required: false }] };
  const cat = { kind: 'alias', id: 'cat', name: 'cat', type: { kind: 'intersection', members: [pets.items, own] } };
  const template =
    '{{#operations}}{{typeText resultType}};{{/operations}}' +
    '{{#types}}{{typeText this}}({{#properties}}{{typeText this}}{{#unless isLast}},{{/unless}}{{/properties}}){{/types}}';
  expect(await textOf({ 'a.hbs': template }, {}, { ...model, declarations: [...model.declarations, cat] })).toBe(
    'Pet[];void;Pet(string)PetList()Cat(string,Pet[])',
  );
});

test('a template that is also a partial stays one for the templates after it', async () => {
  const files = { 'shared/head.hbs': 'head', 'page.hbs': '{{> head}}!' };
  const run = await render(files, { templates: Object.keys(files), partials: 'shared/*' });
  expect(run.text('page')).toBe('head!');
});

describe('one file for each', () => {
  const filesOf = async (...args) => Object.fromEntries((await render(...args)).files.map((f) => [f.path, f.text]));

  test('operation, tag and type', async () => {
    const files = {
      'op.md.hbs': '{{operation.path}} {{#if operation.resultType}}{{typeText operation.resultType}}{{/if}}',
      'tag.njk': '{{ tag.operations | join(",", "identifier") }}{{ mark }}',
      'type.eta': '<%= it.type.fileName %>',
    };
    const templates = [
      { template: 'op.md.hbs', each: 'operation' },
      { template: 'tag.njk', each: 'tag', path: 'tags/{name}/index.txt' },
      { template: 'type.eta', each: 'type', path: '{name|snakeCase}.py' },
    ];
    expect(await filesOf(files, { templates, data: { mark: '!' } })).toEqual({
      'listPets.md': '/list-pets Pet[]',
      'ping.md': '/ping ',
      'tags/pets/index.txt': 'listPets!',
      'tags/shop/index.txt': 'listPets!',
      'tags/default/index.txt': 'ping!',
      'pet.py': 'Pet',
      'pet_list.py': 'PetList',
    });
  });

  test('has a safe name of its own', async () => {
    const tags = ['../../etc', 'a/b', 'A\\B', 'a-b-2', 'CON', '..', '', '用户', 'x'.repeat(300)];
    const files = await filesOf({ 'a.md.eta': '' }, { each: 'tag' }, { operations: [operation('a', { tags })] });
    const names = ['etc', 'a-b', 'A-B-2', 'a-b-2-2', 'CON_', 'unnamed', 'unnamed-2', '用户', 'x'.repeat(100)];
    expect(Object.keys(files).sort()).toEqual(names.map((name) => `${name}.md`).sort());
  });
});

describe('a type converter', () => {
  const nullable = (type) => ({ kind: 'union', members: [type, { kind: 'literal', value: null }] });
  const convert = (type, typeConverter) =>
    render({ 'a.eta': '<%= typeText(it.given) %>' }, { typeConverter, data: { given: type } });

  test('is a function', async () => {
    const converter = (type, { convert, nameOf }) => (type.items ? `[]${convert(type.items)}` : `*${nameOf(type.id)}`);
    expect((await convert(pets, converter)).text('a')).toBe('[]*Pet');
    expect((await convert(pets, () => undefined)).diagnostics[0].message).toContain(
      'no text for a type of kind "array"',
    );
  });

  test('or a table', async () => {
    const table = { 'string:date': 'date', number: 'float', array: 'list[{}]', nullable: '{} | None', unknown: 'Any' };
    const type = { kind: 'array', items: nullable({ kind: 'string', format: 'date' }) };
    expect((await convert(type, table)).text('a')).toBe('list[date | None]');
    expect((await convert({ kind: 'number', integer: true }, table)).text('a')).toBe('float');
    expect((await convert({ kind: 'map', values: string }, table)).text('a')).toBe('Any');
    expect((await convert(string, {})).diagnostics[0].message).toContain('no entry "string"');
  });
});

test.each([
  ['HTTPValidationError', 'http_validation_error'],
  ['getURLsByID', 'get_urls_by_id'],
  ['OAuthIPv4', 'oauth_ipv4'],
  ['API_KEY', 'api_key'],
])('the case helpers find the words of %s', async (text, snake) => {
  const template = '{{snakeCase text}} {{kebabCase text}} {{constantCase text}}';
  expect(await textOf({ 'a.hbs': template }, { data: { text } })).toBe(
    `${snake} ${snake.replaceAll('_', '-')} ${snake.toUpperCase()}`,
  );
});

test("the identifier of a flat call is the client's export", async () => {
  const flat = { type: { kind: 'object', properties: [] } };
  const operations = [operation('get_user', { flat }), operation('delete', { flat }), operation('get_pet')];
  const template = '{{#operations}}{{identifier}};{{/operations}}';
  expect(await textOf({ 'a.hbs': template }, {}, { operations })).toBe('get_user;delete;getPet;');
});

test('a line comment holds all of its text', async () => {
  const data = { text: 'one \\\r\ntwo\u2028three' };
  expect(await textOf({ 'a.hbs': '{{lineComment text "#"}}' }, { data })).toBe('# one \\.\n# two\n# three');
});

test('the faults of all templates are reported together', async () => {
  const templates = ['a.txt', { template: 'a.eta', each: 'tag', path: 'same' }, { template: 'a.eta', path: '{name}' }];
  const run = await render({ 'a.txt': '', 'a.eta': '' }, { templates });
  expect(run.codes).toEqual(['template/unknown-engine', 'template/bad-path', 'template/bad-path']);
  expect((await runPlugins(outputTemplate())).codes).toEqual(['template/nothing-to-render']);
});
