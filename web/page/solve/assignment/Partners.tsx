import type { Partner } from "../../model/pairs";
import { number } from "../../text/format";
import { LevelTag } from "../../ui/Level";

interface Props {
  partners: Partner[];
  names: string[];
  levels: string[];
  /** What to say when there are none. */
  none: string;
}

export function Partners({ partners, names, levels, none }: Props) {
  return (
    <div class="partners">
      {partners.length === 0 && <em class="muted">{none}</em>}
      {partners.map(({ index, level }) => (
        <div key={index}>
          <span>{names[index]}</span> <LevelTag levels={levels} level={level} />
        </div>
      ))}
    </div>
  );
}

/** How many, perhaps of the `most` allowed. The names open from there. */
export function FoldedPartners({ most = Infinity, ...props }: Omit<Props, "none"> & { most?: number }) {
  const count = `${number(props.partners.length)}${most < Infinity ? ` of ${number(most)}` : ""}`;
  if (props.partners.length === 0) return <span class="muted">{count}</span>;
  return (
    <details class="folded">
      <summary>{count}</summary>
      <Partners {...props} none="" />
    </details>
  );
}
