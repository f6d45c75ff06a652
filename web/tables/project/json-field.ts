import { isRecord } from "../common/collections";
import { refuse } from "../common/input-error";
import type { InField } from "../messages/project";

/** A value of a JSON file that knows its place, and so can refuse by name. */
export class Field {
  private readonly file: string;
  private readonly path: string;
  readonly value: unknown;

  constructor(file: string, path: string, value: unknown) {
    this.file = file;
    this.path = path;
    this.value = value;
  }

  get place(): InField {
    return { file: this.file, path: this.path };
  }

  get(key: string): Field {
    if (!isRecord(this.value)) refuse("field-not-an-object", this.place);
    return new Field(this.file, this.path ? `${this.path}.${key}` : key, this.value[key]);
  }

  /** `{ [key]: read(field) }`, or nothing if the key is absent. */
  optional<Key extends string, T>(key: Key, read: (field: Field) => T): Partial<Record<Key, T>> {
    const field = this.get(key);
    return field.value === undefined ? {} : ({ [key]: read(field) } as Record<Key, T>);
  }

  list<T>(read: (item: Field) => T, length?: number): T[] {
    if (!Array.isArray(this.value)) refuse("field-not-a-list", this.place);
    if (length !== undefined && this.value.length !== length)
      refuse("field-wrong-length", { ...this.place, length });
    return this.value.map((item, index) => read(new Field(this.file, `${this.path}[${index}]`, item)));
  }

  text(): string {
    return typeof this.value === "string" ? this.value : refuse("field-not-text", this.place);
  }

  texts(length?: number): string[] {
    return this.list((item) => item.text(), length);
  }

  flag(): boolean {
    return typeof this.value === "boolean" ? this.value : refuse("field-not-a-flag", this.place);
  }

  oneOf<T extends string>(values: readonly T[]): T {
    return (
      values.find((value) => value === this.value) ??
      refuse("field-not-one-of", { ...this.place, allowed: values })
    );
  }

  count(below = Infinity): number {
    const { value } = this;
    if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value < below) return value;
    if (below === Infinity) refuse("field-not-a-count", this.place);
    refuse("field-out-of-range", { ...this.place, limit: below - 1 });
  }

  /** JSON writes Infinity as null. */
  maximum(): number {
    return this.value === null ? Infinity : this.count();
  }
}
