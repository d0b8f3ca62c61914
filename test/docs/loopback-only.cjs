// Loaded into every Node process that a sample starts, so that no sample can reach another machine.
const { Socket } = require('node:net');

const { connect } = Socket.prototype;

Socket.prototype.connect = function connectToLoopback(...args) {
  const [first, second] = args.flat();
  const host = (typeof first === 'object' ? first.host : second) ?? 'localhost';
  if (typeof host === 'string' && !['localhost', '127.0.0.1', '::1'].includes(host)) {
    throw new Error(`A sample tried to reach ${host}. Use https://example.com, which the tests serve on loopback.`);
  }
  return connect.apply(this, args);
};
