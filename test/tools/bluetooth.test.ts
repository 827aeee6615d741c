// The real espruino CLI, with a mocked radio in front of the virtual board.
import assert from "node:assert/strict";
import path from "node:path";
import { VirtualBoard } from "#board/index";
import { findBoard } from "#board/link/bluetooth";
import { ht1621Process, ROOT, scratchFolder } from "../support/command";
import { onPort } from "../support/port";

const PUCK = { address: "c4:11:22:33:ee:ff", name: "Puck.js eeff" };
const OTHER = { address: "d5:00:00:00:12:34", name: "Puck.js 1234" };
const MAC_ID = "5f0c9a1e-77b2-4c3d-8e4f-0a1b2c3d4e5f";

function overRadio(radio, values, options = {}) {
  const preloads = ["offline.js", "radio.js"].map(name =>
    `--require ${JSON.stringify(path.join(ROOT, "test", "support", name))}`);
  return ht1621Process(values, { ...options, env: { NODE_OPTIONS: preloads.join(" "), RADIO: JSON.stringify(radio) } });
}

async function assertReaches(library, devices, given, command = ["repl"]) {
  const board = VirtualBoard.blank({ profile: "puckjs" });
  const cwd = scratchFolder({ "app.js": "var reached = 42;" });
  const { code, output } = await onPort(board, url =>
    overRadio({ library, devices, port: new URL(url).port }, [...command, "--port", given], {
      cwd, input: "var reached = 42\n",
    }));
  assert.equal(code, 0, output);
  assert.equal(board.run("reached"), 42);
  return output;
}

// The CLI has its BlueZ back end on Linux only.
for (const library of process.platform === "linux" ? ["node-ble", "noble"] : ["noble"]) {
  describe(`Bluetooth by way of ${library}`, () => {
    it("flashes by a lower-case address, with progress", async () => {
      const output = await assertReaches(library, [PUCK], PUCK.address, [
        "flash", "app.js", "--board", "puckjs", "--small",
      ]);
      assert.match(output, /Sent \d+% of \d+ bytes[^]*confirms/);
    });

    it("finds a board by its name, by its address as NRF gives it, and when it comes late", () => Promise.all([
      assertReaches(library, [OTHER, PUCK], "Puck.js eeff"),
      assertReaches(library, [OTHER, PUCK], "C4:11:22:33:EE:FF random"),
      assertReaches(library, [{ ...PUCK, afterMs: 6000 }], PUCK.address),
    ]));

    it("lists the boards in range, and does not choose between two", async () => {
      const radio = { library, devices: [PUCK, OTHER] };
      const [listed, ambiguous] = await Promise.all([
        overRadio(radio, ["ports"]), overRadio(radio, ["repl", "--port", "Puck.js"]),
      ]);
      for (const { output } of [listed, ambiguous]) {
        assert.deepEqual(output.match(/\S+ {2}Puck.js \w+/g).map(line => line.toLowerCase()).sort(),
          [PUCK, OTHER].map(({ address, name }) => `${address}  ${name}`.toLowerCase()), output);
      }
      assert.match(ambiguous.output, /Several boards match/);
    });

    it("names a missing permission and a radio that is off", async () => {
      const [denied, off] = library === "noble"
        ? ["unauthorized", "poweredOff"]
        : ["org.freedesktop.DBus.Error.AccessDenied", "Resource Not Ready"];
      const causes = [[denied, /usermod|setcap|System Settings/], [off, /switched off/]];
      await Promise.all(causes.map(async ([fault, cause]) => {
        const { code, output } = await overRadio(
          { library, fault, devices: [OTHER] }, ["repl", "--port", PUCK.address],
        );
        assert.equal(code, 1);
        assert.match(output, cause);
      }));
    });
  });
}

it("Bluetooth finds a board by the ID that macOS gives it", () =>
  assertReaches("noble", [{ uuid: MAC_ID.replaceAll("-", ""), name: PUCK.name }], MAC_ID.toUpperCase()));

it("Bluetooth names a board that is away, and lists those that it has seen", () =>
  assert.rejects(findBoard(PUCK.address, async () => ({ boards: [OTHER] })), /No such board was seen[^]*Puck.js 1234/));
