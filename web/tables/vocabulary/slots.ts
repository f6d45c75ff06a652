/** Words for times of the day and of the week. */
import { plainWords } from "../common/text";
import { containing, exactly } from "./patterns";

const SLOT =
  "(?:time ?)?slots?|sessions?|periods?|blocks?|rounds?|rotations?|creneaux?|seances?|periodes?|plages?(?: horaires?)?|" +
  "zeit(?:slots?|fenster|schiene|block|raum)|schienen?|runden?|durchgang|blocke|turnos?|franjas?(?: horarias?)?|sesion(?:es)?|" +
  "bloques?|rondas?|sessione|fascia(?: oraria)?|turni|sessao|periodos?|(?:tijd)?blok(?:ken)?|tijdslot|rondes?|dagdeel|pass|økt";
/** These may also head a mere detail. */
const OCCASION =
  "days?|weekdays?|times?|dates?|when|weeks?|terms?|semesters?|offered|schedule|shifts?|jours?|horaires?|quand|semaine|" +
  "tage?|wochentag|termine?|(?:uhr)?zeit(?:en)?|wann|datum|woche|halbjahr|dias?|horarios?|fecha|cuando|semana|giorno|orario|dag|tid|tijd";
const TIME =
  "(?:mon|tues|wednes|thurs|fri|satur|sun)days?|(?:mon|diens|donners|frei|sams|sonn)tags?|mittwochs?|" +
  "(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|miercoles|jueves|viernes|sabado|domingo|" +
  "(?:lune|marte|mercole|giove|vener)di|sabato|(?:maan|dins|woens|donder|vrij|man|tirs|tis|ons|tors|fre)dag|(?:segunda|terca|quarta|quinta|sexta) feira|" +
  "mornings?|afternoons?|evenings?|midday|lunchtime|matin(?:ee)?|apres midi|soir(?:ee)?|(?:vor|nach)?mittags?|abends?|morgens?|" +
  "manana|tarde|noche|mattin[ao]|pomeriggio|sera|manha|noite|ochtend|(?:voor|na|for|efter|etter)?middag|avond|" +
  "spring|summer|autumn|winter|午前|午後|上午|下午|[月火水木金]曜日?";
const SHORT_TIME =
  "mon?|tue?s?|wed?|thu?(?:rs?)?|fri?|sat?|sun?|di|mi|do|so|lun?|mar?|mer?|mie|jeu?|jue|ven?|vie|am|pm|early|late|fall";
const CLOCK_OR_DATE = /\d[:h]\d\d|\d ?[ap]m\b|^\d{1,4}[-/.]\d{1,2}[-/.]\d{0,4}$/i;

const IS_SLOT_WORD = exactly(`${SLOT}|${OCCASION}`);
const [HAS_SLOT_WORD, HAS_OCCASION, HAS_TIME] = [containing(SLOT), containing(OCCASION), containing(TIME)];
const IS_SHORT_TIME = exactly(`(?:${SHORT_TIME})(?: (?:${SHORT_TIME}|\\d+))*`);
const IS_NUMBERED = containing(
  `(?:${SLOT}|${OCCASION}) ?(?:\\d+|[a-h]|i+)|\\d+[a-z]{0,3} (?:${SLOT}|${OCCASION})`,
);

/** "Session" or "Day", to which a number beside it belongs. */
export const isSlotWord = (word: string): boolean => IS_SLOT_WORD.test(plainWords(word));

/** Whether a heading says that its column names slots. "Day" may, or may only tell when an option meets. */
export function speaksOfSlots(heading: string): "surely" | "perhaps" | undefined {
  const words = plainWords(heading);
  return HAS_SLOT_WORD.test(words) ? "surely" : HAS_OCCASION.test(words) ? "perhaps" : undefined;
}

/** "Monday", "Tue PM", "Session 2" or "9:00". */
export function namesSlot(text: string): boolean {
  const words = plainWords(text.slice(0, 100));
  return (
    HAS_TIME.test(words) || IS_SHORT_TIME.test(words) || IS_NUMBERED.test(words) || CLOCK_OR_DATE.test(text)
  );
}

const FILLS_ALL = exactly(
  "(?:all|full|whole) ?(?:day|week)|(?:toute la )?journee(?: entiere| complete)?|ganztags|ganztagig|ganzer tag|" +
    "todo el dia|(?:dia|jornada) complet[ao]|tutto il giorno|hele dag",
);
const IN_EACH = exactly("all|any|both|each|either|every|tous|les deux|alle|beide|todos|ambos|tutti|entrambi");

/** A cell that stands for all the slots: taken as one, or with a session in each. */
export function allSlotsIn(text: string): "whole" | "each" | undefined {
  const words = plainWords(text);
  return FILLS_ALL.test(words) ? "whole" : IN_EACH.test(words) ? "each" : undefined;
}
