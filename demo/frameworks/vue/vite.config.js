import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag === 'day-picker' || tag === 'day-field';

export default {
  base: './',
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
};
