export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Strings among the children stay text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Shows a message, or hides its place while there is none. */
export function tell(id: string, text: string): void {
  Object.assign(byId(id), { textContent: text, hidden: !text });
}

/** The pictures are the command's own drawings, in which every name is escaped. */
export function showPictures(id: string, svgs: string[]): void {
  byId(id).replaceChildren(...svgs.map(svg => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement));
}

/** Keeps one child for each key. Those that are there stay in place, so that they keep the focus and the pointer. */
export function keepChildren(parent: HTMLElement, keys: string[], create: (key: string) => HTMLElement): HTMLElement[] {
  const present = new Map(
    [...parent.children].map(child => [(child as HTMLElement).dataset.key, child as HTMLElement]),
  );
  const wanted = new Set<string | undefined>(keys);
  for (const [key, child] of present) if (!wanted.has(key)) child.remove();
  return keys.map(key => {
    const child = present.get(key) ?? parent.appendChild(create(key));
    child.dataset.key = key;
    return child;
  });
}
