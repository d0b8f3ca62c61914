// What `validation.ts` relies on in the client's types of these names, which the generated file imports in their place.

export interface ApiReply {
  status: number;
  headers: Headers;
  data: unknown;
  ok?: boolean;
}

interface ApiCall {
  input: { body?: unknown };
  options: { headers?: Record<string, string | null>; stream?: boolean | undefined };
}

export type ApiStep = (call: ApiCall, next: (call: ApiCall) => Promise<ApiReply>) => Promise<ApiReply>;
