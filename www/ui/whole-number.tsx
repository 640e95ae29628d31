/** A field for a whole number in a range. */

import type { JSX } from "preact";

interface Props {
  label: string;
  value: number;
  min: number;
  max: number;
  onChange(value: number): void;
}

/** Reports only whole numbers in range, and goes back to the last of them when it is left. */
export function WholeNumber({ label, value, min, max, onChange }: Props): JSX.Element {
  return (
    <label class="whole-number">
      {label}
      <input
        type="number"
        required
        min={min}
        max={max}
        defaultValue={value}
        ref={(input) => {
          if (input && !input.matches(":focus")) input.value = String(value);
        }}
        onInput={({ currentTarget: input }) => input.validity.valid && onChange(input.valueAsNumber)}
        onBlur={({ currentTarget: input }) => {
          input.value = String(value);
        }}
      />
    </label>
  );
}
