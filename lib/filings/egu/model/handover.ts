import { tableOf } from '@/lib/core/definition/filing';
import type { Data } from '@/lib/core/draft/data';
import { headerOf, type Cells } from '@/lib/core/fields/table';
import type { Export } from '@/lib/core/results/export';
import { sheetFile } from '@/lib/output/csv';
import type { DeferredFile, OutputFile } from '@/lib/output/file';
import { zipFile } from '@/lib/output/zip';
import { t, type Language } from '@/lib/values/wording';
import { filing, type Egu } from '../filing';
import { placementCells, planCells } from '../xml/to-draft';
import { compareDraft } from './desired-state';
import { Register, type Entry, type Plan } from './register';

function sheetsOf(plans: readonly Plan[], registered: Register, language: Language): OutputFile[] {
  function sheetOf<E extends Entry>(table: keyof Egu['tables'], entries: readonly E[], cellsOf: (entry: E) => Cells) {
    const fields = Object.entries(tableOf(filing, table).fields).filter(
      ([key]) => key !== 'formerCpr' && key !== 'isChanged',
    );
    const rows = entries.map((entry): Cells => ({ ...cellsOf(entry), handedOverFrom: entry.seNumber }));
    return sheetFile(`${table}.csv`, [
      fields.map(([, field]) => headerOf(field)[language]),
      ...rows.map((cells) => fields.map(([key]) => cells[key] ?? '')),
    ]);
  }
  const placements = plans.flatMap((plan) => registered.placementsOf(plan));
  return [sheetOf('plans', plans, planCells), sheetOf('placements', placements, placementCells)];
}

/** Section 6.5 wants the last version that AUB has accepted, so a row counts only if it was inherited and never sent. */
function accepted(data: Data<Egu>) {
  const { history, foreign, desiredState, inherited } = compareDraft(data);
  const registered = new Register([...history.registered.entries, ...inherited]);
  const plans = [...registered.plans.values()].filter(
    (plan) => plan.seNumber === data.details.seNumber || (desiredState.find(plan) && !foreign.includes(plan)),
  );
  return { registered, plans, nameOf: (plan: Plan) => (desiredState.find(plan) ?? plan).name };
}

export const handover: Export<Data<Egu>> = {
  id: 'handover',
  title: t('Overdragelse til en ny leverandør', 'Handover to a new supplier'),
  help: t(
    'Alle planer og praktikker, som de senest er sendt til AUB, med AUB’s id’er. Ændringer, der endnu ikke er sendt, er ikke med. De to ark kan indlæses i Klarfil.',
    "All plans and placements as they were last sent to AUB, with AUB's ids. Changes that have yet to be sent are left out. The two sheets can be imported into Klarfil.",
  ),
  needsValidData: true,
  files(data, _findings, language) {
    const { registered, plans } = accepted(data);
    const sheets = plans.length > 0 ? sheetsOf(plans, registered, language) : [];
    return sheets.map((file) => ({ label: file.name, file }));
  },
};

export const planHandover: Export<Data<Egu>> = {
  id: 'plan-handover',
  title: t('Overdragelse af en enkelt plan', 'Handover of a single plan'),
  help: t(
    'De samme to ark for én plan, når en elev skifter institution. Lad bagefter rækkerne stå uændrede. Fjerner du dem, bliver planen annulleret.',
    'The same two sheets for one plan, when a pupil changes institution. Leave the rows unchanged afterwards: if you remove them, the plan is cancelled.',
  ),
  needsValidData: true,
  files(data, _findings, language) {
    const { registered, plans, nameOf } = accepted(data);
    return plans.map((plan, index) => {
      const name = `EGU_${index + 1}_${nameOf(plan).replace(/[^\p{L}\d-]/gu, '_')}.zip`;
      const make = () => Promise.resolve(zipFile(name, sheetsOf([plan], registered, language), data.now).bytes);
      const file: DeferredFile = { name, type: 'application/zip', make };
      return { label: nameOf(plan), file };
    });
  },
};
