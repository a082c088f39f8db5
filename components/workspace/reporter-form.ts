import type { ReporterFact } from '@/lib/core/definition/reporter';
import { country } from '@/lib/core/fields/iso-kinds';
import { cvr, text } from '@/lib/core/fields/kinds';
import { defineForm, keysOf, type Field } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';

// The limits are loose, since each filing applies its own when it uses a fact.
const [long, short] = [text(200), text(50, 'medium')];

const fields = {
  name: { label: t('Navn', 'Name'), kind: long, need: 'always' },
  number: { label: t('CVR- eller SE-nummer', 'CVR or SE number'), kind: cvr, need: 'always' },
  street: { label: t('Vej', 'Street'), kind: long },
  building: { label: t('Husnr.', 'House number'), kind: short },
  postCode: { label: t('Postnr.', 'Post code'), kind: short },
  city: { label: t('By', 'City'), kind: long },
  country: { label: t('Land', 'Country'), kind: country },
  regNumber: { label: t('Registreringsnummer som pengeinstitut', 'Bank code, for a bank'), kind: short },
  contactName: { label: t('Kontaktperson', 'Contact person'), kind: long },
  phone: { label: t('Telefon', 'Phone'), kind: short },
  email: { label: t('E-mail', 'Email'), kind: long },
} satisfies Record<ReporterFact, Field<string>>;

export const reporterForm = defineForm(fields, [{ fields: keysOf(fields) }]);
