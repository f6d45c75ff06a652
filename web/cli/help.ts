import { PICK_NAMES } from "../tables/types";

export const DEFAULT_SECONDS = 60;

export const HELP = `Usage: ordinal-assign FILE... [options]

Lists every assignment that no other beats on an ordered scale of ratings.
One FILE holds the ratings; others may hold capacities, slots and other rules. "-" is standard input.

Reading
  --scale BEST,...,WORST     the order of the ratings; a=b puts two on one level
  --high-is-best             high numbers are best, as with stars (--low-is-best: the reverse)
  --blank last|forbidden|neutral
                             what a blank or unlisted pair is
  --forbid A,B               the values that forbid a pair
  --transpose                options run down the side (--no-transpose: they do not)
  --by-sign                  group numbers as positive, zero and negative (--no-by-sign)
  --repeats latest|first|all which of a person's submissions counts
  --layout NAME              matrix, choices, ranking, moodle, pairs, hotcrp, easychair, openreview
  --sheet NAME               the file or sheet that holds the ratings
  --header                   the first row holds headings (--no-header)
  --names A,B                the columns that name people, by heading or letter
  --ignore A,B               the columns that hold no ratings
  --encoding NAME            of text that is not Unicode, such as windows-1250

Correcting a reading (repeatable; without FILE, the ratings; FILE may be a sheet's name)
  --role [FILE:]COLUMNS=ROLE what columns hold, as in C-F=choice. The roles: name, id, time, detail,
                             rating, choice, ranking, ticks, option, min, max, conflict, constraint,
                             wording, group, group-max, optional, must-run, slot, full-day, max-per,
                             min-per, open-to, open-from, open-up-to, team, together, apart, priority, ignore
                             Wishes for one slot: B-C=choice@Morning. A limit by a detail: D=max-per@Class
  --heading-rows [FILE:]N-M  the rows that hold the headings; 0 for none
  --data-rows [FILE:]N-M,... the rows that hold the data
  --row-role [FILE:]N=ROLE   heading, data, min, max, open-to or ignore
  --lists [FILE:]WHAT        answers, options, people, groups, conflicts, pins, together, apart or nothing
  --runs [FILE:]down|across  across, if each record is a column
  --separator TEXT           between the options in one cell
  --same A=B                 the person or option spelt A is B; A=- for a choice that is none

Rules
  --capacity N|MIN-MAX       pairs for each option
  --per-row N|MIN-MAX        pairs for each person
  --bids                     default to three reviews a paper (--no-bids)
  --may-close                cancel an option that misses its minimum, rather than force people in
  --slots N                  N rounds, with every option in each; capacities are per session
  --priority ties|strict     whether a priority column only settles ties, or comes before the counts
  --keep FILE                an announced allocation, of which as little as possible changes
  --extra-moves N            allow so many more changes to it

Searching
  --time-limit SECONDS|none  ${DEFAULT_SECONDS} unless given; Ctrl-C also stops and keeps what was found.
                             With a named --pick, 1 unless --json or --front wants the list
  --max-solutions N          stop after this many
  --at-least N,N,...         only solutions with so many pairs at each level or better
  --seed N                   draws the lottery among assignments with equal counts

Output
  --json                     print { problem, notices, result } instead of a table
  --no-pairs                 leave the pairs of the listed solutions out of --json
  --pick N|NAME              show who gets what: ${PICK_NAMES.join(", ")}
  --out FILE                 write the chosen assignment as .csv or .xlsx
  --by VIEW                  what is shown, or written as .csv: person, option, summary or timetable
  --split-by option|HEADING  make the .xlsx of --out the lists to hand out: a sheet for each option,
                             or for each value of a detail such as Class
  --upload FILE              write it for upload to HotCRP or EasyChair
  --front FILE               write the counts of all solutions as .csv or .json
  --save FILE                write a project file, which the page opens too
  --check FILE               judge an allocation made elsewhere

  --page                     print where the installed page is
  --help, --version

Exit codes: 0 solutions, 1 none is possible, 2 unreadable input or arguments, 3 any other failure.
`;
