// React Native's own Blob, FormData, URL, AbortController, XMLHttpRequest and fetch, in a context that has none of the
// web's or Node's globals. Only the native side is a stand-in, and the engine is V8 and not Hermes.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import removeTypes from 'flow-remove-types';

const nativeModules = {
  NativeBlobModule: 'export default native.blobs;',
  NativeFileReaderModule: 'export default native.reader;',
  RCTNetworking: `import convert from './convertRequestBody';
    export default { ...native.network, sendRequest: (...values) => native.network.sendRequest(...values.with(4, convert(values[4]))) };`,
  ReactNativeFeatureFlags: 'export const enableNativeEventTargetEventDispatching = () => false;',
  WebSocket: 'export default class {}',
};

const reactNative = {
  name: 'react-native',
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules\/react-native\/.*\.js$/ }, ({ path }) => ({
      contents:
        nativeModules[basename(path, '.js')] ??
        removeTypes(readFileSync(path, 'utf8'), {
          all: true,
          ignoreUninitializedFields: !/(?:EventEmitter|DOMException)\.js$/.test(path),
        }).toString(),
    }));
  },
};

function createNativeSide(files) {
  const blobs = new Map();
  const bytesOf = ({ blobId, offset, size }) => blobs.get(blobId).subarray(offset, offset + size);
  const listeners = new Set();
  const emit = (name, ...values) => {
    for (const [event, listener] of [...listeners]) if (event === name) listener(values);
  };

  function formBody(parts, headers) {
    headers.set('content-type', 'multipart/form-data; boundary=native');
    const pieces = parts.flatMap(({ string, uri, headers: own }) => {
      if (string === undefined && !files[uri]) throw new Error('Unrecognized FormData part.');
      const head = Object.entries(own).map(([name, value]) => `${name}: ${value}\r\n`);
      return [`--native\r\n${head.join('')}\r\n`, string ?? files[uri], '\r\n'];
    });
    return Buffer.concat([...pieces, '--native--\r\n'].map((piece) => Buffer.from(piece)));
  }

  const requests = new Map();
  async function send(id, method, url, given, { string, base64, blob, formData }, responseType, isIncremental) {
    const headers = new Headers(Object.entries(given));
    const body = formData
      ? formBody(formData, headers)
      : blob
        ? bytesOf(blob)
        : base64
          ? Buffer.from(base64, 'base64')
          : string;
    const response = await fetch(url, { method, headers, body, signal: requests.get(id).signal });
    emit('didReceiveNetworkResponse', id, response.status, Object.fromEntries(response.headers), url);
    if (isIncremental && responseType === 'text') {
      for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
        emit('didReceiveNetworkIncrementalData', id, text, text.length, -1);
      }
      return;
    }
    const bytes = Buffer.from(await response.arrayBuffer());
    blobs.set(`reply-${id}`, bytes);
    const data = { blobId: `reply-${id}`, offset: 0, size: bytes.length, type: response.headers.get('content-type') };
    emit(
      'didReceiveNetworkData',
      id,
      responseType === 'blob' ? data : bytes.toString(responseType === 'base64' ? 'base64' : 'utf8'),
    );
  }

  return {
    blobs: {
      getConstants: () => ({}),
      addNetworkingHandler() {},
      release() {},
      createFromParts: (parts, id) =>
        blobs.set(
          id,
          Buffer.concat(parts.map(({ type, data }) => (type === 'blob' ? bytesOf(data) : Buffer.from(data)))),
        ),
    },
    reader: {
      readAsText: async (data) => bytesOf(data).toString(),
      readAsDataURL: async (data) => `data:${data.type};base64,${bytesOf(data).toString('base64')}`,
    },
    network: {
      addListener(...entry) {
        listeners.add(entry);
        return { remove: () => listeners.delete(entry) };
      },
      abortRequest: (id) => requests.get(id)?.abort(),
      sendRequest(method, _name, url, headers, body, responseType, isIncremental, _timeout, created) {
        const id = requests.size + 1;
        requests.set(id, new AbortController());
        created(id);
        send(id, method, url, headers, body ?? {}, responseType, isIncremental).then(
          () => emit('didCompleteNetworkResponse', id, '', false),
          (error) => emit('didCompleteNetworkResponse', id, error.message, false),
        );
      },
    },
  };
}

/** Runs a module that sets `globalThis.outcome`. `files` are the device's, by their URI. */
export async function runOnReactNative(folder, entry, files) {
  const contents = `require('react-native/Libraries/Core/setUpXHR'); require('./${entry}');`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    write: false,
    conditions: ['react-native'],
    mainFields: ['react-native', 'browser', 'main'],
    define: { __DEV__: 'false', 'process.env.NODE_ENV': '"production"' },
    plugins: [reactNative],
    logLevel: 'error',
  });
  const engine = { setTimeout, clearTimeout, queueMicrotask, performance, console, TextEncoder, btoa, atob };
  const context = { ...engine, native: createNativeSide(files), navigator: { product: 'ReactNative' } };
  runInNewContext(
    `globalThis.global = globalThis.window = globalThis.self = globalThis;\n${outputFiles[0].text}`,
    context,
  );
  return { ...(await context.outcome) };
}
