import { signed } from "../parts/notation";
import { layOut, type Arc, type Scene } from "./layout";
import "./graph.css";

function Arrow({ arc, radius }: { arc: Arc; radius: number }) {
  const { from, to, level, reversed, onPath } = arc;
  const tip = Math.hypot(to.x - from.x, to.y - from.y) - radius - 1;
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  const head = onPath ? 17 : reversed ? 14 : 10;
  return (
    <g
      class={`arc level-${level} ${reversed ? "reversed" : ""} ${onPath ? "on-path" : ""}`}
      transform={`translate(${from.x} ${from.y}) rotate(${degrees})`}
    >
      <line x1={radius} x2={tip - head + 1} />
      <polygon points={`${tip},0 ${tip - head},${head * 0.45} ${tip - head},${head * -0.45}`} />
    </g>
  );
}

/** The paper's G′ at one moment, for an SVG of the scene's size. */
export function Graph(scene: Scene) {
  const { nodes, arcs, radius } = layOut(scene);
  return (
    <g class="graph">
      {arcs.map((arc) => (
        <Arrow key={arc.from.name + arc.to.name} arc={arc} radius={radius} />
      ))}
      {arcs.map(
        ({ from, to, label, cost, onPath }) =>
          label && (
            <text key={from.name + to.name} class={onPath ? "cost on-path" : "cost"} x={label.x} y={label.y}>
              {signed(cost)}
            </text>
          ),
      )}
      {nodes.map(({ name, x, y }) => (
        <g key={name} class="node" transform={`translate(${x} ${y})`} font-size={radius * 1.1}>
          <circle r={radius} />
          <text>{name}</text>
        </g>
      ))}
    </g>
  );
}
