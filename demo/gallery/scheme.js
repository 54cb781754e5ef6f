const root = document.documentElement;
const system = matchMedia('(prefers-color-scheme: dark)');
const isDark = () => (root.style.colorScheme ? root.style.colorScheme === 'dark' : system.matches);

/** The scheme that the user has chosen with the switch, or else both. */
export const colorScheme = () => root.style.colorScheme || 'light dark';

/** Safari does not hand a page's colour scheme down to its frames. */
export function shareScheme(frame) {
  frame.contentDocument?.documentElement?.style.setProperty('color-scheme', root.style.colorScheme);
}

export function startSchemeSwitch(button) {
  const show = () => button.setAttribute('aria-pressed', isDark());
  button.addEventListener('click', () => {
    root.style.colorScheme = isDark() ? 'light' : 'dark';
    document.querySelectorAll('iframe').forEach(shareScheme);
    document.dispatchEvent(new Event('schemechange'));
    show();
  });
  system.addEventListener('change', show);
  show();
}
