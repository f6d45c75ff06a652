/** Headings that hint at a rule, and the words in its cells. */
import { plainWords } from "../common/text";
import type { Role } from "../mapping/mapping";
import { speaksOfRefusal } from "./headings";
import { containing, exactly } from "./patterns";
import { tickIn } from "./ticks";

const TEAM =
  "teams?|equipes?|equipos?|squadra|mannschaft|ploeg|lag|binome|tandem|duo|pair|pareja|команда|チーム";
const PRIORITY =
  "prio|priority|priorite|prioritaire|prioritat|prioridade?|priorita|prioriteit|prioritet|vorrang|приоритет";
const LABEL = "name|id|no|nr|number|nummer|label|code|level|tier|group|gruppe|stufe|niveau|nivel";
const CLOSE =
  "close[ds]?|cancel(?:l?ed)?|dropped|ent(?:fallen|fall)|ausfallen|abgesagt|annule[er]?|fermer|cancelar(?:se)?|cerrar|vervallen";

/** These say what a column is, whatever stands under them. */
const SURE = [
  [
    "team",
    `(?:your |project |nom d ?e? ?l?|nombre del? )?(?:${TEAM}) ?(?:${LABEL})?|(?:friend|friendship|buddy) group`,
  ],
  [
    "priority",
    `(?:has |student |pupil )?(?:${PRIORITY})s? ?(?:${LABEL}|students?|pupils?|status|flag)?|tier`,
  ],
  [
    "together",
    "(?:keep |place |put )?together(?: with)?|(?:keep|place|pair) with|zusammen mit|(?:ensemble )?avec|junto (?:a|con)|samen met",
  ],
  [
    "apart",
    "(?:keep )?(?:apart|separate|away)(?: from)?|not (?:together )?with|nicht (?:zusammen )?mit|getrennt von|pas avec|no con|separad[oa] de|niet (?:samen )?met",
  ],
  [
    "optional",
    "optional|optionn?el(?:le)?|opcional|opzionale|optioneel|facultati(?:f|ve|vo|va)|fakultativ|valfri|cancell?able|annulable|" +
      `(?:may|can|could|kann|darf|peut|puede|se puede|mag|kan) (?:be |etre |ser )?(?:${CLOSE})(?: .+)?|(?:close|cancel) if .+`,
  ],
  [
    "must-run",
    "must run|always runs|required|compulsory|mandatory|guaranteed|pflicht|obligatoire|obligatori[oa]|verplicht",
  ],
  [
    "full-day",
    "(?:is )?(?:(?:all|full|whole) ?day|double)(?: (?:session|period|block|slot|workshop|activity|event))?|ganztags|ganztagig|doppelblock|journee (?:entiere|complete)|dia completo|hele dag",
  ],
  [
    "open-to",
    "(?:only )?(?:open|available|restricted|limited) (?:to|for)(?: .+)?|only for(?: .+)?|eligible(?: .+)?|(?:offen|nur) fur(?: .+)?|(?:ouvert|reserve) aux?(?: .+)?|ouvert a|solo para",
  ],
] as const satisfies [Role, string][];

const SURE_PATTERNS = SURE.map(([role, pattern]) => [role, exactly(pattern)] as const);

/** A note in parentheses, as in "Priority (1 is first)", does not count. */
export function ruleHintOf(heading: string): (typeof SURE)[number][0] | undefined {
  const words = plainWords(heading.slice(0, 200).replace(/ \([^()]*\)$/, ""));
  return SURE_PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
}

const COMPANY = containing(
  "with|together|friends?|budd(?:y|ies)|partners?|(?:team|class|group) ?mates?|siblings?|members|teams|mit|zusammen|gemeinsam|" +
    "\\p{L}*(?:freund|partner)\\p{L}*|avec|ensemble|amie?s?|copains?|binome|con|com|junt[oa]s?|amig[oa]s?|companer[oa]s?|insieme|amic[oai]|" +
    "met|samen|vriend\\p{L}*|med|sammen|tillsammans|kompis|venn?|razem|вместе|一緒",
);
const DISTANCE = containing(
  "apart|separa\\p{L}+|separe\\p{L}*|split|away|avoid|without|conflicts?|incompatib\\p{L}+|getrennt|trennen|ohne|meiden|konflikte?|" +
    "eviter|sans|conflits?|evitar|sin|senza|non|gescheiden|zonder|inte|отдельно",
);

/** What a heading asks for, if its cells name people. */
export function companyAskedBy(heading: string): "together" | "apart" | undefined {
  const words = plainWords(heading.slice(0, 300).replace(/\([^()]*\)/g, ""));
  if (DISTANCE.test(words) || speaksOfRefusal(words)) return "apart";
  return COMPANY.test(words) ? "together" : undefined;
}

const NOBODY = exactly(
  "nobody|no ?one|any(?:one|body)|no preference|dont mind|niemand(?:e[mn])?|keine[mnr]|egal|personne|nadie|nessuno|ingen",
);

export const namesNobody = (text: string): boolean => tickIn(text) === false || NOBODY.test(plainWords(text));

const AT_LEAST = containing(
  "min|minimum|minimale?|minimo|mind|mindestens|at least|au moins|al menos|minstens",
);
const AT_MOST = containing(
  "max|maximum|maximale?|maximo|massimo|limit|limite|cap|quota|cupo|places|platze|plazas|hochstens|at most|au plus",
);

/** Which end of a load a heading speaks of. */
export function boundIn(heading: string): "min" | "max" | undefined {
  const words = plainWords(heading);
  return AT_LEAST.test(words) ? "min" : AT_MOST.test(words) ? "max" : undefined;
}

/** What follows "per" in "Max per class". */
export const unitIn = (heading: string): string | undefined =>
  / (?:per|par|pro|por|je|each|chaque|cada|jeder) (.+)$/.exec(plainWords(heading.replace("/", " per ")))?.[1];

const CLASS = containing("class|form|homeroom|tutor group|classe|klasse|clase|curso|turma|klass?");

const YEARS = containing(
  "grades?|years?|classes|forms|jahrgang\\p{L}*|\\p{L}*stufen?|klassen|niveaux?|annees?|cursos|grados?|leerja(?:ar|ren)|arskurs",
);
const AGE = containing("ages?|alter|edad|eta|leeftijd");
const [FROM, UP_TO] = [containing("from|lowest|von|ab|desde|vanaf"), containing("to|highest|bis|hasta|tot")];

export const speaksOfAge = (heading: string): boolean => AGE.test(plainWords(heading));

/** "Grades" lists those that an option is open to, and "Min grade" or "Age to" gives one end of them. */
export function admissionAskedBy(heading: string): "open-to" | "open-from" | "open-up-to" | undefined {
  const words = plainWords(heading);
  if (!(YEARS.test(words) || AGE.test(words)) || unitIn(heading)) return undefined;
  const [isFrom, isUpTo] = [
    AT_LEAST.test(words) || FROM.test(words),
    AT_MOST.test(words) || UP_TO.test(words),
  ];
  return isFrom === isUpTo ? "open-to" : isFrom ? "open-from" : "open-up-to";
}

export const speaksOfClass = (heading: string): boolean => CLASS.test(plainWords(heading));
