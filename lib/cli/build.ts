import { notCheckedNote } from '@/lib/core/definition/not-checked';
import type { Data } from '@/lib/core/draft/data';
import { build, needsValidation, SchemaRejection } from '@/lib/core/engine/build';
import type { Engine } from '@/lib/core/engine/engine';
import type { Export } from '@/lib/core/results/export';
import { intoFindings, unplacedFinding } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import { makeFile } from '@/lib/output/file';
import { t, type Language } from '@/lib/values/wording';
import { writeFiles } from './disk';
import { load, type Inputs } from './load';
import type { Outcome } from './outcome';

export async function buildCommand(engine: Engine, inputs: Inputs, out: string, language: Language): Promise<Outcome> {
  const loaded = await load(engine, inputs);
  if ('files' in loaded) return loaded;
  const { files, findings } = build(engine, loaded, language);
  const notChecked = (engine.filing.notChecked ?? []).map((one) => unplacedFinding(notCheckedNote(one)));
  try {
    const validated = await Promise.all(files.map(async (file) => (needsValidation(file) ? makeFile(file) : file)));
    return { files: await writeFiles(out, validated), findings: findings.concat(notChecked) };
  } catch (thrown) {
    if (!(thrown instanceof SchemaRejection)) throw thrown;
    const rejections = intoFindings([...thrown.problems], engine.filing, loaded.draft);
    return { files: [], findings: rejections.concat(findings, notChecked) };
  }
}

const nothingToExport = {
  code: 'export.empty',
  severity: 'note',
  message: t('Der er ikke noget at skrive.', 'There is nothing to write.'),
} as const;

/** An export that helps to fix a draft is written despite errors. Reporting them is left to `build`. */
export async function exportCommand(
  engine: Engine,
  wanted: Export<Data>,
  inputs: Inputs,
  out: string,
  language: Language,
): Promise<Outcome> {
  const loaded = await load(engine, inputs);
  if ('files' in loaded) return loaded;
  const findings = wanted.needsValidData ? loaded.findings : loaded.ofMerges;
  const files = findings.some(isError)
    ? []
    : wanted.files(loaded.data, loaded.findings, language).map(({ file }) => file);
  const isEmpty = files.length === 0 && !findings.some(isError);
  return {
    files: await writeFiles(out, files),
    findings: isEmpty ? [...findings, unplacedFinding(nothingToExport)] : findings,
  };
}
