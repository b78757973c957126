// Lends @bacnet-js/client to the tests: a call on each line in, an answer or an event on each out.

const { default: Client } = require("@bacnet-js/client");

const [address, port, broadcastAddress] = process.argv.slice(2);
const client = new Client({ interface: address, port: +port, broadcastAddress, apduTimeout: 20000 });
const say = (message) => console.log(JSON.stringify(message));
const revive = (_, value) => (value?.date ? new Date(value.date) : value);
const CONFIRMED_COV_NOTIFICATION = 1;

client.on("listening", () => say({ result: "listening" }));
for (const event of ["iAm", "covNotify", "covNotifyUnconfirmed"]) {
  client.on(event, ({ header, invokeId, payload }) => {
    if (event === "covNotify") {
      client.simpleAckResponse(header.sender, CONFIRMED_COV_NOTIFICATION, invokeId);
    }
    say({ event, ...payload });
  });
}
require("node:readline")
  .createInterface({ input: process.stdin })
  .on("line", async (line) => {
    const [method, ...rest] = JSON.parse(line, revive);
    try {
      say({ result: (await client[method](...rest)) ?? null });
    } catch (error) {
      say({ error: error.message });
    }
  })
  .on("close", () => process.exit());
