import { defineProblems } from '@tapweave/core';

/** All that can be wrong with a Swagger or OpenAPI description. */
export const problems = defineProblems('swagger', {
  'unsupported-version': {
    severity: 'error',
    explain: ({ version }: { version: string }) => ({
      message: `The description has version ${version}, which is not Swagger 2.0 or OpenAPI 3.`,
      fix: 'Convert it, or correct its "swagger" or "openapi" field.',
    }),
  },
  'assumed-version': {
    severity: 'warning',
    explain: ({ assumed }: { assumed: string }) => ({
      message: `The description states no known version, so it is read as ${assumed}.`,
      fix: 'State the version, as in openapi: 3.1.0 or swagger: "2.0".',
    }),
  },
  'dangling-ref': {
    severity: 'error',
    explain: ({ reference, nearest }: { reference: string; nearest?: string | undefined }) => ({
      message: `The reference "${reference}" points at nothing.`,
      fix: `${nearest === undefined ? 'Correct it or add its target' : `Did you mean "${nearest}"? Correct it`}, or use --lenient to go on without it.`,
    }),
  },
  'circular-ref': {
    severity: 'error',
    explain: ({ reference }: { reference: string }) => ({
      message: `The reference "${reference}" leads back to itself and never to a definition.`,
      fix: 'Replace one reference of the circle with the definition.',
    }),
  },
  'too-deep': {
    severity: 'error',
    explain: ({ limit }: { limit: number }) => ({
      message: `Schemas are nested more than ${limit} levels deep.`,
      fix: 'Give inner schemas names of their own, and refer to them with $ref.',
    }),
  },
  'short-ref': {
    severity: 'warning',
    explain: ({ reference, meant }: { reference: string; meant: string }) => ({
      message: `The reference "${reference}" is read as "${meant}".`,
      fix: `Write "${meant}".`,
    }),
  },
  'missing-field': {
    severity: 'warning',
    explain: ({ owner, field, reading }: { owner: string; field: string; reading: string }) => ({
      message: `The ${owner} has no "${field}", so ${reading}.`,
      fix: `Add "${field}".`,
    }),
  },
  incomplete: {
    severity: 'warning',
    explain: ({ owner, field }: { owner: string; field: string }) => ({
      message: `The ${owner} has no "${field}". The file may be cut off.`,
      fix: `Check that the file is whole, or add "${field}".`,
    }),
  },
  'wrong-shape': {
    severity: 'warning',
    explain: ({ what, expected }: { what: string; expected: string }) => ({
      message: `${what} is not ${expected}, so it is ignored.`,
      fix: `Make it ${expected}, or remove it.`,
    }),
  },
  'unknown-value': {
    severity: 'warning',
    explain: ({ field, value, allowed }: { field: string; value: string; allowed: string[] }) => ({
      message: `"${value}" is not a valid "${field}" here, so it is ignored.`,
      fix: `Use one of: ${allowed.join(', ')}.`,
    }),
  },
  'misspelt-type': {
    severity: 'warning',
    explain: ({ name, meant }: { name: string; meant: string }) => ({
      message: `The type "${name}" is read as ${meant}.`,
      fix: `Write ${meant}.`,
    }),
  },
  'required-flag': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The property "${name}" has "required: true", so it is read as required.`,
      fix: `List "${name}" under "required" in the schema that holds it.`,
    }),
  },
  'enum-mismatch': {
    severity: 'warning',
    explain: ({ type, reading }: { type: string; reading: string }) => ({
      message: `Some listed values are not of the type ${type}, so ${reading}.`,
      fix: 'Make the values and the type agree. In YAML, quote strings that look like numbers or booleans.',
    }),
  },
  'conflicting-schemas': {
    severity: 'warning',
    explain: (_: object) => ({
      message: 'No value can match all the schemas that are combined here, so their likely meaning is taken.',
      fix: 'Make them agree, or use oneOf if they are alternatives.',
    }),
  },
  'circular-schema': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The schema "${name}" is defined as itself, so that part of it is ignored.`,
      fix: 'Let a schema refer to itself only inside properties or items.',
    }),
  },
  'undeclared-parameter': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The path has {${name}} but no such path parameter, so it is read as a required string.`,
      fix: `Declare "${name}" with "in: path".`,
    }),
  },
  'unused-parameter': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The path parameter "${name}" does not occur in the path, so it is left out.`,
      fix: `Add {${name}} to the path, or correct the parameter's "name" or "in".`,
    }),
  },
  'file-in-query': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The query parameter "${name}" holds a file, which a URL cannot carry, so it is sent as text.`,
      fix: 'Make it a property of a multipart/form-data body, in the description or with an overlay. If it is text, remove "format: binary".',
    }),
  },
  'repeated-parameter': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The parameter "${name}" is declared twice, so the later one is used.`,
      fix: 'Remove one of them.',
    }),
  },
  'repeated-operation-id': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The operationId "${name}" is already in use, so this operation gets another name.`,
      fix: 'Give each operation an operationId of its own.',
    }),
  },
  'undeclared-variable': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The server URL has {${name}} but no default for it, so its name stands in.`,
      fix: `Give "${name}" a default under "variables".`,
    }),
  },
  'undeclared-scheme': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The security scheme "${name}" is not declared, so no credentials are sent for it.`,
      fix: 'Declare it under components.securitySchemes, or securityDefinitions in Swagger 2.0.',
    }),
  },
});
