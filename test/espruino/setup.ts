// Loaded by `make test-espruino`: it moves the scenarios onto the real interpreter.
import { loadImages } from "#board/emulator/image";
import { backend } from "../support/scenario";
import { TARGET } from "../support/target";

try {
  loadImages({}, TARGET.board);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
backend.espruino = true;
