// Like `helpers.ts`, for a client that validates its calls.
import * as z from 'zod';
import type { ApiReply, ApiStep } from './client-types.js';
import { type AnySchema, isStream } from './helpers.js';

/** The issues, with that of a union replaced by those of the member that came closest to matching. */
function closestIssues(issues: z.core.$ZodIssue[]): z.core.$ZodIssue[] {
  const reach = (list: z.core.$ZodIssue[]): number => Math.min(...list.map(({ path }) => path.length), 1);
  return issues.flatMap((issue) => {
    const members = issue.code === 'invalid_union' ? issue.errors.map(closestIssues) : [];
    const [closest] = members.filter(reach).sort((a, b) => a.length - b.length);
    return closest?.map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] })) ?? issue;
  });
}

/** A request or a reply does not match the description. */
export class ValidationError extends Error {
  /** The name of the client's function. */
  readonly operation: string;
  /** The place of the first issue, such as `body.tags[0].name`. It is empty for the value as a whole. */
  readonly field: string;
  readonly issues: z.core.$ZodIssue[];
  /** The reply that failed. Without one the request failed, and nothing was sent. */
  readonly reply: ApiReply | undefined;

  constructor(operation: string, cause: z.ZodError, reply?: ApiReply) {
    const issues = closestIssues(cause.issues);
    const lines = issues.slice(0, 5).map(({ path, message }) => `${z.core.toDotPath(path) || 'body'}: ${message}`);
    if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`);
    super(`${operation}: invalid ${reply ? `${reply.status} reply` : 'request'}: ${lines.join('; ')}`);
    Object.assign(this, { cause });
    this.name = 'ValidationError';
    this.operation = operation;
    this.field = z.core.toDotPath(issues[0]?.path ?? []);
    this.issues = issues;
    this.reply = reply;
  }
}

function isPlainObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The input as it is sent: a property that is `undefined` is not. */
function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(entries.map(([key, inner]) => [key, withoutUndefined(inner)]));
}

/** What the client checks in the calls of one operation. */
interface Validation {
  input?: AnySchema;
  replies?: Partial<Record<string, AnySchema>>;
  /** The reply that a success with any other status is read as. */
  success?: number;
  /** A success may have no body. */
  mayBeEmpty?: boolean;
  /** The media types that a call can ask for in place of the one that `replies` describes. */
  alternatives?: string[];
  /** The call may leave out path values, and give a body that is ready to be sent. */
  flat?: boolean;
  /** The caller gets the reply as it is parsed, with its defaults and without its unknown keys. */
  parsed?: boolean;
}

function checkReply(operation: string, reply: ApiReply, rules: Validation): ApiReply {
  const { replies = {}, success, mayBeEmpty, parsed } = rules;
  const { status, headers, data } = reply;
  const described = replies[status] ?? replies[`${Math.floor(status / 100)}XX`];
  const schema = described ?? replies[status < 300 && success ? success : 'default'];
  const isJson = headers.get('content-type')?.includes('json');
  // A gateway's error page, or an envelope that says no, stays the failure that it is.
  const isOtherFailure = status >= 300 ? !isJson : reply.ok === false;
  if (!schema || schema instanceof z.ZodUndefined || isOtherFailure) return reply;
  if (data === undefined && !described && status < 300 && mayBeEmpty) return reply;
  const result = z.safeParse(schema, data);
  if (!result.success) throw new ValidationError(operation, result.error, reply);
  if (!isStream(data)) return parsed ? { ...reply, data: result.data } : reply;
  async function* items(): AsyncGenerator<unknown, void, undefined> {
    try {
      yield* result.data as AsyncIterable<unknown>;
    } catch (error) {
      throw error instanceof z.ZodError ? new ValidationError(operation, error, reply) : error;
    }
  }
  return { ...reply, data: items() };
}

/** What a client sends in the place of a `Blob`: bytes, a stream, or a file of React Native. */
function isLikeBlob(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return 'byteLength' in value || 'getReader' in value || 'uri' in value;
}

function checkInput(operation: string, input: { body?: unknown }, schema: AnySchema, flat = false): void {
  const { body } = input;
  const isReady = body instanceof FormData || (flat && body !== undefined && !isPlainObject(body));
  const valueAt = (path: PropertyKey[]): unknown =>
    path.reduce<unknown>((holder, key) => (holder as Record<PropertyKey, unknown> | undefined)?.[key], input);
  const counts = (issue: z.core.$ZodIssue): boolean => {
    const { path } = issue;
    if ((isReady && path[0] === 'body') || (flat && path[0] === 'path')) return false;
    if (issue.code === 'invalid_type' && issue.expected === Blob.name) return !isLikeBlob(valueAt(path));
    if (issue.code !== 'invalid_union' || issue.errors.length === 0) return true;
    const members: z.core.$ZodIssue[][] = issue.errors;
    return members.every((member) => member.some((inner) => counts({ ...inner, path: [...path, ...inner.path] })));
  };
  const issues = z.safeParse(schema, withoutUndefined(input)).error?.issues.filter(counts) ?? [];
  if (issues.length > 0) throw new ValidationError(operation, new z.ZodError(issues));
}

export function validation(operation: string, rules: Validation): ApiStep {
  return async (call, next) => {
    if (rules.input) checkInput(operation, call.input, rules.input, rules.flat);
    const reply = await next(call);
    const accept: unknown = Object.entries(call.options.headers ?? {}).find(([name]) => name === 'accept')?.[1];
    const isOtherForm = call.options.stream || rules.alternatives?.includes(typeof accept === 'string' ? accept : '');
    return reply.status < 300 && isOtherForm ? reply : checkReply(operation, reply, rules);
  };
}
