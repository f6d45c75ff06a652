import { expect, test } from "vitest";
import { optionAt, scheduleOf, slotAt } from "../../web/tables/sessions/schedule";

const DAY = [
  { name: "Morning", columns: [0, 2] },
  { name: "Afternoon", columns: [1, 3] },
];

const scheduled = (columns, rules) =>
  scheduleOf({ levels: ["Yes"], ratings: [[1, 1, 1, 1]], columns, ...rules });

const outline = ({ options }) => options.map(({ name, runs }) => `${name}: ${runs.join(" or ")}`);

test("without slots, each column is an option, whatever it is called", () => {
  const schedule = scheduled(["Art (Morning)", "Art", "Art", "Judo"], {});
  expect(outline(schedule)).toEqual(["Art (Morning): 0", "Art: 1", "Art: 2", "Judo: 3"]);
  expect(slotAt(schedule, 0)).toBeUndefined();
});

test("sessions make options, and a bundle makes one run", () => {
  const schedule = scheduled(["Art (Morning)", "Art (Afternoon)", "Hike (Morning)", "Hike (Afternoon)"], {
    slots: DAY,
    bundles: [[2, 3]],
  });
  expect(outline(schedule)).toEqual(["Art: 0 or 1", "Hike: 2,3"]);
  expect([optionAt(schedule, 3).name, slotAt(schedule, 3)]).toEqual(["Hike", "Afternoon"]);
});

test.each([
  ["the slot after a dash", ["Art - Morning", "Art - Afternoon", "Judo Morning", "Judo, Afternoon"], {}],
  ["the slot first", ["Morning: Art", "Afternoon: Art", "Morning_Judo", "Afternoon_Judo"], {}],
  ["one name twice", ["Art", "Art", "Judo", "Judo"], {}],
  ["names that the page numbered", ["Art", "Art (2)", "Judo", "Judo (2)"], {}],
  [
    "named clashes",
    undefined,
    {
      clashes: [
        { name: "Art", columns: [0, 1] },
        { name: "Judo", columns: [2, 3] },
      ],
    },
  ],
])("a hand-written problem has options, with %s", (_, columns, rules) => {
  expect(outline(scheduled(columns, { slots: DAY, ...rules }))).toEqual(["Art: 0 or 1", "Judo: 2 or 3"]);
});

test("a column in no slot, or a namesake in the same one, is an option of its own", () => {
  const slots = [{ name: "Morning", columns: [0, 1, 2] }];
  const schedule = scheduled(["Art (Morning)", "Art - Morning", "Judo (Morning)", "Choir"], { slots });
  expect(outline(schedule)).toEqual(["Art (Morning): 0", "Art - Morning: 1", "Judo: 2", "Choir: 3"]);
});
