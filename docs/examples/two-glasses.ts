// A bike computer, with the trip in km on the panel pdc-6x1 and the speed on the panel data-logger.
// A switch on the wheel joins D4 to GND.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";

const [WHEEL, METRES_A_TURN] = [D4, 2.1];
const second = profile.displays.speed;
const trip = new HT1621.Display(HT1621.connect(profile.pins, profile.options), profile.panel);
const speed = new HT1621.Display(HT1621.connect(second.pins, second.options), second.panel);
let metres = 0, kmh = 0, lastTurn = -Infinity;

pinMode(WHEEL, "input_pullup");
setWatch(({ time }) => {
  metres += METRES_A_TURN;
  kmh = METRES_A_TURN * 3.6 / (time - lastTurn);
  lastTurn = time;
}, WHEEL, { repeat: true, edge: "falling", debounce: 5 });

setInterval(() => {
  speed.print(getTime() - lastTurn > 3 ? 0 : kmh, 1);
  trip.print(metres / 1000, 2);
}, 500);
