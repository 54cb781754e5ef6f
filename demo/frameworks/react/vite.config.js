export default {
  base: './',
  logLevel: 'error',
  // Only React's development build runs StrictMode's checks and reports every hydration mismatch.
  define: { 'process.env.NODE_ENV': '"development"' },
};
