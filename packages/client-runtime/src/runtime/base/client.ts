import { mergeHeaders } from './request.js';
import type { Client, ClientOptions } from './types.js';

/** Makes a client. Its `configure` merges headers, credentials and parameters with those that it has. */
export function makeClient<Options extends ClientOptions>(initial: Options): Client<Options> {
  const options = { ...initial };
  return {
    options,
    configure(changes) {
      Object.assign(options, changes, {
        headers: mergeHeaders(options.headers, changes.headers),
        auth: { ...options.auth, ...changes.auth },
        parameters: { ...options.parameters, ...changes.parameters },
      });
    },
  };
}
