import { hrefOf } from '@/components/shell/href';
import { Shell } from '@/components/shell/Shell';

export const metadata = { title: 'Siden findes ikke – Klarfil' };

export default function NotFound() {
  return (
    <Shell language="da">
      <h1>Siden findes ikke</h1>
      <p>
        <a href={hrefOf('da')}>Gå til forsiden</a>
      </p>
      <p lang="en">
        There is no such page. <a href={hrefOf('en')}>Go to the front page</a>
      </p>
    </Shell>
  );
}
