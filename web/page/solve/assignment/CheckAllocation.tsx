import { useState } from "preact/hooks";
import type { InputFile } from "../../../tables/types";
import { bytesOf, textFile } from "../../state/reading";
import { ownAllocation } from "../../state/view";
import { problem, source } from "../../state/work";
import { FileButton } from "../../ui/FileButton";
import { useAsync } from "../../ui/useAsync";
import { inWorker } from "../../worker/client";
import { askSolver } from "../../worker/solvers";
import { Verdict } from "./Verdict";

/** Judges an allocation made by hand or by another tool, and again whenever the rules change. */
export function CheckAllocation() {
  const [input, setInput] = useState<File | InputFile>();
  const table = problem.value;
  const { rowNoun, columnNoun } = source.value;

  async function judge(given: File | InputFile, run: AbortSignal) {
    const file = given instanceof File ? await bytesOf(given) : given;
    const allocation = await inWorker((api) => api.files.readAllocation(file, table, source.value));
    return { ...allocation, check: await askSolver(table, (solver) => solver.check(allocation.pairs), run) };
  }
  const { value, error } = useAsync((run) => input && judge(input, run), [input, table]);

  return (
    <>
      <p class="muted">
        Have an allocation made by hand or by another tool? Give it as two columns, {rowNoun.one} and{" "}
        {columnNoun.one}, to see whether it keeps the rules and whether anything beats it.
      </p>
      <textarea
        aria-label="Paste an allocation"
        placeholder="Paste it here"
        rows={3}
        spellcheck={false}
        value={ownAllocation.value}
        onInput={({ currentTarget }) => (ownAllocation.value = currentTarget.value)}
      />
      <div class="row">
        <button
          class="button"
          disabled={ownAllocation.value.trim() === ""}
          onClick={() => setInput(textFile(ownAllocation.value))}
        >
          Check it
        </button>
        <FileButton label="Open an allocation" onFiles={([file]) => setInput(file)} />
      </div>
      <div class="stack" aria-live="polite">
        {error && <p class="callout bad">{error}</p>}
        {input && !value && !error && <p class="muted">Checking…</p>}
        {value?.notices.map(({ message }, index) => (
          <p key={index} class="callout small">
            {message}
          </p>
        ))}
        {value && <Verdict table={table} pairs={value.pairs} check={value.check} />}
      </div>
    </>
  );
}
