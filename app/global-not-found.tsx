import { hrefOf } from '@/components/shell/href';
import { Shell } from '@/components/shell/Shell';
import { Card } from '@/components/ui/Card';

export const metadata = { title: 'Siden findes ikke – Klarfil' };

export default function NotFound() {
  return (
    <Shell language="da">
      <div className="narrow-page stack">
        <Card>
          <h1>Siden findes ikke</h1>
          <p>
            Adressen er måske skrevet forkert. Dine kladder er der stadig. <a href={hrefOf('da')}>Gå til forsiden</a>
          </p>
        </Card>
        <Card lang="en" title="There is no such page">
          <p>
            The address may be mistyped. Your drafts are still there. <a href={hrefOf('en')}>Go to the front page</a>
          </p>
        </Card>
      </div>
    </Shell>
  );
}
