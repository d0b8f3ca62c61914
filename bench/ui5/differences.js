// Finds where code that uses one of SAP's declarations would fare differently with ours.
import ts from 'typescript-5';

const { TypeFlags, SymbolFlags, ObjectFlags, ModifierFlags, SignatureKind } = ts;
const maxDepth = 6;

const isAny = (type) => type.flags & TypeFlags.Any;
const takesAll = (type) => type.flags & (TypeFlags.Any | TypeFlags.Unknown);
const alternatives = (type) => (type.isUnion() ? type.types : [type]);
const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional);
const modifiers = (declaration) => (declaration ? ts.getCombinedModifierFlags(declaration) : 0);
const isLiteral = (type) =>
  type.isIntersection() ? type.types.some(isLiteral) : type.objectFlags & (ObjectFlags.Anonymous | ObjectFlags.Mapped);
const returnsThis = ({ declaration }) => declaration?.type?.kind === ts.SyntaxKind.ThisType;
const restOf = ({ declaration }) => declaration?.parameters.at(-1)?.dotDotDotToken;
const isInherited = ({ parent }, type) => (type.target ?? type).isClassOrInterface() && parent !== type.symbol;
const further = (theirs, ours) =>
  ours.getProperties().filter((member) => !theirs.getProperty(member.name) && !isInherited(member, ours));
const lengthOf = (signature) => (restOf(signature) ? Number.POSITIVE_INFINITY : signature.parameters.length);

/**
 * Each finding has an `effect`: ours `refuses` code that theirs accept, or `accepts` code that theirs refuse.
 * A `flow` is `in` where the application supplies the value, and `out` where it gets it.
 */
class Comparison {
  findings = [];
  signatures = 0;
  #checker;

  constructor(checker) {
    this.#checker = checker;
  }

