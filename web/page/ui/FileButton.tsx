import { Icon } from "./Icon";

const LOOKS = { plain: "button", primary: "button primary", words: "words" };

interface Props {
  label: string;
  look?: keyof typeof LOOKS;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}

export function FileButton({ label, look = "plain", multiple = false, onFiles }: Props) {
  return (
    <label class={`${LOOKS[look]} file-button`}>
      {look !== "words" && <Icon name="open" />}
      {label}
      <input
        type="file"
        class="visually-hidden"
        multiple={multiple}
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          // Otherwise the same file, corrected, could not be chosen again.
          currentTarget.value = "";
        }}
      />
    </label>
  );
}
