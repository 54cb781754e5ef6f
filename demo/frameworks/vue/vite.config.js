import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('day-');

export default {
  base: './',
  // Only Vue's development build warns of a binding that failed.
  define: { 'process.env.NODE_ENV': '"development"' },
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
};
