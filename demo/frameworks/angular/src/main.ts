import { bootstrapApplication } from '@angular/platform-browser';
import 'day-picker-element/field';
import { ReactiveForm } from './reactive-form';
import { TemplateForm } from './template-form';

void bootstrapApplication(location.search === '?ng-model' ? TemplateForm : ReactiveForm);
