import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import type { Reporter } from '@/lib/core/definition/reporter';
import { t } from '@/lib/values/wording';
import { hrefOfPlace } from './place';

const joined = (separator: string, ...parts: (string | undefined)[]) => parts.filter(Boolean).join(separator);

export function ClientDetails({ id, reporter }: { id: string; reporter: Reporter }) {
  const say = useSay();
  const language = useLanguage();
  const { number, name, street, building, postCode, city, country, regNumber, contactName, phone, email } = reporter;
  const lines = [
    [t('CVR- eller SE-nummer', 'CVR or SE number'), number],
    [
      t('Adresse', 'Address'),
      joined(', ', joined(' ', street, building), joined(' ', postCode, city), country === 'DK' ? '' : country),
    ],
    [t('Registreringsnummer', 'Bank code'), regNumber],
    [t('Kontakt', 'Contact'), joined(', ', contactName, phone, email)],
  ] as const;
  return (
    <Card title={say('Oplysninger', 'Details')}>
      <dl className="client-details">
        {lines.map(
          ([label, text]) =>
            text && (
              <div key={label.en}>
                <dt className="muted">{say(label)}</dt>
                <dd>{text}</dd>
              </div>
            ),
        )}
      </dl>
      <a href={hrefOfPlace(language, { client: id, view: 'edit' })}>
        {name ? say('Ret oplysningerne', 'Change the details') : say('Giv kunden et navn', 'Give the client a name')}
      </a>
    </Card>
  );
}
