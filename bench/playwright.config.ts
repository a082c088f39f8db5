import tests from '../playwright.config';

export default { ...tests, testDir: '.', workers: 1, timeout: 600_000, webServer: { ...tests.webServer, cwd: '..' } };
