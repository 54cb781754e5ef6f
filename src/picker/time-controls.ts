import { nothing } from 'lit';
import type { KeyTaker } from '../element/key-guard.js';
import { addStyle } from '../element/restyle.js';
import { isSimulated } from '../element/simulated.js';
import type { FormServices } from '../form/form-control.js';
import type { ValidationError } from '../form/validation-error.js';
import type { Feedback } from './feedback.js';
import type { PickerOptions } from './picker-properties.js';
import type { Selector } from './selector.js';
import { timeStyles } from './styles/time-styles.js';
import type { TimeChooser } from './time-chooser.js';
import { TimeInputs } from './time-inputs.js';
import { TimeLists } from './time-lists.js';
import { renderTimeInputs, renderTimeLists, type TimeViewModel } from './views/times.js';

/** The controls for a time of day, in either layout. Only a calendar that has times makes them. */
export class TimeControls {
  readonly #services: FormServices<PickerOptions>;
  readonly #chooser: TimeChooser;
  readonly #selector: Selector;
  readonly #inputs: TimeInputs;
  readonly #lists: TimeLists;

  constructor(
    services: FormServices<PickerOptions>,
    chooser: TimeChooser,
    selector: Selector,
    feedback: Feedback,
  ) {
    this.#services = services;
    this.#chooser = chooser;
    this.#selector = selector;
    this.#inputs = new TimeInputs(services, chooser, selector, feedback);
    this.#lists = new TimeLists(services, chooser, selector, feedback);
    services.keys.add(this.#takeKey);
  }

  /** Text in an input that is not a time. */
  get error(): ValidationError | undefined {
    return this.#inputs.textError;
  }

  /** The control in which the user can correct an error, if the error is about a time. */
  controlFor(error: ValidationError | undefined): HTMLElement | null | undefined {
    const index = error?.isAboutTime ? error.index : undefined;
    if (index !== undefined) return this.#inputs.elements[index] ?? this.#lists.tabStopOf(index);
  }

  onReplace(keepsErrors: boolean): void {
    this.#inputs.clear(keepsErrors);
    this.#lists.returnToSelection();
  }

  /** What goes beside the months, and what goes under them. */
  render(): { beside: unknown; below: unknown } {
    const { host, settings, association } = this.#services;
    const { options } = settings;
    if (!isSimulated()) addStyle(host.renderRoot as ShadowRoot, timeStyles);
    const model: TimeViewModel = {
      options,
      chooser: this.#chooser,
      isDisabled: association.isDisabled,
      isInPopup: !!this.#selector.owner,
    };
    return options.timeLayout === 'list'
      ? { beside: renderTimeLists(model, this.#lists), below: nothing }
      : { beside: nothing, below: renderTimeInputs(model, this.#inputs) };
  }

  /** Call after a render. */
  finishRender(): void {
    this.#inputs.write();
    this.reveal();
  }

  /** Scrolls the lists to their times. In a popup, that must wait until it can be seen. */
  reveal(): void {
    this.#lists.reveal();
  }

  readonly #takeKey: KeyTaker = (event, target) =>
    !!target?.closest('.time-controls') &&
    (this.#inputs.takeKey(event, target) || this.#lists.takeKey(event, target));
}
