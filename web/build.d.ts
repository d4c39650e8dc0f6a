// What scripts/site/package.js fills in.
declare const RELEASE: string;
declare const PROGRAM_FILE: string;
declare const PROGRAM_BYTES: number;
declare const PROGRAM_BASE64: string;

declare module "wavin-rule-program" {
  export default function init(options: { module_or_path: Response | BufferSource }): Promise<unknown>;
}
