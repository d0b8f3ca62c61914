import type { WriteBody } from '../base/types.js';
import { toJson } from '../base/values.js';

/** Writes the body of a route that takes JSON alone. A form or a blob is taken to be ready. */
export const jsonBody: WriteBody = ({ body, contentType }, route) => {
  if (body instanceof FormData) return { body };
  return { body: body instanceof Blob ? body : toJson(body), mediaType: contentType ?? (route.body as string) };
};
