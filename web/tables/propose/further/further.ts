/** What a sheet beside the ratings lists, given what a person has said of it. */
import { share } from "../../common/collections";
import { inputError, InputError } from "../../common/input-error";
import { nameKey } from "../../common/text";
import type { Listing, SheetMapping, Use } from "../../mapping/mapping";
import { givenUses } from "../../settings/columns";
import type { Corrections } from "../../settings/corrections";
import type { Sheet } from "../../sheets/sheet";
import { topicOf, type Topic } from "../../vocabulary/topics";
import type { Doubt } from "../doubt";
import { mappingOf, overruled, rolesIn } from "../uses";
import { columnWith, marksConflicts, usesOf, withHints, type Profile } from "../profile";
import { withScopes } from "../rules/options";
import { columnsNamingPeople, proposeCompany } from "./company";
import { frameFurther } from "./frame";
import { proposePairRules } from "./pair-rules";
import { proposeRegister, type Guess } from "./registers";
import type { Known } from "./subject";

export interface FurtherProposal {
  mapping: SheetMapping;
  doubts: Doubt[];
  /** Why the sheet cannot be what it says it is. */
  refusal?: InputError | undefined;
}

/** What the sheet says of itself: by its columns, or else by its name. */
function topicIn(profile: Profile): Topic | undefined {
  if (profile.columns.some((column) => marksConflicts(column) || topicOf(column.heading) === "conflicts"))
    return "conflicts";
  return columnWith(profile, "max", "min", "groupMax", "group") ? "loads" : topicOf(profile.sheet.name);
}

/** What the roles that a person gave say that the sheet lists. */
function listingOf(given: Map<number, Use>, { name }: Sheet): Listing | undefined {
  const roles = rolesIn(given);
  if (!roles.includes("option")) return roles.includes("group") ? "groups" : undefined;
  if (roles.includes("name")) return topicOf(name) === "pins" ? "pins" : "conflicts";
  return roles.includes("group") ? undefined : "options";
}

/** Another class's answers, or last year's. They are joined only when a person says so. */
function holdsMoreAnswers({ columns }: Profile, { wishHeadings }: Known): boolean {
  const headings = new Set(columns.map(({ heading }) => nameKey(heading)));
  return share(wishHeadings.filter(Boolean), (heading) => headings.has(nameKey(heading))) > 0.5;
}

function guessAsked(
  profile: Profile,
  known: Known,
  asked: Listing,
  given: Map<number, Use>,
): Guess | undefined {
  if (asked === "nothing") return undefined;
  if (asked === "together" || asked === "apart") return proposeCompany(profile, known, asked);
  const isPairs = asked === "conflicts" || asked === "pins";
  const guess = isPairs
    ? proposePairRules(profile, known, asked)
    : proposeRegister(profile, known, asked, given);
  return guess ?? { lists: asked, uses: new Map(usesOf(profile.columns, "detail")), doubts: [] };
}

function guessFreely(profile: Profile, known: Known, given: Map<number, Use>): Guess | undefined {
  const company = known.areBids ? undefined : proposeCompany(profile, known);
  if (company) return company;
  const topic = topicIn(profile);
  // Conflicts may be with other people.
  const isPersonal =
    topic === "conflicts" && columnsNamingPeople(profile, known).some(({ hint }) => hint === "conflict");
  if ((topic === "conflicts" && !isPersonal) || topic === "pins")
    return proposePairRules(profile, known, topic);
  const guess =
    (topic ? undefined : proposePairRules(profile, known)) ??
    proposeRegister(profile, known, undefined, given);
  // A sheet called "Topics" may be the list of options; one called "Results" names them again and again.
  return topic === "other" && (guess?.lists !== "options" || guess.isRepetitive) ? undefined : guess;
}

/** For a sheet that found no use, though it says that it gives rules. */
function refusalOf(profile: Profile): InputError | undefined {
  const [[first], topic] = [profile.rows, topicIn(profile)];
  if (!first || !(topic === "conflicts" || topic === "pins" || columnWith(profile, "max"))) return undefined;
  return inputError("sheet-names-unknown", { sheet: profile.sheet.name, row: first.line });
}

export function proposeFurther(sheet: Sheet, corrections: Corrections, known: Known): FurtherProposal {
  const { profile: plain, rows } = frameFurther(sheet, known, corrections);
  const given = withScopes(givenUses(plain, corrections), plain, known.details);
  const profile = withHints(plain, given);
  const isPassedOver = given.size === 0 && (sheet.hidden?.sheet === true || holdsMoreAnswers(profile, known));
  const asked = corrections.lists ?? listingOf(given, sheet) ?? (isPassedOver ? "nothing" : undefined);
  const guess = asked ? guessAsked(profile, known, asked, given) : guessFreely(profile, known, given);
  return {
    mapping: mappingOf(
      profile.sheet,
      asked ?? guess?.lists ?? "nothing",
      rows,
      overruled(new Map(guess?.uses), given),
    ),
    doubts: given.size > 0 ? [] : (guess?.doubts ?? []),
    refusal: (asked ?? guess) ? undefined : refusalOf(profile),
  };
}
