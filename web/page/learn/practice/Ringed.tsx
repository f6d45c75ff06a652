import type { Square } from "../../../../wasm/functions/paper-exercises";
import { Matrix } from "../parts/Matrix";
import { pairsOf } from "../parts/notation";

/** An exercise's matrix, with one assignment ringed. */
export function Ringed({ name, square, columns }: { name: string; square: Square; columns: number[] }) {
  return (
    <figure>
      <figcaption>{name}</figcaption>
      <Matrix
        label={`Assignment ${name}`}
        ratings={square.ratings}
        levelCount={square.levelCount}
        marked={pairsOf(columns)}
      />
    </figure>
  );
}
