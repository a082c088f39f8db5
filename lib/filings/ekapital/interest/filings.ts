import { defineFiling, PREVIOUS, previousFilesStep } from '@/lib/core/definition/filing';
import { hasRoot, type FinishedFile } from '@/lib/core/definition/finished-file';
import { yearly } from '@/lib/core/definition/period';
import { t } from '@/lib/values/wording';
import { deadline } from '../common';
import { accountsTable, details, invalidations } from './fields/tables';
import {
  evidenceOfOwnSchema,
  evidenceOfRegister,
  evidenceOfXml,
  guideOf,
  uploadOfRegister,
  uploadOfXml,
  whereSchemasAre,
} from './guide';
import { notCheckedIn } from './not-checked';
import { deeds, deposits, loans, mortgages, systems, type System } from './systems';
import { editionOf, yearOfNamespace } from './years';

export const rootOf = ({ name }: System): string => `RenteIndberetning${name}Struktur`;

export const answerRoot = 'IndberetningTilbagemeldingStruktur';

/** A quarterly report has the same root, and is recognised by the last day of its period. */
function isAnnualReport(file: FinishedFile, system: System): boolean {
  if (!('xml' in file)) return false;
  const { name, namespace, children } = file.xml.root;
  const isQuarterly = children[0]?.children.some((child) => child.name === 'IndkomstPeriodeTil');
  return name === rootOf(system) && yearOfNamespace(namespace) !== undefined && !isQuarterly;
}

const declare = (system: System) =>
  defineFiling({
    id: system.id,
    title: system.title,
    purpose: system.purpose,
    authority: t('Skattestyrelsen', 'Skattestyrelsen'),
    gives: 'upload-with-schemas',
    guide: guideOf(system),
    details,
    reporter: { number: 'seNumber', name: 'reporterName' },
    period: { ...yearly, isCompared: 'totals' },
    tables: { accounts: accountsTable(system), invalidations },
    steps: [
      { id: 'reporter', title: t('År og indberetter', 'Year and reporter') },
      {
        ...previousFilesStep,
        help: t(
          'Vælg de zip-filer, du har indberettet for året, medmindre de allerede ligger i arkivet. Har du dem ikke, kan du i stedet skrive id’et på den tidligere indberetning ved hver rettelse.',
          "Choose the zip files that you have filed for the year, unless they are in the archive already. If you do not have them, you can instead enter the earlier report's id with each correction.",
        ),
      },
      {
        id: 'accounts',
        title: system.rows,
        table: 'accounts',
        more: { title: t('Træk en indberetning tilbage', 'Withdraw a report'), tables: ['invalidations'] },
      },
    ],
    uses: (table, { hasFiledBefore }) => table !== PREVIOUS || hasFiledBefore === true,
    deadline,
    upload: ({ year }, schema) => (editionOf(year) || schema ? uploadOfXml(system) : uploadOfRegister(system)),
    evidence({ year }, schema) {
      if (schema) return evidenceOfOwnSchema(schema, editionOf(year) !== undefined);
      return year === undefined || editionOf(year) ? evidenceOfXml : evidenceOfRegister;
    },
    schemas: {
      root: rootOf(system),
      relatedRoots: systems.filter((other) => other !== system).map(rootOf),
      help: whereSchemasAre,
      yearOfNamespace,
      year: ({ year }) => year,
      isRequired: (year) => !editionOf(year),
    },
    notChecked: notCheckedIn(system),
    answer: {
      given: 'file',
      decidesNext: true,
      recognises: (file) => hasRoot(file, answerRoot),
      help: t(
        'TastSelv Erhverv svarer med en XML-fil pr. konto, både på en prøve og på en indberetning. Vælg zip-filen med svarene eller de enkelte filer. Så viser Klarfil rækken bag hver fejl og holder styr på, hvilke konti der næste gang skal sendes som rettelser.',
        'TastSelv Erhverv answers with an XML file per account, both to a dry run and to a filing. Choose the zip of answers, or the single files. Klarfil then shows the row behind each error, and keeps track of which accounts must next go as corrections.',
      ),
      asksIfTest: t('Er det svaret på en prøve ("Validere fil")?', 'Is it the answer to a dry run ("Validere fil")?'),
    },
    finished: { recognises: (file) => isAnnualReport(file, system), opens: false },
  });

export type Interest = ReturnType<typeof declare>;

export const irte = declare(deposits);
export const urte = declare(loans);
export const pant = declare(mortgages);
export const pade = declare(deeds);
