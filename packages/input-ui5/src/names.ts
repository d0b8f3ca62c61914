export const coreLibrary = 'sap.ui.core';

/** The classes on which the framework's conventions rest. */
export const roots = {
  object: 'sap.ui.base.Object',
  event: 'sap.ui.base.Event',
  eventProvider: 'sap.ui.base.EventProvider',
  managedObject: 'sap.ui.base.ManagedObject',
  element: 'sap.ui.core.Element',
  control: 'sap.ui.core.Control',
  controller: 'sap.ui.core.mvc.Controller',
  controllerExtension: 'sap.ui.core.mvc.ControllerExtension',
} as const;

/** The id of the helper that stands for a type of a library that is not loaded. */
export const ifLoadedId = '#IfLoaded';

/** One spelling for `module:sap/base/Log.Level`, `sap.base.Log~Level` and the like. */
export function dottedName(name: string): string {
  return /[:/~#]/.test(name) ? name.replace(/^module:/, '').replace(/[/~#]/g, '.') : name;
}

/** The text as a name that no output has to change, so that names which differ here stay different. */
export function identifier(text: string): string {
  if (text === 'prototype') return 'prototype_';
  if (/^[A-Za-z_$][\w$]*$/.test(text)) return text;
  if (/^(?!\d)(?:(?![\u{10000}-\u{10ffff}])\p{L}|\d)+$/u.test(text)) return text.normalize();
  return text.replace(/[^\w$]/g, '_').replace(/^(?=\d|$)/, '_');
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const inCore =
  /^(?:jQuery\b|sap\.base\.|sap\.ui\.(?:[A-Z]|(?:app|base|core|dom|events|model|performance|security|test|util)\.))/;
const inSapLibrary = /^sap\.(?:(?:ui\.webc|suite\.ui(?:\.generic)?|ui\.generic|ui|fe|ca)\.)?[a-z]\w*(?=\.)/;

/** The library to which a symbol belongs by the framework's naming, if its name has a namespace. */
export function libraryOf(name: string): string | undefined {
  const dotted = dottedName(name);
  if (inCore.test(dotted)) return coreLibrary;
  return (inSapLibrary.exec(dotted) ?? /^[a-z]\w*(?:\.[a-z]\w*)+(?=\.)/.exec(dotted))?.[0];
}

/** Outputs add `_` to a reserved word, so two names that differ only by that could become one. */
export function clashKey(name: string): string {
  return name.endsWith('_') ? name.slice(0, -1) : name;
}
