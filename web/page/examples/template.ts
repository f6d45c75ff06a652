/** A workbook to fill in. Its made-up lines show what each column takes; only the names and choices are needed. */
import { workbookOf } from "../../tables/export/workbook";

const PEOPLE = [
  [
    "Name",
    "Class",
    "1st choice",
    "2nd choice",
    "3rd choice",
    "Together with",
    "Not with",
    "Priority (1 is first)",
  ],
  ["Pupil A", "7a", "Robotics", "Drama", "Cooking", "Pupil B", "", ""],
  ["Pupil B", "7a", "Drama", "Robotics", "Hike", "", "", ""],
  ["Pupil C", "7b", "Hike", "Cooking", "Drama", "", "Pupil D", ""],
  ["Pupil D", "7b", "Cooking", "Hike", "Robotics", "", "", 1],
  ["Pupil E", "8a", "Climbing", "Robotics", "Cooking", "", "", ""],
  ["Pupil F", "8a", "Hike", "Climbing", "Drama", "", "", ""],
];

const OPTIONS = [
  ["Option", "Slot", "Min", "Max", "May close", "Max per class", "Open to", "Room"],
  ["Robotics", "Morning; Afternoon", 2, 12, "yes", 4, "", "Lab"],
  ["Drama", "Morning; Afternoon", 2, 20, "yes", "", "", "Hall"],
  ["Cooking", "Morning", "", 8, "", "", "", "Kitchen"],
  ["Climbing", "Afternoon", "", 8, "", "", "8a", "Gym"],
  ["Hike", "Morning + Afternoon", 2, 15, "yes", "", "", "Main gate"],
];

export const templateXlsx = (): Uint8Array =>
  workbookOf([
    ["People", PEOPLE],
    ["Options", OPTIONS],
  ]);
