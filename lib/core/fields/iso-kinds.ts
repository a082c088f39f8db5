import { countries } from '@/lib/values/country';
import { currencies } from '@/lib/values/currency';
import { t } from '@/lib/values/wording';
import { choice } from './kinds';

// Separate from the other kinds, so that only the filings that use the long lists load them.

export const country = choice(countries, {
  code: 'country.unknown',
  message: t(
    'Klarfil kender ikke landet. Skriv landets navn eller kode, fx Danmark eller DK.',
    'Klarfil does not recognise the country. Enter its name or code, like Denmark or DK.',
  ),
});

export const currency = choice(currencies, {
  code: 'currency.unknown',
  message: t(
    'Klarfil kender ikke valutaen. Skriv valutakoden, fx DKK eller EUR.',
    'Klarfil does not recognise the currency. Enter its code, like DKK or EUR.',
  ),
});
