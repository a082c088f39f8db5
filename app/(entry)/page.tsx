import { hrefOf } from '@/components/shell/href';

export const metadata = { title: 'Klarfil' };

/** A static export cannot redirect, so the page leads on by itself. */
export default function Entry() {
  return (
    <main>
      <meta httpEquiv="refresh" content={`0; url=${hrefOf('da')}`} />
      <a href={hrefOf('da')}>Klarfil på dansk</a> ·{' '}
      <a href={hrefOf('en')} lang="en">
        Klarfil in English
      </a>
    </main>
  );
}
