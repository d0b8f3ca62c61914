import auth from './runtime/auth.ts?raw';
import body from './runtime/body.ts?raw';
import cacheBuster from './runtime/cache-buster.ts?raw';
import checks from './runtime/checks.ts?raw';
import client from './runtime/client.ts?raw';
import cookies from './runtime/cookies.ts?raw';
import dates from './runtime/dates.ts?raw';
import deadline from './runtime/deadline.ts?raw';
import dedupe from './runtime/dedupe.ts?raw';
import defaults from './runtime/defaults.ts?raw';
import envelope from './runtime/envelope.ts?raw';
import error from './runtime/error.ts?raw';
import fields from './runtime/fields.ts?raw';
import flatCall from './runtime/flat-call.ts?raw';
import flatFormat from './runtime/flat-format.ts?raw';
import forms from './runtime/forms.ts?raw';
import headerValues from './runtime/header-values.ts?raw';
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
  'cache-buster': cacheBuster,
  checks,
  client,
  cookies,
  dates,
  deadline,
  dedupe,
  defaults,
  envelope,
  error,
  fields,
  'flat-call': flatCall,
  'flat-format': flatFormat,
  forms,
  'header-values': headerValues,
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
