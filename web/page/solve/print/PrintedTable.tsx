import type { Cells } from "../../../tables/export/csv";

export function PrintedTable({ label, cells: [headings = [], ...lines] }: { label: string; cells: Cells }) {
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading, column) => (
            <th key={column} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
