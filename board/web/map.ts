// The mapper's questions on a page.
import { drawSvg, STROKES } from "../draw/svg";
import type { Answers } from "../map/answers";
import type { Asker } from "../map/asker";
import { NAMING } from "../map/interview";
import { partsOf } from "../map/labels";
import { offerPage } from "./browser";
import type { MapState } from "./protocol";
import { PageServer } from "./server";

const CLICKING =
  "Look at your glass, and answer for what is lit there. A click on a part that is found asks for it again.";
const EVERYTHING_LIT = new Uint8Array(32).fill(15);

function partsFound({ steps }: Answers, wereGuessed: boolean): string[] {
  return steps.filter(step => !!step.guessed === wereGuessed)
    .flatMap(step => Object.values(step.labels ?? {}).flatMap(partsOf));
}

export async function askOnPage(answers: Answers): Promise<Asker> {
  let id = 0;
  let take: ((answer: string) => void) | undefined;
  let hasQuit = false;
  const server = new PageServer<MapState>({
    act(action) {
      if (typeof action.answer !== "string") return false;
      if (action.id === id) take?.(action.answer);
      return true;
    },
  });
  const quit = () => {
    hasQuit = true;
    take?.("quit");
  };
  process.once("SIGINT", quit);
  server.publish({ view: "map", strokes: STROKES });
  await offerPage(await server.listen());

  return {
    ask({ help = "", prompt, wants }, refusal = "") {
      server.publish({
        question: {
          id: ++id,
          help: help === NAMING ? CLICKING : help,
          prompt: prompt.replace(" (y/n)", "").replace(/\(y, or n (.*)\)/, "(No, $1)"),
          wants: wants ?? "yes or no",
          refusal,
          rows: answers.latest("rows") ?? [],
          seen: partsFound(answers, false),
          guessed: partsFound(answers, true),
        },
      });
      return new Promise(resolve => (hasQuit ? resolve("quit") : (take = resolve)));
    },
    end(words, panel) {
      server.publish({
        end: { words: words.trim() || "The mapper has stopped.", glass: panel ? drawSvg(panel, EVERYTHING_LIT) : "" },
      });
      server.close();
      process.off("SIGINT", quit);
    },
  };
}
