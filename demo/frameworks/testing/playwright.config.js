export default {
  testDir: 'snippets',
  testMatch: '*.spec.js',
  outputDir: 'snippets/results',
  reporter: 'line',
  use: {
    baseURL: new URL('.', import.meta.url).href,
    launchOptions: { executablePath: process.env.CHROME_PATH },
  },
};
