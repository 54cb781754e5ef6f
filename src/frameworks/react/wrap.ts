import { createComponent } from '@lit/react';
import * as React from 'react';
import type { DayField, DayPicker } from '../../field.js';
import type { Properties } from '../typings/properties.js';
import { events, ownEventsOnly } from './events.js';
import { useChangedProp } from './use-changed-prop.js';
import { useControlledValue } from './use-controlled-value.js';

/** `@lit/react` assigns its props on every render, which would undo what the user did to these. */
const HELD_BACK = ['value', 'selected', 'defaultValue', 'month', 'open'];

function passedOn(props: object): Record<string, unknown> {
  const passed: Record<string, unknown> = {};
  for (const [name, prop] of Object.entries(props)) {
    if (name in events) passed[name] = prop ? ownEventsOnly(prop as EventListener) : undefined;
    else if (!HELD_BACK.includes(name)) passed[name] = prop;
  }
  return passed;
}

/** Makes the React component for a tag that is defined. */
export function wrap<Props>(
  tagName: string,
  displayName: string,
): React.ForwardRefExoticComponent<Props> {
  // Another copy of the package may have defined the tag, and only that class has its accessors.
  const elementClass = customElements.get(tagName) as new () => DayPicker;
  const Element = createComponent({ react: React, tagName, elementClass, events });

  const Component = React.forwardRef<DayPicker, Properties<DayField> & { autoFocus?: boolean }>(
    (props, forwarded) => {
      const ref = React.useRef<DayPicker>(null);
      useControlledValue(ref, props);
      useChangedProp(ref, 'month', props.month);
      useChangedProp(ref, 'open', props.open);
      // React focuses its own inputs as they mount, and leaves other elements to the browser.
      React.useLayoutEffect(() => {
        if (props.autoFocus) ref.current?.focus();
      }, []);
      React.useImperativeHandle(forwarded, () => ref.current as DayPicker, []);

      return React.createElement(Element, { ...passedOn(props), ref });
    },
  );
  Component.displayName = displayName;
  return Component as React.ForwardRefExoticComponent<Props>;
}
