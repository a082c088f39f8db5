// Invented sellers, payouts and visits. The same seed gives the same files.
let seed = 2025;
const below = (limit) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
const oneOf = (words) => words[below(words.length)];
const two = (number) => String(number).padStart(2, '0');
const kroner = (ore) => `${String(Math.floor(ore / 100)).replace(/\B(?=(\d{3})+$)/g, '.')},${two(ore % 100)}`;
const sheet = (header, count, row) => [header, ...Array.from({ length: count }, (_, index) => row(index))].join('\r\n');

const given = 'Åse Bo Eva Ib Søren Mette Jørgen Lærke Anders Freja Malik Sofie Niels Ida Yusuf Karen'.split(' ');
const stems = 'Bøge Skov Sø Møl Lind Ravn Ny Vester Øster Ege Kær Dam Høj Lyng Strand Birke Ager Rosen'.split(' ');
const place = (endings) => oneOf(stems) + oneOf(endings.split(' '));

/** Each index has its own day of birth, and the number holds modulus 11. */
function cpr(index) {
  const [year, month, day] = new Date(Date.UTC(1940, 0, 1 + index)).toISOString().slice(2, 10).split('-');
  for (;;) {
    const digits = `${day}${month}${year}${1000 + below(3000)}`;
    if ([...digits].reduce((sum, digit, at) => sum + digit * '4327654321'[at], 0) % 11 === 0) return digits;
  }
}

const who = 'Sælger-id;Type;Fornavn;Efternavn;TIN;Vej;Husnr.;Postnr.;By;Land;Konto';
const seller = (index) =>
  [
    `S${index};Person`,
    `${oneOf(given)} ${oneOf(given)}`,
    `${place('gaard holm berg dal')}-${place('sen mann lund by')}`,
    cpr(index),
    place('vej gade stræde vænget'),
    1 + below(200),
    3000 + below(900),
    place('by lev rup sted'),
    `DK;${1000 + below(9000)}-${1_000_000_000 + below(1_000_000_000)}`,
  ].join(';');

function figures(limit) {
  const ore = 5000 + below(limit);
  return `${kroner(ore)};${kroner(Math.round(ore / 10))};0`;
}

export const sellers = (count) => sheet(who, count, seller);

export const sellersWithFigures = (count) =>
  sheet(
    `${who};Aktivitet;Valuta;${[1, 2, 3, 4].map((n) => `Antal K${n};Vederlag K${n};Gebyr K${n};Skat K${n}`).join(';')}`,
    count,
    (index) =>
      `${seller(index)};Personlige tjenester;DKK;${[1, 2, 3, 4].map(() => `${1 + below(60)};${figures(6_000_000)}`).join(';')}`,
  );

export const payouts = (count, sellerCount) =>
  sheet(
    'Sælger-id;Dato;Aktivitet;Vederlag;Gebyr;Skat;Valuta',
    count,
    () =>
      `S${below(sellerCount)};${two(1 + below(28))}-${two(1 + below(12))}-2025;Personlige tjenester;${figures(400_000)};DKK`,
  );

/** `16-03-2025 13:05`, that many minutes into March. */
function inMarch(minutes) {
  const [, year, month, day, time] = /(\d+)-(\d+)-(\d+)T(\d+:\d+)/.exec(
    new Date(Date.UTC(2025, 2, 1, 0, minutes)).toISOString(),
  );
  return `${day}-${month}-${year} ${time}`;
}

/** Home help at any minute of the month, in no order, with some thirty visits to each citizen. */
export function visits(count) {
  const citizens = Array.from({ length: Math.ceil(count / 30) }, (_, index) => cpr(index).replace(/\d{4}$/, '-$&'));
  return sheet('CPR;Leverandør-CVR;Start;Slut;Ydelse;Besøgstype', count, () => {
    const start = below(31 * 24 * 60);
    return [
      oneOf(citizens),
      oneOf(['12345674', '87654338']),
      inMarch(start),
      inMarch(start + 5 + below(85)),
      oneOf(['Personlig pleje', 'Praktisk hjælp', 'Madservice']),
      oneOf(['Planlagt', 'Planlagt', 'Planlagt', 'Erstatning', 'Akut']),
    ].join(';');
  });
}

/** Stripe's report of connected accounts. One line in twenty is the refund of a part of the line before. */
export function stripeLines(count, sellerCount) {
  const amount = (ore) => (ore / 100).toFixed(2);
  let seller;
  return sheet(
    'balance_transaction_id,created_utc,currency,gross,fee,net,reporting_category,connected_account,charge_id',
    count,
    (index) => {
      const time = new Date(Date.UTC(2025, 0, 1) + Math.floor((index / count) * 364 * 86_400) * 1000).toISOString();
      const start = `txn_${index},${time.slice(0, 19).replace('T', ' ')},dkk`;
      if (index % 20 === 19) return `${start},-20.00,0.00,-20.00,refund,${seller},ch_${index - 1}`;
      const [gross, fee] = [5000 + below(400_000), 100 + below(2000)];
      seller = `S${below(sellerCount)}`;
      return `${start},${amount(gross)},${amount(fee)},${amount(gross - fee)},charge,${seller},ch_${index}`;
    },
  );
}

export const loans = (count) =>
  sheet('Konto-id;Lånenr.;Kontotype;Oprettet;Valuta;Renter;Restgæld;CPR', count, (index) =>
    [`L${index};${index};00;01-02-2020;DKK`, kroner(below(900_000)), kroner(below(90_000_000)), cpr(index)].join(';'),
  );
