// Shows the microcontroller's own temperature on a PDC-6X1 (the panel pdc-6x1), and beeps when it passes 30 °C.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";

const chip = HT1621.connect(profile.pins, { refresh: 2000, ...profile.options });
const lcd = new HT1621.Display(chip, profile.panel);
const buzzer = new HT1621.Buzzer(chip, profile.buzzer);
let wasHot = false;

function update(): void {
  const celsius = E.getTemperature();
  lcd.print(celsius, 1);
  if (celsius > 30 && !wasHot) buzzer.beep(200);
  wasHot = celsius > 30;
}

update();
setInterval(update, 2000);
