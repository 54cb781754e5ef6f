import type * as core from '@angular/core';
import type * as forms from '@angular/forms';
import type * as signals from '@angular/forms/signals';
import type * as ours from 'day-picker-element';

declare global {
  const Component: typeof core.Component;
  const signal: typeof core.signal;
  const FormControl: typeof forms.FormControl;
  const FormGroup: typeof forms.FormGroup;
  const ReactiveFormsModule: typeof forms.ReactiveFormsModule;
  const form: typeof signals.form;
  const required: typeof signals.required;
  type Matcher = ours.Matcher;
}
