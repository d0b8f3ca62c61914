import { isRecord } from '../config/record.js';

export const inputNames = ['input-swagger', 'input-ui5', 'input-yaml'] as const;

export type InputName = (typeof inputNames)[number];

/** Guesses from its top-level keys which input reads a document. The input itself has the last word. */
export function detectFormat(data: unknown): InputName | undefined {
  if (!isRecord(data)) return undefined;
  if ('openapi' in data || 'swagger' in data) return 'input-swagger';
  if (Array.isArray(data.symbols)) return 'input-ui5';
  return Array.isArray(data.api) ? 'input-yaml' : undefined;
}
