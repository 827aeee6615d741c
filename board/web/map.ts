// The mapper's questions on a page.
import { partsOf } from "../config/labels";
import { FOURTEEN, SEGMENTS, SEVEN, SIXTEEN, STROKES } from "../draw/segments";
import { drawSvg } from "../draw/svg";
import type { Answers } from "../map/answers";
import type { Asker } from "../map/asker";
import { NAMING } from "../map/interview";
import { Doubt } from "../map/refusal";
import { offerPage } from "./browser";
import type { MapState } from "./protocol";
import { PageServer } from "./server";

const HOW = {
  "name": "Click the part below that is lit on your glass, or type it, such as 3a. For an icon, type a name. " +
    "A click on a part that is found asks for it again.",
  "rows": "Type the numbers, and click Go on. ",
  "yes or no": "Click Yes or No, or press Y or N. ",
};
const PICKING = " Click the part or the icon that looks wrong, and it is asked again.";
const SHAPES = {
  strokes: Object.fromEntries(STROKES.map(name => [name, SEGMENTS[name].ends])), kinds: [SEVEN, FOURTEEN, SIXTEEN],
};

function partsFound({ steps }: Answers, wereGuessed: boolean): string[] {
  return steps.filter(step => !!step.guessed === wereGuessed)
    .flatMap(step => Object.values(step.labels ?? {}).flatMap(partsOf));
}

export async function askOnPage(answers: Answers): Promise<Asker> {
  let id = 0;
  let take: ((answer: string) => void) | undefined;
  const server = new PageServer<MapState>({
    act(action) {
      if (typeof action.answer !== "string") return false;
      if (action.id === id) take?.(action.answer);
      return true;
    },
  });
  server.publish({ view: "map", shapes: SHAPES });
  await offerPage(await server.listen());

  return {
    ask({ help = "", prompt, wants }, refusal) {
      const doubt = refusal instanceof Doubt ? refusal : undefined;
      server.publish({
        question: {
          id: ++id,
          help: HOW[wants ?? "yes or no"] + (help === NAMING ? "" : help),
          prompt: prompt.replace(" (y/n)", "").replace(/\(y, or n (.*)\)/, "(No, $1)"),
          wants: wants ?? "yes or no",
          refusal: (refusal?.message ?? "") + (doubt && !doubt.part ? PICKING : ""),
          doubted: doubt?.part ?? "",
          rows: answers.latest("rows") ?? [],
          hasCommons: answers.family.commons.length > 1,
          seen: partsFound(answers, false),
          guessed: partsFound(answers, true),
        },
      });
      return new Promise(resolve => (take = resolve));
    },
    end(words, panel) {
      server.publish({
        end: { words: words.trim() || "The mapper has stopped.", glass: panel ? drawSvg(panel, new Uint8Array(answers.family.addresses).fill(15)) : "" },
      });
      server.close();
    },
  };
}
