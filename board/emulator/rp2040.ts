import { GPIOPinState, Simulator, USBCDC, type RP2040 } from "rp2040js";
import type { Drive, Wires } from "../sim/wires";
import { RP2040_FLASH, type Images } from "./image";
import type { Machine, World } from "./machine";

const VBUS_PIN = 24;
const [FIRST_ANALOG_PIN, TEMPERATURE_CHANNEL] = [26, 4];
const ADC_START_ONCE = 4;
const WATCHDOG_BASE = 0x40058000;

/** rp2040js does not export its watchdog's type. */
interface Watchdog {
  onWatchdogTrigger: () => void;
}

const DRIVES: Record<GPIOPinState, Drive> = {
  [GPIOPinState.Low]: "low",
  [GPIOPinState.High]: "high",
  [GPIOPinState.Input]: "float",
  [GPIOPinState.InputPullUp]: "pull-up",
  [GPIOPinState.InputPullDown]: "pull-down",
  [GPIOPinState.InputBusKeeper]: "float",
};

/** An RP2040 in rp2040js, with its console on USB. */
export class Rp2040Machine implements Machine {
  isReady = false;
  wantsReset = false;
  private readonly simulator = new Simulator();
  private readonly mcu: RP2040 = this.simulator.rp2040;
  private readonly usb = new USBCDC(this.mcu.usbCtrl);
  private readonly input: number[] = [];
  private readonly wires: Wires;
  private readonly stopListening: () => void;

  /** `images.flash` is written through, so it outlives the machine. */
  constructor(images: Images, { wires, inputs, onOutput }: World) {
    const { mcu } = this;
    this.wires = wires;
    const quiet = () => undefined;
    mcu.logger = { debug: quiet, info: quiet, warn: quiet, error: quiet };
    mcu.loadBootrom(images.bootrom);
    mcu.flash.set(images.flash);
    mcu.core.PC = RP2040_FLASH.base;
    mcu.gpio[VBUS_PIN].setInputValue(true);
    (mcu.findPeripheral(WATCHDOG_BASE) as unknown as Watchdog).onWatchdogTrigger = () => {
      this.wantsReset = true;
      // Left enabled, rp2040js's watchdog would fire again and again with no time passing.
      mcu.writeUint32(WATCHDOG_BASE, 0);
    };
    const convert = mcu.adc.onADCRead;
    mcu.adc.onADCRead = channel => {
      // The sensor gives 0.706 V at 27 degrees, and 1.721 mV less for each degree more.
      const sensor = () => (0.706 - (inputs.temperature() - 27) * 0.001721) / 3.3;
      const fraction = channel === TEMPERATURE_CHANNEL ? sensor() : inputs.analog(`D${FIRST_ANALOG_PIN + channel}`);
      mcu.adc.channelValues[channel] = Math.round(4095 * fraction);
      // rp2040js leaves this bit set, so that any later write would start another conversion.
      mcu.adc.cs &= ~ADC_START_ONCE;
      convert(channel);
    };
    this.usb.onDeviceConnected = () => (this.isReady = true);
    this.usb.onSerialData = bytes => onOutput(Buffer.from(bytes).toString("latin1"));
    this.serveFlashCalls(images.flash);
    mcu.gpio.forEach((pin, index) => {
      if (index === VBUS_PIN) return;
      pin.setInputValue(wires.isHigh(`D${index}`));
      pin.addListener(state => wires.drive(`D${index}`, DRIVES[state]));
    });
    this.stopListening = wires.listen((name, high) => mcu.gpio[Number(name.slice(1))]?.setInputValue(high));
  }

  get micros(): number {
    return this.simulator.clock.nanos / 1000;
  }

  powerOff(): void {
    this.stopListening();
  }

  type(text: string): void {
    for (const byte of Buffer.from(text, "latin1")) this.input.push(byte);
  }

  run(micros: number): void {
    const { clock } = this.simulator;
    const { core, clkSys } = this.mcu;
    const nanosPerCycle = 1e9 / clkSys;
    const end = clock.nanos + micros * 1000;
    if (this.isReady) {
      const room = this.usb.txFIFO.size - this.usb.txFIFO.itemCount;
      for (const byte of this.input.splice(0, room)) this.usb.sendSerialByte(byte);
    }
    while (clock.nanos < end) {
      if (core.waiting) clock.tick(Math.min(clock.nanosToNextAlarm || Infinity, end - clock.nanos));
      else clock.tick(core.executeInstruction() * nanosPerCycle);
    }
    this.wires.sync();
  }

  /** rp2040js has no flash controller, so calls into the boot ROM's flash functions are served here. */
  private serveFlashCalls(flash: Uint8Array): void {
    const { mcu } = this;
    const store = (offset: number, count: number, byteAt: (index: number) => number) => {
      for (let i = 0; i < count && offset + i < RP2040_FLASH.size; i++) {
        mcu.flash[offset + i] = flash[offset + i] = byteAt(i);
      }
    };
    const { registers } = mcu.core;
    const nothing = () => undefined;
    const services: Record<string, () => void> = {
      RE: () => store(registers[0], registers[1], () => 0xff),
      // Programming can only clear bits.
      RP: () => store(registers[0], registers[2], i => flash[registers[0] + i] & mcu.readUint8(registers[1] + i)),
      IF: nothing,
      EX: nothing,
      FC: nothing,
      CX: nothing,
    };
    const byAddress = new Map<number, () => void>();
    for (let entry = mcu.readUint16(0x14); mcu.readUint16(entry); entry += 4) {
      const service = services[String.fromCharCode(mcu.readUint8(entry), mcu.readUint8(entry + 1))];
      if (service) byAddress.set(mcu.readUint16(entry + 2) & ~1, service);
    }
    mcu.core.blTaken = core => {
      const service = core.PC < 0x4000 && byAddress.get(core.PC);
      if (!service) return;
      service();
      core.PC = core.LR & ~1;
    };
  }
}
