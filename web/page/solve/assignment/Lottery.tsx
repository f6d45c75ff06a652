import { setSeed } from "../../state/choice";
import { seed } from "../../state/work";
import { CountField } from "../../ui/fields";
import { Menu } from "../../ui/Menu";

/** Six digits are easy to read out at a meeting. */
const drawSeed = () => 1 + (crypto.getRandomValues(new Uint32Array(1))[0]! % 999_999);

export function Lottery() {
  return (
    <Menu label="Lottery" quiet>
      <div class="stack small lottery">
        <p>Ties are settled by lottery, never by position in the file. The same seed gives the same draw.</p>
        <div class="row">
          Seed
          <CountField label="Lottery seed" value={seed.value} onChange={setSeed} />
          <button class="button" onClick={() => setSeed(drawSeed())}>
            Draw again
          </button>
        </div>
      </div>
    </Menu>
  );
}
