/** The rules in a few lines, however many there are. */
import type { RuleField } from "../../../wasm/types";
import { isOut } from "../model/edit-rules";
import { statedRules } from "../model/rules/index";
import { nounOf, type Data, type Side } from "../model/work";
import { counted } from "./format";
import { loadsText } from "./rules";

function loads({ problem, source }: Data, side: Side): string {
  const inPlay = [...problem[side].keys()].filter((index) => !isOut(problem, side, index)).length;
  const who =
    side === "columns" && problem.slots ? counted(inPlay, "session") : counted(inPlay, nounOf(source, side));
  return `${who} ${side === "rows" ? "taking" : "with"} ${loadsText(problem, source, side)}`;
}

const howMany = (rules: unknown[] | undefined, one: string, many: string) =>
  rules?.length ? counted(rules.length, { one, many }) : undefined;

const BRIEFS: Record<RuleField, (data: Data) => string | undefined> = {
  rowLoad: (data) => loads(data, "rows"),
  columnLoad: (data) => loads(data, "columns"),
  groups: ({ problem }) => howMany(problem.groups, "group with a shared limit", "groups with shared limits"),
  pins: ({ problem }) => howMany(problem.pins, "pinned pair", "pinned pairs"),
  optional: ({ problem }) => howMany(problem.optional, "that may close", "that may close"),
  slots: ({ problem }) => howMany(problem.slots, "time slot", "time slots"),
  clashes: (data) => howMany(statedRules(data, ["clash"]), "clash", "clashes"),
  bundles: (data) =>
    howMany(statedRules(data, ["whole"]), "set that is taken whole", "sets that are taken whole"),
  teams: ({ problem }) => howMany(problem.teams, "team that stays together", "teams that stay together"),
  quotas: (data) =>
    howMany(
      statedRules(data, ["apart", "share", "open-to", "quota"]),
      "limit on who shares",
      "limits on who shares",
    ),
  keep: ({ problem: { keep } }) =>
    keep && `the fewest changes to what was announced${keep.extra ? `, or up to ${keep.extra} more` : ""}`,
  priority: ({ problem: { priority } }) =>
    priority && (priority.strict ? "strict priority" : "priority in ties"),
};

export function rulesInBrief(data: Data): string {
  const forbidden = data.problem.ratings.reduce(
    (total, row) => total + row.filter((level) => !level).length,
    0,
  );
  const parts = Object.values(BRIEFS).map((brief) => brief(data));
  return `${[...parts, forbidden > 0 && counted(forbidden, "forbidden pair")].filter(Boolean).join("; ")}.`;
}
