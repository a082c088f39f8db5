import type { Option } from './option';
import { inEachLanguage, locales } from './wording';

/** The currencies of ISO 4217 that payments are made in. Metals, funds and accounting units are left out. */
const codes = `
  AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CLP
  CNY COP CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG
  HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD
  MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF
  SAR SBD SCR SDG SEK SGD SHP SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS
  VES VND VUV WST XAF XCD XOF XPF YER ZAR ZMW ZWL`;

const aliases: Record<string, string[]> = { DKK: ['kr', 'kroner', 'danske kroner', 'dkr'], EUR: ['€', 'euro'] };

const names = {
  da: new Intl.DisplayNames(locales.da, { type: 'currency' }),
  en: new Intl.DisplayNames(locales.en, { type: 'currency' }),
};

export const currencies: readonly Option[] = codes
  .trim()
  .split(/\s+/)
  .map((code) => ({
    value: code,
    label: inEachLanguage((language) => `${code} – ${names[language].of(code)}`),
    aliases: aliases[code],
  }));

/** Whether a mark written beside an amount, such as `kr` or `EUR`, can stand for that currency. */
export const markFitsCurrency = (mark: string, currency: string): boolean =>
  mark === currency || (mark === 'kr' && ['DKK', 'ISK', 'NOK', 'SEK'].includes(currency));
