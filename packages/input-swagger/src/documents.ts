import type { Generator, Model, Problem, SourceDocument } from '@tapweave/core';
import type { ResolveDocument } from './context.js';
import { type ParseSwaggerOptions, parseSwagger } from './parse.js';

type Resolved = ReturnType<ResolveDocument>;

/** The other documents that a document's references name, outside examples and extensions. */
function addressesIn(data: unknown): Set<string> {
  const addresses = new Set<string>();
  const nodes = new Set([data]);
  for (const node of nodes) {
    if (typeof node !== 'object' || node === null) continue;
    for (const [key, value] of Object.entries(node)) {
      if (key === '$ref' && typeof value === 'string') addresses.add(value.replace(/#.*/s, ''));
      else if (typeof value === 'object' && key !== 'example' && !key.startsWith('x-')) nodes.add(value);
    }
  }
  addresses.delete('');
  return addresses;
}

/**
 * Parses a description together with the documents that it refers to. Parsing is synchronous, so an attempt that
 * meets a document which is not loaded yet is thrown away and repeated. A description in one file is read once.
 */
export async function parseWithReferences(
  document: SourceDocument,
  generator: Generator,
  options: Omit<ParseSwaggerOptions, 'report'>,
): Promise<Model> {
  const loaded = new Map<string, Resolved>();
  const searched = new Set([document.name]);
  let wanted: [reference: string, from: string][] = [];
  const resolve: ResolveDocument = (reference, from) => {
    const key = `${from}\n${reference}`;
    if (!loaded.has(key)) {
      loaded.set(key, undefined);
      wanted.push([reference, from]);
    }
    return loaded.get(key);
  };
  const load = async ([reference, from]: [string, string]): Promise<void> => {
    const result = await generator.readReference(reference, from);
    loaded.set(`${from}\n${reference}`, result);
    if (!('document' in result) || searched.has(result.document.name)) return;
    // Looking ahead spares an attempt for each link in a chain of files. A failure counts only once it is needed.
    searched.add(result.document.name);
    for (const address of addressesIn(result.document.data)) resolve(address, result.document.name);
  };

  for (;;) {
    const found: Problem[] = [];
    const report = (problem: Problem): void => void found.push(problem);
    const model = parseSwagger(document, { ...options, report, resolve, lenient: generator.lenient });
    if (wanted.length === 0) {
      for (const problem of found) generator.report(problem);
      return model;
    }
    while (wanted.length > 0) {
      const batch = wanted.slice(0, 64);
      wanted = wanted.slice(64);
      await Promise.all(batch.map(load));
    }
  }
}
