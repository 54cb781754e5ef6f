/**
 * The features that the source may use though a supported browser lacks them, by their keys in
 * MDN's data. Each says what happens without it. An entry also covers the features below its key.
 */
export const ALLOWED = {
  'api.CustomElementRegistry.get': 'Safari lacks only customized built-ins, which are not used.',
  'api.HTMLElement.focus.options_focusVisible_parameter':
    'Focus moves after a key, so browsers show the ring by their own rule.',
  'api.HTMLElement.focus.options_preventScroll_parameter':
    'Focus still moves. Android may also scroll the calendar into view.',
  'api.KeyboardEvent.code': 'It only backs up `key`, for WebKit on Linux.',
  'css.properties.cursor': 'iOS draws no pointer.',
  'css.properties.field-sizing': 'A dropdown is as wide as its longest option.',
  'css.properties.forced-color-adjust': 'Safari never forces colours.',
  'javascript.builtins.Intl.Locale.getWeekInfo': 'Our own tables stand in.',
};
