// Preloaded into the espruino CLI on Windows. It tries its prebuilt Bluetooth library only if a browser names the system.
Object.defineProperty(globalThis, "navigator", { value: { userAgent: "Node.js (Windows)" }, configurable: true });
