import type { ApiStep } from '../base/types.js';

/** Starts the query with the time of the call, so that no cache can answer. */
export function bustCache(name: string): ApiStep {
  return ({ route, ...call }, next) => {
    const stamp = `?${encodeURIComponent(name)}=${Date.now()}`;
    const path = route.path.includes('?') ? route.path.replace('?', `${stamp}&`) : route.path + stamp;
    return next({ ...call, route: { ...route, path } });
  };
}
