export function GridKeys() {
  return (
    <>
      In the table: type a rating, <kbd>x</kbd> to forbid, <kbd>Space</kbd> to pin, or paste a block.
    </>
  );
}
