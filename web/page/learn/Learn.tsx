import { useLayoutEffect } from "preact/hooks";
import { navigate, route } from "../route";
import { AlgorithmLesson } from "./algorithm/AlgorithmLesson";
import { CriteriaLesson } from "./criteria/CriteriaLesson";
import { DominanceLesson } from "./dominance/DominanceLesson";
import { FamiliesLesson } from "./families/FamiliesLesson";
import { HardnessLesson } from "./hardness/HardnessLesson";
import { CopyLink } from "./links/CopyLink";
import { linkFault } from "./links/linked-state";
import { Alert } from "./parts/Lesson";
import { Practice } from "./practice/Practice";
import { ScoresLesson } from "./scores/ScoresLesson";
import "./learn.css";

/** People link to `#learn/<slug>`, so a slug never changes. */
const LESSONS = [
  { slug: "scores", label: "Scores", View: ScoresLesson },
  { slug: "dominance", label: "Dominance", View: DominanceLesson },
  { slug: "algorithm", label: "Algorithm 1", View: AlgorithmLesson },
  { slug: "how-many", label: "How many?", View: FamiliesLesson },
  { slug: "hardness", label: "Why it is hard", View: HardnessLesson },
  { slug: "criteria", label: "One or all?", View: CriteriaLesson },
] as const;

const PAGES = [...LESSONS, { slug: "practice", label: "Practice", View: Practice }] as const;

export function Learn() {
  const { path } = route.value;
  const current = PAGES.find(({ slug }) => slug === path) ?? PAGES[0];
  // A lesson keeps its state in the address only under its own slug.
  useLayoutEffect(() => {
    if (path !== current.slug) navigate(`learn/${current.slug}`, { replace: true });
  }, [path]);

  return (
    <div class="learn">
      <div class="row not-printed">
        <nav aria-label="Lessons">
          {PAGES.map(({ slug, label }, index) => (
            <a key={slug} href={`#learn/${slug}`} aria-current={slug === current.slug ? "page" : undefined}>
              {index < LESSONS.length && <b>{index + 1}</b>} {label}
            </a>
          ))}
        </nav>
        <CopyLink />
      </div>
      {linkFault.value && <Alert message={linkFault.value} />}
      <current.View />
      <p class="citation muted">
        The paper: Soufiane Drissi Oudghiri and Mohamed Hachimi,{" "}
        <cite>On the complexity of the assignment problem with ordinal data</cite>, 2020.
      </p>
    </div>
  );
}
