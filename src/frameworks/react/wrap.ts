import * as React from 'react';
import type { DayField } from '../../field/day-field.js';
import type { DayPicker } from '../../picker/day-picker.js';
import type { Properties } from '../typings/properties.js';
import { sortProps, useHandlers, useProperties } from './bind-props.js';
import { events } from './events.js';
import { useServerMarkup } from './server-markup.js';
import { useChangedProps } from './use-changed-props.js';
import { useControlledValue } from './use-controlled-value.js';
import { useFormReset } from './use-form-reset.js';
import { useReactContent } from './use-react-content.js';

type Props = Properties<DayField> & React.HTMLAttributes<DayPicker>;

/** The user changes these too, so each has a hook that knows when to set it. */
const SET_BY_HOOKS = ['value', 'selected', 'defaultValue', 'month', 'open'];

/** Makes the React component for a tag that is defined. */
export function wrap<OwnProps>(
  tagName: string,
  displayName: string,
): React.ForwardRefExoticComponent<OwnProps> {
  // Another copy of the package may have defined the tag, and only that class has its accessors.
  const elementClass = customElements.get(tagName) as CustomElementConstructor;

  const Component = React.forwardRef<DayPicker, Props>((props, forwarded) => {
    const ref = React.useRef<DayPicker>(null);
    const { attributes, properties, handlers } = sortProps(
      props,
      elementClass,
      events,
      SET_BY_HOOKS,
    );
    const server = useServerMarkup(ref, tagName, props);
    const content = useReactContent(properties);
    useHandlers(ref, handlers);
    useProperties(ref, content.properties, 'availability');
    useControlledValue(ref, props, server.isHydrating);
    useFormReset(ref, props, forwarded);
    useChangedProps(ref, { month: props.month });
    useChangedProps(ref, { open: props.open });
    // React focuses its own inputs as they mount, and leaves other elements to the browser.
    React.useLayoutEffect(() => {
      if (props.autoFocus) ref.current?.focus();
    }, []);
    React.useImperativeHandle(forwarded, () => ref.current as DayPicker, []);

    return React.createElement(
      tagName,
      {
        ...attributes,
        ...server.attributes,
        // Until the tag is defined, a label can only be for the input.
        ...(server.inputs && { id: undefined }),
        ref,
        suppressHydrationWarning: true,
      },
      server.inputs,
      props.children,
      content.children,
    );
  });
  Component.displayName = displayName;
  return Component as React.ForwardRefExoticComponent<OwnProps>;
}
