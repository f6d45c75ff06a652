import type { Comparison, Relation } from "../../../../wasm/functions/paper-lessons";
import { SvgChip } from "../parts/Chips";
import { vector } from "../parts/notation";
import "./verdict.css";

export const VERDICTS: Record<Relation, string> = {
  dominates: "Q strictly dominates R",
  dominated: "R strictly dominates Q",
  equivalent: "Equivalent",
  incomparable: "Incomparable",
};

const REASONS: Record<Relation, string> = {
  dominates: "Q’s vector is nowhere smaller, and somewhere larger.",
  dominated: "R’s vector is nowhere smaller, and somewhere larger.",
  equivalent: "The vectors are equal: each dominates the other, but not strictly.",
  incomparable: "Each vector is larger somewhere, so neither dominates.",
};

const WIDTH = 240;
const [TOP, BOTTOM] = [22, 128];

export function Verdict({ comparison }: { comparison: Comparison }) {
  const { first, second, relation, permutation } = comparison;
  const q = { name: "Q", values: first.values };
  const r = { name: "R", values: second.values };
  const [upper, lower] = relation === "dominated" ? [r, q] : [q, r];
  const step = (WIDTH - 30) / Math.max(4, q.values.length);
  const x = (place: number) => 30 + (place + 0.5) * step;

  return (
    <>
      <div aria-live="polite">
        <p class="verdict">{VERDICTS[relation]}</p>
        <p>{REASONS[relation]}</p>
      </div>
      <svg
        class="line-up"
        viewBox={`0 0 ${WIDTH} 150`}
        role="img"
        aria-label={`The values of ${upper.name} above those of ${lower.name}`}
      >
        {permutation?.map((partner, place) => (
          <path
            key={place}
            class={upper.values[place] === lower.values[partner] ? "tie" : "gain"}
            d={`M${x(place)} ${TOP}V${TOP + 16}C${x(place)} 75 ${x(partner)} 75 ${x(partner)} ${BOTTOM - 16}V${BOTTOM}`}
          />
        ))}
        {[upper, lower].map(({ name, values }, line) => (
          <g key={name} transform={`translate(0 ${line === 0 ? TOP : BOTTOM})`}>
            <text x={10}>{name}</text>
            {values.map((level, place) => (
              <SvgChip
                key={place}
                level={level}
                levelCount={first.cumulative.length}
                x={x(place)}
                y={0}
                size={Math.min(38, step - 3)}
              />
            ))}
          </g>
        ))}
      </svg>
      {permutation ? (
        <p>
          <b>π = {vector(permutation.map((place) => place + 1))}</b> lines them up.
          {relation !== "equivalent" && " A thick line is a gain."}
        </p>
      ) : (
        <p>No permutation lines them up, either way round.</p>
      )}
    </>
  );
}
