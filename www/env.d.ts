// Modules that the build provides.
/// <reference types="vite/client" />

declare module "virtual:wasm" {
  /** The compiled core, compressed with xz, then written in base64. */
  const packed: string;
  export default packed;
}
