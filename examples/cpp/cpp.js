// All that the template needs to know about C++.

/** Keywords, and the lower-case macros of the standard headers and of compilers. */
const reserved = new Set(
  `alignas alignof alloca and and_eq asm assert auto bitand bitor bool break case catch char char8_t char16_t char32_t
  class co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype
  default delete do double dynamic_cast else enum errno explicit export extern false float for friend goto i386 if
  inline int linux long mutable namespace new noexcept not not_eq nullptr offsetof operator or or_eq private protected
  public register reinterpret_cast requires return sched_priority short signed sizeof static static_assert static_cast
  stderr stdin stdout struct switch template this thread_local throw true try typedef typeid typename typeof union unix
  unsigned using virtual void volatile wchar_t while xor xor_eq`.split(/\s+/),
);

/** A name in capitals may be a macro, such as `EOF`; `Api` and `Json` are the template's own. */
const typeName = (identifier) => (/^(?:[A-Z\d_]+|Api_*|Json_*)$/.test(identifier) ? `${identifier}_` : identifier);

/** Makes a function that gives the members of one scope legal names. They start in lower case, as no type does. */
function createScope() {
  const taken = new Set();
  return (wanted) => {
    const legal = /^[a-z]/.test(wanted) ? wanted : `v_${wanted}`;
    const base = reserved.has(legal) ? `${legal}_` : legal;
    let name = base;
    for (let number = 2; taken.has(name); number++) name = `${base}${number}`;
    taken.add(name);
    return name;
  };
}

const isNull = (type) => type.kind === 'literal' && type.value === null;
const isStruct = (type) => type.kind === 'intersection' || (type.kind === 'object' && type.properties.length > 0);
const isEnum = (type) =>
  type.kind === 'union' &&
  type.members.every((member) => member.kind === 'literal' && typeof member.value === 'string');

/** Absence is `nullptr` for a pointer and an empty value for `Json`, so only other types need wrapping. */
const optional = (text) => (/^(?:Json$|std::(?:optional|shared_ptr)<)/.test(text) ? text : `std::optional<${text}>`);

const scalars = { string: 'std::string', boolean: 'bool', number: 'double', binary: 'std::vector<std::uint8_t>' };

/** Structs are held by pointer, so that they can refer to each other. Other named types are written out. */
export function typeConverter(type, tools, open = []) {
  const inner = (item) => typeConverter(item, tools, open);
  switch (type.kind) {
    case 'number':
      return type.integer ? `std::int${type.format === 'int32' ? 32 : 64}_t` : 'double';
    case 'literal':
      return scalars[typeof type.value] ?? 'Json';
    case 'array':
      return `std::vector<${inner(type.items)}>`;
    case 'map':
      return `std::map<std::string, ${inner(type.values)}>`;
    case 'union': {
      const [only, ...others] = new Set(type.members.filter((member) => !isNull(member)).map(inner));
      if (only === undefined || others.length > 0) return 'Json';
      return type.members.some(isNull) ? optional(only) : only;
    }
    case 'reference': {
      const target = tools.resolve(type);
      const name = typeName(tools.nameOf(type.id));
      if (isStruct(target)) return `std::shared_ptr<${name}>`;
      if (isEnum(target)) return name;
      return open.includes(type.id) ? 'Json' : typeConverter(target, tools, [...open, type.id]);
    }
    default:
      return scalars[type.kind] ?? 'Json';
  }
}

export const helpers = { typeName, createScope, isStruct, isEnum, optional };
