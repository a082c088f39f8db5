import type { Option } from './option';
import { inEachLanguage, locales, t, type Wording } from './wording';

/** The currencies of ISO 4217 that payments are made in. Metals, funds and accounting units are left out. */
const codes = `
  AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CLP
  CNY COP CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG
  HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD
  MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF
  SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU
  UZS VED VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG ZWL`;

const aliases: Record<string, string[]> = { DKK: ['kr', 'kroner', 'danske kroner', 'dkr'], EUR: ['€', 'euro'] };

const names = {
  da: new Intl.DisplayNames(locales.da, { type: 'currency' }),
  en: new Intl.DisplayNames(locales.en, { type: 'currency' }),
};

/** Too new for the name lists of some browsers and versions of Node. */
const newerNames: Record<string, Wording> = {
  SLE: t('sierraleonsk leone', 'Sierra Leonean Leone'),
  VED: t('venezuelansk digital bolivar', 'Venezuelan Digital Bolívar'),
  XCG: t('caribisk gylden', 'Caribbean Guilder'),
  ZWG: t('zimbabwisk guld', 'Zimbabwe Gold'),
};

export const currencies: readonly Option[] = codes
  .trim()
  .split(/\s+/)
  .map((code) => ({
    value: code,
    label: inEachLanguage((language) => `${code} – ${newerNames[code]?.[language] ?? names[language].of(code)}`),
    aliases: aliases[code],
  }));

/** Whether a mark written beside an amount, such as `kr` or `EUR`, can stand for that currency. */
export const markFitsCurrency = (mark: string, currency: string): boolean =>
  mark === currency || (mark === 'kr' && ['DKK', 'ISK', 'NOK', 'SEK'].includes(currency));
