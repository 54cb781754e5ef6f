/**
 * The features that the source may use though a supported browser lacks them, by their keys in
 * MDN's data. Each says what happens without it. An entry also covers the features below its key.
 */
export const ALLOWED = {
  'api.CanvasRenderingContext2D.font': 'Safari only reads it back wrongly, and it is never read.',
  'api.CloseWatcher': "A phone's Back does what it does elsewhere on the page.",
  'api.CustomElementRegistry.get': 'Safari lacks only customized built-ins, which are not used.',
  'api.Document.scrollend_event': 'A pause in the scrolling stands for its end.',
  'api.Element.ariaDescribedByElements': 'The ids in the attribute stand in.',
  'api.Element.ariaLabelledByElements': "The ids in the attribute, and the label's text, stand in.",
  'api.Element.contextmenu_event': 'It is only kept from a drag, and iOS opens no menu there.',
  'api.Element.scrollend_event': 'A pause in the scrolling stands for its end.',
  'api.Element.touchend_event': 'Safari on a Mac has no touch.',
  'api.Element.touchmove_event': 'Safari on a Mac has no touch.',
  'api.Element.touchstart_event': 'Safari on a Mac has no touch.',
  'api.Element.wheel_event': 'On iOS, a pinch zooms.',
  'api.HTMLElement.focus.options_focusVisible_parameter':
    'Focus moves after a key, so browsers show the ring by their own rule.',
  'api.HTMLElement.focus.options_preventScroll_parameter':
    'Focus still moves. Android may also scroll the calendar into view.',
  'api.HTMLElement.popover':
    'iOS lacks only the dismissal by a tap outside, which the field does itself.',
  'api.KeyboardEvent.isComposing': "`keyCode` backs it up, for Safari's last key of a composition.",
  'api.KeyboardEvent.code': 'It only backs up `key`, for WebKit on Linux.',
  'api.KeyboardEvent.repeat': 'An Escape that is held down may go on to close a dialog.',
  'api.Touch': 'It is missing only where there is no touch screen.',
  'api.TouchEvent': 'Safari on a Mac has no touch.',
  'css.properties.-webkit-tap-highlight-color': 'The others draw no highlight on a tap.',
  'css.properties.-webkit-touch-callout': 'Only iOS has a callout.',
  'css.properties.background-clip.text': 'Firefox fails only with fixed or layered backgrounds.',
  'css.properties.break-after.avoid': "On paper, a day's heading may end a page.",
  'css.types.corner-shape-value.round': 'It shares its name with `round()`, which all have.',
  'css.properties.cursor': 'iOS draws no pointer.',
  'css.properties.field-sizing': 'A dropdown is as wide as its longest option.',
  'css.properties.forced-color-adjust': 'Safari never forces colours.',
  'css.properties.overflow-anchor': 'Without it, a browser does no anchoring to turn off.',
  'css.properties.overscroll-behavior': 'A popup with nothing to scroll lets the page scroll.',
  'css.properties.print-color-adjust': 'The prefixed property stands beside it.',
  'css.properties.scrollbar-width': 'The scrollbar has its usual width.',
  'css.properties.user-select': 'The prefixed property stands beside it.',
  'javascript.builtins.Intl.Locale.getWeekInfo': 'Our own tables stand in.',
};
