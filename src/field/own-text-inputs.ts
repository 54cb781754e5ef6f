import { activeElementIn } from '../element/tab-stops.js';
import type { Adoption, InputPresenter } from '../form/own-inputs/adoption.js';
import { STAND_IN } from '../form/own-inputs/find-inputs.js';
import { isOwnSetting } from '../form/own-inputs/inherited-attributes.js';
import type { OwnInput } from '../form/own-inputs/own-input.js';
import type { DateValue } from '../form/value-format.js';
import type { Settings } from '../inputs/settings.js';
import { hintOf, readAssignedText } from './day-text.js';
import type { FieldActions, FieldEvents } from './field-events.js';
import type { FieldHost, FieldServices } from './field-host.js';
import type { FieldOptions } from './field-properties.js';
import { inputNameOf, isMarkedInvalid, type FieldViewModel } from './field-template.js';
import { OwnInputLayout } from './own-input-layout.js';
import { keepButtonInTraps } from './own-input-traps.js';
import type { TypedText } from './typed-text.js';

const ID_PREFIX = 'day-field-';
const FOCUS_EVENTS = ['focus', 'blur'];

/** Shows the page's own inputs as the field's, and gives them all that ours would have. */
export class OwnTextInputs implements InputPresenter {
  readonly #host: FieldHost;
  readonly #settings: Settings<FieldOptions>;
  readonly #adoption: Adoption;
  readonly #text: TypedText;
  readonly #events: FieldEvents;
  readonly #layout: OwnInputLayout;
  /** It lies outside the host: ids do not reach into a shadow root, and a new child would break hydration. */
  #description: HTMLElement | undefined;

  constructor(
    { host, settings, association, adoption, keys }: FieldServices,
    text: TypedText,
    actions: FieldActions,
    events: FieldEvents,
  ) {
    this.#host = host;
    this.#settings = settings;
    this.#adoption = adoption;
    this.#text = text;
    this.#events = events;
    this.#layout = new OwnInputLayout(host, association);
    adoption.presenter = this;
    host.addController(this);
    for (const type of FOCUS_EVENTS) host.addEventListener(type, this.#onFocusMove, true);
    keepButtonInTraps(host, keys, () => this.elements?.at(-1));
    // Test tools may announce a value by `change` alone, with no focus to lose.
    host.addEventListener(
      'change',
      ({ target, isTrusted }) => {
        const input = target as HTMLInputElement;
        const index = this.elements?.indexOf(input) ?? -1;
        if (index < 0 || isTrusted || adoption.events.isDispatching) return;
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

  get texts(): string[] {
    return this.#text.texts;
  }

  dateOf({ element }: OwnInput, index: number): DateValue | undefined {
    const isAhead = element === this.#events.editedInput;
    return (isAhead ? this.#text.read(element.value, index) : this.#text.states[index])?.value;
  }

  takeTexts(texts: string[]): void {
    const { options } = this.#settings;
    this.#text.clear();
    const typed = this.elements?.indexOf(activeElementIn(this.#host) as HTMLInputElement);
    this.#text.load(
      texts.map((text, index) => {
        const result = readAssignedText(text, options);
        // The user may be in the middle of typing it, and must be able to correct what cannot be read.
        return index === typed || result.error ? { ...result, text } : result;
      }),
    );
  }

  hostDisconnected(): void {
    this.#layout.stop();
    this.#description?.remove();
  }

  /** Call after a render. */
  update(viewModel: () => FieldViewModel): void {
    const host = this.#host;
    const { elements } = this;
    if (!host.isConnected) return;
    if (elements) {
      const model = viewModel();
      const ids = this.#describe(model);
      this.#adoption.write(() => {
        this.#adoption.inputs.forEach((input, index) =>
          this.#updateInput(input, index, model, ids),
        );
      });
    } else this.#description?.remove();
    // A text input is not as tall as the date input that it was.
    this.#layout.follow(elements?.at(-1));
  }

  /** Writes the texts that describe the inputs, and returns the ids of the error and of the hint. */
  #describe({ error, options, labels }: FieldViewModel): string[] {
    const page = this.#host.ownerDocument;
    const root = this.#host.getRootNode();
    const holder = (this.#description ??= Object.assign(page.createElement('div'), {
      hidden: true,
      id: `${ID_PREFIX}${Math.random().toString(36).slice(2)}`,
    }));
    const texts = [error, `${hintOf(options)} ${labels.description}`.trim()];
    const ids = texts.map((text, index) => {
      const line = holder.children[index] ?? holder.appendChild(page.createElement('div'));
      if (line.textContent !== text) line.textContent = text;
      return (line.id = `${holder.id}-${index}`);
    });
    if (holder.getRootNode() !== root) (root === page ? page.body : root).appendChild(holder);
    return ids;
  }

  #updateInput(
    input: OwnInput,
    index: number,
    model: FieldViewModel,
    [errorId, hintId]: string[],
  ): void {
    const host = this.#host;
    const { options } = model;
    const { element } = input;
    const showsError = index === model.invalidIndex && !!model.error;
    const isNamed =
      !!element.labels?.length ||
      !!(input.original('aria-label') ?? input.original('aria-labelledby'));
    const pageIds =
      input
        .original('aria-describedby')
        ?.split(' ')
        .filter((id) => !id.startsWith(ID_PREFIX)) ?? [];
    const own = (name: string): '' | undefined => (isOwnSetting(host, name) ? '' : undefined);
    input.override({
      type: input.original('type') === null ? undefined : 'text',
      // A pattern describes the text that the server takes, and not what the user types.
      pattern: null,
      autocomplete: options.autocomplete || (input.original('autocomplete') ?? 'off'),
      placeholder: options.placeholder || undefined,
      inputmode: options.inputMode || undefined,
      enterkeyhint: options.enterKeyHint || undefined,
      disabled: own('disabled'),
      readonly: own('readonly'),
      required: own('required'),
      'aria-label': (!isNamed && inputNameOf(index, model)) || undefined,
      'aria-describedby': [...(showsError ? [errorId] : []), hintId, ...pageIds].join(' '),
      'aria-invalid': showsError || isMarkedInvalid(options) ? 'true' : undefined,
    });
    if (element !== this.#events.editedInput) input.text = model.texts[index] ?? '';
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
