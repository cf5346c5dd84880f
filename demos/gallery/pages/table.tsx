import { Label, Table, TitleWindow, useTheme, type TableColumn } from "solid-responder";
import { useText, type Texts } from "../text.js";

const STOPS: readonly Texts[] = [
  ["Harbour", "港", "बंदरगाह", "الميناء"],
  ["Airport", "空港", "हवाई अड्डा", "المطار"],
  ["University hospital", "大学病院前", "विश्वविद्यालय अस्पताल", "المستشفى الجامعي"],
  ["Old town", "旧市街", "पुराना शहर", "البلدة القديمة"],
  ["Stadium", "競技場", "स्टेडियम", "الملعب"],
];
const DEPARTURES = Array.from({ length: 150 }, (_, index) => index);

function timeOf(departure: number): string {
  const minutes = 6 * 60 + departure * 7;
  return `${Math.floor(minutes / 60)}:${`0${minutes % 60}`.slice(-2)}`;
}

export function TablePage() {
  const t = useText();
  const theme = useTheme();
  const title = () => t("Departures", "発車案内", "प्रस्थान", "المغادرة");
  const columns = (): TableColumn<number>[] => [
    { title: t("Time", "時刻", "समय", "الوقت"), width: theme().sizes.font * 2.75, cell: timeOf },
    {
      title: t("To", "行き先", "गंतव्य", "إلى"),
      cell(departure) {
        const texts = STOPS[departure % STOPS.length];
        return texts && t(...texts);
      },
    },
    {
      title: t("Bay", "番線", "स्टैंड", "رصيف"),
      width: theme().sizes.font * 2.5,
      align: "end",
      cell: (departure, row) => <Label color={row.mutedColor}>{1 + ((departure * 5) % 12)}</Label>,
    },
  ];
  // A small screen has room for the time and the place alone.
  const shown = () => columns().slice(0, theme().compact ? 2 : 3);
  return (
    <TitleWindow title={title()}>
      <Table label={title()} items={DEPARTURES} columns={shown()} />
    </TitleWindow>
  );
}
