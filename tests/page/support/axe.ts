import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";

/** Each broken accessibility rule, with the element that breaks it. */
export async function violationsIn(page: Page, selector = "html"): Promise<string[]> {
  // By default axe opens a second page to join frames, which we lack, and describes all that passes.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.include(selector).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
