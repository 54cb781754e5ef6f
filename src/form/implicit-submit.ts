const TYPED = /^(text|search|tel|url|email|password|date.*|month|week|time|number)$/;

/** What Enter does in an input: it clicks the default button, or submits a form that has one field. */
export function submitImplicitly(form: HTMLFormElement, field: Element): void {
  const controls = [
    ...(form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(
      `button,input,${field.localName}`,
    ),
    // An adopted input reports its element's form, but has left it.
  ].filter((control) => control.form === form && control.getAttribute('form') !== '');
  const button = controls.find(({ type }) => type === 'submit' || type === 'image');
  if (button) button.click();
  else if (
    controls.every(
      (control) =>
        control === field || (control.localName !== field.localName && !TYPED.test(control.type)),
    )
  ) {
    form.requestSubmit();
  }
}
