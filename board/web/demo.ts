// The demo on a page.
import type { Board } from "../board";
import { COMMAND_HELP } from "../demo/commands";
import { limitedInTime } from "../demo/jobs";
import { Session, type LiveOptions } from "../demo/session";
import { watchdogOf } from "../demo/view";
import { drawSvg } from "../draw/svg";
import { VirtualBoard } from "../virtual/board";
import { offerPage } from "./browser";
import type { DemoState } from "./protocol";
import { PageServer } from "./server";

const FRAME_MS = 30;
const KEPT = { lines: 300, characters: 2000, violations: 5 };

function stateOf(board: Board): Partial<DemoState> {
  const { inputs, wires, profile, chip: { violations } } = board;
  const taken = [...Object.values(profile.pins) as string[], profile.piezo, ...inputs.sliders.keys()];
  const isButton = (pin: string) => !taken.includes(pin) && !wires.isDriven(inputs.wireOf(pin));
  return {
    glass: drawSvg(profile.panel, board.visibleRam()),
    toneHz: board.toneHz,
    watchdog: watchdogOf(board),
    violations: { count: violations.length, latest: violations.slice(-KEPT.violations).map(({ message }) => message) },
    buttons: [...inputs.buttons].filter(isButton).map(pin => ({ pin, isPressed: inputs.isPressed(pin) })),
    sliders: [...inputs.sliders].map(([name, value]) => ({ name, value })),
  };
}

/** Runs until a signal comes. */
export async function showDemo(board: Board, { greeting, maps, builds }: LiveOptions): Promise<void> {
  let lines = [greeting];
  const say = (more: string[]) => {
    lines = [...lines, ...more.map(line => line.slice(0, KEPT.characters))].slice(-KEPT.lines);
  };
  const server: PageServer<DemoState> = new PageServer({
    act({ enter, interrupt }) {
      if (interrupt === true) board.interrupt();
      if (typeof enter !== "string") return interrupt === true;
      if (!enter.startsWith(".")) say([`>${enter}`]);
      session.enter(enter);
      return true;
    },
    left: () => session.hand.releaseAll(),
  });

  let shown = { at: 0, toneHz: 0 };
  const session = new Session(board, maps, {
    help: `Type JavaScript for the board to run, or one of these:\n${COMMAND_HELP}`,
    // The virtual board runs on the thread that serves the page, so a loop must end by itself.
    isCutShort: board instanceof VirtualBoard ? limitedInTime(board) : undefined,
    show(more) {
      if (more.length) say(more);
      // A beep may be shorter than a frame.
      if (performance.now() - shown.at < FRAME_MS && board.toneHz === shown.toneHz) return;
      shown = { at: performance.now(), toneHz: board.toneHz };
      server.publish({ ...stateOf(board), lines });
    },
  });
  server.publish({ view: "demo", error: "" });
  builds?.on("begin", () => server.publish({ error: "" }));
  builds?.on("fail", error => server.publish({ error }));
  builds?.on("say", text => (lines = [text]));

  const left = new Promise(resolve => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  await offerPage(await server.listen());
  await left;
  session.stop();
  server.close();
}
