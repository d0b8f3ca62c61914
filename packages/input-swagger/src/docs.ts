import { childPointer, type Docs, type Json, type ModelNode } from '@tapweave/core';
import type { Place } from './context.js';
import { type Fields, isFields, isTrue } from './fields.js';
import { follow } from './references.js';

/** What YApi's schema editor writes where the author gave no title. */
const fillerTitles = new Set(['empty object', 'title']);
const docKeys = new Set(
  'description example x-example examples title summary default deprecated externalDocs'.split(' '),
);

/** Whether a title only spells out a name, as those that frameworks make up do. */
function repeatsName(title: string, { name }: { name?: unknown }): boolean {
  const letters = (text: string): string => text.replace(/[\s_-]/g, '').toLowerCase();
  return typeof name === 'string' && letters(title) === letters(name);
}

/** Adds what one key says to `docs`, and tells whether it said anything. */
function addDocs(docs: Docs, key: string, value: unknown, node: Fields): boolean {
  switch (key) {
    case 'description':
      if (typeof value !== 'string' || value === '') return false;
      docs.description = value;
      return true;
    case 'example':
    case 'x-example':
      docs.examples = docs.examples ? [...docs.examples, value as Json] : [value as Json];
      return true;
    case 'title':
    case 'summary':
      if (typeof value !== 'string' || value === '' || value === node.description || fillerTitles.has(value))
        return false;
      docs.summary = value;
      return true;
    case 'default':
      docs.default = value as Json;
      return true;
    case 'examples':
      if (!Array.isArray(value) || value.length === 0) return false;
      docs.examples = docs.examples ? [...docs.examples, ...value] : value;
      return true;
    case 'deprecated':
      if (isTrue(value)) docs.deprecated = true;
      return isTrue(value);
    default:
      if (!isFields(value) || typeof value.url !== 'string' || value.url === '') return false;
      docs.links = [{ url: value.url, ...(typeof value.description === 'string' && { title: value.description }) }];
      return true;
  }
}

/** Gives `target` the docs and extensions that any object of a description may have. */
export function describe<Target extends ModelNode>(target: Target, node: Fields): Target {
  let docs: Docs | undefined;
  let documented = false;
  for (const key in node) {
    const value = node[key];
    if (docKeys.has(key) && value !== undefined) {
      if (key === 'title' && typeof value === 'string' && 'name' in target && repeatsName(value, target)) continue;
      docs ??= {};
      if (addDocs(docs, key, value, node)) documented = true;
    } else if (key[0] === 'x' && key[1] === '-' && value !== undefined) {
      target.extensions ??= {};
      target.extensions[key] = value as Json;
    }
  }
  if (docs && documented) target.docs = target.docs ? { ...target.docs, ...docs } : docs;
  return target;
}

/** Adds the values of the Example Objects of a parameter, header or media type. */
export function describeExamples(target: ModelNode, { node, at, scope }: Place<Fields>): void {
  const { examples } = node;
  if (!isFields(examples)) return;
  const values: unknown[] = [];
  for (const name in examples) {
    if (!isFields(examples[name])) continue;
    const place = { node: examples[name], at: childPointer(`${at}/examples`, name), scope };
    const example = follow(place, 'The example', false)?.node;
    const value = example?.dataValue === undefined ? example?.value : example.dataValue;
    if (value !== undefined) values.push(value);
  }
  if (values.length > 0) target.docs = { ...target.docs, examples: values as Json[] };
}
