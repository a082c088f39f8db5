import { country } from '@/lib/core/fields/iso-kinds';
import { cvr, text, withRole } from '@/lib/core/fields/kinds';
import { defineForm, keysOf, type Field } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import type { ReporterFact } from './reporter';

// The limits are loose, since each filing applies its own when it uses a fact.
const [long, short] = [text(200), text(50, 'medium')];

const fields = {
  name: { label: t('Navn', 'Name'), kind: withRole('title', long), need: 'always' },
  number: { label: t('CVR- eller SE-nummer', 'CVR or SE number'), kind: cvr, need: 'always' },
  street: { label: t('Vej', 'Street'), kind: withRole('words', long) },
  building: { label: t('Husnr.', 'House number'), kind: withRole('address-number', short) },
  postCode: { label: t('Postnr.', 'Post code'), kind: withRole('address-number', short) },
  city: { label: t('By', 'City'), kind: withRole('name', long) },
  country: { label: t('Land', 'Country'), kind: country },
  regNumber: { label: t('Registreringsnummer som pengeinstitut', 'Bank code, for a bank'), kind: short },
  contactName: { label: t('Kontaktperson', 'Contact person'), kind: withRole('name', long) },
  phone: { label: t('Telefon', 'Phone'), kind: short },
  email: { label: t('E-mail', 'Email'), kind: long },
} satisfies Record<ReporterFact, Field<string>>;

export const reporterForm = defineForm(fields, [{ fields: keysOf(fields) }]);
