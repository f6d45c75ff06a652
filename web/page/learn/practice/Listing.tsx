import type { ComponentChildren } from "preact";

/** A plain table. The first cell of a row names it. */
export function Listing({ headings, rows }: { headings: string[]; rows: ComponentChildren[][] }) {
  return (
    <table class="listing">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
