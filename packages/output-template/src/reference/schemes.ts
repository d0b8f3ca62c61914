import type { SecurityScheme } from '@tapweave/core';
import { isNode } from '../prepared/outline.js';
import { proseHtml, type SchemaContext } from './schemas.js';

/** A security scheme as `page.eta` prints it. */
export interface SchemeView {
  name: string;
  how: string;
  proseHtml: string;
  /** The URLs of its OAuth flows. */
  urls: [label: string, url: string][];
  scopes: [name: string, description: unknown][];
}

const urlLabels = Object.entries({
  authorizationUrl: 'Authorization',
  deviceAuthorizationUrl: 'Device authorization',
  tokenUrl: 'Token',
  refreshUrl: 'Refresh',
});

function howItTravels(scheme: SecurityScheme): string {
  switch (scheme.kind) {
    case 'apiKey':
      return `API key in the ${scheme.in === 'query' ? 'query parameter' : scheme.in} ${scheme.parameter}`;
    case 'http':
      return `HTTP ${scheme.scheme} authentication`;
    case 'oauth2':
      return ['OAuth 2.0', ...Object.keys(scheme.flows)].join(' · ');
    case 'openIdConnect':
      return `OpenID Connect at ${scheme.url}`;
    case 'mutualTls':
      return 'Client certificate';
  }
}

/** The view of a scheme. What its flows share is listed once. */
export function schemeView(scheme: SecurityScheme, context: SchemaContext): SchemeView {
  const flows = scheme.kind === 'oauth2' ? Object.values<unknown>(scheme.flows).filter(isNode) : [];
  const urls = urlLabels.flatMap(([key, label]) =>
    [...new Set(flows.map((flow) => flow[key]))].flatMap((url): SchemeView['urls'] =>
      typeof url === 'string' ? [[label, url]] : [],
    ),
  );
  const scopes = new Map(flows.flatMap(({ scopes }) => (isNode(scopes) ? Object.entries(scopes) : [])));
  const { name, docs } = scheme;
  return { name, how: howItTravels(scheme), proseHtml: proseHtml(docs, context), urls, scopes: [...scopes] };
}
