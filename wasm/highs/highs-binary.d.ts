/** What highs-plugin.mjs provides. */
declare module "highs/runtime?base64" {
  const base64: string;
  export default base64;
}
