import type { Finding } from '@/lib/core/rules/finding';
import type { DeferredFile, OutputFile } from '@/lib/output/file';
import type { Language, Wording } from '@/lib/values/wording';

/** Files for somebody other than the authority, made from the same draft. */
export interface Export<Data> {
  /** Its name on the command line. */
  readonly id: string;
  readonly title: Wording;
  readonly help: Wording;
  /** Whether it requires a draft with no errors. If not, it is offered beside the findings. */
  readonly needsValidData: boolean;
  /** `label` names the file in the list on screen. */
  files(
    data: Data,
    findings: readonly Finding[],
    language: Language,
  ): readonly { readonly label: string; readonly file: OutputFile | DeferredFile }[];
}
