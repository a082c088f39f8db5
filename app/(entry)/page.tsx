import { fileHref, hrefOf } from '@/components/shell/href';

export const metadata = { title: 'Klarfil' };

/** The first of the browser's languages that Klarfil has. The build moves it into a file, as it does every script. */
const leadOn = `location.replace(${JSON.stringify(fileHref(''))} + (/(?:^|,)(da|en)\\b/i.exec(navigator.languages) || [0, 'da'])[1].toLowerCase() + '/')`;

/** A static export cannot redirect, so the page leads on by itself. */
export default function Entry() {
  return (
    <main>
      <script dangerouslySetInnerHTML={{ __html: leadOn }} />
      <noscript>
        <meta httpEquiv="refresh" content={`0; url=${hrefOf('da')}`} />
      </noscript>
      <a href={hrefOf('da')}>Klarfil på dansk</a> ·{' '}
      <a href={hrefOf('en')} lang="en">
        Klarfil in English
      </a>
    </main>
  );
}
