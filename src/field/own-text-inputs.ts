import { activeElementIn } from '../element/tab-stops.js';
import { STAND_IN, type Adoption, type InputPresenter } from '../form/adoption.js';
import type { FormServices } from '../form/form-control.js';
import { isLent, valueOfTexts } from '../form/lent-attributes.js';
import type { OwnInput } from '../form/own-input.js';
import type { Settings } from '../inputs/settings.js';
import { readItem } from '../selection/selection.js';
import { unitOfText } from '../time/iso-periods.js';
import { hintOf, readTyped } from './day-text.js';
import type { FieldHost } from './field-host.js';
import type { FieldActions } from './field-input.js';
import type { FieldOptions } from './field-properties.js';
import { inputNameOf, isMarkedInvalid, type FieldScene } from './field-template.js';
import { keepButtonInTraps } from './own-input-traps.js';
import { OwnInputLayout } from './own-input-layout.js';
import type { Entry, TypedText } from './typed-text.js';

const ID_PREFIX = 'day-field-';
const FOCUS_EVENTS = ['focus', 'blur'];

/** Text that cannot be read stays, for the user to mend. */
function entryOfText(text: string, options: FieldOptions): Entry {
  if (!text.trim()) return {};
  // The app's `parse` need not know ISO.
  const isIso = !!valueOfTexts([text]) || (text.includes('-') && !!unitOfText(text));
  const day = isIso ? readItem(text, options, () => undefined) : undefined;
  const read = day === undefined ? readTyped(text, options) : { day };
  return 'error' in read ? { text, ...read } : read;
}

/** Shows the page's own inputs as the field's, and gives them all that ours would have. */
export class OwnTextInputs implements InputPresenter {
  readonly #host: FieldHost;
  readonly #settings: Settings<FieldOptions>;
  readonly #adoption: Adoption;
  readonly #text: TypedText;
  readonly #layout: OwnInputLayout;
  /** No id reaches into a shadow root, and a child of the host would upset hydration. */
  #description: HTMLElement | undefined;

  constructor(
    { host, settings, association, keys }: FormServices<FieldOptions>,
    adoption: Adoption,
    text: TypedText,
    actions: FieldActions,
  ) {
    this.#host = host as FieldHost;
    this.#settings = settings;
    this.#adoption = adoption;
    this.#text = text;
    this.#layout = new OwnInputLayout(host, association);
    adoption.presenter = this;
    host.addController(this);
    for (const type of FOCUS_EVENTS) host.addEventListener(type, this.#onFocusMove, true);
    keepButtonInTraps(host as FieldHost, keys, () => this.elements?.at(-1));
    // Test tools may announce a value by `change` alone, with no focus to lose.
    host.addEventListener(
      'change',
      ({ target, isTrusted }) => {
        const input = target as HTMLInputElement;
        const index = this.elements?.indexOf(input) ?? -1;
        if (index < 0 || isTrusted) return;
        if (input.value !== text.texts[index]) actions.edit(index, input.value, false);
        actions.commit(index, false);
      },
      true,
    );
  }

  get elements(): HTMLInputElement[] | undefined {
    return this.#adoption.isShown ? this.#adoption.inputs.map(({ element }) => element) : undefined;
  }

  shows(inputs: OwnInput[]): boolean {
    const isStandIn = inputs.some(({ element }) => element.hasAttribute(STAND_IN));
    return !isStandIn && inputs.length === (this.#settings.options.mode === 'range' ? 2 : 1);
  }

  takeTexts(texts: string[]): void {
    const { options } = this.#settings;
    this.#text.clear();
    // The user may be in the middle of it.
    const typed = this.elements?.indexOf(activeElementIn(this.#host) as HTMLInputElement);
    this.#text.load(
      texts.map((text, index) => ({
        ...entryOfText(text, options),
        ...(index === typed && { text }),
      })),
    );
  }

  hostDisconnected(): void {
    this.#layout.stop();
    this.#description?.remove();
  }

  /** Call after a render. */
  dress(scene: FieldScene): void {
    const host = this.#host;
    const { elements } = this;
    if (!host.isConnected) return;
    if (elements) {
      const ids = this.#describe(scene);
      this.#adoption.write(() => {
        this.#adoption.inputs.forEach((input, index) => this.#dressOne(input, index, scene, ids));
      });
    } else this.#description?.remove();
    // A text input is not as tall as the date input that it was.
    this.#layout.follow(elements?.at(-1));
  }

  /** Writes the texts that describe the inputs, and returns the ids of the error and of the hint. */
  #describe({ error, options, outer }: FieldScene): string[] {
    const page = this.#host.ownerDocument;
    const root = this.#host.getRootNode();
    const holder = (this.#description ??= Object.assign(page.createElement('div'), {
      hidden: true,
      id: `${ID_PREFIX}${Math.random().toString(36).slice(2)}`,
    }));
    const texts = [error, `${hintOf(options)} ${outer.description}`.trim()];
    const ids = texts.map((text, index) => {
      const line = holder.children[index] ?? holder.appendChild(page.createElement('div'));
      if (line.textContent !== text) line.textContent = text;
      return (line.id = `${holder.id}-${index}`);
    });
    if (holder.getRootNode() !== root) (root === page ? page.body : root).appendChild(holder);
    return ids;
  }

  #dressOne(input: OwnInput, index: number, scene: FieldScene, [errorId, hintId]: string[]): void {
    const host = this.#host;
    const { options } = scene;
    const { element } = input;
    const isFaulty = index === scene.faultyIndex;
    const showsError = isFaulty && !!scene.error;
    const isNamed =
      !!element.labels?.length || !!(input.given('aria-label') ?? input.given('aria-labelledby'));
    const pageIds =
      input
        .given('aria-describedby')
        ?.split(' ')
        .filter((id) => !id.startsWith(ID_PREFIX)) ?? [];
    const own = (name: string): '' | undefined =>
      host.hasAttribute(name) && !isLent(host, name) ? '' : undefined;
    input.cover({
      type: input.given('type') === null ? undefined : 'text',
      // It was written for the text that the server takes.
      pattern: null,
      autocomplete: options.autocomplete || (input.given('autocomplete') ?? 'off'),
      placeholder: options.placeholder || undefined,
      inputmode: options.inputMode || undefined,
      enterkeyhint: options.enterKeyHint || undefined,
      disabled: own('disabled'),
      readonly: own('readonly'),
      required: own('required'),
      'aria-label': (!isNamed && inputNameOf(index, scene)) || undefined,
      'aria-describedby': [...(showsError ? [errorId] : []), hintId, ...pageIds].join(' '),
      'aria-invalid': showsError || isMarkedInvalid(options) ? 'true' : undefined,
    });
    input.text = scene.texts[index] ?? '';
    element.setCustomValidity(isFaulty ? host.validationMessage : '');
  }

  /** The host hears `focus` and `blur` as if the inputs were in its shadow root. */
  readonly #onFocusMove = (event: Event): void => {
    const host = this.#host;
    const { type, target, relatedTarget } = event as FocusEvent;
    const isOwn = (node: unknown): boolean => !!this.elements?.includes(node as HTMLInputElement);
    if (target === host && isOwn(relatedTarget)) event.stopImmediatePropagation();
    else if (isOwn(target) && !host.contains(relatedTarget as Node | null)) {
      // After the input's own listeners, and ours that commits its text.
      const tell = (): boolean => host.dispatchEvent(new FocusEvent(type, { relatedTarget }));
      target?.addEventListener(type, tell, { once: true });
    }
  };
}
