/** How api.json files become a model. */
export interface ReadingOptions {
  /** Enforce protected methods, check the names of properties, events and classes, and require event parameters. */
  strict?: boolean;
  /** Declare everything under its global name, as in `sap.m.Button`, instead of in modules. */
  globals?: boolean;
  /**
   * `openui5` has the exports of `@openui5/types`. `named` exports classes by name, calls settings `IXSettings`,
   * and leaves all else global, as it does the classes of a module with dots in its name.
   */
  conventions?: 'openui5' | 'named';
  /** Write only these libraries, in a form that also compiles on SAP's typings. */
  only?: string[];
  /** Declare `$XSettings` without a type parameter, exactly as SAP's typings do. */
  plainSettings?: boolean;
  /** Replacements for type names and whole type expressions. A value is a type expression or TypeScript. */
  typeMap?: Record<string, string>;
  /** For each symbol to leave out, the global TypeScript declaration that takes its place. */
  substitutedTypes?: Record<string, string>;
  /** Replacements for the names of parameters and of their properties. */
  parameterNames?: Record<string, string>;
}
