import { childPointer, type Json, type SecurityRequirement, type SecurityScheme } from '@tapweave/core';
import { listAt, type Place } from '../context.js';
import { describe } from '../docs.js';
import { type Fields, isFields, textOf, textsOf } from '../fields.js';
import { problems } from '../problems.js';
import { follow, followKey } from '../references.js';

const flowNames = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);

function flowsOf({ flows, flow, authorizationUrl, tokenUrl, scopes }: Fields): Record<string, Json> {
  if (isFields(flows)) return flows as Record<string, Json>;
  if (typeof flow !== 'string') return {};
  const details = {
    ...(typeof authorizationUrl === 'string' && { authorizationUrl }),
    ...(typeof tokenUrl === 'string' && { tokenUrl }),
    scopes: (isFields(scopes) ? scopes : {}) as Json,
  };
  return { [flowNames.get(flow) ?? flow]: details };
}

function readScheme(name: string, { node, at, scope }: Place<Fields>): SecurityScheme | undefined {
  const type = textOf(node.type) ?? '';
  switch (type.toLowerCase()) {
    case 'apikey': {
      const location = textOf(node.in)?.toLowerCase();
      const where = location === 'query' || location === 'cookie' ? location : 'header';
      return { name, kind: 'apiKey', in: where, parameter: textOf(node.name) ?? name };
    }
    case 'basic':
    case 'bearer':
      return { name, kind: 'http', scheme: type.toLowerCase() };
    case 'http':
      return { name, kind: 'http', scheme: textOf(node.scheme)?.toLowerCase() ?? 'bearer' };
    case 'oauth2':
      return { name, kind: 'oauth2', flows: flowsOf(node) };
    case 'openidconnect':
      return { name, kind: 'openIdConnect', url: textOf(node.openIdConnectUrl) ?? '' };
    case 'mutualtls':
      return { name, kind: 'mutualTls' };
    default: {
      const allowed = ['apiKey', 'http', 'oauth2', 'openIdConnect', 'mutualTLS'];
      scope.run.report(problems['unknown-value']({ field: 'type', value: type, allowed }, at));
      return undefined;
    }
  }
}

export function readSecuritySchemes(root: Place<Fields>): SecurityScheme[] {
  const components = followKey(root, 'components');
  const folder = components.node.securitySchemes
    ? followKey(components, 'securitySchemes')
    : followKey(root, 'securityDefinitions');
  return Object.entries(folder.node).flatMap(([name, node]) => {
    const place = follow({ node, at: childPointer(folder.at, name), scope: folder.scope }, 'The security scheme');
    const scheme = place && readScheme(name, place);
    return place && scheme ? describe({ ...scheme, source: place.at }, place.node) : [];
  });
}

/** The `security` of a description or operation, without the schemes that are not among `schemes`. */
export function readSecurity({ node, at, scope }: Place<Fields>, schemes: SecurityScheme[]): SecurityRequirement[][] {
  const alternatives = isFields(node.security) ? [node.security] : listAt(node, 'security', at, scope);
  return alternatives.filter(isFields).map((alternative, index) =>
    Object.entries(alternative).flatMap(([name, scopes]) => {
      if (schemes.some((scheme) => scheme.name === name)) return { scheme: name, scopes: textsOf(scopes) };
      scope.run.report(problems['undeclared-scheme']({ name }, childPointer(`${at}/security/${index}`, name)));
      return [];
    }),
  );
}
