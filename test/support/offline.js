// Preloaded into the ht1621 command and the espruino CLI under test: it ends either if it reaches past loopback.
const net = require("node:net");

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...values) {
  const [options] = values.flat();
  if (options.host !== "127.0.0.1") {
    process.stderr.write(`Reached for ${options.host}\n`);
    process.exit(99);
  }
  return connect.apply(this, values);
};
