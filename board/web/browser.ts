/** Prints a page's address, and opens it for a user who is at a terminal. */
export async function offerPage(url: string): Promise<void> {
  console.log(`The page is at ${url}\nCtrl-C ends it.`);
  const { BROWSER } = process.env;
  if (!process.stdout.isTTY || BROWSER === "none") return;
  const { default: open } = await import("open");
  const complain = () => console.log("No browser could be started, so open that address yourself.");
  await open(url, BROWSER ? { app: { name: BROWSER } } : {}).then(child => child.on("error", complain), complain);
}
