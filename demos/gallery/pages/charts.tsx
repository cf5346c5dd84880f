import { Chart, Gauge, QrCode, Row, Slider, TitleWindow } from "solid-responder";
import { useKept } from "../kept.js";
import { useText } from "../text.js";

const INDOORS = [19, 19, 20, 21, 22, 22, 21, 20];
const OUTDOORS = [4, 2, 5, 11, null, 14, 9, 6];
const HOURS = ["0", "3", "6", "9", "12", "15", "18", "21"];

export function ChartsPage() {
  const t = useText();
  const [load, setLoad] = useKept("load", 60);
  const name = () => t("Load", "負荷", "भार", "الحمل");
  return (
    <TitleWindow title={t("Charts", "グラフ", "चार्ट", "المخططات")}>
      <Slider label={name()} step={10} value={load()} onChange={setLoad} />
      <Row justify="center" gap={4}>
        <Gauge shrink label={name()} value={load()} zones={[{ from: 80, color: "danger" }]} />
        <Gauge shrink needle label={t("Speed", "速度", "गति", "السرعة")} value={load() * 1.2} max={120} />
      </Row>
      <Chart
        labels={HOURS}
        label="°C"
        series={[
          { label: t("Indoors", "室内", "अंदर", "الداخل"), data: INDOORS },
          { label: t("Outdoors", "屋外", "बाहर", "الخارج"), data: OUTDOORS },
        ]}
      />
      <Chart type="bar" label={name()} data={[30, 50, 20, 70, 40, load()]} max={100} />
      <QrCode value="https://example.com/" />
    </TitleWindow>
  );
}
