import { mdiFan, mdiFire, mdiLightbulbOn, mdiLock, mdiMusic, mdiWifi } from "@mdi/js";
import { For } from "solid-js";
import { Column, Icon, Image, Label, Responder, Row, TitleWindow, useTheme } from "solid-responder";
import { useKept } from "../kept.js";
import { Ring } from "../ring.js";
import { useText, type Texts } from "../text.js";
import { SUNSET } from "./image.js";

const DEVICES: readonly { icon: string; colors: string[]; name: Texts }[] = [
  { icon: mdiLightbulbOn, colors: ["#e08a00", "#c2410c"], name: ["Lights", "照明", "बत्तियाँ", "الإضاءة"] },
  { icon: mdiFire, colors: ["#f0525f", "#b3175a"], name: ["Heating", "暖房", "हीटर", "التدفئة"] },
  { icon: mdiMusic, colors: ["#a259f0", "#5b2bc9"], name: ["Music", "音楽", "संगीत", "الموسيقى"] },
  { icon: mdiWifi, colors: ["#2f8ff0", "#1f47c4"], name: ["Wi-Fi", "Wi-Fi", "वाई-फ़ाई", "واي فاي"] },
  { icon: mdiFan, colors: ["#10a5b0", "#0b6586"], name: ["Fan", "扇風機", "पंखा", "المروحة"] },
  { icon: mdiLock, colors: ["#2fa85a", "#11694a"], name: ["Lock", "鍵", "ताला", "القفل"] },
];

/** A picture that the card's corners clip, with a gradient that keeps the text over it readable. */
function Banner(props: { text: string }) {
  const theme = useTheme();
  const height = () => theme().sizes.row * (theme().compact ? 1.5 : 2.25);
  const corner = () => theme().sizes.space * 3;
  return (
    <Column height={height()} radius={{ topStart: corner(), bottomEnd: corner() }} shadow={3}>
      <Image src={SUNSET} alt="" fit="cover" height={height()} />
      <Label
        x={0}
        y={0}
        width="100%"
        height={height()}
        justify="end"
        padding={{ horizontal: theme().sizes.space, bottom: theme().sizes.space / 2 }}
        background={{ gradient: [["rgba(16, 12, 48, 0)", 0.4], "rgba(16, 12, 48, 0.85)"] }}
        color="#ffffff"
        bold
        lines={1}
      >
        {props.text}
      </Label>
    </Column>
  );
}

export function LooksPage() {
  const t = useText();
  const theme = useTheme();
  const [running, setRunning] = useKept("devices", [0, 1, 2, 3, 5]);
  const isOn = (device: number) => running().includes(device);
  const toggle = (device: number) => {
    setRunning((all) => (isOn(device) ? all.filter((other) => other !== device) : [...all, device]));
    return true;
  };
  const space = () => theme().sizes.space;
  const inUse = () => t("In use", "使用中", "चालू", "مفعّلة");
  const count = () => `${running().length}/${DEVICES.length}`;
  return (
    <TitleWindow title={t("Looks", "スタイル", "शैलियाँ", "الأنماط")} gap={space() * 1.25}>
      <Banner text={t("Good evening", "こんばんは", "शुभ संध्या", "مساء الخير")} />
      <Row wrap justify="space-between" gap={space()}>
        <For each={DEVICES}>
          {({ icon, colors, name }, index) => (
            <Responder
              focusable
              role="button"
              label={t(...name)}
              aria={{ pressed: isOn(index()) }}
              selectLabel={
                isOn(index())
                  ? t("Turn off", "オフ", "बंद करें", "إيقاف")
                  : t("Turn on", "オン", "चालू करें", "تشغيل")
              }
              width="30%"
              height={theme().sizes.row}
              align="center"
              justify="center"
              radius={theme().sizes.radius}
              background={{ gradient: colors, angle: 150 }}
              color="#ffffff"
              opacity={isOn(index()) ? 1 : 0.4}
              focusedStyle={{
                scale: 1.08,
                offsetY: -1,
                shadow: 4,
                borderColor: "text",
                borderWidth: theme().compact ? 2 : 3,
                opacity: isOn(index()) ? 1 : 0.6,
              }}
              pressedStyle={{ scale: 0.95, offsetY: 1, shadow: 0 }}
              keys={{ select: ({ repeat }) => repeat || toggle(index()) }}
            >
              <Icon icon={icon} />
            </Responder>
          )}
        </For>
      </Row>
      <Row
        align="center"
        gap={space() * 1.25}
        padding={space()}
        radius={theme().sizes.radius}
        background={{ gradient: ["control", "surface"], angle: 90 }}
        shadow={2}
      >
        <Ring
          label={`${inUse()} ${count()}`}
          size={theme().sizes.row * 1.4}
          share={running().length / DEVICES.length}
          fill={{ gradient: ["#f0525f", "#a259f0"] }}
        >
          <Label fontSize={theme().sizes.smallFont}>{count()}</Label>
        </Ring>
        <Column grow width={0}>
          <Label bold>{inUse()}</Label>
          <Label lines={1} fontSize={theme().sizes.smallFont} color="mutedText">
            {DEVICES.filter((_, index) => isOn(index))
              .map(({ name }) => t(...name))
              .join(t(", ", "、", ", ", "، "))}
          </Label>
        </Column>
      </Row>
    </TitleWindow>
  );
}
