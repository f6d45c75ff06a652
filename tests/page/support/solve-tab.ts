import { expect, type Locator, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import Papa from "papaparse";

/** The Solve tab, as a person uses it. */
export class SolveTab {
  readonly status: Locator;
  readonly grid: Locator;
  readonly box: Locator;
  readonly solutions: Locator;
  readonly shortlist: Locator;
  readonly chart: Locator;
  readonly ratings: Locator;
  readonly reading: Locator;
  readonly tradeOffs: Locator;
  readonly assignment: Locator;

  constructor(readonly page: Page) {
    this.status = page.getByRole("status");
    this.grid = page.getByRole("grid");
    this.box = page.getByLabel("Paste ratings");
    this.solutions = page.getByRole("listbox").getByRole("option");
    this.shortlist = page.getByRole("group", { name: "Shortlist" }).getByRole("button");
    this.ratings = page.getByRole("region", { name: "Ratings" });
    this.reading = page.getByRole("region", { name: "How it was read" });
    this.tradeOffs = page.getByRole("region", { name: "Trade-offs" });
    this.assignment = page.getByRole("region", { name: "Assignment" });
    this.chart = this.tradeOffs.locator(".chart svg");
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name });
  }

  cell(row: number, column: number) {
    return this.page.locator(`#cell-${row}-${column}`);
  }

  async expectSolutions(count: number) {
    await expect(this.status).toHaveText(new RegExp(`^${count} solutions?\\b.*The list is complete`));
    if (count > 0) await this.settled();
  }

  /** The counts of the chosen solution, such as "Yes: 9, No: 3". */
  async expectChosen(counts: string) {
    const bar = this.tradeOffs.locator(".shortlist [aria-pressed=true], .own-choice").getByRole("img");
    const labelOf = (shown: Locator) => shown.evaluateAll((all) => all.at(-1)?.ariaLabel);
    const chosen = async () =>
      (await labelOf(bar)) ?? (await labelOf(this.chart))?.replace("Chart of the one solution. ", "");
    await expect.poll(chosen).toBe(counts);
    await this.settled();
  }

  async settled() {
    await expect(this.button("Download CSV")).toBeEnabled();
  }

  async unfold(name: string) {
    const fold = this.page.getByRole("button", { name, expanded: false });
    await expect(this.button(name)).toBeVisible();
    if (await fold.isVisible()) await fold.click();
  }

  /** By its number in the list. */
  async chooseSolution(number: number) {
    await this.unfold("All solutions");
    await this.solutions.nth(number - 1).click();
  }

  async setLimit(level: string, count: number) {
    await this.unfold("Counts and limits");
    await this.set(`At least: ${level}`, count);
  }

  async setSeed(seed: number) {
    await this.button("Lottery").click();
    await this.set("Lottery seed", seed);
    await this.page.keyboard.press("Escape");
  }

  async openRecord() {
    await this.pick("Hand out", "Report");
    await this.page.getByRole("link", { name: "Add every rule" }).click();
  }

  async enter(text: string) {
    await this.box.fill(text);
    await this.button("Read and solve").click();
    await expect(this.status).not.toHaveText("Reading…");
  }

  async upload(files: Record<string, string | Buffer>, input = this.page.getByLabel("Open files")) {
    const payloads = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "",
      buffer: Buffer.from(content),
    }));
    await input.setInputFiles(payloads);
    await expect(this.status).not.toHaveText("Reading…");
  }

  /** Pastes through the real clipboard into whatever has the focus. */
  async paste(text: string) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  async set(label: string, value: string | number) {
    const field = this.page.getByLabel(label, { exact: true });
    await field.fill(String(value));
    await field.press("Enter");
  }

  async pick(menu: string | RegExp, item: string) {
    await this.button(menu).click();
    await this.page.locator(".sheet .menu-item", { hasText: item }).first().click();
  }

  async view(name: string) {
    await this.page.getByRole("tab", { name }).click();
  }

  async download(start: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), start()]);
    const bytes = await readFile(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  /** The downloaded assignment's lines, without the heading. */
  async assigned() {
    const { text } = await this.download(() => this.button("Download CSV").click());
    return Papa.parse<string[]>(text.trim()).data.slice(1);
  }

  async shareLink() {
    await this.button("Share").click();
    const link = await this.page.getByLabel("Share link").inputValue();
    await this.page.keyboard.press("Escape");
    return link;
  }
}
