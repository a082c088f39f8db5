import type { Validator } from 'stdnum/lib/esm/types';
import * as AT from 'stdnum/lib/esm/at';
import * as BE from 'stdnum/lib/esm/be';
import * as BG from 'stdnum/lib/esm/bg';
import * as CY from 'stdnum/lib/esm/cy';
import * as CZ from 'stdnum/lib/esm/cz';
import * as DE from 'stdnum/lib/esm/de';
import * as EE from 'stdnum/lib/esm/ee';
import * as ES from 'stdnum/lib/esm/es';
import * as FI from 'stdnum/lib/esm/fi';
import * as FR from 'stdnum/lib/esm/fr';
import * as GR from 'stdnum/lib/esm/gr';
import * as HR from 'stdnum/lib/esm/hr';
import * as IE from 'stdnum/lib/esm/ie';
import * as IT from 'stdnum/lib/esm/it';
import * as LT from 'stdnum/lib/esm/lt';
import * as LV from 'stdnum/lib/esm/lv';
import * as NL from 'stdnum/lib/esm/nl';
import * as NO from 'stdnum/lib/esm/no';
import * as PL from 'stdnum/lib/esm/pl';
import * as PT from 'stdnum/lib/esm/pt';
import * as RO from 'stdnum/lib/esm/ro';
import * as SE from 'stdnum/lib/esm/se';
import * as SI from 'stdnum/lib/esm/si';
import * as SK from 'stdnum/lib/esm/sk';
import { readCpr } from './cpr';
import { readCvr } from './cvr';
import { compact, shortenedBySpreadsheet } from './identifier';
import { personalTinChecks } from './personal-tins';
import { withWarning, type Reading } from './reading';
import { sentences, t } from './wording';

export type Taxpayer = 'person' | 'entity';

/** The numbers that serve as a TIN. One with no entry here or in `personalTinChecks` is taken as it is. */
const formats: Record<string, Partial<Record<Taxpayer, readonly Validator[]>>> = {
  AT: { person: [AT.tin], entity: [AT.tin, AT.uid, AT.businessid] },
  BE: { person: [BE.nn, BE.bis], entity: [BE.vat] },
  BG: { person: [BG.egn, BG.pnf], entity: [BG.vat] },
  CY: { entity: [CY.vat] },
  CZ: { person: [CZ.rc, CZ.dic], entity: [CZ.dic] },
  DE: { person: [DE.idnr, DE.stnr], entity: [DE.stnr, DE.vat] },
  EE: { person: [EE.ik], entity: [EE.registrikood, EE.kmkr] },
  ES: { person: [ES.nif], entity: [ES.nif] },
  FI: { person: [FI.hetu], entity: [FI.ytunnus, FI.alv] },
  FR: { person: [FR.nif], entity: [FR.siren, FR.siret, FR.tva] },
  GR: { person: [GR.vat], entity: [GR.vat] },
  HR: { person: [HR.oib], entity: [HR.oib] },
  IE: { person: [IE.pps], entity: [IE.vat] },
  IT: { person: [IT.codicefiscale], entity: [IT.iva] },
  LT: { person: [LT.asmens] },
  LV: { entity: [LV.pvn] },
  NL: { person: [NL.bsn], entity: [NL.bsn, NL.btw] },
  NO: { person: [NO.fodselsnummer], entity: [NO.orgnr, NO.mva] },
  PL: { person: [PL.pesel, PL.nip], entity: [PL.nip] },
  PT: { person: [PT.nif], entity: [PT.nipc] },
  RO: { person: [RO.cnp], entity: [RO.cui] },
  SE: { person: [SE.personnummer], entity: [SE.orgnr, SE.vat] },
  SI: { person: [SI.ddv], entity: [SI.ddv] },
  SK: { person: [SK.rc, SK.dph], entity: [SK.dph] },
};

function fits(format: Validator, text: string): boolean {
  try {
    return format.validate(text).isValid;
  } catch {
    // Some of stdnum's checks throw on a text as short as "-".
    return false;
  }
}

function fitsFormat(text: string, country: string, taxpayer: Taxpayer): boolean {
  const ownCheck = taxpayer === 'person' && personalTinChecks[country];
  if (ownCheck) return ownCheck(compact(text));
  // stdnum wants the hyphen in a Swedish personnummer, which people often leave out.
  const spelt = country === 'SE' ? text.replace(/^(\d{6}|\d{8}) ?(\d{4})$/, '$1-$2') : text;
  return formats[country]?.[taxpayer]?.some((format) => fits(format, text) || fits(format, spelt)) ?? true;
}

const otherKind = {
  person: t(
    'Det ligner et CVR-nummer. Er det en virksomhed, så ret typen.',
    'It looks like a CVR number. If this is a company, correct the type.',
  ),
  entity: t(
    'Det ligner et CPR-nummer. Er det en person, så ret typen.',
    'It looks like a CPR number. If this is a person, correct the type.',
  ),
};

function readDanish(text: string, taxpayer: Taxpayer): Reading<string> {
  const [read, readOther] = taxpayer === 'person' ? [readCpr, readCvr] : [readCvr, readCpr];
  const reading = read(text);
  const { value, problem } = reading;
  return problem && !value && readOther(text).value
    ? { problem: { ...problem, message: sentences(problem.message, otherKind[taxpayer]) } }
    : reading;
}

/** Reads a tax identification number by the rules of the country that issued it. A foreign one is kept as written. */
export function readTin(text: string, country: string, taxpayer: Taxpayer): Reading<string> {
  if (country === 'DK') return readDanish(text, taxpayer);
  const shortened = shortenedBySpreadsheet(text);
  if (shortened) return shortened;
  if (fitsFormat(text, country, taxpayer)) return { value: text };
  return withWarning(
    text,
    'tin.format',
    t(
      `Nummeret ligner ikke et skattenummer fra ${country}. Tjek både nummeret og landet.`,
      `This does not look like a tax number from ${country}. Check both the number and the country.`,
    ),
  );
}

/** Equal for two spellings of one number. */
export const tinIdentity = (number: string, country: string | undefined): string => `${country} ${compact(number)}`;
