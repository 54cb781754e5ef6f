import { bootstrapApplication } from '@angular/platform-browser';
import 'day-picker-element/field';
import { MeetingPlan } from './meeting-plan';
import { ReactiveForm } from './reactive-form';
import { TemplateForm } from './template-form';

const form = location.search === '?ng-model' ? TemplateForm : ReactiveForm;
void bootstrapApplication(location.search === '?schedule' ? MeetingPlan : form);
