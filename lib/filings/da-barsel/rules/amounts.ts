import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { duplicatesBy, groupBy } from '@/lib/core/rules/groups';
import { note, rulesAbout, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { rates } from '../fields/rates';
import type { DaBarsel } from '../filing';
import { amountAt, atpRate, rateOf } from '../model/contributions';
import { addedRowsOf, reportOf } from '../model/from-draft';
import { linesOf, type Details, type Line } from '../model/lines';
import { payPeriodsOf } from '../model/pay-periods';
import { isCurrent } from '../model/report';
import { filingRule, kroner, section } from './rule';

// Rules for the amounts that a payroll export gives.

const employeeRule = rulesAbout('group', (data: Data<DaBarsel>) =>
  [
    linesOf(data).payslips,
    linesOf(data).employees.filter(({ dayKey }) => dayKey ?? data.details.known.addRepeats),
  ].flatMap((lines: readonly Line[]) => [...groupBy(lines, ({ row }) => row.cpr).values()]),
);

/** Each ATP that is given for the quarter, and the ATP that the hours or the contribution imply, where a rate shows it. */
function givenAtp(data: Data<DaBarsel>) {
  const [{ known }, report] = [data.details, reportOf(data)];
  const ofPayslips = payPeriodsOf(data).map((payPeriod) => {
    const rate = rateOf(payPeriod);
    const implied = rate && amountAt(atpRate(rate, known), payPeriod);
    return { lines: payPeriod.lines, atp: payPeriod.givenAtp, implied, contribution: undefined };
  });
  const ofEmployees = addedRowsOf(data)
    .filter(({ entry }) => isCurrent(entry, report))
    .map(({ lines, entry: { atp, contribution } }) => ({
      lines,
      atp,
      implied: impliedAtp(contribution, known),
      contribution,
    }));
  return [...ofPayslips, ...ofEmployees];
}

function impliedAtp(contribution: Big | undefined, details: Details): Big | undefined {
  const [fullMonth] = rates;
  const atp = fullMonth && atpRate(fullMonth, details);
  return atp && details.monthFull?.gt(0) ? contribution?.times(atp).div(details.monthFull) : undefined;
}

const isAbout = (value: Big, wanted: Big) => value.minus(wanted).abs().lte(wanted.times(0.08));

/** What an ATP must be multiplied by if it is only one share. With no rate known, the whole is at least 1.4 times the contribution. */
function factorFor(atp: Big, implied: Big | undefined, contribution: Big | undefined): number | undefined {
  const factor = implied && [3, 1.5].find((one) => isAbout(atp.times(one), implied));
  return factor ?? (contribution && atp.lt(contribution.times(1.4)) && atp.gt(contribution.times(0.5)) ? 3 : undefined);
}

/** With the decimal mark of the text that it replaces. */
const writtenLike = (text: string, amount: Big) =>
  amount.toFixed().replace('.', /[.,](?=\d+\D*$)/.exec(text)?.[0] ?? ',');

const atpIsBothShares = rulesAbout('group', givenAtp)(
  {
    code: 'barsel.atp-one-share',
    section,
    description: 'An ATP that is a third or two thirds of what the hours or the contribution imply gets a warning.',
  },
  ({ lines, atp, implied, contribution }) => {
    const factor = atp?.gt(0) ? factorFor(atp, implied, contribution) : undefined;
    if (!atp || !factor) return undefined;
    const [[{ row }], whole] = [lines, atp.times(factor).round(2)];
    const share =
      factor === 3
        ? t('medarbejderens tredjedel', "the employee's third")
        : t('arbejdsgiverens to tredjedele', "the employer's two thirds");
    return warning(
      row.at('atp'),
      t(
        `Er ${kroner(atp).da} kun ${share.da} af ATP? DA Barsel skal have begge andele, som så er ${kroner(whole).da}`,
        `Is ${kroner(atp).en} only ${share.en} of ATP? DA Barsel needs both shares, which are then ${kroner(whole).en}`,
      ),
      lines.length === 1 && (factor === 3 || whole.mod(1).eq(0)) ? writtenLike(row.textOf('atp'), whole) : undefined,
    );
  },
);

const rowsAreAddedUp = filingRule(
  {
    code: 'barsel.rows-added',
    section,
    description: "An employee's rows of finished amounts are added up if they have dates, with one note.",
  },
  (data) => {
    const added = addedRowsOf(data).filter(({ lines }) => lines.length > 1);
    const rows = added.reduce((count, { lines }) => count + lines.length, 0);
    if (added.length === 0) return undefined;
    return note(
      { table: 'employees' },
      t(
        `${rows} rækker er lagt sammen, så hver medarbejder står én gang for kvartalet.`,
        `${rows} rows were added up, so that each employee appears once for the quarter.`,
      ),
    );
  },
);

function signatureOf({ row, span, day }: Line): string | undefined {
  const { known } = row;
  const amounts = ['contribution' in known ? known.contribution : undefined, known.atp];
  if (!day || !amounts.some((amount) => amount?.gt(0))) return undefined;
  return [span?.from, span?.to, day, known.year, known.quarter, ...amounts].join();
}

/** With only a month, several weeks or fortnights are rightly alike. Their ATP is under a month's two thirds. */
const namesOnePayRun = ({ dayKey, row }: Line) => dayKey !== 'month' || row.known.atp?.gt(180);

const noLineIsRepeated = employeeRule(
  {
    code: 'barsel.line-repeated',
    section,
    description: "A line with the same dates and amounts as another of the employee's gets a warning.",
  },
  (lines) =>
    [...duplicatesBy(lines.filter(namesOnePayRun), signatureOf)].flatMap(([{ row: first }, ...rest]) =>
      rest.map(({ row }) =>
        warning(
          row.at('atp'),
          t(
            `Række ${first.rowNumber} har samme datoer og beløb, og begge er talt med. Fjern den ene, hvis det er samme bidrag.`,
            `Row ${first.rowNumber} has the same dates and amounts, and both have been counted. Remove one if it is the same contribution.`,
          ),
        ),
      ),
    ),
);

const oneEmployeeHasOneName = employeeRule(
  {
    code: 'barsel.names-differ',
    section,
    description: 'Rows that are added up under one CPR number get a warning if their names differ.',
  },
  (lines) => {
    const [first, ...rest] = lines.map(({ row }) => row).filter((row) => row.known.name);
    const other = rest.find((row) => row.name !== first?.name);
    if (!first || !other) return undefined;
    return warning(
      other.at('name'),
      t(
        `Række ${first.rowNumber} har samme CPR-nummer, men et andet navn. Navnet i den række kommer i filen. Tjek CPR-nummeret.`,
        `Row ${first.rowNumber} has the same CPR number but another name, which is the one that goes in the file. Check the CPR number.`,
      ),
    );
  },
);

export const amountRules = [atpIsBothShares, rowsAreAddedUp, noLineIsRepeated, oneEmployeeHasOneName];
