import { mergeHeaders } from '../base/request.js';
import type { ApiInput, ApiMiddleware, ApiSettings, ApiStep } from '../base/types.js';
import { ownHeaders } from '../transports/transport.js';

/** A parameter that a call may leave to its client. */
export interface ClientParameter {
  in: 'path' | 'query' | 'headers' | 'cookies';
  name: string;
  required?: boolean;
}

const valueIn = (values: object = {}, { name }: ClientParameter): unknown => new Map(Object.entries(values)).get(name);

function refuse({ in: place, name }: ClientParameter): never {
  const option = place === 'headers' ? 'headers' : 'parameters';
  throw new TypeError(`${name} is required: give it in the call, or in the ${option} of its client`);
}

/** As the innermost middleware, so that the others may still add a header. */
function needHeaders(needed: ClientParameter[], options: ApiSettings): ApiMiddleware {
  return (request, next) => {
    const others = mergeHeaders(ownHeaders(options), options.headers);
    const missing = needed.find(
      ({ name }) => !request.headers.has(name) && typeof others[name.toLowerCase()] !== 'string',
    );
    return missing ? refuse(missing) : next(request);
  };
}

/** Gives a call the parameters that it leaves to its client, and fails it if a required one is in neither. */
export function fromClient(parameters: ClientParameter[]): ApiStep {
  const headers = parameters.filter((parameter) => parameter.in === 'headers' && parameter.required);
  return async (call, next) => {
    const input: ApiInput = { ...call.input };
    const { options } = call;
    for (const parameter of parameters) {
      if (parameter.in === 'headers') continue;
      const given = input[parameter.in] as object | undefined;
      const value = valueIn(given, parameter);
      // `null` in a call leaves the client's value out.
      const chosen = value === undefined ? valueIn(options.parameters, parameter) : value;
      if (parameter.required && (chosen === undefined || chosen === null)) refuse(parameter);
      if (chosen !== undefined) input[parameter.in] = { ...given, [parameter.name]: chosen };
    }
    const middleware = [...(options.middleware ?? []), ...(headers.length > 0 ? [needHeaders(headers, options)] : [])];
    return next({ ...call, input, options: { ...options, middleware } });
  };
}
