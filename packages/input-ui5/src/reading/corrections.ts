import type { ApiFunction, ApiLibrary, ApiSymbol, ApiValue } from './api.js';

// What the framework's sources say in prose only, and applications rely on. A version that lacks a symbol is left alone.

type Correction = (symbol: ApiSymbol) => void;

const giving = (method: ApiFunction, type: string): ApiFunction => ({
  ...method,
  returns: { type, description: method.returns?.description },
});

/** Puts overloads in the place of a method. */
function replacing(name: string, overloads: (method: ApiFunction) => ApiFunction[]): Correction {
  return (symbol) => {
    symbol.methods = symbol.methods.flatMap((method) => (method.name === name ? overloads(method) : method));
  };
}

const result = (name: string, type: string): Correction => replacing(name, (method) => [giving(method, type)]);

/** A jQuery plugin whose result depends on whether it gets its first argument. */
function byFirstArgument(name: string, without: string, given: string): Correction {
  return replacing(name, (method) => {
    const [first, ...others] = method.parameters;
    if (first === undefined) return [method];
    return [
      giving({ ...method, parameters: others }, without),
      giving({ ...method, parameters: [{ ...first, optional: false }, ...others] }, given),
      method,
    ];
  });
}

/** A configuration that passes unknown keys on to a third-party library. */
const takesOtherKeys: Correction = ({ properties }) => {
  const [first] = properties;
  const others: Partial<ApiValue> = { name: '[key: string]', type: 'any', properties: [] };
  if (first !== undefined) properties.push({ ...first, ...others });
};

const pseudoEvent = '{sName: string, aTypes: string[], fnCheck: function(jQuery.Event): boolean}';

const holdsPseudoEvents: Correction = ({ properties }) => {
  for (const property of properties) if (property.type === 'undefined') property.type = pseudoEvent;
};

const corrections = new Map<string, Correction[]>([
  [
    'jQuery',
    [
      byFirstArgument('control', 'sap.ui.core.Control[]', 'sap.ui.core.Control|null'),
      byFirstArgument('cursorPos', 'int', 'jQuery'),
      byFirstArgument('scrollLeftRTL', 'int|undefined', 'jQuery'),
      byFirstArgument('zIndex', 'number', 'jQuery'),
    ],
  ],
  ['jQuery.sap.PseudoEvents', [holdsPseudoEvents]],
  ['sap.ui.core.UIArea', [result('getId', 'string')]],
  [
    'sap.ui.core.format.DateFormat.DateTimeWithTimezone',
    [result('parse', '[Date|module:sap/ui/core/date/UI5Date|undefined, string|undefined]|null')],
  ],
  ['module:sap/ui/test/starter/config.QUnitConfiguration', [takesOtherKeys]],
  ['module:sap/ui/test/starter/config.SinonConfiguration', [takesOtherKeys]],
]);

/** Changes the symbols in place. */
export function correctSymbols({ symbols }: ApiLibrary): void {
  for (const symbol of symbols) for (const correct of corrections.get(symbol.name) ?? []) correct(symbol);
}
