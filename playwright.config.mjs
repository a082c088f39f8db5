import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.mjs';

const port = Number(process.env.KLARFIL_TEST_PORT ?? 4748);

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 900 },
    launchOptions: { executablePath: await findBrowser(), args: ['--disable-gpu', '--disable-quic'] },
  },
  webServer: { command: `node dist/klarfil.js serve --port ${port}`, url: `http://127.0.0.1:${port}/da/` },
});
