import { Wording } from '../board/wording.js';
import type { Warn } from '../inputs/warnings.js';
import type { ScheduleOptions } from './schedule-properties.js';
import { DEFAULT_VIEWS, builtInViews, type ViewDefinition } from './view-definitions.js';

/** The built-in views and the app's, by name. An app's view replaces a built-in one of its name. */
export class ViewCatalog {
  readonly options: ScheduleOptions;
  readonly #definitions: Map<string, ViewDefinition>;

  constructor(options: ScheduleOptions) {
    this.options = options;
    this.#definitions = new Map(Object.entries(builtInViews(new Wording(options))));
    for (const [name, definition] of options.customViews) {
      if (!definition) continue;
      const label = definition.label ?? this.#definitions.get(name)?.label ?? name;
      this.#definitions.set(name, { ...definition, label });
    }
  }

  /** The names that the toolbar offers. */
  get offered(): string[] {
    const { views, groups } = this.options;
    return views
      ? [...new Set(views.flatMap((name) => this.find(name) ?? []))]
      : DEFAULT_VIEWS.filter((name) => !this.definitionOf(name).byGroup || groups.size);
  }

  /** The name as the catalog has it. A built-in name may be written in any letter case. */
  find(name: string | undefined): string | undefined {
    return [name, name?.toLowerCase()].find((each) => this.#definitions.has(each as string));
  }

  /** `name` must be one that `find` gave. */
  definitionOf(name: string): ViewDefinition {
    return this.#definitions.get(name) as ViewDefinition;
  }

  replace(name: string, definition: ViewDefinition): void {
    this.#definitions.set(name, definition);
  }

  warnOfUnknownNames(warnFor: (property: string) => Warn): void {
    const { view, views = [], customViews } = this.options;
    const known = [...this.#definitions.keys()].join(', ');
    for (const [property, names] of Object.entries({ view: view ? [view] : [], views })) {
      // A view that could not be read has had its warning.
      const unknown = names.find((name) => !this.find(name) && !customViews.has(name));
      if (unknown !== undefined) warnFor(property)(unknown, `is not one of: ${known}`);
    }
  }
}
