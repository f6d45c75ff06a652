import { announce } from "../../state/toast";

async function copyAddress() {
  try {
    await navigator.clipboard.writeText(location.href);
    const limit = location.protocol === "file:" ? " It works only where this file is." : "";
    announce(`The link is copied.${limit}`);
  } catch {
    announce("This browser did not allow copying. The link is in the address bar.");
  }
}

export function CopyLink() {
  return (
    <button class="button push small" onClick={() => void copyAddress()}>
      Copy link
    </button>
  );
}
