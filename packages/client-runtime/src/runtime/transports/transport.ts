import { readData } from '../base/reply.js';
import type { ApiReply, ApiRequest, ApiSettings, Begun } from '../base/types.js';

/** The options that only a fetch client has. */
export interface TransportOptions {
  /** Takes the place of the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

/** The base URL that the options give. */
export function chosenBaseUrl(options: ApiSettings): string | undefined {
  return options.baseUrl;
}

/** The transport's options for a request that must not say who the caller is. */
export function anonymous({ fetch }: ApiSettings): ApiSettings {
  return { fetch };
}

/** Sends a request and reads its reply. */
export async function send(request: ApiRequest, options: ApiSettings, begun?: Begun): Promise<ApiReply> {
  const { method, url, headers, body = null, signal = null } = request;
  const response = await (options.fetch ?? fetch)(url, { ...options.init, method, headers, body, signal });
  begun?.(response);
  const head = { status: response.status, headers: response.headers };
  return { ...head, data: await readData(response, head, request) };
}
