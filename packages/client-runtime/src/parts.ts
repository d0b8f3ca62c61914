import client from './runtime/base/client.ts?raw';
import error from './runtime/base/error.ts?raw';
import operation from './runtime/base/operation.ts?raw';
import pairs from './runtime/base/pairs.ts?raw';
import reply from './runtime/base/reply.ts?raw';
import request from './runtime/base/request.ts?raw';
import results from './runtime/base/results.ts?raw';
import retry from './runtime/base/retry.ts?raw';
import route from './runtime/base/route.ts?raw';
import timeout from './runtime/base/timeout.ts?raw';
import types from './runtime/base/types.ts?raw';
import url from './runtime/base/url.ts?raw';
import values from './runtime/base/values.ts?raw';
import fields from './runtime/flat/fields.ts?raw';
import flatCall from './runtime/flat/flat-call.ts?raw';
import flatFormat from './runtime/flat/flat-format.ts?raw';
import alternatives from './runtime/optional/alternatives.ts?raw';
import auth from './runtime/optional/auth.ts?raw';
import body from './runtime/optional/body.ts?raw';
import bodyTypes from './runtime/optional/body-types.ts?raw';
import clientParameters from './runtime/optional/client-parameters.ts?raw';
import conversion from './runtime/optional/conversion.ts?raw';
import conversionStep from './runtime/optional/conversion-step.ts?raw';
import cookies from './runtime/optional/cookies.ts?raw';
import dateConversion from './runtime/optional/date-conversion.ts?raw';
import files from './runtime/optional/files.ts?raw';
import formParts from './runtime/optional/form-parts.ts?raw';
import forms from './runtime/optional/forms.ts?raw';
import headerValues from './runtime/optional/header-values.ts?raw';
import int64Conversion from './runtime/optional/int64-conversion.ts?raw';
import jsonBody from './runtime/optional/json-body.ts?raw';
import multipart from './runtime/optional/multipart.ts?raw';
import servers from './runtime/optional/servers.ts?raw';
import streamed from './runtime/optional/streamed.ts?raw';
import streams from './runtime/optional/streams.ts?raw';
import styles from './runtime/optional/styles.ts?raw';
import xhrFetch from './runtime/optional/xhr-fetch.ts?raw';
import xhrText from './runtime/optional/xhr-text.ts?raw';
import paging from './runtime/paging/paging.ts?raw';
import pagingCount from './runtime/paging/paging-count.ts?raw';
import pagingLoad from './runtime/paging/paging-load.ts?raw';
import pagingNext from './runtime/paging/paging-next.ts?raw';
import pagingQuery from './runtime/paging/paging-query.ts?raw';
import pagingRequest from './runtime/paging/paging-request.ts?raw';
import pagingRules from './runtime/paging/paging-rules.ts?raw';
import pagingUrl from './runtime/paging/paging-url.ts?raw';
import cacheBuster from './runtime/policy/cache-buster.ts?raw';
import checks from './runtime/policy/checks.ts?raw';
import deadline from './runtime/policy/deadline.ts?raw';
import dedupe from './runtime/policy/dedupe.ts?raw';
import defaults from './runtime/policy/defaults.ts?raw';
import envelope from './runtime/policy/envelope.ts?raw';
import axiosAdapter from './runtime/transports/axios-adapter.ts?raw';
import axiosSource from './runtime/transports/axios-source.ts?raw';
import transport from './runtime/transports/transport.ts?raw';
import transportAxios from './runtime/transports/transport-axios.ts?raw';

/** The source text of each part of the runtime, by its file name. */
export const parts = {
  alternatives,
  auth,
  'axios-adapter': axiosAdapter,
  'axios-source': axiosSource,
  'body-types': bodyTypes,
  body,
  'cache-buster': cacheBuster,
  checks,
  'client-parameters': clientParameters,
  client,
  'conversion-step': conversionStep,
  conversion,
  cookies,
  'date-conversion': dateConversion,
  deadline,
  dedupe,
  defaults,
  envelope,
  error,
  fields,
  files,
  'flat-call': flatCall,
  'flat-format': flatFormat,
  'form-parts': formParts,
  forms,
  'header-values': headerValues,
  'int64-conversion': int64Conversion,
  'json-body': jsonBody,
  multipart,
  operation,
  'paging-count': pagingCount,
  'paging-load': pagingLoad,
  'paging-next': pagingNext,
  'paging-query': pagingQuery,
  'paging-request': pagingRequest,
  'paging-rules': pagingRules,
  'paging-url': pagingUrl,
  paging,
  pairs,
  reply,
  request,
  results,
  retry,
  route,
  servers,
  streamed,
  streams,
  styles,
  timeout,
  transport,
  types,
  url,
  values,
  'xhr-fetch': xhrFetch,
  'xhr-text': xhrText,
};

/** What takes the place of the part `transport`, for each way to send requests. */
export const transports = { fetch: transport, axios: transportAxios };
