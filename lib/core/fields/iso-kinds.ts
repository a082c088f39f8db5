import { countries } from '@/lib/values/country';
import { currencies } from '@/lib/values/currency';
import { t } from '@/lib/values/wording';
import { choice } from './kinds';

// Separate from the other kinds, so that only the filings that use the long lists load them.

export const country = choice(countries, {
  code: 'country.unknown',
  message: t(
    'Landet kendes ikke. Skriv dets navn eller kode, fx Danmark eller DK.',
    'The country is not known. Write its name or code, like Denmark or DK.',
  ),
});

export const currency = choice(currencies, {
  code: 'currency.unknown',
  message: t(
    'Valutaen kendes ikke. Skriv dens kode, fx DKK eller EUR.',
    'The currency is not known. Write its code, like DKK or EUR.',
  ),
});
