import {
  type CallPolicy,
  type Envelope,
  type FlatCall,
  mediaKind,
  type Operation,
  type OutputFile,
} from '@tapweave/core';
import { stringLiteral, valueKey, valueLiteral } from '../printing/escape.js';
import { printBraces, printFile, printList } from '../printing/layout.js';
import { hasStream, type Reply } from '../typings/replies.js';
import { printMessage } from './messages.js';
import { printNeeds } from './needs.js';
import { factories, type StepKind } from './policy-steps.js';
import { type ClientScope, type FileScope, openFile, pure } from './scope.js';

const policyFile = 'policy.ts';

function useStep(kind: StepKind, parameters: string, { policy: { namer, steps }, imports }: FileScope): string {
  const key = `${kind}(${parameters})`;
  const step = steps.get(key) ?? { name: namer.claim(kind), kind, parameters };
  steps.set(key, step);
  return imports.value({ name: step.name, file: policyFile });
}

/** The step that checks the arguments as the caller gives them, so it stands before their conversion. */
export function printChecks(operation: Operation, scope: FileScope): string | undefined {
  const needs = printNeeds(operation, scope.resolve);
  if (needs.length === 0) return undefined;
  const failures = ['missingArgument', 'wrongType'] as const;
  const messages = printBraces(failures.map((failure) => `${failure}: ${printMessage(failure, operation.policy)}`));
  return `${pure}${useStep('checkArguments', messages, scope)}(${printList(needs, '    ')})`;
}

function printEnvelope({ allowMissing, ...rules }: Envelope, { policy, flat }: Operation): string {
  const entries = Object.entries(rules).flatMap(([key, value]) =>
    value === undefined ? [] : `${valueKey(key)}: ${valueLiteral(value)}`,
  );
  if ((rules.pick || rules.pickOnFailure) && !allowMissing) {
    entries.push(`missingField: ${printMessage('missingField', policy)}`);
  }
  if (flat) entries.push('anyBody: true');
  return printBraces(entries);
}

function printDefaults({ headers = {}, mode, credentials, cache }: CallPolicy): string | undefined {
  const tables = Object.entries({ headers, init: { mode, credentials, cache } }).flatMap(([name, table]) => {
    const entries = Object.entries(table).flatMap(([key, value]) =>
      value === undefined ? [] : `${valueKey(key)}: ${stringLiteral(value)}`,
    );
    return entries.length > 0 ? `${name}: ${printBraces(entries, '  ')}` : [];
  });
  return tables.length > 0 ? printBraces(tables) : undefined;
}

function printFormat({ passThrough }: FlatCall, { body }: Operation): string {
  if (!body) return '';
  const kind = mediaKind(body.contents[0]?.mediaType ?? '');
  const form = kind === 'form' || kind === 'multipart' ? kind : 'json';
  return valueLiteral({ body: form, ...(passThrough && { passThrough }) });
}

/** The other steps that serve an operation's call policy, outermost first. */
export function printPolicySteps(operation: Operation, replies: Reply[], scope: FileScope): string[] {
  if (!operation.policy && !operation.flat) return [];
  const { policy = {}, flat } = operation;
  const { timeout, envelope, cacheBuster } = policy;
  const wanted: [StepKind, string | undefined][] = [
    // Only one caller can read a stream.
    ['dedupe', policy.dedupe && !hasStream(replies) ? '' : undefined],
    ['envelope', envelope && printEnvelope(envelope, operation)],
    ['timeout', timeout ? `${valueLiteral(timeout)}, ${printMessage('timeout', policy)}` : undefined],
    ['defaults', printDefaults(policy)],
    ['cacheBuster', cacheBuster ? stringLiteral(cacheBuster) : undefined],
    ['format', flat && printFormat(flat, operation)],
  ];
  return wanted.flatMap(([kind, parameters]) => (parameters === undefined ? [] : useStep(kind, parameters, scope)));
}

/** The file with the steps that the operations have asked for, if there are any. */
export function printPolicyFile(client: ClientScope): OutputFile[] {
  const { namer, steps } = client.policy;
  if (steps.size === 0) return [];
  const scope = openFile(policyFile, { ...client, names: { ...client.names, namer } });
  const sections = [...steps.values()].map(({ name, kind, parameters }) => {
    const [part, factory] = factories[kind];
    const step = scope.runtimeType('types', 'ApiStep');
    const type = kind === 'checkArguments' ? `(needs: ${scope.runtimeType(part, 'Need')}[]) => ${step}` : step;
    return `export const ${name}: ${type} = ${pure}${scope.runtime(part, factory)}(${parameters});\n`;
  });
  return [{ path: policyFile, text: printFile([scope.imports.print(), ...sections]) }];
}
