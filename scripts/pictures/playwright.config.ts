import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.mjs';

export default defineConfig({
  timeout: 2 * base.timeout,
  expect: base.expect,
  reporter: 'list',
  // One worker to a language, so that each file of sizes has one writer.
  workers: 2,
  projects: [{ name: 'da', grepInvert: /@english/ }, { name: 'en' }],
  use: {
    ...base.use,
    ...base.projects[0].use,
    // The narrowest window with cards side by side, so that a guide shows each picture near its own size.
    viewport: { width: 1024, height: 900 },
    deviceScaleFactor: 1.25,
    timezoneId: 'Europe/Copenhagen',
    actionTimeout: base.expect.timeout,
  },
  webServer: { ...base.webServer, cwd: '../..' },
});
