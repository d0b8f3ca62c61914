import { defineProblems, type Model, type Operation, type Parameter, type Property, type Report } from '@tapweave/core';
import { stringLiteral } from '../printing/escape.js';
import { printBraces, printList } from '../printing/layout.js';
import { printType } from '../printing/types.js';
import { parameterGroups } from '../typings/input-type.js';
import { type FileScope, pure } from './scope.js';

const problems = defineProblems('client', {
  'unknown-parameter': {
    severity: 'warning',
    distinct: true,
    explain: ({ name }: { name: string }) => ({
      message: `clientParameters lists "${name}", but no operation has such a parameter.`,
      fix: 'Spell it as the description does, or remove it. A header that is not described needs only the `headers` option.',
    }),
  },
});

function isCalled({ name, wireName = name, in: place }: Parameter, wanted: string): boolean {
  if (place === 'header') return name.toLowerCase() === wanted.toLowerCase();
  return place !== 'querystring' && (wireName === wanted || name === wanted);
}

/** The model with the parameters of these names marked as coming from the client. */
export function markClientParameters(model: Model, names: string[] = [], report?: Report): Model {
  if (names.length === 0) return model;
  const unused = new Set(names);
  const mark = (parameter: Parameter): Parameter => {
    const matches = names.filter((name) => isCalled(parameter, name));
    for (const name of matches) unused.delete(name);
    return matches.length > 0 ? { ...parameter, fromClient: true } : parameter;
  };
  // A flat call has one object of data, and no parameters that it could leave out.
  const operations = model.operations.map((operation) =>
    operation.flat ? operation : { ...operation, parameters: operation.parameters.map(mark) },
  );
  for (const name of unused) report?.(problems['unknown-parameter']({ name }));
  return { ...model, operations };
}

/** The step that gives a call the parameters of its client, if it has any to take. */
export function printParametersStep({ parameters }: Operation, scope: FileScope): string | undefined {
  if (!parameters.some(({ fromClient }) => fromClient)) return undefined;
  const entries = parameterGroups.flatMap(({ location, key }) =>
    parameters
      .filter((parameter) => parameter.fromClient && parameter.in === location)
      .filter(({ required }) => required || location !== 'header')
      .map(({ name, required }) =>
        printBraces(
          [`in: '${key}'`, `name: ${stringLiteral(name)}`, ...(required ? ['required: true'] : [])],
          '      ',
        ),
      ),
  );
  if (entries.length === 0) return undefined;
  return `${pure}${scope.runtime('client-parameters', 'fromClient')}(${printList(entries, '    ')})`;
}

/** The properties of a client's `parameters`. Each takes what any operation takes under its name. */
export function clientParameterProperties({ model, resolve }: FileScope): Property[] {
  const marked = model.operations.flatMap(({ parameters }) => parameters.filter(({ fromClient }) => fromClient));
  const byName = new Map<string, Map<string, Parameter>>();
  for (const parameter of marked.filter((each) => each.in !== 'header')) {
    const alike = byName.get(parameter.name) ?? new Map<string, Parameter>();
    byName.set(
      parameter.name,
      alike.set(printType(parameter.type, { reference: (id) => id, compact: true }), parameter),
    );
  }
  return [...byName].map(([name, alike]) => {
    const parameters = [...alike.values()];
    const members = parameters.map(({ type }) => resolve(type));
    return { name, type: { kind: 'union', members }, required: false, docs: parameters[0]?.docs };
  });
}
