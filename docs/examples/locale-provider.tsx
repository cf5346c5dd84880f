import { createSignal } from "solid-js";
import {
  arabic,
  DateField,
  hindi,
  japanese,
  LocaleProvider,
  RadioButton,
  RadioGroup,
  TitleWindow,
  type Locale,
} from "solid-responder";

export default function Language() {
  const [locale, setLocale] = createSignal<Locale | string>("en");
  return (
    <LocaleProvider locale={locale()}>
      <TitleWindow title="Language">
        <RadioGroup label="Show in" value={locale()} onChange={setLocale}>
          <RadioButton value="en">English</RadioButton>
          <RadioButton value={arabic}>Arabic</RadioButton>
          <RadioButton value={hindi}>Hindi</RadioButton>
          <RadioButton value={japanese}>Japanese</RadioButton>
        </RadioGroup>
        <DateField label="Date" defaultValue={new Date(2030, 4, 15)} />
      </TitleWindow>
    </LocaleProvider>
  );
}
