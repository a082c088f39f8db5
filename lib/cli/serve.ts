import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';

/** Browser storage is per origin, so the port is fixed: on another port the drafts would seem lost. */
export const defaultPort = 4747;

export const host = '127.0.0.1';

/** Reads the base path and the response headers from the built site's `_headers` file. */
function readHeadersFile(site: string) {
  const [pattern = '', ...lines] = readFileSync(join(site, '_headers'), 'utf8').trim().split('\n');
  const headers = lines.map((line) => line.trim().split(/: (.*)/, 2) as [name: string, value: string]);
  return { basePath: pattern.slice(0, -'/*'.length), headers };
}

export async function serve(site: string, port: number): Promise<Server> {
  if (!existsSync(join(site, '_headers'))) {
    throw new Refusal(
      'serve.not-built',
      t('Siden er ikke bygget. Kør "npm run build".', 'The site is not built. Run "npm run build".'),
    );
  }
  const { basePath, headers } = readHeadersFile(site);
  const missing = readFileSync(join(site, '404.html'));
  const notFound = (response: ServerResponse) =>
    response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(missing);
  // sirv indexes the files at start-up, so a request path never reaches the file system.
  const files = sirv(site, {
    etag: true,
    setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
    onNoMatch: (_, response) => notFound(response),
  });

  const server = createServer((request, response) => {
    const { method = '', url = '' } = request;
    for (const [name, value] of headers) response.setHeader(name, value);
    if (!['GET', 'HEAD'].includes(method)) response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (url.startsWith(`${basePath}/`))
      files(Object.assign(request, { url: url.slice(basePath.length) }), response);
    else if (url === '/' || url === basePath) response.writeHead(302, { Location: `${basePath}/` }).end();
    else notFound(response);
  }).listen(port, host);
  try {
    await once(server, 'listening');
    return server;
  } catch {
    throw new Refusal(
      'serve.port',
      t(
        `Port ${port} er optaget eller spærret. Kører Klarfil allerede? Ellers vælg en anden med --port.`,
        `Port ${port} is in use or blocked. Is Klarfil running already? If not, choose another with --port.`,
      ),
    );
  }
}
