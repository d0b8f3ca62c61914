// Takes a type's package off its name.

/** A type's name as its author wrote it in the server's code. */
export interface Unqualified {
  name: string;
  /** The parts of the package, innermost first. */
  packages: string[];
}

/** Go's unexported types start in lower case, and so do Stripe's `checkout.session` and the like, which are whole names. */
const goPackages =
  /^(?:main|api|models?|dtos?|types|entity|domain|handlers?|controllers?|request|response|v\d+)$|_(?:com|org|io)_|^internal_/;

function isPackagePath(parts: string[], last: string): boolean {
  if (parts.length === 0 || /^(?:v?\d|json|ya?ml$)/i.test(last) || parts.some((part) => !/^[\w/-]+$/.test(part)))
    return false;
  if (/^\p{Lu}/u.test(last)) return true;
  return (
    parts.every((part) => /^[a-z]/.test(part)) &&
    (parts.length > 1 || /[A-Z]/.test(last) || goPackages.test(parts[0] ?? ''))
  );
}

function splitSimple(text: string): Unqualified {
  // Pydantic writes a module's dots as double underscores.
  const parts = text.split(/^[a-z]\w*__[A-Z]/.test(text) && !text.includes('.') ? '__' : /\.|::|\\/);
  const last = parts.pop() ?? '';
  if (!isPackagePath(parts, last)) return { name: text, packages: [] };
  return {
    name: last,
    packages: parts
      .flatMap((part) => part.split(/[_/]/))
      .filter(Boolean)
      .reverse(),
  };
}

/** swag writes `Page[[]model.User]` as `Page-array_model_User`. */
function withoutGoArguments(name: string): string {
  return name.replace(/-(array_)?(?:[a-z\d][\w-]*?_)(?=[A-Z])/g, (_, array) => (array ? '-array_' : '-'));
}

/** Splits a name into its package and the rest. Type arguments lose their packages too. */
export function unqualify(text: string): Unqualified {
  // .NET adds the number of type parameters, and the assembly of each argument.
  const bare = text.replace(/`\d+/g, '').replace(/, [\w.]+, Version=[^\]]*/g, '');
  const [head = '', ...rest] = bare.split(/[«»<>[\],]\s*/).filter(Boolean);
  const { name, packages } = splitSimple(head);
  const own = packages.length > 0 ? withoutGoArguments(name) : name;
  return { name: [own, ...rest.map((argument) => splitSimple(argument).name)].join(' '), packages };
}

/** grpc-gateway joins the last parts of a package to the name: `examplepbBook`, `v1User`, `protoExamplepbFoo`. */
export function unqualifyProto(text: string, known: ReadonlySet<string>): Unqualified {
  const [, outer, rest = ''] = /^([a-z][a-z\d_]*)([A-Z].*)$/.exec(text) ?? [];
  if (!outer) return unqualify(text);
  const [, inner = '', name = ''] = /^([A-Z][a-z\d]*)([A-Z].*)$/.exec(rest) ?? [];
  const isPackage = known.has(inner.toLowerCase()) && /pb$|^V\d/.test(inner);
  return isPackage ? { name, packages: [inner, outer] } : { name: rest, packages: [outer] };
}
