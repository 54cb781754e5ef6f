import type { Controller } from '../element/services.js';
import type { FormAssociation } from '../form/form-association.js';

/** Bootstrap's validation messages lie in the group, but on a line of their own. */
const isInRow = (element: Element): boolean =>
  !element.matches(
    '[class*=-feedback], [class*=-tooltip], .dropdown-menu, [hidden], [type=hidden]',
  );

/**
 * Joins the field to its neighbours in an `.input-group`. Bootstrap does that with selectors for the
 * group's own children, which reach neither the field's box nor an input inside it.
 */
export class InputGroup implements Controller {
  readonly #host: HTMLElement;
  readonly #association: FormAssociation;
  #isGrouped = false;

  constructor(host: HTMLElement, association: FormAssociation) {
    this.#host = host;
    this.#association = association;
  }

  hostConnected(): void {
    this.hostUpdate();
    // The parser may not have reached what follows the field.
    if (this.#isGrouped) requestAnimationFrame(() => this.hostUpdate());
  }

  hostMoved(): void {
    this.hostUpdate();
  }

  hostUpdate(): void {
    const host = this.#host;
    const group = host.parentElement?.matches('.input-group') ? host.parentElement : undefined;
    if (!group && !this.#isGrouped) return;
    this.#isGrouped = !!group;
    const row = [...(group?.children ?? [host])].filter(
      (child) => child === host || isInRow(child),
    );
    this.#association.setState('in-group', this.#isGrouped);
    this.#association.setState('joins-start', row[0] !== host);
    this.#association.setState('joins-end', row.at(-1) !== host);
  }
}
