import type { Type } from '@tapweave/core';
import * as t from '../model-types.js';

const anyRecord = t.external('Record', t.string, t.any);

const spellings: [names: string, type: Type][] = [
  ['any mixed', t.any],
  ['unknown', t.unknown],
  ['never', { kind: 'never' }],
  ['string String', t.string],
  ['number Number double long Infinity NaN int integer Integer float Float', t.number],
  ['boolean Boolean bool', t.boolean],
  ['object', t.object],
  ['void', t.nothing],
  ['undefined', t.undefinedType],
  ['null', t.literal(null)],
  ['true', t.literal(true)],
  ['false', t.literal(false)],
  ['symbol Symbol', { kind: 'symbol' }],
  ['bigint BigInt', { kind: 'bigint' }],
  ['function Function', t.external('Function')],
  // UI5 said `Map` for plain objects before JavaScript had the class.
  ['map Map', anyRecord],
  ['date', t.external('Date')],
  ['regexp', t.external('RegExp')],
  ['DomRef DOMRef domRef DomNode DOMNode DOMElement DomElement element', t.external('Element')],
];

const globals = `Object Date RegExp Error EvalError RangeError ReferenceError SyntaxError TypeError URIError
  ArrayBuffer DataView Uint8Array Uint16Array Uint32Array Int8Array Int16Array Int32Array Float32Array Float64Array
  Window Document DocumentFragment XMLDocument Node NodeList Attr Text Element ShadowRoot Range Selection
  SVGElement SVGSVGElement HTMLElement HTMLCollection HTMLAnchorElement HTMLButtonElement HTMLCanvasElement
  HTMLDivElement HTMLFormElement HTMLIFrameElement HTMLImageElement HTMLInputElement HTMLLinkElement HTMLScriptElement
  HTMLSpanElement HTMLStyleElement HTMLTableElement HTMLTextAreaElement HTMLVideoElement
  CSSStyleDeclaration CSSStyleSheet DOMRect DOMException DOMTokenList CanvasRenderingContext2D ImageData
  Event EventTarget CustomEvent UIEvent MouseEvent PointerEvent KeyboardEvent FocusEvent DragEvent WheelEvent
  TouchEvent ClipboardEvent MessageEvent ProgressEvent Touch TouchList DataTransfer DataTransferItemList
  Blob File FileList FileReader FormData Headers Request Response URL URLSearchParams XMLHttpRequest WebSocket Worker
  ReadableStream WritableStream AbortController AbortSignal Storage Location MutationObserver PerformanceEntry PerformanceResourceTiming`;

/** The types of JavaScript and the browser, by each name that UI5's sources have for them. */
export const platformTypes: ReadonlyMap<string, Type> = new Map([
  ...spellings.flatMap(([names, type]) => names.split(' ').map((name): [string, Type] => [name, type])),
  ...globals.split(/\s+/).map((name): [string, Type] => [name, t.external(name)]),
]);

/** The generic types of the platform, with the arguments that they have when the source gives none. */
export const genericPlatformTypes: ReadonlyMap<string, Type[]> = new Map([
  ['Promise', [t.any]],
  ['PromiseLike', [t.any]],
  ['Iterator', [t.any]],
  ['Iterable', [t.any]],
  ['IterableIterator', [t.any]],
  ['Generator', [t.unknown]],
  ['ArrayLike', [t.any]],
  ['Set', [t.any]],
  ['Map', [t.any, t.any]],
  ['Partial', [t.object]],
]);
