// Runs in the page. Lets a test render any element with the React app's own packages.
import { DayField, DayPicker } from 'day-picker-element/react';
import { DaySchedule, DayTimeline } from 'day-picker-element/react/schedule';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Controller, useForm } from 'react-hook-form';

const { createContext, createElement: h, StrictMode, useContext, useEffect, useState } = React;

document.documentElement.lang = 'en-US';
const addContainer = () => document.body.appendChild(document.createElement('main'));
const root = createRoot(addContainer());
const heard = [];
const Currency = createContext('$');

/** How many `Price`s are mounted. */
const mounted = { count: 0 };

/** Content with state, context and an effect. Each click adds 1 to its amount. */
function Price({ id }) {
  const [amount, setAmount] = useState(90);
  useEffect(() => {
    mounted.count++;
    return () => void mounted.count--;
  }, []);
  const onClick = () => setAmount(amount + 1);
  return h('b', { className: 'price', 'data-for': id, onClick }, useContext(Currency), amount);
}

/** As a design system's own input. */
const Input = (props) => h('input', { type: 'date', ...props });

const TOOLS = {
  ...{ DayField, DayPicker, DaySchedule, DayTimeline },
  ...{ React, h, heard, Controller, useForm, Currency, Input, Price },
};

function Stage({ scene }) {
  const [state, setState] = useState();
  return scene({ ...TOOLS, state, setState });
}

const appOf = (scene) => h(StrictMode, null, h(Stage, { scene }));

/** Puts a server's markup in the page. `hydrate()` then takes it over. */
function serve(scene) {
  const container = addContainer();
  const { error } = console;
  // React 18 warns of each layout effect on a server.
  console.error = (text, ...rest) => /useLayoutEffect/.test(text) || error(text, ...rest);
  container.innerHTML = renderToString(appOf(scene));
  console.error = error;
  window.hydrate = () => void hydrateRoot(container, appOf(scene));
}

Object.assign(window, {
  heard,
  mounted,
  serve,
  show: (scene) => flushSync(() => root.render(appOf(scene))),
});
