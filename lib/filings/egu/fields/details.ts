import { yesNo } from '@/lib/core/fields/kinds';
import { defineForm } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { namespace, seNumber } from './kinds';
import { contact, contactKeys } from './shared';

export const details = defineForm(
  {
    seNumber: {
      label: t('Institutionens SE-nummer', "The institution's SE number"),
      help: t('Ofte det samme som CVR-nummeret.', 'Often the same as the CVR number.'),
      example: '12345674',
      kind: seNumber,
      need: 'always',
    },
    alreadyFiled: {
      label: t('Har institutionen sendt EGU-planer til AUB før?', 'Have you sent EGU plans to AUB before?'),
      help: t(
        'Hvis ja, sammenligner Klarfil med det, der er sendt, og laver kun filer for det, der er nyt eller ændret.',
        'If so, Klarfil compares with what was sent, and makes files only for what is new or changed.',
      ),
      kind: yesNo,
      need: 'in-form',
    },
    contactName: { ...contact.contactName, need: 'always' },
    contactPhone: { ...contact.contactPhone, need: 'always' },
    contactEmail: { ...contact.contactEmail, need: 'always' },
    namespace: {
      label: t('XML-navnerum', 'XML namespace'),
      help: t(
        'Står i de skemaer, institutionens it-leverandør har fået af AUB. Er feltet tomt, får filerne intet navnerum.',
        'You will find it in the schemas that AUB gave your IT supplier. If you leave it empty, the files have no namespace.',
      ),
      kind: namespace,
    },
  },
  [
    { step: 'institution', fields: ['seNumber', 'alreadyFiled'] },
    {
      step: 'institution',
      title: t('Kontaktperson', 'Contact'),
      help: t(
        'Står i AUB’s breve til praktikvirksomhederne. AUB gemmer højst 32 tegn af hvert felt.',
        "Named in AUB's letters to the employers. AUB keeps only the first 32 characters of each field.",
      ),
      fields: contactKeys,
    },
    { step: 'institution', title: t('Teknisk indstilling', 'Technical setting'), folded: true, fields: ['namespace'] },
  ],
);
