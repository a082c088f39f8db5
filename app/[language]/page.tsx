import { Home } from '@/components/home/Home';
import { loadFilings } from '@/lib/filings/registry';

export const metadata = { title: 'Klarfil' };

export default async function HomePage() {
  const filings = await loadFilings();
  return (
    <Home
      filings={filings.map(({ id, title, purpose, authority, gives }) => ({ id, title, purpose, authority, gives }))}
    />
  );
}
