/** What a heading hints at. The cells come first, so a language that is missing here costs only certainty. */
import { plainWords } from "../common/text";
import { containing, exactly } from "./patterns";

const PERSON =
  "person|people|who|student|pupil|child|participant|teacher|member|pc member|employee|staff|worker|agent|voter|user|applicant|candidate|volunteer|team|reviewer|bidder|referee|" +
  "personne|eleve|etudiant|etudiante|enseignant|relecteur|schuler|schulerin|schuler in|teilnehmer|studierende|lehrer|gutachter|persona|alumno|alumna|estudiante|profesor|participante|revisor|" +
  "aluno|aluna|studente|leerling|deelnemer|elev|oppilas|uczen|студент|ученик|学生|生徒";
const OPTION =
  "option|item|alternative|workshop|project|course|seminar|topic|activity|post|position|job|task|shift|slot|session|paper|submission|" +
  "atelier|projet|cours|sujet|activite|poste|article|projekt|kurs|thema|ag|angebot|stelle|beitrag|opcion|taller|proyecto|curso|tema|actividad|puesto|articulo|" +
  "club|lab|elective|projeto|oficina|progetto|corso|laboratorio|cursus|activiteit|prosjekt";
const GROUP =
  "group|supervisor|advisor|adviser|lecturer|tutor|groupe|encadrant|superviseur|gruppe|betreuer|grupo|director";
const NUMBER = "id|no|nr|num|number|code|numero|nummer|codigo";
const MAX =
  "capacity|capacities|cap|max|maximum|maximal|maxsize|places|seats|spots|spaces|slots|size|limit|quota|load|" +
  "capacite|effectif|kapazitat|platze|plaetze|capacidad|plazas|cupos?|maximo|aforo|" +
  "openings|vacancies|vacantes|vagas|capacidade|capacita|posti|capaciteit|plaatsen|plasser|platser|pladser|kapasitet|kapacitet|miejsca|мест|定員|容量|名额|最大|最多";
const COUNTED = `(?:(?:number|no) of )?(?:${MAX}|${PERSON}|${OPTION}|review|anzahl|teilnehmerzahl)s?`;
const NAME = "name|names|nom|nombre|nome|naam|navn|namn|nimi|jmeno|имя|фио|氏名|名前|姓名";

const FIRST_NAME = "first ?name|given ?name|forename|prenom|vorname|voornaam|fornavn|fornamn|etunimi|imie";
const LAST_NAME =
  "last ?name|family ?name|surname|nom de famille|nachname|familienname|apellidos?(?: s)?|" +
  "sobrenome|cognome|achternaam|etternavn|efternavn|efternamn|sukunimi|nazwisko|prijmeni|фамилия";
const EMAIL = "e ?mail(?: ?address?e?)?|mail|courriel|correo(?: electronico)?";
const DETAIL =
  "class|form|year|grade|section|cohort|department|institution|school|affiliation|phone|age|gender|date of birth|birthday|" +
  "classe|telephone|date de naissance|klasse|jahrgang|stufe|alter|geburtsdatum|telefon|clase|edad|telefono|turma|klas";

/** Headings that mean the same whatever stands under them. The first match counts. */
const SURE = [
  [
    "time",
    "timestamp|time|date|submitted(?: at| on)?|(?:start|end|completion|last modified|submission) (?:time|date)|" +
      "horodateur|horodatage|heure de (?:debut|fin|la derniere modification)|zeitstempel|datum|startzeit|fertigstellungszeit|" +
      "zeitpunkt der letzten anderung|marca temporal|marca de tiempo|fecha|hora de (?:inicio|finalizacion|la ultima modificacion)",
  ],
  ["email", `(?:(?:your|${PERSON}|adresse|direccion de) )?(?:${EMAIL})`],
  ["firstName", `first|${FIRST_NAME}`],
  ["lastName", `last|${LAST_NAME}`],
  ["name", `(?:(?:your|full|votre|ton|dein|ihr|tu|${PERSON})s? )?(?:${NAME})|fullname`],
  [
    "id",
    `(?:(?:${PERSON}) ?)?(?:${NUMBER})|id number|user ?name|login|identifiant|nom dutilisateur|matricule|matrikelnummer|` +
      "benutzername|anmeldename|nombre de usuario|matricula",
  ],
  ["person", `(?:${PERSON})s?`],
  ["optionId", `pid|(?:${OPTION}) ?(?:${NUMBER})`],
  ["title", `(?:(?:${OPTION}) )?(?:title|titre|titel|titulo)|(?:${OPTION}) name`],
  ["option", `(?:${OPTION})(?:s|e|es)?`],
  ["groupMax", `(?:${GROUP})s? (?:${MAX})|(?:${MAX}) (?:per|par|pro|por) (?:${GROUP})`],
  ["group", `(?:${GROUP})s?(?: name)?`],
  [
    "min",
    `(?:min|minimum|minimale?|minimo|mindestens)(?: ${COUNTED})?|mindest[a-z]+|(?:${MAX}) min(?:imum|imale|ima)?`,
  ],
  [
    "max",
    `(?:(?:${OPTION}|number of|no of|available|nombre de|nb de|anzahl|numero de) )?(?:${MAX})(?: available)?|` +
      `(?:max|maximum|maximale?) ${COUNTED}|(?:${MAX}) max(?:imum|imale|ima)?`,
  ],
  [
    "rating",
    "rating|bid|preference|pref|score|rank|level|value|label|weight|vote|priority|stars|" +
      "rang|avis|bewertung|praferenz|prioritat|valoracion|preferencia|puntuacion",
  ],
  ["conflict", "conflicts?|conflicted|coi|forbidden|conflits?|konflikte?|conflictos?"],
  ["detail", DETAIL],
  [
    "remark",
    "comments?|remarks?|notes?|totals?|total points|sum|average|mean|count|commentaires?|remarques?|somme|moyenne|" +
      "kommentare?|bemerkung(?:en)?|anmerkung(?:en)?|summe|gesamt|durchschnitt|comentarios?|observaciones|suma|promedio",
  ],
] as const;

