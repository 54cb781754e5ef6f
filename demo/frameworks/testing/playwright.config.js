export default {
  testDir: 'dist',
  testMatch: '*.spec.js',
  outputDir: 'dist/results',
  reporter: 'line',
  use: {
    baseURL: new URL('.', import.meta.url).href,
    launchOptions: { executablePath: process.env.CHROME_PATH },
  },
};
