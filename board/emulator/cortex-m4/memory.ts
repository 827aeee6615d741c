export const RAM_BASE = 0x20000000;

/** Whatever answers at an address that is neither RAM nor flash. Sizes are in bytes. */
export interface Device {
  read(address: number, size: number): number;
  write(address: number, value: number, size: number): void;
}

/** The processor's view of its address space. Like a Cortex-M4, it takes single accesses at any alignment. */
export class Memory {
  private readonly ram: DataView;
  private readonly flash: DataView;
  private readonly flashSize: number;

  constructor(flash: Uint8Array, private readonly flashBase: number, private readonly ramSize: number, private readonly device: Device) {
    this.ram = new DataView(new ArrayBuffer(ramSize));
    this.flash = new DataView(flash.buffer, flash.byteOffset, flash.length);
    this.flashSize = flash.length;
  }

  read32(address: number): number {
    let offset = address - RAM_BASE;
    if (offset >= 0 && offset <= this.ramSize - 4) return this.ram.getInt32(offset, true);
    offset = address - this.flashBase;
    return offset >= 0 && offset <= this.flashSize - 4 ? this.flash.getInt32(offset, true) : this.device.read(address >>> 0, 4) | 0;
  }

  /** Flash comes first here, since most of these are fetches of code. */
  read16(address: number): number {
    let offset = address - this.flashBase;
    if (offset >= 0 && offset <= this.flashSize - 2) return this.flash.getUint16(offset, true);
    offset = address - RAM_BASE;
    return offset >= 0 && offset <= this.ramSize - 2 ? this.ram.getUint16(offset, true) : this.device.read(address >>> 0, 2) & 0xffff;
  }

  read8(address: number): number {
    let offset = address - RAM_BASE;
    if (offset >= 0 && offset < this.ramSize) return this.ram.getUint8(offset);
    offset = address - this.flashBase;
    return offset >= 0 && offset < this.flashSize ? this.flash.getUint8(offset) : this.device.read(address >>> 0, 1) & 0xff;
  }

  write32(address: number, value: number): void {
    const offset = address - RAM_BASE;
    if (offset >= 0 && offset <= this.ramSize - 4) this.ram.setInt32(offset, value, true);
    else this.device.write(address >>> 0, value | 0, 4);
  }

  write16(address: number, value: number): void {
    const offset = address - RAM_BASE;
    if (offset >= 0 && offset <= this.ramSize - 2) this.ram.setInt16(offset, value, true);
    else this.device.write(address >>> 0, value & 0xffff, 2);
  }

  write8(address: number, value: number): void {
    const offset = address - RAM_BASE;
    if (offset >= 0 && offset < this.ramSize) this.ram.setInt8(offset, value);
    else this.device.write(address >>> 0, value & 0xff, 1);
  }
}

/** Peripheral registers that keep what is written, and start at 0. */
export class RegisterFile extends Map<number, number> {
  override get(address: number): number {
    return super.get(address) ?? 0;
  }
}
