import type { Model, Operation, Property, Server, Type } from '@tapweave/core';
import { stringLiteral, valueKey } from '../printing/escape.js';
import { printBraces } from '../printing/layout.js';

/** A server as the runtime takes it. */
export function printServer({ url, variables }: Server, indent: string, more: string[] = []): string {
  const entries = [`url: ${stringLiteral(url)}`];
  const defaults = variables.map((variable) => `${valueKey(variable.name)}: ${stringLiteral(variable.default)}`);
  if (defaults.length > 0) entries.push(`variables: ${printBraces(defaults, `${indent}  `)}`);
  return printBraces([...entries, ...more], indent);
}

/** The server to which an operation goes, unless it is also served by the client's. */
export function ownServer({ servers }: Operation, model: Model): Server | undefined {
  return servers?.some(({ url }) => url === model.servers[0]?.url) ? undefined : servers?.[0];
}

/** The variables of all servers that a client uses. */
export function serverVariables(model: Model): Property[] {
  const servers = [model.servers[0], ...model.operations.map((operation) => ownServer(operation, model))];
  const properties = new Map<string, Property>();
  for (const { name, values, description, default: usual } of servers.flatMap((server) => server?.variables ?? [])) {
    const type: Type =
      values?.length && !properties.has(name)
        ? { kind: 'union', members: values.map((value) => ({ kind: 'literal', value })) }
        : { kind: 'string' };
    properties.set(name, { name, type, required: false, docs: { description, default: usual } });
  }
  return [...properties.values()];
}
