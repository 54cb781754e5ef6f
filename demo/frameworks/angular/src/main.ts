import type { Type } from '@angular/core';
import { provideSignalFormsConfig } from '@angular/forms/signals';
import { NG_STATUS_CLASSES } from '@angular/forms/signals/compat';
import { bootstrapApplication } from '@angular/platform-browser';
import { AvailabilityForm } from './availability-form';
import { BareForm } from './bare/bare-form';
import { DatesForm } from './dates-form';
import { MaterialForm } from './material-form';
import { MeetingPlan } from './meeting-plan';
import { ReactiveForm } from './reactive-form';
import { SignalForm } from './signal-form';
import { TemplateForm } from './template-form';
import { TimeForm } from './time-form';

const pages: Record<string, Type<unknown>> = {
  '?ng-model': TemplateForm,
  '?signals': SignalForm,
  '?dates': DatesForm,
  '?times': TimeForm,
  '?availability': AvailabilityForm,
  '?material': MaterialForm,
  '?bare': BareForm,
  '?schedule': MeetingPlan,
};

void bootstrapApplication(pages[location.search] ?? ReactiveForm, {
  providers: [provideSignalFormsConfig({ classes: NG_STATUS_CLASSES })],
});
