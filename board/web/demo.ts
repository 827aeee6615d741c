// The demo on a page.
import type { Board } from "../board";
import { COMMAND_HELP, COMMANDS } from "../demo/commands";
import { limitedInTime, LONGEST_JOB_MS } from "../demo/jobs";
import { Session, type LiveOptions } from "../demo/session";
import { outputsOf, pitchOf, takenPins, violationsOf, watchdogOf } from "../demo/view";
import { drawSvg } from "../draw/svg";
import { VirtualBoard } from "../virtual/board";
import { isUnfinished } from "../virtual/console";
import { offerPage } from "./browser";
import type { DemoState } from "./protocol";
import { PageServer } from "./server";

const FRAME_MS = 30;
const KEPT = { lines: 300, characters: 2000, violations: 5 };

function stateOf(board: Board): Partial<DemoState> {
  const { inputs, outputs } = board;
  const taken = [...takenPins(board), ...inputs.sliders.keys()];
  const driven = outputs.driven();
  const isButton = (pin: string) => !taken.includes(pin) && !driven.includes(inputs.wireOf(pin));
  const violations = violationsOf(board);
  return {
    glasses: board.displays.map(each => drawSvg(each.panel, each.visibleRam())),
    toneHz: pitchOf(board),
    watchdog: watchdogOf(board),
    violations: { count: violations.length, latest: violations.slice(-KEPT.violations).map(({ message }) => message) },
    buttons: [...inputs.buttons].filter(isButton).map(pin => ({ pin, isPressed: inputs.isPressed(pin) })),
    sliders: [...inputs.sliders].map(([name, value]) => ({ name, value })),
    outputs: outputsOf(board),
  };
}

/** Runs until a signal comes. */
export async function showDemo(board: Board, options: LiveOptions): Promise<void> {
  const { greeting, program, builds } = options;
  const log: DemoState["log"] = { first: 0, lines: [] };
  const say = (more: string[]) => {
    log.lines.push(...more.slice(-KEPT.lines).map(line => line.slice(0, KEPT.characters)));
    log.first += log.lines.splice(0, log.lines.length - KEPT.lines).length;
  };
  const begin = (text: string) => {
    log.first += log.lines.splice(0).length;
    say([text, ...program.warnings.map(warning => `Warning: ${warning}`)]);
  };

  /** The lines so far of a statement that is not finished. */
  let opened: string[] = [];
  const take = (line: string, isTyped: boolean) => {
    const isCommand = COMMANDS.has(line.trim().split(/\s/)[0]);
    if (isTyped) say([`${opened.length && !isCommand ? ":" : ">"}${line}`]);
    const code = isCommand ? line : [...opened, line].join("\n");
    if (!isCommand && isUnfinished(code)) return void opened.push(line);
    if (!isCommand || /^\.(power|reset)/.test(line)) opened = [];
    session.enter(code);
  };
  const interrupt = () => {
    if (opened.splice(0).length) say(["(The line is dropped.)"]);
    // The real interpreter may be in a loop. The stubs are not, or this would not be running.
    else if (!(board instanceof VirtualBoard)) session.interrupt();
  };
  const server: PageServer<DemoState> = new PageServer({
    act(action) {
      if (action.interrupt === true) interrupt();
      else if (typeof action.enter === "string") take(action.enter, true);
      else if (typeof action.control === "string") take(action.control, false);
      else return false;
      return true;
    },
    left: () => session.hand.releaseAll(),
  });

  let shown = { at: 0, toneHz: 0 };
  const session = new Session(board, options, {
    help: `Type JavaScript for the board to run, or one of these:\n${COMMAND_HELP}`,
    // The virtual board runs on the thread that serves the page, so a loop must end by itself.
    isCutShort: board instanceof VirtualBoard ? limitedInTime(board) : undefined,
    show(more) {
      say(more);
      // A beep may be shorter than a frame.
      if (performance.now() - shown.at < FRAME_MS && pitchOf(board) === shown.toneHz) return;
      shown = { at: performance.now(), toneHz: pitchOf(board) };
      server.publish({ ...stateOf(board), log, isUnfinished: opened.length > 0 });
    },
  });
  begin(greeting);
  const whyBusy = board instanceof VirtualBoard
    ? `Ctrl-C cannot reach a loop on the virtual board, which ends it after ${LONGEST_JOB_MS / 1000} s.`
    : "";
  server.publish({ view: "demo", error: "", whyBusy });
  builds?.on("begin", () => server.publish({ error: "" }));
  builds?.on("fail", error => server.publish({ error }));
  builds?.on("stored", news => {
    opened = [];
    begin(news);
  });

  const left = new Promise(resolve => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  await offerPage(await server.listen());
  await left;
  session.stop();
  server.close();
}
