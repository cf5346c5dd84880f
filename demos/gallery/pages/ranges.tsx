import {
  Column,
  Label,
  ProgressBar,
  Row,
  ScrollBar,
  Slider,
  Spinner,
  TitleWindow,
  useTheme,
} from "solid-responder";
import { useKept, useKeptValue } from "../kept.js";
import { useText } from "../text.js";

export function RangesPage() {
  const t = useText();
  const theme = useTheme();
  const [volume, setVolume] = useKept("volume", 6);
  const speed = useKeptValue("speed", 1);
  const space = () => theme().sizes.space;
  return (
    <TitleWindow title={t("Ranges", "範囲", "रेंज", "النطاقات")} gap={2}>
      <Slider
        label={t("Volume", "音量", "आवाज़", "مستوى الصوت")}
        max={10}
        value={volume()}
        onChange={setVolume}
      />
      <Slider
        label={t("Speed", "速度", "गति", "السرعة")}
        min={0.5}
        max={2}
        step={0.1}
        {...speed}
        format={(factor) => `${factor.toFixed(1)}×`}
      />
      <Column gap={space()} padding={{ horizontal: space(), top: space() / 2 }}>
        <ProgressBar label={t("Downloading", "ダウンロード中", "डाउनलोड जारी", "جارٍ التنزيل")} value={64} />
        <ProgressBar label={t("Connecting", "接続中", "कनेक्ट हो रहा है", "جارٍ الاتصال")} />
        <Row align="center" gap={space()}>
          <Spinner />
          <Label>{t("Finding episodes", "エピソードを検索中", "एपिसोड की खोज", "البحث عن حلقات")}</Label>
        </Row>
        <ScrollBar orientation="horizontal" offset={volume()} viewport={4} extent={14} />
      </Column>
    </TitleWindow>
  );
}
