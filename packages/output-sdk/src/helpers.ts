// The code that `sdk.ts` carries.

type Form = (...args: unknown[]) => unknown;

/** Gives a form of a call the client, unless the options at `position` name another. */
function withClient(form: Form, position: number, client: unknown): Form {
  return (...args) => {
    const options = args[position] as { client?: unknown } | undefined;
    args[position] = { ...options, client: options?.client ?? client };
    return form(...args);
  };
}

/** The operation with all its forms, bound to a client. */
export function bind<Operation extends object>(operation: Operation, client: unknown): Operation {
  const forms = Object.entries(operation).map(([name, form]: [string, unknown]) => {
    if (typeof form !== 'function' || name === 'isError') return [name, form] as const;
    return [name, withClient(form as Form, name === 'as' ? 2 : 1, client)] as const;
  });
  return Object.assign(withClient(operation as Form, 1, client), Object.fromEntries(forms)) as Operation;
}
