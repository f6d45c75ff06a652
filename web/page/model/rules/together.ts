/** People who take the same options. */
import { joinedTeams } from "../../../tables/rules/teams";
import { isOut, teamsWithout } from "../edit-rules";
import { noFewerThan } from "../finder";
import type { RuleModel } from "./rule";
import { rowsOf, whoIs } from "./who";
import { withList } from "./with-list";

export const together: RuleModel<"together"> = {
  stated: (data) =>
    (data.problem.teams ?? [])
      .filter((team) => team.length > 1)
      .map((team) => ({ kind: "together", who: whoIs(team, data) })),
  add(data, { who }, find) {
    const team = rowsOf(who, data, find).filter((row) => !isOut(data.problem, "rows", row));
    return withList(data, "teams", joinedTeams([...(data.problem.teams ?? []), noFewerThan(2, team)]));
  },
  remove: (data, { who }, find) =>
    withList(data, "teams", teamsWithout(data.problem, rowsOf(who, data, find))),
};