  #note(effect, kind, path, detail = '') {
    this.findings.push({ effect, kind, path, detail });
  }

  #print = (type) => this.#checker.typeToString(type).replaceAll('$theirs', '');

  #bound = (type) => (type.flags & TypeFlags.Instantiable ? this.#checker.getBaseConstraintOfType(type) : type);

  #fits(source, target) {
    // `object` passes for a type whose members are all optional, but a literal with other keys does not.
    if (source.flags & TypeFlags.NonPrimitive && target.flags & (TypeFlags.Object | TypeFlags.Intersection))
      return target.getProperties().length === 0 || target.symbol?.name === 'Object' || !!target.getStringIndexType();
    if (this.#checker.isTypeAssignableTo(source, target)) return true;
    // Their `this`, and what their namespaces declare, are not ours, but have the same names.
    return source.symbol?.flags &
      (SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.EnumMember | SymbolFlags.Interface)
      ? alternatives(target).some((each) => this.#print(each) === this.#print(source))
      : false;
  }

  /** What tells types apart that are compared part by part. */
  #shape(type) {
    if (type.objectFlags & ObjectFlags.Reference && /^(?:Array|Promise)$/.test(type.symbol?.name))
      return type.symbol.name;
    if (!isLiteral(type) || type.getConstructSignatures().length > 0) return undefined;
    return type.getCallSignatures().length > 0 ? 'function' : 'object';
  }

  types(theirTypes, ourTypes, flow, path, depth = 0) {
    const [theirs, ours] = [theirTypes, ourTypes].map((types) => [
      ...new Set(types.flatMap((type) => alternatives(this.#bound(type) ?? this.#checker.getUnknownType()))),
    ]);
    if (theirTypes.flatMap(alternatives).some((type) => type.isTypeParameter())) return;
    const detail = () =>
      [theirTypes, ourTypes].map((types) => [...new Set(types.map(this.#print))].join(' | ')).join('  →  ');
    const isOpen = flow === 'in' ? takesAll : isAny;
    if (theirs.some(isOpen) !== ours.some(isOpen))
      return this.#note(theirs.some(isOpen) ? 'refuses' : 'accepts', `any (${flow})`, path, detail());
    // A method that overrides this one gets the type of its parameter from here.
    if (depth === 1 && /#\w+\(\d\)$/.test(path) && theirs.some(isAny) && !ours.some(isAny))
      this.#note('refuses', 'unknown for any', path);
    if (theirs.some(isOpen) || depth > maxDepth) return;

    const paired = new Set();
    for (const shape of ['Array', 'Promise', 'function', 'object']) {
      const [a, b] = [theirs, ours].map((types) => types.filter((type) => this.#shape(type) === shape));
      if (a.length === 0 || b.length === 0 || (shape === 'object' && a.length + b.length > 2)) continue;
      for (const type of [...a, ...b]) paired.add(type);
      if (a.length === b.length && a.every((type) => b.includes(type))) continue;
      const inner = (types) => types.map((type) => this.#checker.getTypeArguments(type)[0]);
      const calls = (types) => types.flatMap((type) => type.getCallSignatures());
      if (shape === 'object') this.objects(a[0], b[0], flow, path, depth + 1);
      else if (shape === 'function') this.calls(calls(a), calls(b), flow === 'in' ? 'out' : 'in', path, depth + 1);
      else this.types(inner(a), inner(b), flow, `${path}[]`, depth + 1);
    }
    const beyond = (these, those) =>
      these.filter((type) => !paired.has(type) && !those.some((other) => this.#fits(type, other)));
    const [onlyTheirs, onlyOurs] = [beyond(theirs, ours), beyond(ours, theirs)];
    if (onlyTheirs.length > 0) this.#note(flow === 'in' ? 'refuses' : 'accepts', `narrower (${flow})`, path, detail());
    if (onlyOurs.length > 0) this.#note(flow === 'in' ? 'accepts' : 'refuses', `wider (${flow})`, path, detail());
  }

  /** Plain data: settings, options and results. */
  objects(theirs, ours, flow, path, depth = 0, isOwn = () => true) {
    const typeOf = (symbol) => this.#checker.getTypeOfSymbol(symbol);
    const [theirIndex, ourIndex] = [theirs, ours].map((type) => type.getStringIndexType());
    if (theirIndex && ourIndex) this.types([theirIndex], [ourIndex], flow, `${path}.*`, depth);
    else if (theirIndex || ourIndex) this.#note(theirIndex ? 'refuses' : 'accepts', 'other keys', path);
    for (const property of theirs.getProperties().filter(isOwn)) {
      const [own, at] = [ours.getProperty(property.name), `${path}.${property.name}`];
      if (!own) this.#note(ourIndex ? 'accepts' : 'refuses', 'missing member', at);
      else if (isOptional(own) === isOptional(property)) this.types([typeOf(property)], [typeOf(own)], flow, at, depth);
      else this.#note(isOptional(own) === (flow === 'in') ? 'accepts' : 'refuses', `optional (${flow})`, at);
    }
    for (const { name } of further(theirs, ours))
      this.#note(theirIndex ? 'refuses' : 'accepts', 'further member', `${path}.${name}`);
  }

  /** Compares, for each number of arguments, what the overloads take at each position. */
  calls(theirs, ours, flow, path, depth = 0, hasResult = true) {
    // Type variables of two declarations cannot be compared. The tests try generic signatures with programs.
    if (theirs.length === 0 || ours.length === 0 || theirs.some(({ typeParameters }) => typeParameters)) return;
    if (depth === 0) this.signatures += theirs.length;
    const most = Math.max(...[...theirs, ...ours].map(({ parameters }) => parameters.length));
    const taking = (signatures, count) =>
      signatures.filter((each) => each.minArgumentCount <= count && count <= lengthOf(each));
    for (let count = 0; count <= most; count++) {
      const [a, b] = [taking(theirs, count), taking(ours, count)];
      if (a.length > 0 !== b.length > 0 && (flow === 'in' || count === most))
        this.#note(a.length > 0 ? 'refuses' : 'accepts', `argument count (${flow})`, path, String(count));
      for (let index = 0; index < count && a.length > 0 && b.length > 0; index++) {
        const at = (signatures) => signatures.map((each) => this.#checker.getParameterType(each, index));
        this.types(at(a), at(b), flow, `${path}(${index})`, depth + 1);
      }
    }
    if (!hasResult) return;
    if (theirs.some(returnsThis)) {
      if (!ours.some(returnsThis)) this.#note('refuses', 'not this', path);
      return;
    }
    const results = (signatures) => signatures.map((each) => each.getReturnType());
    // A call without type arguments takes the first overload that fits.
    for (let count = 0; count <= most; count++) {
      const [a, b] = [theirs, ours].map((signatures) => results(taking(signatures, count)));
      if (a.length > 0 && b.length > 0)
        this.types(a, b.slice(0, a.length), flow === 'in' ? 'out' : 'in', `${path}()`, depth + 1);
    }
  }

  value(theirs, ours, path) {
    const [a, b] = [theirs, ours].map((symbol) => this.#checker.getTypeOfSymbol(symbol));
    const calls = (type) => type.getNonNullableType().getCallSignatures();
    if (theirs.flags & (SymbolFlags.Method | SymbolFlags.Function) && calls(b).length > 0)
      this.calls(calls(a), calls(b), 'in', path);
    else this.types([a], [b], 'out', path);
    if (isOptional(theirs) !== isOptional(ours))
      this.#note(isOptional(ours) ? 'accepts' : 'refuses', 'optional member', path);
    this.#modifiers(theirs.valueDeclaration, ours.valueDeclaration, path);
  }

  #modifiers(theirs, ours, path) {
    for (const name of ['Abstract', 'Protected', 'Readonly']) {
      const [a, b] = [theirs, ours].map((declaration) => modifiers(declaration) & ModifierFlags[name]);
      if (a !== b) this.#note(a ? 'accepts' : 'refuses', name.toLowerCase(), path);
    }
  }

  /** The members of a class, interface or enum. Inherited ones are compared where they are declared. */
  members(theirs, ours, path, isOwn) {
    for (const member of theirs.getProperties().filter(isOwn)) {
      const [own, at] = [ours.getProperty(member.name), path + (ours.isClassOrInterface() ? '#' : '.') + member.name];
      if (!own) this.#note('refuses', 'missing member', at);
      else if (member.flags & (SymbolFlags.Method | SymbolFlags.Property)) this.value(member, own, at);
    }
    for (const { name } of further(theirs, ours)) this.#note('accepts', 'further member', `${path}.${name}`);
  }

  symbols({ theirs, ours, ourType, path }) {
    const checker = this.#checker;
    const isOwn = ({ declarations }) => declarations?.some(({ parent }) => theirs.declarations.includes(parent));
    const [a, b] = [checker.getDeclaredTypeOfSymbol(theirs), ourType];
    const [staticA, staticB] = [theirs, ours].map((symbol) => checker.getTypeOfSymbol(symbol));
    for (const meaning of ['Type', 'Value']) {
      const [inTheirs, inOurs] = [theirs, ours].map(({ flags }) => Boolean(flags & SymbolFlags[meaning]));
      if (inTheirs !== inOurs) this.#note(inTheirs ? 'refuses' : 'accepts', `as a ${meaning.toLowerCase()}`, path);
    }
    if (theirs.flags & SymbolFlags.Variable && staticA.getConstructSignatures().length > 0)
      this.calls(staticA.getConstructSignatures(), staticB.getConstructSignatures(), 'in', `${path} new`);
    else if (theirs.flags & SymbolFlags.Function) this.value(theirs, ours, path);
    else if (theirs.flags & SymbolFlags.Enum) {
      this.members(staticA, staticB, path, isOwn);
      theirs.exports.forEach(({ valueDeclaration }, name) => {
        const own = ours.exports?.get(name)?.valueDeclaration;
        const [x, y] = [valueDeclaration, own].map((each) => each && checker.getConstantValue(each));
        if (own && x !== y)
          this.#note('refuses', 'enum value', `${path}.${name}`, `${JSON.stringify(x)}  →  ${JSON.stringify(y)}`);
      });
    } else if (!(ours.flags & SymbolFlags.Type)) {
      if (theirs.flags & SymbolFlags.Interface) this.members(a, staticB, path, isOwn);
      else if (theirs.flags & SymbolFlags.Variable) this.value(theirs, ours, path);
    } else if (theirs.flags & SymbolFlags.TypeAlias) {
      if (!/\$\w+Event$/.test(path) && !a.aliasTypeArguments) this.types([a], [b], 'in', path);
    } else if (/\.\$\w+Settings$/.test(path)) this.objects(a, b, 'in', path, 0, isOwn);
    else if (/\$\w+EventParameters$/.test(path)) this.objects(a, b, 'out', path, 0, isOwn);
    else if (theirs.flags & (SymbolFlags.Class | SymbolFlags.Interface)) this.members(a, b, path, isOwn);
    if (theirs.flags & ours.flags & SymbolFlags.Class) {
      this.members(staticA, staticB, `${path}`, isOwn);
      const [x, y] = [staticA, staticB].map((type) => checker.getSignaturesOfType(type, SignatureKind.Construct));
      this.calls(x, y, 'in', `${path} new`, 0, false);
      this.#modifiers(theirs.valueDeclaration, ours.valueDeclaration, path);
      this.#modifiers(x[0].declaration, y[0].declaration, `${path} new`);
    }
  }
}

/** The distinct findings, and how many of SAP's signatures were compared. */
export function differences({ checker, pairs }) {
  const comparison = new Comparison(checker);
  for (const pair of pairs) comparison.symbols(pair);
  const distinct = new Map(comparison.findings.map((each) => [`${each.effect} ${each.kind} ${each.path}`, each]));
  return { findings: [...distinct.values()], signatures: comparison.signatures };
}
