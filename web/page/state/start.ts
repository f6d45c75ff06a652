import { route } from "../route";
import { isShareFragment } from "../model/share-link";
import { openLinks, openSaved } from "./opening";
import { loadShelf, shelf, startSaving } from "./shelf";

/** Storage that neither answers nor fails must not keep the page blank. */
const STORAGE_PATIENCE_MS = 2000;

/** Opens the link in the address, or else the latest saved work; failing both, the first example stays. */
export async function start(): Promise<void> {
  await Promise.race([loadShelf(), new Promise((resolve) => setTimeout(resolve, STORAGE_PATIENCE_MS))]);
  const [latest] = shelf.value;
  if (latest && !isShareFragment(route.value.path)) openSaved(latest);
  openLinks();
  startSaving();
}
