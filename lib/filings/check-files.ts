import { fileFindings, readFinishedFiles, type InputFile } from '@/lib/core/authority-files/finished';
import { readGivenSchemas } from '@/lib/core/authority-files/schemas';
import { validateFiles } from '@/lib/core/authority-files/validate-files';
import { checksFiles } from '@/lib/core/definition/filing';
import { isXml } from '@/lib/core/definition/finished-file';
import type { Summary } from '@/lib/core/results/summary';
import { unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import { groupBy } from '@/lib/core/rules/groups';
import { t, type Wording } from '@/lib/values/wording';
import { loadEngine, loadFilings } from './registry';

export interface FileCheck {
  /** The files that were recognised, and as what. */
  readonly recognised: readonly { readonly name: string; readonly title: Wording }[];
  readonly findings: readonly Finding[];
  readonly summaries: readonly Summary[];
  readonly isRefused: boolean;
}

const onlySchema = {
  code: 'schema.only',
  severity: 'note',
  message: t(
    'Klarfil kender ikke formatet, så kun skemaets krav er kontrolleret.',
    "Klarfil does not know the format, so only the schema's requirements are checked.",
  ),
} as const;

const notXml = {
  code: 'schema.not-xml',
  severity: 'warning',
  message: t(
    'Filen er ikke XML, så den er ikke valideret mod skemaerne.',
    'The file is not XML, so it is not validated against the schemas.',
  ),
} as const;

/**
 * Checks finished files of any filing. Those of one filing are judged together, in the order given. With schemas, XML
 * of any kind is validated against them too. It throws a `Refusal` if those cannot be read.
 */
export async function checkFiles(
  files: readonly InputFile[],
  now: Date,
  givenSchemas?: readonly InputFile[],
): Promise<FileCheck> {
  const schemas = givenSchemas && (await readGivenSchemas(givenSchemas));
  const checkable = (await loadFilings()).filter(checksFiles);
  const { read, otherXml, refusals } = await readFinishedFiles(files, checkable, schemas !== undefined);
  const known = read.map(({ file }) => file);
  const validated = schemas && (await validateFiles([...known.filter(isXml), ...otherXml], schemas));
  refusals.push(...(validated?.refusals ?? []));

  let findings = refusals.concat(validated?.findings ?? []);
  if (otherXml[0] && refusals.length === 0) findings.push(unplacedFinding(onlySchema, otherXml[0].name));
  for (const file of schemas ? known : []) if (!isXml(file)) findings.push(unplacedFinding(notXml, file.name));
  const summaries: Summary[] = [];
  for (const [id, group] of groupBy(read, ({ filing }) => filing.id)) {
    const { reader } = await loadEngine(id);
    const own = group.map(({ file }) => file);
    findings = findings.concat(fileFindings(reader?.check(own, now, validated?.refusals.length === 0) ?? []));
    summaries.push(...(reader?.show?.(own, now) ?? []));
  }
  const recognised = [
    ...read.map(({ file, filing }) => ({ name: file.name, title: filing.title })),
    ...otherXml.map(({ name, xml: { root } }) => ({ name, title: t(root.name, root.name) })),
  ];
  return { recognised, findings, summaries, isRefused: refusals.length > 0 };
}
