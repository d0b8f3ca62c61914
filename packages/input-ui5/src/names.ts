export const coreLibrary = 'sap.ui.core';

/** The classes on which the framework's conventions rest. */
export const roots = {
  object: 'sap.ui.base.Object',
  event: 'sap.ui.base.Event',
  eventProvider: 'sap.ui.base.EventProvider',
  managedObject: 'sap.ui.base.ManagedObject',
  element: 'sap.ui.core.Element',
  control: 'sap.ui.core.Control',
  controllerExtension: 'sap.ui.core.mvc.ControllerExtension',
} as const;

/** One spelling for `module:sap/base/Log.Level`, `sap.base.Log~Level` and the like. */
export function dottedName(name: string): string {
  return name.replace(/^module:/, '').replace(/[/~#]/g, '.');
}

export function identifier(text: string): string {
  if (/^[A-Za-z_$][\w$]*$/.test(text)) return text;
  return text.replace(/[^\p{ID_Continue}$]/gu, '_').replace(/^(?![\p{ID_Start}$_])/u, '_');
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
