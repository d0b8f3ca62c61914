import { problems } from './catalogue.js';
import type { Result } from './config.js';
import type { Log } from './diagnostics/log.js';
import { isOutputFile } from './file-builder.js';
import type { Generator, Hooks, Plugin } from './hooks.js';
import { library } from './libraries.js';
import type { Report } from './problems.js';

type HookName = keyof Hooks;
type Callback = (...values: unknown[]) => unknown;

/** A plugin, and the hooks that it is inside, innermost last. */
interface Owner {
  name: string;
  active: string[];
}

interface Tap {
  name: string;
  type: 'sync' | 'async' | 'promise';
  fn: Callback;
  owner?: Owner;
}

/** What the driver uses of a tapable hook, whatever its kind. */
interface AnyHook {
  taps: Tap[];
  intercept(interceptor: { register(tap: Tap): Tap }): void;
  withOptions(options: { owner: Owner }): Record<PropertyKey, unknown>;
}

/** What the rest of the kernel offers a plugin. */
type Services = (report: Report) => Omit<Generator, 'hooks' | 'report' | 'use'>;

/** Unwinds a run whose plugin threw. The log already holds the problem. */
export class PluginFailure extends Error {}

// The global `performance` would load ten of Node's modules.
const now = (): number => process.uptime() * 1000;

const isList = (value: object, key: string): boolean => Array.isArray(Reflect.get(value, key));
const modelLists = ['declarations', 'operations', 'webhooks', 'servers', 'securitySchemes', 'tags'];

/** Checked at once, so that the blame for a wrong result does not fall on the next plugin. */
const results: Partial<Record<HookName, { expected: string; test(value: object): boolean }>> = {
  load: { expected: 'a string or bytes', test: (value) => value instanceof String || value instanceof Uint8Array },
  decode: { expected: '{ data }', test: (value) => 'data' in value },
  patch: { expected: 'a document', test: (value) => 'name' in value && 'data' in value },
  transform: { expected: 'a model', test: (value) => modelLists.every((key) => isList(value, key)) },
  finish: {
    expected: 'a list of { path, text }',
    test: (value) => Array.isArray(value) && value.every(isOutputFile),
  },
};

function createHooks(): Hooks {
  // The three kinds are loaded alone, since tapable's index loads a dozen.
  const Bail = library('tapable/lib/AsyncSeriesBailHook.js');
  const Series = library('tapable/lib/AsyncSeriesHook.js');
  const Waterfall = library('tapable/lib/AsyncSeriesWaterfallHook.js');
  return {
    load: new Bail(['request'], 'load'),
    decode: new Bail(['source'], 'decode'),
    patch: new Waterfall(['document'], 'patch'),
    parse: new Series(['context'], 'parse'),
    transform: new Waterfall(['model'], 'transform'),
    declare: new Series(['context'], 'declare'),
    emit: new Series(['context'], 'emit'),
    finish: new Waterfall(['files'], 'finish'),
  };
}

async function callTap({ type, fn }: Tap, hook: HookName, value: unknown): Promise<unknown> {
  const result = await (type === 'async'
    ? new Promise((resolve, reject) => {
        fn(value, (failure: unknown, answer: unknown) => (failure ? reject(failure) : resolve(answer)));
      })
    : fn(value));
  const rule = results[hook];
  if (!rule || result === undefined || result === null) return undefined;
  if (!rule.test(Object(result))) throw new TypeError(`it must return ${rule.expected}, or nothing`);
  return result;
}

/** The hook as one plugin sees it: each tap is marked as that plugin's. */
function ownedBy(owner: Owner, hook: AnyHook): AnyHook {
  // tapable would count the driver's own interceptor as a use.
  const marking: Record<PropertyKey, unknown> = { ...hook.withOptions({ owner }), isUsed: () => hook.taps.length > 0 };
  return new Proxy(hook, {
    get: (target, key) => (Object.hasOwn(marking, key) ? marking[key] : Reflect.get(target, key)),
  });
}

/** Applies plugins, and knows for each problem, failure and millisecond which plugin and hook it belongs to. */
export class Driver {
  readonly hooks: Hooks = createHooks();
  readonly timings: Result['timings'] = [];
  readonly #anyHooks = Object.entries(this.hooks) as unknown as [HookName, AnyHook][];
  readonly #applying: Promise<unknown>[] = [];
  readonly #log: Log;
  readonly #services: Services;

  constructor(log: Log, services: Services) {
    this.#log = log;
    this.#services = services;
    for (const [name, hook] of this.#anyHooks) {
      hook.intercept({
        register: (tap) => {
          const owner = tap.owner ?? { name: tap.name, active: [] };
          const fn = (value: unknown): Promise<unknown> => this.#run(owner, name, () => callTap(tap, name, value));
          return { ...tap, type: 'promise', fn };
        },
      });
    }
  }

  /** Applies a plugin at once. `applied` waits for those whose `apply` is asynchronous. */
  use(plugin: Plugin): void {
    if (typeof plugin?.name !== 'string' || typeof plugin.apply !== 'function' || typeof plugin === 'function') {
      this.#log.report(problems['invalid-plugin']({ isFactory: typeof plugin === 'function' }));
      return;
    }
    const owner: Owner = { name: plugin.name, active: [] };
    const report: Report = (problem) => this.#log.add(problem, { plugin: owner.name, hook: owner.active.at(-1) });
    const hooks = Object.fromEntries(this.#anyHooks.map(([name, hook]) => [name, ownedBy(owner, hook)]));
    const generator: Generator = {
      ...this.#services(report),
      hooks: hooks as unknown as Hooks,
      report,
      use: (other) => this.use(other),
    };
    // A failure is in the log, which ends the run after this stage.
    this.#applying.push(this.#run(owner, 'apply', () => plugin.apply(generator)).catch(() => undefined));
  }

  async applied(): Promise<void> {
    for (const applying of this.#applying) await applying;
  }

  /** The plugins that tap a hook. */
  tappers(name: HookName): string[] {
    const { taps } = this.hooks[name] as unknown as AnyHook;
    return [...new Set(taps.map((tap) => tap.owner?.name ?? tap.name))];
  }

  async #run(owner: Owner, hook: string, work: () => unknown): Promise<unknown> {
    const start = now();
    owner.active.push(hook);
    try {
      const result = work();
      return result instanceof Promise ? await result : result;
    } catch (failure) {
      if (failure instanceof PluginFailure) throw failure;
      const { message, stack } = failure instanceof Error ? failure : { message: String(failure), stack: undefined };
      const plugin = owner.name;
      this.#log.add(problems['plugin-failed']({ plugin, hook, cause: message }), { plugin, hook, stack });
      throw new PluginFailure(message);
    } finally {
      owner.active.splice(owner.active.lastIndexOf(hook), 1);
      this.#time(owner.name, hook, now() - start);
    }
  }

  #time(plugin: string, hook: string, milliseconds: number): void {
    const timing = this.timings.find((known) => known.plugin === plugin && known.hook === hook);
    if (timing) timing.milliseconds += milliseconds;
    else this.timings.push({ plugin, hook, milliseconds });
  }
}
