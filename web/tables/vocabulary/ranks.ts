/** "1st choice", "Wahl 2", "Troisième vœu": text that names a place in a ranking. */
import { plainWords, withoutDecimals } from "../common/text";

const ORDINALS = [
  "first|top|^(?:your )?favou?rite$|premiere?|erst(?:e[rs]?)?|primer[ao]?|primeir[ao]|prim[ao]|eerste|f[oø]rst[ae]",
  "seconde?|deuxieme|zweit(?:e[rs]?)?|segund[ao]|second[ao]|tweede|and(?:ra|re|et)",
  "third|troisieme|dritt(?:e[rs]?)?|tercer[ao]?|terceir[ao]|terz[ao]|derde|tredje",
  "fourth|quatrieme|viert(?:e[rs]?)?|[cq]uart[ao]|vierde|fj[ae]rde",
  "fifth|cinquieme|funft(?:e[rs]?)?|quint[ao]|vijfde|femte",
  "sixth|sixieme|sechst(?:e[rs]?)?|sext[ao]",
  "seventh|septieme|siebt(?:e[rs]?)?|septim[ao]",
  "eighth|huitieme|achte[rs]?|octav[ao]",
  "ninth|neuvieme|neunt(?:e[rs]?)?|noven[ao]",
  "tenth|dixieme|zehnt(?:e[rs]?)?|decim[ao]",
].map((words) => new RegExp(`\\b(?:${words})\\b`));

const FIGURE = /\b(\d{1,3})(st|nd|rd|th|er|ere|re|e|eme|ieme|nde|[ao]|r[ao]|d[ao]|t[ao])?\b/g;
const CHOICE =
  /\b(?:choices?|preferences?|pref|pick|wish|favou?rite|rank|priority|prio|choix|voeux?|souhait|priorite|rang|wahl|wunsch|praferenz|prioritat|eleccion|preferencia|prioridad|opcion|scelta|keuze|voorkeur|escolha|opcao|preferenza|valg|val|onske|wybor)\b|выбор|приоритет|希望|志望|志愿/;
const ABOUT_A_CHOICE =
  /\b(?:why|reasons?|explain|comments?|motivation|pourquoi|raison|warum|begrundung|por que|motivo)\b/;

export interface Rank {
  /** From 1, or from 0 where a program counts so. */
  rank: number;
  /** The text says "choice", or is an ordinal and nothing else. "Project 2" may be an option. */
  isSure: boolean;
  /** "First choice" rather than "Choice 1", which might be an option too. */
  isOrdinal: boolean;
  /** The text without its rank. */
  stem: string;
}

function rankIn(text: string): Rank | undefined {
  const words = plainWords(withoutDecimals(text))
    .replaceAll("œ", "oe")
    .replace(/(?<=[a-z])(?=wahl|wunsch|valg|\d)/g, " ")
    .replace(/(?<=第)[一二三四五六七八九]/, (numeral) => String(" 一二三四五六七八九".indexOf(numeral)));
  if (ABOUT_A_CHOICE.test(words)) return undefined;
  const spelled = ORDINALS.flatMap((ordinal, index) => {
    const match = ordinal.exec(words);
    return match ? [{ match, rank: index + 1, isOrdinal: true }] : [];
  });
  const figures = Array.from(words.matchAll(FIGURE), (match) => ({
    match,
    rank: Number(match[1]),
    isOrdinal: match[2] !== undefined || words[match.index - 1] === "第",
  }));
  // In "Year 7: second choice", the rank is the one beside the word "choice".
  const choice = CHOICE.exec(words);
  const distance = ({ index, 0: found }: RegExpExecArray): number =>
    choice ? Math.max(choice.index - index - found.length, index - choice.index - choice[0].length) : 0;
  // In "Year 7 choice 2", the 7 goes with the word before it.
  const isTaken = ({ match, isOrdinal }: (typeof figures)[number]): number =>
    Number(!isOrdinal && match.index > 0 && match.index < (choice?.index ?? 0));
  const [nearest] = [...spelled, ...figures].sort(
    (a, b) => distance(a.match) - distance(b.match) || isTaken(a) - isTaken(b),
  );
  if (!nearest) return undefined;
  const { index, 0: found } = nearest.match;
  const stem = (words.slice(0, index) + words.slice(index + found.length)).trim();
  const { rank, isOrdinal } = nearest;
  const isBareOrdinal = isOrdinal && !stem && !/^\d+[a-e]$/i.test(text);
  return { rank, isSure: choice !== null || isBareOrdinal, isOrdinal, stem };
}

/** In a form's "Question [Row]", only the row counts. */
export function rankOf(text: string): Rank | undefined {
  const row = /\[([^[\]]*)\]$/.exec(text)?.[1];
  return rankIn((row ?? text).slice(0, 300));
}

export const speaksOfChoice = (heading: string): boolean => {
  const words = plainWords(heading);
  return CHOICE.test(words) && !ABOUT_A_CHOICE.test(words);
};

export const isAboutAChoice = (heading: string): boolean => ABOUT_A_CHOICE.test(plainWords(heading));

export const speaksOfReserve = (heading: string): boolean =>
  /reserv|back ?up|alternat|ersatz|fallback/.test(plainWords(heading));
