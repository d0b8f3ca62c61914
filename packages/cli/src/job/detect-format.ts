import type { Input } from '@tapweave/core';
import { isRecord } from '../config/record.js';

export const inputNames = ['input-swagger', 'input-ui5', 'input-yaml'] as const;

export type InputName = (typeof inputNames)[number];

/** Tells whether data has the outline of a project in a ui5.yaml. */
export function isUi5Project(data: Record<string, unknown>): boolean {
  return 'specVersion' in data && 'type' in data && isRecord(data.metadata);
}

/** A ui5.yaml may hold several documents, so its input has to be there before the file is decoded. */
export function namesUi5Project(input: Input | Input[] = []): boolean {
  return [input].flat().some((entry) => {
    const name = typeof entry === 'string' ? entry : 'path' in entry ? entry.path : 'name' in entry ? entry.name : '';
    return /ui5[^/\\]*\.ya?ml$/i.test(name ?? '');
  });
}

/** Guesses from its top-level keys which input reads a document. The input itself has the last word. */
export function detectFormat(data: unknown): InputName | undefined {
  if (!isRecord(data)) return undefined;
  if ('openapi' in data || 'swagger' in data) return 'input-swagger';
  if (Array.isArray(data.symbols) || isUi5Project(data)) return 'input-ui5';
  return Array.isArray(data.api) ? 'input-yaml' : undefined;
}
