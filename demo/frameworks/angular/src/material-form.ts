import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { DayFieldDirective } from 'day-picker-element/angular';
import { MatDayField } from './mat-day-field';

@Component({
  selector: 'app-root',
  imports: [DayFieldDirective, MatDayField, MatFormFieldModule, MatInput, ReactiveFormsModule],
  templateUrl: './material-form.html',
  styleUrl: './mat-day-field.css',
})
export class MaterialForm {
  readonly form = new FormGroup({
    guest: new FormControl(''),
    due: new FormControl(''),
    paid: new FormControl('', Validators.required),
  });
}
