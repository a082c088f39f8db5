import { unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import type { DeferredFile, OutputFile } from '@/lib/output/file';
import { Refusal, type Problem } from '@/lib/values/problem';
import { t, type Language } from '@/lib/values/wording';
import type { CheckResult } from './checker';
import type { Engine } from './engine';

export interface BuildResult {
  readonly files: readonly (OutputFile | DeferredFile)[];
  readonly findings: readonly Finding[];
}

/** The only way from a draft to files, and so the one place that holds them back while an error stands. */
export function build(engine: Engine, { data, findings }: CheckResult, language: Language): BuildResult {
  if (findings.some(isError)) return { files: [], findings };
  try {
    return { files: engine.write(data, language, findings), findings };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { files: [], findings: [unplacedFinding(thrown.problem), ...findings] };
    throw thrown;
  }
}

/** Thrown in place of a deferred file that its schema rejects. The problems have their places in the draft. */
export class SchemaRejection extends Refusal {
  constructor(readonly problems: readonly Problem[]) {
    super(
      'schema.invalid',
      t('Filerne overholder ikke skemaet. Se fejlene.', 'The files do not follow the schema. See the errors.'),
    );
  }
}

export const needsValidation = (file: OutputFile | DeferredFile): boolean =>
  'make' in file && file.isValidated === true;
