import { defineConfig } from '@playwright/test';
import { findBrowsers, findFirefox } from './scripts/browser.mjs';

const port = Number(process.env.KLARFIL_TEST_PORT ?? 4748);
const { whole, quick } = findBrowsers();
const launching = (executablePath) => ({
  launchOptions: { executablePath, args: ['--disable-gpu', '--disable-quic'] },
});

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  projects: [
    { name: 'app', testIgnore: ['hosting.spec.ts', 'firefox.spec.ts'], use: launching(quick) },
    ...(findFirefox() ? [{ name: 'firefox', testMatch: 'firefox.spec.ts' }] : []),
    // It builds a site of its own, which would slow the other tests down. Only a whole browser installs an app.
    { name: 'hosting', testMatch: 'hosting.spec.ts', dependencies: ['app'] },
  ],
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    // Each new profile would fetch the whole site. The tests of working offline switch it on.
    serviceWorkers: 'block',
    viewport: { width: 1280, height: 900 },
    ...launching(whole),
  },
  webServer: { command: `node dist/klarfil.js serve --port ${port}`, url: `http://127.0.0.1:${port}/da/` },
});
