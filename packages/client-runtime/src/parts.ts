import auth from './runtime/auth.ts?raw';
import body from './runtime/body.ts?raw';
import client from './runtime/client.ts?raw';
import dates from './runtime/dates.ts?raw';
import error from './runtime/error.ts?raw';
import forms from './runtime/forms.ts?raw';
import operation from './runtime/operation.ts?raw';
import reply from './runtime/reply.ts?raw';
import request from './runtime/request.ts?raw';
import results from './runtime/results.ts?raw';
import retry from './runtime/retry.ts?raw';
import route from './runtime/route.ts?raw';
import streams from './runtime/streams.ts?raw';
import styles from './runtime/styles.ts?raw';
import timeout from './runtime/timeout.ts?raw';
import transport from './runtime/transport.ts?raw';
import transportAxios from './runtime/transport-axios.ts?raw';
import types from './runtime/types.ts?raw';
import url from './runtime/url.ts?raw';

/** The source text of each part of the runtime, by its file name. */
export const parts = {
  auth,
  body,
  client,
  dates,
  error,
  forms,
  operation,
  reply,
  request,
  results,
  retry,
  route,
  streams,
  styles,
  timeout,
  transport,
  types,
  url,
};

/** What takes the place of the part `transport`, for each way to send requests. */
export const transports = { fetch: transport, axios: transportAxios };
