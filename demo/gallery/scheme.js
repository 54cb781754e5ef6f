const root = document.documentElement;
const system = matchMedia('(prefers-color-scheme: dark)');
const isDark = () => (root.style.colorScheme ? root.style.colorScheme === 'dark' : system.matches);

/** Safari does not hand a page's colour scheme down to its frames. */
export function shareScheme(frame) {
  frame.contentDocument?.documentElement?.style.setProperty('color-scheme', root.style.colorScheme);
}

export function startSchemeSwitch(button) {
  const show = () => button.setAttribute('aria-pressed', isDark());
  button.addEventListener('click', () => {
    root.style.colorScheme = isDark() ? 'light' : 'dark';
    document.querySelectorAll('iframe').forEach(shareScheme);
    show();
  });
  system.addEventListener('change', show);
  show();
}
