// Runs in the page. Lets a test render any element with the React app's own packages.
import { DayField, DayPicker } from 'day-picker-element/react';
import { createElement as h, StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Controller, useForm } from 'react-hook-form';

document.documentElement.lang = 'en-US';
const root = createRoot(document.body.appendChild(document.createElement('main')));
const heard = [];

function Stage({ scene }) {
  const [state, setState] = useState();
  return scene({ h, DayField, DayPicker, state, setState, heard, Controller, useForm });
}

Object.assign(window, {
  heard,
  show: (scene) => flushSync(() => root.render(h(StrictMode, null, h(Stage, { scene })))),
});
