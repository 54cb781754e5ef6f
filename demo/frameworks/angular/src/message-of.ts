import type { ValidationErrors } from '@angular/forms';

export const messageOf = (errors: ValidationErrors | null): string | undefined =>
  Object.values(errors ?? {}).find((error) => error.message)?.message;
