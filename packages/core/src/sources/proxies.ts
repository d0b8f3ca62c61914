import { BlockList, isIP } from 'node:net';

/** An empty variable counts as not set, so it does not hide the one in upper case. */
const variable = (name: string): string => (process.env[name] || process.env[name.toUpperCase()] || '').trim();

const bare = (host: string): string => host.replace(/^\[(.*)\]$/, '$1').replace(/\.$/, '');

/** Whether an address is the one given, or lies in a subnet `a/bits` or a range `a-b`. */
function coversAddress(entry: string, address: string): boolean {
  const family = isIP(address) === 6 ? 'ipv6' : 'ipv4';
  const [, first = '', sign, last = ''] = /^([^/-]+)([/-])?(.*)$/.exec(entry) ?? [];
  if (isIP(bare(first)) !== isIP(address)) return false;
  const list = new BlockList();
  try {
    if (sign === '/') list.addSubnet(bare(first), Number.parseInt(last, 10), family);
    else list.addRange(bare(first), bare(last || first), family);
  } catch {
    return false;
  }
  return list.check(address, family);
}

function covers(entry: string, url: URL): boolean {
  if (entry === '*') return true;
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  const host = bare(url.hostname);
  if (isIP(host)) return coversAddress(name, host);
  const domain = bare(name).replace(/^\*?\./, '');
  return host === domain || host.endsWith(`.${domain}`);
}

/** The proxy that the environment names for a URL, if one applies. It takes each form that curl or Node takes. */
export function proxyFor(url: URL): string | undefined {
  const proxy = (url.protocol === 'https:' && variable('https_proxy')) || variable('http_proxy');
  const exempt = variable('no_proxy')
    .toLowerCase()
    .split(/[\s,]+/);
  if (!proxy || exempt.some((entry) => entry !== '' && covers(entry, url))) return undefined;
  // undici always leaves names to a SOCKS proxy, which is what the `h` asks for.
  return proxy.includes('://') ? proxy.replace(/^socks5h:/i, 'socks5:') : `http://${proxy}`;
}
