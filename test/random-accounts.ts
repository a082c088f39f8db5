import fc from 'fast-check';

// Rows of interest accounts, with every field at and within the schemas' limits.

const { constant, constantFrom: any, record } = fc;
const maybe = (arbitrary) => fc.oneof(constant(''), arbitrary);
const text = (most) =>
  fc
    .oneof(fc.string({ unit: any(...'aZ9 &<>"\'æŁ中😀'), maxLength: most - 1 }), constant('😀'.repeat(most - 1)))
    .map((rest) => `x${rest}`);
const money = (least) => fc.integer({ min: least, max: 3e12 }).map((ore) => (ore / 100).toFixed(2).replace('.', ','));
const [amount, yesNo, country] = [money(-3e12), any('ja', 'nej'), any('SE', 'US', 'GL')];
const [cpr, cvr] = [any('010385-9891', '150772-9890'), constant('87654311')];
const birth = { birthDate: any('01-01-1900', '29-02-1980'), birthplace: text(35), birthCountry: country };
const names = { firstName: text(300), lastName: text(300) };
const foreign = {
  street: text(70),
  building: maybe(text(10)),
  postCode: maybe(text(15)),
  city: text(70),
  country,
  floor: maybe(text(5)),
  side: maybe(text(10)),
  postBox: maybe(text(20)),
  village: maybe(text(70)),
  region: maybe(text(70)),
  tin: maybe(text(25)),
  isIncomplete: yesNo,
};
const danish = {
  street: maybe(text(70)),
  building: any('', '7', '123 b'),
  postCode: any('', '0800'),
  city: text(20),
  floor: maybe(text(2)),
  side: maybe(text(4)),
  postBox: any('', '12'),
  village: maybe(text(70)),
};

const holder = (id) =>
  fc.oneof(
    record({ holderNumber: cpr, isChair: yesNo }),
    record({ holderNumber: cvr }),
    record({
      holderKind: constant('udenlandsk person'),
      holderNumber: maybe(cpr),
      ...names,
      ...foreign,
      ...birth,
      isChair: yesNo,
    }),
    record({
      holderKind: constant('udenlandsk virksomhed'),
      holderNumber: maybe(cvr),
      companyName: text(300),
      ...foreign,
    }),
    record({ holderKind: any('ukendt', 'irrelevant') }),
    ...(id === 'irte-2207' ? [record({ holderKind: constant('uden CPR'), ...names, ...danish, ...birth })] : []),
  );

const dates = any([{}], [{ periodEnd: '30-06-2024' }, { periodStart: '01-07-2024' }]);

const periods = (id, role, hasBeneficiary) =>
  dates.chain((spans) =>
    fc.tuple(
      ...spans.map((span) =>
        record({
          period: record({
            interest: amount,
            accountType: text(10),
            isInArrears: yesNo,
            hasUnnamedHolders: yesNo,
            loyaltyPayment: maybe(money(0)),
            redemption: any('', '1', '2'),
            redemptionLoss: maybe(amount),
            reservePayment: maybe(amount),
            depotId: constant('D&1'),
            depotNumber: text(15),
            forgiveness: any('', '4', '7'),
            foreignPropertyNumber: any('', '123456'),
          }),
          holders: fc
            .uniqueArray(holder(id), {
              minLength: 1,
              maxLength: 3,
              selector: ({ holderKind }) => holderKind?.slice(0, 4),
            })
            .map((some) =>
              some.map((one, index) =>
                index > 0 ? { ...one, holderNumber: one.holderKind ? '' : '13748136', isChair: '' } : one,
              ),
            ),
          beneficiaries: fc.array(holder(id), { maxLength: hasBeneficiary ? 1 : 0 }),
        }).map(({ period, holders, beneficiaries }) =>
          [
            ...holders.map((one) => ({ ...one, role })),
            ...beneficiaries.map((one) => ({ ...one, role: 'rentenyder' })),
          ].map((one) => ({ ...span, ...period, ...one })),
        ),
      ),
    ),
  );

export const randomAccount = (id) =>
  fc
    .tuple(
      record({
        accountNumber: text(15),
        opened: any('01-01-1900', '05-06-2015'),
        closed: any('', '31-12-2024'),
        currency: any('DKK', 'EUR'),
        balance: maybe(amount),
        marketValue: maybe(amount),
        premium: maybe(amount),
        blocked: any('', '01-10-2024'),
        note: maybe(text(500)),
        corrects: maybe(text(50)),
      }),
      any({}, { regNumber: '0040', iban: 'DK5000400440116243' }),
      any({}, { propertyNumber: '1234567890', municipality: '999', bbrNumber: '123456' }, { propertyCountry: 'ES' }),
      ...(id === 'pade-2257'
        ? [periods(id, 'låntager', false), periods(id, 'depothaver', true)]
        : [periods(id, 'kontohaver', id === 'irte-2207')]),
    )
    .map(([own, bank, property, ...runs]) => runs.flat(2).map((line) => ({ ...own, ...bank, ...property, ...line })));
