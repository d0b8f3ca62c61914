import { childPointer, type Docs, type Json, type ModelNode } from '@tapweave/core';
import type { Place } from './context.js';
import { type Fields, isFields, isTrue } from './fields.js';
import { follow } from './references.js';

/** What YApi's schema editor writes where the author gave no title. */
const fillerTitles = new Set(['empty object', 'title']);

function addExamples(docs: Docs, examples: unknown[]): void {
  if (examples.length > 0) docs.examples = (docs.examples ? [...docs.examples, ...examples] : examples) as Json[];
}

/** Gives `target` the docs and extensions that any object of a description may have. */
export function describe<Target extends ModelNode>(target: Target, node: Fields): Target {
  let docs: Docs | undefined;
  for (const key in node) {
    const value = node[key];
    if (value === undefined) continue;
    switch (key) {
      case 'title':
      case 'summary':
        if (typeof value !== 'string' || value === '' || value === node.description || fillerTitles.has(value)) break;
        docs ??= {};
        docs.summary = value;
        break;
      case 'description':
        if (typeof value !== 'string' || value === '') break;
        docs ??= {};
        docs.description = value;
        break;
      case 'deprecated':
        if (!isTrue(value)) break;
        docs ??= {};
        docs.deprecated = true;
        break;
      case 'default':
        docs ??= {};
        docs.default = value as Json;
        break;
      case 'example':
      case 'x-example':
        docs ??= {};
        addExamples(docs, [value]);
        break;
      case 'examples':
        if (!Array.isArray(value)) break;
        docs ??= {};
        addExamples(docs, value);
        break;
      case 'externalDocs':
        if (!isFields(value) || typeof value.url !== 'string' || value.url === '') break;
        docs ??= {};
        docs.links = [{ url: value.url, ...(typeof value.description === 'string' && { title: value.description }) }];
        break;
      default:
        if (!key.startsWith('x-')) break;
        target.extensions ??= {};
        target.extensions[key] = value as Json;
    }
  }
  if (docs) target.docs = target.docs ? { ...target.docs, ...docs } : docs;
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
    const example = follow(place, 'The example', { essential: false, overrides: [] })?.node;
    const value = example?.dataValue === undefined ? example?.value : example.dataValue;
    if (value !== undefined) values.push(value);
  }
  if (values.length > 0) target.docs = { ...target.docs, examples: values as Json[] };
}
