import { createSignal, For, Show } from "solid-js";
import {
  Button,
  Column,
  createTween,
  fade,
  Label,
  Motion,
  rise,
  Row,
  slideIn,
  Slider,
  TitleWindow,
  useTheme,
  zoom,
} from "solid-responder";
import { Ring } from "../ring.js";
import { useText } from "../text.js";

export function TweensPage() {
  const t = useText();
  const theme = useTheme();
  const [charge, setCharge] = createSignal(75);
  const shown = createTween(charge, { duration: 400 });
  const color = createTween(() => (charge() > 50 ? "success" : charge() > 25 ? "warning" : "danger"), {
    duration: 400,
  });
  const battery = () => t("Battery", "電池", "बैटरी", "البطارية");
  return (
    <TitleWindow title={t("Tweens", "補間", "ट्वीन", "تدرج القيم")}>
      <Column grow align="center" justify="center">
        <Ring
          label={`${battery()} ${charge()}%`}
          size={theme().sizes.row * (theme().compact ? 2 : 3)}
          share={shown() / 100}
          fill={color()}
        >
          <Label color={color()} fontSize={theme().sizes.font * (theme().compact ? 1 : 1.5)}>
            {Math.round(shown())}
          </Label>
        </Ring>
      </Column>
      <Slider label={battery()} step={25} value={charge()} onChange={setCharge} />
    </TitleWindow>
  );
}

const EFFECTS = [
  { name: "fade", effect: fade, colors: ["#0b7f6b", "#0b4f86"] },
  { name: "zoom", effect: zoom, colors: ["#8a35d8", "#3a1c8c"] },
  { name: "rise", effect: rise, colors: ["#c2410c", "#a3145a"] },
  { name: "slideIn", effect: slideIn, colors: ["#1f6fe0", "#4a2bc0"] },
];

export function EnterExitPage() {
  const t = useText();
  const theme = useTheme();
  const [isShown, setShown] = createSignal(true);
  return (
    <TitleWindow title={t("Enter and exit", "出入り", "आना और जाना", "ظهور واختفاء")}>
      <Button onPress={() => setShown(!isShown())}>
        {isShown() ? t("Hide", "隠す", "छिपाएँ", "إخفاء") : t("Show", "表示", "दिखाएँ", "إظهار")}
      </Button>
      <Row grow wrap justify="space-between" gap={theme().sizes.space}>
        <For each={EFFECTS}>
          {({ name, effect, colors }) => (
            <Motion enter={{ ...effect, duration: 400 }}>
              <Show when={isShown()}>
                <Label
                  width="47%"
                  height={theme().sizes.row * (theme().compact ? 1.25 : 2)}
                  radius={theme().sizes.radius}
                  background={{ gradient: colors, angle: 150 }}
                  color="#ffffff"
                  bold
                  textAlign="center"
                  justify="center"
                >
                  {name}
                </Label>
              </Show>
            </Motion>
          )}
        </For>
      </Row>
    </TitleWindow>
  );
}
