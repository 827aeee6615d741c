import type { DemoState, MapState } from "../protocol.js";
import { listen } from "./connection.js";
import { showDemo } from "./demo.js";
import { byId } from "./dom.js";
import { showMap } from "./map.js";
import { sound } from "./sound.js";

let view: string | undefined;

listen<DemoState | MapState>(news => {
  view ??= news.view;
  if (view) byId(view).hidden = false;
  if (view === "demo") showDemo(news as Partial<DemoState>);
  else showMap(news as Partial<MapState>);
}, () => sound(0));
