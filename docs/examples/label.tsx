import { createSignal } from "solid-js";
import { Label, Softkey, TitleWindow, useTheme } from "solid-responder";

export default function Post() {
  const theme = useTheme();
  const [whole, setWhole] = createSignal(false);
  return (
    <TitleWindow title="Village news">
      <Label marquee bold fontSize={20}>
        The night market returns to the harbour
      </Label>
      <Label role="article" lines={whole() ? undefined : 3}>
        From{" "}
        <Label bold color={theme().colors.accent}>
          Friday
        </Label>
        , forty stalls will line the old quay, with grilled fish, lanterns and music until the last ferry
        leaves.
      </Label>
      <Softkey slot="center" onPress={() => setWhole(!whole())}>
        {whole() ? "Less" : "More"}
      </Softkey>
    </TitleWindow>
  );
}
