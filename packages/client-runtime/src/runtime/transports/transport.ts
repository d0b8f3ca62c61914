import { readReply } from '../base/reply.js';
import type { ApiReply, ApiRequest, ApiSettings, Begun, Wanted } from '../base/types.js';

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

/** The headers that the transport adds by itself. */
export const ownHeaders: (options: ApiSettings) => Record<string, string | null> = () => ({});

/** Sends a request and reads its reply. */
export async function send(request: ApiRequest, options: ApiSettings & Wanted, begun?: Begun): Promise<ApiReply> {
  const { method, url, headers, body = null, signal = null, once } = request;
  const init = { ...(once && { duplex: 'half' as const }), ...options.init, method, headers, body, signal };
  try {
    const response = await (options.fetch ?? fetch)(url, init);
    begun?.(response);
    return await readReply(response, response, request, options);
  } catch (cause) {
    // Bun and Workers report a broken connection with a plain error.
    if (signal?.aborted || !/^Error: .*(?:connect|socket)/i.test(String(cause))) throw cause;
    throw Object.assign(new TypeError((cause as Error).message), { cause });
  }
}
