import { defineProblems } from '@tapweave/core';

const guess = (nearest: string | undefined, otherwise: string): string =>
  nearest === undefined ? otherwise : `Did you mean ${nearest}?`;

/** The problems of the SDK's libraries and of a project's own files. */
export const problems = defineProblems('ui5', {
  'not-in-sdk': {
    distinct: true,
    severity: 'error',
    explain: ({ library, version, url, fix }: { library: string; version: string; url: string; fix: string }) => ({
      message: `This SDK has no library ${library} in version ${version}: ${url} does not exist (404).`,
      fix,
    }),
  },
  'dependency-not-loaded': {
    distinct: true,
    severity: 'warning',
    explain: ({ library, by, cause, fix }: { library: string; by: string; cause: string; fix: string }) => ({
      message: `${by} needs the library ${library}, whose types are left as \`any\`. ${cause}`,
      fix,
    }),
  },
  'bad-project': {
    severity: 'error',
    explain: ({ key, expected }: { key: string; expected: string }) => ({
      message: `The project's \`${key}\` is not ${expected}.`,
      fix: `Change it to ${expected}.`,
    }),
  },
  'no-framework': {
    severity: 'error',
    explain: ({ name }: { name: string }) => ({
      message: `${name} does not say which version of UI5 the project uses.`,
      fix: 'Add `framework.version` with `ui5 use`, name a file that has it, such as ui5-local.yaml, or pass `--ui5 <version>`.',
    }),
  },
  'mixed-versions': {
    severity: 'warning',
    explain: ({ version, used }: { version: string; used: string }) => ({
      message: `This project asks for UI5 ${version}, but is typed with ${used}, as an earlier one asks.`,
      fix: 'Give the projects one version, or a job each.',
    }),
  },
  'no-sources': {
    severity: 'warning',
    explain: ({ folder }: { folder: string }) => ({
      message: `The source folder ${folder} is missing or empty.`,
      fix: 'Correct the path, which starts from the folder of this file.',
    }),
  },
  'bad-source': {
    severity: 'warning',
    explain: ({ cause }: { cause: string }) => ({
      message: `This source does not parse, so its classes get no typings: ${cause}.`,
      fix: 'Correct the text at or just before this place.',
    }),
  },
  'not-literal': {
    severity: 'warning',
    explain: ({ what, effect }: { what: string; effect: string }) => ({
      message: `${what} is not literal, so ${effect}.`,
      fix: 'Write the value in place in `metadata`. It is read without running any code.',
    }),
  },
  'not-exported': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The class ${name} is not exported, so no accessors can be added to it.`,
      fix: 'Export the class.',
    }),
  },
  'unknown-base': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The base class of ${name} is not known, so its settings extend those of sap.ui.core.Control.`,
      fix: "Extend a class that is imported from a TypeScript source of the project, a package, or one of the framework's libraries.",
    }),
  },
  'unknown-metadata-type': {
    severity: 'warning',
    explain: ({ name, nearest }: { name: string; nearest: string | undefined }) => ({
      message: `The type ${JSON.stringify(name)} is neither in the libraries nor exported by the project, so it is \`any\`.`,
      fix: guess(nearest, 'Export a type or enum of that name, or say what it stands for in the `typeMap` option.'),
    }),
  },
  'generated-twice': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `This file declares the accessors of ${name}, as the output does.`,
      fix: 'Delete it, and stop running @ui5/ts-interface-generator.',
    }),
  },
  'bad-view': {
    severity: 'warning',
    explain: ({ cause }: { cause: string }) => ({
      message: `This XML is malformed, so its ids get no types: ${cause}.`,
      fix: 'Correct the text at or just before this place.',
    }),
  },
  'unknown-control': {
    severity: 'warning',
    explain: ({ name, nearest }: { name: string; nearest: string | undefined }) => ({
      message: `The control ${name} is unknown: it is neither in the libraries nor in the project.`,
      fix: guess(nearest, "Check its name and `xmlns`, or add its library's ui5.yaml or api.json to the inputs."),
    }),
  },
  'missing-module': {
    severity: 'warning',
    explain: ({ kind, name, nearest }: { kind: string; name: string; nearest: string | undefined }) => ({
      message: `The project has no ${kind} ${name}.`,
      fix: guess(nearest, 'Correct the name, which follows the path of the file.'),
    }),
  },
});