export type Hint = (typeof SURE)[number][0];

const SURE_PATTERNS = SURE.map(([hint, pattern]) => [hint, exactly(pattern)] as const);

/** Words that give away a question such as "What is your name?", but could be part of an option's title. */
const LIKELY_PATTERNS: [Hint, RegExp][] = [
  ["email", containing(EMAIL)],
  ["name", containing("full name|(?:first|nom|vor|nombre) (?:and|et|und|y)")],
  ["firstName", containing(FIRST_NAME)],
  ["lastName", containing(LAST_NAME)],
  ["name", containing(`(?:${NAME})\\d*|heisst|heissen`)],
  ["id", containing(`id|学号|学籍番号|(?:${PERSON}|matriculation|registration) (?:${NUMBER})`)],
  ["min", containing("min|minimum|minimale?|minimo|mindestens|最少|最小")],
  [
    "max",
    containing(
      `${MAX}|how many|combien|wie ?viele|cuant[oa]s|(?:${OPTION}|review)s (?:wanted|needed|requested|required)`,
    ),
  ],
  ["detail", containing(`${DETAIL}|group|homeroom`)],
];

function hintAmong(patterns: (readonly [Hint, RegExp])[], heading: string): Hint | undefined {
  const words = plainWords(heading.slice(0, 200).replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, " "));
  return patterns.find(([, pattern]) => pattern.test(words))?.[0];
}

/** A note in parentheses, as in "Name (optional)", does not count. */
export function hintOf(heading: string): Hint | undefined {
  if (heading === "#") return "id";
  if (heading.length > 80) return undefined;
  return hintAmong(SURE_PATTERNS, heading.replace(/ #$/, " id").replace(/ \([^()]*\)$/, ""));
}

export const likelyHintOf = (heading: string): Hint | undefined => hintAmong(LIKELY_PATTERNS, heading);

const PEOPLE_HINTS: (Hint | undefined)[] = ["person", "name", "firstName", "lastName", "email", "id"];
const OPTION_HINTS: (Hint | undefined)[] = ["option", "optionId", "title"];

export const namesPeople = (hint: Hint | undefined): boolean => PEOPLE_HINTS.includes(hint);

export const namesOptions = (hint: Hint | undefined): boolean => OPTION_HINTS.includes(hint);

export const speaksOfReviews = (heading: string): boolean =>
  /\b(?:reviewers?|referees?|bidders?|bids?|papers?|relecteur|gutachter|revisor)\b/.test(plainWords(heading));

/** "Max per class" limits something else than the row that it stands in. */
export const speaksOfShares = (heading: string): boolean =>
  containing(`(?:per|par|pro|por) (?:${DETAIL})`).test(plainWords(heading));

/** What became of the wishes, rather than a wish. */
export const speaksOfOutcome = (heading: string): boolean =>
  /assign|allocat|result|affect|zuge|zuteil|zuweis|asign|ergebnis/.test(plainWords(heading));

export const speaksOfRefusal = (heading: string): boolean =>
  containing("not|no|never|avoid|least|dont|veto|pas|jamais|nicht|kein[a-z]*|nao|niet|ikke").test(
    plainWords(heading),
  );

export const speaksOfOrder = (heading: string): boolean =>
  /rank|ord(?:er|re|en|n)|prefer|priorit|choices|reihenfolge|classe[mz]|voeux/.test(plainWords(heading));

/** The label of a row that sums up the others. */
export const isTotalLabel = (text: string): boolean =>
  /^(?:grand total|totals?|totale?|totaal|sum|summa|suma|soma|somme|summe|gesamt|count|anzahl|antall?|aantal|average|mean|moyenne|durchschnitt|promedio|итого|合計|合计)$/.test(
    plainWords(text),
  );

/** Microsoft Forms writes this where it has no address. */
export const isAnonymous = (text: string): boolean => /^(?:anonym(?:ous|e)?|anónimo)$/i.test(text);

export const speaksOfWithdrawal = (heading: string): boolean => /^(?:deleted|withdrawn)\??$/i.test(heading);
