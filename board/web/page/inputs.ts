// The board's buttons and sliders.
import type { DemoState } from "../protocol.js";
import { send } from "./connection.js";
import { byId, keepChildren, make } from "./dom.js";

const TEMPERATURE = "temperature";
const isActionKey = ({ key }: KeyboardEvent) => key === " " || key === "Enter";

function makeButton(pin: string): HTMLElement {
  const button = make("button", {}, pin);
  let isDown = false;
  const move = (down: boolean) => {
    if (down !== isDown) send({ control: `${down ? ".hold" : ".release"} ${pin}` });
    isDown = down;
  };
  button.onpointerdown = ({ pointerId }) => {
    button.setPointerCapture(pointerId);
    move(true);
  };
  button.onkeydown = event => {
    if (!isActionKey(event)) return;
    event.preventDefault();
    move(true);
  };
  button.onkeyup = event => {
    if (!isActionKey(event)) return;
    event.preventDefault();
    move(false);
  };
  button.onpointerup = button.onpointercancel = button.onblur = () => move(false);
  // A screen reader clicks with no pointer and no key.
  button.onclick = ({ detail }) => void (detail || send({ control: `.press ${pin}` }));
  button.oncontextmenu = event => event.preventDefault();
  return button;
}

function makeSlider(name: string): HTMLElement {
  const range = name === TEMPERATURE ? { min: "-40", max: "125", step: "0.5" } : { min: "0", max: "1", step: "0.001" };
  const input = make("input", { type: "range", ariaLabel: name, ...range });
  input.oninput = () => send({ control: `${name === TEMPERATURE ? ".temperature" : `.analog ${name}`} ${input.value}` });
  return make("label", {}, name, input, make("output"));
}

export function showButtons(buttons: DemoState["buttons"]): void {
  keepChildren(byId("buttons"), buttons.map(({ pin }) => pin), makeButton)
    .forEach((button, index) => (button.ariaPressed = String(buttons[index].isPressed)));
}

export function showSliders(sliders: DemoState["sliders"]): void {
  keepChildren(byId("sliders"), sliders.map(({ name }) => name), makeSlider).forEach((label, index) => {
    const { name, value } = sliders[index];
    const [input, output] = label.children as unknown as [HTMLInputElement, HTMLOutputElement];
    if (document.activeElement !== input) input.valueAsNumber = value;
    output.value = name === TEMPERATURE ? `${value} °C` : value.toFixed(3);
  });
}
