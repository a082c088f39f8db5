import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';

/** A browser keeps drafts by address, so the port is never chosen at random: on another one, they would seem lost. */
export const defaultPort = 4747;

export const host = '127.0.0.1';

export async function serve(site: string, port: number): Promise<Server> {
  if (!existsSync(join(site, 'index.html'))) {
    throw new Refusal(
      'serve.not-built',
      t('Siden er ikke bygget. Kør "npm run build".', 'The site is not built. Run "npm run build".'),
    );
  }
  const notFound = readFileSync(join(site, '404.html'));
  const files = sirv(site, {
    etag: true,
    setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
    onNoMatch: (_, response) => response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFound),
  });
  const server = createServer(files).listen(port, host);
  try {
    await once(server, 'listening');
    return server;
  } catch {
    throw new Refusal(
      'serve.port',
      t(
        `Port ${port} er optaget eller spærret. Kører Klarfil allerede? Ellers vælg en anden med --port.`,
        `Port ${port} is in use or barred. Is Klarfil running already? If not, choose another with --port.`,
      ),
    );
  }
}
